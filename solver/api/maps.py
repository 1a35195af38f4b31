"""The jobs of the Python API on a map."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from os import PathLike
from pathlib import Path
from typing import Any

from geopandas import GeoDataFrame
from pandas import DataFrame

from ..control import Control
from ..inputs.layer import Layer
from ..inputs.maps.frames import transform
from ..inputs.tables.sheets import Sheet
from ..job import Job
from ..options import Options
from ..outputs.files.frames import to_frame
from ..outputs.guard.own_files import Trace
from ..pipeline import JOBS
from .arguments import edit_layers, map_layer, pairs_sheet, previous_stations, record_source, road_layers, site_layer
from .map_result import FilePath, MapResult


def locate(
    roads: GeoDataFrame | Sequence[GeoDataFrame],
    municipalities: GeoDataFrame,
    options: Options | None = None,
    *,
    existing: DataFrame | MapResult | FilePath | None = None,
    pairs: DataFrame | None = None,
    control: Control | None = None,
    edits: GeoDataFrame | Sequence[GeoDataFrame] | None = None,
    previous: MapResult | GeoDataFrame | FilePath | None = None,
    candidates: GeoDataFrame | None = None,
    records: DataFrame | FilePath | None = None,
) -> MapResult:
    """Choose the segments that get a counter.

    Args:
        roads: Lines, in one frame or several. Each frame needs a CRS.
        municipalities: Points or polygons.
        options: By default, the fewest counters that see every trip between municipalities.
        existing: The counters that are installed already, in any form that `estimate` takes. They cost nothing.
        pairs: The pairs that matter, with the columns origin, destination and, optionally, weight. Default: all.
        control: Reports progress, and lets another thread stop or cancel the job.
        edits: The planner's corrections, with the column `action`. See docs/corrections.md.
        previous: An earlier plan, its stations or its file. Among equally good plans, most of its stations stay.
        candidates: Points. New counters may stand only at these.
        records: Raw counts of the existing counters, which the objective `volumes` learns from.

    Returns:
        The plan. Its layer `stations` has the counters, and `summary["optimal"]` says whether it is proven.

    Raises:
        InputError: The inputs or the options cannot be used. The message says why.
        CheckFailed: The plan failed its independent check, and is withheld.
        Cancelled: `control.cancel` was called.
    """
    job = replace(
        _job(roads, municipalities, options, pairs, edits),
        counters=site_layer(existing, "counters"),
        previous=previous_stations(previous),
        candidates=None if candidates is None else map_layer(candidates, "candidates"),
        records=record_source(records),
    )
    return _run("locate", job, control, existing, records)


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
    return _run("check", _job(roads, municipalities, options, None, edits), control)


def audit(
    roads: GeoDataFrame | Sequence[GeoDataFrame],
    municipalities: GeoDataFrame,
    counters: DataFrame | MapResult | FilePath,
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
        counters: The counters, in any form that `estimate` takes.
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
    job = _job(roads, municipalities, options, pairs, edits)
    return _run("audit", replace(job, counters=site_layer(counters, "counters")), control, counters)


def estimate(
    roads: GeoDataFrame | Sequence[GeoDataFrame],
    municipalities: GeoDataFrame,
    counts: DataFrame | MapResult | FilePath,
    options: Options | None = None,
    *,
    records: DataFrame | FilePath | None = None,
    pairs: DataFrame | None = None,
    control: Control | None = None,
    edits: GeoDataFrame | Sequence[GeoDataFrame] | None = None,
    matrix: bool = False,
) -> MapResult:
    """Estimate the vehicles a day on every road, from the counts on some.

    Args:
        roads: Lines, in one frame or several. Each frame needs a CRS.
        municipalities: Points or polygons.
        counts: The count sites with their volumes: points, or a table that locates them by coordinates, by road and
            km, or by the code of the stretch. It may also be the path of such a file, or a plan, saved or not,
            whose stations have a volume field. See docs/counts.md.
        options: How to build the graph, model the trips and read the counts.
        records: Raw counts by site and date, or the path of their file, which is faster for a large table. `counts`
            then needs only the positions of the sites.
        pairs: Trips, with the columns origin, destination and weight. Default: trips modelled from the populations.
        control: Reports progress, and lets another thread cancel the job.
        edits: The planner's corrections, with the column `action`. See docs/corrections.md.
        matrix: Also adjust an O-D matrix to the counts, for `MapResult.matrix` and `MapResult.save_matrix`.

    Returns:
        The estimate. Its layer `volumes` has a volume and a range for every road, and `counts` compares each count
        with its prediction from the others. `summary["error_median"]` is the error to expect.

    Raises:
        InputError: The inputs or the options cannot be used, or no count is on a road. The message says why.
        Cancelled: `control.cancel` was called.
    """
    job = replace(
        _job(roads, municipalities, options, pairs, edits),
        counters=site_layer(counts, "counts"),
        records=record_source(records),
        matrix=bool(matrix),
    )
    return _run("estimate", job, control, counts, records)


def _job(roads: Any, municipalities: Any, options: Options | None, pairs: Any, edits: Any) -> Job:
    return Job(
        roads=road_layers(roads),
        municipalities=map_layer(municipalities, "municipalities"),
        options=options or Options(),
        transform=transform,
        pairs=pairs_sheet(pairs),
        edits=edit_layers(edits),
    )


def _run(name: str, job: Job, control: Control | None, *maybe_paths: Any) -> MapResult:
    result = JOBS[name](job, control or Control())
    # The previous plan is not protected: a script may revise a plan in its own file.
    inputs = (*job.roads, job.municipalities, job.counters, job.pairs, *job.edits, job.records, job.candidates)
    return MapResult(
        summary=result.summary,
        layers={key: to_frame(table, result.crs) for key, table in result.tables.items()},
        _result=result,
        _traces=tuple(Trace.of(table) for table in inputs if isinstance(table, (Layer, Sheet))),
        _files=tuple(Path(path).absolute() for path in maybe_paths if isinstance(path, (str, PathLike))),
    )
