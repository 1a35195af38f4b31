"""Shrink a graph without changing its optimum."""

from __future__ import annotations

import numpy as np

from ...arrays import Bools, Floats, Ints, components, sums
from ...control import Control
from ...model.graph import Graph, absorb, link_tables

FEW_SEGMENTS = 3_000
"""Up to this many segments, plain Python is quicker than array steps."""


def merge_junctions(graph: Graph, municipalities: Ints, control: Control, *, all_apart: bool) -> Ints:
    """Label the nodes so that some optimal plan has no counter between two nodes of one label.

    A junction is merged into a neighbour if the segments to that neighbour have at least half of the cost of all its
    segments. Taking that neighbour's label then saves at least as much as it can lose, and moves no municipality. This
    rule removes dead ends and chains. If the municipalities must be `all_apart`, a junction can share a label with only
    one of them. Of its segments to the others, only the most costly is then a possible loss.
    """
    labels, fixed = np.arange(graph.size), np.isin(np.arange(graph.size), municipalities)
    # Array steps merge most of a large graph. In what is left, such as a ladder, each merge may allow only one more.
    waiting, shrinking = ~fixed, True
    while len(graph.a) > FEW_SEGMENTS and not control.expired():
        host = _dominant_neighbours(graph, fixed & all_apart)
        waiting = ~fixed & (host >= 0)
        if not shrinking or not waiting.any():
            break
        group = components(graph.size, np.flatnonzero(waiting), host[waiting])
        smaller = graph.contracted(group)
        shrinking = len(smaller.a) < 0.99 * len(graph.a)
        graph, labels, fixed = smaller, group[labels], sums(group, fixed, smaller.size) > 0
        waiting = ~fixed
    return _merge_singly(graph, fixed, waiting, control, all_apart)[labels]


def _dominant_neighbours(graph: Graph, apart: Bools) -> Ints:
    """Find the `_dominant_neighbour` of every node at once.

    All these merges can be made together. The rule holds whatever labels the other neighbours have. So an optimal plan
    stays optimal as labels spread outwards along these choices, from a municipality or from any node of a cycle.
    """
    links = graph.matrix().tocoo()
    between = links.row != links.col
    node, other, cost = links.row[between], links.col[between], links.data[between]
    to_junction = ~apart[other]
    heaviest, junction = _heaviest(node, other, cost * to_junction, graph.size)
    first, municipality = _heaviest(node, other, cost * ~to_junction, graph.size)
    second, _ = _heaviest(node, other, cost * (~to_junction & (other != municipality[node])), graph.size)
    to_junctions = sums(node, cost * to_junction, graph.size)
    sides = (municipality >= 0) & (first >= to_junctions + second)
    return np.where(sides, municipality, np.where(2 * heaviest >= to_junctions + first, junction, -1))


def _heaviest(node: Ints, other: Ints, cost: Floats, size: int) -> tuple[Floats, Ints]:
    """Find each node's greatest cost above 0, and the neighbour at that cost or -1. The links are sorted by node."""
    paid = cost > 0
    node, other, cost = node[paid], other[paid], cost[paid]
    most, neighbour = np.zeros(size), np.full(size, -1, np.int64)
    if len(node):
        starts = np.flatnonzero(np.diff(node, prepend=-1))
        most[node[starts]] = np.maximum.reduceat(cost, starts)
        top = cost == most[node]
        neighbour[node[top]] = other[top]
    return most, neighbour


def _merge_singly(graph: Graph, fixed: Bools, first: Bools, control: Control, all_apart: bool) -> Ints:
    """Try the `first` nodes, and then the neighbours of each that merges."""
    if not first.any():
        return np.arange(graph.size)
    links, is_municipality, waiting = link_tables(graph), fixed.tolist(), np.flatnonzero(first).tolist()
    apart = (fixed & all_apart).tolist()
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
    """Find the neighbour into which a junction with these links may be merged, or -1."""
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
