"""The Python API: GeoDataFrames in and out, or a networkx graph in and a plan out."""

from ..control import Control
from ..errors import Cancelled, CheckFailed, InputError, PlanningError
from ..options import Options
from .graphs import GraphPlan, solve
from .map_result import MapResult
from .maps import audit, check_network, estimate, locate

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
