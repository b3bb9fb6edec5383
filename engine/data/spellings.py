"""Every way in which one cell can be read as a time. Which way holds is decided for a whole column, in `time_axis`."""

import re
from collections.abc import Mapping
from datetime import date, timedelta
from functools import lru_cache
from typing import NamedTuple

from engine.data.numbers import is_number
from engine.data.recipe import TimeFormat
from engine.data.words import fold, without_indent


class Stamp(NamedTuple):
    """A day has a month in `number`; a week or a month has no `day`. A `year` below 100 lacks its century."""

    year: int | None
    number: int
    day: int | None = None


Readings = Mapping[TimeFormat, Stamp]

DAY_FORMATS: tuple[TimeFormat, ...] = ("day-first", "month-first", "year-first", "serial")
WEEK_FORMATS: tuple[TimeFormat, ...] = ("epi-week", "iso-week")
YEAR = r"(?:1[5-9]|2[01])\d\d"

MONTH_NAMES = (
    "janeiro enero january",
    "fevereiro febrero february",
    "marco marzo march",
    "abril april",
    "maio mayo may",
    "junho junio june",
    "julho julio july",
    "agosto august",
    "setembro septiembre setiembre september",
    "outubro octubre october",
    "novembro noviembre november",
    "dezembro diciembre december",
)
_MONTHS = {
    name[:end]: month for month, names in enumerate(MONTH_NAMES, 1) for name in names.split() for end in (3, 4, None)
}
_CLOCK = re.compile(
    r"(?:[t ]|, | as )\d\d?[:h]\d\d(?::\d\d(?:[.,]\d+)?)?(?: ?[ap]\.? ?m\.?)?(?: ?(?:z|utc|gmt|[-+]\d\d(?::?\d\d)?))*$"
)
_WEEKDAY = re.compile(
    r"^(?:(?:mon|tue|wed|thu|fri|sat|sun|seg|ter|qua|qui|sex|sab|dom|lun|martes|mie|jue|vie)[a-z-]*)\.?,? "
    r"|^mar\.?,? (?=\d+[-/. ](?:de )?\w+[-/. ]+(?:de )?\d+)"  # Tuesday in Spanish, but otherwise March
)
_REMARK = re.compile(r"(?<=\d)(?: ?\((?:[a-z .]+|\d)\)| (?:parcial|partial|provis\w+|prelim\w+))$")
_A_DATE = r"\d+[-/.]\d+[-/.]\d+"
_UP_TO = r"(?: (?:a|al|ate|to|-) |/|--?| ?~ ?)"
_RANGE = re.compile(rf"({_A_DATE}){_UP_TO}({_A_DATE})")
_SHORT_RANGE = re.compile(r"(?:de )?(\d\d?)(?:[/.](\d\d?))?(?: (?:a|al|ate|to|-) |-)(\d\d?)[/.](\d\d?)[/.](\d{4}|\d\d)")
_DAYS_OF_A_WEEK = re.compile(r"(?<=\d)(?: ?\(| ?[-:] )((?:de )?[\d/.]+ ?(?:a|al|ate|to|-) ?[\d/.]+)\)?$")
_RANGE_IN_WORDS = re.compile(rf"([\w ,./-]*[a-z]{{3}}[\w ,./-]*{YEAR}) (?:a|al|ate|to|-) .*[a-z]{{3}}.*{YEAR}")
_ORDINAL = re.compile(r"(\d\d?)\.?(?:[ao°]|st|nd|rd|th)")
_FILLERS = {"de", "del", "of", "st", "nd", "rd", "th", "o", "a", "n", "no"}
_WEEK_WORD = re.compile(
    r"s|se|sem|semana|ew|epi\w*|mmwr|w|wk|week|kw|cw|iso|sunw|sett|settimana|semaine|woche|epidemiol\w*"
)
_EXCEL_ZERO = date(1899, 12, 30)
_UNIX_ZERO = date(1970, 1, 1)


def stand_in_year(year: int | None) -> int:
    """A full year for checking a date whose own year is unknown or lacks its century. 2000 has a 29 February."""
    if year is None:
        return 2000
    return year + 2000 if year < 100 else year


def _day(year: int | None, month: int, day: int) -> Stamp | None:
    try:
        date(stand_in_year(year), month, day)
    except ValueError:
        return None
    return Stamp(year, month, day)


def _year(token: str) -> int | None:
    return int(token) if len(token) == 2 or re.fullmatch(YEAR, token) else None


def _week_or_month(year: int | None, number: int) -> dict[TimeFormat, Stamp | None]:
    week = Stamp(year, number) if 1 <= number <= 53 else None
    return {"epi-week": week, "iso-week": week, "month": week if number <= 12 else None}


@lru_cache(maxsize=100_000)
def readings_of(text: str) -> Readings:
    """Every time that a cell could mean, by format: 03/04/2020 has two, and a name has none."""
    if len(text) > 60:
        return {}
    plain = _WEEKDAY.sub("", _CLOCK.sub("", fold(without_indent(text)).rstrip("*"))).lstrip("'")
    plain = _REMARK.sub("", _start_of(plain))
    if ordinal := _ORDINAL.fullmatch(plain):
        plain = ordinal[1]
    if re.fullmatch(r"(19|20)\d[.,]\d{3}", plain):  # 202440, with a spreadsheet's thousands mark
        plain = plain[:3] + plain[4:]
    if digits := re.fullmatch(r"(\d+)(?:([.,]0*)|[.,]\d+)?", plain, re.A):
        found = _from_digits(digits[1], whole=digits[1] == plain or bool(digits[2]))
        if paired := re.fullmatch(rf"({YEAR})\.(\d\d)|(\d\d)\.({YEAR})", plain):
            found = _week_or_month(int(paired[1] or paired[4]), int(paired[2] or paired[3]))
    else:
        found = _from_parts(re.sub(r"^x(?=\d)", "", plain))  # R puts an X before a heading that starts with a digit
    return {name: stamp for name, stamp in found.items() if stamp}


def is_evidently_time(text: str) -> bool:
    """Whether a cell can only be a time. A bare number never is."""
    return bool(readings_of(text)) and not is_number(text) and not is_ordinal(text)


def is_ordinal(text: str) -> bool:
    """Whether a cell is such as 1ª, which is a week only where something else says so."""
    return bool(_ORDINAL.fullmatch(fold(text)))


def is_no_week(text: str) -> bool:
    """Whether a cell among weeks is week 0, which some programs give to a year's first days, or 99 for unknown."""
    return bool(re.fullmatch(rf"\D*(?:{YEAR}\D*)?(?:00?|99)", text.strip())) and not re.fullmatch(YEAR, text.strip())


def _start_of(plain: str) -> str:
    """The first day of a range such as "29/01 a 04/02/2024", or the week of "SE 05 (28/01 a 03/02)"."""
    if span := _RANGE.fullmatch(plain):
        return span[1]
    if span := _SHORT_RANGE.fullmatch(plain):
        day, month, last_day, last_month, year = span.groups()
        first_month = int(month) if month else (int(last_month) - (int(day) > int(last_day)) - 1) % 12 + 1
        return f"{day}/{first_month}/{int(year) - (first_month > int(last_month)):0{len(year)}}"
    if span := _RANGE_IN_WORDS.fullmatch(plain):
        return span[1]
    if not (days := _DAYS_OF_A_WEEK.search(plain)):
        return plain
    week = plain[: days.start()]
    if re.search(YEAR, days[1]) and not re.search(YEAR, week):
        return _start_of(days[1])
    return f"se {week}" if week.isdigit() else week


def end_of_range(text: str) -> str:
    """The last day of a cell that gives two, or else nothing."""
    return span[2] if (span := _RANGE.fullmatch(fold(text))) else ""


def _serial_date(number: int) -> date | None:
    """From a spreadsheet's count of days, or from Unix time in seconds or milliseconds."""
    if 366 < number < 80_000:
        return _EXCEL_ZERO + timedelta(number)
    if 3 * 10**8 < number < 4 * 10**9:
        return _UNIX_ZERO + timedelta(number // 86_400)
    if 3 * 10**11 < number < 4 * 10**12:
        return _UNIX_ZERO + timedelta(number // 86_400_000)
    return None


def _from_digits(digits: str, whole: bool) -> dict[TimeFormat, Stamp | None]:
    number = int(digits)
    found: dict[TimeFormat, Stamp | None] = {}
    if day := _serial_date(number):
        found["serial"] = Stamp(day.year, day.month, day.day)
    if not whole:
        return found
    if re.fullmatch(rf"{YEAR}\d\d", digits):
        return _week_or_month(number // 100, number % 100)
    if re.fullmatch(rf"{YEAR}\d{{4}}", digits) and (stamp := _day(number // 10_000, number // 100 % 100, number % 100)):
        return dict.fromkeys(DAY_FORMATS, stamp)
    if re.fullmatch(rf"\d{{3,4}}{YEAR}", digits):  # as in the mortality system, less a lost leading zero
        first = number // 10**6
        second = number // 10**4 % 100
        year = number % 10**4
        return {"day-first": _day(year, second, first), "month-first": _day(year, first, second)}
    return found | _week_or_month(None, number)


def _from_parts(plain: str) -> dict[TimeFormat, Stamp | None]:
    if not re.fullmatch(r"[a-z0-9 /_.,°()-]+", plain):
        return {}
    tokens = [token for token in re.findall(r"[a-z]+|[0-9]+", plain) if token not in _FILLERS]
    names = [token for token in tokens if token.isalpha()]
    numbers = [token for token in tokens if token.isdigit()]
    if any(len(number) > 6 for number in numbers):
        return {}
    if not names:
        return _from_numbers(numbers, plain)
    if all(map(_WEEK_WORD.fullmatch, names)):
        return _week(numbers)
    if names == ["m"] and len(numbers) == 2:
        return {"month": _from_numbers(numbers, plain).get("month")}
    found = _with_month(_MONTHS[names[0]], numbers) if len(names) == 1 and names[0] in _MONTHS else {}
    return found | {"month": None} if re.match(r"\d+(st|nd|rd|th|o)\b", plain) else found  # an ordinal is no year


def _from_numbers(numbers: list[str], plain: str) -> dict[TimeFormat, Stamp | None]:
    values = [int(number) for number in numbers]
    if len(numbers) == 3 and re.fullmatch(r"\d+([-/._ ]) ?\d+\1 ?\d+\.?", plain):
        if re.fullmatch(YEAR, numbers[0]):
            return dict.fromkeys(DAY_FORMATS, _day(*values))
        if (year := _year(numbers[2])) is not None and max(map(len, numbers[:2])) <= 2:
            early = _day(*values) if len(numbers[0]) == len(numbers[2]) == 2 else None
            return {
                "day-first": _day(year, values[1], values[0]),
                "month-first": _day(year, *values[:2]),
                "year-first": early,
            }
    if len(numbers) == 2:
        for year_text, other in (numbers, numbers[::-1]):
            if re.fullmatch(YEAR, year_text) and len(other) <= 2:
                return _week_or_month(int(year_text), int(other))
        if re.fullmatch(r"\d\d?/\d\d?", plain):
            month = Stamp(values[1], values[0]) if len(numbers[1]) == 2 and 1 <= values[0] <= 12 else None
            return {"day-first": _day(None, values[1], values[0]), "month-first": _day(None, *values), "month": month}
    return {}


def _week(numbers: list[str]) -> dict[TimeFormat, Stamp | None]:
    if len(numbers) == 1:
        found = _from_digits(numbers[0], whole=True)
    elif len(numbers) == 2 and max(map(len, numbers)) == 2 and len(numbers[1]) == 2:
        found = _week_or_month(int(numbers[1]), int(numbers[0]))
    else:
        found = _from_numbers(numbers, "")
    return {name: found.get(name) for name in WEEK_FORMATS}


def _with_month(month: int, numbers: list[str]) -> dict[TimeFormat, Stamp | None]:
    if not numbers:
        return {"month": Stamp(None, month)}
    if len(numbers) == 1:  # jan/08 is a month of 2008, or a day of January
        year = _year(numbers[0])
        day = _day(None, month, int(numbers[0])) if len(numbers[0]) <= 2 else None
        return {"month": None if year is None else Stamp(year, month), "day-first": day, "month-first": day}
    day_text, year_text = (numbers[-1], numbers[-2]) if len(numbers[0]) == 4 else numbers[:2]
    if len(numbers) > 2 or (year := _year(year_text)) is None:
        return {}
    return dict.fromkeys(DAY_FORMATS, _day(year, month, int(day_text)))
