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
from .short_flags import full_flag

EXAMPLES = {
    "solve": "traffic-counters solve AL.txt --json",
    "locate": "traffic-counters locate roads.shp towns.csv -o plan.gpkg --export stations.shp",
    "check": "traffic-counters check roads.shp towns.csv -o problems.gpkg",
    "audit": "traffic-counters audit roads.shp towns.csv counters.shp -o audit.gpkg",
    "estimate": "traffic-counters estimate roads.shp towns.csv counts.csv -o estimate.gpkg --export volumes.shp",
}


class _Parser(argparse.ArgumentParser):
    def error(self, message: str) -> NoReturn:
        raise InputError(f"{message}. See {self.prog} --help.")


def parser() -> argparse.ArgumentParser:
    top = _Parser(
        prog="traffic-counters",
        description="Choose where to count traffic, and estimate the volume on every road from the counts.",
        epilog="examples:\n  " + "\n  ".join(EXAMPLES.values()),
        formatter_class=argparse.RawDescriptionHelpFormatter,
    )
    commands = top.add_subparsers(dest="command", required=True)

    def command(name: str, purpose: str, pairs: str = "only these pairs") -> argparse.ArgumentParser:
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
            help=f"{pairs}: origin, destination, optional weight",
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
    locate.add_argument("--candidates", type=Path, metavar="FILE", help="points; new counters may stand only at these")
    _records_file(locate, "existing counters")
    _station_files(locate)
    _reading(locate, "counters")
    _reading(locate, "candidates")

    _map_files(command("check", "build the graph and list its problems, without planning"))

    audit = command("audit", "measure what a set of counters sees and misses")
    _map_files(audit)
    audit.add_argument("counters", type=Path, nargs="?", help="points of the counters, or a saved plan")
    audit.add_argument("--existing", "--counters", type=Path, metavar="FILE", help="another way to give COUNTERS")
    _station_files(audit)
    _reading(audit, "counters")

    estimate = command("estimate", "estimate the vehicles a day on every road, from counts", "a table of trips")
    _map_files(estimate)
    estimate.add_argument(
        "counters",
        type=Path,
        metavar="counts",
        help="points, a table with coordinates or with road and km, or a saved plan whose stations have volumes",
    )
    _records_file(estimate, "count sites")
    _export_files(estimate, "the volumes as .shp, or as a .csv table by road and km")
    estimate.add_argument(
        "--matrix", type=Path, metavar="FILE", help="adjust an O-D matrix to the counts, and write it as .csv or .omx"
    )
    _reading(estimate, "counts")

    for name, made in commands.choices.items():
        add_options(made, name)
    return top


def spelled_out(words: Sequence[str]) -> list[str]:
    """Give each shortened flag in full, where a newer flag would make it ambiguous."""
    commands = next(action for action in parser()._actions if isinstance(action, argparse._SubParsersAction)).choices
    if not words or words[0] not in commands:
        return list(words)
    flags = [flag for action in commands[words[0]]._actions for flag in action.option_strings]
    end = words.index("--") if "--" in words else len(words)
    parts = (word.partition("=") for word in words[:end])
    return [*(full_flag(start, flags) + sign + value for start, sign, value in parts), *words[end:]]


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


def _reading(command: argparse.ArgumentParser, role: str) -> None:
    group = command.add_argument_group(f"reading the {role}")
    # Counts are read as counters are, and the reader's messages name those flags.
    stems = ["counters", "counts"] if role == "counts" else [role]
    group.add_argument(*(f"--{stem}-layer" for stem in stems), metavar="NAME", help="the layer or sheet to use")
    group.add_argument(*(f"--{stem}-crs" for stem in stems), metavar="CRS", help="replaces the file's own")


def _records_file(command: argparse.ArgumentParser, sites: str) -> None:
    command.add_argument("--records", type=Path, metavar="TABLE", help=f"raw counts of the {sites}, by site and date")


def _export_files(command: argparse.ArgumentParser, what: str) -> None:
    command.add_argument("--export", type=Path, action="append", default=[], metavar="FILE", help=f"also write {what}")


def _station_files(command: argparse.ArgumentParser) -> None:
    _export_files(command, "the stations as .shp, .csv, .kml or .gpx")
    command.add_argument(
        "--station-pairs", type=Path, metavar="FILE.csv", help="also write the pairs whose trips pass each station"
    )
