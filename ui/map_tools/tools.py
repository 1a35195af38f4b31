"""The map tools as the panel sees them: actions for a toolbar, and entries in the canvas's right-click menu."""

from __future__ import annotations

from functools import partial
from typing import TYPE_CHECKING, Any, Callable

from qgis.core import QgsFeature, QgsPointXY, QgsProject
from qgis.gui import QgsMapCanvas
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QObject, pyqtSignal
from qgis.PyQt.QtWidgets import QMenu

from ...solver.errors import InputError, PlanningError
from ...solver.translation import tr
from ..compat import QAction
from ..layers.added_fields import copy_field_setup
from ..layers.features import row_of
from ..layers.problems import copy_checked, set_checked
from ..resources import icon
from . import from_click as correcting
from .click_tool import ClickTool
from .corrected import corrected_problems
from .correction import ACTIONS, Correction, action_label
from .flow import show_flow, shows_flow
from .installed import InstalledStations
from .spot import Spot
from .station_window import StationWindow
from .store import Corrections

if TYPE_CHECKING:
    from ..layers.plan_layers import PlanLayers
    from ..study.plans import Plans

MUNICIPALITIES_OFFERED = 6


def _menu_text(text: str) -> str:
    """Escape ampersands, as in a municipality's name, which a menu would take for the mark of a shortcut."""
    return text.replace("&", "&&")


class MapTools(QObject):
    said = pyqtSignal(str)
    """A hint or a confirmation, in plain text."""
    plan_again = pyqtSignal()
    exclude_planned = pyqtSignal()
    """The one fix that is an option, and not a correction."""
    problem_checked = pyqtSignal()

    def __init__(self, canvas: QgsMapCanvas, project: QgsProject, parent: QObject | None = None) -> None:
        super().__init__(parent)
        self._canvas, self._project = canvas, project
        self._plan: PlanLayers | None = None
        self._usual_tool: Any = None
        self.corrections = Corrections(project, self)
        self.installed = InstalledStations(self)
        self._plans: Plans | None = None
        self.window: StationWindow | None = None
        self.action: dict[str, QAction] = {}
        self._tools = {
            "forbid": self._tool(self._making(correcting.forbid)),
            "keep": self._tool(self._making(correcting.keep)),
            "connect": self._tool(self._making(correcting.connect), correcting.end_to_connect),
            "disconnect": self._tool(self._making(correcting.disconnect)),
            "entrance": self._tool(self._making(correcting.entrance), correcting.road_that_enters),
            "remove": self._tool(self._remove),
            "inspect": self._tool(self._inspect),
        }
        labels = {name: action_label(name) for name in ACTIONS}
        labels.update(remove=tr("Remove a correction"), inspect=tr("Substitutes and trips of a station"))
        for name, tool in self._tools.items():
            action = self._add_action(name, labels[name], partial(self._choose, name), checkable=True)
            action.setToolTip(f"{labels[name]}\n{correcting.hint(name)}")
            tool.setAction(action)
        self._add_action("flow", tr("Show flow as bandwidths"), self._show_flow, checkable=True)
        self._add_action("undo", tr("Undo the last correction"), lambda _: self.corrections.undo())
        self._add_action("redo", tr("Redo the correction"), lambda _: self.corrections.redo())
        self.corrections.changed.connect(self._update)
        canvas.contextMenuAboutToShow.connect(self._fill_menu)
        self._update()

    def shut_down(self) -> None:
        self._canvas.contextMenuAboutToShow.disconnect(self._fill_menu)
        self._plans = None
        self.set_plan(None)
        self.corrections.shut_down()
        for made in (*self._tools.values(), self.window):
            if made is not None:
                made.deleteLater()

    def actions(self) -> list[QAction]:
        return list(self.action.values())

    def set_plan(self, plan: PlanLayers | None) -> None:
        if self.window is not None and (plan is None or self.window.plan is not plan):
            self.window.close()
        self._plan = plan
        self.installed.set_plans(self._all_plans())
        if plan is None:
            self._put_down()
        else:
            self.corrections.show_with(plan)
        self._update()

    def follow(self, plans: Plans) -> None:
        """Take installed stations and checked problems from all these plans, and not only from the one shown."""
        self._plans = plans
        self.installed.set_plans(plans.all)

    def carry_over(self, plan: PlanLayers, earlier: PlanLayers | None = None) -> None:
        """Give a new plan the planner's work on the others: checked problems, and the set-up of added fields."""
        copy_checked(plan, self._all_plans())
        if earlier is not None:
            copy_field_setup(earlier, plan)

    def check_problem(self, problem: QgsFeature, checked: bool) -> None:
        """Mark a problem of the plan that is shown as checked, or clear the mark."""
        if self._plan is not None:
            try:
                set_checked(self._plan, problem, checked, self._all_plans())
            except PlanningError as error:
                self.said.emit(str(error))
            self.problem_checked.emit()

    def fix_label(self, problem: QgsFeature) -> str:
        return correcting.fix_label(problem)

    def apply_fix(self, problem: QgsFeature) -> None:
        """Apply the fix of a problem of the plan that is shown."""
        if row_of(problem).get("fix") == correcting.EXCLUDE_PLANNED:
            self.exclude_planned.emit()
        elif fix := correcting.fix_of(problem):
            self._add(fix)

    def _all_plans(self) -> list[PlanLayers]:
        return list(filter(None, [self._plan])) if self._plans is None else self._plans.all

    def _has_sites(self) -> bool:
        """Tell whether the result shown is about where counters stand. An estimate is not."""
        return self._plan is not None and self._plan.record.summary["job"] != "estimate"

    def _add_action(self, name: str, label: str, slot: Callable[[bool], None], checkable: bool = False) -> QAction:
        action = self.action[name] = QAction(icon(name), label, self)
        action.setCheckable(checkable)
        action.triggered.connect(slot)
        return action

    def _update(self) -> None:
        segments = self._plan.find("segments") if self._plan else None
        for action in self.action.values():
            action.setEnabled(segments is not None)
        for name in ("forbid", "keep", "inspect"):
            self.action[name].setEnabled(segments is not None and self._has_sites())
        has_flow = segments is not None and segments.fields().indexOf("flow") >= 0
        self.action["flow"].setEnabled(has_flow)
        self.action["flow"].setChecked(has_flow and shows_flow(segments))
        self.action["undo"].setEnabled(self.corrections.can_undo())
        self.action["redo"].setEnabled(self.corrections.can_redo())

    def _choose(self, name: str, chosen: bool = True) -> None:
        if not chosen:
            self._put_down()
            return
        if self._canvas.mapTool() not in self._tools.values():
            self._usual_tool = self._canvas.mapTool()
        self._canvas.setMapTool(self._tools[name])
        self.said.emit(correcting.hint(name))

    def _put_down(self) -> None:
        """Go back to the map tool that was active before ours, which is usually Pan."""
        if self._canvas.mapTool() in self._tools.values():
            self._canvas.unsetMapTool(self._canvas.mapTool())
            if self._usual_tool is not None and not sip.isdeleted(self._usual_tool):
                self._canvas.setMapTool(self._usual_tool)

    def _tool(self, act: Callable[..., object], check_first: Callable[[Spot], object] | None = None) -> ClickTool:
        return ClickTool(self._canvas, partial(self._at, act), partial(self._at, check_first) if check_first else None)

    def _at(self, act: Callable[..., object], *clicked: QgsPointXY) -> bool:
        """Call `act` with the spots at these points of the canvas. If it fails, say why and give False."""
        if self._plan is None:
            return False
        try:
            act(*(Spot(self._canvas, self._plan, place) for place in clicked))
        except PlanningError as error:
            self.said.emit(str(error))
            return False
        return True

    def _making(self, make: Callable[..., Correction]) -> Callable[..., None]:
        return lambda *spots: self._add(make(*spots))

    def _add(self, correction: Correction, instead_of: Correction | None = None) -> None:
        if self._plan is None:
            return
        overruled = self.corrections.add(correction, self._plan.layer(self._plan.roads_role).crs(), instead_of)
        if overruled:
            text = tr(
                '"{new}" replaces "{old}". Plan again to see the effect.', new=correction.label, old=overruled[0].label
            )
        else:
            text = tr('Noted: "{new}". Plan again to see the effect.', new=correction.label)
        self.said.emit(text)

    def _remove(self, spot: Spot) -> None:
        correction = spot.correction(self.corrections)
        if correction is None:
            raise InputError(tr("There is no correction here. Click closer to one."))
        self.corrections.remove(correction)
        self.said.emit(tr('Removed: "{old}". Plan again to see the effect.', old=correction.label))

    def _inspect(self, spot: Spot) -> None:
        counter = spot.counter()
        if counter is None:
            raise InputError(tr("There is no station here. Click closer to one."))
        if self.window is None:
            self.window = StationWindow(self._canvas)
            self.window.chosen.connect(self._add)
        self.window.display(spot.plan, counter)

    def _mark_installed(self, spot: Spot, installed: bool) -> None:
        if station := spot.station():
            self.said.emit(self.installed.mark(spot.plan, [station["station"]], installed))

    def _show_flow(self, shown: bool) -> None:
        segments = self._plan.find("segments") if self._plan else None
        if segments is not None:
            show_flow(segments, shown)

    def _fill_menu(self, menu: QMenu, event: Any) -> None:
        if self._plan is not None and self._plan.find("segments") is not None:
            for tool in self._tools.values():
                tool.start_over()
            self._at(partial(self._offer, menu, event.mapPoint()), event.mapPoint())

    def _offer(self, menu: QMenu, clicked: QgsPointXY, spot: Spot) -> None:
        """Add the entries that apply at this spot. They are not in a submenu, which would cost a click."""

        def entry(picture: str, text: str, act: Callable[[Spot], object], into: QMenu = menu) -> None:
            into.addAction(icon(picture), _menu_text(text)).triggered.connect(lambda: self._at(act, clicked))

        menu.addSeparator()
        if (problem := spot.problem_with_fix()) and problem.id() not in corrected_problems(spot.plan, self.corrections):
            entry("fix", tr("Fix this problem: {fix}", fix=self.fix_label(problem)), lambda _: self.apply_fix(problem))
        if spot.counter():
            entry("inspect", self.action["inspect"].text(), self._inspect)
        if station := spot.station():
            installed = row_of(station).get("station") in self.installed.of(spot.plan)
            label = tr("Mark as not installed") if installed else tr("Mark as installed")
            entry("counter", label, partial(self._mark_installed, installed=not installed))
        if spot.site() is not None and self._has_sites():
            entry("forbid", action_label("forbid"), self._making(correcting.forbid))
            label = action_label("keep") if spot.station() else tr("Put a station here")
            entry("keep", label, self._making(correcting.keep))
        if spot.road_end_or_seat() is not None:
            entry("connect", tr("Connect this to…"), lambda _: self._begin_connection(clicked))
        if spot.is_on_joint():
            entry("disconnect", action_label("disconnect"), self._making(correcting.disconnect))
        if spot.on_road() is not None:
            towns = menu.addMenu(icon("entrance"), tr("This road enters"))
            for name in spot.nearest_municipalities(MUNICIPALITIES_OFFERED):
                entry("entrance", name, self._making(partial(correcting.entrance_to, municipality=name)), towns)
        if correction := spot.correction(self.corrections):
            entry("remove", tr('Remove "{old}"', old=correction.label), self._remove)
        if self.corrections.can_undo():
            menu.addAction(self.action["undo"])
        if self.corrections.differ_from(spot.plan):
            entry("counter", tr("Plan again"), lambda _: self.plan_again.emit())

    def _begin_connection(self, clicked: QgsPointXY) -> None:
        self._choose("connect")
        self._tools["connect"].begin_at(clicked)
        self.said.emit(tr("Click the road or municipality that it meets."))
