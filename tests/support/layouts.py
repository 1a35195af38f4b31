"""Small road layouts: the shared cases as files, and others written in metres from a corner."""

import json
import math
import sqlite3
import struct
from contextlib import closing
from pathlib import Path

import numpy as np
from shapely import wkt
from shapely.geometry import LineString, Point

CASES = json.loads((Path(__file__).parents[1] / "data" / "topology-cases.json").read_text("utf-8"))
UTM, CORNER = "EPSG:31983", np.array([500_000, 7_500_000])


def as_wkb(text):
    if text and text.startswith("CIRCULARSTRING"):
        return struct.pack("<BI", 1, 8) + wkt.loads(text.replace("CIRCULAR", "LINE")).wkb[5:]
    return wkt.loads(text).wkb if text else None


def write_case(case, folder):
    """Two GeoPackages. The road geometries go in as raw WKB, since shapely has no curves."""
    import geopandas

    roads, towns = folder / "roads.gpkg", folder / "towns.gpkg"
    stand_ins = [LineString([(0, 0), (1, 1)])] * len(case["roads"])
    geopandas.GeoDataFrame(geometry=stand_ins, crs=case["roads_crs"]).to_file(roads, driver="GPKG", SPATIAL_INDEX="NO")
    with closing(sqlite3.connect(roads)) as database, database:
        database.execute("UPDATE gpkg_geometry_columns SET geometry_type_name = 'GEOMETRY'")
        header = b"GP\0\1" + struct.pack("<i", int(case["roads_crs"][5:]))
        blobs = [(header + as_wkb(text) if text else None, fid) for fid, text in enumerate(case["roads"], 1)]
        database.executemany("UPDATE roads SET geom = ? WHERE fid = ?", blobs)
    seats = case["municipalities"]
    shapes = [wkt.loads(text) for text in seats.values()]
    geopandas.GeoDataFrame({"name": list(seats)}, geometry=shapes, crs=case["municipalities_crs"]).to_file(
        towns, driver="GPKG"
    )
    return roads, towns


def frames(lines, seats, **fields):
    """`seats` maps a name to (x, y), or to a shapely geometry."""
    import geopandas
    from shapely.affinity import translate

    roads = [LineString(np.array(line, float) + CORNER) for line in lines]
    towns = [translate(seat if hasattr(seat, "wkb") else Point(seat), *CORNER) for seat in seats.values()]
    return (
        geopandas.GeoDataFrame(fields, geometry=roads, crs=UTM),
        geopandas.GeoDataFrame({"name": list(seats)}, geometry=towns, crs=UTM),
    )


def run(lines, seats, fields=None, **options):
    from traffic_counters import Options, locate

    return locate(*frames(lines, seats, **fields or {}), Options(**options))


def answer(*layout, **options):
    summary = run(*layout, **options).summary
    return summary["counters"], summary["pairs_unreachable"], summary["pairs_inseparable"]


def grid(block, half):
    """Streets round the origin, `half` blocks each way, with a vertex at every corner."""
    steps = [block * step for step in range(-half, half + 1)]
    return [[(x, y) for x in steps] for y in steps] + [[(x, y) for y in steps] for x in steps]


def random_map(seed):
    """Winding roads between the points of a loose grid, some crossing unsplit, with towns on and off junctions."""
    rng = np.random.default_rng(seed)
    spot = {(i, j): 3000 * np.array([i, j]) + rng.uniform(-400, 400, 2) for i in range(4) for j in range(4)}
    lines = []
    for (i, j), start in spot.items():
        for step, chance in (((1, 0), 0.75), ((0, 1), 0.75), ((1, 1), 0.2), ((1, -1), 0.2)):
            end = spot.get((i + step[0], j + step[1]))
            if end is not None and rng.random() < chance:
                bends = [start + (end - start) * t + rng.uniform(-80, 80, 2) for t in (0.3, 0.7)]
                lines.append(np.array([start, *bends, end]))
    seats = {}
    for number, index in enumerate(rng.choice(len(lines), 6, replace=False)):
        line = lines[index]
        seats[f"T{number}"] = tuple(line[0] if number % 2 else (line[0] + line[1]) / 2 + rng.uniform(-30, 30, 2))
    return lines, seats


def spokes(count, length=2000):
    return [
        (length * math.cos(2 * math.pi * k / count), length * math.sin(2 * math.pi * k / count)) for k in range(count)
    ]
