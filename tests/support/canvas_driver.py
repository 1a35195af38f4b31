"""A planner at a real map canvas: plans, clicks and right-click menus, with places in metres from a corner."""

from qgis.core import QgsCoordinateReferenceSystem, QgsFeature, QgsGeometry, QgsPointXY, QgsVectorLayer
from qgis.gui import QgsMapCanvas, QgsMapToolPan
from qgis.PyQt.QtCore import QEvent, QPoint, Qt, QTimer
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QApplication

from traffic_counters.solver.options import Options
from traffic_counters.solver.outputs.files.plan_file import Record
from traffic_counters.ui.layers.edited_stations import whole
from traffic_counters.ui.layers.plan_layers import PlanLayers
from traffic_counters.ui.map_tools.tools import MapTools
from traffic_counters.ui.reading.capture import capture
from traffic_counters.ui.request import Request
from traffic_counters.ui.task import PlanningTask

LEFT, RIGHT = Qt.MouseButton.LeftButton, Qt.MouseButton.RightButton
SEATS = {"A": (0, 0), "B": (20000, 0), "C": (40000, 0), "D & E": (20000, 20000)}
ROADS = [
    [(0, 0), (20000, 0)],
    [(20000, 0), (40000, 0)],
    [(20000, 0), (20000, 20000)],
    # From A to B, but for 4 km that the layer lacks.
    [(0, 0), (0, 10000), (6000, 10000)],
    [(10000, 10000), (14000, 10000), (20000, 0)],
    # From B to C, with a gap of 40 m.
    [(20000, 0), (20000, -10000), (30000, -10000)],
    [(30040, -10000), (40000, -10000), (40000, 0)],
    # From C to 8 km short of D.
    [(40000, 0), (40000, 20000), (28000, 20000)],
]
WEST, EAST, GAP, DEAD_END = (6000, 10000), (10000, 10000), (30020, -10000), (28000, 20000)


def place(x, y):
    return QgsPointXY(500_000 + x, 7_500_000 + y)


def metres(point):
    return point.x() - 500_000, point.y() - 7_500_000


def layer_of(name, shapes, /, **fields):
    """Each shape is a point (x, y) or a list of them."""
    kind = "LineString" if isinstance(shapes[0], list) else "Point"
    types = "".join(f"&field={key}:{'string' if isinstance(v[0], str) else 'double'}" for key, v in fields.items())
    layer = QgsVectorLayer(f"{kind}?crs=EPSG:31983{types}", name, "memory")
    for shape, *values in zip(shapes, *fields.values()):
        feature = QgsFeature(layer.fields())
        feature.setAttributes(values)
        if kind == "Point":
            feature.setGeometry(QgsGeometry.fromPointXY(place(*shape)))
        else:
            feature.setGeometry(QgsGeometry.fromPolylineXY([place(*xy) for xy in shape]))
        assert layer.dataProvider().addFeature(feature)
    layer.updateExtents()
    return layer


def run(project, roads, towns, job="locate", counters=(), edits=(), previous=None, installed=None, **options):
    """As the panel's task does."""
    request = Request(
        job,
        [capture(roads)],
        capture(towns),
        Options(**options),
        project.transformContext(),
        [*map(capture, counters), *filter(None, [installed and installed.source()])],
        last_station=installed.last_number() if installed else 0,
        edits=[capture(layer) for layer in edits],
        previous=None if previous is None else whole(previous.layer("stations")),
    )
    task = PlanningTask(request)
    task.run()
    assert not task.error, task.error
    result, inputs = task.result, {"roads": [roads.name()], "municipalities": towns.name()}
    record = Record(result.summary, result.options, list(task.content), inputs, route_model=result.route_model)
    return PlanLayers.add(project, record, task.content)


class Planner:
    """The canvas has a CRS of its own, as it does over a web map."""

    def __init__(self, project, roads, towns):
        self.project, self.roads, self.towns, self.said = project, roads, towns, []
        self.canvas = QgsMapCanvas()
        self.canvas.setDestinationCrs(QgsCoordinateReferenceSystem("EPSG:3857"))
        self.canvas.resize(900, 700)
        self.canvas.show()
        QApplication.processEvents()
        extent = self.canvas.mapSettings().layerExtentToOutputExtent(roads, roads.extent())
        extent.scale(1.2)
        self.canvas.setExtent(extent)
        self.pan = QgsMapToolPan(self.canvas)
        self.canvas.setMapTool(self.pan)
        self.tools = MapTools(self.canvas, project)
        self.tools.said.connect(self.said.append)
        self.tools.plan_again.connect(self.plan_again)
        self.plan, self.plans, self.options = None, None, {}

    def leave(self):
        """A canvas that outlives the application aborts Python."""
        self.tools.shut_down()
        for widget in (self.tools, self.canvas):
            widget.deleteLater()
        QApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)

    def plan_again(self):
        given = {"edits": self.tools.corrections.layers(), "previous": self.plan, "installed": self.tools.installed}
        self.plan = run(self.project, self.roads, self.towns, **given, **self.options)
        self.tools.carry_over(self.plan, given["previous"])
        if self.plans is not None:
            self.plans.add(self.plan)
        self.tools.set_plan(self.plan)
        return self.plan.record.summary

    def stations(self):
        return [metres(feature.geometry().asPoint()) for feature in self.plan.layer("stations").getFeatures()]

    def pixel(self, xy):
        """A little off the mark, as a hand is."""
        settings = self.canvas.mapSettings()
        at = settings.mapToPixel().transform(settings.layerToMapCoordinates(self.roads, place(*xy)))
        return QPoint(round(at.x()) + 2, round(at.y()) - 3)

    def click(self, tool, *places):
        if not self.tools.action[tool].isChecked():
            self.tools.action[tool].trigger()
        for xy in places:
            QTest.mouseClick(self.canvas.viewport(), LEFT, pos=self.pixel(xy))

    def drag(self, start, end):
        QTest.mousePress(self.canvas.viewport(), LEFT, pos=self.pixel(start))
        QTest.mouseRelease(self.canvas.viewport(), LEFT, pos=self.pixel(end))

    def right_click(self, xy, *path):
        """Click the entries with these texts, each in the menu that the last opened. Gives the first menu's texts."""
        offered, missing = [], []

        def choose():
            top = menu = QApplication.activePopupWidget()
            offered.extend(action.text() for action in menu.actions())
            for text in path:
                action = next((action for action in menu.actions() if action.text() == text), None)
                if action is None:
                    missing.append(text)
                    break
                QTest.mouseClick(menu, LEFT, pos=menu.actionGeometry(action).center())
                menu = action.menu()
            top.close()

        QTimer.singleShot(0, choose)
        QTest.mouseClick(self.canvas.viewport(), RIGHT, pos=self.pixel(xy))
        assert offered and not missing, offered
        return offered
