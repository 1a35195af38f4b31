"""Plans for volumes: the search against direct computation, and the rules that all objectives share."""

import geopandas
import networkx as nx
import numpy as np
import pytest
from layouts import CORNER, UTM, frames, grid
from shapely.geometry import Point

from traffic_counters import CheckFailed, InputError, Options, locate, solve
from traffic_counters.solver.checks.variance_left import confirm_variance
from traffic_counters.solver.comparing import compare_plans
from traffic_counters.solver.control import Control
from traffic_counters.solver.demand.making import Travellers
from traffic_counters.solver.estimating.where_next import bare_graph, planning
from traffic_counters.solver.inputs.maps.frames import transform
from traffic_counters.solver.inputs.maps.map_files import LINES, PLACES, read_map
from traffic_counters.solver.job import Job
from traffic_counters.solver.methods.volumes.uncertainty import Counting, median_error
from traffic_counters.solver.model.road_graph import RoadGraph
from traffic_counters.solver.outputs.reopen.read_plan import read_counters

LINES_OF_GRID = grid(15_000, 1)
SEATS = {"A": (-15_000, -15_000), "B": (15_000, 15_000), "C": (0, 0), "D": (15_000, -15_000)}


def points(*xy, **fields):
    return geopandas.GeoDataFrame(fields, geometry=[Point(*(CORNER + each)) for each in xy], crs=UTM)


def plan(fields=None, given=None, **options):
    return locate(*frames(LINES_OF_GRID, SEATS, **fields or {}), Options(objective="volumes", **options), **given or {})


def positions(result):
    stations = result.layers["stations"].sort_values("rollout")
    return [(round(at.x - CORNER[0]), round(at.y - CORNER[1])) for at in stations.geometry]


@pytest.fixture(scope="module")
def five():
    return plan(budget=5)


def random_knowledge(seed):
    random, graph = np.random.default_rng(seed), nx.connected_watts_strogatz_graph(10, 4, 0.5, seed=seed)
    length = random.uniform(500, 6000, len(graph.edges))
    roads = RoadGraph.of(list(graph.edges), {node: [node] for node in range(0, 10, 2)}, length=length)
    travellers = Travellers.of(roads, None, random.lognormal(9, 1, 5))
    return bare_graph._knowledge(roads, travellers, np.arange(len(length)) < seed % 3, Options(), Control())


@pytest.mark.parametrize("seed", range(6))
def test_each_gain_agrees_with_a_direct_computation(seed):
    knowledge = random_knowledge(seed)
    covariance, weights = knowledge.prior.covariance(knowledge.pieces, knowledge.pieces), knowledge.weights()

    def variance(new):
        rows = np.r_[knowledge.counted, new].astype(int)
        precision = np.linalg.inv(covariance[np.ix_(rows, rows)] + knowledge.prior.noise * np.eye(len(rows)))
        return np.average(np.diag(covariance - covariance[:, rows] @ precision @ covariance[rows]), weights=weights)

    every = np.arange(len(weights))
    uncertainty, taken = knowledge.uncertainty(every, Control()), []
    counting = Counting(uncertainty, 6)
    for _ in range(6):
        assert counting.gains() == pytest.approx([variance(taken) - variance([*taken, s]) for s in every], abs=1e-6)
        taken.append(int(counting.gains().argmax()))
        counting.take(taken[-1])
        assert counting.variance == pytest.approx(variance(taken), abs=1e-6)
    confirm_variance(uncertainty.only(np.array(taken)), counting.variance)
    with pytest.raises(CheckFailed):
        confirm_variance(uncertainty.only(np.array(taken)), counting.variance * 0.99)


def test_the_expected_error_is_the_median_of_drawn_errors():
    drawn = np.abs(np.exp(np.random.default_rng(0).normal(0, [0.2, 0.8], (100_000, 2))) - 1)
    assert median_error(np.array([0.04, 0.64])) == pytest.approx(np.median(drawn, axis=0), rel=0.02)


def test_the_curve_falls_and_no_optimum_is_claimed(five):
    summary, stations = five.summary, five.layers["stations"].sort_values("rollout")
    assert (summary["counters"], summary["optimal"], summary["lower_bound"]) == (5, False, None)
    assert (np.diff(summary["error_curve"]) < 0).all()
    assert stations["error_exp"].tolist() == pytest.approx(100 * np.array(summary["error_curve"][1:]), abs=0.01)
    assert "expected error" in str(five).splitlines()[0]
    assert summary["poor_sites"] == 0


def test_a_target_is_the_expected_error_to_reach(five):
    assert positions(plan(target=100 * five.summary["error_curve"][3] + 0.01)) == positions(five)[:3]
    for options, words in (
        ({}, "needs a budget"),
        ({"target": 1}, "already differ"),
        ({"target": 15}, "most new counters possible"),
        ({"budget": 3, "method": "ga"}, "cannot plan for volumes"),
    ):
        with pytest.raises(InputError, match=words):
            plan(**options)


def test_a_budget_may_be_nothing_or_more_than_fits(monkeypatch):
    assert plan(budget=0).summary["counters"] == 0
    full = plan(budget=10**6)
    assert full.summary["counters"] == full.layers["segments"]["in_town"].isna().sum()
    assert "fewer counters than the budget" in str(full)
    monkeypatch.setattr(planning, "MOST_COUNTERS", 3)
    with pytest.raises(InputError, match="3 new counters at most"):
        plan(budget=4)


def test_forbidden_and_dear_roads_are_avoided():
    forbidden = plan({"no": [1, 1, 1, 0, 0, 0]}, budget=4, forbidden_field="no")
    assert forbidden.layers["stations"]["no"].tolist() == [0] * 4
    priced = plan({"price": [1, 1, 1, 500, 500, 500]}, target=38, cost_field="price").summary
    assert priced["cost"] == priced["counters"] > 1


def test_corrections_and_an_earlier_plan_are_heeded(five):
    edits = points((15_000, 4321), positions(five)[0], action=["keep", "forbid"])
    corrected = positions(plan(given={"edits": edits}, budget=5))
    assert len(corrected) == 5
    assert (15_000, 4321) in corrected
    assert positions(five)[0] not in corrected
    nudged = [(x + 900, y) if y % 15_000 == 0 else (x, y + 900) for x, y in positions(five)]
    again = plan(given={"previous": points(*nudged, station=range(1, 6))}, budget=6)
    assert set(nudged) < set(positions(again))


def test_existing_counters_lower_the_error_and_their_volumes_teach(five):
    unmeasured = plan(given={"existing": points(*positions(five))}, budget=2).summary
    assert unmeasured["error_curve"][0] == pytest.approx(five.summary["error_expected"], abs=0.002)
    assert (unmeasured["error_counts"], unmeasured["redundant"]) == (0, [])
    even, wild = (
        plan(given={"existing": points(*positions(five), volume=volumes)}, budget=2).summary
        for volumes in ([1000] * 5, [50, 20_000, 300, 9000, 10])
    )
    assert even["error_counts"] == 5
    assert wild["error_expected"] > 1.3 * even["error_expected"]


def test_a_bare_graph_gets_its_counters_spread_out():
    graph = nx.path_graph(31)
    nx.set_edge_attributes(graph, 4000, "length")
    found = solve(graph, [0, 10, 20, 30], Options(objective="volumes", budget=2), existing=[(14, 15)])
    assert sorted(min(edge) // 10 for edge in found.edges) == [0, 2]


def test_plans_are_compared_by_all_three_objectives(sample, command, tmp_path):
    made = {}
    for objective in ("pairs", "trips", "volumes"):
        path = tmp_path / f"{objective}.gpkg"
        made[path] = command("locate", *sample, "--budget", 6, "--objective", objective, "-o", path)
    job = Job([read_map(sample[0], LINES, "roads")], read_map(sample[1], PLACES, "towns"), Options(), transform)
    judged = compare_plans(job, [read_counters(path, None, None) for path in made], Control())
    for figures, summary in zip(judged, made.values()):
        keys = [key for key in ("counters", "coverage", "trips_seen", "error_expected") if key in summary]
        assert [figures[key] for key in keys] == pytest.approx([summary[key] for key in keys], abs=1e-4)
    assert judged[2]["error_expected"] < min(figures["error_expected"] for figures in judged[:2])


def test_the_streets_of_a_town_draw_no_counters(sample, command):
    summary = command(
        "locate", *sample, "--objective", "volumes", "--budget", 12, "--existing", sample[0].parent / "counts.geojson"
    )
    assert summary["error_counts"] > 25
    assert "town" not in summary["poor_reasons"]
