"""The segments to which one counter can move while the others stay, with no municipality changing sides."""

from __future__ import annotations

import numpy as np
from scipy import sparse
from scipy.sparse import csgraph

from ...arrays import Bools, Ints, components, find, keys, lookup, pair_keys, ranges
from ...problem.problem import Problem


def same_job(problem: Problem, counters: Bools) -> tuple[Ints, Ints]:
    """List the segments that can replace each counter, whatever they cost, as (counter's segment, other segment).

    Such a segment lies on every open route from one end of the counter to the municipalities. With those merged into
    one root, it is a bridge (a cut edge) on any one path from that end to the root.
    """
    graph, root = problem.graph, problem.graph.size
    node = np.arange(root)
    node[problem.demand(weighted=False).municipalities] = root
    a, b = node[graph.a], node[graph.b]
    free = np.flatnonzero(~counters & ~problem.existing & (a != b))
    links = sparse.csr_matrix((np.ones(len(free), bool), (a[free], b[free])), shape=(root + 1, root + 1))
    order, parent = csgraph.breadth_first_order(links, root, directed=False)

    counter = np.tile(np.flatnonzero(counters), 2)
    at = np.r_[a[counters], b[counters]]
    steps = [np.zeros((2, 0), np.int64)]
    while len(at):
        going = parent[at] >= 0
        counter, at = counter[going], at[going]
        steps.append(np.array([counter, at]))
        at = parent[at]
    counter, at = np.concatenate(steps, axis=1)

    climbed = np.unique(at)
    known, first = np.unique(pair_keys(a[free], b[free], root + 1), return_index=True)
    upward = free[first[lookup(known, pair_keys(climbed, parent[climbed], root + 1))]]
    rest = np.setdiff1d(free, upward, assume_unique=True)
    tree = order[np.isin(order, np.r_[climbed, root])]
    bridge = _bridges(tree, parent, components(root + 1, a[rest], b[rest]))[at]
    plan_size = len(counters)
    found, times = np.unique(keys(counter[bridge], upward[lookup(climbed, at[bridge])], plan_size), return_counts=True)
    # A bridge on the paths from both ends leads only to the counter, and cannot replace it.
    return found[times == 1] // plan_size, found[times == 1] % plan_size


def same_trips(problem: Problem, counters: Bools) -> tuple[Ints, Ints]:
    """List substitutes as `same_job` does, in a plan for trips: the segments that exactly the same routes pass."""
    group = np.full(len(counters), -1) if problem.trips is None else problem.trips.group
    held, free = np.flatnonzero(counters & (group >= 0)), np.flatnonzero(problem.open_to_trips() & ~counters)
    free = free[np.argsort(group[free], kind="stable")]
    first, after = np.searchsorted(group[free], group[held]), np.searchsorted(group[free], group[held], "right")
    counter, member = ranges(first, after - first)
    return held[counter], free[member]


def substitutes(problem: Problem, counter: Ints, other: Ints) -> Bools:
    """Mark which of those segments allow a counter, at the same cost."""
    return ~problem.forbidden[other] & (problem.graph.cost[other] == problem.graph.cost[counter])


def _bridges(tree: Ints, parent: Ints, part: Ints) -> Bools:
    """Mark the nodes of the tree whose segment to their parent is on no cycle.

    `tree` lists its nodes with parents first. Segments outside the tree join the nodes of one `part`.
    """
    place = np.zeros(len(parent), np.int64)
    place[tree] = np.arange(len(tree))
    above = place[np.maximum(parent[tree], 0)].tolist()
    _, first, group = np.unique(part[tree], return_index=True, return_inverse=True)
    top = list(range(len(tree)))
    for one, other in enumerate(first[group].tolist()):
        # Climb from both nodes to their common ancestor, and merge the cycle into that node.
        while (one := find(top, one)) != (other := find(top, other)):
            top[max(one, other)] = above[max(one, other)]
    bridge = np.zeros(len(parent), bool)
    bridge[tree] = np.array(top) == np.arange(len(tree))
    return bridge
