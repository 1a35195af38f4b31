"""Keep the recipes of a result's sentences in its layers, so that a plan can be read in any language."""

from __future__ import annotations

import json
import re
from collections.abc import Mapping
from contextlib import suppress
from dataclasses import replace
from functools import wraps
from typing import TYPE_CHECKING, Any, Callable

from ...translation import Sentence, from_recipe, keeping_recipes
from ..table import Column, Table, unique_names

if TYPE_CHECKING:
    from ...control import Control
    from ...job import Job
    from ..result import Result

WORDING = "wording"
"""The last field of a layer that has sentences: a JSON object with the recipe of each, by the name of its field."""


def keeps_wording(run: Callable[[Job, Control], Result]) -> Callable[[Job, Control], Result]:
    """Make a job store the recipes of the sentences in its layers. Its result then holds only plain text."""

    @wraps(run)
    def run_and_keep(job: Job, control: Control) -> Result:
        with keeping_recipes():
            result = run(job, control)
        tables = {name: _with_wording(table) for name, table in result.tables.items()}
        return replace(result, summary=_plain(result.summary), tables=tables)

    return run_and_keep


def reworded(row: Mapping[str, Any]) -> dict[str, Any]:
    """Give a row of any result layer with its sentences in the present language.

    A row with no recipes, as in a plan of version 0.2, or with damaged ones, stays as it is.
    """
    for field in filter(is_wording, reversed(list(row))):
        with suppress(KeyError, TypeError, ValueError, OverflowError, RecursionError):
            recipes = dict(json.loads(row[field]))
            return {**row, **{name: from_recipe(recipe) for name, recipe in recipes.items() if name in row}}
    return dict(row)


def is_wording(field: str) -> bool:
    """Tell whether a field may hold recipes. Ours has a suffix where an input has a field of the same name."""
    return bool(re.fullmatch(WORDING + r"(_\d+)?", field))


def _with_wording(table: Table) -> Table:
    columns = dict(table.columns)
    worded = {
        name: column.values
        for name, column in columns.items()
        if column.kind is str and Sentence in set(map(type, column.values))
    }
    if not worded:
        return table
    for name, values in worded.items():
        columns[name] = Column(str, list(map(_plain, values)))
    rows = (
        {name: value.recipe for name, value in zip(worded, row) if isinstance(value, Sentence)}
        for row in zip(*worded.values())
    )
    recipes = [json.dumps(row, ensure_ascii=False, separators=(",", ":")) if row else None for row in rows]
    columns[unique_names([*columns, WORDING])[-1]] = Column(str, recipes)
    return replace(table, columns=columns)


def _plain(value: Any) -> Any:
    if isinstance(value, dict):
        return {_plain(key): _plain(each) for key, each in value.items()}
    if isinstance(value, list):
        return list(map(_plain, value))
    return str(value) if isinstance(value, Sentence) else value
