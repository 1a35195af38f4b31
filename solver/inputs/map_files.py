"""Map files as people save them, read without QGIS."""

from __future__ import annotations

import re
import shutil
import tempfile
import zipfile
from collections.abc import Iterator, Sized
from contextlib import contextmanager
from dataclasses import replace
from pathlib import Path, PurePosixPath

from .. import limits
from ..errors import InputError
from ..translation import listing, tr
from . import engines, sheets
from .encoding import decode, read_bytes, require_file
from .fields import match
from .frames import crs_text
from .layer import Layer
from .point_table import read_point_table
from .shapefile import SAMPLE_BYTES, dbf_encoding, require_whole

LINES = ("Line", "Curve")
PLACES = ("Point", "Polygon", "Surface")
POINTS = ("Point",)
_TEXT = {".geojson", ".json", ".kml"}
_MAPS = {".shp", ".gpkg", *_TEXT}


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
        require_file(path, limits.MAP_FILE_MB)
        with _scratch_for(path) as scratch:
            found = _read(path, scratch, kinds, role, layer)
    if not (given or found.crs):
        raise InputError(
            tr("{name} has no CRS. Set it with --{role}-crs, such as EPSG:4674.", name=path.name, role=role)
        )
    return replace(found, crs=found.crs if keep_own_crs and found.crs else given or found.crs)


def read_edits(path: Path) -> list[Layer]:
    """Every layer of corrections in a file: those with the field `action`, as in a saved plan. Some may be empty."""
    if path.suffix.lower() in sheets.SUFFIXES:
        layers = [read_point_table(path)]
    else:
        require_file(path, limits.MAP_FILE_MB)
        with _scratch_for(path) as scratch:
            offered = _offered(path, scratch)
            layers = [
                engines.read_layer(file, name, _title(path, name, offered), _vet_shapefile(file, path.name))
                for name, (file, _) in offered.items()
            ]
        if {"stations", "segments"} <= set(offered) and not any(layer.find("action") for layer in layers):
            return []
    marked = [layer for layer in layers if layer.find("action") is not None]
    if not marked and any(layer.ids for layer in layers):
        next(layer for layer in layers if layer.ids).column("action")
    return marked


@contextmanager
def _scratch_for(path: Path) -> Iterator[Path]:
    """A folder to unpack a file in, with any failure to read it told as that file's."""
    with tempfile.TemporaryDirectory() as scratch:
        try:
            yield Path(scratch)
        except (InputError, MemoryError):
            raise
        except Exception as error:  # GDAL's wrappers raise many kinds for a damaged file
            reason = re.split(r"[.;] It might help", str(error))[0].replace(scratch, "")
            raise InputError(tr("{name} cannot be read: {reason}", name=path.name, reason=reason)) from error


def _offered(path: Path, scratch: Path) -> dict[str, tuple[Path, str]]:
    files = _unpack(path, scratch) if path.suffix.lower() in (".zip", ".kmz") else [path]
    files = [_as_utf8(file, scratch) if file.suffix.lower() in _TEXT else file for file in files]
    return {name: (file, kind) for file in files for name, kind in engines.list_layers(file).items()}


def _title(path: Path, layer: str, offered: Sized) -> str:
    return path.name if len(offered) == 1 else f"{path.name} ({layer})"


def _read(path: Path, scratch: Path, kinds: tuple[str, ...], role: str, layer: str | None) -> Layer:
    offered = _offered(path, scratch)
    if layer is not None:
        names = [name for name in [match(offered, layer)] if name]
    elif path.suffix.lower() in (".pbf", ".osm"):
        names = ["lines" if kinds == LINES else "points"]
    elif all(file.suffix.lower() == ".kml" for file, _ in offered.values()) and offered:
        # The folders of a KML file are layers to GDAL, but one map to the person who drew it.
        return _joined([engines.read_layer(file, name, path.name, None) for name, (file, _) in offered.items()], kinds)
    else:
        names = [name for name, (_, kind) in offered.items() if any(word in kind for word in (*kinds, "Unknown"))]
        names = list(offered) if len(offered) == 1 else names
    if not offered:
        raise InputError(tr("{name} holds no map layer.", name=path.name))
    if len(names) != 1:
        raise InputError(
            tr(
                "{name} has the layers {layers}. Choose one with --{role}-layer.",
                name=path.name,
                layers=listing(list(offered), 20),
                role=role,
            )
        )
    file = offered[names[0]][0]
    return engines.read_layer(file, names[0], _title(path, names[0], offered), _vet_shapefile(file, path.name))


def _unpack(path: Path, scratch: Path) -> list[Path]:
    """Unpack under names of our own making, so that no member can land outside the scratch folder."""
    files: list[Path] = []
    folders: dict[PurePosixPath, Path] = {}
    with zipfile.ZipFile(path) as archive:
        limits.require_bytes(path.name, sum(member.file_size for member in archive.infolist()), limits.MAP_FILE_MB)
        for member in archive.infolist():
            inside = PurePosixPath(member.filename.replace("\\", "/"))
            if member.is_dir() or inside.name.startswith(".") or not inside.suffix:
                continue
            folder = folders.setdefault(inside.parent, scratch / str(len(folders)))
            folder.mkdir(exist_ok=True)
            files.append(folder / (re.sub(r"[^\w .-]", "_", inside.stem) + inside.suffix.lower()))
            with archive.open(member) as source, files[-1].open("wb") as target:
                shutil.copyfileobj(source, target)
    maps = [file for file in files if file.suffix in _MAPS]
    maps = [file for file in maps if file.suffix != ".json"] or maps
    if len({file.name for file in maps}) < len(maps):
        raise InputError(tr("{name} holds several layers of one name. Unpack it, and give one.", name=path.name))
    return maps


def _as_utf8(path: Path, scratch: Path) -> Path:
    data = read_bytes(path, limits.MAP_FILE_MB)
    content = decode(data, path.name).lstrip()
    if path.suffix.lower() == ".kml":
        content = re.sub(r"^<\?xml[^>]*>", '<?xml version="1.0" encoding="UTF-8"?>', content)
    if content.encode() == data:
        return path
    copy = Path(tempfile.mkdtemp(dir=scratch)) / path.name
    copy.write_bytes(content.encode())
    return copy


def _vet_shapefile(path: Path, name: str) -> str | None:
    """Refuse one that is cut off, and return the encoding to read it in, if that needs saying."""
    if path.suffix.lower() != ".shp":
        return None
    beside = {file.suffix.lower(): file for file in path.parent.iterdir() if file.stem == path.stem}
    starts = {}
    for suffix in {".shp", ".dbf"} & set(beside):
        with beside[suffix].open("rb") as file:
            starts[suffix] = file.read(SAMPLE_BYTES)
        require_whole(name, suffix, starts[suffix], beside[suffix].stat().st_size)
    return None if ".cpg" in beside else dbf_encoding(starts.get(".dbf", b""))


def _joined(layers: list[Layer], kinds: tuple[str, ...]) -> Layer:
    whole = Layer.stacked(layers)
    whole = replace(whole, crs="EPSG:4326", ids=list(range(1, len(whole.ids) + 1)))
    types = [geometry.geom_type if geometry is not None else "" for geometry in whole.geometries]
    # Where a map has both seats and boundaries, the seats are the municipalities.
    kinds = POINTS if kinds == PLACES and any("Point" in kind for kind in types) else kinds
    return whole.only([any(word in kind for word in (*kinds, "Collection")) for kind in types])
