"""Tables of plain text that run over as many pages as they need. Sizes are in millimetres."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

from qgis.core import (
    QgsLayoutFrame,
    QgsLayoutItemManualTable,
    QgsLayoutTable,
    QgsLayoutTableColumn,
    QgsTableCell,
)
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtGui import QColor

from .page import MARGIN, Ruler, Sheet, text_format

SIZE, PADDING, GRID = 7.0, 0.8, 0.1
SLACK = 0.3
"""Between our measure of a text and that of QGIS."""
SPARE = 4.0
"""The most that a column is widened to fill the page."""


@dataclass(frozen=True)
class TextColumn:
    heading: str
    cells: Sequence[str]
    is_figure: bool = False
    """Figures are aligned on the right, and never wrapped."""


def add_table(sheet: Sheet, columns: Sequence[TextColumn]) -> None:
    """Add a table, without the columns that have nothing in them.

    Each page gets a table of its own. QGIS would flow one over the pages, but measures all of it for each of them.
    """
    columns, ruler = [column for column in columns if any(column.cells)], Ruler(SIZE)
    widths = _widths(columns, sheet.width - len(columns) * (2 * PADDING + GRID) - GRID)
    waiting: list[tuple[list[str], float]] = []
    head = used = ruler.line + 2 * PADDING + 2 * GRID + 1
    for row in zip(*(column.cells for column in columns)):
        lines = [ruler.wrap(cell, width - SLACK / 2) for cell, width in zip(row, widths)]
        height = max(map(len, lines)) * ruler.line
        if sheet.y + used + height + 2 * PADDING + GRID > sheet.bottom:
            _add_part(sheet, columns, widths, waiting, used)
            sheet.new_page(sheet.landscape)
            waiting, used = [], head
        waiting.append((["\n".join(cell) for cell in lines], height))
        used += height + 2 * PADDING + GRID
    _add_part(sheet, columns, widths, waiting, used)


def _widths(columns: Sequence[TextColumn], room: float) -> list[float]:
    """Give narrow columns what they need, and share the rest among the others."""
    plain, bold = Ruler(SIZE), Ruler(SIZE, bold=True)
    widths = [max(bold.width(column.heading), *map(plain.width, set(column.cells))) + SLACK for column in columns]
    texts = sorted((at for at, column in enumerate(columns) if not column.is_figure), key=widths.__getitem__)
    room -= sum(width for width, column in zip(widths, columns) if column.is_figure)
    for served, at in enumerate(texts):
        widths[at] = min(widths[at], room / (len(texts) - served))
        room -= widths[at]
    return [width + min(room / len(widths), SPARE) for width in widths]


def _add_part(
    sheet: Sheet, columns: Sequence[TextColumn], widths: list[float], rows: list[tuple[list[str], float]], height: float
) -> None:
    if not rows:
        return
    table, sides = QgsLayoutItemManualTable.create(sheet.layout), Qt.AlignmentFlag
    aligned = [sides.AlignRight if column.is_figure else sides.AlignLeft for column in columns]
    sheet.layout.addMultiFrame(table)
    # Each setting measures the whole table again, so the contents come last.
    table.setHeaderTextFormat(text_format(SIZE, bold=True))
    table.setContentTextFormat(text_format(SIZE))
    table.setCellMargin(PADDING)
    table.setGridStrokeWidth(GRID)
    table.setGridColor(QColor("#999999"))
    table.setIncludeTableHeader(True)
    table.setHeaderHAlignment(QgsLayoutTable.HeaderHAlignment.HeaderCenter)
    table.setHeaders([QgsLayoutTableColumn(column.heading) for column in columns])
    table.setColumnWidths(widths)
    table.setRowHeights([row_height for _, row_height in rows])
    frame = QgsLayoutFrame(sheet.layout, table)
    table.addFrame(frame)
    sheet.place(frame, MARGIN, sheet.y, sheet.width, height)
    table.setTableContents([[_cell(text, side) for text, side in zip(cells, aligned)] for cells, _ in rows])
    sheet.y += height + 1


def _cell(text: str, side: Qt.AlignmentFlag) -> QgsTableCell:
    cell = QgsTableCell(text)
    cell.setHorizontalAlignment(side)
    return cell
