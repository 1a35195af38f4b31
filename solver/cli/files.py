"""Run a map job on the files that the command line names."""

from __future__ import annotations

import argparse
import io
import sys
from contextlib import redirect_stderr
from pathlib import Path

from ..control import Control
from ..errors import InputError
from ..inputs.maps.frames import transform
from ..inputs.maps.map_files import LINES, PLACES, POINTS, read_edits, read_map
from ..inputs.tables.pair_table import read_pairs
from ..job import Job
from ..options import Options
from ..outputs.files.exports import require_format
from ..outputs.files.frames import write_result
from ..outputs.files.od_matrix import require_matrix_format, write_matrix
from ..outputs.files.station_pairs import write_station_pairs
from ..outputs.guard.guard import Guard
from ..outputs.reopen.read_plan import read_counters, read_stations
from ..outputs.result import Summary
from ..pipeline import JOBS

OPTIONAL_INPUTS = ("pairs", "edits", "previous", "records", "candidates")


def run_on_files(arguments: argparse.Namespace, options: Options, control: Control) -> Summary:
    given = vars(arguments)
    road_files = [arguments.roads, *arguments.more_roads]
    files = {"municipalities": arguments.municipalities, "counters": _counters_file(arguments)}
    files.update({role: given.get(role) for role in OPTIONAL_INPUTS})
    guard = Guard([*road_files, *files.values()])
    targets = [path for path in (arguments.output, *given.get("export", ())) if path]
    pair_table, matrix = given.get("station_pairs"), given.get("matrix")
    for path in targets:
        require_format(path, arguments.command)
    if pair_table and pair_table.suffix.lower() != ".csv":
        raise InputError(f"The name {pair_table.name} must end in .csv.")
    if matrix:
        require_matrix_format(matrix)
    guard.require(*targets, *filter(None, [pair_table, matrix]))

    result = JOBS[arguments.command](_read_job(arguments, files, options), control)

    names = {"roads": [path.name for path in road_files], **{role: path.name for role, path in files.items() if path}}
    if pair_table:
        write_station_pairs(result.route_model, pair_table, control, guard)
    if matrix:
        write_matrix(result.matrix, matrix, control, guard)
    for path in targets:
        # On a full disk, fiona prints tracebacks of its own before the error that says it all.
        with redirect_stderr(io.StringIO()):
            notes = write_result(result, path, guard, names)
        for note in notes:
            print(f"traffic-counters: {note}", file=sys.stderr)
    return result.summary


def _read_job(arguments: argparse.Namespace, files: dict[str, Path | None], options: Options) -> Job:
    def layer_and_crs(role: str) -> tuple[str | None, str | None]:
        return getattr(arguments, f"{role}_layer"), getattr(arguments, f"{role}_crs")

    crs, counters, candidates = arguments.roads_crs, files["counters"], files["candidates"]
    roads = [read_map(arguments.roads, LINES, "roads", name, crs) for name in arguments.roads_layer or [None]]
    roads += [read_map(path, LINES, "roads", None, crs, keep_own_crs=True) for path in arguments.more_roads]
    return Job(
        roads=roads,
        municipalities=read_map(arguments.municipalities, PLACES, "municipalities", *layer_and_crs("municipalities")),
        options=options,
        transform=transform,
        counters=read_counters(counters, *layer_and_crs("counters")) if counters else None,
        pairs=read_pairs(files["pairs"]) if files["pairs"] else None,
        edits=read_edits(files["edits"]) if files["edits"] else (),
        previous=read_stations(files["previous"]) if files["previous"] else None,
        records=files["records"],
        candidates=read_map(candidates, POINTS, "candidates", *layer_and_crs("candidates")) if candidates else None,
        matrix=getattr(arguments, "matrix", None) is not None,
    )


def _counters_file(arguments: argparse.Namespace) -> Path | None:
    given = [path for name in ("counters", "existing") if (path := getattr(arguments, name, None))]
    if arguments.command == "audit" and len(given) != 1:
        raise InputError("Give one file of counters to audit. See traffic-counters audit --help.")
    return given[0] if given else None
