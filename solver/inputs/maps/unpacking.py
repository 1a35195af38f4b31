"""The maps inside an archive, a compressed file or a folder, as files that GDAL can open."""

from __future__ import annotations

import re
import tempfile
import zipfile
from importlib import import_module
from pathlib import Path, PurePosixPath
from typing import IO

from ... import limits
from ...errors import InputError
from ...translation import tr
from ..encoding import require_file

CHUNK = 1 << 22
"""Bytes handled at a time."""
DEEPEST = 3
"""Archives within archives."""
COMPRESSED = {".gz": "gzip", ".bz2": "bz2", ".xz": "lzma"}
"""The module for each, which is imported when needed, since some builds of Python lack one."""
_ARCHIVES = {".zip", ".kmz", ".shz"}
_MAPS = {".shp", ".gpkg", ".geojson", ".kml", ".fgb", ".gml", ".tab", ".mif", ".osm", ".pbf", ".geojsonl"}
_CATALOGUE = "a00000001.gdbtable"
"""Every file geodatabase has this table."""


def maps_in(path: Path, scratch: Path) -> list[Path]:
    """List the maps at a path. Archives are unpacked under our own names, so that nothing lands outside `scratch`."""
    if path.parent.suffix.lower() == ".gdb" and (path.name == "gdb" or path.suffix.startswith(".gdb")):
        path = path.parent
    if not path.is_dir():
        require_file(path, limits.MAP_FILE_MB)
    elif (path / _CATALOGUE).exists():
        limits.require_bytes(path.name, sum(file.stat().st_size for file in path.iterdir()), limits.MAP_FILE_MB)
    return _Unpacker(path.name, scratch).maps(path, 0)


class _Unpacker:
    def __init__(self, name: str, scratch: Path) -> None:
        self._name, self._scratch, self._written = name, scratch, 0

    def maps(self, path: Path, depth: int) -> list[Path]:
        suffix = path.suffix.lower()
        if path.is_dir():
            return [path] if (path / _CATALOGUE).exists() else self._among(sorted(path.iterdir()), depth)
        if suffix in (".rar", ".7z", ".tar", ".tgz") or (depth > DEEPEST and suffix in {*_ARCHIVES, *COMPRESSED}):
            raise InputError(tr("{name} is an archive that is not read. Unpack it first.", name=self._name))
        if suffix in COMPRESSED:
            with import_module(COMPRESSED[suffix]).open(path, "rb") as source:
                return self.maps(self._copy(source, self._folder() / path.stem), depth + 1)
        return self._among(self._unzip(path), depth) if suffix in _ARCHIVES else [path]

    def _among(self, files: list[Path], depth: int) -> list[Path]:
        files = [file for file in files if not file.name.startswith(".")]
        wanted = [file for file in files if file.suffix.lower() in {*_MAPS, *_ARCHIVES, ".gdb"} or _packed_map(file)]
        # Beside other maps, a .json file only describes them.
        wanted = wanted or [file for file in files if file.suffix.lower() == ".json"]
        return [found for file in wanted for found in self.maps(file, depth + 1)]

    def _unzip(self, path: Path) -> list[Path]:
        files: list[Path] = []
        folders: dict[PurePosixPath, Path] = {}
        with zipfile.ZipFile(path) as archive:
            limits.require_bytes(self._name, sum(part.file_size for part in archive.infolist()), limits.MAP_FILE_MB)
            members = [(PurePosixPath(part.filename.replace("\\", "/")), part) for part in archive.infolist()]
            databases = {inside.parent for inside, _ in members if inside.name == _CATALOGUE}
            for inside, member in members:
                if member.filename.endswith(("/", "\\")) or inside.name.startswith("."):
                    continue
                if inside.parent not in folders:
                    folders[inside.parent] = self._folder(".gdb" if inside.parent in databases else "")
                folder = folders[inside.parent]
                name = re.sub(r"[^\w .-]", "_", inside.stem + inside.suffix.lower())
                if (folder / name).exists():
                    raise InputError(
                        tr("{name} holds several layers of one name. Unpack it, and give one.", name=self._name)
                    )
                with archive.open(member) as source:
                    file = self._copy(source, folder / name)
                files.append(folder if inside.parent in databases else file)
        return list(dict.fromkeys(files))

    def _folder(self, suffix: str = "") -> Path:
        return Path(tempfile.mkdtemp(suffix, dir=self._scratch))

    def _copy(self, source: IO[bytes], target: Path) -> Path:
        with target.open("wb") as file:
            while chunk := source.read(CHUNK):
                self._written += file.write(chunk)
                limits.require_bytes(self._name, self._written, limits.MAP_FILE_MB)
        return target


def _packed_map(path: Path) -> bool:
    return path.suffix.lower() in COMPRESSED and Path(path.stem).suffix.lower() in _MAPS
