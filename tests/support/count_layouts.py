"""Small networks, counts and records for the tests of matching and of yearly means."""

import datetime

import numpy as np
from layouts import CORNER, UTM
from shapely.geometry import LineString, Point

from traffic_counters.solver.control import Control
from traffic_counters.solver.inputs.counts.records.histories import read_histories
from traffic_counters.solver.inputs.counts.records.layout import Wishes
from traffic_counters.solver.inputs.layer import Layer
from traffic_counters.solver.inputs.maps.frames import transform
from traffic_counters.solver.job import Job
from traffic_counters.solver.network.build import build_network
from traffic_counters.solver.network.matching.count_sites import count_sites
from traffic_counters.solver.options import Options

STRAIGHT = [[(0, 0), (20_000, 0)]]
DUAL = [[(0, 0), (2000, -15), (18_000, -15), (20_000, 0)], [(20_000, 0), (18_000, 15), (2000, 15), (0, 0)]]
"""The first line goes east, and the second west."""


def points(positions, **fields):
    """A position of None gives a feature with no geometry."""
    shapes = [xy and Point(CORNER + xy) for xy in positions]
    return Layer("counts", UTM, list(range(1, len(shapes) + 1)), shapes, fields)


def table(**fields):
    return points([None] * len(next(iter(fields.values()))), **fields)


def job_on(lines, counters, fields=None, records=None, **options):
    """Alfa lies at the origin, and Beta 20 km east of it."""
    roads = Layer("roads", UTM, list(range(len(lines))), [LineString(CORNER + line) for line in lines], fields or {})
    towns = points([(0, 0), (20_000, 0)], name=["Alfa", "Beta"])
    return Job([roads], towns, Options(towns="point", **options), transform, counters, records=records)


def network_of(job):
    return build_network(job.roads, job.municipalities, job.options, transform, Control())


def sites_on(*layout, **options):
    job = job_on(*layout, **options)
    return count_sites(network_of(job), job)


def sites_on_dual(counters, **options):
    return sites_on(DUAL, counters, {"ref": ["BR-101"] * 2, "oneway": [1, 1]}, oneway_field="oneway", **options)


def written(folder, content, encoding="utf-8"):
    path = folder / "records.csv"
    path.write_bytes((content if isinstance(content, str) else "\n".join(content)).encode(encoding))
    return path


def histories(folder, content, *record_fields, sites=(), encoding="utf-8"):
    return read_histories(written(folder, content, encoding), Wishes.of(record_fields, (), sites), Control())


def dates(year=2023):
    first = datetime.date(year, 1, 1)
    return [first + datetime.timedelta(days) for days in range((first.replace(year + 1) - first).days)]


def daily_factors(year=2023):
    """A busy summer and quiet weekends, with a mean of 1."""
    days = dates(year)
    factors = np.array([(1.5 if day.month in (7, 8) else 1) * (0.6 if day.weekday() > 4 else 1) for day in days])
    return factors / factors.mean()
