"""Table + chosen cells → how and when the counts were reported."""

from contextlib import suppress
from datetime import date
from typing import NamedTuple

import numpy as np

from engine.arrays import Floats, Integers
from engine.cancel import Watch
from engine.data import notes, side_columns
from engine.data.entries import Entries, last_covered
from engine.data.observations import Observations
from engine.data.places import coverage_of
from engine.data.recipe import Recipe, TimeFormat
from engine.data.reporting import Arrival, DaySource, OwnNowcast, Reporting, arrivals_of
from engine.data.series import Series
from engine.data.table import Table
from engine.data.timeline import date_at, position_of


class AsRead(NamedTuple):
    """A series before it is regrouped, and the observations that were added up for it."""

    series: Series
    rows: Integers
    positions: Floats
    values: Floats


def reporting_of(
    table: Table, observed: Observations, order: TimeFormat, read: AsRead, entries: Entries | None, watch: Watch
) -> tuple[Reporting, float | None]:
    """Gathers what the file says of how its counts were reported: their day, delays, population and subject.

    Also gives the last day that a list of cases or of reports covers, up to which its quiet periods are zeros.
    """
    recipe = observed.recipe
    series = read.series
    as_of, source = _day_of_data(table, recipe, order, read, entries)
    covered = None
    if as_of and (recipe.count or recipe.reported):
        covered = position_of(as_of)
        if source != "user":
            covered = last_covered(table, recipe, order, covered, watch)
    is_regrouped = series.period == "day" and recipe.per in ("week", "month")
    own: tuple[OwnNowcast, ...] = ()
    if recipe.value and not table.wide and recipe.per in (None, series.period):
        own = side_columns.own_nowcast_in(table, recipe.value, read.rows, read.positions, watch)
    arrivals: tuple[Arrival, ...] = ()
    if entries and as_of:
        is_past = entries.days <= position_of(as_of)  # a mistyped onset takes its entry into the future with it
        arrivals = arrivals_of(read.positions[is_past], entries.days[is_past], read.values[is_past])
    reporting = Reporting(
        as_of=as_of,
        as_of_from=source,
        basis=notes.basis_of(table, observed.times.heading, recipe, series.kind),
        outcome=notes.outcome_of(recipe.labels, table.titles, series.kind),
        provisional=notes.says_provisional(table),
        last_day=date_at(series.positions[-1]) if is_regrouped and covered is None else None,
        population=side_columns.population_in(table, recipe.value, read.rows, read.positions, watch),
        caption=notes.caption_of(table, recipe),
        place=coverage_of(table, recipe, read.rows, watch),
        arrivals=arrivals,
        own_nowcast=own,
    )
    return reporting, covered


def _day_of_data(
    table: Table, recipe: Recipe, order: TimeFormat, read: AsRead, entries: Entries | None
) -> tuple[date | None, DaySource | None]:
    """From the user, else from a note, else from the last entry, else from the day on which the file was saved."""
    series = read.series
    if recipe.as_of or not series.dated:
        return recipe.as_of, "user" if recipe.as_of else None
    # A file cannot be older than its cases. In a list a few dates are mistyped, so there the middle one decides.
    with_cases = read.positions[read.values != 0] if read.values.any() else read.positions[:1]
    earliest = date_at(float(np.median(with_cases) if recipe.count else with_cases.max())) or date.min
    earliest = min(earliest, date_at(series.positions[-1]) or date.min)
    month_first = order == "month-first"
    noted = notes.day_in_notes(table, _main_year(series), earliest, month_first)
    if day := noted or side_columns.day_in_columns(table, earliest, month_first):
        return day, "note"
    if entries:
        # Reports that are dated by their week cover the whole of it.
        by_week = series.period == "week" and not np.any((entries.days - series.positions[0]) % 7)
        return date_at(entries.latest + 6 if by_week else entries.latest), "entries"
    with suppress(OSError, ValueError, OverflowError):
        saved = date.fromtimestamp(recipe.file.stat().st_mtime) if recipe.file else date.today()
        if saved >= earliest:
            return saved, "file"
    return None, None


def _main_year(series: Series) -> int:
    """Of the last period but one, since week 1 or 53 may begin in another year than its own."""
    return (date_at(series.positions[-2:][0] + 3) or date.min).year
