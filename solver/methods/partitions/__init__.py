"""Plans as partitions of the nodes into regions: the moves that budgets, targets and chosen pairs share."""
