"""Every case gives its right answer on the command line, with default options."""

import json

import geopandas
import pytest
from cases import CASES, FOLDER, check_plan, check_refusal

from traffic_counters.solver.cli.main import main


@pytest.mark.parametrize("case", CASES.values(), ids=lambda case: f"{case['group']}-{case['name']}")
def test_a_case(case, capsys, monkeypatch, tmp_path):
    monkeypatch.chdir(FOLDER / case["name"])
    plan = tmp_path / "plan.gpkg"
    status = main(["locate", *case["args"], "-o", str(plan), "--json"])
    out, err = capsys.readouterr()
    if status == 2:
        check_refusal(case, err)
    else:
        assert status == 0, err
        check_plan(case, json.loads(out), lambda layer, field: geopandas.read_file(plan, layer=layer)[field].tolist())


@pytest.mark.parametrize(
    ("name", "words"),
    [
        ("exclude-matches-nothing", "leave out no road: 1"),
        ("vertex-at-zero", "Stray vertices"),
        ("second-layer-on-another-datum", "do not line up"),
        ("second-layer-in-the-wrong-zone", "do not line up"),
    ],
)
def test_a_doubt_is_printed_though_no_plan_is_saved(name, words, capsys, monkeypatch):
    monkeypatch.chdir(FOLDER / name)
    assert main(["locate", *CASES[name]["args"]]) == 0
    assert words in capsys.readouterr().out
