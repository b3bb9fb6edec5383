"""A file that is open for reading series from it, under one recipe after another."""

from contextlib import suppress
from dataclasses import replace
from pathlib import Path

import numpy as np

from engine.cancel import UNWATCHED, Watch
from engine.data import words
from engine.data.assembly import Reading
from engine.data.entries import headed_as_reports
from engine.data.formats.grid import Grid
from engine.data.formats.opening import Loader, grids_of
from engine.data.formats.source import in_memory, on_disk
from engine.data.grouping import is_filled, may_name_places
from engine.data.neighbours import for_all_regions, pool_column, totals_of
from engine.data.parts import Part, form_of, read_parts
from engine.data.recipe import Recipe
from engine.data.reporting import Total
from engine.data.selection import filtered, labels_in
from engine.data.series import Kind
from engine.data.sheets import OpenFile, newest_of
from engine.data.table import Table
from engine.messages import InputError, note

_A_YEAR = 371  # days, with a week 53
_MOST_FILES = 200
_MOST_SHEETS_JOINED = 60
_STILL_GROWING = 20  # times its latest rises, that the last value is at most


class Importer:
    """Reads series from a file or from pasted cells, on one thread at a time.

    It keeps the cells that it has read, so that trying another region or column is quick.
    """

    def __init__(self, pasted: str | Grid | None = None) -> None:
        """`pasted` is read by a recipe that names no file."""
        self._pasted = pasted
        self._key: tuple[object, ...] | None = None
        self._files: dict[Path | None, OpenFile] = {}
        self._own: OpenFile | None = None
        self._totals: dict[Recipe, tuple[Total, ...]] = {}

    @property
    def sheets(self) -> list[str]:
        """The names of the open file's sheets, of the files in its archive, and of its stacked tables."""
        return self._own.sheets if self._own else []

    @property
    def sheet(self) -> str:
        """The name of the last one looked at."""
        return self._own.sheet if self._own else ""

    @property
    def grid(self) -> Grid | None:
        """Its cells, even if they gave no table."""
        return self._own.grid if self._own else None

    def table(self, recipe: Recipe, watch: Watch = UNWATCHED) -> Table:
        """The table in the named sheet, or else in the first that has times. Of stacked tables, the newest."""
        return newest_of(self._open(recipe, watch).tables(recipe, watch))

    def read(self, recipe: Recipe, kind: Kind | None = None, watch: Watch = UNWATCHED) -> Reading:
        """Reads the series that the recipe describes. Without a `kind`, that is guessed too."""
        own = self._open(recipe, watch)
        if recipe.joined:
            return self._read_files(recipe, kind, watch)
        parts = {name: Part(table, recipe) for name, table in own.tables(recipe, watch).items()}
        sheet = own.sheet
        reading = read_parts(parts, kind, watch)
        if recipe.sheet is not None and own.sheets == [""]:
            return replace(reading, unused=("sheet", *reading.unused))
        if len(own.own_sheets) > 1 and recipe.sheet is None:
            whole = self._read_following_sheets(own, parts, reading, kind, watch)
            own.tables(recipe, watch)  # so that its sheet is the one on show again
            others = [other for other in own.own_sheets if other != sheet]
            return whole or replace(
                reading, warnings=(note("sheet-guessed", sheet=sheet, known=others), *reading.warnings)
            )
        return reading

    def _read_files(self, recipe: Recipe, kind: Kind | None, watch: Watch) -> Reading:
        """The recipe that comes back has the newest file as its own, which the weekly update replaces."""
        files = list(dict.fromkeys(recipe.files))
        if len(files) > _MOST_FILES:
            raise InputError("too-many-tables.files", limit=_MOST_FILES)
        are_namesakes = len({file.name for file in files}) < len(files)
        parts: dict[str, Part] = {}
        for place, file in enumerate(files):
            alone = replace(recipe, file=file, joined=())
            share = watch.part(place / len(files), (place + 1) / len(files))
            tables = self._file(alone, share).tables(alone, share)
            label = str(file) if are_namesakes else file.name
            parts |= {
                f"{label}: {name}" if len(tables) > 1 else label: Part(table, alone) for name, table in tables.items()
            }
        reading = read_parts(parts, kind, watch)
        others = tuple(file for file in files if file != reading.recipe.file)
        return replace(reading, recipe=replace(reading.recipe, joined=others))

    def _read_following_sheets(
        self, own: OpenFile, parts: dict[str, Part], first: Reading, kind: Kind | None, watch: Watch
    ) -> Reading | None:
        """A sheet or a file for each year: those with the same headings as the first, if they make one series."""
        table, recipe = next(iter(parts.values()))
        if len(own.own_sheets) > _MOST_SHEETS_JOINED or not first.series.dated:
            return None
        alike = dict(parts)
        for sheet in own.own_sheets[own.own_sheets.index(own.sheet) + 1 :]:
            try:
                others = own.tables_in(sheet, recipe, watch)
            except InputError:
                continue
            if any(form_of(other) != form_of(table) for other in others.values()):
                break
            alike |= {name: Part(other, recipe) for name, other in others.items()}
        if len(alike) == len(parts):
            return None
        try:
            whole = read_parts(alike, kind, watch)
        except InputError:
            return None
        overlaps = any(warning.code == "parts-overlap" for warning in whole.warnings)
        if overlaps or whole.series == first.series or np.diff(whole.series.positions).max() > _A_YEAR:
            return None
        unread = [
            sheet
            for sheet in own.own_sheets
            if not any(name == sheet or name.startswith(f"{sheet}: ") for name in alike)
        ]
        return replace(
            whole, warnings=(*whole.warnings, *([note("sheet-guessed.unread", known=unread)] if unread else []))
        )

    def read_for_analysis(self, recipe: Recipe, kind: Kind | None = None, watch: Watch = UNWATCHED) -> Reading:
        """As `read`, with the further guesses that suit the weekly question, such as weeks for a SINAN list."""
        return self.with_neighbours(self._read_for_analysis(recipe, kind, watch), watch)

    def with_neighbours(self, reading: Reading, watch: Watch = UNWATCHED) -> Reading:
        """The reading with the total of the file's regions, if it is of one of them."""
        if not (reading.recipe.pool or reading.recipe.row_labels):
            return reading
        table = self.table(reading.recipe, watch)
        column = pool_column(table, reading.recipe, watch)
        if column is None or reading.series.kind != "new":
            return reading
        totals = self.totals(for_all_regions(table, reading.recipe, column), watch)
        own = dict(zip(reading.series.positions, reading.series.values, strict=True))
        has_others = any(value > own.get(position, value) for position, value in totals)
        reporting = replace(reading.reporting, neighbours=totals if has_others else ())
        return replace(reading, recipe=replace(reading.recipe, pool=column), reporting=reporting)

    def totals(self, recipe: Recipe, watch: Watch = UNWATCHED) -> tuple[Total, ...]:
        """The latest counts of all the rows that the recipe leaves. None if they cannot be added up."""
        if recipe not in self._totals:
            try:
                totals = totals_of(self.read(recipe, "new", watch))
            except InputError:
                totals = ()
            self._totals = {recipe: totals}
        return self._totals[recipe]

    def _read_for_analysis(self, recipe: Recipe, kind: Kind | None, watch: Watch) -> Reading:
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

    def _open(self, recipe: Recipe, watch: Watch) -> OpenFile:
        key = (frozenset(recipe.files), recipe.separator, recipe.encoding)
        if key != self._key:
            self._key = key
            self._files = {}
        self._own = None
        self._own = self._file(recipe, watch)
        return self._own

    def _file(self, recipe: Recipe, watch: Watch) -> OpenFile:
        if recipe.file not in self._files:
            self._files[recipe.file] = OpenFile(self._loaders_for(recipe, watch))
        return self._files[recipe.file]

    def _loaders_for(self, recipe: Recipe, watch: Watch) -> dict[str, Loader]:
        pasted = self._pasted
        if recipe.file is not None:
            return grids_of(on_disk(recipe.file), recipe, watch)
        if isinstance(pasted, Grid):
            return {"": lambda _: pasted}
        text = (pasted or "").rstrip("\r\n") + "\n"
        return grids_of(in_memory("clipboard", text.encode("utf-8", "replace")), recipe, watch)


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
