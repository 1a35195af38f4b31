"""The goal of a partition, and how two partitions compare."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import NamedTuple


class Score(NamedTuple):
    """Lower is better. Both are infinite for a partition that breaks the goal's limit."""

    measure: float
    """For a budget the weight left unseparated, and for a target the spending."""
    tie_break: float
    """The other of the two."""


@dataclass(frozen=True)
class Goal:
    """Exactly one of the two is finite: a limit on spending, or on the weight left unseparated."""

    most_spend: float = math.inf
    most_joined: float = math.inf

    @property
    def is_budget(self) -> bool:
        return self.most_spend < math.inf

    def score(self, spend: float, joined: float) -> Score:
        if spend > self.most_spend or joined > self.most_joined:
            return Score(math.inf, math.inf)
        return Score(joined, spend) if self.is_budget else Score(spend, joined)
