"""Estimates of counts as quantiles."""

import numpy as np

from engine.arrays import Floats

LEVELS = np.array([0.01, 0.025, *(np.arange(1, 20) / 20), 0.975, 0.99])  # those of the forecast hubs


def quantiles_of(draws: Floats) -> Floats:
    """The quantiles at LEVELS: [draw, ...] → [..., level]. Each is one of the draws, so whole cases stay whole."""
    ordered = np.sort(draws, axis=0)
    return np.moveaxis(ordered[(LEVELS * len(draws)).astype(int)], 0, -1)


def median_of(draws: Floats) -> Floats:
    """[draw, ...] → [...]. Among many equal draws, sorting is several times quicker than `np.median`."""
    ordered = np.sort(draws, axis=0)
    return (ordered[(len(draws) - 1) // 2] + ordered[len(draws) // 2]) / 2


def at_level(quantiles: Floats, level: float) -> Floats:
    """The quantile nearest to a level, from `quantiles` as [..., level]."""
    return quantiles[..., int(np.abs(LEVELS - level).argmin())]


def band(quantiles: Floats, share: float) -> tuple[Floats, Floats]:
    """The ends of the central interval that holds that share of the probability."""
    return at_level(quantiles, (1 - share) / 2), at_level(quantiles, (1 + share) / 2)
