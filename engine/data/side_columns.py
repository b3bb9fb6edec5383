"""What a table holds beside its counts: the population, its publisher's nowcast, and the day on which it was made."""

import re
from datetime import date

import numpy as np

from engine.arrays import Floats, Integers
from engine.cancel import Watch
from engine.data import words
from engine.data.notes import day_of
from engine.data.numbers import find_decimal, number_of
from engine.data.reporting import OwnNowcast
from engine.data.table import Table, once_per_table

_POPULATION = re.compile(
    r"((estimated|total) )?(pop|popula(tion|cao)|poblacion|habitantes|inhabitants)"
    r"( (total|data|tcu|estimada|residente|ibge))?( \d{4})?"
)
_ESTIMATE = r"(est|estimad[oa]s|estimated?|nowcast\w*)"
_ENDS = ("", " (min|lower|low|li|inf)", " (max|upper|high|ls|sup)")
_MADE_ON = words.Vocabulary(r"versao modelo|last updated?|atualiza\w*|datenstand|as of")
_RECENT_PERIODS = 26


@once_per_table
def population_columns(table: Table) -> list[int]:
    """Those that are headed as a population."""
    return [index for index in table.numeric if _POPULATION.fullmatch(words.words_of(table.headings[index]))]


def population_in(table: Table, value: str | None, rows: Integers, positions: Floats, watch: Watch) -> float | None:
    """The population of the places in the latest period, if the table has a column of it.

    `rows` and `positions` are those of the observations that were added up.
    """
    columns = [index for index in population_columns(table) if table.headings[index] != value]
    if not columns:
        return None
    latest = np.unique(rows[positions == positions.max()])
    people = _numbers(table, columns[-1], latest, watch)
    if np.isnan(people).any() or people.max() < 1:
        return None
    # Rows by age or by case repeat their place's population, and two towns may be as large as each other.
    places = table.columns([index for index in table.labels if table.headings[index] in words.PLACE][:6], watch)
    return float(np.unique(np.column_stack([people, *(each.codes[latest] for each in places)]), axis=0)[:, 0].sum())


def own_nowcast_in(table: Table, value: str, rows: Integers, positions: Floats, watch: Watch) -> tuple[OwnNowcast, ...]:
    """The publisher's estimates for the latest periods, such as InfoDengue's casos_est beside casos."""
    names = {words.words_of(table.headings[index]): index for index in table.numeric}
    stem = rf"({re.escape(words.words_of(value))} {_ESTIMATE}|nowcast\w*)"
    found = [next((index for name, index in names.items() if re.fullmatch(stem + end, name)), None) for end in _ENDS]
    if found[0] is None or table.headings[found[0]] == value or len(np.unique(positions)) < len(positions):
        return ()
    latest = np.argsort(positions)[-_RECENT_PERIODS:]
    columns = [_numbers(table, found[0] if index is None else index, rows[latest], watch) for index in found]
    estimates = np.column_stack([positions[latest], *(np.where(np.isnan(each), columns[0], each) for each in columns)])
    return tuple(OwnNowcast(*row) for row in estimates[~np.isnan(columns[0])].tolist())


def day_in_columns(table: Table, earliest: date, month_first: bool) -> date | None:
    """The day of the data, from a column that stamps the file. Rows run either way, so both ends are read."""
    rows = (*table.sample, *table.grid.tail)
    columns = [index for index, heading in enumerate(table.headings) if heading in _MADE_ON]
    texts = {row[index] for index in columns for row in rows if index < len(row)}
    return max(filter(None, (day_of(text, earliest, month_first) for text in texts)), default=None)


def _numbers(table: Table, index: int, rows: Integers, watch: Watch) -> Floats:
    (cells,) = table.columns([index], watch)
    texts = [cells.text(row) for row in rows.tolist()]
    decimal, _ = find_decimal(table.texts(index), (), "cases", table.grid.separator)
    return np.array([number_of(text, decimal) if decimal else None for text in texts], np.float64)
