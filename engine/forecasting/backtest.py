"""Forecasts with the user's model from the last count, and in the same way from earlier counts, to be scored."""

from dataclasses import replace

import numpy as np

from engine.arrays import Floats
from engine.cancel import Watch
from engine.comparison.variants import memory_variants
from engine.data.resampling import with_points
from engine.fitting.space import bounds_of
from engine.forecasting.ensemble import with_ensemble
from engine.forecasting.members import forecasts_from, stacked
from engine.forecasting.members.mechanistic import recent_part
from engine.forecasting.members.member import Origin
from engine.forecasting.paths import blinded
from engine.forecasting.record import FEWEST_POINTS, MAX_HORIZON, MAX_ORIGINS, Forecasts
from engine.messages import ComputationError, InputError, Message, closest, note
from engine.parallel import parallel_map
from engine.project.data_edits import replacing, warnings_about, with_differences
from engine.project.document import OutlookSettings, Project
from engine.project.edits import with_fit, with_parameter
from engine.project.over_time import estimated_names
from engine.project.surveying import estimate_for
from engine.project.varying import as_constant
from engine.simulation.observations import window_of
from engine.surveillance.history import history_of


def forecast(project: Project, watch: Watch, series: str | None = None, *, every_memory: bool = True) -> Forecasts:
    """Forecasts one fitted series from its last count, and from each of the origins before it.

    `series` is by default the first that is fitted. Without `every_memory`, only the project's own memory is used.
    """
    settings = project.outlook
    _check(settings)
    project, warnings = _of_one_series(_ready_to_refit(project), series)
    project, late = _with_tail_completed(project)
    warnings += late
    data = project.data_set(project.fit.targets[0].data)
    window = window_of(project)
    history = history_of(data.series, data.name, window)
    known = np.flatnonzero(~np.isnan(history.values))
    if len(known) < FEWEST_POINTS:
        raise InputError("too-short-to-forecast", name=data.name, limit=FEWEST_POINTS)
    origins = known[FEWEST_POINTS - 1 :][-settings.origins - 1 :]
    project = blinded(project)
    models = memory_variants(project) if every_memory else {project.model.memory: project}

    def forecasts_at(place: int) -> dict[str, Floats]:
        origin = Origin(history.until(place), settings.horizon, models=models, cancel=watch.cancel)
        return with_ensemble(forecasts_from(origin))

    quantiles = stacked(parallel_map(forecasts_at, origins.tolist(), watch))
    if all(np.isnan(quantiles[memory][-1]).any() for memory in models):
        raise ComputationError("fit-failed")
    if failures := sum(int(np.isnan(quantiles[memory][:, 0, 0]).sum()) for memory in models):
        warnings.append(note("forecasts-failed", count=failures, total=len(origins) * len(models)))
    if unbounded := _unbounded(project):
        warnings.append(note("forecast-unbounded", names=unbounded))
    first_recent = float(recent_part(project, history).positions[0])
    warnings += warnings_about(data, (first_recent, window[1]))
    return Forecasts(data.name, history, origins, quantiles, tuple(warnings))


def _check(settings: OutlookSettings) -> None:
    if not (1 <= settings.horizon <= MAX_HORIZON and settings.origins <= MAX_ORIGINS):
        raise InputError("bad-forecast", limit=MAX_HORIZON, count=MAX_ORIGINS)
    if settings.recent is not None and settings.recent < FEWEST_POINTS:
        raise InputError("bad-forecast.recent", limit=FEWEST_POINTS)


def _unbounded(project: Project) -> list[str]:
    """The fitted parameters that lack a bound."""
    fitted = [name for name, entry in project.parameters.items() if entry.fit]
    return [name for name in fitted if np.isinf(bounds_of(project, name)).any()]


def _ready_to_refit(project: Project) -> Project:
    """A forecast starts where the data end, wherever the fit does. Over a few points, nothing varies in time."""
    for name in estimated_names(project):
        project = with_parameter(as_constant(project, name), name, fit=True)
    return with_fit(project, last=None)


def _with_tail_completed(project: Project) -> tuple[Project, list[Message]]:
    """Incomplete periods take their nowcast, so that no forecast starts from a fall that is only late reports."""
    data = project.data_set(project.fit.targets[0].data)
    estimate = estimate_for(project, data)
    project = replace(project, disease=None)  # or each refit would correct the counts again, knowing the later ones
    if estimate.steps.source == "none":
        return project, []
    known = ~np.isnan(estimate.completed)
    series = with_points(data.series, estimate.counts.positions[known], estimate.completed[known])
    return replacing(project, replace(data, series=series)), [note("late-reports.model")]


def _of_one_series(project: Project, name: str | None) -> tuple[Project, list[Message]]:
    """The project with that series as its only target, as new counts if it was a running total."""
    targets = {target.data: target for target in project.fit.targets}
    if not targets:
        raise InputError("no-targets")
    name = name or next(iter(targets))
    if name not in targets:
        raise InputError("no-such-data", name=name, guess=closest(name, targets))
    project = with_fit(project, targets=(targets[name],))
    if project.data_set(name).series.kind == "cumulative":
        return with_differences(project), [note("forecast-of-differences", name=name)]
    return project, []
