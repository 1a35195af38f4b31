"""numpy 1 on Windows makes 32-bit integers by default, and the product of two node numbers overflows past 46,341."""

import sys

import numpy as np
import pytest
from layouts import run

from traffic_counters.solver.arrays import keys, pair_keys

SIDE, BLOCK = 220, 1000


def narrow_by_default(patch):
    """Have numpy's constructors and running sums give 32 bits wherever they would on Windows."""

    def narrowed(function):
        def call(*arguments, **named):
            result = function(*arguments, **named)
            given = [*arguments, *named.values()]
            is_wide = any(value is np.int64 or getattr(value, "dtype", None) == np.int64 for value in given)
            is_wide |= any(isinstance(value, np.dtype) for value in given)
            return result.astype(np.int32) if result.dtype == np.int64 and not is_wide else result

        return call

    class Windows:
        def __getattr__(self, name):
            made = getattr(np, name)
            return narrowed(made) if name in ("arange", "array", "asarray", "cumsum", "full", "ones", "zeros") else made

    for name, module in list(sys.modules.items()):
        if name.startswith("traffic_counters.") and getattr(module, "np", None) is np:
            patch.setattr(module, "np", Windows())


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
