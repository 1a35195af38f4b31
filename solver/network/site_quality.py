"""How good a place each segment is for a station."""

from __future__ import annotations

from ..arrays import Floats
from .network import Network


def site_penalty(network: Network) -> Floats:
    """For each segment, from 0 up: the shorter, the poorer."""
    return 1 / (1 + network.length)
