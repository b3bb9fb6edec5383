"""The tables of one file: its sheets, the files in its archive, and the tables stacked within any of them."""

from dataclasses import replace

from engine.cancel import Watch
from engine.data import words
from engine.data.blocks import blocks_of
from engine.data.formats.grid import Grid
from engine.data.formats.opening import Loader
from engine.data.recipe import Recipe
from engine.data.table import Table
from engine.data.years import year_of_title
from engine.data.years_across import chosen_years
from engine.messages import InputError, closest

NO_TABLE_HERE = ("empty-file", "no-records", "not-a-table", "no-time", "no-such-column", "no-such-row")
_KEPT_TABLES = 4  # for each grid


class OpenFile:
    """Finds the table that a recipe means. It keeps the cells that it has read."""

    def __init__(self, loaders: dict[str, Loader]) -> None:
        self._loaders = loaders
        self._grids: dict[str, Grid] = {}
        self._blocks: dict[str, list[str]] = {}  # the names of a sheet's stacked tables
        self._tables: dict[str, dict[tuple[object, ...], Table]] = {}
        self.sheet = ""  # that was looked at last
        self.grid: Grid | None = None  # its cells, even if they gave no table

    @property
    def sheets(self) -> list[str]:
        """The names of its sheets or files, each followed by those of the stacked tables found in it so far."""
        return [name for sheet in self._loaders for name in (sheet, *self._blocks.get(sheet, ()))]

    @property
    def own_sheets(self) -> list[str]:
        """The names of its sheets or files alone."""
        return list(self._loaders)

    def tables(self, recipe: Recipe, watch: Watch) -> dict[str, Table]:
        """The table of the recipe's sheet, or of the first that has one; or all that are stacked there, by name."""
        if recipe.sheet is not None or len(self._loaders) == 1:
            sheet = self._sheet_called(recipe, watch)
        else:
            sheet = self._first_with_a_table(recipe, watch)
        found = self.tables_in(sheet, recipe, watch)
        self.sheet = sheet
        self.grid = newest_of(found).grid
        return found

    def tables_in(self, sheet: str, recipe: Recipe, watch: Watch) -> dict[str, Table]:
        """The table of that sheet, or those that are stacked in it."""
        table = self._table(sheet, recipe, watch)
        blocks = blocks_of(table, watch) if sheet in self._loaders else {}
        if not blocks:
            return {sheet: table}
        grids = {f"{sheet}: {title}" if sheet else title: grid for title, grid in blocks.items()}
        self._blocks[sheet] = list(grids)
        for name, grid in grids.items():
            self._grids.setdefault(name, grid)
        return {name: self._table(name, replace(recipe, header=None), watch) for name in grids}

    def _first_with_a_table(self, recipe: Recipe, watch: Watch) -> str:
        """That is, with times and the columns that are asked for."""
        refusals: list[InputError] = []
        covers: list[str] = []  # a date on a title page makes a table of a row or two
        for sheet in self._loaders:
            try:
                table = self._table(sheet, recipe, watch)
                _check_has_columns(table, recipe)
                if table.wide or table.times_down or recipe.date:
                    if table.wide or len(table.sample) > 2:
                        return sheet
                    covers.append(sheet)
                refusals.append(InputError("no-time", path=table.grid.name, known=table.headings))
            except InputError as error:
                if error.code not in NO_TABLE_HERE:
                    raise
                refusals.append(error)
        if covers:
            return covers[0]
        empty = InputError("empty-file", path=recipe.file)
        raise max(refusals, key=lambda error: NO_TABLE_HERE.index(error.code), default=empty)

    def _sheet_called(self, recipe: Recipe, watch: Watch) -> str:
        """By its name, or by its number from 1. A file of one table has no sheet to choose."""
        wish = recipe.sheet
        own = self.own_sheets
        if wish is None:
            return own[0]
        if wish not in self.sheets:
            for sheet in own:
                if len(own) == 1 or wish.startswith(f"{sheet}: "):
                    self._look_for_blocks(sheet, recipe, watch)
        sheets = self.sheets
        if sheets == [""]:
            return ""
        for plain in (str, words.fold, lambda name: words.fold(name.rpartition(": ")[2].rpartition("/")[2])):
            if found := [sheet for sheet in sheets if plain(sheet) == plain(wish)]:
                return found[0]
        named = list(filter(None, sheets if own == [""] else own))
        if wish.isdecimal() and 1 <= int(wish) <= len(named):
            return named[int(wish) - 1]
        raise InputError("no-such-sheet", sheet=wish, known=list(filter(None, sheets)), guess=closest(wish, sheets))

    def _look_for_blocks(self, sheet: str, recipe: Recipe, watch: Watch) -> None:
        try:
            self.tables_in(sheet, recipe, watch)
        except InputError as error:
            if error.code not in NO_TABLE_HERE:
                raise

    def _table(self, sheet: str, recipe: Recipe, watch: Watch) -> Table:
        """Recipes that differ only in the labels of their rows share a table, and what it has worked out."""
        grid = self._grid(sheet, watch)
        shared = replace(recipe, file=None, joined=(), sheet=None, row=recipe.row and "", where=())
        key = shared, tuple(heading for heading, _ in recipe.where)
        tables = self._tables.setdefault(sheet, {})
        if key not in tables:
            if len(tables) >= _KEPT_TABLES:
                del tables[next(iter(tables))]
            tables[key] = Table(grid, recipe)
        return tables[key]

    def _grid(self, sheet: str, watch: Watch) -> Grid:
        if sheet not in self._grids:
            self._grids[sheet] = self._loaders[sheet](watch)
            self._grids[sheet].sheet = "" if "." in sheet else sheet  # a file's name says nothing of its content
        self.grid = self._grids[sheet]
        self.sheet = sheet
        return self.grid


def newest_of(tables: dict[str, Table]) -> Table:
    """The one whose name has the latest year, or else the first."""
    return tables[max(tables, key=lambda name: year_of_title(name) or 0)]


def _check_has_columns(table: Table, recipe: Recipe) -> None:
    if table.wide:
        return
    if recipe.date:
        table.index_of(recipe.date)
    times = table.times_down[:1]
    if recipe.value and not (times and chosen_years(table, times[0], recipe.value)):
        table.index_of(recipe.value)
