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
    """Where `stated` is 0, unused numbers from north to south, with the stations of a site one after another."""
    north = np.full(len(site), -np.inf)
    np.maximum.at(north, site, lonlat[:, 1])
    order = np.lexsort(
        (lonlat[:, 0], -lonlat[:, 1], lonlat[np.unique(site, return_index=True)[1], 0][site], -north[site])
    )
    return completed(stated[order], highest)[np.argsort(order)]


def earlier_selves(question: Question, previous: Previous, segments: Ints, rows: list[dict[str, Any]]) -> Ints:
    """For each station, on the sorted `segments`, the earlier station that it is or -1."""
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


def change_section(question: Question, previous: Previous, earlier: Ints, number: Ints, xy: Floats) -> Section:
    ruler, known = question.network.ruler, earlier >= 0
    start, metres = np.full((len(xy), 2), np.nan), np.full(len(xy), np.nan)
    start[known] = ruler.lonlat(previous.xy[earlier[known]])
    metres[known] = ruler.metres(previous.xy[earlier[known]], xy[known])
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
    points = [point(spot) for spot in np.r_[xy[changed], previous.xy[gone]][order].tolist()]
    counts = {kind: int((change == kind).sum()) for kind in ("moved", "added", "removed")}
    return Section(
        {"changes": {"kept": len(xy) - len(changed), **counts}}, {"changes": Table("Point", points, columns)}
    )
