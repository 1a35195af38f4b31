"""The two directions of a table's pairs, roads that may not be open, and what the headline rests on."""

from dataclasses import replace

import numpy as np
import pandas as pd
import pytest
from three_towns import ON_DIRECT, TABLE, flows, for_trips, points

from traffic_counters import InputError, Options
from traffic_counters.solver.control import Control
from traffic_counters.solver.demand.pairs import wanted_pairs
from traffic_counters.solver.inputs.tables.pair_rows import PairRows
from traffic_counters.solver.model.road_graph import RoadGraph
from traffic_counters.solver.outputs.files.station_pairs import pairs_at
from traffic_counters.solver.outputs.sections.saved_routes import SavedRoutes
from traffic_counters.solver.problem.posing import make_problem

BOTH = pd.DataFrame({"origin": ["A", "B", "C"], "destination": ["B", "A", "A"], "trips": [90, 10, 40]})
ONE_WAY = {"fields": {"way": [1, 0, 0]}, "options": {"oneway_field": "way"}}


def rows_of(ends, weight):
    return PairRows("table", np.arange(len(ends)), np.array(ends, np.int32), np.array(weight, float), [])


def test_a_pair_listed_both_ways_keeps_its_split_and_a_pair_listed_once_is_halved():
    assert flows(for_trips(pairs=BOTH, **ONE_WAY)) == {"direct": 110, "detour": 30, "onward": 40}
    simple = for_trips(pairs=BOTH, fields=ONE_WAY["fields"], options={"oneway_field": "way", "gravity": "simple"})
    assert flows(simple) == {"direct": 70, "detour": 70, "onward": 40}


@pytest.mark.parametrize(
    ("given", "expected"),
    [
        ({}, [("A", "B", 90, 0.9), ("A", "C", 20, 0.5), ("B", "A", 10, 0.1), ("C", "A", 20, 0.5)]),
        (ONE_WAY, [("A", "B", 90, 0.9), ("A", "C", 20, 0.5)]),
    ],
)
def test_the_written_pairs_of_a_station_have_each_direction(given, expected):
    table = for_trips(pairs=BOTH, **given).station_pairs()
    assert sorted(map(tuple, table[["origin", "destination", "trips", "share"]].values)) == expected


@pytest.mark.parametrize(("direction", "expected"), [(0, (100, 10, 1)), (1, (90, 0, 0.9))])
def test_a_click_on_a_station_gives_each_direction(direction, expected):
    roads = RoadGraph.of(["AB", "AB"], {"A": "A", "B": "B"}, length=[1000, 2000], direction=[direction, 0])
    pairs = wanted_pairs(rows_of([(0, 1), (1, 0)], [90, 10]), roads.attached)[0]
    model = make_problem(roads, Options(), Control(), pairs=pairs).trips.model
    (pair,) = pairs_at(SavedRoutes(model, roads.names, []).packed(), 1).heaviest
    assert (pair.origin, pair.trips, pair.back, pair.share) == pytest.approx(("A", *expected))


def test_rows_are_added_in_64_bits_and_a_table_with_no_trip_is_refused():
    attached = np.arange(60_000, dtype=np.int32)
    pairs, skipped = wanted_pairs(rows_of([(59_999, 59_998), (59_998, 59_999), (7, 7)], [1, 2, 4]), attached)
    assert (*pairs.origin, *pairs.destination, *pairs.weight, skipped) == (59_998, 59_999, 3, [2])
    with pytest.raises(InputError, match="weight 0"):
        wanted_pairs(rows_of([(0, 1)], [0]), attached)


def test_a_restricted_road_carries_no_trips_and_a_municipality_that_it_cuts_off_is_named():
    roads = RoadGraph.of(["AB", "AB", "BC"], {name: name for name in "ABC"}, length=[1000, 9000, 1000])
    roads = replace(roads, restricted=np.array([True, False, True]))
    trips = make_problem(roads, Options(objective="trips"), Control()).trips
    assert (trips.flow.tolist(), trips.cut_off.tolist()) == ([0, pytest.approx(trips.total), 0], [2])


def test_the_headline_names_what_its_share_rests_on():
    def headline(**given):
        return str(for_trips(**given)).splitlines()[0]

    assert headline(pairs=TABLE).startswith("1 counter for 70% of the trips of your table;")
    assert "of modelled trips (with all municipalities weighing the same)" in headline(pairs=None)
    assert headline(existing=points(ON_DIRECT)).startswith("1 counter, with the 1 that exists, for 100% of the trips")
