"""Find the municipality that a table means by a name or a code."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Iterable, Sequence
from difflib import get_close_matches
from typing import Any

from ..translation import tr
from .fields import by_value, fold, is_code, text
from .layer import Layer
from .sources import STATES, TOWN_STATE_FIELDS
from .states import state_key

_IBGE_CODE = re.compile(r"([1-5]\d{5})\d?(\s+\D.*)?")
"""The seventh digit is only a check, which health and trade data drop. A name may follow."""
_WITH_STATE = re.compile(r"(.+?)\s*[-\u2013/,(]\s*([A-Za-z]{2})\)?")
"""Such as "Bonito (MS)" or "Bonito/MS"."""
_NUMBERED = re.compile(r"(.+) #(\d{1,6})")
"""Such as "Centro #2": the second municipality of that name in the layer."""


class Register:
    """The municipalities by every name and code that they have."""

    def __init__(self, known_as: Sequence[Iterable[Any]], states: Sequence[Any] = ()) -> None:
        """Take each municipality's name and codes from `known_as`, and its state, if that is known, from `states`."""
        self._known_as = [[text(value) for value in values] for values in known_as]
        self._exact: dict[str, set[int]] = defaultdict(set)
        self._loose: dict[str, set[int]] = defaultdict(set)
        self._six_digits: dict[str, set[int]] = defaultdict(set)
        self._spelling: dict[str, str] = {}
        for town, values in enumerate(self._known_as):
            for value in filter(text, values):
                key = _key(value)
                self._exact[text(value)].add(town)
                self._loose[key].add(town)
                if not key.isdecimal():
                    self._spelling.setdefault(key, text(value))
                elif code := _IBGE_CODE.fullmatch(key):
                    self._six_digits[code[1]].add(town)
        self._lengths = {len(key) for key in self._loose if _IBGE_CODE.fullmatch(key)}
        self.states = by_value(state_key, states) or [""] * len(known_as)

    @staticmethod
    def of_layer(layer: Layer, names: Sequence[str], code_field: str | None = None) -> Register:
        """Make the register of a municipality layer. With no `code_field`, every field that holds codes is used."""
        guessed = (values for field, values in layer.fields.items() if _identifies(field, values))
        codes = [layer.column(code_field)] if code_field else list(guessed)
        return Register(list(zip(names, *codes)), _states(layer))

    def find(self, value: Any, state: str = "") -> set[int]:
        """Give the municipalities that fit. `state`, a `state_key`, rules out those known to be in another."""
        if (numbered := _NUMBERED.fullmatch(text(value))) and text(value) not in self._exact:
            return set(sorted(self.find(numbered[1], state))[int(numbered[2]) - 1 : int(numbered[2])])
        # "Ipira" and "Ipirá" are two municipalities, so an exact spelling goes first.
        for found in (self._exact.get(text(value)), self._loose.get(_key(value)), self._by_short_code(value)):
            if fitting := {town for town in found or () if not state or self.states[town] in (state, "")}:
                return fitting
        both = _WITH_STATE.fullmatch(text(value))
        if both and not state and any(self.states):
            return self.find(both[1], state_key(both[2]))
        return set()

    def label(self, town: int) -> str:
        """Give the plainest text that `find` reads as this municipality alone."""
        name, *codes = self._known_as[town]
        for label in (name, f"{name} ({self.states[town].upper()})", *codes):
            if self.find(label) == {town}:
                return label
        return f"{name} #{sorted(self.find(name)).index(town) + 1}"

    def codes(self) -> list[int] | None:
        """Give each municipality's whole-number code, if all have one of their own."""
        for column in list(zip(*self._known_as))[1:]:
            keys = list(map(_key, column))
            if all(key.isdecimal() and len(key) < 10 for key in keys) and len(set(keys)) == len(keys):
                return list(map(int, keys))
        return None

    def _by_short_code(self, value: Any) -> set[int] | None:
        code = _IBGE_CODE.fullmatch(text(value)) or _IBGE_CODE.fullmatch(_key(value))
        # A full code that differs from a known full code is a mistake, and not another way to write it.
        return self._six_digits.get(code[1]) if code and (code[2] or len(code[0]) not in self._lengths) else None

    def fault(self, row: int, value: Any, state: str = "") -> str:
        """Say why a value is not exactly one municipality."""
        if not text(value):
            return tr("row {row}: the origin or the destination is empty", row=row)
        if self.find(value, state):
            return tr(
                'row {row}: "{value}" fits more than one municipality, so use its code', row=row, value=text(value)
            )
        if self.find(value):
            return tr(
                'row {row}: "{value}" is in {state}, and the municipality layer has that name only in another state',
                row=row,
                value=text(value),
                state=state.upper(),
            )
        for close in get_close_matches(_key(value), self._spelling, 1, 0.7):
            return tr(
                'row {row}: "{value}" is not a known municipality (the nearest is "{nearest}")',
                row=row,
                value=text(value),
                nearest=self._spelling[close],
            )
        return tr('row {row}: "{value}" is not a known municipality', row=row, value=text(value))


def _key(value: Any) -> str:
    written = text(value)
    if re.fullmatch(r"\d[.,]\d+[eE]\+?\d\d?", written):
        # A spreadsheet may write a long code as 3.500105E+06.
        written = text(float(written.replace(",", ".")))
    whole, _, decimals = written.replace(",", ".").partition(".")
    if whole.lstrip("-").isdecimal() and decimals in ("", "0", "00"):
        return str(int(whole))
    return fold(written) or written


def _identifies(field: str, values: list[Any]) -> bool:
    """Tell whether a field holds the municipalities' own codes. A state's code repeats."""
    return (is_code(field) or fold(field) in ("zone", "zoneid", "zona", "taz")) and len(set(values)) > len(values) / 2


def _states(layer: Layer) -> list[Any]:
    """Read each municipality's state from its own field, or else from the first two digits of IBGE's code."""
    for values in layer.known(TOWN_STATE_FIELDS).values():
        return values
    for field, values in layer.fields.items():
        codes = [_key(value) for value in values] if re.search("ibge|geocod|cdmun|codemuni", fold(field)) else []
        if codes and all(_IBGE_CODE.fullmatch(code) and state_key(code[:2]) in STATES for code in codes):
            return [code[:2] for code in codes]
    return []
