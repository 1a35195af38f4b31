"""Written files: accents, names, users' text, and failed writes."""

import csv
import sqlite3
from contextlib import closing
from pathlib import Path
from xml.etree import ElementTree

import geopandas
import pytest
from layouts import frames

from traffic_counters import Options, locate
from traffic_counters.solver.errors import InputError, PlanningError
from traffic_counters.solver.outputs.plan_file import read_record
from traffic_counters.solver.outputs.sentences import describe


@pytest.fixture(scope="module")
def result():
    own = {
        "nome": ["=SUM(A1)"],
        "Situação_física": ["Não"],
        "Situação_legal": ["é" * 300],
        "STATION": [7],
        "fid": ["x"],
    }
    return locate(*frames([[(0, 0), (4000, 0)]], {"<b>São & Brás": (0, 0), "@{x}": (4000, 0)}, **own))


def test_a_shapefile_keeps_accents_and_every_field(result, tmp_path):
    result.save(tmp_path / "estações.shp")
    assert {file.suffix for file in tmp_path.iterdir()} == {".shp", ".shx", ".dbf", ".prj", ".cpg"}
    row = geopandas.read_file(tmp_path / "estações.shp").iloc[0]
    assert (row["station"], row["STATION_1"], row["fid_1"], row["Situacao_f"]) == (1, 7, "x", "Não")
    assert (row["town_a"], row["Situacao_l"]) == ("<b>São & Brás", "é" * 127)


def test_the_csv_suits_a_brazilian_excel(result, tmp_path):
    result.save(tmp_path / "s.csv")
    assert (tmp_path / "s.csv").read_bytes().startswith(b"\xef\xbb\xbfstation;")
    with (tmp_path / "s.csv").open(encoding="utf-8-sig") as file:
        (row,) = csv.DictReader(file, delimiter=";")
    assert (row["road_name"], row["town_b"], row["lon"][:6]) == ("'=SUM(A1)", "'@{x}", "-44,98")


@pytest.mark.parametrize(
    ("suffix", "tag", "town"),
    [(".kml", "description", "&lt;b&gt;São &amp; Brás"), (".gpx", "desc", "<b>São & Brás")],
)
def test_kml_and_gpx_keep_text_as_text(result, tmp_path, suffix, tag, town):
    result.save(path := tmp_path / f"s{suffix}")
    text = ElementTree.parse(path).findtext(f".//{{*}}{tag}")
    assert text.startswith("=SUM(A1), near") and text.endswith(f"between {town} and @{{x}}")
    assert "-44.980" in path.read_text("utf-8")


@pytest.mark.parametrize("name", ["s.shp", "s.gpkg", "s.csv"])
def test_a_failed_write_leaves_the_old_file_whole(result, tmp_path, monkeypatch, name):
    """As when Windows has one of the files locked, at each step in turn."""
    locate(*frames([[(0, 0), (900, 0)]], {"A": (0, 0), "B": (900, 0)})).save(tmp_path / name)
    before, move = {file: file.read_bytes() for file in tmp_path.iterdir()}, Path.replace
    for failing in range(10 if name == "s.shp" else 1):
        calls = iter(range(100))

        def locked(source, target, calls=calls, failing=failing):
            if next(calls) == failing:
                raise PermissionError(13, "in use")
            return move(source, target)

        monkeypatch.setattr(Path, "replace", locked)
        with pytest.raises(PlanningError, match="in use"):
            result.save(tmp_path / name)
        assert {file: file.read_bytes() for file in tmp_path.iterdir()} == before


def test_a_plan_with_no_counter_is_written_too(tmp_path):
    empty = locate(*frames([[(0, 0), (900, 0)]], {"A": (0, 0), "B": (900, 0)}), Options(budget=0))
    for name in ("s.shp", "s.gpkg"):
        empty.save(tmp_path / name)
    assert (
        len(geopandas.read_file(tmp_path / "s.gpkg", layer="stations"))
        == len(geopandas.read_file(tmp_path / "s.shp"))
        == 0
    )


def test_a_saved_plan_keeps_its_record_and_refuses_a_newer_format(result, tmp_path):
    result.save(path := tmp_path / "plan #1.gpkg")
    assert (read_record(path).summary, read_record(path).options) == (result.summary, Options())
    with closing(sqlite3.connect(path)) as database, database:
        database.execute("UPDATE plan_record SET value = '99' WHERE key = 'format_version'")
    with pytest.raises(InputError, match="newer"):
        read_record(path)
    path.write_text("not a database")
    with pytest.raises(InputError, match="not a plan"):
        read_record(path)


@pytest.mark.parametrize(
    ("change", "headline"),
    [
        ({}, "1 counter; no plan with fewer exists (proven optimal)."),
        (
            {"optimal": False, "counters": 8, "cost": 8, "lower_bound": 6},
            "8 counters; any plan needs at least 6 (a gap of 25.00%).",
        ),
        (
            {"optimal": False, "lower_bound": None},
            "1 counter: the best plan found, with no proof that it is the best possible.",
        ),
    ],
)
def test_only_a_proof_is_called_optimal(result, change, headline):
    assert describe({**result.summary, **change}).headline == headline


def test_pairs_with_no_route_are_an_alert(result):
    assert "no route at all: 1,200" in describe({**result.summary, "pairs_unreachable": 1200}).alerts[0]
