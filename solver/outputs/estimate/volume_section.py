"""What the volumes add to a result."""

from __future__ import annotations

from ...estimating.volumes import VolumeEstimate
from ...network.matching.count_sites import CountSites
from ...network.network import Network
from ..result import Section
from .count_layer import count_table, doubtful_counts
from .volume_figures import volume_figures
from .volume_layer import volume_table


def volume_section(network: Network, sites: CountSites, estimate: VolumeEstimate) -> Section:
    return Section(
        summary=volume_figures(network, sites, estimate),
        tables={"volumes": volume_table(network, sites, estimate), "counts": count_table(network, sites, estimate)},
        doubts=list(doubtful_counts(sites, estimate)),
    )
