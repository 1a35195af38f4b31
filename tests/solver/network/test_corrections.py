"""Each of the planner's corrections, through the API and the command line."""

import geopandas
import numpy as np
import pytest
from layouts import CORNER, UTM, frames
from shapely import wkt
from shapely.geometry import LineString, Point

from traffic_counters import InputError, Options, locate

FAR = {"A": (0, 0), "B": (30_000, 0)}
DIRECT = [(0, 0), (30_000, 0)]
NORTH = [(0, 8000), (0, 15_000), (30_000, 15_000), (30_000, 0)]


def edits(*rows):
    """Each row is an action, its places in metres, and for an entrance the town."""
    shapes = [(Point if len(xy) == 1 else LineString)(np.squeeze(np.array(xy) + CORNER)) for _, xy, *_ in rows]
    columns = {"action": [row[0] for row in rows], "town": [row[2] if len(row) > 2 else None for row in rows]}
    return geopandas.GeoDataFrame(columns, geometry=shapes, crs=UTM)


def run(lines, seats, *rows, **options):
    return locate(*frames(lines, seats), Options(**options), edits=edits(*rows).to_crs(4326) if rows else None)


def figures(result):
    assert "edit_unmatched" not in result.summary["problems"]
    return result.summary["counters"], result.summary["pairs_unreachable"]


def places(result):
    return np.array([spot.coords[0] for spot in result.layers["stations"].geometry]) - CORNER


def test_a_rejected_site_moves_along_its_road():
    (spot,) = places(run([DIRECT], FAR))
    result = run([DIRECT], FAR, ("forbid", [spot]))
    assert figures(result) == (1, 0) and result.summary["pairs_separated"] == 1
    assert np.hypot(*(places(result)[0] - spot)) > 200
    segments = result.layers["segments"]
    assert segments[segments["forbidden"] == 1]["length_m"].sum() == pytest.approx(400, abs=5)


def test_a_kept_station_stands_where_it_was_put_and_counts_as_new():
    result = run([DIRECT, [(9000, 0), (9000, 9000)]], FAR, ("keep", [(4000, 20)]), ("keep", [(9000, 5000)]))
    assert figures(result) == (2, 0) and result.summary["optimal"]
    assert np.sort(places(result), axis=0) == pytest.approx(np.array([(4000, 0), (9000, 5000)]), abs=1)


def test_keeping_wins_over_rejecting():
    result = run([DIRECT], FAR, ("forbid", [(4000, 0)]), ("keep", [(4050, 0)]))
    assert places(result) == pytest.approx(np.array([(4050, 0)]), abs=1)


@pytest.mark.parametrize("line", [[(10, 8020), (5000, 30)], [(0, 7990), (20, 10)], [(-400, 300), (0, 8000)]])
def test_connect_joins_a_road_to_a_road_or_a_town(line):
    assert figures(run([DIRECT, NORTH], FAR)) == (1, 0)
    result = run([[(-2000, 0), *DIRECT], NORTH, [(0, 0), (9000, -3000), (30_000, 0)]], FAR, ("connect", line))
    assert figures(result) == (2 if line[1][0] == 5000 else 3, 0)


def test_connect_joins_two_towns_even_if_one_has_no_road():
    result = run([[(500, 0), (30_000, 0)]], {**FAR, "C": (0, 20_000)}, ("connect", [(0, 0), (0, 20_000)]))
    assert (*figures(result), result.summary["left_out"]) == (2, 0, [])


def test_connect_finds_both_sides_of_a_narrow_gap():
    lines = [[(0, 0), (15_000, 0)], [(15_030, 0), (30_000, 0)]]
    assert figures(run(lines, FAR, ("connect", [(14_990, 5), (15_010, 5)]), gaps="open")) == (1, 0)


@pytest.mark.parametrize("town", ["A", "a"])
def test_entrance_gives_a_road_to_a_town(town):
    result = run([DIRECT, NORTH], FAR, ("entrance", [(15, 8010)], town))
    assert figures(result) == (2, 0)
    assert "correction" in set(result.layers["entrances"]["basis"])


def test_entrance_attaches_a_town_that_was_left_out():
    result = run([DIRECT], {**FAR, "C": (15_000, 9000)}, ("entrance", [(15_000, 0)], "C"))
    assert (*figures(result), result.summary["left_out"]) == (2, 0, [])


@pytest.mark.parametrize("gap", [6, 60, 800])
def test_disconnect_reopens_a_gap(gap):
    lines = [[(0, 0), (15_000, 0)], [(15_000 + gap, 0), (30_000, 0)]]
    assert figures(run(lines, FAR)) == (1, 0)
    assert figures(run(lines, FAR, ("disconnect", [(15_000 + gap / 2, 10)]))) == (0, 1)


@pytest.mark.parametrize("split", [False, True])
def test_disconnect_makes_a_crossing_a_bridge(split):
    across = (
        [[(15_000, -9000), (15_000, 0)], [(15_000, 0), (15_000, 9000)]]
        if split
        else [[(15_000, -9000), (15_000, 9000)]]
    )
    seats = {**FAR, "C": (15_000, 9000), "D": (15_000, -9000)}
    assert figures(run([DIRECT, *across], seats, ("disconnect", [(15_020, 20)]))) == (2, 4)


@pytest.mark.parametrize("end", [(1000, 0), (0, 2000)])
def test_disconnect_undoes_an_entrance_even_the_nearest(end):
    lines = [[(1000, 0), (30_000, 0)], [(0, 2000), *NORTH]]
    assert figures(run(lines, FAR)) == (2, 0)
    assert figures(run(lines, FAR, ("disconnect", [end]))) == (1, 0)


@pytest.mark.parametrize(
    ("row", "entrances", "gaps"),
    [
        (("disconnect", [(0, 2000)]), 0, 1),
        (("disconnect", [(0, 2000)], "A"), 0, 1),
        (("disconnect", [(0, 1995)]), 0, 1),
        (("disconnect", [(-20, 2000)]), 1, 0),
        (("disconnect", [(-30, 2005)]), 1, 0),
    ],
)
def test_disconnect_undoes_only_the_nearer_of_an_entrance_and_a_gap(row, entrances, gaps):
    """A road ends 2 km from A, and 40 m from another road."""
    lines = [DIRECT, [(0, 2000), (15_000, 9000), (30_000, 0)], [(-40, 9000), (-40, 0), (0, 0)]]

    def joints(result):
        found = result.layers["entrances"]
        at_the_end = found[(found["name"] == "A") & (found["dist_m"].round(-1) == 2000)]
        return len(at_the_end), int(result.layers["segments"]["link"].sum())

    assert joints(run(lines, FAR)) == (1, 1)
    result = run(lines, FAR, row)
    assert joints(result) == (entrances, gaps) and result.summary["edits"] == 1


def test_disconnect_at_the_end_of_a_gap_opens_it_where_there_is_no_entrance():
    lines = [[(0, 0), (15_000, 0)], [(15_060, 0), (30_000, 0)]]
    assert figures(run(lines, FAR, ("disconnect", [(15_000, 0)]))) == (0, 1)


@pytest.mark.parametrize(("gaps", "before", "after"), [("open", 1, 2), ("auto", 2, 1)])
def test_a_problems_fix_is_a_correction(gaps, before, after):
    layers = frames([DIRECT, [(0, 0), (0, 9000), (15_000, 9000)], [(15_090, 9000), (30_000, 9000), (30_000, 0)]], FAR)
    first = locate(*layers, Options(gaps=gaps))
    problem = first.layers["problems"].iloc[0]
    fix = geopandas.GeoDataFrame({"action": [problem["fix"]]}, geometry=[wkt.loads(problem["fix_wkt"])], crs=UTM)
    second = locate(*layers, Options(gaps=gaps), edits=fix)
    assert (figures(first)[0], figures(second)[0]) == (before, after)
    assert not {"gap_open", "gap_assumed"} & set(second.summary["problems"])


def test_a_correction_that_matches_nothing_is_reported():
    nowhere = [(15_000, 5000)]
    rows = [(action, nowhere) for action in ("forbid", "keep", "disconnect")]
    rows += [("connect", [*nowhere, (15_000, 0)]), ("entrance", nowhere, "A"), ("entrance", [(9000, 0)], "Z")]
    result = run([DIRECT], FAR, *rows, ("disconnect", [(9000, 0)]))
    assert (result.summary["counters"], result.summary["problems"]["edit_unmatched"]) == (1, 7)
    assert set(result.layers["edit_points"]["status"]) == {"unmatched"}
    assert "not applied: 7" in str(result)


@pytest.mark.parametrize(
    ("row", "cause"),
    [(("erase", [(0, 0)]), '"erase"'), (("connect", [(0, 0)]), "needs a line"), (("keep", DIRECT), "needs a point")],
)
def test_a_malformed_correction_names_its_feature(row, cause):
    with pytest.raises(InputError, match=f"feature 0.*{cause}"):
        run([DIRECT], FAR, row)


def test_the_command_takes_corrections_from_a_file_or_a_plan(command, tmp_path):
    files = [tmp_path / f"{name}.geojson" for name in ("roads", "towns", "edits")]
    rows = ("Connect", [(0, 8000), (0, 0)]), ("forbid", [(15_000, 0)])
    for frame, file in zip((*frames([DIRECT, NORTH], FAR), edits(*rows)), files):
        frame.to_file(file, driver="GeoJSON")
    plan = tmp_path / "plan.gpkg"
    first = command("locate", *files[:2], "--edits", files[2], "-o", plan)
    again = command("locate", *files[:2], "--edits", plan, "--previous", plan)
    assert (first["counters"], first["edits"], again["counters"], again["edits"]) == (2, 2, 2, 2)
    assert again["changes"]["kept"] == 2
    assert command("audit", *files[:2], plan, "--edits", plan)["coverage"] == 1
    assert "is an input" in command("locate", *files[:2], "--edits", plan, "-o", plan, fails=True)
