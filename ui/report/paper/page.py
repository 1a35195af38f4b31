"""Place text, lines and the coverage curve down the pages of a print layout. Sizes are in millimetres."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from typing import Any, Callable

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
from qgis.PyQt.QtCore import QPointF, Qt
from qgis.PyQt.QtGui import QColor, QFont, QFontMetricsF, QPolygonF

from ....solver.translation import number, tr
from ...compat import set_text_format
from ...curve import MARK, Chart

MARGIN = 15.0
A4 = 210.0, 297.0
MM_PER_POINT = 25.4 / 72


def literal(text: str) -> str:
    """A label evaluates what stands between [% and %] and fills in $CURRENT_DATE, so both are written in pieces."""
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
        """A word that is wider than a line, such as a file's name, is broken too."""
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
        page, turn = QgsLayoutItemPage(self.layout), QgsLayoutItemPage.Orientation
        page.setPageSize("A4", turn.Landscape if landscape else turn.Portrait)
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

    def chart(self, chart: Chart, height: float = 48) -> None:
        self.heading(chart.title, height + 30)
        left, top, width = MARGIN + 12, self.y + 2, self.width - 18
        ticks = [(text, MARGIN, top + y * height - 2) for y, text in chart.y_ticks]
        ticks += [(text, left + x * width - 6, top + height + 1) for x, text in chart.x_ticks]
        for text, x, y in ticks:
            label = self.label(text, 8)
            label.setHAlign(Qt.AlignmentFlag.AlignHCenter)
            self.place(label, x, y, 12, 4.5)
        for y, style in [*((y, "solid") for y, _ in chart.y_ticks), (1 - MARK, "dot")]:
            self.line([(left, top + y * height), (left + width, top + y * height)], "#bbbbbb", 0.15, style)
        self.y = top + height + 6
        # Dashes tell the two apart on a black and white print.
        for series, style in zip(chart.series, ("solid", "dash")):
            self.line([(left + x * width, top + y * height) for x, y in series.steps()], series.colours[0], 0.5, style)
            self.line([(left, self.y + 2), (left + 8, self.y + 2)], series.colours[0], 0.5, style)
            self.place(self.label(series.reading(), 9), left + 10, self.y, width - 10, 4.5)
            self.y += 5

    def footer(self, text: str) -> None:
        """On every page, with its number. Nothing can be placed after it."""
        pages = self.layout.pageCollection().pages()
        for self.page, page in enumerate(pages):
            width, top = page.rect().width() - 2 * MARGIN, page.rect().height() - MARGIN + 3
            count = self.label(tr("Page {page} of {count}", page=number(self.page + 1), count=number(len(pages))), 7)
            count.setHAlign(Qt.AlignmentFlag.AlignRight)
            self.place(self.label(text, 7), MARGIN, top, width - 35, 7)
            self.place(count, MARGIN + width - 35, top, 35, 4)
