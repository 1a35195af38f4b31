"""The report: an editable print layout with the map, the figures, the warnings and the station table."""

from __future__ import annotations

from pathlib import Path

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsFeatureRequest,
    QgsLayoutExporter,
    QgsLayoutFrame,
    QgsLayoutItemAttributeTable,
    QgsLayoutItemLegend,
    QgsLayoutItemMap,
    QgsLayoutItemPicture,
    QgsLayoutItemScaleBar,
    QgsLayoutMultiFrame,
    QgsLayoutTable,
    QgsLayoutTableColumn,
    QgsLegendRenderer,
    QgsLegendStyle,
    QgsPrintLayout,
    QgsVectorLayer,
)

from ...solver.outputs.replacing import replacing, require_target
from ...solver.outputs.sentences import describe
from ...solver.translation import amount, number, tr
from ..choices import search_choices
from ..compat import KILOMETRES, TEXT_AS_TEXT, detach_legend, set_text_format
from ..curve import coverage_chart
from ..layers.plan_layers import TOP_DOWN, PlanLayers
from ..resources import FOLDER
from .sheet import BOTTOM, MARGIN, WIDTH, Sheet, font, text_format

LEGEND_HEIGHT = 30.0
PROBLEMS_SHOWN = 10


def export_report(plan: PlanLayers, path: Path) -> QgsPrintLayout:
    """Write the PDF. The layout stays in the project, where it can be edited and exported again."""
    require_target(path, [])
    layout = build_layout(plan)
    with replacing(path) as draft:
        settings, exporter = QgsLayoutExporter.PdfExportSettings(), QgsLayoutExporter(layout)
        settings.appendGeoreference = settings.exportMetadata = False
        settings.textRenderFormat = TEXT_AS_TEXT
        if exporter.exportToPdf(str(draft), settings) != QgsLayoutExporter.ExportResult.Success:
            raise OSError(tr("the PDF export failed"))
    plan.project.layoutManager().addLayout(layout)
    return layout


def build_layout(plan: PlanLayers) -> QgsPrintLayout:
    layout, summary, options = QgsPrintLayout(plan.project), plan.summary(), plan.record.options
    manager = plan.project.layoutManager()
    names = (plan.title if count == 1 else f"{plan.title} ({count})" for count in range(1, len(manager.layouts()) + 2))
    layout.setName(next(name for name in names if manager.layoutByName(name) is None))
    sheet, statement = Sheet(layout), describe(summary)
    sheet.paragraph(tr("Traffic counter plan"), 18, bold=True)
    sheet.paragraph(statement.headline, 11, bold=True, fill="#dcecf7")
    for alert in statement.alerts:
        sheet.paragraph(alert, 11, bold=True, fill="#fdf0cf")
    sheet.paragraph("\n".join(statement.facts))
    _add_map(sheet, plan)

    sheet.new_page()
    sheet.heading(tr("Warnings"))
    for warning in statement.warnings or [tr("None.")]:
        sheet.paragraph(warning)
    problems = plan.find("problems")
    if problems is not None and problems.featureCount():
        sheet.heading(tr("First problems, of {count}", count=number(problems.featureCount())))
        for feature in problems.getFeatures(QgsFeatureRequest().setLimit(PROBLEMS_SHOWN)):
            sheet.paragraph(f"{feature['rank']}. {feature['message']}", 8)
    if len(summary["curve"]) > 1 and not summary.get("edited"):
        sheet.chart(coverage_chart(summary["curve"]))
    sheet.heading(tr("Method"))
    sheet.paragraph(
        tr(
            "{method}, seed {seed}, snap distance {snap} m, maximum distance {reach} m. Roads are taken as "
            "two-way. Every figure and proof holds for the network as built from the layers, so a road or a "
            "junction missing from them is missing from the plan.",
            method=search_choices()[0].values[options.method],
            seed=options.seed,
            snap=amount(options.snap),
            reach=amount(options.max_distance),
        )
    )
    _add_table(sheet, plan.layer("stations"))
    return layout


def _add_map(sheet: Sheet, plan: PlanLayers) -> None:
    layers = [layer for layer in map(plan.find, TOP_DOWN) if layer is not None]
    roads = plan.layer("segments")
    # A projection centred on the region keeps north up and the scale bar true, whatever the layers' CRS.
    degrees = QgsCoordinateTransform(roads.crs(), QgsCoordinateReferenceSystem("EPSG:4326"), plan.project)
    centre = degrees.transform(roads.extent().center())
    local = QgsCoordinateReferenceSystem.fromProj(
        f"+proj=aeqd +lat_0={centre.y():.4f} +lon_0={centre.x():.4f} +datum=WGS84 +units=m"
    )
    extent = QgsCoordinateTransform(roads.crs(), local, plan.project).transformBoundingBox(roads.extent())
    extent.grow(0.04 * max(extent.width(), extent.height()))

    sheet.make_room(100 + LEGEND_HEIGHT)
    top, height = sheet.y + 1, BOTTOM - LEGEND_HEIGHT - sheet.y - 3
    view = QgsLayoutItemMap(sheet.layout)
    sheet.place(view, MARGIN, top, WIDTH, height)
    view.setCrs(local)
    view.setLayers(layers)
    view.setKeepLayerSet(True)
    view.zoomToExtent(extent)
    view.setFrameEnabled(True)

    arrow = QgsLayoutItemPicture(sheet.layout)
    arrow.setPicturePath(str(FOLDER / "icons" / "north.svg"))
    arrow.setLinkedMap(view)
    sheet.place(arrow, MARGIN + WIDTH - 12, top + 3, 9, 15)

    bar = QgsLayoutItemScaleBar(sheet.layout)
    bar.setStyle("Single Box")
    bar.setLinkedMap(view)
    bar.applyDefaultSize(KILOMETRES)
    bar.setNumberOfSegmentsLeft(0)
    bar.setUnitLabel("km")
    bar.setHeight(1.5)
    bar.setTextFormat(text_format(8))
    bar.setLabelBarSpace(1)
    sheet.place(bar, MARGIN + 3, top + height - 11, 40, 9)
    _add_legend(sheet, view, layers, top + height + 2)


def _add_legend(sheet: Sheet, view: QgsLayoutItemMap, layers: list[QgsVectorLayer], top: float) -> None:
    legend = QgsLayoutItemLegend(sheet.layout)
    legend.setLinkedMap(view)
    detach_legend(legend)
    root = legend.model().rootGroup()
    root.removeAllChildren()
    for layer in layers:
        QgsLegendRenderer.setNodeLegendStyle(root.addLayer(layer), QgsLegendStyle.Style.Hidden)
    legend.setLegendFilterByMapEnabled(True)
    legend.setColumnCount(3)
    legend.setSplitLayer(True)
    legend.setColumnSpace(6)
    legend.setSymbolHeight(3)
    set_text_format(legend.rstyle(QgsLegendStyle.Style.SymbolLabel), font(8))
    sheet.place(legend, MARGIN, top, WIDTH, LEGEND_HEIGHT)


def _add_table(sheet: Sheet, stations: QgsVectorLayer) -> None:
    sheet.new_page()
    sheet.heading(tr("Stations"))
    table = QgsLayoutItemAttributeTable.create(sheet.layout)
    sheet.layout.addMultiFrame(table)
    table.setVectorLayer(stations)
    columns = []
    for attribute, heading, width in (
        ("station", tr("No."), 7),
        ("road_name", tr("Road"), 20),
        ("near_town", tr("Near"), 32),
        ("town_a", tr("Between"), 32),
        ("town_b", tr("And"), 32),
        ("format_number(lat, 5)", tr("Latitude"), 14),
        ("format_number(lon, 5)", tr("Longitude"), 15),
        ("rollout", tr("Order"), 11),
    ):
        column = QgsLayoutTableColumn(heading)
        column.setAttribute(attribute)
        column.setWidth(width)
        columns.append(column)
    table.setColumns(columns)
    # Measuring rows that were read for the old columns corrupts memory in QGIS 3.22.
    table.refreshAttributes()
    table.setHeaderTextFormat(text_format(6.5, bold=True))
    table.setContentTextFormat(text_format(6.5))
    table.setWrapBehavior(QgsLayoutTable.WrapBehavior.WrapText)
    table.setHeaderMode(QgsLayoutTable.HeaderMode.AllFrames)
    table.setGridStrokeWidth(0.1)
    frame = QgsLayoutFrame(sheet.layout, table)
    table.addFrame(frame)
    sheet.place(frame, MARGIN, sheet.y, WIDTH, BOTTOM - sheet.y)
    table.setMaximumNumberOfFeatures(max(stations.featureCount(), 1))
    table.setResizeMode(QgsLayoutMultiFrame.ResizeMode.RepeatUntilFinished)
