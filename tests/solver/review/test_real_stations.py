"""The stations of São Paulo, and the review loop on them, through the command line."""

import sqlite3
from contextlib import closing

import geopandas
import networkx as nx
import numpy as np
import pandas as pd
import pytest

from traffic_counters.solver.cli.main import main


@pytest.fixture(scope="module")
def layers(data):
    folder = data / "geo" / "sao-paulo"
    return str(folder / "Sistema Rodoviário Estadual.zip"), str(folder / "sedes_municipais.gpkg")


@pytest.fixture(scope="module")
def plan(layers, tmp_path_factory):
    path = tmp_path_factory.mktemp("stations") / "plan.gpkg"
    assert main(["locate", *layers, "-o", str(path)]) == 0
    return path


def read(plan, layer="stations"):
    with closing(sqlite3.connect(plan)) as database:
        return pd.read_sql(f"SELECT * FROM {layer}", database)


def points(stations):
    return geopandas.GeoSeries.from_xy(stations.lon, stations.lat, crs=4326)


def test_the_stations_can_be_found_and_built(plan):
    stations, segments = read(plan), read(plan, "segments").set_index("seg_id")
    assert stations.km.between(stations.KmInicial, stations.KmFinal).mean() >= 0.98
    assert (segments.length_m[stations.seg_id] < 50).sum() <= 2
    assert pd.concat([stations.town_a, stations.town_b]).value_counts().max() <= 40
    assert (stations.road_code == stations.Subtrecho).all()
    planned = stations[stations.TipoPista == "PLAN"]
    in_use = planned.Subposicao.notna() | planned.Sobreposic.notna()
    assert planned.poor.str.contains("planned", na=False).tolist() == (~in_use).tolist()
    substitutes = read(plan, "substitutes")
    assert (segments.TipoPista[substitutes.seg_id[substitutes.station.isin(planned.station)]] == "PLAN").all()
    # The layer draws a dual road as one line, so hardly any two counters stand abreast.
    assert stations.site.duplicated().sum() <= 1


def test_the_kilometres_run_on_from_one_stretch_to_the_next(plan):
    roads = geopandas.read_file(plan, layer="segments").query("link == 0")
    ends = pd.concat(
        roads[["road_name", "road_fid"]].assign(km=km, place=[line.coords[end] for line in roads.geometry])
        for km, end in ((roads.km_a, 0), (roads.km_b, -1))
    )
    meeting = ends.groupby(["road_name", "place"])
    jump = (meeting.km.max() - meeting.km.min())[meeting.road_fid.nunique() == 2]
    assert len(jump) > 3000
    assert (jump < 0.5).mean() > 0.99


def reject_five(plan, folder, seed):
    """The rejected stations, and the options that plan again without them."""
    rejected = read(plan).sample(5, random_state=seed)
    points(rejected).to_frame("geometry").assign(action="forbid").to_file(folder / "edits.geojson", driver="GeoJSON")
    return rejected, ["--edits", folder / "edits.geojson", "--previous", plan, "--seed", seed]


def unmoved(before, after):
    both = read(before).merge(read(after), on="station")
    return (np.hypot(both.lon_x - both.lon_y, both.lat_x - both.lat_y) < 1e-6).sum()


@pytest.mark.parametrize("seed", [0, 7])
def test_rejecting_five_stations_leaves_the_rest_alone(layers, plan, command, tmp_path, seed):
    rejected, options = reject_five(plan, tmp_path, seed)
    summary = command("locate", *layers, *options, "-o", again := tmp_path / "again.gpkg")
    assert summary["changes"]["kept"] == unmoved(plan, again) >= 0.97 * len(read(plan))
    spots = points(read(again)).to_crs(5880)
    assert min(spots.distance(spot).min() for spot in points(rejected).to_crs(5880)) >= 200

    segments, nodes = read(again, "segments"), read(again, "municipalities").node.dropna()
    free = nx.Graph(segments.query("counter == 0")[["node_a", "node_b"]].values.tolist())
    assert nodes.is_unique
    assert max(np.isin(nodes, list(region)).sum() for region in nx.connected_components(free)) == 1


@pytest.mark.parametrize("question", ["budget", "pairs", "trips"])
def test_other_questions_keep_their_stations_too(data, command, tmp_path, question):
    layers = [data / "geo" / "alagoas" / name for name in ("rodovias.geojson", "Sedes_municipais.geojson")]
    command("check", *layers, "-o", first := tmp_path / "first.gpkg")
    names = np.random.default_rng(0).permutation(read(first, "municipalities").name)[:40].reshape(-1, 2)
    pd.DataFrame(names, columns=["origin", "destination"]).to_csv(tmp_path / "pairs.csv", index=False)
    asked = {
        "budget": ["--budget", 8, "--time-limit", 3],
        "pairs": ["--pairs", tmp_path / "pairs.csv"],
        "trips": ["--budget", 8, "--objective", "trips"],
    }[question]
    before = command("locate", *layers, *asked, "-o", first)
    after = command("locate", *layers, *asked, *reject_five(first, tmp_path, 3)[1], "-o", tmp_path / "again.gpkg")
    assert before["poor_sites"] == after["poor_sites"] == 0
    assert after["changes"] == {"kept": before["counters"] - 5, "moved": 5, "added": 0, "removed": 0}
    assert unmoved(first, tmp_path / "again.gpkg") == before["counters"] - 5
