"""QGIS layers in, and layers and files out."""

import subprocess
import sys

import pytest
from layouts import CASES
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsGeometry,
    QgsVectorFileWriter,
    QgsVectorLayer,
)
from writing_at_once import export_stations, save_plan

from traffic_counters.solver.errors import PlanningError
from traffic_counters.solver.options import Options
from traffic_counters.solver.outputs.wording.describe import describe
from traffic_counters.ui.layers.features import Features
from traffic_counters.ui.layers.plan_layers import PlanLayers


def memory_layer(kind, crs, shapes, names=None):
    layer = QgsVectorLayer(f"{kind}?crs={crs}&field=name:string", kind, "memory")
    for shape, name in zip(shapes, names or [None] * len(shapes)):
        feature = QgsFeature(layer.fields())
        feature.setAttributes([name])
        if shape:
            feature.setGeometry(QgsGeometry.fromWkt(shape))
        assert layer.dataProvider().addFeature(feature)
    return layer


def values(layer, field):
    return [feature[field] for feature in layer.getFeatures()]


@pytest.mark.parametrize("case", CASES, ids=lambda case: case["name"])
def test_shared_layouts(case, plan_on):
    seats = case["municipalities"]
    roads = memory_layer("MultiCurve", case["roads_crs"], case["roads"])
    towns = memory_layer("MultiPoint", case["municipalities_crs"], list(seats.values()), list(seats))
    options = {name.replace("-", "_"): value for name, value in case.get("options", {}).items()}
    plan = plan_on(roads, towns, towns="point", gaps="open", **options)
    assert {key: plan.record.summary[key] for key in case["expect"]} == case["expect"]
    assert (
        plan.layer("stations").featureCount()
        == sum(values(plan.layer("segments"), "counter"))
        == case["expect"]["counters"]
    )
    assert plan.layer("stations").crs() == roads.crs()


def test_filters_selections_and_expressions_are_honoured(layers, plan_on):
    roads, towns = layers
    excluded = plan_on(roads, towns, exclude=["rede <> 'federal'"]).record.summary
    roads.selectByExpression("rede = 'federal'")
    selected = plan_on(roads, towns, selected=True).record.summary
    roads.setSubsetString("rede = 'federal'")
    filtered = plan_on(roads, towns).record.summary
    assert excluded["segments"] == selected["segments"] == filtered["segments"]
    assert len(filtered["left_out"]) > 1


def test_expressions_give_costs_and_forbidden_roads(layers, plan_on):
    by_field = plan_on(*layers, cost_field="custo", forbidden_field="proibida").record.summary
    plan = plan_on(*layers, cost_field='"custo" / 4', forbidden_field="rodovia = 'EX-220'")
    assert (plan.record.summary["cost"], plan.record.summary["optimal"]) == (by_field["cost"] / 4, True)
    assert set(values(plan.layer("segments"), "forbidden")) == {0, 1}


def test_one_expression_serves_layers_with_different_fields(layers, plan_on):
    shortcut = memory_layer("LineString", "EPSG:4326", ["LINESTRING(-30 -16, -29.411215 -15.539295)"], ["planned"])
    both = [layers[0], shortcut]
    without = plan_on(*layers).record.summary["counters"]
    assert plan_on(both, layers[1]).record.summary["counters"] > without
    assert plan_on(both, layers[1], exclude=["name = 'planned' OR rede = 'x'"]).record.summary["counters"] == without


@pytest.mark.parametrize(
    ("options", "cause"),
    [
        ({"cost_field": "1 +"}, "not valid"),
        ({"exclude": ["tipo = 1"]}, "no road layer has"),
        ({"cost_field": "to_int(rede)"}, "feature 0"),
    ],
)
def test_a_bad_expression_names_the_cause(layers, plan_on, options, cause):
    with pytest.raises(PlanningError, match=cause):
        plan_on(*layers, **options)


def test_bad_layers_name_the_cause(layers, plan_on):
    with pytest.raises(PlanningError, match="no features"):
        plan_on(memory_layer("LineString", "EPSG:4326", []), layers[1])
    with pytest.raises(PlanningError, match="Nothing is selected"):
        plan_on(*layers, selected=True)
    layers[0].setCrs(QgsCoordinateReferenceSystem())
    with pytest.raises(PlanningError, match="roads has no CRS"):
        plan_on(*layers)


@pytest.mark.parametrize("encoding", ["UTF-8", "windows-1252"])
@pytest.mark.parametrize("code_page", [0x00, 0x57])
def test_a_shapefile_with_no_cpg(layers, plan_on, project, tmp_path, encoding, code_page):
    options = QgsVectorFileWriter.SaveVectorOptions()
    options.driverName, options.fileEncoding = "ESRI Shapefile", encoding
    QgsVectorFileWriter.writeAsVectorFormatV3(layers[1], str(tmp_path / "t.shp"), project.transformContext(), options)
    (tmp_path / "t.cpg").unlink(missing_ok=True)
    table = bytearray((tmp_path / "t.dbf").read_bytes())
    table[29] = code_page
    (tmp_path / "t.dbf").write_bytes(table)
    plan = plan_on(layers[0], QgsVectorLayer(str(tmp_path / "t.shp"), "t", "ogr"))
    assert values(plan.layer("municipalities"), "name") == values(layers[1], "nome")


@pytest.mark.parametrize("suffix", [".shp", ".dbf"])
def test_a_cut_off_shapefile_is_refused(layers, plan_on, tmp_path, suffix):
    Features.of_layer(layers[0]).write(tmp_path / "r.shp")
    cut = tmp_path / f"r{suffix}"
    cut.write_bytes(cut.read_bytes()[:-100])
    with pytest.raises(PlanningError, match="cut off"):
        plan_on(QgsVectorLayer(str(tmp_path / "r.shp"), "r", "ogr"), layers[1])


def test_every_result_layer_is_styled_and_a_second_run_adds_a_group(layers, plan_on, project):
    first, second = plan_on(*layers), plan_on(*layers)
    assert [group.name() for group in project.layerTreeRoot().findGroups()] == [
        "Counter plan 2",
        "Counter plan",
    ]
    assert {second.layer(role).renderer().type() for role in second.ids} == {"RuleRenderer"}
    assert first.layer("stations").labeling().settings().fieldName == "station"


def test_exports_never_land_on_an_input(layers, plan_on, project, tmp_path):
    plan = plan_on(*layers)
    export_stations(plan, tmp_path / "s.shp")
    project.addMapLayer(QgsVectorLayer(str(tmp_path / "s.shp"), "s", "ogr"))
    with pytest.raises(PlanningError, match="open in QGIS"):
        export_stations(plan, tmp_path / "s.shp")
    with pytest.raises(PlanningError, match="does not exist"):
        save_plan(plan, tmp_path / "no" / "plan.gpkg")


def test_edited_stations_lose_the_proof(layers, plan_on, project, tmp_path):
    plan = plan_on(*layers)
    assert "proven optimal" in describe(plan.summary()).headline
    plan.layer("stations").dataProvider().changeGeometryValues({1: QgsGeometry.fromWkt("POINT(-29.5 -15.5)")})
    save_plan(plan, tmp_path / "plan.gpkg")
    assert "edited" in describe(PlanLayers.open(project, tmp_path / "plan.gpkg").summary()).headline
    export_stations(plan, tmp_path / "s.csv")
    assert ";-15,5;-29,5;" in (tmp_path / "s.csv").read_text("utf-8-sig")


def test_a_plan_of_format_1_opens_whole(project, root, tmp_path):
    (tmp_path / "old.gpkg").write_bytes((root / "tests" / "data" / "plan-format-1.gpkg").read_bytes())
    plan = PlanLayers.open(project, tmp_path / "old.gpkg")
    assert plan.record.options == Options(
        name_field="nome",
        population_field="populacao",
        budget=8,
        seed=3,
        crossings="join",
        towns="point",
        gaps="open",
        gravity="simple",
    )
    assert {role: plan.layer(role).featureCount() for role in plan.ids} == {
        "stations": 8,
        "segments": 37,
        "municipalities": 12,
        "problems": 3,
    }
    assert describe(plan.summary()).headline.startswith("8 counters for ")
    assert plan.layer("segments").renderer().type() == "RuleRenderer"


def test_the_plugin_loads_without_the_solvers_libraries():
    script = (
        "import sys; sys.modules.update(dict.fromkeys(['numpy', 'scipy', 'shapely', 'networkx']));"
        "import traffic_counters.plugin, traffic_counters.ui.panel.dock"
    )
    subprocess.run([sys.executable, "-c", script], check=True)
