"""What a planner does in the QGIS desktop. Started by test_desktop.py."""

import json
import os
import sys
from dataclasses import asdict, replace
from pathlib import Path

from qgis import utils
from qgis.core import QgsApplication, QgsProcessingFeatureSourceDefinition, QgsProject, QgsVectorLayer
from qgis.gui import QgsCollapsibleGroupBoxBasic
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QObject, QTimer
from qgis.PyQt.QtWidgets import QAbstractButton, QApplication, QGroupBox, QLabel, QMessageBox, QScrollArea

FOLDER = Path(os.environ["FOLDER"])
PROJECT = QgsProject.instance()


def main(session):
    globals()[os.environ["SCENARIO"]](session)
    os.write(1, f"played {os.environ['SCENARIO']}".encode())


def with_sample(session, **options):
    panel = session.open_panel()
    panel.sample.click()
    panel.options.set_options(replace(panel.options.options(), **options))
    return panel


def answer(button):
    QTimer.singleShot(300, lambda: QApplication.activeModalWidget().button(button).click())


def sample_to_shapefile(session):
    panel = session.open_panel()
    panel.locate.click()
    assert "Load sample" in panel.error.text()
    with_sample(session)
    session.run(panel.locate)
    assert panel.outcome.headline.text() == "18 counters; no plan with fewer exists (proven optimal)."
    assert "Ermida da Serra" in panel.outcome.warnings.text() and "temporary" in panel.note.text()
    assert not {"pyproj", "geopandas"} & set(sys.modules)

    path = FOLDER / "estações.shp"
    path.write_text("old")
    answer(QMessageBox.StandardButton.No)
    session.pick_file(panel.export, path.with_suffix(""))
    assert path.read_text() == "old"
    answer(QMessageBox.StandardButton.Yes)
    session.pick_file(panel.export, path)
    stations = QgsVectorLayer(str(path), "stations", "ogr")
    assert (stations.featureCount(), stations.crs().authid(), path.with_suffix(".cpg").read_text()) == (
        18,
        "EPSG:4326",
        "UTF-8",
    )
    assert "Conceição das Pedras Altas" in {f[side] for f in stations.getFeatures() for side in ("town_a", "town_b")}

    panel.problems.itemClicked.emit(panel.problems.item(0))
    gap = next(panel.plan.layer("problems").getFeatures())
    assert gap["kind"] == "gap_open" and session.iface.mapCanvas().center().distance(gap.geometry().asPoint()) < 1e-6

    edited = panel.plan.layer("stations")
    gone = next(edited.getFeatures())
    edited.startEditing()
    edited.deleteFeature(gone.id())
    assert "edited" in panel.outcome.headline.text()
    session.run(panel.options.audit_plan)
    assert [set(pair) for pair in panel.plan.record.summary["joined_pairs"]] == [{gone["town_a"], gone["town_b"]}]
    assert str(gone["seg_id"]) in next(panel.plan.layer("routes").getFeatures())["seg_ids"].split()
    session.run(panel.check)
    assert panel.outcome.headline.text() == "The network has 37 segments and 11 municipalities."


def alagoas(session):
    for name in ("Sedes_municipais.geojson", "rodovias.geojson", "geojs-27-mun.json"):
        session.add_layer(Path(os.environ["DATA"]) / "geo" / "alagoas" / name)
    panel = session.open_panel()
    session.run(panel.locate)
    summary = panel.plan.record.summary
    assert [summary[key] for key in ("municipalities", "pairs_unreachable", "counters", "lower_bound")] == [
        102,
        0,
        133,
        133,
    ]
    assert not summary["boundaries"]


def snapshot(panel):
    layers = {role: panel.plan.layer(role) for role in panel.plan.ids}
    return {
        "options": json.loads(json.dumps(asdict(panel.options.options()))),
        "headline": panel.outcome.headline.text(),
        "styles": {role: [layer.renderer().dump(), layer.labelsEnabled()] for role, layer in layers.items()},
        "features": {
            role: [
                [f.geometry().asWkt(9), *(str(f[n]) for n in layer.fields().names() if n != "fid")]
                for f in layer.getFeatures()
            ]
            for role, layer in layers.items()
        },
    }


def save(session):
    panel = with_sample(
        session,
        budget=8,
        seed=3,
        population_field="populacao",
        cost_field="custo / 2",
        exclude=["rodovia = 'EX-230'"],
    )
    session.run(panel.locate)
    panel.plan.layer("stations").renderer().rootRule().children()[0].setLabel("Restyled")
    (FOLDER / "before.json").write_text(json.dumps(snapshot(panel)))
    session.pick_file(panel.save, FOLDER / "plano.gpkg")
    assert panel.note.text() == "Saved in plano.gpkg." and panel.plan.layer("stations").providerType() == "ogr"

    options = panel.options.options()
    utils.reloadPlugin("traffic_counters")
    recalled = session.open_panel().options.options()
    assert asdict(recalled) == asdict(options), (recalled, options)


def reopen(session):
    panel = session.open_panel()
    session.pick_file(panel.open, FOLDER / "plano.gpkg")
    before, after = json.loads((FOLDER / "before.json").read_text()), snapshot(panel)
    for key in before:
        assert after[key] == before[key], (key, after[key], before[key])
    utils.unloadPlugin("traffic_counters")
    stations = QgsVectorLayer(f"{FOLDER}/plano.gpkg|layername=stations", "s", "ogr")
    assert "Restyled" in stations.renderer().dump()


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
        answer(QMessageBox.StandardButton.No)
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
    assert panel.plan.record.summary["counters"] == 18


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
    assert (stations.featureCount(), stations.renderer().type(), stations.labelsEnabled()) == (
        18,
        "RuleRenderer",
        True,
    )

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
    assert [QgsVectorLayer(row["STATIONS"], "s", "ogr").featureCount() for row in rows] == [2, 5]


def portuguese(session):
    panel = with_sample(session)
    session.run(panel.locate)
    assert panel.outcome.headline.text().startswith("18 contadores")
    assert (
        QgsApplication.processingRegistry().algorithmById("trafficcounters:locate").displayName()
        == "Localizar contadores"
    )
    assert "Novo posto" in panel.plan.layer("stations").renderer().dump()
    import translations

    english = {source for source, translated in translations.read_catalogue().items() if source != translated}
    for box in panel.findChildren(QgsCollapsibleGroupBoxBasic):
        box.setCollapsed(False)
    for tab in range(panel.tabs.count()):
        panel.tabs.setCurrentIndex(tab)
        session.pause(0.3)
        assert session.window.height() <= 768 and session.window.width() <= 1366
        assert not any(area.horizontalScrollBar().isVisible() for area in panel.findChildren(QScrollArea))
        for widget in panel.findChildren((QAbstractButton, QLabel, QGroupBox)):
            text = widget.title() if isinstance(widget, QGroupBox) else widget.text()
            assert not {text, widget.toolTip()} & english, text
            if text and widget.isVisible():
                assert widget.width() >= widget.minimumSizeHint().width(), text
