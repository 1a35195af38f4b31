"""Input that is refused, or left out, for its true cause."""

import tracemalloc

import geopandas
import numpy as np
import pytest
from cases import FOLDER
from shapely.geometry import LineString, Point

from traffic_counters.solver import limits
from traffic_counters.solver.cli.main import main
from traffic_counters.solver.control import Control
from traffic_counters.solver.errors import InputError
from traffic_counters.solver.inputs.layer import Layer
from traffic_counters.solver.inputs.maps.frames import transform
from traffic_counters.solver.inputs.maps.map_files import LINES, read_map
from traffic_counters.solver.network.build import build_network
from traffic_counters.solver.network.geometry import nearby
from traffic_counters.solver.options import Options


@pytest.mark.parametrize("index", ["YES", "NO"])
@pytest.mark.parametrize("roads", [1, 300])
def test_a_flatgeobuf_that_is_cut_off(index, roads, tmp_path):
    path, lines = tmp_path / "roads.fgb", [LineString([(0, n), (1, n)]) for n in range(roads)]
    geopandas.GeoDataFrame({"n": range(roads)}, geometry=lines, crs=31983).to_file(
        path, driver="FlatGeobuf", SPATIAL_INDEX=index
    )
    assert len(read_map(path, LINES, "roads").ids) == roads
    whole = path.read_bytes()
    for size in range(8, len(whole), 8):
        if size % 1000 == 8 or size > len(whole) - 300:
            # With no index, older GDAL states no number of features, so the cut must fall inside one.
            path.write_bytes(whole[: size + (index == "NO")])
            with pytest.raises(InputError, match="cut off"):
                read_map(path, LINES, "roads")


def test_too_many_crossings_are_refused_before_they_fill_the_memory(monkeypatch):
    monkeypatch.setattr(limits, "SEGMENTS", 150_000)
    monkeypatch.setattr(nearby, "PAIRS_IN_BATCH", 10_000)
    lines = [np.array([(-50, at), (40_000, at)]) for at in range(0, 40_000, 100)]
    shapes = [LineString(line[:, axes] + (300_000, 7_500_000)) for line in lines for axes in ([0, 1], [1, 0])]
    roads = Layer("grid", "EPSG:31983", list(range(len(shapes))), shapes, {})
    towns = Layer("towns", "EPSG:31983", [0, 1], [Point(shape.coords[0]) for shape in shapes[:2]], {})
    tracemalloc.start()
    try:
        with pytest.raises(InputError, match="cross more than 150,000 times"):
            build_network([roads], towns, Options(), transform, Control())
        assert tracemalloc.get_traced_memory()[1] < 60_000_000
    finally:
        tracemalloc.stop()


def test_a_municipality_with_no_position_is_not_blamed_on_the_roads(capsys, tmp_path):
    towns = tmp_path / "towns.csv"
    towns.write_text("name,lat,lon\nAlfa,-22,-47\nBeta,-22,-46.806228\nGama,n/a,-46.7\n", "utf-8")
    assert main(["locate", str(FOLDER / "list-without-a-header" / "roads.geojson"), str(towns)]) == 0
    said = capsys.readouterr().out
    assert "no position: Gama" in said and "no road near" not in said


@pytest.mark.parametrize("encoding", ["UTF-8", "ISO-8859-1"])
def test_names_do_not_depend_on_the_system_s_encoding(encoding, tmp_path):
    content = (FOLDER / "osm-private-shortcut" / "map.osm").read_text("utf-8")
    content = f'<?xml version="1.0" encoding="{encoding}"?>' + content[content.index("<osm") :]
    folder = tmp_path / "Açaí"
    folder.mkdir()
    (folder / "mapa.osm").write_text(content.replace("Reta", "São João d'Água"), encoding)
    assert read_map(folder / "mapa.osm", LINES, "roads").fields["name"][0] == "São João d'Água"


@pytest.mark.parametrize("encoding", ["utf-8", "cp1252"])
def test_a_map_that_states_no_encoding(encoding, tmp_path):
    header = (
        'Version 300\nCharset "Neutral"\nDelimiter ","\nCoordSys Earth Projection 1, 104\nColumns 1\n name Char(30)\n'
    )
    (tmp_path / "roads.mif").write_text(header + "Data\n\nLine -47 -22 -46 -22\n", "ascii")
    (tmp_path / "roads.mid").write_text('"São João"\n', encoding)
    assert read_map(tmp_path / "roads.mif", LINES, "roads").fields["name"] == ["São João"]
