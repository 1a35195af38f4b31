"""What stations carry from one plan to the next: their numbers, the mark "installed", and the planner's fields."""

from __future__ import annotations

from dataclasses import replace
from functools import wraps
from typing import Callable

import numpy as np

from ...arrays import Bools, Ints
from ...control import Control
from ...inputs.fields import fold, text
from ...inputs.layer import Layer
from ...job import Job
from ...network.previous_stations import Previous, stated_numbers
from ...problem.question import Question
from ..result import Result, Section
from ..station_fields import COMPUTED, INSTALLED, mark_field
from ..table import Table, shapefile_names, unique_names, with_attributes
from .station_places import picked

SEGMENT = ("segid", "trecho")
"""The folded names of `seg_id`, in a layer and in the header of an exported CSV file."""


def uses_installed(run: Callable[[Job, Control], Result]) -> Callable[[Job, Control], Result]:
    """Make a job take only the installed stations of a plan as its counters, and number new ones after them all.

    Where no station of that plan is marked, all of them are taken as installed.
    """

    @wraps(run)
    def run_on_installed(job: Job, control: Control) -> Result:
        if job.counters is None:
            return run(job, control)
        layer, number = job.counters, stated_numbers(job.counters)
        planned, marked = _planned(layer), marks_of(layer)
        waiting = planned & ~marked if (planned & marked).any() else np.zeros(len(number), bool)
        if planned.any():
            field = mark_field(layer.fields) or unique_names([*layer.fields, INSTALLED])[-1]
            layer = replace(layer, fields={**layer.fields, field: (planned | marked).astype(int).tolist()})
        last = int(number.max(initial=job.last_station))
        result = run(replace(job, counters=layer.only((~waiting).tolist()), last_station=last), control)
        if waiting.any():
            result.summary["not_installed"] = np.sort(number[waiting]).tolist()
        return result

    return run_on_installed


def marks_of(layer: Layer) -> Bools:
    """Tell which features are marked as installed."""
    field = mark_field(layer.fields)
    return np.array([value in (1, "1") for value in layer.fields[field]] if field else [False] * len(layer.ids), bool)


def installed_numbers(counters: Layer | None) -> Ints:
    """List the numbers that installed stations have, and no new station may take."""
    return np.zeros(0, np.int64) if counters is None else stated_numbers(counters)[marks_of(counters)]


def not_installed(previous: Previous, question: Question) -> Previous:
    """Leave out the earlier stations that are existing counters now. They are neither new nor removed."""
    counters = question.installed
    if counters is None:
        return previous
    standing = set(zip(stated_numbers(counters.layer)[counters.feature].tolist(), counters.segment.tolist()))
    segment = question.network.locate(previous.xy, question.job.options.counter_distance)[0]
    keep = np.array([each not in standing for each in zip(previous.number.tolist(), segment.tolist())], bool)
    return previous.only(keep)


def with_added_fields(stations: Table, layer: Layer, previous: Previous, stayed: Ints) -> Section:
    """Copy the fields that the planner added to `layer`, the earlier stations.

    The last column of `stations` is the mark. For each row, `stayed` has the earlier station at the same position,
    or -1. A station that moved gets no values, since they may describe the position that it left.
    """
    kept = dict(stations.columns)
    mark = kept.popitem()[1]
    ours = [*kept, *shapefile_names(kept), *COMPUTED, mark_field(layer.fields) or ""]
    known = {name.casefold() for name in ours}
    added = {name: values for name, values in layer.fields.items() if name.casefold() not in known}
    # A KML file, or a CSV file with translated headings, has only our own fields under other names.
    if not added or "seg_id" not in layer.fields:
        return Section()
    columns = with_attributes({}, added, previous.feature.tolist())
    left = np.setdiff1d(np.arange(len(previous.number)), stayed).tolist()
    with_values = [row for row in left if any(text(column.values[row]) for column in columns.values())]
    copied = {name: picked(column, stayed.tolist()) for name, column in columns.items()}
    # The planner may have a field called "installed", such as a date. Then ours gets the suffix.
    columns = {**kept, **copied, unique_names([*kept, *copied, INSTALLED])[-1]: mark}
    return Section(
        {"added_fields": list(copied), "values_left_behind": np.sort(previous.number[with_values]).tolist()},
        {"stations": replace(stations, columns=columns)},
    )


def _planned(layer: Layer) -> Bools:
    """Tell which features are the new stations of a plan. The existing counters beside them have a `source_fid`."""
    if not any(fold(name) in SEGMENT for name in layer.fields):
        return np.zeros(len(layer.ids), bool)
    sources = layer.fields.get("source_fid", [None] * len(layer.ids))
    return (stated_numbers(layer) > 0) & np.array([source is None for source in sources], bool)
