"""Where QGIS shows less than a file holds, read a private layer that holds it all, or say what is missing."""

from __future__ import annotations

import re
import zipfile
import zlib
from dataclasses import replace
from pathlib import Path
from typing import Any

from osgeo import gdal
from qgis.core import QgsDataProvider, QgsVectorLayer
from qgis.PyQt.QtCore import QTemporaryDir, QUrl, QUrlQuery

from ...solver.errors import InputError
from ...solver.inputs import osm_tags
from ...solver.inputs.fields import text
from ...solver.inputs.layer import Layer
from ...solver.inputs.maps import osm_files, text_maps
from ...solver.inputs.maps.unpacking import maps_in
from ...solver.inputs.population import THOUSANDS
from ...solver.inputs.tables.sheets import is_filler
from ...solver.translation import listing, tr
from ..compat import plain
from .gdal_calls import attempt


def whole_osm(layer: QgsVectorLayer, path: Path, part: str) -> tuple[QgsVectorLayer, QTemporaryDir | None]:
    """Open an OpenStreetMap layer as the command line reads it. Keep the folder for as long as it is read."""
    if part not in ("lines", "points") or not path.is_file():
        return layer, None
    scratch = QTemporaryDir()
    try:
        files = maps_in(path, Path(scratch.path()))
    except (OSError, EOFError, zipfile.BadZipFile, zlib.error) as error:
        raise InputError(tr("{name} cannot be read: {reason}", name=layer.name(), reason=error)) from error
    if len(files) != 1:
        return layer, None
    own = re.search(r"\|option:CONFIG_FILE=([^|]+)", layer.source())
    settings = own[1] if own else gdal.GetConfigOption("OSM_CONFIG_FILE") or gdal.FindFile("gdal", "osmconf.ini")
    fields = layer.dataProvider().fields().names()
    usual = part == "lines" and {"highway", "man_made", "other_tags"} <= set(fields) and "route" not in fields
    view = osm_files.virtual_layer(
        files[0],
        layer.name(),
        part,
        osm_files.ROADS if usual else None,
        Path(settings) if settings else None,
        Path(scratch.path()),
    )
    copy = _with_source(layer, str(view))
    # GDAL does not promise UTF-8 for a query, so QGIS would keep the layer's encoding, which may be the system's.
    copy.setProviderEncoding("UTF-8")
    same = copy.isValid() and copy.fields().names() == layer.fields().names()
    return (
        (copy, scratch)
        if same and (not layer.subsetString() or copy.setSubsetString(layer.subsetString()))
        else (layer, None)
    )


def osm_barriers(scratch: QTemporaryDir | None) -> list[tuple[float, float]]:
    """Read the nodes that stop cars, given the folder of `whole_osm`. QGIS does not show them in a layer of lines."""
    path = Path(scratch.path()) / osm_files.BARRIERS if scratch else None
    dataset = attempt(gdal.OpenEx, str(path), gdal.OF_VECTOR) if path and path.is_file() else None
    nodes = [] if dataset is None else dataset.GetLayer(0)
    stopping = (node for node in nodes if osm_tags.stops_cars(node["barrier"], node[osm_tags.PACKED]))
    return [node.GetGeometryRef().GetPoint_2D() for node in stopping]


def whole_text_map(layer: QgsVectorLayer, path: Path, chosen: bool) -> tuple[QgsVectorLayer, QTemporaryDir | None]:
    """Open a GeoJSON or KML layer with the features that GDAL would skip. With `chosen`, QGIS's ids must stay."""
    scratch = QTemporaryDir()
    mended = text_maps.well_formed(path, Path(scratch.path()))
    if mended == path or chosen or layer.isModified():
        return layer, None
    copy = _with_source(layer, str(mended) + "".join(layer.source().partition("|")[1:]))
    return (copy, scratch) if copy.isValid() else (layer, None)


def collections_beside(layer: QgsVectorLayer) -> QgsVectorLayer | None:
    """Open a file's geometry collections. QGIS lists a road apart if it has a point, as KML's labelled ones do."""
    source, found = re.subn(r"(?<=\|geometrytype=)\w*(?:Line|Curve)\w*", "GeometryCollection", layer.source())
    other = _with_source(layer, source) if found else None
    return other if other is not None and other.isValid() and other.fields().names() == layer.fields().names() else None


def _with_source(layer: QgsVectorLayer, source: str) -> QgsVectorLayer:
    """Make a private copy with another source. It keeps the layer's joins and virtual fields."""
    copy = layer.clone()
    copy.setDataSource(source, layer.name(), "ogr", QgsDataProvider.ProviderOptions())
    return copy


def require_one_document(name: str, path: Path) -> None:
    """Refuse a KMZ file with documents that QGIS hides. It opens only the first, and those that it links to."""
    if not zipfile.is_zipfile(path):
        return
    with zipfile.ZipFile(path) as archive:
        members = [member for member in archive.namelist() if member.lower().endswith(".kml")]
        if len(members) < 2:
            return
        texts = {member: archive.read(member).decode("utf-8", "replace") for member in members}
    hidden = [
        f"{member} ({title[1]})" if (title := re.search(r"<name>(.*?)</name>", texts[member])) else member
        for member in members[1:]
        if "<Placemark" in texts[member] and member not in texts[members[0]]
    ]
    if hidden:
        raise InputError(
            tr(
                "{name} also holds {documents}, which QGIS does not show. Unpack the KMZ file as a zip, and add "
                "each document as a layer.",
                name=name,
                documents=listing(hidden),
            )
        )


def require_unfiltered(table: QgsVectorLayer, selected_only: bool) -> None:
    if selected_only or table.subsetString():
        raise InputError(
            tr("{name} is a table, which is read whole. To filter it, make it a point layer first.", name=table.name())
        )


class AsWritten:
    """The text of a table shown as points. QGIS hides a row with half a position, and reads 12.500 as 12.5."""

    def __init__(self, layer: QgsVectorLayer, every_row: bool) -> None:
        self._every_row = every_row
        address = QUrl.fromEncoded(layer.source().encode())
        query = QUrlQuery(address)
        for key in ("xField", "yField", "zField", "mField", "geomType", "detectTypes", "subset", "field"):
            query.removeAllQueryItems(key)
        query.addQueryItem("geomType", "none")
        query.addQueryItem("detectTypes", "no")
        address.setQuery(query)
        table = QgsVectorLayer(bytes(address.toEncoded()).decode(), layer.name(), "delimitedtext")
        self._rows: dict[int, dict[str, Any]] = {
            row.id(): dict(zip(table.fields().names(), map(plain, row.attributes()))) for row in table.getFeatures()
        }

    def restored(self, layer: Layer) -> Layer:
        """Give the layer with thousands as they are written and, unless some rows were chosen, with the hidden ones."""
        rows = ((fid, [text(cell) for cell in row.values()]) for fid, row in self._rows.items())
        fillers = {fid for at, (fid, cells) in enumerate(rows) if is_filler(cells, at == 0)}
        ids = sorted({*layer.ids, *self._rows} - fillers) if self._every_row else layer.ids
        row_of = {fid: at for at, fid in enumerate(layer.ids)}
        fields = {}
        for name, values in layer.fields.items():
            written = [self._rows.get(fid, {}).get(name) for fid in ids]
            grouped = all(THOUSANDS.fullmatch(value) for value in filter(None, map(text, written)))
            as_text = grouped and any(isinstance(value, float) for value in values) and any(written)
            fields[name] = [
                values[row_of[fid]] if fid in row_of and not as_text else cell for fid, cell in zip(ids, written)
            ]
        shapes = [layer.geometries[row_of[fid]] if fid in row_of else None for fid in ids]
        computed = {
            name: [values[row_of[fid]] if fid in row_of else None for fid in ids]
            for name, values in layer.computed.items()
        }
        return replace(layer, ids=ids, geometries=shapes, fields=fields, computed=computed)
