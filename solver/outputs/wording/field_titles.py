"""What people call the fields of `stations`. The names that are stored never change with the language."""

from __future__ import annotations

from ...translation import tr


def field_titles() -> dict[str, str]:
    return {
        "station": tr("Station"),
        "site": tr("Site"),
        "seg_id": tr("Segment"),
        "road_name": tr("Road"),
        "road_state": tr("State"),
        "road_code": tr("Stretch code"),
        "km": tr("km"),
        "near_town": tr("Near"),
        "near_km": tr("Distance from there (km)"),
        "near_dir": tr("Direction from there"),
        "town_a": tr("Municipality A"),
        "town_b": tr("Municipality B"),
        "lat": tr("Latitude"),
        "lon": tr("Longitude"),
        "rollout": tr("Order of installation"),
        "coverage": tr("Pairs separated so far (%)"),
        "flow": tr("Modelled trips"),
        "trips_seen": tr("Trips seen so far (%)"),
        "poor": tr("Drawbacks of the site"),
        "subs_count": tr("Substitutes"),
    }
