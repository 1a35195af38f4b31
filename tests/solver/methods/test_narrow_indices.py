"""Past 46,341 nodes a product of two 32-bit node numbers overflows. Each method must give its 64-bit result."""

from dataclasses import replace

import numpy as np
import pytest
from brute_force import grid_problem, running
from narrow import narrow_by_default

from traffic_counters.solver.methods.all_pairs.blocks import Split
from traffic_counters.solver.methods.all_pairs.expansion import _candidates, _step
from traffic_counters.solver.methods.all_pairs.proof import Proof
from traffic_counters.solver.methods.all_pairs.rounding import rounded
from traffic_counters.solver.methods.chosen_pairs.path_model import PathModel
from traffic_counters.solver.methods.partitions.goal import Goal
from traffic_counters.solver.methods.partitions.level import Level
from traffic_counters.solver.methods.published.genetic import _repair
from traffic_counters.solver.model.graph import Graph

PROBLEM = grid_problem(0, side=298, towns=12_000)
"""Large enough that a wrapped product changes sign among the municipalities, which upsets a sorted search."""


def expanded(problem, rng):
    blocks = Split(problem.graph, problem.municipalities, running()).blocks
    assert blocks.junctions > 46_341
    labels = blocks.first_labels().astype(problem.municipalities.dtype)
    junction, label = _candidates(blocks, labels, np.arange(blocks.graph.size) % 20 == 0)
    _step(blocks, labels, junction.astype(labels.dtype), label.astype(labels.dtype), rng)
    assert (labels != blocks.first_labels()).any()
    return labels


def relaxed(problem, rng):
    blocks = Split(problem.graph, problem.municipalities, running()).blocks
    proof = Proof(blocks, blocks.first_labels())
    proof.relaxation.iterate(5)
    return np.r_[proof.relaxation.bounds(), rounded(proof.relaxation, rng)]


def routed(problem, rng):
    graph = problem.graph.contracted(np.arange(problem.graph.size, dtype=problem.municipalities.dtype))
    graph = replace(
        graph, a=graph.a.astype(problem.municipalities.dtype), b=graph.b.astype(problem.municipalities.dtype)
    )
    model = PathModel(
        graph, Graph(graph.size, problem.municipalities[:5], problem.municipalities[5:10], np.ones(5)), rng
    )
    model.add_violated(model.x)
    model.iterate(5)
    return model.x


def fitted(problem, _):
    level = Level(problem.graph, problem.demand(weighted=True))
    return level.fitted(problem.graph.nearest(problem.municipalities[:300]), Goal(most_spend=5000))


@pytest.mark.parametrize("step", [expanded, relaxed, routed, fitted])
def test_narrow_node_numbers_change_nothing(step, monkeypatch):
    wide = step(PROBLEM, np.random.default_rng(0))
    graph = replace(PROBLEM.graph, a=PROBLEM.graph.a.astype(np.int32), b=PROBLEM.graph.b.astype(np.int32))
    narrow_by_default(monkeypatch)
    narrow = step(
        replace(PROBLEM, graph=graph, municipalities=PROBLEM.municipalities.astype(np.int32)), np.random.default_rng(0)
    )
    assert np.array_equal(narrow, wide)


def test_the_genetic_repair_tells_apart_two_segments_whose_narrow_keys_are_equal(monkeypatch):
    narrow_by_default(monkeypatch)
    a, b = np.array([[1, 1 + 2**15], [100_000, 100_000]], np.int32)
    assert not _repair(Graph(2**17, a, b, np.ones(2)), a[:1], np.ones(2, bool), np.random.default_rng(0)).any()
