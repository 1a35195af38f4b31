"""What the rows of a pairs table mean: two municipalities and a weight each, with no trip listed twice."""

from __future__ import annotations

import re
from collections import defaultdict
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from ...arrays import Bools, Floats, Ints
from ...errors import InputError
from ...options import Options
from ...translation import listing, number, tr
from ..fields import amounts, by_value, fold, text
from ..register import Register
from ..sources import STATES
from ..states import state_key
from .pair_matrix import TOTAL, Matrix
from .pair_table import end_columns, find_weights, state_columns
from .sheets import Sheet

FAULTS_SHOWN = 8
_ALL_KINDS = re.compile(rf"{TOTAL.pattern}|total\w+|tod[oa]s(os\w+|as\w+)?|ambos|both|all(modes|day|purposes|vehicles)")
"""In a column such as the mode or the period, these mark a row that adds up the pair's other rows."""


@dataclass(frozen=True)
class PairRows:
    name: str
    rows: Ints
    """Row numbers, as a spreadsheet shows them."""
    ends: Ints
    """Shape (rows, 2): the origin and the destination, numbered as in the register."""
    weight: Floats | None
    """None if the table gives no weights."""
    unused: list[str]
    """See `Weights.unused`."""


def pair_rows(sheet: Sheet, register: Register, options: Options) -> PairRows:
    """Match each row to its two municipalities and read its weight. Rows of totals are left out."""
    sheet = sheet.only(~_margin_rows(sheet))
    ends = _municipalities(sheet, register)
    column, unused = find_weights(sheet, options)
    if column and options.population_field:
        raise InputError(
            tr("{name} has weights, and a population field is set too. Use only one of them.", name=sheet.name)
        )

    def cell(index: int) -> str:
        title = sheet.columns["destination"][index] if isinstance(sheet, Matrix) else column
        return tr('{name}, row {row}: "{column}"', name=sheet.name, row=sheet.rows[index], column=title)

    weight = np.array(amounts(sheet.columns[column], cell, sheet.decimal_mark)) if column else None
    table = PairRows(sheet.name, np.array(sheet.rows, np.int64), ends, weight, unused)
    keep = ~_pair_totals(sheet, table)
    return replace(table, rows=table.rows[keep], ends=ends[keep], weight=None if weight is None else weight[keep])


def _margin_rows(sheet: Sheet) -> Bools:
    """Mark the totals of an origin, of a destination or of the whole table."""
    ends = [sheet.columns[title] for title in end_columns(sheet)[0]]
    marks = np.array([by_value(lambda value: bool(TOTAL.fullmatch(fold(value))), end) for end in ends], bool)
    is_margin = np.asarray(marks.any(axis=0))
    # A pivot table writes "Alfa Total" and leaves the other end empty.
    for index in np.flatnonzero(~np.array([by_value(text, end) for end in ends], object).astype(bool).all(axis=0)):
        is_margin[index] |= any(re.search("total|totais", fold(values[index])) for values in sheet.columns.values())
    return is_margin


def _pair_totals(sheet: Sheet, table: PairRows) -> Bools:
    """Mark the rows that add up other rows of the same pair. A total that differs from its parts is refused."""

    def is_total(value: Any) -> bool:
        return isinstance(value, str) and bool(_ALL_KINDS.fullmatch(fold(value)))

    columns = [values for values in sheet.columns.values() if any(map(is_total, set(values)))]
    # For each pair: its rows, by the columns in which they say "total".
    levels: dict[tuple[int, ...], dict[tuple[bool, ...], list[int]]] = defaultdict(lambda: defaultdict(list))
    for index, marks in enumerate(zip(*(by_value(is_total, values) for values in columns))):
        levels[tuple(table.ends[index].tolist())][marks].append(index)
    repeated = np.zeros(len(table.rows), bool)
    for groups in levels.values():
        finest, *coarser = sorted(groups, key=sum)
        for marks in coarser:
            repeated[groups[marks]] = True
            if table.weight is None:
                continue
            parts, total = (float(table.weight[groups[level]].sum()) for level in (finest, marks))
            # Each part may have been rounded to a whole number.
            if abs(parts - total) > 0.01 * total + len(groups[finest]) / 2:
                first = groups[marks][0]
                raise InputError(
                    tr(
                        '{name}, row {row} says "{word}" and gives {total}, but the other rows of that pair add up to '
                        "{parts}. Keep only the totals, or only the other rows.",
                        name=sheet.name,
                        row=sheet.rows[first],
                        word=columns[marks.index(True)][first],
                        total=number(total),
                        parts=number(parts),
                    )
                )
    return repeated


def _municipalities(sheet: Sheet, register: Register) -> Ints:
    """Find the two ends of each row, by the first two columns in which every value is one municipality."""

    def town(cell: tuple[Any, str]) -> int:
        found = register.find(*cell)
        return min(found) if len(found) == 1 else -1

    states, failed = _states(sheet, register), []
    for titles in end_columns(sheet):
        cells = [list(zip(sheet.columns[title], state)) for title, state in zip(titles, states)]
        ends = np.array([by_value(town, side) for side in cells], np.int64).T
        if (ends < 0).any():
            failed.append(_unknown(sheet, register, cells, ends))
        elif namesake := _namesake(sheet, cells, ends):
            failed.append(namesake)
        else:
            return ends
    raise InputError(failed[0])


def _states(sheet: Sheet, register: Register) -> list[list[str]]:
    """Read the states of the origins and the destinations. They are empty where they cannot be compared."""
    states = [by_value(state_key, sheet.columns[title]) for title in state_columns(sheet) or ()]
    ours, theirs = set(register.states) - {""}, {state for side in states for state in side} - {""}
    # One file may write Texas where the other writes TX.
    comparable = theirs and (not ours or ours & theirs or ours | theirs <= STATES)
    return states if comparable else [[""] * len(sheet.rows)] * 2


def _unknown(sheet: Sheet, register: Register, cells: list[list[tuple[Any, str]]], ends: Ints) -> str:
    if isinstance(sheet, Matrix) and not any(register.find(*cell) for cell in set(cells[1])):
        return tr(
            "{name} has no columns origin and destination. It is no matrix either, since its header names no known "
            "municipality. Rename the two columns.",
            name=sheet.name,
        )
    first_row: dict[tuple[Any, str], int] = {}
    for index, side in np.argwhere(ends < 0).tolist():
        first_row.setdefault(cells[side][index], sheet.rows[index])
    # Only the faults that are shown are worth a search for their spelling.
    faults = [
        register.fault(row, *cell) if at < FAULTS_SHOWN else "" for at, (cell, row) in enumerate(first_row.items())
    ]
    return f"{sheet.name}, " + listing(faults, FAULTS_SHOWN) + "."


def _namesake(sheet: Sheet, cells: list[list[tuple[Any, str]]], ends: Ints) -> str | None:
    """Say so if the table has one name in two states, and the layer cannot tell which of them it holds."""
    state_of: dict[int, str] = {}
    for side, towns in zip(cells, ends.T.tolist()):
        for (value, state), town in dict(zip(side, towns)).items():
            if state and state_of.setdefault(town, state) != state:
                return tr(
                    '{name} has "{value}" in both {state} and {other}. Use codes, or give the municipality layer a '
                    'field "uf" with each state.',
                    name=sheet.name,
                    value=text(value),
                    state=state_of[town].upper(),
                    other=state.upper(),
                )
    return None
