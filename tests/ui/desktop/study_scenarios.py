"""One study, over two sessions of the QGIS desktop. Started by test_desktop.py, which moves its folder in between."""

import csv
import json
import sys
from dataclasses import asdict
from pathlib import Path

from qgis.core import QgsSettings, QgsVectorLayer
from qgis.PyQt.QtWidgets import QLabel, QMessageBox

sys.path.insert(0, str(Path(__file__).parent))
from planner import (
    FOLDER,
    NO,
    PROJECT,
    QUESTION,
    YES,
    answer,
    answer_question,
    choose_plan,
    click,
    content,
    in_dialog,
    on_the_map,
    play,
    require_same,
    right_click,
    snapshot,
    titles,
)

PLANS = ["Budget of 6", "Proposta nº 1 v2", "Proposta nº 1"]


def main(session):
    play(globals(), session)


def as_left(panel):
    """Look at each plan in turn, which closes the comparison."""
    left = {
        "tree": [[node.name(), node.isVisible()] for node in PROJECT.layerTreeRoot().findLayers()],
        "comparison": [label.text() for label in panel.comparison.findChildren(QLabel)],
        "compared": [content(layer) for layer in PROJECT.mapLayersByName("Comparison")],
        "corrections": [content(layer) for layer in panel.tools.corrections.layers()],
        "municipalities": content(panel.inputs.towns.currentLayer()),
        "shown": snapshot(panel),
    }
    for title in titles(panel):
        choose_plan(panel, title)
        assert on_the_map() in ([panel.plan.layer("stations")], [])
        left[title] = {**snapshot(panel), "pairs": panel.inputs.pairs.filePath().replace(str(FOLDER), "")}
    return left


def begin(session):
    session.add_layer(FOLDER / "roads.geojson")
    panel = session.open_panel()
    session.pick_file(panel.inputs.open_table, FOLDER / "municípios.csv")
    answer_question(session)
    in_dialog(lambda dialog: (dialog.setTextValue("Proposta nº 1"), dialog.accept()))
    panel.plan_bar.rename.trigger()
    first = panel.plan
    assert "temporary" in panel.outcome.keeping.text() and PROJECT.isDirty()
    asked = answer(QMessageBox.StandardButton.Cancel)
    session.iface.newProject(True)
    assert "lost" in asked[0] and panel.plan is first

    # Three clicks reject a site and show the new plan.
    stations = first.layer("stations")
    rejected = next(stations.getFeatures())
    right_click(session, stations, rejected, panel.tools.action["forbid"].text())
    assert panel.outcome.outdated.isVisible()
    click(session, panel.again)
    summary, now = panel.plan.record.summary, panel.plan.layer("stations")
    assert on_the_map() == [now] and not panel.outcome.outdated.isVisible()
    assert summary["coverage"] == 1 and summary["changes"]["kept"] == stations.featureCount() - 1
    assert min(station.geometry().distance(rejected.geometry()) for station in now.getFeatures()) > 0.0015
    assert rejected["station"] in [change["station"] for change in panel.plan.layer("changes").getFeatures()]
    assert session.iface.mapCanvas().extent().contains(panel.plan.layer("changes").extent())

    panel.tabs.setCurrentIndex(0)
    panel.options.questions["budget"].click()
    panel.options.editors["budget"].set(6)
    panel.inputs.pairs.setFilePath(str(FOLDER / "pairs.csv"))
    answer_question(session)
    assert titles(panel) == PLANS and panel.plan.record.options.objective == "trips"
    session.pick_file(panel.save, FOLDER / "budget.gpkg")
    panel.plan.layer("stations").renderer().rootRule().children()[0].setLabel("Restyled")
    session.pick_file(panel.save, FOLDER / "budget.gpkg")
    assert panel.note.text() == "Saved in budget.gpkg.", panel.error.text()

    choose_plan(panel, PLANS[1])
    assert (panel.options.options().budget, panel.inputs.pairs.filePath()) == (None, "")
    first.layer("stations").setSubsetString("station <= 3")
    click(session, panel.plan_bar.compare)
    panel.comparison.other.setCurrentIndex(1)
    panel.comparison.other.activated.emit(1)
    session.wait(lambda: panel.runner.task is None)
    assert f"in both: {summary['changes']['kept']}." in panel.comparison.stations.text()
    panel.options.editors["seed"].set(7)
    assert PROJECT.write(str(FOLDER / "study.qgz")) and panel.outcome.keeping.text() == "Kept inside the project."
    assert not PROJECT.isDirty()
    session.pause(0.1)
    (FOLDER / "left.json").write_text(json.dumps(as_left(panel)))


def resume(session):
    session.iface.addProject(str(FOLDER / "study.qgz"))
    panel = session.panel
    session.pause(0.1)
    assert panel.comparison.isVisible() and titles(panel) == PLANS and not panel.error.text()
    assert not PROJECT.isDirty()
    require_same(as_left(panel), json.loads((FOLDER / "left.json").read_text()))
    panel.plan.layer("stations").setSubsetString("")
    assert panel.plan.layer("stations").featureCount() == panel.plan.record.summary["counters"]

    # Ticking a plan's group is choosing that plan.
    for title in PLANS:
        PROJECT.layerTreeRoot().findGroup(title).setItemVisibilityChecked(True)
        (drawn,) = on_the_map()
        session.pick_file(panel.export, FOLDER / f"{title}.shp")
        written = QgsVectorLayer(str(FOLDER / f"{title}.shp"), "written", "ogr")
        assert panel.plan.title == title
        require_same(*(content(layer, ["station", "seg_id", "town_a"]) for layer in (written, drawn)), (title,))

    choose_plan(panel, PLANS[0])
    assert panel.plan.path == FOLDER / "budget.gpkg"
    session.pick_file(panel.buttons.export_pairs, FOLDER / "seen.csv")
    rows = list(csv.reader((FOLDER / "seen.csv").read_text("utf-8-sig").replace(";", ",").splitlines()))
    assert {row[0] for row in rows[1:]} == {str(station["station"]) for station in panel.plan.stations()}
    answer(YES)
    session.pick_file(panel.export, FOLDER / "municípios.csv")
    assert "input" in panel.error.text()
    panel.tabs.setCurrentIndex(QUESTION)
    click(session, panel.again)
    assert panel.plan.record.summary["changes"]["kept"] == len(panel.plan.stations())

    panel.plan_bar.copy.trigger()
    session.wait(lambda: panel.runner.task is None)
    assert titles(panel)[:2] == ["Budget of 6 v2, copy", "Budget of 6 v2"]
    assert content(panel.plan.layer("segments")) == content(panel.plans.all[1].layer("segments"))
    for reply, left in ((NO, 5), (YES, 4), (YES, 3)):
        asked = answer(reply)
        panel.plan_bar.delete.trigger()
        assert "will be lost" in asked[0] and len(titles(panel)) == left
    assert [group.name() for group in PROJECT.layerTreeRoot().findGroups()] == PLANS

    # A plain .qgs keeps them too, and a second project has nothing of this one's.
    assert PROJECT.write(str(FOLDER / "study.qgs"))
    own = asdict(panel.options.options())
    second_project(session, panel)
    session.iface.addProject(str(FOLDER / "study.qgs"))
    assert asdict(panel.options.options()) == own and own["budget"] == 6
    assert all(len(plan.stations()) == plan.record.summary["counters"] for plan in panel.plans.all)
    assert titles(panel) == PLANS


def second_project(session, panel):
    session.iface.newProject()
    fresh = type(panel.options.options())()
    assert (panel.options.options(), panel.inputs.pairs.filePath()) == (fresh, "")
    assert not panel.plans.all and not len(panel.tools.corrections) and not PROJECT.isDirty()

    # The first release's settings go to the first project that has none, and to no other.
    old = {"snap": 25.0, "crossings": "join", "exclude": [], "budget": 12, "target": None}
    QgsSettings().setValue("traffic_counters/panel", json.dumps({"options": old, "inputs": {"roads": ["roads"]}}))
    session.iface.newProject()
    assert panel.options.options() == type(fresh)(snap=25, budget=12)
    panel.sample.click()
    assert PROJECT.write(str(FOLDER / "second.qgz"))
    session.iface.newProject()
    assert panel.options.options() == fresh
    session.iface.addProject(str(FOLDER / "second.qgz"))
    assert panel.options.options().budget == 12 and panel.inputs.roads.currentLayer().featureCount() > 10
