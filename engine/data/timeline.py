"""Between the data's clock and the model's.

A *position* is a place on the data's clock: days since 1970-01-01 for dated data, or the file's own number.
A *time* is the model's t, in its time unit.
"""

import math
from dataclasses import dataclass
from datetime import date
from typing import Literal

import numpy as np
from numpy.typing import ArrayLike

from engine.arrays import Floats, Integers
from engine.messages import Message, note
from engine.rounding import significant

TimeUnit = Literal["day", "week", "month"]
Moment = date | float

DAYS_IN = {"day": 1.0, "week": 7.0, "month": 365.25 / 12}
_EPOCH = date(1970, 1, 1).toordinal()


def position_of(moment: Moment) -> float:
    """The position of a date. A plain number is its own."""
    return float(moment.toordinal() - _EPOCH) if isinstance(moment, date) else moment


def date_at(position: float) -> date | None:
    """The day in which `position` falls, if the calendar reaches that far."""
    ordinal = math.floor(position + 1e-6) + _EPOCH
    return date.fromordinal(ordinal) if 1 <= ordinal <= date.max.toordinal() else None


def moment_at(position: float, dated: bool) -> Moment:
    """The date at a position, or the number itself if there are no dates."""
    return (date_at(position) if dated else None) or position


def _month_starts(months: Floats) -> Floats:
    return months.astype(np.int64).astype("datetime64[M]").astype("datetime64[D]").astype(np.float64)


def months_at(positions: ArrayLike) -> Floats:
    """Calendar months since January 1970, so that every 1st is a whole number."""
    days = np.asarray(positions, np.float64)
    whole = np.floor(days).astype(np.int64).astype("datetime64[D]").astype("datetime64[M]").astype(np.float64)
    first = _month_starts(whole)
    return whole + (days - first) / (_month_starts(whole + 1) - first)


def positions_at_months(months: Floats) -> Floats:
    """The inverse of `months_at`."""
    whole = np.floor(months)
    first = _month_starts(whole)
    return first + (months - whole) * (_month_starts(whole + 1) - first)


@dataclass(frozen=True)
class Timeline:
    """Converts between positions of the data and times of the model."""

    origin: float = 0.0  # the position of time 0
    dated: bool = False
    unit: TimeUnit = "day"
    numbers_in: TimeUnit = "day"  # the unit of positions that are not dates

    def times(self, positions: ArrayLike) -> Floats:
        """The model's times at those positions."""
        if self.dated and self.unit == "month":
            return months_at(positions) - months_at(self.origin)
        return (np.asarray(positions, np.float64) - self.origin) / self._length

    def positions(self, times: ArrayLike) -> Floats:
        """The positions at those times of the model."""
        if self.dated and self.unit == "month":
            return positions_at_months(np.asarray(times, np.float64) + months_at(self.origin))
        return np.asarray(times, np.float64) * self._length + self.origin

    def describe(self, time: float) -> Message:
        """A time of the model for a message, with its date if it has one."""
        day = date_at(float(self.positions(time))) if self.dated else None
        rounded = significant(time, 4)
        return note("time.dated", time=rounded, day=day) if day else note("time", time=rounded)

    @property
    def _length(self) -> float:
        return DAYS_IN[self.unit] / (1.0 if self.dated else DAYS_IN[self.numbers_in])


def years_at(positions: ArrayLike) -> Integers:
    """The calendar year of each position."""
    return (
        np.asarray(positions).astype(np.int64).astype("datetime64[D]").astype("datetime64[Y]").astype(np.int64) + 1970
    )
