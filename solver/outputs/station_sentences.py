"""What a summary says of the stations, and a station of itself, in a planner's words."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from typing import Any

from ..translation import number, tr
from .result import Summary


def station_facts(summary: Summary) -> Iterator[str]:
    if summary.get("sites", summary.get("counters")) != summary.get("counters"):
        yield tr(
            "Sites to build: {count}. Counters that stand abreast on one road share a site.",
            count=number(summary["sites"]),
        )
    yield from change_facts(summary)


def change_facts(summary: Summary) -> Iterator[str]:
    if "changes" in summary:
        yield tr(
            "Stations since the earlier plan: {kept} in place, {moved} moved, {added} added, {removed} removed.",
            **{kind: number(count) for kind, count in summary["changes"].items()},
        )


def station_warnings(summary: Summary) -> Iterator[str]:
    if summary.get("poor_sites") and not summary.get("edited"):
        reasons = [f"{poor_site_words(code)}: {number(count)}" for code, count in summary["poor_reasons"].items()]
        yield tr(
            "Stations on poor sites: {count} ({reasons}). The list of problems has each one.",
            count=number(summary["poor_sites"]),
            reasons="; ".join(reasons),
        )


def poor_site_words(codes: str | None) -> str:
    """The field `poor` of a station or a substitute, in words."""
    words = {
        "link": tr("on a link assumed across a gap"),
        "ferry": tr("on a ferry"),
        "planned": tr("on a planned road"),
        "tunnel": tr("in a tunnel"),
        "roundabout": tr("on a roundabout"),
        "short": tr("on a very short segment"),
        "bridge": tr("on a bridge"),
        "ramp": tr("on a ramp"),
        "town": tr("in a town"),
        "junction": tr("near a junction"),
        "residential": tr("on a residential street"),
        "bend": tr("on a sharp bend"),
    }
    return ", ".join(words.get(code, code) for code in (codes or "").split())


def station_place(station: Mapping[str, Any]) -> str:
    """A row of `stations` as an agency names a place: "BR-101 (AL), km 42.3, between Pilar and Messias"."""
    road, state, km = station.get("road_name") or tr("Unnamed road"), station.get("road_state"), station.get("km")
    parts = [f"{road} ({state})" if state and not str(road).startswith(str(state)) else str(road)]
    # In a plan of format 1, `km` may be a field of the road layer.
    if "site" in station and isinstance(km, (int, float)):
        parts.append(tr("km {km}", km=number(km, 1)))
    a, b = station.get("town_a"), station.get("town_b")
    if a and b and a != b:
        parts.append(tr("between {a} and {b}", a=a, b=b))
    elif near := station.get("near_town") or a or b:
        parts.append(tr("near {town}", town=near))
    return ", ".join(parts)
