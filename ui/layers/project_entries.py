"""JSON values kept in the project file, with paths that follow the project when its folder moves."""

from __future__ import annotations

import json
from typing import Any, Callable

from qgis.core import QgsProject

from ...solver.outputs.files.plan_file import FILE_ROLES

SCOPE = "TrafficCounters"


def read_entry(project: QgsProject, key: str) -> dict[str, Any]:
    """Read an entry. It is empty if the project has none that can be read."""
    try:
        return dict(json.loads(project.readEntry(SCOPE, key)[0]))
    except (TypeError, ValueError):
        return {}


def write_entry(project: QgsProject, key: str, values: dict[str, Any]) -> None:
    """Write an entry if it has changed, so a project that never used the plugin is left as it is."""
    if values != read_entry(project, key):
        project.writeEntry(SCOPE, key, json.dumps(values))


def with_paths(inputs: dict[str, Any], convert: Callable[[str], str]) -> dict[str, Any]:
    """Pass each path in the record of a plan's inputs through the project's `writePath` or `readPath`."""
    paths: dict[str, Any] = {role: convert(inputs[role]) for role in FILE_ROLES if inputs.get(role)}
    if inputs.get("files"):
        paths["files"] = [convert(file) for file in inputs["files"]]
    return {**inputs, **paths}
