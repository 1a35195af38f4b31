"""The trips that the counters see, as layers and figures."""

from __future__ import annotations

from ..demand.question import Question
from ..planning import Plan
from .result import Section
from .table import Table


def trip_section(question: Question, plan: Plan | None, tables: dict[str, Table]) -> Section:
    """`plan` is None in an audit. `tables` has the `stations` and the `existing` counters, where there are any."""
    return Section()
