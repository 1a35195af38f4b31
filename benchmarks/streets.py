"""Street maps at scale, from files to a written plan: Liechtenstein, tiled and joined up."""

import contextlib
import io
import json
import tempfile
import time
from pathlib import Path

import geopandas
import numpy as np
import pandas as pd
import shapely
from measuring import DATA, in_fresh_process, markdown, memory_mb

from traffic_counters.solver.cli.main import main
from traffic_counters.solver.inputs.maps.frames import transform
from traffic_counters.solver.inputs.maps.map_files import LINES, PLACES, read_map
from traffic_counters.solver.network.gather.municipalities import gather_towns
from traffic_counters.solver.network.gather.roads import gather_roads
from traffic_counters.solver.options import Options

SOURCE = DATA / "geo" / "liechtenstein" / "liechtenstein.osm.pbf"
STEP = np.array([14_000, 27_000])
"""Metres from one copy of the country to the next."""
FIELDS = ["osm_id", "highway", "road_name", "bridge", "tunnel", "oneway"]


def run(*arguments):
    with contextlib.redirect_stdout(io.StringIO()) as printed:
        main([*map(str, arguments), "--json"])
    return json.loads(printed.getvalue())


def country():
    """The roads of the main network and the places, in metres, as the product reads them."""
    roads = gather_roads([read_map(SOURCE, LINES, "roads")], Options(), transform)
    towns = gather_towns(read_map(SOURCE, PLACES, "municipalities"), roads.crs, Options(), transform)
    lines, line = np.unique(roads.line, return_inverse=True)
    fields = {name: np.array(roads.fields[name], object)[roads.road[lines]] for name in FIELDS if name in roads.fields}
    streets = geopandas.GeoDataFrame(fields, geometry=shapely.linestrings(roads.xy, indices=line), crs=roads.crs)
    places = geopandas.GeoDataFrame({"name": towns.names}, geometry=shapely.points(towns.places()), crs=roads.crs)
    streets, places = streets.to_crs(32632), places.to_crs(32632)
    return streets[streets.distance(shapely.multipoints(places.geometry.values)) < 8000], places


def write_tiles(folder, columns, rows, tagged):
    """A road joins each copy to the next, between the outermost vertices of their main roads."""
    streets, places = country()
    main_roads = streets[streets["highway"].isin(["primary", "secondary"])]
    xy = shapely.get_coordinates(main_roads.geometry.values)
    tiles, towns, links = [], [], []
    for column in range(columns):
        for row in range(rows):
            shift = STEP * (column, row)
            tiles.append(streets.set_geometry(streets.translate(*shift)))
            towns.append(places.set_geometry(places.translate(*shift)).assign(name=places["name"] + f" {column}-{row}"))
            for axis, more in enumerate((column + 1 < columns, row + 1 < rows)):
                if more:
                    beyond = shift + STEP * np.eye(2, dtype=int)[axis]
                    links.append(
                        shapely.linestrings([xy[xy[:, axis].argmax()] + shift, xy[xy[:, axis].argmin()] + beyond])
                    )
    joined = geopandas.GeoDataFrame({"osm_id": "0", "highway": ["primary"] * len(links)}, geometry=links, crs=32632)
    roads = pd.concat([*tiles, joined], ignore_index=True)
    (roads if tagged else roads[["geometry"]]).to_file(folder / "roads.gpkg")
    pd.concat(towns, ignore_index=True).to_file(folder / "towns.gpkg")
    return len(roads)


def plan(folder):
    started = time.perf_counter()
    summary = run("locate", folder / "roads.gpkg", folder / "towns.gpkg", "-o", folder / "plan.gpkg")
    return summary["counters"], summary["optimal"], time.perf_counter() - started, memory_mb("VmHWM")


def read_and_unite(folder):
    started = time.perf_counter()
    shapely.unary_union(geopandas.read_file(folder / "roads.gpkg").geometry.values)
    return time.perf_counter() - started


def tiled():
    rows = []
    for tagged in (True, False):
        for size in ((8, 4), (20, 16)):
            with tempfile.TemporaryDirectory() as scratch:
                count = in_fresh_process(write_tiles, Path(scratch), *size, tagged)
                counters, proven, seconds, peak = in_fresh_process(plan, Path(scratch))
                if size == (8, 4):
                    small, union = seconds, in_fresh_process(read_and_unite, Path(scratch))
                    ratio = f"{seconds / union:.1f} times reading and `unary_union` ({union:.1f} s)"
                else:
                    ratio = f"{seconds / small:.1f} times the row above"
            source = "with OpenStreetMap's tags" if tagged else "bare lines"
            rows.append(
                [
                    f"{count:,}, {source}",
                    f"{counters:,}",
                    "yes" if proven else "no",
                    f"{seconds:.1f}",
                    ratio,
                    f"{peak:,.0f}",
                ]
            )
    return markdown(["roads", "counters", "proven", "s", "ratio", "peak MB"], rows)
