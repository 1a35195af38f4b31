"""Rows and columns of counts become one yearly volume for each site."""

import numpy as np
import pytest
from count_layouts import STRAIGHT, dates, job_on, network_of, points, sites_on, sites_on_dual, written
from layouts import CORNER
from shapely.geometry import LineString

from traffic_counters.solver.errors import InputError
from traffic_counters.solver.inputs.counts.count_table import read_count_table
from traffic_counters.solver.inputs.layer import Layer
from traffic_counters.solver.network.matching.count_sites import count_sites

HERE, THERE = (5000, 0), (15_000, 0)


def one_site(volume_field=(), **fields):
    rows = len(next(iter(fields.values())))
    sites = sites_on(STRAIGHT, points([HERE] * rows, **fields), volume_field=volume_field)
    assert len(sites.site) == 1
    return sites.volume[0], sites.counted_share[0]


def kinds(sites):
    return [doubt.kind for doubt in sites.doubts]


@pytest.mark.parametrize(
    ("fields", "volume", "share"),
    [
        ({"TDPA": [900]}, 900, 1),
        ({"VMD (veíc/dia)": ["1.900"]}, 1900, 1),
        ({"VMDa_C": [400], "VMDa_D": [500], "VMDa_pesados": [70]}, 900, 1),
        ({"VMDa_C": [400], "VMDa_D": [None]}, 400, 0.5),
        ({"VMDa_C": [400], "VMDa_D": [0]}, 400, 0.5),
        ({"AADT_NB": [400], "AADT_SB": [500], "AADT": [910]}, 910, 1),
        ({"volume_total": [910], "volume_sentido_1": [400], "volume_sentido_2": [500]}, 910, 1),
        ({"volume_sentido_1": [400], "volume_sentido_2": [500]}, 900, 1),
        ({"AB_volume": [400], "BA_volume": [500]}, 900, 1),
        ({"crescente": [400], "decrescente": [500]}, 900, 1),
        ({"aadt_2022": [800], "aadt_2023": [900]}, 900, 1),
        ({"2022": [800], "2023": [900]}, 900, 1),
        ({"id": [1, 2], "sentido": ["C", "D"], "volume": [400, 500]}, 900, 1),
        ({"site": ["a"] * 3, "sentido": ["C", "D", "Ambos"], "volume": [400, 500, 900]}, 900, 1),
        ({"sentido": ["Norte"], "volume": [400]}, 400, 0.5),
        ({"site": ["a"] * 3, "classe": ["leve", "pesado", "Total"], "volume": [700, 200, 900]}, 900, 1),
        ({"site": ["a"] * 2, "faixa": [1, 2], "volume": [700, 200]}, 900, 1),
        ({"site": ["a"] * 2, "volume": [900, 900]}, 900, 1),
    ],
)
def test_the_volume_of_a_site(fields, volume, share):
    assert one_site(**fields) == (volume, share)


def test_named_fields_are_added_and_one_direction_stays_one():
    fields = {"A_C": [1], "A_D": [2], "B_C": [10], "B_D": [20], "class_a": [5], "class_c": [6], "class_d": [7]}
    assert one_site(["A_C", "a_d", "B_C", "B_D"], **fields) == (33, 1)
    assert one_site(["A_C", "B_C"], **fields) == (11, 0.5)
    assert one_site(["class_c"], **fields) == (6, 1)
    assert np.isnan(one_site(["cars", "trucks"], cars=[5], trucks=[None])[0])


def test_empty_cells_zeros_and_marks_for_a_gap_are_no_counts():
    volumes = [None, "n/a", 0, -9999, 5e6, 800]
    sites = sites_on(STRAIGHT, points([(1000 * km, 0) for km in range(1, 7)], volume=volumes))
    assert np.isnan(sites.volume).tolist() == [True] * 5 + [False]
    assert kinds(sites) == ["count_missing", "count_missing", "count_zero", "count_missing", "count_missing"]


@pytest.mark.parametrize(
    ("fields", "options", "words"),
    [
        ({"volume": ["many"]}, {}, 'feature 1: "volume" is "many"'),
        ({"speed": [80]}, {}, "--volume-field"),
        ({"volume": [5]}, {"volume_field": "trucks"}, 'no field "trucks"'),
        ({"volume": [5], "ano": [2230]}, {}, "Write the year"),
    ],
)
def test_a_table_that_cannot_be_read(fields, options, words):
    with pytest.raises(InputError, match=words):
        sites_on(STRAIGHT, points([HERE], **fields), **options)


def test_counters_need_no_volumes_when_none_are_required():
    job = job_on(STRAIGHT, points([HERE], speed=[80]))
    assert np.isnan(count_sites(network_of(job), job, required=False).volume).all()


def test_namesakes_far_apart_are_two_sites():
    assert sites_on(STRAIGHT, points([HERE, THERE], site=[1, 1], volume=[400, 500])).volume.tolist() == [400, 500]


def test_namesakes_that_are_near_are_two_sites_unless_they_complete_each_other():
    near = [HERE, (6000, 0)]
    assert sites_on(STRAIGHT, points(near, site=[1, 1], volume=[400, 500])).volume.tolist() == [400, 500]
    assert sites_on(STRAIGHT, points(near, site=[1, 1], volume=[400, 500], dir=["E", "W"])).volume.tolist() == [900]


def test_records_use_the_field_that_has_the_title_of_their_own(tmp_path):
    counts, records = points([HERE, THERE], id=[1, 2], codigo=[2, 1]), written(tmp_path, "codigo,vmd\n1,100\n2,200")
    assert sites_on(STRAIGHT, counts, records=records, record_field="site=codigo").volume.tolist() == [200, 100]


def test_two_sites_at_one_position_are_questioned_and_a_copy_is_not_used():
    sites = sites_on(STRAIGHT, points([HERE, HERE, THERE, THERE], site=list("abcd"), volume=[400, 500, 600, 600]))
    assert sites.volume == pytest.approx([400, 500, 600, np.nan], nan_ok=True)
    assert [doubt.message[:18] for doubt in sites.doubts] == ["Site b: It stands ", "Site d: It repeats"]


def test_a_line_is_counted_at_its_middle():
    stretch = Layer("counts", "EPSG:31983", [1], [LineString(CORNER + [HERE, THERE])], {"aadt": [5]})  # noqa: RUF005
    assert sites_on(STRAIGHT, stretch).along == pytest.approx([0.5], abs=1e-3)


@pytest.mark.parametrize(
    ("positions", "fields", "volumes", "shares"),
    [
        ([(9000, 15)], {"volume": [900]}, [900], [2]),
        ([(9000, 15)], {"volume": [400], "sentido": ["Leste"]}, [400], [1]),
        ([(9000, 15)], {"volume": [400], "station": [1], "road_fid": [1]}, [400], [1]),
        ([(9000, 15), (9100, -15)], {"volume": [400, 500]}, [400, 500], [1, 1]),
        ([(9000, 15), (9100, -15)], {"volume": [400, 500], "site": [7, 7], "dir": ["W", "E"]}, [900], [2]),
    ],
)
def test_counts_on_two_carriageways(positions, fields, volumes, shares):
    sites = sites_on_dual(points(positions, **fields))
    assert (sites.volume.tolist(), sites.counted_share.tolist()) == (volumes, shares)
    assert (sites.opposite >= 0).tolist() == [share == 2 for share in shares]


def test_a_one_way_street_has_all_of_its_count():
    counts = points([HERE, THERE], volume=[400, 500], sentido=["Ambos", "Leste"])
    assert sites_on(STRAIGHT, counts, {"oneway": [1]}, oneway_field="oneway").counted_share.tolist() == [1, 1]


def test_an_older_count_grows_as_the_other_sites_did():
    twice = [(site, year, 1000 * site * 1.1 ** (year - 2020)) for site in range(1, 16) for year in (2020, 2023)]
    twice[1] = (1, 2023, 20_000)
    site, year, volume = map(list, zip(*twice, (16, 2020, 500), (17, 2022, 500)))
    sites = sites_on(STRAIGHT, points([(1000 * each, 0) for each in site], site=site, ano=year, vmd=volume))
    assert sites.volume[-3:] == pytest.approx([15_000 * 1.1**3, 500 * 1.1**3, 550], rel=0.01)
    assert sites.variance[-2] > sites.variance[-1] > sites.variance[-3] == 0
    assert sites.figures["counts_year"] == 2023
    assert sites.figures["counts_basis"] == {"given": 15, "carried": 2}


def test_with_no_site_counted_twice_an_older_count_only_gets_more_doubt():
    sites = sites_on(STRAIGHT, points([HERE, THERE], year=[2013, 2023], volume=[400, 500]))
    assert sites.volume.tolist() == [400, 500]
    assert sites.variance[0] > 0.3**2
    assert sites.figures["counts_growth"] is None


def test_records_go_to_stations_by_their_number_and_not_by_their_site(tmp_path):
    stations = points([HERE, THERE, (9000, 0)], station=[2, 3, 4], site=[1, 2, 3], road_fid=[0] * 3)
    rows = [f"{site},{day},{100 * int(site)}" for site in ("01", "02", "03") for day in dates()]
    sites = sites_on(STRAIGHT, stations, records=written(tmp_path, ["site,date,volume", *rows]))
    assert sites.volume == pytest.approx([200, 300, np.nan], nan_ok=True)
    assert sorted(kinds(sites)) == ["count_missing", "records_no_site"]


def test_counts_and_stations_in_one_layer(tmp_path):
    given = points([None], site=["C1"], volume=[700], latitude=[-22.6072], longitude=[-44.95])
    both = Layer.stacked([points([THERE], station=[1], road_fid=[0], lat=[0], lon=[0]), given])
    sites = sites_on(STRAIGHT, both, records=written(tmp_path, "station,vmda\n1,900"))
    assert (sites.site, sites.volume.tolist(), sites.segment.tolist()) == (["1", "C1"], [900, 700], [0, 0])


def test_records_of_other_sites_are_refused(tmp_path):
    with pytest.raises(InputError, match=r"No site of records\.csv is in counts"):
        sites_on(STRAIGHT, points([HERE], site=["a"]), records=written(tmp_path, "site,volume\nb,900"))


def test_hourly_rows_given_as_counts_are_not_taken_for_daily_volumes():
    fields = {"site": [1] * 24, "date": ["2023-05-16"] * 24, "hour": list(range(24)), "volume": [50] * 24}
    assert one_site(**fields) == (1200, 1)


def test_a_table_with_a_title_and_a_local_number_format(tmp_path):
    path = written(
        tmp_path, "Contagens 2024\n\nPosto;Rodovia;KM;VMD\nP1;BR 101;5,5;12.345\nP2;BR 101;15;804\n", "cp1252"
    )
    counts = read_count_table(path)
    sites = sites_on(STRAIGHT, counts, {"ref": ["BR-101"], "km_start": [0], "km_end": [20]})
    assert (sites.site, sites.volume.tolist()) == (["P1", "P2"], [12_345, 804])
    assert sites.along == pytest.approx([0.275, 0.75])
