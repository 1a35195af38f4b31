"""The service roads and tracks by which OpenStreetMap's ferries reach the public roads."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np
from scipy import sparse
from scipy.sparse import csgraph

from ...arrays import Bools, renumbered
from ..geometry.shapes import line_vertices

LONGEST = 300
"""Vertices along the way from a ferry to a road."""


def ferry_lanes(geometries: Sequence[Any], road: Bools, ferry: Bools, lane: Bools) -> Bools:
    """Mark the lanes on the shortest way from each ferry to a road. Without them, a ferry would link nothing."""
    needed = np.zeros(len(lane), bool)
    if not (ferry.any() and lane.any() and road.any()):
        return needed
    xy, line, feature = line_vertices(geometries)
    way, node = feature[line], renumbered(xy[:, 0] + 1j * xy[:, 1])
    step = np.flatnonzero((line[1:] == line[:-1]) & lane[way[1:]])
    a, b, size = node[step], node[step + 1], int(node.max(initial=0)) + 1
    on_lane = np.isin(np.arange(size), np.r_[a, b])
    starts, landings = (np.unique(node[kind[way] & on_lane[node]]) for kind in (road, ferry))
    if not (len(starts) and len(landings)):
        return needed
    links = sparse.csr_matrix((np.ones(len(a)), (a, b)), shape=(size, size))
    before = csgraph.dijkstra(links, False, starts, True, True, LONGEST, min_only=True)[1]
    on_path = np.zeros(size, bool)
    while len(landings):
        on_path[landings] = True
        landings = before[landings][before[landings] >= 0]
    needed[way[step[(on_path[a] & (before[a] == b)) | (on_path[b] & (before[b] == a))]]] = True
    return needed
