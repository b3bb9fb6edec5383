"""Table → series: the passes of an import, in their order."""

import re
from dataclasses import dataclass, field, replace

import numpy as np

from engine.arrays import Floats, Mask
from engine.cancel import Watch
from engine.data import accounting, summing
from engine.data.across import with_times_across
from engine.data.counts import Counts
from engine.data.down import with_times_down
from engine.data.draft import Draft
from engine.data.entries import Entries, are_borne_out, entries_of
from engine.data.ledger import Ledger
from engine.data.observations import Observations
from engine.data.options import unused_options
from engine.data.periods import leave_out_other_lengths
from engine.data.provenance import AsRead, reporting_of
from engine.data.recipe import Recipe, TimeFormat
from engine.data.reporting import Reporting, with_zeros_until
from engine.data.resampling import days_in, with_points
from engine.data.selection import doubts_about
from engine.data.series import Kind, Series
from engine.data.spellings import YEAR
from engine.data.strays import far_among, in_outbreaks
from engine.data.table import Table
from engine.data.timeline import TimeUnit, moment_at, position_of
from engine.messages import InputError, Message, note

_LONG_PERIOD = 15.0  # days, which makes a gap of under a year no gap


@dataclass(frozen=True)
class Reading:
    """A series as it was read from a table, with what was guessed and what looked doubtful on the way."""

    series: Series
    recipe: Recipe  # with the guesses that should also hold for a newer file
    warnings: tuple[Message, ...]  # about the reading; `quality` has those about the series
    time_format: TimeFormat
    year: int | None  # the one taken for labels that have none
    absent_is_zero: bool
    reporting: Reporting
    covered: float | None = None  # the last day on which no row means no case
    ledger: Ledger = field(default_factory=Ledger)
    strays: tuple[float, ...] = ()  # periods of a list that only mistyped dates reach
    unused: tuple[str, ...] = ()  # the options that the file had no use for

    def refuse_unused(self) -> "Reading":
        """The reading itself, unless the user gave an option that did nothing."""
        for name in self.unused:
            if "=" in name:
                column, _, value = name.partition("=")
                raise InputError("option-unused.where", column=column, value=value)
            raise InputError(f"option-unused.{name.replace('_', '-')}")
        return self

    @property
    def numbers_in(self) -> TimeUnit:
        """What its times seem to count, if they are plain numbers."""
        by_weeks = self.recipe.time_format in ("epi-week", "iso-week")
        is_weekly = by_weeks or any(warning.code == "weeks-undated" for warning in self.warnings)
        return self.recipe.per or ("week" if is_weekly else "day")

    @property
    def up_to_its_day(self) -> tuple[Series, tuple[Message, ...]]:
        """The series as a project takes it: with the quiet periods at a list's end, and none still to come."""
        series = self.series if self.covered is None else with_zeros_until(self.series, self.covered)
        positions = np.array(series.positions)
        values = np.array(series.values)
        is_past = positions <= (np.inf if self.reporting.as_of is None else position_of(self.reporting.as_of))
        if is_past.all() or not is_past.any():
            return series, ()
        later = float(values[~is_past].sum())
        remarks = (note("cases-after-the-day", total=later, day=self.reporting.as_of),) if later else ()
        return with_points(series, positions[is_past], values[is_past]), remarks


def read_series(table: Table, recipe: Recipe, kind: Kind | None, watch: Watch) -> Reading:
    """Reads one series from a table, pass by pass. What the recipe and `kind` leave open is guessed."""
    observed = _observations_of(table, recipe, watch)
    draft = Draft(table, observed, watch)
    accounting.check_row_lengths(draft)
    accounting.check_rows_above(draft)
    counts = Counts(table, observed, draft.absent_is_zero)
    undated_total = accounting.account_for_undated(draft, counts.values)
    was_cut = accounting.keep_the_year(draft)
    leave_out_other_lengths(draft, counts.values)
    _check_counts(draft, counts)
    entries = _days_of_entry(draft)
    was_cut |= accounting.leave_out_later(draft, entries)
    accounting.mention_discarded(draft)
    used = accounting.without_subtotals(draft, counts.values, entries) & ~np.isnan(counts.values)
    series = summing.summed_by_date(draft, counts.values, used, kind)
    if not was_cut:
        accounting.check_printed_total(draft, series, counts, used, undated_total)
    reporting, covered = _how_reported(draft, series, counts.values, used, entries)
    series = summing.with_absent_as_zero(draft, series)
    series = summing.regrouped(draft, series)
    if covered is not None and recipe.as_of:
        series = with_zeros_until(series, covered)
    strays = _strays(draft, series, counts.values, used, entries)
    reading = _finished(draft, series, entries, reporting, covered)
    unused = unused_options(table, draft.recipe, kind, draft.axis, watch)
    return replace(reading, ledger=draft.ledger(counts.values, used), strays=strays, unused=unused)


def _observations_of(table: Table, recipe: Recipe, watch: Watch) -> Observations:
    """Picks the rows and columns that the recipe asks for, and guesses the columns that it does not name."""
    if recipe.count and recipe.value:
        raise InputError("count-and-value")
    found = with_times_across(table, recipe, watch) if table.wide else with_times_down(table, recipe, watch)
    return replace(found, warnings=(*found.warnings, *doubts_about(table, recipe, found.rows, watch)))


def _check_counts(draft: Draft, counts: Counts) -> None:
    counts.check(draft.has_time)
    draft.warnings += [*draft.axis.warnings, *counts.warnings]


def _days_of_entry(draft: Draft) -> Entries | None:
    entries = entries_of(
        draft.table, draft.recipe, draft.observed.rows, draft.positions, draft.axis.format, draft.watch
    )
    if entries:
        draft.warnings += entries.warnings
    return entries


def _how_reported(
    draft: Draft, series: Series, values: Floats, used: Mask, entries: Entries | None
) -> tuple[Reporting, float | None]:
    """When the counts became known, and the last day on which no row means no case."""
    as_read = AsRead(series, draft.observed.rows[used], draft.positions[used], values[used])
    if entries:
        entries = entries._replace(days=entries.days[used])
    reporting, covered = reporting_of(draft.table, draft.observed, draft.axis.format, as_read, entries, draft.watch)
    if not (draft.absent_is_zero and series.kind == "new"):
        covered = None
    return replace(reporting, absent_is_zero=draft.absent_is_zero and draft.is_listed), covered


def _strays(draft: Draft, series: Series, values: Floats, used: Mask, entries: Entries | None) -> tuple[float, ...]:
    """Where quiet periods have no rows, a mistyped date makes years of zeros. These are their periods, and its own."""
    has_cases = used & (values != 0)
    if not (draft.absent_is_zero and series.kind == "new" and has_cases.any()):
        return ()
    days, which = np.unique(draft.positions[has_cases], return_inverse=True)
    cases = np.bincount(which, np.abs(values[has_cases])).astype(np.float64)
    is_far = far_among(days, cases, days_in(series), series.dated)
    if not is_far.any():
        return ()
    is_far &= ~in_outbreaks(days, cases)
    if not draft.is_listed:  # a week that the table has for every place is no one's slip of the hand
        listed = np.unique(draft.positions[draft.has_time])
        is_far &= np.isin(days, listed[far_among(listed, np.ones(len(listed)), _LONG_PERIOD, series.dated)])
    elif draft.recipe.count and series.dated:
        rows = draft.observed.rows[has_cases]
        is_far[which[are_borne_out(draft.table, draft.recipe, rows, draft.axis.format, entries, draft.watch)]] = False
    first, last = days[~is_far][[0, -1]]
    positions = np.array(series.positions)
    outside = (series.period_ends(positions) <= first) | (positions > last)
    suspect = positions[outside & (np.array(series.values) != 0)]
    if len(suspect) == 0:
        return ()
    dates = [moment_at(position, series.dated) for position in suspect[:20].tolist()]
    draft.warnings.append(note("outlying-dates", count=len(suspect), dates=dates))
    is_between = ((positions < first) & (suspect[0] < first)) | ((positions > last) & (suspect[-1] > last))
    return tuple(positions[outside & is_between].tolist())


def _finished(
    draft: Draft, series: Series, entries: Entries | None, reporting: Reporting, covered: float | None
) -> Reading:
    """The reading, whose recipe keeps the guesses that a newer file may give no ground for."""
    recipe = replace(draft.recipe, reported=entries.column) if entries else draft.recipe
    time_format = draft.axis.format
    # A stated order would keep the swapped dates of a newer file from being mended.
    if time_format in ("day-first", "month-first") and not draft.axis.is_swapped:
        example = draft.time_cells.text(int(draft.has_time.argmax())).strip()
        if re.match(r"\d\d?\D\d\d?\D", example):  # a newer file may not show the order
            recipe = replace(recipe, time_format=time_format)
        elif recipe.time_format is None and re.match(rf"{YEAR}\D", example):
            time_format = "year-first"
    warnings = tuple(draft.warnings)
    return Reading(series, recipe, warnings, time_format, draft.axis.year, draft.absent_is_zero, reporting, covered)
