"""What a result says about each count: its basis, its days, and what was left out."""

from __future__ import annotations

from ...job import Job
from ...network.matching.count_sites import CountSites
from ...network.network import Network
from ..result import Section
from ..table import Column


def count_section(network: Network, job: Job, sites: CountSites) -> Section:
    """Give the columns of the `counts` table, with a row for each site, and the doubts about the counts."""
    size = len(sites.site)
    columns = {
        "basis": Column(str, ["given"] * size),
        "days": Column(float, [None] * size),
        "year": Column(int, [None] * size),
        "directions": Column(int, [2] * size),
        "distance": Column(float, [None] * size),
        "note": Column(str, [None] * size),
        "daily": Column(str, [None] * size),
    }
    return Section(columns={"counts": columns}, doubts=sites.doubts)
