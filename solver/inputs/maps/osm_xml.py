"""OpenStreetMap XML as editors and query services write it, put in the order that GDAL needs.

GDAL reads a way that an editor has deleted, drops one whose nodes come after it, and takes a ring with `area=yes`
for a polygon, all in silence.
"""

from __future__ import annotations

import re
from operator import lt
from pathlib import Path
from xml.parsers import expat

from ...errors import InputError
from ...translation import tr
from ..osm_tags import is_road
from .unpacking import CHUNK

_NODE_ID = re.compile(rb"""<node\s(?:[^>]*?\s)?id=["'](-?\d+)""")
_UNUSUAL = (b"action=", b'visible="false"', b"visible='false'", b"<remark")
_PLACED_VERTEX = re.compile(rb"<nd [^>]*lat=")
_AREA = re.compile(rb"""k=["']area["']""")
_FERRY = re.compile(rb"""k=["']route["']\s+v=["']ferry""")
_HIGHWAY = re.compile(rb"""k=["']highway["']\s+v=["'](\w+)""")
_ESCAPES = str.maketrans({"&": "&amp;", "<": "&lt;", '"': "&quot;"})


def in_order(path: Path, name: str, scratch: Path) -> Path:
    """Give the file itself, or a tidy copy of its nodes and ways. One that is cut off is refused."""
    if _is_tidy(path):
        return path
    content = _Content(name)
    parser = expat.ParserCreate()
    parser.StartElementHandler, parser.EndElementHandler = content.start, content.end
    parser.CharacterDataHandler = content.text
    try:
        with path.open("rb") as file:
            parser.ParseFile(file)
    except (expat.ExpatError, KeyError, ValueError) as error:
        if isinstance(error, InputError):
            raise
        raise InputError(
            tr("{name}, line {row} is cut off or damaged.", name=name, row=parser.CurrentLineNumber)
        ) from error
    copy = scratch / "tidy.osm"
    with copy.open("w", encoding="utf-8") as target:
        target.write('<?xml version="1.0" encoding="UTF-8"?>\n<osm version="0.6">\n')
        for elements in (content.nodes, content.ways):
            target.writelines(elements[key] for key in sorted(elements))
        target.write("</osm>\n")
    return copy


def _is_tidy(path: Path) -> bool:
    """Tell from the bytes alone whether GDAL can read the file as it is. A large extract then need not be parsed."""
    last, in_ways, chunk = 0, False, b""
    with path.open("rb") as file:
        # Whole lines, so that no tag is split.
        while more := file.read(CHUNK) + file.readline():
            chunk, recent = more, chunk[-20_000:]
            ids = [last, *map(int, _NODE_ID.findall(chunk))]
            first_way = 0 if in_ways else chunk.find(b"<way ")
            if not all(map(lt, ids, ids[1:])) or 0 <= first_way <= chunk.rfind(b"<node "):
                return False
            if any(mark in chunk for mark in _UNUSUAL) or _PLACED_VERTEX.search(chunk) or _has_square(recent + chunk):
                return False
            relations = (recent + chunk).find(b"<relation ")
            if relations >= 0 and _FERRY.search(recent + chunk, relations):
                return False
            last, in_ways, ending = ids[-1], first_way >= 0, (recent + chunk)[-200:]
    return bool(chunk) and ending.rstrip().endswith(b"</osm>")


def _has_square(data: bytes) -> bool:
    """Tell whether a road has the tag `area`."""
    for mark in _AREA.finditer(data):
        end = data.find(b"</way>", mark.start())
        way = data[data.rfind(b"<way ", 0, mark.start()) + 1 : end] if end >= 0 else b""
        if any(is_road(kind.decode()) for kind in _HIGHWAY.findall(way)):
            return True
    return False


class _Content:
    """The living nodes and ways, as XML by id. Of several versions of one, the last stands."""

    def __init__(self, name: str) -> None:
        self.nodes: dict[int, str] = {}
        self.ways: dict[int, str] = {}
        self._name, self._remark = name, ""
        self._own: dict[str, str] = {}
        self._tags: dict[str, str] = {}
        self._parts: list[int] = []
        self._unnamed: dict[tuple[str, str], int] = {}
        self._open = ""

    def start(self, element: str, attributes: dict[str, str]) -> None:
        if element in ("node", "way", "relation", "remark"):
            self._open, self._own, self._tags, self._parts = element, attributes, {}, []
        elif element == "tag":
            self._tags[attributes["k"]] = attributes.get("v", "")
        elif element == "nd" and self._open == "way":
            # Overpass's `out geom` gives each vertex its position, and no node.
            node = int(attributes["ref"]) if "ref" in attributes else self._new_id(attributes)
            self._parts.append(node)
            if "lat" in attributes and node not in self.nodes:
                self.nodes[node] = _node(node, attributes, "")
        elif element == "member" and attributes.get("type") == "way":
            self._parts.append(int(attributes["ref"]))

    def _new_id(self, position: dict[str, str]) -> int:
        return self._unnamed.setdefault((position["lat"], position["lon"]), -(10**12) - len(self._unnamed))

    def text(self, data: str) -> None:
        if self._open == "remark":
            self._remark += data

    def end(self, element: str) -> None:
        if element == "remark" and "error" in self._remark:
            raise InputError(
                tr(
                    '{name} is incomplete: its server says "{remark}". Download it again.',
                    name=self._name,
                    remark=self._remark.strip(),
                )
            )
        if element == "relation" and self._tags.get("route") == "ferry" and self._own.get("action") != "delete":
            self._tag_ferry()
        if element not in ("node", "way"):
            return
        key, known = int(self._own["id"]), self.nodes if element == "node" else self.ways
        if is_road(self._tags.get("highway", "")):
            self._tags.pop("area", None)
        tags = _tags(self._tags)
        if self._own.get("action") == "delete" or self._own.get("visible") == "false":
            known.pop(key, None)
        elif key in known and not tags and "version" not in self._own:
            return  # A query may repeat an element without its tags.
        elif element == "way":
            vertices = "".join(f'<nd ref="{node}"/>' for node in self._parts)
            known[key] = f'<way id="{key}">{vertices}{tags}</way>\n'
        elif "lat" in self._own:
            known[key] = _node(key, self._own, tags)

    def _tag_ferry(self) -> None:
        """Copy the tags of a ferry's relation to those of its ways that have none."""
        for key in self._parts:
            if key in self.ways and "<tag" not in self.ways[key]:
                self.ways[key] = self.ways[key].replace("</way>", _tags(self._tags) + "</way>")


def _tags(tags: dict[str, str]) -> str:
    return "".join(f'<tag k="{k.translate(_ESCAPES)}" v="{v.translate(_ESCAPES)}"/>' for k, v in tags.items())


def _node(key: int, position: dict[str, str], tags: str) -> str:
    return f'<node id="{key}" lat="{float(position["lat"]):.7f}" lon="{float(position["lon"]):.7f}">{tags}</node>\n'
