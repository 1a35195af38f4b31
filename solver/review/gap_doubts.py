"""The doubtful gaps, ranked by what connecting them, or not, would change."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Iterator
from itertools import combinations

import numpy as np

from ..arrays import Bools, Ints, components
from ..methods.tools.merging import Regions
from ..model.doubts import Doubt, Fix, Urgency
from ..network.network import Network
from ..network.repair.gaps import Gaps
from ..problem.question import Question
from ..translation import number, tr
from .sides import Sides


def open_gaps(question: Question, sides: Sides, job: str) -> Iterator[Doubt]:
    """Report the gaps that were left open, and say which of them could hide a route.

    Gaps are judged in chains, since a road with a gap at each end is a route only if both are connected.
    """
    has_counters = job in ("locate", "audit")
    network, graph, gaps = question.network, question.problem.graph, question.network.open_gaps
    if not len(gaps.metres):
        return
    segment, along, _ = network.locate(np.r_[gaps.start, gaps.end], 100)
    nodes = np.where(along < sides.along[segment], graph.a[segment], graph.b[segment]).reshape(2, -1).T
    part, region = graph.regions(np.zeros(len(graph.a), bool)), graph.regions(sides.counted)
    regions, effect = Regions(question.problem.demand(weighted=False).contracted(region)), {}
    for chain in _chains(region[nodes], sides.town[nodes] < 0):
        reached = {int(sides.town[node]): node for node in nodes[chain].ravel().tolist() if sides.town[node] >= 0}
        for (first, a), (second, b) in combinations(reached.items(), 2):
            names = {"a": question.name(first), "b": question.name(second)}
            loses = regions.loss(region[a], region[b]) > 0
            if loses and has_counters:
                words = tr("If the roads meet, a route from {a} to {b} passes no counter.", **names)
            elif loses and part[a] != part[b]:
                words = tr("If the roads meet, they give the only route from {a} to {b}.", **names)
            elif not has_counters:
                words = tr("If the roads meet, there is one more route from {a} to {b}.", **names)
            else:
                continue
            if len(chain) > 1:
                words += " " + tr("That route has more than one gap.")
            effect.update(dict.fromkeys(chain, " " + words))
            break
    for gap, (message, start, end, metres) in enumerate(_described(network, gaps)):
        urgency, middle = Urgency.ROUTE if gap in effect else Urgency.MINOR, _middle(start, end)
        fix = Fix("connect", [start, end])
        yield Doubt(urgency, "gap_open", message + effect.get(gap, ""), middle, metres, order=metres, fix=fix)


def _chains(regions: Ints, empty: Bools) -> list[list[int]]:
    """Group the gaps that are linked by regions with no municipality. Leave out those that lead only into one.

    Both arguments have shape (gaps, 2): the region on each side, and whether it has no municipality.
    """
    alive = regions[:, 0] != regions[:, 1]
    alive |= ~empty.any(axis=1)
    while True:
        ways = Counter(regions[alive][empty[alive]].tolist())
        blind = alive & (empty & np.isin(regions, [region for region, gaps in ways.items() if gaps == 1])).any(axis=1)
        if not blind.any():
            break
        alive &= ~blind
    gap, side = np.nonzero(empty & alive[:, None])
    label = components(len(alive) + int(regions.max()) + 1, gap, len(alive) + regions[gap, side])
    chains = defaultdict(list)
    for member in np.flatnonzero(alive).tolist():
        chains[label[member]].append(member)
    return list(chains.values())


def assumed_gaps(question: Question, sides: Sides, job: str) -> Iterator[Doubt]:
    """Report the gaps that were treated as connected. Those within a town change nothing, and are left out."""
    network, graph, gaps = question.network, question.problem.graph, question.network.assumed_gaps
    links = np.flatnonzero(network.link)
    if not len(links):
        return
    inner = (network.inside[links] >= 0) | (graph.a[links] == graph.b[links])
    starts = network.mesh.start[network.lines.first[links[~inner]]].tolist()
    link_at = {tuple(xy): link for xy, link in zip(starts, links[~inner].tolist())}
    needed = _needed(question, sides)
    shown = np.array([tuple(start) in link_at for start in gaps.start.tolist()], bool)
    for message, start, end, metres in _described(network, gaps.only(shown)):
        link, middle = link_at[tuple(start)], _middle(start, end)
        message += " " + tr("The gap was treated as connected.")
        if needed[link] and job in ("locate", "audit"):
            message += " " + tr("A counter or a route depends on it.")
        elif needed[link]:
            message += " " + tr("A route depends on it.")
        urgency, fix = Urgency.PAIRS if needed[link] else Urgency.MINOR, Fix("disconnect", [middle])
        yield Doubt(urgency, "gap_assumed", message, middle, metres, order=1e7 - metres, fix=fix)


def _middle(start: list[float], end: list[float]) -> list[float]:
    return [(start[0] + end[0]) / 2, (start[1] + end[1]) / 2]


def _needed(question: Question, sides: Sides) -> Bools:
    """Mark the links that are counted, are the only way to a counter, or are the only way between municipalities."""
    graph, link, towns = question.problem.graph, question.network.link, question.problem.municipalities
    region, part = graph.regions(sides.counted | link), graph.regions(link)
    stranded = np.isin(region, region[np.r_[graph.a[sides.counted], graph.b[sides.counted]]])
    stranded &= ~np.isin(region, region[towns])
    peopled = np.isin(part, part[towns])
    joins = graph.cut(part) & peopled[graph.a] & peopled[graph.b]
    return sides.counted | joins | (graph.cut(region) & (stranded[graph.a] | stranded[graph.b]))


def _described(network: Network, gaps: Gaps) -> Iterator[tuple[str, list[float], list[float], float]]:
    roads = network.roads
    named = (map(roads.label, roads.road[line].tolist()) for line in (gaps.line, gaps.other_line))
    for start, end, metres, road, other in zip(gaps.start.tolist(), gaps.end.tolist(), gaps.metres.tolist(), *named):
        message = tr("{road} ends {metres} m from {other}.", road=road, other=other, metres=number(metres))
        yield message, start, end, metres
