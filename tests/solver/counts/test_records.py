"""Raw records become yearly means, whatever their layout, and nothing is left out in silence."""

import csv
import datetime
import io

import numpy as np
import pytest
from count_layouts import daily_factors, dates, histories, written

from traffic_counters.solver.control import Control
from traffic_counters.solver.errors import Cancelled, InputError
from traffic_counters.solver.estimation.counts.faults import Series
from traffic_counters.solver.estimation.counts.yearly_means import yearly_means
from traffic_counters.solver.inputs.counts.records import coded_columns, large_text
from traffic_counters.solver.inputs.counts.records.dates import iso, read_dates, read_times
from traffic_counters.solver.inputs.counts.records.histories import read_histories
from traffic_counters.solver.inputs.counts.records.layout import Wishes
from traffic_counters.solver.inputs.counts.site_labels import site_key
from traffic_counters.solver.inputs.tables.sheets import Sheet

HOURS = np.array([2] * 6 + [8] * 14 + [4] * 4) / 140
MAY = [datetime.date(2023, 5, day) for day in (16, 17)]


def only_year(found, site="a"):
    (year,) = found.sites[site].years
    return year


def hourly_rows(site, days, volumes, hours=None, direction="C"):
    return [
        f"{site},{direction},{day},{hour},{volume * HOURS[hour]:.2f}"
        for day, volume in zip(days, volumes)
        for hour in hours or range(24)
    ]


HEADER = "site,direction,date,hour,volume"


@pytest.mark.parametrize(
    ("values", "days", "ambiguous"),
    [
        (["2023-02-01", "2023-02-02T00:00:00Z"], ["2023-02-01", "2023-02-02"], False),
        (["01/02/2023", "2.2.23"], ["2023-02-01", "2023-02-02"], True),
        (["01/02/2023", "13/02/2023"], ["2023-02-01", "2023-02-13"], False),
        (["01/02/2023", "01/13/2023"], ["2023-01-02", "2023-01-13"], False),
        ([230113, 230114], ["2023-01-13", "2023-01-14"], False),
        (["130123", "140123"], ["2023-01-13", "2023-01-14"], False),
        ([20230201], ["2023-02-01"], False),
        ([44958], ["2023-02-01"], False),
        (["1-fev-2023", "Feb 2, 2023", "3 de março de 2023"], ["2023-02-01", "2023-02-02", "2023-03-03"], False),
        (["02/2023", "2023-03", "abr/23"], ["2023-02-01", "2023-03-01", "2023-04-01"], False),
        ([202302, 202303], ["2023-02-01", "2023-03-01"], False),
    ],
)
def test_dates(values, days, ambiguous):
    found = read_dates(values, None)
    assert ([iso(stamp.day) for stamp in found.stamps], found.is_ambiguous) == (days, ambiguous)


def test_times_of_day():
    assert read_times(["7", "07:15", "7h", "07:00-08:00", "7-8", "12:00 AM", "1 pm", "25", "x"]) == [
        *(420, 435, 420, 420, 420, 0, 780, None, None)
    ]
    assert read_times([0, 715, 2300]) == [0, 435, 1380]
    assert read_times([0, 0.25]) == [0, 360]


LAYOUTS = {
    "three columns": ["idEquipamento;sentido;ano;mes;dia;hora;valorVH"]
    + [f"a;{way};2023;5;{day.day};{hour};50" for way in "CD" for day in MAY for hour in range(24)],
    "hours to 24": ["Zst;Datum;Stunde;KFZ_R1;K_KFZ_R1;KFZ_R2;Lkw_R1;Lkw_R2"]
    + [f"a;{day:%y%m%d};{hour:02};  40;s;  60;1;1" for day in MAY for hour in range(1, 25)],
    "quarters": ["site,timestamp,count"]
    + [f"a,{day} {hour}:{minute:02},25" for day in MAY for hour in range(24) for minute in (0, 15, 30, 45)],
    "noon to noon": ["site,date,hour,volume"]
    + [f"a,{MAY[hour // 24]},{hour % 24},100" for hour in range(12, 36)],
    "six hours": ["site,date,time,volume"] + [f"a,{day},{hour}:00,600" for day in MAY for hour in (0, 6, 12, 18)],
    "a column an hour": ["site,date," + ",".join(f"h{hour}" for hour in range(24))]
    + [f"a,{day}" + ",100" * 24 for day in MAY],
    "classes and their total": ["site,date,class,volume"]
    + [f"a,{day},{row}" for day in MAY for row in ("car,2000", "truck,400", "Total,2400")],
    "directions and their total": ["site,date,direction,volume"]
    + [f"a,{MAY[0]},{row}" for row in ("N,1000", "S,1400", "both,2400")] + [f"a,{MAY[1]},N,900", f"a,{MAY[1]},S,1500"],
    "a column a site": ["date,a,b,remark"] + [f"{day},2400,,rain" for day in MAY],
    "monthly totals": ["praca;mes_ano;volume_total", "a;01/01/2023;74.400", "a;01/02/2023;67.200"],
    "monthly means": ["site,year,month,aadt", "a,2023,jan,2400", "a,2023,feb,2400"],
    "a column a month": ["site,ano,jan,fev,mar,abr,mai,jun,jul,ago,set,out,nov,dez", "a,2023,74400,67200" + "," * 10],
    "yearly": ["site,year,direction,volume", "a,2023,N,1000", "a,2023,S,1400"],
    "yearly totals": ["site,year,volume", f"a,2023,{2400 * 365}"],
    "a title and a footer": ["Records", "", "site,date,volume", ",,veh/day", f'"a",{MAY[0]},"2400"', ",,",
                             "site,date,volume", f"a,{MAY[1]},2400,", "Total,,4800", "Source: simulated"],
    "a stray quote": ["site,date,volume,note", f'a,{MAY[0]},2400,2" tube', f"a,{MAY[1]},2400,"],
}  # fmt: skip


@pytest.mark.parametrize("rows", LAYOUTS.values(), ids=LAYOUTS)
def test_each_layout_gives_the_same_mean(rows, tmp_path):
    year = only_year(histories(tmp_path, rows, sites={"a"}))
    assert (year.year, year.volume) == (2023, pytest.approx(2400))


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-le", "cp1252"])
@pytest.mark.parametrize("newline", ["\r\n", "\r"])
def test_encodings_and_line_ends(encoding, newline, tmp_path):
    content = newline.join(["estação\tdata\tvolume", "São João\t16/05/2023\t2400", ""])
    assert only_year(histories(tmp_path, content, encoding=encoding), "São João").volume == 2400


def test_a_workbook_and_a_table_in_memory(tmp_path):
    book = pytest.importorskip("openpyxl").Workbook()
    for row in [
        ["Title"],
        ["site", "date", "hour", "volume"],
        *(["a", MAY[0], datetime.time(h), 100] for h in range(24)),
    ]:
        book.active.append(row)
    book.save(tmp_path / "records.xlsx")
    sheet = Sheet("table", [2, 3], {"site": ["a", "a"], "date": ["2023-05-16", "2023-05-17"], "volume": [2400.0, None]})
    for source in (tmp_path / "records.xlsx", sheet):
        assert only_year(read_histories(source, Wishes.of((), (), ()), Control())).volume == 2400


def test_columns_can_be_named(tmp_path):
    rows = ["where,when,way,cars,trucks,volume", "a,05/06/2023,x,1000,200,9", "a,05/06/2023,y,1000,200,9"]
    fields = "site=where", "date=when", "direction=way", "volume=cars", "volume=trucks"
    found = histories(tmp_path, rows, *fields)
    assert (only_year(found).volume, iso(only_year(found).daily[0]), found.has_ambiguous_dates) == (
        2400,
        "2023-06-05",
        1,
    )
    found = histories(tmp_path, rows, *fields, "date_order=mdy")
    assert (iso(only_year(found).daily[0]), found.has_ambiguous_dates) == ("2023-05-06", False)


@pytest.mark.parametrize(
    ("rows", "fields", "words"),
    [
        (["site,date,speed", "a,2023-05-16,80"], [], "volume=COLUMN"),
        (["where,date,volume", "a,2023-05-16,80"], [], "site=COLUMN"),
        ([], [], "no row with a site"),
        (["site,date,volume"], [], "no row with a site"),
        (["site,date,volume", "a,2023-05-16,80"], ["colour=red"], "ROLE=COLUMN"),
        (["site,date,volume", "a,2023-05-16,80"], ["hour=h"], 'no field "h"'),
        (["site,date,volume", "a,2023-05-16,80", "a,31/02/2023,80"], [], 'row 3: "date" is "31/02/2023"'),
        (["site,date,volume", "a,2023-05-16,lots"], [], 'row 2: "volume" is "lots"'),
        (["site,date,volume", "a,2023-05-16,80,5"], [], "row 2 has more cells"),
        (["site,ano,mes,dia,volume", "a,2023,2,30,80"], [], "has no day 30"),
        (["site,hour,volume", "a,1,80"], [], "lacks the date"),
        (["site,date,kind,volume", *(f"a,2023-05-16,{kind},{kind}" for kind in range(9))], [], "tells them apart"),
        (["site,date,volume", 'a,2023-05-16,"80', *["a,2023-05-17,80"] * 3], [], "opens a quote"),
    ],
)
def test_records_that_cannot_be_read(rows, fields, words, tmp_path):
    with pytest.raises(InputError, match=words):
        histories(tmp_path, rows, *fields)


@pytest.mark.parametrize("seed", range(10))
def test_the_fast_reader_agrees_with_the_csv_module(seed, monkeypatch):
    rng, out = np.random.default_rng(seed), io.StringIO()
    cells = ["", "1", "12345678", "123456789", "12345678a", "São João", 'a "b"', "x;y", "two\nlines", "z" * 40]
    cells = cells[: 6 if seed % 2 else None]
    rows = [list(rng.choice(cells, 4 if seed < 4 else rng.integers(1, 5))) for _ in range(300)]
    csv.writer(out, delimiter=";", lineterminator="\r\n" if seed % 3 else "\n").writerows([list("abcd"), *rows])
    monkeypatch.setattr(large_text, "CHUNK", 256)
    monkeypatch.setattr(large_text, "_TABLE_BITS", 2)
    pieces = large_text.chunks(io.BytesIO(out.getvalue().encode()))
    numbers, columns = large_text.code_text("x", pieces, ";", (1, 4), {"a": 0, "b": 1, "d": 3}, lambda rows: None)
    assert numbers.tolist() == list(range(2, 302))
    for at, (values, code) in zip((0, 1, 3), columns.values()):
        assert [values[each] for each in code] == [[*row, "", "", ""][at] for row in rows]


def test_the_limit_progress_and_cancelling(tmp_path, monkeypatch):
    path = written(tmp_path, [HEADER, *hourly_rows("a", dates()[:30], [2400] * 30)])
    monkeypatch.setattr(large_text, "CHUNK", 2048)
    fractions = []
    read_histories(path, Wishes.of((), (), ()), Control(lambda progress: fractions.append(progress.fraction)))
    assert len(set(fractions)) > 5
    control = Control(lambda progress: control.cancel())
    with pytest.raises(Cancelled):
        read_histories(path, Wishes.of((), (), ()), control)
    monkeypatch.setattr(coded_columns, "MOST_VALUES", 100)
    with pytest.raises(InputError, match="limit for records"):
        read_histories(path, Wishes.of((), (), ()), Control(lambda progress: pytest.fail("it was read")))


def test_gaps_do_not_bias_a_permanent_station(tmp_path):
    volumes = zip(dates(), 1000 * daily_factors())
    kept = [
        (day, n) for day, n in volumes if not (day.month in (7, 8) and day.day > 8) and day.day % 5 + day.weekday() < 9
    ]
    year = only_year(histories(tmp_path, ["site,date,volume", *(f"a,{day},{n:.4f}" for day, n in kept)]))
    assert abs(np.mean([n for _, n in kept]) - 1000) > 10
    assert (year.basis, year.days, year.volume) == ("permanent", len(kept), pytest.approx(1000, rel=1e-3))


def test_a_short_count_is_expanded_by_days_and_hours(tmp_path):
    days, factors = dates(), daily_factors()
    rows = [
        HEADER,
        *hourly_rows("p", days, 9000 * factors),
        *hourly_rows("a", days[199:200], 500 * factors[199:], range(7, 19)),
    ]
    found = histories(tmp_path, rows)
    year = only_year(found)
    assert (year.basis, year.days, year.directions, year.volume) == ("expanded", 0.5, 1, pytest.approx(500, rel=1e-3))
    assert year.variance > only_year(found, "p").variance == 0
    alone = histories(tmp_path, [HEADER, *rows[-12:]])
    assert only_year(alone).basis == "unexpanded"
    assert only_year(alone).variance > year.variance
    assert "only 12 hours" in alone.sites["a"].notes[0].text


def test_faults_are_left_out_and_listed(tmp_path):
    days = dates()[:20]
    rows = [row.rsplit(",", 1) for way in "CD" for row in hourly_rows("a", days, [1400] * 20, direction=way)]
    for at in [*range(30, 38), *range(480 + 240, 480 + 312)]:
        rows[at][1] = "0"
    rows[100][1], rows[200][1], rows[202][1] = "9999", "-1", "700"
    rows += [rows[5], [rows[6][0], "1"], ["a,C,,5", "70"]]
    found = histories(tmp_path, [HEADER, *map(",".join, rows)])
    assert only_year(found).volume == pytest.approx(2800)
    assert found.left_out == {
        "zeros": 8, "dead_direction": 72, "spike": 2, "negative": 1, "repeated": 1, "conflict": 1, "no_site_or_date": 1
    }  # fmt: skip
    assert "a dead direction: 72 (2023-01-11 to 2023-01-13)" in found.sites["a"].notes[0].text


def test_a_quiet_road_keeps_its_zeros_and_a_dead_direction_leaves_one(tmp_path):
    counts = np.random.default_rng(0).poisson(40 * HOURS, (20, 24))
    rows = [f"a,C,{day},{hour},{n}" for day, row in zip(dates(), counts) for hour, n in enumerate(row)]
    rows += [*hourly_rows("b", MAY, [1400] * 2), *hourly_rows("b", MAY, [0] * 2, direction="D")]
    found = histories(tmp_path, [HEADER, *rows])
    assert found.sites["a"].notes == []
    assert (only_year(found, "b").volume, only_year(found, "b").directions) == (pytest.approx(1400), 1)


def test_twelve_months_across_a_new_year_are_one_year(tmp_path):
    days, factors = [*dates(2022)[200:], *dates()[:200]], np.r_[daily_factors(2022)[200:], daily_factors()[:200]]
    year = only_year(
        histories(tmp_path, ["site,date,volume", *(f"a,{d},{900 * f:.4f}" for d, f in zip(days, factors))])
    )
    assert (year.basis, year.volume) == ("permanent", pytest.approx(900 * factors.mean()))


def test_ireland(data):
    path = data / "counts/ireland-daily-2019.csv"
    with path.open(encoding="utf-8") as file:
        header, *rows = csv.reader(file)
    daily = np.array([row[1:] for row in rows], float).T
    true, found = daily.mean(axis=1), read_histories(path, Wishes.of((), (), {site_key(header[1])}), Control())
    assert [site.years[0].volume for site in found.sites.values()] == pytest.approx(true, rel=1e-12)

    rng, first = np.random.default_rng(0), int(np.datetime64("2019-01-01").astype(int))
    permanent, others = np.split(rng.permutation(len(daily)), [len(daily) // 4])
    others = others.repeat(10)
    days = rng.integers(0, 364, len(others))[:, None] + np.arange(2)
    counts = daily[others[:, None], days]
    sites = [[Series(first + np.arange(365), daily[each, :, None])] for each in permanent]
    sites += [[Series(first + at, values[:, None])] for at, values in zip(days, counts)]
    ours = [mean.volume for mean in yearly_means(sites, first, 365, Control().check)[len(permanent) :]]
    plain = (counts / np.median(daily[permanent] / true[permanent, None], axis=0)[days]).mean(axis=1)
    assert np.median(np.abs(ours / true[others] - 1)) <= np.median(np.abs(plain / true[others] - 1))


@pytest.mark.parametrize(
    ("name", "site", "volume", "basis"),
    [
        ("antt-tolls-monthly.csv", "Praça 02 BR-381/SP km 7,30", 12_084_974 / 366, "permanent"),
        ("bast-hourly.csv", "5171", 68_483.5, "unexpanded"),
        ("dft-manual-counts.csv", "6401", 8191, "unexpanded"),
    ],
)
def test_layouts_as_published(data, name, site, volume, basis):
    year = only_year(read_histories(data / "counts/as-published" / name, Wishes.of((), (), ()), Control()), site)
    assert (year.volume, year.basis, year.directions) == (pytest.approx(volume), basis, 2)
