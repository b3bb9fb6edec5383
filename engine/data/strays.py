"""Dates that lie so far from the rest that they are likely mistyped. A town's quiet years make none."""

import numpy as np

from engine.arrays import Floats, Mask

_FEWEST = 5  # dates, among which one can stand out
_ONE_OUTBREAK = 60  # days between cases, at most
_FEWEST_IN_AN_OUTBREAK = 3  # dates
_LEAST_SHARE = 0.01  # of the cases, that an outbreak holds


def far_among(positions: Floats, weights: Floats, period: float, dated: bool) -> Mask:
    """Marks those of the rising positions that lie, at either end, beyond a gap longer than the rest is wide."""
    if len(positions) < _FEWEST:
        return np.zeros(len(positions), bool)
    low, high = positions[np.searchsorted(np.cumsum(weights), weights.sum() * np.array([0.1, 0.9]))]
    longest_gap = max(1.5 * (high - low), 25 * period, 180.0 if dated else 0.0)
    wide = np.flatnonzero(np.diff(positions) > longest_gap)
    first = max((positions[index + 1] for index in wide if positions[index + 1] <= low), default=-np.inf)
    last = min((positions[index] for index in wide if positions[index] >= high), default=np.inf)
    return (positions < first) | (positions > last)


def in_outbreaks(positions: Floats, cases: Floats) -> Mask:
    """Marks the dates that come in a group with others, as slips of the hand do not."""
    groups = np.cumsum(np.diff(positions, prepend=positions[0]) > _ONE_OUTBREAK)
    are_many = np.bincount(groups) >= _FEWEST_IN_AN_OUTBREAK
    return (are_many & (np.bincount(groups, cases) >= _LEAST_SHARE * cases.sum()))[groups]
