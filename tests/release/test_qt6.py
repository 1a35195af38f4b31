"""QGIS 4 runs on Qt6, which no Debian has a QGIS for. So every Qt name in the source is looked up in PyQt6."""

import ast
from importlib import import_module
from importlib.util import find_spec

import pytest

pytestmark = pytest.mark.skipif(
    find_spec("qgis") or not find_spec("PyQt6"), reason="runs in the environment that has PyQt6 and no QGIS"
)

FALLBACKS = {"compat.py": {"QtWidgets.QAction"}}
"""Reached on Qt5 only."""
GONE = {"exec_", "print_", "toTime_t", "fromTime_t", "setTabStopWidth", "localPos", "screenPos", "posF", "desktop"}
"""Members of Qt5 objects, which cannot be traced to their class without running the code."""


def dotted(node):
    if isinstance(node, ast.Attribute):
        return (start := dotted(node.value)) and [*start, node.attr]
    return [node.id] if isinstance(node, ast.Name) else None


def in_qt6(path):
    try:
        found = import_module(f"PyQt6.{path[0]}")
        for name in path[1:]:
            found = getattr(found, name)
    except (ModuleNotFoundError, AttributeError):
        return False
    return True


def qt_names(source):
    """The Qt names that a module imports or reaches through them, and the members that it uses on any object."""
    nodes, imported = list(ast.walk(ast.parse(source))), {}
    for node in nodes:
        if isinstance(node, (ast.Import, ast.ImportFrom)):
            for alias in node.names:
                path = [*filter(None, (getattr(node, "module", None) or "").split(".")), *alias.name.split(".")]
                if path[0] in ("PyQt5", "PyQt6"):
                    imported[alias.name] = ["not through qgis.PyQt", *path]
                elif path[:2] == ["qgis", "PyQt"]:
                    imported[alias.asname or alias.name] = path[2:]
    chains = [chain for chain in map(dotted, nodes) if chain and chain[0] in imported]
    paths = [*imported.values(), *([*imported[chain[0]], *chain[1:]] for chain in chains)]
    return paths, {node.attr for node in nodes if isinstance(node, ast.Attribute)}


def missing(source):
    paths, members = qt_names(source)
    return {".".join(path) for path in paths if not in_qt6(path)} | (members & GONE)


def test_every_qt_name_is_in_pyqt6(root):
    files = [root / "plugin.py", root / "scripts" / "driver.py", *(root / "ui").rglob("*.py")]
    lacking = {file.name: missing(file.read_text("utf-8")) - FALLBACKS.get(file.name, set()) for file in files}
    assert {name: names for name, names in lacking.items() if names} == {}
    assert sum(len(qt_names(file.read_text("utf-8"))[0]) for file in files) > 300


def test_names_of_qt5_alone_are_found():
    source = """
from qgis.PyQt import QtWidgets
from qgis.PyQt.QtCore import QRegExp, Qt as Q
print(Q.AlignLeft, Q.AlignmentFlag.AlignLeft, QtWidgets.QAction, QtWidgets.QDialog().exec_())
"""
    assert missing(source) == {"QtCore.QRegExp", "QtCore.Qt.AlignLeft", "QtWidgets.QAction", "exec_"}
