"""What the summary of an estimate says, in a planner's words."""

from __future__ import annotations

from ...translation import number, tr
from ..result import Summary
from .statement import Statement


def describe_estimate(summary: Summary) -> Statement:
    return Statement(tr("Volumes from {counts} counts.", counts=number(summary["counts_used"])), [], [], [])
