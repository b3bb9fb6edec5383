"""Fitting a project, from start to result."""

import math
import os
from collections.abc import Callable, Mapping
from dataclasses import dataclass, replace

from engine.arrays import Floats
from engine.cancel import NEVER, CancelFlag, Cancelled
from engine.fitting.bounds import bound_warnings, settle_on_bounds, without_effect
from engine.fitting.metrics import measure
from engine.fitting.objective import Objective
from engine.fitting.search import Progress, Search
from engine.messages import ComputationError, Message, note
from engine.project.data_edits import warnings_about
from engine.project.document import Project
from engine.simulation.observations import window_of
from engine.simulation.problem import Problem
from engine.simulation.warnings import fixed_step_warnings, warnings_for

_MOST_WORKERS = 8  # SciPy's share of the work holds the interpreter's lock, so more only wait


@dataclass(frozen=True)
class FitResult:
    project: Project  # with the estimates as its values
    fitted: tuple[str, ...]
    loss: float
    metrics: Mapping[str, Mapping[str, float]]
    warnings: tuple[Message, ...]
    stopped: bool = False

    @property
    def parameters(self) -> dict[str, float]:
        return {name: parameter.value for name, parameter in self.project.parameters.items()}


def fit(project: Project) -> FitResult:
    """Estimate the parameters marked `fit` by bounded least squares from several starts."""
    return run_fit(project, lambda progress: None, NEVER)


def run_fit(
    project: Project, report: Callable[[Progress], None], cancel: CancelFlag, workers: int | None = None
) -> FitResult:
    """A cancelled fit returns the best that it had found. `report` is called from the workers' threads."""
    objective = Objective(project, cancel)
    search = Search(objective, project.fit.seed, report)
    try:
        optimum = search.run(workers or min(os.cpu_count() or 1, _MOST_WORKERS))
        if math.isinf(optimum.loss):
            objective.problem.solve(objective.sampler.times, cancel)  # names the cause, if the user's values fail too
            raise ComputationError("fit-failed")
        idle = [objective.space.names[index] for index in without_effect(objective, optimum)]
        return _confirmed(objective, settle_on_bounds(objective, optimum), idle)
    except Cancelled:
        if search.best.modelled is None:
            raise
        estimates = project.with_values(objective.space.named(search.best.point))
        return _result(objective, estimates, search.best.modelled, (note("fit-stopped"),), stopped=True)


def _confirmed(objective: Objective, point: Floats, idle: list[str]) -> FitResult:
    """The figures reported are those of an ordinary solve at the estimates."""
    project, times = objective.problem.project, objective.sampler.times
    estimates = {name: value for name, value in objective.space.named(point).items() if name not in idle}
    problem = Problem(project.with_values(estimates))
    run = problem.solve(times, objective.cancel)
    warnings = [
        *([note("no-effect", names=idle)] if idle else []),
        *(warning for warning in bound_warnings(objective, point) if warning.arguments["name"] in estimates),
        *warnings_for(problem, times, run),
        *fixed_step_warnings(problem, times, run, objective.cancel),
    ]
    if (points := sum(len(observed.values) for observed in objective.observed)) <= len(point):
        warnings.append(note("too-few-points", points=points, free=len(point)))
    result = _result(objective, problem.project, objective.modelled(run.values), tuple(warnings))
    return replace(result, fitted=tuple(estimates))


def _result(
    objective: Objective, project: Project, modelled: Floats, warnings: tuple[Message, ...], stopped: bool = False
) -> FitResult:
    metrics = {
        observed.target.data: measure(observed.values, part)
        for observed, part in zip(objective.observed, objective.split(modelled), strict=True)
    }
    reading = tuple(
        warning for name in metrics for warning in warnings_about(project.data_set(name), window_of(project))
    )
    loss = objective.loss(objective.residuals(modelled))
    return FitResult(project, tuple(objective.space.names), loss, metrics, warnings + reading, stopped)
