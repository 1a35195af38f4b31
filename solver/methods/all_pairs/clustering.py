"""Clustering Search on labels. Every piece has its own clusters; the arrays advance them all together."""

from __future__ import annotations

from functools import reduce

import numpy as np

from ...arrays import Bools, Floats, Ints
from ...control import Control
from ..graphs.costs import meets
from .annealing import Annealing
from .expansion import expand
from .pieces import Pieces

CLUSTERS = 3
PROMISING_VOLUME = 3
MOST_INEFFICIENCY = 2
TEMPERATURES = np.geomspace(0.6, 0.15, 8)


class ClusteringSearch:
    """Holds the best labels found, and for each cluster its centre, volume and inefficiency."""

    def __init__(self, pieces: Pieces, rng: np.random.Generator, control: Control) -> None:
        self.pieces = pieces
        self.best = pieces.blend(pieces.one_label(), pieces.first_labels())
        self.best_cost = pieces.costs(self.best)
        self._rng, self._control = rng, control
        self._annealing: Annealing | None = None
        self.centres = np.tile(self.best, (CLUSTERS, 1))
        self.centre_cost = np.tile(self.best_cost, (CLUSTERS, 1))
        self.volume = np.zeros((CLUSTERS, pieces.count), int)
        self.inefficiency = np.zeros((CLUSTERS, pieces.count), int)
        self._founded = 0

    def cool(self, sweeps: int, chains: int) -> None:
        """One run of the generator. After each temperature, its best chain goes to the clusters."""
        pieces = self.pieces
        self._annealing = self._annealing or Annealing(pieces, self._rng)
        labels = np.ascontiguousarray(self.centres[np.arange(chains) % CLUSTERS].T, dtype=np.int32)
        for temperature in TEMPERATURES:
            for _ in range(sweeps):
                if self._control.expired():
                    return
                self._annealing.sweep(labels, temperature)
            leader = np.argmin([pieces.costs(chain) for chain in labels.T], axis=0)
            self.assimilate(labels[np.arange(len(labels)), leader[pieces.piece]])
        self.assimilate(reduce(pieces.blend, labels.T))
        self.intensify()

    def assimilate(self, labels: Ints) -> None:
        """Add a solution to the cluster whose centre is nearest by Hamming distance on the counter vector.

        The centre takes from the solution every patch that is no worse.
        """
        pieces, every = self.pieces, np.arange(self.pieces.count)
        if self._founded < CLUSTERS:
            nearest = np.full(pieces.count, self._founded)
            self._founded += 1
        else:
            counters = pieces.graph.cut(labels)
            distance = [pieces.total(pieces.graph.cut(centre) != counters) for centre in self.centres]
            nearest = np.argmin(distance, axis=0)
            labels = pieces.blend(self._centre_of(nearest), labels)
        self.volume[nearest, every] += 1
        self._set_centres(nearest, np.ones(pieces.count, bool), labels, self._keep_if_best(labels))

    def intensify(self) -> None:
        """Search around each piece's fullest cluster if it is promising, after a perturbation if it is stale."""
        pieces, every = self.pieces, np.arange(self.pieces.count)
        cluster = self.volume.argmax(axis=0)
        promising = self.volume[cluster, every] >= PROMISING_VOLUME
        stale = promising & (self.inefficiency[cluster, every] >= MOST_INEFFICIENCY)
        centre = self._centre_of(cluster)
        if stale.any():
            centre = self._perturbed(centre, stale)
        centre = expand(pieces, centre, promising, self._rng, self._control)
        cost = self._keep_if_best(centre)
        failed = meets(cost, self.centre_cost[cluster, every]) & ~stale
        at = cluster[promising], every[promising]
        self.volume[at] = 1
        self.inefficiency[at] = (self.inefficiency[at] + 1) * failed[promising]
        self._set_centres(cluster, promising, centre, cost)

    def narrow(self, keep: Bools) -> None:
        """Go on with these pieces only."""
        self.best = self.pieces.labels_in_subset(self.best, keep)
        self.centres = self.pieces.labels_in_subset(self.centres, keep)
        self.best_cost, self.centre_cost = self.best_cost[keep], self.centre_cost[:, keep]
        self.volume, self.inefficiency = self.volume[:, keep], self.inefficiency[:, keep]
        self.pieces = self.pieces.subset(keep)
        self._annealing = None

    def _keep_if_best(self, labels: Ints) -> Floats:
        self.best = self.pieces.blend(self.best, labels)
        self.best_cost = self.pieces.costs(self.best)
        return self.pieces.costs(labels)

    def _centre_of(self, cluster: Ints) -> Ints:
        return self.centres[cluster[self.pieces.piece], np.arange(self.pieces.graph.size)]

    def _set_centres(self, cluster: Ints, chosen: Bools, labels: Ints, cost: Floats) -> None:
        nodes = np.flatnonzero(chosen[self.pieces.piece])
        self.centres[cluster[self.pieces.piece[nodes]], nodes] = labels[nodes]
        self.centre_cost[cluster[chosen], np.flatnonzero(chosen)] = cost[chosen]

    def _perturbed(self, labels: Ints, stale: Bools) -> Ints:
        """Dissolve a third of the regions, and let the others grow into the space."""
        pieces = self.pieces
        dissolved = (self._rng.random(pieces.graph.size) < 1 / 3)[labels] & stale[pieces.piece]
        dissolved[pieces.junctions :] = False
        return labels[pieces.graph.nearest(np.flatnonzero(~dissolved))]
