"""Whether two names may be those of one road: "BR-101 Norte" and "BR 101", or "BR-116;BR-101" and "BR-116"."""

from __future__ import annotations

import re
from collections.abc import Sequence
from functools import lru_cache

import numpy as np

from ..arrays import Bools, Ints
from ..inputs.fields import fold

_CODE = re.compile(r"\b[A-Z]{1,3}[ -]?\d+(?:/\d+)?")
_SIDE = re.compile(
    r"pista|sentido|carriageway|norte|sul|sur|leste|este|oeste|nord|sud|(?:north|south|east|west)(?:bound)?"
    r"|direita|esquerda|(?:de)?crescente|ida|volta"
)
"""The words that tell one carriageway from the other."""


def compare_names(names: Sequence[str], road: Ints, other: Ints) -> tuple[Bools, Bools]:
    """For each two roads: whether their names say that they are one, and whether they say that they are two."""
    both = [(_highways(names[ours]), _highways(names[theirs])) for ours, theirs in zip(road.tolist(), other.tolist())]
    alike = np.array([bool(ours & theirs) for ours, theirs in both], bool)
    return alike, np.array([bool(ours and theirs) for ours, theirs in both], bool) & ~alike


@lru_cache(maxsize=4096)
def _highways(name: str) -> frozenset[str]:
    """What is left of each of a road's names without the side of the road."""
    plain = (
        "".join(w for w in map(fold, re.findall(r"\w+", part)) if not _SIDE.fullmatch(w)) for part in name.split(";")
    )
    return frozenset(filter(None, map(fold, _CODE.findall(name) or plain)))
