"""The passes that account for every row: as data, as a total, as a note, or in a warning."""

import re

import numpy as np

from engine.arrays import Floats, Integers, Mask, distinct_of
from engine.data import words
from engine.data.counts import Counts
from engine.data.draft import Draft
from engine.data.entries import Entries, classification_column, discarded
from engine.data.numbers import is_dash, is_missing, is_number
from engine.data.series import Series
from engine.data.spellings import is_evidently_time, is_no_week
from engine.data.subtotals import Overlap
from engine.data.timeline import moment_at, position_of, years_at
from engine.data.years import year_of
from engine.messages import InputError, Message, note

_MOST_MEASURES = 30
_MOST_BAD_RECORDS = 0.2  # of a list of cases; any other table may have none


def check_row_lengths(draft: Draft) -> None:
    """Refuses a cut-off file, and rows with too many cells, whose values are under the wrong headings."""
    table = draft.table
    shape = table.grid.shape
    if shape is None:
        return
    rows = distinct_of(draft.observed.rows[draft.has_time])
    usual = int(np.median([len(row) for row in table.sample]))
    expected = len(table.names) or usual
    last = len(shape.lengths) - 1
    cut = shape.ends_in_mid_line and shape.lengths[last] < min(usual, expected)
    if cut and (last in rows or _ends_in_data(draft)):
        raise InputError("truncated", path=table.grid.name, line=table.line(last))
    if (spilling := rows[shape.filled[rows] > expected]).size:
        raise InputError("uneven-rows.long", path=table.grid.name, line=table.line(spilling[0]), expected=expected)
    if (uneven := rows[shape.lengths[rows] != usual]).size:
        draft.warnings.append(note("uneven-rows", count=len(uneven), line=table.line(uneven[0])))


def _ends_in_data(draft: Draft) -> bool:
    """Whether a last row that is cut short began as data, and not as a note."""
    tail = draft.table.grid.tail
    before = tail[-2] if len(tail) > 1 else []
    last = tail[-1]
    follows_data = len(before) >= len(draft.table.headings) and not any(map(words.is_total, before[:8]))
    return follows_data and (len(last) > 1 or bool(re.fullmatch(r"[\d/.-]+", last[0].strip()))) and ":" not in last[0]


def account_for_undated(draft: Draft, values: Floats) -> float:
    """Refuses or reports the values that have no date, and returns their sum."""
    cells = draft.time_cells
    rows = draft.observed.rows
    heading = draft.observed.times.heading
    undated = _undated_observations(draft, values)
    is_unknown = cells.test(lambda label: is_missing(label) or is_dash(label) or words.says_unknown(label), undated)
    is_footer = ~is_unknown & _in_footer(draft, undated, values)
    is_statistic = cells.test(words.is_statistic, undated)
    is_footer |= is_statistic
    if is_footer.any():
        draft.warnings.append(note("footer-skipped", known=list(dict.fromkeys(map(cells.text, undated[is_footer])))))
    draft.set_aside(undated, "left-out")
    draft.set_aside(undated[is_statistic], "sum")
    is_lost_week = cells.test(lambda label: _is_week_of_no_calendar(draft, label), undated)
    unreadable = undated[~is_unknown & ~is_footer & ~is_lost_week]
    tolerated = _MOST_BAD_RECORDS * draft.has_time.sum() if draft.recipe.count else 0
    if len(unreadable) > tolerated:
        label = cells.text(unreadable[0])
        raise draft.axis.impossible.get(label) or InputError(
            "not-a-date", line=draft.table.line(rows[unreadable[0]]), cell=label.strip(), column=heading
        )
    if not draft.has_time.any():
        raise InputError("no-values", column=heading)
    for key, lost in (("rows-without-date", ~is_footer & ~is_lost_week), ("rows-without-date.week", is_lost_week)):
        if lost.any():
            first = undated[lost.argmax()]
            about = {"line": draft.table.line(rows[first]), "cell": cells.text(first).strip()}
            draft.warnings.append(note(key, count=int(lost.sum()), total=float(values[undated[lost]].sum()), **about))
    return float(values[undated[~is_footer]].sum())


def _is_week_of_no_calendar(draft: Draft, label: str) -> bool:
    """Week 0, or week 53 of a shorter year. If the user gave that year, it is more likely the year that is wrong."""
    is_beyond_its_year = label in draft.axis.impossible and draft.recipe.year is None
    return draft.axis.unit == "week" and (is_no_week(label) or is_beyond_its_year)


def _undated_observations(draft: Draft, values: Floats) -> Integers:
    """Those with a value and no time. Totals, years that head a block, and notes of a single cell are none."""
    table = draft.table
    rows = draft.observed.rows

    def is_total_or_year(label: str) -> bool:
        return words.is_total(label) or words.fold(label) in ("anual", "annual", "ano", "year") or bool(year_of(label))

    undated = np.flatnonzero(np.isnan(draft.positions) & ~np.isnan(values) & (values != 0))
    is_sum = draft.time_cells.test(is_total_or_year, undated)
    if len(undated):
        for column in table.columns(table.labels[:8] or [0], draft.watch):
            # Where every row is of all ages, "All" does not make one of them a sum of the others.
            if not (draft.has_time.any() and column.test(words.is_total, rows[draft.has_time]).all()):
                is_sum |= column.test(words.is_total, rows[undated])
    draft.set_aside(undated[is_sum], "sum")
    undated = undated[~is_sum]
    if len(undated) and draft.recipe.count and not table.grid.has_headings:
        columns = table.columns(range(min(6, len(table.headings))), draft.watch)
        cells_written = np.sum([column.test(str.strip, rows[undated]) for column in columns], axis=0)
        undated = undated[cells_written >= min(2, len(table.headings))]
    return undated


def _in_footer(draft: Draft, undated: Integers, values: Floats) -> Mask:
    """Rows under the last dated value that are labelled in words alone, such as a mean or the population."""
    last = draft.observed.rows[draft.has_time & ~np.isnan(values)].max(initial=-1)
    in_words = draft.time_cells.test(lambda label: not re.search(r"\d", label), undated)
    return in_words & (draft.observed.rows[undated] > last) & (draft.axis.unit != "month" or draft.has_time.sum() >= 12)


def leave_out_later(draft: Draft, entries: Entries | None) -> bool:
    """Drops what came after the day of the data, and says whether there was any.

    It runs before anything is guessed from the values, so that what came later cannot sway the guess.
    """
    if (day := draft.recipe.as_of) is None:
        return False
    if not draft.axis.dated:
        raise InputError("as-of-needs-dates")
    later = (draft.positions if entries is None else entries.days) > position_of(day)
    if np.all(later[draft.has_time]):
        raise InputError("as-of-too-early", day=day, first=moment_at(float(np.nanmin(draft.positions)), True))
    draft.set_aside(later & draft.has_time, "filtered")
    return bool(later.any())


def keep_the_year(draft: Draft) -> bool:
    """Where times have years of their own, the recipe's year picks among them. Says whether any was left out."""
    year = draft.recipe.year
    own = draft.axis.own_years
    if year is None or not own.any():
        return False
    days = np.unique(draft.positions[draft.has_time])
    if draft.axis.unit is None and len(days) > 2 and not np.any(np.diff(days) % 7):  # a week's year is its fourth day's
        own = years_at(np.nan_to_num(draft.positions) + 3)
    is_other = draft.has_time & (own != 0) & (own != year)
    if is_other.sum() == draft.has_time.sum():
        raise InputError("no-such-year", year=year, known=[str(each) for each in np.unique(own[is_other])])
    if is_other.any():
        draft.set_aside(is_other, "filtered")
        draft.warnings.append(note("year-kept", year=year))
    return bool(is_other.any())


def check_rows_above(draft: Draft) -> None:
    """Warns of rows that look like data, and stand above the headings."""
    table = draft.table
    if table.wide or table.first_header < 1:
        return
    time = table.index_of(draft.recipe.date or "")
    width = len(table.sample[0])
    above = table.grid.head[: table.first_header]
    found = [
        index
        for index, row in enumerate(above)
        if len(row) == width > max(1, time) and is_evidently_time(row[time]) and any(map(is_number, row))
    ]
    if found:
        draft.warnings.append(note("rows-above", count=len(found), line=table.line(found[0])))


def mention_discarded(draft: Draft) -> None:
    """Warns where a list of notifications is counted together with the cases that were ruled out."""
    if not draft.recipe.count or draft.recipe.probable or classification_column(draft.table) is None:
        return
    if count := int(discarded(draft.table, draft.observed.rows[draft.has_time], draft.watch).sum()):
        draft.warnings.append(note("discarded-included", count=count, total=int(draft.has_time.sum())))


def without_subtotals(draft: Draft, values: Floats, entries: Entries | None) -> Mask:
    """Marks the observations that can be added up without counting anyone twice, and warns where several are."""
    used = draft.has_time.copy()
    if draft.recipe.count:
        return used
    # Each report of a period is a row of its own, and no repeat. A complex number holds the pair of days.
    days_reported = entries.days[used] if entries else 0
    pairs, dates = np.unique(draft.positions[used] + 1j * days_reported, return_inverse=True)
    if len(pairs) == len(dates):
        return used
    table = draft.table
    headings = [table.headings[index] for index in table.labels]
    labels = dict(zip(headings, table.columns(table.labels, draft.watch), strict=True))
    overlap = Overlap(draft.observed.rows[used], dates, values[used], labels)
    overlap.resolve()
    used[used] = overlap.kept
    draft.warnings += overlap.warnings
    _warn_of_repeats(draft, overlap, pairs.real.astype(np.float64), dates[overlap.kept], values[used])
    return used


def _warn_of_repeats(draft: Draft, overlap: Overlap, positions: Floats, dates: Integers, values: Floats) -> None:
    """`dates` says, for each of the values that are kept, at which of the positions it is."""
    is_repeated = np.bincount(dates) > 1
    if not is_repeated.any():
        return
    if (negative := np.unique(dates[values < 0])).size:
        draft.warnings += _negatives_hidden(draft, positions, dates, values, negative)
    count = int(is_repeated.sum())
    example = moment_at(float(positions[is_repeated.argmax()]), draft.axis.dated)
    columns = overlap.differing()
    if not columns and draft.axis.year is not None and _starts_again(dates):
        raise InputError("stacked-tables.no-year", column=draft.observed.times.heading, path=draft.table.grid.name)
    if not columns:
        draft.warnings.append(note("duplicate-dates", count=count, example=example))
        return
    for heading in columns:
        _check_one_measure(heading, overlap.labels_under(heading))
    draft.warnings.append(note("rows-added-up", columns=columns, count=count, example=example))
    parts = np.bincount(dates, ~np.isnan(values))
    has_fewer = parts < np.maximum.accumulate(parts)
    if has_fewer.any() and not draft.absent_is_zero:
        example = moment_at(float(positions[has_fewer.argmax()]), draft.axis.dated)
        draft.warnings.append(note("parts-missing", count=int(has_fewer.sum()), example=example))


def _check_one_measure(heading: str, labels: list[str]) -> None:
    """Deaths are among the cases, and confirmed cases among the notified, so their sum counts nothing."""
    deaths = [label for label in labels if label in words.DEATHS]
    cases = [label for label in labels if label in words.CASES and label not in deaths]
    notified = [label for label in cases if label in words.NOTIFIED]
    confirmed = [label for label in cases if "confirm" in words.fold(label) and label not in notified]
    if len(labels) <= _MOST_MEASURES and ((deaths and cases) or (notified and confirmed)):
        raise InputError("which-measure", column=heading, known=labels)


def _negatives_hidden(
    draft: Draft, positions: Floats, dates: Integers, values: Floats, negative: Integers
) -> list[Message]:
    """A sum that stays negative is reported with the series."""
    hidden = negative[np.bincount(dates, np.nan_to_num(values))[negative] >= 0]
    moments = [moment_at(float(position), draft.axis.dated) for position in positions[hidden[:20]]]
    return [note("negative-counts.in-sums", dates=moments)] if moments else []


def _starts_again(dates: Integers) -> bool:
    """Whether the times run through once and then again, as years do that are stacked without a title."""
    runs = np.split(dates, np.flatnonzero(np.diff(dates) < 0) + 1)
    return len(runs) > 1 and all(len(run) > 2 and np.all(np.diff(run) > 0) for run in runs)


def check_printed_total(draft: Draft, series: Series, counts: Counts, used: Mask, undated: float) -> None:
    """Warns where the table's own total differs from the sum of the new counts, or where TabNet's is missing."""
    if series.kind != "new" or draft.recipe.count:
        return
    total = float(counts.values[used].sum()) + undated
    printed = draft.observed.printed_totals
    if printed:
        stated = counts.totals(printed, distinct_of(draft.observed.rows[used]))
    else:
        stated = counts.values[draft.time_cells.test(words.is_grand_total, np.arange(len(used)))]
    if len(stated) and not np.isnan(stated).any() and abs(stated.sum() - total) > 1e-6 * abs(total) + 0.5:
        draft.warnings.append(note("total-differs", stated=f"{stated.sum():.10g}", total=f"{total:.10g}"))
    if draft.is_tabnet and draft.table.titles:
        rows = (*draft.table.grid.tail, *draft.table.sample)
        if not any(words.is_total(cell) for row in rows for cell in row[:2]):
            draft.warnings.append(note("total-row-missing"))
