"""Messages in the user's language. QGIS plugs in Qt's translator; elsewhere they stay in English."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any, Callable

_lookup: Callable[[str], str] = str


def use_translator(lookup: Callable[[str], str]) -> None:
    global _lookup
    _lookup = lookup


def tr(template: str, /, **values: Any) -> str:
    """Translate a template, then fill it in, so that users' text is never read as a template."""
    return _lookup(template).format(**values)


def number(value: float, decimals: int = 0) -> str:
    """A number with the language's separators."""
    return f"{value:,.{decimals}f}".translate(str.maketrans(",.", tr("1,000.5")[1::4]))


def amount(value: float) -> str:
    """A cost or a weight, with only the decimals that it needs."""
    return number(value, len(f"{value:.6f}".rstrip("0").partition(".")[2]))


def percent(share: float) -> str:
    """A share, rounded down so that only full coverage reads as 100%."""
    return amount(int(share * 1000 + 1e-9) / 10) + "%"


def listing(names: Sequence[object], most: int = 8) -> str:
    """The first few of a list of names, and how many more there are."""
    shown = ", ".join(str(name) for name in names[:most])
    if len(names) <= most:
        return shown
    return tr("{names} and {count} more", names=shown, count=number(len(names) - most))
