"""A file that is open for reading series from it, under one recipe after another."""

from contextlib import suppress
from dataclasses import replace

import numpy as np

from engine.cancel import UNWATCHED, Watch
from engine.data import words
from engine.data.assembly import Reading, read_series
from engine.data.entries import headed_as_reports
from engine.data.formats.grid import Grid
from engine.data.formats.opening import Loader, grids_of
from engine.data.formats.source import in_memory, on_disk
from engine.data.grouping import is_filled, may_name_places
from engine.data.recipe import Recipe
from engine.data.selection import filtered, labels_in
from engine.data.series import Kind, Series
from engine.data.table import Table
from engine.messages import InputError, closest, note

_NO_TABLE_HERE = ("empty-file", "no-records", "not-a-table", "no-time", "no-such-column", "no-such-row")
_KEPT_TABLES = 4
_STILL_GROWING = 20  # times its latest rises, that the last value is at most


class Importer:
    """Reads series from a file or from pasted cells, on one thread at a time.

    It keeps the cells that it has read, so that trying another region or column is quick.
    """

    def __init__(self, pasted: str | Grid | None = None) -> None:
        """`pasted` is read by a recipe that names no file."""
        self._pasted = pasted
        self._key: tuple[object, ...] | None = None
        self._loaders: dict[str, Loader] = {}
        self._grids: dict[str, Grid] = {}
        self._tables: dict[tuple[object, ...], Table] = {}
        self.sheet = ""
        self.grid: Grid | None = None  # the last one looked at, even if it gave no table

    @property
    def sheets(self) -> list[str]:
        """The names of the open file's sheets, or of the files in its archive."""
        return list(self._loaders)

    def table(self, recipe: Recipe, watch: Watch = UNWATCHED) -> Table:
        """The table in the named sheet, or else in the first that has times and the columns asked for."""
        self._open(recipe, watch)
        if recipe.sheet is not None or len(self._loaders) == 1:
            return self._table(self._sheet_called(recipe.sheet), recipe, watch)
        refusals: list[InputError] = []
        covers: list[str] = []  # a date on a title page makes a table of a row or two
        for sheet in self._loaders:
            try:
                table = self._table(sheet, recipe, watch)
                for heading in filter(None, () if table.wide else (recipe.date, recipe.value)):
                    table.index_of(heading)
                if table.wide or table.times_down or recipe.date:
                    if table.wide or len(table.sample) > 2:
                        return table
                    covers.append(sheet)
                refusals.append(InputError("no-time", path=table.grid.name, known=table.headings))
            except InputError as error:
                if error.code not in _NO_TABLE_HERE:
                    raise
                refusals.append(error)
        if covers:
            return self._table(covers[0], recipe, watch)
        raise max(
            refusals,
            key=lambda error: _NO_TABLE_HERE.index(error.code),
            default=InputError("empty-file", path=recipe.file),
        )

    def read(self, recipe: Recipe, kind: Kind | None = None, watch: Watch = UNWATCHED) -> Reading:
        """Reads the series that the recipe describes. Without a `kind`, that is guessed too."""
        table = self.table(recipe, watch)
        reading = read_series(table, recipe, kind, watch)
        if recipe.date is None and (better := _by_week_numbers(table, reading, kind, watch)):
            reading = better
        if len(self._loaders) > 1 and recipe.sheet is None:
            others = [sheet for sheet in self._loaders if sheet != self.sheet]
            reading = replace(
                reading, warnings=(note("sheet-guessed", sheet=self.sheet, known=others), *reading.warnings)
            )
        return reading

    def read_for_analysis(self, recipe: Recipe, kind: Kind | None = None, watch: Watch = UNWATCHED) -> Reading:
        """As `read`, with the further guesses that suit the weekly question, such as weeks for a SINAN list."""
        table = self.table(recipe, watch)
        is_sinan = words.are_of_sinan(table.headings)
        if is_sinan and recipe.per is None and not recipe.value:
            recipe = replace(recipe, per="week")
        try:
            reading = self.read(recipe, kind, watch)
        except InputError as error:
            if not (is_sinan and error.detail.key == "ambiguous-date"):
                raise
            recipe = replace(recipe, time_format="day-first")  # as SINAN writes them, though a few cases do not show it
            reading = self.read(recipe, kind, watch)
        # Counts by period and by date of report repeat each period.
        has_repeats = any(warning.code == "duplicate-dates" for warning in reading.warnings)
        if recipe.reported is None and has_repeats and (headings := headed_as_reports(table, reading.recipe.date)):
            with suppress(InputError):
                reading = self.read(replace(recipe, reported=headings[0]), kind, watch)
                reading = replace(reading, warnings=(note("reported-guessed", column=headings[0]), *reading.warnings))
                recipe = replace(recipe, reported=headings[0])
        if kind is None and _may_be_an_outbreaks_start(reading):
            reading = self.read(recipe, "new", watch)
            return replace(reading, warnings=(note("kind-assumed"), *reading.warnings))
        return reading

    def choices(self, recipe: Recipe, heading: str, watch: Watch = UNWATCHED) -> list[str]:
        """What a column holds, among the rows that the recipe's other conditions leave."""
        table = self.table(recipe, watch)
        (cells,) = table.columns([table.index_of(heading)], watch)
        others = replace(recipe, where=tuple(pair for pair in recipe.where if pair[0] != heading))
        rows = filtered(table, others, table.body(cells), watch)
        anchors = table.columns(table.times_across[:1] + table.times_across[-1:] + table.times_down[:1], watch)
        is_data = [anchor.test(str.strip, rows) for anchor in anchors]  # which a footnote is not
        return labels_in(cells, rows[np.any(is_data, axis=0)] if anchors else rows)

    def likeliest_group(self, recipe: Recipe, watch: Watch = UNWATCHED) -> list[str]:
        """The column, if any, by which a user would pick a region: the well filled one with the most names."""
        table = self.table(recipe, watch)
        names = [index for index in table.labels if index not in table.numeric][:12]
        if table.is_line_list:
            names = [index for index in table.labels if table.headings[index] in words.PLACE][:12]
        ranks: dict[str, tuple[bool, bool, int]] = {}
        for index, cells in zip(names, table.columns(names, watch), strict=True):
            heading = table.headings[index]
            rows = table.body(cells)
            count = len(cells.used(rows))
            is_place = heading in words.PLACE
            if count > 1 and (is_place or may_name_places(table, index, rows, watch)):
                ranks[heading] = (is_place, is_filled(cells, rows), count)
        return [max(ranks, key=lambda heading: ranks[heading])] if ranks else []

    def _open(self, recipe: Recipe, watch: Watch) -> None:
        key = (recipe.file, recipe.separator, recipe.encoding)
        if key != self._key:
            self._key = None
            self._grids = {}
            self._tables = {}
            self.grid = None
            self._loaders = self._loaders_for(recipe, watch)
            self._key = key

    def _loaders_for(self, recipe: Recipe, watch: Watch) -> dict[str, Loader]:
        pasted = self._pasted
        if recipe.file is not None:
            return grids_of(on_disk(recipe.file), recipe, watch)
        if isinstance(pasted, Grid):
            return {"": lambda _: pasted}
        text = (pasted or "").rstrip("\r\n") + "\n"
        return grids_of(in_memory("clipboard", text.encode("utf-8", "replace")), recipe, watch)

    def _sheet_called(self, wish: str | None) -> str:
        """By its name, or by its number from 1."""
        sheets = self.sheets
        if wish is None or sheets == [""]:
            return sheets[0]
        for plain in (str, words.fold, lambda name: words.fold(name.rpartition(": ")[2].rpartition("/")[2])):
            if found := [sheet for sheet in sheets if plain(sheet) == plain(wish)]:
                return found[0]
        if wish.isdecimal() and 1 <= int(wish) <= len(sheets):
            return sheets[int(wish) - 1]
        raise InputError("no-such-sheet", sheet=wish, known=sheets, guess=closest(wish, sheets))

    def _table(self, sheet: str, recipe: Recipe, watch: Watch) -> Table:
        """Recipes that differ only in the labels of their rows share a table, and what it has worked out."""
        grid = self._grid(sheet, watch)
        key = sheet, replace(recipe, row=None, where=()), tuple(heading for heading, _ in recipe.where)
        if key not in self._tables:
            if len(self._tables) >= _KEPT_TABLES:
                del self._tables[next(iter(self._tables))]
            self._tables[key] = Table(grid, recipe)
        return self._tables[key]

    def _grid(self, sheet: str, watch: Watch) -> Grid:
        if sheet not in self._grids:
            self._grids[sheet] = self._loaders[sheet](watch)
            self._grids[sheet].sheet = "" if "." in sheet else sheet  # a file's name says nothing of its content
        self.grid = self._grids[sheet]
        self.sheet = sheet
        return self.grid


def _may_be_an_outbreaks_start(reading: Reading) -> bool:
    """Weekly counts that only rise look like a running total. A true one soon adds little to what it has."""
    series = reading.series
    recipe = reading.recipe
    labels = " ".join(recipe.labels)
    is_named = labels in words.CUMULATIVE or words.is_total(words.words_of(recipe.value or ""))
    is_weekly = series.period in ("week", "month") or (not series.dated and (recipe.date or "") in words.WEEK)
    if series.kind != "cumulative" or is_named or not is_weekly or reading.reporting.last_day:
        return False
    return bool(series.values[-1] < _STILL_GROWING * np.diff(series.values)[-3:].mean())


def _is_uneven(series: Series) -> bool:
    return series.period == "week" and bool(np.any(np.diff(series.positions) % 7))


def _by_week_numbers(table: Table, reading: Reading, kind: Kind | None, watch: Watch) -> Reading | None:
    """Where a guessed column of weekly dates has a slip in it, and week numbers beside it have none."""
    if not _is_uneven(reading.series):
        return None
    for column in table.times_down[1:]:
        try:
            other = read_series(
                table, replace(reading.recipe, date=table.headings[column], time_format=None), kind, watch
            )
        except InputError:
            continue
        if (
            other.series.period == "week"
            and not _is_uneven(other.series)
            and len(other.series.values) == len(reading.series.values)
        ):
            remark = note("column-guessed.weeks", column=table.headings[column], other=reading.recipe.date)
            return replace(other, warnings=(remark, *other.warnings))
    return None
