"""Read counts and counters as agencies hold them: their columns, directions, years and volumes."""
