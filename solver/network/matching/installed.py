"""The existing counters, and the segments on which they see all the traffic."""

from __future__ import annotations

from collections import defaultdict
from dataclasses import dataclass

import numpy as np

from ...arrays import Bools, Floats, Ints, stretches
from ...inputs.counts.site_labels import out_of_service, own_fields
from ...inputs.layer import Layer
from ...job import Job
from ...model.doubts import Doubt, Urgency, spot
from ...translation import tr
from ..network import Network
from .points import Matches, match_points


@dataclass(frozen=True)
class Installed:
    """The rows of `matches`, and after them one more for each second carriageway that a counter covers."""

    matches: Matches
    row: Ints
    """In `matches`."""
    xy: Floats
    segment: Ints
    """The segment whose whole traffic the counter sees, alone or with a counter of the other direction. Else -1."""
    along: Floats
    fault: list[str]
    """For each row of `matches`: `unmatched`, `inactive`, `one_way`, or an empty text."""
    doubts: list[Doubt]

    @property
    def layer(self) -> Layer:
        return self.matches.layer

    @property
    def feature(self) -> Ints:
        return self.matches.feature[self.row]

    @property
    def distance(self) -> Floats:
        return self.matches.distance[self.row]


def installed_counters(network: Network, layer: Layer, job: Job) -> Installed:
    matches = match_points(network, layer, job)
    reasons = out_of_service(own_fields(matches.layer, network.roads.fields))
    is_off = np.array([bool(reasons[feature]) for feature in matches.feature.tolist()], bool)
    segment, along = np.where(is_off, -1, matches.segment), matches.along.copy()
    one_way = np.array([direction.is_one_way for direction in matches.direction], bool)
    half = one_way & (segment >= 0) & (network.graph.direction[segment] == 0) & (matches.twin < 0)
    lead = _with_the_other_direction(network, matches, segment, half)
    segment, along = np.where(lead >= 0, segment[lead], -1), along[lead]

    fault = np.select([is_off, matches.segment < 0, segment < 0], ["inactive", "unmatched", "one_way"], "").tolist()
    doubts = list(matches.notes)
    for row, kind in enumerate(fault):
        site, xy = matches.label(row), spot(matches.xy[row])
        if kind == "inactive":
            reason = reasons[matches.feature[row]]
            message = tr("{site} is out of service ({reason}), so it is not used.", site=site, reason=reason)
            doubts.append(Doubt(Urgency.MINOR, "counter_inactive", message, xy))
        elif kind == "one_way":
            message = tr(
                "{site} counts only one direction of a two-way road, so the road is treated as having no counter. "
                "If it counts both, write that in its direction field.",
                site=site,
            )
            doubts.append(Doubt(Urgency.PAIRS, "counter_one_way", message, xy))
        elif matches.cause[row]:
            doubts.append(matches.doubt(row, "counter_unmatched"))

    both = np.flatnonzero((segment >= 0) & (matches.opposite >= 0))
    second = matches.twin[both], matches.twin_along[both]
    return Installed(
        matches=matches,
        row=np.r_[np.arange(len(segment)), both],
        xy=np.r_[matches.xy, network.point_on(*second)],
        segment=np.r_[segment, second[0]],
        along=np.r_[along, second[1]],
        fault=fault,
        doubts=doubts,
    )


def _with_the_other_direction(network: Network, matches: Matches, segment: Ints, half: Bools) -> Ints:
    """Give for each row the row on whose segment all traffic is seen, or -1.

    That is the row itself, unless it sees `half` of a two-way road. Then it needs a counter of the other direction,
    with no junction or municipality between the two.
    """
    lead = np.where(half, -1, np.arange(len(segment)))
    if not half.any():
        return lead
    graph = network.graph
    passing = np.bincount(np.r_[graph.a, graph.b], minlength=graph.size) == 2
    passing[graph.owned] = False
    stretch, rows_on = stretches(graph.a, graph.b, passing), defaultdict(list)
    for row in np.flatnonzero(half).tolist():
        rows_on[stretch[segment[row]]].append(row)
    for rows in rows_on.values():
        paired = [row for row in rows if any(matches.direction[row].opposes(matches.direction[o]) for o in rows)]
        lead[paired] = paired[:1]
    return lead
