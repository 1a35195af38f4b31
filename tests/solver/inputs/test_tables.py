"""Tables of pairs, and the names and populations of municipalities."""

import math
from collections import Counter

import geopandas
import numpy as np
import openpyxl
import pandas
import pytest
from cases import FOLDER

from traffic_counters import locate
from traffic_counters.solver.errors import InputError
from traffic_counters.solver.inputs.encoding import decode
from traffic_counters.solver.inputs.fields import guess_name
from traffic_counters.solver.inputs.layer import Layer
from traffic_counters.solver.inputs.population import find_population, read_population
from traffic_counters.solver.inputs.register import Register
from traffic_counters.solver.inputs.tables.pair_rows import pair_rows
from traffic_counters.solver.inputs.tables.pair_table import read_pairs
from traffic_counters.solver.inputs.tables.point_table import read_point_table
from traffic_counters.solver.options import Options
from traffic_counters.solver.outputs.wording.describe import describe

TOWNS = [("Alfa", "3500105"), ("Beta", 3500204.0), ("São Gama", 3500303)]
TRIPS = {(0, 1): 40, (1, 2): 2.5}


def rows_of(path, towns=TOWNS, states=(), **options):
    return pair_rows(read_pairs(path), Register(towns, states), Options(**options))


def trips(path, towns=TOWNS, states=(), **options):
    rows, found = rows_of(path, towns, states, **options), Counter()
    for at, (origin, destination) in enumerate(np.sort(rows.ends).tolist()):
        found[origin, destination] += 1 if rows.weight is None else rows.weight[at]
    return found


@pytest.fixture
def table(tmp_path):
    def write(content):
        (tmp_path / "od.csv").write_text(content.replace(" / ", "\n"), "utf-8")
        return tmp_path / "od.csv"

    return write


@pytest.mark.parametrize(
    "content",
    [
        ",Alfa,Beta,São Gama / Alfa,9,30,0 / Beta,10,0,2.5 / São Gama,0,0,0",
        "Matriz 2026 /  / Origem\\Destino;Alfa;Beta;Sao Gama;Total / Alfa;-;40;;40 / Beta;;x;2,5;2,5 / Total;;40;2,5;",
        "municipio,350010,350020,350030 / 350010,0,40,0 / 350020,0,0,0 / 350030,0,2.5,0 / Fonte: DNIT",
        '"Alfa","Beta","São Gama" / "Alfa",0,40,0 / "Beta",0,0,2.5 / "São Gama",0,0,0',
        ",Alfa,São Gama / Beta,40,2.5",
        "obs,São Gama,Beta,Alfa,de / ok,0,40,0,Alfa / ok,2.5,0,0,Beta / ,0,0,0,São Gama",
        "n,nome,Alfa,Beta,São Gama,obs / ,,-,-,-, / 1,Alfa,0,40,0,ok / 2,Beta,0,0,2.5,ok / 3,São Gama,0,0,0,",
        "origem,destino,peso / ,,(viagens/dia) / Alfa,Beta,40 / Beta,Sa\u0303o\xa0Gama,2.5 / Total,Total,42.5 / ```",
        "origem,destino,Demanda 2024,distancia_km,id / Alfa,Beta,40,9,1 / Beta,São Gama,2.5,9,2",
        "cod_origem,cod_destino,ano,fluxo / 350010,3500204,2024,40 / 350020 BETA,350030.0,2024,2.5",
        "origem,destino,cod_origem,cod_destino,peso / A.,B.,3500105,3500204,40 / B.,G.,3500204,3500303,2.5",
        "o_zone_id,d_zone_id,volume / 3500105,3500204,40 / 3500204,3500303,2.5",
        "o,d,peso / 3.500105E+06,3.500204E+06,40 / 3.500204E+06,3.500303E+06,2.5",
        "de,para,viagens_auto,viagens_total / Alfa,Beta,1,40 / Beta,São Gama,1,2.5",
        "geo_code1,geo_code2,all,bicycle / 3500105,3500204,40,1 / 3500204,3500303,2.5,1",
        "origin,destination,trips,prior,seen / Alfa,Beta,30,9,1 / Beta,Alfa,10,9,1 / Beta,São Gama,2.5,9,",
        "modo;de;para;viagens / Auto;Alfa;Beta;30 / Bus;Alfa;Beta;10 / Total;Alfa;Beta;40 / Total;Beta;São Gama;2,5",
        "de,para,modo,hora,peso / Alfa,Beta,a,am,40 / Alfa,Beta,Todos,am,40 / Alfa,Beta,a,all,40 / Beta,São Gama,,,2.5",
        "de,para,peso / Alfa,Beta,40 / Alfa Total,,40 / Beta,São Gama,2.5 / Beta,Total,2.5 / Total Geral,,42.5",
    ],
)
def test_a_table_of_pairs_in_any_layout(content, table):
    assert trips(table(content)) == TRIPS


def test_a_matrix_in_a_workbook(tmp_path):
    book = openpyxl.Workbook()
    for row in (
        ["Viagens"],
        [None, None, "Alfa", "Beta", "São Gama"],
        [None, "Alfa", 0, 40],
        [None, "Beta", 0, 0, 2.5],
    ):
        book.active.append(row)
    book.save(tmp_path / "od.xlsx")
    assert trips(tmp_path / "od.xlsx") == TRIPS


def test_a_full_matrix_keeps_a_direction_with_no_trips_and_a_triangle_has_none(table):
    head = ",Alfa,Beta,São Gama / Alfa,0,40,0 / "
    full, triangle = (rows_of(table(head + rest)) for rest in ("Beta,0,0,0 / São Gama,0,2,0", "Beta,0,0,2"))
    assert dict(zip(map(tuple, full.ends.tolist()), full.weight)) == {(0, 1): 40, (1, 0): 0, (2, 1): 2, (1, 2): 0}
    assert triangle.ends.tolist() == [[0, 1], [1, 2]]


def test_full_codes_find_short_ones(table):
    assert trips(table("origem,destino,obs / 3500105,3500204,new"), [("A", 350010), ("B", 350020)]) == {(0, 1): 1}


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        ("origem,destino,modo,peso / Alfa,Beta,Auto,5 / Alfa,Beta,Total,9", 'row 3 says "Total"'),
        ("Alfa,Beta,40 / Beta,São Gama,3 / São Gama,Alfa,2 / Alfa,São Gama,1", "no header row"),
        ("origem,destino / Alfa,Sao Gamma", 'nearest is "São Gama"'),
        ("origem,destino / 3500105,3500209", "not a known municipality"),
        (",Alfa,Beta / Alfa,0,1 / Beta,many,0", 'row 3: "Alfa" is "many"'),
        (",Alfa,Beta / Alfa,0,#DIV/0! / Beta,1,0", 'row 2: "Beta" is "#DIV/0!"'),
        ("a,b,c / Alfa,Beta,1", "no header row"),
    ],
)
def test_a_doubtful_table_of_pairs_names_the_cause(content, cause, table):
    with pytest.raises(InputError, match=cause):
        trips(table(content))


@pytest.mark.parametrize(
    ("content", "unused"),
    [
        ("origem,destino,priority,ano / Alfa,Beta,5,2024", ["priority"]),
        ("origem,destino,trips_car,trips_bus / Alfa,Beta,5,6", ["trips_car", "trips_bus"]),
        ("origem,destino,trip_length,distancia / Alfa,Beta,5,6", ["trip_length"]),
    ],
)
def test_numbers_that_may_be_no_weights_are_reported_and_can_be_chosen(content, unused, table):
    rows = rows_of(table(content))
    assert (rows.weight, rows.unused) == (None, unused)
    assert trips(table(content), weight_field=unused[0].upper()) == {(0, 1): 5}
    with pytest.raises(InputError, match='no field "trucks"'):
        trips(table(content), weight_field="trucks")


def test_the_weight_field_of_a_data_frame():
    roads, towns = (geopandas.read_file(FOLDER / "square-matrix" / f"{name}.geojson") for name in ("roads", "towns"))
    pairs = pandas.DataFrame({"origin": ["Alfa"], "destination": ["Beta"], "priority": [7]})
    plain, weighted = (locate(roads, towns, Options(weight_field=name), pairs=pairs) for name in (None, "priority"))
    assert (plain.summary["weight_total"], weighted.summary["weight_total"]) == (1, 7)
    assert '"priority" are not used' in "".join(describe(plain.summary).lines())


ZONES = [[1], [2], [3], [4]]


@pytest.mark.parametrize("header", ["", "p,q,r / ", "Survey /  / p,q,r / ", "origem,q,r / "])
def test_a_list_under_unknown_names_is_never_a_matrix(header, table):
    chance = np.random.default_rng(0)
    for _ in range(40):
        rows = chance.integers(1, 5, (chance.integers(2, 7), 3)).tolist()
        with pytest.raises(InputError, match="origin"):
            trips(table(header + " / ".join(",".join(map(str, row)) for row in rows)), ZONES)


def test_every_municipality_has_a_label_that_reads_back():
    register = Register([["Centro"], ["Centro"], ["Centro"], ["Vila"]], ["SP", "SP", "PE", "SP"])
    labels = [register.label(town) for town in range(4)]
    assert labels == ["Centro #1", "Centro #2", "Centro (PE)", "Vila"]
    assert [register.find(label) for label in labels] == [{0}, {1}, {2}, {3}]


def test_states_tell_namesakes_apart(table):
    towns, head = [["Alfa"], ["Beta"], ["Beta"]], "origem,uf_origem,destino,uf_destino / "
    assert trips(table(head + "Alfa,SP,Beta,Pernambuco"), towns, [35, 35, 26]) == {(0, 2): 1}
    assert trips(table("origem,destino / Alfa/SP,Beta (PE)"), towns, ["SP", "SP", "PE"]) == {(0, 2): 1}
    assert trips(table(head + "Alfa,Texas,Beta,Texas"), towns[:2], ["TX", "TX"]) == {(0, 1): 1}
    with pytest.raises(InputError, match='"Beta" is in MG'):
        trips(table(head + "Alfa,SP,Beta,MG"), towns, ["SP", "SP", "PE"])
    with pytest.raises(InputError, match='"Beta" in both SP and PE'):
        trips(table(head + "Alfa,SP,Beta,SP / Alfa,SP,Beta,PE"), towns[:2])


def test_degrees_minutes_and_seconds(table):
    layer = read_point_table(table("nome;lat;lon / ;(graus);(graus) / A;22°30'36''S;W 47º15' / B;-0°30';47°0'3,6\" L"))
    np.testing.assert_allclose([shape.coords[0] for shape in layer.geometries], [(-47.25, -22.51), (47.001, -0.5)])
    with pytest.raises(InputError, match="decimal degrees"):
        read_point_table(table("nome;lat;lon / A;22°30';47°15'"))


def test_shapes_as_text(table):
    layer = read_point_table(table('WKT,action / "LINESTRING (-47 -22,-46 -22)",connect / POINT (-47 -22),keep'))
    assert (layer.crs, [shape.length for shape in layer.geometries]) == ("EPSG:4326", [1, 0])
    assert read_point_table(table("wkt,nome / POINT (300000 7500000),A")).crs == ""
    with pytest.raises(InputError, match="row 2: wkt is not a shape"):
        read_point_table(table("wkt,nome / POINT (3,A"))


def test_encodings_that_are_mixed_or_foreign():
    assert decode("São Brás, ".encode() + "Poço".encode("cp1252"), "t") == "São Brás, Poço"
    plain = "SÃO JOÃO D\u2019ALIANÇA, Olho d\u2019Água \u2013 1\xa0200"
    assert decode(plain.encode("cp1252"), "t") == plain
    for encoding in ("cp850", "mac_roman"):
        with pytest.raises(InputError, match="encoding"):
            decode("São Paulo".encode(encoding), "t")


def test_rows_with_no_position(table):
    layer = read_point_table(table("nome,lat,lon / A,-22,-47 / B,,-47 / C,#N/A,#N/A / D,-,-"))
    assert [shape is None for shape in layer.geometries] == [False, True, True, True]


@pytest.mark.parametrize(
    ("fields", "name"),
    [
        (["name_state", "name_region", "name_muni"], "name_muni"),
        (["GID_2", "COUNTRY", "NAME_0", "NAME_1", "NAME_2", "VARNAME_2"], "NAME_2"),
        (["NM_UF", "NM_RGI", "NM_MUN"], "NM_MUN"),
        (["nome_uf", "nome_regiao", "nm_cidade"], "nm_cidade"),
    ],
)
def test_the_name_field(fields, name):
    assert guess_name(fields) == name


def towns(**fields):
    count = len(next(iter(fields.values())))
    return Layer("towns", "", list(range(count)), [None] * count, fields)


@pytest.mark.parametrize(
    ("values", "people"),
    [
        (["12.500", "2.000", "900"], [12_500, 2000, 900]), (["12,500", "1,200,000"], [12_500, 1_200_000]),
        (["12 500", "8.958(3)", 7], [12_500, 8958, 7]), (["1.250", "0.5"], [1.25, 0.5]), (["12.500,00"], [12_500]),
        (["48200 hab.", "1.200 habitantes"], [48_200, 1200]), ([12.345, 2.5, 7, 800], [12_345, 2500, 7000, 800]),
        ([12.3, 800], [12.3, 800]), ([12.345, 1200.5], [12.345, 1200.5]),
        (["12.500", None, "...", -1], [12_500, math.nan, math.nan, math.nan]),
    ],
)  # fmt: skip
def test_people_come_whole(values, people):
    np.testing.assert_equal(read_population(towns(pop=values), "pop"), people)


def test_the_population_field():
    assert find_population(towns(dens_pop=[1], pop_rural=[1], POP2010=[1], Pop_2022=[1], pop_2030=[None])) == "Pop_2022"
    assert find_population(towns(**{"População estimada [2021]": ["1"]})) == "População estimada [2021]"
    assert find_population(towns(TotPop2011=[1])) == "TotPop2011"
    assert find_population(towns(popup=[1], habitat=[2])) is None
