"""An OpenStreetMap file as a virtual layer, in which GDAL loses no road. The command line and QGIS both read that."""

from __future__ import annotations

import html
import re
from pathlib import Path

from ...errors import InputError
from ...translation import tr
from .. import sources
from .osm_xml import in_order

ROADS = " OR ".join(
    [
        f"(highway IS NOT NULL AND highway NOT IN ({', '.join(map(repr, sorted(sources.OSM_PATHS)))}))",
        "man_made = 'pier'",
        *(f"""other_tags LIKE '%"{kind}"%'""" for kind in sorted(sources.OSM_FERRIES)),
    ]
)
PLACES = "place IS NOT NULL"
"""Conditions that spare the reading of buildings, paths and trees."""
BARRIERS = "barriers.vrt"
"""Written beside the virtual layer of the lines: the points with the field `barrier`."""
LAYERS = ("points", "lines", "multilinestrings", "multipolygons", "other_relations")
_PLAIN_SETTINGS = """\
[points]
osm_id=yes
attributes=name,barrier,highway,ref,address,is_in,place,man_made
[lines]
osm_id=yes
attributes=name,highway,waterway,aerialway,barrier,man_made,railway
"""


def is_osm(path: Path) -> bool:
    """Recognise OpenStreetMap data by its content, since the services name their files "map" or "interpreter"."""
    start = _start(path)
    return b"OSMHeader" in start[:20] or bool(re.match(rb"(\xef\xbb\xbf)?\s*(<[?!][^>]*>\s*)*<osm[\s>]", start))


def _start(path: Path) -> bytes:
    if not path.is_file():
        return b""
    with path.open("rb") as file:
        return file.read(2000)


def virtual_layer(
    path: Path, name: str, layer: str, condition: str | None, settings: Path | None, scratch: Path
) -> Path:
    """Write a .vrt file for one of `LAYERS`. `settings` is GDAL's own osmconf.ini, which decides the fields."""
    if b"OSMHeader" in _start(path)[:20]:
        _require_whole_pbf(path, name)
    else:
        path = in_order(path, name, scratch)
    rules = settings.read_text("utf-8") if settings and settings.is_file() else _PLAIN_SETTINGS
    if layer == "lines":
        # Else a ring road that also carries a park's tag would be a polygon.
        rules = re.sub(r"(?m)^closed_ways_are_polygons=.*$", "", rules)
        _write_view(scratch / BARRIERS, path, "points", "barrier IS NOT NULL", _PLAIN_SETTINGS)
    return _write_view(scratch / "osm.vrt", path, layer, condition, rules)


def _write_view(target: Path, path: Path, layer: str, condition: str | None, rules: str) -> Path:
    settings = target.with_suffix(".ini")
    settings.write_text(rules, "utf-8")
    # A query tells GDAL which layer is wanted. Without one, it gives up once the others hold 100,000 features.
    query = f"SELECT * FROM {layer}" + (f" WHERE {condition}" if condition else "")  # nosec B608 (our own constants)
    shape = {"points": "wkbPoint", "lines": "wkbLineString"}.get(layer, "wkbUnknown")
    target.write_text(
        f'<OGRVRTDataSource><OGRVRTLayer name="{layer}">'
        f'<SrcDataSource shared="0">{html.escape(str(path.resolve()), False)}</SrcDataSource><OpenOptions>'
        f'<OOI key="CONFIG_FILE">{html.escape(str(settings), False)}</OOI>'
        '<OOI key="USE_CUSTOM_INDEXING">NO</OOI></OpenOptions>'
        f"<SrcSQL>{html.escape(query, False)}</SrcSQL><GeometryType>{shape}</GeometryType>"
        "<LayerSRS>EPSG:4326</LayerSRS></OGRVRTLayer></OGRVRTDataSource>",
        "utf-8",
    )
    return target


def _require_whole_pbf(path: Path, name: str) -> None:
    """Refuse a broken download, which GDAL would read as a smaller map. Each block's header ends with its size."""
    size, at = path.stat().st_size, 0
    with path.open("rb") as file:
        while at < size:
            file.seek(at)
            length = int.from_bytes(file.read(4), "big")
            found = re.search(rb"\x18([\x80-\xff]{0,4}[\x00-\x7f])\Z", file.read(min(length, 65_536)))
            if not found:
                break
            at += 4 + length + sum((byte & 127) << 7 * digit for digit, byte in enumerate(found[1]))
    if at != size:
        raise InputError(tr("{name} is cut off or damaged. Copy it again.", name=name))
