"""Source → its grids: one for a plain file, one for each sheet or each file of an archive."""

import re
from collections.abc import Callable
from functools import partial

from engine.cancel import Watch
from engine.data.formats import document, workbook
from engine.data.formats.aligned import aligned_rows
from engine.data.formats.dbase import DbaseGrid, is_dbase
from engine.data.formats.delimited import text_grid
from engine.data.formats.encoding import checked_encoding, decoded, is_text
from engine.data.formats.grid import Grid, Loader, MemoryGrid
from engine.data.formats.json_records import json_tables
from engine.data.formats.office_xml import is_xml_spreadsheet, xml_sheets
from engine.data.formats.source import Source, gunzipped, members_of
from engine.data.recipe import Recipe
from engine.files import MEGABYTE
from engine.messages import InputError

__all__ = ["Loader", "grids_of"]

LARGE_TEXT = 4 * MEGABYTE  # from here on numba repays the time that it takes to import

_ZIP = b"PK"
_GZIP = b"\x1f\x8b"
_OLD_OFFICE = b"\xd0\xcf\x11\xe0"
_OTHER_ARCHIVES = (b"Rar!", b"7z\xbc\xaf", b"BZh9", b"\xfd7zXZ")
_PARQUET = (b"PAR1", b"PARE")
_JSON = re.compile(r'\{\s*["}]|\[\s*[\[{"\]]')
_MARKUP = re.compile(r"<[!?a-zA-Z]")
_TABLE_TAG = re.compile(r"<table\b[^<>]*>\s*<(t[rhbdf]|caption|col)", re.I)

_DocumentReader = Callable[[Source, str | None, Watch], dict[str, Loader]]


def grids_of(source: Source, recipe: Recipe, watch: Watch, *, unpacked: bool = False) -> dict[str, Loader]:
    """A loader for each grid in a source, by name.

    A file that holds only one has the name "". An archive within an archive is not opened.
    """
    start = source.start
    is_zip = start.startswith(_ZIP) and start[2:4] in (b"\3\4", b"\5\6")
    members = members_of(source) if is_zip else {}
    if start.startswith(_OLD_OFFICE) or workbook.is_workbook(members):
        return workbook.sheets_of(source, members, watch)
    if "word/document.xml" in members:
        raise InputError("not-a-table.document", path=source.name)
    if start.startswith(_OTHER_ARCHIVES) or (unpacked and (is_zip or start.startswith(_GZIP))):
        raise InputError("not-a-table.archive", path=source.name)
    if start.startswith(_GZIP):
        return grids_of(gunzipped(source, watch), recipe, watch, unpacked=True)
    if is_zip:
        return _in_archive(source, members, recipe, watch)
    if start.startswith(_PARQUET) and not is_text(start[:2000]):
        return {"": partial(_parquet_grid, source, unpacked)}
    if is_dbase(start):
        return {"": lambda _: DbaseGrid(source, recipe.encoding and checked_encoding(recipe.encoding))}
    if source.size == 0:
        raise InputError("empty-file", path=source.name)
    if not is_text(start):
        raise InputError("not-a-table.document" if start.startswith(b"%PDF") else "not-a-table", path=source.name)
    if read := _document_reader(source, recipe):
        return read(source, recipe.encoding, watch)
    return {"": partial(_text_grid, source, recipe)}


def _document_reader(source: Source, recipe: Recipe) -> _DocumentReader | None:
    """The reader for a text that is JSON or markup."""
    start = decoded(source.start[:20_000], recipe.encoding and checked_encoding(recipe.encoding)).lstrip()
    if start.startswith(("%PDF", "{\\rtf", "MIME-Version:")):
        raise InputError("not-a-table.document", path=source.name)
    if _JSON.match(start):
        return json_tables
    if _MARKUP.match(start) or _TABLE_TAG.search(start[:2000]):
        return xml_sheets if is_xml_spreadsheet(start) else _web_tables
    return None


def _web_tables(source: Source, encoding: str | None, watch: Watch) -> dict[str, Loader]:
    from engine.data.formats.web_page import web_tables  # loads lxml

    return web_tables(source, encoding, watch)


def _parquet_grid(source: Source, is_packed: bool, watch: Watch) -> Grid:
    from engine.data.formats.parquet import ParquetGrid  # loads pyarrow

    return ParquetGrid(source, is_packed, watch)


def _text_grid(source: Source, recipe: Recipe, watch: Watch) -> Grid:
    encoding = recipe.encoding and checked_encoding(recipe.encoding)
    if source.size > LARGE_TEXT:
        from engine.data.formats.large_text import LargeText

        return LargeText(source, recipe, watch)
    text = decoded(source.read(), encoding)
    if recipe.separator in (None, "space") and (rows := aligned_rows(text)):
        return MemoryGrid(source.name, rows)
    return text_grid(source.name, text, recipe.separator, watch)


def _in_archive(source: Source, members: dict[str, Source], recipe: Recipe, watch: Watch) -> dict[str, Loader]:
    """Files that are no tables, such as a PDF of instructions, are passed over.

    JSON and web pages often only describe the tables beside them. So they come last, and a fault in one is told
    only if it is read. They are parsed here, and so share one limit of size.
    """
    found: dict[str, Loader] = {}
    documents: dict[str, Loader] = {}
    parsed = 0
    refusal = InputError("empty-file", path=source.name)
    for name, member in members.items():
        watch.cancel.check()
        is_document = False
        try:
            if is_document := is_text(member.start) and bool(_document_reader(member, recipe)):
                document.within_size(source.name, parsed + member.size)
                parsed += member.size
            inner = grids_of(member, recipe, watch, unpacked=True)
        except InputError as error:
            if error.code in ("not-a-table", "empty-file"):
                refusal = error
                continue
            if not is_document:
                raise
            inner = {"": partial(_refuse, error)}
        named = {f"{name}: {sheet}" if len(inner) > 1 else name: loader for sheet, loader in inner.items()}
        (documents if is_document else found).update(named)
    if not found and not documents:
        raise refusal
    return found | documents


def _refuse(error: InputError, _: Watch) -> Grid:
    raise error
