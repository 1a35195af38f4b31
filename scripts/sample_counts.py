"""Simulate the sample region's counts and records, and write them to resources/sample.

Nothing here was measured. Traffic is trips between the municipalities, plus local traffic that fades with the distance
from each, times random factors. Run it again when the sample's default plan moves its stations.
"""

from __future__ import annotations

import json
from datetime import date, timedelta
from pathlib import Path
from typing import Any

import geopandas
import numpy as np

from traffic_counters import Options, locate

SAMPLE = Path(__file__).resolve().parents[1] / "resources" / "sample"
METRES = "EPSG:32726"
SEED, SITES, YEAR = 7, 32, 2025
SHORTEST_M = 5000
"""Only segments this long, outside the towns, get a site."""
MISTYPED = "C12"
"""This site's volume has a digit too many, so that the sample shows a doubtful count."""
TRUCK_SHARES = {"federal": 0.3, "estadual": 0.16}
PERMANENT = (1, 3, 12)
WEEKDAY_FACTORS = np.array([1.02, 0.99, 1.0, 1.04, 1.18, 0.94, 0.83])
"""From Monday to Sunday."""


class Traffic:
    """The made-up truth: vehicles a day at any point of the sample's roads."""

    def __init__(self, segments: Any, towns: Any, generator: np.random.Generator) -> None:
        self._segments, self._towns, self._generator = segments.set_index("seg_id"), towns, generator
        self._road_factors = {road: generator.lognormal(0, 0.15) for road in sorted(set(segments["road_name"]))}

    def volume(self, seg_id: int, point: Any) -> float:
        segment = self._segments.loc[seg_id]
        through = 7000 * (segment["flow"] / self._segments["flow"].max()) ** 0.9
        local = 0.035 * (self._towns["populacao"] * np.exp(-self._towns.distance(point) / 5000)).sum()
        factor = self._road_factors[segment["road_name"]] * self._generator.lognormal(0, 0.1)
        return float((220 + through + local) * factor)


def count_features(segments: Any, traffic: Traffic, generator: np.random.Generator) -> list[dict[str, Any]]:
    """Make a site on most of the long segments, in the order of the roads."""
    rural = segments[(segments["length_m"] > SHORTEST_M) & segments["in_town"].isna()]
    chosen = rural.iloc[np.sort(generator.choice(len(rural), SITES, replace=False))]
    features = []
    for number, segment in enumerate(chosen.itertuples(), 1):
        site, along = f"C{number:02}", generator.uniform(0.2, 0.8)
        point = segment.geometry.interpolate(along, normalized=True)
        volume = traffic.volume(segment.seg_id, point)
        degrees = geopandas.GeoSeries([point], crs=METRES).to_crs("EPSG:4326")[0]
        properties = {
            "site": site,
            "rodovia": segment.road_name,
            "km": round(segment.km_a + along * (segment.km_b - segment.km_a), 1),
            "volume": round(volume) * (10 if site == MISTYPED else 1),
            "caminhoes": round(volume * TRUCK_SHARES[segment.rede] * generator.lognormal(0, 0.15)),
        }
        geometry = {"type": "Point", "coordinates": [round(degrees.x, 6), round(degrees.y, 6)]}
        features.append({"type": "Feature", "properties": properties, "geometry": geometry})
    return features


def record_rows(stations: Any, traffic: Traffic, generator: np.random.Generator) -> list[str]:
    """Make a year of days for the permanent stations, and two or seven days for each other station."""
    days = [date(YEAR, 1, 1) + timedelta(offset) for offset in range(365)]
    season = 1 + 0.1 * np.cos(2 * np.pi * np.arange(365) / 365) + 0.05 * np.cos(4 * np.pi * np.arange(365) / 365)
    pattern = season * WEEKDAY_FACTORS[[day.weekday() for day in days]] * generator.lognormal(0, 0.03, 365)
    rows = []
    for station in stations.itertuples():
        volumes = traffic.volume(station.seg_id, station.geometry) * pattern * generator.lognormal(0, 0.04, 365)
        first = int(generator.integers(30, 330))
        counted = list(range(365) if station.station in PERMANENT else range(first, first + generator.choice([2, 7])))
        # As real ones do, one permanent station loses three weeks, and another writes zeros for five days.
        if station.station == PERMANENT[1]:
            del counted[first : first + 21]
        if station.station == PERMANENT[2]:
            volumes[first : first + 5] = 0
        rows += [f"{station.station},{days[day]},{round(volumes[day])}" for day in counted]
    return rows


def main() -> None:
    roads, towns = (geopandas.read_file(SAMPLE / f"{name}.geojson") for name in ("roads", "municipalities"))
    segments = locate(roads, towns, Options(gravity="simple")).layers["segments"].to_crs(METRES)
    stations = locate(roads, towns).layers["stations"].to_crs(METRES)
    generator = np.random.default_rng(SEED)
    traffic = Traffic(segments.dropna(subset="road_name"), towns.to_crs(METRES), generator)

    features = ",\n".join(map(json.dumps, count_features(segments, traffic, generator)))
    description = "Simulated vehicles a day on the fictional roads. Nothing was measured."
    head = f'{{"type": "FeatureCollection", "name": "counts", "description": "{description}", "features": ['
    (SAMPLE / "counts.geojson").write_text(f"{head}\n{features}\n]}}\n", encoding="utf-8")
    rows = ["station,date,volume", *record_rows(stations, traffic, generator)]
    (SAMPLE / "simulated-records.csv").write_text("\n".join(rows) + "\n", encoding="utf-8")


if __name__ == "__main__":
    main()
