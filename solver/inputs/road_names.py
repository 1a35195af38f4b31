"""Each road's name as people say it, and the state that it is in."""

from __future__ import annotations

import re
from collections import Counter
from typing import Any

from .fields import by_value, fold, text
from .layer import Layer
from .sources import ROAD_FIELDS, STATES

_STATE_ROAD = re.compile(rf"\b({'|'.join(sorted(STATES))})[A-Z]?[ -]?\d{{3}}")


def first_filled(layer: Layer, names: tuple[str, ...]) -> list[str]:
    """Give each road the text of the first of these fields that has a value."""
    return _first([by_value(text, values) for values in layer.known(names).values()], len(layer.ids))


def _first(columns: list[list[str]], roads: int) -> list[str]:
    columns = list(filter(any, columns))
    found = columns[0] if columns else [""] * roads
    for column in columns[1:]:
        found = [ours or theirs for ours, theirs in zip(found, column)]
    return found


def road_names(layer: Layer) -> list[str]:
    """Name each road. A bare number gets a prefix if the layer tells it: BR-101 if federal, AL-220 if a state's."""
    names = first_filled(layer, ROAD_FIELDS.name)
    federal = by_value(lambda number: _numbered("BR", number), first_filled(layer, ROAD_FIELDS.federal_number))
    # A road's number says more than its given name, but a state road's own code says more than the BR that it carries.
    coded = first_filled(layer, ROAD_FIELDS.name[:2])
    if any(federal):
        coded = [br if br and _numbered("BR", code) == br else code for code, br in zip(coded, federal)]
    names = _first([coded, federal, names], len(names))
    owners = first_filled(layer, ROAD_FIELDS.jurisdiction)
    if not any(owners):
        return names
    usual = _usual_state(names)

    def prefixed(row: tuple[str, str, str]) -> str:
        name, owner, state = row
        own = state.upper() if state.upper() in STATES else usual
        prefix = {"federal": "BR", "estadual": own, "estadualdistrital": own}.get(fold(owner))
        return _numbered(prefix, name) if prefix else name

    return by_value(prefixed, list(zip(names, owners, first_filled(layer, ROAD_FIELDS.state))))


def road_states(layer: Layer) -> list[str]:
    """Read each road's state from its own field, or else from a name such as SP 270."""
    given = first_filled(layer, ROAD_FIELDS.state)
    named = by_value(lambda name: found[1] if (found := _STATE_ROAD.match(name)) else "", road_names(layer))
    return _first([given, named], len(given))


def _is_number(name: Any) -> bool:
    return bool(name.isdecimal() and len(name) <= 3)


def _numbered(prefix: str, name: str) -> str:
    if not _is_number(name):
        return name
    return f"{prefix}-{name:0>3}" if int(name) else ""


def _usual_state(names: list[str]) -> str:
    """Find the state that most of the road names mention, if there is one."""
    mentions = Counter(state for name in set(names) for state in _STATE_ROAD.findall(name))
    return next((state for state, times in mentions.items() if times >= 0.75 * sum(mentions.values())), "")
