"""Plan on a road graph that is given as such, with no map."""

from __future__ import annotations

import numpy as np

from .arrays import Bools, Floats, Ints
from .control import Control
from .demand.pairs import match_pairs
from .inputs.tables.sheets import Sheet
from .model.road_graph import RoadGraph
from .options import Options
from .outputs.result import Summary
from .outputs.sections.summary import plan_summary
from .planning import make_plan
from .problem.posing import make_problem


def plan_on_graph(
    roads: RoadGraph,
    options: Options,
    control: Control,
    pairs: Sheet | None = None,
    population: Floats | None = None,
    existing: Bools | None = None,
) -> tuple[Summary, Ints]:
    """The figures, and the segments that get a counter in their order of installation."""
    wanted, skipped = None, list[int]()
    if pairs:
        wanted, skipped = match_pairs(pairs, [[name] for name in roads.names], np.arange(len(roads.names)), population)
    problem = make_problem(roads, options, control, pairs=wanted, population=population, existing=existing)
    plan = make_plan(problem, options, control)
    summary = plan_summary(plan, problem, options, roads)
    return {**summary, "municipalities": len(roads.names), "left_out": [], "skipped_rows": skipped}, plan.order
