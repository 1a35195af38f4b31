"""Describe each piece of road by its modelled flows, the people around it and its kind, and say what to expect."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np
from scipy import sparse
from scipy.spatial import cKDTree

from ..arrays import Bools, Floats, Ints, keys, sums
from ..control import Control
from ..demand.making import Travellers
from ..estimation.volumes.pieces import Pieces, deviation, floored_log
from ..estimation.volumes.prior import Prior
from ..model.road_graph import USUAL_SPEED, RoadGraph
from ..options import Options
from .cutting import Cuts
from .local_flows import local_flows
from .through_flows import link_of_segments, through_flows

SLOPES = {
    "flow": 0.13,
    "long flow": 0.12,
    "local flow within 15 minutes": 0.25,
    "local flow within 45 minutes": 0.1,
    "people within 3 km": 0.13,
    "people within 10 km": 0.1,
    "speed": 0.15,
}
"""The expected effect of each feature on log(volume). All but speed are in standard deviations."""
SLOPE_SD = 0.06
FLOOR, TABLE_FLOOR = 0.3, 0.01
"""As in `floored_log`. A table of trips may be exact, so its low flows keep more of their meaning."""
POPULATION_REACHES = (3.0, 10.0)
SMOOTHING_KM, SMOOTHING_PIECES, LEAST_SHARE = 6.0, 32, 0.3
SPEED_STEP = 0.35
"""The change in log(speed) that is one unit of that feature: about that from a paved road to a dual one."""
MOST_WORK = 25_000_000
"""Origins times links in one routing. Beyond it, a sample of the origins stands for all."""


@dataclass(frozen=True)
class Surroundings:
    """What the map knows and a `RoadGraph` does not. Positions are in km, as in `Pieces`."""

    position: Floats
    classes: Ints
    offset: Floats
    road: Ints
    opposite: Ints
    """The piece on the other carriageway of a dual road that is drawn as two lines, or -1."""
    town_position: Floats
    people: Floats
    """These two have a row for each of `RoadGraph.names`, and the others one for each piece."""


@dataclass(frozen=True)
class Description:
    pieces: Pieces
    priors: list[Prior]
    """The usual prior and then, where there is a table of trips, one that trusts the table."""
    one_way: Bools
    """Of each piece. The model is of both directions, so such a piece has half of the model's volume."""


def describe_roads(
    roads: RoadGraph, cuts: Cuts, around: Surroundings, travellers: Travellers, options: Options, control: Control
) -> Description:
    """Work out the features of every piece. They do not depend on the counts."""
    twin, length = around.opposite, cuts.metres + 1e-9
    one_way = (roads.direction[cuts.segment] != 0) | (twin >= 0)
    most_origins = MOST_WORK / max(len(travellers.graph.a), 1)
    model = replace(travellers, pairs=None).model(options.gravity, options.decay, control, most_origins)
    link = link_of_segments(model, len(roads.a))[cuts.segment]

    def with_twin(values: Floats) -> Floats:
        return values + np.where(twin >= 0, values[twin], 0)

    def both_ways(by_link: Floats) -> Floats:
        return with_twin(np.r_[by_link, np.zeros(len(roads.a))][link]) * np.where(one_way & (twin < 0), 2, 1)

    modelled = through_flows(model, control, (0.35, 0.5))
    samples, listed = [modelled.sample], None
    if travellers.pairs:
        table = replace(travellers, people=None).model(options.gravity, options.decay, control, most_origins)
        listed = through_flows(table, control, (0.5, 0.55))
        samples.append(listed.sample)
    local = local_flows(roads, cuts, around.position, around.town_position, around.people, control)
    amounts = [both_ways(modelled.flow), both_ways(modelled.long_flow), *map(with_twin, local.T)]
    amounts = list(_without_dips(np.array(amounts), around, length))
    amounts += _people_around(around, control)
    speed = np.where(roads.speed > 0, roads.speed, USUAL_SPEED)[cuts.segment]
    logs = [floored_log(amount, length, FLOOR) for amount in amounts]
    features = [values / deviation(values, length) for values in logs]
    features.append((np.log(speed) - np.average(np.log(speed), weights=length)) / SPEED_STEP)
    priors = [Prior(np.array(list(SLOPES.values())), np.full(len(SLOPES), SLOPE_SD))]
    if listed is not None and (table_flow := both_ways(listed.flow)).any():
        feature, priors = _table_feature(table_flow, length, priors[0])
        features.append(feature)

    trip_row, trips = _unit_rows(sparse.hstack(samples, format="csr"), link, np.where(twin >= 0, link[twin], link))
    pieces = Pieces(
        position=around.position,
        features=np.column_stack(features),
        offset=around.offset,
        classes=around.classes,
        road=around.road,
        trip_row=trip_row,
        trips=trips,
    )
    return Description(pieces, priors, one_way)


def _table_feature(flow: Floats, length: Floats, usual: Prior) -> tuple[Floats, list[Prior]]:
    """Give the feature of the table's flow, and two priors: it is one hint among others, or volume is in proportion."""
    logs = floored_log(flow, length, TABLE_FLOOR)
    proportional = deviation(logs, length)
    hint = Prior(np.r_[0.9 * usual.slopes, 0.1], np.r_[usual.slope_sd, 2 * SLOPE_SD])
    trusted = Prior(
        slopes=np.r_[np.zeros(len(usual.slopes)), proportional],
        slope_sd=np.r_[usual.slope_sd / 2, 0.2 * proportional],
        variances=usual.variances / 4,
    )
    return logs / proportional, [hint, trusted]


def _without_dips(flows: Floats, around: Surroundings, length: Floats) -> Floats:
    """Raise each piece's flows to a share of those nearby on its own road. Shape (flows, pieces).

    The fastest route may leave a highway for a short way, through a town or on a side road. Real traffic stays on it.
    """
    position = np.c_[around.position, around.road * 2 * SMOOTHING_KM]
    km, near = cKDTree(position).query(position, SMOOTHING_PIECES, distance_upper_bound=SMOOTHING_KM)
    near = np.minimum(near, len(length) - 1)
    weight = np.maximum(1 - km / SMOOTHING_KM, 0) * length[near]
    weight /= weight.sum(axis=1, keepdims=True)
    return np.array([np.maximum(flow, LEAST_SHARE * (flow[near] * weight).sum(axis=1)) for flow in flows])


def _people_around(around: Surroundings, control: Control) -> list[Floats]:
    """Give the population around each piece, discounted by exp(-km / reach), for each reach."""
    placed = np.isfinite(around.town_position).all(axis=1)
    towns, people = cKDTree(around.town_position[placed]), around.people[placed]
    totals, step = np.zeros((len(POPULATION_REACHES), len(around.position))), 10_000
    for start in range(0, len(around.position), step):
        control.check()
        pieces = cKDTree(around.position[start : start + step])
        near = pieces.sparse_distance_matrix(towns, 8 * max(POPULATION_REACHES), output_type="ndarray")
        for total, reach in zip(totals, POPULATION_REACHES):
            total[start : start + step] = sums(near["i"], people[near["j"]] * np.exp(-near["v"] / reach), pieces.n)
    return list(totals)


def _unit_rows(sample: sparse.csr_matrix, link: Ints, twin_link: Ints) -> tuple[Ints, sparse.csr_matrix]:
    """Give `Pieces.trip_row` and `Pieces.trips`. The two carriageways of a road share their trips."""
    size = int(max(link.max(), twin_link.max())) + 1
    both, row = np.unique(keys(np.minimum(link, twin_link), np.maximum(link, twin_link), size), return_inverse=True)
    links, rows = np.concatenate(np.divmod(both, size)), np.tile(np.arange(len(both)), 2)
    routed = links < sample.shape[0]
    adding = sparse.csr_matrix((np.ones(routed.sum()), (rows[routed], links[routed])), (len(both), sample.shape[0]))
    trips = adding @ sample
    norm = np.sqrt(np.asarray(trips.multiply(trips).sum(axis=1)).ravel())
    return row, sparse.csr_matrix(sparse.diags(1 / np.where(norm > 0, norm, 1)) @ trips)
