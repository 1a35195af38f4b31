"""Traffic Counters: the entry point for QGIS, and the Python API.

Everything loads on first use, so QGIS starts quickly and can report a missing library.
"""

from __future__ import annotations

from importlib import import_module
from typing import Any

_API = {
    "Cancelled",
    "Control",
    "GraphPlan",
    "InputError",
    "MapResult",
    "Options",
    "audit",
    "check_network",
    "locate",
    "solve",
}


def classFactory(iface: Any) -> Any:
    from .plugin import TrafficCountersPlugin

    return TrafficCountersPlugin(iface)


def __getattr__(name: str) -> Any:
    if name in _API:
        return getattr(import_module(".solver.api", __name__), name)
    raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
