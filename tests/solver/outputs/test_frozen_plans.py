"""Results that releases wrote. The CSV beside each one has the trips that the same release found in it."""

import csv
import shutil
from collections import defaultdict

import pytest

from traffic_counters.solver.outputs.files.od_matrix import write_matrix
from traffic_counters.solver.outputs.files.plan_file import read_record
from traffic_counters.solver.outputs.files.station_pairs import pairs_at


@pytest.fixture
def frozen(root, tmp_path):
    def copy(plan_format):
        return shutil.copytree(root / "tests" / "data" / f"plan-format-{plan_format}", tmp_path / "old")

    return copy


@pytest.mark.parametrize(
    ("plan_format", "name", "job", "counters"),
    [(2, "trips", "locate", 6), (2, "corrections", "locate", 19), (2, "audit", "audit", 6), (3, "trips", "locate", 6)],
)
def test_a_plan_keeps_its_result_and_the_trips_at_each_counter(frozen, plan_format, name, job, counters):
    folder = frozen(plan_format)
    record = read_record(folder / f"{name}.gpkg")
    assert (record.version, record.summary["job"], record.summary["counters"]) == (f"0.{plan_format}.0", job, counters)
    assert record.options.gravity == {2: "simple", 3: "balanced"}[plan_format]

    released = defaultdict(dict)
    with (folder / f"{name}-pairs.csv").open(encoding="utf-8-sig") as file:
        for row in csv.DictReader(file):
            released[int(row["seg_id"])][frozenset((row["origin"], row["destination"]))] = float(row["trips"])
    assert len(released) >= 6
    for seg_id, trips in released.items():
        pairs = pairs_at(record.route_model, seg_id).heaviest
        assert {frozenset((pair.origin, pair.destination)): pair.trips for pair in pairs} == pytest.approx(trips)


def test_an_estimate_keeps_its_result_and_its_matrix(frozen):
    folder = frozen(3)
    record = read_record(folder / "estimate.gpkg")
    assert (record.summary["counts_used"], record.summary["counts_doubtful"]) == (31, 1)
    write_matrix(record.matrix, folder / "now.csv")
    now, released = ((folder / name).read_text("utf-8").splitlines() for name in ("now.csv", "estimate-matrix.csv"))
    assert now == released and len(now) > 100
