"""From a problem to counters: Clustering Search and its moves, the bounds, and the paper's methods."""
