"""The plan on the map: the place of each station, and the problems to look at."""
