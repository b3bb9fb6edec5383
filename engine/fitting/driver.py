"""Fitting a project, from start to result."""

import math
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import TYPE_CHECKING

from engine.analysis.credibility import impossible_history
from engine.arrays import Floats
from engine.cancel import NEVER, CancelFlag, Cancelled
from engine.fitting.bounds import bound_warnings, settle_on_bounds, without_effect
from engine.fitting.descent import Descent
from engine.fitting.diagnoses import diagnoses
from engine.fitting.earlier_years import with_earlier_years
from engine.fitting.metrics import measure
from engine.fitting.objective import Objective, Optimum
from engine.fitting.search import Progress, Search
from engine.fitting.smoothness import with_spreads
from engine.messages import ComputationError, Message, note
from engine.parallel import worker_count
from engine.project.document import Project
from engine.project.surveying import findings_about
from engine.simulation.observations import window_of
from engine.simulation.problem import Problem
from engine.simulation.warnings import fixed_step_warnings, warnings_for

if TYPE_CHECKING:
    from pandas import DataFrame


@dataclass(frozen=True)
class FitResult:
    """What a fit found: the estimates, the loss there, each series' measures of error, and the warnings."""

    project: Project  # with the estimates as its values
    fitted: tuple[str, ...]  # the parameters that were estimated
    loss: float
    metrics: Mapping[str, Mapping[str, float]]
    warnings: tuple[Message, ...]
    stopped: bool = False  # it was cancelled, and this is the best until then
    loss_histories: Sequence[Sequence[float]] = ()  # for each start, the lowest loss after each solve

    @property
    def parameters(self) -> dict[str, float]:
        """Every parameter's value by name, whether it was estimated or fixed."""
        return dict(self.project.values)

    def to_frame(self) -> "DataFrame":
        """Each point that was fitted, by date or time: its series, its value and the model's."""
        from engine.fitting.frame import fitted_frame

        return fitted_frame(self.project)


def fit(project: Project) -> FitResult:
    """Estimate the parameters marked `fit` from several starts, within their bounds."""
    return run_fit(project, lambda progress: None, NEVER)


def run_fit(
    project: Project,
    report: Callable[[Progress], None],
    cancel: CancelFlag,
    workers: int | None = None,
    starts: Sequence[Mapping[str, float]] = (),
) -> FitResult:
    """Fits a project, reporting its progress. A cancelled fit returns the best that it had found.

    `report` is called from the workers' threads. `starts` are tried besides the usual ones, and the result is no worse
    than any of them.
    """
    objective = Objective(project, cancel).on_its_scale()
    search = Search(objective, project.fit.seed, report, [objective.space.nearest(values) for values in starts])
    try:
        optimum = search.run(workers or worker_count())
        if math.isinf(optimum.loss):
            objective.problem.solve(objective.sampler.times, cancel)  # names the cause, if the user's values fail too
            raise ComputationError("fit-failed")
        ends = [history[-1] for history in search.loss_histories]
        result = _confirmed(*_with_room(objective, optimum), ends)
        for values in starts:  # at an order of 1 the ordinary solve is more accurate than the search's
            given = _as_solved(objective, objective.space.nearest(values))
            if given.loss < result.loss:
                result = _confirmed(objective, given, ends)
        extended = with_earlier_years(result.project, lambda earlier: _whole_fit(earlier, cancel))
        return replace(result, project=extended, loss_histories=search.loss_histories)
    except Cancelled:
        if search.best.modelled is None:
            raise
        estimates = objective.problem.project.with_values(objective.space.named(search.best.point))
        return _result(objective, estimates, search.best, (note("fit-stopped"),), stopped=True)


def _whole_fit(project: Project, cancel: CancelFlag) -> Project:
    """The fitted project. Unlike `run_fit`, it raises `Cancelled` in place of giving half a fit."""
    result = run_fit(project, lambda progress: None, cancel)
    cancel.check()
    return result.project


def _with_room(objective: Objective, optimum: Optimum) -> tuple[Objective, Optimum]:
    """An estimate that came out tiny beside its range is refined, and then judged, on a scale of its own."""
    if objective.knots or objective.space.suits(objective.space.named(optimum.point)):
        return objective, optimum
    values = objective.space.named(settle_on_bounds(objective, optimum))
    if objective.space.suits(values):
        return objective, optimum
    rescaled = objective.around(values)
    refined = Descent(rescaled).run(rescaled.space.nearest(values))
    is_no_worse = objective.about_as_good(refined.loss, optimum.loss)
    return (rescaled, refined) if is_no_worse else (objective, optimum)


def _as_solved(objective: Objective, point: Floats) -> Optimum:
    """A point with the loss that an ordinary solve gives it."""
    problem = Problem(objective.problem.project.with_values(objective.space.named(point)))
    try:
        modelled = objective.modelled(problem.solve(objective.sampler.times, objective.cancel).values)
    except ComputationError:
        return Optimum(math.inf, point)
    return Optimum(objective.loss(modelled, point), point, objective.attempt(point).plan, modelled)


def _confirmed(objective: Objective, optimum: Optimum, ends: list[float]) -> FitResult:
    """The result at an optimum, with its warnings. Its figures are those of an ordinary solve at the estimates."""
    idle_coordinates = without_effect(objective, optimum)
    idle = [objective.space.names[index] for index in idle_coordinates]
    point = settle_on_bounds(objective, optimum)
    project = objective.problem.project
    times = objective.sampler.times
    estimates = {name: value for name, value in objective.space.named(point).items() if name not in idle}
    project = project.with_values(estimates)
    if objective.knots and optimum.plan:
        project = with_spreads(project, objective.space, objective.knots, objective.covariance(point, optimum.plan))
    problem = Problem(project)
    run = problem.solve(times, objective.cancel)
    modelled = objective.modelled(run.values)
    final = Optimum(objective.loss(modelled, point), point, optimum.plan, modelled)
    warnings = [note("no-effect", names=idle)] if idle else []
    warnings += [warning for warning in bound_warnings(objective, point) if warning.arguments["name"] not in idle]
    warnings += diagnoses(objective, final, ends, idle_coordinates)
    if impossible := impossible_history(project):
        warnings.append(impossible)
    warnings += warnings_for(problem, times, run, objective.cancel)
    warnings += fixed_step_warnings(problem, times, run, objective.cancel)
    result = _result(objective, problem.project, final, tuple(warnings))
    return replace(result, fitted=tuple(name for name in result.fitted if name in estimates))


def _result(
    objective: Objective, project: Project, optimum: Optimum, warnings: tuple[Message, ...], stopped: bool = False
) -> FitResult:
    assert optimum.modelled is not None
    metrics = {
        observed.target.data: measure(observed.values, part)
        for observed, part in zip(objective.observed, objective.split(optimum.modelled), strict=True)
    }
    about_data = tuple(
        warning
        for name in metrics
        for warning in findings_about(project, project.data_set(name), window_of(project))
        if not (warning.code == "negative-counts" and objective.loss_kind.is_for_counts)  # it has its own warning
    )
    fitted = tuple(name for name in objective.space.names if name in project.parameters)
    return FitResult(project, fitted, optimum.loss, metrics, warnings + about_data, stopped)
