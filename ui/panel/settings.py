"""The panel's last choices, kept in the QGIS profile."""

from __future__ import annotations

import json
from dataclasses import asdict
from typing import Any

from qgis.core import QgsSettings

from ...solver.options import Options

KEY = "traffic_counters/panel"
FOLDER_KEY = "traffic_counters/folder"


def remember(options: Options, inputs: dict[str, Any]) -> None:
    QgsSettings().setValue(KEY, json.dumps({"options": asdict(options), "inputs": inputs}))


def recall() -> tuple[Options, dict[str, Any]]:
    """Settings that cannot be read, such as a newer version's, give way to the defaults."""
    try:
        stored = json.loads(QgsSettings().value(KEY, ""))
        options = dict(stored["options"])
        if "towns" not in options and options.get("crossings") == "join":
            # The first release stored every option, and this was merely its default.
            del options["crossings"]
        return Options(**options), dict(stored["inputs"])
    except (KeyError, TypeError, ValueError):
        return Options(), {}
