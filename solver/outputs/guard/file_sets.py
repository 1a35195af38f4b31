"""Which files on disk stand behind a path, or behind a source string of QGIS or GDAL."""

from __future__ import annotations

import html
import os
import re
import unicodedata
from dataclasses import dataclass
from pathlib import Path
from urllib.parse import unquote

_SHAPEFILE = (".shp", ".shx", ".dbf", ".prj", ".cpg", ".qix", ".qpj", ".sbn", ".sbx")
_MAPINFO = (".tab", ".dat", ".map", ".id", ".ind")
_WRITTEN_TOGETHER = {".shp": _SHAPEFILE, ".tab": _MAPINFO, ".mif": (".mif", ".mid"), ".gml": (".gml", ".xsd", ".gfs")}
_READ_TOGETHER = {**_WRITTEN_TOGETHER, ".dbf": _SHAPEFILE, ".shx": _SHAPEFILE, ".csv": (".csv", ".csvt", ".prj")}
_JOURNALS = ("-wal", "-shm", "-journal")

_DATABASE = re.compile(r"""dbname=(?:'((?:\\.|[^'\\])*)'|"([^"]*)"|(\S+))""")
_TABLE = re.compile(r"""\btable=(?:"[^"]*"\.)?(?:"((?:\\.|[^"\\])*)"|'([^']*)'|([^\s(]+))|\|layername=([^|]*)""")
_PREFIX = re.compile(r"^(?:[\\/]vsi\w+[\\/]\{?|[A-Za-z][\w+]+:(?://)?)")
"""Such as /vsizip/, file:// and GPKG:. One letter before a colon is a drive."""


@dataclass(frozen=True)
class Location:
    path: Path
    table: str | None = None
    """The layer within the file, where the source names one."""


def folded(name: str) -> str:
    """Give a name in the form in which Windows and macOS compare it."""
    return unicodedata.normalize("NFC", name).casefold()


def is_one_file(first: Path, second: Path) -> bool:
    """Tell whether two paths lead to one existing file, through any link."""
    try:
        one, other = first.stat(), second.stat()
        if one.st_ino and other.st_ino:
            return os.path.samestat(one, other)
        # WebDAV and sshfs drives give every file the inode 0.
        return os.path.normcase(os.path.realpath(first)) == os.path.normcase(os.path.realpath(second))
    except (OSError, ValueError):
        return False


def same_file(first: Path, second: Path) -> bool:
    """Tell whether two paths are one file on some system. Letter case never counts, since folders get copied."""
    same_name = folded(first.name) == folded(second.name)
    return (same_name and is_one_file(first.parent, second.parent)) or is_one_file(first, second)


def companions(path: Path) -> list[Path]:
    """List the files that a write to this path replaces. Stale indexes and journals would corrupt a new one."""
    if path.suffix.lower() not in _WRITTEN_TOGETHER:
        return _with_journals(path)
    kin = _namesakes(path, _WRITTEN_TOGETHER[path.suffix.lower()])
    # Where letter case counts, a set whose name is spelt otherwise is another set.
    return [file for file in kin if is_one_file(path.with_suffix(file.suffix), file)]


def files_read(path: Path) -> list[Path]:
    """List all that reading this path depends on. A geodatabase's folder stands for everything in it."""
    if folder := next((part for part in (path, *path.parents) if part.suffix.lower() == ".gdb"), None):
        return [folder]
    if path.is_dir():
        return [file for file in _listed(path) if file.suffix.lower() in (*_SHAPEFILE, *_MAPINFO)]
    files = []
    for spelling in {path, Path(os.path.realpath(path))}:
        files += _with_journals(spelling) + _namesakes(spelling, _READ_TOGETHER.get(spelling.suffix.lower(), ()))
    return files


def locate_source(source: str | os.PathLike[str]) -> list[Location]:
    """Find the files that a source reads: none for a memory layer or a server, several for a virtual layer."""
    text = os.fspath(source)
    if text.startswith("?"):
        embedded = (value.split(":") for value in re.findall(r"[?&]layer=([^&]*)", text))
        return [found for parts in embedded if len(parts) > 1 for found in locate_source(unquote(parts[1]))]
    path = next(filter(None, map(_existing, [text, *_spellings(text)])), None)
    if path is None:
        return []
    return [Location(path, table_in(text)), *map(Location, _linked_by(path))]


def database_in(source: str) -> str | None:
    """Read the `dbname` of a source string, as written by QGIS, which escapes quotes and backslashes."""
    return _unescaped(_DATABASE.search(source))


def table_in(source: str) -> str | None:
    return _unescaped(_TABLE.search(source))


def _unescaped(match: re.Match[str] | None) -> str | None:
    return re.sub(r"""\\([\\'"])""", r"\1", match[match.lastindex or 0]) or None if match else None


def _spellings(text: str) -> list[str]:
    """List the ways to read a path out of a source string, the most literal first."""
    if database := database_in(text):
        text = database
    text = text.partition("|")[0]
    while prefix := _PREFIX.match(text):
        text = text[prefix.end() :]
    bare = re.sub(r"\}(?=[\\/]|$)", "", text).strip('"')
    options_off = [text, bare, bare.partition("?")[0], bare.partition("!")[0], re.sub(r'"?:[^:\\/]*$', "", bare)]
    # A URL has a slash before the drive.
    return options_off + [re.sub(r"^/(?=[A-Za-z]:)", "", unquote(spelling)) for spelling in options_off]


def _existing(text: str) -> Path | None:
    """Find the path itself, or the archive that it leads into."""
    try:
        if text and Path(text).exists():
            return Path(text)
        return next((parent for parent in Path(text).parents if parent.is_file()), None)
    except (OSError, ValueError):
        return None


def _linked_by(path: Path) -> list[Path]:
    """List the files that a GDAL virtual layer points to."""
    if path.suffix.lower() != ".vrt" or not path.is_file():
        return []
    names = re.findall(r"<SrcDataSource[^>]*>\s*([^<]*?)\s*<", path.read_text("utf-8", "replace"), re.IGNORECASE)
    spellings = [spelling for name in names for spelling in _spellings(html.unescape(name)) if spelling]
    return [found for text in spellings for base in (path.parent, Path()) if (found := _existing(str(base / text)))]


def _with_journals(path: Path) -> list[Path]:
    return [file for tail in ("", *_JOURNALS) if (file := path.with_name(path.name + tail)).exists()]


def _namesakes(path: Path, suffixes: tuple[str, ...]) -> list[Path]:
    beside = _listed(path.parent) if suffixes else []
    return [file for file in beside if file.suffix.lower() in suffixes and folded(file.stem) == folded(path.stem)]


def _listed(folder: Path) -> list[Path]:
    try:
        return sorted(folder.iterdir())
    except OSError:
        return []
