"""How forecasts are scored. Their quantiles run along the last axis."""

import numpy as np

from engine.arrays import Floats, Mask
from engine.surveillance.quantiles import LEVELS, band


def covers(quantiles: Floats, observed: Floats, share: float) -> Mask:
    """Whether each observation lies in its forecast's central band of that share."""
    lower, upper = band(quantiles, share)
    return (lower <= observed) & (observed <= upper)


def interval_score(quantiles: Floats, observed: Floats) -> Floats:
    """The weighted interval score of Bracher et al. (2021), which is twice the mean quantile loss.

    The loss of a quantile q at level τ, for an observation y, is max(τ (y − q), (τ − 1) (y − q)).
    """
    excess = observed[..., np.newaxis] - quantiles
    return 2 * np.maximum(LEVELS * excess, (LEVELS - 1) * excess).mean(axis=-1)
