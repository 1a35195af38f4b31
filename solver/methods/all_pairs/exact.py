"""The multiway cut as an integer program on HiGHS, after the same reductions as the default method."""

from __future__ import annotations

import numpy as np

from ...arrays import Ints, keys, lookup, ranges, sums
from ...control import Control
from ...model.graph import Graph
from ...problem.problem import SearchResult, report_cost
from ..tools.costs import cost_step, meets, require_below, round_up
from ..tools.highs import Rows, solve_once
from .blocks import Blocks, Split
from .expansion import expand

BATCH = 2_000
"""Small blocks share a program up to this many variables, so that HiGHS starts fewer times."""
LARGEST = 1_500_000
"""The most variables in a program. A larger block keeps the plan of the local search."""


def integer_program(graph: Graph, municipalities: Ints, rng: np.random.Generator, control: Control) -> SearchResult:
    """Solve the blocks in batches, the smallest first."""
    split = Split(graph, municipalities, control)
    blocks = split.blocks
    labels, bound = blocks.first_labels(), split.fixed_cost
    size = blocks.total(np.ones(len(blocks.graph.a))) * np.bincount(
        blocks.block[blocks.junctions :], minlength=len(blocks)
    )
    order = np.argsort(size, kind="stable")
    batch = np.empty(len(blocks), int)
    batch[order] = np.cumsum(size[order]) // BATCH + np.cumsum(size[order] > BATCH)
    for number in np.unique(batch):
        keep = batch == number
        if control.expired():
            break
        part = blocks.subset(keep)
        # Find a good plan first, in case HiGHS runs out of time.
        found = blocks.labels_in_subset(labels, keep)
        if size[keep].sum() > 10 * BATCH:
            found = expand(part, found, np.ones(len(part), bool), rng, control)
        if size[keep].sum() <= LARGEST:
            found, proven = _solve(part, found, control)
            require_below(proven, part.costs(found).sum())
            bound += proven
        labels[part.node_ids] = part.node_ids[found]
        done = size[batch <= number].sum() / size.sum()
        report_cost(control, done, split.fixed_cost + blocks.costs(labels).sum(), bound)
    return SearchResult(split.counters(labels), bound)


def _solve(blocks: Blocks, labels: Ints, control: Control) -> tuple[Ints, float]:
    """Solve one batch, and give its labels and its lower bound.

    x[junction, label] chooses a label. z[segment, label] >= x[a, label] - x[b, label] costs a counter where they
    differ.
    """
    graph, junctions = blocks.graph, blocks.junctions
    municipalities = np.bincount(blocks.block[junctions:], minlength=len(blocks))
    counts = municipalities[blocks.block[:junctions]]
    starts = np.cumsum(counts) - counts
    junction, at = ranges((np.cumsum(municipalities) - municipalities)[blocks.block[:junctions]], counts)
    label = junctions + at
    anchors, inner = graph.only(graph.b >= junctions), graph.only(graph.b < junctions)
    unary = sums(anchors.a, anchors.cost, junctions)[junction]
    unary[lookup(keys(junction, label, graph.size), keys(anchors.a, anchors.b, graph.size))] -= anchors.cost
    segment, at_a = ranges(starts[inner.a], counts[inner.a])
    at_b = at_a + (starts[inner.b] - starts[inner.a])[segment]
    rows = Rows()
    rows.add(junctions, junction, np.arange(len(label)), 1.0, 1.0, 1.0)
    rows.at_least(0, (1, len(label) + np.arange(len(segment))), (-1, at_a), (1, at_b))
    cost = np.r_[unary, inner.cost[segment]]

    # The linear program nearly always has an integer optimum, and is quicker than the integer program.
    bound = 0.0
    for whole in (False, np.arange(len(cost)) < len(label)):
        answer = solve_once(cost, rows, whole, control)
        bound = max(bound, float(round_up(answer.bound, cost_step(graph.cost))))
        if answer.x is not None:
            found = labels.copy()
            order = np.argsort(answer.x[: len(label)], kind="stable")
            found[junction[order]] = label[order]
            labels = np.where((blocks.costs(found) <= blocks.costs(labels))[blocks.block], found, labels)
        if not answer.solved or meets(bound, blocks.costs(labels).sum()):
            break
    return labels, bound
