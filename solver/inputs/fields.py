"""Find fields and read their values, whatever the letter case, accents or decimal mark."""

from __future__ import annotations

import math
import re
import unicodedata
from collections.abc import Iterable, Sequence
from typing import Any, Callable, TypeVar

from ..errors import InputError
from ..translation import listing, tr
from .sources import TOWN_NAMES, WIDER_THAN_TOWN

T = TypeVar("T")
_CODE = re.compile(r"id$|cd|cod|geocod|ibge|code|osmid|gid\d|cc\d")
_NO = {"", "0", "no", "n", "nao", "false", "falso", "f", "none", "null", "nan", "na"}
_YES = {"1", "yes", "y", "sim", "s", "true", "verdadeiro", "t", "v", "x"}
_TICKS = frozenset("✓✔☑✅√🗸")
_BLANKS = " -\N{EN DASH}\N{EM DASH}.☐"
_PLAIN = re.compile(r"-?\d+(\.\d+)?")
_NUMBER = {
    ".": re.compile(r"[+-]?(\d*|[1-9]\d{0,2}(,\d{3})+)(\.\d*)?([eE][+-]?\d+)?"),
    ",": re.compile(r"[+-]?(\d*|[1-9]\d{0,2}(\.\d{3})+)(,\d*)?([eE][+-]?\d+)?"),
}


def text(value: Any) -> str:
    """Give a value as people write it: 2512036.0 is the code 2512036."""
    if isinstance(value, float) and value.is_integer():
        value = int(value)
    written = "" if value is None or value != value else str(value)
    if not written.isascii():
        # macOS stores accents apart from their letters, and web pages have spaces that do not break.
        written = unicodedata.normalize("NFC", written).replace("\N{NO-BREAK SPACE}", " ")
    return written.strip().strip("\0")


def fold(value: Any) -> str:
    """Keep only the letters and digits, in lower case and without accents."""
    return "".join(char for char in unicodedata.normalize("NFKD", text(value)).casefold() if char.isalnum())


def by_value(meaning: Callable[[Any], T], values: Sequence[Any]) -> list[T]:
    """Give the meaning of each value. It is worked out once for each distinct value, since most columns have few."""
    if is_uniform(values):
        return [meaning(values[0])] * len(values)
    known = {value: meaning(value) for value in dict.fromkeys(values)}
    return list(map(known.__getitem__, values))


def is_uniform(values: Sequence[Any]) -> bool:
    """Tell whether all the values are the same. This is quick for a field that a layer lacks."""
    return bool(values) and values[0] is values[len(values) // 2] and values.count(values[0]) == len(values)


def match(fields: Iterable[str], *wanted: str) -> str | None:
    """Find the first of the wanted names that is a field."""
    fields = list(fields)
    folded = {fold(field): field for field in reversed(fields)}
    for name in wanted:
        if name in fields:
            return name
        if fold(name) and fold(name) in folded:
            return folded[fold(name)]
    return None


def guess_name(text_fields: Sequence[str]) -> str | None:
    known = match(text_fields, *TOWN_NAMES)
    text_fields = [field for field in text_fields if not re.search(WIDER_THAN_TOWN, fold(field))] or text_fields
    likely = (field for field in text_fields if re.match("nome|name|nm|munic", fold(field)))
    plain = (field for field in text_fields if not is_code(field))
    return known or next(likely, None) or next(plain, None)


def is_code(field: str) -> bool:
    return bool(_CODE.match(fold(field)))


def is_no(value: Any) -> bool:
    """Tell whether a mark is absent. A symbol, such as a tick, is a mark."""
    word = fold(value)
    return word in _NO or not word.strip("0") if word else not text(value).strip(_BLANKS)


def yes_or_no(value: Any) -> bool | None:
    """Read a mark. Give None for one that could mean either, such as a cross."""
    if is_no(value):
        return False
    ticked = text(value).rstrip("\N{VARIATION SELECTOR-16}") in _TICKS
    return True if isinstance(value, (int, float)) or ticked or fold(value) in _YES or coordinate(value) == 1 else None


def parse_number(value: Any, mark: str) -> float | None:
    """Read a number that has this decimal mark, and the other mark for thousands."""
    if isinstance(value, (int, float)):
        return float(value)
    written = re.sub(r"\s", "", text(value)).replace("\N{MINUS SIGN}", "-")
    if not _NUMBER[mark].fullmatch(written):
        return None
    try:
        return float(written.replace("," if mark == "." else ".", "").replace(",", "."))
    except ValueError:
        return None


def coordinate(value: Any) -> float | None:
    """Read a number that has no thousands, such as degrees. Either mark is then the decimal one."""
    written = text(value).rstrip("°º")
    if _PLAIN.fullmatch(written):
        return float(written)
    return parse_number(written, "," if written.rfind(",") > written.rfind(".") else ".")


def amounts(values: Sequence[Any], cell: Callable[[int], str], mark: str | None = None) -> list[float]:
    """Read costs, weights or populations, each a number of 0 or more. `cell` names a value in an error.

    The values settle the decimal mark between them. Where they do not, as with 1.234 alone, `mark` does.
    """
    readings = {sign: [parse_number(value, sign) for value in values] for sign in ".,"}
    dot, comma = (readings[sign].count(None) for sign in ".,")
    numbers = readings["," if comma < dot or (comma == dot and mark == ",") else "."]
    for index, (value, number) in enumerate(zip(values, numbers)):
        if number is None or not math.isfinite(number) or number < 0:
            raise not_an_amount(cell(index), value)
        if dot == comma and readings["."][index] != readings[","][index] and not (mark and mark in text(value)):
            raise InputError(
                tr(
                    '{cell} is "{value}", where the mark could mean thousands or decimals. Write it without '
                    "thousands marks, or with another number of decimals.",
                    cell=cell(index),
                    value=text(value),
                )
            )
    return [number or 0.0 for number in numbers]


def not_an_amount(cell: str, value: Any) -> InputError:
    if not text(value):
        return InputError(tr("{cell} is empty. Give it a number, 0 or more.", cell=cell))
    return InputError(tr('{cell} is "{value}". Give it a number, 0 or more.', cell=cell, value=text(value)))


def no_such_field(layer: str, field: str, fields: Iterable[str]) -> InputError:
    known = listing(list(fields), 40)
    return InputError(
        tr('{layer} has no field "{field}". Its fields are: {fields}.', layer=layer, field=field, fields=known)
    )
