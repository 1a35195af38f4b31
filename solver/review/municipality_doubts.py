"""What is doubtful about the way that each municipality meets the roads."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator

import numpy as np

from ..arrays import Ints
from ..inputs.fields import fold
from ..model.doubts import Doubt, Fix, Urgency, spot
from ..network.network import Network
from ..network.towns.distant import DISTANT, MANY
from ..network.towns.entrances import Entrances
from ..options import Options
from ..problem.question import Question
from ..translation import listing, number, tr
from .sides import Sides

FAR = 1000.0
"""Metres from its road at which a municipality may be on the wrong one."""


def municipality_doubts(question: Question, options: Options) -> Iterator[Doubt]:
    network, towns = question.network, question.network.towns
    seats, namesakes = towns.places(), defaultdict(list)
    entered = set(network.entrances.municipality[network.entrances.road_end].tolist())
    on_roads = network.graph.municipality_node >= 0
    distant = ~on_roads & ~network.beyond & np.isfinite(network.town_distance) & (network.town_distance > DISTANT)
    distant &= distant.sum() > MANY
    if distant.any():
        yield _distant(network, np.flatnonzero(distant))
    for town in np.flatnonzero(~network.beyond & ~distant).tolist():
        name, metres, xy = towns.names[town], float(network.town_distance[town]), spot(seats[town])
        namesakes[fold(name)].append(town)
        if not np.isfinite(metres):
            yield Doubt(
                Urgency.TOWN, "left_out", tr("{name} is left out: it has no position on the map.", name=name), xy
            )
        elif not on_roads[town]:
            message = tr(
                "{name} is left out: the nearest road is {km} km away. Add the road that reaches it, raise the "
                "maximum distance, or mark its entrance.",
                name=name,
                km=number(metres / 1000, 2),
            )
            yield Doubt(Urgency.TOWN, "left_out", message, xy, metres, metres)
        elif np.isfinite(network.passed_stub[town]):
            message = tr(
                "{name} is attached to the network {metres} m away, not to the stray road {stub} m away.",
                name=name,
                metres=number(metres),
                stub=number(network.passed_stub[town]),
            )
            yield Doubt(Urgency.TOWN, "stub_passed", message, xy, metres, 1e8 - metres)
        elif metres > max(FAR, options.town_radius) and town not in entered:
            message = tr("{name} is attached to a road {km} km away.", name=name, km=number(metres / 1000, 2))
            yield Doubt(Urgency.TOWN, "attached_far", message, xy, metres, 2e8 - metres)
    for group in namesakes.values():
        if len(group) > 1:
            message = tr(
                "{municipalities} municipalities are called {name} (features {ids}). Each is treated separately.",
                municipalities=len(group),
                name=towns.names[group[0]],
                ids=listing([towns.layer.ids[town] for town in group]),
            )
            yield Doubt(Urgency.TOWN, "repeated_name", message, spot(seats[group[0]]), None, 3e8)


def _distant(network: Network, municipalities: Ints) -> Doubt:
    """Make one doubt of many municipalities, at the nearest of them."""
    nearest_first = municipalities[np.argsort(network.town_distance[municipalities], kind="stable")].tolist()
    metres = float(network.town_distance[nearest_first[0]])
    message = tr(
        "{municipalities} municipalities are left out, more than {km} km from any road: {names}. To separate their "
        "pairs, add the roads that reach them.",
        municipalities=number(len(municipalities)),
        km=number(DISTANT / 1000),
        names=listing([network.towns.names[town] for town in nearest_first], 4),
    )
    return Doubt(Urgency.TOWN, "left_out", message, spot(network.towns.places()[nearest_first[0]]), metres, metres)


def entrance_doubts(question: Question, sides: Sides) -> Iterator[Doubt]:
    """List the entrances that rest on weak evidence, and the other road ends that could let trips past the counters."""
    network, taken, possible = question.network, question.network.entrances, question.network.possible_entrances
    for road, name, metres, xy in _described(network, taken.only(taken.doubtful)):
        message = tr(
            "{road} ends {km} km from {name}, and is treated as an entrance to it.",
            road=road,
            km=number(metres / 1000, 1),
            name=name,
        )
        yield Doubt(
            Urgency.TOWN, "entrance_doubtful", message, xy, metres, 1.6e8 - metres, Fix("disconnect", [xy], name)
        )
    side = sides.town[question.problem.graph.a[network.segment[network.mesh.edge_at[possible.vertex]]]]
    other = sides.town[question.problem.graph.b[network.segment[network.mesh.edge_at[possible.vertex]]]]
    side = np.where(network.mesh.u[network.mesh.edge_at[possible.vertex]] == possible.vertex, side, other)
    matters = (side >= 0) & (network.graph.attached[side] != possible.municipality)
    for road, name, metres, xy in _described(network, possible.only(matters)):
        message = tr(
            "{road} ends {km} km from {name}, and points at it, but is too far away to be treated as an entrance. "
            "If it does lead there, a counter is missing.",
            road=road,
            km=number(metres / 1000, 1),
            name=name,
        )
        yield Doubt(Urgency.TOWN, "entrance_possible", message, xy, metres, metres - 1e6, Fix("entrance", [xy], name))


def _described(network: Network, entrances: Entrances) -> Iterator[tuple[str, str, float, list[float]]]:
    """Give the road, the municipality, the metres from its seat, and the position of each entrance."""
    mesh, names = network.mesh, network.towns.names
    roads = network.roads.road[mesh.line[mesh.edge_at[entrances.vertex]]].tolist()
    towns = (names[town] for town in entrances.municipality.tolist())
    return zip(map(network.roads.label, roads), towns, entrances.metres.tolist(), mesh.point[entrances.vertex].tolist())
