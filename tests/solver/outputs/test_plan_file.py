"""The record of a saved plan, in this format and the first."""

import json
import shutil
from dataclasses import replace
from datetime import datetime

from traffic_counters.solver.options import Options
from traffic_counters.solver.outputs.files.plan_file import FORMAT_VERSION, Record, product_version, read_record


def first_format(root, tmp_path):
    return read_record(tmp_path / shutil.copy(root / "tests" / "data" / "plan-format-1.gpkg", tmp_path))


def test_format_1_opens_with_the_options_that_made_it(root, tmp_path):
    record = first_format(root, tmp_path)
    assert record.options == Options(
        name_field="nome",
        population_field="populacao",
        budget=8,
        seed=3,
        crossings="join",
        towns="point",
        gaps="open",
        gravity="simple",
    )
    assert (record.version, record.created, record.summary["counters"]) == ("0.1.0", "", 8)


def test_a_record_comes_back_whole(root, tmp_path):
    old = first_format(root, tmp_path)
    record = Record(old.summary, Options(exclude=("planned",), gaps="close"), old.layers, old.inputs, "Proposta nº 2")
    assert record.version == product_version() and datetime.fromisoformat(record.created).tzinfo
    for kept in (record, replace(old, name="Resaved")):
        assert Record.from_json(json.loads(json.dumps(kept.to_json()))) == kept
    assert Record.from_json({"format_version": FORMAT_VERSION + 1}) is None
