"""The first rows of a table, on which the guesses about its columns rest."""

from collections.abc import Callable, Collection, Sequence
from functools import cached_property

from engine.data import words
from engine.data.formats.grid import Row
from engine.data.numbers import is_missing, is_value

MOSTLY = 0.65


class Sample:
    """Rows of data under their headings. `dated` are the columns whose headings are times."""

    def __init__(self, headings: Sequence[str], rows: Sequence[Row], dated: Collection[int]) -> None:
        self.headings = headings
        self._rows = rows
        self._dated = dated
        self._texts: dict[int, list[str]] = {}

    def texts(self, column: int) -> list[str]:
        """A column's cells that are not empty."""
        if column not in self._texts:
            self._texts[column] = [
                row[column] for row in self._rows if column < len(row) and not is_missing(row[column])
            ]
        return self._texts[column]

    def mostly(self, column: int, holds: Callable[[str], object]) -> bool:
        """Whether something holds of most of them."""
        texts = [text for text in self.texts(column) if not stands_apart(text)]
        return sum(map(bool, map(holds, texts))) >= MOSTLY * len(texts) > 0

    @cached_property
    def numeric(self) -> list[int]:
        """The undated columns that mostly hold numbers."""
        return [
            index for index in range(len(self.headings)) if index not in self._dated and self.mostly(index, is_value)
        ]


def stands_apart(text: str) -> bool:
    """Whether a cell may be in a column of any kind, as the label of a total or a mean is."""
    return words.is_total(text) or words.says_unknown(text) or words.is_statistic(text)
