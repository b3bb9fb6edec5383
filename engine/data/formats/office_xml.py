"""The XML of spreadsheets that the workbook reader leaves: merged cells in ods, and Excel's "XML Spreadsheet 2003"."""

import re
from collections.abc import Callable, Iterable
from functools import partial
from xml.parsers import expat

from engine.cancel import Watch
from engine.data.formats.document import text_in, within_cells, within_tables
from engine.data.formats.grid import MAX_DEPTH, Grid, Loader, MemoryGrid
from engine.data.formats.merged import Range, repeat_merged_labels
from engine.data.formats.source import CHUNK, Source
from engine.data.formats.typed import text_of
from engine.messages import InputError

Attributes = dict[str, str]

_SPANS_ROWS = re.compile(rb"""number-rows-spanned=["'](?!1["'])""")


class _Reader:
    """Walks through XML. Names come without their prefixes, and a file that declares entities is refused."""

    def __init__(self, name: str) -> None:
        self.name = name
        self.open: list[str] = []

    def start(self, tag: str, attributes: Attributes) -> None:
        """An element begins."""

    def end(self, tag: str) -> None:
        """An element ends."""

    def data(self, text: str) -> None:
        """A piece of text."""

    def walk(self, pieces: Iterable[bytes | str], watch: Watch) -> None:
        """Reads the whole document."""
        parser = expat.ParserCreate()
        parser.StartElementHandler = self._enter
        parser.EndElementHandler = lambda _: self.end(self.open.pop())
        parser.CharacterDataHandler = self.data
        parser.EntityDeclHandler = self._refuse
        try:
            for piece in pieces:
                watch.cancel.check()
                parser.Parse(piece, False)
            parser.Parse(b"", True)
        except (expat.ExpatError, ValueError):
            self._refuse()

    def _enter(self, tag: str, attributes: Attributes) -> None:
        self.open.append(tag.rpartition(":")[2])
        if len(self.open) > MAX_DEPTH:
            raise InputError("file-too-large.nesting", path=self.name, limit=MAX_DEPTH)
        self.start(self.open[-1], {key.rpartition(":")[2]: value for key, value in attributes.items()})

    def _refuse(self, *_: object) -> None:
        raise InputError("truncated.workbook", path=self.name)


def merged_in_ods(name: str, content: Source, sheet: str, watch: Watch) -> list[Range]:
    """The cells of one sheet that span several rows. `content` is the file's content.xml."""
    with content.open() as stream:
        rest = b""
        while (chunk := stream.read(CHUNK)) and not _SPANS_ROWS.search(rest + chunk):
            rest = chunk[-40:]
    if not chunk:
        return []
    merges = _OdsMerges(name, sheet)
    with content.open() as stream:
        merges.walk(iter(partial(stream.read, CHUNK), b""), watch)
    return merges.ranges


class _OdsMerges(_Reader):
    """Counts rows and columns, of which one element may stand for many."""

    def __init__(self, name: str, sheet: str) -> None:
        super().__init__(name)
        self._sheet = sheet
        self._is_wanted = False
        self._row = self._next_row = self._column = 0
        self.ranges: list[Range] = []

    def start(self, tag: str, attributes: Attributes) -> None:
        if tag == "table":
            self._is_wanted = attributes.get("name") == self._sheet
            self._next_row = 0
        elif tag == "table-row":
            self._row = self._next_row
            self._next_row += _count(attributes, "number-rows-repeated", 1)
            self._column = 0
        elif self._is_wanted and tag in ("table-cell", "covered-table-cell"):
            if (height := _count(attributes, "number-rows-spanned", 1)) > 1:
                self.ranges.append(((self._row, self._column), (self._row + height - 1, self._column)))
            self._column += _count(attributes, "number-columns-repeated", 1)


def is_xml_spreadsheet(start: str) -> bool:
    """Whether a text begins as Excel's XML Spreadsheet 2003, which many systems export under the name .xls."""
    return bool(re.search(r"<(\w+:)?Workbook\s[^<>]*urn:schemas-microsoft-com:office:spreadsheet", start[:5000]))


def xml_sheets(source: Source, encoding: str | None, watch: Watch) -> dict[str, Loader]:
    """A loader for each sheet of an XML Spreadsheet 2003, by name."""
    text = text_in(source, encoding).lstrip()
    within_cells(source.name, text.count("<Cell") + text.count("<ss:Cell"))
    book = _XmlBook(source.name)
    book.walk((text[at : at + CHUNK] for at in range(0, len(text), CHUNK)), watch)

    def load(rows: list[list[str]], ranges: list[Range], _: Watch) -> Grid:
        if not any(rows):
            raise InputError("empty-file", path=source.name)
        repeat_merged_labels(rows, ranges)
        return MemoryGrid(source.name, rows)

    return {name: partial(load, *sheet) for name, sheet in book.sheets.items()}


_TYPES: dict[str, Callable[[str], str]] = {
    "Number": lambda text: text_of(float(text)),
    "DateTime": lambda text: text.strip()[:10],
}


class _XmlBook(_Reader):
    """Gathers each sheet's rows and merged cells. A row or a cell may state its place, and so skip others."""

    def __init__(self, name: str) -> None:
        super().__init__(name)
        self.sheets: dict[str, tuple[list[list[str]], list[Range]]] = {}
        self._rows: list[list[str]] = []
        self._ranges: list[Range] = []
        self._column = self._next_column = self._width = self._earlier_cells = 0
        self._type = ""
        self._pieces: list[str] | None = None

    def start(self, tag: str, attributes: Attributes) -> None:
        if tag == "Worksheet":
            self._earlier_cells += len(self._rows) * self._width
            self._rows, self._ranges, self._width = [], [], 1
            self.sheets[attributes.get("Name") or str(len(self.sheets) + 1)] = self._rows, self._ranges
            within_tables(self.name, len(self.sheets))
        elif tag == "Row":
            height = max(_count(attributes, "Index", 0), len(self._rows) + 1)
            within_cells(self.name, self._earlier_cells + height * max(self._width, 8))  # an empty row has its cost
            self._rows.extend([] for _ in range(height - len(self._rows)))
            self._next_column = 0
        elif tag == "Cell" and self._rows:
            self._column = max(_count(attributes, "Index", 0) - 1, self._next_column)
            self._next_column = self._column + 1 + _count(attributes, "MergeAcross", 0)
            if down := _count(attributes, "MergeDown", 0):
                row = len(self._rows) - 1
                self._ranges.append(((row, self._column), (row + down, self._column)))
        elif tag == "Data" and self._rows and self.open[-2:-1] == ["Cell"]:  # a comment has its Data too
            self._type = attributes.get("Type", "")
            self._pieces = []

    def data(self, text: str) -> None:
        if self._pieces is not None:
            self._pieces.append(text)

    def end(self, tag: str) -> None:
        if tag != "Data" or self._pieces is None:
            return
        text = "".join(self._pieces)
        self._pieces = None
        self._width = max(self._width, self._column + 1)
        within_cells(self.name, self._earlier_cells + len(self._rows) * self._width)
        row = self._rows[-1]
        row.extend([""] * (self._column - len(row)))
        try:
            row.append(_TYPES.get(self._type, str)(text))
        except ValueError:
            row.append(text)


def _count(attributes: Attributes, name: str, default: int) -> int:
    return max(default, int(attributes.get(name, default)))
