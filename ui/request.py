"""A job as the panel or Processing asks for it: all that a worker thread will read, captured beforehand."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import chain
from pathlib import Path

from qgis.core import QgsCoordinateTransformContext, QgsExpression, QgsFeatureRequest

from ..solver.control import Control
from ..solver.errors import InputError
from ..solver.inputs.layer import Layer
from ..solver.job import Job
from ..solver.options import Options
from ..solver.outputs.result import Result
from ..solver.translation import tr
from .choices import PLANNED
from .libraries import explaining_imports
from .reading.capture import Source

MAX_HIGHS_SECONDS = 0.12
"""Seconds for which HiGHS may hold up the QGIS window."""


def longest_call(options: Options) -> float:
    """Give the seconds that one call of HiGHS may take. Only the exact method, which warns of it, has no limit."""
    return math.inf if options.method == "exact" else MAX_HIGHS_SECONDS


@dataclass(frozen=True)
class Request:
    job: str
    roads: list[Source]
    municipalities: Source | Path
    """A path is a table with latitude and longitude."""
    options: Options
    transform_context: QgsCoordinateTransformContext
    counters: list[Source]
    """Existing counters to plan around, those to audit, or the counts of an estimate."""
    pairs: Path | None = None
    edits: Sequence[Source] = ()
    """The planner's corrections, in one layer or several."""
    previous: Source | None = None
    """The stations of an earlier plan, to stay close to."""
    records: Source | Path | None = None
    """Raw counts by site and date, for the sites in `counters`."""
    candidates: Source | None = None
    """The only points at which new counters may stand."""
    matrix: bool = False
    """An estimate also adjusts an O-D matrix to the counts."""
    last_station: int = 0
    """The highest station number in use. New stations continue from it."""

    def run(self, control: Control) -> Result:
        control.report(tr("Reading the layers"), 0.01)
        with explaining_imports():
            # Imported here so that loading SciPy never holds up the main thread.
            from ..solver.pipeline import JOBS

            return JOBS[self.job](self.read(control), control)

    def read(self, control: Control) -> Job:
        from ..solver.inputs.tables.pair_table import read_pairs
        from ..solver.inputs.tables.point_table import read_point_table
        from .reading.transform import QgisTransform

        expressions, towns = self._expressions(), self.municipalities
        return Job(
            roads=[source.read(control, expressions) for source in self.roads],
            municipalities=read_point_table(towns) if isinstance(towns, Path) else towns.read(control),
            options=self.options,
            transform=QgisTransform(self.transform_context),
            counters=self._counters(control),
            pairs=read_pairs(self.pairs) if self.pairs else None,
            edits=[layer for layer in (source.read(control) for source in self.edits) if layer.ids],
            previous=self.previous.read(control) if self.previous else None,
            records=self.records.read_records(control) if isinstance(self.records, Source) else self.records,
            candidates=self.candidates.read(control) if self.candidates else None,
            matrix=self.matrix,
            last_station=self.last_station,
        )

    def _counters(self, control: Control) -> Layer | None:
        # The stack takes the CRS of its first layer, and a plain table has none.
        layers = sorted((source.read_counters(control) for source in self.counters), key=lambda layer: not layer.crs)
        return Layer.stacked(layers) if layers else None

    def _expressions(self) -> list[str]:
        """List the options that are expressions. Plain field names are left to the pipeline."""
        options = self.options
        texts = [
            text
            for text in chain(*options.road_fields().values())
            if not QgsExpression(text).isField() and not any(text in source.fields.names() for source in self.roads)
        ]
        texts = list(dict.fromkeys([*texts, *(rule for rule in options.exclude if rule != PLANNED)]))
        for expression in map(QgsExpression, texts):
            if expression.hasParserError():
                raise InputError(
                    tr(
                        "The expression {text} is not valid: {reason}",
                        text=expression.expression(),
                        reason=expression.parserErrorString().strip(),
                    )
                )
            for column in set(expression.referencedColumns()) - {QgsFeatureRequest.ALL_ATTRIBUTES}:
                if all(source.fields.lookupField(column) < 0 for source in self.roads):
                    raise InputError(
                        tr(
                            'The expression {text} uses the field "{field}", which no road layer has.',
                            text=expression.expression(),
                            field=column,
                        )
                    )
        return texts
