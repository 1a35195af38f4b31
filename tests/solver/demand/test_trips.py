"""Trips on maps, through the Python API and the command line."""

import geopandas
import networkx as nx
import numpy as np
import pandas as pd
import pytest
from layouts import UTM, frames
from three_towns import DIRECT, ON_DETOUR, ON_DIRECT, ON_ONWARD, SEATS, TABLE, flows, for_trips, points, three_towns
from trip_brute_force import every_route, random_question

from traffic_counters import InputError, Options, audit, check_network, locate, solve
from traffic_counters.solver.checks.audit import audit_counters
from traffic_counters.solver.control import Control
from traffic_counters.solver.model.road_graph import RoadGraph
from traffic_counters.solver.outputs.files.station_pairs import pairs_at, station_pair_rows, write_station_pairs
from traffic_counters.solver.outputs.sections.saved_routes import SavedRoutes
from traffic_counters.solver.problem import posing
from traffic_counters.solver.problem.posing import make_problem


def test_a_budget_goes_to_the_busiest_road_and_the_result_has_both_figures():
    result = for_trips()
    assert flows(result) == {"direct": 70, "detour": 0, "onward": 40}
    assert result.layers["stations"][["ref", "flow"]].values.tolist() == [["direct", 70]]
    figures = [result.summary[key] for key in ("trips_seen", "trips_bound", "trips_curve", "pairs_separated")]
    assert figures == [pytest.approx(0.7), pytest.approx(0.7), pytest.approx([0, 0.7]), 0]
    assert result.layers["unseen_trips"][["town_a", "town_b", "trips"]].values.tolist() == [["B", "C", 30]]
    assert "pairs table" in str(result)
    assert "not counts" in str(result)


def test_a_plan_for_pairs_tells_the_trips_too():
    summary = locate(*three_towns(), Options(budget=1), pairs=TABLE).summary
    assert (summary["trips_seen"], summary["trips_bound"], summary["pairs_separated"]) == (pytest.approx(0.4), None, 2)


def test_with_no_demand_no_trip_is_claimed():
    result = locate(*three_towns())
    assert "trips_seen" not in result.summary
    with pytest.raises(InputError, match="no modelled trips"):
        result.station_pairs()


def test_speeds_and_directions_decide_the_routes():
    fast = for_trips(fields={"kmh": [40, 100, 60]}, options={"speed_field": "kmh"})
    assert flows(fast) == {"direct": 0, "detour": 70, "onward": 40}
    one_way = for_trips(fields={"way": [1, 0, 0]}, options={"oneway_field": "way"})
    assert flows(one_way) == {"direct": 35, "detour": 35, "onward": 40}
    assert one_way.summary["pairs_wrong_way"] == 0


def test_a_one_way_road_with_no_way_back_is_driven_both_ways_with_a_warning():
    result = for_trips(fields={"way": [0, 0, 1]}, options={"oneway_field": "way"})
    assert (flows(result)["onward"], result.summary["pairs_wrong_way"]) == (40, 2)
    assert "against a one-way road" in str(result)


@pytest.mark.parametrize("decay", [0, 1, 2])
def test_gravity_finds_the_populations_by_their_name(decay):
    roads, towns = three_towns()
    result = locate(
        roads, towns.assign(populacao=[1000, 2000, 5000]), Options(objective="trips", decay=decay, gravity="simple")
    )
    ab, ac, bc = 2 / 20**decay, 5 / 60**decay, 10 / 40**decay
    assert flows(result)["direct"] == pytest.approx(1e6 * (ab + ac) / (ab + ac + bc), rel=1e-3)
    assert 'gravity model on the field "populacao"' in str(result)
    assert result.summary["weight_total"] == 3


def test_with_no_populations_the_result_says_that_all_weigh_the_same():
    assert "all municipalities weigh the same" in str(for_trips(pairs=None))


def test_with_no_trip_at_all_there_is_no_plan_for_trips():
    roads, towns = three_towns()
    with pytest.raises(InputError, match="no trip to see"):
        locate(roads, towns.assign(people=[0, 0, 5]), Options(objective="trips", population_field="people"))


def test_entrances_are_no_shortcut_through_a_town():
    lines = [[(0, 0), (17_500, 0)], [(22_500, 0), (40_000, 0)], [(0, 0), (20_000, 8000), (40_000, 0)]]
    layers = frames(lines, {"A": (0, 0), "Town": (20_000, 0), "B": (40_000, 0)}, ref=["west", "east", "bypass"])
    result = locate(*layers, Options(objective="trips"), pairs=TABLE[:1])
    assert result.summary["pairs_unreachable"] == 0
    assert flows(result) == {"west": 0, "east": 0, "bypass": 60}


@pytest.mark.parametrize(
    ("given", "road", "seen"),
    [
        ({"existing": points(ON_DIRECT)}, "onward", 1),
        ({"fields": {"no": [1, 0, 0]}, "options": {"forbidden_field": "no"}}, "onward", 0.4),
        ({"edits": points(ON_DETOUR, action=["keep"])}, "detour", 0),
        ({"budget": None, "options": {"target": 35}}, "direct", 0.7),
        (
            {"budget": None, "fields": {"price": [3, 1, 2]}, "options": {"target": 35, "cost_field": "price"}},
            "onward",
            0.4,
        ),
    ],
)
def test_a_plan_for_trips_honours(given, road, seen):
    result = for_trips(**given)
    assert (result.layers["stations"].ref.tolist(), result.summary["trips_seen"]) == ([road], pytest.approx(seen))
    assert result.summary["optimal"]


def test_a_refused_station_moves_and_the_other_keeps_its_place_and_number():
    first = for_trips(2)
    before = first.layers["stations"].set_index("ref")
    refusal = geopandas.GeoDataFrame({"action": ["forbid"]}, geometry=[before.geometry["direct"]], crs=UTM)
    again = for_trips(2, edits=refusal, previous=first)
    after = again.layers["stations"].set_index("ref")
    assert again.summary["trips_seen"] == 1
    assert after.geometry["direct"].distance(before.geometry["direct"]) >= 200
    assert after.geometry["onward"].distance(before.geometry["onward"]) < 0.01
    assert after.station["onward"] == before.station["onward"]


def test_a_target_out_of_reach_is_said_to_be():
    result = for_trips(None, {"no": [1, 0, 0]}, {"forbidden_field": "no", "target": 90})
    assert result.summary["trips_seen"] == pytest.approx(0.4)
    assert "cannot be reached" in str(result)


def test_a_counter_that_sees_trips_is_never_redundant():
    counters = points(ON_DIRECT, (9500, 0), ON_DETOUR)
    table = TABLE[:2].assign(destination="C")
    result = audit(*three_towns(), pd.concat([counters, points(ON_ONWARD)], ignore_index=True), pairs=table)
    assert result.layers["existing"].status.tolist() == ["needed", "needed", "redundant", "needed"]
    assert result.layers["existing"].flow.tolist() == [70, 70, 0, 70]
    planned = locate(*three_towns(), existing=counters[:2], pairs=table)
    assert planned.summary["redundant"] == []


def test_varied_times_move_trips_only_to_a_route_that_is_nearly_as_fast():
    def varied(detour):
        roads = RoadGraph.of([("A", "B")] * 2, {"A": "A", "B": "B"}, length=[10_000, detour])
        problem = make_problem(roads, Options(objective="trips"), Control(), existing=np.array([True, False]))
        return audit_counters(problem, Control()).trips

    assert (varied(10_010).share, varied(15_100).varied) == (1, 1)
    assert 0.25 <= varied(10_010).varied <= 0.75


def test_a_check_routes_nothing_and_a_large_map_only_when_asked(monkeypatch):
    roads, towns = three_towns()
    towns = towns.assign(populacao=[1000, 2000, 5000])
    assert "flow" not in check_network(roads, towns).layers["segments"]
    monkeypatch.setattr(posing, "model_that_fits", lambda *_: None)
    assert "Trips were not modelled" in str(locate(roads, towns))


@pytest.mark.parametrize("features", [(), ("one-way",), ("table",), ("one-way", "table")], ids="+".join)
def test_each_station_lists_the_routes_that_pass_it(features):
    for seed in range(10):
        roads, given = random_question(seed, features)
        trips, routes = (
            make_problem(roads, Options(gravity="simple"), Control(), **given).trips,
            every_route(roads, **given),
        )
        model = SavedRoutes(trips.model, roads.names, [[n, None, n] for n in roads.ids]).packed()
        rows = list(station_pair_rows(model))
        for seg_id in roads.ids:
            passing = [route for route in routes if seg_id - 1 in route[3]]
            pairs = {frozenset((f"T{a}", f"T{b}")) for a, b, *_ in passing}
            view, listed = pairs_at(model, seg_id), [row for row in rows if row[0] == seg_id]
            assert {frozenset((pair.origin, pair.destination)) for pair in view.heaviest} == pairs
            assert {frozenset(row[3:5]) for row in listed} == pairs
            assert all(seg_id in pair.seg_ids for pair in view.heaviest)
            flow = pytest.approx(trips.total * sum(route[2] for route in passing), rel=1e-5)
            assert (view.pairs, view.trips, sum(row[5] for row in listed)) == (len(pairs), flow, flow)


def test_the_table_keeps_a_name_from_being_a_formula_and_a_damaged_model_is_refused(tmp_path):
    roads = RoadGraph.of([(0, 1)], {"=1+1": [0], "B": [1]})
    traffic = make_problem(roads, Options(objective="trips"), Control()).trips.model
    model = SavedRoutes(traffic, roads.names, [[1, None, 1]]).packed()
    assert write_station_pairs(model, tmp_path / "pairs.csv") == 1
    assert set(pd.read_csv(tmp_path / "pairs.csv").loc[0, ["origin", "destination"]]) == {"'=1+1", "B"}
    with pytest.raises(InputError, match="damaged"):
        pairs_at(model[:-400], 1)


def test_the_command_line_takes_every_option(command, tmp_path):
    roads, towns = three_towns(kmh=[60, 60, 90], way=[1, 0, 0])
    files = tmp_path / "roads.gpkg", tmp_path / "towns.gpkg"
    for frame, path in zip((roads, towns.assign(populacao=[1000, 2000, 5000])), files):
        frame.to_file(path, driver="GPKG")
    flags = ["--objective", "trips", "--speed-field", "kmh", "--oneway-field", "way", "--decay", 0, "--budget", 1]
    flags += ["--gravity", "simple"]
    summary = command("locate", *files, *flags, "-o", tmp_path / "plan.gpkg", "--station-pairs", tmp_path / "pairs.csv")
    assert (summary["trips_seen"], summary["decay"]) == (pytest.approx(15 / 17), 0)
    table = pd.read_csv(tmp_path / "pairs.csv")
    assert sorted(table.origin + table.destination) == ["AC", "BC", "CA", "CB"]
    assert table.trips.sum() == pytest.approx(geopandas.read_file(tmp_path / "plan.gpkg", layer="stations").flow[0])
    assert '"speed"' in command("locate", *files, "--speed-field", "speed", "-o", tmp_path / "no.gpkg", fails=True)
    assert "cs or exact" in command(
        "locate", *files, *flags[:2], "--method", "ga", "-o", tmp_path / "no.gpkg", fails=True
    )


def test_a_table_of_station_pairs_with_no_demand_is_refused_before_anything_is_written(command, tmp_path):
    files = tmp_path / "roads.gpkg", tmp_path / "towns.gpkg"
    for frame, path in zip(three_towns(), files):
        frame.to_file(path, driver="GPKG")
    outputs = "-o", tmp_path / "plan.gpkg", "--station-pairs", tmp_path / "pairs.csv"
    assert "no modelled trips" in command("locate", *files, *outputs, fails=True)
    assert sorted(tmp_path.iterdir()) == sorted(files)


def test_a_graph_gives_its_lengths_and_speeds():
    graph = nx.MultiGraph([("A", "B", {"length": 9000, "kmh": 30}), ("A", "B", {"length": 12_000, "kmh": 90})])
    assert solve(graph, "AB", Options(objective="trips")).edges == [("A", "B", 0)]
    assert solve(graph, "AB", Options(objective="trips", speed_field="kmh")).edges == [("A", "B", 1)]
    with pytest.raises(InputError, match="two-way"):
        solve(graph, "AB", Options(oneway_field="way"))


@pytest.mark.parametrize("budget", [None, 1])
def test_no_headline_is_all_clear_while_a_pair_has_no_route(budget):
    layers = frames([DIRECT, [(40_000, 0), (60_000, 0)]], SEATS)
    for result in (locate(*layers, Options(budget=budget)), audit(*layers, points(ON_DIRECT)), check_network(*layers)):
        headline = str(result).splitlines()[0]
        assert "2 pairs have no route" in headline
        assert not any(words in headline for words in ("optimal", "100%"))


def test_a_plan_for_trips_gives_its_share_beside_the_pairs_with_no_route():
    result = locate(*frames([DIRECT, [(40_000, 0), (60_000, 0)]], SEATS), Options(objective="trips"), pairs=TABLE)
    assert str(result).startswith("1 counter for 100% of the trips of your table, but 2 pairs have no route")
    assert result.summary["trips_unrouted"] == pytest.approx(0.4)
    assert "left out of the share seen: 40%" in str(result)


def test_the_headline_gives_counters_and_sites():
    there, back = ([(0, 0), (300, y), (19_700, y), (20_000, 0)] for y in (10, -10))
    layers = frames([there, back[::-1]], {"A": (0, 0), "B": (20_000, 0)}, ref=["BR-101"] * 2, way=[1, 1])
    for options in (Options(), Options(objective="trips", oneway_field="way")):
        assert str(locate(*layers, options)).startswith("2 counters at 1 site")


def test_the_bus_links_of_sao_paulo_are_seen_within_a_hundredth_of_the_bound(data, command, tmp_path):
    files = (data / "geo" / "sao-paulo" / name for name in ("Sistema Rodoviário Estadual.zip", "sedes_municipais.gpkg"))
    flags = "--pairs", data / "demand" / "sao-paulo-bus-links.csv", "--objective", "trips", "--budget", 100
    summary = command("locate", *files, *flags, "-o", tmp_path / "plan.gpkg")
    assert summary["trips_bound"] >= summary["trips_seen"] >= 0.99 * summary["trips_bound"]
