"""Table → series: the passes of an import, in their order."""

import re
from dataclasses import dataclass, replace

import numpy as np

from engine.arrays import Floats, Mask
from engine.cancel import Watch
from engine.data import accounting, summing
from engine.data.counts import Counts
from engine.data.draft import Draft
from engine.data.entries import Entries, entries_of
from engine.data.observations import observations_of
from engine.data.provenance import AsRead, reporting_of
from engine.data.recipe import Recipe, TimeFormat
from engine.data.reporting import Reporting, with_zeros_until
from engine.data.resampling import with_points
from engine.data.series import Kind, Series
from engine.data.spellings import YEAR
from engine.data.table import Table
from engine.data.timeline import TimeUnit, position_of
from engine.messages import Message, note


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
    observed = observations_of(table, recipe, watch)
    draft = Draft(table, observed, watch)
    accounting.check_row_lengths(draft)
    counts = Counts(table, observed, draft.absent_is_zero)
    undated_total = accounting.account_for_undated(draft, counts.values)
    _check_counts(draft, counts)
    entries = _days_of_entry(draft)
    was_cut = accounting.leave_out_later(draft, entries)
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
    return _finished(draft, series, entries, reporting, covered)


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


def _finished(
    draft: Draft, series: Series, entries: Entries | None, reporting: Reporting, covered: float | None
) -> Reading:
    """The reading, whose recipe keeps the guesses that a newer file may give no ground for."""
    recipe = replace(draft.recipe, reported=entries.column) if entries else draft.recipe
    time_format = draft.axis.format
    if time_format in ("day-first", "month-first"):
        example = draft.time_cells.text(int(draft.has_time.argmax())).strip()
        if re.match(r"\d\d?\D\d\d?\D", example):  # a newer file may not show the order
            recipe = replace(recipe, time_format=time_format)
        elif recipe.time_format is None and re.match(rf"{YEAR}\D", example):
            time_format = "year-first"
    warnings = tuple(draft.warnings)
    return Reading(series, recipe, warnings, time_format, draft.axis.year, draft.absent_is_zero, reporting, covered)
