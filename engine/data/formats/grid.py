"""Cells as text, whatever held them. A column is a list of its distinct texts and a number for each row."""

from collections.abc import Callable, Iterable, Sequence
from functools import cached_property
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from engine.arrays import Integers, Mask
from engine.cancel import Watch
from engine.messages import InputError

HEAD_ROWS = 400
MAX_ROWS = 20_000_000
MAX_COLUMNS = 20_000
MAX_CELLS = 300_000_000
MAX_DEPTH = 64  # of records, lists or tables within one another

Row = Sequence[str]


class Exact(str):
    """A number that the file held as a number, so that its point is certainly a decimal mark."""

    __slots__ = ()


class Cells(NamedTuple):
    """One column: its distinct texts as `labels`, and for each row the index of its text as `codes`."""

    codes: NDArray[np.int32]
    labels: Sequence[str]

    def text(self, row: int) -> str:
        """The text in that row."""
        return self.labels[self.codes[row]]

    def used(self, rows: Integers) -> list[int]:
        """The codes that occur in those rows."""
        return self._distinct(self.codes[rows])

    def _distinct(self, codes: NDArray[np.int32]) -> list[int]:
        occurs = np.zeros(len(self.labels), bool)
        occurs[codes] = True
        return np.flatnonzero(occurs).tolist()

    def test(self, holds: Callable[[str], object], rows: Integers) -> Mask:
        """Whether something holds of the text in each of `rows`, at the cost of one call for each distinct text."""
        results = np.zeros(len(self.labels), bool)
        codes = self.codes[rows]
        used = self._distinct(codes)
        results[used] = [bool(holds(self.labels[code])) for code in used]
        return results.take(codes)


class ColumnBuilder:
    """Joins the pieces of a column that is read in chunks."""

    def __init__(self) -> None:
        self._numbers: dict[object, int] = {}
        self._pieces: list[NDArray[np.int32]] = []

    def add(self, codes: NDArray[np.integer], labels: Iterable[object]) -> None:
        """Appends a piece, whose `codes` index its own `labels`."""
        numbers = self._numbers
        renumbered = np.array([numbers.setdefault(label, len(numbers)) for label in labels], np.int32)
        self._pieces.append(renumbered.take(codes))

    def cells(self, decode: Callable[..., str]) -> Cells:
        """The whole column, with each distinct label decoded once."""
        return Cells(np.concatenate([np.zeros(0, np.int32), *self._pieces]), [decode(label) for label in self._numbers])


class Shape(NamedTuple):
    """How many cells each row of delimited text has, since there a row can have too few or too many."""

    lengths: NDArray[np.integer]
    filled: NDArray[np.integer]  # up to the last cell that is not empty
    ends_in_mid_line: bool


class Grid:
    """The cells of one sheet or file, as text.

    `head` and `tail` are the first and last rows. Whole columns are read only when they are asked for.
    """

    separator = ""
    has_headings = False  # the format itself says that the first row names the columns
    UNREAD = "[…]"  # in every cell of a column whose type cannot be read, which so never passes for empty
    takes_encoding = True  # unless its format has only one
    first_line = 1  # the number in the file of its first row
    lent_rows = 0  # of headings, which a stacked table takes from the first
    notes: Sequence[str] = ()  # the footnotes of the sheet that it is a part of

    def __init__(self, name: str, head: Sequence[Row], tail: Sequence[Row]) -> None:
        self.name = name
        self.head = head
        self.tail = tail
        self.sheet = ""
        self.width = max(map(len, head), default=0)
        self.unreadable: set[int] = set()
        self._loaded: dict[int, Cells] = {}
        if self.width > MAX_COLUMNS:
            raise InputError("file-too-large.columns", path=name, limit=MAX_COLUMNS)

    def columns(self, indices: Sequence[int], watch: Watch) -> list[Cells]:
        """Whole columns. Those that are not yet in hand are read together, in one pass through the file."""
        if missing := sorted(set(indices) - self._loaded.keys()):
            self._loaded.update(zip(missing, self._read(missing, watch), strict=True))
        return [self._loaded[index] for index in indices]

    def readable(self, index: int) -> int:
        """The index of a column that was asked for by name, once its type is known to be one that can be read."""
        if index in self.unreadable:
            raise InputError("unreadable-column", path=self.name, column=self.head[0][index])
        return index

    @property
    def shape(self) -> Shape | None:
        """The lengths of the rows of delimited text, known once a column has been read."""
        return None

    def _read(self, indices: list[int], watch: Watch) -> list[Cells]:
        raise NotImplementedError


Loader = Callable[[Watch], Grid]


class MemoryGrid(Grid):
    """A grid that is small enough to hold as rows."""

    def __init__(self, name: str, rows: Sequence[Row], separator: str = "", ends_in_mid_line: bool = False) -> None:
        super().__init__(name, rows[:HEAD_ROWS], rows[-HEAD_ROWS:])
        self.rows = rows
        self.separator = separator
        self._ends_in_mid_line = ends_in_mid_line

    @cached_property
    def shape(self) -> Shape | None:
        """The lengths of the rows, if they were split at a separator."""
        if not self.separator:
            return None
        lengths, filled = np.array([(len(row), filled_length(row)) for row in self.rows]).T
        return Shape(lengths, filled, self._ends_in_mid_line)

    def _read(self, indices: list[int], watch: Watch) -> list[Cells]:
        within_row_limit(self.name, len(self.rows), len(indices))
        columns: list[Cells] = []
        for index in indices:
            watch.reached(len(columns) / len(indices))
            numbers: dict[str, int] = {}
            codes = [numbers.setdefault(row[index] if index < len(row) else "", len(numbers)) for row in self.rows]
            columns.append(Cells(np.array(codes, np.int32), list(numbers)))
        return columns


def filled_length(row: Row) -> int:
    """The number of cells up to the last that is not blank."""
    length = len(row)
    while length and not row[length - 1].strip():
        length -= 1
    return length


def within_row_limit(name: str, rows: int, columns: int = 1) -> None:
    """Refuses a table that is too large. `columns` are those that are read together, as when each is a date."""
    if rows > (limit := min(MAX_ROWS, MAX_CELLS // columns)):
        raise InputError("file-too-large.rows", path=name, limit=limit)
