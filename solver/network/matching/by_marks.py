"""Match rows that have no coordinates: by the code of their stretch, or by road and kilometre."""

from __future__ import annotations

import math
from collections import defaultdict
from functools import cached_property
from typing import NamedTuple

import numpy as np

from ...arrays import Floats, Ints, least_in_groups, lookup
from ...inputs.counts import column_names as names
from ...inputs.counts.site_labels import SiteLabels, site_key, texts
from ...inputs.fields import by_value, fold, text
from ...inputs.layer import Layer
from ...inputs.states import state_key
from ...translation import listing, number, tr
from ..drawn_lines import DrawnLines, onto_segments
from ..kilometres import marked_lines, off_the_main_line
from ..network import Network
from .located import Located
from .same_road import RoadsByName

BEYOND_THE_MARKS = 0.5
"""Kilometres by which a row may miss the marks of a stretch."""
ONE_POSITION = 2000.0
"""Metres within which two lines that have the same km are taken for the same stretch."""


class _Position(NamedTuple):
    road: int
    xy: Floats


def locate_by_marks(
    network: Network, layer: Layer, labels: SiteLabels, features: Ints, snap: float
) -> tuple[Located, Floats]:
    """Match these features, and give their positions. A code is tried first, since it has one meaning."""
    found, xy, road = Located.nowhere(len(features)), np.full((len(features), 2), np.nan), np.full(len(features), -1)
    marks, (codes, coded_roads) = _Marks(network), _stretch_codes(network, layer)
    is_branch = off_the_main_line(codes, layer.fields)
    for row, feature in enumerate(features.tolist()):
        network.control.check()
        code, name, km = codes[feature], labels.road[feature], float(labels.km[feature])
        if site_key(code) in coded_roads:
            answer = marks.on_stretch(coded_roads[site_key(code)], km)
        elif is_branch[feature]:
            answer = tr("It is on a bypass or an access road, whose km are not those of the highway. Use coordinates.")
        elif name and math.isfinite(km):
            answer = marks.on_road(name, labels.state[feature], km)
        elif code:
            answer = tr("No road has the code {code}. The codes may be from another year's map.", code=code)
        else:
            answer = tr("Give it coordinates, a road with a km, or the code of its stretch.")
        if isinstance(answer, _Position):
            road[row], xy[row] = answer
        else:
            found.refuse(row, answer)
    rows = np.flatnonzero(road >= 0)
    found.accept(rows, *onto_segments(network, xy[rows], road[rows], snap), np.zeros(len(rows)))
    for row in rows[found.segment[rows] < 0].tolist():
        found.refuse(row, tr("Its stretch is too short to be part of the network."))
    return found, xy


def _stretch_codes(network: Network, layer: Layer) -> tuple[list[str], dict[str, list[int]]]:
    """Give each feature's code, and the roads of each code. Any field that both layers use as an identifier serves."""
    ours, theirs = texts(layer, names.CODE), network.roads.traits.code
    if not (any(ours) and any(theirs)):
        for title, values in network.roads.fields.items():
            if (given := layer.find(title)) and _is_identifier(title, values):
                ours, theirs = by_value(text, given), by_value(text, values)
                break
    roads: dict[str, list[int]] = defaultdict(list)
    for road, code in enumerate(theirs if any(ours) else ()):
        roads[site_key(code)].append(road)
    roads.pop("", None)
    return ours, roads


def _is_identifier(title: str, values: list[object]) -> bool:
    if fold(title) in (
        *names.ROW_NUMBER,
        *names.ROAD,
        *names.STATE,
        *names.KM,
        *names.KM_START,
        *names.KM_END,
        *names.VOLUME,
    ):
        return False
    filled = [value for value in values if text(value)]
    is_measure = any(isinstance(value, float) and not value.is_integer() for value in filled)
    return not is_measure and len(set(filled)) > max(0.8 * len(filled), 2)


class _Marks:
    """Finds a kilometre on the roads as they are drawn. An answer is a position, or a sentence on why there is none."""

    def __init__(self, network: Network) -> None:
        self._network, self._lines_by_name = network, dict[str, Ints]()
        self._marked = marked_lines(network)

    def on_stretch(self, roads: list[int], km: float) -> _Position | str:
        """Use the km if the stretch has it, and otherwise the middle of the stretch."""
        if self._marked and math.isfinite(km):
            lines = np.flatnonzero(np.isin(self._marked[0].road, roads))
            if positions := self._at_km(lines, km):
                return positions[0]
        drawn, longest = self._all_lines
        lines = lookup(drawn.road[longest], np.array(roads))
        if (lines < 0).all():
            return tr("Its stretch has no line.")
        lines = longest[lines[lines >= 0]]
        line = lines[[drawn.lines.length[lines].argmax()]]
        return _Position(int(drawn.road[line[0]]), drawn.lines.point_on(line, np.array([0.5]))[0])

    def on_road(self, name: str, state: str, km: float) -> _Position | str:
        if self._marked is None:
            return tr("The roads have no kilometre marks, such as the fields km_start and km_end. Use coordinates.")
        drawn, at_ends = self._marked
        if name not in self._lines_by_name:
            self._lines_by_name[name] = np.flatnonzero(np.isin(drawn.road, self._by_name.find(name)))
        lines = self._lines_by_name[name]
        if state:
            lines = lines[np.isin(self._state[drawn.road[lines]], ["", state_key(state)])]
        road = name if not state or state in name else f"{name} ({state})"
        if not len(lines):
            return tr("The roads have no {road} with kilometre marks.", road=road)
        positions = self._at_km(lines, km)
        if not positions:
            nearest = at_ends[lines].ravel()[np.abs(at_ends[lines] - km).argmin()]
            return tr(
                "{road} has no km {km} in the road layer. Its nearest mark is km {nearest}.",
                road=road,
                km=number(km, 1),
                nearest=number(nearest, 1),
            )
        xy = np.array([position.xy for position in positions])
        if self._network.ruler.metres(xy[:1].repeat(len(xy), axis=0), xy).max() <= ONE_POSITION:
            return positions[0]
        states = sorted({self._network.roads.traits.state[position.road] for position in positions})
        if len(states) > 1:
            return tr(
                "{road} has a km {km} in several states ({states}). Add a column with the state.",
                road=road,
                km=number(km, 1),
                states=listing(states),
            )
        return tr("{road} has a km {km} in several positions. Use coordinates.", road=road, km=number(km, 1))

    def _at_km(self, lines: Ints, km: float) -> list[_Position]:
        """List the positions of a km on these lines. A planned road serves only if no built road has the km."""
        if self._marked is None or not len(lines):
            return []
        drawn, (start, end) = self._marked[0], self._marked[1][lines].T
        missed = np.maximum(np.maximum(np.minimum(start, end) - km, km - np.maximum(start, end)), 0)
        best = missed <= min(missed.min() + 1e-6, BEYOND_THE_MARKS)
        built = best & ~self._network.roads.traits.planned[drawn.road[lines]]
        best = built if built.any() else best
        along = (km - start[best]) / np.where(start == end, np.inf, end - start)[best]
        # At its very end, a line's position would belong to the next road as much as to this one.
        margin = np.minimum(1 / drawn.lines.length[lines[best]], 0.5)
        xy = drawn.lines.point_on(lines[best], np.clip(along, margin, 1 - margin))
        return list(map(_Position, drawn.road[lines[best]].tolist(), xy))

    @cached_property
    def _by_name(self) -> RoadsByName:
        return RoadsByName(self._network.roads.names)

    @cached_property
    def _state(self) -> np.ndarray:
        """Give each road's state. In the layer of a single state, the roads that name none are in that state too."""
        states = by_value(state_key, self._network.roads.traits.state)
        named = set(states) - {""}
        return np.array([*named] * len(states) if len(named) == 1 else states, str)

    @cached_property
    def _all_lines(self) -> tuple[DrawnLines, Ints]:
        """Give every line, and the longest line of each road."""
        roads = self._network.roads
        drawn = DrawnLines.of(self._network, roads.xy, roads.line, roads.road)
        return drawn, least_in_groups(drawn.road, -drawn.lines.length)
