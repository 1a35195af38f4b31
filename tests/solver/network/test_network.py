"""From map to graph: each kind of fault, and changes to a layer that must not change the count."""

from functools import partial

import layouts
import numpy as np
import pytest
from geometry_check import still_touching
from layouts import CASES, UTM, frames, random_map, spokes, write_case
from shapely.geometry import MultiPoint, Point, box

from traffic_counters import Control, InputError, Options, check_network, locate
from traffic_counters.solver import limits
from traffic_counters.solver.errors import Cancelled

ENDS = {"A": (0, 0), "B": (4000, 0)}
STRAIGHT = [(0, 0), (4000, 0)]
# Whole towns and safe gaps would cover up for a repair that failed, so they are off here.
BARE = {"towns": "point", "gaps": "open"}
run, answer = partial(layouts.run, **BARE), partial(layouts.answer, **BARE)


@pytest.mark.parametrize("case", CASES, ids=lambda case: case["name"])
def test_shared_layouts(case, command, tmp_path):
    options = [word for name, value in {**BARE, **case.get("options", {})}.items() for word in (f"--{name}", value)]
    summary = command("locate", *write_case(case, tmp_path), "-o", tmp_path / "plan.gpkg", *options)
    assert {key: summary[key] for key in case["expect"]} == case["expect"]
    assert summary["optimal"]


def shuffled(lines, rng):
    return [lines[index] for index in rng.permutation(len(lines))]


def reversed_(lines, rng):
    return [line[::-1] if rng.random() < 0.5 else line for line in lines]


def split(lines, rng):
    pieces = []
    for line in lines:
        at = rng.integers(len(line) - 1)
        cut = line[at] + rng.uniform(0.1, 0.9) * (line[at + 1] - line[at])
        pieces += [np.vstack([line[: at + 1], cut]), np.vstack([cut, line[at + 1 :]])]
    return pieces


def duplicated(lines, rng):
    return lines + reversed_(lines[::2], rng) + split(lines[::3], rng)[::2]


def ends_moved(lines, rng, most=2.5):
    moved = [line.copy() for line in lines]
    for line in moved:
        line[[0, -1]] += rng.uniform(-most, most, (2, 2))
    return moved


def everything(lines, rng):
    return shuffled(reversed_(ends_moved(split(lines, rng) * 2, rng, 1.7), rng), rng)


@pytest.mark.parametrize("change", [shuffled, reversed_, split, duplicated, ends_moved, everything])
@pytest.mark.parametrize("crossings", ["join", "bridge"])
def test_the_number_of_counters_survives(change, crossings):
    for seed in range(12):
        lines, seats = random_map(seed)
        changed = change(lines, np.random.default_rng(seed))
        assert answer(changed, seats, crossings=crossings) == answer(lines, seats, crossings=crossings), seed


@pytest.mark.parametrize(
    "crs", ["EPSG:4326", "EPSG:3857", "EPSG:5880", "+proj=utm +zone=23 +south +ellps=GRS80 +units=us-ft"]
)
def test_the_number_of_counters_survives_reprojection(crs):
    for seed in range(5):
        lines, seats = random_map(seed)
        roads, towns = frames(ends_moved(lines, np.random.default_rng(seed)), seats)
        assert locate(roads.to_crs(crs), towns, Options(**BARE)).summary["counters"] == answer(lines, seats)[0]
        whole = locate(roads, towns).summary["counters"]
        assert locate(roads.to_crs(crs), towns).summary["counters"] == whole


@pytest.mark.parametrize("crossings", ["join", "bridge"])
def test_plans_hold_on_the_geometry(crossings):
    for seed in range(10):
        lines, seats = random_map(seed)
        roads, towns = frames(duplicated(lines, np.random.default_rng(seed)), seats)
        layers = locate(roads, towns, Options(crossings=crossings, **BARE)).layers
        rest = layers["municipalities"], UTM, crossings == "bridge"
        assert still_touching(roads, layers["stations"], *rest) == []
        assert still_touching(roads, layers["stations"][1:], *rest) != []


@pytest.mark.parametrize("crs", ["EPSG:4326", "EPSG:3857"])
@pytest.mark.parametrize("latitude", [0, 35, 68])
@pytest.mark.parametrize(("gap", "unreachable"), [(9.7, False), (10.3, True)])
def test_distances_stay_true_across_a_continent(crs, latitude, gap, unreachable):
    import geopandas
    from pyproj import Geod
    from shapely.geometry import LineString

    start, (x, y, _) = (20, latitude), Geod(ellps="WGS84").fwd(20, latitude, 90, gap)
    lines = [
        [(19.9, latitude), start],
        [(x, y), (20.1, y)],
        [(-10, -30), (-10.1, -30)],
        [(60, 72), (60.1, 72)],
    ]
    roads = geopandas.GeoDataFrame(geometry=list(map(LineString, lines)), crs=4326).to_crs(crs)
    towns = geopandas.GeoDataFrame(geometry=[Point(19.9, latitude), Point(20.1, y)], crs=4326)
    assert locate(roads, towns, Options(**BARE)).summary["pairs_unreachable"] == unreachable


def test_a_side_road_meets_a_very_long_straight_piece():
    seats = {"A": (-200_000, 0), "B": (200_000, 0), "C": (0, 2000)}
    assert answer([[seats["A"], seats["B"]], [(0, 0), (0, 2000)]], seats) == (2, 0, 0)


@pytest.mark.parametrize("miss", [0, 1, -1])
def test_a_short_real_road_is_not_swallowed(miss):
    """Two loops, each with a town, and a 7 m link between them that is the one cheap cut."""
    loops = [
        [(x + far / 50, -500), (x, 0), (x + far / 50, 500), (x + far, 0), (x + far / 50, -500)]
        for x, far in ((0, -2000), (7, 2000))
    ]
    assert answer([*loops, [(miss, 0), (7 - miss, 0)]], {"A": (-2000, 0), "B": (2007, 0)}) == (1, 0, 0)


@pytest.mark.parametrize("lines", [[[(0, 0), (8, 0)]], [[(0, 0), (4, 0)], [(4, 0), (8, 0)]]])
def test_two_towns_at_the_ends_of_a_short_road_stay_apart(lines):
    assert answer(lines, {"A": (0, 0), "B": (8, 0)}) == (1, 0, 0)


@pytest.mark.parametrize("dash", [8, 5])
def test_snapping_does_not_creep_along_a_chain(dash):
    chain = [[(x, 0), (x + dash, 0)] for x in range(0, 200, 8)]
    assert answer(chain, {"A": (0, 0), "B": (100, 0), "C": (197, 0)}) == (2, 0, 0)


def test_close_ends_in_a_row_are_linked_but_not_made_one():
    comb = [[(x, 0), (x + 40 * (x - 32), 2000)] for x in range(0, 72, 8)]
    result = run(comb, {"A": comb[0][1], "B": comb[-1][1]})
    assert (result.summary["counters"], result.summary["pairs_unreachable"]) == (1, 0)
    assert result.layers["segments"].geometry.length.max() < np.hypot(1280, 2000) + 15


def test_a_densely_drawn_road_and_its_resampled_copy_count_once():
    copies = [[(x, 0) for x in np.arange(0, 60.01, step)] for step in (0.2, 0.3)]
    assert answer(copies, {"A": (0, 0), "B": (30, 0), "C": (60, 0)}) == (2, 0, 0)


@pytest.mark.parametrize("crossings", ["join", "bridge"])
def test_a_shared_stretch_with_no_shared_vertex_counts_once(crossings):
    assert answer([[(0, 0), (3000, 0)], [(1000, 0), (2200, 0), (4000, 0)]], ENDS, crossings=crossings) == (
        1,
        0,
        0,
    )
    assert answer([STRAIGHT, [(-500, 0), (4500, 0)]], ENDS, crossings=crossings) == (1, 0, 0)


@pytest.mark.parametrize("back_to", [(0, 0), (1500, 0), (-500, 0)])
def test_a_line_that_doubles_back_counts_once(back_to):
    assert answer([[*STRAIGHT, back_to]], {**ENDS, "C": (2000, 0)}) == (2, 0, 0)


def test_a_gap_of_exactly_the_snap_distance_closes():
    assert answer([[(0, 0), (2000, 0)], [(2010, 0), (4000, 0)]], ENDS) == (1, 0, 0)


def test_two_carriageways_each_get_a_counter():
    assert answer([STRAIGHT, [(0, 0), (100, 8), (3900, 8), (4000, 0)]], ENDS) == (2, 0, 0)


@pytest.mark.parametrize("crossings", ["join", "bridge"])
def test_two_roads_that_meet_just_short_of_a_third_join_it(crossings):
    fork = [[(2000, 3), (1000, 2000)], [(2000, 3), (3000, 2000)]]
    assert answer([STRAIGHT, *fork], {**ENDS, "C": (1000, 2000)}, crossings=crossings) == (2, 0, 0)


def test_a_road_cut_in_two_beside_a_bridge_does_not_join_it():
    over = [[(2000, -2000), (2000, 4)], [(2000, 4), (2000, 2000)]]
    assert answer([STRAIGHT, *over], {**ENDS, "C": (2000, 2000), "D": (2000, -2000)}, crossings="bridge") == (
        2,
        4,
        0,
    )


def test_marked_bridges_cross_while_other_crossings_join():
    lines = [STRAIGHT, [(1000, -900), (1000, 900)], [(3000, -900), (3000, 900)]]
    seats = {**ENDS, "C": (1000, 900), "D": (1000, -900), "E": (3000, 900)}
    result = run(lines, seats, {"Ponte": ["no", "yes", None]}, bridge_field="ponte")
    assert (result.summary["counters"], result.summary["pairs_unreachable"]) == (3, 6)
    assert result.layers["stations"].distance(frames([STRAIGHT], {})[0].geometry[0]).max() > 25


def test_a_town_beside_a_junction_stands_on_it():
    seats = {"T": (3, 0.5), **{f"S{k}": end for k, end in enumerate(spokes(4))}}
    result = run([[(0, 0), end] for end in spokes(4)], seats)
    assert result.summary["counters"] == 4
    assert result.layers["segments"]["length_m"].min() > 1000


def test_roads_inside_a_built_up_area_belong_to_the_town():
    lines = [[(0, 0), (500, 0)], [(500, 0), (2000, 900), (4000, 0)], [(500, 0), (2000, -900), (4000, 0)]]
    area = box(-100, -800, 900, 800)
    result = run(lines, {"A": area, "B": (4000, 0)})
    assert result.summary["counters"] == 2
    assert not result.layers["stations"].within(frames([], {"A": area})[1].geometry[0]).any()
    assert set(result.layers["segments"]["in_town"].dropna()) == {"A"}


def test_overlapping_and_touching_towns_still_get_a_counter():
    assert answer([STRAIGHT], {"A": (0, 0), "B": (1500, 0), "C": (4000, 0)}, town_radius=2000) == (2, 0, 0)
    assert answer([STRAIGHT], {"A": box(-9, -99, 2000, 99), "B": box(2000, -99, 4009, 99)}) == (1, 0, 0)


def test_a_polygon_with_no_road_is_attached_from_its_edge():
    towns = run([STRAIGHT], {"A": (0, 0), "B": box(3000, 400, 4000, 20_000)}).layers["municipalities"]
    assert towns["dist_m"].tolist() == pytest.approx([0, 400], abs=1)


def test_polygons_that_tile_the_map_are_boundaries():
    tiles = {f"{x}{y}": box(2000 * x, 2000 * y, 2000 * x + 2000, 2000 * y + 2000) for x in range(3) for y in range(3)}
    rows = [[(0, 1000 + 2000 * y), (6000, 1000 + 2000 * y)] for y in range(3)]
    summary = run(rows, tiles).summary
    assert (summary["boundaries"], summary["counters"]) == (True, 6)


def test_every_part_of_a_multi_point_is_the_town():
    assert answer([STRAIGHT], {"A": MultiPoint([(0, 0), (4000, 0)]), "B": (2000, 0)}) == (2, 0, 0)


def test_a_town_keeps_its_access_road_when_a_gap_cuts_that_off():
    result = run([[(0, 0), (9000, 0)], [(4000, 40), (4000, 1500)]], {"A": (0, 0), "B": (4000, 1500)})
    assert result.summary["pairs_unreachable"] == 1
    assert result.layers["problems"]["kind"][0] == "gap_open"


def test_doubts_are_ranked_and_no_municipality_vanishes():
    lines = [
        STRAIGHT,
        STRAIGHT[::-1],
        [(100, 0), (2000, 1500), (3900, 45)],
        [(500, 3), (500, -700)],
        [(0, 9000), (50, 9000)],
    ]
    roads, towns = frames(
        lines, {**ENDS, "Twin": (4000, 0), "Far": (0, 90_000), "Hill": (1000, -3000), "a": (0, 70_000)}
    )
    for result in (job(roads, towns, Options(**BARE)) for job in (locate, check_network)):
        kinds = result.layers["problems"]["kind"].tolist()
        assert kinds[:2] == ["gap_open", "same_spot"]
        assert set(kinds[2:]) - {"poor_site"} == {
            "left_out",
            "attached_far",
            "repeated_name",
            "island",
            "gap_closed",
            "duplicate",
        }
        assert result.summary["left_out"] == ["Far", "a"]
        assert len(result.layers["municipalities"]) == 6


def test_several_layers_with_their_own_crs_and_fields():
    federal, towns = frames([STRAIGHT], {**ENDS, "C": (2000, 2000)}, br=["101"])
    state = frames([[(2000, 2), (2000, 2000)], [(0, 0), (2000, 2000)]], {}, situação=["PAV", "Planejada"])[0]
    result = locate([federal, state.to_crs(4674)], towns, Options(exclude=["SITUACAO=planejada"]))
    assert (result.summary["counters"], result.summary["pairs_unreachable"]) == (2, 0)
    segments = result.layers["segments"]
    assert (segments.crs, set(segments["situação"].dropna()), set(segments["br"].dropna())) == (
        federal.crs,
        {"PAV"},
        {"101"},
    )


def test_layers_that_cannot_meet_say_why():
    roads, towns = frames([STRAIGHT], ENDS)
    degrees = towns.to_crs(4326)
    faults = {
        "swapped": degrees.set_geometry([Point(seat.y, seat.x) for seat in degrees.geometry], crs=4326),
        "far from the roads": towns.set_geometry(towns.translate(0, 900_000)),
        "Fewer than two.*Too far: B": frames([], {"A": (0, 0), "B": (0, 9000)})[1],
        "do not fit its CRS": towns.set_crs(4326, allow_override=True),
        "no features": towns[:0],
        "no points or polygons": roads,
    }
    for message, faulty in faults.items():
        with pytest.raises(InputError, match=message):
            locate(roads, faulty)
    with pytest.raises(InputError, match="no lines"):
        locate(towns, towns)


@pytest.mark.parametrize("limit", ["VERTICES", "MUNICIPALITIES", "SEGMENTS"])
def test_input_past_a_limit_is_refused(limit, monkeypatch):
    monkeypatch.setattr(limits, limit, {"VERTICES": 50, "MUNICIPALITIES": 3, "SEGMENTS": 1}[limit])
    with pytest.raises(InputError, match="limit"):
        run(*random_map(0))


def test_building_reports_progress_and_can_be_cancelled():
    seen = []

    def listen(progress):
        seen.append(progress.fraction)
        if progress.fraction >= 0.2:
            control.cancel()

    control = Control(listen)
    with pytest.raises(Cancelled):
        locate(*frames(*random_map(0)), control=control)
    assert seen == [0.05, 0.1, 0.2]
