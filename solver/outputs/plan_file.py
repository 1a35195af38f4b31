"""What makes a GeoPackage a saved plan: its styles, and a record of the options and the result."""

from __future__ import annotations

import json
import sqlite3
from collections.abc import Iterable
from contextlib import closing
from dataclasses import asdict, dataclass
from pathlib import Path
from typing import Any

from ..errors import InputError
from ..options import Options
from ..translation import tr
from .result import Summary
from .sentences import describe
from .styles import style_of

FORMAT_VERSION = 1


@dataclass(frozen=True)
class Record:
    summary: Summary
    options: Options
    layers: list[str]
    inputs: dict[str, Any]
    """The panel's choice of input layers and files, by name."""


def write_record(path: Path, record: Record, styles: dict[str, str] | None = None) -> None:
    """Add the record and the styles to a GeoPackage that has the layers."""
    values = {
        "format_version": FORMAT_VERSION,
        "options": asdict(record.options),
        "result": record.summary,
        "layers": record.layers,
        "inputs": record.inputs,
    }
    with closing(sqlite3.connect(str(path))) as database, database:
        database.execute("CREATE TABLE plan_record (id INTEGER PRIMARY KEY AUTOINCREMENT, key TEXT, value TEXT)")
        database.executemany(
            "INSERT INTO plan_record (key, value) VALUES (?, ?)",
            [(k, json.dumps(v)) for k, v in values.items()],
        )
        _write_styles(database, record.layers, styles or {})
        database.executemany(
            "INSERT INTO gpkg_contents (table_name, data_type, identifier) VALUES (?, 'attributes', ?)",
            [(name, name) for name in ("plan_record", "layer_styles")],
        )


def _write_styles(database: sqlite3.Connection, layers: Iterable[str], styles: dict[str, str]) -> None:
    """QGIS looks for a layer's default style in this table, with or without the plugin."""
    database.execute(
        "CREATE TABLE layer_styles (id INTEGER PRIMARY KEY AUTOINCREMENT, f_table_catalog TEXT, f_table_schema TEXT,"
        " f_table_name TEXT, f_geometry_column TEXT, styleName TEXT, styleQML TEXT, styleSLD TEXT,"
        " useAsDefault BOOLEAN, description TEXT, owner TEXT, ui TEXT, update_time DATETIME)"
    )
    database.executemany(
        "INSERT INTO layer_styles SELECT NULL, '', '', table_name, column_name, table_name, ?, '', 1, '', '', '',"
        " strftime('%Y-%m-%dT%H:%M:%fZ', 'now') FROM gpkg_geometry_columns WHERE table_name = ?",
        [(styles.get(layer) or style_of(layer), layer) for layer in layers],
    )


def read_record(path: Path) -> Record:
    if not path.is_file():
        raise InputError(tr("There is no file {path}.", path=path))
    try:
        with closing(sqlite3.connect(str(path))) as database:
            database.execute("PRAGMA query_only = ON")
            stored = dict(database.execute("SELECT key, value FROM plan_record"))
        if json.loads(stored["format_version"]) <= FORMAT_VERSION:
            values = {key: json.loads(value) for key, value in stored.items()}
            describe(values["result"])
            return Record(
                values["result"], Options(**values["options"]), list(values["layers"]), dict(values["inputs"])
            )
    except (sqlite3.Error, KeyError, TypeError, ValueError) as error:
        raise InputError(
            tr("{name} is not a plan saved by Traffic Counters, or it is damaged.", name=path.name)
        ) from error
    raise InputError(tr("{name} was saved by a newer Traffic Counters. Update the plugin to open it.", name=path.name))
