"""A flag for each field of `Options`."""

from __future__ import annotations

import argparse
from typing import Any

from ..options import DECLARED, Group, Options, is_repeatable

TITLES = {
    Group.QUESTION: "the question",
    Group.ROADS: "roads",
    Group.MUNICIPALITIES: "municipalities",
    Group.COUNTERS: "counters",
    Group.COUNTS: "traffic counts",
    Group.TRIPS: "modelling the trips",
    Group.SEARCH: "searching",
    Group.PAPER: "the paper's parameters, for cs-published and ga",
}
HELP = {
    "snap": "connect gaps up to this many metres",
    "max_distance": "leave out municipalities more than this many metres from a road",
    "town_radius": "roads within this many metres of a municipality belong to it",
    "crossings": "whether lines that cross without a shared vertex meet",
    "polygons": "municipality polygons are built-up areas, or boundaries around a seat",
    "bridge_field": "road field that marks bridges",
    "tunnel_field": "road field that marks tunnels",
    "exclude": "leave out these roads, such as planned ones",
    "name_field": "municipality field with the name (default: guessed)",
    "code_field": "municipality field with the code that --pairs uses (default: guessed)",
    "population_field": "municipality field with the population, which weighs pairs and makes trips",
    "cost_field": "road field with the cost of a counter",
    "forbidden_field": "road field that is 1 or yes where no counter may stand",
    "counter_distance": "match a counter to a road within this many metres",
    "budget": "do the most with at most this many new counters",
    "target": "cover at least this percentage at the least cost; for volumes, the expected error in percent to reach",
    "method": "how to search",
    "time_limit": "stop searching after this many seconds",
    "seed": "the same seed gives the same plan",
    "proof": "search without a lower bound",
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
    "towns": "a municipality owns its entrances and built-up streets, or one point of one road",
    "entrance_distance": "a road that ends within this many metres of a seat leads into the town",
    "gaps": "whether doubtful gaps are treated as connected; auto connects them, except in OpenStreetMap",
    "objective": "what a budget or a target is for: pairs separated, trips seen, or better volumes on every road",
    "speed_field": "road field with the speed in km/h (default: by road class)",
    "oneway_field": "road field that is 1 or yes along the line, -1 against it",
    "decay": "the higher it is, the shorter the modelled trips",
    "gravity": "the trips made from populations; simple gives those of version 0.2",
    "weight_field": "column of the pairs table with the trips (default: guessed)",
    "volume_field": "field of the counts with vehicles a day (default: guessed); several are added",
    "class_field": "road field whose values group similar roads (default: by source)",
    "record_field": "name a column of the records: site, date, year, month, day, hour, direction, class or volume; "
    "date_order=dmy or mdy says how dates are written",
}
METAVARS = {"exclude": "F=VALUE", "record_field": "ROLE=COLUMN"}


def add_options(command: argparse.ArgumentParser, job: str) -> None:
    """Add the flags of the options that a job uses, by group."""
    for group, title in TITLES.items():
        names = [name for name, declared in DECLARED.items() if declared.group is group and job in declared.jobs]
        if names:
            section = command.add_argument_group(title)
            for name in names:
                _add_flag(section, name)


def _add_flag(section: Any, name: str) -> None:
    declared, default, flag, purpose = DECLARED[name], getattr(Options, name), name.replace("_", "-"), HELP[name]
    if default is True:
        section.add_argument(f"--no-{flag}", dest=name, action="store_false", help=purpose)
        return
    how: dict[str, Any] = {"metavar": METAVARS.get(name, "F")}
    if declared.range:
        how = {"type": type(declared.range[0]), "metavar": "N"}
    elif declared.values:
        how = {"choices": declared.values}
    if is_repeatable(name):
        how["action"] = "append"
        purpose += "; repeatable"
    elif default is not None:
        purpose += f" (default: {default:g})" if declared.range else f" (default: {default})"
    section.add_argument(f"--{flag}", help=purpose, **how)
