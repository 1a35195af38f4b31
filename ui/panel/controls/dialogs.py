"""The panel's dialogs: yes or no, a name, a file to read and a file to write."""

from __future__ import annotations

import re
from pathlib import Path

from qgis.core import QgsProject, QgsSettings
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QFileDialog, QInputDialog, QMessageBox, QWidget

from ....solver.outputs.guard.file_sets import companions
from ....solver.translation import tr
from .settings import FOLDER_KEY


def confirm(parent: QWidget, question: str) -> bool:
    buttons = QMessageBox.StandardButton
    box = QMessageBox(QMessageBox.Icon.Question, "Traffic Counters", question, buttons.Yes | buttons.No, parent)
    box.setTextFormat(Qt.TextFormat.PlainText)
    box.setDefaultButton(buttons.No)
    box.exec()
    return bool(box.clickedButton() is box.button(buttons.Yes))


def ask_name(parent: QWidget, title: str, name: str) -> str:
    """Ask for a name. It is empty if the planner gives none."""
    text, accepted = QInputDialog.getText(parent, title, tr("Name of the plan"), text=name)
    return str(text).strip() if accepted else ""


def ask_source(parent: QWidget, title: str, name_filter: str) -> Path | None:
    name = QFileDialog.getOpenFileName(parent, title, str(_folder()), name_filter)[0]
    return _remembered(Path(name)) if name else None


def ask_target(parent: QWidget, title: str, stem: str, formats: dict[str, str], own: Path | None = None) -> Path | None:
    """Ask for a file to write, and then, once its ending is known, whether to replace it.

    `formats` gives each ending's name. `own` is the plan's own file: it is proposed, and replaced without a question.
    """
    filters = {f"{label} (*{suffix})": suffix for suffix, label in formats.items()}
    start = own or _folder() / re.sub(r'[\\/:*?"<>|.]', "_", stem)
    name, chosen = QFileDialog.getSaveFileName(
        parent, title, str(start), ";;".join(filters), options=QFileDialog.Option.DontConfirmOverwrite
    )
    if not name:
        return None
    path = Path(name if Path(name).suffix.lower() in formats else name + filters.get(chosen, next(iter(formats))))
    if (
        path != own
        and companions(path)
        and not confirm(parent, tr("{name} exists already. Replace it?", name=path.name))
    ):
        return None
    return _remembered(path)


def _folder() -> Path:
    """Give the last folder used, unless that was for another project's files."""
    project, settings = QgsProject.instance(), QgsSettings()
    if project.homePath() and settings.value(FOLDER_KEY + "_project", "") != project.homePath():
        return Path(project.homePath())
    return Path(settings.value(FOLDER_KEY, str(Path.home())))


def _remembered(path: Path) -> Path:
    QgsSettings().setValue(FOLDER_KEY + "_project", QgsProject.instance().homePath())
    QgsSettings().setValue(FOLDER_KEY, str(path.parent))
    return path
