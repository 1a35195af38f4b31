"""How each output layer is drawn: its position in the stack, its name and its QML style, in the user's language."""

from __future__ import annotations

import html
import re
from collections.abc import Collection, Iterable
from pathlib import Path

from ...translation import tr
from ..bands import Banding, with_bands

FOLDER = Path(__file__).resolve().parents[3] / "resources" / "styles"
TOP_DOWN = (
    "edit_points",
    "edit_lines",
    "problems",
    "changes",
    "stations",
    "existing",
    "counts",
    "desire_lines",
    "volumes",
    "municipalities",
    "gateways",
    "entrances",
    "routes",
    "unseen_trips",
    "substitutes",
    "segments",
)
HIDDEN = ("edit_points", "edit_lines", "unseen_trips", "substitutes", "desire_lines")
"""Layers that start unticked, since they would cover the plan or repeat the project's corrections."""
HEAVIEST_FLOW = "maximum(flow)"
"""What the widths are relative to in the style `flow`, which is a second one for `segments`."""
_VOLUMES = Banding("volume", colours=((110, 195, 165), (45, 145, 195), (14, 34, 105)))
BANDED = {
    "volumes": _VOLUMES,
    "uncertainty": _VOLUMES,
    "desire_lines": Banding("trips", colours=((225, 120, 180), (180, 50, 150), (85, 10, 105)), only="seen &gt;= 0.5"),
}
"""The styles whose widths are fitted to the layer's values. `uncertainty` is a second one for `volumes`."""


def starts_hidden(layer: str, layers: Collection[str]) -> bool:
    """Tell whether one of a result's layers starts unticked. An estimate's volumes stand in for its network."""
    return layer in HIDDEN or ("volumes" in layers and layer in ("segments", "entrances"))


def title_of(layer: str) -> str:
    return {
        "edit_points": tr("Corrections applied"),
        "edit_lines": tr("Corrections applied (lines)"),
        "problems": tr("Problems"),
        "changes": tr("Changes"),
        "stations": tr("Stations"),
        "existing": tr("Existing counters"),
        "municipalities": tr("Municipalities"),
        "gateways": tr("Where outside trips enter"),
        "entrances": tr("Entrances"),
        "routes": tr("Routes with no counter"),
        "unseen_trips": tr("Trips not seen"),
        "substitutes": tr("Substitutes"),
        "segments": tr("Segments"),
        "volumes": tr("Vehicles a day"),
        "counts": tr("Counts"),
        "desire_lines": tr("Trips a day"),
        "comparison": tr("Comparison"),
        "comparison_moves": tr("Moves"),
    }.get(layer, layer)


def style_of(layer: str, values: Iterable[float | None] = ()) -> str:
    """Give the QML, or "" for a table with no style. `values` are those of the field that `BANDED` names."""
    if not (FOLDER / f"{layer}.qml").is_file():
        return ""
    qml, legend = (FOLDER / f"{layer}.qml").read_text(encoding="utf-8"), legend_labels()
    qml = re.sub(r' label="(.*?)"', lambda found: f' label="{html.escape(legend[found[1]])}"', qml)
    return with_bands(qml, BANDED[layer], values) if layer in BANDED else qml


def legend_labels() -> dict[str, str]:
    return {
        "Station added": tr("Station added"),
        "Station moved": tr("Station moved"),
        "Station removed": tr("Station removed"),
        "In both plans": tr("In both plans"),
        "In the first plan only": tr("In the first plan only"),
        "In the second plan only": tr("In the second plan only"),
        "Connect these": tr("Connect these"),
        "Correction that matched nothing": tr("Correction that matched nothing"),
        "Not here": tr("Not here"),
        "Keep this one": tr("Keep this one"),
        "Don't connect these": tr("Don't connect these"),
        "This road enters that town": tr("This road enters that town"),
        "Outside trips enter here (larger is more)": tr("Outside trips enter here (larger is more)"),
        "A few outside trips enter here": tr("A few outside trips enter here"),
        "Entrance to a town": tr("Entrance to a town"),
        "Doubtful entrance": tr("Doubtful entrance"),
        "Existing counter": tr("Existing counter"),
        "Redundant counter": tr("Redundant counter"),
        "Counts one direction only": tr("Counts one direction only"),
        "Out of service": tr("Out of service"),
        "Counter on no road": tr("Counter on no road"),
        "Trips on a counted segment": tr("Trips on a counted segment"),
        "Trips (wider is more)": tr("Trips (wider is more)"),
        "Road with no trips": tr("Road with no trips"),
        "Municipality": tr("Municipality"),
        "Left out": tr("Left out"),
        "Cannot be separated": tr("Cannot be separated"),
        "Gap that could hide a route": tr("Gap that could hide a route"),
        "Gap treated as connected": tr("Gap treated as connected"),
        "Gap planned as closed": tr("Gap treated as connected"),  # as plans of version 0.2 have it
        "Pairs affected": tr("Pairs affected"),
        "Other doubt": tr("Other doubt"),
        "Repair made": tr("Repair made"),
        "Route with no counter": tr("Route with no counter"),
        "Counted segment": tr("Counted segment"),
        "Segment with an existing counter": tr("Segment with an existing counter"),
        "Link across a gap": tr("Link across a gap"),
        "Street of a town": tr("Street of a town"),
        "Planned road": tr("Planned road"),
        "Forbidden road": tr("Forbidden road"),
        "Other road": tr("Other road"),
        "Station": tr("Station"),
        "Station on a poor site": tr("Station on a poor site"),
        "Station installed": tr("Station installed"),
        "Substitute": tr("Substitute"),
        "Substitute on a poor site": tr("Substitute on a poor site"),
        "Heavy trip that no counter sees": tr("Heavy trip that no counter sees"),
        "Counted, not estimated": tr("Counted, not estimated"),
        "Narrow range (under 2x)": tr("Narrow range (under 2x)"),
        "Medium range (2x to 3x)": tr("Medium range (2x to 3x)"),
        "Wide range (3x to 5x)": tr("Wide range (3x to 5x)"),
        "Very wide range (over 5x)": tr("Very wide range (over 5x)"),
        "Counts saw under half of these trips": tr("Counts saw under half of these trips"),
        "Count used": tr("Count used"),
        "Doubtful count": tr("Doubtful count"),
        "Count not used": tr("Count not used"),
    }
