"""Names a day's epidemiological week: Sunday to Saturday, in the year of its Wednesday."""

from datetime import date

from engine.messages import Message, note


def week_and_year(day: date) -> tuple[int, int]:
    """The number and the year of the epidemiological week in which `day` falls."""
    sunday = day.toordinal() - day.isoweekday() % 7
    wednesday = date.fromordinal(min(sunday + 3, date.max.toordinal()))
    return (wednesday.timetuple().tm_yday - 1) // 7 + 1, wednesday.year


def week_name(day: date) -> Message:
    """The week in which `day` falls, as in "EW 08/2024"."""
    week, year = week_and_year(day)
    return note("epidemiological-week", week=f"{week:02d}", year=year)
