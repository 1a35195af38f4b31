"""The paper's baseline: a genetic algorithm on the binary counter vector.

The paper gives its parameters but not its operators. We use a random first population, binary tournaments, uniform
crossover, bit-flip mutation, and a repair that makes every individual a plan with no redundant counter.
"""

from __future__ import annotations

import numpy as np
from scipy import sparse
from scipy.sparse import csgraph

from ...arrays import Bools, Ints, components, keys, least_in_groups
from ...control import Control
from ...model.graph import Graph
from ...options import Options
from ...problem.problem import report_cost
from ..tools.costs import meets


def genetic_search(
    graph: Graph, municipalities: Ints, bound: float, options: Options, rng: np.random.Generator, control: Control
) -> Bools:
    genes, size = len(graph.a), options.ga_population
    population = [_repair(graph, municipalities, rng.random(genes) < 0.5, rng)]
    while len(population) < size and not control.expired():
        population.append(_repair(graph, municipalities, rng.random(genes) < 0.5, rng))
    elite = min(max(1, round(options.ga_elitism * size)), size - 1)

    def cost(individual: Bools) -> float:
        return float(graph.cost @ individual)

    for generation in range(options.ga_generations):
        population.sort(key=cost)
        report_cost(control, generation / options.ga_generations, cost(population[0]), bound or None)
        if meets(bound, cost(population[0])) or control.expired():
            break
        parents = population.copy()
        # Children replace random individuals outside the elite.
        for place in elite + rng.permutation(size - elite)[: options.ga_offspring]:
            if control.expired():
                break
            mother, father = (parents[rank] for rank in rng.integers(size, size=(2, 2)).min(axis=1))
            child = np.where(rng.random(genes) < 0.5, mother, father) ^ (rng.random(genes) < options.ga_mutation)
            population[place] = _repair(graph, municipalities, child, rng)
    return min(population, key=cost)


def _repair(graph: Graph, municipalities: Ints, genes: Bools, rng: np.random.Generator) -> Bools:
    """Open the segments in random order, those without a counter first, unless that joins two municipalities.

    That is a minimum spanning forest of the graph with all the municipalities as one node.
    """
    node = np.arange(graph.size)
    node[municipalities] = municipalities[:1]
    a, b = np.sort([node[graph.a], node[graph.b]], axis=0)
    order = np.argsort(genes + rng.random(len(genes)))
    rank = np.argsort(order)
    first = least_in_groups(keys(a, b, graph.size), rank)
    links = sparse.csr_matrix((rank[first] + 1.0, (a[first], b[first])), shape=(graph.size, graph.size))
    opened = order[csgraph.minimum_spanning_tree(links).data.astype(int) - 1]
    return graph.cut(components(graph.size, graph.a[opened], graph.b[opened]))
