"""The command line's grammar."""

from __future__ import annotations

import argparse
from collections.abc import Sequence
from dataclasses import fields
from pathlib import Path
from typing import Any, NoReturn

from ..errors import InputError
from ..options import CHOICES, RANGES, Options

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
        "--merge-parallel", action="store_true", help="count parallel segments as one, as the paper does"
    )
    _search_options(solve)

    locate = command("locate", "plan on map files")
    _map_options(locate)
    _option(locate, "cost_field", "road field with the cost of a counter", metavar="F")
    locate.add_argument(
        "--existing", dest="counters", type=Path, metavar="FILE", help="points of counters already installed"
    )
    locate.add_argument(
        "--previous", type=Path, metavar="PLAN.gpkg", help="among equally good plans, keep most of this one's stations"
    )
    _export_options(locate)
    _counter_options(locate)
    _trip_options(locate)
    _search_options(locate)

    _map_options(command("check", "build the graph and list its problems, without planning"))

    audit = command("audit", "measure what a set of counters sees and misses")
    _map_options(audit)
    audit.add_argument("counters", type=Path, nargs="?", help="points of the counters, or a saved plan")
    audit.add_argument("--existing", "--counters", type=Path, metavar="FILE", help="another way to give COUNTERS")
    _export_options(audit)
    _counter_options(audit)
    _trip_options(audit)
    return top


def spelled_out(words: Sequence[str]) -> list[str]:
    known = SHORTENED.get(words[0], {}) if words else {}
    return [known.get(flag, flag) + sign + value for flag, sign, value in (word.partition("=") for word in words)]


def options_from(arguments: argparse.Namespace) -> Options:
    given = {field.name: getattr(arguments, field.name, None) for field in fields(Options)}
    return Options(**{name: value for name, value in given.items() if value is not None})


def _option(group: Any, name: str, purpose: str, **how: Any) -> None:
    if name in RANGES:
        how["type"] = type(RANGES[name][0])
    if name in CHOICES:
        how["choices"] = CHOICES[name]
    default = getattr(Options, name)
    shown = "" if default in (None, ()) else f" (default: {default:g})" if name in RANGES else f" (default: {default})"
    group.add_argument("--" + name.replace("_", "-"), help=purpose + shown, **how)


def _map_options(command: argparse.ArgumentParser) -> None:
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
    _option(group, "name_field", "municipality field with the name (default: guessed)", metavar="F")
    _option(
        group,
        "code_field",
        "municipality field with the code that --pairs uses (default: guessed)",
        metavar="F",
    )
    _option(group, "population_field", "weigh each pair by the product of its populations", metavar="F")
    _option(group, "forbidden_field", "road field that is 1 or yes where no counter may stand", metavar="F")
    _option(
        group,
        "exclude",
        "leave out these roads, such as planned ones; repeatable",
        action="append",
        metavar="F=VALUE",
    )
    group = command.add_argument_group("building the graph")
    group.add_argument("--edits", type=Path, metavar="FILE", help="the planner's corrections, or a plan that has them")
    _option(group, "towns", "a municipality owns its entrances and built-up streets, or one point of one road")
    _option(group, "entrance_distance", "a road that ends this near a seat leads into the town", metavar="METRES")
    _option(group, "gaps", "whether doubtful gaps are planned as closed; auto closes them, except in OpenStreetMap")
    _option(group, "snap", "close gaps up to this distance", metavar="METRES")
    _option(group, "max_distance", "leave out municipalities farther than this from a road", metavar="METRES")
    _option(group, "town_radius", "roads this near a municipality belong to it", metavar="METRES")
    _option(group, "crossings", "whether lines that cross without a shared vertex meet")
    _option(group, "bridge_field", "road field that marks bridges", metavar="F")
    _option(group, "tunnel_field", "road field that marks tunnels", metavar="F")
    _option(
        group,
        "polygons",
        "municipality polygons are built-up areas, or boundaries round a seat",
    )


def _counter_options(command: argparse.ArgumentParser) -> None:
    group = command.add_argument_group("reading the counters")
    group.add_argument("--counters-layer", metavar="NAME", help="the layer or sheet to use")
    group.add_argument("--counters-crs", metavar="CRS", help="replaces the file's own")
    _option(group, "counter_distance", "match a counter to a road within this distance", metavar="METRES")


def _export_options(command: argparse.ArgumentParser) -> None:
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


def _trip_options(command: argparse.ArgumentParser) -> None:
    group = command.add_argument_group("modelling the trips")
    _option(group, "speed_field", "road field with the speed in km/h (default: by road class)", metavar="F")
    _option(group, "oneway_field", "road field that is 1 or yes along the line, -1 against it", metavar="F")
    _option(group, "decay", "modelled trips fall with the travel time to this power", metavar="X")


def _search_options(command: argparse.ArgumentParser) -> None:
    group = command.add_argument_group("searching")
    _option(group, "budget", "separate the most with at most this many new counters", metavar="N")
    _option(group, "target", "separate at least this share, at the least cost", metavar="PERCENT")
    _option(group, "objective", "what a budget or target counts: pairs separated, or trips seen")
    _option(group, "method", "how to search")
    _option(group, "time_limit", "stop searching after this long", metavar="SECONDS")
    _option(group, "seed", "the same seed gives the same plan", metavar="N")
    group.add_argument("--no-proof", dest="proof", action="store_false", help="search without a lower bound")
    group = command.add_argument_group("the paper's parameters, for cs-published and ga")
    for name, purpose in {
        "cs_clusters": "number of clusters",
        "cs_volume": "volume that makes a cluster promising",
        "cs_inefficiency": "failed local searches before a perturbation",
        "cs_start_temperature": "starting temperature (default: the first plan's cost)",
        "cs_end_temperature": "freezing temperature",
        "cs_cooling": "cooling rate",
        "cs_moves": "moves at each temperature (default: twice the segments)",
        "ga_population": "individuals",
        "ga_offspring": "new individuals in each generation",
        "ga_elitism": "share kept as the elite",
        "ga_mutation": "chance that a bit flips",
        "ga_generations": "generations",
    }.items():
        _option(group, name, purpose, metavar="X")
