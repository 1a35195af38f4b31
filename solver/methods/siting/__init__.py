"""Among plans that do the same job at the same cost, take the one with the best sites."""

from .choice import best_sites

__all__ = ["best_sites"]
