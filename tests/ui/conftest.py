import os

import pytest
from qgis.core import QgsApplication, QgsProcessingContext, QgsProcessingFeedback, QgsProject, QgsVectorLayer


@pytest.fixture(scope="session")
def application(tmp_path_factory):
    os.environ["QT_QPA_PLATFORM"] = "offscreen"
    os.environ["QGIS_CUSTOM_CONFIG_PATH"] = str(tmp_path_factory.mktemp("profiles"))
    application = QgsApplication([], True)
    application.initQgis()
    yield application
    application.exitQgis()


@pytest.fixture
def project(application):
    yield QgsProject.instance()
    QgsProject.instance().clear()


@pytest.fixture
def layers(project, sample):
    return [project.addMapLayer(QgsVectorLayer(str(path), path.stem, "ogr")) for path in sample]


@pytest.fixture
def plan_on(project):
    """Run a job on QGIS layers as the panel's task does, and add its layers to the project."""
    from traffic_counters.solver.errors import PlanningError
    from traffic_counters.solver.options import Options
    from traffic_counters.solver.outputs.files.plan_file import Record
    from traffic_counters.ui.layers.plan_layers import PlanLayers
    from traffic_counters.ui.reading.capture import capture
    from traffic_counters.ui.request import Request
    from traffic_counters.ui.task import PlanningTask

    def run(roads, towns, /, selected=False, **options):
        sources = [capture(layer, selected) for layer in (roads if isinstance(roads, list) else [roads])]
        task = PlanningTask(
            Request("locate", sources, capture(towns), Options(**options), project.transformContext(), [])
        )
        task.run()
        if task.error:
            raise PlanningError(task.error)
        return PlanLayers.add(
            project, Record(task.result.summary, task.result.options, list(task.content), {}), task.content
        )

    return run


@pytest.fixture
def run_algorithm(project):
    """Run a Processing algorithm in this process, on the project. Its log is then in `run_algorithm.log`."""
    from traffic_counters.ui.processing.provider import Provider

    provider = Provider()
    provider.refreshAlgorithms()

    def run(name, **values):
        algorithm, context, feedback = (
            provider.algorithm(name).create(),
            QgsProcessingContext(),
            QgsProcessingFeedback(),
        )
        context.setProject(project)
        needed = [output for output in algorithm.destinationParameterDefinitions() if output.createByDefault()]
        values = {**{output.name(): "TEMPORARY_OUTPUT" for output in needed}, **values}
        results, _ = algorithm.run(values, context, feedback, {}, False)
        run.log, run.context = feedback.textLog(), context
        return results

    return run
