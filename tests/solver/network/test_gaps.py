"""Gaps wider than the snap distance, and sources whose topology is true."""

import pytest
from layouts import answer, grid, run

FAR = {"A": (0, 0), "B": (30_000, 0)}
THROUGH = [(-9000, 0), (39_000, 0)]


def broken(width, turn=0):
    """A second road from A to B, with a gap in the middle. `turn` sets its far side off to the north."""
    return [
        [(0, 0), (30_000, 0)],
        [(0, 0), (0, 9000), (15_000, 9000)],
        [(15_000 + width, 9000 + turn), (30_000, 9000 + turn), (30_000, 0)],
    ]


def short_of(metres):
    return [THROUGH, [(-6000, metres), (-6000, 9000), (36_000, 9000), (36_000, metres)]]


@pytest.mark.parametrize(("width", "turn", "counters"), [(40, 0, 2), (990, 0, 2), (1500, 0, 1), (300, 800, 1)])
def test_ends_that_point_at_each_other_are_joined_from_farther_off(width, turn, counters):
    summary = run(broken(width, turn), FAR).summary
    assert (summary["counters"], summary["gaps_assumed"]) == (counters, counters - 1)


@pytest.mark.parametrize("metres", [15, 40, 400])
def test_a_road_short_at_both_ends_is_a_route(metres):
    result = run(short_of(metres), FAR)
    assert (result.summary["counters"], result.summary["gaps_assumed"]) == (2, 2)
    segments = result.layers["segments"]
    assert segments[segments["link"] == 1]["length_m"].tolist() == pytest.approx([metres] * 2, rel=0.01)
    assert not segments[segments["link"] == 1]["counter"].any()
    assert result.layers["problems"]["urgency"][:2].tolist() == ["pairs", "pairs"]


def test_gaps_left_open_are_judged_together():
    dangling = [(10_000, 9040), (10_000, 14_000)]
    result = run([*short_of(40), dangling], FAR, gaps="open")
    assert (result.summary["counters"], result.summary["gaps_assumed"], result.summary["doubtful_gaps"]) == (1, 0, 2)
    assert result.layers["problems"]["urgency"][:3].tolist() == ["route", "route", "minor"]


def test_a_road_drawn_in_dashes_is_one_road():
    dashes = [[(x, 0), (x + 900, 0)] for x in range(0, 30_000, 1000)]
    assert answer(dashes, FAR) == (1, 0, 0)


def test_a_road_short_of_a_dual_road_meets_both_carriageways():
    lines = [[(0, 0), (500, side), (29_500, side), (30_000, 0)] for side in (12, -12)]
    result = run([*lines, [(15_000, 60), (15_000, 9000)]], {**FAR, "C": (15_000, 9000)})
    assert (result.summary["gaps_assumed"], result.summary["pairs_unreachable"]) == (2, 0)


def test_a_cul_de_sac_among_streets_looks_only_a_little_way():
    streets = [[(x + 15_000, y + 9000) for x, y in line] for line in grid(60, 3)]
    lines = [*streets, [(0, 0), (0, 9000), (14_820, 9000)], [(15_180, 9000), (15_250, 9000)], [(0, 0), (30_000, 0)]]
    assert answer([*lines, [(15_450, 20_000), (15_450, 8000), (30_000, 0)]], FAR) == (1, 0, 0)


@pytest.mark.parametrize("metres", [0.2, 5, 40])
def test_openstreetmap_is_trusted_unless_told_otherwise(metres):
    """Two loose ends among a hundred sound ways are no reason to doubt the export."""
    lines = short_of(metres) + [[(50 * step, -5000), (50 * step + 50, -5000)] for step in range(100)]
    fields = {"osm_id": list(map(str, range(1, 103))), "highway": ["primary"] + ["tertiary"] * 101}
    result = run(lines, FAR, fields)
    assert (result.summary["counters"], result.summary["gaps_assumed"]) == (1, 0)
    assert result.summary["doubtful_gaps"] == (2 if metres < 1 else 0)
    assert answer(lines, FAR, fields, gaps="close") == (2, 0, 0)


def test_ways_cross_without_meeting_but_an_agencys_road_meets_them():
    lines, seats = [THROUGH, [(15_000, -9000), (15_000, 9000)]], {**FAR, "C": (15_000, 9000)}
    tags = {"osm_id": ["1", "2"], "highway": ["primary", "primary"]}
    assert answer(lines, seats, tags) == (1, 2, 0)
    assert answer(lines, seats, tags, crossings="join") == (2, 0, 0)
    assert answer(lines, seats) == (2, 0, 0)
