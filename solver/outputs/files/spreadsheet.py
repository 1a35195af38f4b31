"""A table for people, as a Brazilian Excel expects it: UTF-8 with a BOM, semicolons and decimal commas."""

from __future__ import annotations

import csv
from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import Any

from ..wording.field_titles import field_titles
from .escaping import csv_text


def write_spreadsheet(path: Path, columns: Sequence[str], rows: Iterable[Iterable[Any]]) -> None:
    """Write the rows under a header. In English it has the layer's field names, which scripts rely on."""
    titles = field_titles()
    with path.open("w", encoding="utf-8-sig", newline="") as file:
        writer = csv.writer(file, delimiter=";")
        writer.writerow(columns if titles["station"] == "Station" else [titles.get(name, name) for name in columns])
        writer.writerows(map(_cell, row) for row in rows)


def _cell(value: Any) -> Any:
    if isinstance(value, float):
        return f"{value:.7f}".rstrip("0").rstrip(".").replace(".", ",")
    return csv_text(value)
