"""What is made of road layers: their sources' fields, the rules that leave roads out, and misplaced lines."""

import math
from dataclasses import replace

import numpy as np
import pytest
from shapely.geometry import LineString, MultiLineString, Point

from traffic_counters.solver.errors import InputError
from traffic_counters.solver.inputs.layer import Layer
from traffic_counters.solver.inputs.maps.frames import transform
from traffic_counters.solver.inputs.maps.map_files import LINES, read_map
from traffic_counters.solver.inputs.sources import RoadClass
from traffic_counters.solver.network.gather.roads import gather_roads
from traffic_counters.solver.network.geometry.shapes import line_vertices
from traffic_counters.solver.options import Options

UTM = "EPSG:31983"


def layer(lines=None, crs="EPSG:4326", **fields):
    lines = lines or [[(-47, -22 + n / 100), (-46.9, -22)] for n in range(len(next(iter(fields.values()))))]
    return Layer("roads", crs, list(range(len(lines))), [LineString(line) for line in lines], fields)


def gather(*layers, **options):
    return gather_roads(layers, Options(**options), transform)


def kinds(roads):
    return [doubt.kind for doubt in roads.doubts]


def test_the_federal_network():
    roads = gather(
        layer(
            vl_br=["010", 101, 20.0, "116", "319"],
            sg_uf=["DF"] * 5,
            vl_codigo=list("abcde"),
            ds_superfi=["PLA", "PLA", "PAV", "N_PAV", "N_PAV"],
            sg_legenda=["PLA", "PLA", "DUP", "IMP", "TRV"],
            sup_est_co=[None, "PAV", None, None, None],
            vl_km_inic=["1,5", 2, "12+500", None, "?"],
        )
    )
    traits = roads.traits
    assert roads.names == ["BR-010", "BR-101", "BR-020", "BR-116", "BR-319"]
    assert traits.planned_mark == ["ds_superfi = PLA", "", "", "", ""]
    assert traits.speed.tolist() == [20, 70, 100, 40, 15]
    assert [np.flatnonzero(mark).tolist() for mark in (traits.planned, traits.dual, traits.ferry)] == [[0], [2], [4]]
    np.testing.assert_equal(traits.km_start, [1.5, 2, 12.5, math.nan, math.nan])
    assert (traits.state[0], traits.code[4], traits.true_topology.any()) == ("DF", "e", False)


@pytest.mark.parametrize(("field", "value"), [("TipoPista", "PLAN"), ("SITUAÇÃO", "PLA"), ("superficie", "Planejada")])
def test_planned_roads_are_left_out_by_one_word(field, value):
    roads = layer(**{field: ["PAV", value, None]})
    assert gather(roads).traits.planned_mark == ["", f"{field} = {value}", ""]
    assert gather(roads, exclude="planned").ids == [0, 2]


def test_the_real_state_layers(data):
    paulista = gather(read_map(data / "geo" / "sao-paulo" / "Sistema Rodoviário Estadual.zip", LINES, "roads"))
    traits = paulista.traits
    assert (traits.planned.sum(), traits.coincident.sum(), traits.urban.sum(), paulista.doubts) == (42, 166, 251, [])
    names = gather(read_map(data / "geo" / "alagoas" / "rodovias.geojson", LINES, "roads")).names
    assert {"AL-220", "AL-101", "BR-101"} <= set(names) and not any(map(str.isdecimal, names))


def test_an_export_of_openstreetmap_is_still_openstreetmap():
    roads = gather(
        layer(
            highway=["motorway", "footway", "primary_link", "['service', 'residential']", None, "trunk", "tertiary"],
            oneway=[None, None, "-1", None, None, "yes", None],
            junction=[None] * 6 + ["roundabout"],
            osm_id=["1", "2", "3", "4", None, "6", None],
        )
    )
    traits = roads.traits
    assert roads.ids == [0, 2, 3, 4, 5, 6]
    assert traits.true_topology.tolist() == [True, True, True, False, True, False]
    assert traits.kind.tolist()[:3] == [RoadClass.MOTORWAY, RoadClass.MAIN, RoadClass.RESIDENTIAL]
    assert traits.direction.tolist() == [1, -1, 0, 0, 1, 1]
    assert traits.dual.tolist() == [True, False, False, False, True, False]
    assert gather(layer(HIGHWAY=["I-95", "US 1"])).traits.true_topology.tolist() == [False, False]


def test_a_class_that_is_not_openstreetmaps_stays_in():
    roads = gather(layer(highway=["Primary", "Secondary", "Collector", "track"]))
    assert (roads.ids, kinds(roads)) == ([0, 1, 2], ["paths_left_out", "topology_doubted"])
    assert not roads.traits.true_topology.any()


def comb(teeth):
    """A bent main road, and a side road from each of its inner vertices."""
    spine = [(3e5 + 100 * n, 75e5 + 0.3 * (n % 2)) for n in range(teeth + 2)]
    return [spine, *([(x, y), (x, y + 50), (x + 100, 75e5 + 90)] for x, y in spine[1:-1])]


def trusted(lines, **fields):
    roads = gather(layer(lines, UTM, highway=["primary"] * len(lines), **fields))
    assert roads.traits.true_topology.any() != ("topology_doubted" in kinds(roads))
    return bool(roads.traits.true_topology.all())


def test_a_simplified_export_has_lost_its_topology():
    (spine, *teeth), ids = comb(4), list("12345")
    assert trusted([spine, *teeth], osm_id=ids)
    assert not trusted([[spine[0], spine[-1]], *teeth], osm_id=ids)
    assert not trusted([[(x, y - 6) for x, y in spine], *teeth], osm_id=ids)


def test_a_cul_de_sac_or_a_bridge_is_no_lost_junction():
    spine, tooth = comb(1)
    assert trusted([spine, [(x, y + 5) for x, y in tooth]], **{"@id": ["way/1", "way/2"]})
    across = [spine, [(3e5 + 50, 75e5 - 50), (3e5 + 50, 75e5 + 50)]]
    assert trusted(across, osm_id=[1, 2], bridge=list("FT"), tunnel=list("FF"))
    assert not trusted(across, osm_id=[1, 2], bridge=list("FF"), tunnel=list("FF"))


def test_with_no_ids_only_many_unsplit_ways_are_evidence():
    spine, *teeth = comb(200)
    top = [tooth[-1] for tooth in teeth]
    assert trusted([spine, top, *teeth])
    assert not trusted([*zip(spine, spine[1:]), *zip(top, top[1:]), *teeth])
    assert not trusted(comb(4))


@pytest.mark.parametrize("country", ["andorra", "liechtenstein"])
def test_a_real_export_is_trusted_until_it_is_simplified(country, data):
    ways = replace(read_map(data / "geo" / country / f"{country}.osm.pbf", LINES, "roads"), from_osm_file=False)
    assert gather(ways).traits.true_topology.all()
    simplified = [shape.simplify(1e-6) for shape in ways.geometries]
    assert not gather(replace(ways, geometries=simplified)).traits.true_topology.any()


def test_geofabriks_letters():
    traits = gather(layer(fclass=["primary"] * 3, oneway=list("FTB"), bridge=list("FTF"))).traits
    assert (traits.direction.tolist(), traits.bridge.tolist()) == ([1, -1, 0], [False, True, False])


def test_speeds_and_directions_from_fields():
    roads = layer(v=["80 km/h", "50 mph", None, 0], way=["sim", -1, "não", None], TipoPista=["PAV"] * 4)
    traits = gather(roads, speed_field="v", oneway_field="way").traits
    assert (traits.speed.round().tolist(), traits.direction.tolist()) == ([80, 80, 70, 70], [1, -1, 0, 0])
    for options in ({"speed_field": "way"}, {"oneway_field": "v"}):
        with pytest.raises(InputError, match="feature 0"):
            gather(roads, **options)


@pytest.mark.parametrize(
    ("tags", "is_open"),
    [
        ('"access"=>"no"', False), ('"motor_vehicle"=>"no"', False), ('"access"=>"private"', True),
        ('"access"=>"no","motorcar"=>"yes"', True), ('"access"=>"no","hgv"=>"yes"', True),
        ('"access"=>"no","foot"=>"yes"', False), ('"access"=>"no","access:conditional"=>"yes @ Jun-Oct"', True),
        ('"note"=>"\\"access\\"=>\\"no\\""', True),
    ],
)  # fmt: skip
def test_closed_roads(tags, is_open):
    roads = gather(layer(highway=["primary"] * 2, other_tags=[None, tags]))
    assert (roads.ids, kinds(roads)) == (([0, 1], []) if is_open else ([0], ["closed_roads"]))


def test_a_ferry_keeps_the_lanes_that_reach_it():
    lines = [[(-47 + n / 100, -22), (-47 + (n + 1) / 100, -22)] for n in range(5)] + [[(-46.98, -22), (-46.98, -21.99)]]
    highway = ["primary", "service", "track", None, "primary", "service"]
    roads = gather(layer(lines, highway=highway, route=[None, None, None, "ferry", None, None]))
    assert (roads.ids, np.flatnonzero(roads.traits.ferry).tolist()) == ([0, 1, 2, 3, 4], [3])


def test_a_ferry_may_be_tagged_by_its_class_and_land_at_a_pier():
    lines = [[(-47 + n / 100, -22), (-47 + (n + 1) / 100, -22)] for n in range(3)]
    tags = {"man_made": [None, "pier", None], "other_tags": [None, None, '"ferry"=>"primary"']}
    assert gather(layer(lines, highway=["primary", None, None], **tags)).traits.ferry.tolist() == [False, False, True]


def test_any_tag_can_be_named():
    roads = layer(highway=["primary"] * 2, other_tags=['"toll"=>"yes"', '"4wd_only"=>"yes"'])
    assert gather(roads, exclude="4wd_only=yes").ids == [0]
    assert gather(roads, forbidden_field="toll").forbidden.tolist() == [True, False]


@pytest.mark.parametrize(
    ("rule", "values", "left"),
    [
        ("f=-1", [-1, 1, "-1", "1", -1.0], [1, 3]), ("f=1.5", [1.5, 15, "1,5"], [1]),
        ("f=10", ["010", 1.0, 100], [1, 2]),
        ("F = nao pavimentada", ["Não Pavimentada", "pavimentada"], [1]), ("f=br101", ["BR-101", "BR-10"], [1]),
        ("f=A+", ["A+", "A-", "A"], [1, 2]), ("f=✓", ["✓", "✗", None], [1, 2]), ("f=", ["", None, "✓", 0], [2, 3]),
        ("f!=a", ["a", "b", None], [0]), ("\"f\"='a'", ["a", "b"], [1]), ("f=1", [True, False], [1]),
    ],
)  # fmt: skip
def test_a_rule_drops_only_its_value(rule, values, left):
    roads = gather(layer(f=values), exclude=rule)
    assert (roads.ids, roads.doubts) == (left, [])


def test_a_rule_that_does_nothing_or_everything_is_told():
    roads = layer(surface=["earth", "earth"], lanes=[1, 2])
    assert gather(roads, exclude="surface=erth").doubts[0].message.endswith('The nearest value is "earth".')
    for rule, cause in (("surface=earth", "every road"), ("lanes>=2", "FIELD=VALUE"), ("type=1", "no field")):
        with pytest.raises(InputError, match=cause):
            gather(roads, exclude=rule)


def test_forbidden_marks():
    yes, no = ["✓", "✔️", "X", "Sim", -1, "1,0"], [math.nan, "NaN", "-", " ", None, "0.0", "Não"]
    assert gather(layer(f=yes + no), forbidden_field="f").forbidden.tolist() == [True] * len(yes) + [False] * len(no)
    for mark in ("✗", "?", "maybe"):
        with pytest.raises(InputError, match="feature 1"):
            gather(layer(f=[0, mark]), forbidden_field="f")


@pytest.mark.parametrize(
    ("crs", "line", "kept"),
    [
        ("EPSG:4326", [(-47, -22), (0, 0), (0, 0), (-46.9, -22)], 2),
        ("EPSG:4326", [(0, 0), (-47, -22), (-46.9, -22)], 2),
        ("EPSG:4326", [(-47, -22), (-46.95, 22), (-46.9, -22)], 2),
        ("EPSG:4326", [(-47, -22), (-46.95, -21), (-46.9, -22)], 3),
        ("EPSG:4326", [(-47, -22), (-46.9, -22), (-22, -46.8)], 3),
        ("EPSG:4326", [(-47, -22), (-46.9, -22), (-1.79e308, -1.79e308), (-46.8, -22)], 3),
        ("EPSG:4326", [(-47, -22), (-46.9, -22), (300e3, 7500e3), (-46.8, -22)], 3),
        (UTM, [(300e3, 7500e3), (310e3, 7500e3), (0, 0)], 2),
    ],
)
def test_a_stray_vertex_is_told_and_dropped_where_it_cannot_be_real(crs, line, kept):
    roads = gather(layer([line], crs))
    assert (len(roads.xy), kinds(roads)) == (kept, ["stray_vertex"])


def test_a_map_may_reach_0_0():
    roads = gather(layer([[(0, 0), (1, 0), (8, 1)]]))
    assert len(roads.xy) == 3


@pytest.mark.parametrize("crs", ["EPSG:4326", "EPSG:3857"])
def test_roads_meet_across_the_180th_meridian(crs):
    lines = [[(179.8, -16.8), (180, -16.8)], [(-180, -16.8), (-179.8, -16.8)], [(179.9, -16.9), (-179.9, -16.9)]]
    lines = [transform(np.array(line), "EPSG:4326", crs) for line in lines]
    for roads in (gather(layer(lines, crs)), gather(layer(lines[:1], crs), layer(lines[1:], crs))):
        assert np.ptp(roads.xy[:, 0]) < 50_000 and math.dist(*roads.xy[1:3]) < 0.01 and kinds(roads) == ["date_line"]


def test_a_road_beside_the_180th_meridian_can_reach_a_town_across_it():
    assert gather(layer([[(179.5, -16.8), (179.999, -16.8)]])).crs == "EPSG:3832"


def spokes(shift):
    """A ring road, and a layer of roads that should end on each of its sides."""
    corners = [(3e5 + 2e4 * math.cos(n * math.pi / 6), 75e5 + 2e4 * math.sin(n * math.pi / 6)) for n in range(13)]
    feet = (np.array(corners[1:]) + corners[:-1]) / 2
    lines = [np.array([foot, 2 * foot - (3e5, 75e5)]) + shift for foot in feet]
    return layer([corners], UTM), replace(layer(lines, UTM), name="state")


def test_a_shifted_layer_is_told():
    assert gather(*spokes((0, 0))).doubts == []
    for layers in (spokes((-40, 50)), spokes((-40, 50))[::-1]):
        (doubt,) = gather(*layers).doubts
        assert doubt.kind == "layer_shifted" and doubt.metres == pytest.approx(64, abs=3)


def test_rough_drawing_is_no_shift():
    ring, state = spokes((0, 0))
    errors = np.random.default_rng(0).normal(0, 60, (12, 2))
    rough = [LineString(np.array(line.coords) + error) for line, error in zip(state.geometries, errors)]
    assert gather(ring, replace(state, geometries=rough)).doubts == []


def test_a_layer_in_the_wrong_zone_is_told_even_where_it_lands_among_the_roads():
    ring, state = spokes((0, 0))
    assert kinds(gather(ring, replace(state, crs="EPSG:31982"))) == ["layer_apart"]
    wide = layer([[(-55, -22.6), (-45, -22.6)]])
    assert kinds(gather(wide, replace(state, crs="EPSG:31982"))) == ["layer_apart"]


def test_the_vertices_of_any_geometry():
    shapes = [None, LineString([(0, 1, 9), (2, 3, 9)]), Point(1, 1), MultiLineString([[(4, 5), (6, 7)]]), LineString()]
    for more, owners in (([], [1, 3]), ([MultiLineString([[(1, 1), (2, 2)], [(3, 3), (4, 4)]])], [1, 3, 5, 5])):
        xy, line, feature = line_vertices(shapes + more)
        assert (xy[:4].ravel().tolist(), feature[line].tolist()) == (list(range(8)), np.repeat(owners, 2).tolist())
