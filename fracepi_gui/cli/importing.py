"""`fracepi import`."""

from argparse import Namespace
from dataclasses import fields
from datetime import date

from engine.cancel import Watch
from engine.data.importer import Importer
from engine.data.quality import findings_in
from engine.data.recipe import Recipe
from engine.project.fields import plain
from fracepi_gui.cli.output import print_json, print_table, print_warnings
from fracepi_gui.cli.progress import with_progress

_ROWS_AT_EACH_END = 5


def run_verb(options: Namespace) -> None:
    options.where = tuple(options.where)
    recipe = Recipe(**{field.name: getattr(options, field.name) for field in fields(Recipe)})
    reading = with_progress(
        "Reading",
        lambda report, cancel: Importer().read(recipe, options.kind, Watch(cancel, lambda share: report(share, ""))),
    )
    series = reading.series
    dates = [moment.isoformat() if isinstance(moment, date) else plain(moment) for moment in series.moments]
    values, warnings = [plain(value) for value in series.values], (*reading.warnings, *findings_in(series))
    if options.json:
        print_json({"dates": dates, "values": values, "period": plain(series.period), "kind": series.kind}, warnings)
        return
    print(f"{len(values)} values, {series.kind}, period: {plain(series.period)}\n")
    rows = list(zip(dates, values, strict=True))
    if len(rows) > 2 * _ROWS_AT_EACH_END + 1:
        rows[_ROWS_AT_EACH_END:-_ROWS_AT_EACH_END] = [("...", "...")]
    print_table([("date" if series.dated else "time", "value"), *rows])
    print_warnings(warnings)
