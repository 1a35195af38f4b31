"""Stations that the planner has moved, added or deleted with the editing tools of QGIS."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from typing import TYPE_CHECKING, Any, Callable

from qgis.core import QgsCoordinateReferenceSystem, QgsCoordinateTransform, QgsFeatureRequest, QgsFields, QgsProject

from ...solver.control import Control
from ...solver.options import Options
from ...solver.translation import tr
from ..compat import COMPUTED_FIELDS, plain
from ..reading.capture import Source, capture
from .features import unfiltered_source

if TYPE_CHECKING:
    from ...solver.outputs.reopen.moved_stations import StationFields

SAME_PLACE = 1e-4
"""In degrees. Two datum transforms may differ by some metres, which is no edit."""

Rows = dict[int, dict[str, Any]]
"""Values by feature id and field name."""


def whole(layer: Any) -> Source:
    """Capture all that a layer stores: with the features that its filter hides, without joined and virtual fields."""
    fields = QgsFields()
    for at, field in enumerate(layer.fields()):
        if layer.fields().fieldOrigin(at) not in COMPUTED_FIELDS:
            fields.append(field)
    return replace(capture(layer), fields=fields, features=unfiltered_source(layer))


class EditedStations:
    """In every method, `counted` has the ids of the segments that the plan was checked with."""

    def __init__(self, layer: Callable[[str], Any], options: Options, project: QgsProject) -> None:
        self._layer, self._options, self._project = layer, options, project
        self._fields: StationFields | None = None
        self._known: tuple[str, Rows] = "", {}
        """A state of the layer, and the values that must change in that state."""

    def is_prepared(self) -> bool:
        """Tell whether the other methods are quick for the stations as they stand now."""
        return self._known[0] == self._state()

    def preparation(self) -> Callable[[Control], None]:
        """Give the slow part as a function for any thread. The first time, it also reads the plan's roads."""
        ground = [] if self._fields else [whole(self._layer(role)) for role in ("segments", "municipalities")]
        state, source, context = self._state(), whole(self._layer("stations")), self._project.transformContext()

        def prepare(control: Control) -> None:
            from ...solver.outputs.reopen.moved_stations import StationFields
            from ..reading.transform import QgisTransform

            if self._fields is None:
                segments, towns = (layer.read(control) for layer in ground)
                self._fields = StationFields(segments, towns, self._options, QgisTransform(context))
            stations = source.read(control)
            stations = stations.only([shape is not None for shape in stations.geometries])
            changes = {
                fid: {name: new for name, new in row.items() if new != stations.fields[name][at]}
                for at, (fid, row) in enumerate(zip(stations.ids, self._fields.refresh(stations).rows()))
            }
            self._known = state, changes

        return prepare

    def _marks(self) -> list[tuple[Any, ...]]:
        """List each station's id, x and y, then its fields lon, lat, seg_id and station. A filter is ignored."""
        layer = self._layer("stations")
        places = [layer.fields().lookupField(name) for name in ("lon", "lat", "seg_id", "station")]
        source = unfiltered_source(layer)
        return [
            (feature.id(), *feature.geometry().asPoint(), *(plain(feature[at]) if at >= 0 else None for at in places))
            for feature in source.getFeatures(QgsFeatureRequest().setSubsetOfAttributes(places))
            if feature.hasGeometry()
        ]

    def _state(self) -> str:
        """Describe the stations as text, in which a NaN equals itself."""
        return repr(self._marks())

    def are_untouched(self, counted: Sequence[str]) -> bool:
        """Tell whether each station stands where its fields say, and those name the counted segments."""
        crs, segments = self._layer("stations").crs(), []
        to_degrees = QgsCoordinateTransform(crs, QgsCoordinateReferenceSystem("EPSG:4326"), self._project)
        for _, x, y, lon, lat, segment, _ in self._marks():
            spot = to_degrees.transform(x, y)
            if abs(spot.x() - (lon or 0)) + abs(spot.y() - (lat or 0)) > SAME_PLACE:
                return False
            segments.append(str(segment))
        return sorted(segments) == sorted(counted)

    def _changes(self, counted: Sequence[str]) -> Rows:
        if self.are_untouched(counted):
            return {}
        if not self.is_prepared():
            self.preparation()(Control())
        return self._known[1]

    def still_count(self, counted: Sequence[str]) -> bool:
        """Tell whether the stations stand on the counted segments, wherever along them."""
        changes = self._changes(counted)
        segments = (changes.get(fid, {}).get("seg_id", segment) for fid, *_, segment, _ in self._marks())
        return sorted(map(str, segments)) == sorted(counted)

    def rows(self, counted: Sequence[str]) -> list[dict[str, Any]]:
        layer, changes = self._layer("stations"), self._changes(counted)
        names, source = layer.fields().names(), unfiltered_source(layer)
        rows = [
            {**dict(zip(names, map(plain, feature.attributes()))), **changes.get(feature.id(), {})}
            for feature in source.getFeatures()
            if feature.hasGeometry()
        ]
        return sorted(rows, key=lambda row: row.get("station") or 0)

    def settle(self, counted: Sequence[str]) -> None:
        """Write the derived fields into the layer; while it is being edited, as one step that can be undone."""
        layer, wanted = self._layer("stations"), self._changes(counted)
        if not any(wanted.values()):
            return
        fields, source = layer.fields(), unfiltered_source(layer)
        places = {name: at for at, name in enumerate(fields.names()) if fields.fieldOrigin(at) not in COMPUTED_FIELDS}
        places.pop("fid", None)
        changes: dict[int, dict[int, Any]] = {}
        for feature in source.getFeatures():
            for name, value in wanted.get(feature.id(), {}).items():
                if name in places and value != plain(feature[name]):
                    changes.setdefault(feature.id(), {})[places[name]] = value
        if changes and layer.isEditable():
            layer.beginEditCommand(tr("Update the fields of moved stations"))
            done = all(layer.changeAttributeValues(fid, changed) for fid, changed in changes.items())
            layer.endEditCommand()
        elif done := bool(changes) and layer.dataProvider().changeAttributeValues(changes):
            layer.dataChanged.emit()
            layer.triggerRepaint()
        # If the state has not changed, an Undo could not be detected, so keep the changes to apply them again.
        if done and not self.is_prepared():
            self._known = self._state(), {}
