"""Where in a grid the table is: its row of headings, and whether time runs down or across."""

import re
from collections import Counter
from collections.abc import Sequence
from functools import lru_cache
from itertools import pairwise

from engine.data import words
from engine.data.formats.grid import Grid, Row, filled_length
from engine.data.numbers import is_missing, is_value
from engine.data.recipe import Recipe
from engine.data.spellings import is_evidently_time, is_ordinal
from engine.data.years import year_of
from engine.messages import InputError

_WIDEST_SAMPLE = 80  # columns looked at to tell data from headings
_TIME_WORDS = (words.DATE, words.DAY, words.WEEK, words.MONTH, words.YEAR, words.ELAPSED)


def names_time(heading: str) -> bool:
    """Whether a heading speaks of a date, or of any unit of time."""
    return any(heading in vocabulary for vocabulary in _TIME_WORDS)


@lru_cache(maxsize=50_000)
def is_datum(cell: str) -> bool:
    """Whether a cell looks like data and not like a heading or a note."""
    return is_value(cell) or is_evidently_time(cell) or is_ordinal(cell)


def _filled(row: Row) -> list[str]:
    return [cell for cell in row if cell.strip()]


def columns_of_times(row: Row, bare_numbers: bool) -> list[int]:
    """The cells of a heading row that are times. Bare numbers count only in an orderly run."""
    evident = [index for index, cell in enumerate(row) if is_evidently_time(cell)]
    if len(evident) > 1 or not bare_numbers:
        return evident
    numbered = {
        index: int(found[1])
        for index, cell in enumerate(row)
        if (found := re.fullmatch(r"\s*(\d{1,13})(\.0|[ªº°])?\*?\s*", cell))
    }
    steps = Counter(later - earlier for earlier, later in pairwise(numbered.values()))
    orderly = len(numbered) > 2 and max(steps[1] + steps[7], steps[-1] + steps[-7]) >= 0.6 * steps.total()
    return list(numbered) if orderly else evident


def find_header(grid: Grid, recipe: Recipe) -> tuple[int, bool]:
    """The index of the heading row, or -1 if there is none; and whether its cells are the times."""
    rows = grid.head
    if recipe.header is not None and recipe.header > len(rows):
        raise InputError("no-such-row", row=recipe.header, path=grid.name)
    stated = None
    if recipe.header is not None:
        stated = recipe.header - 1
    elif grid.has_headings or (rows and words.are_of_sinan(rows[0])):  # a short list's dates look like headings
        stated = 0
    if recipe.dates_in != "rows" and stated != -1:
        for index in range(min(len(rows), 60)) if stated is None else [stated]:
            if _heads_times(rows, index, stated is not None, recipe.dates_in == "columns"):
                return index, True
    if recipe.dates_in == "columns":
        raise InputError("no-time.across", path=grid.name)
    return (_row_of_names(grid, recipe) if stated is None else stated), False


def _heads_times(rows: Sequence[Row], index: int, is_heading: bool, insisted: bool) -> bool:
    """Whether that row's cells are times, with numbers under them. With `insisted`, the user has said so."""
    row = rows[index]
    width = len(_filled(row))
    # Bare numbers are headings only where no row above could be.
    first_of_its_width = is_heading or not any(len(_filled(above)) > 0.7 * width for above in rows[:index])
    times = columns_of_times(row, bare_numbers=first_of_its_width)
    below = [other for other in rows[index + 1 : index + 40] if len(_filled(other)) > 1][:12]
    if len(times) < (1 if insisted else 2) or (len(times) < 0.15 * width and not insisted):
        return False
    # The headings of a further table are not this one's data.
    below[1:] = [other for other in below[1:] if other[:1] != row[:1] or not any(map(is_evidently_time, other[:9]))]
    cells = [
        other[column]
        for other in below
        for column in times[:_WIDEST_SAMPLE]
        if column < len(other) and not is_missing(other[column])
    ]
    if not any(is_evidently_time(row[column]) for column in times):
        names_periods = any(cell in unit for cell in row for unit in (words.WEEK, words.MONTH))
        counts_periods = times[0] > 0 and [other[0].strip().lstrip("0") for other in below[:3]] == ["1", "2", "3"]
        years_beside_periods = all(year_of(row[column]) for column in times) and (
            names_periods or (counts_periods and times[0] == 1)
        )
        times_below = any(is_evidently_time(cell) for other in below[:3] for cell in other[:_WIDEST_SAMPLE])
        if years_beside_periods or times_below or len(times) == len(row):
            return insisted  # weeks down the side and years across; or a row of plain data
    elif not first_of_its_width and len(times) < 0.5 * width:
        return False
    return bool(not below and len(times) > 2) or sum(map(is_value, cells)) > 0.7 * len(cells) > 0


def _row_of_names(grid: Grid, recipe: Recipe) -> int:
    """The row that best names the columns of data under it, or -1."""
    rows = [row[:_WIDEST_SAMPLE] for row in grid.head]
    filled_cells, data_columns = _count_cells(rows, grid.name)
    used = [index for index, row in enumerate(rows) if filled_length(row)]
    data_rows = {index for index in used if _is_row_of_data(rows[index], data_columns)}
    if not data_rows:
        raise InputError("no-records", path=grid.name)
    asked_for = (recipe.date, recipe.value, *(column for column, _ in recipe.where))
    wanted = {words.words_of(name) for name in asked_for if name}
    is_one_column = len(filled_cells) == 1
    scores = {}
    for place, index in enumerate(used):
        row = rows[index]
        distance = next((step for step, later in enumerate(used[place + 1 : place + 5]) if later in data_rows), None)
        if index in data_rows or distance is None:
            continue
        names = {cell.strip() for column, cell in enumerate(row) if cell.strip() and filled_cells[column] > 1}
        covered = [column for column in data_columns if column < len(row) and row[column].strip()]
        spans_table = len(names) > 1 or is_one_column
        is_title = not spans_table and not any(map(names_time, names)) and len(data_columns) < 2
        data_above = len([earlier for earlier in data_rows if earlier < index])
        is_footnote = data_above >= max(2, len(data_rows) / 2)
        if 2 * len(covered) >= len(data_columns) and not is_title and not is_footnote:
            scores[index] = _merit(names, wanted, spans_table) - 0.1 * distance - 0.05 * data_above
    best = max(scores, key=lambda index: scores[index], default=-1)
    return best if best < 0 or len(_filled(rows[best])) > 1 or is_one_column or grid.width <= 2 else -1


def _count_cells(rows: Sequence[Row], path: str) -> tuple[Counter[int], set[int]]:
    """How many cells each column has filled, and which columns hold data."""
    filled_cells = Counter[int]()
    data_cells = Counter[int]()
    for row in rows:
        columns = [column for column, cell in enumerate(row) if cell.strip()]
        filled_cells.update(columns)
        data_cells.update(column for column in columns if is_datum(row[column]))
    if not data_cells:
        has_rows = len(list(filter(filled_length, rows))) >= 3
        raise InputError("not-a-table.no-numbers" if has_rows else "no-records", path=path)
    most = max(data_cells.values())
    return filled_cells, {column for column in data_cells if data_cells[column] >= 0.3 * most}


def _is_row_of_data(row: Row, data_columns: set[int]) -> bool:
    cells = [row[column] for column in data_columns if column < len(row) and not is_missing(row[column])]
    years = [year for cell in cells if (year := year_of(cell))]
    are_following = len(years) > 2 and years == list(range(years[0], years[0] + len(years)))
    heads_years = (
        not any(map(is_evidently_time, row))
        and (any(map(names_time, row)) or are_following)
        and all((year_of(cell) or 0) >= 1900 or not is_datum(cell) for cell in cells)
    )
    return 2 * sum(map(is_datum, cells)) > len(cells) and not heads_years


def _merit(names: set[str], wanted: set[str], spans_table: bool) -> int:
    """How much a row's cells look like headings. `wanted` are those that the recipe names."""
    merit = len(names) + 3 * len(wanted & set(map(words.words_of, names)))
    if spans_table and any(map(names_time, names)):
        merit += 2
    if all(re.fullmatch(r"[(\[].*[)\]]", name) for name in names):  # a row of units
        merit -= 5
    # A first record with one damaged cell still has data in the others, where a heading has at most years.
    data_cells = [name for name in names if is_datum(name) and not year_of(name)]
    return merit - 5 * len(data_cells)
