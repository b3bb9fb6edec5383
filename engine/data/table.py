"""A tidy CSV file as a table of text: one heading row, then one row a date."""

import codecs
import csv
import io
import unicodedata
from dataclasses import dataclass
from pathlib import Path

from engine.files import MEGABYTE, read_bytes
from engine.messages import InputError, closest

MAX_BYTES = 50 * MEGABYTE


@dataclass(frozen=True, eq=False)
class Table:
    path: Path
    separator: str
    headings: tuple[str, ...]
    rows: tuple[tuple[str, ...], ...]
    lines: tuple[int, ...]  # where each row is in the file

    def column(self, heading: str) -> list[str]:
        if self.headings.count(heading) > 1:
            raise InputError("column-twice", column=heading)
        if heading not in self.headings:
            raise InputError(
                "no-such-column", column=heading, known=self.headings, guess=closest(heading, self.headings)
            )
        index = self.headings.index(heading)
        return [row[index] for row in self.rows]


def read_table(path: Path) -> Table:
    text = unicodedata.normalize("NFC", _decode(read_bytes(path, MAX_BYTES), path))
    first_line = text.lstrip().partition("\n")[0]
    separator = max(
        ",;\t|", key=lambda sign: len(next(csv.reader([first_line[:10_000].partition("\r")[0]], delimiter=sign), []))
    )
    reader = csv.reader(io.StringIO(text, newline=""), delimiter=separator, strict=True)
    try:
        records = [(reader.line_num, cells) for row in reader if any(cells := tuple(cell.strip() for cell in row))]
    except csv.Error:
        raise InputError("not-a-table.quotes", path=path, line=reader.line_num) from None
    if len(records) < 2:
        raise InputError("no-records", path=path)
    headings = records[0][1]
    if len(headings) < 2:
        raise InputError("not-a-table.one-column", path=path)
    for line, cells in records:
        if len(cells) < len(headings) or any(cells[len(headings) :]):
            raise InputError("not-a-table.ragged", path=path, line=line, found=len(cells), expected=len(headings))
    lines, rows = zip(*records[1:], strict=True)
    return Table(path, separator, headings, rows, lines)


def _decode(content: bytes, path: Path) -> str:
    wide = content.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE))
    if wide or b"\0" not in content:
        for encoding in ("utf-16",) if wide else ("utf-8-sig", "cp1252"):
            try:
                return content.decode(encoding)
            except UnicodeDecodeError:
                continue
    raise InputError("not-a-table", path=path)
