"""A result on the map: its group of layers, and its record."""

from __future__ import annotations

from collections.abc import Collection, Iterable
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any
from uuid import uuid4

from qgis.core import QgsLayerTree, QgsLayerTreeGroup, QgsProject, QgsVectorLayer

from ...solver.errors import InputError
from ...solver.outputs.files.plan_file import Record, read_record
from ...solver.outputs.files.styles import TOP_DOWN, starts_hidden, title_of
from ...solver.outputs.result import Summary
from ...solver.translation import tr
from .edited_stations import EditedStations
from .features import RESULT_MARK, apply_style
from .headings import set_aliases, translate_name
from .kept_layers import KEEP_MARK, fill_now
from .legends import translate_legend

CORRECTIONS = ("edit_points", "edit_lines")
COMPARISON = ("comparison_moves", "comparison")
NEEDED_LATER = ("segments", "counts", "municipalities", "existing", *CORRECTIONS)
"""Without these a plan cannot be saved or audited as it was made. It can do without its other layers."""
EXPANDED = ("stations", "changes", "segments", "volumes", "counts")
"""The layers whose legend starts open."""
MOST_ROUTES_DRAWN = 10
"""More routes than this would hide the map, so their layer starts unticked."""


@dataclass(eq=False)
class PlanLayers:
    """A plan, an audit, a check or an estimate.

    Layers are held by id and the group by its key, since the user may move or remove them at any time.
    """

    project: QgsProject
    record: Record
    ids: dict[str, str]
    path: Path | None = None
    key: str = field(default_factory=lambda: uuid4().hex)
    """The value of `RESULT_MARK` on the group."""

    def __post_init__(self) -> None:
        self.edited_stations = EditedStations(self.layer, self.record.options, self.project)

    @staticmethod
    def add(project: QgsProject, record: Record, layers: dict[str, QgsVectorLayer]) -> PlanLayers:
        for role, layer in layers.items():
            layer.setName(title_of(role))
            apply_style(layer, role)
            layer.setCustomProperty(KEEP_MARK, 1)
        if "volumes" in layers:
            _untick_left_out(layers["municipalities"])
        titles = {
            "locate": tr("Counter plan"),
            "check": tr("Network check"),
            "audit": tr("Audit"),
            "estimate": tr("Volumes"),
        }
        return _grouped(project, record, record.name or titles[record.summary["job"]], layers)

    @staticmethod
    def open(project: QgsProject, path: Path) -> PlanLayers:
        record = read_record(path)
        layers = {role: QgsVectorLayer(f"{path}|layername={role}", title_of(role), "ogr") for role in record.layers}
        if roads_role_of(record) not in layers or not all(layer.isValid() for layer in layers.values()):
            raise InputError(tr("{name} is not a plan saved by Traffic Counters, or it is damaged.", name=path.name))
        plan = _grouped(project, record, record.name or path.stem, layers)
        plan.path = path
        return plan

    @property
    def title(self) -> str:
        return self.record.name

    @property
    def job(self) -> str:
        return self.record.summary["job"]

    @property
    def roads_role(self) -> str:
        return roads_role_of(self.record)

    @property
    def main_role(self) -> str:
        """Name the layer whose removal ends the plan."""
        return "stations" if "stations" in self.ids else self.roads_role

    def find(self, role: str) -> QgsVectorLayer | None:
        fill_now(self.ids.get(role, ""))
        return self.peek(role)

    def peek(self, role: str) -> QgsVectorLayer | None:
        """Find a layer for its fields or its source. Just after a project opens, it may have no features yet."""
        return self.project.mapLayer(self.ids.get(role, ""))

    def layer(self, role: str) -> QgsVectorLayer:
        layer = self.find(role)
        if layer is None:
            raise InputError(
                tr("The layer {name} has been removed. Run again, or open the saved plan.", name=title_of(role))
            )
        if not layer.isValid():
            raise InputError(tr("{name} cannot be read. Repair its data source.", name=layer.name()))
        return layer

    def stations(self) -> list[dict[str, Any]]:
        """List the stations as they are on the map now, with the fields that follow from their positions."""
        return self.edited_stations.rows(self.record.summary["segments"])

    def settle(self) -> None:
        """Update the fields of the stations layer to match `stations`."""
        if "stations" in self.ids:
            self.edited_stations.settle(self.record.summary["segments"])

    def is_untouched(self) -> bool:
        """Tell, without reading the segments, whether no station was moved, added or deleted."""
        return "stations" not in self.ids or self.edited_stations.are_untouched(self.record.summary["segments"])

    def summary(self) -> Summary:
        """Give the record's summary, marked if the stations no longer count the segments that were checked."""
        summary = self.record.summary
        if "stations" not in self.ids or self.edited_stations.still_count(summary["segments"]):
            return summary
        return {**summary, "edited": True}

    def group(self) -> QgsLayerTreeGroup | None:
        return next((g for g in plan_groups(self.project) if g.customProperty(RESULT_MARK) == self.key), None)

    def is_visible(self) -> bool:
        group = self.group()
        return group is not None and bool(group.isVisible())

    def set_visible(self, visible: bool) -> None:
        group = self.group()
        if group is not None:
            group.setExpanded(visible)
            if visible:
                group.setItemVisibilityCheckedParentRecursive(True)
            else:
                group.setItemVisibilityChecked(False)

    def translate(self) -> None:
        """Put the layers' names, headings and legends in the planner's language, if they are in English."""
        for layer in (layer for layer in map(self.project.mapLayer, self.ids.values()) if layer is not None):
            translate_name(layer)
            set_aliases(layer)
            translate_legend(layer)

    def rename(self, name: str) -> None:
        self.record, group = replace(self.record, name=name), self.group()
        if group is not None:
            group.setName(name)
        self.project.setDirty(True)

    def remove(self) -> None:
        """Remove the plan's layers. The group stays if the user has put other layers in it."""
        self.project.removeMapLayers([layer_id for role, layer_id in self.ids.items() if self.find(role) is not None])
        group = self.group()
        if group is not None:
            group.removeCustomProperty(RESULT_MARK)
            if all(QgsLayerTree.isLayer(node) and node.layerId() in self.ids.values() for node in group.children()):
                group.parent().removeChildNode(group)
        self.project.setDirty(True)

    def do_without(self, layer_ids: Collection[str]) -> bool:
        """Forget layers that have been removed. Give False if there is no plan without them."""
        if self.ids[self.main_role] in layer_ids:
            return False
        self.ids = {role: kept for role, kept in self.ids.items() if kept not in layer_ids or role in NEEDED_LATER}
        self.record = replace(self.record, layers=[role for role in self.record.layers if role in self.ids])
        return True


def roads_role_of(record: Record) -> str:
    """Name the layer that draws the roads."""
    return "volumes" if record.summary["job"] == "estimate" else "segments"


def plan_groups(project: QgsProject) -> list[QgsLayerTreeGroup]:
    return [group for group in project.layerTreeRoot().findGroups(True) if group.customProperty(RESULT_MARK)]


def place_below(project: QgsProject, roles: Collection[str]) -> int:
    """Find the first position in the layer tree that is below the leading layers of these roles."""
    above = [
        QgsLayerTree.isLayer(node) and node.layer() is not None and node.layer().customProperty(RESULT_MARK) in roles
        for node in project.layerTreeRoot().children()
    ]
    return [*above, False].index(False)


def _unused(title: str, taken: Iterable[str]) -> str:
    names, name, copy = set(taken), title, 1
    while name in names:
        copy += 1
        # "Budget of 30 2" would be misread.
        name = f"{title} ({copy})" if title[-1:].isdigit() else f"{title} {copy}"
    return name


def _untick_left_out(municipalities: QgsVectorLayer) -> None:
    """Hide the crosses of municipalities with no road near. An estimate uses their trips, and they would hide it."""
    for rule in municipalities.renderer().rootRule().children():
        if "left_out" in rule.filterExpression():
            rule.setActive(False)


def _starts_ticked(role: str, layers: dict[str, QgsVectorLayer]) -> bool:
    if role == "routes":
        return bool(layers[role].featureCount() <= MOST_ROUTES_DRAWN)
    return not starts_hidden(role, layers)


def _grouped(project: QgsProject, record: Record, title: str, layers: dict[str, QgsVectorLayer]) -> PlanLayers:
    """Add a new group on top, but below the corrections."""
    root = project.layerTreeRoot()
    name = _unused(title, (group.name() for group in root.findGroups(True)))
    plan = PlanLayers(project, replace(record, name=name), {role: layer.id() for role, layer in layers.items()})
    group = root.insertGroup(place_below(project, (*CORRECTIONS, *COMPARISON)), name)
    group.setCustomProperty(RESULT_MARK, plan.key)
    roles = sorted(layers, key=lambda role: TOP_DOWN.index(role) if role in TOP_DOWN else len(TOP_DOWN))
    for role in roles:
        layers[role].setCustomProperty(RESULT_MARK, role)
    project.addMapLayers([layers[role] for role in roles], False)
    plan.translate()
    for role in roles:
        node = group.addLayer(layers[role])
        ticked = _starts_ticked(role, layers)
        node.setItemVisibilityChecked(ticked)
        node.setExpanded(ticked and role in EXPANDED)
    # The tree's view follows only a change, and may have folded the group while it was empty.
    group.setExpanded(False)
    group.setExpanded(True)
    return plan
