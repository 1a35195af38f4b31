"""Plans that release 0.2.0 wrote. The CSV beside each one has the trips that the same release found at its counters."""

import csv
import shutil
from collections import defaultdict

import pytest

from traffic_counters.solver.outputs.files.plan_file import read_record
from traffic_counters.solver.outputs.files.station_pairs import pairs_at


@pytest.fixture
def frozen(root, tmp_path):
    return shutil.copytree(root / "tests" / "data" / "plan-format-2", tmp_path / "old")


@pytest.mark.parametrize(
    ("name", "job", "counters"), [("trips", "locate", 6), ("corrections", "locate", 19), ("audit", "audit", 6)]
)
def test_a_plan_of_format_2_keeps_its_result_and_the_trips_at_each_counter(frozen, name, job, counters):
    record = read_record(frozen / f"{name}.gpkg")
    assert (record.version, record.summary["job"], record.summary["counters"]) == ("0.2.0", job, counters)

    released = defaultdict(dict)
    with (frozen / f"{name}-pairs.csv").open(encoding="utf-8-sig") as file:
        for row in csv.DictReader(file):
            released[int(row["seg_id"])][frozenset((row["origin"], row["destination"]))] = float(row["trips"])
    assert len(released) >= 6
    for seg_id, trips in released.items():
        pairs = pairs_at(record.route_model, seg_id).heaviest
        assert {frozenset((pair.origin, pair.destination)): pair.trips for pair in pairs} == pytest.approx(trips)
