"""Each stage imports only from itself and from earlier stages. docs/architecture.md explains the order."""

import ast
from importlib.util import resolve_name

ORDER = """
solver.translation solver.errors solver.limits solver.control solver.arrays solver.options
solver.model solver.estimation.counts solver.inputs solver.job
solver.network.geometry solver.network.gather solver.network.repair solver.network.towns solver.network
solver.network.matching solver.network.previous_stations
solver.demand.routes solver.demand solver.estimation solver.problem solver.methods.tools solver.methods
solver.checks solver.planning solver.estimating solver.review
solver.outputs.figures solver.outputs solver.outputs.wording solver.outputs.sections solver.outputs.estimate
solver.outputs.guard solver.outputs.files solver.outputs.reopen
solver.graph_planning solver.comparing solver.pipeline solver.api solver.cli
ui.compat ui.libraries ui.choices ui.charts ui.reading ui.layers ui.saving
ui.resources ui.language ui.request ui.task
ui.study ui.map_tools ui.estimate ui.report.paper ui.report ui.panel.controls ui.panel.pages ui.panel ui.processing
plugin
"""
STAGES = ORDER.split()


def stage(module):
    """The position of the innermost stage that holds a module."""
    holding = [name for name in STAGES if f"{module}.".startswith(f"{name}.")]
    assert holding, f"{module} belongs to no stage"
    return STAGES.index(max(holding, key=len))


def upward_imports(module, source):
    package = f"root.{module}".rpartition(".")[0]
    for node in ast.walk(ast.parse(source)):
        if isinstance(node, ast.ImportFrom) and node.level:
            origin = resolve_name("." * node.level + (node.module or ""), package)
            targets = [f"{origin}.{alias.name}".removeprefix("root.") for alias in node.names]
            yield from (f"{module} imports {target}" for target in targets if stage(target) > stage(module))


def test_no_import_runs_against_the_order(root):
    files = [root / "plugin.py", *root.glob("solver/**/*.py"), *root.glob("ui/**/*.py")]
    modules = {".".join(file.relative_to(root).with_suffix("").parts): file for file in files}
    assert len(modules) > 100
    assert [fault for name, file in modules.items() for fault in upward_imports(name, file.read_text("utf-8"))] == []


def test_an_upward_import_is_found():
    source = "from ..arrays import sums\ndef late():\n    from .. import pipeline"
    assert list(upward_imports("solver.model.graph", source)) == ["solver.model.graph imports solver.pipeline"]
