"""The result in words, its coverage curve, and the list of problems."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsFeatureRequest, QgsVectorLayer
from qgis.PyQt.QtCore import QPointF, QRectF, Qt
from qgis.PyQt.QtGui import QColor, QPainter, QPen, QPolygonF
from qgis.PyQt.QtWidgets import QLabel, QListWidget, QListWidgetItem, QVBoxLayout, QWidget

from ...solver.outputs.result import Summary
from ...solver.outputs.sentences import describe
from ...solver.translation import number, tr
from ..curve import Chart, coverage_chart

HEADLINE = "font-weight: bold; padding: 6px; color: #111; background: #dcecf7; border-left: 4px solid #0072b2;"
ALERT = "font-weight: bold; padding: 6px; color: #111; background: #fdf0cf; border-left: 4px solid #d55e00;"
MOST_LISTED = 300


def text_label(style: str = "") -> QLabel:
    """Plain text, so that a name such as <b> is shown as it is."""
    label = QLabel()
    label.setTextFormat(Qt.TextFormat.PlainText)
    label.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
    label.setWordWrap(True)
    label.setMinimumWidth(1)
    label.setStyleSheet(style)
    return label


def say(label: QLabel, text: str) -> None:
    label.setText(text)
    label.setVisible(bool(text))


class Outcome(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self.headline, self.alerts, self.facts, self.warnings = (
            text_label(HEADLINE),
            text_label(ALERT),
            text_label(),
            text_label(),
        )
        self.curve = Curve()
        column = QVBoxLayout(self)
        for widget in (self.headline, self.alerts, self.facts, self.warnings):
            column.addWidget(widget)
        column.addStretch()
        self.display(None)

    def display(self, summary: Summary | None) -> None:
        statement = describe(summary) if summary else None
        intro = tr(
            "Choose the roads and the municipalities, then click Locate counters. To try it out, click Load sample."
        )
        say(self.headline, statement.headline if statement else "")
        say(self.alerts, "\n".join(statement.alerts) if statement else "")
        say(self.facts, "\n".join(statement.facts) if statement else intro)
        say(self.warnings, "\n".join(statement.warnings) if statement else "")
        shares = summary.get("curve", []) if summary and not summary.get("edited") else []
        # On a small screen only the top shows, and for a budget the curve is the answer.
        partial = summary and (summary.get("budget") is not None or summary.get("target") is not None)
        self.layout().removeWidget(self.curve)
        self.layout().insertWidget(2 if partial else 4, self.curve)
        self.curve.plot(coverage_chart(shares) if len(shares) > 1 else None)


class Curve(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self._chart: Chart | None = None
        self.setMinimumHeight(7 * self.fontMetrics().height())

    def plot(self, chart: Chart | None) -> None:
        self._chart = chart
        self.setVisible(chart is not None)
        self.update()

    def paintEvent(self, _event: Any) -> None:
        if self._chart is None:
            return
        line, ink, centred = (
            self.fontMetrics().height(),
            self.palette().text().color(),
            Qt.AlignmentFlag.AlignCenter,
        )
        area = QRectF(self.rect()).adjusted(3 * line, 1.5 * line, -1.2 * line, -1.2 * line)

        def at(x: float, y: float) -> QPointF:
            return QPointF(area.left() + x * area.width(), area.top() + y * area.height())

        painter = QPainter(self)
        painter.setPen(QColor(128, 128, 128, 90))
        for y, _ in self._chart.y_ticks:
            painter.drawLine(at(0, y), at(1, y))
        painter.setPen(ink)
        painter.drawText(QRectF(0, 0, self.width(), line), centred, self._chart.title)
        for y, text in self._chart.y_ticks:
            painter.drawText(QRectF(0, at(0, y).y() - line / 2, 3 * line, line), centred, text)
        for x, text in self._chart.x_ticks:
            painter.drawText(QRectF(at(x, 1).x() - 2 * line, area.bottom() + 2, 4 * line, line), centred, text)
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        painter.setPen(QPen(QColor("#d55e00"), 2))
        painter.drawPolyline(QPolygonF([at(*step) for step in self._chart.steps]))
        painter.end()


class ProblemList(QListWidget):
    """Each item carries the id of its feature."""

    def __init__(self) -> None:
        super().__init__()
        self.setWordWrap(True)
        self.setAlternatingRowColors(True)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.setTextElideMode(Qt.TextElideMode.ElideNone)
        self.setResizeMode(QListWidget.ResizeMode.Adjust)
        self.setToolTip(tr("Click a problem to zoom to it."))

    def display(self, layer: QgsVectorLayer | None) -> None:
        self.clear()
        if layer is None:
            return
        for feature in layer.getFeatures(QgsFeatureRequest().setLimit(MOST_LISTED)):
            item = QListWidgetItem(f"{feature['rank']}. {feature['message']}", self)
            item.setData(Qt.ItemDataRole.UserRole, feature.id())
        if layer.featureCount() > MOST_LISTED:
            self.addItem(tr("The problems layer has {count} more.", count=number(layer.featureCount() - MOST_LISTED)))
