"""Print a layout to a PDF page by page, with its maps drawn in the background.

QGIS's own exporter does it all in one call, which holds the window for seconds and cannot be cancelled.
"""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from qgis.core import (
    QgsLayoutExporter,
    QgsLayoutItemMap,
    QgsMapRendererCustomPainterJob,
    QgsPrintLayout,
)
from qgis.PyQt.QtCore import QFile, QIODevice, QMarginsF, QRectF, QSizeF, Qt
from qgis.PyQt.QtGui import QColor, QPageLayout, QPageSize, QPainter, QPdfWriter, QPen

from ....solver.translation import number, tr
from ...compat import TEXT_AS_TEXT
from .progress import ExportProgress

DPI = 300
DOTS_PER_MM = DPI / 25.4


def print_layout(layout: QgsPrintLayout, path: Path, progress: ExportProgress, start: float) -> None:
    """Print each page, or each sheet of an atlas. The bar runs on from `start`. Raise OSError or `Cancelled`."""
    context = layout.renderContext()
    context.setDpi(DPI)
    context.setTextRenderFormat(TEXT_AS_TEXT)
    maps = [item for item in layout.items() if isinstance(item, QgsLayoutItemMap)]
    with _pdf(path, layout.name()) as (writer, painter), _sheets(layout) as pages:
        for done in range(pages):
            stage = tr("Writing page {page} of {pages}", page=number(done + 1), pages=number(pages))
            progress.advance(stage, start + (1 - start) * done / pages)
            page = done
            if layout.atlas().enabled():
                layout.atlas().seekTo(done)
                page = 0
            _begin_page(writer, painter, layout.pageCollection().page(page).rect())
            for view in maps:
                view.setExcludeFromExports(True)
            QgsLayoutExporter(layout).renderPage(painter, page)
            for view in maps:
                view.setExcludeFromExports(False)
                if view.page() == page:
                    _draw_map(view, painter, progress)


@contextmanager
def _pdf(path: Path, title: str) -> Iterator[tuple[QPdfWriter, QPainter]]:
    """Open the file here, and check it at the end, since the writer reports no failure such as a full disk."""
    file, painter = QFile(str(path)), QPainter()
    if not file.open(QIODevice.OpenModeFlag.WriteOnly):
        raise OSError(file.errorString())
    writer = QPdfWriter(file)
    writer.setResolution(DPI)
    writer.setTitle(title)
    writer.setCreator("Traffic Counters")
    try:
        yield writer, painter
    finally:
        if painter.isActive():
            painter.end()
        written = file.error() == QFile.FileError.NoError and file.flush()
        reason = file.errorString()
        file.close()
    if not written:
        raise OSError(reason)


@contextmanager
def _sheets(layout: QgsPrintLayout) -> Iterator[int]:
    """Yield the number of pages in the file."""
    atlas = layout.atlas()
    if not atlas.enabled():
        yield layout.pageCollection().pageCount()
        return
    atlas.beginRender()
    try:
        yield atlas.count()
    finally:
        atlas.endRender()


def _begin_page(writer: QPdfWriter, painter: QPainter, page: QRectF) -> None:
    upright = QPageLayout.Orientation.Portrait if page.height() > page.width() else QPageLayout.Orientation.Landscape
    writer.setPageLayout(QPageLayout(QPageSize(QPageSize.PageSizeId.A4), upright, QMarginsF()))
    if not (writer.newPage() if painter.isActive() else painter.begin(writer)):
        raise OSError(tr("the PDF export failed"))


def _draw_map(view: QgsLayoutItemMap, painter: QPainter, progress: ExportProgress) -> None:
    """Draw a map over its page, so nothing in our layouts may lie over a map."""
    corner, size = view.pagePos() * DOTS_PER_MM, QSizeF(view.rect().size()) * DOTS_PER_MM
    frame = QRectF(0, 0, size.width(), size.height())
    painter.save()
    painter.translate(corner)
    painter.save()
    painter.setClipRect(frame)
    job = QgsMapRendererCustomPainterJob(view.mapSettings(view.extent(), size, DPI, True), painter)
    job.start()
    try:
        progress.wait_while(job.isActive)
    finally:
        # This waits for the thread, which must have let go of the painter.
        job.cancel()
        painter.restore()
        painter.setPen(QPen(QColor("black"), 0.2 * DOTS_PER_MM))
        painter.setBrush(Qt.BrushStyle.NoBrush)
        painter.drawRect(frame)
        painter.restore()
