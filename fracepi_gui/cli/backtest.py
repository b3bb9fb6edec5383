"""`fracepi backtest`."""

from argparse import Namespace

from engine.cancel import NEVER
from engine.files import write_atomically
from engine.forecasting.backtest import forecast
from engine.forecasting.sheets import forecast_sheet, hub_sheet, record_sheet
from engine.project.edits import with_outlook
from engine.results.sheet import csv_bytes
from fracepi_gui.cli.output import print_columns, print_json, print_warnings, write_csv
from fracepi_gui.cli.progress import watched
from fracepi_gui.cli.verbs import project_of


def run_verb(options: Namespace) -> None:
    project, warnings = project_of(options)
    given = {key: value for key in ("horizon", "origins", "recent") if (value := getattr(options, key))}
    project = with_outlook(project, **given)
    made = watched(
        "Forecasting", lambda watch: forecast(project, watch, options.series, every_memory=not options.memory)
    )
    warnings += made.warnings
    ahead, verdict = forecast_sheet(made, made.headline), " ".join(each.message for each in made.verdict(made.headline))
    if options.json:
        scores = {method: made.score(method)._asdict() for method in made.quantiles}
        details = {"method": made.headline, "verdict": verdict, "methods": scores, "forecast": dict(ahead)}
        print_json(scores[made.headline] | details, warnings)
    else:
        print(f"Forecast of {made.name} ({made.headline})\n")
        print_columns(ahead)
        print(f"\n{verdict}\n")
        print_columns(record_sheet(made))
        print_warnings(warnings)
    write_csv(record_sheet(made, by_horizon=True), options)
    if options.hubverse:
        write_atomically(options.hubverse, csv_bytes(hub_sheet(made, options.location), NEVER))
