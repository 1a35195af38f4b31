"""Plans come back whole with their project, though their files are made early and their layers are filled late."""

import json
import shutil

import pytest
from qgis.core import QgsGeometry
from qgis.PyQt.QtCore import QCoreApplication, QEventLoop, QTimer

from traffic_counters.ui.layers import kept_layers
from traffic_counters.ui.layers.features import Features
from traffic_counters.ui.layers.project_entries import read_entry
from traffic_counters.ui.study.plans import Plans


@pytest.fixture
def plans(project, monkeypatch):
    monkeypatch.setattr(kept_layers, "QUIET_MILLISECONDS", 0)
    monkeypatch.setattr(kept_layers, "SMALL_PROJECT_BYTES", 0)
    kept, plans, failures = kept_layers.KeptLayers(project), Plans(project), []
    kept.failed.connect(failures.append)
    yield plans
    plans.shut_down()
    kept.shut_down()
    assert failures == []


def contents(project):
    def rows(layer):
        return [(feature.geometry().asWkb(), feature.attributes()) for feature in Features.of_layer(layer).items()]

    kept = (layer for layer in project.mapLayers().values() if layer.providerType() == "memory")
    return {layer.id(): (layer.subsetString(), rows(layer)) for layer in kept}


def in_event_loop(step):
    loop, found = QEventLoop(), []
    QTimer.singleShot(0, loop.quit)
    QTimer.singleShot(0, lambda: found.append(step()))
    loop.exec()
    return found[0]


def test_a_project_comes_back_whole(layers, plan_on, plans, project, tmp_path):
    for budget in (3, 5):
        plans.add(hidden := plan_on(*layers, budget=budget))
    plans.choose(plans.all[1])
    assert hidden.layer("segments").setSubsetString("counter = 1")
    QCoreApplication.processEvents()
    # A script's change sends no signal, and comes after the layer's file was begun.
    hidden.layer("stations").dataProvider().changeGeometryValues({1: QgsGeometry.fromWkt("POINT(-29.5 -15.5)")})
    before, path, segments = contents(project), str(tmp_path / "study.qgz"), hidden.ids["segments"]
    assert project.write(path)
    kept = read_entry(project, "kept")
    assert kept[segments]["lines"] == kept[plans.shown.ids["segments"]]["lines"] != []

    def save_before_all_is_filled():
        return project.read(path), project.mapLayer(segments).featureCount(), project.write(path)

    assert in_event_loop(save_before_all_is_filled) == (True, 0, True)
    for _ in before:
        QCoreApplication.processEvents()
    assert contents(project) == before and not project.isDirty()

    def ask_at_once():
        return project.read(path), plans.find(hidden.key).layer("segments").featureCount()

    assert in_event_loop(ask_at_once) == (True, 5)
    # With no event loop, nothing is left for later.
    assert project.read(path) and contents(project) == before


def test_a_project_of_format_3_opens_whole(plans, project, root, tmp_path):
    folder = shutil.copytree(root / "tests" / "data" / "plan-format-3", tmp_path / "old")
    stored = json.loads((folder / "study.json").read_text("utf-8"))
    assert project.read(str(folder / "study.qgz")) and [plan.title for plan in plans.all] == list(stored)
    for plan in plans.all:
        for role, rows_and_length in stored[plan.title].items():
            lengths = [feature.geometry().length() for feature in plan.layer(role).getFeatures()]
            assert [len(lengths), sum(lengths)] == pytest.approx(rows_and_length, abs=1e-6)
    assert plans.shown.record.matrix
