"""The installed stations of a project. Each plan marks its own, and all of them count for the next plan."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from typing import TYPE_CHECKING, Any

from qgis.core import QgsCoordinateReferenceSystem, QgsCoordinateTransform, QgsFeature, QgsPointXY
from qgis.PyQt.QtCore import QObject, QTimer, pyqtSignal

from ...solver.errors import InputError
from ...solver.inputs.layer import Layer
from ...solver.outputs.station_fields import INSTALLED
from ...solver.outputs.table import Table, point, unique_names, with_attributes
from ...solver.translation import listing, number, tr
from ..compat import plain
from ..layers.added_fields import added_fields, installed_field
from ..layers.features import Features, box_around, row_of, unfiltered_source
from ..layers.marks import marked, set_mark
from ..reading.capture import Source, capture

if TYPE_CHECKING:
    from ..layers.plan_layers import PlanLayers

SAME_STATION = 500.0
"""Metres within which two plans' stations with one number are the same station."""
DESCRIPTION = ("site", "road_name", "road_state", "km", "town_a", "town_b", "near_town", "near_km", "near_dir")


@dataclass(frozen=True)
class _Station:
    """A feature of a plan's `stations`, or of the `existing` counters that it took from an earlier plan."""

    plan: PlanLayers
    role: str
    feature: QgsFeature
    number: int

    @property
    def crs(self) -> QgsCoordinateReferenceSystem:
        return self.plan.layer(self.role).crs()

    def position(self, crs: QgsCoordinateReferenceSystem) -> QgsPointXY:
        return QgsCoordinateTransform(self.crs, crs, self.plan.project).transform(self.feature.geometry().asPoint())

    def is_same(self, other: _Station) -> bool:
        near = box_around(self.position(self.crs), SAME_STATION, self.crs)
        return self.number == other.number and bool(near.contains(other.position(self.crs)))


class _ByNumber(Source):
    """Its features go by their station numbers, so that messages name those."""

    def read(self, *arguments: Any, **options: Any) -> Layer:
        layer = super().read(*arguments, **options)
        return replace(layer, ids=list(layer.column("station")))


class InstalledStations(QObject):
    changed = pyqtSignal()

    def __init__(self, parent: QObject | None = None) -> None:
        super().__init__(parent)
        self._plans: list[PlanLayers] = []
        # One edit in the attribute table sends many signals.
        self._timer = QTimer(self)
        self._timer.setSingleShot(True)
        self._timer.timeout.connect(self.changed)
        self._watched: set[str] = set()

    def set_plans(self, plans: Iterable[PlanLayers]) -> None:
        """Follow these plans, the newest first."""
        self._plans = list(plans)
        for layer in (plan.find("stations") for plan in self._plans):
            if layer is not None and layer.id() not in self._watched:
                self._watched.add(layer.id())
                layer.willBeDeleted.connect(self._forget)
                for signal in (layer.layerModified, layer.afterRollBack):
                    signal.connect(self._note_edit)
        self._note_edit()

    def numbers(self) -> list[int]:
        """List the installed stations of all plans."""
        return sorted(self._by_number())

    def of(self, plan: PlanLayers) -> set[int]:
        """Tell which of the plan's own stations are marked."""
        return {station.number for station in _marked(plan, "stations")}

    def own_fields(self) -> list[str]:
        """List the fields that the planner has added to the plans with installed stations."""
        layers = dict.fromkeys((station.plan, station.role) for station in self._by_number().values())
        return list(dict.fromkeys(name for plan, role in layers for name in added_fields(plan, role)))

    def last_number(self) -> int:
        """Give the highest station number of the plans that have installed stations, or 0."""
        installed = self._by_number()
        plans = {station.plan for station in installed.values() if station.role == "stations"}
        return max([0, *installed, *(station.number for plan in plans for station in _stations(plan))])

    def mark(self, plan: PlanLayers, numbers: Iterable[int] | None = None, installed: bool = True) -> str:
        """Mark some stations of a plan, or all, as installed or as not. Give a sentence on the outcome."""
        wanted = None if numbers is None else set(numbers)
        chosen = [station for station in _stations(plan) if wanted is None or station.number in wanted]
        if not chosen:
            raise InputError(tr("Choose the stations first."))
        if installed:
            self._require_free_numbers(chosen)
            names = plan.layer("stations").fields().names()
            field = installed_field(plan) or unique_names([*names, INSTALLED])[-1]
            set_mark(plan.layer("stations"), field, [station.feature.id() for station in chosen], True)
        else:
            self._clear(plan, {station.number: station for station in chosen})
        self.changed.emit()
        total = len(self.numbers())
        if not total:
            return tr("No station is marked as installed.")
        return tr("Installed stations: {total}. Later plans take them as existing counters.", total=number(total))

    def source(
        self, crs: QgsCoordinateReferenceSystem | None = None, numbers: Iterable[int] | None = None
    ) -> Source | None:
        """Capture some installed stations, or all, as the counters of a job, with the fields that the planner added."""
        installed = self._by_number()
        stations = [installed[each] for each in sorted(installed.keys() & (installed if numbers is None else numbers))]
        if not stations:
            return None
        crs = crs if crs is not None and crs.isValid() else stations[0].crs
        own = {layer: added_fields(*layer) for layer in {(station.plan, station.role) for station in stations}}
        rows = [(row_of(each.feature), (*DESCRIPTION, *own[each.plan, each.role])) for each in stations]
        fields: dict[str, list[Any]] = {"station": [station.number for station in stations]}
        for name in (*DESCRIPTION, *self.own_fields()):
            fields[name] = [row.get(name) if name in names else None for row, names in rows]
        fields[unique_names([*fields, INSTALLED])[-1]] = [1] * len(stations)
        points = [point(tuple(station.position(crs))) for station in stations]
        table = Table("Point", points, with_attributes({}, fields, range(len(stations))))
        layer = replace(Features.of_table(table, ""), crs=crs).to_layer(tr("Installed stations"))
        return _ByNumber(**vars(capture(layer)))

    def _forget(self) -> None:
        self._watched.discard(self.sender().id())

    def _note_edit(self) -> None:
        self._timer.start(100)

    def _layers(self) -> list[tuple[PlanLayers, str]]:
        """List the layers that may have marks. The plan that made a station comes before the copies of it."""
        plans = sorted(self._plans, key=lambda plan: plan.record.summary["job"] != "locate")
        return [(plan, role) for role in ("stations", "existing") for plan in plans]

    def _by_number(self) -> dict[int, _Station]:
        return {station.number: station for layer in reversed(self._layers()) for station in _marked(*layer)}

    def _require_free_numbers(self, chosen: list[_Station]) -> None:
        """Refuse a number that another installed station has, since records name their station by number."""
        installed = self._by_number()
        rivals = [(station, installed.get(station.number)) for station in chosen]
        taken = [
            other
            for station, other in rivals
            if other and other.plan is not station.plan and not other.is_same(station)
        ]
        if taken:
            raise InputError(
                tr(
                    'Other stations, installed in "{plan}", already have these numbers: {numbers}. '
                    "Plan again with the installed stations as existing counters, to get new numbers.",
                    plan=taken[0].plan.title,
                    numbers=listing(sorted(station.number for station in taken)),
                )
            )

    def _clear(self, plan: PlanLayers, chosen: dict[int, _Station]) -> None:
        """Clear the mark in every plan, since later plans hold copies of an installed station."""
        for other, role in dict.fromkeys([(plan, "stations"), *self._layers()]):
            same = [
                each for each in _marked(other, role) if each.number in chosen and each.is_same(chosen[each.number])
            ]
            if same:
                set_mark(other.layer(role), installed_field(other, role) or "", [s.feature.id() for s in same], False)


def _stations(plan: PlanLayers) -> list[_Station]:
    source = unfiltered_source(plan.layer("stations"))
    return list(_numbered(plan, "stations", source.getFeatures()))


def _marked(plan: PlanLayers, role: str) -> list[_Station]:
    field = installed_field(plan, role)
    return list(_numbered(plan, role, marked(plan.layer(role), field))) if field else []


def _numbered(plan: PlanLayers, role: str, features: Iterable[QgsFeature]) -> Iterator[_Station]:
    at = plan.layer(role).fields().indexOf("station")
    for feature in features if at >= 0 else ():
        # Beside counters that have names, the numbers are text.
        if feature.hasGeometry() and (written := str(plain(feature[at]))).isdecimal():
            yield _Station(plan, role, feature, int(written))
