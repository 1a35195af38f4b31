"""A counting programme on the panel alone, from the first plan to the next one. Started by test_desktop.py."""

import csv
import json
import sys
from pathlib import Path

from qgis.core import QgsVectorLayer
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QAbstractButton, QLabel

sys.path.insert(0, str(Path(__file__).parent))
from planner import (
    FOLDER,
    PROJECT,
    QUESTION,
    SITES,
    YES,
    answer,
    answer_question,
    choose_plan,
    click,
    open_tab,
    play,
    require_same,
    right_click,
    scroll_to,
    snapshot,
    titles,
    with_sample,
)


def main(session):
    play(globals(), session)


def whole_cycle(session):
    panel = session.open_panel()
    click(session, panel.sample)
    answer_question(session)
    assert buttons_in_sight(panel) == ["Plan", "Details", "Map tools", "Export", "Report", "Save"]
    correct(session, panel)
    numbers = install(session, panel)
    estimate(session, panel, numbers)
    plan_more(session, panel, numbers)
    reopen(session, panel, numbers)


def buttons_in_sight(panel):
    buttons = [button for button in panel.widget().findChildren(QAbstractButton) if button.isVisible()]
    buttons.sort(key=lambda button: (button.mapTo(panel, button.rect().center()).y(), button.x()))
    return [button.text() for button in buttons]


def values(plan, role, field):
    return [feature[field] for feature in plan.layer(role).getFeatures()]


def correct(session, panel):
    stations = panel.plan.layer("stations")
    right_click(session, stations, next(stations.getFeatures()), panel.tools.action["forbid"].text())
    session.pause(0.05)
    click(session, panel.again)
    assert panel.plan.record.summary["edits"] == 1 and not panel.again.isVisible()


def install(session, panel):
    """Find a station in the list, mark that one, and then mark them all."""
    open_tab(session, SITES)
    listing, numbers = panel.sites.list, sorted(values(panel.plan, "stations", "station"))
    table, model = listing.table, listing.table.model()
    QTest.keyClicks(listing.search, "poco azul")
    assert listing.listed() and all("Poço Azul" in row.cells[1] for row in listing.listed())
    listing.search.setText("3")
    click(session, table.viewport(), table.visualRect(model.index(0, 1)).center())
    third = next(panel.plan.layer("stations").getFeatures("station = 3"))
    assert session.iface.mapCanvas().center().distance(third.geometry().asPoint()) < 1e-6

    box = table.visualRect(model.index(0, 2))
    click(session, table.viewport(), box.adjusted(0, 0, 20 - box.width(), 0).center())
    assert panel.tools.installed.numbers() == [3]
    listing.search.clear()
    click(session, panel.sites.mark)
    assert panel.tools.installed.numbers() == numbers
    return numbers


def estimate(session, panel, numbers):
    session.pause(0.05)
    click(session, panel.sites.estimate)
    assert panel.tabs.currentIndex() == QUESTION and panel.locate.text() == "Estimate volumes"
    assert panel.inputs.records.isVisible() and panel.inputs.records.filePath() and not panel.again.isVisible()
    panel.options.matrix.click()
    answer_question(session)
    plan, counted = panel.plan, panel.inputs.counts.currentLayer().featureCount()
    assert panel.outcome.headline.text().startswith("Volumes for") and panel.outcome.plots.isVisible()
    volumes = dict(zip(map(str, values(plan, "counts", "site")), values(plan, "counts", "volume")))
    assert len(volumes) == counted + len(numbers) and all(volumes[site] > 0 for site in ("C01", *map(str, numbers)))
    assert "O-D matrix" in panel.outcome.changes.text()

    open_tab(session, SITES)
    table = panel.sites.list.table
    panel.sites.list.search.setText("12")
    click(session, table.viewport(), table.visualRect(table.model().index(0, 0)).center())
    assert panel.estimate_tools.window.isVisible() and int(panel.sites.list.listed()[0].cells[2]) > 300
    panel.estimate_tools.window.close()

    for button, name in (
        (panel.export, "volumes.shp"),
        (panel.export, "volumes.csv"),
        (panel.buttons.export_matrix, "matrix.csv"),
        (panel.report, "volumes.pdf"),
        (panel.save, "volumes.gpkg"),
    ):
        session.pick_file(button, FOLDER / name)
        assert name in panel.note.text(), panel.error.text()
    assert QgsVectorLayer(str(FOLDER / "volumes.shp")).featureCount() == plan.layer("volumes").featureCount()
    trips = sum(float(row["trips"]) for row in csv.DictReader((FOLDER / "matrix.csv").open(encoding="utf-8-sig")))
    assert abs(trips / plan.record.summary["matrix_trips"] - 1) < 0.001


def plan_more(session, panel, numbers):
    panel.tabs.setCurrentIndex(1)
    click(session, scroll_to(session, panel.outcome.plan_next))
    panel.options.editors["budget"].set(20)
    answer_question(session)
    summary, new = panel.plan.record.summary, sorted(values(panel.plan, "stations", "station"))
    assert summary["objective"] == "volumes" and summary["error_counts"] > len(numbers)
    assert new and new == list(range(numbers[-1] + 1, numbers[-1] + 1 + len(new)))
    assert panel.outcome.curve.isVisible() and "xpected error" in panel.outcome.curve.caption()

    click(session, panel.plan_bar.compare)
    cells = [label.text() for label in panel.comparison.area.widget().findChildren(QLabel)]
    for purpose in ("Expected error of volumes", "Trips seen", "Pairs separated"):
        at = cells.index(purpose)
        assert all(cell.endswith("%") for cell in cells[at + 1 : at + 3]), cells
    click(session, panel.comparison.close_button)


def reopen(session, panel, numbers):
    before = {}
    for title in titles(panel):
        choose_plan(panel, title)
        before[title] = json.loads(json.dumps(snapshot(panel)))
    assert PROJECT.write(str(FOLDER / "programme.qgz"))

    session.iface.newProject()
    session.pick_file(panel.open, FOLDER / "volumes.gpkg")
    require_same(snapshot(panel), before["Volumes"])
    assert panel.options.matrix.isChecked() and panel.buttons.export_matrix.isVisible()

    PROJECT.setDirty(False)
    session.iface.addProject(str(FOLDER / "programme.qgz"))
    assert titles(panel) == list(before) and panel.tools.installed.numbers() == numbers
    for title, left in before.items():
        choose_plan(panel, title)
        require_same(snapshot(panel), left, (title,))


def side_paths(session):
    panel = with_sample(session, budget=6, objective="trips")
    answer_question(session)
    panel.options.ask("judge")
    assert not panel.again.isVisible()
    open_tab(session, QUESTION)
    assert buttons_in_sight(panel)[-1] == "Audit counters"

    # Plan again goes back to the plan's own question, and spends only what is left of its budget.
    panel.tools.installed.mark(panel.plan, [1, 2])
    session.run(panel.again)
    assert (panel.plan.title, panel.plan.record.options.budget) == ("Budget of 6 v2", 4)
    assert sorted(values(panel.plan, "stations", "station")) == [3, 4, 5, 6]

    sites = panel.inputs.counts.currentLayer()
    panel.inputs.candidates.choose(sites)
    panel.inputs.use_installed.click()
    answer_question(session)
    assert "existing" not in panel.plan.ids and set(values(panel.plan, "stations", "candidate")) <= set(
        sites.allFeatureIds()
    )
    choose_plan(panel, "Budget of 6")
    assert panel.inputs.candidates.currentLayer() is None and panel.inputs.use_installed.isChecked()
    table_of_counts(session, panel, sites)


def table_of_counts(session, panel, sites):
    """Estimate the trucks from a table that has road and km, and no coordinates."""
    panel.options.ask("estimate")
    panel.inputs.counts.choose(None)
    panel.inputs.use_installed.click()
    panel.locate.click()
    assert "Choose a layer of counts" in panel.error.text()

    names = ["site", "rodovia", "km", "volume", "caminhoes"]
    rows = [names, *([str(site[name]).replace(".", ",") for name in names] for site in sites.getFeatures())]
    (FOLDER / "contagens.csv").write_text("\n".join(map(";".join, rows)), "cp1252")
    session.pick_file(panel.question.open_counts, FOLDER / "contagens.csv")
    panel.options.editors["volume_field"].set(("caminhoes",))
    panel.locate.click()
    session.run(panel.runner.cancel_button)
    assert panel.note.text() == "Cancelled." and panel.plan.job == "locate"
    answer_question(session)
    found = dict(zip(values(panel.plan, "counts", "site"), values(panel.plan, "counts", "volume")))
    assert found == {site["site"]: site["caminhoes"] for site in sites.getFeatures()}

    choose_plan(panel, "Budget of 6")
    assert panel.options.options().volume_field == ()
    choose_plan(panel, "Volumes")
    assert panel.options.options().volume_field == ("caminhoes",)
    answer(YES)
    session.pick_file(panel.export, FOLDER / "contagens.csv")
    assert "is an input" in panel.error.text()
