"""The count sites of an estimate, each on its segment and with its yearly volume."""

from __future__ import annotations

from dataclasses import dataclass

from ...arrays import Floats, Ints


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
