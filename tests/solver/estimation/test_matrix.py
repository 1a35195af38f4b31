"""The O-D matrix: its fit, its files, and what it says of itself."""

import sys
from dataclasses import replace

import geopandas
import numpy as np
import pandas
import pytest
from layouts import CORNER, UTM, frames
from scipy import optimize, sparse
from shapely.geometry import Point

from traffic_counters import InputError, Options, estimate, locate
from traffic_counters.solver.control import Control
from traffic_counters.solver.estimating.matrix import pairs as matrix_pairs
from traffic_counters.solver.estimating.matrix.estimate import matrix_travellers
from traffic_counters.solver.estimation.matrix import fit
from traffic_counters.solver.estimation.matrix.review import common_part
from traffic_counters.solver.inputs.maps.frames import transform
from traffic_counters.solver.inputs.maps.map_files import LINES, PLACES, read_map
from traffic_counters.solver.inputs.tables.pair_table import read_pairs
from traffic_counters.solver.job import Job
from traffic_counters.solver.network.build import build_network
from traffic_counters.solver.network.matching.count_sites import count_sites
from traffic_counters.solver.outputs.estimate.matrix_section import matrix_section
from traffic_counters.solver.outputs.estimate.matrix_views import pairs_at_count, pairs_of_municipality
from traffic_counters.solver.outputs.files.od_matrix import matrix_columns, require_matrix_format, write_matrix
from traffic_counters.solver.problem.question import pose

SEATS = {"A": (0, 0), "B": (20_000, 0), "C": (40_000, 0), "D": (60_000, 0)}
ROAD = [[(0, 0), (60_000, 0)]]
TABLE = [("A", "B", 300), ("B", "A", 100), ("A", "C", 200), ("C", "D", 50)]


def counts_at(volumes):
    points = [Point(*(CORNER + xy)) for xy in volumes]
    return geopandas.GeoDataFrame({"volume": list(volumes.values())}, geometry=points, crs=UTM)


def estimated(volumes, table=None, layers=None, **options):
    pairs = table and pandas.DataFrame(table, columns=["origin", "destination", "trips"])
    layers = layers or frames(ROAD, SEATS)
    return estimate(*layers, counts_at(volumes), Options(**options), pairs=pairs, matrix=True)


def cells(result):
    return {row[:2]: row[2:] for row in zip(*matrix_columns(result._result.matrix).values())}


@pytest.fixture(scope="module")
def tripled():
    """Counts of exactly three times the table, on two of the three segments."""
    return estimated({(10_000, 0): 1800, (30_000, 0): 600}, TABLE)


def random_case(seed, counts=12, municipalities=7):
    random = np.random.default_rng(seed)
    origin, destination = np.triu_indices(municipalities, 1)
    truth = random.lognormal(4, 1, len(origin))
    passes = sparse.csr_matrix(1.0 * (random.random((counts, len(origin))) < 0.3) + np.eye(counts, len(origin)))
    trips = truth * random.lognormal(0, 0.5, len(truth))
    prior = fit.Prior(origin, destination, trips, random.uniform(10, 200, len(truth)), modelled=False)
    return prior, fit.Evidence(passes, passes @ truth, random.uniform(0, 0.02, counts)), truth


@pytest.mark.parametrize("seed", range(3))
def test_the_fit_is_the_optimum_that_a_general_method_finds(seed):
    prior, evidence, _ = random_case(seed)
    start, shared = prior.trips * fit.scale_to_counts(prior, evidence), fit._shared_factors(prior).toarray()
    factors = np.c_[shared, fit.BY_PAIR * np.eye(len(start))]

    def misfit(values):
        error = np.log(evidence.volume / (evidence.passes @ (start * np.exp(factors @ values))))
        scaled = error**2 / (fit.COUNT_ERROR**2 + evidence.variance) / fit.TAILS
        return values @ values + (fit.TAILS + 1) * np.log1p(scaled).sum()

    best = start * np.exp(factors @ optimize.minimize(misfit, np.zeros(factors.shape[1])).x)
    assert fit.adjust(prior, evidence, Control()) == pytest.approx(best, rel=0.04)


def test_counts_bring_a_prior_nearer_to_the_truth_even_if_one_is_wrong():
    gains = []
    for seed in range(10):
        prior, evidence, truth = random_case(seed, counts=20)
        scaled = prior.trips * fit.scale_to_counts(prior, evidence)
        wrong = replace(evidence, volume=evidence.volume * np.r_[10, np.ones(19)])
        gains.append(common_part(fit.adjust(prior, wrong, Control()), truth) - common_part(scaled, truth))
    assert np.mean(gains) > 0.02


def test_few_counts_only_scale_a_modelled_prior():
    prior, evidence, _ = random_case(0, counts=2, municipalities=12)
    scaled = prior.trips * fit.scale_to_counts(prior, evidence)
    assert (fit.adjust(replace(prior, modelled=True), evidence, Control()) == scaled).all()
    assert (fit.adjust(prior, evidence, Control()) != scaled).any()


def test_the_flow_at_a_count_left_out_does_not_depend_on_that_count():
    prior, evidence, _ = random_case(0)
    changed = replace(evidence, volume=evidence.volume * np.r_[3, np.ones(11)])
    before, after = (fit.assign_unseen(prior, counts, Control()) for counts in (evidence, changed))
    assert after[0] == before[0]
    assert (after != before).any()


def test_a_table_keeps_its_pairs_and_directions(tripled):
    half = {("A", "C"): (300, 100, 1), ("C", "A"): (300, 100, 1), ("C", "D"): (75, 25, 0), ("D", "C"): (75, 25, 0)}
    assert cells(tripled) == {("A", "B"): (900, 300, 1), ("B", "A"): (300, 100, 1), **half}
    summary = tripled.summary
    assert (summary["matrix_prior"], summary["matrix_counts"]) == ("table", 2)
    assert [summary[f"matrix_{key}"] for key in ("scale", "seen", "moved")] == pytest.approx([3, 600 / 650, 0])
    assert tripled.layers["counts"]["assigned"].tolist() == [1800, 600]
    assert tripled.layers["desire_lines"]["trips"].tolist() == [1200, 600, 150]


def test_a_click_gives_the_pairs_of_a_count_and_of_a_municipality(tripled):
    matrix, count = tripled._result.matrix, tripled.layers["counts"].iloc[0]
    view = pairs_at_count(matrix, count["site"], count["seg_id"])
    assert (view.pairs, view.trips) == (2, pytest.approx(1800))
    assert [(row["destination"], row["trips"]) for row in view.lines.rows()] == [("B", 1200), ("C", 600)]
    view = pairs_of_municipality(matrix, CORNER + SEATS["C"], most=1)
    assert (view.name, view.pairs, view.trips, len(view.lines.rows())) == ("C", 2, 750, 1)
    assert pairs_at_count(matrix, "no such site", 1).pairs == 0


def test_a_count_on_a_one_way_road_sees_one_direction():
    lines = [[(0, 0), (10_000, 3000), (20_000, 0)], [(20_000, 0), (10_000, -3000), (0, 0)]]
    layers = frames(lines, {"A": (0, 0), "B": (20_000, 0)}, oneway=["yes", "yes"])
    result = estimated({(5000, 1500): 600}, TABLE[:2], layers, oneway_field="oneway")
    assert cells(result) == {("A", "B"): (600, 300, 1), ("B", "A"): (200, 100, 0)}
    assert result.summary["matrix_rmse_unseen"] is None


def test_a_count_of_one_direction_is_half_of_the_flow():
    counts = counts_at({(10_000, 0): 900, (30_000, 0): 600}).assign(direction=["east", "both"])
    table = pandas.DataFrame(TABLE, columns=["origin", "destination", "trips"])
    result = estimate(*frames(ROAD, SEATS), counts, pairs=table, matrix=True)
    assert result.layers["counts"]["assigned"].tolist() == [900, 600]
    assert cells(result)["A", "B"] == (900, 300, 0.5)


def test_pairs_beyond_the_map_stay_in_the_matrix():
    layers = frames(ROAD, {**SEATS, "Far": (200_000, 0), "Farther": (260_000, 0)})
    result = estimated({(10_000, 0): 1000}, [("A", "B", 400), ("A", "Far", 100), ("Far", "Farther", 60)], layers)
    assert (cells(result)["Far", "A"], cells(result)["Far", "Farther"]) == ((100, 50, 1), (60, 30, 0))


def test_gravity_says_that_it_is_mostly_the_model_and_lists_its_heaviest_pairs(monkeypatch):
    whole = estimated({(10_000, 0): 1000, (50_000, 0): 1000})
    assert (whole.summary["matrix_pairs"], whole.summary["matrix_omitted"]) == (6, 0)
    assert "mostly the gravity model" in str(whole)
    monkeypatch.setattr(matrix_pairs, "MOST_PAIRS", 5)
    part = estimated({(10_000, 0): 1000, (50_000, 0): 1000})
    lost = 2 * min(prior for _, prior, _ in cells(whole).values()) / whole.summary["matrix_prior_trips"]
    assert part.summary["matrix_omitted"] == pytest.approx(lost, rel=1e-3)
    assert part.summary["matrix_pairs"] == 5
    assert cells(part)["A", "B"][1] == pytest.approx(cells(whole)["A", "B"][1], rel=1e-3)


def test_the_file_is_a_pairs_table_even_if_names_repeat_or_look_like_formulas(tmp_path):
    roads, towns = frames(ROAD, SEATS)
    towns["name"] = ["Centro", "=Sul", "Centro", "Norte"]
    result, path = estimated({(10_000, 0): 1000}, layers=(roads, towns)), tmp_path / "matrix.csv"
    assert write_matrix(result._result.matrix, path) == 12
    table = pandas.read_csv(path)
    assert list(table) == ["origin", "destination", "trips", "prior", "seen"]
    assert set(table["origin"]) == {"Centro #1", "'=Sul", "Centro #2", "Norte"}
    plan = locate(roads, towns, Options(objective="trips", budget=1), pairs=table)
    assert plan.summary["trips_total"] == pytest.approx(result.summary["matrix_trips"], rel=1e-5)


def test_omx_has_the_cells_of_the_csv(tripled, tmp_path):
    openmatrix = pytest.importorskip("openmatrix")
    write_matrix(tripled._result.matrix, tmp_path / "matrix.omx")
    with openmatrix.open_file(str(tmp_path / "matrix.omx")) as file:
        assert sorted(file.list_matrices()) == ["prior", "seen", "trips"]
        assert file.mapping("zone") == {1: 0, 2: 1, 3: 2, 4: 3}
        assert np.array(file["trips"]).tolist() == [[0, 900, 300, 0], [300, 0, 0, 0], [300, 0, 0, 75], [0, 0, 75, 0]]


def test_what_cannot_be_done_is_refused_clearly(tripled, tmp_path, monkeypatch):
    monkeypatch.setitem(sys.modules, "openmatrix", None)
    for name, words in (("matrix.omx", "needs the Python package"), ("matrix.xlsx", "must end in")):
        with pytest.raises(InputError, match=words):
            require_matrix_format(tmp_path / name)
    for matrix, words in (("", "no O-D matrix"), (tripled._result.matrix[:-200], "damaged")):
        with pytest.raises(InputError, match=words):
            write_matrix(matrix, tmp_path / "matrix.csv")
    assert not list(tmp_path.iterdir())
    with pytest.raises(InputError, match="No matrix can be estimated"):
        estimated({(50_000, 0): 100}, TABLE[:3])
    monkeypatch.setattr(matrix_pairs, "MOST_BALANCED", 9)
    with pytest.raises(InputError, match="3 municipalities at most"):
        estimated({(50_000, 0): 100})


def test_sao_paulo_comes_near_the_true_table(data):
    def added(rows):
        trips = pandas.Series([float(row[2]) for row in rows])
        return trips.groupby([min(row[:2]) + max(row[:2]) for row in rows]).sum()

    job = Job(
        roads=[read_map(data / "geo/sao-paulo/Sistema Rodoviário Estadual.zip", LINES, "roads")],
        municipalities=read_map(data / "demand/sao-paulo-population.csv", PLACES, "municipalities"),
        options=Options(),
        transform=transform,
        pairs=read_pairs(data / "counts/sao-paulo/outdated-table.csv"),
    )
    question = pose(build_network(job.roads, job.municipalities, job.options, transform, Control()), job, trips=False)
    counts = read_map(data / "counts/sao-paulo/simulated-counts.csv", PLACES, "counts")
    sites = count_sites(question.network, replace(job, counters=counts))
    section = matrix_section(question, matrix_travellers(question), sites, np.ones(len(sites.site), bool))
    truth = added(pandas.read_csv(data / "demand/sao-paulo-bus-links.csv").to_numpy().tolist())
    ours, truth = added(list(zip(*matrix_columns(section.matrix).values()))).align(truth, fill_value=0)
    assert common_part(ours.to_numpy(), truth.to_numpy()) >= 0.77
    assert section.summary["matrix_rmse"] < section.summary["matrix_rmse_unseen"] < section.summary["matrix_rmse_prior"]
