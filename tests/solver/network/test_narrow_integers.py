"""numpy 1 on Windows makes 32-bit integers by default, and the product of two node numbers overflows past 46,341."""

import numpy as np
import pytest
from layouts import run
from narrow import narrow_by_default

from traffic_counters.solver.arrays import keys, pair_keys

SIDE, BLOCK = 220, 1000


@pytest.mark.parametrize("product", [keys, pair_keys])
def test_keys_of_narrow_numbers_stay_apart(product):
    a, b = np.array([[0, 65_536], [70_000, 70_000]], np.int32)
    assert product(a, b, 131_072).tolist() == [70_000, 65_536 * 131_072 + 70_000]


def test_no_road_vanishes_from_a_grid_of_48_400_junctions(monkeypatch):
    steps, far = BLOCK * np.arange(SIDE), BLOCK * (SIDE - 2)
    lines = [[(x, y) for x in steps] for y in steps] + [[(x, y) for y in steps] for x in steps]
    seats = {"A": (BLOCK, BLOCK), "B": (far, far)}
    run(lines[:1], {"A": (0, 0), "B": (far, 0)})
    narrow_by_default(monkeypatch)
    result = run(lines, seats, time_limit=1)
    assert result.layers["segments"].length.sum() == pytest.approx(2 * SIDE * (SIDE - 1) * BLOCK)
    assert (result.summary["counters"], result.summary["pairs_separated"]) == (4, 1)
