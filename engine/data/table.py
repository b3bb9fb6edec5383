"""Grid → table: named columns, each with its likely part, and the text around them."""

import re
from collections import Counter
from collections.abc import Callable, Hashable, Sequence
from functools import cached_property, wraps
from typing import Any, TypeVar, cast

import numpy as np

from engine.arrays import Integers
from engine.cancel import Watch
from engine.data import words
from engine.data.count_columns import PERSONAL, value_columns
from engine.data.formats.grid import HEAD_ROWS, Cells, Grid, Row, filled_length
from engine.data.header import columns_of_times, find_header, is_datum, names_time
from engine.data.measures import Measures, find_measures
from engine.data.mending import LEAST_BLANK, filled_down, short_code, with_one_code_each
from engine.data.numbers import is_dash
from engine.data.recipe import Recipe
from engine.data.sample import Sample
from engine.data.time_columns import NO_TIME, NUMBERS_HEADED_AS_TIME, time_rank
from engine.data.words import fold, tidy
from engine.messages import InputError, closest

_SAMPLE = 200  # rows
_MOST_KEYS = 6  # columns of labels that are looked at to tell rows apart


Question = TypeVar("Question", bound=Callable[..., Any])


def once_per_table(question: Question) -> Question:
    """Keeps the answers of a function whose first argument is a table, so that each region need not ask again.

    The other arguments are positional and hashable. A `Watch` among them does not change the answer.
    """

    @wraps(question)
    def ask(table: "Table", *arguments: Any) -> Any:
        key = question, *(each for each in arguments if not isinstance(each, Watch))
        if key not in table.answers:
            table.answers[key] = question(table, *arguments)
        return table.answers[key]

    return cast(Question, ask)


class Table:
    """A grid with its headings found, and guesses at which columns hold times, counts and names.

    It is `wide` if its headings are the times. The guesses rest on a sample of the first rows.
    """

    def __init__(self, grid: Grid, recipe: Recipe) -> None:
        self.grid = grid
        self.answers: dict[Hashable, Any] = {}  # see `once_per_table`
        self._mended: dict[int, Cells] = {}
        self.filled: list[str] = []  # the columns read so far whose labels were written once for a group of rows
        self.measures = _measures_in(grid, recipe)
        self.header, self.wide = (self.measures.last_row, True) if self.measures else find_header(grid, recipe)
        self.first_header = self.measures.first_row if self.measures else self.header
        self._wanted_measure = recipe.value
        self._row_is_chosen = recipe.row is not None
        body = [row for row in grid.head[self.header + 1 :] if filled_length(row)]
        if not body:
            raise InputError("no-records", path=grid.name)
        self.sample = [row for row in body if any(map(is_datum, row))][:_SAMPLE] or body
        self.names = list(grid.head[self.header]) if self.header >= 0 else []
        if self.measures:
            self.names = self.measures.names
        unheaded = [row[0].strip() for row in self.sample[:3] if len(row) == len(self.names) + 1]
        if grid.separator and unheaded == ["1", "2", "3"]:
            self.names.insert(0, "")  # R writes no heading over its row numbers
        self.groups = self._groups()
        self.headings = self._headings()
        self.titles = [_joined(row) for row in grid.head[: max(self.first_header, 0)] if filled_length(row)]

    @cached_property
    def footnotes(self) -> list[str]:
        """The last lines that are text alone."""
        under = self.grid.tail[self.header + 1 :] if len(self.grid.tail) < HEAD_ROWS else self.grid.tail
        lines = [[cell for cell in row if cell.strip()] for row in under[-60:]]
        return [*(_joined(cells) for cells in lines if cells and self._is_note(cells)), *self.grid.notes]

    def line(self, row: int) -> int:
        """The number by which a user finds that row in the file."""
        return int(row) + self.grid.first_line

    def _is_note(self, cells: Row) -> bool:
        leading = cells[:4] if len(cells) > 2 else cells[:1]
        return not any(map(is_datum, leading)) and len(cells) < max(4, len(self.headings) / 2)

    def _groups(self) -> list[str]:
        """The row above the headings, where it spans them: a merged cell is written only in its first column."""
        above = self.grid.head[self.first_header - 1] if self.first_header > 0 else []
        spread = [""]
        for column in range(self.grid.width if filled_length(above) > 1 else 0):
            spread.append(tidy(above[column] if column < len(above) else "") or spread[-1])
        return [*spread[1:], *[""] * (self.grid.width + 1)]

    def _headings(self) -> list[str]:
        width = max(filled_length(self.names), *map(filled_length, self.sample))
        if self.grid.separator and self.names:  # cells past the last heading are a fault, which is reported later
            width = min(width, max(len(self.names), int(np.median([len(row) for row in self.sample]))))
        own = [tidy(name) for name in [*self.names, *[""] * width][:width]]
        above = self.grid.head[self.first_header - 1] if any(self.groups) else []
        repeats = Counter(own)
        names = []
        for index, name in enumerate(own):
            if name:
                names.append(name if repeats[name] == 1 else f"{self.groups[index]} {name}".strip())
            elif index < len(above) and above[index].strip():
                names.append(tidy(above[index]))
            else:
                names.append(f"#{index + 1}")
        repeats = Counter(names)
        return [name if repeats[name] == 1 else f"{name} #{index + 1}" for index, name in enumerate(names)]

    @once_per_table
    def index_of(self, heading: str) -> int:
        """The index of the column with that heading.

        Letter case, accents and how words are joined do not matter, unless two columns differ only so.
        """
        for plain in (tidy, fold, lambda name: words.words_of(name).replace(" ", "")):
            found = [index for index, other in enumerate(self.headings) if plain(other) == plain(heading)]
            if len(found) == 1:
                return self.grid.readable(found[0])
        known = [name for index, name in enumerate(self.headings) if index not in self.dated_columns]
        raise InputError("no-such-column", column=heading, known=known, guess=closest(heading, known))

    def columns(self, indices: Sequence[int], watch: Watch) -> list[Cells]:
        """Whole columns, which are read in one pass if they are not yet in hand. Those of labels come mended."""
        for index, cells in zip(indices, self.grid.columns(indices, watch), strict=True):
            if index not in self._mended:
                self._mended[index] = self._mend(index, cells, watch)
        return [self._mended[index] for index in indices]

    def _mend(self, column: int, cells: Cells, watch: Watch) -> Cells:
        if column in self.dated_columns or column >= len(self.headings):
            return cells
        if self.headings[column] in words.MUNICIPAL_CODE:
            cells = with_one_code_each(cells)
        blanks = [column >= len(row) or not row[column].strip() for row in self.sample]
        years = [index for index in self.numeric if self.headings[index] in words.YEAR]
        keys = sorted({*self.labels[:_MOST_KEYS], *self.times_down[:2], *years[:1]})
        if blanks[0] or np.mean(blanks) < LEAST_BLANK or column not in keys or self.is_line_list:
            return cells
        columns = dict(zip(keys, self.grid.columns(keys, watch), strict=True))
        before = [columns[key] for key in keys if key < column]
        after = [columns[key] for key in keys if key > column]
        if filled := filled_down(cells, self.body(cells), before, after):
            self.filled.append(self.headings[column])
        return filled or cells

    def body(self, column: Cells) -> Integers:
        """The numbers of the rows under the headings. Any whole column says how many there are."""
        return np.arange(self.header + 1, len(column.codes))

    @cached_property
    def dated_columns(self) -> frozenset[int]:
        """The columns whose headings are times, of every measure; none unless the table is wide."""
        if self.measures:
            return frozenset(column for columns in self.measures.columns.values() for column in columns)
        return frozenset(columns_of_times(self.names, bare_numbers=True) if self.wide else ())

    @cached_property
    def measure(self) -> str | None:
        """The one that is read, where each time has several. A value that is none of them may name a row."""
        if self.measures is None:
            return None
        wish = self._wanted_measure
        names_a_row = wish and not self._row_is_chosen and not self.measures.called(wish)
        return self.measures.choice(None if names_a_row and len(self.measures.columns) == 1 else wish)

    @cached_property
    def times_across(self) -> list[int]:
        """Those of the dated columns that are read."""
        if self.measures is None:
            return sorted(self.dated_columns)
        try:
            return self.measures.columns[self.measure or ""]
        except InputError:  # the reading asks which; till then any shows the table's shape
            return next(iter(self.measures.columns.values()))

    @cached_property
    def _columns(self) -> Sample:
        return Sample(self.headings, self.sample, self.dated_columns)

    def texts(self, column: int) -> list[str]:
        """A sample of a column's cells that are not empty."""
        return self._columns.texts(column)

    @property
    def numeric(self) -> list[int]:
        """The other columns that mostly hold numbers."""
        return self._columns.numeric

    @cached_property
    def _time_ranks(self) -> dict[int, float]:
        ranks = {} if self.wide else {index: time_rank(self._columns, index) for index in range(len(self.headings))}
        return {index: ranks[index] for index in sorted(ranks, key=ranks.__getitem__) if ranks[index] < NO_TIME}

    @cached_property
    def times_down(self) -> list[int]:
        """The columns that may hold the time, the likeliest first."""
        return list(self._time_ranks)

    def time_rank(self, column: int) -> float:
        """How good a column of times it would be, the lowest being the best."""
        return self._time_ranks.get(column, NO_TIME)

    @once_per_table
    def value_columns(self, time: int) -> list[int]:
        """The columns that may hold the counts, the likeliest first."""
        return value_columns(self._columns, self._time_ranks, time)

    @once_per_table
    def partner(self, unit: words.Vocabulary, holds: Callable[[str], object], beside: int | None) -> int | None:
        """A column of years or months that goes with a time column that lacks them."""
        found = [
            index
            for index, heading in enumerate(self.headings)
            if index != beside
            and (heading in unit or (self.wide and index == 0))
            and heading not in words.BIRTH
            and index not in self.dated_columns
            and self._columns.mostly(index, lambda text: holds(text) or is_dash(text))
            and any(map(holds, self.texts(index)))
        ]
        own = set(words.words_of("" if beside is None else self.headings[beside]).split())

        def rank(index: int) -> tuple[int, bool]:
            heading = self.headings[index]
            return -len(own.intersection(words.words_of(heading).split())), heading not in words.EPIDEMIOLOGICAL

        return min(found, key=rank, default=None)

    @cached_property
    def labels(self) -> list[int]:
        """The columns that say whose a row is: text, and codes."""
        times = {*self.dated_columns, *self.times_down}
        codes = {
            index
            for index in self.numeric
            if re.search(r"\b(cod|id\b|fips|ibge|geocod)", words.words_of(self.headings[index]))
            or (self.headings[index] in words.PLACE and self._columns.mostly(index, short_code))
        }
        return [
            index
            for index in range(len(self.headings))
            if index not in times and (index in codes or index not in self.numeric)
        ]

    @cached_property
    def is_line_list(self) -> bool:
        """Whether it has one row a case: dates, and nothing that reads as a count."""
        if not self.wide and words.are_of_sinan(self.headings):
            return True
        if self.wide or not self.times_down or self.time_rank(self.times_down[0]) >= NUMBERS_HEADED_AS_TIME:
            return False
        candidates = [self.headings[index] for index in self.value_columns(self.times_down[0])]
        if any(
            (name in words.CASES or name in words.COUNTS) and name not in words.CODE and not names_time(name)
            for name in candidates
        ):
            return False
        return any(name in PERSONAL for name in self.headings) or not candidates


def _joined(row: Row) -> str:
    return " ".join(cell.strip() for cell in row if cell.strip())


def _measures_in(grid: Grid, recipe: Recipe) -> Measures | None:
    if recipe.dates_in == "rows" or recipe.header == 0:
        return None
    return find_measures(grid.head, None if recipe.header is None else recipe.header - 1)
