"""The QML style of each output layer, with its legend in the user's language."""

from __future__ import annotations

import html
from pathlib import Path

from ..translation import tr

FOLDER = Path(__file__).resolve().parents[2] / "resources" / "styles"


def style_of(layer: str) -> str:
    legend = {
        "Counted segment": tr("Counted segment"),
        "Segment with an existing counter": tr("Segment with an existing counter"),
        "Forbidden road": tr("Forbidden road"),
        "Other road": tr("Other road"),
        "New station": tr("New station"),
        "Municipality": tr("Municipality"),
        "Left out": tr("Left out"),
        "Cannot be separated": tr("Cannot be separated"),
        "Existing counter": tr("Existing counter"),
        "Redundant counter": tr("Redundant counter"),
        "Counter on no road": tr("Counter on no road"),
        "Route with no counter": tr("Route with no counter"),
        "Gap that could hide a route": tr("Gap that could hide a route"),
        "Pairs affected": tr("Pairs affected"),
        "Other doubt": tr("Other doubt"),
        "Repair made": tr("Repair made"),
    }
    if not (FOLDER / f"{layer}.qml").is_file():
        return ""
    qml = (FOLDER / f"{layer}.qml").read_text(encoding="utf-8")
    for english, translated in legend.items():
        qml = qml.replace(f'label="{english}"', f'label="{html.escape(translated)}"')
    return qml
