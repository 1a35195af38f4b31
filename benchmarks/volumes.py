"""The estimate of volumes against real counts that it has not seen, beside other methods."""

import tempfile
from functools import cache
from pathlib import Path

import geopandas
import numpy as np
import pandas as pd
from commands import RELEASE, run_command
from measuring import DATA, markdown
from scipy.spatial.distance import cdist
from trips import job_of

from traffic_counters import Control, Options, estimate
from traffic_counters.solver.estimating.volumes import describe_network
from traffic_counters.solver.network.build import build_network
from traffic_counters.solver.network.matching.count_sites import count_sites
from traffic_counters.solver.problem.question import pose

MEXICO = {"speed_field": "speed", "class_field": "kind"}
REGIONS = {
    "brazil": ("demand/brazil-population.csv", {}),
    "bajio": ("counts/bajio/towns.csv", MEXICO),
    "yucatan": ("counts/yucatan/towns.csv", MEXICO),
}
SHARES = "four fifths", "tenth", "other roads"


def points(path):
    table = pd.read_csv(DATA / path)
    return geopandas.GeoDataFrame(table, geometry=geopandas.points_from_xy(table.longitude, table.latitude), crs=4326)


@cache
def layers(region):
    roads = geopandas.read_file(DATA / "counts" / region / "roads.gpkg")
    return roads, points(REGIONS[region][0]), points(f"counts/{region}/counts.csv")


def given_counts(counts, share):
    """The counts that each run is given. For `other roads`, a fifth of the named roads is left out whole."""
    if share == "tenth":
        return [counts.fold == fold for fold in range(3)]
    group = counts.fold // 2 if share == "four fifths" else pd.Series(pd.factorize(counts.road)[0] % 5)
    return [group != fold for fold in range(5)]


def unseen(region, share):
    """Each unseen count with the nearest line of `volumes`, and the error that its run expected."""
    roads, towns, counts = layers(region)
    parts = []
    for given in given_counts(counts, share):
        result = estimate(roads, towns, counts[given], Options(**REGIONS[region][1]))
        lines = result.layers["volumes"][["volume", "vol_low", "vol_high", "geometry"]].to_crs(3857)
        wanted = counts[~given][["volume", "geometry"]].rename(columns={"volume": "counted"}).to_crs(3857)
        near = geopandas.sjoin_nearest(wanted, lines)
        expected = result.summary["error_median_other_roads" if share == "other roads" else "error_median"]
        parts.append(near[~near.index.duplicated()].assign(expected=expected))
    return pd.concat(parts)


def errors(predicted, counted):
    ratio = np.asarray(predicted) / np.asarray(counted)
    return f"{np.median(np.abs(ratio - 1)):.1%}", f"{np.sqrt(np.mean(np.log(ratio) ** 2)):.3f}"


def accuracy():
    reference = pd.read_csv(DATA / "counts" / "reference.csv").set_index(["region", "counted", "method"]).log_rmse
    rows = []
    for region in REGIONS:
        for share in SHARES:
            found = unseen(region, share)
            inside = found.counted.between(found.vol_low, found.vol_high).mean()
            figures = [*errors(found.volume, found.counted), reference.get((region, share, "prototype"), "")]
            rows.append([region, share, *figures, f"{found.expected.mean():.1%}", f"{inside:.1%}"])
    return markdown(["region", "counted", "median error", "log RMSE", "prototype", "stated error", "in range"], rows)


def random_forest(features, _position, _road, given, known):
    from sklearn.ensemble import RandomForestRegressor

    forest = RandomForestRegressor(300, min_samples_leaf=2, max_features=0.5, random_state=0)
    return forest.fit(features[given], known).predict(features[~given])


def regression_kriging(features, position, _road, given, known):
    from sklearn.gaussian_process import GaussianProcessRegressor, kernels
    from sklearn.linear_model import RidgeCV

    trend = RidgeCV(np.logspace(-2, 3, 11)).fit(features[given], known)
    kernel = 0.2 * kernels.Matern(30, (1, 2000), nu=0.5) + kernels.WhiteKernel(0.1, (1e-3, 2))
    field = GaussianProcessRegressor(kernel).fit(position[given], known - trend.predict(features[given]))
    return trend.predict(features[~given]) + field.predict(position[~given])


def nearest_count(_features, position, road, given, known):
    """On the same road if that has a count, and otherwise on any."""
    return known[(cdist(position[~given], position[given]) + 1e6 * (road[~given, None] != road[given])).argmin(axis=1)]


def peers():
    """The peers get the estimate's own features and classes, and the forest the position too."""
    methods, rows = (random_forest, regression_kriging, nearest_count), []
    for region, (towns, options) in REGIONS.items():
        job = job_of((f"counts/{region}/roads.gpkg", towns), counters=f"counts/{region}/counts.csv", **options)
        network = build_network(job.roads, job.municipalities, job.options, job.transform, Control())
        sites = count_sites(network, job)
        described = describe_network(pose(network, job, trips=False), sites)
        pieces, logs = described.counts.pieces, described.counts.log_volume
        counts = layers(region)[2].set_index("site").loc[[int(sites.site[row]) for row in described.site]]
        features = np.column_stack([pieces.features, *(pd.get_dummies(column) for column in pieces.classes.T)])
        for share in SHARES[:2]:
            splits, cells = [given.to_numpy() for given in given_counts(counts, share)], []
            for method in methods:
                columns = np.c_[features, pieces.position] if method is random_forest else features
                found = [method(columns, pieces.position, pieces.road, given, logs[given]) for given in splits]
                counted = np.concatenate([logs[~given] for given in splits])
                cells.append(", ".join(errors(np.exp(np.concatenate(found)), np.exp(counted))))
            rows.append([region, share, *cells])
    return markdown(["region", "counted", "random forest", "regression kriging", "nearest count"], rows)


def wrong_counts():
    rows = []
    for region, (_, options) in REGIONS.items():
        roads, towns, counts = layers(region)
        wrong = counts.index.isin(np.random.default_rng(0).choice(len(counts), 10, replace=False))
        spoiled = counts.assign(volume=counts.volume * np.where(wrong, 10, 1))
        found = estimate(roads, towns, spoiled, Options(**options)).layers["counts"]
        doubted = counts.site.astype(str).isin(found.site[found.status == "doubtful"])
        rows.append([region, f"{doubted[wrong].sum()} of 10", f"{doubted[~wrong].mean():.1%}"])
    return markdown(["region", "wrong counts doubted", "other counts doubted"], rows)


def speed():
    files = DATA / "counts/brazil/roads.gpkg", DATA / REGIONS["brazil"][0]
    plan = run_command("locate", *files, "--objective", "trips", "--budget", 320, commit=RELEASE)
    runs = {"Version 0.2: 320 counters for trips": plan}
    with tempfile.TemporaryDirectory() as folder:
        saved, many = Path(folder) / "estimate.gpkg", Path(folder) / "many.gpkg"
        runs["The estimate"] = run_command("estimate", *files, DATA / "counts/brazil/counts.csv", "-o", saved)
        lines = geopandas.read_file(saved, layer="volumes").sample(6000, random_state=0)
        middles = [line.interpolate(0.5, normalized=True) for line in lines.geometry]
        volume = lines.volume.to_numpy() * np.random.default_rng(0).lognormal(0, 0.2, len(lines))
        geopandas.GeoDataFrame({"volume": volume}, geometry=middles, crs=lines.crs).to_file(many)
        runs["With simulated counts"] = run_command("estimate", *files, many, "-o", saved)
    rows = [
        [
            name,
            run.get("counts_used", ""),
            f"{run['cpu']:.1f}",
            f"{run['cpu'] / plan['cpu']:.1f}",
            f"{run['peak_mb']:.0f}",
        ]
        for name, run in runs.items()
    ]
    return markdown(["run", "counts used", "CPU s", "ratio", "peak MB"], rows)
