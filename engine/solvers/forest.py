"""Reads the prediction of gradient-boosted trees that LightGBM has grown, so that the app need not carry it."""

import numpy as np
from numpy.typing import NDArray

from engine.arrays import Floats
from engine.kernels import entry_point


@entry_point
def add_trees(rows: Floats, features: NDArray[np.int8], thresholds: Floats, leaves: Floats, sums: Floats) -> None:
    """Adds to `sums` the leaf that each row reaches in each tree.

    The trees are complete, and stored as [tree, node] with the children of node n at 2n + 1 and 2n + 2. A row goes
    right where its feature is above the threshold.
    """
    inner = features.shape[1]
    nodes = np.empty(len(rows), np.int64)
    for tree in range(len(features)):
        nodes[:] = 0
        while nodes[0] < inner:  # all rows a level at a time, so that the processor need not wait for each
            for row in range(len(rows)):
                node = nodes[row]
                nodes[row] = 2 * node + 1 + (rows[row, features[tree, node]] > thresholds[tree, node])
        for row in range(len(rows)):
            sums[row] += leaves[tree, nodes[row] - inner]
