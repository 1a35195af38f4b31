"""Counters and counts find their segments by position, road name, direction, km and code."""

from dataclasses import replace

import numpy as np
import pytest
from count_layouts import DUAL, STRAIGHT, job_on, network_of, points, table
from layouts import CORNER

from traffic_counters.solver import pipeline
from traffic_counters.solver.control import Control
from traffic_counters.solver.inputs.counts.count_table import read_count_table
from traffic_counters.solver.inputs.counts.directions import read_directions
from traffic_counters.solver.inputs.maps.frames import transform
from traffic_counters.solver.inputs.maps.map_files import LINES, read_map
from traffic_counters.solver.network.kilometres import segment_kilometres
from traffic_counters.solver.network.matching.points import match_points
from traffic_counters.solver.network.matching.same_road import road_name

ONE_WAY = {"ref": ["BR-101"] * 2, "oneway": [1, 1]}
MARKED = [[(0, 0), (10_000, 0)], [(20_000, 0), (10_000, 0)], [(10_000, 0), (10_000, 9000)]]
MARKS = {
    "vl_br": ["101"] * 3,
    "sg_uf": ["AL", "AL", "SE"],
    "vl_km_inic": [0, 10, 0],
    "vl_km_fina": [10, 20, 9],
    "vl_codigo": ["101BAL0010", "101BAL0030", "101BSE0010"],
}


def matched(lines, counters, fields=None, **options):
    job = job_on(lines, counters, fields, **options)
    network = network_of(job)
    found = match_points(network, counters, job)
    return found, [int(network.road[segment]) if segment >= 0 else None for segment in found.segment]


@pytest.mark.parametrize(
    ("one", "other", "alike"),
    [
        ("SP 075", "sp-75", True),
        ("BR-381/SP", "BR 381", True),
        ("116", "BR-101;BR-116", True),
        ("M06", "M6", True),
        ("Mérida - Tekanto", "MERIDA-TEKANTO", True),
        ("SP 381", "BR 381", False),
        ("SPA 183/387", "SPA 183/388", False),
        ("", "", False),
    ],
)
def test_road_names(one, other, alike):
    assert road_name(one).is_like(road_name(other)) == road_name(other).is_like(road_name(one)) == alike


@pytest.mark.parametrize(
    ("column", "meanings"),
    [
        (["C", "D", "Crescente/Decrescente", "Ambos", None, "N/I"], [1, -1, "both", "both", "unstated", "unstated"]),
        (["N", "S", "E", "W", "C"], [0, 180, 90, 270, "both"]),
        (["Norte-Sul", "Leste/Oeste", "Sentido Norte", "Norte e Sul"], [180, "both", 0, "both"]),
        (["Norte/Sul", "Sul/Norte"], [180, 0]),
        ([0, 1, 2], ["both", "1", "2"]),
        (["O", "W"], [90, 270]),
    ],
)
def test_directions(column, meanings):
    assert [each.value if each.is_one_way else each.kind for each in read_directions(column)] == meanings


def test_a_point_that_misses_its_named_road_does_not_take_the_nearer_one():
    lines, names = [*STRAIGHT, [(0, 0), (5000, 170), (15_000, 170)]], {"ref": ["BR 381", "SP 008"]}
    found, roads = matched(lines, points([(9000, 124)] * 2, rodovia=["BR-381", None]), names)
    assert roads == [None, 1]
    assert "BR-381, which is 124 m away" in found.cause[0]


def test_a_km_settles_a_point_that_just_misses_its_road():
    counters = points([(5000, 300), (5000, 300), (5000, 300)], road=["BR-101"] * 3, uf=["AL"] * 3, km=[5.2, 15, None])
    found, roads = matched(MARKED, counters, MARKS)
    assert roads == [0, None, None]
    assert found.xy[0] - CORNER == pytest.approx((5200, 0), abs=1)


def test_a_road_that_was_dropped_as_a_repeat_still_takes_its_counts():
    fields = {"ref": ["BR-116", "BR-381"], "km_start": [0, 100], "km_end": [20, 120]}
    found, roads = matched(STRAIGHT * 2, points([None, (9000, 50)], road=["BR-381"] * 2, km=[105, None]), fields)
    assert (roads, found.cause) == ([0, 0], ["", ""])
    assert found.along == pytest.approx([0.45, 0.25], abs=1e-3)


@pytest.mark.parametrize(
    ("fields", "position"),
    [
        ({"rodovia": "BR 101", "uf": "Alagoas", "km": "12+500"}, (12_500, 0)),
        ({"br": 101, "uf": "SE", "km": "3,5"}, (10_000, 3500)),
        ({"road": "BR-101", "km": 17}, (17_000, 0)),
        ({"praca": "Praça 2, BR-101/SE km 7,3"}, (10_000, 7300)),
        ({"vl_codigo": "101bal0030"}, (15_000, 0)),
        ({"codigo_snv": "101BAL0030", "km": 11}, (11_000, 0)),
        ({"vl_codigo": "101BAL9999", "vl_br": 101, "sg_uf": "AL", "vl_km_inic": 2, "vl_km_fina": 4}, (3000, 0)),
    ],
)
def test_a_row_without_coordinates(fields, position):
    found, _ = matched(MARKED, table(**{name: [value] for name, value in fields.items()}), MARKS)
    assert found.xy[0] - CORNER == pytest.approx(position, abs=2)


def test_any_identifier_of_both_layers_is_a_code_but_a_row_number_is_not():
    fields = {"id": [1, 2, 3], "link_no": [71, 72, 73]}
    assert matched(MARKED, table(id=[1], link_no=["73"]), fields)[1] == [2]
    assert matched(MARKED, table(id=[1]), fields)[1] == [None]


@pytest.mark.parametrize(
    ("fields", "cause"),
    [
        ({"road": "BR-101", "km": 5}, "several states (AL, SE)"),
        ({"road": "BR-101", "uf": "AL", "km": 25}, "nearest mark is km 20.0"),
        ({"road": "BR-101", "uf": "BA", "km": 5}, "no BR-101 (BA)"),
        ({"vl_codigo": "101BAL0020"}, "No road has the code 101BAL0020"),
        ({"vl_codigo": "101CAL1005", "road": "BR-101", "uf": "AL", "km": 5}, "on a bypass"),
        ({"latitude": "n/a", "longitude": "n/a"}, "has no position"),
        ({"latitude": 0, "longitude": 0}, "are 0, 0"),
        ({"latitude": 22.6072, "longitude": -44.95}, "wrong sign"),
        ({"latitude": -22.62, "longitude": -44.95}, "is 1,4"),
    ],
)
def test_an_unmatched_row_is_named_with_its_cause(fields, cause):
    counters = replace(table(site=["P7"], **{name: [value] for name, value in fields.items()}), crs="")
    (doubt,) = matched(MARKED, counters, MARKS)[0].doubts("lost")
    assert doubt.kind == "lost"
    assert "feature 1 (P7)" in doubt.message
    assert cause in doubt.message


def test_a_direction_chooses_the_carriageway():
    fields = {**ONE_WAY, "km_start": [0, 0], "km_end": [20, 20]}
    counters = points([(9000, 10)] * 3, sentido=["Leste", "Oeste", None])
    assert matched(DUAL, counters, fields, oneway_field="oneway")[1] == [0, 1, 1]
    counters = points([(9000, 10)] * 2, sentido=["Capital", "Interior"])
    assert sorted(matched(DUAL, counters, fields, oneway_field="oneway")[1]) == [0, 1]


@pytest.mark.parametrize(
    ("directions", "status", "separated"),
    [
        (["C"], ["one_way"], 0),
        (["C", "C"], ["one_way"] * 2, 0),
        (["C", "D"], ["needed"] * 2, 1),
        (["C", "D", "D"], ["needed", "needed", "redundant"], 1),
        (["Ambos", "C"], ["needed", "one_way"], 1),
    ],
)
def test_one_direction_does_not_cover_a_two_way_road(directions, status, separated):
    halves = [[(0, 0), (10_000, 0)], [(20_000, 0), (10_000, 0)]]
    counters = points([(9000, 0), (11_000, 0), (12_000, 0)][: len(directions)], sentido=directions)
    job = job_on(halves, counters)
    audit = pipeline.audit(job, Control())
    assert audit.tables["existing"].columns["status"].values == status
    assert audit.summary["pairs_separated"] == separated
    assert pipeline.locate(job, Control()).summary["counters"] == 1 - separated


def test_opposite_counters_with_a_junction_between_them_cover_nothing():
    job = job_on(MARKED, points([(9000, 0), (11_000, 0)], sentido=["C", "D"]))
    assert pipeline.audit(job, Control()).summary["one_way"] == [1, 2]


@pytest.mark.parametrize(("direction", "separated"), [("Ambos", 1), (None, 0)])
def test_an_audit_of_one_point_on_two_carriageways(direction, separated):
    job = job_on(DUAL, points([(9000, 10)], sentido=[direction]), ONE_WAY, oneway_field="oneway")
    result = pipeline.audit(job, Control())
    assert result.summary["pairs_separated"] == separated
    assert len(result.tables["stations"].geometries) == 1 + separated
    assert len(result.tables["existing"].geometries) == 1


def test_a_station_does_not_take_the_attributes_of_its_road_for_its_own():
    fields = {"sentido": ["Norte"], "status": [0]}
    stations = points([(9000, 0)], station=[1], road_fid=[0], **fields)
    assert pipeline.audit(job_on(STRAIGHT, stations, fields), Control()).summary["pairs_separated"] == 1


@pytest.mark.parametrize("branch", [{"vl_codigo": ["101BAL0010", "101BAL0030", "101CAL1005"]}, {}])
def test_a_bypass_of_the_snv_has_no_km(branch):
    fields = {**MARKS, "sg_uf": ["AL"] * 3, **(branch or {"nm_tipo_tr": ["Eixo Principal"] * 2 + ["Contorno"]})}
    network = network_of(job_on(MARKED, None, fields))
    assert np.isnan(segment_kilometres(network)).all(axis=1).tolist() == (network.road == 2).tolist()
    assert matched(MARKED, table(road=["BR-101"], km=[5]), fields)[1] == [0]


def test_sao_paulo_s_toll_plazas(data):
    roads = read_map(data / "geo/sao-paulo/Sistema Rodoviário Estadual.zip", LINES, "roads")
    towns = read_map(data / "geo/sao-paulo/sedes_municipais.gpkg", ("Point",), "municipalities")
    job = replace(job_on(STRAIGHT, None), roads=[roads], municipalities=towns, transform=transform)
    network = network_of(job)

    def road_names(path):
        found = match_points(network, read_count_table(data / path), job)
        names = [network.roads.names[network.road[at]] if at >= 0 else None for at in found.segment]
        return found, dict(zip(found.name, names))

    found, names = road_names("counts/sao-paulo/toll-volumes.csv")
    assert list(names.values()) == found.layer.fields["road"]
    assert road_names("demand/toll-plazas.csv")[1]["1 Sul (Mairiporã)"] == "BR 381"
