"""`fracepi simulate` and `fracepi fit`."""

import math
from argparse import Namespace
from pathlib import Path

import numpy as np

from engine.cancel import NEVER, CancelFlag, Cancelled
from engine.losses import LOSSES
from engine.messages import FracEpiError, InputError, Message, note
from engine.project.document import Project
from engine.project.edits import model_of, with_memory
from engine.project.reading import load
from engine.project.writing import save
from engine.results.curve_sheet import comparison_sheet, solution_sheet
from engine.results.tracing import trace_of
from engine.simulation.problem import Problem
from engine.simulation.solution import output_times, solution_of
from engine.simulation.warnings import fixed_step_warnings
from fracepi_gui.cli.output import print_json, print_table, print_warnings, write_csv
from fracepi_gui.cli.progress import Report, with_progress


def run_verb(options: Namespace) -> None:
    {"simulate": _simulate, "fit": _fit}[options.verb](options)


def project_of(options: Namespace) -> tuple[Project, list[Message]]:
    loaded = load(options.project)
    sources = [options.project, *(data.recipe.file for data in loaded.data if data.recipe and data.recipe.file)]
    for output in filter(None, (options.csv, vars(options).get("png"), vars(options).get("hubverse"))):
        if any(output.resolve() == source.resolve() for source in sources):
            raise InputError("cannot-write.is-input", path=output)
    project = with_memory(loaded, options.memory) if options.memory else loaded
    values, model = dict(options.set), model_of(project)
    for name in values:
        if model and name in model.outputs:
            raise InputError("not-settable", name=name)
    added = project.parameters.keys() - loaded.parameters.keys() - values.keys()
    return project.with_values(values), [note("order-added", name=n, value=project.parameters[n].value) for n in added]


def _write_png(project: Project, path: Path) -> None:
    from fracepi_gui.export.headless import write_png  # Qt is loaded only for those who ask for a picture

    write_png(trace_of(project, NEVER), path)


def _simulate(options: Namespace) -> None:
    project, warnings = project_of(options)
    problem, times = Problem(project), output_times(project.run)
    run = with_progress("Solving", lambda _, cancel: problem.solve(times, cancel))
    solution = solution_of(problem, times, run)
    warnings += [*solution.warnings, *fixed_step_warnings(problem, times, run, NEVER)]
    if options.csv:
        write_csv(solution_sheet(solution, project.timeline), options)
    if options.png:
        _write_png(project, options.png)
    if options.json:
        series = {name: values.tolist() for name, values in solution.series.items()}
        print_json(
            {"time": times.tolist(), "series": series, "solver": solution.solver, "step": solution.step}, warnings
        )
        return
    print(f"Solved to {project.timeline.describe(times[-1])} by {solution.solver} with a step of {solution.step:.4g}\n")
    rows: list[list[object]] = [["curve", "start", "end", "highest", "at"]]
    for name, values in solution.series.items():
        top = int(np.nan_to_num(values, nan=-math.inf).argmax())
        rows.append([name, values[0], values[-1], values[top], project.timeline.describe(times[top])])
    print_table(rows)
    print_warnings(warnings)


def _fit(options: Namespace) -> None:
    from engine.fitting.driver import FitResult, run_fit  # SciPy takes a second to import
    from engine.uncertainty.profiles import profiles_of

    def work(report: Report, cancel: CancelFlag) -> FitResult:
        return run_fit(project, lambda progress: report(progress.fraction, f"best loss {progress.loss:.6g}"), cancel)

    project, warnings = project_of(options)
    result = with_progress("Fitting", work)
    warnings += result.warnings
    intervals, failure = {}, None
    if options.intervals and result.fitted and not result.stopped:
        try:
            profiles = with_progress(
                "Intervals",
                lambda report, cancel: profiles_of(
                    result.project, result.fitted, lambda share: report(share, ""), cancel
                ),
            )
        except (Cancelled, FracEpiError) as error:  # the estimates are still worth printing
            failure = error
        else:
            intervals = {name: profile.interval for name, profile in profiles.by_name.items()}
            warnings += profiles.warnings
    # Printed before any file is written, so that a path that fails does not cost the estimates.
    if options.json:
        summary = {"parameters": result.parameters, "fitted": result.fitted, "loss": result.loss}
        ends = {"intervals": intervals} if intervals else {}
        print_json({**summary, "metrics": result.metrics, **ends}, warnings)
    else:
        rows = [
            [name, result.parameters[name], *("open" if end is None else end for end in intervals.get(name, ()))]
            for name in result.fitted
        ]
        print_table([["parameter", "estimate", *(["95% from", "to"] if intervals else [])], *rows])
        loss = LOSSES[project.fit.loss]
        noise = f" ({loss.name})" if loss.is_likelihood else ""
        print(f"\n{loss.measure.capitalize()}{noise}: {result.loss:.7g}\n")
        measures = ["points", "zeros", "mse", "mape", "icc"]
        print_table([["series", *measures], *([name, *map(m.get, measures)] for name, m in result.metrics.items())])
        print("\nmape is a share (0.1 is 10%) and leaves out the zeros.")
        print_warnings(warnings)
    if result.stopped or failure:
        raise failure or Cancelled
    if options.save:
        save(result.project, options.save)
    if options.csv:
        write_csv(comparison_sheet({"": result.project}, NEVER), options)
    if options.png:
        _write_png(result.project, options.png)
