"""Join the roads into a mesh, in which a stretch that was drawn twice appears once."""

from __future__ import annotations

import numpy as np

from ...arrays import Ints, least_in_groups
from ...control import Control
from ...model.doubts import Doubt
from ..gather.roads import Roads
from ..geometry.mesh import Mesh, mesh_from_lines
from ..geometry.ruler import Ruler
from .duplicates import find_copies
from .noding import drop_overlaps, join_roads
from .notes import duplicate_notes
from .rules import Rules


def find_junctions(roads: Roads, ruler: Ruler, rules: Rules, control: Control) -> tuple[Mesh, list[Doubt], Ints]:
    """Give the mesh, notes on the repeated roads, and each line's twin: the best dropped line that it stands for.

    A line that stands for no other has -1.
    """
    whole = mesh_from_lines(roads.xy, roads.line, np.maximum(ruler.metres(roads.xy[:-1], roads.xy[1:]), 1e-9))
    copies, originals = find_copies(roads, ruler, rules)
    is_copy, rank = np.isin(whole.line, copies), roads.preference()
    mesh = join_roads(whole.only(~is_copy) if len(copies) else whole, ruler, rules, control)
    mesh, overlaps, kept = drop_overlaps(mesh, rank, rules.touch)
    notes = duplicate_notes(roads, whole.only(is_copy), originals[np.searchsorted(copies, whole.line[is_copy])], 0)
    notes += duplicate_notes(roads, overlaps, kept, rules.snap)

    keepers, dropped = np.r_[originals, kept], np.r_[copies, overlaps.line]
    best = least_in_groups(keepers, rank[dropped])
    twin = np.full(len(roads.road), -1, np.int64)
    twin[keepers[best]] = dropped[best]
    return mesh, notes, twin
