"""The endemic channel (diagrama de controle): what each week of the year brought in earlier years."""

import warnings
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Literal

import numpy as np

from engine.arrays import Floats, Integers
from engine.data.calendar import period_starts
from engine.data.timeline import months_at
from engine.surveillance.history import History

ChannelMethod = Literal["quartiles", "mean"]
FEWEST_YEARS = 3
MOST_YEARS = 30
_QUARTERS = (0.25, 0.5, 0.75)
_WHOLE_YEAR = 0.9  # of its periods


@dataclass(frozen=True)
class ChannelRule:
    """How a channel is built: from how many earlier years, by which method, and without which."""

    years: int = 5
    method: ChannelMethod = "quartiles"  # or the mean ± 1.96 standard deviations of five-week windows
    left_out: tuple[int, ...] = ()  # epidemic years, for which earlier ones stand in


@dataclass(frozen=True, eq=False)
class Channel:
    """The usual range of counts in each of weeks 1 to 52, or in each month, for one year."""

    year: int
    years: tuple[int, ...]  # that it rests on
    lower: Floats
    median: Floats
    upper: Floats
    rule: ChannelRule
    usable: Mapping[int, Floats]  # the counts of every year that a channel may rest on

    @property
    def is_monthly(self) -> bool:
        """Whether its periods are months, and not weeks."""
        return len(self.median) == 12

    def of_year(self, year: int) -> "Channel | None":
        """The channel of another year, by the same rule."""
        return _from_years(self.usable, self.rule, year)

    def for_period(self, position: float) -> "Channel | None":
        """The channel of that week's or month's own year."""
        year = int(_calendar(np.array([position]), self.is_monthly)[0][0])
        return self if year >= self.year else self.of_year(year)

    def at(self, positions: Floats) -> tuple[Floats, Floats, Floats]:
        """The lower limit, median and upper limit for the weeks or months that start there.

        An earlier year has its own channel, or NaN.
        """
        years, index = _calendar(positions, self.is_monthly)
        limits = np.full((3, len(positions)), np.nan)
        for year in np.unique(years).tolist():
            inside = years == year
            if channel := self.for_period(positions[inside][0]):
                limits[:, inside] = [each[index[inside]] for each in (channel.lower, channel.median, channel.upper)]
        return limits[0], limits[1], limits[2]


def channel_of(counts: History, rule: ChannelRule) -> Channel | None:
    """The channel for the year of the last period. None unless enough earlier years are nearly whole."""
    if not counts.series.dated or counts.series.kind != "new" or counts.series.period not in ("day", "week", "month"):
        return None
    is_monthly = counts.series.period == "month"
    positions, values = in_calendar_periods(counts)
    years, index = _calendar(positions, is_monthly)
    table = np.zeros((years[-1] - years[0] + 1, 12 if is_monthly else 52))
    seen = np.zeros(table.shape, bool)
    np.add.at(table, (years - years[0], index), values)  # week 53 joins week 52
    seen[years - years[0], index] = True
    table[~seen] = np.nan
    whole = np.mean(~np.isnan(table), axis=1) >= _WHOLE_YEAR
    usable = {
        year: row
        for year, row in enumerate(table, int(years[0]))
        if whole[year - years[0]] and year not in rule.left_out
    }
    return _from_years(usable, rule, int(years[-1]))


def _from_years(usable: Mapping[int, Floats], rule: ChannelRule, year: int) -> Channel | None:
    chosen = [earlier for earlier in usable if earlier < year][-rule.years :]
    if len(chosen) < rule.years:
        return None
    rows = np.array([usable[earlier] for earlier in chosen])
    with warnings.catch_warnings():
        warnings.simplefilter("ignore", RuntimeWarning)  # a week that no year has stays NaN
        if rule.method == "quartiles":
            lower, median, upper = _quartiles(rows)
        else:
            reach = 0 if rows.shape[1] == 12 else 2
            windows = np.vstack([np.roll(rows, shift, axis=1) for shift in range(-reach, reach + 1)])
            median = np.nanmean(windows, axis=0)
            spread = 1.96 * np.nanstd(windows, axis=0, ddof=1)
            lower = np.maximum(median - spread, 0.0)
            upper = median + spread
    return Channel(year, tuple(chosen), lower, median, upper, rule, usable)


def _quartiles(rows: Floats) -> Floats:
    """Of each column. NumPy takes columns with gaps one by one, so only those go that way."""
    found = np.quantile(rows, _QUARTERS, axis=0, method="weibull")
    if (has_gap := np.isnan(rows).any(axis=0)).any():
        found[:, has_gap] = np.nanquantile(rows[:, has_gap], _QUARTERS, axis=0, method="weibull")
    return found


def periods_above(channel: Channel, positions: Floats, values: Floats) -> tuple[int, int]:
    """How many periods of the channel's year are above its limit: in a row up to the last, and in all."""
    this_year = _calendar(positions, channel.is_monthly)[0] == channel.year
    above = values[this_year] > channel.at(positions[this_year])[2]
    return int(np.cumprod(above[::-1]).sum()), int(above.sum())


def _calendar(positions: Floats, is_monthly: bool) -> tuple[Integers, Integers]:
    """The year of each period, and its place from 0. A week belongs to the year of its Wednesday."""
    if is_monthly:
        years, index = np.divmod(months_at(positions).astype(np.int64), 12)
        return years + 1970, index
    wednesdays = (period_starts(positions + 3, "week") + 3).astype(np.int64).astype("datetime64[D]")
    new_years = wednesdays.astype("datetime64[Y]")
    return new_years.astype(np.int64) + 1970, np.minimum((wednesdays - new_years).astype(np.int64) // 7, 51)


def in_calendar_periods(days: History) -> tuple[Floats, Floats]:
    """The positions and counts of whole weeks or months.

    Days are added up by epidemiological week, and a week that lacks one is NaN.
    """
    if days.series.period != "day":
        return days.positions, days.values
    starts, first, lengths = np.unique(period_starts(days.positions, "week"), return_index=True, return_counts=True)
    return starts, np.where(lengths == 7, np.add.reduceat(days.values, first), np.nan)
