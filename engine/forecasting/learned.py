"""What the members have learned from other series. `scripts/fit_forecasts.py` makes the file."""

from dataclasses import dataclass
from functools import cache
from pathlib import Path

import numpy as np
from numpy.typing import NDArray

import resources
from engine.arrays import Floats

FILE = resources.FORECASTS / "learned.npz"


@dataclass(frozen=True, eq=False)
class Learned:
    """The weights of the growth regression, and the trees of each quantile."""

    alone: Floats  # [weeks ahead, signal]
    pooled: Floats  # the same, where there are neighbours
    features: NDArray[np.int8]  # [quantile, tree, node]
    thresholds: Floats
    leaves: Floats  # [quantile, tree, leaf]


@cache
def shipped() -> Learned:
    """That which comes with FracEpi."""
    with np.load(FILE) as arrays:
        kept = {name: arrays[name] for name in arrays.files}
    return Learned(**{name: each if name == "features" else each.astype(np.float64) for name, each in kept.items()})


def write(learned: Learned, path: Path) -> None:
    """Saves it in single precision, which halves the file."""
    arrays = {name: each if name == "features" else each.astype(np.float32) for name, each in vars(learned).items()}
    np.savez_compressed(path, **arrays)
