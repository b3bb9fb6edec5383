"""A series on an unbroken row of periods."""

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from engine.arrays import Floats
from engine.data.calendar import every_period
from engine.data.resampling import days_in
from engine.data.series import MAX_POINTS, Series
from engine.data.timeline import DAYS_IN, TimeUnit
from engine.messages import InputError


@dataclass(frozen=True, eq=False)
class History:
    """A series with an entry for every period from its first to its last, as the nowcast and Rt need it."""

    series: Series
    positions: Floats
    values: Floats  # NaN where a period is missing, excluded or negative
    numbers_in: TimeUnit = "day"  # the unit of positions that are not dates

    @property
    def days_in_unit(self) -> float:
        """How many days one unit of its positions is."""
        return 1.0 if self.series.dated else DAYS_IN[self.numbers_in]

    @property
    def days(self) -> float:
        """The length of a period, in days."""
        return days_in(self.series) * self.days_in_unit

    @property
    def last_days(self) -> Floats:
        """The position of each period's last day."""
        return self.series.period_ends(self.positions) - 1 / self.days_in_unit

    @cached_property
    def unit(self) -> float:
        """What one case amounts to: 1, unless the values are rates or shares, which have no counting noise."""
        known = self.values[~np.isnan(self.values)]
        return float(known.mean()) / 1000 if np.any(known % 1) else 1.0

    def last(self, count: int) -> "History":
        """Its last `count` periods."""
        return replace(self, positions=self.positions[-count:], values=self.values[-count:])

    def until(self, index: int) -> "History":
        """What was known once that period was in."""
        return replace(self, positions=self.positions[: index + 1], values=self.values[: index + 1])

    def ahead(self, periods: int) -> Floats:
        """The positions of the periods that follow its last."""
        positions = [self.positions[-1:]]
        for _ in range(periods):
            positions.append(self.series.period_ends(positions[-1]))
        return np.concatenate(positions[1:])


def history_of(series: Series, name: str, window: tuple[float, float] = (-np.inf, np.inf)) -> History:
    """A series' history, from the first usable value in the window to the last. Uneven dates are refused."""
    positions = np.array(series.positions)
    values = np.array(series.values)
    usable = series.included & (values >= 0) & (positions >= window[0]) & (positions <= window[1])
    if not usable.any():
        raise InputError("no-points", name=name, first=series.moments[0], last=series.moments[-1])
    positions = positions[usable]
    values = values[usable]
    if series.period == "month":
        periods = every_period(positions[0], positions[-1], "month")
    else:
        length = float(series.period_ends(np.zeros(1))[0])
        if (count := round((positions[-1] - positions[0]) / length) + 1) > MAX_POINTS:
            raise InputError("uneven-series", name=name)
        periods = positions[0] + length * np.arange(count)
    places = np.searchsorted(periods, positions - 1e-6).clip(max=len(periods) - 1)
    if not np.allclose(periods[places], positions, rtol=0, atol=1e-6):
        raise InputError("uneven-series", name=name)
    filled = np.full(len(periods), np.nan)
    filled[places] = values
    periods[places] = positions
    return History(series, periods, filled)
