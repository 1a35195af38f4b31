"""Which fields of a layer of stations are ours, and which of them holds the mark "installed"."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from typing import Any

FIELDS = (
    "station", "site", "seg_id", "town_a", "town_b", "near_town", "km", "road_state", "road_code",
    "lon", "lat", "rollout", "coverage", "poor", "subs_count", "near_km", "near_dir",
)  # fmt: skip
"""The first fields of `stations`. Those of the road follow."""
COMPUTED = (
    *FIELDS, "fid", "road_name", "road_layer", "road_fid", "unit_cost", "flow", "trips_seen", "error_exp", "candidate",
    "outside_pc",
)  # fmt: skip
"""Every field that a plan of some kind computes for its stations."""
INSTALLED = "installed"


def is_mark(field: str) -> bool:
    """Tell whether a field is named like the mark, in a layer or in the header of an exported CSV file.

    Ours has a suffix where the roads have a field of that name.
    """
    return bool(re.fullmatch(r"(installed|Instalado)(_\d*)?", field))


def mark_field(fields: Mapping[str, Sequence[Any]]) -> str | None:
    """Find the field that marks stations as installed: the last of that name that holds only 0, 1 and empty values."""
    named = filter(is_mark, reversed(list(fields)))
    return next((name for name in named if set(fields[name]) <= {0, 1, "0", "1", "", None}), None)
