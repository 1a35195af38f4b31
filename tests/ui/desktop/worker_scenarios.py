"""Processing in the QGIS desktop, where a model or a script runs on a worker thread. Started by test_losses.py."""

import sys
import threading
from pathlib import Path

from qgis.core import (
    QgsApplication,
    QgsProcessingAlgRunnerTask,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingModelAlgorithm,
    QgsProject,
    QgsVectorLayer,
)

from traffic_counters.ui.processing import sources

sys.path.insert(0, str(Path(__file__).parent))
from planner import FOLDER, play


def main(session):
    play(globals(), session)


def saved_model(session):
    tests, capture, threads = Path(__file__).parents[2], sources.capture, set()
    sources.capture = lambda *given: threads.add(threading.current_thread()) or capture(*given)
    model, context, feedback = QgsProcessingModelAlgorithm(), QgsProcessingContext(), QgsProcessingFeedback()
    assert model.fromFile(str(tests / "data" / "plan-and-audit.model3"))
    context.setProject(QgsProject.instance())
    sample = tests.parent / "resources" / "sample"
    values = {
        "roads": session.add_layer(sample / "roads.geojson").id(),
        "towns": str(sample / "municipalities.geojson"),
        "locate:stations": str(FOLDER / "s.gpkg"),
        "audit:routes": "TEMPORARY_OUTPUT",
    }
    task, ended = QgsProcessingAlgRunnerTask(model, values, context, feedback), []
    task.executed.connect(lambda succeeded, _: ended.append(succeeded))
    QgsApplication.taskManager().addTask(task)
    session.wait(lambda: ended)
    assert ended == [True] and threads == {threading.main_thread()}, feedback.textLog()
    stations = QgsVectorLayer(str(FOLDER / "s.gpkg"))
    assert stations.featureCount() == 6 and stations.crs().isValid()
