"""Delimited text that is small enough to hold as rows."""

import csv
import io
import re
from collections import Counter
from collections.abc import Sequence

from engine.cancel import Watch
from engine.data.formats.grid import HEAD_ROWS, MemoryGrid, Row, filled_length
from engine.data.recipe import Separator
from engine.messages import InputError

SIGNS: dict[Separator, str] = {"tab": "\t", "semicolon": ";", "bar": "|", "comma": ",", "space": " "}


def split_line(line: str, sign: str) -> list[str]:
    """The cells of one line, with `sign` as the separator."""
    if sign == " ":  # columns lined up with spaces, where a single one may be inside a name
        line = re.sub(r"\s{2,}", "\t", line.strip()) if re.search(r"\S\s{2,}\S+\s{2,}\S", line) else line.strip()
        sign = "\t" if "\t" in line else " "
    try:
        return next(csv.reader([line], delimiter=sign, skipinitialspace=f'{sign} "' in line or sign == " "), [])
    except csv.Error:
        return [line]


def find_separator(lines: Sequence[str]) -> str:
    """The separator that gives most lines the same number of cells.

    A comma comes last, as it may be a decimal mark.
    """
    if lines and (stated := re.fullmatch(r'"?sep=(.)"?\W*', lines[0], re.I)):
        return stated[1]
    lines = [line for line in lines[:HEAD_ROWS] if line.strip()]
    best = ","
    most = 0.0
    for sign in SIGNS.values():
        rows = [split_line(line, sign) for line in lines if sign in line]
        if sign == " ":
            fits = not most and rows and len(rows[0]) == len(rows[-1]) and len(rows) > 0.8 * len(lines)
            rows = [row for row in rows if fits and re.fullmatch(r"[-\d.,]+|NA", row[-1] if row else "")]
        widths = Counter(map(len, rows))  # titles and notes count too, where they are padded to the table's width
        if (regular := max((widths[len(row)] for row in rows if filled_length(row) > 1), default=0)) > 1.25 * most:
            best = sign
            most = regular
    return best


def text_grid(name: str, text: str, separator: Separator | None, watch: Watch) -> MemoryGrid:
    """Splits a text into rows of cells. Without a `separator`, that is worked out."""
    lines = text.split("\n")
    if all(not line.strip() for line in lines):
        raise InputError("empty-file", path=name)
    sign = SIGNS[separator] if separator else find_separator(lines)
    if not separator and sign != ";" and all(line.endswith(";") for line in lines if line):
        # Padding from a spreadsheet that took the file for one with semicolons.
        return text_grid(name, "\n".join(line.rstrip(";") for line in lines), None, watch)
    rows = _rows(text, lines, sign, watch)
    if not separator and (inner := squeezed_lines(rows)):
        return text_grid(name, "\n".join(inner) + "\n", None, watch)
    if not text.endswith("\n") and lines[-1].count('"') % 2 and text.count('"') % 2:
        raise InputError("truncated", path=name, line=len(rows))
    return MemoryGrid(name, rows, sign, ends_in_mid_line=not text.endswith("\n"))


def squeezed_lines(rows: Sequence[Row]) -> list[str] | None:
    """The lines of a CSV file that a spreadsheet opened with the wrong separator, and so kept in one column."""
    if any(filled_length(row) > 1 for row in rows[:HEAD_ROWS]):
        return None
    lines = [row[0] if row else "" for row in rows]
    sample = [line for line in lines[:HEAD_ROWS] if line.strip()]
    sign = find_separator(sample)
    divided = sum(filled_length(split_line(line, sign)) > 1 for line in sample)
    return lines if sign != " " and sample and sign in sample[0] + sample[-1] and divided == len(sample) > 1 else None


def _rows(text: str, lines: list[str], sign: str, watch: Watch) -> list[list[str]]:
    """A cell in quotation marks may span lines. But a stray mark must not swallow the rows that follow it."""
    if sign != " ":
        rows: list[list[str]] = []
        reader = csv.reader(io.StringIO(text), delimiter=sign, strict=True, skipinitialspace=f'{sign} "' in text)
        try:
            for row in reader:
                rows.append(row)
                if len(rows) % 20_000 == 0:
                    watch.reached(reader.line_num / len(lines))
        except csv.Error:
            pass
        else:
            if len(rows) + 1 >= len(lines) or not any(
                _holds_rows(cell, sign, len(row)) for row in rows for cell in row
            ):
                return rows
    return [split_line(line, sign) for line in lines[: -1 if text.endswith("\n") else None]]


def _holds_rows(cell: str, sign: str, width: int) -> bool:
    return "\n" in cell and width > 1 and cell.count(sign) >= (width - 1) * cell.count("\n")
