"""Spreadsheets: xlsx, xlsb, xls and ods."""

import io
import re
from collections.abc import Callable, Mapping
from functools import partial
from typing import Any

from python_calamine import CalamineError, CalamineWorkbook, PasswordError, SheetTypeEnum, SheetVisibleEnum

from engine.cancel import Watch
from engine.data.formats.delimited import squeezed_lines, text_grid
from engine.data.formats.grid import Grid, Loader, MemoryGrid
from engine.data.formats.merged import repeat_merged_labels
from engine.data.formats.office_xml import merged_in_ods
from engine.data.formats.source import CHUNK, Source, within_limit
from engine.data.formats.typed import text_of
from engine.files import MEGABYTE
from engine.messages import InputError

MAX_BYTES = 1000 * MEGABYTE  # unpacked
MAX_CELLS = 30_000_000  # in the rectangle that a sheet uses

_FILLED_CELL = re.compile(rb'<(?:\w+:)?c [^>]*?r="([A-Z]+)(\d+)"[^>]*(?<!/)>|<(?:\w+:)?c r="([A-Z]+)(\d+)">')


def is_workbook(members: Mapping[str, Source]) -> bool:
    """Whether the members of a zip are those of a spreadsheet."""
    return "content.xml" in members or any(name.startswith("xl/workbook.") for name in members)


def sheets_of(source: Source, members: Mapping[str, Source], watch: Watch) -> dict[str, Loader]:
    """A loader for each sheet of a workbook, by name.

    `members` are those of its zip; an xls file has none. Hidden sheets come last.
    """
    within_limit(source.name, sum(member.size for member in members.values()) or source.size, MAX_BYTES)
    for name, member in members.items():
        if name.startswith("xl/worksheets/") and name.endswith(".xml"):
            _check_extent(source.name, member, watch)
    book = _guarded(source.name, lambda: CalamineWorkbook.from_filelike(io.BytesIO(source.read())))
    sheets = [sheet for sheet in book.sheets_metadata if sheet.typ == SheetTypeEnum.WorkSheet]
    sheets.sort(key=lambda sheet: sheet.visible != SheetVisibleEnum.Visible)
    return {sheet.name: partial(_grid, source.name, book, sheet.name, members.get("content.xml")) for sheet in sheets}


def _guarded(name: str, read: Callable[[], Any]) -> Any:
    try:
        return read()
    except PasswordError:
        raise InputError("password", path=name) from None
    except BaseException as error:  # a Rust panic on a damaged file is no Exception
        if isinstance(error, CalamineError | OSError) or type(error).__name__ == "PanicException":
            raise InputError("truncated.workbook", path=name) from None
        raise


def _cell_count(column: bytes, row: bytes) -> int:
    return int(row) * sum((letter - 64) * 26**place for place, letter in enumerate(reversed(column)))


def _check_extent(name: str, sheet: Source, watch: Watch) -> None:
    """The reader keeps the whole rectangle, so one stray value in a far corner would exhaust the memory."""
    stated = re.search(rb'dimension ref="[A-Z]+\d+:([A-Z]+)(\d+)"', sheet.start)
    if stated and _cell_count(*stated.groups()) <= MAX_CELLS:
        return
    widest = b"A"
    tallest = b"1"
    rest = b""
    with sheet.open() as stream:
        while chunk := stream.read(CHUNK):
            watch.cancel.check()
            places = [(found[0] or found[2], found[1] or found[3]) for found in _FILLED_CELL.findall(rest + chunk)]
            widest = max([widest, *{column for column, _ in places}], key=lambda column: (len(column), column))
            tallest = places[-1][1] if places else tallest
            rest = chunk[-200:]
            if _cell_count(widest, tallest) > MAX_CELLS:
                raise InputError("file-too-large.cells", path=name, limit=MAX_CELLS)


def _grid(name: str, book: Any, sheet_name: str, ods: Source | None, watch: Watch) -> Grid:
    sheet = _guarded(name, lambda: book.get_sheet_by_name(sheet_name))
    if sheet.start is None:
        raise InputError("empty-file", path=name)
    if (sheet.end[0] + 1) * (sheet.end[1] + 1) > MAX_CELLS:
        raise InputError("file-too-large.cells", path=name, limit=MAX_CELLS)
    texts: dict[tuple[type, Any], str] = {}
    rows = []
    for values in _guarded(name, lambda: sheet.to_python(skip_empty_area=False)):
        rows.append(
            [
                value if type(value) is str else texts.get((type(value), value)) or _text(value, texts)
                for value in values
            ]
        )
        if len(rows) % 5000 == 0:
            watch.reached(len(rows) / (sheet.end[0] + 1))
    repeat_merged_labels(rows, merged_in_ods(name, ods, sheet_name, watch) if ods else sheet.merged_cell_ranges or ())
    lines = squeezed_lines(rows)
    grid = text_grid(name, "\n".join(lines) + "\n", None, watch) if lines else MemoryGrid(name, rows)
    grid.takes_encoding = False
    return grid


def _text(value: Any, texts: dict[tuple[type, Any], str]) -> str:
    text = texts[type(value), value] = text_of(value)
    return text
