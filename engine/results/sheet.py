"""Columns of results, and their CSV file."""

import csv
import io
import math
from collections.abc import Iterable, Sequence
from datetime import date
from typing import Literal, NamedTuple

from engine.cancel import CancelFlag

Cell = float | str | date | None
CsvStyle = Literal["international", "brazilian"]


class Column(NamedTuple):
    """One column of a table, for the screen, the terminal or a file."""

    heading: str
    cells: Sequence[Cell]


def columns_of(headings: Iterable[str], rows: Sequence[Sequence[Cell]]) -> list[Column]:
    """Turns rows of cells into columns with these headings."""
    return [Column(heading, [row[index] for row in rows]) for index, heading in enumerate(headings)]


def rows_of(columns: Sequence[Column]) -> Iterable[tuple[Cell, ...]]:
    """Turns columns into rows of cells, without the headings."""
    return zip(*(column.cells for column in columns), strict=True)


def csv_bytes(columns: Sequence[Column], cancel: CancelFlag, style: CsvStyle = "international") -> bytes:
    """The columns as a CSV file in UTF-8, with every digit.

    A Brazilian spreadsheet needs semicolons, decimal commas, the day first and a BOM.
    """
    out = io.StringIO()
    brazilian = style == "brazilian"
    writer = csv.writer(out, delimiter=";" if brazilian else ",")
    writer.writerow(_text(column.heading, brazilian) for column in columns)
    for row in rows_of(columns):
        cancel.check()
        writer.writerow(_text(cell, brazilian) for cell in row)
    return out.getvalue().encode("utf-8-sig" if brazilian else "utf-8", "replace")


def _text(cell: Cell, brazilian: bool) -> str:
    if isinstance(cell, str):  # a spreadsheet would run text that starts like a formula
        return "'" + cell if cell.lstrip().startswith(("=", "+", "-", "@")) else cell
    if isinstance(cell, date):
        return f"{cell.day:02}/{cell.month:02}/{cell.year:04}" if brazilian else cell.isoformat()
    if cell is None or not math.isfinite(cell):
        return ""
    return repr(float(cell)).removesuffix(".0").replace(".", "," if brazilian else ".")
