"""What makes a GeoPackage a saved plan: its styles, and a record of the options and the result."""

from __future__ import annotations

import json
import sqlite3
from collections.abc import Iterable
from configparser import ConfigParser
from contextlib import closing
from dataclasses import asdict, dataclass, field
from datetime import datetime
from importlib import metadata
from pathlib import Path, PureWindowsPath
from typing import Any

from ...errors import InputError
from ...options import Options
from ...translation import tr
from ..guard.geopackage import RECORD_TABLES
from ..guard.read_back import quoted, select
from ..result import Result, Summary
from ..wording.describe import describe
from .styles import BANDED, style_of

FORMAT_VERSION = 3
FIRST_RELEASE = "0.1.0"
IMPLIED_OPTIONS = {1: {"towns": "point", "gaps": "open", "gravity": "simple"}, 2: {"gravity": "simple"}}
"""By format: what its release always did, and so never stored."""
ROLES = ("roads", "municipalities", "counters", "pairs", "previous", "records", "candidates")
FILE_ROLES = ("pairs", "records")
"""The inputs that the panel notes by their path. It notes the others by their layer's name."""
COUNTER_LAYERS = {"locate": ("stations", "existing"), "audit": ("existing",), "estimate": ("counts",)}
"""By job: the layers that a saved result gives as counters. The stations of an audit only repeat its counters."""


def product_version() -> str:
    """Read the version from the plugin's metadata.txt, or from the metadata of the installed library."""
    plugin = ConfigParser(interpolation=None)
    if plugin.read(Path(__file__).resolve().parents[3] / "metadata.txt", encoding="utf-8"):
        return plugin["general"]["version"]
    return metadata.version("traffic-counters")


def _now() -> str:
    return datetime.now().astimezone().isoformat(timespec="seconds")


@dataclass(frozen=True)
class Record:
    """All of a plan or an estimate that is not a layer. The corrections that it used are among its layers."""

    summary: Summary
    options: Options
    layers: list[str]
    inputs: dict[str, Any]
    """The input layers and files, by name: see `sources`. The panel adds what it needs to choose them again."""
    name: str = ""
    """What the planner calls it. If empty, the name of its file is used."""
    created: str = field(default_factory=_now)
    """When it was planned, in ISO 8601 with the local offset. Format 1 does not tell, and gives an empty text."""
    version: str = field(default_factory=product_version)
    """The version of Traffic Counters that planned it."""
    route_model: str = field(default="", repr=False)
    """The routes, from which the pairs at each station are computed. Empty where demand is unknown."""
    matrix: str = field(default="", repr=False)
    """The O-D matrix of an estimate. Empty if it has none."""
    fields: dict[str, list[str]] = field(default_factory=dict, repr=False)
    """The fields that each layer was made with. Any other is the user's. Formats 1 and 2 do not tell."""

    @property
    def sources(self) -> dict[str, list[str]]:
        """Give the names of the inputs that are known, by role."""
        named = {role: self.inputs.get(role) for role in ROLES}
        # PureWindowsPath takes either kind of slash.
        named.update({role: PureWindowsPath(path).name for role in FILE_ROLES if (path := named[role])})
        sources = {role: [names] if isinstance(names, str) else list(names) for role, names in named.items() if names}
        if self.inputs.get("installed"):
            sources.setdefault("counters", []).append(tr("Installed stations"))
        return sources

    def to_json(self) -> dict[str, Any]:
        return {
            "format_version": FORMAT_VERSION,
            "options": asdict(self.options),
            "result": self.summary,
            "layers": self.layers,
            "inputs": self.inputs,
            "name": self.name,
            "created": self.created,
            "version": self.version,
            "route_model": self.route_model,
            "matrix": self.matrix,
            "fields": self.fields,
        }

    @staticmethod
    def from_json(values: dict[str, Any]) -> Record | None:
        """Read a record, or give None for a newer format. Raises KeyError, TypeError or ValueError if damaged."""
        if values["format_version"] > FORMAT_VERSION:
            return None
        if values["format_version"] == 1:
            values = {**values, "name": "", "created": "", "version": FIRST_RELEASE}
            values["result"] = {**values["result"], "towns": "point"}
        # A summary that cannot be put in words is damaged.
        describe(values["result"])
        return Record(
            summary=values["result"],
            options=Options(**{**values["options"], **IMPLIED_OPTIONS.get(values["format_version"], {})}),
            layers=list(values["layers"]),
            inputs=dict(values["inputs"]),
            name=str(values["name"]),
            created=str(values["created"]),
            version=str(values["version"]),
            route_model=str(values.get("route_model", "")),
            matrix=str(values.get("matrix", "")),
            fields=dict(values.get("fields", {})),
        )


def record_of(result: Result, inputs: dict[str, Any]) -> Record:
    return Record(
        summary=result.summary,
        options=result.options,
        layers=list(result.tables),
        inputs=inputs,
        route_model=result.route_model,
        matrix=result.matrix,
        fields={name: list(table.columns) for name, table in result.tables.items()},
    )


def write_record(path: Path, record: Record, styles: dict[str, str] | None = None) -> None:
    """Add the record and the styles to a GeoPackage that has the layers."""
    with closing(sqlite3.connect(str(path))) as database, database:
        database.execute("CREATE TABLE plan_record (id INTEGER PRIMARY KEY AUTOINCREMENT, key TEXT, value TEXT)")
        database.executemany(
            "INSERT INTO plan_record (key, value) VALUES (?, ?)",
            [(k, json.dumps(v)) for k, v in record.to_json().items()],
        )
        _write_styles(database, record.layers, styles or {})
        database.executemany(
            "INSERT OR IGNORE INTO gpkg_contents (table_name, data_type, identifier) VALUES (?, 'attributes', ?)",
            [(name, name) for name in RECORD_TABLES],
        )


def _write_styles(database: sqlite3.Connection, layers: Iterable[str], styles: dict[str, str]) -> None:
    """Fill the table in which QGIS looks for a layer's default style, with or without the plugin."""
    database.execute(
        "CREATE TABLE IF NOT EXISTS layer_styles (id INTEGER PRIMARY KEY AUTOINCREMENT, f_table_catalog TEXT,"
        " f_table_schema TEXT, f_table_name TEXT, f_geometry_column TEXT, styleName TEXT, styleQML TEXT,"
        " styleSLD TEXT, useAsDefault BOOLEAN, description TEXT, owner TEXT, ui TEXT, update_time DATETIME)"
    )
    database.executemany(
        "INSERT INTO layer_styles (f_table_catalog, f_table_schema, f_table_name, f_geometry_column, styleName,"
        " styleQML, styleSLD, useAsDefault, description, owner, ui, update_time)"
        " SELECT '', '', table_name, column_name, table_name, ?, '', 1, '', '', '',"
        " strftime('%Y-%m-%dT%H:%M:%fZ', 'now') FROM gpkg_geometry_columns WHERE table_name = ?",
        [(styles.get(layer) or _style(database, layer), layer) for layer in layers],
    )


def _style(database: sqlite3.Connection, layer: str) -> str:
    """Make a layer's style. Some fit their widths to the values of a field."""
    values = database.execute(select(quoted(BANDED[layer].field), layer)) if layer in BANDED else ()
    return style_of(layer, (value for (value,) in values))


def read_record(path: Path) -> Record:
    if not path.is_file():
        raise InputError(tr("There is no file {path}.", path=path))
    try:
        with closing(sqlite3.connect(str(path))) as database:
            database.execute("PRAGMA query_only = ON")
            stored = dict(database.execute("SELECT key, value FROM plan_record"))
        if record := Record.from_json({key: json.loads(value) for key, value in stored.items()}):
            return record
    except (sqlite3.Error, KeyError, TypeError, ValueError) as error:
        raise InputError(
            tr("{name} is not a plan saved by Traffic Counters, or it is damaged.", name=path.name)
        ) from error
    raise InputError(tr("{name} was saved by a newer Traffic Counters. Update the plugin to open it.", name=path.name))
