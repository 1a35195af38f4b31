"""Estimates on QGIS layers, and a planner who looks at one on a real map canvas."""

from functools import cache

from canvas_driver import LEFT
from qgis.core import QgsCoordinateReferenceSystem, QgsProject, QgsVectorLayer
from qgis.gui import QgsMapCanvas, QgsMapToolPan
from qgis.PyQt.QtCore import QEvent, QPoint
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QApplication

from traffic_counters.solver.control import Control
from traffic_counters.solver.options import Options
from traffic_counters.solver.outputs.files.plan_file import record_of
from traffic_counters.ui.estimate.tools import EstimateTools
from traffic_counters.ui.layers.features import Features
from traffic_counters.ui.layers.plan_layers import PlanLayers
from traffic_counters.ui.reading.capture import capture
from traffic_counters.ui.request import Request
from traffic_counters.ui.resources import FOLDER


def sample_layer(name):
    return QgsVectorLayer(str(FOLDER / "sample" / f"{name}.geojson"), name, "ogr")


def result_of(roads, towns, counts, records=None, matrix=False, **options):
    context = QgsProject.instance().transformContext()
    sources = [capture(roads)], capture(towns), Options(**options), context, [capture(counts)]
    return Request("estimate", *sources, records=records, matrix=matrix).run(Control())


@cache
def sample_result(**options):
    return result_of(*map(sample_layer, ("roads", "municipalities", "counts")), **options)


def on_the_map(project, result):
    layers = {role: Features.of_table(table, result.crs).to_layer(role) for role, table in result.tables.items()}
    return PlanLayers.add(project, record_of(result, {"counters": ["counts"]}), layers)


def one(plan, role, condition):
    return next(plan.layer(role).getFeatures(condition))


class Viewer:
    """The canvas has a CRS of its own, as it does over a web map."""

    def __init__(self):
        self.canvas, self.said = QgsMapCanvas(), []
        self.canvas.setDestinationCrs(QgsCoordinateReferenceSystem("EPSG:3857"))
        self.canvas.resize(900, 700)
        self.canvas.show()
        QApplication.processEvents()
        self.pan = QgsMapToolPan(self.canvas)
        self.canvas.setMapTool(self.pan)
        self.tools = EstimateTools(self.canvas)
        self.tools.said.connect(self.said.append)

    def look_at(self, plan):
        self.plan, volumes = plan, plan.layer("volumes")
        extent = self.canvas.mapSettings().layerExtentToOutputExtent(volumes, volumes.extent())
        extent.grow(0.2 * extent.width())
        self.canvas.setExtent(extent)
        self.tools.set_plan(plan)
        return plan

    def leave(self):
        """Delete the canvas, which aborts Python if it outlives the application."""
        self.tools.shut_down()
        for widget in (self.tools, self.canvas):
            widget.deleteLater()
        QApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)

    def pixel(self, feature):
        shape, settings = feature.geometry(), self.canvas.mapSettings()
        middle = shape.interpolate(shape.length() / 2) if shape.length() else shape
        at = settings.mapToPixel().transform(
            settings.layerToMapCoordinates(self.plan.layer("volumes"), middle.asPoint())
        )
        return QPoint(round(at.x()), round(at.y()))

    def click(self, feature):
        """Click it with Inspect, and give the words of the window."""
        if not self.tools.action["inspect"].isChecked():
            self.tools.action["inspect"].trigger()
        QTest.mouseClick(self.canvas.viewport(), LEFT, pos=self.pixel(feature))
        return self.words()

    def words(self):
        window = self.tools.window
        return "\n".join(label.text() for label in (window.headline, window.sentences, window.listing.note))

    def table(self):
        table = self.tools.window.listing.table
        return [[table.topLevelItem(row).text(at) for at in range(4)] for row in range(table.topLevelItemCount())]
