"""A sheet is a table of results: a pandas DataFrame whose headings may repeat and whose index is not shown.

pandas is imported by the first sheet that is made, since the window's start and the JSON of the verbs need none.
"""

import csv
import io
import math
from collections.abc import Iterable, Iterator, Sequence
from datetime import date
from typing import TYPE_CHECKING, Literal

from engine.cancel import CancelFlag

if TYPE_CHECKING:
    from pandas import DataFrame

    from engine.arrays import Floats

Cell = float | str | date | None  # None does not apply; NaN could not be worked out
CsvStyle = Literal["international", "brazilian"]


def from_rows(headings: Iterable[str], rows: Iterable[Sequence[Cell]]) -> "DataFrame":
    """A sheet of these cells as they are. Left to guess, pandas would turn None into NaN and a rank into a float."""
    import pandas as pd

    return pd.DataFrame(list(rows), columns=pd.Index(list(headings), dtype=object), dtype=object)


def from_columns(columns: "Iterable[tuple[str, Sequence[Cell] | Floats]]") -> "DataFrame":
    """A sheet of columns, each after its heading. An array keeps its type, and other cells stay as they are."""
    import pandas as pd

    headings, cells = zip(*columns, strict=True)
    index = pd.RangeIndex(len(cells[0]))
    series = (pd.Series(each, index, getattr(each, "dtype", object)) for each in cells)
    return pd.DataFrame(dict(enumerate(series))).set_axis(pd.Index(headings, dtype=object), axis="columns")


def rows_of(sheet: "DataFrame") -> Iterator[tuple[Cell, ...]]:
    """A sheet's rows, without the headings."""
    return sheet.itertuples(index=False, name=None)


def csv_bytes(sheet: "DataFrame", cancel: CancelFlag, style: CsvStyle = "international") -> bytes:
    """The sheet as a CSV file in UTF-8, with every digit. `to_csv` could neither guard text nor be cancelled.

    A Brazilian spreadsheet needs semicolons, decimal commas, the day first and a BOM.
    """
    out = io.StringIO()
    brazilian = style == "brazilian"
    writer = csv.writer(out, delimiter=";" if brazilian else ",")
    writer.writerow(_text(heading, brazilian) for heading in sheet.columns)
    for row in rows_of(sheet):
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
