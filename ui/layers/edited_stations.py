"""Stations that the planner has moved, added or deleted with the editing tools of QGIS."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from typing import TYPE_CHECKING, Any, Callable

from qgis.core import QgsCoordinateReferenceSystem, QgsCoordinateTransform, QgsFeatureRequest, QgsProject

from ...solver.control import Control
from ...solver.options import Options
from ...solver.translation import tr
from ..compat import COMPUTED_FIELDS, plain
from .features import unfiltered_source
from .reading import Source, capture

if TYPE_CHECKING:
    from ...solver.outputs.moved_stations import StationFields

SAME_PLACE = 1e-4
"""In degrees. Two datum transforms may differ by some metres, which is no edit."""


def whole(layer: Any) -> Source:
    """With what its filter hides."""
    return replace(capture(layer), features=unfiltered_source(layer))


class EditedStations:
    """Throughout, `counted` is the ids of the segments that the plan was checked with."""

    def __init__(self, layer: Callable[[str], Any], options: Options, project: QgsProject) -> None:
        self._layer, self._options, self._project = layer, options, project
        self._fields: StationFields | None = None

    def is_prepared(self) -> bool:
        return self._fields is not None

    def preparation(self) -> Callable[[Control], None]:
        """The slow part, which reads the plan's roads once. What this gives may run on any thread."""
        sources = whole(self._layer("segments")), whole(self._layer("municipalities"))
        context = self._project.transformContext()

        def prepare(control: Control) -> None:
            from ...solver.outputs.moved_stations import StationFields
            from .transform import QgisTransform

            segments, towns = (source.read(control) for source in sources)
            self._fields = StationFields(segments, towns, self._options, QgisTransform(context))

        return prepare

    def are_untouched(self, counted: Sequence[str]) -> bool:
        """Whether each stands where its fields say, and they name those segments. A filter is no edit."""
        layer, segments = self._layer("stations"), []
        to_degrees = QgsCoordinateTransform(layer.crs(), QgsCoordinateReferenceSystem("EPSG:4326"), self._project)
        places = [layer.fields().lookupField(name) for name in ("lon", "lat", "seg_id")]
        source = unfiltered_source(layer)
        for feature in source.getFeatures(QgsFeatureRequest().setSubsetOfAttributes(places)):
            if feature.hasGeometry():
                lon, lat, segment = (plain(feature[at]) if at >= 0 else None for at in places)
                spot = to_degrees.transform(feature.geometry().asPoint())
                if abs(spot.x() - (lon or 0)) + abs(spot.y() - (lat or 0)) > SAME_PLACE:
                    return False
                segments.append(str(segment))
        return sorted(segments) == sorted(counted)

    def _stored(self) -> dict[int, dict[str, Any]]:
        layer = self._layer("stations")
        names, source = layer.fields().names(), unfiltered_source(layer)
        return {f.id(): dict(zip(names, map(plain, f.attributes()))) for f in source.getFeatures() if f.hasGeometry()}

    def _derived(self) -> dict[int, dict[str, Any]]:
        if self._fields is None:
            self.preparation()(Control())
        stations = whole(self._layer("stations")).read(Control())
        stations = stations.only([shape is not None for shape in stations.geometries])
        return dict(zip(stations.ids, self._fields.refresh(stations).rows())) if self._fields else {}

    def rows(self, counted: Sequence[str]) -> list[dict[str, Any]]:
        rows = self._stored() if self.are_untouched(counted) else self._derived()
        return sorted(rows.values(), key=lambda row: row.get("station") or 0)

    def settle(self, counted: Sequence[str]) -> None:
        """Write the derived fields into the layer; while it is being edited, as one step that can be undone."""
        if self.are_untouched(counted):
            return
        layer = self._layer("stations")
        fields, stored = layer.fields(), self._stored()
        places = {name: at for at, name in enumerate(fields.names()) if fields.fieldOrigin(at) not in COMPUTED_FIELDS}
        places.pop("fid", None)
        changes = {
            fid: changed
            for fid, row in self._derived().items()
            if (changed := {at: row[name] for name, at in places.items() if row[name] != stored[fid][name]})
        }
        if changes and layer.isEditable():
            layer.beginEditCommand(tr("Update the fields of moved stations"))
            for fid, changed in changes.items():
                for at, value in changed.items():
                    layer.changeAttributeValue(fid, at, value)
            layer.endEditCommand()
        elif changes:
            layer.dataProvider().changeAttributeValues(changes)
            layer.dataChanged.emit()
            layer.triggerRepaint()
