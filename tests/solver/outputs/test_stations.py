"""What a station says of its place, and how it keeps place and number from one plan to the next."""

from dataclasses import replace

import geopandas
import numpy as np
import pytest
from layouts import CORNER, UTM, frames, run
from shapely.geometry import MultiLineString, Point, box

from traffic_counters import InputError, Options, audit, locate
from traffic_counters.solver.inputs.maps.frames import layer_from_frame, transform
from traffic_counters.solver.outputs.reopen.moved_stations import StationFields
from traffic_counters.solver.outputs.wording.stations import station_place
from traffic_counters.solver.review.changes import match_stations

POINT = Options(towns="point", gaps="open")


def at(x, y=0):
    return Point(CORNER + np.array([x, y]))


def corrections(action, *spots):
    return geopandas.GeoDataFrame({"action": [action] * len(spots)}, geometry=list(spots), crs=UTM)


def highway(backwards=(), marks=((100, 110), (110, 120), (120, 130)), **more):
    """Three stretches of 10 km with a town at each end of each, and a spur to a fifth town."""
    lines = [[(10_000 * k, 0), (10_000 * (k + 1), 0)][:: -1 if k in backwards else 1] for k in range(3)]
    start, end = zip(*marks, (0, 8))
    fields = {"br": ["101"] * 3 + ["316"], "km_inicio": start, "km_fim": end, "uf": ["AL"] * 4, **more}
    seats = {"A": (0, 0), "B": (10_000, 0), "C": (20_000, 0), "D": (30_000, 0), "E": (30_000, 8000)}
    return frames([*lines, [(30_000, 0), (30_000, 8000)]], seats, **fields)


def km_at(roads, towns, xs):
    counters = geopandas.GeoDataFrame(geometry=[at(x) for x in xs], crs=UTM)
    stations = audit(roads, towns, counters, POINT).layers["stations"]
    return stations.km[np.argsort(stations.geometry.x.values)].tolist()


@pytest.mark.parametrize("backwards", [(), (0,), (1,), (0, 1, 2)])
def test_kilometres_run_as_the_neighbours_say(backwards):
    assert km_at(*highway(backwards), [1000, 12_000, 23_000]) == pytest.approx([101, 112, 123], abs=0.01)


def test_kilometres_restart_at_a_state_border():
    roads, towns = highway((0, 2), ((0, 10), (0, 10), (10, 20)), uf=["AL", "PE", "PE", "PE"])
    # The first stretch has no neighbour in its state, so it is taken as drawn.
    assert km_at(roads, towns, [1000, 12_000, 23_000]) == pytest.approx([9, 2, 13], abs=0.01)


def test_kilometres_follow_parts_in_any_order():
    roads, towns = highway()
    parts = [[at(17_000), at(20_000)], [at(13_000), at(10_000)], [at(13_000), at(17_000)]]
    roads.geometry = [
        roads.geometry[0],
        MultiLineString([[p.coords[0] for p in part] for part in parts]),
        *roads.geometry[2:],
    ]
    assert km_at(roads, towns, [11_000, 14_000, 19_000]) == pytest.approx([111, 114, 119], abs=0.01)


def test_kilometres_allow_for_a_stretch_shared_with_another_road():
    lines = [[(0, 0), (4000, 0)], [(0, 0), (4000, 0), (10_000, 0)]]
    roads, towns = frames(lines, {"A": (0, 0), "B": (10_000, 0)}, br=["316", "101"], km_inicio=[0, 50], km_fim=[4, 60])
    assert km_at(roads, towns, [1000, 7000]) == pytest.approx([1, 57], abs=0.01)


def test_a_station_is_named_as_an_agency_names_it():
    stations = locate(*highway(), POINT).layers["stations"].set_index("station", drop=False)
    assert stations.index.tolist() == [1, 2, 3, 4]
    assert station_place(stations.loc[1].to_dict()) == "BR-316 (AL), km 4.0, between D and E"


@pytest.mark.parametrize(
    ("fields", "road"),
    [
        ({"Nome": "AL-220"}, "AL-220"),
        ({"highway": "primary", "ref": "16", "name": "Landstrasse"}, "Road 16 (Landstrasse)"),
        ({"highway": "primary", "name": "Landstrasse"}, "Landstrasse"),
        ({}, "Unnamed road"),
    ],
)
def test_a_road_with_no_kilometres_is_measured_from_the_nearest_seat(fields, road):
    seats = {"A": (0, 0), "B": (60_000, 0), "C": (24_000, 8000)}
    result = run([[(0, 0), (60_000, 0)]], seats, {name: [value] for name, value in fields.items()})
    assert station_place(result.layers["stations"].iloc[0]) == f"{road}, between A and B, 10.0 km south-east of C"


def test_the_middle_of_a_boundary_is_no_landmark():
    corners = [(x, y) for y in (-6000, 6000) for x in (-6000, 6000)]
    result = run([[(0, 0), (12_000, 0)]], {n: box(x, y, x + 12_000, y + 12_000) for n, (x, y) in zip("ABCD", corners)})
    stations = result.layers["stations"]
    assert station_place(stations.iloc[0]) == "Unnamed road, between A and B"
    stations.geometry = stations.translate(500)
    assert refreshed(result.layers, stations)[0]["near_km"] is None


def test_the_towns_named_are_near_though_the_region_is_a_far_towns():
    # Each village is cut off at its spur, so the whole trunk is the region of the town at its end.
    spurs = [[(x, 0), (x, 3000)] for x in (100_000, 110_000, 120_000)]
    seats = {"Far": (0, 0), **{f"V{k}": line[1] for k, line in enumerate(spurs)}}
    stations = run([[(0, 0), (120_000, 0)], *spurs], seats, {"no": [1, 0, 0, 0]}, forbidden_field="no").layers[
        "stations"
    ]
    assert sorted(zip(stations.town_b, stations.town_a)) in (
        [("V0", "V1"), ("V1", other), ("V2", "V1")] for other in ("V0", "V2")
    )


@pytest.fixture(scope="module")
def first():
    return locate(*highway(), POINT)


def by_number(result):
    stations = result.layers["stations"]
    return {
        number: (round(shape.x, 3), round(shape.y, 3)) for number, shape in zip(stations.station, stations.geometry)
    }


def test_a_rejected_station_moves_and_the_others_stay(first):
    rejected = first.layers["stations"].geometry[2]
    again = locate(*highway(), POINT, edits=corrections("forbid", rejected), previous=first)
    before, after = by_number(first), by_number(again)
    assert [before[number] == after[number] for number in before] == [True, True, False, True]
    assert again.summary["changes"] == {"kept": 3, "moved": 1, "added": 0, "removed": 0}
    (change,) = again.layers["changes"].itertuples()
    assert (change.station, change.change, change.from_lon) == (3, "moved", first.layers["stations"].lon[2])
    assert change.dist_m == pytest.approx(change.geometry.distance(rejected), rel=0.002)
    assert change.dist_m > 200


def test_a_new_station_takes_a_number_that_was_not_used(first):
    roads, towns = highway()
    earlier = first.layers["stations"].assign(station=[40, 7, 8, 9]).drop(index=1).to_crs(4326)
    again = locate(roads, towns[towns.name != "E"], POINT, previous=earlier)
    assert list(by_number(again)) == [8, 9, 41]
    assert again.layers["changes"][["station", "change"]].values.tolist() == [[40, "removed"], [41, "added"]]


def test_earlier_places_hold_where_the_planner_put_them_and_a_keep_overrides_them():
    earlier = geopandas.GeoDataFrame({"station": ["5", "5", None]}, geometry=[at(900), at(11_000), at(21_000)], crs=UTM)
    again = locate(*highway(), POINT, previous=earlier, edits=corrections("keep", at(27_000)))
    assert [by_number(again)[number][0] - CORNER[0] for number in (5, 6, 7)] == pytest.approx([900, 11_000, 27_000])


def test_an_earlier_plan_must_be_points(first):
    with pytest.raises(InputError, match="no points"):
        locate(*highway(), POINT, previous=first.layers["segments"])
    empty = locate(*highway(), POINT, previous=first.layers["stations"][:0])
    assert empty.summary["changes"] == {"kept": 0, "moved": 0, "added": 4, "removed": 0}


def test_stations_are_followed_farther_between_the_same_towns():
    old = {"lon": -47.0, "lat": -22.0, "road_name": "SP 008", "town_a": "A", "town_b": "B"}
    new = {"lon": -47.1, "lat": -22.0, "road_name": "SP 008", "town_a": "B", "town_b": "A"}
    assert match_stations([old], [new]) == [(0, 0, pytest.approx(10_310, abs=10))]
    assert match_stations([old], [{**new, "town_a": "C"}]) == match_stations([old], []) == []


def test_an_audited_plan_has_the_same_stations(first):
    stations = first.layers["stations"].assign(station=[9, 8, 7, 6], site=[9, 8, 7, 6])
    again = audit(*highway(), stations, POINT).layers["stations"][::-1].reset_index(drop=True)
    assert again.to_wkt().to_dict() == stations.to_wkt().to_dict()


def refreshed(layers, stations, options=POINT):
    plan = [layer_from_frame(layers[name], name) for name in ("segments", "municipalities")]
    layer = layer_from_frame(stations, "stations")
    fields = StationFields(*plan, options, transform)
    table = fields.refresh(layer)
    again = fields.refresh(replace(layer, fields={name: column.values for name, column in table.columns.items()}))
    assert (again.rows(), list(table.columns)) == (table.rows(), list(layer.fields))
    return table.rows()


def test_stations_that_were_not_touched_keep_every_field(first):
    assert refreshed(first.layers, first.layers["stations"]) == first._result.tables["stations"].rows()


@pytest.mark.parametrize("has_km_columns", [True, False])
def test_a_moved_station_has_the_fields_of_one_planned_there(has_km_columns):
    roads, towns = highway((1,), km=["w", "x", "y", "z"], counter=[1, 2, 3, 4])
    plan = locate(roads, towns, POINT, existing=geopandas.GeoDataFrame(geometry=[at(15_000)], crs=UTM))
    stations = plan.layers["stations"].assign(note="mine")
    stations.geometry = [at(12_000), *stations.geometry[1:]]
    layers = {
        **plan.layers,
        "segments": plan.layers["segments"].drop(columns=[] if has_km_columns else ["km_a", "km_b"]),
    }
    moved, *others = refreshed(layers, stations)
    there = locate(roads, towns, POINT, edits=corrections("keep", at(12_000)))._result.tables["stations"].rows()
    (expected,) = (row for row in there if row["km_1"] == "x")
    blank = {name: None for name in ("rollout", "coverage", "trips_seen") if name in expected}
    assert moved == pytest.approx({**expected, **blank, "station": 1, "site": 1, "note": "mine"}, abs=1e-3)
    assert (moved["km"], moved["counter"], moved["lon"]) == (pytest.approx(112, abs=0.01), 2, expected["lon"])
    assert [(row["coverage"], row["km"]) for row in others] == [(None, km) for km in stations.km[1:]]


def test_a_copy_gets_a_new_number_and_a_station_off_the_roads_has_none(first):
    stations = first.layers["stations"].iloc[[1, 0, 1, 2, 3]].reset_index(drop=True)
    stations.geometry = [at(2000, 5000), *stations.geometry[1:4], None]
    copy, *rows, lost = refreshed(first.layers, stations)
    assert [row["station"] for row in (copy, *rows, lost)] == [5, 1, 2, 3, 4]
    assert [copy[name] for name in ("seg_id", "road_name", "km", "town_a", "br", "near_town")] == [None] * 5 + ["A"]
    assert copy["lat"] > rows[1]["lat"] + 0.04
    assert (lost["lon"], lost["seg_id"]) == (None, None)


def test_a_station_moved_in_a_plan_of_format_1(root):
    path = root / "tests" / "data" / "plan-format-1.gpkg"
    layers = {name: geopandas.read_file(path, layer=name) for name in ("segments", "municipalities", "stations")}
    stations = layers["stations"]
    before = refreshed(layers, stations)
    assert [(row["lon"], row["coverage"]) for row in before] == list(zip(stations.lon, stations.coverage))
    stations.geometry = [stations.geometry.iloc[-1], *stations.geometry[1:-1], stations.geometry[0]]
    after = refreshed(layers, stations)
    for name in ("seg_id", "lon", "lat", "near_town", "road_name", "road_fid"):
        assert (after[0][name], after[-1][name]) == (before[-1][name], before[0][name])
    assert [row["station"] for row in after] == stations.station.tolist()
