"""Plan on a graph that is given as such, with no map."""

from __future__ import annotations

import numpy as np

from .control import Control
from .inputs.instance import Instance
from .inputs.pairs import match_pairs
from .inputs.sheets import Sheet
from .job import Summary
from .options import Options
from .outputs.summary import plan_summary
from .planning import make_plan
from .problem import Problem


def solve_instance(instance: Instance, pairs: Sheet | None, options: Options, control: Control) -> Summary:
    """The pairs table names municipalities by their node ids."""
    none, ids = np.zeros(len(instance.segment_ids), bool), instance.town_ids
    wanted, skipped = match_pairs(pairs, [[town] for town in ids], np.arange(len(ids))) if pairs else (None, [])
    problem = Problem(instance.graph, instance.towns, none, none, wanted)
    summary = plan_summary(
        make_plan(problem, options, control), problem, options, instance.segment_ids, ids.__getitem__
    )
    return {**summary, "municipalities": len(ids), "left_out": [], "skipped_rows": skipped}
