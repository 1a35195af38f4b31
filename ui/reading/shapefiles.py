"""Look at the files behind a shapefile layer, zipped or not, before trusting what QGIS reads from them."""

from __future__ import annotations

from osgeo import gdal
from qgis.core import QgsVectorLayer

from ...solver.inputs.maps.shapefile import SAMPLE_BYTES, dbf_encoding, require_matching, require_whole
from .gdal_calls import attempt

_DEFAULT_ENCODINGS = {"": "", "system": "", "utf-8": "UTF-8", "iso-8859-1": "CP1252", "windows-1252": "CP1252"}
"""What QGIS assumes when nobody has said. Any other encoding is the user's choice, and is kept."""


def vetted(layer: QgsVectorLayer) -> QgsVectorLayer:
    """Give the layer, or a private copy in the right encoding if it has no .cpg. Refuse one that is cut off."""
    provider = layer.dataProvider()
    if layer.providerType() != "ogr" or provider.storageType() != "ESRI Shapefile":
        return layer
    dataset = attempt(gdal.OpenEx, layer.source().partition("|")[0], gdal.OF_VECTOR)
    if dataset is None or dataset.GetLayerCount() != 1:
        return layer
    files, starts = {file[-4:].lower(): file for file in dataset.GetFileList()}, {}
    for suffix in {".shp", ".shx", ".dbf"} & set(files):
        handle = attempt(gdal.VSIFOpenL, files[suffix], "rb")
        if handle is not None:
            starts[suffix] = bytes(gdal.VSIFReadL(1, SAMPLE_BYTES, handle) or b"")
            gdal.VSIFCloseL(handle)
            require_whole(layer.name(), suffix, starts[suffix], gdal.VSIStatL(files[suffix]).size)
    require_matching(layer.name(), starts)
    assumed = _DEFAULT_ENCODINGS.get(provider.encoding().lower())
    found = None if ".cpg" in files else dbf_encoding(starts.get(".dbf", b""))
    # A copy would lack the edits that are not yet saved.
    if assumed is None or found in (None, assumed) or layer.isModified():
        return layer
    copy = layer.clone()
    copy.setProviderEncoding("windows-1252" if found == "CP1252" else "UTF-8")
    return copy
