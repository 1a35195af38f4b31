"""Existing counters, forbidden roads, costs, chosen pairs, budgets and audits, from the command line."""

import geopandas
import pytest
from layouts import frames

from traffic_counters import InputError, Options, audit, locate

LINE = [[(0, 0), (2000, 0)], [(2000, 0), (4000, 0)], [(4000, 0), (8000, 0)]]
SEATS = {"Água Boa": (0, 0), "Belém": (4000, 0), "Cáceres": (8000, 0)}


@pytest.fixture
def with_pairs(sample, command, tmp_path):
    def run(table, *options, encoding="utf-8", **how):
        (tmp_path / "pairs.csv").write_bytes(table.encode(encoding))
        return command("locate", *sample, "--pairs", tmp_path / "pairs.csv", *options, **how)

    return run


def test_existing_counters_are_free_and_are_reported():
    existing = frames([], dict(zip("abcd", [(900, 20), (1100, 0), (3000, 0), (6000, 5000)])))[1]
    result = locate(*frames(LINE, SEATS), existing=existing.to_crs(4326))
    assert (result.summary["counters"], result.summary["unmatched"], result.summary["redundant"]) == (
        1,
        [3],
        [0, 1],
    )
    assert result.layers["existing"]["status"].tolist() == ["redundant", "redundant", "needed", "unmatched"]
    assert result.layers["stations"]["road_fid"].tolist() == [2]


def test_forbidden_roads_name_the_pairs_lost_and_leave_the_rest_solved():
    result = locate(*frames(LINE, SEATS, no=["Sim", None, "yes"]), Options(forbidden_field="no"))
    assert (result.summary["pairs_inseparable"], result.summary["inseparable"]) == (1, [["Belém", "Cáceres"]])
    assert result.layers["stations"]["road_fid"].tolist() == [1]
    with pytest.raises(InputError, match=r"feature 1.*maybe"):
        locate(*frames(LINE, SEATS, no=["1", "maybe", "0"]), Options(forbidden_field="no"))


def test_a_shared_stretch_is_forbidden_if_either_road_is():
    for marks in ([0, 1], [1, 0]):
        summary = locate(*frames([[(0, 0), (8000, 0)]] * 2, SEATS, no=marks), Options(forbidden_field="no")).summary
        assert summary["pairs_inseparable"] == 3


def test_costs_are_minimised():
    summary = locate(*frames(LINE, SEATS, custo=["2,5", "0,25", "7"]), Options(cost_field="CUSTO")).summary
    assert (summary["cost"], summary["lower_bound"], summary["optimal"]) == (7.25, 7.25, True)


@pytest.mark.parametrize("cost", [None, -1, "caro"])
def test_a_bad_cost_names_its_feature(cost):
    with pytest.raises(InputError, match='feature 1: "custo"'):
        locate(*frames(LINE, SEATS, custo=[1, cost, 1]), Options(cost_field="custo"))


def test_pairs_match_by_name_or_code_and_add_up(with_pairs):
    table = "Pares\n\nOrigem;DESTINO;Peso\npoco azul;VILA AURORA;1,5\n9901;9903;2\nTrês Ipês;Poço Azul;1\n;;\n"
    table += "Poço Azul;Poço Azul;9\nErmida da Serra;9901;9\n"
    summary = with_pairs(table, encoding="cp1252")
    assert (summary["pairs_total"], summary["weight_total"], summary["skipped_rows"]) == (2, 4.5, [8, 9])
    assert (summary["pairs_separated"], summary["optimal"]) == (2, True)
    assert with_pairs(table, "--budget", 2)["weight_separated"] == 4.5


def test_an_unknown_name_is_reported_with_its_row(with_pairs):
    assert 'row 3: "Atlântida" is not a known' in with_pairs(
        "origin,destination\n9901,9902\n9901,Atlântida\n", fails=True
    )


def test_an_ambiguous_name_is_reported_unless_its_spelling_settles_it():
    import pandas as pd

    layers = frames(LINE, {"Ipira": (0, 0), "Ipirá": (4000, 0), "C": (8000, 0)})
    assert locate(*layers, pairs=pd.DataFrame({"origin": ["Ipirá"], "destination": ["Ipira"]})).summary["counters"] == 1
    with pytest.raises(InputError, match="more than one"):
        locate(*layers, pairs=pd.DataFrame({"origin": ["IPIRA"], "destination": ["C"]}))


def test_population_steers_a_budget_and_a_target():
    roads, towns = frames(LINE, SEATS)
    towns["people"] = [10, 1000, 2000]
    for options in (
        Options(budget=1, population_field="people"),
        Options(target=95, population_field="people"),
    ):
        result = locate(roads, towns, options)
        assert (result.summary["weight_separated"], result.summary["optimal"]) == (2_020_000, True)
        assert result.layers["stations"][["road_fid", "rollout"]].values.tolist() == [[2, 1]]


def test_a_full_plan_audits_at_100_percent(sample, command, tmp_path):
    command("locate", *sample, "-o", tmp_path / "plan.gpkg")
    summary = command("audit", *sample, tmp_path / "plan.gpkg")
    assert (summary["coverage"], summary["redundant"], summary["joined_pairs"]) == (1, [], [])


def test_the_audit_draws_a_route_through_any_deleted_station(sample):
    roads, towns = map(geopandas.read_file, sample)
    stations = locate(roads, towns).layers["stations"]
    for gone in stations.itertuples():
        result = audit(roads, towns, stations.drop(gone.Index))
        assert [set(pair) for pair in result.summary["joined_pairs"]] == [{gone.town_a, gone.town_b}]
        (route,) = result.layers["routes"].itertuples()
        assert str(gone.seg_id) in route.seg_ids.split()
        assert route.geometry.distance(gone.geometry) < 1e-9
