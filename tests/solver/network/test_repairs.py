"""Repairs that seldom change a count, so that only the shape of the graph shows whether they ran."""

from functools import partial

import layouts
from layouts import spokes

run = partial(layouts.run, towns="point", gaps="open")


def test_a_shared_stretch_joins_two_roads_that_would_otherwise_pass_over_each_other():
    lines = [[(0, 0), (4000, 0)], [(0, 2000), (1000, 0), (3000, 0), (4000, 2000)]]
    summary = run(lines, {"A": (0, 0), "B": (4000, 0), "C": (0, 2000)}, crossings="bridge").summary
    assert (summary["pairs_unreachable"], summary["segments_total"]) == (0, 5)


def test_three_roads_through_nearly_one_point_make_one_junction():
    ends = spokes(6)
    lines = [[ends[1], ends[4]], [ends[2], ends[5]], [(-2000, 0.7), (2000, 0.7)]]
    assert run(lines, {"A": ends[1], "B": ends[2]}).summary["segments_total"] == 6


def test_an_end_beside_a_junction_joins_the_junction():
    lines = [[(-2000, 0), (2000, 0)], [(-2000, 2000), (2000, -2000)], [(8, 1), (2000, 1000)]]
    assert run(lines, {"A": (-2000, 0), "B": (2000, 0)}).summary["segments_total"] == 5


def test_a_hook_that_snaps_shut_leaves_no_loop():
    segments = run([[(3, 2), (3, -1), (0, -1), (0, 4), (0, 4000)]], {"A": (0, 1000), "B": (0, 4000)}).layers["segments"]
    assert (segments["node_a"] != segments["node_b"]).all()


def test_an_end_that_grazes_one_road_still_reaches_the_next():
    lines = [[(-2000, 0), (2000, 0)], [(-3000, -500), (-50, -7), (50, -7), (3000, -500)], [(0, 2000), (0, 0.3)]]
    result = run(lines, {"A": (0, 2000), "B": (3000, -500)}, {"bridge": [0, 0, 1]}, bridge_field="bridge")
    assert (result.summary["counters"], result.summary["pairs_unreachable"]) == (1, 0)
