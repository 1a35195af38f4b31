"""Where stations stand: good spots, poor sites, and counters abreast."""

import numpy as np
import pytest
from layouts import CORNER, frames, run

from traffic_counters import Options, locate

ENDS = {"A": (0, 0), "B": (12_000, 0)}


def places(result):
    stations = result.layers["stations"]
    return np.c_[stations.geometry.x, stations.geometry.y] - CORNER


def chain(*breaks, y=0):
    return [[(start, y), (end, y)] for start, end in zip(breaks, breaks[1:])]


@pytest.mark.parametrize(
    ("fields", "reason"),
    [
        ({"highway": "primary", "bridge": "yes"}, "bridge"),
        ({"highway": "primary", "tunnel": "yes"}, "tunnel"),
        ({"highway": "primary_link"}, "ramp"),
        ({"highway": "primary", "junction": "roundabout"}, "roundabout"),
        ({"highway": "residential"}, "residential"),
        ({"TipoPista": "PLAN"}, "planned"),
        ({"PerimetroU": "Sim"}, "town"),
    ],
)
def test_a_poor_site_is_avoided_or_else_flagged(fields, reason):
    lines = chain(0, 11_000, 12_000)
    good = {name: [value, "primary" if name == "highway" else None] for name, value in fields.items()}
    result = run(lines, ENDS, good, towns="point")
    assert places(result)[0, 0] > 11_000
    assert result.summary["poor_sites"] == 0

    result = run(lines, ENDS, {name: [value] * 2 for name, value in fields.items()}, towns="point")
    assert result.layers["stations"].poor.tolist() == [reason]
    assert (result.summary["poor_sites"], result.summary["poor_reasons"]) == (1, {reason: 1})
    assert "Stations on poor sites: 1" in str(result)
    assert result.layers["problems"].query("kind == 'poor_site'").message.str.contains("Station 1 ").tolist() == [True]


def test_a_station_stays_off_a_link_across_a_gap():
    lines = [[(0, 0), (300, 0)], [(900, 0), (1200, 0)], [(-9000, 0), (0, 0)], [(1200, 0), (9000, 0)]]
    seats, fields = {"A": (-9000, 0), "B": (9000, 0)}, {"no": [0, 0, 1, 1]}
    result = run(lines, seats, fields, forbidden_field="no")
    segments = result.layers["segments"]
    assert (segments.link.sum(), segments.link[segments.counter == 1].tolist()) == (1, [0])


def test_a_stub_between_two_junctions_is_flagged():
    result = run(chain(0, 6000, 6020, 12_000), ENDS, {"no": [1, 0, 1]}, forbidden_field="no")
    assert result.layers["stations"].poor.tolist() == ["short"]


def test_the_spot_is_off_a_bend_and_clear_of_another_road():
    assert abs(places(run([[(0, 0), (6000, 2000), (12_000, 0)]], ENDS))[0, 0] - 6000) > 100
    flyover = [[(0, 0), (12_000, 0)], [(6000, -5000), (6000, 5000)]]
    assert abs(places(run(flyover, ENDS, crossings="bridge"))[0, 0] - 6000) > 100


def twin(gap, north=(), south=()):
    """Two lines from A to B, the second drawn back, each cut into features at some places."""
    there = [[(0, 0), (500, gap / 2)], *chain(500, *north, 11_500, y=gap / 2), [(11_500, gap / 2), (12_000, 0)]]
    back = [[(12_000, 0), (11_500, -gap / 2)], *chain(11_500, *south[::-1], 500, y=-gap / 2), [(500, -gap / 2), (0, 0)]]
    return there + back, len(there)


@pytest.mark.parametrize(
    ("gap", "names", "fields", "sites"),
    [
        (14, ("BR-101", "BR-116"), {}, 1),
        (30, (None, None), {}, 1),
        (30, ("BR-101", "BR-116"), {}, 2),
        (90, ("BR-101", "BR-101"), {}, 1),
        (90, (None, None), {"highway": "primary", "oneway": "yes"}, 1),
        (90, (None, None), {"highway": "residential", "oneway": "yes"}, 2),
        (60, (None, None), {}, 1),
        (90, (None, None), {}, 2),
        (90, ("BR-101 Norte", "BR 101 (pista sul)"), {}, 1),
        (90, ("Via Dutra, sentido leste", "Via Dutra, sentido oeste"), {}, 1),
        (90, ("BR-116;BR-101", "BR-101"), {}, 1),
        (90, ("SPA 053/280", "SPA 053/270"), {}, 2),
        (250, ("BR-101", "BR-101"), {"highway": "trunk", "oneway": "yes"}, 1),
        (250, ("BR-101", "BR-101"), {"highway": "trunk"}, 2),
        (400, ("BR-101", "BR-101"), {}, 2),
    ],
)
def test_two_lines_are_one_site_only_if_they_are_one_road(gap, names, fields, sites):
    lines, count = twin(gap, north=[9000])
    fields = {name: [value] * len(lines) for name, value in fields.items()}
    result = run(lines, ENDS, {"ref": [names[0]] * count + [names[1]] * (len(lines) - count), **fields}, towns="point")
    assert (result.summary["counters"], result.summary["sites"]) == (2, sites)
    assert sorted(result.layers["stations"].site) == [1, sites]
    if sites == 1:
        assert np.ptp(places(result)[:, 0]) < 1


def test_a_counter_moves_to_the_segment_opposite():
    # Each carriageway's longest segment lies far from the other's.
    lines, _ = twin(30, north=[4500, 6000, 7500, 9000, 10_500], south=[1500, 3000, 4500, 6000, 7500])
    result = run(lines, ENDS, {"ref": ["BR-101"] * len(lines)}, towns="point")
    assert (result.summary["counters"], result.summary["sites"], result.summary["optimal"]) == (2, 1, True)
    assert np.ptp(places(result)[:, 0]) < 1


@pytest.mark.parametrize("seed", range(8))
def test_winding_carriageways_cut_anywhere_are_one_site(seed):
    rng, lines = np.random.default_rng(seed), []
    gap, turn = rng.uniform(12, 100), np.exp(2j * np.pi * rng.random())
    for side in (1, -1):
        x = np.linspace(600, 11_400, rng.integers(80, 200))
        middle = x + 400j * np.sin(x / 1000) * np.sin(np.pi * x / 12_000)
        heading = np.gradient(middle) / np.abs(np.gradient(middle))
        line = (turn * np.r_[0, middle + 0.5j * side * gap * heading, 12_000])[::side]
        cuts = np.unique(np.r_[0, rng.integers(1, len(x), 8), len(x) + 1])
        lines += [np.c_[line.real, line.imag][start : end + 1] for start, end in zip(cuts, cuts[1:])]
    seats = {"A": (0, 0), "B": (12_000 * turn.real, 12_000 * turn.imag)}
    result = run(lines, seats, {"highway": ["trunk"] * len(lines), "oneway": ["yes"] * len(lines)})
    assert (result.summary["counters"], result.summary["sites"]) == (2, 1)
    assert np.hypot(*np.ptp(places(result), axis=0)) == pytest.approx(gap, abs=2)


def test_the_counters_on_the_two_sides_of_a_town_are_two_sites():
    result = run(chain(0, 5930, 6070, 12_000), {**ENDS, "C": (6000, 1500)}, {"ref": ["SP 304"] * 3})
    assert result.summary["sites"] == 2
    assert np.ptp(places(result)[:, 0]) > 4000


def test_counters_do_not_stand_abreast_at_the_price_of_a_tunnel():
    lines, _ = twin(30, north=[6000], south=[6000])
    fields = {"ref": ["BR-101"] * 8, "no": [1, 0, 1, 1, 1, 0, 0, 1], "tunnel": [None] * 6 + ["yes", None]}
    result = run(lines, ENDS, fields, forbidden_field="no", towns="point")
    assert (result.summary["sites"], result.summary["poor_sites"]) == (2, 0)


def test_roads_that_fork_at_a_narrow_angle_are_two_sites():
    lines = [[(0, 0), (6000, side * 150), (12_000, 0)] for side in (1, -1)]
    assert run(lines, ENDS, towns="point").summary["sites"] == 2


@pytest.mark.parametrize("objective", ["pairs", "trips"])
def test_substitutes_do_the_same_job_at_the_same_cost(objective):
    lines = [*chain(0, 2000, 4000, 6000, 8000, 12_000), [(2000, 0), (2000, 4000)]]
    roads, towns = frames(lines, ENDS, price=[1, 1, 2, 1, 1, 1], no=[0, 0, 0, 1, 0, 0])
    options = Options(cost_field="price", forbidden_field="no", towns="point", objective=objective)
    layers = locate(roads, towns, options).layers
    assert layers["stations"][["seg_id", "subs_count"]].values.tolist() == [[5, 2]]
    assert layers["substitutes"][["station", "seg_id"]].values.tolist() == [[1, 1], [1, 2]]
    assert layers["substitutes"].length.round().tolist() == [2000, 2000]


def test_a_rejected_site_moves_as_one():
    lines, _ = twin(30, north=[9000])
    layers = frames(lines, ENDS, ref=["BR-101"] * len(lines))
    first = locate(*layers)
    again = locate(*layers, edits=first.layers["stations"][["geometry"]][:1].assign(action="forbid"), previous=first)
    assert again.summary["changes"] == {"kept": 0, "moved": 2, "added": 0, "removed": 0}
    assert again.layers["stations"][["station", "site"]].values.tolist() == [[1, 1], [2, 1]]
