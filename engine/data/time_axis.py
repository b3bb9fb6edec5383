"""Labels of time → positions, with the year from wherever the file gives it."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from engine.arrays import Floats, Integers
from engine.cancel import Watch
from engine.data import words
from engine.data.calendar import start_of
from engine.data.numbers import find_decimal, number_of
from engine.data.recipe import Recipe, TimeFormat
from engine.data.respelling import respelled, swap_among, swapped
from engine.data.spellings import DAY_FORMATS, WEEK_FORMATS, Stamp, readings_of
from engine.data.table import Table, once_per_table
from engine.data.time_format import Evidence, find_format, order_shown_by
from engine.data.timeline import TimeUnit
from engine.data.years import Mention, find_years, turns_of_year
from engine.messages import InputError, Message, note

NO_YEAR = 0
_MOST_WITNESSES = 6  # columns of dates
_LAST_OF_THIS_CENTURY = 50  # 51 is 1951


@dataclass(frozen=True, eq=False)
class Times:
    """The time cells of some observations. `labels` are those of the whole column, selected or not."""

    heading: str
    labels: Sequence[str]
    codes: Integers
    years: Integers  # from another cell, or NO_YEAR
    present: Sequence[int]  # the codes that occur in the table's body


@once_per_table
def _years_mentioned(table: Table, value_heading: str, time_heading: str) -> Mention | None:
    footnotes = table.footnotes
    about_time = [text for text in footnotes if text in words.WEEK or text in words.MONTH or text in words.YEAR]
    return find_years([value_heading, time_heading], table.titles, about_time, [table.grid.sheet], footnotes)


class _Spelling(NamedTuple):
    """How a whole column of times is read."""

    format: TimeFormat
    usual: Mapping[str, str]  # the labels that are read as others
    is_swapped: bool
    warnings: tuple[Message, ...]
    whole: dict[int, tuple[int, float]]  # by code, the year and position of labels that have their century


@once_per_table
def _spelling_of(
    table: Table, labels: tuple[str, ...], heading: str, recipe: Recipe, evidence: Evidence, watch: Watch
) -> _Spelling:
    labels = tuple(label for label in labels if not words.is_total(label))
    usual = {} if recipe.time_format == "number" else respelled(labels)
    texts = [usual.get(label, label) for label in labels]
    evidence = evidence._replace(context=" ".join([*table.titles, *table.footnotes, *table.headings[:40]]))
    try:
        verdict = find_format(texts, heading, recipe, evidence)
    except InputError as error:
        if error.detail.key != "ambiguous-date":
            raise
        verdict = find_format(texts, heading, recipe, evidence._replace(order=_order_elsewhere(table, watch)))
    warnings = [verdict.warning] if verdict.warning else []
    if verdict.format not in DAY_FORMATS:
        return _Spelling(verdict.format, usual, False, tuple(warnings), {})
    stamps = {
        label: stamp
        for label, text in zip(labels, texts, strict=True)
        if (stamp := readings_of(text).get(verdict.format))
    }
    if turned := next((label for label in usual if label in stamps and (stamps[label].day or 0) > 12), None):
        warnings.append(note("date-order-assumed.year-first", cell=turned.strip()))
    swap = swap_among(stamps, _rows_by_label(table, heading, watch))
    is_swapped = swap == "all" and recipe.time_format is None
    if swap:
        label = next(label for label, stamp in stamps.items() if swapped(stamp) != stamp)
        _, month, day = swapped(stamps[label])
        key = "day-month-swapped" if is_swapped else "day-month-swapped.kept"
        warnings.append(note(key, column=heading, cell=label.strip(), day=day, month=month))
    return _Spelling(verdict.format, usual, is_swapped, tuple(warnings), {})


def _order_elsewhere(table: Table, watch: Watch) -> TimeFormat | None:
    """One program wrote all the dates of a table, so any column that shows their order shows it for all."""
    columns = table.columns(table.times_down[:_MOST_WITNESSES], watch)
    return order_shown_by([label for cells in columns for label in cells.labels])


def _rows_by_label(table: Table, heading: str, watch: Watch) -> dict[str, int]:
    if table.wide or not table.is_line_list:
        return {}
    (cells,) = table.columns([table.index_of(heading)], watch)
    return dict(zip(cells.labels, np.bincount(cells.codes).tolist(), strict=False))


class TimeAxis:
    """Settles the format and the year of a column of times, and gives each observation its position."""

    def __init__(self, table: Table, recipe: Recipe, times: Times, value_heading: str, watch: Watch) -> None:
        self._recipe = recipe
        self._times = times
        self._mention = _years_mentioned(table, value_heading, times.heading)
        labels = tuple(times.labels[code] for code in times.present)
        year_is_given = bool(recipe.year or times.years.any())
        evidence = Evidence(has_year=year_is_given or bool(self._mention), year_is_given=year_is_given)
        for_all = replace(recipe, where=(), row=None)
        self._spelling = _spelling_of(table, labels, times.heading, for_all, evidence, watch)
        self.format = self._spelling.format
        self.is_swapped = self._spelling.is_swapped
        self.warnings = list(self._spelling.warnings)
        self.impossible: dict[str, InputError] = {}  # labels such as week 53 of a shorter year
        self.year: int | None = None  # the one taken for labels that have none
        self.own_years = np.zeros(len(times.codes), np.int64)  # of each observation, where a cell gives it

    @property
    def dated(self) -> bool:
        """Whether the times are of the calendar, and not plain numbers."""
        return self.format != "number"

    @property
    def unit(self) -> TimeUnit | None:
        """What one label spans, where its spelling tells."""
        if self.format in WEEK_FORMATS:
            return "week"
        return "month" if self.format == "month" else None

    def positions(self) -> Floats:
        """The position of each observation, or NaN where its label is no time of this format."""
        times = self._times
        if not self.dated:
            return self._numbers()
        used = np.unique(times.codes).tolist()
        whole = self._spelling.whole
        if all(code in whole for code in used):  # as for every region after the first
            by_code = np.zeros((len(times.labels), 2))
            by_code[used] = [whole[code] for code in used]
            self.own_years = by_code[times.codes, 0].astype(np.int64)
            return by_code[times.codes, 1]
        stamps = {code: stamp for code in used if (stamp := self._stamp(times.labels[code]))}
        written = np.zeros(len(times.labels), np.int64)
        written[list(stamps)] = [
            self._with_century(each.year) if each.year is not None else 0 for each in stamps.values()
        ]
        self.own_years = np.where(written[times.codes], written[times.codes], times.years)
        years = self._completed_years(stamps)
        found = self._positions(stamps, years)
        if self.impossible and any(warning.code == "weeks-assumed" for warning in self.warnings):
            return self._as_iso_weeks(stamps, years, found)
        if not self.impossible:
            positions = np.zeros(len(times.labels))
            positions[times.codes] = found
            whole |= {
                code: (each.year, positions[code]) for code, each in stamps.items() if each.year and each.year > 99
            }
        return found

    def _stamp(self, label: str) -> Stamp | None:
        stamp = readings_of(self._spelling.usual.get(label, label)).get(self.format)
        return swapped(stamp) if stamp and self.is_swapped else stamp

    def _positions(self, stamps: dict[int, Stamp], years: Integers) -> Floats:
        times = self._times
        pairs, which = np.unique(times.codes * 10_000 + years, return_inverse=True)
        found = [
            self._position(stamps.get(code), times.labels[code], year)
            for code, year in zip((pairs // 10_000).tolist(), (pairs % 10_000).tolist(), strict=True)
        ]
        return np.array(found, np.float64)[which]

    def _as_iso_weeks(self, stamps: dict[int, Stamp], years: Integers, as_assumed: Floats) -> Floats:
        """The two calendars give week 53 to different years, so such a week can show which is meant."""
        impossible = self.impossible
        self.format = "iso-week"
        self.impossible = {}
        found = self._positions(stamps, years)
        if self.impossible:
            self.format = "epi-week"
            self.impossible = impossible
            return as_assumed
        self.warnings = [warning for warning in self.warnings if warning.code != "weeks-assumed"]
        self.warnings.append(note("weeks-assumed.iso", column=self._times.heading))
        return found

    def _numbers(self) -> Floats:
        labels = self._times.labels
        present = self._times.present
        decimal, _ = find_decimal([labels[code] for code in present], (), "", ",")
        numbers = np.full(len(labels), np.nan)
        numbers[list(present)] = [
            number_of(labels[code], self._recipe.decimal or decimal or "comma") for code in present
        ]
        if self._times.heading in words.WEEK and not self._recipe.time_format:
            self.warnings.append(note("weeks-undated", column=self._times.heading))
        found = numbers[self._times.codes]
        is_of_a_year = ~np.isnan(found) & (self._times.years != NO_YEAR)
        pairs = np.unique(found[is_of_a_year] + 1j * self._times.years[is_of_a_year])
        if len(np.unique(pairs.real)) < 0.75 * len(pairs):  # a few numbers may straddle a year's end
            raise InputError("ambiguous-date.of-years", column=self._times.heading)
        return found

    def _position(self, stamp: Stamp | None, label: str, year: int) -> float:
        if stamp is None:
            return np.nan
        year = int(year) if stamp.year is None else self._with_century(stamp.year)
        if (position := start_of(self.format, year, stamp.number, stamp.day)) is not None:
            return position
        self.impossible[label] = InputError(
            "not-a-date.week" if self.unit == "week" else "not-a-date.day", cell=label.strip(), year=year
        )
        return np.nan

    def _with_century(self, year: int) -> int:
        if year >= 100:
            return year
        mentioned = self._mention.years if self._mention else ()
        hints = (self._recipe.year,) if self._recipe.year else mentioned
        near = (hint + (year - hint + 50) % 100 - 50 for hint in hints)
        hinted = next((full for full in near if min(abs(full - hint) for hint in hints) <= 5), None)
        return hinted or year + (2000 if year <= _LAST_OF_THIS_CENTURY else 1900)

    def _completed_years(self, stamps: dict[int, Stamp]) -> Integers:
        """The year of each observation. Labels without one take the file's, which moves on where they start again."""
        times = self._times
        shares = np.full(len(times.labels), np.nan)
        for code, stamp in stamps.items():
            if stamp.year is None:
                shares[code] = stamp.number / 53 if self.unit == "week" else (stamp.number + (stamp.day or 0) / 32) / 12
        lacking = ~np.isnan(shares[times.codes]) & (times.years == NO_YEAR)
        if not lacking.any():
            return times.years
        # A line list, or a table of regions one after another, goes back in time without a new year.
        turns = turns_of_year(shares[times.codes[lacking]].tolist())
        repeats = len(np.unique(times.codes[lacking] + turns * len(shares))) > len(np.unique(times.codes[lacking]))
        spans_years = self._mention is not None and len(self._mention.years) > 1
        if self._recipe.count or (repeats and not spans_years):
            turns = np.zeros_like(turns)
        self.year = self._first_year(int(turns.max()), times.labels[times.codes[lacking][turns.argmin()]])
        years = times.years.copy()
        years[lacking] = self.year + turns
        return years

    def _first_year(self, turns: int, example: str) -> int:
        mention = self._mention
        given = self._recipe.year
        fits = mention is not None and mention.years[-1] - mention.years[0] == turns
        if given:
            if mention and given not in mention.years and (mention.stated or fits):
                self.warnings.append(note("year-differs", year=given, text=mention.text))
            if turns and not fits:
                self.warnings.append(note("year-turns", year=given, last=given + turns))
            return given
        if mention is None:
            raise InputError("year-needed", cell=example.strip())
        if not fits:
            raise InputError("year-needed.several", cell=example.strip(), text=mention.text)
        if not mention.stated:
            self.warnings.append(note("year-from-text", year=mention.years[0], text=mention.text))
        return mention.years[0]
