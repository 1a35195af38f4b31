"""A result in a planner's words."""

from __future__ import annotations

from dataclasses import dataclass


@dataclass(frozen=True)
class Statement:
    """Plain text throughout.

    An alert qualifies the headline, and is shown as prominently. A warning asks the reader to check something.
    The facts are details, which the panel folds away.
    """

    headline: str
    alerts: list[str]
    facts: list[str]
    warnings: list[str]

    def lines(self) -> list[str]:
        return [self.headline, *self.alerts, *self.facts, *self.warnings]
