"""The estimate as its users meet it."""

import json

import geopandas
import numpy as np
import pandas as pd
import pytest
from layouts import CORNER, UTM, frames
from shapely.geometry import Point

from traffic_counters import Cancelled, Control, InputError, Options, audit, estimate
from traffic_counters.solver.estimating import volumes as estimating


@pytest.fixture(scope="module")
def layers(sample):
    return [geopandas.read_file(path) for path in (*sample, sample[0].with_name("counts.geojson"))]


@pytest.fixture(scope="module")
def result(layers):
    return estimate(*layers)


def volumes_at(result, points):
    """The row of the nearest line of `volumes`, for each point."""
    crs = points.estimate_utm_crs()
    lines = result.layers["volumes"].to_crs(crs)
    # shapely 1.8 has no nearest join, so the bounds pick the few lines that are worth measuring.
    west, south, east, north = lines.bounds.to_numpy().T
    rows = []
    for point in points.geometry.to_crs(crs):
        near = np.maximum.reduce([west - point.x, point.x - east, south - point.y, point.y - north]) < 200
        rows.append(lines.geometry[near].distance(point).idxmin())
    return lines.loc[rows].set_index(points.index)


def counts_at(places, **fields):
    return geopandas.GeoDataFrame(fields, geometry=[Point(np.add(xy, CORNER)) for xy in places], crs=UTM)


def test_every_road_has_a_volume_inside_its_range(result):
    volumes, segments = result.layers["volumes"], result.layers["segments"]
    assert ((volumes.vol_low > 0) & (volumes.vol_low < volumes.volume) & (volumes.volume < volumes.vol_high)).all()
    drawn = volumes.to_crs(volumes.estimate_utm_crs()).length
    assert drawn.max() <= 5000 and drawn.to_numpy() == pytest.approx(volumes.length_km * 1000, rel=0.01, abs=12)
    by_segment = volumes.groupby("seg_id").length_km.sum()[segments.seg_id]
    assert by_segment.to_numpy() == pytest.approx(segments.length_m / 1000, abs=0.02)
    summary = result.summary
    assert summary["vehicle_km_low"] < summary["vehicle_km"] < summary["vehicle_km_high"]
    assert summary["vehicle_km"] == pytest.approx((volumes.volume * volumes.length_km).sum(), rel=0.1)
    assert sum(row["vehicle_km"] for row in summary["vehicle_km_by_class"]) == pytest.approx(
        summary["vehicle_km"], 0.01
    )


def test_a_counted_road_shows_its_count_and_the_errors_are_not_those_of_the_fit(result):
    counts = result.layers["counts"]
    used = counts[counts.status == "used"]
    there = volumes_at(result, used)
    assert there.volume.tolist() == used.volume.tolist() and set(there.basis) == {"counted"}
    assert [json.loads(sites) for sites in there.sites] == [[[site, 1]] for site in used.site]
    error = (counts.predicted / counts.volume - 1).abs().median()
    assert 0.03 < result.summary["error_median"] == pytest.approx(error, abs=0.005)
    assert result.summary["error_median"] < result.summary["error_median_other_roads"]


def test_a_doubtful_count_is_a_problem_and_does_not_spread(result, layers):
    counts, problems = result.layers["counts"], result.layers["problems"]
    wrong = counts[counts.status == "doubtful"]
    assert wrong.site.tolist() == ["C12"] and "C12" in problems[problems.kind == "count_doubtful"].message.item()
    without = estimate(*layers[:2], layers[2][layers[2].site != "C12"])
    assert volumes_at(result, wrong).volume.item() == pytest.approx(volumes_at(without, wrong).volume.item(), rel=0.05)


@pytest.mark.parametrize("size", [1, 2, 5])
def test_few_counts_give_wide_ranges_and_no_claim_of_accuracy(result, layers, size):
    few = estimate(*layers[:2], layers[2].iloc[::6][:size])
    assert "too few counts" in str(few) and "Expect an error" not in str(few)
    assert few.summary["range_factor"] > max(1.8, result.summary["range_factor"])
    json.dumps(few.summary, allow_nan=False)


def test_no_count_and_too_many_counts_are_refused(layers, monkeypatch):
    roads, towns, counts = layers
    with pytest.raises(InputError, match="No site has a count"):
        estimate(roads, towns, counts.assign(volume=0), Options(volume_field="volume"))
    with pytest.raises(InputError, match="No count is on a road"):
        estimate(roads, towns, counts[["volume", "geometry"]].set_geometry(counts.translate(5, 5)))
    monkeypatch.setattr(estimating, "MOST_COUNTS", 10)
    with pytest.raises(InputError, match="the limit is 10"):
        estimate(*layers)


def test_the_unit_of_the_counts_does_not_matter(result, layers):
    scaled = estimate(*layers[:2], layers[2].assign(volume=layers[2].volume / 1000))
    assert scaled.layers["volumes"].volume.to_numpy() * 1000 == pytest.approx(result.layers["volumes"].volume, rel=0.02)


def test_bare_layers_are_enough(layers):
    roads, towns, counts = layers
    bare = estimate(roads[["geometry"]], towns[["geometry"]], counts[["volume", "geometry"]])
    assert bare.layers["volumes"].volume.notna().all() and bare.summary["error_median"] < 0.5


def test_counts_on_one_class_of_road_do_not_speak_for_the_others(layers):
    roads, towns, counts = layers
    counted = roads.geometry.map(lambda line: min(map(line.distance, counts.geometry.iloc[:14])) < 1e-3).astype(bool)
    classed = roads.assign(kind=np.where(counted, "toll", "free"))
    result = estimate(classed, towns, counts.iloc[:14], Options(class_field="kind"))
    assert result.summary["uncounted_classes"] == ["free"]
    assert "like the counted ones" in str(result) and "Classes with no count: free" in str(result)


def test_the_estimate_follows_a_table_only_if_it_explains_the_counts(result, layers):
    roads, towns, counts = layers
    names = result.layers["municipalities"].query("status == 'attached'").name
    pairs = pd.DataFrame([(a, b) for a in names for b in names if a < b], columns=["origin", "destination"])
    true, other = (pairs.assign(trips=np.random.default_rng(seed).lognormal(3, 2, len(pairs))) for seed in (1, 2))
    flows = audit(roads, towns, counts, pairs=true).layers["segments"].query("flow > 0 and length_m > 2000")
    middles = [line.interpolate(0.5, normalized=True) for line in flows.geometry]
    points = geopandas.GeoDataFrame({"volume": flows.flow.tolist()}, geometry=middles, crs=flows.crs)
    good, poor = (estimate(roads, towns, points, pairs=table).summary for table in (true, other))
    assert (good["leans_on_table"], poor["leans_on_table"]) == (True, False)
    assert good["error_median_other_roads"] < poor["error_median_other_roads"] / 2


@pytest.mark.parametrize("options", [Options(), Options(oneway_field="oneway")], ids=["unmarked", "one-way"])
def test_each_line_of_a_dual_road_has_its_own_direction(options):
    there = [(3000, 0), (3100, 15), (22_900, 15), (23_000, 0)]
    lines = [[(0, 0), (3000, 0)], there, [(x, -y) for x, y in there[::-1]], [(23_000, 0), (26_000, 0)]]
    roads, towns = frames(lines, {"A": (0, 0), "B": (26_000, 0)}, name=["BR-1"] * 4, oneway=[0, 1, 1, 0])
    result = estimate(roads, towns, counts_at([(13_000, 14)], volume=[10_000]), options)
    at = volumes_at(result, counts_at([(13_000, 15), (13_000, -15), (10_000, 15), (10_000, -15)]))
    assert at.volume.tolist()[:2] == [5000, 5000] and at.directions.tolist() == [1] * 4
    assert at.volume.tolist()[2:] == pytest.approx([5000, 5000], rel=0.25)
    assert "own direction" in str(result)


def test_it_can_be_cancelled_at_each_stage(layers):
    stages = []
    estimate(*layers, control=Control(lambda progress: stages.append(progress.stage)))
    for stage in list(dict.fromkeys(stages))[-5:-1]:
        control = Control(lambda progress, stage=stage: progress.stage == stage and control.cancel())  # noqa: B023
        with pytest.raises(Cancelled):
            estimate(*layers, control=control)


def test_unseen_counts_in_yucatan_are_met_as_well_as_the_estimate_says(data):
    folder, errors, inside, claimed = data / "counts" / "yucatan", [], [], []
    roads = geopandas.read_file(folder / "roads.gpkg")
    towns, counts = (
        geopandas.GeoDataFrame(table, geometry=geopandas.points_from_xy(table.longitude, table.latitude), crs=4326)
        for table in (pd.read_csv(folder / name) for name in ("towns.csv", "counts.csv"))
    )
    for fold in range(5):
        unseen = counts[counts.fold // 2 == fold]
        result = estimate(roads, towns, counts.drop(unseen.index), Options(speed_field="speed", class_field="kind"))
        found = volumes_at(result, unseen)
        errors += np.log(found.volume / unseen.volume).tolist()
        inside += unseen.volume.between(found.vol_low, found.vol_high).tolist()
        claimed.append(result.summary["error_median"])
    reference = pd.read_csv(data / "counts" / "reference.csv").set_index(["region", "counted", "method"]).log_rmse
    assert np.sqrt(np.mean(np.square(errors))) <= reference["yucatan", "four fifths", "prototype"]
    assert 0.75 <= np.mean(inside) <= 0.87
    assert np.mean(claimed) == pytest.approx(np.median(np.abs(np.expm1(errors))), rel=0.25)


def test_an_unpaved_road_is_expected_to_be_quiet_until_a_count_says_otherwise():
    lines = [[(0, 0), (20_000, 0)], [(10_000, 0), (10_000, 9000)], [(10_000, 0), (10_000, -9000)]]
    roads, towns = frames(lines, {"A": (0, 0), "B": (20_000, 0)}, superficie=["PAV", "PAV", "LEN"])
    branches = counts_at([(10_000, 8000), (10_000, -8000)])
    paved, unpaved = volumes_at(estimate(roads, towns, counts_at([(5000, 0)], volume=[4000])), branches).volume
    assert unpaved < paved / 2
    counts = counts_at([(5000, 0), (10_000, 5000), (10_000, -5000)], volume=[4000, 1000, 1000])
    paved, unpaved = volumes_at(estimate(roads, towns, counts), branches).volume
    assert unpaved == pytest.approx(paved, rel=0.25)
