"""What a result says about each count: its basis, its days, and what was left out."""

from __future__ import annotations

import json
import math
from typing import cast

import numpy as np

from ...inputs.counts.records.dates import iso
from ...inputs.counts.site_years import SiteYear
from ...job import Job
from ...network.matching.count_sites import CountSites
from ...network.network import Network
from ..result import Section, Summary
from ..sections.columns import real
from ..table import Column


def count_section(network: Network, job: Job, sites: CountSites) -> Section:
    """Give the columns of the `counts` table, with a row for each site, and the doubts about the counts."""
    columns = {
        "basis": Column(str, [each.basis if each else "none" for each in sites.source]),
        "days": real(np.array([each.days if each else None for each in sites.source], float), 1),
        "year": Column(int, [each.year if each and each.year else None for each in sites.source]),
        "directions": Column(int, sites.directions),
        "distance": real(np.array(sites.distance), 1),
        "note": Column(str, [note or None for note in sites.note]),
        "daily": Column(str, list(map(_daily, sites.source))),
    }
    return Section(cast("Summary", sites.figures), columns={"counts": columns}, doubts=sites.doubts)


def _daily(count: SiteYear | None) -> str | None:
    if count is None or count.daily is None:
        return None
    first, totals = count.daily
    volumes = [None if math.isnan(total) else round(total) for total in totals.tolist()]
    return json.dumps({"first": iso(first), "volumes": volumes}, separators=(",", ":"))
