"""Input layers, gathered into one set of roads and one of municipalities."""
