"""Stations through several rounds of planning: their numbers, the mark "installed", and the planner's fields."""

import geopandas
import pandas
import pytest
from layouts import CORNER, UTM, frames
from shapely.geometry import Point

from traffic_counters import estimate, locate

SEATS = {name: (0, -10_000 * k) for k, name in enumerate("ABCDEFG")}
ROADS = [[(0, -10_000 * k), (0, -10_000 * (k + 1))] for k in range(6)]


def numbers(result, layer="stations"):
    return sorted(result.layers[layer]["station"])


def test_numbers_continue_over_three_rounds(command, tmp_path):
    files = [tmp_path / "roads.gpkg", tmp_path / "towns.gpkg"]
    for frame, file in zip(frames(ROADS, SEATS), files):
        frame.to_file(file)
    existing = []
    for turn, expected in enumerate(([1, 2], [3, 4], [5, 6])):
        plan = tmp_path / f"plan{turn}.gpkg"
        summary = command("locate", *files, "--budget", 2, "-o", plan, "--export", tmp_path / f"{turn}.csv", *existing)
        assert sorted(geopandas.read_file(plan, layer="stations")["station"]) == expected
        existing = ["--existing", plan]
    assert summary["coverage"] == 1
    assert sorted(geopandas.read_file(plan, layer="existing")["station"]) == [1, 2, 3, 4]
    command("locate", *files, "--budget", 1, "--existing", tmp_path / "1.csv", "-o", tmp_path / "from_csv.gpkg")
    assert list(geopandas.read_file(tmp_path / "from_csv.gpkg", layer="stations")["station"]) == [5]


def test_only_marked_stations_exist_and_the_others_keep_their_numbers():
    layers = frames(ROADS, SEATS)
    stations = locate(*layers).layers["stations"]
    stations["installed"] = stations["station"].isin([2, 3]).astype(int)
    afresh = locate(*layers, existing=stations)
    assert (numbers(afresh, "existing"), numbers(afresh)) == ([2, 3], [7, 8, 9, 10])
    assert afresh.summary["not_installed"] == [1, 4, 5, 6] and "not marked as installed: 1, 4, 5, 6" in str(afresh)
    again = locate(*layers, existing=stations, previous=stations)
    assert numbers(again) == [1, 4, 5, 6]
    assert again.summary["changes"] == {"kept": 4, "moved": 0, "added": 0, "removed": 0}
    # Without `existing`, they are planned again, and those that stay are still installed.
    assert list(locate(*layers, previous=stations).layers["stations"]["installed"]) == [0, 1, 1, 0, 0, 0]


def test_an_earlier_station_gives_up_the_number_of_an_installed_one():
    layers = frames(ROADS, SEATS)
    stations = locate(*layers).layers["stations"]
    installed = stations[stations["station"] == 6].assign(station=1, installed=1)
    assert numbers(locate(*layers, existing=installed, previous=stations)) == [2, 3, 4, 5, 7]


def test_a_road_field_named_installed_keeps_its_name_and_marks_nothing():
    layers = frames(ROADS, SEATS, installed=[1, 0, 0, 0, 0, 0])
    stations = locate(*layers).layers["stations"]
    assert (list(stations["installed"]), set(stations["installed_1"])) == ([1, 0, 0, 0, 0, 0], {0})
    assert locate(*layers, existing=stations).summary["counters"] == 0


def test_a_planners_field_named_installed_follows_under_its_name():
    layers = frames(ROADS, SEATS)
    stations = locate(*layers).layers["stations"].assign(installed="2026-03-01")
    for _ in range(2):
        stations = locate(*layers, previous=stations).layers["stations"]
        assert stations.filter(like="installed").drop_duplicates().values.tolist() == [["2026-03-01", 0]]


def test_an_estimate_rests_on_the_installed_stations_under_their_numbers():
    layers = frames(ROADS, SEATS, aadt=[7] * 6)
    stations = locate(*layers).layers["stations"].assign(installed=[0, 1, 1, 0, 1, 1], volume=range(1000, 7000, 1000))
    result = estimate(layers[0], layers[1].assign(population=9000), stations)
    counts = result.layers["counts"]
    assert dict(zip(counts["site"].astype(int), counts["volume"])) == {2: 2000, 3: 3000, 5: 5000, 6: 6000}
    assert result.summary["not_installed"] == [1, 4]


@pytest.mark.parametrize("ending", ["", ".shp"])
def test_added_fields_follow_the_stations_that_stay(ending, tmp_path):
    layers = frames(ROADS, SEATS, surface_kind=["paved"] * 6)
    first = locate(*layers)
    previous = first.layers["stations"].copy()
    if ending:
        first.save(tmp_path / "stations.shp")
        previous = geopandas.read_file(tmp_path / "stations.shp")
    previous["owner"], previous["lanes"] = [f"<{k}>" for k in previous["station"]], previous["station"] * 2
    rejected = geopandas.GeoDataFrame({"action": ["forbid"]}, geometry=[Point(CORNER[0], CORNER[1] - 15_000)], crs=UTM)
    second = locate(*layers, previous=previous, edits=rejected)
    stations = second.layers["stations"].set_index("station")
    assert (second.summary["added_fields"], second.summary["values_left_behind"]) == (["owner", "lanes"], [2])
    assert "were not copied: 2." in str(second)
    assert pandas.isna(stations.loc[2, ["owner", "lanes"]]).all()
    assert stations.drop(2)[["owner", "lanes"]].values.tolist() == [[f"<{k}>", 2 * k] for k in (1, 3, 4, 5, 6)]
    assert "added_fields" not in locate(*layers, previous=first).summary
