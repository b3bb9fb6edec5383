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
    one = np.uint64(1)  # unsigned throughout, or every index would be tested for counting from the end
    inner = np.uint64(features.shape[1])
    for tree in range(len(features)):
        for row in range(len(rows)):
            node = np.uint64(0)
            while node < inner:
                goes_right = rows[row, np.uint64(features[tree, node])] > thresholds[tree, node]
                node = node + node + one + np.uint64(goes_right)
            sums[row] += leaves[tree, node - inner]
