"""Messages in the user's language. QGIS plugs in Qt's translator; elsewhere they stay in English.

A result outlives the language that it was made in. So while a job runs, each text from this module is a `Sentence`,
which remembers its recipe, and `from_recipe` can write it again in another language. A recipe is a JSON value:

    "Pilar"                      text of the user, which is never translated
    {"t": template, "v": {...}}  a template, and the recipe of each of its values
    {"n": 12.5, "d": 1}          a number and its decimals
    [recipe, ...]                texts that follow one another

`+` and `joined` keep the recipes of their parts. An f-string and `str.join` lose them.
"""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from contextvars import ContextVar
from typing import Any, Callable

_lookup: Callable[[str], str] = str
_keeping_recipes = ContextVar("keeping_recipes", default=False)


class Sentence(str):
    """A text with its recipe. Qt cannot store a subclass of str in a field, so `str` gives the plain text."""

    recipe: Any

    def __add__(self, other: str) -> str:
        return joined("", [self, other]) if isinstance(other, str) else NotImplemented

    def __radd__(self, other: str) -> str:
        return joined("", [other, self]) if isinstance(other, str) else NotImplemented


def use_translator(lookup: Callable[[str], str]) -> None:
    global _lookup
    _lookup = lookup


@contextmanager
def keeping_recipes() -> Iterator[None]:
    """Make each text a `Sentence`, on this thread only."""
    token = _keeping_recipes.set(True)
    try:
        yield
    finally:
        _keeping_recipes.reset(token)


def tr(template: str, /, **values: Any) -> str:
    """Translate a template, then fill it in, so that users' text is never read as a template."""
    text = _lookup(template).format(**values)
    return _with_recipe(text, {"t": template, "v": {name: _recipe_of(value) for name, value in values.items()}})


def number(value: float, decimals: int = 0) -> str:
    """Write a number with the separators of the language."""
    digits = f"{value:,.{decimals}f}"
    text = digits.translate(str.maketrans(",.", tr("1,000.5")[1::4]))
    return _with_recipe(text, {"n": float(digits.replace(",", "")), "d": decimals})


def rounded(value: float, digits: int = 3) -> str:
    """Write a number with only its first few digits, so that it does not look exact."""
    return number(float(f"{value:.{digits}g}"), 0 if value >= 10 else 1)


def amount(value: float) -> str:
    """Write a cost or a weight, with only the decimals that it needs."""
    return number(value, len(f"{value:.6f}".rstrip("0").partition(".")[2]))


def percent(share: float) -> str:
    """Write a share, rounded down so that only full coverage reads as 100%."""
    return amount(int(share * 1000 + 1e-9) / 10) + "%"


def whole_percent(share: float) -> str:
    """Write a share that is only approximate, to the nearest percent."""
    return number(100 * share) + "%"


def joined(separator: str, parts: Iterable[object]) -> str:
    """Join texts as `str.join` does, and keep their recipes."""
    pieces = [piece for part in parts for piece in (separator, part)][1:]
    return _with_recipe("".join(map(str, pieces)), [_recipe_of(piece) for piece in pieces if str(piece)])


def listing(names: Sequence[object], most: int = 8) -> str:
    """List the first few names, and say how many more there are."""
    shown = joined(", ", names[:most])
    if len(names) <= most:
        return shown
    return tr("{names} and {count} more", names=shown, count=number(len(names) - most))


def from_recipe(recipe: Any) -> str:
    """Write a text in the present language. A damaged recipe raises KeyError, TypeError or ValueError."""
    if isinstance(recipe, str):
        return recipe
    if isinstance(recipe, list):
        return "".join(map(from_recipe, recipe))
    if "n" in recipe:
        return number(float(recipe["n"]), min(int(recipe["d"]), 20))
    # The template comes from a file, so it gets none of the powers of `str.format`.
    return re.sub(r"\{(\w+)\}", lambda slot: from_recipe(recipe["v"][slot[1]]), _lookup(str(recipe["t"])))


def _recipe_of(value: object) -> Any:
    return value.recipe if isinstance(value, Sentence) else str(value)


def _with_recipe(text: str, recipe: Any) -> str:
    if not _keeping_recipes.get():
        return text
    sentence = Sentence(text)
    sentence.recipe = recipe
    return sentence
