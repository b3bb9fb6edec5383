"""Forecasts as quantiles, and how they are scored."""

import numpy as np

from engine.arrays import Floats, Mask

LEVELS = np.array([0.01, 0.025, *(np.arange(1, 20) / 20), 0.975, 0.99])  # those of the forecast hubs


def at_level(quantiles: Floats, level: float) -> Floats:
    """`quantiles` is [..., level], here and below."""
    return quantiles[..., int(np.abs(LEVELS - level).argmin())]


def band(quantiles: Floats, share: float) -> tuple[Floats, Floats]:
    return at_level(quantiles, (1 - share) / 2), at_level(quantiles, (1 + share) / 2)


def covers(quantiles: Floats, observed: Floats, share: float) -> Mask:
    lower, upper = band(quantiles, share)
    return (lower <= observed) & (observed <= upper)


def interval_score(quantiles: Floats, observed: Floats) -> Floats:
    """The weighted interval score of Bracher et al. (2021), which is twice the mean quantile loss."""
    excess = observed[..., np.newaxis] - quantiles
    return 2 * np.maximum(LEVELS * excess, (LEVELS - 1) * excess).mean(axis=-1)
