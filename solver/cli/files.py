"""Run a map job on the files that the command line names."""

from __future__ import annotations

import argparse
from pathlib import Path

from ..control import Control
from ..errors import InputError
from ..inputs.maps.frames import transform
from ..inputs.maps.map_files import LINES, PLACES, read_edits, read_map
from ..inputs.tables.pair_table import read_pairs
from ..job import Job
from ..options import Options
from ..outputs.files.frames import require_format, write_result
from ..outputs.files.station_pairs import write_station_pairs
from ..outputs.guard.guard import Guard
from ..outputs.reopen.read_plan import read_counters, read_stations
from ..outputs.result import Summary
from ..pipeline import JOBS


def run_on_files(arguments: argparse.Namespace, options: Options, control: Control) -> Summary:
    counters, previous = _counters_file(arguments), getattr(arguments, "previous", None)
    road_files, table = [arguments.roads, *arguments.more_roads], getattr(arguments, "station_pairs", None)
    others = {
        "municipalities": arguments.municipalities,
        "counters": counters,
        "pairs": arguments.pairs,
        "edits": arguments.edits,
        "previous": previous,
    }
    guard = Guard([*road_files, *others.values()])
    targets = [path for path in (arguments.output, *getattr(arguments, "export", ())) if path]
    for path in targets:
        require_format(path, arguments.command != "check")
    if table and table.suffix.lower() != ".csv":
        raise InputError(f"The name {table.name} must end in .csv.")
    guard.require(*targets, *filter(None, [table]))
    roads = [
        read_map(arguments.roads, LINES, "roads", name, arguments.roads_crs) for name in arguments.roads_layer or [None]
    ]
    job = Job(
        roads
        + [
            read_map(path, LINES, "roads", None, arguments.roads_crs, keep_own_crs=True)
            for path in arguments.more_roads
        ],
        read_map(
            arguments.municipalities,
            PLACES,
            "municipalities",
            arguments.municipalities_layer,
            arguments.municipalities_crs,
        ),
        options,
        transform,
        read_counters(counters, arguments.counters_layer, arguments.counters_crs) if counters else None,
        read_pairs(arguments.pairs) if arguments.pairs else None,
        read_edits(arguments.edits) if arguments.edits else (),
        read_stations(previous) if previous else None,
    )
    result = JOBS[arguments.command](job, control)
    names = {"roads": [path.name for path in road_files], **{role: path.name for role, path in others.items() if path}}
    if table:
        write_station_pairs(result.route_model, table, control, guard)
    for path in targets:
        write_result(result, path, guard, names)
    return result.summary


def _counters_file(arguments: argparse.Namespace) -> Path | None:
    given = [path for name in ("counters", "existing") if (path := getattr(arguments, name, None))]
    if arguments.command == "audit" and len(given) != 1:
        raise InputError("Give one file of counters to audit. See traffic-counters audit --help.")
    return given[0] if given else None
