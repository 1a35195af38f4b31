"""Plain arrays that pass from one stage to the next."""
