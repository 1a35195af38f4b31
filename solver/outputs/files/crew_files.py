"""Stations for field crews, in WGS 84: CSV, KML and GPX. Users' text stays text in each."""

from __future__ import annotations

import html
import re
from collections.abc import Sequence
from pathlib import Path
from typing import Any

from ...translation import number, tr
from ..station_fields import mark_field
from ..wording.field_titles import field_titles
from ..wording.stations import poor_site_words, station_place
from .spreadsheet import write_spreadsheet

Stations = Sequence[dict[str, Any]]
COLUMNS = (
    *("station", "road_name", "near_town", "town_a", "town_b", "lat", "lon", "rollout", "coverage", "seg_id"),
    *("site", "road_state", "road_code", "km", "flow", "trips_seen", "poor", "subs_count", "installed"),
)
"""New ones go last, for spreadsheets that count columns. One that a plan lacks is left empty."""
_FIRST_RELEASE = COLUMNS[:10]
_PROLOGUE = '<?xml version="1.0" encoding="UTF-8"?>'


def write_csv(path: Path, stations: Stations) -> None:
    write_spreadsheet(path, COLUMNS, (_for_crews(station).values() for station in stations))


def _for_crews(station: dict[str, Any]) -> dict[str, Any]:
    # A plan of format 1 has no `site`, and its `km` or `flow` would be the road layer's own.
    known = COLUMNS if "site" in station else _FIRST_RELEASE
    values = {name: station.get(name) if name in known else None for name in COLUMNS}
    # The mark has a suffix where the roads have a field of its name.
    installed = station.get(mark_field({name: [value] for name, value in station.items()}) or "")
    return {**values, "poor": poor_site_words(values["poor"]) or None, "installed": installed}


def write_kml(path: Path, stations: Stations) -> None:
    titles = field_titles()
    marks = [
        f"<Placemark><name>{_xml(station['station'])}</name>"
        f"<description>{_html(_where(station))}</description><ExtendedData>"
        + "".join(
            f'<Data name="{name}"><displayName>{_html(titles[name])}</displayName><value>{_html(value)}</value></Data>'
            for name, value in _for_crews(station).items()
            if value is not None
        )
        + f"</ExtendedData><Point><coordinates>{station['lon']:.7f},{station['lat']:.7f}</coordinates></Point>"
        "</Placemark>"
        for station in _located(stations)
    ]
    opening = f'<kml xmlns="http://www.opengis.net/kml/2.2"><Document><name>{_xml(tr("Stations"))}</name>'
    path.write_text("\n".join([_PROLOGUE, opening, *marks, "</Document></kml>\n"]), encoding="utf-8")


def write_gpx(path: Path, stations: Stations) -> None:
    points = [
        f'<wpt lat="{station["lat"]:.7f}" lon="{station["lon"]:.7f}"><name>{_xml(station["station"])}</name>'
        f"<cmt>{_xml(_remarks(station))}</cmt><desc>{_xml(_where(station))}</desc></wpt>"
        for station in _located(stations)
    ]
    opening = '<gpx version="1.1" creator="Traffic Counters" xmlns="http://www.topografix.com/GPX/1/1">'
    path.write_text("\n".join([_PROLOGUE, opening, *points, "</gpx>\n"]), encoding="utf-8")


def _located(stations: Stations) -> Stations:
    return [station for station in stations if station["lon"] is not None and station["lat"] is not None]


def _where(station: dict[str, Any]) -> str:
    """Say where a station is. Name the nearest town too, since a crew drives out from there."""
    road = station_place({**station, "town_a": None, "town_b": None})
    a, b = station.get("town_a"), station.get("town_b")
    return f"{road}, {tr('between {a} and {b}', a=a, b=b)}" if a and b and a != b else station_place(station)


def _remarks(station: dict[str, Any]) -> str:
    """Make the line that a GPS receiver shows, since GPX has no fields."""
    values, titles = _for_crews(station), field_titles()
    if values["flow"] is not None:
        values["flow"] = number(values["flow"])
    shown = ("site", "road_code", "rollout", "flow", "poor")
    return "; ".join(f"{titles[name]}: {values[name]}" for name in shown if values[name] is not None)


def _html(value: Any) -> str:
    """Escape a text for HTML, as which map viewers read a description, and then for XML."""
    return _xml(html.escape(str(value), quote=False))


def _xml(value: Any) -> str:
    text = "" if value is None else str(value)
    return html.escape(re.sub("[\x00-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]", "", text))
