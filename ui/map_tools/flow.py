"""Switch a plan's segments between their usual style and bandwidths of flow."""

from __future__ import annotations

from qgis.core import QgsVectorLayer

from ...solver.outputs.files.styles import HEAVIEST_FLOW, style_of
from ..compat import plain
from ..layers.second_style import is_drawn_by, use_second_style, use_usual_style


def shows_flow(segments: QgsVectorLayer) -> bool:
    return is_drawn_by(segments, "flow")


def show_flow(segments: QgsVectorLayer, shown: bool) -> None:
    if shown and not shows_flow(segments):
        # As a number, since an aggregate would be worked out again for every redraw.
        heaviest = plain(segments.maximumValue(segments.fields().indexOf("flow"))) or 1
        use_second_style(segments, style_of("flow").replace(HEAVIEST_FLOW, repr(heaviest)))
    elif not shown and shows_flow(segments):
        use_usual_style(segments, style_of("segments"))
