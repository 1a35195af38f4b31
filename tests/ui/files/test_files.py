"""The cases of misread files give the same answers inside QGIS, however their layers were opened."""

import shutil

import geopandas
import pytest
from cases import CASES, FOLDER, ODD_FEATURES, check_plan, check_refusal, with_odd_feature
from qgis.core import QgsProcessingContext, QgsVectorLayer

from traffic_counters.solver.control import Control
from traffic_counters.solver.errors import InputError, PlanningError
from traffic_counters.solver.options import Options
from traffic_counters.ui.reading.capture import capture
from traffic_counters.ui.request import Request

EXPRESSIONS = {"layer=-1": '"layer" = -1', "surface=erth": "surface = 'erth'", "planned": "planned"}


def opened(path, part):
    """As the data source manager opens it."""
    if path.suffix == ".csv":
        query = "delimiter=;&decimalPoint=,&xField=longitude&yField=latitude&crs=EPSG:4326"
        return QgsVectorLayer(f"{path.as_uri()}?{query}", path.name, "delimitedtext")
    source = f"{path}|layername={part}" if ".osm" in path.name else str(path)
    return QgsVectorLayer("/vsigzip/" + source if path.suffix == ".gz" else source, path.name, "ogr")


def locate(project, roads, towns, pairs=None, **options):
    sources = [capture(layer) for layer in roads]
    request = Request("locate", sources, capture(towns), Options(**options), project.transformContext(), [], pairs)
    return request.run(Control())


@pytest.mark.parametrize("name", [name for name, case in CASES.items() if case["group"] in ("files", "sources")])
def test_a_case(name, project, tmp_path):
    case, folder = CASES[name], shutil.copytree(FOLDER / name, tmp_path / name)
    roads, towns, *rest = case["args"]
    options = {flag[2:].replace("-", "_"): value for flag, value in zip(rest[::2], rest[1::2])}
    layers = [opened(folder / file, "lines") for file in (roads, options.pop("more_roads", None)) if file]
    if roads.endswith(".kmz") and not layers[0].isValid():
        pytest.skip("This GDAL has no LIBKML driver, so QGIS does not open the file.")
    for key, read in (("pairs", folder.joinpath), ("budget", int), ("exclude", EXPRESSIONS.get)):
        if key in options:
            options[key] = read(options[key])
    try:
        result = locate(project, layers, opened(folder / towns, "points"), **options)
    except PlanningError as error:
        check_refusal(case, str(error))
    else:
        check_plan(case, result.summary, lambda layer, field: result.tables[layer].columns[field].values)


@pytest.mark.parametrize(
    ("options", "counters"),
    [
        ({"exclude": ["oneway = 'yes' AND ref = 'BR-116' AND $id = 2"]}, 1),
        ({"exclude": ["hstore_to_map(other_tags)['ref'] = 'BR-116' AND $id = 2"]}, 1),
        ({"exclude": ["bridge IS NOT NULL", "planned"]}, 2),
        ({"forbidden_field": "coalesce(tunnel, 'no') = 'yes'", "cost_field": "if(oneway = 'yes', 1, 'x')"}, 2),
    ],
)
def test_expressions_can_use_tags(options, counters, project):
    path = FOLDER / "dual-carriageway" / "map.osm"
    assert locate(project, [opened(path, "lines")], opened(path, "points"), **options).summary["counters"] == counters


def test_an_osm_layer_keeps_its_filter_and_selection(project):
    layer = opened(FOLDER / "osm-ring-with-area-tag" / "map.osm", "lines")
    assert capture(layer).read(Control()).ids == [1, 2, 3]
    layer.selectByIds([3])
    assert capture(layer, selected_only=True).read(Control()).ids == [3]
    assert layer.setSubsetString("osm_id <> '1'")
    assert capture(layer).read(Control()).ids == [2, 3]


def test_a_cut_off_osm_file_is_refused(project, tmp_path):
    whole = (FOLDER / "osm-ferry" / "map.osm").read_text()
    (tmp_path / "cut.osm").write_text(whole[: whole.index('<way id="3"')])
    with pytest.raises(InputError, match="cut off"):
        capture(opened(tmp_path / "cut.osm", "lines"))


def test_a_filtered_table_gets_no_hidden_rows_back(project):
    layer = opened(FOLDER / "one-row-without-position" / "towns.csv", None)
    assert capture(layer).read(Control()).fields["nome"] == ["Alfa", "Beta", "Gama"]
    assert layer.setSubsetString("nome <> 'Beta'")
    assert capture(layer).read(Control()).fields["nome"] == ["Alfa"]


@pytest.mark.parametrize("change", ODD_FEATURES)
def test_no_geojson_feature_is_skipped(change, project, tmp_path):
    lines = capture(opened(with_odd_feature(change, tmp_path), None)).read(Control()).geometries
    assert [len(line.coords) for line in lines] == [2, 4]


def test_a_road_with_a_label_point_is_not_hidden(project, tmp_path):
    point, line = (
        "<Point><coordinates>1,1</coordinates></Point>",
        "<LineString><coordinates>1,1 2,2</coordinates></LineString>",
    )
    shapes = (point, line, f"<MultiGeometry>{point}{line}</MultiGeometry>")
    marks = "".join(f"<Placemark>{shape}</Placemark>" for shape in shapes)
    (tmp_path / "a.kml").write_text(f'<kml xmlns="http://www.opengis.net/kml/2.2"><Document>{marks}</Document></kml>')
    layer = QgsVectorLayer(f"{tmp_path / 'a.kml'}|geometrytype=LineString", "roads", "ogr")
    assert layer.featureCount() == 1
    assert [shape.geom_type for shape in capture(layer).read(Control()).geometries] == [
        "LineString",
        "GeometryCollection",
    ]


def test_processing_refuses_lines_as_municipalities(project, sample):
    from traffic_counters.ui.processing.provider import Provider
    from traffic_counters.ui.processing.sources import Sources

    provider, context = Provider(), QgsProcessingContext()
    provider.refreshAlgorithms()
    sources = Sources(provider.algorithm("locate"), {"MUNICIPALITIES": str(sample[0])}, context)
    with pytest.raises(InputError, match="no points or polygons"):
        sources.municipalities()


def test_processing_takes_an_osm_file_and_tables_by_their_paths(project, tmp_path):
    from traffic_counters.ui.processing.inputs import capture_inputs
    from traffic_counters.ui.processing.provider import Provider

    provider, path = Provider(), str(FOLDER / "osm-highway-road" / "map.osm")
    provider.refreshAlgorithms()
    (tmp_path / "counters.csv").write_bytes("posto;lat;lon\nSão José;-22;-46,9\n".encode("cp1252"))
    (tmp_path / "edits.csv").write_text("action,lat,lon\nforbid,-22,-46.85\n")
    values = {"ROADS": path, "MUNICIPALITIES": path, "EXISTING": str(tmp_path / "counters.csv")}
    context = QgsProcessingContext()
    given = capture_inputs(provider.algorithm("locate"), {**values, "EDITS": [str(tmp_path / "edits.csv")]}, context)
    result = given.request.run(Control())
    assert (result.summary["counters"], result.summary["existing"]) == (1, 1)
    assert result.tables["edit_points"].columns["action"].values == ["forbid"]


def test_a_total_is_no_hidden_municipality(project, tmp_path):
    (tmp_path / "t.csv").write_text("nome;pop;latitude;longitude\nAlfa;5;-22;-47\nBeta;7;-22;\nTotal;12;;\n")
    assert capture(opened(tmp_path / "t.csv", None)).read(Control()).fields["nome"] == ["Alfa", "Beta"]


def test_a_shapefile_whose_parts_do_not_match_is_refused(project, tmp_path):
    roads = geopandas.read_file(FOLDER / "planned-road" / "roads.geojson")
    roads.to_file(tmp_path / "roads.shp")
    roads[:1].to_file(tmp_path / "older.shp")
    shutil.copy(tmp_path / "older.dbf", tmp_path / "roads.dbf")
    with pytest.raises(InputError, match="2 shapes but 1 rows"):
        capture(opened(tmp_path / "roads.shp", None))


def test_a_flatgeobuf_that_is_cut_off_is_refused_also_when_filtered(project, sample, tmp_path):
    path = tmp_path / "roads.fgb"
    geopandas.read_file(sample[0]).to_file(path, driver="FlatGeobuf")
    path.write_bytes(path.read_bytes()[: path.stat().st_size // 2])
    layer = opened(path, None)
    layer.setSubsetString("1 = 1")
    with pytest.raises(InputError, match="cut off"):
        capture(layer)


def test_names_in_an_osm_file_are_utf_8_whatever_the_layer_s_encoding(project, tmp_path):
    content = (FOLDER / "osm-private-shortcut" / "map.osm").read_text("utf-8")
    (tmp_path / "map.osm").write_text(content.replace("Reta", "São João"), "utf-8")
    layer = opened(tmp_path / "map.osm", "lines")
    layer.setProviderEncoding("windows-1252")
    assert capture(layer).read(Control()).fields["name"][0] == "São João"
