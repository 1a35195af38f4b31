"""A write loses nothing: not on a full disk, not when it is killed, and not what the user has put in the file."""

import os
import sqlite3
import warnings
from contextlib import closing
from pathlib import Path

import geopandas
import pandas
import pytest
from full_disk import contents, room_for, too_small

from traffic_counters import InputError, Options, PlanningError, audit, locate
from traffic_counters.solver.outputs.guard.guard import Guard


@pytest.fixture(scope="module")
def frames(sample):
    return [geopandas.read_file(path) for path in sample]


@pytest.fixture(scope="module")
def plan(frames):
    return locate(*frames)


@pytest.fixture(scope="module")
def smaller(frames):
    return locate(*frames, Options(budget=3))


def run_sql(path, script):
    with closing(sqlite3.connect(path)) as database:
        for name in ("ST_IsEmpty", "ST_MinX", "ST_MaxX", "ST_MinY", "ST_MaxY"):
            database.create_function(name, 1, lambda _: None)
        database.executescript(script)


def column(path, table, field):
    with closing(sqlite3.connect(path)) as database:
        return [value for (value,) in database.execute(f"SELECT [{field}] FROM [{table}] ORDER BY rowid")]


@pytest.mark.parametrize("name", ["s.shp", "s.gpkg", "s.csv", "s.kml", "s.gpx"])
def test_a_full_disk_is_named_and_leaves_the_old_file(plan, tmp_path, name):
    plan.save(tmp_path / name)
    before = contents(tmp_path)
    for size in too_small(tmp_path):
        with pytest.raises(PlanningError, match="the disk is full") as failure, room_for(size):
            plan.save(tmp_path / name)
        assert "another program" not in str(failure.value) and "sqlite" not in str(failure.value)
        assert contents(tmp_path) == before


@pytest.mark.parametrize("ending", [".shp", ".shx", ".dbf"])
def test_a_shapefile_is_read_back(plan, tmp_path, ending):
    """As when the disk has room again by the end of the write."""
    from traffic_counters.solver.outputs.guard.read_back import require_shapefile

    plan.save(path := tmp_path / "s.shp")
    require_shapefile(path, 19)
    path.with_suffix(ending).write_bytes(path.with_suffix(ending).read_bytes()[:-8])
    with pytest.raises(OSError, match="incomplete"):
        require_shapefile(path, 19)


def test_other_layers_stay_in_a_plan_and_in_any_geopackage(frames, sample, command, tmp_path):
    frames[1].to_file(path := tmp_path / "data.gpkg", layer="my towns")
    for budget in (3, 2):
        command("locate", *sample, "--budget", budget, "-o", path)
        assert list(geopandas.read_file(path, layer="my towns")["nome"]) == list(frames[1]["nome"])
        assert len(geopandas.read_file(path, layer="stations")) == budget
    command("check", *sample, "-o", path)
    assert "stations" not in column(path, "gpkg_contents", "table_name") + column(path, "layer_styles", "f_table_name")
    assert list(contents(tmp_path)) == ["data.gpkg"]


def test_a_layer_with_one_of_our_names_is_backed_up(frames, sample, tmp_path, capsys):
    from traffic_counters.solver.cli.main import main

    frames[1].to_file(path := tmp_path / "data.gpkg", layer="Municipalities")
    before = path.read_bytes()
    (tmp_path / "data.backup.gpkg").write_text("an earlier backup")
    assert main(["check", *map(str, sample), "-o", str(path)]) == 0
    assert str(backup := tmp_path / "data.backup-2.gpkg") in capsys.readouterr().err
    assert backup.read_bytes() == before and (tmp_path / "data.backup.gpkg").read_text() == "an earlier backup"


def test_added_fields_follow_or_are_backed_up(plan, smaller, tmp_path):
    plan.save(path := tmp_path / "plan.gpkg")
    run_sql(path, """ALTER TABLE stations ADD "the ""crew" TEXT; UPDATE stations SET "the ""crew" = 'c' || station""")
    crews = column(path, "stations", 'the "crew')
    with warnings.catch_warnings():
        warnings.simplefilter("error", UserWarning)
        plan.save(path)
    assert column(path, "stations", 'the "crew') == crews and list(contents(tmp_path)) == ["plan.gpkg"]
    with pytest.warns(UserWarning, match=r"stations\.the .crew.*plan\.backup\.gpkg"):
        smaller.save(path)
    assert column(tmp_path / "plan.backup.gpkg", "stations", 'the "crew') == crews
    assert len(geopandas.read_file(path, layer="stations")) == 3


def test_a_kill_at_any_step_is_repaired_by_the_next_write(plan, smaller, tmp_path, monkeypatch):
    if not hasattr(os, "fork"):
        pytest.skip("needs fork")
    (fresh := tmp_path / "fresh").mkdir()
    smaller.save(fresh / "s.shp")
    new, move = contents(fresh), Path.replace
    for is_first, last_step in ((True, 3), (False, 0), (False, 3), (False, 7), (False, 10)):
        (folder := tmp_path / f"{is_first} {last_step}").mkdir()
        if not is_first:
            plan.save(folder / "s.shp")
        old, steps = contents(folder), iter(range(1, 99))

        def dying(source, target, steps=steps, last_step=last_step):
            if last_step:
                move(source, target)
            if next(steps) >= last_step:
                os._exit(0)

        with warnings.catch_warnings():
            warnings.simplefilter("ignore", DeprecationWarning)
            child = os.fork()
        if not child:
            try:
                monkeypatch.setattr(Path, "replace", dying)
                smaller.save(folder / "s.shp")
            finally:
                os._exit(1)
        assert os.waitpid(child, 0)[1] == 0
        # A set that is half made has no .shp, and so cannot be taken for whole.
        assert (folder / "s.shp").exists() == (last_step in (0, 10))
        plan.save(folder / "other.csv")
        (folder / "other.csv").unlink()
        assert contents(folder) == (new if last_step == 10 else old)


def test_a_write_in_progress_is_left_alone(tmp_path):
    with Guard().writing(tmp_path / "slow.csv") as slow:
        slow.write_text("slow")
        with Guard().writing(tmp_path / "quick.csv") as quick:
            quick.write_text("quick")
    assert contents(tmp_path) == {"slow.csv": b"slow", "quick.csv": b"quick"}


@pytest.mark.parametrize(("name", "protected"), [("p.gpkg", "p.gpkg"), ("s.shp", "s.dbf")])
def test_a_read_only_file_is_refused(plan, smaller, tmp_path, name, protected):
    plan.save(tmp_path / name)
    (tmp_path / protected).chmod(0o444)
    before = contents(tmp_path)
    with pytest.raises(InputError, match="read-only"):
        smaller.save(tmp_path / name, overwrite=True)
    assert contents(tmp_path) == before


def test_a_script_may_rewrite_an_output_but_not_lose_an_input(frames, plan, tmp_path):
    path, stations = tmp_path / "x.csv", plan.layers["stations"]
    for table in (stations, stations[["station", "town_a", "lat", "lon"]], pandas.DataFrame({"total": [19]})):
        table.to_csv(path)
        plan.save(path)
        assert len(pandas.read_csv(path, sep=";")) == 19
    stations[["seg_id", "geometry"]].to_file(tmp_path / "x.shp")
    plan.save(tmp_path / "x.shp")

    stations[["station", "lat", "lon"]].to_csv(path)
    pairs = pandas.DataFrame({"de": ["Vila Aurora"], "para": ["Porto Jatobá"]})
    pairs.to_csv(tmp_path / "od.csv", sep=";", encoding="cp1252")
    counters = pandas.read_csv(path).rename(columns={"station": "site"})
    result = audit(*frames, counters, pairs=pairs.set_axis(["origin", "destination"], axis=1))
    for save, target in ((result.save, path), (result.save_station_pairs, tmp_path / "od.csv")):
        with pytest.raises(InputError, match="may be an input"):
            save(target)
    plan.save(tmp_path / "plan.gpkg")
    with pytest.raises(InputError, match="is an input"):
        audit(*frames, tmp_path / "plan.gpkg").save(tmp_path / "plan.gpkg")


def test_files_are_told_apart_where_every_inode_is_0(tmp_path, monkeypatch):
    for name in ("roads.shp", "old.csv"):
        (tmp_path / name).touch()
    stat = os.stat

    def on_webdav(*arguments, **keywords):
        found = stat(*arguments, **keywords)
        return os.stat_result((found.st_mode, 0, *found[2:]))

    monkeypatch.setattr(os, "stat", on_webdav)
    monkeypatch.setattr(Path, "stat", lambda path, **keywords: on_webdav(path, **keywords))
    guard = Guard([tmp_path / "roads.shp"])
    guard.require(tmp_path / "new.gpkg", tmp_path / "old.csv")
    with pytest.raises(InputError, match="is an input"):
        guard.require(tmp_path / ".." / tmp_path.name / "ROADS.shp")
