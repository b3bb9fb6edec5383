"""`fracepi simulate`."""

import math
from argparse import Namespace

import numpy as np

from engine.cancel import NEVER
from engine.data.timeline import Timeline
from engine.results.curve_sheet import solution_sheet
from engine.simulation.problem import Problem
from engine.simulation.solution import Solution, output_times, solution_of
from engine.simulation.warnings import fixed_step_warnings
from fracepi_gui.cli.output import print_json, print_table, print_warnings, write_csv
from fracepi_gui.cli.progress import watched
from fracepi_gui.cli.projects import runner_of, write_curves_png


def run_verb(options: Namespace) -> None:
    """Print the model's solution at the run's own output times, which no saved result holds."""
    runner, warnings = runner_of(options, reuse=bool(options.png))
    project = runner.project
    problem = Problem(project)
    times = output_times(project.run)
    run = watched("Solving", lambda watch: problem.solve(times, watch.cancel))
    solution = solution_of(problem, times, run)
    warnings += [*solution.warnings, *fixed_step_warnings(problem, times, run, NEVER)]
    if options.csv:
        write_csv(solution_sheet(solution), options)
    if options.png:
        write_curves_png(runner, options.png)
    if options.json:
        series = {name: values.tolist() for name, values in solution.series.items()}
        method = {"solver": solution.solver, "step": solution.step}
        print_json({"time": times.tolist(), "series": series, **method}, warnings)
    else:
        _print(solution, project.timeline)
        print_warnings(warnings)


def _print(solution: Solution, timeline: Timeline) -> None:
    times = solution.time
    print(f"Solved to {timeline.describe(times[-1])} by {solution.solver} with a step of {solution.step:.4g}\n")
    rows: list[list[object]] = [["curve", "start", "end", "highest", "at"]]
    for name, values in solution.series.items():
        top = int(np.nan_to_num(values, nan=-math.inf).argmax())
        rows.append([name, values[0], values[-1], values[top], timeline.describe(times[top])])
    print_table(rows)
