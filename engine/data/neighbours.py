"""The total of all the regions in a file, which tells a forecast what is happening around one of them."""

from dataclasses import replace

from engine.cancel import Watch
from engine.data import words
from engine.data.assembly import Reading
from engine.data.recipe import Recipe
from engine.data.reporting import Total
from engine.data.resampling import days_in
from engine.data.selection import filtered
from engine.data.table import Table
from engine.messages import InputError

_KEPT_DAYS = 7 * 104


def pool_column(table: Table, recipe: Recipe, watch: Watch) -> str | None:
    """The column of regions that the recipe names, or else that by which it chose its place."""
    chosen = [heading for heading, value in recipe.where if value]
    if recipe.pool is not None:
        if not recipe.pool:
            return None
        index = table.index_of(recipe.pool)
        if index not in map(table.index_of, chosen) and not _holds_the_row(table, recipe, index, watch):
            raise InputError("option-unused.pool", column=recipe.pool)
        return table.headings[index]
    places = [heading for heading in chosen if heading in words.PLACE]
    rows = [table.headings[index] for index in table.labels if _holds_the_row(table, recipe, index, watch)]
    return next(iter([*rows, *reversed(places)]), None)


def _holds_the_row(table: Table, recipe: Recipe, column: int, watch: Watch) -> bool:
    if recipe.row is None:
        return False
    (cells,) = table.columns([column], watch)
    try:
        filtered(table, Recipe(where=((table.headings[column], recipe.row),)), table.body(cells), watch)
    except InputError:
        return False
    return True


def for_all_regions(table: Table, recipe: Recipe, column: str) -> Recipe:
    """The recipe without its choice of a region."""
    where = tuple(pair for pair in recipe.where if table.index_of(pair[0]) != table.index_of(column))
    return replace(recipe, where=where, row=None, pool=None)


def totals_of(whole: Reading) -> tuple[Total, ...]:
    """The last two years of new counts by day or week."""
    series, _ = whole.up_to_its_day
    if series.kind != "new" or not series.dated or days_in(series) not in (1, 7):
        return ()
    points = [
        Total(*point) for point in zip(series.positions, series.values, strict=True) if point[0] not in whole.strays
    ]
    return tuple(point for point in points if point.position > points[-1].position - _KEPT_DAYS)
