"""How a series is read from a file. What is None is worked out."""

import datetime
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Literal

from engine.data.timeline import TimeUnit

TimeFormat = Literal["day-first", "month-first", "year-first", "epi-week", "iso-week", "month", "serial", "number"]
Layout = Literal["rows", "columns"]
Decimal = Literal["point", "comma"]
Absent = Literal["zero", "missing"]
Separator = Literal["comma", "semicolon", "tab", "bar", "space"]


@dataclass(frozen=True)
class Recipe:
    """The choices by which a series is read from a file. A project keeps it, to read next week's file alike."""

    file: Path | None = None  # None for pasted cells
    sheet: str | None = None  # or the file within an archive
    date: str | None = None
    value: str | None = None
    where: tuple[tuple[str, str], ...] = ()  # (column, value); values given for one column are alternatives
    row: str | None = None
    count: bool = False
    per: TimeUnit | None = None
    year: int | None = None
    time_format: TimeFormat | None = None
    decimal: Decimal | None = None
    absent: Absent | None = None  # what a dash, or a period that is left out, stands for
    header: int | None = None  # the row of headings, counted from 1; 0 if there is none
    dates_in: Layout | None = None
    separator: Separator | None = None
    encoding: str | None = None
    reported: str | None = None  # the column of the days on which rows were reported; empty for none
    probable: bool = False  # leave out the cases that were discarded
    as_of: datetime.date | None = None  # later rows and reports are ignored
    pool: str | None = None  # the column of the other regions, which inform the forecast; empty for none
    joined: tuple[Path, ...] = ()  # further files of the same series, such as those of earlier years

    @property
    def files(self) -> list[Path]:
        """Every file that it reads."""
        return [self.file, *self.joined] if self.file else []

    def for_file(self, file: Path) -> "Recipe":
        """The same choices for another file, alone."""
        return self if file == self.file else replace(self, file=file, joined=())

    @property
    def row_labels(self) -> list[str]:
        """The labels by which its rows were chosen, such as a town's name."""
        return list(filter(None, [self.row, *(value for _, value in self.where)]))

    @property
    def labels(self) -> list[str]:
        """The labels of its column and its rows, which may say what is counted."""
        return [self.value, *self.row_labels] if self.value else self.row_labels
