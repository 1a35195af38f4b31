"""Search a multicut on partitions, and prove it by branching on the path model."""

from __future__ import annotations

import numpy as np

from ...arrays import Floats, Ints
from ...control import Control
from ...model.graph import Graph
from ...model.pair_weights import Demand
from ...problem.problem import SearchResult, report_cost
from ..partitions.goal import Goal
from ..partitions.level import Level
from ..partitions.moves import Partition, PartitionMoves
from ..tools.branches import Branches
from ..tools.costs import cost_step, meets, round_up
from ..tools.merging import redundant
from ..tools.reduce import merge_junctions
from .path_model import PathModel

STEPS = 100
CUT_EVERY = 5
SEARCH_ALONE = 4
"""With no proof, wait this many times as long for a gain as a budget does. Gains are whole counters, and so rarer."""
WINDOW = 4
"""Rounds over which a branch's bound must keep rising, or the branch is split."""
PATIENCE = 25
"""Rounds on one branch before HiGHS solves its relaxation."""


def multicut(
    graph: Graph, demand: Demand, exact: bool, prove: bool, rng: np.random.Generator, control: Control
) -> SearchResult:
    merged = merge_junctions(graph, demand.municipalities, control, all_apart=False)
    core, wanted = graph.contracted(merged), demand.contracted(merged)
    parts = core.regions(np.zeros(len(core.a), bool))
    pairs = wanted.pairs.only(~wanted.pairs.cut(parts))
    if not len(pairs.a):
        return SearchResult(np.zeros(len(graph.a), bool), 0.0 if prove or exact else None)
    job = _Multicut(Level(core, Demand(wanted.mass, pairs)), rng, control)
    if exact:
        job.integer_programs()
    elif prove:
        job.branch_and_bound()
    else:
        job.search.run(SEARCH_ALONE * job.moves.patience, report=lambda: report_cost(control, 0, job.cost))
    return SearchResult(graph.cut(job.search.best.labels[merged]), job.bound if prove or exact else None)


class _Multicut:
    def __init__(self, level: Level, rng: np.random.Generator, control: Control) -> None:
        self.level, self.rng, self.control = level, rng, control
        start = level.graph.nearest(level.demand.municipalities) + 1
        self.moves = PartitionMoves(level, Goal(most_joined=0), start, rng, control)
        self.search = self.moves.search()
        self.model = PathModel(level.graph, level.demand.pairs, rng)
        self.step = cost_step(level.graph.cost)
        self.bound = 0.0
        self.branches: Branches[Ints] = Branches()
        self.rounds = self.last_gain = 0

    @property
    def cost(self) -> float:
        return self.search.best.score.measure

    def report(self) -> None:
        report_cost(self.control, 0, self.cost, self.bound)

    def rounded(self, x: Floats) -> Partition:
        """Round x: put a counter everywhere, and remove those with the least x while the pairs stay separated."""
        graph = self.level.graph
        order = np.argsort(x + 0.02 * self.rng.random(len(x)), kind="stable")
        return self.moves.partition(graph.regions(~redundant(graph, np.ones(len(x), bool), self.level.demand, order)))

    def integer_programs(self) -> None:
        """Run the `exact` method: solve with HiGHS, add the routes that its answer leaves open, and repeat."""
        x: Floats = self.model.x
        whole = False
        while not meets(self.bound, self.cost) and not self.control.expired():
            if not sum(self.model.add_violated(x) for _ in range(3)):
                whole = True
            answer = self.model.solve(whole, self.control)
            self.bound = max(self.bound, float(round_up(answer.bound, self.step)))
            if answer.x is not None:
                x = answer.x
                self.search.assimilate(self.rounded(x))
            self.report()
            if not answer.solved:
                self.search.run(self.moves.patience, self.bound, self.report)
                return

    def branch_and_bound(self) -> None:
        """Explore the branch with the lowest bound first. A branch fixes each segment at 1 or 0, or has -1 for it."""
        branches = self.branches
        branches.add(0.0, np.full(len(self.model.x), -1, np.int8))
        while branches.may_beat(self.cost) and not self.control.expired():
            bound, decided = branches.take()
            bound, segment = self.explore(bound, decided)
            if meets(bound, self.cost):
                branches.close(bound)
            elif segment < 0:
                branches.add(bound, decided)
            else:
                for value in (0, 1):
                    child = decided.copy()
                    child[segment] = value
                    branches.add(bound, child)
        self.bound = branches.bound

    def explore(self, bound: float, decided: Ints) -> tuple[float, int]:
        """Raise a branch's bound until it closes or stalls. Give the bound, and a segment to branch on or -1."""
        model, graph = self.model, self.level.graph
        if self.level.demand.joined(graph.regions(decided != 0)) > 0:
            return np.inf, -1
        history: list[float] = []
        while not meets(bound, self.cost) and not self.control.expired():
            model.low, model.high = (decided == 1) * 1.0, (decided != 0) * 1.0
            model.add_violated(model.x)
            if self.rounds > 10 and self.rounds % CUT_EVERY == 0:
                model.add_parity_cuts()
            model.iterate(STEPS)
            raw, slack = model.bound()
            history.append(raw)
            bound = max(bound, float(round_up(raw, self.step)))
            # Reduced-cost fixing: a counter that would lift the bound to the best cost is in no better plan.
            lifted = round_up(raw + slack, self.step)
            useless = (decided < 0) & (slack > 0) & meets(lifted, self.cost)
            decided[useless] = 0
            self.branches.close(float(lifted[useless].min(initial=np.inf)))
            self.improve_plan()
            self.bound = max(self.bound, min(bound, self.branches.bound))
            self.report()
            window = WINDOW if self.rounds > len(history) else 4 * WINDOW
            if len(history) <= window or meets(bound, self.cost):
                continue
            gain, missing = raw - history[-1 - window], self.cost - self.step - raw
            doubt = np.minimum(model.x, 1 - model.x) * (decided < 0)
            if doubt.max() > 0.1 and (gain < 0.2 * missing + 0.01 * self.step or len(history) > 8 * window):
                return bound, int((doubt * graph.cost).argmax())
            if doubt.max() <= 0.1 and len(history) > PATIENCE:
                return self.settle(bound, decided)
        return bound, -1

    def settle(self, bound: float, decided: Ints) -> tuple[float, int]:
        """Solve a branch's relaxation with HiGHS, which finds the last digits of a bound faster than the iteration."""
        answer = self.model.solve(False, self.control)
        x = self.model.x if answer.x is None else answer.x
        self.search.assimilate(self.rounded(x))
        bound = max(bound, float(round_up(answer.bound, self.step)))
        if not (decided < 0).any():
            # One plan is left in this branch. It is infeasible if it leaves a pair joined.
            only = self.moves.partition(self.level.graph.regions(decided == 1))
            if only.score.measure < np.inf:
                self.search.assimilate(only)
            return only.score.measure, -1
        if self.model.add_violated(x):
            return bound, -1
        return bound, int(np.where(decided < 0, np.minimum(x, 1 - x) + x / 100, -1).argmax())

    def improve_plan(self) -> None:
        """Round x, or run a round of the search, every few calls. Do both less often while they bring no gain."""
        self.rounds += 1
        before = self.cost
        pause = min(1 + (self.rounds - self.last_gain) // 30, 4)
        if self.rounds % (3 * pause) == 0:
            self.search.assimilate(self.moves.improve(self.rounded(self.model.x)))
        elif self.rounds % (12 * pause) == 1:
            self.search.step()
        if self.cost < before:
            self.last_gain = self.rounds
