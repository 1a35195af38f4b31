"""Lay text, lines and charts down the pages of a print layout. Sizes are in millimetres."""

from __future__ import annotations

from base64 import b64encode
from collections.abc import Iterable, Sequence
from typing import Any, Callable

from qgis.core import (
    QgsLayoutItemLabel,
    QgsLayoutItemPage,
    QgsLayoutItemPicture,
    QgsLayoutItemPolyline,
    QgsLayoutPoint,
    QgsLayoutSize,
    QgsLineSymbol,
    QgsPrintLayout,
    QgsTextFormat,
)
from qgis.PyQt.QtCore import QBuffer, QPointF, QRectF, Qt
from qgis.PyQt.QtGui import QColor, QFont, QFontMetricsF, QPainter, QPolygonF
from qgis.PyQt.QtSvg import QSvgGenerator

from ....solver.translation import number, tr
from ...charts.frame import Chart
from ...compat import set_text_format

MARGIN = 15.0
A4 = 210.0, 297.0
MM_PER_POINT = 25.4 / 72
CHART_TEXT = 8
"""In points."""
SVG = QgsLayoutItemPicture.Format.FormatSVG


def literal(text: str) -> str:
    """Keep a label from evaluating the text between [% and %], and from filling in $CURRENT_DATE."""
    return text.replace("[%", "[% '[' || '%' %]").replace("$CURRENT_DATE", "[% '$' %]CURRENT_DATE")


def font(size: float, bold: bool = False) -> QFont:
    made = QFont()
    made.setPointSizeF(size)
    made.setBold(bold)
    return made


def text_format(size: float, bold: bool = False) -> QgsTextFormat:
    return QgsTextFormat.fromQFont(font(size, bold))


class Ruler:
    """Measures text at ten pixels to the point, where a screen's hinting no longer changes its size."""

    def __init__(self, size: float, bold: bool = False) -> None:
        probe = font(size, bold)
        probe.setPixelSize(round(size * 10))
        self._metrics, self._mm = QFontMetricsF(probe), MM_PER_POINT / 10
        self.line: float = self._metrics.lineSpacing() * self._mm

    def width(self, text: str) -> float:
        return float(self._metrics.horizontalAdvance(text) * self._mm)

    def wrap(self, text: str, width: float) -> list[str]:
        """Break text into lines. A word that is wider than a line, such as a file's name, is broken too."""
        lines = []
        for paragraph in text.split("\n"):
            line = ""
            for word in paragraph.split(" "):
                if line and self.width(f"{line} {word}") > width:
                    lines.append(line)
                    line = ""
                line = f"{line} {word}" if line else word
                while len(line) > 1 and self.width(line) > width:
                    fits = next(n for n in range(2, len(line) + 1) if self.width(line[:n]) > width) - 1
                    lines.append(line[:fits])
                    line = line[fits:]
            lines.append(line)
        return lines


class Sheet:
    """A cursor that runs down A4 pages. It calls `breathe` between items, so that a long layout can be cancelled."""

    def __init__(self, layout: QgsPrintLayout, breathe: Callable[[], None]) -> None:
        self.layout, self.breathe, self.page = layout, breathe, -1
        self.new_page()

    def new_page(self, landscape: bool = False) -> None:
        page, sides = QgsLayoutItemPage(self.layout), QgsLayoutItemPage.Orientation
        page.setPageSize("A4", sides.Landscape if landscape else sides.Portrait)
        self.layout.pageCollection().addPage(page)
        self.landscape = landscape
        width, height = reversed(A4) if landscape else A4
        self.page, self.y, self.width, self.bottom = self.page + 1, MARGIN, width - 2 * MARGIN, height - MARGIN

    def make_room(self, height: float) -> None:
        if self.y + height > self.bottom:
            self.new_page(self.landscape)

    def place(self, item: Any, x: float, y: float, width: float, height: float) -> None:
        self.breathe()
        if item.scene() is None:
            self.layout.addLayoutItem(item)
        item.attemptResize(QgsLayoutSize(width, height))
        item.attemptMove(QgsLayoutPoint(x, y), page=self.page)

    def label(self, text: str, size: float, bold: bool = False) -> QgsLayoutItemLabel:
        label = QgsLayoutItemLabel(self.layout)
        label.setText(literal(text))
        label.setMargin(0)
        label.setHAlign(Qt.AlignmentFlag.AlignLeft)
        set_text_format(label, font(size, bold))
        return label

    def paragraph(self, text: str, size: float = 9, bold: bool = False, fill: str = "") -> None:
        # Measured on a slightly narrower line, so that the text always fits.
        ruler, padding = Ruler(size, bold), 1.5 if fill else 0.0
        height = len(ruler.wrap(text, self.width - 2 * padding - 2)) * ruler.line + 2 * padding + 0.4
        self.make_room(height)
        label = self.label(text, size, bold)
        label.setMargin(padding)
        if fill:
            label.setBackgroundEnabled(True)
            label.setBackgroundColor(QColor(fill))
        self.place(label, MARGIN, self.y, self.width, height)
        self.y += height + 1.2

    def heading(self, text: str, room: float = 25) -> None:
        self.y += 3 * (self.y > MARGIN)
        self.make_room(room)
        self.paragraph(text, 12, bold=True)

    def section(self, heading: str, paragraphs: Iterable[str]) -> None:
        self.heading(heading)
        for text in list(paragraphs) or [tr("None.")]:
            self.paragraph(text)

    def line(self, points: Sequence[tuple[float, float]], colour: str, width: float, style: str = "solid") -> None:
        top = self.layout.pageCollection().page(self.page).pos().y()
        item = QgsLayoutItemPolyline(QPolygonF([QPointF(x, top + y) for x, y in points]), self.layout)
        item.setSymbol(
            QgsLineSymbol.createSimple({"line_color": colour, "line_width": str(width), "line_style": style})
        )
        self.layout.addLayoutItem(item)

    def charts(self, charts: Sequence[Chart], width: float) -> None:
        """Add charts of this width side by side, as pictures that the layout holds, so that it needs no file."""
        height = 1.25 * max(chart.lines_high for chart in charts) * Ruler(CHART_TEXT).line
        self.y += 3
        self.make_room(height)
        for at, chart in enumerate(charts):
            picture = QgsLayoutItemPicture(self.layout)
            picture.setPicturePath(f"base64:{b64encode(_svg(chart, width, height)).decode()}", SVG)
            self.place(picture, MARGIN + self.width / 2 + (at - len(charts) / 2) * width, self.y, width, height)
        self.y += height + 2

    def footer(self, text: str) -> None:
        """Write this text and the page's number on every page. Call it last."""
        pages = self.layout.pageCollection().pages()
        for self.page, page in enumerate(pages):
            width, top = page.rect().width() - 2 * MARGIN, page.rect().height() - MARGIN + 3
            page_number = self.label(
                tr("Page {page} of {pages}", page=number(self.page + 1), pages=number(len(pages))), 7
            )
            page_number.setHAlign(Qt.AlignmentFlag.AlignRight)
            self.place(self.label(text, 7), MARGIN, top, width - 35, 7)
            self.place(page_number, MARGIN + width - 35, top, 35, 4)


def _svg(chart: Chart, width: float, height: float) -> bytes:
    """Draw at ten units to the point, as `Ruler` measures."""
    whole = QRectF(0, 0, width, height)
    whole.setSize(whole.size() * 10 / MM_PER_POINT)
    stream, image, text = QBuffer(), QSvgGenerator(), font(CHART_TEXT)
    text.setPixelSize(10 * CHART_TEXT)
    image.setOutputDevice(stream)
    image.setSize(whole.size().toSize())
    image.setViewBox(whole)
    painter = QPainter(image)
    painter.setFont(text)
    chart.paint(painter, whole, QColor("black"))
    painter.end()
    return bytes(stream.data())
