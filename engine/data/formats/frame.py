"""A pandas DataFrame as a grid. Importing this loads pandas."""

from typing import Any

import numpy as np
import pandas as pd

from engine.cancel import Watch
from engine.data.formats.grid import HEAD_ROWS, MAX_COLUMNS, Cells, Grid, within_row_limit
from engine.data.formats.typed import headed_cells, only_numbers_rows, text_of
from engine.messages import InputError


def frame_grid(name: str, frame: pd.DataFrame) -> Grid:
    """The cells of a frame under its headings, with its index first unless that only numbers the rows."""
    if len(frame.columns) > MAX_COLUMNS:
        raise InputError("file-too-large.columns", path=name, limit=MAX_COLUMNS)
    within_row_limit(name, len(frame))
    levels = [frame.index.get_level_values(level) for level in range(frame.index.nlevels)] if _has_labels(frame) else []
    headings = [*(_text(level.name) for level in levels), *_headings(frame.columns)]
    columns = [*(level.array for level in levels), *(column.array for _, column in frame.items())]
    if not columns or not len(frame):
        raise InputError("no-records", path=name)
    return _FrameGrid(name, headings, columns)


class _FrameGrid(Grid):
    """Whole columns are turned into text only when they are asked for."""

    has_headings = True
    takes_encoding = False

    def __init__(self, name: str, headings: list[str], columns: list[Any]) -> None:
        self._headings = headings
        self._columns = columns
        first = [_cells(heading, column[: HEAD_ROWS - 1]) for heading, column in zip(headings, columns, strict=True)]
        texts = ([cells.labels[code] for code in cells.codes.tolist()] for cells in first)
        super().__init__(name, list(zip(*texts, strict=True)), [])

    def _read(self, indices: list[int], watch: Watch) -> list[Cells]:
        within_row_limit(self.name, len(self._columns[0]), len(indices))
        columns: list[Cells] = []
        for index in indices:
            watch.reached(len(columns) / len(indices))
            columns.append(_cells(self._headings[index], self._columns[index]))
        return columns


def _cells(heading: str, values: Any) -> Cells:
    if isinstance(values, pd.arrays.DatetimeArray):  # so that there is a text for each day, not for each instant
        values = values.tz_localize(None).normalize()
    if pd.api.types.is_object_dtype(values):  # lists cannot be hashed, and True would be taken for 1
        values = np.array([_text(value) for value in values], object)
    codes, distinct = pd.factorize(values)
    return headed_cells(heading, codes, map(_text, distinct))


def _text(value: object) -> str:
    if value is pd.NaT or value is pd.NA:
        return ""
    if isinstance(value, np.datetime64):
        return _text(pd.Timestamp(value))
    return text_of(value.start_time if isinstance(value, pd.Period) else value)


def _has_labels(frame: pd.DataFrame) -> bool:
    """Whether the index says something of the rows."""
    index = frame.index
    if any(name is not None for name in index.names) or not pd.api.types.is_integer_dtype(index):
        return True
    all_numeric = all(map(pd.api.types.is_numeric_dtype, frame.dtypes))
    return not only_numbers_rows(index[:HEAD_ROWS].dropna().tolist(), len(frame.columns), all_numeric)


def _headings(columns: pd.Index) -> list[str]:
    """The levels of a heading are joined. The one name that a pivot table puts over all its dates is left out."""
    levels = [columns.get_level_values(level) for level in range(columns.nlevels)]
    if len(levels) > 1 and len(columns) > 1 and not pd.api.types.is_string_dtype(levels[-1]):
        levels = [level for level in levels if level.nunique() > 1 or not pd.api.types.is_string_dtype(level)]
    parts = zip(*([_text(label) for label in level] for level in levels), strict=True)
    return [" ".join(part for part in each if part and not part.startswith("Unnamed: ")) for each in parts]
