"""What people call the fields of our layers. The names that are stored never change with the language."""

from __future__ import annotations

from ...translation import tr


def field_titles(layer: str = "stations") -> dict[str, str]:
    """Give the titles for one layer. A plan's layers share those of `stations`."""
    own = {"volumes": _of_volumes, "counts": _of_counts, "desire_lines": _of_desire_lines}.get(layer, dict)
    return {**_of_stations(), **own()}


def _of_stations() -> dict[str, str]:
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
        "error_exp": tr("Expected error so far (%)"),
        "candidate": tr("Candidate point"),
        "installed": tr("Installed"),
        "outside_pc": tr("Outside trips (%)"),
        "poor": tr("Drawbacks of the site"),
        "subs_count": tr("Substitutes"),
    }


def _of_volumes() -> dict[str, str]:
    return {
        "volume": tr("Vehicles a day"),
        "vol_low": tr("Low end of the range"),
        "vol_high": tr("High end of the range"),
        "basis": tr("Basis"),
        "directions": tr("Directions"),
        "road": tr("Road"),
        "state": tr("State"),
        "km_from": tr("From km"),
        "km_to": tr("To km"),
        "class": tr("Road class"),
        "length_km": tr("Length (km)"),
        "sites": tr("Counts behind the estimate"),
    }


def _of_counts() -> dict[str, str]:
    return {
        "volume": tr("Counted, vehicles a day"),
        "predicted": tr("Predicted from the other counts"),
        "pred_low": tr("Low end of the prediction"),
        "pred_high": tr("High end of the prediction"),
        "status": tr("Status"),
        "road": tr("Road"),
        "basis": tr("Basis"),
        "days": tr("Days counted"),
        "year": tr("Year"),
        "directions": tr("Directions"),
        "distance": tr("Distance (m)"),
        "note": tr("Note"),
        "daily": tr("Daily volumes"),
        "assigned": tr("Assigned from the matrix"),
        "assigned_prior": tr("Assigned from the prior"),
        "assigned_unseen": tr("Assigned without this count"),
    }


def _of_desire_lines() -> dict[str, str]:
    return {
        "origin": tr("Municipality A"),
        "destination": tr("Municipality B"),
        "trips": tr("Trips a day, both ways"),
        "prior": tr("Trips in the prior"),
        "seen": tr("Share that passes a count"),
    }
