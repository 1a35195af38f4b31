"""Stations for field crews, in WGS 84: CSV, KML and GPX. Users' text stays text in each."""

from __future__ import annotations

import csv
import html
import re
from collections.abc import Sequence
from pathlib import Path
from typing import Any

from ..errors import InputError
from ..translation import tr

Stations = Sequence[dict[str, Any]]
COLUMNS = (
    "station",
    "road_name",
    "near_town",
    "town_a",
    "town_b",
    "lat",
    "lon",
    "rollout",
    "coverage",
    "seg_id",
)
_PROLOGUE = '<?xml version="1.0" encoding="UTF-8"?>'


def require_ending(path: Path, endings: Sequence[str]) -> None:
    if path.suffix.lower() not in endings:
        raise InputError(
            tr("The name {name} must end in one of: {endings}.", name=path.name, endings=", ".join(endings))
        )


def write_csv(path: Path, stations: Stations) -> None:
    """As a Brazilian Excel expects: UTF-8 with a BOM, semicolons and decimal commas."""
    with path.open("w", encoding="utf-8-sig", newline="") as file:
        writer = csv.writer(file, delimiter=";")
        writer.writerow(COLUMNS)
        writer.writerows([_cell(station[name]) for name in COLUMNS] for station in stations)


def _cell(value: Any) -> Any:
    if isinstance(value, float):
        return f"{value:.7f}".rstrip("0").rstrip(".").replace(".", ",")
    if isinstance(value, str) and re.match(r"\s*[=+\-@]|[\t\r]", value):
        return "'" + value
    return value


def write_kml(path: Path, stations: Stations) -> None:
    # Map viewers read a description as HTML, so its text is escaped for that, and then for XML.
    marks = [
        f"<Placemark><name>{station['station']}</name>"
        f"<description>{_xml(html.escape(_where(station), quote=False))}</description>"
        f"<Point><coordinates>{station['lon']:.7f},{station['lat']:.7f}</coordinates></Point></Placemark>"
        for station in stations
    ]
    opening = f'<kml xmlns="http://www.opengis.net/kml/2.2"><Document><name>{_xml(tr("Stations"))}</name>'
    path.write_text("\n".join([_PROLOGUE, opening, *marks, "</Document></kml>\n"]), encoding="utf-8")


def write_gpx(path: Path, stations: Stations) -> None:
    points = [
        f'<wpt lat="{station["lat"]:.7f}" lon="{station["lon"]:.7f}"><name>{station["station"]}</name>'
        f"<desc>{_xml(_where(station))}</desc></wpt>"
        for station in stations
    ]
    opening = '<gpx version="1.1" creator="Traffic Counters" xmlns="http://www.topografix.com/GPX/1/1">'
    path.write_text("\n".join([_PROLOGUE, opening, *points, "</gpx>\n"]), encoding="utf-8")


def _where(station: dict[str, Any]) -> str:
    return tr(
        "{road}, near {near}, between {a} and {b}",
        near=station["near_town"] or "?",
        road=station["road_name"] or tr("Unnamed road"),
        a=station["town_a"] or "?",
        b=station["town_b"] or "?",
    )


def _xml(text: str) -> str:
    return html.escape(re.sub("[\x00-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]", "", text))


WRITERS = {".csv": write_csv, ".kml": write_kml, ".gpx": write_gpx}
