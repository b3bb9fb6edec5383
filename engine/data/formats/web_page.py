"""The tables of a web page, which many systems also export under the name .xls.

pandas.read_html is no substitute: it turns 1.234 and 01 into numbers, repeats a merged count, and drops the titles.
lxml's HTML parser fetches nothing, and knows only HTML's own entities.
"""

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from functools import partial

from lxml import etree

from engine.cancel import Watch
from engine.data.formats.document import text_in, within_cells, within_tables
from engine.data.formats.grid import MAX_COLUMNS, MAX_DEPTH, Grid, Loader, MemoryGrid, filled_length
from engine.data.formats.merged import Range, repeat_merged_labels
from engine.data.formats.source import Source
from engine.messages import InputError

_MAX_OPEN_TAGS = 1000  # old pages leave many unclosed
_WIDEST_SPAN = 1000  # as in browsers
_NOTE_LINES = 15
_PIECE = 65_536

_UNSEEN = {"title", "script", "style", "select", "textarea", "button", "nav", "template", "xml", "svg"}
_BREAKS = {"br", "p", "div", "li", "hr", "pre", "center", "caption", "dt", "dd", *(f"h{n}" for n in range(1, 7))}
_RAISED = str.maketrans("0123456789", "⁰¹²³⁴⁵⁶⁷⁸⁹")  # or 12 with the footnote 1 would be 121
_SPACES = re.compile(r"[ \t\r\n\f]+")
_BREAK = "\0"  # which the parser never passes on
_HIDDEN = re.compile(r"display\s*:\s*none")
_FOOTNOTE = re.compile(r"(fontes?|fuentes?|sources?|not[ae]s?|obs|legenda)\b|\(?\*", re.I)


@dataclass
class _Table:
    """A table as it was written, before its spans are laid out."""

    rows: list[list[str]] = field(default_factory=list)
    spans: dict[tuple[int, int], tuple[int, int]] = field(default_factory=dict)  # row, cell → height, width
    sections: dict[int, str] = field(default_factory=dict)  # by their first rows
    inner: dict[int, list["str | _Table"]] = field(default_factory=dict)  # what a row holds that holds a table
    loose: list[str] = field(default_factory=list)  # the caption, and text between the cells
    cell: list[str] | None = None  # the text of the cell that is open

    @property
    def holds_data(self) -> bool:
        """Whether it is more than a frame for laying out the page."""
        return sum(sum(bool(cell.strip(_BREAK + " \xa0")) for cell in row) > 1 for row in self.rows[:400]) > 1

    def close_cell(self) -> None:
        """Ends the open cell, if there is one."""
        if self.cell is not None:
            self.rows[-1].append("".join(self.cell))
            self.cell = None


class _Page:
    """The parser's target. It gathers lines of text and tables in their order, and keeps no tree."""

    def __init__(self, name: str) -> None:
        self._name = name
        self._tables: list[_Table] = []  # those that are open
        self._text: list[str] = []
        self._depth = self._unseen_from = self._raised_from = self._cells = 0
        self.parts: list[str | _Table] = []
        self.tallest = _Table()

    def start(self, tag: str, attributes: Mapping[str, str]) -> None:
        self._depth += 1
        if self._depth > _MAX_OPEN_TAGS or len(self._tables) > MAX_DEPTH:
            limit = MAX_DEPTH if len(self._tables) > MAX_DEPTH else _MAX_OPEN_TAGS
            raise InputError("file-too-large.nesting", path=self._name, limit=limit)
        if self._unseen_from:
            return
        if tag in ("td", "th", "tr", "thead", "tbody", "tfoot"):
            if self._tables:
                self._start_in(self._tables[-1], tag, attributes)
        elif tag == "table":
            self._tables.append(_Table())
        elif tag in _UNSEEN or (tag == "span" and _HIDDEN.search(attributes.get("style", ""))):
            self._unseen_from = self._depth
        elif tag == "sup":
            self._raised_from = self._depth
        elif tag in _BREAKS:
            self._write(_BREAK)

    def _start_in(self, table: _Table, tag: str, attributes: Mapping[str, str]) -> None:
        table.close_cell()
        if tag in ("thead", "tbody", "tfoot"):
            table.sections[len(table.rows)] = tag
            return
        if tag == "tr" or not table.rows or len(table.rows) in table.sections:
            table.rows.append([])
        if tag != "tr":
            table.cell = []
            if attributes and (span := (_span(attributes, "rowspan"), _span(attributes, "colspan"))) != (1, 1):
                table.spans[len(table.rows) - 1, len(table.rows[-1])] = span
                self._cells += min(span[1], _WIDEST_SPAN)
                within_cells(self._name, self._cells)

    def end(self, tag: str) -> None:
        if self._raised_from == self._depth:
            self._raised_from = 0
        if self._unseen_from:
            self._unseen_from *= self._unseen_from != self._depth
        elif tag in _BREAKS:
            self._write(_BREAK)
        elif self._tables and tag in ("td", "th"):
            self._tables[-1].close_cell()
        elif self._tables and tag in ("thead", "tfoot"):
            self._start_in(self._tables[-1], "tbody", {})
        elif self._tables and tag == "table":
            self._end_table()
        self._depth -= 1

    def _end_table(self) -> None:
        table = self._tables.pop()
        table.close_cell()
        self.tallest = max(self.tallest, table, key=lambda each: len(each.rows))
        parts = list(_parts_of(table))
        if not self._tables:
            self.parts += [*_lines("".join(self._text)), *parts]
            self._text.clear()
        elif all(isinstance(part, str) for part in parts):
            self._write(_BREAK.join(["", *map(str, parts), ""]))
        else:
            outer = self._tables[-1]
            before = _BREAK.join([*(outer.rows[-1] if outer.rows else ()), "".join(outer.cell or ())])
            outer.inner.setdefault(max(0, len(outer.rows) - 1), []).extend([*_lines(before), *parts])
            outer.cell = None if outer.cell is None else []

    def data(self, text: str) -> None:
        if not self._unseen_from:
            self._write(_SPACES.sub(" ", text.translate(_RAISED) if self._raised_from else text))

    def _write(self, text: str) -> None:
        if not self._tables:
            self._text.append(text)
        elif (cell := self._tables[-1].cell) is not None:
            cell.append(text)
        elif text != " " or self._tables[-1].loose[-1:] != [" "]:
            self._tables[-1].loose.append(text)

    def close(self) -> None:
        while self._tables:
            self._end_table()
        self.parts += _lines("".join(self._text))
        self._text.clear()


def web_tables(source: Source, encoding: str | None, watch: Watch) -> dict[str, Loader]:
    """A loader for each table of a page, by its caption or its number, with the text around it as notes."""
    name = source.name
    page = _parsed(name, text_in(source, encoding), watch)
    tables: list[_Table] = []
    between: list[list[str]] = [[]]
    for part in page.parts:
        if isinstance(part, str):
            between[-1].append(part)
        else:
            tables.append(part)
            between.append([])
    if not tables:
        if len(page.tallest.rows) < 2:
            raise InputError("not-a-table.web-page", path=name)
        tables, between = [page.tallest], [[], []]  # a single column, such as the dates of cases
    within_tables(name, len(tables))
    loaders: dict[str, Loader] = {}
    for index, table in enumerate(tables):
        # Text between two tables heads the second, and may name another year, unless it is plainly a footnote.
        above = [line for line in between[index] if not index or not _FOOTNOTE.match(line)]
        below = [line for line in between[index + 1] if index == len(tables) - 1 or _FOOTNOTE.match(line)]
        caption = _lines("".join(table.loose))
        label = " ".join(caption)[:60].strip()
        label = label if label and label not in loaders and not label.isdecimal() else f"{label} #{index + 1}".strip()
        notes = [line for line in below if re.search(r"[^\W\d]{3}", line)][:_NOTE_LINES]
        loaders[label if len(tables) > 1 else ""] = partial(
            _grid, name, table, [*above, *caption][-_NOTE_LINES:], notes
        )
    return loaders


def _parsed(name: str, text: str, watch: Watch) -> _Page:
    lower = text.lower()
    within_cells(name, sum(map(lower.count, ("<td", "<th", "<tr"))))
    last = lower.rfind("<table")
    is_closed = any(lower.find(end, last) > 0 for end in ("</table", "</body", "</html"))
    if last >= 0 and not is_closed and not lower[-200:].rstrip().endswith("</tr>"):
        raise InputError("truncated", path=name, line=lower.count("<tr", last))
    del lower
    page = _Page(name)
    parser = etree.HTMLParser(target=page, no_network=True)
    try:
        for at in range(0, len(text), _PIECE):
            watch.reached(at / len(text))
            parser.feed(text[at : at + _PIECE])
        parser.close()
    except etree.LxmlError:
        raise InputError("not-a-table.web-page", path=name) from None
    if any(error.level == etree.ErrorLevels.FATAL for error in parser.feed_error_log):  # it stopped short of the end
        raise InputError("not-a-table.web-page", path=name)
    return page


def _span(attributes: Mapping[str, str], name: str) -> int:
    found = re.match(r"\s*(\d{1,9})", attributes.get(name, ""))
    if not found:
        return 1
    return int(found[1]) or (10**9 if name == "rowspan" else 1)  # a height of 0 reaches the section's end


def _lines(text: str) -> list[str]:
    return [line for piece in text.split(_BREAK) if (line := " ".join(piece.split()))]


def _parts_of(table: _Table) -> Iterator[str | _Table]:
    """A table of data is itself; a frame is the text and the tables in it."""
    if table.holds_data:
        yield table
        yield from (part for parts in table.inner.values() for part in parts if isinstance(part, _Table))
        return
    yield from _lines("".join(table.loose))
    for index, row in enumerate(table.rows or [[]]):
        yield from table.inner.get(index, ())
        yield from _lines(" ".join(row))


def _grid(name: str, table: _Table, titles: list[str], notes: list[str], watch: Watch) -> Grid:
    starts = sorted({0, *table.sections})
    sections = sorted(
        zip(starts, [*starts[1:], len(table.rows)], strict=True),
        key=lambda section: table.sections.get(section[0]) == "tfoot",  # which is often written before the body
    )
    rows = [[title] for title in titles]
    width = 0
    for first, end in sections:
        laid_out, width = _laid_out(name, table, range(first, end), width, watch)
        for row in laid_out:
            if filled_length(row) == 1 and _BREAK in row[0]:  # a title of several lines
                rows += [[line] for line in _lines(row[0])]
            else:
                rows.append([" ".join(_lines(cell)) if _BREAK in cell else cell for cell in row])
    return MemoryGrid(name, rows + [[note] for note in notes])


def _laid_out(name: str, table: _Table, section: range, width: int, watch: Watch) -> tuple[list[list[str]], int]:
    """The rows of one section with each cell in its column, and the table's width so far."""
    rows: list[list[str]] = []
    ranges: list[Range] = []
    taken_until: dict[int, int] = {}  # by column, the last row of a cell from above
    for top, index in enumerate(section):
        if top % 5000 == 0:
            watch.reached(index / len(table.rows))
        row: list[str] = []
        for place, text in enumerate(table.rows[index]):
            while taken_until.get(len(row), -1) >= top:
                row.append("")
            height, across = table.spans.get((index, place), (1, 1))
            across = min(across, _WIDEST_SPAN)
            if height > 1:
                ranges.append(((top, len(row)), (top + height - 1, len(row))))
                taken_until.update(dict.fromkeys(range(len(row), len(row) + across), top + height - 1))
            row += [text.strip(_BREAK + " ").replace("\xa0", " ").rstrip(), *[""] * (across - 1)]
            if len(row) > MAX_COLUMNS:
                raise InputError("file-too-large.columns", path=name, limit=MAX_COLUMNS)
        rows.append(row[: filled_length(row)])
        width = max(width, len(rows[-1]))
        within_cells(name, len(table.rows) * width)
    repeat_merged_labels(rows, ranges)
    return rows, width
