"""Hand a problem to the method that suits it and that the options name."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..arrays import Bools
from ..control import Control
from ..errors import InputError
from ..model.graph import Graph
from ..model.pair_weights import Demand
from ..options import Options
from ..problem.problem import Problem, SearchResult
from ..translation import tr
from .all_pairs.exact import integer_program
from .all_pairs.search import clustering_search
from .budget.partial import partial_plan
from .budget.ties import cheapened
from .chosen_pairs.search import multicut
from .published.c3 import construct
from .published.clustering import published_search
from .published.genetic import genetic_search
from .tools import highs
from .tools.merging import redundant


def require_method(options: Options, chosen_pairs: bool) -> None:
    """Refuse, before the work is done, a method that cannot answer the question."""
    if options.objective == "volumes" and options.budget is None and options.target is None:
        raise InputError(
            tr("A plan for volumes needs a budget of counters, or a target: the expected error to reach, in percent.")
        )
    if options.objective == "volumes" and options.method != "cs":
        raise InputError(
            tr("The method {method} cannot plan for volumes. Leave the method at cs.", method=options.method)
        )
    if options.method == "exact" and not highs.AVAILABLE:
        raise InputError(tr("This needs SciPy {version} or later. Update SciPy or QGIS.", version="1.9"))
    partial = options.budget is not None or options.target is not None
    if options.method not in ("cs", "exact") and (partial or chosen_pairs):
        raise InputError(
            tr(
                "The method {method} separates every pair, and cannot serve a budget, a target share or "
                "chosen pairs. Use the method cs or exact.",
                method=options.method,
            )
        )


def search(problem: Problem, options: Options, control: Control) -> SearchResult:
    """Separate the pairs. The search sees forbidden segments contracted, and those with a counter removed."""
    whole, rng = problem.graph, np.random.default_rng(options.seed)
    node = whole.regions(~problem.forbidden | problem.existing)
    allowed = whole.cut(node) & ~problem.existing
    graph = Graph(int(node.max()) + 1, node[whole.a], node[whole.b], whole.cost).only(allowed)
    wanted = problem.demand(weighted=False).contracted(node)
    if options.budget is None and options.target is None:
        found = _separate_all(graph, wanted, options, rng, control)
    else:
        weights = problem.demand(weighted=True).contracted(node)
        found = _separate_some(graph, wanted, weights, problem.total_weight(), options, rng, control)
    counters = np.zeros(len(allowed), bool)
    counters[allowed] = found.counters
    return SearchResult(counters, found.bound, found.unbeaten)


def _separate_all(
    graph: Graph, wanted: Demand, options: Options, rng: np.random.Generator, control: Control
) -> SearchResult:
    """Separate every wanted pair. A segment that costs nothing gets a counter first, and loses it if it is spare."""
    paid = graph.cost > 0
    found = _run_method(graph.only(paid), wanted, options, rng, control)
    counters = ~paid
    counters[paid] = found.counters
    counters &= ~redundant(graph, counters, wanted, np.flatnonzero(~paid))
    return SearchResult(counters, found.bound)


def _run_method(
    graph: Graph, wanted: Demand, options: Options, rng: np.random.Generator, control: Control
) -> SearchResult:
    municipalities, method = wanted.municipalities, options.method
    # A list that names every pair of its municipalities is the easier problem after all.
    if not wanted.mass.any() and len(wanted.pairs.a) < len(municipalities) * (len(municipalities) - 1) // 2:
        return multicut(graph, wanted, method == "exact", options.proof, rng, control)
    if method == "cs":
        return clustering_search(graph, municipalities, options.proof, rng, control)
    if method == "exact":
        return integer_program(graph, municipalities, rng, control)
    # The paper's methods borrow the bound, and nothing else, from the default method.
    bound = None
    if options.proof:
        bound = clustering_search(
            graph, municipalities, True, np.random.default_rng(options.seed), control.portion(0.25)
        ).bound
    if method == "c3":
        return SearchResult(construct(graph, municipalities, rng, control), bound)
    method_of_paper = genetic_search if method == "ga" else published_search
    return SearchResult(method_of_paper(graph, municipalities, bound or 0.0, options, rng, control), bound)


def _separate_some(
    graph: Graph,
    wanted: Demand,
    weights: Demand,
    total: float,
    options: Options,
    rng: np.random.Generator,
    control: Control,
) -> SearchResult:
    """Reach the target at the least cost, or separate the most weight within the budget."""
    proving = options.proof or options.method == "exact"
    if options.target is not None:
        if weights.total < total * (options.target / 100 - 1e-12):
            return _separate_all(graph, wanted, options, rng, control)
        if weights.total <= total * (options.target / 100 + 1e-12) and weights.total > 0:
            return _separate_all(graph, weights, options, rng, control)
        paid = graph.cost > 0
        full = _separate_all(graph, wanted, options, rng, control.portion(0.1)).counters
        found = partial_plan(graph.only(paid), weights, total, full[paid], options, rng, control)
        counters = ~paid
        counters[paid] = found.counters
        return SearchResult(counters, found.bound)
    budget, one_price = options.budget or 0, len(np.unique(graph.cost)) <= 1
    # The budget may be enough for every pair.
    unpriced = replace(graph, cost=np.ones(len(graph.a)))
    fewest = _separate_all(unpriced, wanted, options, rng, control.portion(0.15)).counters
    if fewest.sum() <= budget:
        found, weights = SearchResult(fewest, unbeaten=proving), wanted
    else:
        found = partial_plan(
            graph, weights, total, fewest, options, rng, control if one_price else control.portion(0.85)
        )
    if one_price:
        return found

    def separate(priced: Graph, demand: Demand, portion: Control) -> Bools:
        return _separate_all(priced, demand, replace(options, method="cs", proof=True), rng, portion).counters

    return replace(found, counters=cheapened(graph, weights, found.counters, budget, separate, control))
