"""The figures of a run that tell of its map."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence

import numpy as np

from ..demand.question import Question
from ..network.doubts import Doubt, Urgency
from .result import Summary
from .table import Table


def map_summary(question: Question, doubts: Sequence[Doubt], existing: Table | None) -> Summary:
    network = question.network
    summary: Summary = {
        "municipalities": len(network.graph.attached),
        "left_out": [network.towns.names[town] for town in np.flatnonzero(network.graph.municipality_place < 0)],
        "segments_total": len(network.length),
        "boundaries": network.towns.are_boundaries,
        "garbled": [name for name in network.towns.names if "\ufffd" in name],
        "skipped_rows": question.skipped_rows,
        "problems": dict(Counter(doubt.kind for doubt in doubts)),
        "doubtful_gaps": sum(doubt.urgency == Urgency.ROUTE for doubt in doubts),
    }
    if existing:
        ids, status = (existing.columns[name].values for name in ("source_fid", "status"))
        summary["existing"] = len(ids) - status.count("unmatched")
        summary["redundant"] = [fid for fid, value in zip(ids, status) if value == "redundant"]
        summary["unmatched"] = [fid for fid, value in zip(ids, status) if value == "unmatched"]
    return summary
