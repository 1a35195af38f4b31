"""Zero-half cuts: add up rows whose right-hand sides have an odd sum, halve the result, and round both sides up.

Every integer solution satisfies such a row. The relaxation often has values of one half, which do not.
"""

from __future__ import annotations

import numpy as np
from scipy import sparse

from ...arrays import Floats

MOST_ROWS = 600
MOST_COLUMNS = 400
MOST_CUTS = 40


def parity_cuts(
    rows: sparse.csr_matrix, need: Floats, x: Floats, rng: np.random.Generator
) -> tuple[sparse.csr_matrix, Floats]:
    """Find cuts that `x` violates, by Gaussian elimination modulo 2 on the segments with the largest x."""
    slack = np.maximum(rows @ x - need, 0)
    tight = np.flatnonzero(slack < 0.05)
    tight = rng.permutation(tight)[:MOST_ROWS]
    columns = np.argsort(-x * rng.uniform(0.7, 1, len(x)), kind="stable")[: min(MOST_COLUMNS, int((x > 0.005).sum()))]
    odd = rows[tight][:, columns].toarray() % 2 > 0
    # Each row has its columns modulo 2, its right-hand side modulo 2, and the original rows that it is the sum of.
    table = np.c_[odd, need[tight] % 2 > 0, np.eye(len(tight), dtype=bool)]
    width, price = len(columns), np.r_[x[columns], 0, slack[tight] + 0.002]
    unused = np.ones(len(tight), bool)
    found = [table[:0]]
    for column in range(width):
        holders = np.flatnonzero(table[:, column] & unused)
        if not len(holders):
            continue
        pivot = holders[table[holders].sum(axis=1).argmin()]
        unused[pivot] = False
        holders = holders[holders != pivot]
        table[holders] ^= table[pivot]
        changed = table[holders[table[holders, width]]]
        found.append(changed[changed @ price < 0.8])
    best = np.concatenate(found)
    best = best[np.unique(best @ (price + 1e-6 * rng.random(len(price))), return_index=True)[1][:MOST_CUTS]]
    parts = sparse.csr_matrix(best[:, width + 1 :], dtype=float)
    cuts = parts @ rows[tight]
    cuts.data = np.ceil(cuts.data / 2)
    return cuts, np.ceil(parts @ need[tight] / 2)
