"""Say which Python libraries QGIS lacks, without importing them."""

from __future__ import annotations

import re
import sys
from importlib import metadata
from importlib.util import find_spec

from ..solver.errors import PlanningError
from ..solver.translation import tr

NEEDED = ("numpy", "scipy", "shapely", "networkx")


def require_libraries() -> None:
    missing = [name for name in NEEDED if find_spec(name) is None]
    if missing:
        raise PlanningError(how_to_install(missing))
    if _scipy_before(1, 8):
        raise PlanningError(tr("This needs SciPy {version} or later. Update SciPy or QGIS.", version="1.8"))


def how_to_install(names: list[str]) -> str:
    pip = "python -m pip install " + " ".join(names)
    if sys.platform == "win32":
        step = tr("Open the OSGeo4W Shell and run: {command}", command=pip)
    else:
        apt = "sudo apt install " + " ".join(f"python3-{name}" for name in names)
        step = tr("On Debian or Ubuntu run: {apt}. Elsewhere, with the Python of QGIS, run: {pip}", apt=apt, pip=pip)
    return tr(
        "QGIS lacks Python libraries that this plugin needs: {names}. {step}. Then restart QGIS.",
        names=", ".join(names),
        step=step,
    )


def _scipy_before(*version: int) -> bool | None:
    try:
        return tuple(int(part) for part in re.findall(r"\d+", metadata.version("scipy"))[:2]) < version
    except metadata.PackageNotFoundError:
        return None


def highs_freezes() -> bool:
    """Up to SciPy 1.14, HiGHS holds the GIL for the whole of a solve."""
    return _scipy_before(1, 15) is not False


def freeze_warning() -> str:
    return tr(
        "With this version of SciPy, the exact method freezes QGIS while it solves, for up to the time limit, "
        "and Cancel must wait. The default method gives the same proof without freezing."
    )
