"""Rising, falling, steady or unclear: the latest stretch of a series against the one before."""

from typing import Literal, NamedTuple

import numpy as np

from engine.surveillance.nowcast import Nowcast
from engine.surveillance.quantiles import median_of

Direction = Literal["rising", "falling", "steady", "unclear"]

SURE = 0.68  # the chance from which a direction is named
STEADY = 0.1  # a change smaller than this share is none
_BEYOND_CHANCE = 1.5  # standard deviations of counting, which a change must pass
_FEWEST_PERIODS = 4
_FEWEST_CASES = 8  # in both stretches together


class Trend(NamedTuple):
    """Which way a series is going, how sure that is, and by how much it has changed."""

    direction: Direction
    probability: float | None  # of that direction; if unclear, of a rise. None if there is too little to tell
    change: float | None  # the median, as a share of the earlier stretch
    periods: int  # in each stretch


def trend_of(nowcast: Nowcast, periods: int, under_way: int = 0) -> Trend:
    """Compares the last `periods` periods of a nowcast with as many before them.

    The last `under_way` periods have not ended, and are left out.
    """
    ended = nowcast.recent.shape[1] - under_way
    periods = min(periods, ended // 2)
    if ended < _FEWEST_PERIODS:
        return Trend("unclear", None, None, 0)
    stretches = nowcast.recent[:, ended - 2 * periods : ended].reshape(-1, 2, periods).sum(axis=2) / nowcast.counts.unit
    if median_of(stretches.sum(axis=1)) < _FEWEST_CASES:
        return Trend("unclear", None, None, periods)
    # What matters is the rate behind each count: 5 after 3 may well be chance.
    rates = np.random.default_rng(0).gamma(stretches + 0.5)
    changes = rates[:, 1] / rates[:, 0] - 1
    change = float(median_of(changes))
    rise = float(np.mean(changes > 0))
    flat = float(np.mean(np.abs(changes) < STEADY))
    if nowcast.irregular:  # a batch, or the wait for one, looks like any trend
        return Trend("unclear", rise, change, periods)
    if flat >= 0.6:
        return Trend("steady", flat, change, periods)
    before, after = median_of(stretches) + 0.5
    shares = nowcast.shares[: len(nowcast.shares) - under_way]
    counted = float(shares[-periods:].mean())  # the rest is a smooth estimate
    if abs(np.log(after / before)) < _BEYOND_CHANCE * counted * np.sqrt(1 / before + 1 / after):
        return Trend("unclear", rise, change, periods)
    if rise >= SURE:
        return Trend("rising", rise, change, periods)
    if 1 - rise >= SURE:
        return Trend("falling", 1 - rise, change, periods)
    return Trend("unclear", rise, change, periods)
