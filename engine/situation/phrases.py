"""Amounts, lengths of time and dates of a series, as parts of a sentence."""

import math
from datetime import date

from engine.data.timeline import DAYS_IN, TimeUnit, date_at
from engine.data.week_names import week_and_year, week_name
from engine.messages import Message, note
from engine.project.document import DataSet
from engine.rounding import significant
from engine.surveillance.history import History

_MIDWEEK = 3  # days after a week's first, which lie in the epidemiological week that holds most of it


def _noun_of(data: DataSet) -> str:
    if data.series.kind == "prevalence" and data.reporting.outcome == "cases":
        return "active"
    return data.reporting.outcome


def what_is_counted(data: DataSet) -> Message:
    """The series' noun in the plural, as in "deaths"."""
    return note(f"outcome.{_noun_of(data)}")


def amount_of(data: DataSet, count: float) -> Message:
    """A count with the series' noun, as in "1 death"."""
    return note(f"amount.{_noun_of(data)}", count=count)


def rounded_estimate(value: float, unit: float = 1.0, digits: int = 2) -> float:
    """An estimate cut to the digits that it deserves. Where one case is the `unit`, it is a whole number."""
    if unit == 1 and abs(value) < 10**digits:
        return float(round(value))
    return significant(value, digits)


def unit_and_count(days: float) -> tuple[TimeUnit, float]:
    """A length of time in the longest unit of which it is a whole number."""
    units: tuple[TimeUnit, ...] = ("month", "week")
    for unit in units:
        count = days / DAYS_IN[unit]
        if count > 0.5 and abs(count - round(count)) < 1e-6:
            return unit, float(round(count))
    return "day", significant(days, 4)


def length_of(days: float) -> Message:
    """A length of time, as in "4 weeks"."""
    unit, count = unit_and_count(days)
    return note(f"length.{unit}", count=count)


def period_days(counts: History) -> float:
    """The length of the series' period, with every month alike."""
    return DAYS_IN["month"] if counts.series.period == "month" else counts.days


def day_name(counts: History, position: float) -> date | Message:
    """A date, or for counts without dates a name such as "week 12"."""
    day = date_at(position) if counts.series.dated else None
    return day or note(f"numbered.{counts.numbers_in}", number=position)


def month_name(day: date) -> Message:
    """The month in which `day` falls, as in "March 2024"."""
    return note(f"month.{day.month}", year=day.year)


def week_starting(position: float) -> Message:
    """The name of the week that starts on a dated position."""
    return week_name(_day(position + _MIDWEEK))


def when_between(counts: History, first: float, last: float) -> Message:
    """The periods from the day `first` to the day `last`, as in "in EW 08/2024" or "from day 3 to day 30"."""
    if not counts.series.dated:
        return _when_numbered(counts, first, math.floor(last + 1e-6))
    if first == last:
        return note("when.date", day=_day(first))
    if counts.series.period == "week":
        return _when_weeks(first, last)
    if counts.series.period != "month":
        return note("when.between", first=_day(first), last=_day(last))
    months = month_name(_day(first)), month_name(_day(last))
    if months[0] == months[1]:
        return note("when.named-month", month=months[0])
    return note("when.between", first=months[0], last=months[1])


def _when_numbered(counts: History, first: float, last: float) -> Message:
    if last <= first:
        return note(f"when.{counts.numbers_in}", number=first)
    return note("when.between", first=day_name(counts, first), last=day_name(counts, float(last)))


def _when_weeks(first: float, last: float) -> Message:
    first_week, first_year = week_and_year(_day(first + _MIDWEEK))
    last_week, last_year = week_and_year(_day(last - _MIDWEEK))
    weeks = {"first": f"{first_week:02d}", "last": f"{last_week:02d}"}
    if first_year != last_year:
        return note("when.weeks.two-years", year=first_year, later=last_year, **weeks)
    if first_week != last_week:
        return note("when.weeks", year=first_year, **weeks)
    return note("when.named-week", week=week_starting(first))


def _day(position: float) -> date:
    return date_at(position) or date.max
