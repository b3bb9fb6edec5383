"""Which rows a recipe asks for."""

import re
from collections.abc import Callable
from functools import lru_cache

import numpy as np

from engine.arrays import Integers, distinct_of
from engine.cancel import Watch
from engine.data.formats.grid import Cells
from engine.data.mending import short_code
from engine.data.numbers import is_missing, is_number
from engine.data.recipe import Recipe
from engine.data.table import Table, once_per_table
from engine.data.words import fold, is_total, tidy, without_indent
from engine.messages import InputError, Message, closest, note

_CODE_AND_NAME = re.compile(r"(\d+)\s*[- ]\s*(\D.*)")


@lru_cache(maxsize=50_000)  # every region of a file is looked for among the same labels
def _as_written(label: str) -> str:
    """Letter case and padding aside. A spreadsheet turns 01 into 1, and 1 into 1.0."""
    text = tidy(without_indent(label)).casefold().removesuffix(".")
    return number[1] if (number := re.fullmatch(r"0*(\d+)(?:[.,]0+)?", text)) else text


def _matchers(wanted: str) -> list[Callable[[str], bool]]:
    """From strict to loose. Accents go last but one, since they alone tell some towns apart."""
    exact = _as_written(wanted)
    plain = fold(_as_written(wanted))
    if not exact:
        return [lambda label: not label.strip(), lambda label: len(label.strip()) > 1 and is_missing(label)]

    def by_code_or_name(label: str) -> bool:
        parts = _CODE_AND_NAME.fullmatch(fold(without_indent(label)))
        return parts is not None and plain in map(_as_written, parts.groups())

    def by_other_code(label: str) -> bool:
        """A municipality's six digits for its seven, or the reverse."""
        parts = _CODE_AND_NAME.fullmatch(fold(without_indent(label)))
        code = _as_written(parts[1] if parts else label)
        return len(code) != len(exact) and short_code(code) is not None and short_code(code) == short_code(exact)

    return [
        lambda label: _as_written(label) == exact,
        lambda label: fold(_as_written(label)) == plain,
        by_code_or_name,
        by_other_code,
    ]


def _matching(cells: Cells, wanted: str, rows: Integers) -> Integers:
    found = (rows[cells.test(matches_label, rows)] for matches_label in _matchers(wanted))
    return next((matches for matches in found if len(matches)), rows[:0])


def labels_in(cells: Cells, rows: Integers) -> list[str]:
    """The distinct labels of these rows, in the order of the file."""
    codes, first = np.unique(cells.codes[rows], return_index=True)
    return list(dict.fromkeys(tidy(without_indent(cells.labels[code])) for code in codes[np.argsort(first)]))


def filtered(table: Table, recipe: Recipe, rows: Integers, watch: Watch) -> Integers:
    """Those of the rising `rows` that meet the recipe's conditions. One that none meets is refused, with a guess."""
    values_by_column: dict[int, list[str]] = {}
    for heading, value in recipe.where:
        values_by_column.setdefault(table.index_of(heading), []).append(value)
    if recipe.row is None and len(exact := _exactly(table, values_by_column, rows, watch)):
        return exact
    for (column, values), cells in zip(
        values_by_column.items(), table.columns(list(values_by_column), watch), strict=True
    ):
        matches = [_matching(cells, value, rows) for value in values]
        if not any(map(len, matches)):
            known = labels_in(cells, rows)
            if not any(known):
                raise InputError("no-values", column=table.headings[column])
            heading = table.headings[column]
            guess = closest(values[0], known[:20_000])
            raise InputError("no-matching-rows", column=heading, value=values[0], known=known, guess=guess)
        rows = distinct_of(np.concatenate(matches))
    return rows if recipe.row is None else _labelled(table, recipe.row, rows, watch)


def unmatched(table: Table, recipe: Recipe, watch: Watch) -> list[tuple[str, str]]:
    """Among several values for one column, those that no row has."""
    columns = [table.index_of(heading) for heading, _ in recipe.where]
    found = []
    for column, (heading, value) in zip(columns, recipe.where, strict=True):
        if columns.count(column) > 1:
            (cells,) = table.columns([column], watch)
            if len(_matching(cells, value, table.body(cells))) == 0:
                found.append((heading, value))
    return found


def _exactly(table: Table, values_by_column: dict[int, list[str]], rows: Integers, watch: Watch) -> Integers:
    """The usual case, of one value a column that is spelt as in the file, at the cost of the last one's rows alone."""
    wanted = {column: _as_written(values[0]) for column, values in values_by_column.items() if len(values) == 1}
    if len(wanted) < len(values_by_column) or not len(rows) or not any(wanted.values()):
        return rows[:0]
    columns = table.columns(list(wanted), watch)
    last = [column for column, text in wanted.items() if text][-1]
    found = _rows_by_label(table, last, watch).get(wanted[last], rows[:0]).astype(np.int64)
    found = found[rows[np.searchsorted(rows, found).clip(max=len(rows) - 1)] == found]
    for (column, values), cells in zip(values_by_column.items(), columns, strict=True):
        if column != last:
            found = found[cells.test(_matchers(values[0])[0], found)]
    return found


@once_per_table
def _rows_by_label(table: Table, column: int, watch: Watch) -> dict[str, Integers]:
    (cells,) = table.columns([column], watch)
    numbers: dict[str, int] = {}
    by_code = np.array([numbers.setdefault(_as_written(label), len(numbers)) for label in cells.labels], np.int32)
    by_row = by_code[cells.codes]
    ends = np.cumsum(np.bincount(by_row, minlength=len(numbers)))
    return dict(zip(numbers, np.split(np.argsort(by_row, kind="stable"), ends[:-1]), strict=True))


def doubts_about(table: Table, recipe: Recipe, rows: Integers, watch: Watch) -> list[Message]:
    """Says where blank labels were filled in, and warns where a condition may have missed rows that were not.

    Merged cells and pivot tables write a label only once. The rows under it look like rows that have none.
    """
    found = [note("labels-filled", known=table.filled.copy())] if table.filled else []
    headings = [heading for heading, value in recipe.where if value]
    if recipe.row is not None:
        headings += [table.headings[index] for index in table.labels[:1]]
    for heading in dict.fromkeys(headings):
        blank = _blank_among_labels_written_once(table, table.index_of(heading), watch)
        under = np.intersect1d(rows + 1, blank)
        (times,) = table.columns((table.times_across or table.times_down or [0])[:1], watch)
        if times.test(str.strip, under).any():
            found.append(note("labels-left-blank", column=heading))
    return found


@once_per_table
def _blank_among_labels_written_once(table: Table, column: int, watch: Watch) -> Integers:
    (cells,) = table.columns([column], watch)
    body = table.body(cells)
    named = cells.test(str.strip, body)
    count = np.count_nonzero(named)
    once_each = count <= len(cells.labels) and len(cells.used(body[named])) == count and named[0]
    return body[~named] if once_each else np.zeros(0, np.int64)


def _labelled(table: Table, label: str, rows: Integers, watch: Watch) -> Integers:
    """The label may be in any column of names, but must mean the same rows in each where it is."""
    beside = [index for index, heading in enumerate(table.headings) if not is_total(heading)]
    indices = sorted(set(beside) - table.dated_columns) if table.wide else table.labels
    columns = dict(zip(indices, table.columns(indices, watch), strict=True))
    found = {
        table.headings[index]: matches
        for index, cells in columns.items()
        if len(matches := _matching(cells, label, rows))
    }
    if not found:
        known = [name for cells in columns.values() for name in labels_in(cells, rows) if name and not is_number(name)]
        if not known:
            raise InputError("no-such-label.none", label=label)
        raise InputError("no-such-label", label=label, known=known, guess=closest(label, known[:20_000]))
    first, *others = found.values()
    if any(not np.array_equal(first, other) for other in others):
        raise InputError("ambiguous-label", label=label, columns=list(found))
    return first
