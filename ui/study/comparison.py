"""Two plans side by side: their figures, and the choices that differ."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any, Callable

from ...solver.outputs.result import Summary
from ...solver.translation import amount, number, percent, tr, whole_percent
from ..choices import differing
from ..layers.plan_layers import CORRECTIONS, PlanLayers

BLANK = "\N{EN DASH}"

Row = tuple[str, str, str]


def purposes(first: Summary, second: Summary) -> list[Row]:
    """List what each plan achieves for each of the three purposes."""
    kinds: list[tuple[str, str, Callable[[Any], str]]] = [
        ("error_expected", tr("Expected error of volumes"), whole_percent),
        ("trips_seen", tr("Trips seen"), percent),
        ("coverage", tr("Pairs separated"), percent),
    ]
    return [(label, _cell(first, key, show), _cell(second, key, show)) for key, label, show in kinds]


def _cell(summary: Summary, key: str, show: Callable[[Any], str]) -> str:
    value = summary.get(key)
    return tr("edited") if summary.get("edited") else BLANK if value is None else show(value)


def figures(first: Summary, second: Summary) -> list[Row]:
    """List the figures that either plan has. A plan whose stations were edited has none until it is audited."""
    kinds: list[tuple[str, str, Callable[[Any], str]]] = [
        ("counters", tr("Counters"), number),
        ("sites", tr("Sites"), number),
        ("cost", tr("Cost"), amount),
        ("optimal", tr("Proven optimal"), lambda proven: tr("Yes") if proven else tr("No")),
        ("pairs_unreachable", tr("Pairs with no route"), number),
        ("municipalities", tr("Municipalities"), number),
        ("existing", tr("Existing counters"), number),
        ("gaps_assumed", tr("Gaps treated as connected"), number),
        ("poor_sites", tr("Stations on poor sites"), number),
    ]
    priced = first.get("priced") or second.get("priced")
    return [
        (label, _cell(first, key, show), _cell(second, key, show))
        for key, label, show in kinds
        if (key in first or key in second) and (key != "cost" or priced)
    ]


def differences(first: PlanLayers, second: PlanLayers) -> list[Row]:
    """List what differs in the input layers, the options and the corrections."""
    rows = []
    for role, label in (
        ("roads", tr("Roads")),
        ("municipalities", tr("Municipalities")),
        ("counters", tr("Existing counters")),
        ("pairs", tr("Pairs table")),
        ("records", tr("Records")),
        ("candidates", tr("Candidate sites")),
    ):
        one, other = (", ".join(plan.record.sources.get(role, [BLANK])) for plan in (first, second))
        if one != other:
            rows.append((label, one, other))
    rows += differing(first.record.options, second.record.options)
    ours, theirs = set(_corrections(first)), set(_corrections(second))
    if ours != theirs:
        rows.append((tr("Corrections that the other lacks"), number(len(ours - theirs)), number(len(theirs - ours))))
    return rows


def _corrections(plan: PlanLayers) -> Iterator[tuple[str, str]]:
    for layer in map(plan.find, CORRECTIONS):
        if layer is not None:
            yield from ((feature["action"], feature.geometry().asWkt(6)) for feature in layer.getFeatures())
