"""Finds the cells of some columns in a piece of delimited text, and numbers their distinct texts.

pandas is no substitute: reading chosen columns in chunks, it pads short rows and cuts long ones without a word, and
is slower than on the whole file at once.
"""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from engine.arrays import Flag
from engine.kernels import entry_point

_QUOTE, _SPACE, _LINE_FEED, _RETURN = b'" \n\r'
LONGEST_QUOTED = 131_072  # as in the csv module
_STRAY = -1
_UNFINISHED = -2

Numbers = NDArray[np.int32]


class Dialect(NamedTuple):
    """How a text is delimited. `sign` is the separator's byte."""

    sign: int
    skips_spaces: bool  # at the start of a cell
    width: int  # of a usual row


@entry_point
def _end_of_quoted(text: Flag, start: int, dialect: Dialect, is_last: bool) -> int:
    """A quoted cell may span lines, but a stray mark must not swallow the rows that follow it."""
    at = start + 1
    signs = 0
    lines = 0
    while at < min(len(text), start + LONGEST_QUOTED):
        if text[at] == _QUOTE:
            if at + 1 == len(text):
                return _UNFINISHED
            at += 1
            if text[at] != _QUOTE:
                ends_cell = text[at] == dialect.sign or text[at] == _LINE_FEED or text[at] == _RETURN
                swallows = lines > 0 and (not ends_cell or signs >= (dialect.width - 1) * lines > 0)
                return _STRAY if swallows else at
        if text[at] == dialect.sign:
            signs += 1
        if text[at] == _LINE_FEED or (text[at] == _RETURN and text[min(at + 1, len(text) - 1)] != _LINE_FEED):
            lines += 1
        at += 1
    return _UNFINISHED if at == len(text) and not is_last else _STRAY


@entry_point
def split_rows(
    text: Flag, at: int, dialect: Dialect, is_last: bool, slots: Numbers, spans: Numbers, shape: Numbers
) -> tuple[int, int]:
    """Read whole rows from `at` on. Returns how many, and where the next one starts.

    `slots` says by column where in `spans` ([slot, row] → start and end) it goes, or -1. `shape` gets each row's number
    of cells, and that number up to its last cell that is not blank.
    """
    for row in range(len(shape)):
        row_start = at
        column = 0
        filled = 0
        spans[:, row] = 0
        while True:
            while dialect.skips_spaces and at < len(text) and text[at] == _SPACE:
                at += 1
            start = at
            if at < len(text) and text[at] == _QUOTE:
                end = _end_of_quoted(text, at, dialect, is_last)
                if end == _UNFINISHED:
                    return row, row_start
                at = max(at, end)
            while at < len(text):
                byte = text[np.uint32(at)]
                if byte == dialect.sign or byte == _LINE_FEED or byte == _RETURN:  # noqa: SIM109
                    break
                at += 1
            if at + (0 if is_last else 2) >= len(text):  # a line end may be up to three bytes
                return row, row_start
            if column < len(slots) and slots[column] >= 0:
                spans[slots[column], row, 0] = start
                spans[slots[column], row, 1] = at
            column += 1
            for index in range(start, at):
                if text[index] > _SPACE and text[index] != _QUOTE:
                    filled = column
                    break
            at += 1
            if text[at - 1] != dialect.sign:
                break
        if text[at - 1] == _RETURN:
            if at + 1 < len(text) and text[at] == _RETURN and text[at + 1] == _LINE_FEED:
                at += 2
            elif at < len(text) and text[at] == _LINE_FEED:
                at += 1
        shape[row, 0] = column
        shape[row, 1] = filled
    return len(shape), at


@entry_point
def _is_same_text(text: Flag, spans: Numbers, row: int, other: int) -> bool:
    """Unsigned indices spare numba its check for negative ones. Dates differ at their ends, so it starts there."""
    at = spans[row, 1]
    other_at = spans[other, 1]
    if at - spans[row, 0] != other_at - spans[other, 0]:
        return False
    while at > spans[row, 0] and text[np.uint32(at - 1)] == text[np.uint32(other_at - 1)]:
        at -= 1
        other_at -= 1
    return bool(at == spans[row, 0])


@entry_point
def number_texts(text: Flag, spans: Numbers, codes: Numbers, firsts: Numbers, table: Numbers) -> int:
    """Fill `codes` by row, and `firsts` with the row in which each code first occurs. Returns how many there are.

    `table` holds -1 throughout, and its length is a power of two above that of `spans`.
    """
    count = 0
    for row in range(len(spans)):
        if row > 0 and _is_same_text(text, spans, row, row - 1):  # a sorted file repeats its places
            codes[row] = codes[row - 1]
            continue
        digest = 0
        for index in range(spans[row, 0], spans[row, 1]):
            digest = (digest ^ int(text[np.uint32(index)])) * 1_099_511_628_211  # the FNV-1a hash
        place = (digest ^ digest >> 32) & len(table) - 1
        while table[place] >= 0 and not _is_same_text(text, spans, row, firsts[table[place]]):
            place = (place + 1) & len(table) - 1
        if table[place] < 0:
            table[place] = count
            firsts[count] = row
            count += 1
        codes[row] = table[place]
    return count
