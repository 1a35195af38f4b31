"""What a planner does in the QGIS desktop. Started by test_desktop.py."""

import json
import os
import sys
from dataclasses import asdict
from pathlib import Path

from qgis import utils
from qgis.core import QgsApplication, QgsGeometry, QgsProcessingFeatureSourceDefinition, QgsVectorLayer
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QObject, Qt
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QAbstractButton, QApplication, QLabel, QPushButton, QScrollArea

sys.path.insert(0, str(Path(__file__).parent))
from planner import (
    FOLDER,
    NO,
    PROJECT,
    QUESTION,
    YES,
    answer,
    answer_question,
    click,
    content,
    open_tab,
    play,
    require_same,
    scroll_to,
    snapshot,
    start_editing,
    with_sample,
)


def main(session):
    play(globals(), session)


def sample_to_shapefile(session):
    panel = session.open_panel()
    panel.locate.click()
    assert "Load sample" in panel.error.text()
    with_sample(session)
    answer_question(session)
    counters = panel.plan.layer("stations").featureCount()
    assert panel.outcome.headline.text() == f"{counters} counters; no plan with fewer exists (proven optimal)."
    assert "Ermida da Serra" in panel.outcome.warnings.text() + panel.outcome.alerts.text()
    assert not {"pyproj", "geopandas"} & set(sys.modules)
    assert set(panel.inputs.counters.offered()) == {
        panel.inputs.towns.currentLayer(),
        panel.inputs.counts.currentLayer(),
    }
    assert panel.inputs.counters.currentLayer() is None

    path = FOLDER / "estações.shp"
    path.write_text("old")
    answer(NO)
    session.pick_file(panel.export, path.with_suffix(""))
    assert path.read_text() == "old"
    answer(YES)
    session.pick_file(panel.export, path)
    stations = QgsVectorLayer(str(path), "stations", "ogr")
    assert (stations.featureCount(), stations.crs().authid()) == (counters, "EPSG:4326")
    assert "Conceição das Pedras Altas" in {f[side] for f in stations.getFeatures() for side in ("town_a", "town_b")}
    edit_and_audit(session, panel)
    close_a_gap(session, panel)
    leave_out_planned_roads(session, panel)
    by_keyboard(session, panel)


def edit_and_audit(session, panel):
    plan, layer = panel.plan, panel.plan.layer("stations")
    moved, other = list(layer.getFeatures())[:2]
    road = next(plan.layer("segments").getFeatures(f"seg_id = {moved['seg_id']}")).geometry()
    place = road.interpolate(0.9 * road.lineLocatePoint(moved.geometry()))
    start_editing(layer)
    layer.changeGeometry(moved.id(), QgsGeometry(place))
    session.wait(plan.edited_stations.is_prepared)
    session.pause(0.3)
    assert "proven optimal" in panel.outcome.headline.text()
    session.pick_file(panel.export, FOLDER / "moved.shp")
    written = QgsVectorLayer(str(FOLDER / "moved.shp"), "moved", "ogr")
    for station in (layer.getFeature(moved.id()), next(written.getFeatures())):
        assert abs(station["lon"] - place.asPoint().x()) + abs(station["lat"] - place.asPoint().y()) < 1e-6
        assert station["km"] != moved["km"] and station["seg_id"] == moved["seg_id"]

    layer.deleteFeature(other.id())
    session.wait(lambda: "edited" in panel.outcome.headline.text())
    session.pause(0.1)
    click(session, panel.outcome.audit)
    audit = panel.plan
    assert audit.title == "Audit of Counter plan" and len(audit.record.summary["joined_pairs"]) == 1
    assert str(other["seg_id"]) in next(audit.layer("routes").getFeatures())["seg_ids"].split()
    assert content(audit.layer("stations"), ["station", "seg_id"]) == content(layer, ["station", "seg_id"])
    for button, name in ((panel.export, "audit.csv"), (panel.report, "audit.pdf"), (panel.save, "audit.gpkg")):
        session.pick_file(button, FOLDER / name)
        assert name in panel.note.text() and (FOLDER / name).stat().st_size, panel.error.text()
    layer.rollBack()


def close_a_gap(session, panel):
    """In three clicks."""
    panel.options.editors["snap"].set(1)
    panel.options.editors["gaps"].set("open")
    answer_question(session)
    before, bar = panel.plan.record.summary, panel.tabs.tabBar()
    gap = next(panel.plan.layer("problems").getFeatures("fix = 'connect'"))
    click(session, bar, bar.tabRect(2).center())
    session.pause(0.1)
    click(session, panel.problems.button(gap["rank"] - 1))
    assert session.iface.mapCanvas().center().distance(gap.geometry().asPoint()) < 1e-6
    click(session, panel.again)
    after = panel.plan.record.summary
    assert after["edits"] == 1 and after["counters"] == before["counters"] + after["changes"]["added"]
    assert gap["message"] not in [problem["message"] for problem in panel.plan.layer("problems").getFeatures()]
    assert "0 removed" in panel.outcome.changes.text() and not panel.outcome.changes.visibleRegion().isEmpty()


def leave_out_planned_roads(session, panel):
    roads = panel.inputs.roads.currentLayer()
    start_editing(roads)
    roads.renameAttribute(roads.fields().indexOf("rede"), "TipoPista")
    for road in roads.getFeatures():
        roads.changeAttributeValue(road.id(), 1, "PLAN" if road["rodovia"] == "EX-230" else "PAV")
    roads.commitChanges()
    assert not panel.outcome.no_planned.isVisible()
    answer_question(session)
    session.pause(0.1)
    assert "EX-230" in {segment["road_name"] for segment in panel.plan.layer("segments").getFeatures()}
    click(session, scroll_to(session, panel.outcome.no_planned))
    assert "EX-230" not in {segment["road_name"] for segment in panel.plan.layer("segments").getFeatures()}
    assert panel.options.options().exclude == ("planned",) and not panel.outcome.no_planned.isVisible()


def by_keyboard(session, panel):
    panel.tabs.setCurrentIndex(0)
    QApplication.setActiveWindow(session.window)
    panel.plan_bar.list.setFocus()
    reached = []
    while panel.isAncestorOf(QApplication.focusWidget()) and len(reached) < 60:
        reached.append(QApplication.focusWidget())
        QTest.keyClick(reached[-1], Qt.Key.Key_Tab)
    every_trip = panel.options.questions["every_trip"]
    wanted = [panel.plan_bar.compare, panel.tabs.tabBar(), panel.inputs.roads, every_trip, panel.options_page.heading]
    wanted += [panel.run_buttons.reset, panel.locate, panel.again]
    assert [widget for widget in reached if widget in wanted] == wanted, reached
    every_trip.setFocus()
    QTest.keyClick(every_trip, Qt.Key.Key_Down)
    QTest.keyClick(QApplication.focusWidget(), Qt.Key.Key_Return, Qt.KeyboardModifier.ControlModifier)
    QTest.keyClick(QApplication.focusWidget(), Qt.Key.Key_Escape)
    session.wait(lambda: panel.runner.task is None)
    assert panel.note.text() == "Cancelled." and panel.options.questions["budget"].hasFocus()
    QTest.keyClick(QApplication.focusWidget(), Qt.Key.Key_Return, Qt.KeyboardModifier.ControlModifier)
    session.wait(lambda: panel.plan.title == "Budget of 30")
    assert panel.tabs.tabBar().hasFocus()
    assert panel.plan.record.options.objective == "trips"


def alagoas(session):
    for name in ("Sedes_municipais.geojson", "rodovias.geojson", "geojs-27-mun.json"):
        session.add_layer(Path(os.environ["DATA"]) / "geo" / "alagoas" / name)
    panel = session.open_panel()
    answer_question(session)
    summary = panel.plan.record.summary
    assert [summary[key] for key in ("municipalities", "pairs_unreachable", "optimal")] == [102, 0, True]
    assert not summary["boundaries"]

    panel.tabs.setCurrentIndex(2)
    subject, listed = panel.problem_page.subject, []
    assert subject.isVisible()
    for at in range(1, subject.count()):
        subject.setCurrentIndex(at)
        subject.activated.emit(at)
        while (last := panel.problems.button(panel.problems.count() - 1)) and last.text() == "List more":
            last.click()
        assert subject.currentText().endswith(f"({panel.problems.count()})")
        listed += [int(panel.problems.item(row).text().partition(".")[0]) for row in range(panel.problems.count())]
    assert sorted(listed) == [problem["rank"] for problem in panel.plan.layer("problems").getFeatures()]


def save(session):
    options = {"population_field": "populacao", "cost_field": "custo / 2", "exclude": ["rodovia = 'EX-230'"]}
    panel = with_sample(session, budget=8, seed=3, **options)
    session.run(panel.locate)
    panel.plan.layer("stations").renderer().rootRule().children()[0].setLabel("Restyled")
    (FOLDER / "before.json").write_text(json.dumps(snapshot(panel)))
    session.pick_file(panel.save, FOLDER / "plano.gpkg")
    assert panel.note.text() == "Saved in plano.gpkg." and panel.plan.layer("stations").providerType() == "ogr"

    options = panel.options.options()
    utils.reloadPlugin("traffic_counters")
    panel = session.open_panel()
    assert asdict(panel.options.options()) == asdict(options) and panel.plan.title == "Budget of 8"

    session.iface.newProject()
    session.pick_file(panel.open, FOLDER / "plano.gpkg")
    require_same(snapshot(panel), json.loads((FOLDER / "before.json").read_text()))
    session.pick_file(panel.plan_bar.open, FOLDER / "plano.gpkg")
    assert len(panel.plans.all) == 1
    utils.unloadPlugin("traffic_counters")
    stations = QgsVectorLayer(f"{FOLDER}/plano.gpkg|layername=stations", "s", "ogr")
    assert "Restyled" in stations.renderer().dump()


def first_release_plan(session):
    panel, path = session.open_panel(), FOLDER / "old.gpkg"
    path.write_bytes((Path(__file__).parents[2] / "data" / "plan-format-1.gpkg").read_bytes())
    session.pick_file(panel.open, path)
    options = panel.options.options()
    assert (options.towns, options.gaps, options.crossings) == ("point", "open", "join")
    assert (options.budget, options.objective, options.population_field) == (8, "pairs", "populacao")
    assert panel.outcome.headline.text().startswith("8 counters for ")
    assert "single point" in panel.outcome.alerts.text() and panel.outcome.whole_towns.isVisible()
    open_tab(session, QUESTION)
    assert (
        "One point of one road" in panel.run_buttons.changes.text()
        and not panel.run_buttons.changes.visibleRegion().isEmpty()
    )
    panel.tabs.setCurrentIndex(2)
    assert panel.problems.count() == 3

    layer = panel.plan.layer("stations")
    moved = next(layer.getFeatures())
    road = next(panel.plan.layer("segments").getFeatures(f"seg_id = {moved['seg_id']}")).geometry()
    place = road.interpolate(0.3 * road.length())
    start_editing(layer)
    layer.changeGeometry(moved.id(), QgsGeometry(place))
    assert len(list(panel.plan.layer("segments").getFeatures())) == 37
    for button, name in ((panel.export, "old.shp"), (panel.report, "old.pdf"), (panel.save, "old.gpkg")):
        session.pick_file(button, FOLDER / name)
        assert name in panel.note.text(), panel.error.text()
    (FOLDER / "places.json").write_text(json.dumps([moved["lon"], place.asPoint().x()]))
    for source in (FOLDER / "old.shp", f"{path}|layername=stations"):
        written = QgsVectorLayer(str(source), "written", "ogr")
        assert abs(next(written.getFeatures())["lon"] - place.asPoint().x()) < 1e-6

    panel.sample.click()
    answer(YES)
    session.run(panel.outcome.whole_towns)
    options = panel.plan.record.options
    assert (options.towns, options.gaps, options.gravity, options.budget) == ("auto", "auto", "balanced", 8)
    assert "single point" not in panel.outcome.alerts.text()


def interruptions(session):
    def endless():
        panel = with_sample(session, method="cs-published", proof=False, time_limit=150)
        panel.locate.click()
        session.wait(panel.runner.stop_button.isEnabled)
        assert "Best so far" in panel.runner.status.text()
        return panel

    panel = endless()
    session.run(panel.runner.cancel_button)
    assert (panel.plan, panel.note.text()) == (None, "Cancelled.")
    endless()
    PROJECT.removeAllMapLayers()
    session.run(panel.runner.stop_button)
    assert panel.plan.record.summary["pairs_separated"] == 55 and "no proof" in panel.outcome.headline.text()
    endless()
    PROJECT.clear()
    session.wait(lambda: panel.runner.task is None)
    assert not PROJECT.mapLayers() and not panel.export.isEnabled()

    with_sample(session, method="exact")
    if sys.modules["traffic_counters.ui.libraries"].highs_freezes():
        answer(NO)
        panel.locate.click()
        assert panel.runner.task is None
    scipy, sys.modules["scipy"] = sys.modules["scipy"], None
    panel.check.click()
    sys.modules["scipy"] = scipy
    assert "python3-scipy" in panel.error.text()

    endless()
    assert utils.unloadPlugin("traffic_counters")
    session.wait(lambda: not QgsApplication.taskManager().countActiveTasks())
    session.pause(0.3)
    assert sip.isdeleted(panel) or panel.parent() is None
    assert not any(
        session.window.findChildren(QObject, name) for name in ("trafficCountersAction", "trafficCountersPanel")
    )
    assert QgsApplication.processingRegistry().providerById("trafficcounters") is None
    assert not any("Traffic Counters" in action.text() for action in session.iface.vectorMenu().actions())
    assert utils.loadPlugin("traffic_counters") and utils.startPlugin("traffic_counters")
    panel = with_sample(session)
    panel.options.reset()
    session.run(panel.locate)
    assert panel.plan.record.summary["optimal"]


def toolbox(session):
    import processing
    from processing.gui.BatchAlgorithmDialog import BatchAlgorithmDialog

    panel = with_sample(session)
    inputs = {"ROADS": panel.inputs.roads.currentLayer(), "MUNICIPALITIES": panel.inputs.towns.currentLayer()}
    dialog = processing.createAlgorithmDialog("trafficcounters:locate", inputs)
    dialog.show()
    dialog.runAlgorithm()
    session.wait(lambda: PROJECT.mapLayersByName("Stations"))
    (stations,) = PROJECT.mapLayersByName("Stations")
    assert (stations.renderer().type(), stations.labelsEnabled()) == ("RuleRenderer", True)
    session.run(panel.locate)
    assert stations.featureCount() == panel.plan.record.summary["counters"]

    inputs["MUNICIPALITIES"].selectByExpression("populacao > 30000")
    selected = QgsProcessingFeatureSourceDefinition(inputs["MUNICIPALITIES"].id(), selectedFeaturesOnly=True)
    checked = processing.run("trafficcounters:check", {**inputs, "MUNICIPALITIES": selected, "PROBLEMS": "memory:"})
    assert checked["PAIRS_TOTAL"] == 3

    batch = BatchAlgorithmDialog(QgsApplication.processingRegistry().createAlgorithmById("trafficcounters:locate"))
    rows = [
        {**inputs, "BUDGET": n, "SEGMENTS": str(FOLDER / f"g{n}.gpkg"), "STATIONS": str(FOLDER / f"s{n}.shp")}
        for n in (2, 5)
    ]
    batch.show()
    table = batch.mainWidget()
    table.addRow()
    for wrappers, row in zip(table.wrappers, rows):
        for wrapper in filter(None, wrappers):
            if wrapper.parameterDefinition().name() in row:
                wrapper.setParameterValue(
                    row[wrapper.parameterDefinition().name()], processing.tools.dataobjects.createContext()
                )
    for index, row in enumerate(rows, start=1):
        for name in ("SEGMENTS", "STATIONS"):
            table.tblParameters.cellWidget(index, table.parameter_to_column[name]).setValue(row[name])
    batch.runAlgorithm()
    session.wait(lambda: all(Path(row["STATIONS"]).exists() for row in rows))
    assert [QgsVectorLayer(row["STATIONS"], "s", "ogr").featureCount() for row in rows] == [2, 5]


def portuguese(session):
    import translations

    panel = with_sample(session)
    session.run(panel.locate)
    assert "contadores" in panel.outcome.headline.text()
    algorithm = QgsApplication.processingRegistry().algorithmById("trafficcounters:locate")
    assert algorithm.displayName() == "Localizar contadores"
    english = {source for source, translated in translations.read_catalogue().items() if source != translated}
    stations = panel.plan.layer("stations")
    assert (stations.name(), stations.attributeDisplayName(stations.fields().indexOf("station"))) == ("Postos", "Posto")
    assert not {layer.name() for layer in PROJECT.mapLayers().values()} & {*english, *panel.plan.ids}

    def look():
        session.pause(0.2)
        assert session.window.height() <= 768 and session.window.width() <= 1366 and panel.width() <= 400
        assert not any(area.horizontalScrollBar().isVisible() for area in panel.findChildren(QScrollArea))
        for widget in panel.findChildren((QAbstractButton, QLabel)):
            assert not {widget.text(), widget.toolTip()} & english, widget.text()
            if widget.text() and widget.isVisible() and not (isinstance(widget, QLabel) and widget.wordWrap()):
                # A style gives every button a least width, however short its text.
                words = widget.fontMetrics().horizontalAdvance(widget.text()) + 12
                needed = words if isinstance(widget, QPushButton) else widget.minimumSizeHint().width()
                assert widget.width() >= needed, widget.text()

    panel.options.questions["budget"].click()
    session.run(panel.locate)
    session.pick_file(panel.export, FOLDER / "postos.csv")
    assert (FOLDER / "postos.csv").read_text("utf-8-sig").startswith("Posto;")
    budget = panel.plan
    panel.options.ask("estimate")
    panel.options.matrix.click()
    session.run(panel.locate)
    for tab in range(panel.tabs.count()):
        panel.tabs.setCurrentIndex(tab)
        look()
    panel.plans.choose(budget)
    theirs = {name for box in (panel.inputs.roads, panel.inputs.towns) for name in box.currentLayer().fields().names()}
    for layer in (plan.layer(role) for plan in panel.plans.all for role in plan.ids):
        assert {field.name() for field in layer.fields() if not field.alias()} <= theirs, [
            f.name() for f in layer.fields() if not f.alias()
        ]
    panel.tabs.setCurrentIndex(QUESTION)
    for question in ("estimate", "judge", "every_trip", "budget"):
        panel.options.ask(question)
        look()
        assert not panel.tabs.currentWidget().verticalScrollBar().isVisible(), question
    for fold in (panel.options_page, *panel.options_page.folds, panel.outcome.details):
        fold.heading.click()
    for tab in range(panel.tabs.count()):
        panel.tabs.setCurrentIndex(tab)
        look()
    session.run(panel.plan_bar.compare)
    look()

    panel.comparison.finish()
    panel.tabs.setTabText(2, "Problemas (3.500)")
    session.pause(0.2)
    bar = panel.tabs.tabBar()
    assert bar.isVisible() and sum(bar.tabRect(tab).width() for tab in range(bar.count())) <= bar.width()
    assert session.window.width() <= 1366
