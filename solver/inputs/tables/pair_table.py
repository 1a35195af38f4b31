"""Read a table of wanted pairs, and tell which of its columns is which."""

from __future__ import annotations

import re
from pathlib import Path

from ...errors import InputError
from ...translation import listing, tr
from ..fields import fold, is_code, parse_number, text
from .pair_matrix import read_matrix
from .sheets import Sheet, find_column, read_sheet

_FORMS = (
    "{}", "municipio{}", "municipiode{}", "cidade{}", "cidadede{}", "mun{}", "nome{}", "{}nome", "{}name", "cod{}",
    "codigo{}", "codigode{}", "cd{}", "codmun{}", "ibge{}", "codibge{}", "id{}", "{}cod", "{}codigo", "{}code", "{}id",
)  # fmt: skip
ORIGIN = (
    "origin",
    "origem",
    "from",
    "de",
    *(form.format(word) for form in _FORMS for word in ("origem", "origin", "orig")),
    "o",
)
DESTINATION = (
    "destination", "destino", "to", "para",
    *(form.format(word) for form in _FORMS for word in ("destino", "destination", "dest")), "d",
)  # fmt: skip
WEIGHT = ("weight", "peso", "weights", "pesos", "trips", "viagens")
_TRAFFIC = re.compile(
    r"weight|peso|trip|viage|demand|volume|flux|flow|v[dm]{2}|aadt|freq|passage|veic|vehic|trafe|traffic"
)
_NOT_TRAFFIC = re.compile(
    r"orig|dest|dist|km|tempo|time|dura|minut|^(ano|year|mes|month|dia|day|data|date|uf|n|no|nr|row|linha|index|fid|"
    r"ordem|item|unnamed\d*|lat\w*|lon\w*)$"
)


def read_pairs(path: Path) -> Sheet:
    """A list of pairs, or a matrix."""
    return read_sheet(path, (ORIGIN, DESTINATION), other=read_matrix)


def end_columns(sheet: Sheet) -> list[tuple[str, str]]:
    """Each two columns that could name the origin and the destination, such as names and then codes."""
    ends = [[find_column(sheet.columns, [name]) for name in names] for names in (ORIGIN, DESTINATION)]
    return list(zip(*(dict.fromkeys(filter(None, titles)) for titles in ends)))


def weight_column(sheet: Sheet, weighed_otherwise: bool = False) -> str | None:
    """A column of numbers that could be the weights is used or refused, and never passed over in silence."""
    named = find_column(sheet.columns, WEIGHT)
    if named or weighed_otherwise:
        return named
    ends = {title for pair in end_columns(sheet) for title in pair}
    numeric = [title for title, values in sheet.columns.items() if title not in ends and _holds_numbers(values)]
    likely = [title for title in numeric if _TRAFFIC.search(fold(title)) and not _is_other(title)]
    if len(likely) == 1:
        return likely[0]
    if doubtful := likely or [title for title in numeric if not _is_other(title)]:
        raise InputError(
            tr(
                '{name} has numbers under {columns}, but no column "weight". Give the weights that name, or remove '
                "those columns to weigh every row alike.",
                name=sheet.name,
                columns=listing([f'"{title}"' for title in doubtful]),
            )
        )
    return None


def _is_other(title: str) -> bool:
    return (
        not fold(title) or is_code(title) or bool(_NOT_TRAFFIC.search(fold(title)) or re.search(r"(?i)[_ ]id$", title))
    )


def _holds_numbers(values: list[object]) -> bool:
    filled = list(filter(text, values[:1000]))
    return sum(any(parse_number(value, mark) is not None for mark in ".,") for value in filled) > len(filled) / 2
