"""What JSON, web pages and XML share: they are parsed whole, and so have tighter limits than delimited text."""

import re

from engine.data.formats.encoding import legacy_encoding, wide_encoding
from engine.data.formats.source import MAX_MEMBERS, Source
from engine.files import MEGABYTE
from engine.messages import InputError

MAX_BYTES = 100 * MEGABYTE
MAX_CELLS = 10_000_000

_DECLARED = re.compile(rb"""<(?:meta[^>]{0,200}charset|\?xml[^>]{0,200}encoding)\s*=\s*["']?([\w-]{1,30})""", re.I)


def within_size(name: str, size: int) -> None:
    """Refuses a document that is too large to parse."""
    if size > MAX_BYTES:
        raise InputError("file-too-large.document", path=name, limit=MAX_BYTES // MEGABYTE)


def within_cells(name: str, cells: int) -> None:
    """Refuses a document with too many values, or whose merged cells span too many."""
    if cells > MAX_CELLS:
        raise InputError("file-too-large.values", path=name, limit=MAX_CELLS)


def within_tables(name: str, tables: int) -> None:
    """Refuses a document with more tables than could be offered as sheets."""
    if tables > MAX_MEMBERS:
        raise InputError("file-too-large.tables", path=name, limit=MAX_MEMBERS)


def text_in(source: Source, encoding: str | None) -> str:
    """A document's text. Valid UTF-8 is taken as such whatever is declared, since templates outlive their encoding."""
    within_size(source.name, source.size)
    content = source.read()
    if encoding := encoding or wide_encoding(content):
        return content.decode(encoding, "replace").lstrip("\ufeff")
    try:
        return content.decode("utf-8-sig")
    except UnicodeDecodeError as error:
        sample = content[max(0, error.start - 40) : error.start + 200_000]
    return content.decode(_declared(source.start) or legacy_encoding(sample), "replace")


def _declared(start: bytes) -> str | None:
    """The declared encoding, if it is one that this text can be in."""
    name = found[1].decode().lower() if (found := _DECLARED.search(start)) else ""
    if name in ("iso-8859-1", "latin1", "latin-1"):
        return "cp1252"  # as browsers take it
    try:
        return name if not name.startswith(("utf", "us-", "ascii")) and b"<\\a>".decode(name) == "<\\a>" else None
    except (LookupError, ValueError):
        return None
