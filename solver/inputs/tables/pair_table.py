"""Read a table of wanted pairs, and tell which of its columns is which."""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import NamedTuple

from ...errors import InputError
from ...options import Options
from ...translation import tr
from ..fields import fold, is_code, match, no_such_field, parse_number, text
from .pair_matrix import read_matrix
from .sheets import Sheet, column_key, find_column, read_sheet

_ENDS = (
    ("origin", "destination"), ("origem", "destino"), ("origen", "destino"), ("from", "to"), ("de", "para"),
    ("orig", "dest"), ("origin", "dest"), ("origem", "dest"), ("ori", "des"), ("ori", "dest"), ("source", "target"),
    ("o", "d"),
)  # fmt: skip
_NUMBERED_ENDS = (("1", "2"), ("a", "b"))
"""These are read only after a noun, as in `geo_code1` or `town_a`."""
_NOUNS = (
    "municipio", "municipiode", "municipality", "cidade", "cidadede", "city", "town", "mun", "muni", "nome", "name",
    "nomemun", "nomemunicipio", "nmmun", "cod", "codigo", "codigode", "code", "cd", "codmun", "cdmun", "codmundv",
    "codmunicipio", "ibge", "codibge", "codigoibge", "geocode", "geocodigo", "geoid", "zone", "zona", "zonade",
    "zoneid", "zoneno", "zonename", "codzona", "idzona", "taz", "tazid", "no", "id",
)  # fmt: skip
_STATE_NOUNS = ("uf", "ufde", "siglauf", "sguf", "coduf", "cduf", "estado", "estadode", "state")


def _titles(nouns: Sequence[str]) -> list[tuple[str, str]]:
    """List the folded titles of an origin's and a destination's column: each noun before or after each two ends."""
    after = [(noun + start, noun + end) for noun in nouns for start, end in (*_ENDS, *_NUMBERED_ENDS)]
    return [*after, *((start + noun, end + noun) for noun in nouns for start, end in _ENDS)]


_END_TITLES = [*_ENDS, *_titles(_NOUNS)]
ORIGIN, DESTINATION = (tuple(dict.fromkeys(titles)) for titles in zip(*_END_TITLES))
WEIGHT = ("weight", "peso", "weights", "pesos", "trips", "viagens")
_TRAFFIC = re.compile(
    r"weight|peso|trip|viage|viaje|demand|volume|flux|flujo|flow|v[dm]{2}|aadt|freq|passage|veic|vehic|trafe|traffic|"
    r"^(total|all)$"
)
_OTHER_MEASURE = re.compile(
    r"orig|dest|dist|km|tempo|time|dura|minut|length|cost|custo|purpose|motivo|type|tipo|class|mode$|modo$"
)
"""With one of these, a title such as `trip_length` names no number of trips."""
_NEVER_WEIGHT = re.compile(
    r"|ano|year|mes|month|dia|day|data|date|uf|no|nr|row|linha|index|fid|ordem|item|unnamed\d*|lat\w*|lon\w*"
)


class Weights(NamedTuple):
    column: str | None
    unused: list[str]
    """Where no column gives the weights: the columns of numbers that the planner may have meant."""


def read_pairs(path: Path) -> Sheet:
    """Read a list of pairs, or a matrix."""
    return read_sheet(path, (ORIGIN, DESTINATION), other=read_matrix, keep_totals=True)


def end_columns(sheet: Sheet) -> list[tuple[str, str]]:
    """List each two columns that could name the origin and the destination, such as names and then codes."""
    origin, destination = (find_column(sheet.columns, names) for names in (ORIGIN, DESTINATION))
    if origin is None or destination is None:
        raise InputError(
            tr("{name} has no header row with the columns: {columns}.", name=sheet.name, columns="origin, destination")
        )
    return list(dict.fromkeys([*_present(sheet, _END_TITLES), (origin, destination)]))


def state_columns(sheet: Sheet) -> tuple[str, str] | None:
    """Find the columns with the states of the origin and the destination."""
    return next(iter(_present(sheet, _titles(_STATE_NOUNS))), None)


def _present(sheet: Sheet, titles: Iterable[tuple[str, str]]) -> list[tuple[str, str]]:
    columns = {column_key(title): title for title in reversed(sheet.columns)}
    return [(columns[start], columns[end]) for start, end in titles if start in columns and end in columns]


def find_weights(sheet: Sheet, options: Options) -> Weights:
    """Choose the column of weights. A column of numbers that could be it is either used or reported."""
    if options.weight_field:
        return Weights(_named_column(sheet, options.weight_field), [])
    named = find_column(sheet.columns, WEIGHT)
    if named or options.population_field:
        return Weights(named, [])
    ends = {title for pair in (*end_columns(sheet), state_columns(sheet) or ()) for title in pair}
    others = [title for title in sheet.columns if title not in ends and not _is_label(title)]
    numeric = [title for title in others if _holds_numbers(sheet.columns[title])]
    traffic = [title for title in others if _TRAFFIC.search(fold(title))]
    likely = [title for title in numeric if title in traffic and not _OTHER_MEASURE.search(fold(title))]
    totals = [title for title in likely if "total" in fold(title)]
    if len(totals or likely) == 1:
        return Weights((totals or likely)[0], [])
    # A column with the name of a weight is reported also where it is empty or holds words.
    doubtful = {*traffic, *(title for title in numeric if not _OTHER_MEASURE.search(fold(title)))}
    named_for_words = {title for title in others if title not in numeric and _OTHER_MEASURE.search(fold(title))}
    return Weights(None, [title for title in others if title in doubtful - named_for_words])


def _named_column(sheet: Sheet, name: str) -> str:
    found = match(sheet.columns, name) or find_column(sheet.columns, [fold(name)])
    if found is None:
        raise no_such_field(sheet.name, name, sheet.columns)
    return found


def _is_label(title: str) -> bool:
    return is_code(title) or bool(_NEVER_WEIGHT.fullmatch(fold(title)) or re.search(r"(?i)[_ ]id$", title))


def _holds_numbers(values: list[object]) -> bool:
    filled = list(filter(text, values[:1000]))
    return sum(any(parse_number(value, mark) is not None for mark in ".,") for value in filled) > len(filled) / 2
