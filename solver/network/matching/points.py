"""The one matcher, for existing counters, count sites, candidate sites and earlier stations."""

from __future__ import annotations

import math
from dataclasses import dataclass, field

import numpy as np

from ...arrays import Bools, Floats, Ints
from ...inputs.counts import column_names as names
from ...inputs.counts.directions import BOTH, Direction
from ...inputs.counts.site_labels import SiteLabels, is_station, own_fields, site_labels, texts
from ...inputs.layer import Layer
from ...job import Job
from ...model.doubts import Doubt, Urgency, spot
from ...translation import tr
from ..network import Network
from .by_marks import locate_by_marks
from .by_position import NEARBY, locate_points
from .carriageways import agreement, opposite_carriageway
from .coordinates import explain_far_points, given_points, in_roads_crs, with_points
from .located import Located

JUST_MISSED = 20
"""Times the counter distance. A point farther from the roads than this is likely to belong to another network."""
CLEAR = 0.5
"""The `agreement` above which a stated direction chooses the carriageway."""


@dataclass(frozen=True)
class Matches:
    """One row for each point of a layer, and one for each feature that has no point."""

    layer: Layer
    feature: Ints
    """The row's index in the layer."""
    name: list[str]
    """The site's name or number as given, or an empty text."""
    xy: Floats
    """In the CRS of the roads. NaN where the row has no position."""
    segment: Ints
    """-1 where the row is not matched."""
    along: Floats
    distance: Floats
    """Metres from the point to its segment. If it is not matched, to the road that it just misses, or NaN."""
    direction: list[Direction]
    twin: Ints
    """The segment of the other carriageway, or -1."""
    twin_along: Floats
    cause: list[str]
    """A sentence on why the row is not matched, or on why its match is doubtful. Otherwise empty."""
    reach: float
    notes: list[Doubt] = field(default_factory=list)
    """About the whole layer."""

    @property
    def opposite(self) -> Ints:
        """Give the other carriageway of each row that says that it covers both directions, or -1."""
        return np.where([direction == BOTH for direction in self.direction], self.twin, -1)

    @property
    def opposite_along(self) -> Floats:
        return np.where(self.opposite >= 0, self.twin_along, np.nan)

    def label(self, row: int) -> str:
        feature = tr("{layer}, feature {id}", layer=self.layer.name, id=self.layer.ids[self.feature[row]])
        return tr("{feature} ({name})", feature=feature, name=self.name[row]) if self.name[row] else feature

    def doubt(self, row: int, kind: str, site: str = "") -> Doubt:
        """Report a row that has a `cause`, under its label or as `site`. A matched one gets the kind `other_road`."""
        metres, xy, site = float(self.distance[row]), spot(self.xy[row]), site or self.label(row)
        if self.segment[row] >= 0:
            message = tr("{site} may be on the wrong road.", site=site) + " " + self.cause[row]
            return Doubt(Urgency.MINOR, "other_road", message, xy, metres)
        if xy is None:
            message = tr("{site} has no position, so it is not used.", site=site) + " " + self.cause[row]
            return Doubt(Urgency.PAIRS, kind, message, None)
        message = tr("{site} matches no road, so it is not used.", site=site) + " " + self.cause[row]
        urgency = Urgency.PAIRS if metres <= JUST_MISSED * self.reach else Urgency.MINOR
        return Doubt(urgency, kind, message, xy, metres if math.isfinite(metres) else None)

    def doubts(self, kind: str) -> list[Doubt]:
        return [*self.notes, *(self.doubt(row, kind) for row, cause in enumerate(self.cause) if cause)]


def match_points(network: Network, layer: Layer, job: Job, role: str = "counters") -> Matches:
    """Find the segment of each feature: by its coordinates, else by its stretch's code, else by its road and km.

    `role` is the stem of the options that messages point to.
    """
    layer = with_points(layer, job)
    own = own_fields(layer, network.roads.fields)
    labels, (given, feature) = site_labels(own), given_points(layer, job, role)
    named = [labels.road[index] for index in feature.tolist()]
    xy, notes = in_roads_crs(network, job, given, layer.crs), []
    found = locate_points(network, job, xy, named)
    if (found.segment < 0).all() and _are_swapped(network, job, given, layer.crs):
        given = given[:, ::-1]
        xy = in_roads_crs(network, job, given, layer.crs)
        found = locate_points(network, job, xy, named)
        message = tr("{name} has latitude and longitude swapped. They were read the other way round.", name=layer.name)
        notes.append(Doubt(Urgency.PAIRS, "axes_swapped", message, None))
    _use_marks(network, job, own, labels, feature, found, xy, has_point=np.isfinite(given[:, 0]))
    explain_far_points(network, job, found, given, layer.crs)

    direction, site = [labels.direction[index] for index in feature.tolist()], texts(own, names.SITE)
    twin, twin_along = _choose_carriageways(network, found, xy, direction)
    return Matches(
        layer=layer,
        feature=feature,
        name=[site[index] for index in feature.tolist()],
        xy=np.where(np.isfinite(xy), xy, np.nan),
        segment=found.segment,
        along=found.along,
        distance=found.distance,
        direction=direction,
        twin=twin,
        twin_along=twin_along,
        cause=found.cause,
        reach=job.options.counter_distance,
        notes=notes,
    )


def _are_swapped(network: Network, job: Job, given: Floats, crs: str) -> bool:
    """Tell whether many of the points would be on roads with their two coordinates exchanged."""
    matched = network.locate(in_roads_crs(network, job, given[:, ::-1], crs), job.options.counter_distance)[0] >= 0
    return bool(matched.sum() > np.isfinite(given).all(axis=1).sum() / 10)


def _use_marks(
    network: Network,
    job: Job,
    layer: Layer,
    labels: SiteLabels,
    feature: Ints,
    found: Located,
    xy: Floats,
    has_point: Bools,
) -> None:
    """Match the rows with no point. A point that just misses its road is matched too, if its km is there."""
    has_km = np.isfinite(labels.km) & ~np.array(is_station(layer), bool)
    rows = np.flatnonzero(~has_point | ((found.segment < 0) & has_km[feature] & np.isfinite(xy).all(axis=1)))
    if not len(rows):
        return
    marked, position = locate_by_marks(network, layer, labels, feature[rows], job.options.snap)
    compared = has_point[rows] & (marked.segment >= 0)
    marked.distance[compared] = network.ruler.metres(xy[rows[compared]], position[compared])
    use = (marked.segment >= 0) & (marked.distance <= NEARBY * job.options.counter_distance)
    found.accept(rows[use], marked.segment[use], marked.along[use], marked.distance[use])
    xy[rows[use]] = position[use]
    for at in np.flatnonzero(~use & ~has_point[rows]).tolist():
        found.refuse(int(rows[at]), marked.cause[at])


def _choose_carriageways(
    network: Network, found: Located, xy: Floats, direction: list[Direction]
) -> tuple[Ints, Floats]:
    """Move each one-way counter to the carriageway that it looks at. Give the other carriageway of every row."""
    twin, twin_along = opposite_carriageway(network, found.segment, found.along)
    agrees = agreement(network, found.segment, found.along, direction)
    move = (agrees < -CLEAR) & (twin >= 0)
    # Of two opposite counters that the map cannot tell apart, one must be on each carriageway.
    waiting: dict[int, int] = {}
    for row in np.flatnonzero((np.abs(agrees) <= CLEAR) & (twin >= 0)).tolist():
        other = waiting.setdefault(int(found.segment[row]), row)
        move[row] = direction[row].opposes(direction[other])
    found.segment[move], twin[move] = twin[move], found.segment[move]
    found.along[move], twin_along[move] = twin_along[move], found.along[move]
    found.distance[move] = network.ruler.metres(xy[move], network.point_on(found.segment[move], found.along[move]))

    traits, road = network.roads.traits, network.road[found.segment]
    against = (agrees < -CLEAR) & ~move & traits.dual[road]
    for row in np.flatnonzero(against).tolist():
        cause = tr("Its direction is against the traffic on this one-way road, and no other carriageway is near.")
        found.refuse(row, cause, found.distance[row])
    return twin, twin_along
