"""What an entry point hands to the pipeline."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING

from .errors import InputError
from .options import Options
from .translation import tr

if TYPE_CHECKING:
    from .inputs.counts.record_source import RecordSource
    from .inputs.layer import Layer, Transform
    from .inputs.tables.sheets import Sheet


@dataclass(frozen=True)
class Job:
    roads: Sequence[Layer]
    municipalities: Layer
    options: Options
    transform: Transform
    counters: Layer | None = None
    """Existing counters to plan around, those to audit, or the counts of an estimate. Counts may lack geometry."""
    pairs: Sheet | None = None
    edits: Sequence[Layer] = ()
    """The planner's corrections: points and lines with the field `action`, in one layer or several."""
    previous: Layer | None = None
    """The `stations` layer of an earlier plan, to stay close to."""
    records: RecordSource | None = None
    """Raw counts by site and date, for the sites in `counters`."""
    candidates: Layer | None = None
    """The only points at which new counters may stand."""
    matrix: bool = False
    """An estimate also adjusts an O-D matrix to the counts."""
    last_station: int = 0
    """New stations are numbered above this, and above the existing counters and the earlier plan."""

    def __post_init__(self) -> None:
        if self.records is not None and self.counters is None:
            raise InputError(tr("Records need their sites. Choose the counters that they come from."))
