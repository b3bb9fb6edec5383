"""Columns of labels as their writer meant them: written once for a group of rows, or with two forms of one code."""

import re
from collections import Counter
from collections.abc import Sequence

import numpy as np

from engine.arrays import Integers, Mask
from engine.data import words
from engine.data.formats.grid import Cells

_IBGE_CODE = re.compile(r"((?:1[1-7]|2[1-9]|3[1235]|4[1-3]|5[0-3])\d{4})(\d?)(?:\.0)?")
LEAST_BLANK = 0.3  # of the rows, where labels are written once


def short_code(label: str) -> str | None:
    """A municipality's code without its check digit, which IBGE writes and DATASUS does not."""
    return found[1] if (found := _IBGE_CODE.fullmatch(label.strip())) else None


def with_one_code_each(cells: Cells) -> Cells:
    """Gives the rows that have a municipality's six digits the label of those that have its seven."""
    found = {code: match for code, label in enumerate(cells.labels) if (match := _IBGE_CODE.fullmatch(label.strip()))}
    longer = {code: match[1] for code, match in found.items() if match[2]}
    namesakes = Counter(longer.values())
    twin_of = {short: code for code, short in longer.items() if namesakes[short] == 1}
    shorter = {code: twin_of[match[1]] for code, match in found.items() if not match[2] and match[1] in twin_of}
    if not shorter:
        return cells
    renumbered = np.arange(len(cells.labels), dtype=np.int32)
    renumbered[list(shorter)] = list(shorter.values())
    return Cells(renumbered[cells.codes], cells.labels)


def filled_down(cells: Cells, rows: Integers, before: Sequence[Cells], after: Sequence[Cells]) -> Cells | None:
    """The column with each label repeated in the blank `rows` under it, or None if its blanks mean something else.

    `before` and `after` are the other columns that tell rows apart, on its left and on its right. A label is taken to
    be written once only if it never comes twice running, and if filling it in makes no two rows alike.
    """
    others = [*before, *after]
    if not others:
        return None
    rows = rows[np.any([other.test(str.strip, rows) for other in others], axis=0)]  # which a note is not
    is_written = cells.test(str.strip, rows)
    if len(rows) == 0 or not is_written[0] or np.any(np.diff(cells.codes[rows[is_written]]) == 0):
        return None
    group = np.cumsum(is_written) - 1
    is_total = np.any([other.test(words.is_total, rows) for other in others], axis=0)
    to_fill = ~is_written & ~_are_grand_totals(is_total, group)
    if to_fill.mean() < LEAST_BLANK:
        return None
    keys = np.column_stack([*(_carried(other, rows) for other in before), *(other.codes[rows] for other in after)])
    filled = cells.codes[rows[is_written]][group]
    kept = is_written | to_fill
    if _has_repeats(np.column_stack([filled, keys])[kept]):
        return None
    leads_others = any(other.test(str.strip, rows[to_fill]).all() for other in after)
    as_written = np.column_stack([other.codes[rows] for other in others])
    if not (leads_others or _has_repeats(as_written[to_fill])):
        return None
    codes = cells.codes.copy()
    codes[rows[to_fill]] = filled[to_fill]
    return Cells(codes, cells.labels)


def _carried(cells: Cells, rows: Integers) -> Integers:
    """Its codes in those rows, as if its own labels were written once too."""
    last_written = np.maximum.accumulate(np.where(cells.test(str.strip, rows), np.arange(len(rows)), 0))
    return cells.codes[rows][last_written].astype(np.int64)


def _are_grand_totals(is_total: Mask, group: Integers) -> Mask:
    """Where most groups end in a total, the last group's first is its own. Any further one is the whole table's."""
    in_last = is_total & (group == group[-1])
    has_subtotals = len(np.unique(group[is_total & ~in_last])) >= max(1, group[-1] / 2)
    return in_last & (np.cumsum(in_last) > 1) if has_subtotals else in_last


def _has_repeats(keys: np.ndarray) -> bool:
    return len(np.unique(keys, axis=0)) < len(keys)
