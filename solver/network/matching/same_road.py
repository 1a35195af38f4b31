"""Tell whether two names may be those of one road: "BR-101 Norte" and "BR 101", or "BR-116;BR-101" and "BR-116"."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Sequence
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from ...arrays import Bools, Ints
from ...inputs.fields import fold

_CODE = re.compile(r"\b(?!KM)([A-Z]{1,3})[ _-]{0,3}(\d+(?:/\d+)?)")
_SIDE = re.compile(
    r"pista|sentido|carriageway|norte|sul|sur|leste|este|oeste|nord|sud|(?:north|south|east|west)(?:bound)?"
    r"|direita|esquerda|(?:de)?crescente|ida|volta"
)
"""The words that tell one carriageway from the other."""


class RoadName(NamedTuple):
    keys: frozenset[str]
    """One for each road in the name, such as "br101"."""
    numbers: frozenset[str]
    """Those of its codes, such as "101". A name that is a bare number fits any code with that number."""

    def is_like(self, other: RoadName) -> bool:
        return bool(self.keys & (other.keys | other.numbers) or self.numbers & other.keys)


@lru_cache(maxsize=65_536)
def road_name(name: str) -> RoadName:
    """Read the codes in a name. With none, keep its words, but not those for the side of the road."""
    found = _CODE.findall(name.upper() if _CODE.fullmatch(name.upper()) else name)
    codes = [(prefix.lower(), "/".join(part.lstrip("0") for part in number.split("/"))) for prefix, number in found]
    if codes:
        return RoadName(frozenset(map("".join, codes)), frozenset(number for _, number in codes))
    parts = ([w for w in map(fold, re.findall(r"\w+", part)) if not _SIDE.fullmatch(w)] for part in name.split(";"))
    return RoadName(frozenset(filter(None, ("".join(words).lstrip("0") for words in parts))), frozenset())


def compare_names(names: Sequence[str], road: Ints, other: Ints) -> tuple[Bools, Bools]:
    """Tell for each two roads whether their names say that they are one, and whether they say that they are two."""
    both = [(road_name(names[ours]), road_name(names[theirs])) for ours, theirs in zip(road.tolist(), other.tolist())]
    alike = np.array([ours.is_like(theirs) for ours, theirs in both], bool)
    return alike, np.array([bool(ours.keys and theirs.keys) for ours, theirs in both], bool) & ~alike


class RoadsByName:
    def __init__(self, names: Sequence[str]) -> None:
        self._by_key: dict[str, list[int]] = defaultdict(list)
        self._by_number: dict[str, list[int]] = defaultdict(list)
        for road, name in enumerate(map(road_name, names)):
            for key in name.keys:
                self._by_key[key].append(road)
            for number in name.numbers:
                self._by_number[number].append(road)

    def find(self, written: str) -> Ints:
        """List the roads whose name is like this one."""
        name = road_name(written)
        found = [self._by_key.get(key, []) for key in name.keys | name.numbers]
        found += [self._by_number.get(key, []) for key in name.keys]
        return np.unique(np.array([road for roads in found for road in roads], np.int64))
