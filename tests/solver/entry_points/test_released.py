"""A program written against any release keeps working. tests/ui/test_released.py has the Processing side."""

import inspect

import geopandas
import interfaces
import pytest

import traffic_counters
from traffic_counters.solver import api
from traffic_counters.solver.cli.arguments import spelled_out

each_release = pytest.mark.parametrize("released", interfaces.RELEASES.values(), ids=interfaces.RELEASES)
WIDENED = {"crossings": ("join", "auto")}
"""Defaults that changed to correct a wrong result: `join` made a junction of each flyover in OpenStreetMap."""


def test_each_release_is_on_record():
    assert {"released-0.1.0", "released-0.2.0"} <= interfaces.RELEASES.keys()


@each_release
def test_names_keep_their_arguments(released):
    now = interfaces.api()
    for name, before in released["api"].items():
        by_position = [argument for argument in before if not argument.startswith("*")]
        assert now[name][: len(by_position)] == by_position and set(before) <= set(now[name]), name
        assert all(added.endswith("=") for added in set(now[name]) - set(before)), name


@each_release
def test_options_keep_their_defaults(released):
    now = interfaces.defaults()
    changed = {name: (value, now[name]) for name, value in released["defaults"].items() if now[name] != value}
    assert changed.items() <= WIDENED.items()


@each_release
def test_commands_keep_their_flags_and_values(released):
    now = interfaces.flags()
    for command, flags in released["flags"].items():
        assert {flag: now[command][flag][: len(values)] for flag, values in flags.items()} == flags
        assert [flag for flag in now[command] if flag[0] != "-"] == [flag for flag in flags if flag[0] != "-"]


@each_release
def test_a_flag_that_was_cut_short_still_means_the_same(released):
    """argparse takes any start of a flag that fits only one, and a new flag may come to share it."""
    now = interfaces.flags()
    for command, flags in released["flags"].items():
        for flag in flags:
            for start in (flag[:end] for end in range(3, len(flag))):
                if [other for other in flags if other.startswith(start)] == [flag]:
                    (word,) = spelled_out([command, start])[1:]
                    fitting = [other for other in now[command] if other.startswith(word)]
                    assert word == flag or fitting == [flag], start


@each_release
def test_results_keep_their_keys_layers_and_fields(released, sample):
    now = interfaces.results(*map(geopandas.read_file, sample))
    for job, parts in released["results"].items():
        for part, names in parts.items():
            assert set(names) <= set(now[job][part]), (job, part)


def test_the_api_lists_and_documents_itself():
    assert traffic_counters.__all__ == api.__all__ and set(api.__all__) <= set(dir(traffic_counters))
    for thing in (getattr(traffic_counters, name) for name in api.__all__):
        assert thing.__doc__
        if inspect.isfunction(thing):
            needed = [*inspect.signature(thing).parameters, "Returns", "Raises"]
            assert [word for word in needed if f"{word}:" not in thing.__doc__] == [], thing.__name__


def test_a_new_field_leaves_its_name_to_the_users_attribute(sample):
    roads, towns, counts = map(geopandas.read_file, (*sample, sample[0].with_name("counts.geojson")))
    options = traffic_counters.Options(objective="volumes", budget=3)

    def layers(**fields):
        given = {"existing": counts[["geometry"]][:3].assign(**fields), "candidates": counts[["geometry"]]}
        return traffic_counters.locate(roads[["geometry"]].assign(**fields), towns, options, **given).layers

    released = interfaces.RELEASES["released-0.2.0"]["results"]
    known = {field for parts in released.values() for fields in parts.values() for field in fields}
    passing_on = ("segments", "stations", "existing")
    new = {field for name, layer in layers().items() if name in passing_on for field in layer} - known
    found = layers(**dict.fromkeys(new, "theirs"))
    assert {"installed", "outside_pc"} <= new
    assert [(name, field) for name in passing_on for field in new if set(found[name][field]) != {"theirs"}] == []
