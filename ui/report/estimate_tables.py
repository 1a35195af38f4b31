"""The tables of an estimate's report: errors, totals, the matrix's figures, and the counts."""

from __future__ import annotations

from qgis.core import QgsVectorLayer

from ...solver.outputs.wording.counts import basis_words
from ...solver.outputs.wording.stored import reworded
from ...solver.translation import number, tr, whole_percent
from ..estimate.wording import Row, counted, rounded, span, status_words
from ..layers.features import row_of, unfiltered_source
from .listings import figure_column
from .paper.tables import TextColumn

PAIRS_LISTED = 10


def error_columns(bands: list[Row]) -> list[TextColumn]:
    return [
        *_volume_bands(bands),
        _shares(tr("Median error"), bands, "error_median"),
        _shares("%RMSE", bands, "rmse_share"),
    ]


def class_columns(classes: list[Row]) -> list[TextColumn]:
    """List the classes, the busiest first, and then their total."""
    rows = sorted(classes, key=lambda row: -row["vehicle_km"])
    total = {key: sum(row[key] for row in rows) for key in ("km", "counts", "vehicle_km")}
    if len(rows) > 1:
        rows.append({"class": tr("Total"), **total})
    rows = [{**row, "share": row["vehicle_km"] / total["vehicle_km"] if total["vehicle_km"] else None} for row in rows]
    return [
        TextColumn(tr("Road class"), [row["class"] or tr("No class") for row in rows]),
        figure_column("km", [row["km"] for row in rows]),
        figure_column(tr("Counts"), [row["counts"] for row in rows]),
        _volumes(tr("Vehicle-km a day"), rows, "vehicle_km"),
        _shares(tr("Share"), rows, "share"),
    ]


def matrix_error_columns(bands: list[Row]) -> list[TextColumn]:
    return [
        *_volume_bands(bands),
        _shares(tr("Left out of the fit"), bands, "rmse_share_unseen"),
        _shares(tr("In the fit"), bands, "rmse_share"),
        _shares(tr("Scaled prior"), bands, "rmse_share_prior"),
    ]


def trip_length_columns(bands: list[Row]) -> list[TextColumn]:
    return [
        TextColumn(tr("Minutes"), [_band(band) for band in bands]),
        _shares(tr("O-D matrix"), bands, "share"),
        _shares(tr("Prior"), bands, "prior_share"),
    ]


def pair_columns(desire_lines: QgsVectorLayer) -> list[TextColumn]:
    source = unfiltered_source(desire_lines)
    pairs = sorted(map(row_of, source.getFeatures()), key=lambda pair: -(pair["trips"] or 0))[:PAIRS_LISTED]
    return [
        TextColumn(tr("Municipality A"), [pair["origin"] or "" for pair in pairs]),
        TextColumn(tr("Municipality B"), [pair["destination"] or "" for pair in pairs]),
        _volumes(tr("Trips"), pairs, "trips"),
        _volumes(tr("Prior"), pairs, "prior"),
        _shares(tr("Seen"), pairs, "seen"),
    ]


def count_columns(counts: list[Row]) -> list[TextColumn]:
    counts = [reworded(count) for count in counts]
    return [
        TextColumn(tr("Site"), [str(count["site"]) for count in counts]),
        TextColumn(tr("Road"), [count["road"] or "" for count in counts]),
        TextColumn(tr("Counted"), [counted(count) for count in counts], True),
        TextColumn(tr("Directions"), [str(count["directions"] or "") for count in counts], True),
        TextColumn(tr("Basis"), [basis_words(count["basis"]) for count in counts]),
        figure_column(tr("Days"), [count["days"] for count in counts]),
        TextColumn(tr("Year"), [str(count["year"] or "") for count in counts], True),
        _volumes(tr("Predicted"), counts, "predicted"),
        TextColumn(tr("Range"), [span(count["pred_low"], count["pred_high"]) for count in counts], True),
        _volumes(tr("Assigned"), counts, "assigned"),
        TextColumn(tr("Status"), [status_words(count["status"]) for count in counts]),
        TextColumn(tr("Note"), [count["note"] or "" for count in counts]),
    ]


def _band(band: Row) -> str:
    if band["high"] is None:
        return tr("{low} or more", low=number(band["low"]))
    return tr("{low} to {high}", low=number(band["low"]), high=number(band["high"]))


def _volume_bands(bands: list[Row]) -> list[TextColumn]:
    return [
        TextColumn(tr("Vehicles a day"), [_band(band) for band in bands]),
        figure_column(tr("Counts"), [band["counts"] for band in bands]),
    ]


def _volumes(heading: str, rows: list[Row], key: str) -> TextColumn:
    return TextColumn(heading, ["" if row.get(key) is None else rounded(row[key]) for row in rows], True)


def _shares(heading: str, rows: list[Row], key: str) -> TextColumn:
    return TextColumn(heading, ["" if row.get(key) is None else whole_percent(row[key]) for row in rows], True)
