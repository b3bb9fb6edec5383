"""`fracepi sweep`."""

from argparse import Namespace
from dataclasses import replace

from engine.comparison.sheets import sweep_sheet
from engine.comparison.sweeps import values_in
from engine.project.document import SweepSettings
from engine.store.analyses import SWEEP
from fracepi_gui.cli.output import print_json, print_sheet, print_warnings, write_csv
from fracepi_gui.cli.projects import result_of, runner_of

_JSON_KEYS = ("parameter", "values", "loss", "figures", "estimates", "metrics")


def run_verb(options: Namespace) -> None:
    """Print a fit at each of the values."""
    runner, warnings = runner_of(options)
    values = values_in(options.values)
    # The saved sweep may have the same values in another spelling, such as with decimal commas.
    result = runner.results.fresh(SWEEP, runner.project)
    if result is None or result.parameter != options.parameter or list(result.values) != values:
        runner.project = replace(runner.project, sweep=SweepSettings(options.parameter, options.values))
        result = result_of(runner, SWEEP, "Sweeping", {})
    warnings += result.warnings
    if options.json:
        print_json({key: getattr(result, key) for key in _JSON_KEYS}, warnings)
    else:
        print_sheet(sweep_sheet(result))
        print_warnings(warnings)
    if options.csv:
        write_csv(sweep_sheet(result), options)
