"""The figures of a run that tell of its map."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence

import numpy as np

from ...arrays import Bools
from ...inputs.population import has_lost_thousands
from ...inputs.tables.pair_table import find_weights
from ...model.doubts import Doubt, Urgency
from ...network.network import Network
from ...planning import Plan
from ...problem.question import Question
from ..result import Summary
from ..table import Table
from .network import counter_figures


def map_summary(question: Question, plan: Plan | None, doubts: Sequence[Doubt], existing: Table | None) -> Summary:
    network, kinds = question.network, Counter(doubt.kind for doubt in doubts)
    planned = network.roads.traits.planned
    summary: Summary = {
        "municipalities": len(network.graph.attached),
        "municipalities_beyond": int(network.beyond.sum()),
        "segments_total": len(network.length),
        "boundaries": network.towns.are_boundaries,
        "skipped_rows": question.skipped_rows,
        "problems": dict(kinds),
        "doubtful_gaps": sum(doubt.urgency == Urgency.ROUTE for doubt in doubts),
        "gaps_assumed": kinds["gap_assumed"],
        "towns": question.job.options.towns,
        "entrances": int(network.entrances.road_end.sum()),
        "built_up_km": round(float(network.length[network.inside >= 0].sum()) / 1000, 1),
        "planned_roads": int(planned[np.unique(network.road)].sum()),
        "stations_on_planned": int(planned[network.road[plan.counters if plan else question.problem.existing]].sum()),
        "edits": sum(not correction.fault for correction in network.corrections),
    }
    summary.update(_municipality_warnings(network))
    if question.job.pairs:
        summary["weight_field"], summary["unused_columns"] = find_weights(question.job.pairs, question.job.options)
    if existing:
        summary.update(counter_figures(existing))
    return summary


def _municipality_warnings(network: Network) -> Summary:
    towns, field = network.towns, network.towns.population_field

    def names(marks: Bools) -> list[str]:
        return [towns.names[town] for town in np.flatnonzero(marks & ~network.beyond)]

    return {
        "left_out": names(network.graph.municipality_node < 0),
        "no_position": names(~np.isin(np.arange(len(towns.names)), towns.town)),
        "garbled": names(np.array(["\ufffd" in name for name in towns.names], bool)),
        "population_zero": names(towns.population == 0),
        "population_rescaled": field if field and has_lost_thousands(towns.layer, field) else None,
    }
