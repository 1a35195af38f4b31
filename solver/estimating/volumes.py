"""Estimate the daily volume of every piece of road from the counts."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import Bools, Floats, Ints
from ..demand.making import Travellers
from ..errors import InputError
from ..estimation.volumes.fitting import Counts
from ..estimation.volumes.model import VolumeModel, learn
from ..estimation.volumes.volume_map import VolumeMap, map_volumes
from ..network.matching.count_sites import CountSites
from ..problem.question import Question
from ..translation import joined, number, tr
from .cutting import Cuts, cut_pieces
from .describing import Description, describe_roads
from .road_classes import RoadClasses, road_classes
from .surroundings import surroundings

MOST_COUNTS = 8000
"""The covariance of this many takes 0.5 GB."""


@dataclass(frozen=True)
class DescribedRoads:
    """The pieces of a network, and the counts on them."""

    cuts: Cuts
    classes: RoadClasses
    description: Description
    counts: Counts
    """In both directions of the road, as the model has them."""
    site: Ints
    """The row of each count in its `CountSites`."""
    piece: Ints
    opposite: Ints
    """Each count's piece, and that on the other carriageway if the count covers it too, or -1."""


@dataclass(frozen=True)
class VolumeEstimate:
    roads: DescribedRoads
    model: VolumeModel
    volumes: VolumeMap

    def used_sites(self, sites: CountSites) -> Bools:
        """Mark the sites that the estimate rests on."""
        return np.isin(np.arange(len(sites.site)), self.roads.site[self.model.process.used])


def estimate_volumes(question: Question, sites: CountSites) -> VolumeEstimate:
    """Fit the model to the matched counts, test it on them, and give every piece a volume and a range."""
    control = question.network.control
    if not sites.usable.any():
        raise InputError(_no_counts(sites))
    roads = describe_network(question, sites)
    control.report(tr("Fitting the model to the counts"), 0.65)
    model = learn(roads.description.priors, roads.counts, control)
    control.report(tr("Estimating the volumes"), 0.75)
    return VolumeEstimate(roads, model, map_volumes(model, roads.description.pieces, line_km(roads)))


def describe_network(question: Question, sites: CountSites | None) -> DescribedRoads:
    """Cut the roads into pieces and describe them. There need be no counts."""
    network, options = question.network, question.job.options
    site = np.flatnonzero(sites.usable) if sites else np.zeros(0, np.int64)
    if len(site) > MOST_COUNTS:
        message = tr(
            "There are {counts} counts, and the limit is {limit}. Estimate one region at a time.",
            counts=number(len(site)),
            limit=number(MOST_COUNTS),
        )
        raise InputError(message)
    segment, along = np.zeros((2, 0), np.int64), np.zeros((2, 0))
    volume: Floats = np.zeros(0)
    variance: Floats = np.zeros(0)
    if sites:
        segment = np.array([sites.segment[site], sites.opposite[site]])
        along = np.array([sites.along[site], sites.opposite_along[site]])
        volume, variance = (sites.volume / sites.counted_share)[site], sites.variance[site]
    cuts = cut_pieces(network.length, segment[segment >= 0], along[segment >= 0])
    piece, opposite = cuts.at(segment, along)
    classes = road_classes(network.roads)
    around = surroundings(network, cuts, classes)
    dual = opposite >= 0
    around.opposite[piece[dual]], around.opposite[opposite[dual]] = opposite[dual], piece[dual]
    travellers = Travellers.of(network.graph, question.problem.pairs, around.people[network.graph.attached])
    description = describe_roads(network.graph, cuts, around, travellers, options, network.control)
    both_ways = volume * np.where(description.one_way[piece], 2, 1)
    counts = Counts(description.pieces.take(piece), np.log(both_ways), variance)
    return DescribedRoads(cuts, classes, description, counts, site, piece, opposite)


def line_km(roads: DescribedRoads) -> Floats:
    """Give the km by which each piece's volume in both directions is multiplied to get its vehicle-km."""
    return roads.cuts.metres / np.where(roads.description.one_way, 2000, 1000)


def _no_counts(sites: CountSites) -> str:
    if not (sites.volume > 0).any():
        return tr("No site has a count above zero. Choose the field with the vehicles a day, or give records.")
    causes = [doubt.message for doubt in sites.doubts if doubt.kind == "count_unmatched"]
    return joined(" ", [tr("No count is on a road, so no volume can be estimated."), *causes[:1]])
