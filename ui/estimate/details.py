"""What a click tells of a road, a count or a municipality of an estimate."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, NamedTuple

from qgis.core import QgsFeature, QgsGeometry, QgsPointXY

from ...solver.outputs.wording.counts import basis_words
from ...solver.outputs.wording.stored import reworded
from ...solver.translation import number, tr, whole_percent
from ..charts.days import Days
from ..layers.features import row_of
from ..libraries import require_libraries
from .counts import counts_behind
from .wording import MEASURED, Row, counted, rounded, site_name, span, stretch_name

if TYPE_CHECKING:
    from ...solver.outputs.estimate.matrix_views import PairsView
    from ..layers.plan_layers import PlanLayers


class Entry(NamedTuple):
    """A row of the table, and its line on the map."""

    cells: tuple[str, ...]
    line: QgsGeometry
    size: float
    """Sets the width of the line."""
    count_id: int | None = None
    """The feature of `counts` that a double click opens."""


@dataclass
class Details:
    title: str
    headline: str
    sentences: list[str]
    shape: QgsGeometry
    """What was clicked."""
    days: Days | None = None
    table_note: str = ""
    headings: tuple[str, ...] = ()
    """Of the table: two columns of text, then two of figures."""
    entries: list[Entry] = field(default_factory=list)


def road_details(plan: PlanLayers, feature: QgsFeature) -> Details:
    piece, shape = row_of(feature), feature.geometry()
    behind, middle = counts_behind(plan, piece), shape.interpolate(shape.length() / 2)
    is_counted = piece["basis"] == "counted"
    is_measured = is_counted and bool(behind) and behind[0][0]["basis"] in MEASURED
    sentences = [tr("This stretch was counted.") if is_counted else tr("This is an estimate. Nobody counted here.")]
    if (ends := span(piece["vol_low"], piece["vol_high"])) and piece["vol_low"] < piece["vol_high"]:
        sentences.append(tr("Range: {range}. A count here would fall in it 8 times in 10.", range=ends))
    if piece["directions"] == 1:
        sentences.append(tr("This line is one carriageway, so the volume is for one direction only."))
    else:
        sentences.append(tr("Both directions are added."))
    entries = []
    for count, weight in behind:
        row = row_of(count)
        cells = str(row["site"]), row["road"] or "", counted(row), number(weight, 2)
        entries.append(Entry(cells, middle.shortestLine(count.geometry()), weight, count.id()))
    return Details(
        title=stretch_name(piece),
        headline=_volume_words(piece["volume"], is_measured),
        sentences=sentences,
        shape=shape,
        table_note=tr("The counts that weigh most here. Double-click one to open it.")
        if entries
        else tr("No count weighs much here, so the volume follows the pattern of the whole region."),
        headings=(tr("Site"), tr("Road"), tr("Counted"), tr("Weight")),
        entries=entries,
    )


def count_details(plan: PlanLayers, feature: QgsFeature) -> Details:
    count = reworded(row_of(feature))
    details = Details(
        title=f"{site_name(count)}, {count['road']}" if count["road"] else site_name(count),
        headline=_volume_words(count["volume"], count["basis"] in MEASURED),
        sentences=list(_count_sentences(count)),
        shape=feature.geometry(),
        days=Days.of(count["daily"], count["volume"]),
    )
    if plan.record.matrix and count.get("assigned") is not None:
        require_libraries()
        from ...solver.outputs.estimate.matrix_views import pairs_at_count

        view = pairs_at_count(plan.record.matrix, count["site"], count["seg_id"])
        note = tr(
            "Pairs that pass here: {pairs}, with about {trips} vehicles a day. They are modelled, not counted.",
            pairs=number(view.pairs),
            trips=rounded(view.trips),
        )
        _list_pairs(details, view, note)
    elif plan.record.matrix:
        details.sentences.append(
            tr("The matrix does not use this count: it is in a town, doubtful, or on no route between municipalities.")
        )
    return details


def municipality_details(plan: PlanLayers, feature: QgsFeature) -> Details:
    """List the pairs of a municipality. The plan must have a matrix."""
    require_libraries()
    from ...solver.outputs.estimate.matrix_views import pairs_of_municipality

    name, seat = str(feature["name"]), feature.geometry().asPoint()
    view = pairs_of_municipality(plan.record.matrix, (seat.x(), seat.y()))
    if not view.pairs or not _ends_at(_line(view.lines.geometries[0]), seat):
        return Details(name, tr("The matrix has no trips for this municipality."), [], feature.geometry())
    headline = tr("About {trips} trips a day to and from other municipalities", trips=rounded(view.trips))
    details = Details(name, headline, [], feature.geometry())
    note = tr(
        "Pairs with trips: {pairs}. The trips are modelled, not counted. Seen is the share that passes a count.",
        pairs=number(view.pairs),
    )
    _list_pairs(details, view, note)
    return details


def _volume_words(volume: float | None, is_measured: bool) -> str:
    if volume is None:
        return tr("No volume")
    if is_measured or volume < 1:
        return tr("Vehicles a day: {volume}", volume=number(volume) if is_measured else rounded(volume))
    return tr("Vehicles a day: about {volume}", volume=rounded(volume))


def _count_sentences(count: Row) -> Iterator[str]:
    if count["status"] == "doubtful":
        yield tr("This count is doubtful and is not used: the others contradict it. Check its volume and its position.")
    elif count["status"] != "used":
        yield tr("The estimate does not use this count.")
    facts = [f"{tr('Basis')}: {basis_words(count['basis'])}."]
    if count["days"] is not None:
        facts.append(f"{tr('Days counted')}: {number(count['days'], int(count['days'] % 1 > 0))}.")
    if count["year"] is not None:
        facts.append(f"{tr('Year')}: {count['year']}.")
    yield " ".join(facts)
    if count["directions"] == 1:
        yield tr("Only one direction was counted.")
    if count["predicted"] is not None:
        ends = span(count["pred_low"], count["pred_high"])
        yield tr("The other counts predict about {volume} ({range}).", volume=rounded(count["predicted"]), range=ends)
    if count["note"]:
        yield count["note"]


def _line(wkb: bytes | None) -> QgsGeometry:
    line = QgsGeometry()
    if wkb:
        line.fromWkb(wkb)
    return line


def _ends_at(line: QgsGeometry, seat: QgsPointXY) -> bool:
    """Check whose pairs were found. For a municipality that the matrix lacks, they are a neighbour's."""
    return line.isEmpty() or any(seat.distance(end) <= 0.01 * line.length() for end in line.asPolyline())


def _list_pairs(details: Details, view: PairsView, note: str) -> None:
    for pair, wkb in zip(view.lines.rows(), view.lines.geometries):
        clicked_first = sorted((pair["origin"], pair["destination"]), key=lambda name: name != view.name)
        cells = *clicked_first, rounded(pair["trips"]), whole_percent(pair["seen"])
        details.entries.append(Entry(cells, _line(wkb), pair["trips"]))
    if view.pairs > len(details.entries):
        note += " " + tr("The heaviest {number} are shown.", number=number(len(details.entries)))
    details.table_note, details.headings = note, (tr("Between"), tr("and"), tr("A day"), tr("Seen"))
