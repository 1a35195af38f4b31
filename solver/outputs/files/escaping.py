"""Keep users' text from running as a formula, or as markup, in the program that opens one of our files."""

from __future__ import annotations

import html
import re
from typing import Any

_FORMULA = re.compile(r"(?!-\d+([.,]\d+)?\Z)(\s*[=+\-@]|[\t\r])")
"""A negative number, such as OpenStreetMap's oneway=-1, is harmless and stays readable by programs."""


def csv_text(value: Any) -> Any:
    """Put an apostrophe before a text that starts like a formula."""
    return "'" + value if isinstance(value, str) and _FORMULA.match(value) else value


def _ods_text(value: Any) -> Any:
    """Escape the one kind of text that GDAL stores in this format as a formula."""
    return "'" + value if isinstance(value, str) and value.startswith("of:=") else value


def _kml_text(value: Any) -> Any:
    """Escape a value for map viewers, which show it as HTML."""
    return html.escape(value, quote=False) if isinstance(value, str) and "<" in value else value


BY_ENDING = {".csv": csv_text, ".ods": _ods_text, ".kml": _kml_text}
"""For the files that GDAL writes. In its other formats, XLSX among them, a text is only ever a text."""
