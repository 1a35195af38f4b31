"""Small random road graphs, and their trips by trying every route and every set of counters."""

from itertools import combinations, permutations, product

import networkx as nx
import numpy as np

from traffic_counters.solver.model.pair_weights import Pairs
from traffic_counters.solver.model.road_graph import RoadGraph


def random_question(seed, features=()):
    """A road graph, and the rest of the arguments of `make_problem`. A ring gives every pair a lawful route."""
    rng = np.random.default_rng(seed)
    size, towns = int(rng.integers(6, 9)), int(rng.integers(3, 7))
    ends = [(node, (node + 1) % size) for node in range(size)] + rng.integers(size, size=(12 - size, 2)).tolist()
    count, values, given = len(ends), {}, {}
    if "one-way" in features:
        values["direction"] = np.r_[rng.integers(0, 2, size), rng.integers(-1, 2, count - size)]
    if "costs" in features:
        values["cost"] = rng.integers(0, 6, count) * rng.choice([1, 0.37, 1e5])
    if "rules" in features:
        values["forbidden"], values["kept"] = rng.random(count) < 0.2, np.arange(count) == rng.integers(2 * count)
        given["existing"] = rng.random(count) < 0.12
    if "previous" in features:
        given["previous"] = rng.random(count) < 0.3
    if "table" in features:
        chosen = rng.permutation(list(combinations(range(towns), 2)))[: rng.integers(2, 12)]
        given["pairs"] = Pairs(*chosen.T, rng.integers(1, 9, len(chosen)).astype(float))
    else:
        given["population"] = rng.integers(1000, 50_000, towns).astype(float)
    seats = {f"T{town}": [node] for town, node in enumerate(rng.permutation(size)[:towns].tolist())}
    values.update(length=rng.uniform(5000, 30_000, count), speed=rng.choice([40, 70, 100], count))
    return RoadGraph.of(ends, seats, nodes=range(size), **values), given


def every_route(roads, pairs=None, population=None, **_):
    """For each way of each pair: (origin, destination, its share of all trips, its segments)."""
    streets, minutes = nx.MultiDiGraph(), roads.length / roads.speed * 0.06
    for segment, (a, b, direction) in enumerate(zip(roads.a.tolist(), roads.b.tolist(), roads.direction)):
        for tail, head in [(a, b)] * int(direction >= 0) + [(b, a)] * int(direction <= 0):
            streets.add_edge(tail, head, segment)
    listed = pairs and {frozenset(ends): w for *ends, w in zip(pairs.origin, pairs.destination, pairs.weight)}
    routes = []
    for a, b in permutations(range(len(roads.names)), 2):
        ways = nx.all_simple_edge_paths(streets, int(roads.owned[a]), int(roads.owned[b]))
        way = min(([key for *_, key in way] for way in ways), key=lambda segments: minutes[segments].sum())
        trips = listed.get(frozenset((a, b)), 0) if pairs else population[a] * population[b] / minutes[way].sum() ** 2
        routes += [(a, b, trips, way)] * bool(trips)
    total = sum(route[2] for route in routes)
    return [(a, b, trips / total, way) for a, b, trips, way in routes]


def share_seen(routes, counted):
    """`counted` marks segments, in one row or in a row for each plan."""
    return sum(share * counted[..., way].any(axis=-1) for _, _, share, way in routes)


def every_plan(roads, existing):
    """A row for each allowed set of new counters."""
    plans = np.array(list(product([False, True], repeat=len(roads.a))))
    kept = roads.kept & ~existing
    barred = (roads.forbidden | existing | (roads.a == roads.b)) & ~kept
    return plans[~(plans & barred).any(axis=1) & plans[:, kept].all(axis=1)]
