"""Find the two carriageways of a dual road that is drawn as two lines, and the one that a counter looks at."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ...arrays import Bools, Floats, Ints, keys, least_in_groups
from ...inputs.counts.directions import Direction
from ...inputs.road_traits import RoadClass
from ..geometry.ruler import in_metres
from ..kilometres import segment_kilometres
from ..network import Network
from .same_road import compare_names

NARROWEST = 3.0
UNMARKED, UNNAMED, WIDEST = 60.0, 120.0, 300.0
"""The most metres between two carriageways: with no direction of travel, with no common name, and with both."""
PARALLEL = np.cos(np.radians(20))
LOOK_AHEAD = 250.0
"""Metres before and after a position, over which two lines must stay close if no field calls them a dual road."""


def opposite_carriageway(network: Network, segment: Ints, along: Floats) -> tuple[Ints, Floats]:
    """Give the segment of the other carriageway beside each position, or -1, and the position on that segment."""
    opposite, opposite_along = np.full(len(segment), -1), np.full(len(segment), np.nan)
    possible = _possible_carriageways(network)
    asked = np.flatnonzero((segment >= 0) & possible[segment])
    if not len(asked):
        return opposite, opposite_along
    ours, our_along, members = segment[asked], along[asked], np.flatnonzero(possible)
    lines, xy = network.lines.only(members), network.point_on(ours, our_along)
    reach = np.where(network.graph.direction[ours] != 0, WIDEST, UNMARKED)
    feet = lines.within(xy, reach, lambda point, other: members[other] != ours[point])
    feet = feet.only(least_in_groups(keys(feet.point, lines.segment[feet.edge], len(members)), feet.distance))
    feet = feet.only(feet.distance >= NARROWEST)
    theirs, their_along = members[lines.segment[feet.edge]], lines.along(feet)
    fits = np.flatnonzero(_are_twins(network, (ours[feet.point], our_along[feet.point]), (theirs, their_along)))
    best = fits[least_in_groups(feet.point[fits], feet.distance[fits])]
    opposite[asked[feet.point[best]]], opposite_along[asked[feet.point[best]]] = theirs[best], their_along[best]
    return opposite, opposite_along


def agreement(network: Network, segment: Ints, along: Floats, directions: Sequence[Direction]) -> Floats:
    """Compare each stated direction with the traffic on its segment: from 1 (the same) to -1 (against it).

    It is 0 on a two-way segment, and for a direction that the map cannot check.
    """
    found, one_way = np.zeros(len(segment)), np.where(segment >= 0, network.graph.direction[segment], 0)
    kind = np.array([direction.kind for direction in directions], str)
    by_compass, by_marks = (np.flatnonzero((kind == each) & (one_way != 0)) for each in ("compass", "marks"))
    if len(by_compass):
        angle = np.radians([directions[row].value for row in by_compass.tolist()])
        # "Northbound" describes a long stretch of road, and not one bend of it.
        east, north = _heading(network, segment[by_compass], along[by_compass], 2000).T
        found[by_compass] = east * np.sin(angle) + north * np.cos(angle)
    if len(by_marks) and (km := segment_kilometres(network)) is not None:
        rising = np.sign(np.nan_to_num(np.diff(km[segment[by_marks]]).ravel()))
        found[by_marks] = rising * [directions[row].value for row in by_marks.tolist()]
    return found * one_way


def _possible_carriageways(network: Network) -> Bools:
    """Mark the segments that may be carriageways. Where no field tells of directions or dual roads, any may."""
    traits, road = network.roads.traits, network.road
    marked = (network.graph.direction != 0) | traits.dual[road]
    unknown = ~traits.true_topology[road] & (not marked.any())
    is_minor = traits.ramp | traits.roundabout | traits.ferry | (traits.kind == RoadClass.RESIDENTIAL)
    return (marked | unknown) & ~is_minor[road] & ~network.link


def _are_twins(network: Network, ours: tuple[Ints, Floats], theirs: tuple[Ints, Floats]) -> Bools:
    """Tell whether each two positions are on the two carriageways of one road. Each is a segment and its `along`."""
    here, there = network.point_on(*ours), network.point_on(*theirs)
    across = in_metres(network.ruler.frames(here), there - here)
    heading, metres = _heading(network, *ours, 100), np.hypot(*across.T)
    cosine = (heading * _heading(network, *theirs, 100)).sum(axis=1)
    beside = (np.abs(cosine) > PARALLEL) & (np.abs((across * heading).sum(axis=1)) <= 0.4 * metres)

    road, other = network.road[ours[0]], network.road[theirs[0]]
    alike, unlike = compare_names(network.roads.names, road, other)
    our_way, their_way = network.graph.direction[ours[0]], network.graph.direction[theirs[0]]
    opposed = (our_way * their_way * cosine < 0) & ~unlike & (metres <= np.where(alike, WIDEST, UNNAMED))
    layer = np.array(network.roads.layer, object)
    two_way = (our_way == 0) & (their_way == 0) & alike & (layer[road] == layer[other])
    lasting = network.roads.traits.dual[road] | _stay_close(network, ours, theirs, np.sign(cosine))
    return beside & (opposed | (two_way & lasting))


def _stay_close(network: Network, ours: tuple[Ints, Floats], theirs: tuple[Ints, Floats], way: Floats) -> Bools:
    """Tell carriageways from the legs of a hairpin bend. `way` is -1 where the lines are drawn opposite ways."""
    close = np.ones(len(way), bool)
    for step in (LOOK_AHEAD, -LOOK_AHEAD):
        here = network.point_on(ours[0], ours[1] + step / network.length[ours[0]])
        there = network.point_on(theirs[0], theirs[1] + way * step / network.length[theirs[0]])
        close &= network.ruler.metres(here, there) <= 1.5 * UNMARKED
    return close & (network.length[ours[0]] > 2 * LOOK_AHEAD)


def _heading(network: Network, segment: Ints, along: Floats, metres: float) -> Floats:
    """Give the unit vector, east and north, from a point this far before each position to one this far after."""
    step = metres / network.length[segment]
    before, after = network.point_on(segment, along - step), network.point_on(segment, along + step)
    chord = in_metres(network.ruler.frames(before), after - before)
    return chord / np.maximum(np.hypot(*chord.T), 1e-9)[:, None]
