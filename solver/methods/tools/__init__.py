"""Graph algorithms and the search loop, which the objectives share."""
