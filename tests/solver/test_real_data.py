"""The published instances and map layers, read as they are."""

import csv

import geopandas
import pytest
from geometry_check import still_touching
from leaks import leaking, share_at_a_seat

SAO_PAULO = "sao-paulo/Sistema Rodoviário Estadual.zip"
FIRST_RELEASE = ("--towns", "point", "--gaps", "open")


def test_every_state_is_proven_at_its_optimum(data, command):
    with (data / "brazil-reference.csv").open() as file:
        rows = list(csv.DictReader(file))
    assert len(rows) == 26
    for row in rows:
        for flags, column in (((), "optimum"), (["--merge-parallel"], "optimum_parallel_merged")):
            summary = command("solve", data / "brazil" / f"{row['instance']}.txt", *flags)
            assert summary["counters"] == summary["lower_bound"] == len(set(summary["segments"])) == int(row[column])
            assert summary["optimal"]


@pytest.mark.parametrize(
    ("name", "optimum"), [("anaheim", 96), ("chicago_sketch", 894), ("barcelona", 397), ("winnipeg", 332)]
)
def test_urban_networks_are_proven(data, command, name, optimum):
    summary = command("solve", data / "urban" / f"{name}.txt")
    assert (summary["counters"], summary["optimal"]) == (optimum, True)


@pytest.mark.parametrize(("state", "published"), [("AC", 30), ("AL", 137), ("AM", 39), ("AP", 22)])
def test_the_published_search_reaches_the_papers_values(data, command, state, published):
    assert (
        command("solve", data / "brazil" / f"{state}.txt", "--method", "cs-published", "--merge-parallel")["counters"]
        == published
    )


def test_a_budget_on_a_small_state_is_proven(data, command):
    summary = command("solve", data / "brazil" / "AP.txt", "--budget", 3)
    assert (summary["pairs_separated"], summary["optimal"]) == (42, True)


@pytest.mark.parametrize(
    ("roads", "towns", "attached", "counters", "crs"),
    [
        ("alagoas/rodovias.geojson", "alagoas/Sedes_municipais.geojson", 102, 133, 31984),
        (SAO_PAULO, "sao-paulo/SedesMunicipais.zip", 616, 766, 5880),
        ("brazil-federal/rodovias.geojson", "brazil-federal/municipios.csv", 2376, 2790, 5880),
        ("andorra/andorra.osm.pbf", "andorra/andorra.osm.pbf", 39, 43, None),
    ],
)
def test_map_layers_agree_with_the_reference_and_with_the_geometry(
    data, command, tmp_path, roads, towns, attached, counters, crs
):
    plan = tmp_path / "plan.gpkg"
    summary = command("locate", data / "geo" / roads, data / "geo" / towns, "-o", plan, *FIRST_RELEASE)
    assert summary["municipalities"] == pytest.approx(attached, rel=0.005)
    assert summary["counters"] == pytest.approx(counters, rel=0.005 if "federal" in roads else 0)
    assert summary["optimal"]
    if "federal" not in roads:
        assert leaking(plan, street_map="osm" in roads), "one point to a town must fail the test for leaks"
    if crs:
        stations, seats = (geopandas.read_file(plan, layer=name) for name in ("stations", "municipalities"))
        assert still_touching(geopandas.read_file(data / "geo" / roads), stations, seats, crs) == []


@pytest.mark.parametrize(
    ("roads", "towns", "most"),
    [
        ("alagoas/rodovias.geojson", "alagoas/Sedes_municipais.geojson", 145),
        (SAO_PAULO, "sao-paulo/sedes_municipais.gpkg", 900),
        ("andorra/andorra.osm.pbf", "andorra/andorra.osm.pbf", 93),
        ("liechtenstein/liechtenstein.osm.pbf", "liechtenstein/liechtenstein.osm.pbf", 42),
    ],
)
def test_no_whole_town_leaks(data, command, tmp_path, roads, towns, most):
    plan = tmp_path / "plan.gpkg"
    summary = command("locate", data / "geo" / roads, data / "geo" / towns, "-o", plan)
    assert summary["optimal"] and summary["counters"] <= most
    assert (summary["pairs_unreachable"], summary["pairs_inseparable"]) == (0, 0)
    assert leaking(plan, street_map="osm" in roads) == []
    assert share_at_a_seat(plan) <= 0.1


def test_the_other_seat_layers(data, command, tmp_path):
    geo, plan = data / "geo", tmp_path / "plan.gpkg"
    command(
        "check",
        geo / "brazil-federal/rodovias.geojson",
        geo / "paraiba-seats/Sedes_Municipais.shp",
        "-o",
        plan,
    )
    assert {"Poço Dantas", "João Pessoa"} <= set(geopandas.read_file(plan, layer="municipalities")["name"])
    summary = command("locate", geo / "alagoas/rodovias.geojson", geo / "alagoas/geojs-27-mun.json")
    assert (summary["boundaries"], summary["municipalities"]) == (True, 102)
    summary = command(
        "locate",
        geo / SAO_PAULO,
        geo / "sao-paulo/sedes_municipais.gpkg",
        "--exclude",
        "TipoPista=PLAN",
        *FIRST_RELEASE,
    )
    assert summary["counters"] == pytest.approx(728, rel=0.05)
