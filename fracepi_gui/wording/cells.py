"""A table's cells as a reader wants them. A CSV file keeps every digit instead."""

from collections.abc import Callable, Collection, Iterable
from datetime import date, timedelta
from itertools import pairwise

from PySide6.QtCore import QCoreApplication

from engine.results.sheet import Cell
from fracepi_gui.wording.headings import heading, show_cell, situation_heading
from fracepi_gui.wording.text import show_count, show_number, show_week

_SHARES = ("coverage_50", "coverage_95", "weight", "share", "held_out")
_ROUGH = ("relative_wis", "wis", "mae", "r0")
_SUNDAY = 6


def readable_rows(columns: Iterable[tuple[str, Collection[Cell]]]) -> list[list[str]]:
    """Shares as percentages, people whole, scores to three digits, and weeks by their number.

    It takes each column after its heading, as a sheet's `items()` gives them.
    """
    spelled = [list(map(_spelling(title, cells), cells)) for title, cells in columns]
    return [list(row) for row in zip(*spelled, strict=True)]


def show_percent(share: float, decimals: int = 0) -> str:
    """A share of 1 as a percentage."""
    return QCoreApplication.translate("cells", "{number}%").format(number=show_number(round(100 * share, decimals), 12))


def _spelling(title: str, cells: Collection[Cell]) -> Callable[[Cell], str]:
    if title in map(heading, _SHARES):
        return _of_numbers(show_percent)
    if title.startswith(heading("mape")):  # followed by the name of a series
        return _of_numbers(lambda share: show_percent(share, 1))
    if title in map(heading, _ROUGH):
        return _of_numbers(lambda value: show_number(value, 3))
    if title in (heading("peak_height"), heading("final_size"), situation_heading("channel_limit")):
        is_people = any(isinstance(cell, float) and cell > 1 for cell in cells)  # and not shares of 1
        return _of_numbers(show_count) if is_people else show_cell
    if title == heading("period") and _are_weeks(cells):
        return lambda cell: f"{show_week(cell)} · {show_cell(cell)}" if isinstance(cell, date) else ""
    return show_cell


def _of_numbers(spell: Callable[[float], str]) -> Callable[[Cell], str]:
    return lambda cell: spell(cell) if isinstance(cell, float | int) and cell == cell else show_cell(cell)


def _are_weeks(cells: Collection[Cell]) -> bool:
    """Whether they are the Sundays of epidemiological weeks in a row."""
    days = [cell for cell in cells if isinstance(cell, date) and cell.weekday() == _SUNDAY]
    is_weekly = all(later - earlier == timedelta(weeks=1) for earlier, later in pairwise(days))
    return len(days) == len(cells) > 1 and is_weekly
