"""Read which way a counter looks: by the compass, by the kilometre marks, or by a label such as 1 and 2."""

from __future__ import annotations

import math
import re
from collections.abc import Iterable, Sequence
from typing import Any, NamedTuple

from ..fields import fold, text


class Direction(NamedTuple):
    kind: str
    """`unstated`, `both`, `compass`, `marks` or `label`."""
    value: Any = None
    """Degrees from north for `compass`, 1 (rising) or -1 for `marks`, and the folded text for `label`."""

    @property
    def is_one_way(self) -> bool:
        return self.value is not None

    def opposes(self, other: Direction) -> bool:
        """Tell whether the two are the two directions of one road."""
        if self.kind == other.kind == "compass":
            return math.cos(math.radians(self.value - other.value)) < -0.5
        return self.is_one_way and self.kind == other.kind and self.value != other.value


UNSTATED, BOTH = Direction("unstated"), Direction("both")

_COMPASS = {
    0: "n nb north northbound norte nord",
    45: "ne northeast nordeste noreste",
    90: "e eb l east eastbound leste este est ost oriente",
    135: "se southeast sudeste sureste",
    180: "s sb south southbound sul sur sud",
    225: "sw so southwest sudoeste suroeste",
    270: "w wb o west westbound oeste ouest poniente",
    315: "nw no northwest noroeste",
}
_MARKS = {
    1: "c cres cresc crescente creciente ascendente increasing inc ascending positive pos",
    -1: "d dec decr decres decresc decrescente decreciente descendente decreasing descending negative neg",
}
_KNOWN = {
    **{word: Direction("compass", degrees) for degrees, words in _COMPASS.items() for word in words.split()},
    **{word: Direction("marks", sign) for sign, words in _MARKS.items() for word in words.split()},
}
_BOTH = re.compile(
    r"amb[oa]s.*|both.*|bidire.*|(two|2)way.*|(dois|2|dos)sentidos|(mao|pista)?dupl[oa]|doble|total|all|todos|soma?|sum"
    r"|combined|beide.*|gesamt|querschnitt|idaevolta|idavolta|cd|ns|ew|lo"
)
_UNSTATED = re.compile(r"|n[aid]|nan|null|none|unknown|naoinformado|seminformacao")
_FILLER = {"sentido", "pista", "direction", "dir", "bound", "km", "richtung"}
_AND = re.compile(r"(?i)[/+&,;]|\s(?:e|y|and|und)\s")
_TITLE_PAIRS = [{"ab", "ba"}, {"ft", "tf"}, {"ida", "volta"}, {"in", "out"}, {"forward", "backward"}]
_NUMBERED = re.compile(r"(r)?([12])")


def words(value: Any) -> list[str]:
    """Split a text into folded words, also where letters meet digits."""
    return [word for part in re.findall(r"[^\W\d_]+|\d+", text(value)) if (word := fold(part))]


def read_directions(values: Sequence[Any]) -> list[Direction]:
    """Read a column. Its values explain each other: C is "crescente" beside D, and "combined" beside N and S."""
    distinct = dict.fromkeys(values)
    spellings = {tuple(words(value)) for value in distinct}
    meaning = {value: _direction(value, spellings) for value in distinct}
    return [meaning[value] for value in values]


def _direction(value: Any, column: set[tuple[str, ...]]) -> Direction:
    word, parts = fold(value), [part for part in words(value) if part not in _FILLER] or words(value)
    if text(value) in ("+", "-", "-1"):
        return UNSTATED if text(value) == "-" and ("1",) not in column else Direction("label", text(value))
    if _UNSTATED.fullmatch(word):
        return UNSTATED
    known = [_KNOWN[part] for part in re.findall(r"\w+", " ".join(parts).replace(" e ", " ")) if part in _KNOWN]
    if len(known) == 2 and known[0].opposes(known[1]):
        # "Norte-Sul" is a journey to the south. So is "Norte/Sul", if another row says "Sul/Norte".
        is_list = _AND.search(text(value)) and tuple(words(value))[::-1] not in column
        return BOTH if is_list or known[0].kind == "marks" else known[1]
    if _BOTH.fullmatch(word) or _is_code_for_both(word, column):
        return BOTH
    if word == "o" and ("w",) in column:
        return _KNOWN["ost"]
    return _KNOWN.get("".join(parts), Direction("label", "".join(parts)))


def _is_code_for_both(word: str, column: set[tuple[str, ...]]) -> bool:
    if word == "c":
        return ("d",) not in column and bool(column & {("n",), ("s",), ("e",), ("w",)})
    if word == "0":
        return ("1",) not in column or ("2",) in column
    return (word == "2" and ("1",) not in column) or (word == "b" and ("a",) not in column)


def title_direction(word: str, siblings: Iterable[str], after_volume: bool) -> Direction:
    """Read the last word of a column's title, such as the C of VMDa_C.

    `siblings` are the last words of all the titles that begin alike. The short ones must be directions too, since
    class_C is a class of vehicle. A bare 1 or 2 is a direction only `after_volume`, as in volume_1.
    """
    if _BOTH.fullmatch(word):
        return BOTH
    paired = set().union(*_TITLE_PAIRS)
    group = {each for each in siblings if 0 < len(each) < 3 or each in _KNOWN or each in paired} - {"cd", "ns", "ew"}
    if word not in group:
        return UNSTATED
    if group <= _KNOWN.keys() and len({_KNOWN[each].kind for each in group}) == 1:
        return _KNOWN[word] if len(group) > 1 or len(word) > 3 else UNSTATED
    numbered = [_NUMBERED.fullmatch(each) for each in group]
    is_pair = group in _TITLE_PAIRS or (len(group) == 2 and all(n and (n[1] or after_volume) for n in numbered))
    return Direction("label", word) if is_pair else UNSTATED
