"""The paper's instance files: a title, three sizes, the municipalities, then `segment node node` lines."""

from __future__ import annotations

import re
from pathlib import Path

import numpy as np

from ... import limits
from ...arrays import least_in_groups, pair_keys
from ...errors import InputError
from ...model.road_graph import RoadGraph
from ...translation import number, tr
from ..encoding import decode, read_bytes


def read_instance(path: Path, merge_parallel: bool = False) -> RoadGraph:
    """Read an instance. With `merge_parallel`, the first of the segments between two nodes stands for them all."""
    name = path.name
    content = decode(read_bytes(path, limits.TABLE_FILE_MB), name).rstrip("\x1a")
    split = ((row, re.findall(r"[^\s,;]+", line)) for row, line in enumerate(content.splitlines(), start=1))
    lines = ((row, words) for row, words in split if words)
    sizes = next((words for _, words in lines if len(words) == 3 and all(map(str.isdecimal, words))), None)
    if sizes is None:
        raise InputError(tr("{name} has no line with its numbers of nodes, segments and municipalities.", name=name))
    nodes, segments, towns = map(int, sizes)
    limits.require_features(name, segments)
    limits.require_features(name, towns, limits.MUNICIPALITIES)
    body = list(lines)
    if len(body) != towns + segments:
        raise InputError(
            tr(
                "{name} announces {expected} lines of municipalities and segments but has {found}. "
                "It is cut off or damaged.",
                name=name,
                expected=number(towns + segments),
                found=number(len(body)),
            )
        )
    for index, (row, words) in enumerate(body):
        if len(words) != (1 if index < towns else 3) or not all(re.fullmatch(r"-?[0-9]{1,18}", w) for w in words):
            raise InputError(tr("{name}, line {row} is cut off or damaged.", name=name, row=row))
    seats = list(dict.fromkeys(int(words[0]) for _, words in body[:towns]))
    if len(seats) < 2:
        raise InputError(tr("{name} has fewer than two municipalities.", name=name))
    table = np.array([words for _, words in body[towns:]], dtype=np.int64).reshape(-1, 3)
    ids, node = np.unique(np.r_[seats, table[:, 1], table[:, 2]], return_inverse=True)
    # A file cut within its last number has the wrong number of nodes, or a municipality that lost its segment.
    linked, last = len(np.unique(table[:, 1:])), body[-1][1][-1]
    stranded = any(str(seat).startswith(last) for seat in np.setdiff1d(seats, table[:, 1:]))
    if linked > nodes or (content.endswith(last) and (stranded or nodes not in (linked, len(ids)))):
        raise InputError(
            tr(
                "{name} announces {expected} nodes but has {found}. It is cut off or damaged.",
                name=name,
                expected=number(nodes),
                found=number(len(ids)),
            )
        )
    a, b = node[len(seats) :].reshape(2, -1)
    kept = np.arange(segments)
    if merge_parallel:
        kept = np.sort(least_in_groups(pair_keys(a, b, len(ids)), kept))
    return RoadGraph.of(
        list(zip(a[kept].tolist(), b[kept].tolist())),
        {seat: [at] for seat, at in zip(seats, node.tolist())},
        nodes=range(len(ids)),
        ids=table[kept, 0].tolist(),
    )
