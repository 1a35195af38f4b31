"""Sites: the counters on two carriageways of one road, or on two tracings of it, stand abreast."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..arrays import Bools, Floats, Ints, components, keys, least_in_groups, pair_keys, sums
from ..inputs.road_traits import RoadClass
from ..network.geometry.ruler import in_metres
from ..network.site_quality import SiteContext
from .same_road import compare_names

TRACINGS, TWINS, LONG_TWINS, CARRIAGEWAYS, PARTED = 20.0, 40.0, 80.0, 120.0, 300.0
"""Metres between two lines of one road, by how much else says that they are one."""
STAGGER = 30.0
"""Metres along the road by which the counters of a site may differ."""
LASTING = 500.0
"""Metres each way for which two lines stay close, where nothing else says that they are one road."""
REACH = 100.0
"""Metres before and after a spot over which a road's heading is taken."""


@dataclass(frozen=True)
class Places:
    """Spots on segments, each for one of some counters."""

    counter: Ints
    segment: Ints
    share: Floats

    def only(self, keep: Bools | Ints) -> Places:
        return Places(self.counter[keep], self.segment[keep], self.share[keep])

    def plus(self, more: Places) -> Places:
        return Places(
            np.r_[self.counter, more.counter], np.r_[self.segment, more.segment], np.r_[self.share, more.share]
        )


@dataclass(frozen=True)
class Abreast:
    """Finds where the road of one counter runs beside that of another as the same road."""

    ground: SiteContext
    names: Sequence[str]
    """Of the roads."""
    border: Ints
    """For each counter, a number shared by those between the same two regions."""

    @staticmethod
    def of(ground: SiteContext, names: Sequence[str], region_a: Ints, region_b: Ints) -> Abreast:
        size = int(max(region_a.max(initial=0), region_b.max(initial=0))) + 1
        return Abreast(ground, names, pair_keys(region_a, region_b, size))

    def opposite(self, spots: Places, counter: Ints, segment: Ints) -> tuple[Ints, Places]:
        """For each spot, the nearest place abreast of it for each other counter: (spot, those places).

        counter[i] may stand on segment[i].
        """
        if not len(segment) or not len(spots.share):
            return np.zeros(0, np.int64), spots.only(np.zeros(0, np.int64))
        lines, xy = self.ground.lines.only(segment), self.ground.lines.point_on(spots.segment, spots.share)
        reach = np.where(self.ground.traits.dual[self.ground.road[spots.segment]], PARTED, CARRIAGEWAYS)
        feet = lines.within(xy, reach, lambda spot, other: counter[other] != spots.counter[spot])
        feet = feet.only(least_in_groups(keys(feet.point, lines.segment[feet.edge], len(segment)), feet.distance))
        found = Places(counter[lines.segment[feet.edge]], segment[lines.segment[feet.edge]], lines.shares(feet))
        fits = np.flatnonzero(self._one_road(spots.only(feet.point), found, feet.distance))
        fits = fits[least_in_groups(keys(feet.point, found.counter, len(self.border))[fits], feet.distance[fits])]
        return feet.point[fits], found.only(fits)

    def sites(self, segment: Ints, share: Floats) -> Ints:
        """A label for each counter, shared within a site, given where each one stands."""
        every = np.arange(len(segment))
        spot, found = self.opposite(Places(every, segment, share), every, segment)
        level = np.abs(found.share - share[found.counter]) * self.ground.lines.length[found.segment] <= STAGGER
        return components(len(segment), spot[level], found.counter[level])

    def _one_road(self, ours: Places, theirs: Places, metres: Floats) -> Bools:
        ground, traits = self.ground, self.ground.traits
        here, there = (ground.lines.point_on(places.segment, places.share) for places in (ours, theirs))
        heading, other_heading = self._heading(ours, here), self._heading(theirs, there)
        along = (in_metres(ground.lines.ruler.frames(here), there - here) * heading).sum(axis=1)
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
        # A segment that is nearest at its very end is the way on, as on the two sides of a town.
        beside = np.minimum(theirs.share, 1 - theirs.share) * ground.lines.length[theirs.segment] > 0.1
        return (metres <= widest) & parallel & lasting & beside & (np.abs(along) <= 5 + 0.2 * metres)

    def _side_by_side(self, ours: Places, theirs: Places, way: Floats) -> tuple[Floats, Floats]:
        """Follow both segments up to `LASTING` metres back and on: (most metres between them, metres followed).

        `way` is -1 where they are drawn opposite ways.
        """
        lines, (widest, followed) = self.ground.lines, np.zeros((2, len(way)))
        for sign in (1, -1):
            sides = [(ours, np.full(len(way), sign)), (theirs, sign * way)]
            room = [np.where(on > 0, 1 - at.share, at.share) * lines.length[at.segment] for at, on in sides]
            step = np.minimum(np.minimum(*room), LASTING)
            ends = [lines.point_on(at.segment, at.share + on * step / lines.length[at.segment]) for at, on in sides]
            widest, followed = np.maximum(widest, lines.ruler.metres(*ends)), followed + step
        return widest, followed

    def _heading(self, places: Places, xy: Floats) -> Floats:
        lines = self.ground.lines
        step = REACH / lines.length[places.segment]
        chord = lines.point_on(places.segment, places.share + step) - lines.point_on(
            places.segment, places.share - step
        )
        metres = in_metres(lines.ruler.frames(xy), chord)
        return metres / np.maximum(np.hypot(*metres.T), 1e-9)[:, None]


def gathered(spot: Ints, spots: Places, found: Places, loss: Floats, found_loss: Floats) -> Places:
    """Choose among the answers of `Abreast.opposite`: the largest sites first, each on its best spots.

    The losses are the penalties of `spots` and `found` above those that their counters could have alone.
    Gives one place for each counter that gets a companion.
    """
    count = len(spots.share)
    companions = np.bincount(spot, minlength=count)
    total = loss + sums(spot, found_loss, count)
    first, counter, others = np.searchsorted(spot, np.arange(count + 1)), spots.counter.tolist(), found.counter.tolist()
    placed: set[int] = set()
    chosen: list[int] = []
    for anchor in np.lexsort((total, -companions))[: np.count_nonzero(companions)].tolist():
        free = [each for each in range(first[anchor], first[anchor + 1]) if others[each] not in placed]
        if free and counter[anchor] not in placed:
            placed.update([counter[anchor], *(others[each] for each in free)])
            chosen += [anchor, *(count + each for each in free)]
    return spots.plus(found).only(np.array(chosen, np.int64))
