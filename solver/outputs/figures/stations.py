"""The figures of the stations that come from earlier plans."""

from __future__ import annotations

from typing import TypedDict


class StationFigures(TypedDict, total=False):
    not_installed: list[int]
    added_fields: list[str]
    values_left_behind: list[int]
