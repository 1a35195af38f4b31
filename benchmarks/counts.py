"""Counts and records: positions by road and km, short counts against true means, and the speed of a large file."""

import csv
import datetime
import tempfile
import time
from dataclasses import replace
from pathlib import Path

import numpy as np
from measuring import DATA, in_fresh_process, markdown, memory_mb

from traffic_counters.solver.control import Control
from traffic_counters.solver.estimation.counts.faults import Series, without_faults
from traffic_counters.solver.estimation.counts.yearly_means import yearly_means
from traffic_counters.solver.inputs.counts.count_table import read_count_table
from traffic_counters.solver.inputs.counts.records.histories import read_histories
from traffic_counters.solver.inputs.counts.records.layout import Wishes
from traffic_counters.solver.inputs.maps.frames import transform
from traffic_counters.solver.inputs.maps.map_files import LINES, PLACES, read_map
from traffic_counters.solver.job import Job
from traffic_counters.solver.network.build import build_network
from traffic_counters.solver.network.matching.points import match_points
from traffic_counters.solver.options import Options

FIRST_DAY = int(np.datetime64("2019-01-01").astype(int))
SPLITS, COUNTS_A_STATION = 12, 4


def by_road_and_km():
    """Brazil's counts without their coordinates, against their positions with them."""
    roads = [read_map(DATA / "counts/brazil/roads.gpkg", LINES, "roads")]
    job = Job(roads, read_map(DATA / "demand/brazil-population.csv", PLACES, "municipalities"), Options(), transform)
    network = build_network(job.roads, job.municipalities, job.options, transform, Control())
    table = read_count_table(DATA / "counts/brazil/counts.csv")
    bare = replace(table, fields={name: table.fields[name] for name in ("site", "road", "uf", "km")})
    true, found = match_points(network, table, job), match_points(network, bare, job)
    matched = found.segment >= 0
    metres = network.ruler.metres(true.xy[matched], found.xy[matched])
    row = len(matched), int(matched.sum()), f"{(metres <= 1000).sum() / len(matched):.1%}", f"{np.median(metres):.0f}"
    return markdown(["sites", "matched", "within 1 km", "median distance, m"], [row])


def short_counts():
    """On Ireland's days: a quarter of the stations are permanent, and the others are counted for a few days."""
    with (DATA / "counts/ireland-daily-2019.csv").open(encoding="utf-8") as file:
        daily = np.array([row[1:] for row in list(csv.reader(file))[1:]], float).T
    rows = []
    for days in (1, 2, 7):
        errors, inside = zip(*(_one_split(daily, days, seed) for seed in range(SPLITS)))
        by_split = np.median(errors, axis=2)
        medians = [f"{error:.1%}" for error in np.median(np.concatenate(errors, axis=1), axis=1)]
        rows.append(
            [days, *medians, f"{(by_split[:, 2] <= by_split[:, 1]).sum()} of {SPLITS}", f"{np.mean(inside):.0%}"]
        )
    header = ["days", "not expanded", "median factor of each day", "expanded", "splits won", "inside the 80% range"]
    return markdown(header, rows)


def _one_split(daily, days, seed):
    rng, true = np.random.default_rng(seed), daily.mean(axis=1)
    permanent, others = np.split(rng.permutation(len(daily)), [len(daily) // 4])
    station = others.repeat(COUNTS_A_STATION)
    counted = rng.integers(0, 366 - days, len(station))[:, None] + np.arange(days)
    volumes = daily[station[:, None], counted]
    sites = [[Series(FIRST_DAY + np.arange(365), daily[each, :, None])] for each in permanent]
    sites += [[Series(FIRST_DAY + at, values[:, None])] for at, values in zip(counted, volumes)]
    means = yearly_means([without_faults(site)[0] for site in sites], FIRST_DAY, 365, Control().check)[len(permanent) :]
    factor = np.median(daily[permanent] / true[permanent, None], axis=0)
    ours, variance = np.array([mean[:2] for mean in means]).T
    errors = np.abs(
        np.array([volumes.mean(axis=1), (volumes / factor[counted]).mean(axis=1), ours]) / true[station] - 1
    )
    return errors, np.abs(np.log(ours / true[station])) <= 1.2816 * np.sqrt(variance)


def large_records():
    """A simulated year of hourly records, for 320 stations in two directions, in two layouts."""
    rows = []
    with tempfile.TemporaryDirectory() as folder:
        for layout in ("DNIT's columns", "names and timestamps"):
            path = Path(folder) / "records.csv"
            _write_records(path, layout == "DNIT's columns")
            (theirs, _), (ours, memory) = (in_fresh_process(run, path) for run in (_with_pandas, _to_yearly_means))
            size = f"{path.stat().st_size / 1e6:.0f}"
            rows.append([layout, size, f"{theirs:.1f}", f"{ours:.1f}", f"{ours / theirs:.1f}", f"{memory:.0f}"])
    return markdown(["layout", "file, MB", "read_csv, s", "to yearly means, s", "ratio", "peak memory, MB"], rows)


def _write_records(path, as_dnit, stations=320):
    rng, start = np.random.default_rng(0), datetime.datetime(2023, 1, 1)
    times = [start + datetime.timedelta(hours=hour) for hour in range(8760)]
    stamps = [f"{t.year},{t.month},{t.day},{t.hour}" if as_dnit else t.isoformat(" ") for t in times]
    profile = np.tile(1.1 - np.cos(np.arange(24) / 24 * 2 * np.pi), 365)
    with path.open("w", encoding="utf-8") as file:
        file.write(
            "idEquipamento,sentido,ano,mes,dia,hora,valorVH\n" if as_dnit else "site,direction,datetime,volume\n"
        )
        for station in range(1, stations + 1):
            level = rng.lognormal(5, 0.8)
            for direction in ("C", "D") if as_dnit else ("Crescente", "Decrescente"):
                site = station if as_dnit else f"Posto {station} BR-101"
                volumes, kept = rng.poisson(level * profile).tolist(), (rng.random(8760) > 0.002).tolist()
                lines = (f"{site},{direction},{stamp},{n}\n" for stamp, n, keep in zip(stamps, volumes, kept) if keep)
                file.write("".join(lines))


def _with_pandas(path):
    import pandas

    started = time.process_time()
    pandas.read_csv(path)
    return time.process_time() - started, memory_mb("VmHWM")


def _to_yearly_means(path):
    started = time.process_time()
    read_histories(path, Wishes.of((), (), ()), Control())
    return time.process_time() - started, memory_mb("VmHWM")
