"""Columns of results, and their CSV file."""

import csv
import io
import math
from collections.abc import Sequence
from datetime import date
from typing import NamedTuple

from engine.cancel import CancelFlag

Cell = float | str | date | None


class Column(NamedTuple):
    heading: str
    cells: Sequence[Cell]


def csv_bytes(columns: Sequence[Column], cancel: CancelFlag) -> bytes:
    """UTF-8, commas, decimal points and ISO dates. Numbers keep every digit."""
    out = io.StringIO()
    writer = csv.writer(out)
    writer.writerow(_text(column.heading) for column in columns)
    for row in zip(*(column.cells for column in columns), strict=True):
        cancel.check()
        writer.writerow(map(_text, row))
    return out.getvalue().encode("utf-8", "replace")


def _text(cell: Cell) -> str:
    if isinstance(cell, str):  # a spreadsheet would run text that starts like a formula
        return "'" + cell if cell.lstrip().startswith(("=", "+", "-", "@")) else cell
    if isinstance(cell, date):
        return cell.isoformat()
    return "" if cell is None or not math.isfinite(cell) else repr(cell).removesuffix(".0")
