"""Shrink a graph without changing its optimum."""

from __future__ import annotations

import numpy as np

from ...arrays import Ints, components
from ...control import Control
from .graph import Graph, absorb, link_tables


def merge_junctions(graph: Graph, municipalities: Ints, control: Control, *, all_apart: bool) -> Ints:
    """Label the nodes so that some optimal plan has no counter between two nodes of one label.

    A junction joins a neighbour that holds at least half of its weight: taking that neighbour's label saves
    as much as it can lose, and moves no municipality. Dead ends and chains go by this rule. When the
    municipalities must be `all_apart`, a junction can share a label with only one, so of its segments to the
    others only the heaviest counts as a possible loss.
    """
    links = link_tables(graph)
    is_municipality = np.isin(np.arange(graph.size), municipalities).tolist()
    waiting = [node for node in range(graph.size) if not is_municipality[node]]
    apart = is_municipality if all_apart else [False] * graph.size
    merged: list[tuple[int, int]] = []
    while waiting:
        node = waiting.pop()
        host = _dominant_neighbour(links[node], apart)
        if host < 0:
            continue
        waiting.extend(other for other in links[node] if not is_municipality[other])
        absorb(links, host, node)
        merged.append((node, host))
        if len(merged) % 4096 == 0 and control.expired():
            break
    ends = np.array(merged, dtype=np.int64).reshape(-1, 2)
    return components(graph.size, ends[:, 0], ends[:, 1])


def _dominant_neighbour(links: dict[int, float], apart: list[bool]) -> int:
    to_junctions = heaviest = first = second = 0.0
    junction = municipality = -1
    for other, cost in links.items():
        if not apart[other]:
            to_junctions += cost
            if cost > heaviest:
                heaviest, junction = cost, other
        elif cost > first:
            first, second, municipality = cost, first, other
        elif cost > second:
            second = cost
    if municipality >= 0 and first >= to_junctions + second:
        return municipality
    return junction if 2 * heaviest >= to_junctions + first else -1
