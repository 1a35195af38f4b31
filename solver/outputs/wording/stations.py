"""Sentences about the stations of a plan, and about the position of one station."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping
from typing import Any

from ...translation import joined, listing, number, tr
from ..result import Summary


def station_facts(summary: Summary) -> Iterator[str]:
    if summary.get("sites", summary.get("counters")) != summary.get("counters"):
        yield tr(
            "Sites to build: {sites}. Counters side by side on the same road share one site.",
            sites=number(summary["sites"]),
        )
    yield from installed_facts(summary)
    yield from change_facts(summary)
    if summary.get("added_fields"):
        yield tr(
            "Your fields were copied to the stations that stayed: {fields}.", fields=listing(summary["added_fields"])
        )


def installed_facts(summary: Summary) -> Iterator[str]:
    if summary.get("not_installed"):
        yield tr(
            "These stations were left out, because they are not marked as installed: {stations}.",
            stations=listing(summary["not_installed"]),
        )


def change_facts(summary: Summary) -> Iterator[str]:
    if "changes" in summary:
        yield tr(
            "Stations since the earlier plan: {kept} in place, {moved} moved, {added} added, {removed} removed.",
            **{kind: number(total) for kind, total in summary["changes"].items()},
        )


def station_warnings(summary: Summary) -> Iterator[str]:
    if summary.get("poor_sites") and not summary.get("edited"):
        reasons = [f"{poor_site_words(code)}: {number(total)}" for code, total in summary["poor_reasons"].items()]
        yield tr(
            "Stations on poor sites: {stations} ({reasons}). The list of problems has each one.",
            stations=number(summary["poor_sites"]),
            reasons="; ".join(reasons),
        )
    if summary.get("values_left_behind"):
        yield tr(
            "These stations were moved or removed, so the values of your fields were not copied: {stations}. "
            "The earlier plan still has them.",
            stations=listing(summary["values_left_behind"]),
        )


def poor_site_words(codes: str | None) -> str:
    """Put the field `poor` of a station or a substitute into words."""
    words = {
        "link": tr("on a gap in the road layer"),
        "ferry": tr("on a ferry"),
        "planned": tr("on a planned road"),
        "tunnel": tr("in a tunnel"),
        "roundabout": tr("on a roundabout"),
        "short": tr("on a very short segment"),
        "bridge": tr("on a bridge"),
        "interchange": tr("in or near an interchange"),
        "ramp": tr("on a ramp"),
        "town": tr("in a town"),
        "junction": tr("near a junction"),
        "residential": tr("on a residential street"),
        "bend": tr("on a sharp bend"),
    }
    return joined(", ", (words.get(code, code) for code in (codes or "").split()))


def station_place(station: Mapping[str, Any]) -> str:
    """Describe a row of `stations` as an agency would: "BR-101 (AL), km 42.3, between Pilar and Messias".

    Two towns may be hours apart. So where the road has no kilometres, give the distance from the nearest seat too.
    """
    # In a plan of format 1, `km` may be a field of the road layer.
    km = station.get("km") if "site" in station else None
    parts = [_road(station)]
    if marked := _is_number(km):
        parts.append(tr("km {km}", km=number(station["km"], 1)))
    a, b = station.get("town_a"), station.get("town_b")
    if between := a and b and a != b:
        parts.append(tr("between {a} and {b}", a=a, b=b))
    if not marked and (landmark := _landmark(station)):
        parts.append(landmark)
    elif not between and (near := station.get("near_town") or a or b):
        parts.append(tr("near {town}", town=near))
    return joined(", ", parts)


def _is_number(value: Any) -> bool:
    return isinstance(value, (int, float)) and math.isfinite(value)


def _road(station: Mapping[str, Any]) -> str:
    road, state = (
        str(station["road_name"]) if station.get("road_name") else tr("Unnamed road"),
        station.get("road_state"),
    )
    # Within a town, the signs on a numbered road of a street map give its street's name.
    street = station.get("name") if "highway" in station or "fclass" in station else None
    remarks = [each for each in (street, state) if each and isinstance(each, str) and not road.startswith(each)]
    road = tr("Road {number}", number=road) if road.isdecimal() else road
    return road + f" ({', '.join(remarks)})" if remarks else road


def _landmark(station: Mapping[str, Any]) -> str | None:
    directions = {
        "N": tr("north"),
        "NE": tr("north-east"),
        "E": tr("east"),
        "SE": tr("south-east"),
        "S": tr("south"),
        "SW": tr("south-west"),
        "W": tr("west"),
        "NW": tr("north-west"),
    }
    direction, town = directions.get(station.get("near_dir") or ""), station.get("near_town")
    if not (direction and town and _is_number(station.get("near_km"))):
        return None
    km = number(station["near_km"], 1 if station["near_km"] >= 1 else 2)
    return tr("{km} km {direction} of {town}", km=km, direction=direction, town=town)
