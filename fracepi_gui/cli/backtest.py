"""`fracepi backtest`."""

from argparse import Namespace

from engine.answers.forecast import what_helped
from engine.cancel import NEVER
from engine.files import write_atomically
from engine.forecasting.record import Forecasts
from engine.forecasting.sheets import forecast_sheet, hub_sheet, latest_forecast, record_sheet
from engine.project.edits import with_outlook
from engine.results.sheet import csv_bytes
from engine.store.analyses import MODEL_FORECAST
from engine.store.analysis import Runner
from fracepi_gui.cli.output import print_json, print_sheet, print_warnings, write_csv
from fracepi_gui.cli.projects import result_of, runner_of


def run_verb(options: Namespace) -> None:
    """Print the model's forecast, and its record from past dates."""
    runner, warnings = runner_of(options)
    given = {key: value for key in ("horizon", "origins", "recent") if (value := getattr(options, key))}
    runner.project = with_outlook(runner.project, **given)
    made = _forecasts(runner, options.series, every_memory=not options.memory)
    warnings += made.warnings
    verdict = " ".join(each.message for each in (*made.verdict(made.headline), *what_helped(made)))
    if options.json:
        scores = {method: made.score(method)._asdict() for method in made.quantiles}
        ahead = latest_forecast(made, made.headline)
        details = {"method": made.headline, "verdict": verdict, "methods": scores, "forecast": ahead}
        print_json(scores[made.headline] | details, warnings)
    else:
        print(f"Forecast of {made.name} ({made.headline})\n")
        print_sheet(forecast_sheet(made, made.headline))
        print(f"\n{verdict}\n")
        print_sheet(record_sheet(made))
        print_warnings(warnings)
    if options.csv:
        write_csv(record_sheet(made, by_horizon=True), options)
    if options.hubverse:
        write_atomically(options.hubverse, csv_bytes(hub_sheet(made, options.location), NEVER))


def _forecasts(runner: Runner, series: str | None, *, every_memory: bool) -> Forecasts:
    saved = runner.results.fresh(MODEL_FORECAST, runner.project)
    if saved is not None:
        is_same_series = saved.name == (series or runner.project.fit.targets[0].data)
        if is_same_series and runner.results.options(MODEL_FORECAST).get("every_memory", True) == every_memory:
            return saved
    return result_of(runner, MODEL_FORECAST, "Forecasting", {"series": series, "every_memory": every_memory})
