"""`fracepi import`."""

from argparse import Namespace
from dataclasses import fields
from datetime import date
from functools import partial

from engine.data.assembly import Reading
from engine.data.importer import Importer
from engine.data.quality import findings_in
from engine.data.recipe import Recipe
from engine.project.fields import plain
from engine.results.sheet import from_columns
from fracepi_gui.cli.output import print_json, print_sheet, print_warnings
from fracepi_gui.cli.progress import watched


def recipe_of(options: Namespace) -> Recipe:
    """The recipe that the options of `import` spell out."""
    given = {field.name: getattr(options, field.name) for field in fields(Recipe) if field.name in options}
    given["where"] = tuple(options.where)
    given["joined"] = tuple(options.joined)
    return Recipe(**given)


def reading_of(options: Namespace) -> Reading:
    """The series that those options read."""
    return watched("Reading", partial(Importer().read, recipe_of(options), options.kind)).refuse_unused()


def run_verb(options: Namespace) -> None:
    """Print the series that a file holds."""
    reading = reading_of(options)
    series = reading.series
    dates = [moment.isoformat() if isinstance(moment, date) else plain(moment) for moment in series.moments]
    values = [plain(value) for value in series.values]
    warnings = (*reading.warnings, *findings_in(series))
    if options.json:
        print_json({"dates": dates, "values": values, "period": plain(series.period), "kind": series.kind}, warnings)
        return
    print(f"{len(values)} values, {series.kind}, period: {plain(series.period)}")
    print(f"{reading.ledger.statement}\n")
    print_sheet(from_columns([("date" if series.dated else "time", dates), ("value", values)]), ends=5)
    print_warnings(warnings)
