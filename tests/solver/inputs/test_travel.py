"""Which way, how fast and whether the public may travel on each road, by what its source says."""

import pytest
from cases import FOLDER
from shapely.geometry import LineString, Point

from traffic_counters.solver.control import Control
from traffic_counters.solver.inputs.layer import Layer
from traffic_counters.solver.inputs.maps.frames import transform
from traffic_counters.solver.inputs.maps.map_files import LINES, read_map
from traffic_counters.solver.inputs.osm_tags import stops_cars
from traffic_counters.solver.network.build import build_network
from traffic_counters.solver.network.gather.roads import gather_roads
from traffic_counters.solver.options import Options

WEST, MIDDLE, EAST, NORTH = (-47, -22), (-46.9, -22), (-46.8, -22), (-46.9, -21.9)
TOWNS = Layer("towns", "EPSG:4326", [0, 1], [Point(WEST), Point(EAST)], {"name": ["Alfa", "Beta"]})


def layer(lines=None, barriers=(), **fields):
    lines = lines or [[(-47, -22 + n / 100), MIDDLE] for n in range(len(next(iter(fields.values()))))]
    return Layer("roads", "EPSG:4326", list(range(len(lines))), list(map(LineString, lines)), fields, barriers=barriers)


def gather(roads, **options):
    return gather_roads([roads], Options(**options), transform)


def graph_of(roads, **options):
    return build_network([roads], TOWNS, Options(towns="point", **options), transform, Control()).graph


def packed(tags):
    return ",".join('"{}"=>"{}"'.format(*tag.split("=")) for tag in tags.split())


def way(tags, highway="primary", **options):
    """Gather an OpenStreetMap way beside a plain one."""
    return gather(layer(highway=["primary", highway], other_tags=[None, packed(tags)]), **options)


@pytest.mark.parametrize(
    ("tags", "restricted"),
    [
        ("access=private", True), ("motor_vehicle=agricultural;forestry", True), ("access=no bus=yes", True),
        ("smoothness=impassable", True), ("access=private motorcar=yes", False), ("access=destination", False),
        ("access=permissive", False), ("hgv=no", False),
    ],
)  # fmt: skip
def test_a_way_that_may_not_be_open_stays_and_is_restricted(tags, restricted):
    assert way(tags).traits.restricted.tolist() == [False, restricted]


@pytest.mark.parametrize(
    ("highway", "tags", "roads"),
    [
        ("track", "motorcar=yes", 2), ("service", "motor_vehicle=designated", 2), ("track", "tracktype=grade1", 1),
        ("service", "motor_vehicle=yes service=driveway", 1),
    ],
)  # fmt: skip
def test_a_lane_signed_for_cars_is_a_road(highway, tags, roads):
    assert len(way(tags, highway).ids) == roads


@pytest.mark.parametrize("field", [None, "oneway"])
@pytest.mark.parametrize(
    ("tags", "direction"),
    [
        ("oneway:motorcar=-1", -1), ("oneway=yes oneway:motor_vehicle=no", 0), ("motor_vehicle:backward=no", 1),
        ("junction=roundabout", 1), ("oneway:bicycle=yes", 0),
    ],
)  # fmt: skip
def test_the_direction_for_cars(tags, direction, field):
    assert way(tags, oneway_field=field).traits.direction[1] == direction


@pytest.mark.parametrize(("values", "shut"), [(["FT", "N"], True), (["B", "n"], True), (["Y", "N"], False)])
def test_n_means_no_or_neither_way_by_its_company(values, shut):
    assert gather(layer(way=values), oneway_field="way").traits.restricted.tolist() == [False, shut]


def test_codes_for_an_unknown_speed_are_reported():
    roads = gather(layer(v=[999, -1, "80;100", "50 mph"], superficie=["PAV"] * 4), speed_field="v")
    assert roads.traits.speed.round().tolist() == [70, 70, 80, 80]
    assert "feature 0, feature 1." in roads.doubts[0].message


@pytest.mark.parametrize(
    ("barrier", "tags", "stops"),
    [
        ("bollard", "", True), ("gate", "access=private", True), ("gate", "locked=yes", True), ("gate", "", False),
        ("toll_booth", "", False), ("block", "motor_vehicle=yes", False),
    ],
)  # fmt: skip
def test_which_barriers_stop_cars(barrier, tags, stops):
    assert stops_cars(barrier, packed(tags)) == stops


def test_barriers_are_read_with_the_lines():
    roads = read_map(FOLDER / "osm-road-blocked-at-a-node" / "map.osm", LINES, "roads")
    assert roads.barriers == [roads.geometries[0].coords[1]]


@pytest.mark.parametrize(("barrier", "shut"), [(MIDDLE, {1}), (NORTH, set()), ((-46.85, -22), {0})])
def test_a_barrier_closes_one_segment_and_spares_the_main_road_at_a_junction(barrier, shut):
    lines = [[WEST, MIDDLE, (-46.85, -22), EAST], [MIDDLE, NORTH]]
    graph = graph_of(layer(lines, [barrier], highway=["primary", "tertiary"], osm_id=[1, 2]))
    assert (set(graph.road[graph.restricted]), graph.restricted.sum()) == (shut, len(shut))


@pytest.mark.parametrize(("second", "way"), [([EAST, WEST], 1), ([WEST, EAST], -1)])
def test_two_links_on_one_line_keep_their_speeds(second, way):
    graph = graph_of(layer([[WEST, EAST], second], v=[20, 90], way=[1, way]), speed_field="v", oneway_field="way")
    speeds = [graph.speed[0], graph.reverse_speed[0]]
    from_alfa = speeds if graph.a[0] in graph.owned[graph.owner == 0] else speeds[::-1]
    assert (graph.direction.tolist(), from_alfa) == ([0], [20, 90])


@pytest.mark.parametrize(
    ("surface", "beneath"),
    [
        ("Superficie_Federal", "Superficie_Estadual_Coincidente"), ("Superficie", "Superfic_1"),
        ("sg_superficie_federal", "no_superficie_estadual_coincidente"),
    ],
)  # fmt: skip
def test_a_planned_highway_on_a_state_road_under_any_field_names(surface, beneath):
    fields = {
        surface: ["PLA"] * 4,
        beneath: ["DUP", None, None, "PLA"],
        "est_coinc": ["MG-1", None, "MG-356", "MG-356"],
    }
    assert gather(layer(**fields)).traits.planned.tolist() == [False, True, False, True]


def test_the_principal_of_two_highways_names_their_stretch():
    codes = {"Codigo_SNV": ["135BMG0010", "040BMG0010"], "Coincidencia_Federal": ["040BMG0010"] * 2}
    assert graph_of(layer([[WEST, EAST]] * 2, **codes)).road.tolist() == [1]


def test_a_base_map_of_ibge():
    roads = gather(
        layer(
            codtrechor=["BR-116/SP-060", None, None, None],
            revestimen=["Pavimentado", "Revestimento primário (solto)", "Calçado", "Desconhecido"],
            situacaofi=["Construída, mas em obras", "Construída", "Abandonada", "Desconhecida"],
            operaciona=["Sim", "Desconhecido", None, "Não"],
        )
    )
    assert (roads.names[0], roads.traits.speed[:3].tolist()) == ("BR-116/SP-060", [70, 40, 70])
    assert roads.traits.restricted.tolist() == [False, False, True, True]
