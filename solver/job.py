"""What goes into the pipeline, and what comes out of it."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any

from .options import Options

if TYPE_CHECKING:
    from .inputs.layer import Layer
    from .inputs.sheets import Sheet
    from .network.ruler import Transform
    from .outputs.table import Table

Summary = dict[str, Any]
"""The figures of a run as JSON values. docs/reference.md lists the keys."""


@dataclass(frozen=True)
class Job:
    roads: Sequence[Layer]
    municipalities: Layer
    options: Options
    transform: Transform
    counters: Layer | None = None
    """Existing counters to plan around, or those to audit."""
    pairs: Sheet | None = None


@dataclass(frozen=True)
class Result:
    summary: Summary
    options: Options
    crs: str
    tables: dict[str, Table]
