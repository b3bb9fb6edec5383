"""Forecasts with the user's model from the last count, and in the same way from earlier counts, to be scored."""

from collections.abc import Mapping, Sequence
from dataclasses import replace

import numpy as np

from engine.arrays import Floats, Integers
from engine.cancel import Watch
from engine.comparison.variants import memory_variants
from engine.data.reporting import Reporting
from engine.data.resampling import with_points
from engine.fitting.space import bounds_of
from engine.forecasting.ensemble import REMEMBERED, Ensemble, combined, dropouts_of
from engine.forecasting.members import forecasts_from, stacked
from engine.forecasting.members.mechanistic import recent_part
from engine.forecasting.members.member import Origin
from engine.forecasting.outlook import origin_of
from engine.forecasting.paths import blinded
from engine.forecasting.record import (
    BASELINE,
    ENSEMBLE,
    FEWEST_POINTS,
    MAX_HORIZON,
    MAX_ORIGINS,
    WITHOUT_MODEL,
    Forecasts,
)
from engine.messages import ComputationError, InputError, Message, closest, note
from engine.parallel import parallel_map
from engine.project.data_edits import replacing, warnings_about, with_differences
from engine.project.document import OutlookSettings, Project
from engine.project.edits import with_fit, with_parameter
from engine.project.over_time import estimated_names
from engine.project.surveying import estimate_for, population_of
from engine.project.varying import as_constant
from engine.simulation.observations import window_of
from engine.surveillance.history import history_of
from engine.surveillance.nowcast import AHEAD, nowcast


def forecast(project: Project, watch: Watch, series: str | None = None, *, every_memory: bool = True) -> Forecasts:
    """Forecasts one fitted series from its last count, and from each of the origins before it.

    `series` is by default the first that is fitted. Without `every_memory`, only the project's own memory is used,
    and none of the members that need no model.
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

    with_others = every_memory and history.days == 7 and history.series.kind == "new" and settings.horizon <= AHEAD
    population = population_of(project)

    def origin_at(place: int) -> Origin:
        known = history.until(place)
        origin = Origin(known, settings.horizon)
        if with_others:
            origin = origin_of(nowcast(known, Reporting(), None), data.reporting, population)
        return replace(origin, horizon=settings.horizon, models=models, cancel=watch.cancel)

    def forecasts_at(place: int) -> tuple[Origin, dict[str, Floats]]:
        origin = origin_at(place)
        return origin, forecasts_from(origin)

    made = parallel_map(forecasts_at, origins.tolist(), watch)
    quantiles = stacked([forecasts for _, forecasts in made])
    baseline = quantiles.pop(BASELINE)
    weights: dict[str, float] = {}
    if len(quantiles) > 1:
        ensembles = _ensembles([origin for origin, _ in made], origins, quantiles)
        others = {key: each for key, each in quantiles.items() if key not in models}
        quantiles[ENSEMBLE] = np.array([each.quantiles for each in ensembles])
        if with_others:
            alone = _ensembles([origin for origin, _ in made], origins, others)
            quantiles[WITHOUT_MODEL] = np.array([each.quantiles for each in alone])
        weights = ensembles[-1].weights
        warnings += dropouts_of(ensembles[-1])
    quantiles[BASELINE] = baseline
    if all(np.isnan(quantiles[memory][-1]).any() for memory in models):
        raise ComputationError("fit-failed")
    if failures := sum(int(np.isnan(quantiles[memory][:, 0, 0]).sum()) for memory in models):
        warnings.append(note("forecasts-failed", count=failures, total=len(origins) * len(models)))
    if unbounded := _unbounded(project):
        warnings.append(note("forecast-unbounded", names=unbounded))
    first_recent = float(recent_part(project, history).positions[0])
    warnings += warnings_about(data, (first_recent, window[1]))
    return Forecasts(data.name, history, origins, quantiles, tuple(warnings), weights)


def _ensembles(origins: Sequence[Origin], places: Integers, members: Mapping[str, Floats]) -> list[Ensemble]:
    """The ensemble at each origin, weighted by the members' forecasts from the origins before it."""
    found = []
    for index, origin in enumerate(origins):
        before = slice(max(0, index - REMEMBERED), index)
        now = {key: quantiles[index] for key, quantiles in members.items()}
        found.append(combined(origin, now, places[before], {key: each[before] for key, each in members.items()}))
    return found


def _check(settings: OutlookSettings) -> None:
    if not (1 <= settings.horizon <= MAX_HORIZON and 1 <= settings.origins <= MAX_ORIGINS):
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
