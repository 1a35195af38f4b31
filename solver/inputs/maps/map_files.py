"""Map files as people save them, read without QGIS."""

from __future__ import annotations

import re
import tempfile
from collections import Counter
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import replace
from itertools import compress
from pathlib import Path
from typing import NamedTuple

from ...errors import InputError
from ...translation import listing, tr
from .. import osm_tags, sources
from ..fields import match
from ..layer import Layer
from ..tables import sheets
from ..tables.point_table import read_point_table
from . import engines, flatgeobuf, osm_files, text_maps
from .frames import crs_text
from .shapefile import SAMPLE_BYTES, dbf_encoding, require_matching, require_whole
from .unpacking import maps_in

LINES = ("Line", "Curve")
PLACES = ("Point", "Polygon", "Surface")
POINTS = ("Point",)


class _Offer(NamedTuple):
    """One of the layers that a file holds."""

    file: Path
    position: int
    kind: str
    """The name of its geometry type."""


def read_map(
    path: Path,
    kinds: tuple[str, ...],
    role: str,
    layer: str | None = None,
    crs: str | None = None,
    keep_own_crs: bool = False,
) -> Layer:
    """Read the layer of one of these kinds. `role` is the stem of the options that messages point to."""
    given = crs_text(crs) or None
    if path.suffix.lower() in sheets.SUFFIXES and kinds != LINES:
        found = read_point_table(path, given, layer)
    else:
        with _scratch_for(path) as scratch:
            found = _read(path, scratch, kinds, role, layer)
    if not (given or found.crs):
        raise InputError(
            tr("{name} has no CRS. Set it with --{role}-crs, such as EPSG:4674.", name=path.name, role=role)
        )
    return replace(found, crs=found.crs if keep_own_crs and found.crs else given or found.crs)


def read_edits(path: Path) -> list[Layer]:
    """Read every layer of corrections in a file: those with the field `action`. Some may be empty."""
    if path.suffix.lower() in sheets.SUFFIXES:
        layers = [read_point_table(path)]
    else:
        with _scratch_for(path) as scratch:
            offers = _offers(maps_in(path, scratch), scratch)
            # A plan's other layers end with their roads' own fields, of which one could be called `action`.
            is_plan = {"segments", "municipalities"} <= set(offers)
            layers = [_layer(path, name, offers) for name in offers if not is_plan or name.startswith("edit_")]
    marked = [layer for layer in layers if layer.find("action") is not None]
    if not marked and any(layer.ids for layer in layers):
        next(layer for layer in layers if layer.ids).column("action")
    return marked


@contextmanager
def _scratch_for(path: Path) -> Iterator[Path]:
    """Make a folder to unpack a file in. Any error while it is read becomes a message that names the file."""
    with tempfile.TemporaryDirectory() as scratch:
        try:
            yield Path(scratch)
        except (InputError, MemoryError):
            raise
        except Exception as error:  # GDAL's wrappers raise many kinds for a damaged file
            reason = re.split(r"[.;] It might help", str(error))[0]
            reason = re.sub(re.escape(scratch) + r"([\\/]tmp\w+(\.gdb)?)?[\\/]?", "", reason)
            if "Error occurred in" in reason:  # The geodatabase driver names a line of its own source.
                raise InputError(tr("{name} is cut off or damaged. Copy it again.", name=path.name)) from error
            raise InputError(tr("{name} cannot be read: {reason}", name=path.name, reason=reason)) from error


def _read(path: Path, scratch: Path, kinds: tuple[str, ...], role: str, layer: str | None) -> Layer:
    files = maps_in(path, scratch)
    if len(files) == 1 and osm_files.is_osm(files[0]):
        return _read_osm(files[0], path.name, scratch, kinds, role, layer)
    offers = _offers(files, scratch, layer is not None)
    if not offers:
        raise InputError(tr("{name} holds no map layer.", name=path.name))
    if layer is not None:
        names = [name for name in [match(offers, layer)] if name]
    elif all(file.suffix.lower() == ".kml" for file in files):
        # The folders of a KML file are layers to GDAL, but one map to the person who drew it.
        return _joined([replace(_layer(path, name, offers), name=path.name) for name in offers], kinds)
    else:
        names = [name for name, offer in offers.items() if any(word in offer.kind for word in (*kinds, "Unknown"))]
        usual = [name for name in names if re.fullmatch(sources.USUAL_LAYERS.get(role, ""), name)]
        names = list(offers) if len(offers) == 1 else usual or names
    if len(names) != 1:
        raise _choose(path.name, sorted(offers), role)
    return _layer(path, names[0], offers)


def _choose(name: str, layers: list[str], role: str) -> InputError:
    return InputError(
        tr(
            "{name} has the layers {layers}. Choose one with --{role}-layer.",
            name=name,
            layers=listing(layers, 20),
            role=role,
        )
    )


def _read_osm(file: Path, name: str, scratch: Path, kinds: tuple[str, ...], role: str, layer: str | None) -> Layer:
    chosen = match(osm_files.LAYERS, layer or ("lines" if kinds == LINES else "points"))
    if chosen is None:
        raise _choose(name, list(osm_files.LAYERS), role)
    condition = {(LINES, "lines"): osm_files.ROADS, (PLACES, "points"): osm_files.PLACES}.get((kinds, chosen))
    view = osm_files.virtual_layer(file, name, chosen, condition, engines.osm_settings(), scratch)
    found = replace(engines.read_layer(view, 0, f"{name} ({chosen})", None), from_osm_file=True)
    if chosen != "lines":
        return found
    nodes = engines.read_layer(scratch / osm_files.BARRIERS, 0, name, None)
    stopping = map(osm_tags.stops_cars, nodes.column("barrier"), nodes.column(osm_tags.PACKED))
    return replace(found, barriers=[node.coords[0] for node in compress(nodes.geometries, stopping)])


def _offers(files: list[Path], scratch: Path, named: bool = False) -> dict[str, _Offer]:
    """List the layers by name. Layers with the same name get a number, so that none hides another."""
    offers, seen = {}, Counter[str]()
    for file in files:
        _require_index(file)
        flatgeobuf.require_whole(file, file.name)
        file = text_maps.well_formed(file, scratch) if file.suffix.lower() in text_maps.SUFFIXES else file
        # GDAL would parse a whole GeoJSON file to say that it has one layer.
        alone = file.suffix.lower() == ".geojson" and len(files) == 1 and not named
        for index, name, kind in [(0, file.stem, "Unknown")] if alone else engines.list_layers(file):
            seen[name] += 1
            offers[name if seen[name] == 1 else f"{name} {seen[name]}"] = _Offer(file, index, kind)
    return offers


def _layer(path: Path, name: str, offers: dict[str, _Offer]) -> Layer:
    offer, title = offers[name], path.name if len(offers) == 1 else f"{path.name} ({name})"
    return engines.read_layer(offer.file, offer.position, title, _vet_shapefile(offer.file, path.name))


def _beside(path: Path) -> dict[str, Path]:
    return {file.suffix.lower(): file for file in path.parent.iterdir() if file.stem == path.stem}


def _require_index(path: Path) -> None:
    if path.suffix.lower() == ".shp" and ".shx" not in _beside(path):
        raise InputError(
            tr("{name} lacks its .shx file. A shapefile needs its .shx, .dbf and .prj files beside it.", name=path.name)
        )


def _vet_shapefile(path: Path, name: str) -> str | None:
    """Refuse one that is cut off, and return the encoding to read it in, if that needs saying."""
    if path.suffix.lower() != ".shp":
        return None
    beside, starts = _beside(path), {}
    for suffix in {".shp", ".shx", ".dbf"} & set(beside):
        with beside[suffix].open("rb") as file:
            starts[suffix] = file.read(SAMPLE_BYTES)
        require_whole(name, suffix, starts[suffix], beside[suffix].stat().st_size)
    require_matching(name, starts)
    return None if ".cpg" in beside else dbf_encoding(starts.get(".dbf", b""))


def _joined(layers: list[Layer], kinds: tuple[str, ...]) -> Layer:
    whole = Layer.stacked(layers)
    whole = replace(whole, crs="EPSG:4326", ids=list(range(1, len(whole.ids) + 1)))
    types = [geometry.geom_type if geometry is not None else "" for geometry in whole.geometries]
    # Where a map has both seats and boundaries, the seats are the municipalities.
    kinds = POINTS if kinds == PLACES and any("Point" in kind for kind in types) else kinds
    # A placemark with no shape may be a road that could not be read, so it stays to be reported.
    wanted = (*kinds, "Collection")
    return whole.only([any(word in kind for word in wanted) if kind else kinds == LINES for kind in types])
