"""Place text, lines and the coverage curve down the pages of a print layout. Sizes are in millimetres."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from qgis.core import (
    QgsLayoutItemLabel,
    QgsLayoutItemPage,
    QgsLayoutItemPolyline,
    QgsLayoutPoint,
    QgsLayoutSize,
    QgsLineSymbol,
    QgsPrintLayout,
    QgsTextFormat,
)
from qgis.PyQt.QtCore import QPointF, QRectF, Qt
from qgis.PyQt.QtGui import QColor, QFont, QFontMetricsF, QPolygonF

from ..compat import set_text_format
from ..curve import Chart

MARGIN, WIDTH, BOTTOM = 15.0, 180.0, 282.0
MM_PER_POINT = 25.4 / 72


def literal(text: str) -> str:
    """A label evaluates whatever stands between [% and %], so each opening is written as an expression."""
    return text.replace("[%", "[% '[' || '%' %]")


def font(size: float, bold: bool = False) -> QFont:
    made = QFont()
    made.setPointSizeF(size)
    made.setBold(bold)
    return made


def text_format(size: float, bold: bool = False) -> QgsTextFormat:
    return QgsTextFormat.fromQFont(font(size, bold))


class Sheet:
    """A cursor that runs down A4 pages."""

    def __init__(self, layout: QgsPrintLayout) -> None:
        self.layout, self.page, self.y = layout, -1, MARGIN
        self.new_page()

    def new_page(self) -> None:
        page = QgsLayoutItemPage(self.layout)
        page.setPageSize("A4", QgsLayoutItemPage.Orientation.Portrait)
        self.layout.pageCollection().addPage(page)
        self.page, self.y = self.page + 1, MARGIN

    def make_room(self, height: float) -> None:
        if self.y + height > BOTTOM:
            self.new_page()

    def place(self, item: Any, x: float, y: float, width: float, height: float) -> None:
        if item.scene() is None:
            self.layout.addLayoutItem(item)
        item.attemptResize(QgsLayoutSize(width, height))
        item.attemptMove(QgsLayoutPoint(x, y), page=self.page)

    def label(self, text: str, size: float, bold: bool = False) -> QgsLayoutItemLabel:
        label = QgsLayoutItemLabel(self.layout)
        label.setText(literal(text))
        set_text_format(label, font(size, bold))
        return label

    def paragraph(self, text: str, size: float = 9, bold: bool = False, fill: str = "") -> None:
        # Measured at ten pixels to the point, on a slightly narrower line, so that the text always fits.
        probe, scale, padding = font(size, bold), 10 / MM_PER_POINT, 1.5 if fill else 0.0
        probe.setPixelSize(round(size * 10))
        box = QFontMetricsF(probe).boundingRect(QRectF(0, 0, (WIDTH - 8) * scale, 1e6), Qt.TextFlag.TextWordWrap, text)
        height = box.height() / scale + 2 * padding + 0.8
        self.make_room(height)
        label = self.label(text, size, bold)
        label.setMargin(padding)
        if fill:
            label.setBackgroundEnabled(True)
            label.setBackgroundColor(QColor(fill))
        self.place(label, MARGIN, self.y, WIDTH, height)
        self.y += height + 1

    def heading(self, text: str, room: float = 20) -> None:
        self.y += 3 * (self.y > MARGIN)
        self.make_room(room)
        self.paragraph(text, 12, bold=True)

    def line(self, points: Sequence[tuple[float, float]], colour: str, width: float) -> None:
        top = self.layout.pageCollection().page(self.page).pos().y()
        item = QgsLayoutItemPolyline(QPolygonF([QPointF(x, top + y) for x, y in points]), self.layout)
        item.setSymbol(QgsLineSymbol.createSimple({"line_color": colour, "line_width": str(width)}))
        self.layout.addLayoutItem(item)

    def chart(self, chart: Chart, height: float = 60) -> None:
        self.heading(chart.title, height + 20)
        left, top, width = MARGIN + 12, self.y + 2, WIDTH - 18
        ticks = [(text, MARGIN, top + y * height - 2) for y, text in chart.y_ticks]
        ticks += [(text, left + x * width - 6, top + height + 1) for x, text in chart.x_ticks]
        for text, x, y in ticks:
            label = self.label(text, 8)
            label.setHAlign(Qt.AlignmentFlag.AlignHCenter)
            self.place(label, x, y, 12, 4.5)
        for y, _ in chart.y_ticks:
            self.line([(left, top + y * height), (left + width, top + y * height)], "#cccccc", 0.15)
        self.line([(left + x * width, top + y * height) for x, y in chart.steps], "#d55e00", 0.5)
        self.y = top + height + 8
