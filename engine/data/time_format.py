"""Which reading holds for a whole column of times. Where two remain, the user is asked."""

import re
from collections import Counter
from collections.abc import Sequence
from datetime import date
from itertools import pairwise
from typing import NamedTuple

from engine.data import words
from engine.data.numbers import is_number
from engine.data.recipe import Recipe, TimeFormat
from engine.data.spellings import (
    DAY_FORMATS,
    WEEK_FORMATS,
    YEAR,
    Stamp,
    is_evidently_time,
    is_no_week,
    is_ordinal,
    readings_of,
    stand_in_year,
)
from engine.data.years import year_of
from engine.messages import InputError, Message, note

_MOSTLY = 0.9


class Verdict(NamedTuple):
    """The format of a column of times, with a warning if it was only the likeliest."""

    format: TimeFormat
    warning: Message | None = None


class Evidence(NamedTuple):
    """What the rest of a table says about a column of times."""

    context: str = ""  # other text, which may say what kind of week is meant
    has_year: bool = False  # from anywhere, even a title
    year_is_given: bool = False  # by the user, or by cells that go with the times
    order: TimeFormat | None = None  # of day and month, as another column of dates shows it


def find_format(labels: Sequence[str], heading: str, recipe: Recipe, evidence: Evidence) -> Verdict:
    """Decides how a column of times is written, or refuses if two readings remain.

    `labels` are the column's distinct texts.
    """
    stamps = _by_format(labels)
    if recipe.time_format and (recipe.time_format == "number" or recipe.time_format in stamps):
        return Verdict(recipe.time_format)
    numbers = [label for label in labels if is_number(label) or is_ordinal(label)]
    evident = [label for label in labels if is_evidently_time(label)]
    candidates = (
        _likeliest(stamps) if 2 * len(evident) >= len(numbers) and evident else _for_numbers(numbers, heading, evidence)
    )
    if not candidates:
        if recipe.time_format:
            raise InputError("not-a-date.format", column=heading, cell=next(filter(str.strip, labels), "").strip())
        return Verdict("number")
    if "month" in candidates and set(candidates) & set(DAY_FORMATS):  # jan/08
        are_months = _are_months(stamps["month"], heading)
        candidates = [name for name in candidates if (name == "month") == are_months]
    if "month" in candidates and len(candidates) > 1:
        candidates = _weeks_or_months(stamps["month"], evident or numbers, heading, recipe)
    if candidates[0] in WEEK_FORMATS:
        return _kind_of_week(evident, heading, evidence.context)
    orders = [name for name in candidates if name in DAY_FORMATS]
    return _order_of_day_and_month(orders, stamps, heading, evidence.order) if orders else Verdict(candidates[0])


def _by_format(labels: Sequence[str]) -> dict[TimeFormat, dict[str, Stamp]]:
    stamps: dict[TimeFormat, dict[str, Stamp]] = {}
    for label in labels:
        for name, stamp in readings_of(label).items():
            stamps.setdefault(name, {})[label] = stamp
    return stamps


def _likeliest(stamps: dict[TimeFormat, dict[str, Stamp]]) -> list[TimeFormat]:
    most = max(map(len, stamps.values()))
    return [name for name in (*DAY_FORMATS, *WEEK_FORMATS, "month") if len(stamps.get(name, ())) == most]


def _for_numbers(numbers: Sequence[str], heading: str, evidence: Evidence) -> list[TimeFormat]:
    """Bare numbers are dates only where their form, their heading or a year that goes with them says so."""
    has_year = evidence.has_year or any(map(is_ordinal, numbers))
    if evidence.year_is_given and heading in words.WEEK:
        numbers = [number for number in numbers if not is_no_week(number)]
    coded = [number for number in numbers if not year_of(number)]
    if any(len(number.strip()) == 6 for number in coded):  # a year's own row among weeks such as 202401
        numbers = coded
    stamps = {name: found for name, found in _by_format(numbers).items() if len(found) >= _MOSTLY * len(numbers)}
    if not stamps:
        return []
    fitting = _likeliest(stamps)
    first = next(iter(stamps[fitting[0]].values()))
    if fitting == ["serial"]:
        are_years = all(re.fullmatch(YEAR, number.strip()) for number in numbers)
        recent = all(stamp.year and 1985 <= stamp.year <= 2070 for stamp in stamps["serial"].values())
        return fitting if not are_years and (recent or heading in words.DATE) else []
    if first.year is not None:
        return fitting
    if heading in words.WEEK and (has_year or heading in words.EPIDEMIOLOGICAL or heading in words.ISO):
        return [name for name in fitting if name != "month"]
    if heading in words.MONTH and has_year and "month" in fitting:
        return ["month"]
    names_a_unit = any(heading in unit for unit in (words.DAY, words.MONTH, words.ELAPSED))
    return fitting if evidence.year_is_given and not names_a_unit else []


def _are_months(stamps: dict[str, Stamp], heading: str) -> bool:
    """Whether jan/08 and 01/08 are months of 2008, and not days."""
    label = next(iter(stamps)).strip()
    even = _is_evenly_spaced(stamps, "month")
    years = {stamp.year for stamp in stamps.values()}
    months = {stamp.number for stamp in stamps.values()}
    if not any(character.isalpha() for character in label):
        return heading in words.MONTH or (even and len(stamps) > 12)
    if label[0].isdigit():  # 01-Mar is how spreadsheets show a day
        return even and len(years) > 1
    return heading in words.MONTH or even or len(years) < len(months)


def _weeks_or_months(stamps: dict[str, Stamp], labels: Sequence[str], heading: str, recipe: Recipe) -> list[TimeFormat]:
    """For 2024-03 or 202403, when no number is above 12."""
    if heading in words.WEEK or recipe.per == "week":
        return list(WEEK_FORMATS)
    several_years = len({stamp.year for stamp in stamps.values()}) > 1 and _is_evenly_spaced(stamps, "month")
    standard = all(re.fullmatch(r"\d{4}-\d\d|\d\d?/\d{4}", label.strip()) for label in labels) and heading in words.DATE
    if heading in words.MONTH or recipe.per == "month" or several_years or standard:
        return ["month"]
    raise InputError("ambiguous-date.week-or-month", column=heading, cell=labels[0].strip())


def _kind_of_week(evident: Sequence[str], heading: str, context: str) -> Verdict:
    """Brazil's is the epidemiological week. Only the ISO spelling, or the word, means the other."""
    label = evident[0] if evident else ""
    if heading in words.ISO or label in words.ISO:
        return Verdict("iso-week")
    if heading in words.EPIDEMIOLOGICAL or label in words.EPIDEMIOLOGICAL or "sunw" in words.fold(label):
        return Verdict("epi-week")
    if re.fullmatch(rf"{YEAR}[- _]?w\d\d?", words.fold(label)) or context in words.ISO:
        return Verdict("iso-week")
    is_brazilian = "semana" in words.fold(heading + label) or re.search("epidem|mmwr", words.fold(context))
    return Verdict("epi-week", None if is_brazilian else note("weeks-assumed", column=heading))


def _is_evenly_spaced(stamps: dict[str, Stamp], unit: str = "day") -> bool:
    """Whether nearly all gaps are one day, one week or one month, or all are alike."""
    distinct = sorted({(stand_in_year(year), number, day or 1) for year, number, day in stamps.values()})
    if len(distinct) <= 2:
        return False
    months = [12 * year + month for year, month, _ in distinct]
    sequences = [months] if len({day for *_, day in distinct}) == 1 else []
    if unit == "day":
        sequences.append([date(*parts).toordinal() for parts in distinct])
    for sequence in sequences:
        gaps = Counter(later - earlier for earlier, later in pairwise(sequence))
        usual, count = gaps.most_common(1)[0]
        are_alike = len(gaps) == 1 and usual < (12 if sequence is months else 32)
        are_mostly_one_period = usual in (1, 7) and count >= 0.7 * gaps.total() and max(gaps) <= 10 * usual
        if are_alike or are_mostly_one_period:
            return True
    return False


def _order_of_day_and_month(
    candidates: list[TimeFormat], stamps: dict[TimeFormat, dict[str, Stamp]], heading: str, shown: TimeFormat | None
) -> Verdict:
    distinct = [
        name
        for place, name in enumerate(candidates)
        if all(stamps[name] != stamps[other] for other in candidates[:place])
    ]
    even = [name for name in distinct if _is_evenly_spaced(stamps[name])] if len(distinct) > 1 else []
    # The year seldom comes first with two digits, so that reading stays only when it alone makes sense.
    if "year-first" in distinct and even != ["year-first"] and len(distinct) > 1:
        distinct = [name for name in distinct if name != "year-first"]
        even = [name for name in even if name != "year-first"]
    if len(distinct) == 1:
        return Verdict(distinct[0])
    example = next(
        label for label, stamp in stamps[distinct[0]].items() if stamps[distinct[1]].get(label) != stamp
    ).strip()
    if len(even) == 1:
        _, month, day = stamps[even[0]][example]
        return Verdict(even[0], note("date-order-assumed", cell=example, day=day, month=month))
    if shown is None or shown not in distinct:
        raise InputError("ambiguous-date", column=heading, cell=example)
    _, month, day = stamps[shown][example]
    return Verdict(shown, note("date-order-assumed.other-column", cell=example, day=day, month=month))


def order_shown_by(labels: Sequence[str]) -> TimeFormat | None:
    """The order of day and month, if some of these dates fit only one, and none fits only the other."""
    orders: tuple[TimeFormat, ...] = ("day-first", "month-first")
    fitting = {tuple(order for order in orders if order in readings_of(label)) for label in labels}
    only = [each[0] for each in fitting if len(each) == 1]
    return only[0] if len(only) == 1 else None
