"""Files as people save them give the clean file's result, or a message that names the cause."""

import json
import zipfile

import geopandas
import openpyxl
import pytest

from traffic_counters.solver import limits
from traffic_counters.solver.errors import InputError
from traffic_counters.solver.inputs.fields import amounts
from traffic_counters.solver.inputs.tables.instance import read_instance


@pytest.fixture
def rows(sample):
    features = json.loads(sample[1].read_text("utf-8"))["features"]
    return [[f["properties"]["nome"], *f["geometry"]["coordinates"][::-1]] for f in features]


@pytest.fixture
def outcome(command, tmp_path):
    def run(roads, towns, *options):
        summary = command("locate", roads, towns, "-o", tmp_path / "plan.gpkg", *options)
        names = geopandas.read_file(tmp_path / "plan.gpkg", layer="municipalities")["name"].tolist()
        return summary["counters"], summary["pairs_total"], summary["left_out"], names

    return run


def as_text(rows, header="nome,latitude,longitude", separator=",", mark=".", before="", between="\n", after=""):
    lines = [separator.join(str(cell).replace(".", mark) for cell in row) for row in rows]
    return before + between.join([header.replace(",", separator), *lines]) + between + after


TABLES = {
    "plain": ({}, "utf-8"),
    "bom": ({}, "utf-8-sig"),
    "windows-1252": ({"between": "\r\n"}, "cp1252"),
    "utf-16 with tabs": ({"separator": "\t"}, "utf-16"),
    "utf-16 with no bom": ({}, "utf-16-be"),
    "semicolons and decimal commas": ({"separator": ";", "mark": ","}, "cp1252"),
    "semicolons and decimal points": ({"separator": ";"}, "utf-8"),
    "capitals": ({"header": "MUNICÍPIO,LATITUDE (graus),Long"}, "utf-8"),
    "english": ({"header": " Name , Lat , Lon "}, "utf-8"),
    "empty rows": ({"between": "\n\n,,\n"}, "utf-8"),
    "title": ({"before": "Sedes municipais, com latitude; 2026\n\n"}, "utf-8"),
    "footer": ({"after": "Total,,\nFonte: IBGE\n"}, "utf-8"),
    "excel hint": ({"before": "sep=;\r", "separator": ";", "between": "\r"}, "utf-8"),
}


@pytest.mark.parametrize("form", TABLES)
def test_a_table_gives_the_clean_result(form, rows, sample, outcome, tmp_path):
    layout, encoding = TABLES[form]
    (tmp_path / "Sedes.CSV").write_bytes(as_text(rows, **layout).encode(encoding))
    assert outcome(sample[0], tmp_path / "Sedes.CSV") == outcome(*sample)


def test_a_workbook_gives_the_clean_result(rows, sample, outcome, command, tmp_path):
    book, path = openpyxl.Workbook(), tmp_path / "sedes.xlsx"
    book.active.append(["Notes only"])
    sheet = book.create_sheet("Sedes")
    for row in (
        ["Sedes"],
        [],
        [None, "Nome", "Latitude", "Longitude"],
        *([None, n, str(y).replace(".", ","), x] for n, y, x in rows),
    ):
        sheet.append(row)
    book.save(path)
    assert outcome(sample[0], path) == outcome(*sample)
    book.copy_worksheet(sheet)
    book.save(path)
    assert "several sheets" in command("locate", sample[0], path, fails=True)
    assert outcome(sample[0], path, "--municipalities-layer", "sedes") == outcome(*sample)


@pytest.mark.parametrize(
    ("layout", "encoding", "cause"),
    [
        ({"mark": ","}, "utf-8", "row 2 has more cells"),
        ({"header": "nome,longitude,latitude"}, "utf-8", "swapped"),
        ({"header": "nome,a,b"}, "utf-8", "no header row with the columns: latitude, longitude"),
        ({"header": "nome,y,x"}, "utf-8", "--municipalities-crs"),
        ({"header": "lat,lat,lon"}, "utf-8", "two columns"),
        ({"mark": "°30'"}, "utf-8", "row 2: longitude is"),
        ({"mark": ""}, "utf-8", "decimal degrees"),
        ({}, "cp850", "encoding"),
    ],
)
def test_an_ambiguous_table_names_the_cause(layout, encoding, cause, rows, sample, command, tmp_path):
    (tmp_path / "t.csv").write_bytes(as_text(rows, **layout).encode(encoding))
    assert cause in command("locate", sample[0], tmp_path / "t.csv", fails=True)


@pytest.mark.parametrize("encoding", ["utf-8", "cp1252"])
@pytest.mark.parametrize("zipped", [False, True])
def test_a_shapefile_with_no_cpg(encoding, zipped, sample, outcome, tmp_path):
    path = tmp_path / "sedes.shp"
    geopandas.read_file(sample[1]).to_file(path, encoding=encoding)
    path.with_suffix(".cpg").unlink()
    if zipped:
        with zipfile.ZipFile(path := tmp_path / "Sedes (1).zip", "w") as archive:
            for file in tmp_path.glob("sedes.*"):
                archive.write(file, f"../São Paulo/{file.name.upper()}")
            archive.writestr("__MACOSX/._SEDES.SHP", "")
    assert outcome(sample[0], path) == outcome(*sample)


@pytest.mark.parametrize("encoding", ["utf-8-sig", "cp1252", "utf-16"])
def test_geojson_in_any_encoding(encoding, sample, outcome, tmp_path):
    (tmp_path / "t.geojson").write_bytes(sample[1].read_text("utf-8").encode(encoding))
    assert outcome(sample[0], tmp_path / "t.geojson") == outcome(*sample)


def test_one_kml_file_with_folders(rows, sample, outcome, tmp_path):
    lines = [f["geometry"]["coordinates"] for f in json.loads(sample[0].read_text("utf-8"))["features"]]
    roads = [
        f"<LineString><coordinates>{' '.join(f'{x},{y},0' for x, y in xy)}</coordinates></LineString>" for xy in lines
    ]
    seats = [f"<name>{name}</name><Point><coordinates>{x},{y}</coordinates></Point>" for name, y, x in rows]
    folders = "".join(
        f"<Folder><name>f{n}</name>{''.join(f'<Placemark>{mark}</Placemark>' for mark in marks)}</Folder>"
        for n, marks in enumerate((roads[:4], roads[4:], seats))
    )
    path = tmp_path / "map.kml"
    path.write_text(
        f'<?xml version="1.0" encoding="windows-1252"?><kml xmlns="http://www.opengis.net/kml/2.2"><Document>{folders}</Document></kml>',
        "cp1252",
    )
    assert outcome(path, path) == outcome(*sample)


def test_a_geopackage_needs_a_choice_only_when_two_layers_would_do(sample, outcome, command, tmp_path):
    path, (roads, towns) = tmp_path / "both.gpkg", map(geopandas.read_file, sample)
    roads[:5].to_file(path, layer="federal", driver="GPKG")
    towns.to_file(path, layer="sedes", driver="GPKG")
    roads[5:].to_crs(3857).to_file(path, layer="estadual", driver="GPKG")
    assert "--roads-layer" in command("locate", path, path, fails=True)
    assert outcome(path, path, "--roads-layer", "federal", "--roads-layer", "estadual") == outcome(*sample)


def test_a_missing_crs_is_refused_with_the_option_that_sets_it(sample, outcome, command, tmp_path):
    geopandas.read_file(sample[0]).to_file(path := tmp_path / "roads.shp")
    path.with_suffix(".prj").unlink()
    assert "--roads-crs" in command("locate", path, sample[1], fails=True)
    assert "not a known CRS" in command("locate", path, sample[1], "--roads-crs", "EPSG:0", fails=True)
    assert outcome(path, sample[1], "--roads-crs", "EPSG:4326") == outcome(*sample)
    assert outcome(sample[0], sample[1], "--more-roads", path, "--roads-crs", "EPSG:4326") == outcome(*sample)


@pytest.mark.parametrize("suffix", [".shp", ".dbf", ".gpkg", ".geojson"])
def test_a_cut_off_map_file_is_refused(suffix, sample, command, tmp_path):
    path = tmp_path / f"roads{suffix.replace('dbf', 'shp')}"
    geopandas.read_file(sample[0]).to_file(path)
    cut = path.with_suffix(suffix)
    cut.write_bytes(cut.read_bytes()[: cut.stat().st_size * 2 // 3])
    assert path.name in command("locate", path, sample[1], fails=True)


def test_a_file_past_the_size_limit_is_refused_unread(sample, command, tmp_path):
    with (tmp_path / "huge.geojson").open("wb") as file:
        file.truncate(limits.MAP_FILE_MB * 1_000_000 + 1)
    assert "limit" in command("locate", tmp_path / "huge.geojson", sample[1], fails=True)


@pytest.mark.parametrize(
    ("values", "mark", "numbers"),
    [
        (["1.234,5", "2"], None, [1234.5, 2]), (["1,234.5"], None, [1234.5]), (["1.234", "0.5"], None, [1.234, 0.5]),
        (["1.234", "1.000.000"], None, [1234, 1e6]), (["1,234"], ",", [1.234]), (["1.234"], ".", [1.234]),
        ([3, "0,125"], None, [3, 0.125]),
    ],
)  # fmt: skip
def test_amounts(values, mark, numbers):
    assert amounts(values, str, mark) == numbers


@pytest.mark.parametrize(
    ("value", "mark"),
    [
        ("1.234", None),
        ("1.234", ","),
        ("1,234", "."),
        ("-1", None),
        (None, None),
        ("nan", None),
        (float("inf"), None),
    ],
)
def test_doubtful_amounts_are_refused(value, mark):
    with pytest.raises(InputError, match="row 1"):
        amounts([2, value], "row {}".format, mark)


INSTANCE = "NbNode NbEdge POD\n4 5 2\n10\n40\n1 10 20\n2 20 10\n3 20 20\n4 20 300\n5 300 40\n"


@pytest.mark.parametrize("encoding", ["ascii", "utf-8-sig", "utf-16"])
def test_an_instance_file(encoding, tmp_path):
    (tmp_path / "i.txt").write_bytes((INSTANCE.replace("\n", " \r\n\r\n")).encode(encoding))
    assert read_instance(tmp_path / "i.txt").ids == [1, 2, 3, 4, 5]
    assert read_instance(tmp_path / "i.txt", merge_parallel=True).ids == [1, 3, 4, 5]


def test_an_instance_cut_anywhere_is_refused(command, tmp_path):
    for length in range(len(INSTANCE) - 1):
        (tmp_path / "cut.txt").write_text(INSTANCE[:length])
        assert "cut.txt" in command("solve", tmp_path / "cut.txt", fails=True)
