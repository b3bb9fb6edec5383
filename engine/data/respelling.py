"""Spellings of time that only a whole column shows, such as 012005 for a week, or days and months that were swapped."""

import re
from collections.abc import Mapping, Sequence
from datetime import date
from typing import Literal

import numpy as np

from engine.data.spellings import YEAR, Stamp, readings_of, stand_in_year

Swap = Literal["all", "some"]

_WEEK_THEN_YEAR = re.compile(rf"(\d\d?)({YEAR})(?:\.0)?")
_YEAR_AND_TWO_MORE = re.compile(rf"({YEAR})([-/.])(\d\d?)\2(\d\d?)(?!\d)")
_CONVINCING = 8.0  # in log-likelihood, about 3,000 to 1
_LEAST_GAIN = 0.4  # for each row. Less comes by chance where cases are spread over the whole year.
_MOST_OF_ONE_DAY = 20  # rows. Cases come in batches, so a thousand on one day are not a thousand witnesses.


def respelled(labels: Sequence[str]) -> dict[str, str]:
    """The usual spelling of each label that needs one. It is empty for most columns."""
    return _weeks_before_years(labels) or _days_before_months(labels)


def _weeks_before_years(labels: Sequence[str]) -> dict[str, str]:
    """Old SINAN files write 052005 for week 5 of 2005. Alone, 202005 may be either."""
    found = {label: match for label in labels if (match := _WEEK_THEN_YEAR.fullmatch(label.strip()))}
    found = {label: match for label, match in found.items() if 1 <= int(match[1]) <= 53}
    years = {int(match[2]) for match in found.values()}
    year_first = [stamp for label in labels if (stamp := readings_of(label).get("epi-week")) and stamp.year]
    numbers = sum(label.strip()[:1].isdigit() for label in labels)
    if len(found) < max(1, 0.9 * numbers) or max(years) - min(years) > 40:
        return {}
    if len(year_first) >= len(found) and len({stamp.year for stamp in year_first}) <= len(years):
        return {}
    return {label: f"{match[2]}{int(match[1]):02}" for label, match in found.items()}


def _days_before_months(labels: Sequence[str]) -> dict[str, str]:
    """2024-25-03. A mistyped month or two is no ground for it, so the dates must also come out closer together."""
    found = {label: match for label in labels if (match := _YEAR_AND_TWO_MORE.match(label.strip()))}
    if sum(int(match[3]) > 12 for match in found.values()) < 2 or any(int(match[4]) > 12 for match in found.values()):
        return {}
    turned = {label: f"{match[1]}-{int(match[4]):02}-{int(match[3]):02}" for label, match in found.items()}
    return turned if all(map(readings_of, turned.values())) else {}


def swapped(stamp: Stamp) -> Stamp:
    """The date with its day and month exchanged, where that gives a date."""
    return Stamp(stamp.year, stamp.day, stamp.number) if stamp.day and stamp.day <= 12 else stamp


def swap_among(stamps: Mapping[str, Stamp], rows: Mapping[str, int]) -> Swap | None:
    """Whether a spreadsheet swapped day and month where it could, which is in the first twelve days of each month.

    `stamps` are in the order of the file, and `rows` says how many have each label. The later days cannot have been
    swapped, so they show in which months the dates belong.
    """
    dated = {label: stamp for label, stamp in stamps.items() if stamp.year is not None and stamp.day}
    certain = {label: stamp for label, stamp in dated.items() if (stamp.day or 0) > 12}
    doubtful = {label: stamp for label, stamp in dated.items() if swapped(stamp) != stamp}
    if _is_half_converted(dated):
        return "all"
    if len(certain) < 2 or len(doubtful) < 2:
        return None
    as_read = _ordinals(list(dated.values()))
    as_swapped = _ordinals([swapped(stamp) for stamp in dated.values()])
    if _are_regular(as_read) and not (_turns_back(as_swapped) == 0 < _turns_back(as_read)):
        return None
    if _are_regular(as_swapped) or (_turns_back(as_swapped) == 0 and _turns_back(as_read) > 1 and len(dated) > 9):
        return "all"
    weights = np.array([min(rows.get(label, 1), _MOST_OF_ONE_DAY) for label in doubtful])
    gains = _gains_of_swapping(list(doubtful.values()), certain, rows)
    is_convincing = weights @ gains > max(_CONVINCING, _LEAST_GAIN * weights.sum()) and len(doubtful) > 2
    if is_convincing and weights @ (gains < -2) <= 0.05 * weights.sum():
        return "all"
    misplaced = gains > 2.5
    return "some" if misplaced.sum() >= 3 and weights @ misplaced >= 0.1 * weights.sum() else None


def _is_half_converted(stamps: Mapping[str, Stamp]) -> bool:
    """A spreadsheet turns into dates those that it can read its own way, and leaves the rest as text."""
    converted = [stamp for label, stamp in stamps.items() if re.match(r"\d{4}-", label)]
    left = [stamp for label, stamp in stamps.items() if not re.match(r"\d{4}-", label)]
    if (
        not converted
        or not left
        or not max(each.day or 0 for each in converted) <= 12 < min(each.day or 0 for each in left)
    ):
        return False
    near = {_month_of(stamp) + step for stamp in left for step in (0, 1)}
    return sum(_month_of(swapped(stamp)) in near for stamp in converted) > sum(
        _month_of(each) in near for each in converted
    )


def _ordinals(stamps: Sequence[Stamp]) -> list[int]:
    return [date(stand_in_year(year), month, day or 1).toordinal() for year, month, day in stamps]


def _are_regular(days: Sequence[int]) -> bool:
    """Whether they are an unbroken run of days, or all of one weekday."""
    gaps = np.diff(np.unique(days))
    return len(gaps) > 3 and bool(np.all(gaps == 1) or not np.any(gaps % 7))


def _turns_back(days: Sequence[int]) -> int:
    """How often the dates go against the order of the file, whichever way that runs."""
    steps = np.diff(days)
    return int(min((steps < 0).sum(), (steps > 0).sum()))


def _gains_of_swapping(doubtful: Sequence[Stamp], certain: Mapping[str, Stamp], rows: Mapping[str, int]) -> np.ndarray:
    """For each date, the logarithm of how much likelier it is swapped, by the rows in the weeks on either side."""
    by_month: dict[int, int] = {}
    for label, stamp in certain.items():
        by_month[_month_of(stamp)] = by_month.get(_month_of(stamp), 0) + rows.get(label, 1)
    floor = 1 + 0.01 * max(by_month.values())

    def rows_around(stamp: Stamp) -> float:
        month = _month_of(stamp)
        return by_month.get(month - 1, 0) + by_month.get(month, 0) + floor

    return np.log([rows_around(swapped(stamp)) / rows_around(stamp) for stamp in doubtful])


def _month_of(stamp: Stamp) -> int:
    return 12 * stand_in_year(stamp.year) + stamp.number
