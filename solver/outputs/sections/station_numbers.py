"""Number the stations, and list what has changed since an earlier plan."""

from __future__ import annotations

from typing import Any

import numpy as np

from ...arrays import Floats, Ints, lookup
from ...network.previous_stations import Previous, completed
from ...problem.question import Question
from ...review.changes import SAME_PLACE, match_stations
from ..result import Section
from ..table import Column, Table, point
from .columns import real, whole


def numbers(stated: Ints, site: Ints, lonlat: Floats, highest: int = 0) -> Ints:
    """Number the stations whose `stated` number is 0: above `highest`, from north to south, a site at a time."""
    lon, lat = lonlat.T
    site_north = np.full(len(site), -np.inf)
    np.maximum.at(site_north, site, lat)
    site_lon = lon[np.unique(site, return_index=True)[1]]
    order = np.lexsort((lon, -lat, site_lon[site], -site_north[site]))
    return completed(stated[order], highest)[np.argsort(order)]


def earlier_selves(question: Question, previous: Previous, segments: Ints, rows: list[dict[str, Any]]) -> Ints:
    """Match each station to one of the earlier plan, or to -1. `segments` is sorted, and `rows` is in its order."""
    earlier, now = np.full(len(segments), -1), lookup(segments, previous.segment)
    earlier[now[now >= 0]] = np.flatnonzero(now >= 0)
    gone, new = np.flatnonzero(now < 0), np.flatnonzero(earlier < 0)
    before = [
        {"lon": lon, "lat": lat, **{name: values[station] for name, values in previous.names.items()}}
        for station, (lon, lat) in zip(gone.tolist(), question.network.ruler.lonlat(previous.xy[gone]).tolist())
    ]
    for i, j, _ in match_stations(before, [rows[station] for station in new.tolist()]):
        earlier[new[j]] = gone[i]
    return earlier


def metres_moved(question: Question, previous: Previous, earlier: Ints, xy: Floats) -> Floats:
    """Measure how far each station is from its position in the earlier plan. NaN for a new one."""
    metres, known = np.full(len(xy), np.nan), earlier >= 0
    metres[known] = question.network.ruler.metres(previous.xy[earlier[known]], xy[known])
    return metres


def change_section(question: Question, previous: Previous, earlier: Ints, number: Ints, xy: Floats) -> Section:
    """List the stations that were moved, added or removed."""
    metres, known = metres_moved(question, previous, earlier, xy), earlier >= 0
    start = np.full((len(xy), 2), np.nan)
    start[known] = question.network.ruler.lonlat(previous.xy[earlier[known]])
    changed = np.flatnonzero(~known | (metres > SAME_PLACE))
    gone = np.setdiff1d(np.arange(len(previous.number)), earlier)
    change = np.r_[np.where(known[changed], "moved", "added"), np.full(len(gone), "removed")]
    number, blank = np.r_[number[changed], previous.number[gone]], np.full(len(gone), np.nan)
    order = np.argsort(number)
    columns = {
        "station": whole(number[order]),
        "change": Column(str, change[order].tolist()),
        "dist_m": real(np.r_[metres[changed], blank][order], 1),
        "from_lon": real(np.r_[start[changed, 0], blank][order], 7),
        "from_lat": real(np.r_[start[changed, 1], blank][order], 7),
    }
    points = [point(position) for position in np.r_[xy[changed], previous.xy[gone]][order].tolist()]
    totals = {kind: int((change == kind).sum()) for kind in ("moved", "added", "removed")}
    return Section(
        {"changes": {"kept": len(xy) - len(changed), **totals}}, {"changes": Table("Point", points, columns)}
    )
