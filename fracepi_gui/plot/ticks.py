"""Where an axis has ticks and what they say. Dates are counted in days, so those before 1970 are nothing special."""

import math
from collections.abc import Iterator

import numpy as np
from PySide6.QtCore import QCoreApplication

from engine.data.timeline import date_at, months_at, positions_at_months
from engine.data.week_names import week_and_year
from fracepi_gui.plot.figure import Figure
from fracepi_gui.wording.text import show_date, show_number, show_week

Ticks = list[tuple[float, str]]

_DAY_STEPS = (1, 2, 7, 14)
_WEEK_STEPS = (1, 2, 3, 4, 6, 9, 13, 26)
_MONTH_STEPS = (1, 2, 3, 6, 12, 24, 60, 120, 240, 600, 1200, 6000, 24000)
_MOST_WEEKS = 160  # beyond which an axis of weeks reads better in months and years
_A_SUNDAY = 3  # 4 January 1970: epidemiological weeks start on Sundays
_FIRST_MONTH = 1970 * 12


def x_tick_choices(figure: Figure, most: int) -> Iterator[Ticks]:
    """Ever sparser sets of ticks for the horizontal axis, from which to take the first whose labels fit."""
    low, high = figure.x_range
    if figure.dated and (date_at(low) is None or date_at(high) is None):
        return
    if figure.period == "week" and 7 <= high - low <= 7 * _MOST_WEEKS:
        weeks = (high - low) / 7
        yield from (week_ticks(low, high, step) for step in _WEEK_STEPS if weeks / step <= most)
    is_whole = isinstance(figure.period, float) and figure.period.is_integer()
    for count in range(max(most, 1), 0, -1):
        if figure.dated:
            yield date_ticks(low, high, count, monthly=figure.period == "month")
        else:
            yield number_ticks(low, high, count, whole=is_whole)


def y_ticks(figure: Figure, most: int) -> Ticks:
    """About this many ticks for the vertical axis. An axis of counts has none between whole numbers."""
    low, high = figure.y_range
    if figure.rows:
        return [(float(place), name) for place, name in enumerate(figure.rows) if low <= place <= high]
    choose = log_ticks if figure.log else number_ticks
    ticks = choose(low, high, most, whole=figure.is_count)
    return ticks if len(ticks) > 1 else choose(low, high, 2 * most, whole=figure.is_count)


def number_ticks(low: float, high: float, most: int, *, whole: bool = False) -> Ticks:
    """At the multiples of 1, 2 or 5 times a power of ten."""
    if not 1e-300 < high - low < 1e300:
        return []
    rough = max((high - low) / max(most, 1), 1.0 if whole else 0.0)
    power = 10.0 ** math.floor(math.log10(rough))
    step = next(factor * power for factor in (1, 2, 5, 10, 20) if factor * power >= rough)
    digits = min(15, 2 + max(0, math.ceil(math.log10(max(abs(low), abs(high)) / step))))
    return [(value, show_number(value, digits)) for value in _multiples(low, high, step)]


def log_ticks(low: float, high: float, most: int, *, whole: bool = False) -> Ticks:
    """At the powers of ten, and between them where there is room. `low`, `high` and the places are in decades."""
    low = max(low, 0.0 if whole else -300.0)
    high = min(high, 300.0)
    if high - low < 1:
        ticks = number_ticks(10**low, 10**high, most, whole=whole)
        return [(math.log10(value), label) for value, label in ticks if value > 0]
    factors = (1, 2, 5) if 3 * (high - low) <= most else (1,)
    decades = _multiples(math.floor(low), high, math.ceil((high - low) / max(most, 1)))
    places = [decade + math.log10(factor) for decade in decades for factor in factors]
    return [(place, show_number(10**place)) for place in places if low <= place <= high]


def date_ticks(low: float, high: float, most: int, *, monthly: bool = False) -> Ticks:
    """At days, months or years. The first tick of each year names it."""
    rough = (high - low) / max(most, 1)
    days = next((step for step in _DAY_STEPS if step >= rough), None)
    if days and not monthly:
        places = _days(low, high, days)
        layout = "d MMM"
    else:
        months = next((step for step in _MONTH_STEPS if 30.5 * step >= rough), _MONTH_STEPS[-1])
        counts = _multiples(float(months_at(low)) + _FIRST_MONTH, float(months_at(high)) + _FIRST_MONTH, months)
        places = positions_at_months(np.array(counts, np.float64) - _FIRST_MONTH).tolist()
        layout = "MMM" if months < 12 else ""
    ticks = []
    named_year = None
    for place in places:
        if day := date_at(place):
            ticks.append((place, show_date(day, layout if day.year == named_year else f"{layout} yyyy".strip())))
            named_year = day.year
    return ticks


def week_ticks(low: float, high: float, step: int) -> Ticks:
    """At every `step`th epidemiological week from week 1. The first tick of each year names it."""
    short = QCoreApplication.translate("plot", "EW {week}")
    ticks = []
    named_year = None
    for sunday in _days(low, high, 7):
        day = date_at(sunday)
        if day is None:
            continue
        week, year = week_and_year(day)
        crowds_the_new_year = step > 1 and 53 - week < 0.75 * step
        if (week - 1) % step == 0 and not crowds_the_new_year:
            ticks.append((sunday, short.format(week=f"{week:02d}") if year == named_year else show_week(day)))
            named_year = year
    return ticks


def _days(low: float, high: float, step: int) -> list[float]:
    return [float(place + _A_SUNDAY) for place in _multiples(low - _A_SUNDAY, high - _A_SUNDAY, step)]


def _multiples(low: float, high: float, step: float) -> list[float]:
    return [count * step for count in range(math.ceil(low / step), math.floor(high / step) + 1)]
