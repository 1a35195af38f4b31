"""Three municipalities in a row, with a detour between the first two, and a plan for their trips."""

import geopandas
import pandas as pd
from layouts import CORNER, UTM, frames
from shapely.geometry import Point

from traffic_counters import Options, locate

SEATS = {"A": (0, 0), "B": (20_000, 0), "C": (60_000, 0)}
DIRECT, DETOUR, ONWARD = [(0, 0), (20_000, 0)], [(0, 0), (10_000, 10_000), (20_000, 0)], [(20_000, 0), (60_000, 0)]
ON_DIRECT, ON_DETOUR, ON_ONWARD = (9000, 0), (5000, 5000), (40_000, 0)
TABLE = pd.DataFrame({"origin": ["A", "A", "B"], "destination": ["B", "C", "C"], "weight": [60, 10, 30]})


def three_towns(**fields):
    return frames([DIRECT, DETOUR, ONWARD], SEATS, ref=["direct", "detour", "onward"], **fields)


def points(*places, **fields):
    return geopandas.GeoDataFrame(fields, geometry=[Point(CORNER + place) for place in places], crs=UTM)


def for_trips(budget=1, fields=None, options=None, **given):
    options = Options(objective="trips", budget=budget, **options or {})
    return locate(*three_towns(**fields or {}), options, **{"pairs": TABLE, **given})


def flows(result):
    return result.layers["segments"].groupby("ref").flow.max().to_dict()
