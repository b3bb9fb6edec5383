"""The last count, repeated: the forecast that every other is scored against."""

import numpy as np

from engine.arrays import Floats
from engine.forecasting.errors import changes_over
from engine.forecasting.members.member import Member, Origin
from engine.forecasting.record import BASELINE, SETTLED
from engine.messages import note
from engine.surveillance.quantiles import LEVELS

_LONGEST_PAST = 520  # periods


def baseline(values: Floats, horizon: int) -> Floats:
    """[period ahead, level]: the last value, give or take every past change over as many periods, either way."""
    offsets = np.zeros((horizon, len(LEVELS)))
    for steps in range(1, horizon + 1):
        changes = changes_over(values, steps)
        ordered = np.sort(np.append(changes, -changes))
        offsets[steps - 1] = np.interp(LEVELS * (len(ordered) - 1), np.arange(len(ordered)), ordered)
    return np.maximum(values[-1] + offsets, 0.0)


def baseline_from(origin: Origin) -> Floats:
    """Nobody would repeat a count that is plainly incomplete, so the last one that is nearly whole is repeated."""
    values = origin.history.values
    if origin.nowcast is None:
        return baseline(values, origin.horizon)
    usable = np.flatnonzero((origin.nowcast.shares >= SETTLED) & ~np.isnan(values))
    if len(usable) < 2:
        usable = np.flatnonzero(~np.isnan(values))
    last = int(usable[-1])
    skipped = len(values) - 1 - last
    return baseline(values[: last + 1][-_LONGEST_PAST:], skipped + origin.horizon)[skipped:]


MEMBERS = (Member(BASELINE, note("member.baseline"), baseline_from, weight=lambda origin: 0.0),)
