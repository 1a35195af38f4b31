"""The boundary between geometry and optimisation: roads and municipalities as plain arrays."""

from __future__ import annotations

from collections.abc import Hashable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

import numpy as np

from ..arrays import Bools, Floats, Ints, components, renumbered
from .doubts import Doubt
from .outside import Outside

USUAL_SPEED = 60.0
"""km/h, on a road of which nothing is known."""


@dataclass(frozen=True)
class RoadGraph:
    """Nodes 0 to size - 1. Segment i runs from a[i] to b[i], and each array from `ids` to `road` has its value.

    A municipality owns any number of nodes, and they stay apart here, since a route needs time to cross a town.
    For separation they are one node: see `merged_node`.
    """

    size: int
    ids: Sequence[Any]
    """What results call each segment. No later step renumbers the segments."""
    a: Ints
    b: Ints
    length: Floats
    """In metres."""
    direction: Ints
    """1 where traffic goes only from a to b, -1 only from b to a, and 0 both ways."""
    speed: Floats
    """In km/h."""
    cost: Floats
    """Of a counter."""
    forbidden: Bools
    """Where no new counter may stand."""
    kept: Bools
    """Where the planner wants a new counter, needed or not."""
    road: Ints
    """The input feature that the segment comes from."""
    names: list[str]
    """Of every municipality, also those that own no node and are left out."""
    owner: Ints
    owned: Ints
    access: Floats
    """Municipality owner[k] owns node owned[k], and its trips start or end access[k] metres from that node.

    Infinity marks a node that they reach only along segments.
    """
    problems: list[Doubt] = field(default_factory=list)
    """The repairs made and the doubts met while the graph was built."""
    restricted: Bools | None = None
    """Segments that may not be open, such as private roads. Pairs are separated on them, but they carry no trips."""
    reverse_speed: Floats | None = None
    """In km/h from b to a, where that may differ from `speed`."""
    outside: Outside | None = None
    """The municipalities that own no node, and still send trips."""

    @staticmethod
    def of(
        segments: Sequence[tuple[Hashable, ...]], municipalities: Mapping[Any, Iterable[Hashable]], **values: Any
    ) -> RoadGraph:
        """Make a graph from each segment's two nodes and each municipality's nodes, by any names.

        `values` sets fields such as `cost` or `length`. The others get a two-way kilometre of road at a cost of 1.
        `nodes` lists the nodes, for a caller that cares about their order.
        """
        number = {node: index for index, node in enumerate(values.pop("nodes", ()))}
        ends = [number.setdefault(node, len(number)) for segment in segments for node in segment[:2]]
        claims = [
            (municipality, number.setdefault(node, len(number)))
            for municipality, nodes in enumerate(municipalities.values())
            for node in nodes
        ]
        a, b = np.array(ends, np.int64).reshape(-1, 2).T
        owner, owned = np.array(claims, np.int64).reshape(-1, 2).T
        usual = {"length": 1000.0, "direction": 0, "speed": USUAL_SPEED, "cost": 1.0, "forbidden": False, "kept": False}
        for name, value in usual.items():
            values[name] = np.full(len(a), value if values.get(name) is None else values[name], type(value))
        values = {"ids": range(1, len(a) + 1), "road": np.arange(len(a)), **values}
        values["access"] = np.full(len(owner), values.get("access", 0.0), float)
        names = [str(name) for name in municipalities]
        return RoadGraph(size=len(number), a=a, b=b, names=names, owner=owner, owned=owned, **values)

    @cached_property
    def attached(self) -> Ints:
        """The municipalities that own a node, in order. A `Problem` numbers them by their positions here."""
        return np.unique(self.owner)

    @cached_property
    def merged_node(self) -> Ints:
        """A label for each node, from 0, shared by all the nodes of one municipality."""
        return renumbered(components(self.size + len(self.names), self.owned, self.size + self.owner)[: self.size])

    @cached_property
    def municipality_node(self) -> Ints:
        """The label in `merged_node` of each municipality, or -1 if it is left out. Two may share one."""
        node = np.full(len(self.names), -1, np.int64)
        node[self.owner] = self.merged_node[self.owned]
        return node

    def name(self, attached: int) -> str:
        return self.names[self.attached[attached]]
