"""A bound above a plan that exists is a fault. It must withhold the plan, and never pass for a proof."""

from dataclasses import replace

import numpy as np
import pytest
from brute_force import grid_edges, grid_problem, make_problem

from traffic_counters.solver.control import Control
from traffic_counters.solver.errors import CheckFailed
from traffic_counters.solver.methods.all_pairs import exact, search
from traffic_counters.solver.methods.all_pairs.relaxation import Relaxation
from traffic_counters.solver.methods.budget import partial
from traffic_counters.solver.methods.chosen_pairs.path_model import PathModel
from traffic_counters.solver.methods.tools import highs
from traffic_counters.solver.model.pair_weights import Pairs
from traffic_counters.solver.options import Options
from traffic_counters.solver.planning import make_plan

FULL, SMALL = grid_problem(0), grid_problem(0, side=4, towns=5)
LISTED = replace(FULL, pairs=Pairs(np.arange(4), np.arange(4, 8), np.ones(4)))
WIDE = make_problem(grid_edges(60), [183, 3416])


def first(found):
    return 10 * found[0], found[1]


def second(found):
    return found[0], 10 * found[1]


def answer(found):
    return replace(found, bound=10 * found.bound)


FAULTS = {
    "relaxation": (FULL, {}, Relaxation, "bounds", lambda bounds: 10 * bounds),
    "borrowed": (FULL, {"method": "c3"}, Relaxation, "bounds", lambda bounds: 10 * bounds),
    "isolating cuts": (WIDE, {}, search, "isolate", second),
    "all pairs on HiGHS": (FULL, {"method": "exact"}, exact, "solve_once", answer),
    "routes": (LISTED, {}, PathModel, "bound", first),
    "routes on HiGHS": (LISTED, {"method": "exact"}, PathModel, "solve", answer),
    "budget": (SMALL, {"budget": 4}, partial, "best_partition", second),
    "target": (SMALL, {"target": 60}, partial, "best_partition", second),
    "budget on HiGHS": (SMALL, {"budget": 4, "method": "exact"}, partial, "integer_program", second),
    "target on HiGHS": (SMALL, {"target": 60, "method": "exact"}, partial, "integer_program", second),
}


@pytest.mark.parametrize("fault", FAULTS)
def test_a_bound_made_ten_times_too_high_is_an_error(fault, monkeypatch):
    problem, options, owner, name, inflated = FAULTS[fault]
    if "HiGHS" in fault and not highs.AVAILABLE:
        pytest.skip("SciPy has no HiGHS before 1.9")
    true = getattr(owner, name)
    monkeypatch.setattr(owner, name, lambda *arguments: inflated(true(*arguments)))
    with pytest.raises(CheckFailed, match="lower bound is above"):
        make_plan(problem, Options(**options), Control())
