"""The command line's grammar."""

from __future__ import annotations

import argparse
from collections.abc import Sequence
from dataclasses import fields
from pathlib import Path
from typing import NoReturn

from ..errors import InputError
from ..options import Options
from .option_flags import add_options

EXAMPLES = {
    "solve": "traffic-counters solve AL.txt --json",
    "locate": "traffic-counters locate roads.shp towns.csv -o plan.gpkg --export stations.shp",
    "check": "traffic-counters check roads.shp towns.csv -o problems.gpkg",
    "audit": "traffic-counters audit roads.shp towns.csv counters.shp -o audit.gpkg",
}

_TOWN_RADIUS = dict.fromkeys(("--to", "--tow", "--town"), "--town-radius")
SHORTENED = {
    "locate": {**_TOWN_RADIUS, "--o": "--output"},
    "check": {**_TOWN_RADIUS, "--e": "--exclude"},
    "audit": {**_TOWN_RADIUS, "--o": "--output", "--s": "--snap"},
}
"""Starts of flags that scripts may use, since they fitted only one flag in a release. Newer flags share them."""


class _Parser(argparse.ArgumentParser):
    def error(self, message: str) -> NoReturn:
        raise InputError(f"{message}. See {self.prog} --help.")


def parser() -> argparse.ArgumentParser:
    top = _Parser(
        prog="traffic-counters",
        description="Find the fewest road segments whose counters see every trip between municipalities.",
        epilog="examples:\n  " + "\n  ".join(EXAMPLES.values()),
        formatter_class=argparse.RawDescriptionHelpFormatter,
    )
    commands = top.add_subparsers(dest="command", required=True)

    def command(name: str, purpose: str) -> argparse.ArgumentParser:
        made = commands.add_parser(
            name,
            help=purpose,
            description=purpose,
            epilog=f"example:\n  {EXAMPLES[name]}",
            formatter_class=top.formatter_class,
        )
        made.add_argument("--json", action="store_true", help="print the result as one JSON object")
        made.add_argument(
            "--pairs",
            type=Path,
            metavar="TABLE",
            help="only these pairs: origin, destination, optional weight",
        )
        return made

    solve = command("solve", "plan on a graph in the paper's instance format")
    solve.add_argument("instance", type=Path)
    solve.add_argument(
        "--merge-parallel", action="store_true", help="treat parallel segments as one, as the paper does"
    )

    locate = command("locate", "plan on map files")
    _map_files(locate)
    locate.add_argument(
        "--existing", dest="counters", type=Path, metavar="FILE", help="points of counters already installed"
    )
    locate.add_argument(
        "--previous", type=Path, metavar="PLAN.gpkg", help="among equally good plans, keep most of this one's stations"
    )
    _export_files(locate)
    _counter_files(locate)

    _map_files(command("check", "build the graph and list its problems, without planning"))

    audit = command("audit", "measure what a set of counters sees and misses")
    _map_files(audit)
    audit.add_argument("counters", type=Path, nargs="?", help="points of the counters, or a saved plan")
    audit.add_argument("--existing", "--counters", type=Path, metavar="FILE", help="another way to give COUNTERS")
    _export_files(audit)
    _counter_files(audit)

    for name, made in commands.choices.items():
        add_options(made, name)
    return top


def spelled_out(words: Sequence[str]) -> list[str]:
    known = SHORTENED.get(words[0], {}) if words else {}
    return [known.get(flag, flag) + sign + value for flag, sign, value in (word.partition("=") for word in words)]


def options_from(arguments: argparse.Namespace) -> Options:
    given = {field.name: getattr(arguments, field.name, None) for field in fields(Options)}
    return Options(**{name: value for name, value in given.items() if value is not None})


def _map_files(command: argparse.ArgumentParser) -> None:
    command.add_argument("roads", type=Path, help="lines: .shp, .zip, .gpkg, .geojson, .kml or .osm.pbf")
    command.add_argument(
        "municipalities", type=Path, help="points or polygons, or a .csv or .xlsx with latitude and longitude"
    )
    command.add_argument("-o", "--output", type=Path, metavar="FILE.gpkg", help="where to save the layers")
    group = command.add_argument_group("reading the files")
    group.add_argument(
        "--more-roads",
        type=Path,
        action="append",
        default=[],
        metavar="FILE",
        help="another road file; repeatable",
    )
    group.add_argument("--roads-layer", action="append", metavar="NAME", help="the layer of ROADS to use; repeatable")
    group.add_argument("--municipalities-layer", metavar="NAME", help="the layer or sheet to use")
    for role in ("roads", "municipalities"):
        group.add_argument(f"--{role}-crs", metavar="CRS", help="replaces the file's own, such as EPSG:4674")
    group.add_argument("--edits", type=Path, metavar="FILE", help="the planner's corrections, or a plan that has them")


def _counter_files(command: argparse.ArgumentParser) -> None:
    group = command.add_argument_group("reading the counters")
    group.add_argument("--counters-layer", metavar="NAME", help="the layer or sheet to use")
    group.add_argument("--counters-crs", metavar="CRS", help="replaces the file's own")


def _export_files(command: argparse.ArgumentParser) -> None:
    command.add_argument(
        "--export",
        type=Path,
        action="append",
        default=[],
        metavar="FILE",
        help="also write the stations as .shp, .csv, .kml or .gpx",
    )
    command.add_argument(
        "--station-pairs", type=Path, metavar="FILE.csv", help="also write the pairs whose trips pass each station"
    )
