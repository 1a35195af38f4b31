"""Run a map job on the files that the command line names."""

from __future__ import annotations

import argparse
from pathlib import Path

from ..control import Control
from ..errors import InputError
from ..inputs.frames import transform
from ..inputs.layer import Layer
from ..inputs.map_files import LINES, PLACES, POINTS, read_map
from ..inputs.pairs import read_pairs
from ..job import Job
from ..options import Options
from ..outputs.frames import require_format, write_result
from ..outputs.plan_file import read_record
from ..outputs.replacing import require_target
from ..outputs.result import Summary
from ..pipeline import JOBS


def run_on_files(arguments: argparse.Namespace, options: Options, control: Control) -> Summary:
    counters = _counters_file(arguments)
    inputs = [arguments.roads, *arguments.more_roads, arguments.municipalities, arguments.pairs, counters]
    targets = [path for path in (arguments.output, *getattr(arguments, "export", ())) if path]
    for path in targets:
        require_format(path, arguments.command == "locate")
        require_target(path, filter(None, inputs))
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
        _read_counters(counters, arguments) if counters else None,
        read_pairs(arguments.pairs) if arguments.pairs else None,
    )
    result = JOBS[arguments.command](job, control)
    for path in targets:
        write_result(result, path)
    return result.summary


def _counters_file(arguments: argparse.Namespace) -> Path | None:
    given = [path for name in ("counters", "existing") if (path := getattr(arguments, name, None))]
    if arguments.command == "audit" and len(given) != 1:
        raise InputError("Give one file of counters to audit. See traffic-counters audit --help.")
    return given[0] if given else None


def _read_counters(path: Path, arguments: argparse.Namespace) -> Layer:
    """A saved plan stands for its stations, with the existing counters that it was planned around."""

    def read(layer: str | None) -> Layer:
        return read_map(path, POINTS, "counters", layer, arguments.counters_crs)

    if arguments.counters_layer or path.suffix.lower() != ".gpkg":
        return read(arguments.counters_layer)
    try:
        saved = read_record(path).layers
    except InputError:
        return read(None)
    layers = [read(name) for name in ("stations", "existing") if name in saved]
    return Layer.stacked(layers) if layers else read(None)
