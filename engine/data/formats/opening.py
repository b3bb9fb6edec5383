"""Source → its grids: one for a plain file, one for each sheet or each file of an archive."""

from collections.abc import Callable
from functools import partial

from engine.cancel import Watch
from engine.data.formats import workbook
from engine.data.formats.dbase import DbaseGrid, is_dbase
from engine.data.formats.delimited import text_grid
from engine.data.formats.encoding import checked_encoding, decoded, is_text
from engine.data.formats.grid import Grid
from engine.data.formats.source import Source, gunzipped, members_of
from engine.data.recipe import Recipe
from engine.files import MEGABYTE
from engine.messages import InputError

LARGE_TEXT = 4 * MEGABYTE  # from here on numba repays the time that it takes to import

_ZIP = b"PK"
_GZIP = b"\x1f\x8b"
_OLD_OFFICE = b"\xd0\xcf\x11\xe0"
_OTHER_ARCHIVES = (b"Rar!", b"7z\xbc\xaf", b"BZh9", b"\xfd7zXZ")

Loader = Callable[[Watch], Grid]


def grids_of(source: Source, recipe: Recipe, watch: Watch, *, unpacked: bool = False) -> dict[str, Loader]:
    """A loader for each grid in a source, by name.

    By name; a file that holds only one has the name "". An archive within an archive is not opened.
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
    if is_dbase(start):
        return {"": lambda _: DbaseGrid(source, recipe.encoding and checked_encoding(recipe.encoding))}
    if source.size == 0:
        raise InputError("empty-file", path=source.name)
    if not is_text(start):
        raise InputError("not-a-table.document" if start.startswith(b"%PDF") else "not-a-table", path=source.name)
    return {"": partial(_text_grid, source, recipe)}


def _text_grid(source: Source, recipe: Recipe, watch: Watch) -> Grid:
    encoding = recipe.encoding and checked_encoding(recipe.encoding)
    if source.size > LARGE_TEXT:
        from engine.data.formats.large_text import LargeText

        return LargeText(source, recipe, watch)
    return text_grid(source.name, decoded(source.read(), encoding), recipe.separator, watch)


def _in_archive(source: Source, members: dict[str, Source], recipe: Recipe, watch: Watch) -> dict[str, Loader]:
    """Files that are no tables, such as a PDF of instructions, are passed over."""
    found: dict[str, Loader] = {}
    refusal = InputError("empty-file", path=source.name)
    for name, member in members.items():
        watch.cancel.check()
        try:
            inner = grids_of(member, recipe, watch, unpacked=True)
        except InputError as error:
            if error.code not in ("not-a-table", "empty-file"):
                raise
            refusal = error
            continue
        found |= {f"{name}: {sheet}" if len(inner) > 1 else name: loader for sheet, loader in inner.items()}
    if not found:
        raise refusal
    return found
