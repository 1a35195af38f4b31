"""Where the stations stand on the real layers, and how many stay when the plan is corrected."""

import time
from collections import Counter
from dataclasses import replace
from unittest.mock import patch

import numpy as np
from measuring import DATA, markdown
from scipy.spatial import cKDTree
from shapely import wkb

from traffic_counters.solver import planning
from traffic_counters.solver.control import Control
from traffic_counters.solver.inputs.layer import Layer
from traffic_counters.solver.inputs.maps.frames import transform
from traffic_counters.solver.inputs.maps.map_files import LINES, PLACES, read_map
from traffic_counters.solver.job import Job
from traffic_counters.solver.network.geometry.ruler import WGS84, on_sphere
from traffic_counters.solver.options import Options
from traffic_counters.solver.pipeline import locate

MAPS = {
    "São Paulo": ("sao-paulo/Sistema Rodoviário Estadual.zip", "sao-paulo/sedes_municipais.gpkg"),
    "Alagoas": ("alagoas/rodovias.geojson", "alagoas/Sedes_municipais.geojson"),
    "Federal roads": ("brazil-federal/rodovias.geojson", "brazil-federal/municipios.csv"),
    "Andorra": ("andorra/andorra.osm.pbf",) * 2,
    "Liechtenstein": ("liechtenstein/liechtenstein.osm.pbf",) * 2,
}


def job_of(name):
    roads, towns = (DATA / "geo" / path for path in MAPS[name])
    return Job([read_map(roads, LINES, "roads")], read_map(towns, PLACES, "municipalities"), Options(), transform)


def layer_of(result, name):
    table = result.tables[name]
    fields = {field: column.values for field, column in table.columns.items()}
    return Layer(name, result.crs, list(range(len(table.geometries))), list(map(wkb.loads, table.geometries)), fields)


def in_space(layer):
    return on_sphere(transform(np.array([shape.coords[0] for shape in layer.geometries]), layer.crs, WGS84))


def quality(result):
    stations, segments = result.tables["stations"].rows(), result.tables["segments"].columns
    seats = cKDTree(in_space(layer_of(result, "municipalities")))
    marked = [row for row in stations if "KmInicial" in row]
    within = [row["km"] is not None and row["KmInicial"] <= row["km"] <= row["KmFinal"] for row in marked]
    return [
        f"{len(stations):,}",
        f"{result.summary['sites']:,}",
        result.summary["poor_sites"],
        sum(segments["length_m"].values[row["seg_id"] - 1] < 50 for row in stations),
        int((seats.query(in_space(layer_of(result, "stations")))[0] < 150).sum()),
        *(result.summary["poor_reasons"].get(reason, 0) for reason in ("planned", "link")),
        max(Counter(row[side] for row in stations for side in ("town_a", "town_b")).values()),
        f"{np.mean(within):.1%}" if marked else "no marks",
    ]


def sites():
    """The second figure of poor sites is for the search's own plan, before ties are settled."""
    rows = []
    for name in MAPS:
        job = job_of(name)
        with patch.object(planning, "best_sites", lambda problem, counters, *_: counters):
            unsettled = locate(job, Control()).summary["poor_sites"]
        figures = quality(locate(job, Control()))
        rows.append([name, *figures[:2], unsettled, *figures[2:]])
    header = ["layers", "stations", "sites", "poor, as searched", "poor", "on under 50 m", "within 150 m of a seat"]
    return markdown([*header, "on planned roads", "on links", "most naming one town", "km within marks"], rows)


def replanning():
    """Reject five stations of São Paulo's plan, drawn at random, and plan again."""
    job, rows = job_of("São Paulo"), []
    earlier = layer_of(locate(job, Control()), "stations")
    places = dict(zip(earlier.fields["station"], earlier.geometries))
    for seed, previous in ((0, None), (0, earlier), (1, earlier), (2, earlier), (3, earlier)):
        rejected = np.random.default_rng(seed).choice(len(places), 5, replace=False).tolist()
        edits = Layer(
            "edits", earlier.crs, rejected, [earlier.geometries[i] for i in rejected], {"action": ["forbid"] * 5}
        )
        started = time.perf_counter()
        result = locate(replace(job, options=Options(seed=seed), edits=[edits], previous=previous), Control())
        seconds, summary, now = time.perf_counter() - started, result.summary, layer_of(result, "stations")
        stayed = sum(
            number in places and shape.distance(places[number]) < 1
            for number, shape in zip(now.fields["station"], now.geometries)
        )
        separated = "yes" if summary["pairs_separated"] == summary["pairs_total"] else "no"
        kept = f"{stayed} of {len(places)} ({stayed / len(places):.1%})"
        rows.append([seed, "yes" if previous else "no", summary["counters"], separated, kept, f"{seconds:.1f}"])
    return markdown(["seed", "`--previous`", "counters", "every pair separated", "same place and number", "s"], rows)
