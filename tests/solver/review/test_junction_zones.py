"""Stations keep away from interchanges and junctions of highways, and say so where they cannot."""

import pytest
from layouts import CORNER, run
from shapely import wkt

POINT = {"towns": "point", "gaps": "open"}


def fork(surface, pieces):
    """A road from A, drawn in these pieces, forks at the origin. Only the trips of A are wanted."""
    marks = [-sum(pieces[at:]) for at in range(len(pieces) + 1)]
    lines = [[(start, 0), (end, 0)] for start, end in zip(marks, marks[1:])]
    lines += [[(0, 0), (9000, 4000)], [(0, 0), (9000, -4000)]]
    seats = {"A": (marks[0], 0), "B": (9000, 4000), "C": (9000, -4000)}
    fields = {"ds_superfi": [surface] * len(lines), "banned": [0] * len(pieces) + [1, 1]}
    (station,) = run(lines, seats, fields, forbidden_field="banned", **POINT).layers["stations"].itertuples()
    return CORNER[0] - station.geometry.x, set(station.poor.split()) if isinstance(station.poor, str) else set()


@pytest.mark.parametrize(
    ("surface", "metres", "faults"),
    [("DUP", 280, {"interchange"}), ("PAV", 280, set()), ("PAV", 90, {"junction"}), ("DUP", 5000, set())],
)
def test_the_clearance_depends_on_the_roads_that_meet(surface, metres, faults):
    assert fork(surface, [metres])[1] - {"town"} == faults


def test_a_poor_site_offers_to_be_rejected():
    result = run([[(0, 0), (40, 0)]], {"A": (0, 0), "B": (40, 0)}, **POINT)
    problem = result.layers["problems"].set_index("kind").loc["poor_site"]
    assert problem["fix"] == "forbid" and wkt.loads(problem["fix_wkt"]).equals(result.layers["stations"].geometry[0])


def test_a_station_moves_along_its_segment_to_leave_an_interchange():
    metres, faults = fork("DUP", [560])
    assert metres >= 300 and not faults


def test_an_interchange_reaches_past_the_end_of_a_feature():
    """The longest piece is in the interchange, though a shorter one lies between them."""
    metres, faults = fork("DUP", [*[150] * 6, 200, 60])
    assert metres >= 300 and not faults
