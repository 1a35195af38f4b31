"""Find the counters that can share a site: side by side on two carriageways of one road, or on two drawings of it."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..arrays import Bools, Floats, Ints, components, keys, least_in_groups, pair_keys, sums
from ..inputs.road_traits import RoadClass
from ..network.geometry.ruler import in_metres
from ..network.matching.same_road import compare_names
from ..network.site_quality import SiteContext

TRACINGS, TWINS, LONG_TWINS, CARRIAGEWAYS, PARTED = 20.0, 40.0, 80.0, 120.0, 300.0
"""The most metres between two lines of one road. The more other evidence there is, the wider the limit."""
STAGGER = 30.0
"""Metres along the road by which the counters of a site may differ."""
LASTING = 500.0
"""Metres each way for which two lines must stay close, where there is no other evidence that they are one road."""
REACH = 100.0
"""Metres before and after a position over which a road's heading is taken."""


@dataclass(frozen=True)
class Positions:
    """Positions along segments, each with the index of the counter that could stand there."""

    counter: Ints
    segment: Ints
    along: Floats

    def only(self, keep: Bools | Ints) -> Positions:
        return Positions(self.counter[keep], self.segment[keep], self.along[keep])

    def plus(self, more: Positions) -> Positions:
        return Positions(
            np.r_[self.counter, more.counter], np.r_[self.segment, more.segment], np.r_[self.along, more.along]
        )


@dataclass(frozen=True)
class Abreast:
    """Finds where the road of one counter runs beside that of another, and the two are one road."""

    ground: SiteContext
    names: Sequence[str]
    """Of the roads."""
    border: Ints
    """For each counter, a number that is equal for those between the same two regions."""

    @staticmethod
    def of(ground: SiteContext, names: Sequence[str], region_a: Ints, region_b: Ints) -> Abreast:
        size = int(max(region_a.max(initial=0), region_b.max(initial=0))) + 1
        return Abreast(ground, names, pair_keys(region_a, region_b, size))

    def opposite(self, spots: Positions, counter: Ints, segment: Ints) -> tuple[Ints, Positions]:
        """Find, for each of `spots`, the nearest position beside it for each other counter.

        counter[i] may stand on segment[i]. Gives the index in `spots` of each position found, and the positions.
        """
        if not len(segment) or not len(spots.along):
            return np.zeros(0, np.int64), spots.only(np.zeros(0, np.int64))
        lines, xy = self.ground.lines.only(segment), self.ground.lines.point_on(spots.segment, spots.along)
        reach = np.where(self.ground.traits.dual[self.ground.road[spots.segment]], PARTED, CARRIAGEWAYS)
        feet = lines.within(xy, reach, lambda spot, other: counter[other] != spots.counter[spot])
        feet = feet.only(least_in_groups(keys(feet.point, lines.segment[feet.edge], len(segment)), feet.distance))
        found = Positions(counter[lines.segment[feet.edge]], segment[lines.segment[feet.edge]], lines.along(feet))
        fits = np.flatnonzero(self._one_road(spots.only(feet.point), found, feet.distance))
        fits = fits[least_in_groups(keys(feet.point, found.counter, len(self.border))[fits], feet.distance[fits])]
        return feet.point[fits], found.only(fits)

    def sites(self, segment: Ints, along: Floats) -> Ints:
        """Label the counters at these positions, so that those of one site have the same label."""
        every = np.arange(len(segment))
        spot, found = self.opposite(Positions(every, segment, along), every, segment)
        level = np.abs(found.along - along[found.counter]) * self.ground.lines.length[found.segment] <= STAGGER
        return components(len(segment), spot[level], found.counter[level])

    def _one_road(self, ours: Positions, theirs: Positions, metres: Floats) -> Bools:
        """Tell whether each two positions, `metres` apart, are on one road. docs/stations.md has the rules."""
        ground, traits = self.ground, self.ground.traits
        here, there = (ground.lines.point_on(at.segment, at.along) for at in (ours, theirs))
        heading, other_heading = self._heading(ours, here), self._heading(theirs, there)
        ahead = (in_metres(ground.lines.ruler.frames(here), there - here) * heading).sum(axis=1)
        cosine = (heading * other_heading).sum(axis=1)

        road, other = ground.road[ours.segment], ground.road[theirs.segment]
        alike, unlike = compare_names(self.names, road, other)
        opposed = traits.direction[road] * traits.direction[other] * cosine < 0
        dual = traits.dual[road] & traits.dual[other]
        same_border = self.border[ours.counter] == self.border[theirs.counter]
        street = (traits.kind[road] == RoadClass.RESIDENTIAL) | (traits.kind[other] == RoadClass.RESIDENTIAL)
        divided = (opposed | (same_border & (alike | dual))) & ~unlike & ~street
        twins = same_border & ~unlike
        apart, followed = self._side_by_side(ours, theirs, np.sign(cosine))
        cases = [
            (divided & opposed & dual & alike & same_border, PARTED),
            (divided, CARRIAGEWAYS),
            # Two streets may be a block apart, but not so far without a junction.
            (twins & ~street & (followed > 1.5 * LASTING), LONG_TWINS),
            (opposed | twins, TWINS),
            # OpenStreetMap has no tracings, but it has the legs of hairpin bends, which lie on different borders.
            (~(traits.true_topology[road] & traits.true_topology[other]), TRACINGS),
        ]
        widest = np.select([case for case, _ in cases], [width for _, width in cases], -1)
        # Two roads that fork at a narrow angle, or pass each other, are close for a while too.
        parallel = np.abs(cosine) > np.cos(np.radians(np.where(divided, 20, 5)))
        lasting = divided | (apart <= np.minimum(1.5 * widest, metres + TWINS / 2))
        # A segment that is nearest at its very end continues the road, as on the two sides of a town.
        beside = np.minimum(theirs.along, 1 - theirs.along) * ground.lines.length[theirs.segment] > 0.1
        return (metres <= widest) & parallel & lasting & beside & (np.abs(ahead) <= 5 + 0.2 * metres)

    def _side_by_side(self, ours: Positions, theirs: Positions, way: Floats) -> tuple[Floats, Floats]:
        """Follow both segments up to `LASTING` metres each way. Give their widest distance, and the metres followed.

        `way` is -1 where they are drawn in opposite directions.
        """
        lines, (widest, followed) = self.ground.lines, np.zeros((2, len(way)))
        for sign in (1, -1):
            sides = [(ours, np.full(len(way), sign)), (theirs, sign * way)]
            room = [np.where(on > 0, 1 - at.along, at.along) * lines.length[at.segment] for at, on in sides]
            step = np.minimum(np.minimum(*room), LASTING)
            ends = [lines.point_on(at.segment, at.along + on * step / lines.length[at.segment]) for at, on in sides]
            widest, followed = np.maximum(widest, lines.ruler.metres(*ends)), followed + step
        return widest, followed

    def _heading(self, positions: Positions, xy: Floats) -> Floats:
        lines = self.ground.lines
        step = REACH / lines.length[positions.segment]
        chord = lines.point_on(positions.segment, positions.along + step) - lines.point_on(
            positions.segment, positions.along - step
        )
        metres = in_metres(lines.ruler.frames(xy), chord)
        return metres / np.maximum(np.hypot(*metres.T), 1e-9)[:, None]


def gathered(spot: Ints, spots: Positions, found: Positions, loss: Floats, found_loss: Floats) -> Positions:
    """Choose among the answers of `Abreast.opposite`: the largest sites first, each at its best positions.

    The losses are the penalties of `spots` and `found` above those that their counters could have alone.
    The result has one position for each counter that shares a site.
    """
    size = len(spots.along)
    companions = np.bincount(spot, minlength=size)
    total = loss + sums(spot, found_loss, size)
    first, counter, others = np.searchsorted(spot, np.arange(size + 1)), spots.counter.tolist(), found.counter.tolist()
    placed: set[int] = set()
    chosen: list[int] = []
    for anchor in np.lexsort((total, -companions))[: np.count_nonzero(companions)].tolist():
        free = [each for each in range(first[anchor], first[anchor + 1]) if others[each] not in placed]
        if free and counter[anchor] not in placed:
            placed.update([counter[anchor], *(others[each] for each in free)])
            chosen += [anchor, *(size + each for each in free)]
    return spots.plus(found).only(np.array(chosen, np.int64))
