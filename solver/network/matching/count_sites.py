"""The count sites of an estimate, each on its segment and with its yearly volume."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np

from ...arrays import Bools, Floats, Ints
from ...errors import InputError
from ...inputs.counts.latest_year import in_the_latest_year
from ...inputs.counts.site_labels import is_station
from ...inputs.counts.site_years import Note, SiteHistory, SiteYear
from ...inputs.layer import Layer
from ...job import Job
from ...model.doubts import Doubt, Urgency, spot
from ...translation import joined, number, tr
from ..network import Network
from .points import Matches, match_points
from .site_histories import site_histories

ONE_DIRECTION = 0.1
"""The standard deviation of log(volume) when one direction of a two-way road stands for half of its traffic."""
ABREAST = 500.0
"""Metres within which two sites on the two carriageways of a road are taken to count one each."""
ONE_POSITION = 10.0
"""Metres."""
_SERIOUS = {"count_zero", "count_missing", "records_dates", "records_no_site"}


@dataclass(frozen=True)
class CountSites:
    """Every array and list has one entry for each site."""

    site: list[str]
    """The site's name or number, as given."""
    xy: Floats
    """In the CRS of the roads. NaN where the site has no position."""
    segment: Ints
    """-1 where the site is not matched."""
    along: Floats
    """The position on the segment, from 0 at its start to 1 at its end."""
    volume: Floats
    """The yearly mean of vehicles a day, in the directions that were counted. NaN where there is no count."""
    counted_share: Floats
    """The share of the segment's traffic that `volume` stands for.

    It is 1 as a rule, 0.5 for one direction of a two-way line, and 2 for both directions of a dual road that is
    drawn as two lines. So `volume / counted_share` is the volume of the line itself.
    """
    opposite: Ints
    """The segment of the other carriageway, where the count covers that too. Otherwise -1."""
    opposite_along: Floats
    variance: Floats
    """Of log(volume), beyond that of a full year's count: for an older year, a short count, or one direction."""
    source: list[SiteYear | None] = field(default_factory=list)
    """The count that `volume` comes from, as it was in its own year."""
    directions: list[int | None] = field(default_factory=list)
    """How many directions `volume` holds."""
    distance: list[float] = field(default_factory=list)
    note: list[str] = field(default_factory=list)
    doubts: list[Doubt] = field(default_factory=list)
    figures: dict[str, Any] = field(default_factory=dict)
    """Keys of the summary."""

    @property
    def usable(self) -> Bools:
        """Mark the sites that are on a road and have a count."""
        return (self.segment >= 0) & (self.volume > 0)


def count_sites(network: Network, job: Job, required: bool = True) -> CountSites:
    """Match the counts of `job.counters` and `job.records`. With `required` False, they may have no volumes."""
    if job.counters is None:
        raise InputError(tr("Choose the layer of counts."))
    matches = match_points(network, _lines_as_points(job.counters), job)
    found = site_histories(network, job, matches, required)
    source, volume, variance, figures = in_the_latest_year(found.histories)
    rows = np.array(found.rows, np.int64)
    directions, share = _coverage(network, matches, rows, [each.directions if each else 0 for each in source], volume)
    covers_twin = (share == 2) & (matches.twin[rows] >= 0)
    names = [matches.name[row] or str(matches.layer.ids[matches.feature[row]]) for row in found.rows]

    notes = [[*each.notes, *_volume_notes(each, volume[at], share[at])] for at, each in enumerate(found.histories)]
    for site, other in _at_one_position(network, matches, rows, (directions == 2) & ~np.isnan(volume)):
        is_repeat = bool(volume[site] == volume[other])
        notes[site].append(_shared_position_note(names[other], is_repeat))
        # A repeat would be predicted from its own copy, and the stated error would be too small.
        if is_repeat:
            volume[site], source[site] = np.nan, None
    kinds = Counter(kind for own in notes for kind in {note.kind for note in own})
    figures.update(found.figures, counts_one_way=kinds["count_one_way"], counts_zero=kinds["count_zero"])
    assumed = sum(1 for each, both in zip(source, covers_twin) if both and each and not each.directions)
    general = [*found.notes, *_both_carriageways_note(assumed)]
    return CountSites(
        site=names,
        xy=matches.xy[rows],
        segment=matches.segment[rows],
        along=matches.along[rows],
        volume=volume,
        counted_share=share,
        opposite=np.where(covers_twin, matches.twin[rows], -1),
        opposite_along=np.where(covers_twin, matches.twin_along[rows], np.nan),
        variance=variance + (share == 0.5) * ONE_DIRECTION**2,
        source=source,
        directions=[int(ways) if each else None for ways, each in zip(directions, source)],
        distance=matches.distance[rows].tolist(),
        note=[
            joined(" ", filter(None, [matches.cause[row], *(note.text for note in own)]))
            for row, own in zip(found.rows, notes)
        ],
        doubts=[*matches.notes, *(_doubt(note) for note in general), *_site_doubts(matches, found.rows, notes)],
        figures=figures,
    )


def _lines_as_points(layer: Layer) -> Layer:
    """Put a count that is given for a whole stretch at its middle."""
    shapes = [
        shape.interpolate(0.5, normalized=True) if shape is not None and "Line" in shape.geom_type and shape.length
        else shape
        for shape in layer.geometries
    ]  # fmt: skip
    return replace(layer, geometries=shapes)


def _coverage(network: Network, matches: Matches, rows: Ints, stated: list[int], volume: Floats) -> tuple[Ints, Floats]:
    """Give the number of directions that each site counted, and its `counted_share`.

    A count that does not say has both directions. But on one carriageway of two, it has only that carriageway if it
    is a plan's station, or if another site stands on the other one.
    """
    segment, twin, directions = matches.segment[rows], matches.twin[rows], np.array(stated, np.int64)
    one_way_line = (segment >= 0) & (network.graph.direction[segment] != 0)
    own_line = np.array(is_station(matches.layer), bool)[matches.feature[rows]] & (twin >= 0)
    for site in np.flatnonzero((twin >= 0) & (directions == 0)).tolist():
        others = (segment == twin[site]) & ~np.isnan(volume)
        metres = np.abs(matches.along[rows[others]] - matches.twin_along[rows[site]]) * network.length[twin[site]]
        own_line[site] |= bool((metres <= ABREAST).any())
    unstated = np.where(own_line | (one_way_line & (twin < 0)), 1, 2)
    directions = np.where(directions == 0, unstated, directions)
    is_carriageway = (twin >= 0) | (one_way_line & network.roads.traits.dual[network.road[segment]])
    return directions, np.select([is_carriageway, one_way_line], [directions, 1.0], directions / 2)


def _volume_notes(history: SiteHistory, volume: float, share: float) -> Iterator[Note]:
    if not np.isnan(volume) and share == 0.5:
        message = tr("It was counted in one direction only. The other direction is taken to have the same traffic.")
        yield Note("count_one_way", message)
    if np.isnan(volume) and not any(note.kind in ("count_zero", "count_missing") for note in history.notes):
        yield Note("count_missing", tr("It has no volume and no usable records, so it is not used."))


def _at_one_position(network: Network, matches: Matches, rows: Ints, wanted: Bools) -> list[tuple[int, int]]:
    """List each wanted site that stands where an earlier one does, with the first site there."""
    sites = np.flatnonzero(wanted & (matches.segment[rows] >= 0))
    segment = matches.segment[rows[sites]]
    metres = matches.along[rows[sites]] * network.length[segment]
    order = np.lexsort((metres, segment))
    starts = (np.diff(segment[order], prepend=-1) != 0) | (np.diff(metres[order], prepend=0) > ONE_POSITION)
    groups = (sorted(group.tolist()) for group in np.split(sites[order], np.flatnonzero(starts)[1:]))
    return [(site, group[0]) for group in groups for site in group[1:]]


def _shared_position_note(other: str, is_repeat: bool) -> Note:
    if is_repeat:
        return Note(
            "counts_note", tr("It repeats the position and volume of site {other}, so it is not used.", other=other)
        )
    message = tr(
        "It stands where site {other} does, and each is taken for both directions. If they are the two directions "
        'of one site, add a column "direction".',
        other=other,
    )
    return Note("counts_note", message)


def _both_carriageways_note(sites: int) -> Iterator[Note]:
    if sites:
        message = tr(
            "Counts on a road that is drawn as two lines, taken as the traffic of both directions: {sites}. "
            'If they have one direction, add a column "direction".',
            sites=number(sites),
        )
        yield Note("counts_note", message)


def _doubt(note: Note, xy: list[float] | None = None) -> Doubt:
    return Doubt(Urgency.PAIRS if note.kind in _SERIOUS else Urgency.MINOR, note.kind, note.text, xy)


def _site_doubts(matches: Matches, rows: list[int], notes: list[list[Note]]) -> Iterator[Doubt]:
    for row, own in zip(rows, notes):
        site = tr("Site {name}", name=matches.name[row]) if matches.name[row] else matches.label(row)
        if matches.cause[row]:
            yield matches.doubt(row, "count_unmatched", site)
        for kind, text in own:
            yield _doubt(Note(kind, site + ": " + text), spot(matches.xy[row]))
