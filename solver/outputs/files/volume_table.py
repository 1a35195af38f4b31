"""The volumes of an estimate as agencies publish them: a table by road and km."""

from __future__ import annotations

import re
from collections.abc import Sequence
from pathlib import Path
from typing import Any

from .spreadsheet import write_spreadsheet

COLUMNS = (
    *("road", "state", "km_from", "km_to", "length_km", "volume", "vol_low", "vol_high"),
    *("basis", "directions", "class", "seg_id"),
)
SHAPEFILE_OMITS = ("sites",)
"""A list in JSON, which a shapefile would cut short."""
_DECIMALS = {"km_from": 3, "km_to": 3, "length_km": 3, "volume": 0, "vol_low": 0, "vol_high": 0}


def write_volume_table(path: Path, pieces: Sequence[dict[str, Any]]) -> None:
    """Write a row for each piece of road, in the order of road, state and km. Roads with no name come last."""
    rows = sorted(map(_row, pieces), key=_position)
    write_spreadsheet(path, COLUMNS, (row.values() for row in rows))


def _row(piece: dict[str, Any]) -> dict[str, Any]:
    row: dict[str, Any] = {name: piece.get(name) for name in COLUMNS}
    row.update({name: round(row[name], digits) for name, digits in _DECIMALS.items() if row[name] is not None})
    if None not in (row["km_from"], row["km_to"]):
        # A line may be drawn against its km.
        row["km_from"], row["km_to"] = sorted((row["km_from"], row["km_to"]))
    return row


def _position(row: dict[str, Any]) -> tuple[Any, ...]:
    # BR-20 comes before BR-101.
    road = re.sub(r"\d+", lambda digits: digits[0].zfill(12), (row["road"] or "").casefold())
    return not road, road, row["state"] or "", row["km_from"] is None, row["km_from"] or 0
