"""A series' own reporting delays, by the chain ladder: how each period's count grew from one look at it to the next."""

from typing import NamedTuple

import numpy as np

from engine.arrays import Floats, Mask
from engine.data.reporting import Reporting
from engine.surveillance.constants import Constants
from engine.surveillance.delays import LONGEST_WEEKS, Delays
from engine.surveillance.growth import Shares
from engine.surveillance.history import History

_LOOKS = 70  # one a period, back from the day of the data
_FEW_CASES = 15.0  # a period with this many is worth half as much evidence as a large one
_STALLED = 0.2  # of the reports that a period usually brings
_BUSY = 25.0  # reports a period, below which a silence may be chance
_VERY_BUSY = 500.0
_WILD_ERROR = 0.9  # in the share of a period that is two periods old
_LEAST_SHARE = 0.005


class Ladder(NamedTuple):
    """What a series' own record of reports says of how complete each period is."""

    shares: Shares
    as_usual: Shares  # the disease's own, as of the last reports
    stalled: int  # the latest periods in which hardly a report came
    irregular: bool
    withdrawals: bool  # counts have tended to shrink


def known_on(counts: History, arrivals: Floats, days: Floats) -> Floats:
    """[day, period]: the counts as they stood on those rising days. `arrivals` is [row, position, day and change]."""
    periods = np.searchsorted(counts.positions, arrivals[:, 0], "right") - 1
    inside = (periods >= 0) & (arrivals[:, 0] <= counts.last_days[-1])
    later = np.zeros((len(days) + 1, len(counts.values)))
    np.add.at(later, (np.searchsorted(days, arrivals[inside, 1]), periods[inside]), arrivals[inside, 2])
    return counts.values - np.cumsum(later[::-1], axis=0)[::-1][1:]


def ladder_of(
    counts: History, arrivals: Floats, reporting: Reporting, as_of: float, usual: Delays, constants: Constants
) -> Ladder:
    """Estimates the share of each period's final count that is known. `arrivals` holds none after `as_of`."""
    depth = int(np.ceil(7 * LONGEST_WEEKS / max(counts.days, 7)))
    recent = counts.last(_LOOKS + depth)
    size = len(recent.values)
    looks = as_of - (recent.positions[-1] - recent.positions)  # at each, one period is as old as the last one is now
    days = np.array([day for day in reporting.files if day < as_of] + [as_of]) if reporting.files else looks
    seen = np.maximum(known_on(recent, arrivals, days), 0.0)
    stalled = _stalls(seen, days, counts.days)
    if stalled.all():
        stalled[:] = False
    behind = as_of - days[~stalled][-1]
    if counts.days < 28:  # months differ in length, so there the looks stay where they are
        looks = looks - behind % counts.days
    table = _reporting_triangle(seen[~stalled], days[~stalled], looks, recent, usual)

    # [look, age]: the count of the period that is `age` periods older than the look's own.
    ages = np.arange(depth + 1)
    periods = np.arange(size)[:, np.newaxis] - ages
    by_age = np.where(periods >= 0, table[np.arange(size)[:, np.newaxis], periods.clip(0)], np.nan)
    skipped = int(behind // counts.days) if counts.days < 28 else round(behind / counts.days)
    by_age = by_age[: max(1, size - skipped)]
    youngest = as_of - behind - recent.last_days[len(by_age) - 1]
    prior = usual.at(youngest + counts.days * ages, counts.days)
    shares = _shares(by_age, prior.known, constants)
    errors = _errors(by_age, shares, prior.errors, constants)

    place = np.arange(len(counts.values))[::-1] - skipped
    known = np.where(place < 0, 0.0, np.append(shares[-1], 1.0)[place.clip(0, depth + 1)])
    share_errors = np.append(errors, 0.0)[place.clip(0, depth + 1)]
    as_usual = np.where(place < 0, 0.0, np.append(prior.known, 1.0)[place.clip(0, depth + 1)])
    irregular = stalled[-20:].sum() > 5 or errors[min(2, depth)] > _WILD_ERROR
    return Ladder(
        Shares(known, share_errors),
        Shares(as_usual, share_errors),
        round(behind / counts.days),
        bool(irregular),
        bool(shares[-1].max() > 1.02),
    )


def _stalls(seen: Floats, days: Floats, length: float) -> Mask:
    """The looks that brought hardly a report, as when a file was not renewed or nobody typed."""
    arrived = np.abs(np.nansum(np.diff(seen, axis=0), axis=1))
    waits = np.diff(days) / length
    stalled = np.zeros(len(days), bool)
    usual = 0.0
    waited = 0.0
    for look, (count, wait) in enumerate(zip(arrived.tolist(), waits.tolist(), strict=True), start=1):
        waited += wait
        if usual * wait >= _BUSY and count < _STALLED * usual * wait:
            stalled[look] = True
            usual *= 0.7 if usual < _VERY_BUSY else 0.93  # a silence that lasts may be a small outbreak's end
        else:
            rate = count / waited
            level = float(np.mean(np.append(seen[look][seen[look] > 0][-8:], 0.0)))
            usual = min(rate, max(2 * usual + _BUSY, level))  # a batch of old cases sets no new standard
            waited = 0.0
    return stalled


def _reporting_triangle(seen: Floats, days: Floats, looks: Floats, counts: History, usual: Delays) -> Floats:
    """[look, period]. Between two days that were seen, a count is taken to grow as counts usually do."""
    after = np.searchsorted(days, looks).clip(max=len(days) - 1)
    table = seen[after]
    between = np.flatnonzero((days[after] > looks) & (after > 0))
    early, middle, late = (
        usual.at(each[:, np.newaxis] - counts.last_days, counts.days).known
        for each in (days[after[between] - 1], looks[between], days[after[between]])
    )
    start = seen[after[between] - 1]
    table[between] = start + (table[between] - start) * (middle - early) / np.maximum(late - early, 1e-9)
    table[looks < days[0]] = np.nan
    return table


def _fading(size: int, half_life: float) -> Floats:
    """[look, earlier look]: what evidence is still worth."""
    gaps = np.arange(size)[:, np.newaxis] - np.arange(size)
    return np.where(gaps >= 0, 0.5 ** (gaps.clip(0) / half_life), 0.0)


def _shares(by_age: Floats, usual: Floats, constants: Constants) -> Floats:
    """[look, age]: the share that was known, as it would have been estimated at that look.

    It is the product of the development factors from that age on: each a mean of count(age) / count(age + 1), weighted
    towards recent and large periods, and drawn towards the disease's usual one.
    """
    before = np.vstack([np.full(by_age.shape[1] - 1, np.nan), by_age[:-1, :-1]])
    after = by_age[:, 1:]
    is_seen = ~np.isnan(before + after) & (after > 0)
    ratios = np.where(is_seen, before / np.where(is_seen, after, 1.0), 0.0).clip(0.0, 1.5)
    weights = np.where(is_seen, after / (after + _FEW_CASES), 0.0)
    fading = _fading(len(by_age), constants.delay_memory)
    prior = constants.delay_prior
    usual_steps = usual[:-1] / np.maximum(usual[1:], 1e-9)
    steps = (fading @ (weights * ratios) + prior * usual_steps) / (fading @ weights + prior)
    shares = np.cumprod(steps[:, ::-1], axis=1)[:, ::-1] * usual[-1]
    return np.column_stack([shares, np.full(len(shares), usual[-1])]).clip(_LEAST_SHARE, 2.0)


def _errors(by_age: Floats, shares: Floats, usual: Floats, constants: Constants) -> Floats:
    """For each age: how far the past estimates of its share were from what has come since."""
    size, depth = by_age.shape
    since = np.arange(size)[::-1, np.newaxis]
    age_now = since + np.arange(depth)
    looks = size - 1 - (age_now - (depth - 1)).clip(0)  # the last at which that period is in the table
    age_now = age_now.clip(max=depth - 1)
    final = by_age[looks.clip(0), age_now] / shares[looks.clip(0), age_now]
    expected = shares * final
    misses = np.log((by_age + 1) / (expected + 1)) ** 2 - np.abs(1 - shares) * expected / (expected + 1) ** 2
    weights = expected / (expected + _FEW_CASES) * 0.5 ** (since / constants.error_memory) * (1 - 0.7**since)
    weights = np.where(np.isnan(misses), 0.0, weights)
    squares = (weights * np.nan_to_num(misses).clip(max=9.0)).sum(axis=0).clip(0.0)
    prior = constants.error_prior
    return np.sqrt((squares + prior * usual**2) / (weights.sum(axis=0) + prior))
