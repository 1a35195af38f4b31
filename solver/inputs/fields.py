"""Find fields and read their values, whatever the letter case, accents or decimal mark."""

from __future__ import annotations

import math
import re
import unicodedata
from collections.abc import Iterable, Sequence
from typing import Any, Callable

from ..errors import InputError
from ..translation import tr

TOWN_NAMES = (
    "nomemunicipio", "nomedomunicipio", "nmmun", "nmmunicip", "nmmunicipio", "nomemunic", "nome", "name",
    "municipio", "municipality", "cidade", "city", "town",
)  # fmt: skip
ROAD_NAMES = ("rodovia", "ref", "codigobr", "vlbr", "br", "sigla", "nome", "name", "road")
_CODE = re.compile(r"id$|cd|cod|geocod|ibge|code|osmid")
_NO = {"", "0", "no", "n", "nao", "false", "falso", "f", "none", "null"}
_YES = {"1", "yes", "y", "sim", "s", "true", "verdadeiro", "t", "v", "x"}
_NUMBER = {
    ".": re.compile(r"[+-]?(\d*|[1-9]\d{0,2}(,\d{3})+)(\.\d*)?([eE][+-]?\d+)?"),
    ",": re.compile(r"[+-]?(\d*|[1-9]\d{0,2}(\.\d{3})+)(,\d*)?([eE][+-]?\d+)?"),
}


def text(value: Any) -> str:
    """A value as people write it: 2512036.0 is the code 2512036."""
    if isinstance(value, float) and value.is_integer():
        value = int(value)
    return "" if value is None else str(value).strip()


def fold(value: Any) -> str:
    """Only the letters and digits, in lower case and without accents."""
    return "".join(char for char in unicodedata.normalize("NFKD", text(value)).casefold() if char.isalnum())


def match(fields: Iterable[str], *wanted: str) -> str | None:
    """The first of the wanted names that is a field."""
    fields = list(fields)
    folded = {fold(field): field for field in reversed(fields)}
    for name in wanted:
        if name in fields:
            return name
        if fold(name) and fold(name) in folded:
            return folded[fold(name)]
    return None


def guess_name(text_fields: Sequence[str]) -> str | None:
    likely = (field for field in text_fields if re.match("nome|name|nm|munic", fold(field)))
    plain = (field for field in text_fields if not is_code(field))
    return match(text_fields, *TOWN_NAMES) or next(likely, None) or next(plain, None)


def is_code(field: str) -> bool:
    return bool(_CODE.match(fold(field)))


def is_no(value: Any) -> bool:
    return fold(value) in _NO


def yes_or_no(value: Any) -> bool | None:
    if isinstance(value, (int, float)):
        return bool(value)
    return False if is_no(value) else True if fold(value) in _YES else None


def _parse(value: Any, mark: str) -> float | None:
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
    """Degrees have no thousands, so either mark is the decimal one."""
    written = text(value).rstrip("°º")
    return _parse(written, "," if written.rfind(",") > written.rfind(".") else ".")


def amounts(values: Sequence[Any], place: Callable[[int], str], mark: str | None = None) -> list[float]:
    """Costs, weights or populations: each a number of 0 or more, or an error that names its `place`.

    The values settle the decimal mark between them. Where they do not, as with 1.234 alone, `mark` does.
    """
    readings = {sign: [_parse(value, sign) for value in values] for sign in ".,"}
    dot, comma = (readings[sign].count(None) for sign in ".,")
    numbers = readings["," if comma < dot or (comma == dot and mark == ",") else "."]
    for index, (value, number) in enumerate(zip(values, numbers)):
        if not text(value):
            raise InputError(tr("{place} is empty. Give it a number, 0 or more.", place=place(index)))
        if number is None or not math.isfinite(number) or number < 0:
            raise InputError(
                tr(
                    '{place} is "{value}". Give it a number, 0 or more.',
                    place=place(index),
                    value=text(value),
                )
            )
        if dot == comma and readings["."][index] != readings[","][index] and not (mark and mark in text(value)):
            raise InputError(
                tr(
                    '{place} is "{value}", where the mark could mean thousands or decimals. Write it without '
                    "thousands marks, or with another number of decimals.",
                    place=place(index),
                    value=text(value),
                )
            )
    return [number or 0.0 for number in numbers]
