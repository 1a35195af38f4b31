"""The names that new plans get."""

from __future__ import annotations

import re
from collections.abc import Iterable

from ...solver.options import Options
from ...solver.outputs.files.plan_file import Record
from ...solver.translation import amount, number, tr


def first_name(job: str, options: Options, counters: str) -> str:
    """Name a result after its question. An empty name stands for the job's usual one."""
    if job == "audit":
        return tr("Audit of {name}", name=counters)
    if job != "locate":
        return ""
    if options.objective == "volumes" and options.budget is not None:
        return tr("Budget of {counters}, for volumes", counters=number(options.budget))
    if options.budget is not None:
        return tr("Budget of {counters}", counters=number(options.budget))
    if options.objective == "volumes" and options.target is not None:
        return tr("Expected error of {share}%", share=amount(options.target))
    return "" if options.target is None else tr("Target of {share}%", share=amount(options.target))


def asks_the_same(record: Record, job: str, options: Options) -> bool:
    same_limit = all(getattr(record.options, name) == getattr(options, name) for name in ("budget", "target"))
    return record.summary["job"] == job and same_limit and record.options.objective == options.objective


def revision(title: str, taken: Iterable[str]) -> str:
    """Give the next name in the series: Plan, Plan v2, Plan v3."""
    stem = re.sub(r" v\d+$", "", title)
    versions = [int(found[1]) for name in taken if (found := re.fullmatch(re.escape(stem) + r" v(\d+)", name))]
    return f"{stem} v{max([1, *versions]) + 1}"
