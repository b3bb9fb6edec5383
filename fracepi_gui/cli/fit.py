"""`fracepi fit`."""

from argparse import Namespace
from collections.abc import Mapping
from dataclasses import replace
from functools import partial

from engine.cancel import NEVER, CancelFlag, Cancelled
from engine.fitting.driver import FitResult, run_fit
from engine.losses import LOSSES
from engine.messages import FracEpiError
from engine.project.document import Project
from engine.results.curve_sheet import comparison_sheet
from engine.store.analyses import FIT, INTERVALS, ROBUSTNESS
from engine.store.analysis import Runner
from fracepi_gui.cli.output import print_json, print_table, print_warnings, write_csv
from fracepi_gui.cli.progress import Report, with_progress
from fracepi_gui.cli.projects import result_of, runner_of, save_with_results, write_curves_png

Intervals = Mapping[str, tuple[float | None, float | None]]
_MEASURES = ("points", "zeros", "mse", "mape", "icc")


def run_verb(options: Namespace) -> None:
    """Print the estimates, and write the files that were asked for."""
    runner, warnings = runner_of(options)
    result = _adopted_fit(runner)
    warnings += result.warnings
    intervals: Intervals = {}
    r0_by_model: dict[str, float] = {}
    failure = None
    if options.intervals and result.fitted and not result.stopped:
        try:
            profiles = result_of(runner, INTERVALS, "Intervals")
            intervals = {name: profile.interval for name, profile in profiles.by_name.items()}
            warnings += profiles.warnings
            robustness = result_of(runner, ROBUSTNESS, "Rival models")
            r0_by_model = {name or "own": r0 for name, r0 in robustness.r0.items()}
            warnings += robustness.warnings
        except (Cancelled, FracEpiError) as error:  # the estimates are still worth printing
            failure = error
    # Printed before any file is written, so that a path that fails does not cost the estimates.
    if options.json:
        print_json(_as_json(result, intervals, r0_by_model), warnings)
    else:
        _print(result, intervals)
        if len(r0_by_model) > 1:
            print()
            print_table([["model that fits as well", "R0"], *map(list, r0_by_model.items())])
        print_warnings(warnings)
    if result.stopped or failure:
        raise failure or Cancelled
    if options.save:
        save_with_results(runner, options.save)
    if options.csv:
        write_csv(comparison_sheet({"": runner.project}, NEVER), options)
    if options.png:
        write_curves_png(runner, options.png)


def _adopted_fit(runner: Runner) -> FitResult:
    """The saved fit if it is fresh and was finished, else a new one. The runner's project takes its estimates."""
    result = runner.results.fresh(FIT, runner.project)
    if result is None or result.stopped:
        result = with_progress("Fitting", partial(_fit, runner.project))
        runner.project = result.project
        if runner.results.fresh(INTERVALS, runner.project) is not None:
            runner.results = runner.results.without([INTERVALS, ROBUSTNESS])  # they belong to another fit
    else:
        runner.project = replace(runner.project, parameters=result.project.parameters)
    runner.results = runner.results.including(FIT, result, runner.project)
    return result


def _fit(project: Project, report: Report, cancel: CancelFlag) -> FitResult:
    """Unlike the declared analysis, this gives the best values so far when it is stopped by Ctrl+C."""
    return run_fit(project, lambda progress: report(progress.fraction, f"best loss {progress.loss:.6g}"), cancel)


def _as_json(result: FitResult, intervals: Intervals, r0_by_model: Mapping[str, float]) -> dict[str, object]:
    found = {"parameters": result.parameters, "fitted": result.fitted, "loss": result.loss, "metrics": result.metrics}
    if intervals:
        found["intervals"] = intervals
        found["r0_by_model"] = r0_by_model
    return found


def _print(result: FitResult, intervals: Intervals) -> None:
    rows: list[list[object]] = [["parameter", "estimate"]]
    if intervals:
        rows[0] += ["95% from", "to"]
    for name in result.fitted:
        ends = ["open" if end is None else end for end in intervals.get(name, ())]
        rows.append([name, result.parameters[name], *ends])
    print_table(rows)
    loss = LOSSES[result.project.fit.loss]
    noise = f" ({loss.name})" if loss.is_likelihood else ""
    print(f"\n{loss.measure.capitalize()}{noise}: {result.loss:.7g}\n")
    by_series = [[name, *map(measures.get, _MEASURES)] for name, measures in result.metrics.items()]
    print_table([["series", *_MEASURES], *by_series])
    print("\nmape is a share (0.1 is 10%) and leaves out the zeros.")
