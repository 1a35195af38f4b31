"""Who travels: the pairs, their weights and their routes, posed as a problem."""
