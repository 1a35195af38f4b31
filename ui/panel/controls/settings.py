"""The panel's choices, kept in the project. The first release kept one set for all projects, in the QGIS profile."""

from __future__ import annotations

import json
from dataclasses import asdict, replace
from pathlib import Path, PureWindowsPath
from typing import Any

from qgis.core import QgsExpression, QgsProject, QgsSettings

from ....solver.options import Options
from ....solver.outputs.files.plan_file import FILE_ROLES
from ...layers.plan_layers import PlanLayers
from ...layers.project_entries import read_entry, with_paths, write_entry
from .form import ESTIMATE, JUDGE, Form

FOLDER_KEY = "traffic_counters/folder"
FIRST_RELEASE_KEY = "traffic_counters/panel"
HANDED_OVER_KEY = "traffic_counters/panel_handed_over"
"""The first release's settings, once a project has taken them over. No other project is then offered them."""


def remember(project: QgsProject, form: Form) -> None:
    inputs = with_paths(form.state(), project.writePath)
    write_entry(project, "form", json.loads(json.dumps({"options": asdict(form.options()), "inputs": inputs})))
    if first := QgsSettings().value(FIRST_RELEASE_KEY, ""):
        QgsSettings().setValue(HANDED_OVER_KEY, first)


def recall(project: QgsProject, form: Form) -> None:
    """Restore the project's choices. Any that cannot be read, such as a newer version's, get the defaults."""
    form.inputs.counts.forget_choices()
    form.inputs.refresh()
    form.clear()
    own = read_entry(project, "form")
    try:
        stored = own or _of_first_release()
        options, state = Options(**stored["options"]), with_paths(dict(stored["inputs"]), project.readPath)
    except (KeyError, TypeError, ValueError):
        return
    if own or not form.inputs.missing(state):
        form.restore(options, state)
    else:
        # The choices that name layers or fields come back only with those layers.
        form.set_options(options, with_fields=False)


def of_plan(plan: PlanLayers) -> tuple[Options, dict[str, Any]]:
    """Give the options and inputs that make this plan again, whichever entry point made it and wherever it is now."""
    options, state = plan.record.options, dict(plan.record.inputs)
    if "files" not in state:
        options = replace(options, exclude=tuple(map(_as_expression, options.exclude)))
    if plan.job == "audit":
        state.setdefault("question", JUDGE)
    elif plan.job == "estimate":
        state.update(question=ESTIMATE, matrix=bool(plan.record.matrix))
    for role in FILE_ROLES:
        if state.get(role) and plan.path and not Path(state[role]).is_file():
            beside = plan.path.with_name(PureWindowsPath(state[role]).name)
            state[role] = str(beside) if beside.is_file() else state[role]
    return options, state


def _as_expression(rule: str) -> str:
    """Convert the command line's FIELD=VALUE to a QGIS expression."""
    name, _, value = rule.partition("=")
    is_plain = value and not any(mark in rule for mark in "'\"<>!(") and name == name.strip()
    return str(QgsExpression.createFieldEqualityExpression(name, value)) if is_plain else rule


def _of_first_release() -> dict[str, Any]:
    text = QgsSettings().value(FIRST_RELEASE_KEY, "")
    if text == QgsSettings().value(HANDED_OVER_KEY, ""):
        return {}
    stored = dict(json.loads(text))
    # That release stored every option, and this was merely its default.
    if dict(stored["options"]).get("crossings") == "join":
        del stored["options"]["crossings"]
    return stored
