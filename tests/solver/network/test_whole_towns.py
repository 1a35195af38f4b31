"""What a municipality owns: its entrances, its centre and its built-up streets."""

import pytest
from layouts import answer, frames, grid, run, spokes
from shapely.geometry import box

from traffic_counters import audit, locate

FAR = {"A": (0, 0), "B": (30_000, 0)}
DIRECT = [(0, 0), (30_000, 0)]


def second_way(start):
    """Another road from B, which ends this many metres north of A."""
    return [(0, start), (0, 15_000), (30_000, 15_000), (30_000, 0)]


@pytest.mark.parametrize(("start", "counters"), [(900, 2), (2900, 2), (3100, 1)])
def test_a_road_that_ends_near_a_seat_leads_into_the_town(start, counters):
    assert answer([DIRECT, second_way(start)], FAR) == (counters, 0, 0)
    assert answer([DIRECT, second_way(start)], FAR, towns="point", gaps="open") == (1, 0, 0)


ROUND = [(0, 15_000), (30_000, 15_000), (30_000, 0)]
BLUNT = {
    "a hook": [[(3, 1502), (3, 1499), (0, 1499), (0, 1504), *ROUND]],
    "a roundabout": [second_way(1500), [(0, 1500), (40, 1460), (0, 1420), (-40, 1460), (0, 1500)]],
    "carriageways that close up": [[(0, 1500), (-15, 1600), (-15, 9000), *ROUND], [(0, 1500), (15, 1600), (0, 15_000)]],
    "carriageways with a turning place": [second_way(1500), [(0, 1500), (30, 1500)], [(30, 1500), (0, 15_000)]],
}


@pytest.mark.parametrize("lines", BLUNT.values(), ids=BLUNT)
def test_a_road_may_end_without_a_bare_end(lines):
    assert answer([DIRECT, *lines], FAR) == (2, 0, 0)


def test_a_road_that_only_turns_near_a_town_does_not_enter_it():
    turning = [[(30_000, 0), (30_000, 1500), (0, 1500)], second_way(1500)]
    assert answer([DIRECT, *turning], FAR) == (1, 0, 0)


def test_the_entrance_distance_sets_the_reach():
    assert answer([DIRECT, second_way(3900)], FAR, entrance_distance=4000) == (2, 0, 0)
    assert answer([DIRECT, second_way(900)], FAR, entrance_distance=0) == (1, 0, 0)


@pytest.mark.parametrize(("people", "counters"), [(20_000, 1), (900_000, 2)])
def test_a_large_city_reaches_farther(people, counters):
    roads, towns = frames([DIRECT, second_way(7000)], FAR)
    assert locate(roads, towns.assign(populacao=[people, 5000])).summary["counters"] == counters


def test_a_wide_outline_reaches_farther():
    assert answer([DIRECT, second_way(7000)], {**FAR, "A": box(-6000, -6000, 6000, 6000)}) == (2, 0, 0)
    assert answer([DIRECT, second_way(9000)], {**FAR, "A": box(-6000, -6000, 6000, 6000)}) == (1, 0, 0)


@pytest.mark.parametrize(
    ("words", "counters"), [("A Perímetro Urbano (B)", 2), ("A", 2), ("Vila Nova (A)", 1), ("B", 1)]
)
def test_a_layer_may_say_where_a_road_ends(words, counters):
    assert answer([DIRECT, second_way(7000)], FAR, {"DescricaoF": [None, words]}) == (counters, 0, 0)


def test_a_town_whose_roads_end_near_it_is_not_left_out():
    result = run([[(2500, 0), (30_000, 0)]], FAR, max_distance=1000)
    assert (result.summary["left_out"], result.summary["counters"]) == ([], 1)


def test_a_town_left_out_is_told_with_its_remedy():
    result = run([DIRECT], {**FAR, "C": (15_000, 9000)})
    assert "1 of 3 (C)" in str(result) and "raise the maximum distance" in str(result)


def test_doubtful_entrances_are_listed_with_their_fix():
    lines = [DIRECT, second_way(2600), [(-5000, 0), (-9000, 0), (-9000, -9000), (30_000, -9000), (30_000, 0)]]
    result = run(lines, FAR)
    problems = result.layers["problems"].set_index("kind")
    assert problems.loc["entrance_doubtful", "fix"] == "disconnect"
    assert problems.loc["entrance_possible", ["fix", "town"]].tolist() == ["entrance", "A"]
    entrances = result.layers["entrances"]
    assert entrances[entrances["doubtful"] == 1]["dist_m"].tolist() == pytest.approx([2600], abs=5)


@pytest.mark.parametrize(("metres", "counters"), [(250, 2), (350, 1)])
def test_a_road_that_passes_through_the_centre_is_the_towns(metres, counters):
    passing = [(-9000, metres), (5000, metres), (5000, 9000), (30_000, 9000), (30_000, 0)]
    assert answer([DIRECT, passing], FAR, gaps="open") == (counters, 0, 0)


def test_a_quarter_is_the_towns_though_no_short_street_leads_to_it():
    quarter = [[(x, y + 900) for x, y in street] for street in grid(100, 2)]
    streets = run([DIRECT, [(0, 0), (0, 700)], *quarter], FAR).layers["segments"]
    assert set(streets[streets["road_fid"] >= 3]["in_town"]) == {"A"}


@pytest.mark.parametrize(("roads", "shown"), [(2, 0), (3, 3)])
def test_radial_roads_that_stop_far_out_hint_at_a_metropolis(roads, shown):
    ring = [(90_000, 0), (90_000, 60_000), (-60_000, 60_000), (-60_000, -60_000), (0, -60_000)]
    radials = [[(0, 60_000), (0, 14_000)], [(-60_000, 0), (-14_000, 0)], [(0, -60_000), (0, -14_000)]]
    summary = run([[(0, 0), (90_000, 0)], ring, *radials[:roads]], {"A": (0, 0), "B": (90_000, 0)}).summary
    assert summary["problems"].get("entrance_possible", 0) == shown


def test_a_crossroads_in_the_centre_is_the_towns():
    """At one point, A would lie on one arm, and two counters would ring it."""
    seats = {"A": (150, 20), **{f"S{k}": end for k, end in enumerate(spokes(4, 9000))}}
    result = run([[(0, 0), end] for end in spokes(4, 9000)], seats)
    assert result.summary["counters"] == 4
    assert result.layers["stations"].distance(result.layers["municipalities"].geometry[0]).min() > 300


@pytest.mark.parametrize("block", [90, 180, 330])
@pytest.mark.parametrize("tagged", [False, True])
def test_a_street_grid_is_the_towns_and_a_sparse_neighbour_has_entrances(block, tagged):
    edge = 4 * block
    streets = [*grid(block, 4), [(0, 0), (block / 3, block / 2)]]
    highways = [[(edge, side * edge), (15_000, side * 5000), (28_500, side * 500)] for side in (1, -1)]
    fields = {"highway": ["residential"] * len(streets) + ["primary"] * 2} if tagged else None
    result = run(streets + highways, {"A": (block / 3, block / 2), "B": (30_000, 0)}, fields)
    segments = result.layers["segments"]
    assert (result.summary["counters"], result.summary["pairs_unreachable"]) == (2, 0)
    assert set(segments[segments["road_fid"] < len(streets)]["in_town"]) == {"A"}


def test_towns_that_touch_keep_a_strip_between_them():
    result = run(grid(100, 10), {"A": (-500, 0), "B": (500, 0)})
    assert (result.summary["counters"], result.summary["pairs_inseparable"]) == (21, 0)
    seats = result.layers["municipalities"].geometry
    assert min(result.layers["stations"].distance(seat).min() for seat in seats) > 300


def test_a_given_radius_wins_over_the_street_pattern():
    segments = run([*grid(100, 10), [(1000, 0), (30_000, 0)]], FAR, town_radius=250).layers["segments"]
    assert segments[segments["in_town"] == "A"].total_bounds[2] - 500_000 == pytest.approx(250, abs=1)


def test_a_cul_de_sac_on_a_street_map_is_no_entrance():
    streets = grid(100, 3)
    lines = [*streets, [(300, 0), (30_000, 0)], second_way(1200)]
    assert answer(lines, FAR, {"highway": ["residential"] * len(streets) + ["primary", "unclassified"]}) == (1, 0, 0)


@pytest.mark.parametrize("closed", [{"highway": "motorway"}, {"tunnel": "yes"}, {"bridge": "viaduct"}])
def test_a_road_that_cannot_be_entered_is_passed_over_while_another_is_near(closed):
    lines = [[(-20_000, 30), (30_000, 30)], [(-900, 1500), (900, 1500), (30_000, 30)]]
    fields = {
        "highway": ["primary"] * 2,
        **{name: [value, "primary" if name == "highway" else None] for name, value in closed.items()},
    }
    seats = {"A": (0, 0), "B": (30_000, 30), "C": (-20_000, 30)}
    result = run(lines, seats, fields)
    assert (result.summary["counters"], result.summary["pairs_unreachable"]) == (2, 0)
    assert sorted(result.layers["stations"]["road_fid"]) == [0, 1]
    assert answer(lines[:1], seats, {name: values[:1] for name, values in fields.items()}) == (2, 0, 0)


@pytest.mark.parametrize(("off", "half"), [(0, 15), (900, 15), (900, 50)])
def test_a_town_on_a_dual_road_owns_both_carriageways(off, half):
    lines = [[(-20_000, 0), (-19_000, side), (19_000, side), (20_000, 0)] for side in (half, -half)]
    assert answer(lines, {"W": (-20_000, 0), "A": (0, off), "E": (20_000, 0)}) == (4, 0, 0)


def test_a_seat_far_from_the_roads_does_not_take_another_towns_entrance():
    result = run([[(500, 0), (30_000, 0)]], {**FAR, "C": (-3500, 0)})
    assert (result.summary["counters"], result.summary["pairs_inseparable"]) == (2, 0)
    assert result.layers["entrances"].set_index("name")["dist_m"]["A"] == pytest.approx(500, abs=1)


def test_a_planned_stretch_on_another_road_is_in_use():
    fields = {"TipoPista": ["PAV", "PLAN"], "Subposicao": [None, "SP 010"]}
    summary = run([DIRECT, second_way(0)], FAR, fields, exclude="planned").summary
    assert (summary["counters"], summary["planned_roads"]) == (2, 0)


def test_a_built_road_stands_for_the_planned_one_that_is_drawn_on_it():
    for kinds in (["PLAN", "PAV"], ["PAV", "PLAN"]):
        assert run([DIRECT, DIRECT], FAR, {"TipoPista": kinds}).layers["stations"]["TipoPista"].tolist() == ["PAV"]


def test_an_audit_counts_its_counters_on_planned_roads_and_ranks_the_lost_ones():
    roads, towns = frames([DIRECT, second_way(0)], FAR, TipoPista=["PAV", "PLAN"])
    counters = frames([], {"on": (9000, 15_000), "off": (9000, 500), "away": (9000, -90_000)})[1]
    result = audit(roads, towns, counters)
    assert result.summary["stations_on_planned"] == 1
    problems = result.layers["problems"]
    assert problems[problems["kind"] == "counter_unmatched"]["urgency"].tolist() == ["pairs", "minor"]


def test_a_town_beside_a_planned_road_also_meets_the_built_one():
    lines = [[(-9000, 500), (30_000, 0)], [(-9000, -2000), (15_000, -2000), (30_000, 0)]]
    result = run(lines, FAR, {"TipoPista": ["PLAN", "PAV"]})
    assert (result.summary["counters"], result.summary["stations_on_planned"]) == (2, 1)
    assert result.layers["problems"].set_index("kind").loc["planned_roads", "fix"] == "exclude_planned"
    assert answer(lines, FAR, {"TipoPista": ["PLAN", "PAV"]}, exclude="planned") == (1, 0, 0)


def test_two_seats_on_one_spot_stay_inseparable():
    assert answer([DIRECT], {**FAR, "Twin": (0, 0)}) == (1, 0, 1)


def test_the_sample_has_entrances_and_a_built_up_town(sample, command):
    whole, points = (command("locate", *sample, "--towns", towns) for towns in ("auto", "point"))
    assert whole["entrances"] >= 3 and whole["built_up_km"] > 50
    assert (whole["pairs_unreachable"], points["built_up_km"]) == (0, 0)
