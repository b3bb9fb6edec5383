"""Weeks and months as positions. A week is dated by its first day, and a month by its 1st."""

from datetime import date

import numpy as np
from epiweeks import Week

from engine.arrays import Floats
from engine.data.recipe import TimeFormat
from engine.data.timeline import TimeUnit, months_at, position_of, positions_at_months

_FIRST_DAYS = {"epi-week": 3, "iso-week": 4}  # the positions of a Sunday and of a Monday


def start_of(time_format: TimeFormat, year: int, number: int, day: int | None) -> float | None:
    """The position of a day, or of the first day of a week or month. None if the year has no such day or week."""
    try:
        if time_format in _FIRST_DAYS:
            return position_of(Week(year, number, "iso" if time_format == "iso-week" else "cdc").startdate())
        return position_of(date(year, number, day or 1))
    except ValueError:
        return None


def period_starts(positions: Floats, per: TimeUnit, iso: bool = False) -> Floats:
    """The start of the period in which each position falls."""
    if per == "month":
        return positions_at_months(np.floor(months_at(positions)))
    if per == "week":
        return positions - (positions - _FIRST_DAYS["iso-week" if iso else "epi-week"]) % 7
    return positions


def every_period(first: float, last: float, per: TimeUnit) -> Floats:
    """The start of each period from `first` to `last`, both included."""
    if per == "month":
        return positions_at_months(np.arange(round(float(months_at(first))), round(float(months_at(last))) + 1.0))
    return np.arange(first, last + 1, 7.0 if per == "week" else 1.0)
