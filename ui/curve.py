"""The coverage curve as plain strokes and labels, which the panel paints and the report lays out."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

from ..solver.translation import number, tr

Point = tuple[float, float]


@dataclass(frozen=True)
class Chart:
    """Places run from (0, 0) at the top left of the plot to (1, 1) at its bottom right."""

    title: str
    steps: list[Point]
    x_ticks: list[tuple[float, str]]
    y_ticks: list[tuple[float, str]]


def coverage_chart(shares: Sequence[float]) -> Chart:
    count = max(len(shares) - 1, 1)
    steps = [(0.0, 1 - shares[0])]
    for installed in range(1, len(shares)):
        if shares[installed] != shares[installed - 1]:
            steps += [
                (installed / count, 1 - shares[installed - 1]),
                (installed / count, 1 - shares[installed]),
            ]
    steps.append((1.0, 1 - shares[-1]))
    gap = next(size * 10**power for power in range(9) for size in (1, 2, 5) if count / (size * 10**power) <= 5)
    return Chart(
        tr("Coverage by number of new counters"),
        steps,
        [(value / count, number(value)) for value in range(0, count + 1, gap)],
        [(1 - value / 100, f"{value}%") for value in range(0, 101, 25)],
    )
