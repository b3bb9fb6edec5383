"""Tables whose times run across with several measures for each, such as notified and confirmed cases."""

import re
from collections import Counter
from collections.abc import Sequence
from typing import NamedTuple

from engine.data import words
from engine.data.formats.grid import Row
from engine.data.numbers import is_missing, is_value
from engine.data.spellings import is_evidently_time
from engine.data.years import without_years
from engine.messages import InputError, closest

_A_NUMBER = re.compile(r"([0-9]{1,2}|[0-9]{6})[ªº°]?")  # of a week, which a year is not
_LAST_HEADER = 30
_LONGEST_HEADING = 8  # words
_MOST_COLUMNS = 4000


class Measures(NamedTuple):
    """The headings of such a table, taken apart."""

    first_row: int
    last_row: int
    names: list[str]  # of every column: its time where it has one
    columns: dict[str, list[int]]  # of each measure

    def called(self, wish: str) -> str | None:
        """The measure of that name, or None."""
        return next((name for name in self.columns if words.words_of(name) == words.words_of(wish)), None)

    def choice(self, wish: str | None) -> str:
        """The measure that was asked for; else the only one, or the first that is named for cases."""
        known = list(self.columns)
        if wish is not None:
            if (found := self.called(wish)) is None:
                raise InputError("no-such-column", column=wish, known=known, guess=closest(wish, known))
            return found
        likely = [name for name in known if name in words.CASES and name not in words.RATES]
        if len(known) > 1 and not likely:
            raise InputError("which-column", known=known)
        return (likely or known)[0]


def find_measures(rows: Sequence[Row], stated: int | None) -> Measures | None:
    """Looks for measures under the times, above them, or in the same cells. `stated` is the row that the user named."""
    for index in range(min(len(rows) - 1, _LAST_HEADER)):
        if sum(map(is_value, rows[index][:80])) > 2 and not _are_numbered(rows[index]):
            return None  # the data have begun
        if len(rows[index]) > _MOST_COLUMNS:
            continue
        for layout in (_under_the_times, _above_the_times, _beside_the_times):
            found = layout(rows, index)
            if found and stated in (None, found.first_row, found.last_row) and _head_numbers(found, rows):
                return found
    return None


def _are_numbered(row: Row) -> bool:
    numbers = list(dict.fromkeys(int(found[1]) for cell in row if (found := _A_NUMBER.fullmatch(cell.strip()))))
    return len(numbers) > 2 and numbers[:3] == list(range(numbers[0], numbers[0] + 3))


def _times_in(row: Row) -> list[bool]:
    are_numbered = _are_numbered(row)
    return [is_evidently_time(cell) or (are_numbered and bool(_A_NUMBER.fullmatch(cell.strip()))) for cell in row]


def _spread(row: Row, width: int) -> list[str]:
    """A merged cell is written only in its first column."""
    cells = [""]
    for column in range(width):
        cells.append(words.tidy(row[column] if column < len(row) else "") or cells[-1])
    return cells[1:]


def _is_name(cell: str) -> bool:
    return not is_missing(cell) and not is_value(cell) and not is_evidently_time(cell)


def _under_the_times(rows: Sequence[Row], index: int) -> Measures | None:
    above, below = rows[index : index + 2]
    if sum(_times_in(above)) < 2:
        return None
    times = _spread(above, len(below))
    is_time = dict(zip(map(words.tidy, above), _times_in(above), strict=True))
    measures = {
        column: words.tidy(cell) for column, cell in enumerate(below) if is_time.get(times[column]) and _is_name(cell)
    }
    if len(measures) < sum(is_time.values()) or min(Counter(measures.values()).values()) < 2:
        return None
    own = [words.tidy(above[column]) if column < len(above) else "" for column in range(len(below))]
    names = [
        times[column] if column in measures else " ".join(dict.fromkeys([own[column], words.tidy(cell)])).strip()
        for column, cell in enumerate(below)
    ]
    return _grouped(index, index + 1, names, measures)


def _above_the_times(rows: Sequence[Row], index: int) -> Measures | None:
    above, below = rows[index : index + 2]
    groups = _spread(above, len(below))
    columns = [column for column, is_time in enumerate(_times_in(below)) if is_time]
    measures = {column: without_years(groups[column]) for column in columns}
    distinct = set(measures.values())
    repeats = len({below[column] for column in columns}) < len(columns)
    if len(distinct) < 2 or not repeats or not all(map(_is_name, distinct)) or any(map(is_evidently_time, above)):
        return None
    return _grouped(index + 1, index + 1, list(below), measures)


def _beside_the_times(rows: Sequence[Row], index: int) -> Measures | None:
    row = rows[index]
    if len(row) < 4 or not all(any(map(str.isdigit, cell)) for cell in row[len(row) // 2 :][:2]):
        return None
    parts = {column: found for column, cell in enumerate(row) if (found := _time_and_measure(cell))}
    measures = {column: measure for column, (_, measure) in parts.items()}
    if len(parts) < len(row) / 2 or min(Counter(measures.values()).values()) < 3:
        return None
    names = [parts[column][0] if column in parts else cell for column, cell in enumerate(row)]
    return _grouped(index, index, names, measures)


def _time_and_measure(heading: str) -> tuple[str, str] | None:
    """The longest time at either end of a heading such as "SE 01 Confirmados", and the rest."""
    parts = heading.replace("_", " ").split()
    if len(parts) > _LONGEST_HEADING or is_evidently_time(heading):
        return None
    for length in range(len(parts) - 1, 0, -1):
        for time, rest in ((parts[:length], parts[length:]), (parts[-length:], parts[:-length])):
            measure = " ".join(rest).strip(" -:()")
            if is_evidently_time(" ".join(time)) and _is_name(measure) and not any(map(str.isdigit, measure)):
                return " ".join(time), measure
    return None


def _grouped(first_row: int, last_row: int, names: list[str], measures: dict[int, str]) -> Measures:
    columns: dict[str, list[int]] = {}
    for column, measure in measures.items():
        columns.setdefault(measure, []).append(column)
    return Measures(first_row, last_row, names, columns)


def _head_numbers(measures: Measures, rows: Sequence[Row]) -> bool:
    columns = [column for each in measures.columns.values() for column in each[:20]]
    under = rows[measures.last_row + 1 : measures.last_row + 6]
    cells = [row[column] for row in under for column in columns if column < len(row) and not is_missing(row[column])]
    return sum(map(is_value, cells)) > 0.7 * len(cells) > 0
