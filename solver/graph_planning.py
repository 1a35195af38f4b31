"""Plan on a road graph that is given as such, with no map."""

from __future__ import annotations

import numpy as np

from .arrays import Bools, Floats, Ints
from .control import Control
from .demand.pairs import wanted_pairs
from .estimating.where_next.bare_graph import plan_graph_for_volumes
from .inputs.register import Register
from .inputs.tables.pair_rows import pair_rows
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
    """Give the figures, and the segments that get a counter in their order of installation."""
    wanted, skipped, unused = None, list[int](), list[str]()
    if pairs:
        table = pair_rows(pairs, Register([[name] for name in roads.names]), options)
        (wanted, skipped), unused = wanted_pairs(table, np.arange(len(roads.names)), population), table.unused
    problem = make_problem(roads, options, control, pairs=wanted, population=population, existing=existing)
    if options.objective == "volumes":
        plan = plan_graph_for_volumes(roads, problem, population, options, control)
    else:
        plan = make_plan(problem, options, control)
    summary = plan_summary(plan, problem, options, roads)
    summary.update({"municipalities": len(roads.names), "left_out": [], "skipped_rows": skipped})
    if unused:
        summary["unused_columns"] = unused
    return summary, plan.order
