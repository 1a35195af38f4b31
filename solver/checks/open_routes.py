"""The shortest routes that pass no counter, which show a planner why two municipalities are not separated."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy.sparse import csgraph

from ..arrays import Ints, find, least_in_groups, lookup, pair_keys
from ..control import Control
from ..model.graph import Graph
from ..problem.problem import Problem


@dataclass(frozen=True)
class EscapeRoute:
    origin: int
    destination: int
    segments: list[int]


class OpenRoads:
    """The segments with no existing counter. Of parallel ones, only the shortest matters."""

    def __init__(self, problem: Problem) -> None:
        graph, self._towns = problem.graph, problem.municipalities
        length = np.ones(len(graph.a)) if problem.length is None else np.maximum(problem.length, 1e-9)
        free = np.flatnonzero(~problem.existing & (graph.a != graph.b))
        ends = pair_keys(graph.a[free], graph.b[free], graph.size)
        shortest = least_in_groups(ends, length[free])
        self._ends, self._segment = ends[shortest], free[shortest]
        self._roads = Graph(graph.size, graph.a[self._segment], graph.b[self._segment], length[self._segment])
        self._matrix = self._roads.matrix()

    def between(self, pairs: list[tuple[int, int]], control: Control) -> list[EscapeRoute]:
        """Find a route for each of these unseparated pairs, unless its two municipalities share a node."""
        routes, usual = [], 20 * float(np.median(self._roads.cost)) if len(self._segment) else 1.0
        for origin, destination in pairs:
            start, end = int(self._towns[origin]), int(self._towns[destination])
            # On a large map most pairs are near, so the search goes only as far as it must.
            reach, nodes = usual, [end]
            while nodes[-1] != start and reach < np.inf:
                control.check()
                parent = csgraph.dijkstra(self._matrix, indices=start, return_predecessors=True, limit=reach)[1]
                reach, nodes = 4 * reach, _climb(parent, end)
            if len(nodes) > 1:
                routes.append(self._route(origin, destination, nodes[::-1]))
        return routes

    def between_neighbours(self, control: Control) -> list[EscapeRoute]:
        """Find the routes of a minimum spanning tree of each group of unseparated municipalities.

        Every other pair of the group is linked by a chain of these routes.
        """
        roads, town_at = self._roads, {node: town for town, node in enumerate(self._towns.tolist())}
        distance, parent, nearest = csgraph.dijkstra(
            self._matrix, indices=list(town_at), min_only=True, return_predecessors=True
        )
        border = np.flatnonzero(nearest[roads.a] != nearest[roads.b])
        a, b = roads.a[border], roads.b[border]
        order = np.argsort(distance[a] + roads.cost[border] + distance[b], kind="stable")
        routes, group = [], list(range(len(self._towns)))
        for here, there in zip(a[order].tolist(), b[order].tolist()):
            (origin, here), (destination, there) = sorted((town_at[nearest[node]], node) for node in (here, there))
            if find(group, origin) != find(group, destination):
                control.check()
                group[find(group, origin)] = find(group, destination)
                routes.append(self._route(origin, destination, _climb(parent, here)[::-1] + _climb(parent, there)))
        return sorted(routes, key=lambda route: (route.origin, route.destination))

    def _route(self, origin: int, destination: int, nodes: list[int]) -> EscapeRoute:
        steps = pair_keys(np.array(nodes[:-1]), np.array(nodes[1:]), self._roads.size)
        return EscapeRoute(origin, destination, self._segment[lookup(self._ends, steps)].tolist())


def _climb(parent: Ints, node: int) -> list[int]:
    """List the nodes from this one up to the root of its tree."""
    nodes = [node]
    while parent[nodes[-1]] >= 0:
        nodes.append(int(parent[nodes[-1]]))
    return nodes
