"""One try at reading a file, on a worker: as much as could be found out, and what stopped it."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace

from engine.cancel import Watch
from engine.data.assembly import Reading
from engine.data.entries import classification_column
from engine.data.formats.grid import Row
from engine.data.importer import Importer
from engine.data.quality import findings_in
from engine.data.recipe import Recipe
from engine.data.series import Kind
from engine.data.table import Table
from engine.data.years_across import measures_by_year
from engine.messages import InputError, Message


@dataclass(frozen=True)
class Outline:
    """The shape of a table, as plain data: the table itself stays with the worker."""

    header: int
    wide: bool
    headings: Sequence[str]
    times: Sequence[str]  # the likeliest first
    values: Sequence[str]
    groups: Sequence[str]  # the columns that may tell regions or indicators apart
    across: Sequence[int]  # the columns whose headings are the times
    measures: Sequence[str]  # that a table has for each time or for each year
    classified: bool  # it says which cases were discarded


@dataclass(frozen=True)
class Attempt:
    """What one reading found. Each field is empty if the reading stopped before it."""

    sheets: Sequence[str] = ()
    sheet: str = ""
    rows: Sequence[Row] = ()
    separator: str = ""
    outline: Outline | None = None
    choices: Mapping[str, Sequence[str]] = field(default_factory=dict)  # what each column that is filtered on holds
    reading: Reading | None = None
    warnings: Sequence[Message] = ()
    problem: Message | None = None


def attempt(
    importer: Importer, recipe: Recipe, kind: Kind | None, filters: Sequence[str] | None, watch: Watch
) -> Attempt:
    """Reads the file by the recipe. `filters` are the columns whose values are listed; None asks for a likely one."""
    result = Attempt()
    try:
        outline = _outline(importer.table(recipe, watch))
        result = replace(result, outline=outline)
        try:
            reading = importer.read_for_analysis(recipe, kind, watch)
            # Whether a low last period needs excluding depends on the disease, which is asked next.
            found = (each for each in findings_in(reading.series) if each.code != "last-period-incomplete")
            result = replace(result, reading=reading, warnings=(*reading.warnings, *found))
        except InputError as error:
            result = replace(result, problem=error.detail)
        wanted = importer.likeliest_group(recipe, watch) if filters is None else filters
        if filters is None and result.problem and result.problem.code == "which-measure":
            wanted = list(dict.fromkeys([*wanted, str(result.problem.arguments["column"])]))
        choices = {name: importer.choices(recipe, name, watch) for name in wanted if name in outline.headings}
        result = replace(result, choices=choices)
    except InputError as error:
        result = replace(result, problem=result.problem or error.detail)
    grid = importer.grid
    return replace(
        result,
        sheets=importer.sheets,
        sheet=importer.sheet,
        rows=grid.head if grid else (),
        separator=grid.separator if grid else "",
    )


def _outline(table: Table) -> Outline:
    def named(first: Sequence[int]) -> list[str]:
        across = table.dated_columns
        return [
            table.headings[index]
            for index in dict.fromkeys([*first, *range(len(table.headings))])
            if index not in across
        ]

    time = next(iter(table.times_down), -1)
    values = table.value_columns(time)
    measures = list(table.measures.columns) if table.measures else []
    if time >= 0 and not table.is_line_list:
        measures = list(measures_by_year(table, time))
    return Outline(
        table.header,
        table.wide,
        table.headings,
        named(table.times_down),
        named(values),
        named(table.labels),
        table.times_across,
        measures,
        classification_column(table) is not None,
    )
