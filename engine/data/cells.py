"""Columns of text as numbers and times. Each spelling is decided from the whole column, never cell by cell."""

import re
from collections.abc import Sequence
from datetime import date

import numpy as np

from engine.arrays import Floats
from engine.data.timeline import position_of
from engine.messages import InputError

_MISSING = {"", "na", "n/a", "nan", "null"}
_CLOCK = r"(?:[T ]\d\d?:\d\d(?::\d\d(?:\.\d+)?)?Z?)?"
_YEAR_FIRST = re.compile(rf"(\d{{4}})[-/](\d\d?)[-/](\d\d?){_CLOCK}")
_YEAR_LAST = re.compile(rf"(\d\d?)[-/.](\d\d?)[-/.](\d{{4}}){_CLOCK}")
_SPELLINGS = {
    mark: re.compile(
        rf"[-+]?(?:(?:\d+|[1-9]\d{{0,2}}(?:[{group}]\d{{3}})+)(?:[{mark}]\d*)?|[{mark}]\d+)(?:[eE][-+]?\d\d?)?"
    )
    for mark, group in ((".", ","), (",", "."))
}


def read_numbers(cells: Sequence[str], lines: Sequence[int], column: str, separator: str) -> Floats:
    """An empty cell gives NaN."""
    filled = [(line, cell) for line, cell in zip(lines, cells, strict=True) if cell.casefold() not in _MISSING]
    misfits = {
        mark: [(line, cell) for line, cell in filled if not spelling.fullmatch(cell)]
        for mark, spelling in _SPELLINGS.items()
    }
    marks = [mark for mark in _SPELLINGS if not misfits[mark]]
    if not marks:
        line, cell = min(misfits.values(), key=len)[0]
        raise InputError("not-a-number", line=line, cell=cell, column=column)
    doubtful = next(((line, cell) for line, cell in filled if "." in cell or "," in cell), None)
    # Where commas separate the cells, the decimal mark is a point. Elsewhere 1.234 may be either.
    if len(marks) == 2 and doubtful and separator != ",":
        raise InputError("ambiguous-number", line=doubtful[0], cell=doubtful[1], column=column)
    plain = str.maketrans({".": None, ",": "."} if marks[0] == "," else {",": None})
    return np.array([np.nan if cell.casefold() in _MISSING else float(cell.translate(plain)) for cell in cells])


def looks_like_date(cell: str) -> bool:
    return bool(_YEAR_FIRST.fullmatch(cell) or _YEAR_LAST.fullmatch(cell))


def looks_like_number(cell: str) -> bool:
    return any(spelling.fullmatch(cell) for spelling in _SPELLINGS.values())


def read_positions(cells: Sequence[str], lines: Sequence[int], column: str, separator: str) -> tuple[Floats, bool]:
    """Returns the positions, and whether they are dates."""
    dated = not looks_like_number(cells[0])
    for line, cell in zip(lines, cells, strict=True):
        if not (looks_like_date(cell) if dated else looks_like_number(cell)):
            raise InputError("not-a-date", line=line, cell=cell, column=column)
    if not dated:
        return read_numbers(cells, lines, column, separator), False
    readings = [[_date(cell, day_first) for cell in cells] for day_first in (True, False)]
    whole = [reading for reading in readings if None not in reading]
    if not whole:
        index = min(readings, key=lambda reading: reading.count(None)).index(None)
        raise InputError("not-a-date", line=lines[index], cell=cells[index], column=column)
    if whole[0] != whole[-1]:
        raise InputError(
            "ambiguous-date", column=column, cell=next(c for c, a, b in zip(cells, *whole, strict=True) if a != b)
        )
    return np.array([position_of(day) for day in whole[0] if day]), True


def _date(cell: str, day_first: bool) -> date | None:
    first, middle, last = map(int, re.split(r"\D", cell)[:3])
    if _YEAR_LAST.fullmatch(cell):
        first, middle, last = (last, middle, first) if day_first else (last, first, middle)
    try:
        return date(first, middle, last)
    except ValueError:
        return None
