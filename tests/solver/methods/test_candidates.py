"""New counters stand only at candidate sites, whatever the objective."""

from itertools import combinations

import geopandas
import numpy as np
import pytest
from layouts import CORNER, UTM, frames, grid
from shapely.geometry import Point

from traffic_counters import InputError, Options, audit, locate

LINE = [[(0, 0), (30_000, 0)]], {"A": (0, 0), "B": (10_000, 0), "C": (20_000, 0), "D": (30_000, 0)}


def points(*xy, **fields):
    return geopandas.GeoDataFrame(fields, geometry=[Point(*(CORNER + each)) for each in xy], crs=UTM)


def positions(result):
    return sorted((round(at.x - CORNER[0]), round(at.y - CORNER[1])) for at in result.layers["stations"].geometry)


@pytest.mark.parametrize("objective", ["pairs", "trips", "volumes"])
def test_stations_are_drawn_at_the_given_points(objective):
    given = points((3000, 40), (26_000, -25), (15_000, 9000))
    result = locate(*frames(*LINE), Options(objective=objective, budget=3), candidates=given)
    assert positions(result) == [(3000, 40), (26_000, -25)]
    assert sorted(result.layers["stations"]["candidate"]) + result.summary["candidates_unmatched"] == [0, 1, 2]
    assert "candidate_unmatched" in set(result.layers["problems"]["kind"])
    assert result.summary["inseparable"] == [["B", "C"]]
    assert "only at candidate sites" in str(result)


def test_the_proof_holds_among_the_candidates():
    layers = frames(grid(4000, 1), {"A": (-4000, -4000), "B": (4000, 4000), "C": (4000, -4000)})
    sites = [(-2000, -4000), (2000, -4000), (4000, -2000), (-4000, -2000), (2000, 0)]
    result = locate(*layers, Options(budget=2), candidates=points(*sites))
    best = max(audit(*layers, points(*two)).summary["coverage"] for two in combinations(sites, 2))
    assert (result.summary["coverage"], result.summary["optimal"]) == (pytest.approx(best), True)
    assert set(positions(result)) <= set(sites)


def test_kept_existing_and_earlier_stations_go_with_candidates():
    result = locate(
        *frames(*LINE),
        candidates=points((3000, 0), (5000, 0), (7000, 0), (25_000, 0)),
        existing=points((24_000, 0)),
        edits=points((14_000, 0), action=["keep"]),
        previous=points((7300, 0), station=[1]),
    )
    assert positions(result) == [(7000, 0), (14_000, 0)]
    assert result.summary["candidates_unmatched"] == [3]
    assert "candidate_not_open" in set(result.layers["problems"]["kind"])


def test_one_point_serves_both_carriageways_and_an_audit_agrees():
    north = [(0, 0), (2000, 20), (18_000, 20), (20_000, 0)]
    lines = [north, [(x, -y) for x, y in north[::-1]]]
    layers = frames(lines, {"A": (0, 0), "B": (20_000, 0)}, oneway=["yes", "yes"], name=["BR-1", "BR-1"])
    options = Options(oneway_field="oneway")
    result = locate(*layers, options, candidates=points((9000, 30)))
    assert np.array(positions(result)) == pytest.approx(np.array([(9000, -20), (9000, 30)]), abs=2)
    assert audit(*layers, result.layers["stations"], options).summary["coverage"] == 1


def test_candidates_far_from_every_road_are_refused():
    with pytest.raises(InputError, match="No candidate site"):
        locate(*frames(*LINE), candidates=points((0, 50_000)))
