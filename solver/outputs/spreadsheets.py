"""Keep users' text from running as a formula when a spreadsheet opens one of our files."""

from __future__ import annotations

import re
from typing import Any

_FORMULA = re.compile(r"(?!-\d+([.,]\d+)?\Z)(\s*[=+\-@]|[\t\r])")
"""A negative number, such as OpenStreetMap's oneway=-1, is harmless and stays readable by programs."""


def csv_text(value: Any) -> Any:
    """Anything but such a text passes unchanged."""
    return "'" + value if isinstance(value, str) and _FORMULA.match(value) else value


def ods_text(value: Any) -> Any:
    """The format has typed cells, but GDAL stores a text with this start as a formula."""
    return "'" + value if isinstance(value, str) and value.startswith("of:=") else value
