"""A series in its own periods, with its late reports allowed for: what every other answer starts from."""

from dataclasses import dataclass, replace
from functools import cached_property, lru_cache

import numpy as np

from engine.arrays import Floats
from engine.data.reporting import Reporting
from engine.data.resampling import as_new, with_gaps_filled
from engine.data.series import Series
from engine.data.timeline import TimeUnit, position_of
from engine.surveillance.delays import Delays
from engine.surveillance.history import History, history_of
from engine.surveillance.nowcast import AHEAD, Nowcast, nowcast
from engine.surveillance.weekdays import FEWEST_DAYS, daily_levels, daily_scatter, in_sevens, weekday_factors

_MOST_EXCLUDED = 5
_USUAL_SCATTER = 0.15  # of a complete count around a fitted curve, in the logarithm


@dataclass(frozen=True, eq=False)
class Estimate:
    """Draws of a series' final recent counts and of those ahead, in the series' own periods.

    `steps` is the nowcast itself. A long daily series is worked on in stretches of seven days.
    """

    counts: History
    steps: Nowcast
    shares: Floats  # that are known, for each period of `counts`
    weekdays: Floats  # each period's factor
    recent: Floats  # [draw, period]
    ahead: Floats
    under_way: int  # the last periods that have not ended

    @cached_property
    def completed(self) -> Floats:
        """The counts, with each incomplete one at its median."""
        values = self.counts.values.copy()
        values[-self.recent.shape[1] :] = np.sort(self.recent, axis=0)[len(self.recent) // 2]
        return np.where(np.isnan(self.counts.values), np.nan, values)

    @cached_property
    def worth(self) -> Floats:
        """The weight of each period in a fit, beside a complete one: the less sure its final count, the less."""
        spread = np.zeros(len(self.shares))
        low, high = np.log1p(np.quantile(self.recent / self.counts.unit, [0.16, 0.84], axis=0))
        spread[-len(low) :] = (high - low) / 2
        noise = _USUAL_SCATTER**2 + 1 / (1 + np.nan_to_num(self.completed) / self.counts.unit)
        # Where counts are few, what is reported is all the evidence, however narrow the nowcast's band.
        return np.minimum(noise / (noise + spread**2), np.maximum(self.shares, 0.01))


def new_counts(series: Series) -> Series:
    """The rises of a running total, with a rise over a gap spread evenly. Any other series is left as it is."""
    return as_new(with_gaps_filled(series)) if series.kind == "cumulative" else series


@lru_cache(maxsize=8)
def estimate_of(
    series: Series, name: str, reporting: Reporting, usual: Delays | None, numbers_in: TimeUnit
) -> Estimate:
    """Nowcasts and forecasts a series. `usual` is None if no late reports are expected."""
    if series.kind != "new":
        reporting = replace(reporting, basis="publication", arrivals=())
    usual = None if series.kind == "prevalence" else usual
    counts = _to_the_end(replace(history_of(new_counts(series), name), numbers_in=numbers_in))
    if counts.days == 1 and len(counts.values) >= FEWEST_DAYS:
        sevens = in_sevens(counts)
        if not np.isnan(sevens.values[-1]):
            return _by_days(counts, nowcast(sevens, reporting, usual), usual or Delays())
    own = nowcast(counts, reporting, usual)
    last_day = min((position_of(day) for day in (reporting.as_of, reporting.last_day) if day), default=np.inf)
    under_way = int(np.sum(counts.last_days > last_day)) if series.kind == "new" and series.dated else 0
    return Estimate(counts, own, own.shares, np.ones(len(counts.values)), own.recent, own.ahead, under_way)


def _to_the_end(counts: History) -> History:
    """The last few periods may have been excluded by hand. They are past all the same, and no part of a forecast."""
    later = counts.ahead(_MOST_EXCLUDED + 1)
    later = later[later <= counts.series.positions[-1]]
    if len(later) > _MOST_EXCLUDED:
        return counts
    return replace(
        counts,
        positions=np.append(counts.positions, later),
        values=np.append(counts.values, np.full_like(later, np.nan)),
    )


def _by_days(counts: History, weekly: Nowcast, usual: Delays) -> Estimate:
    """Shares a nowcast of seven-day stretches among their days. What one still lacks goes mostly to its last."""
    random = np.random.default_rng(0)
    unit = counts.unit
    size = 7 * weekly.recent.shape[1]
    settled = counts.values[: len(counts.values) - 7 * int(np.sum(weekly.shares < 0.9))]
    if len(settled) < FEWEST_DAYS:
        settled = counts.values
    factors = weekday_factors(settled)
    factors = np.append(factors, np.resize(factors[-7:], len(counts.values) - len(settled) + AHEAD))
    levels = (
        daily_levels(np.hstack([weekly.recent, weekly.ahead[:, :1]]) / unit)[:, : size + AHEAD]
        * factors[-size - AHEAD :]
    )

    reported = np.nan_to_num(counts.values[-size:])
    lacking = np.maximum(weekly.recent - np.nan_to_num(weekly.counts.values[-size // 7 :]), 0.0) / unit
    needs = levels[:, :size] * np.maximum(1 - usual.at(np.arange(size, dtype=np.float64)[::-1], 1).known, 1e-3)
    needs = needs.reshape(len(needs), -1, 7)
    parts = needs / needs.sum(axis=2, keepdims=True)
    recent = reported + unit * random.multinomial(lacking.round().astype(np.int64), parts).reshape(-1, size)
    missing = (parts.mean(axis=0) * np.median(lacking, axis=0)[:, np.newaxis]).ravel() * unit
    shares = np.ones(len(counts.values))
    shares[-size:] = 1 - missing / np.maximum(reported + missing, 1e-9)

    scatter = daily_scatter(settled / unit, factors[: len(settled)])
    rates = levels[:, size:] * random.gamma(1 / scatter, scatter, (len(levels), AHEAD))
    return Estimate(
        counts, weekly, shares, factors[:-AHEAD], recent, unit * random.poisson(rates).astype(np.float64), 0
    )
