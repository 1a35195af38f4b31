"""What the guard refuses and what it lets through, by every name that a file goes under."""

import ast
import os
import sqlite3
import subprocess
import sys
import unicodedata
from contextlib import closing, suppress
from pathlib import Path
from urllib.parse import quote

import pytest

from traffic_counters.solver.errors import InputError, PlanningError
from traffic_counters.solver.outputs.guard.guard import Guard

FILES = "roads.shp roads.dbf roads.prj towns.csv towns.prj a.gpkg a.zip a.gpx a.tab a.dat b.gdb/a.gdbtable"


def make_link(link, target):
    """Make a symbolic link where that is possible. Windows needs a privilege for it, and Wine makes none."""
    with suppress(OSError):
        link.symlink_to(target, target_is_directory=target == ".")


def require_link(link):
    if not link.is_symlink():
        pytest.skip("no symbolic links here")


@pytest.fixture
def folder(tmp_path, monkeypatch):
    (tmp_path / "b.gdb").mkdir()
    for name in [*FILES.split(), "São d'Oeste #1.gpkg"]:
        (tmp_path / name).write_text("kept")
    make_link(tmp_path / "link.gpkg", "a.gpkg")
    make_link(tmp_path / "linked", ".")
    os.link(tmp_path / "a.gpkg", tmp_path / "hard.gpkg")
    (tmp_path / "v.vrt").write_text('<SrcDataSource relativeToVRT="1">towns.csv</SrcDataSource>')
    monkeypatch.chdir(tmp_path)
    return tmp_path


@pytest.mark.parametrize(
    ("source", "target"),
    [
        ("{}/roads.shp", "roads.shp"),
        ("{}/roads.shp", "Roads.SHP"),
        ("{}/roads.shp", "roads.dbf"),
        ("{}/roads.dbf", "roads.shp"),
        ("{}/roads.shp", "linked/roads.shp"),
        ("{}/roads.shp", "b.gdb/../roads.shp"),
        ("{}|layername=roads", "roads.shp"),
        ("{}/towns.csv", "towns.shp"),
        ("{}/a.tab", "a.dat"),
        ("{}/a.gpkg", "link.gpkg"),
        ("{}/link.gpkg", "a.gpkg"),
        ("{}/a.gpkg", "hard.gpkg"),
        ("{}/a.gpkg|layername=roads|subset=\"a\" = 'x|y/z'", "a.gpkg"),
        ("ogr:dbname='{}/São d\\'Oeste #1.gpkg' table=\"roads\" (geom) sql=", "São d'Oeste #1.gpkg"),
        ("{}/São d'Oeste #1.gpkg", unicodedata.normalize("NFD", "SÃO D'OESTE #1.gpkg")),
        ("GPKG:{}/a.gpkg:relief", "a.gpkg"),
        ("geopackage:{}/a.gpkg?projectName=study", "a.gpkg"),
        ("file://{}/" + quote("São d'Oeste #1.gpkg") + "?type=csv&xField=lon", "São d'Oeste #1.gpkg"),
        ("{}/a.gpx?type=waypoint", "a.gpx"),
        ("/vsizip/{}/a.zip/roads.shp|layername=roads", "a.zip"),
        ("/vsizip/{{}/a.zip}/roads.shp", "a.zip"),
        ("zip://{}/a.zip!roads.shp", "a.zip"),
        ("{}/b.gdb|layername=roads", "b.gdb/new.csv"),
        ("{}/b.gdb/a.gdbtable", "b.gdb/new.csv"),
        ("{}/v.vrt", "towns.csv"),
        ("?query=SELECT * FROM t&layer=ogr:a.gpkg%7Clayername%3Dx:t:UTF-8", "a.gpkg"),
    ],
)
def test_an_input_is_known_under_any_name(folder, source, target):
    if "link" in source + target:
        require_link(folder / "link.gpkg")
    guard = Guard([source.replace("{}", str(folder))])
    with pytest.raises(InputError, match="is an input"):
        guard.require(Path(target))
    guard.require(Path("roads.csv"), Path("roads.gpkg"), Path("other.shp"))


def test_sources_with_no_file_forbid_nothing(folder):
    sources = [None, "", "Point?crs=EPSG:4326&field=a:string", "type=xyz&url=" + "x" * 5000, "dbname='gis' port=5432"]
    Guard(sources).require(Path("a.gpkg"), Path("roads.shp"))


def test_two_outputs_need_two_names(folder):
    with pytest.raises(InputError, match="Two outputs"):
        Guard().require(Path("new.csv"), folder / "NEW.csv")
    require_link(folder / "linked")
    with pytest.raises(InputError, match="Two outputs"):
        Guard().require(Path("new.csv"), folder / "linked" / "NEW.csv")


def test_a_sidecar_that_a_driver_adds_is_guarded_too(folder):
    with pytest.raises(InputError, match=r"roads\.prj"), Guard(["roads.shp"]).writing(Path("roads.csv")) as draft:
        draft.write_text("new")
        draft.with_suffix(".prj").write_text("new")
    assert (folder / "roads.prj").read_text() == "kept" and not (folder / "roads.csv").exists()


def test_one_table_may_be_added_beside_an_input_but_not_over_it(folder):
    Guard(["a.gpkg|layername=roads"]).require_table(Path("a.gpkg"), "stations", ["roads", "stations"])
    Guard(["a.gpkg"]).require_table(Path("a.gpkg"), "stations", ["roads"])
    for source in ("a.gpkg|layername=roads", "a.gpkg", "hard.gpkg|layerid=0"):
        with pytest.raises(InputError, match="is an input"):
            Guard([source]).require_table(Path("a.gpkg"), "ROADS", ["roads"])


def test_a_geopackage_that_another_program_edits_is_left_alone(tmp_path):
    path = tmp_path / "plan.gpkg"
    with closing(sqlite3.connect(path)) as database:
        database.executescript("PRAGMA journal_mode = WAL; CREATE TABLE t (a)")
        with pytest.raises(PlanningError, match="is open"), Guard().writing(path) as draft:
            draft.write_text("new")
    crash = "import os, sqlite3, sys; d = sqlite3.connect(sys.argv[1]); d.execute('CREATE TABLE u (a)'); os._exit(0)"
    subprocess.run([sys.executable, "-c", crash, path], check=True)
    assert len(list(tmp_path.iterdir())) == 3
    with Guard().writing(path) as draft:
        draft.write_text("new")
    assert [file.read_text() for file in tmp_path.iterdir()] == ["new"]


def test_a_draft_is_not_private_and_a_shared_file_stays_shared(tmp_path):
    """On Windows a file keeps the permissions of the folder that it was made in."""
    (ordinary := tmp_path / "ordinary").mkdir()
    (path := tmp_path / "s.csv").touch()
    path.chmod(0o664)
    make_link(link := tmp_path / "link.csv", path)
    require_link(link)
    with Guard().writing(link) as draft:
        assert {draft.parent.stat().st_mode, draft.parents[1].stat().st_mode} == {ordinary.stat().st_mode}
        draft.write_text("new")
    assert (path.read_text(), path.stat().st_mode & 0o777, link.is_symlink()) == ("new", 0o664, True)


def test_only_the_guard_makes_drafts(root):
    for file in [*(root / "solver").rglob("*.py"), *(root / "ui").rglob("*.py")]:
        imports = [node for node in ast.walk(ast.parse(file.read_text("utf-8"))) if isinstance(node, ast.ImportFrom)]
        names = {alias.name for node in imports if (node.module or "").endswith("replacing") for alias in node.names}
        assert not names or file.name == "guard.py", file
