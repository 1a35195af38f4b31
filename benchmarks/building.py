"""From map to graph: the real layers, and a generated layer at scale."""

import time

import numpy as np
import shapely
from measuring import DATA, in_fresh_process, markdown, memory_mb

from traffic_counters.solver.control import Control
from traffic_counters.solver.inputs.layer import Layer
from traffic_counters.solver.inputs.maps.frames import transform
from traffic_counters.solver.inputs.maps.map_files import LINES, PLACES, read_map
from traffic_counters.solver.job import Job
from traffic_counters.solver.network.build import build_network
from traffic_counters.solver.options import Options
from traffic_counters.solver.pipeline import locate

SAO_PAULO = "sao-paulo/Sistema Rodoviário Estadual.zip"
MAPS = [
    ("Alagoas", "alagoas/rodovias.geojson", "alagoas/Sedes_municipais.geojson", (), 133),
    ("São Paulo", SAO_PAULO, "sao-paulo/sedes_municipais.gpkg", (), 763),
    ("São Paulo, no planned roads", SAO_PAULO, "sao-paulo/SedesMunicipais.zip", ("TipoPista=PLAN",), 728),
    ("Federal roads", "brazil-federal/rodovias.geojson", "brazil-federal/municipios.csv", (), 2790),
    (
        "Paraíba on federal roads",
        "brazil-federal/rodovias.geojson",
        "paraiba-seats/Sedes_Municipais.shp",
        (),
        None,
    ),
    ("Andorra", "andorra/andorra.osm.pbf", "andorra/andorra.osm.pbf", (), 43),
    ("Liechtenstein", "liechtenstein/liechtenstein.osm.pbf", "liechtenstein/liechtenstein.osm.pbf", (), 19),
]


def maps():
    rows = []
    for name, roads, towns, exclude, known in MAPS:
        started = time.perf_counter()
        layers = (
            [read_map(DATA / "geo" / roads, LINES, "roads")],
            read_map(DATA / "geo" / towns, PLACES, "municipalities"),
        )
        whole = locate(Job(*layers, Options(exclude=exclude), transform), Control()).summary
        seconds = time.perf_counter() - started
        point = locate(Job(*layers, Options(exclude=exclude, towns="point", gaps="open"), transform), Control()).summary
        attached = f"{whole['municipalities']:,} of {whole['municipalities'] + len(whole['left_out']):,}"
        counts = [f"{whole[key]:,}" for key in ("entrances", "gaps_assumed", "pairs_unreachable", "counters")]
        before = [f"{point[key]:,}" for key in ("pairs_unreachable", "counters")]
        proven = "yes" if whole["optimal"] and point["optimal"] else "no"
        rows.append([name, attached, *counts, f"{seconds:.1f}", *before, f"{known:,}" if known else "none", proven])
    header = ["layers", "attached", "entrances", "gaps assumed", "pairs with no route", "counters", "s"]
    return markdown([*header, "as points: no route", "counters", "reference", "both proven"], rows)


def noisy_layer(count):
    """A grid of roads two blocks long that cross unsplit, wander, and miss each other's ends by up to 3 m."""
    rng, side = np.random.default_rng(0), int(np.ceil(count**0.5))
    row, column = np.divmod(np.arange(count), side)
    steps = np.linspace(0, 2, 7)
    along = (column - column % 2 + row % 2)[:, None] + steps
    across = row[:, None] + rng.uniform(-0.03, 0.03, along.shape) * (steps % 2 > 0)
    xy = 500 * np.where((column % 2 == 0)[:, None, None], np.dstack([along, across]), np.dstack([across, along]))
    xy[:, [0, -1]] += rng.uniform(-2, 2, (count, 2, 2))
    corner = np.array([400_000, 7_500_000])
    seats = shapely.points(corner + rng.uniform(0, 500 * side, (count // 40, 2)))
    return [
        Layer(name, "EPSG:31983", list(range(len(shapes))), list(shapes), {})
        for name, shapes in (("roads", shapely.linestrings(corner + xy)), ("towns", seats))
    ]


def build_once(count):
    roads, towns = noisy_layer(count)
    before, started = memory_mb("VmRSS"), time.perf_counter()
    network = build_network([roads], towns, Options(), transform, Control())
    seconds, peak = time.perf_counter() - started, memory_mb("VmHWM")
    started = time.perf_counter()
    shapely.unary_union(roads.geometries)
    return len(network.length), seconds, time.perf_counter() - started, peak - before, peak


def scale():
    small, large = runs = [in_fresh_process(build_once, count) for count in (20_000, 200_000)]
    rows = [
        [
            count,
            f"{segments:,}",
            f"{ours:.1f}",
            f"{union:.1f}",
            f"{ours / union:.1f}",
            f"{added:.0f}",
            f"{peak:.0f}",
        ]
        for count, (segments, ours, union, added, peak) in zip(("20,000", "200,000"), runs)
    ]
    return markdown(["roads", "segments", "build s", "`unary_union` s", "ratio", "added MB", "peak MB"], rows) + (
        f"\n\nTen times the roads take {large[1] / small[1]:.1f} times the time "
        f"and {large[3] / small[3]:.1f} times the added memory."
    )
