"""The Python API: GeoDataFrames in and out, or a networkx graph in and a plan out."""

from __future__ import annotations

from collections.abc import Hashable, Iterable, Sequence
from dataclasses import dataclass, field
from numbers import Real
from os import PathLike
from pathlib import Path
from typing import Any

import networkx as nx
import numpy as np
from geopandas import GeoDataFrame
from pandas import DataFrame

from .control import Control
from .errors import Cancelled, CheckFailed, InputError, PlanningError
from .graph_planning import plan_on_graph
from .inputs.fields import amounts, is_no
from .inputs.layer import Layer
from .inputs.maps.frames import layer_from_frame, plain_values, transform
from .inputs.tables.pair_table import DESTINATION, ORIGIN
from .inputs.tables.sheets import Sheet, find_column
from .job import Job
from .model.road_graph import RoadGraph
from .options import Options
from .outputs.files.frames import to_frame, write_result
from .outputs.files.station_pairs import COLUMNS, station_pair_rows, write_station_pairs
from .outputs.guard.own_files import require_no_input
from .outputs.reopen.read_plan import read_stations
from .outputs.result import Result, Summary
from .outputs.wording.describe import describe
from .pipeline import JOBS

__all__ = [
    "Cancelled",
    "CheckFailed",
    "Control",
    "GraphPlan",
    "InputError",
    "MapResult",
    "Options",
    "PlanningError",
    "audit",
    "check_network",
    "locate",
    "solve",
]


@dataclass(frozen=True)
class MapResult:
    """The result of a job on a map. `print` shows it in sentences.

    Attributes:
        summary: The figures, as `--json` prints them. docs/reference.md explains each key.
        layers: The output layers by name, such as `stations`, `segments` and `problems`.
    """

    summary: Summary
    layers: dict[str, GeoDataFrame]
    _result: Result = field(repr=False)

    def save(self, path: str | PathLike[str], *, overwrite: bool = False) -> None:
        """Write the whole result as a .gpkg, or its stations as .shp, .csv, .kml or .gpx.

        Args:
            path: The file. Its ending chooses the format. An earlier result there is replaced.
            overwrite: Also replace a data file that is not an earlier result, and so may be an input.

        Raises:
            InputError: The format is unknown, the file may be an input, or the write failed. The old file stays whole.
        """
        write_result(self._result, _target(path, overwrite))

    def station_pairs(self) -> DataFrame:
        """List the pairs whose trips pass each station.

        Returns:
            A row for each station and pair: station, existing_fid, seg_id, origin, destination, trips and share.

        Raises:
            InputError: The result has no trips, since it had neither populations nor a pairs table.
        """
        return DataFrame(station_pair_rows(self._result.route_model), columns=list(COLUMNS))

    def save_station_pairs(self, path: str | PathLike[str], *, overwrite: bool = False) -> None:
        """Write the table of `station_pairs` to a .csv file, row by row. Arguments and errors are those of `save`."""
        write_station_pairs(self._result.route_model, _target(path, overwrite))

    def __str__(self) -> str:
        return "\n".join(describe(self.summary).lines())


@dataclass(frozen=True)
class GraphPlan:
    """The result of `solve`.

    Attributes:
        summary: The figures, as `--json` prints them.
        edges: The edges that get a new counter, in the order of installation. In a multigraph they have their keys.
    """

    summary: Summary
    edges: list[tuple[Hashable, ...]]


def locate(
    roads: GeoDataFrame | Sequence[GeoDataFrame],
    municipalities: GeoDataFrame,
    options: Options | None = None,
    *,
    existing: GeoDataFrame | None = None,
    pairs: DataFrame | None = None,
    control: Control | None = None,
    edits: GeoDataFrame | Sequence[GeoDataFrame] | None = None,
    previous: MapResult | GeoDataFrame | str | PathLike[str] | None = None,
) -> MapResult:
    """Choose the segments that get a counter.

    Args:
        roads: Lines, in one frame or several. Each frame needs a CRS.
        municipalities: Points or polygons.
        options: By default, the fewest counters that see every trip between municipalities.
        existing: Points of counters that are installed already. They cost nothing.
        pairs: The pairs that matter, with the columns origin, destination and, optionally, weight. Default: all.
        control: Reports progress, and lets another thread stop or cancel the job.
        edits: The planner's corrections, with the column `action`. See docs/corrections.md.
        previous: An earlier plan, its stations or its file. Among equally good plans, most of its stations stay.

    Returns:
        The plan. Its layer `stations` has the counters, and `summary["optimal"]` says whether it is proven.

    Raises:
        InputError: The inputs or the options cannot be used. The message says why.
        CheckFailed: The plan failed its independent check, and is withheld.
        Cancelled: `control.cancel` was called.
    """
    return _run("locate", roads, municipalities, options, existing, pairs, control, edits, previous)


def check_network(
    roads: GeoDataFrame | Sequence[GeoDataFrame],
    municipalities: GeoDataFrame,
    options: Options | None = None,
    *,
    control: Control | None = None,
    edits: GeoDataFrame | Sequence[GeoDataFrame] | None = None,
) -> MapResult:
    """Build the graph and list its problems, without planning.

    Args:
        roads: Lines, in one frame or several. Each frame needs a CRS.
        municipalities: Points or polygons.
        options: How to build the graph.
        control: Reports progress, and lets another thread stop or cancel the job.
        edits: The planner's corrections, with the column `action`. See docs/corrections.md.

    Returns:
        The layers `segments`, `municipalities`, `entrances` and `problems`, with their figures.

    Raises:
        InputError: The inputs or the options cannot be used. The message says why.
        Cancelled: `control.cancel` was called.
    """
    return _run("check", roads, municipalities, options, None, None, control, edits)


def audit(
    roads: GeoDataFrame | Sequence[GeoDataFrame],
    municipalities: GeoDataFrame,
    counters: GeoDataFrame,
    options: Options | None = None,
    *,
    pairs: DataFrame | None = None,
    control: Control | None = None,
    edits: GeoDataFrame | Sequence[GeoDataFrame] | None = None,
) -> MapResult:
    """Measure what a set of counters sees and misses.

    Args:
        roads: Lines, in one frame or several. Each frame needs a CRS.
        municipalities: Points or polygons.
        counters: Points of the counters.
        options: How to build the graph and model the trips.
        pairs: The pairs that matter, with the columns origin, destination and, optionally, weight. Default: all.
        control: Reports progress, and lets another thread stop or cancel the job.
        edits: The planner's corrections, with the column `action`. See docs/corrections.md.

    Returns:
        The coverage. The layer `existing` has the status of each counter, and `routes` has routes that pass none.

    Raises:
        InputError: The inputs or the options cannot be used. The message says why.
        Cancelled: `control.cancel` was called.
    """
    return _run("audit", roads, municipalities, options, counters, pairs, control, edits)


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
    place = {way: index for index, edge in enumerate(edges) for way in (edge, (edge[1], edge[0], *edge[2:]))}
    existing = [tuple(edge) for edge in existing]
    if strays := [edge for edge in existing if edge not in place]:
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
        None if pairs is None else _sheet(pairs),
        _attribute(graph.nodes, towns, options.population_field),
        np.isin(np.arange(len(edges)), [place[edge] for edge in existing]),
    )
    return GraphPlan(summary, [edges[segment] for segment in order])


def _attribute(view: Any, items: list[Any], name: str | None) -> Any:
    if not name:
        return None
    return np.array(amounts([view[item].get(name) for item in items], lambda index: f'{items[index]}: "{name}"'))


def _sheet(pairs: DataFrame) -> Sheet:
    columns = {str(name).strip(): plain_values(column) for name, column in pairs.items()}
    if not all(find_column(columns, names) for names in (ORIGIN, DESTINATION)):
        raise InputError("The pairs need the columns origin and destination.")
    return Sheet("pairs", list(range(len(pairs))), columns)


def _target(path: str | PathLike[str], overwrite: bool) -> Path:
    if not overwrite:
        require_no_input(Path(path))
    return Path(path)


def _stations(previous: Any) -> Layer:
    if isinstance(previous, (str, PathLike)):
        return read_stations(Path(previous))
    frame = previous.layers.get("stations") if isinstance(previous, MapResult) else previous
    if not isinstance(frame, GeoDataFrame):
        raise InputError("The previous plan must be a result with stations, its stations, or its file.")
    return layer_from_frame(frame, "previous")


def _run(
    name: str,
    roads: Any,
    towns: Any,
    options: Options | None,
    counters: Any,
    pairs: Any,
    control: Control | None,
    edits: Any,
    previous: Any = None,
) -> MapResult:
    frames = [roads] if isinstance(roads, GeoDataFrame) else list(roads)
    if not all(isinstance(frame, GeoDataFrame) for frame in (*frames, towns, towns if counters is None else counters)):
        raise InputError("Roads, municipalities and counters must be GeoDataFrames.")
    corrections = [] if edits is None else [edits] if isinstance(edits, DataFrame) else list(edits)
    if not all(isinstance(frame, GeoDataFrame) for frame in corrections):
        raise InputError("The edits must be GeoDataFrames.")
    job = Job(
        [layer_from_frame(frame, f"roads {n}" if len(frames) > 1 else "roads") for n, frame in enumerate(frames, 1)],
        layer_from_frame(towns, "municipalities"),
        options or Options(),
        transform,
        None if counters is None else layer_from_frame(counters, "counters"),
        None if pairs is None else _sheet(pairs),
        [layer_from_frame(frame, "edits") for frame in corrections],
        None if previous is None else _stations(previous),
    )
    result = JOBS[name](job, control or Control())
    return MapResult(result.summary, {key: to_frame(table, result.crs) for key, table in result.tables.items()}, result)
