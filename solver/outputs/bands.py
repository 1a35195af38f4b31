"""Group volumes into bands with round limits, and draw each band wider than the one below."""

from __future__ import annotations

import math
from collections.abc import Iterable
from string import Template
from typing import NamedTuple

Colour = tuple[int, int, int]
MOST_BANDS = 7
USUAL_VOLUMES = (300, 60_000)
"""What the bands span when no volumes are given."""
THINNEST, WIDEST = 0.3, 2.6
"""In millimetres, at a scale of one to a million or closer."""
ZOOM = "coalesce(clamp(0.4, (1000000 / @map_scale) ^ 0.3, 1), 1)"
"""Makes the lines thinner on the map of a whole country, where they would run together."""
SYMBOL = Template("""<symbol name="band-$band" type="line" alpha="1" clip_to_extent="1">
  <layer class="SimpleLine" enabled="1" pass="$band">
    <Option type="Map">
      <Option name="line_color" type="QString" value="$colour,255"/>
      <Option name="line_width" type="QString" value="$width"/>
      <Option name="capstyle" type="QString" value="round"/>
      <Option name="joinstyle" type="QString" value="round"/>
    </Option>
    <data_defined_properties>
      <Option type="Map">
        <Option name="properties" type="Map">
          <Option name="outlineWidth" type="Map">
            <Option name="active" type="bool" value="true"/>
            <Option name="expression" type="QString" value="$width * $zoom"/>
            <Option name="type" type="int" value="3"/>
          </Option>
        </Option>
        <Option name="type" type="QString" value="collection"/>
      </Option>
    </data_defined_properties>
  </layer>
</symbol>""")


class Banding(NamedTuple):
    """The field that sets a layer's widths, and the colours of its lowest, middle and highest bands."""

    field: str
    colours: tuple[Colour, Colour, Colour]
    only: str = ""
    """A condition, escaped for XML, that a feature must meet to be drawn in its band's colour."""


def round_numbers(low: float, high: float) -> list[int]:
    """List those of 1, 2, 5, 10, 20, 50 and so on that are above `low` and at most `high`."""
    powers = range(int(math.log10(max(high, 1))) + 1)
    return [value for power in powers for step in (1, 2, 5) if low < (value := step * 10**power) <= high]


def band_limits(volumes: Iterable[float | None]) -> list[int]:
    """Choose the limits between the bands, in rising order. A few extreme volumes do not get bands of their own."""
    ordered = sorted(volume for volume in volumes if volume and 0 < volume < math.inf) or USUAL_VOLUMES
    low, high = ordered[len(ordered) // 50], ordered[-1 - len(ordered) // 200]
    limits = round_numbers(low, high) or round_numbers(0, high)[-1:] or [1]
    return limits[1 - MOST_BANDS :]


def with_bands(qml: str, banding: Banding, volumes: Iterable[float | None]) -> str:
    """Fill in a style's `$band_rules` and `$band_symbols`, and `$any_width`: the width of a line of any band."""
    limits = band_limits(volumes)
    rules, symbols, cases = [], [], []
    for band, (low, high) in enumerate(zip([None, *limits], [*limits, None])):
        height = band / len(limits)
        width = round(THINNEST + (WIDEST - THINNEST) * height**1.7, 2)
        tests = [f"{banding.field} {sign} {limit}" for sign, limit in (("&gt;=", low), ("&lt;", high)) if limit]
        condition = " AND ".join(tests)
        drawn = f"{condition} AND {banding.only}" if banding.only else condition
        rules.append(f'<rule key="band-{band}" symbol="band-{band}" label="{_label(low, high)}" filter="{drawn}"/>')
        symbols.append(SYMBOL.substitute(band=band, colour=_blend(banding.colours, height), width=width, zoom=ZOOM))
        cases.append(f"WHEN {condition} THEN {width}")
    return Template(qml).safe_substitute(
        band_rules="\n".join(reversed(rules)),
        band_symbols="\n".join(symbols),
        any_width=f"CASE {' '.join(cases)} END * {ZOOM}",
    )


def _blend(colours: tuple[Colour, Colour, Colour], height: float) -> str:
    half = int(height > 0.5)
    return ",".join(str(round(a + (2 * height - half) * (b - a))) for a, b in zip(colours[half], colours[half + 1]))


def _label(low: int | None, high: int | None) -> str:
    """Group digits with spaces. The label is saved, and "2,000" would read as two in Portuguese."""
    start, end = (f"{limit or 0:,}".replace(",", "\N{NO-BREAK SPACE}") for limit in (low, high))
    if low is None:
        return f"&lt; {end}"
    return f"\N{GREATER-THAN OR EQUAL TO} {start}" if high is None else f"{start} \N{EN DASH} {end}"
