"""Traffic Counters: the entry point for QGIS, and the Python API.

Everything loads on first use, so QGIS starts quickly and can report a missing library.
"""

from __future__ import annotations

from importlib import import_module
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from .solver.api import (
        Cancelled,
        CheckFailed,
        Control,
        GraphPlan,
        InputError,
        MapResult,
        Options,
        PlanningError,
        audit,
        check_network,
        estimate,
        locate,
        solve,
    )

__all__ = [
    "Cancelled",
    "CheckFailed",
    "Control",
    "GraphPlan",
    "InputError",
    "MapResult",
    "Options",
    "PlanningError",
    "audit",
    "check_network",
    "estimate",
    "locate",
    "solve",
]


def classFactory(iface: Any) -> Any:
    from .plugin import TrafficCountersPlugin

    return TrafficCountersPlugin(iface)


def __getattr__(name: str) -> Any:
    if name in __all__:
        return getattr(import_module(".solver.api", __name__), name)
    raise AttributeError(f"module {__name__!r} has no attribute {name!r}")


def __dir__() -> list[str]:
    return sorted({*globals(), *__all__})
