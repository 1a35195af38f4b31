"""The Python API on a networkx graph."""

from __future__ import annotations

from collections.abc import Hashable, Iterable
from dataclasses import dataclass
from numbers import Real
from typing import Any

import networkx as nx
import numpy as np
from pandas import DataFrame

from ..control import Control
from ..errors import InputError
from ..graph_planning import plan_on_graph
from ..inputs.fields import amounts, is_no
from ..model.road_graph import RoadGraph
from ..options import Options
from ..outputs.result import Summary
from .arguments import pairs_sheet


@dataclass(frozen=True)
class GraphPlan:
    """The result of `solve`.

    Attributes:
        summary: The figures, as `--json` prints them.
        edges: The edges that get a new counter, in the order of installation. In a multigraph they have their keys.
    """

    summary: Summary
    edges: list[tuple[Hashable, ...]]


def solve(
    graph: nx.Graph,
    municipalities: Iterable[Hashable],
    options: Options | None = None,
    *,
    existing: Iterable[tuple[Hashable, ...]] = (),
    pairs: DataFrame | None = None,
    control: Control | None = None,
) -> GraphPlan:
    """Choose the edges of a graph that get a counter.

    Args:
        graph: An undirected graph or multigraph. Trips are routed by the attribute `length`, in metres, if every
            edge has one. Otherwise all edges are equally long.
        municipalities: The nodes that trips run between.
        options: Its cost, forbidden, speed and population fields name attributes of the edges and nodes.
        existing: The edges that have a counter already.
        pairs: The pairs that matter, with the columns origin, destination and, optionally, weight. Default: all.
        control: Reports progress, and lets another thread stop or cancel the job.

    Returns:
        The edges, and the figures of the plan.

    Raises:
        InputError: The inputs or the options cannot be used. The message says why.
        CheckFailed: The plan failed its independent check, and is withheld.
        Cancelled: `control.cancel` was called.
    """
    options, towns = options or Options(), list(dict.fromkeys(municipalities))
    if graph.is_directed():
        raise InputError("Roads are two-way here. Pass graph.to_undirected().")
    if options.oneway_field:
        raise InputError("The edges of a graph are two-way. One-way roads need a road layer: use locate.")
    if unknown := [town for town in towns if town not in graph]:
        raise InputError(f"These municipalities are not nodes of the graph: {unknown}.")
    if len(towns) < 2:
        raise InputError("Give at least two municipalities.")
    edges = list(graph.edges)
    index_of = {way: index for index, edge in enumerate(edges) for way in (edge, (edge[1], edge[0], *edge[2:]))}
    existing = [tuple(edge) for edge in existing]
    if strays := [edge for edge in existing if edge not in index_of]:
        raise InputError(f"These existing counters are not on edges of the graph: {strays}.")
    forbidden = [graph.edges[edge].get(options.forbidden_field) for edge in edges]
    if options.forbidden_field and all(mark is None for mark in forbidden):
        raise InputError(f'No edge has the attribute "{options.forbidden_field}".')
    lengths = [graph.edges[edge].get("length") for edge in edges]
    roads = RoadGraph.of(
        edges,
        {town: [town] for town in towns},
        nodes=graph,
        ids=edges,
        cost=_attribute(graph.edges, edges, options.cost_field),
        length=lengths if all(isinstance(value, Real) and 0 <= float(value) < np.inf for value in lengths) else None,
        speed=_attribute(graph.edges, edges, options.speed_field),
        forbidden=[not is_no(mark) for mark in forbidden],
    )
    summary, order = plan_on_graph(
        roads,
        options,
        control or Control(),
        pairs_sheet(pairs),
        _attribute(graph.nodes, towns, options.population_field),
        np.isin(np.arange(len(edges)), [index_of[edge] for edge in existing]),
    )
    return GraphPlan(summary, [edges[segment] for segment in order])


def _attribute(view: Any, items: list[Any], name: str | None) -> Any:
    if not name:
        return None
    return np.array(amounts([view[item].get(name) for item in items], lambda index: f'{items[index]}: "{name}"'))
