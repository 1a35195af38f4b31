"""Clustering Search, after Algorithm 1 of Mauri et al.: the one loop that every objective runs through.

A generator makes solutions. Each joins the cluster with the nearest centre. A cluster that fills up marks a
promising region, so a local search works on its centre, and a centre that has stopped improving is perturbed.

A problem may consist of independent blocks. One solution then covers them all, every block has clusters of its
own, and a round advances them together. Most problems are one block, and can ignore every mention of them.
"""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import Callable, Generic, TypeVar

import numpy as np

from ...arrays import Bools, Floats, Ints
from ...control import Control
from .costs import meets

Solution = TypeVar("Solution")


class Moves(ABC, Generic[Solution]):
    """What a problem gives the search. Solutions are feasible, and no move changes one in place.

    A slow move checks the time itself, and returns what it has when the time is up.
    """

    @abstractmethod
    def measure(self, solution: Solution) -> Floats | float:
        """Compute what is minimised, which is never below 0: a number, or one for each block."""

    @abstractmethod
    def distance(self, one: Solution, other: Solution) -> Floats | float:
        """Compute the Hamming distance between the counter vectors: a number, or one for each block."""

    @abstractmethod
    def generate(self, centres: Sequence[Solution]) -> Iterable[Solution]:
        """Make the solutions of one round, such as one for each temperature. Each is assimilated when it is yielded."""

    @abstractmethod
    def improve(self, centre: Solution, blocks: Bools) -> Solution:
        """Run a local search in the marked blocks. The result is no worse."""

    @abstractmethod
    def perturb(self, centre: Solution, blocks: Bools) -> Solution:
        """Move to a different solution in the marked blocks. It may be worse."""

    def combine(self, kept: Solution, offered: Solution) -> Solution:
        """Give a solution no worse than either. Override this to break ties, or to take the best parts of both."""
        return self.splice(kept, offered, np.atleast_1d(self.measure(offered) <= self.measure(kept)))

    def splice(self, solution: Solution, other: Solution, blocks: Bools) -> Solution:
        """Give `solution` with the marked blocks taken from `other`. A problem of several blocks overrides this."""
        return other if blocks.all() else solution


@dataclass(frozen=True)
class Parameters:
    clusters: int = 3
    """The paper's gamma."""
    promising_volume: int = 3
    """The paper's lambda: the solutions that a cluster gathers before its centre is searched."""
    most_inefficiency: int = 2
    """The paper's r max: the number of searches with no gain after which a centre is perturbed."""
    least_gain: float = 0.0
    """Gains that add up to no more than this are treated as no gain in deciding when to stop."""


class ClusteringSearch(Generic[Solution]):
    """`best` is the best solution so far, and `value` its measure in each block.

    Call `run`. Or alternate with a proof: call `step`, and give the proof's rounded solutions to `assimilate`.
    """

    def __init__(
        self, moves: Moves[Solution], start: Solution, control: Control, parameters: Parameters | None = None
    ) -> None:
        self.moves, self._control, self._parameters = moves, control, parameters or Parameters()
        self.best, self.value = start, self._measure(start)
        self.centres = [start] * self._parameters.clusters
        self._founded = 0
        # By cluster and block.
        self._volume = np.zeros((len(self.centres), len(self.value)), np.int64)
        self._inefficiency = np.zeros_like(self._volume)
        self.idle: Ints = np.zeros(len(self.value), np.int64)
        """For each block, the rounds since its best solution last gained."""
        self._value_then = self.value

    def run(self, patience: int, bound: float = 0.0, report: Callable[[], None] = lambda: None) -> Solution:
        """Search until the best solution meets the bound, `patience` rounds bring nothing, or the time is up."""
        while self.unfinished(patience, bound).any() and not self._control.expired():
            self.step()
            report()
        return self.best

    def unfinished(self, patience: Ints | int, bound: Floats | float = 0.0) -> Bools:
        """Mark the blocks that have neither met their bound nor stalled."""
        return (self.idle < patience) & ~meets(bound, self.value)

    def step(self) -> None:
        """Run one round: generate, assimilate, intensify."""
        self.idle += 1
        for solution in self.moves.generate(tuple(self.centres)):
            self.assimilate(solution)
        if not self._control.expired():
            self._intensify()

    def assimilate(self, solution: Solution) -> None:
        """Start a new cluster while there is room, and after that join the nearest: lines 22 to 26."""
        every = np.arange(len(self.value))
        if self._founded < len(self.centres):
            nearest = np.full(len(every), self._founded)
            self._founded += 1
        else:
            nearest = np.argmin([np.atleast_1d(self.moves.distance(c, solution)) for c in self.centres], axis=0)
            solution = self.moves.combine(self._centre_of(nearest), solution)
        self._volume[nearest, every] += 1
        self._recentre(nearest, np.ones(len(every), bool), solution)

    def _intensify(self) -> None:
        """Search the centre of each block's fullest cluster: lines 27 to 42. A perturbed centre is searched at once."""
        every, cluster = np.arange(len(self.value)), self._volume.argmax(axis=0)
        promising = self._volume[cluster, every] >= self._parameters.promising_volume
        if not promising.any():
            return
        stale = promising & (self._inefficiency[cluster, every] >= self._parameters.most_inefficiency)
        centre = self._centre_of(cluster)
        before = self._measure(centre)
        if stale.any():
            centre = self.moves.perturb(centre, stale)
        centre = self.moves.improve(centre, promising)
        fruitless = meets(self._measure(centre), before) & ~stale
        at = cluster[promising], every[promising]
        self._volume[at] = 1
        self._inefficiency[at] = (self._inefficiency[at] + 1) * fruitless[promising]
        self._recentre(cluster, promising, centre)

    def narrow(self, keep: Bools, moves: Moves[Solution], narrowed: Callable[[Solution], Solution]) -> None:
        """Continue with these blocks only. `moves` works on them, and `narrowed` restricts a solution to them."""
        self.moves, self.best, self.centres = moves, narrowed(self.best), [narrowed(c) for c in self.centres]
        self.value, self.idle, self._value_then = self.value[keep], self.idle[keep], self._value_then[keep]
        self._volume, self._inefficiency = self._volume[:, keep], self._inefficiency[:, keep]

    def _measure(self, solution: Solution) -> Floats:
        return np.atleast_1d(self.moves.measure(solution))

    def _centre_of(self, cluster: Ints) -> Solution:
        """Put together, for each block, the centre of its given cluster."""
        centre = self.centres[0]
        for number in range(1, len(self.centres)):
            centre = self.moves.splice(centre, self.centres[number], cluster == number)
        return centre

    def _recentre(self, cluster: Ints, blocks: Bools, solution: Solution) -> None:
        """Make the solution the centre of each marked block's cluster, and keep it where it is the best."""
        for number, centre in enumerate(self.centres):
            self.centres[number] = self.moves.splice(centre, solution, blocks & (cluster == number))
        self.best = self.moves.combine(self.best, solution)
        self.value = self._measure(self.best)
        gained = ~meets(self.value + self._parameters.least_gain, self._value_then)
        self.idle[gained] = 0
        self._value_then = np.where(gained, self.value, self._value_then)
