"""The planner's rules for leaving roads out."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Sequence
from difflib import get_close_matches
from typing import Any

from ...errors import InputError
from ...inputs.fields import by_value, coordinate, is_no, text, yes_or_no
from ...inputs.layer import Layer, columns_of
from ...inputs.road_traits import planned_marks
from ...model.doubts import Doubt, Urgency
from ...translation import tr

PLANNED = "planned"
_RULE = re.compile(r"""\s*"?([^=<>!"]+?)"?\s*(==?|!=|<>)\s*(["']?)(.*?)\3\s*""", re.DOTALL)


def fields_named(rules: Sequence[str]) -> list[str]:
    return [found[1] for found in map(_RULE.fullmatch, rules) if found]


def without_excluded(layers: list[Layer], rules: Sequence[str]) -> tuple[list[Layer], list[Doubt]]:
    """Apply the rules. Each is FIELD=VALUE, FIELD!=VALUE, `planned`, or a QGIS expression that is computed already."""
    marks, doubts = [], []
    for rule in rules:
        marks.append(_matches(layers, rule))
        if not any(map(any, marks[-1])):
            doubts.append(Doubt(Urgency.PAIRS, "rule_unmatched", _unmatched(layers, rule), None))
    if not marks:
        return layers, doubts
    kept = [layer.only([not any(row) for row in zip(*drops)]) for layer, drops in zip(layers, zip(*marks))]
    if any(layer.ids for layer in layers) and not any(layer.ids for layer in kept):
        raise InputError(tr("No features are left: every road is excluded by {rules}.", rules=", ".join(rules)))
    return kept, doubts


def _matches(layers: list[Layer], rule: str) -> list[list[bool]]:
    if any(rule in layer.computed for layer in layers):
        return [by_value(lambda value: not is_no(value), values) for values in columns_of(layers, rule)]
    if rule.strip().lower() == PLANNED:
        # In QGIS the word is also an expression, for a field of that name.
        own = [by_value(yes_or_no, layer.find(PLANNED) or [None] * len(layer.ids)) for layer in layers]
        return [list(map(any, zip(planned_marks(layer), marks))) for layer, marks in zip(layers, own)]
    found = _RULE.fullmatch(rule)
    if not found:
        raise InputError(tr('Write the roads to leave out as FIELD=VALUE, not "{rule}".', rule=rule))
    name, sign, _, wanted = found.groups()
    columns_of(layers, name)
    return [
        by_value(lambda cell: _equal(cell, wanted) == (sign[0] == "="), values)
        # "All but these" is not meant for a layer that lacks the field.
        if (values := layer.find(name)) is not None
        else [sign[0] == "=" and not wanted] * len(layer.ids)
        for layer in layers
    ]


def _equal(cell: Any, wanted: str) -> bool:
    """Compare numbers by value, so that -1 is not 1 and 1.5 is not 15. Compare words without case or accents."""
    if isinstance(cell, bool):
        return bool(wanted) and cell == yes_or_no(wanted)
    numbers = coordinate(cell), coordinate(wanted)
    return numbers[0] == numbers[1] if numbers != (None, None) else _spelling(cell) == _spelling(wanted)


def _spelling(value: Any) -> str:
    letters = "".join(char for char in unicodedata.normalize("NFKD", text(value)) if not unicodedata.combining(char))
    return re.sub(r"(?<=\w)([\s_./-]+(?=\w)|\.$)|[\s_]", "", letters.casefold())


def _unmatched(layers: list[Layer], rule: str) -> str:
    message = tr('The rule "{rule}" leaves out no road.', rule=rule)
    found = _RULE.fullmatch(rule)
    if found and found[2][0] == "=" and not any(rule in layer.computed for layer in layers):
        values = {_spelling(value): text(value) for column in columns_of(layers, found[1]) for value in set(column)}
        for close in get_close_matches(_spelling(found[4]), sorted(values)[:20_000], 1):
            message += " " + tr('The nearest value is "{value}".', value=values[close])
    return message
