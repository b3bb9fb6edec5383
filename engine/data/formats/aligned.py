"""Text whose columns are lined up with spaces. A cell is known by its place, so it may be empty or hold spaces."""

import re
from bisect import bisect_right
from collections import Counter
from collections.abc import Iterable

from engine.data.formats.grid import HEAD_ROWS

Span = tuple[int, int]

_CELL = re.compile(r"\S+(?:(?: (?!\d)|(?<!\d) )\S+)*")  # one space divides only two numbers
_WORD = re.compile(r"\S+")
_ENDS_IN_NUMBER = re.compile(r"\s(<?-?\d[\d.,/-]*\*?|-|NA)\s*$")
_DELIMITED = re.compile(r'[\t;|"]|,\s{2}|\s,|,\s[-\d]|,\d+,')
_LONGEST_LINE = 20_000


def aligned_rows(text: str) -> list[list[str]] | None:
    """The rows of a text, or None if it is not lined up so."""
    lines = text.removesuffix("\n").split("\n")
    sample = [line for line in lines[:HEAD_ROWS] if line.strip()]
    if max(map(len, lines)) > _LONGEST_LINE or len({len(line.split()) for line in sample}) == 1:
        return None  # every space divides
    lines = ["" if len(line) > 2 and not line.strip("-=_+ ") else line.rstrip() for line in lines]
    data = {index: line for index, line in enumerate(lines) if "  " in line.lstrip() and _ENDS_IN_NUMBER.search(line)}
    in_sample = [line for index, line in data.items() if index < HEAD_ROWS]
    if len(in_sample) < max(2, 0.3 * len(sample)) or 2 * sum(map(bool, map(_DELIMITED.search, in_sample))) >= len(
        in_sample
    ):
        return None
    cells = {index: [cell.span() for cell in _CELL.finditer(line)] for index, line in data.items()}
    counts = Counter(map(len, cells.values()))
    usual = max(counts, key=lambda count: (counts[count], count))
    full = [index for index in cells if len(cells[index]) >= usual]
    heading = next((line for line in reversed(lines[: full[0]]) if "  " in line.strip()), "")
    columns = _columns({span for index in full for span in cells[index]}, heading)
    if not 2 <= len(columns) <= 2 * max(counts) or (len(columns) < usual and not heading):
        return None
    if any(_overlap(cells[index], columns) for index in full):
        return None
    # Headings may be one space apart where they fill their columns, as may the cells of a row with a long name.
    above = next((index for index in reversed(range(full[0])) if lines[index]), -1)
    placed = {above} if not heading and len(lines[above]) > columns[-1][0] else set()
    placed |= {index for index in range(above + 1, len(lines)) if _is_in_line(lines[index], columns[-1])}
    return [
        _placed(line, columns) if index in placed or "  " in line.strip() else [line.strip()] * bool(line)
        for index, line in enumerate(lines)
    ]


def _is_in_line(line: str, last: Span) -> bool:
    """Whether a line ends with a number in the last column."""
    return last[0] < len(line) <= last[1] + 1 and bool(_ENDS_IN_NUMBER.search(line))


def _columns(spans: Iterable[Span], heading: str) -> list[Span]:
    """Cells that overlap are of one column. So are the parts of 1 234, where one word heads both."""
    columns: list[Span] = []
    for start, end in sorted(spans):
        gap = start - columns[-1][1] if columns else 2
        if gap <= 0 or (gap == 1 and heading[start - 1 : start].strip()):
            columns[-1] = columns[-1][0], max(end, columns[-1][1])
        else:
            columns.append((start, end))
    return columns


def _overlap(cells: list[Span], columns: list[Span]) -> bool:
    """Whether two cells of a full row, after its name, fall in one column: then the text is only spaced out."""
    homes = [_home(cell, columns) for cell in cells]
    return any(
        homes[index] == homes[index - 1] and cells[index][0] - cells[index - 1][1] > (1 if homes[index] else 2)
        for index in range(1, len(cells))
    )


def _home(span: Span, columns: list[Span]) -> int:
    """The column that a piece of text overlaps most, or else is nearest to."""
    last = max(0, bisect_right(columns, (span[1], 0)) - 1)
    near = range(max(0, last - 2), min(len(columns), last + 2))
    return max(near, key=lambda index: min(span[1], columns[index][1]) - max(span[0], columns[index][0]))


def _placed(line: str, columns: list[Span]) -> list[str]:
    runs = list(re.finditer(r"\S+(?: \S+)*", line))
    if len(runs) == len(columns) and not _ENDS_IN_NUMBER.search(line):  # headings, which need not be lined up
        return [run[0] for run in runs]
    row = [""] * len(columns)
    for run in runs:
        first, last = (_home((at, at + 1), columns) for at in (run.start(), run.end() - 1))
        reached = [start < run.end() and run.start() < end for start, end in columns[first : last + 1]]
        for piece in _WORD.finditer(line, *run.span()) if sum(reached) > 1 else [run]:
            home = _home(piece.span(), columns)
            row[home] = f"{row[home]} {piece[0]}".lstrip()
    return row
