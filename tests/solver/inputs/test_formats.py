"""Map files of every kind give all their roads, or a message that names the cause."""

import bz2
import gzip
import json
import re
import shutil
import sqlite3
import zipfile
from contextlib import closing

import geopandas
import pytest
from cases import FOLDER, ODD_FEATURES, with_odd_feature

from traffic_counters.solver import limits
from traffic_counters.solver.errors import InputError
from traffic_counters.solver.inputs.maps.geojson import is_regular
from traffic_counters.solver.inputs.maps.map_files import LINES, PLACES, read_edits, read_map

OSM = (FOLDER / "osm-highway-road" / "map.osm").read_text("utf-8")
NODES, WAYS = (re.findall(rf"(?m)^<{element} .*\n", OSM) for element in ("node", "way"))
ROADS = FOLDER / "planned-road" / "roads.geojson"


def shapes(path, **options):
    return sorted(shape.wkt for shape in read_map(path, LINES, "roads", **options).geometries)


def zipped(path, members):
    with zipfile.ZipFile(path, "w") as archive:
        for name, content in members.items():
            archive.writestr(name, content)
    return path


def osm(*elements):
    return "<?xml version='1.0' encoding='UTF-8'?>\n<osm version='0.6'>\n" + "".join(elements) + "</osm>\n"


def with_places(way):
    """As Overpass's `out geom` writes it."""
    places = dict(re.findall(r'<node id="(\d+)" (lat="\S+" lon="\S+")', OSM))
    return re.sub(r'<nd ref="(\d+)"', lambda found: f"{found[0]} {places[found[1]]}", way)


SPARE = '<way id="9" {}><nd ref="1"/><nd ref="3"/><tag k="highway" v="primary"/></way>\n'
OSM_FORMS = {
    "backwards.osm": osm(*WAYS[::-1], *NODES[::-1]).encode(),
    "one line.osm": osm(*WAYS, *NODES).replace("\n", "").encode(),
    "repeated.osm": osm(*NODES, *WAYS, *(re.sub(r" version.*", "/>", node) for node in NODES), *WAYS).encode(),
    "geom.osm": osm(*NODES[-2:], *map(with_places, WAYS)).encode(),
    "josm.osm": osm(*NODES, *WAYS, SPARE.format('action="delete"')).replace('"', "'").encode(),
    "history.osm": osm(*NODES, *WAYS, SPARE.format('version="1"'), '<way id="9" visible="false"/>').encode(),
    "interpreter": OSM.encode(),
    "MAP & 'co'.OSM.BZ2": bz2.compress(OSM.encode()),
    "backwards.osm.gz": gzip.compress(osm(*WAYS, *NODES).encode()),
}


@pytest.mark.parametrize("name", OSM_FORMS)
def test_an_osm_file_in_any_order(name, tmp_path):
    (tmp_path / name).write_bytes(OSM_FORMS[name])
    assert shapes(tmp_path / name) == shapes(FOLDER / "osm-highway-road" / "map.osm")
    assert read_map(tmp_path / name, PLACES, "municipalities").fields["name"] == ["Alfa", "Beta"]


@pytest.mark.parametrize("tag", ['k="landuse" v="grass"', 'k="area" v="yes"'])
def test_a_ring_is_a_road_whatever_else_it_is(tag, tmp_path):
    ring = (FOLDER / "osm-ring-with-area-tag" / "map.osm").read_text("utf-8").replace('k="leisure" v="park"', tag)
    (tmp_path / "ring.osm").write_text(ring)
    assert len(shapes(tmp_path / "ring.osm")) == 3


@pytest.mark.parametrize(
    ("content", "cause"),
    [(OSM[: OSM.rindex("<way")], "cut off"), (osm(*NODES, "<remark>runtime error: timed out</remark>"), "timed out")],
    ids=["cut", "timed out"],
)
def test_an_incomplete_osm_file_is_refused(content, cause, tmp_path):
    (tmp_path / "map.osm").write_text(content)
    with pytest.raises(InputError, match=cause):
        shapes(tmp_path / "map.osm")


def test_a_cut_off_pbf_file_is_refused(data, tmp_path):
    (tmp_path / "a.osm.pbf").write_bytes((data / "geo" / "andorra" / "andorra.osm.pbf").read_bytes()[:-50])
    with pytest.raises(InputError, match="cut off"):
        shapes(tmp_path / "a.osm.pbf")


@pytest.mark.parametrize("inside", ["", "base.gdb/", "dados/Base 2026.GDB/"])
def test_a_zipped_geodatabase(inside, tmp_path):
    folder = FOLDER / "geodatabase" / "base.gdb"
    path = zipped(tmp_path / "base.zip", {inside + file.name: file.read_bytes() for file in folder.iterdir()})
    assert shapes(path) == shapes(folder) == shapes(folder / "gdb") and len(shapes(path)) == 2


def test_archives_within_archives_and_folders(tmp_path):
    inner = zipped(tmp_path / "inner.zip", {"roads.geojson.gz": gzip.compress(ROADS.read_bytes()), "about.json": "{}"})
    assert shapes(zipped(tmp_path / "outer.zip", {"a/inner.zip": inner.read_bytes()})) == shapes(ROADS)
    (tmp_path / "folder").mkdir()
    shutil.copy(ROADS, tmp_path / "folder")
    assert shapes(tmp_path / "folder") == shapes(ROADS)


def test_layers_of_one_name_do_not_hide_each_other(tmp_path):
    with zipfile.ZipFile(FOLDER / "kmz-with-two-documents" / "roads.kmz") as archive:
        documents = {name: archive.read(name).replace(b"estadual", b"federal") for name in archive.namelist()}
    assert len(set(shapes(zipped(tmp_path / "roads.kmz", documents)))) == 2
    both = zipped(tmp_path / "roads.zip", {f"{year}/roads.geojson": ROADS.read_bytes() for year in (2025, 2026)})
    with pytest.raises(InputError, match="roads, roads 2"):
        shapes(both)
    assert shapes(both, layer="roads 2") == shapes(ROADS)


@pytest.mark.parametrize("change", ODD_FEATURES)
def test_no_geojson_feature_is_skipped(change, tmp_path):
    assert shapes(with_odd_feature(change, tmp_path)) == shapes(ROADS)


def test_two_lists_of_features(tmp_path):
    first, second = map(json.dumps, json.loads(ROADS.read_text("utf-8"))["features"])
    (tmp_path / "a.json").write_text(f'{{"type": "FeatureCollection", "features": [{first}], "features": [{second}]}}')
    assert shapes(tmp_path / "a.json") == shapes(ROADS)


def test_a_regular_file_is_not_rewritten_however_it_is_split(sample):
    content = sample[0].read_bytes()
    for size in (1, 7, 1000):
        assert is_regular((content[at : at + size] for at in range(0, len(content), size)), "roads")


@pytest.mark.parametrize(
    ("old", "new", "cause"),
    [
        ('"features"', '"exceededTransferLimit": true, "features"', "only the first features"),
        ('"features"', '"numberMatched": 9, "numberReturned": 2, "features"', "only the first features"),
        ('"LineString"', '"Line"', "geometry of feature 1"),
        ("\n]}", "", "cut off"),
    ],
)
def test_an_incomplete_geojson_file_is_refused(old, new, cause, tmp_path):
    (tmp_path / "roads.geojson").write_text(ROADS.read_text("utf-8").replace(old, new).rstrip("}\n" if not new else ""))
    with pytest.raises(InputError, match=cause):
        shapes(tmp_path / "roads.geojson")


def test_geofabriks_download_needs_no_choice_of_layer(tmp_path):
    names = {"gis_osm_waterways_free_1": FOLDER / "date-line" / "roads.geojson", "gis_osm_roads_free_1": ROADS}
    path = zipped(tmp_path / "free.zip", {f"{name}.geojson": file.read_bytes() for name, file in names.items()})
    assert shapes(path) == shapes(ROADS)


def test_a_ferry_tagged_on_its_relation(tmp_path):
    way = '<way id="9"><nd ref="1"/><nd ref="3"/></way>\n'
    relation = '<relation id="1"><member type="way" ref="9" role=""/><tag k="route" v="ferry"/></relation>\n'
    (tmp_path / "map.osm").write_text(osm(*NODES, *WAYS, way, relation))
    assert read_map(tmp_path / "map.osm", LINES, "roads").fields["other_tags"][-1] == '"route"=>"ferry"'


def test_a_geopackage_with_a_stale_count(tmp_path):
    geopandas.read_file(ROADS).to_file(path := tmp_path / "roads.gpkg", driver="GPKG")
    with closing(sqlite3.connect(path)) as database, database:
        database.execute("UPDATE gpkg_ogr_contents SET feature_count = 1")
    assert shapes(path) == shapes(ROADS)


def test_a_shapefile_whose_parts_do_not_match(tmp_path):
    roads = geopandas.read_file(ROADS)
    roads.to_file(path := tmp_path / "roads.shp")
    roads[:1].to_file(tmp_path / "older.shp")
    shutil.copy(tmp_path / "older.dbf", tmp_path / "roads.dbf")
    with pytest.raises(InputError, match="2 shapes but 1 rows"):
        shapes(path)
    path.with_suffix(".shx").unlink()
    with pytest.raises(InputError, match=r"lacks its \.shx"):
        shapes(path)


def test_values_keep_their_types(tmp_path):
    content = json.loads(ROADS.read_text("utf-8"))
    values = {"whole": 7, "real": 0.5, "mark": True, "word": "é", "day": "2026-01-31"}
    content["features"][0]["properties"], content["features"][1]["properties"] = values, {}
    (tmp_path / "roads.geojson").write_text(json.dumps(content))
    fields = read_map(tmp_path / "roads.geojson", LINES, "roads").fields
    assert {name: repr(column) for name, column in fields.items()} == {k: repr([v, None]) for k, v in values.items()}


def test_corrections_in_one_layer_or_several(root, tmp_path):
    lines = geopandas.read_file(ROADS).assign(action="connect")
    points = geopandas.read_file(ROADS.with_name("towns.geojson")).assign(action="forbid")
    for name, frame in (("lines", lines), ("points", points), ("notes", points.drop(columns="action"))):
        frame.to_file(tmp_path / "edits.gpkg", layer=name, driver="GPKG")
    assert sorted(layer.fields["action"][0] for layer in read_edits(tmp_path / "edits.gpkg")) == ["connect", "forbid"]
    assert read_edits(root / "tests" / "data" / "plan-format-1.gpkg") == []
    with pytest.raises(InputError, match='no field "action"'):
        read_edits(ROADS)


@pytest.mark.parametrize("name", ["roads.gpkg", "roads.shp", "roads.geojson"])
def test_a_layer_beyond_the_limit_is_refused(name, monkeypatch, tmp_path):
    geopandas.read_file(ROADS).to_file(tmp_path / name)
    monkeypatch.setattr(limits.require_features, "__defaults__", (1, False))
    with pytest.raises(InputError, match=r"limit (is|of) 1\."):
        shapes(tmp_path / name)
