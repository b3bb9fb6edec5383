"""Options of a recipe that a file has no use for. The command line refuses them; a saved recipe may outlive them."""

from engine.cancel import Watch
from engine.data.recipe import Recipe
from engine.data.selection import unmatched
from engine.data.series import Kind
from engine.data.table import Table
from engine.data.time_axis import TimeAxis


def unused_options(table: Table, recipe: Recipe, kind: Kind | None, axis: TimeAxis, watch: Watch) -> tuple[str, ...]:
    """Their names. `recipe` has the columns that were chosen."""
    unused = {
        "year": recipe.year is not None and not axis.dated,
        "time_format": recipe.time_format not in (None, axis.format),
        "separator": recipe.separator is not None and not table.grid.separator,
        "encoding": recipe.encoding is not None and not table.grid.takes_encoding,
        "decimal": recipe.decimal is not None and recipe.count and axis.dated,
        "kind": recipe.count and kind not in (None, "new"),
    }
    conditions = [f"{heading}={value}" for heading, value in unmatched(table, recipe, watch)]
    return (*(name for name, is_unused in unused.items() if is_unused), *conditions)
