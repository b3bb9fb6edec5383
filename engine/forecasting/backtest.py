"""Forecasting from the last count, and in the same way from earlier ones."""

from collections.abc import Mapping
from dataclasses import replace

import numpy as np

from engine.arrays import Floats
from engine.cancel import CancelFlag, Watch
from engine.comparison.ranking import memory_variants
from engine.data.resampling import with_points
from engine.fitting.space import bounds_of
from engine.forecasting.errors import baseline, quantiles_around
from engine.forecasting.paths import as_of, blinded, can_restart, path_of
from engine.forecasting.record import BASELINE, ENSEMBLE, FEWEST_POINTS, MAX_HORIZON, MAX_ORIGINS, Forecasts
from engine.messages import ComputationError, InputError, Message, closest, note
from engine.parallel import parallel_map
from engine.project.data_edits import replacing, warnings_about, with_differences
from engine.project.document import Memory, Project
from engine.project.edits import with_fit, with_parameter
from engine.project.over_time import estimated_names
from engine.project.surveying import estimate_for
from engine.project.varying import as_constant
from engine.simulation.observations import window_of
from engine.surveillance.history import History, history_of
from engine.surveillance.quantiles import LEVELS

_RECENT_DAYS, _RECENT_PERIODS = 28, 12


def forecast(project: Project, watch: Watch, series: str | None = None, *, every_memory: bool = True) -> Forecasts:
    """Of one fitted series, by default the first; with each kind of memory, or with the project's alone."""
    settings = project.outlook
    if not (1 <= settings.horizon <= MAX_HORIZON and settings.origins <= MAX_ORIGINS):
        raise InputError("bad-forecast", limit=MAX_HORIZON, count=MAX_ORIGINS)
    if settings.recent is not None and settings.recent < FEWEST_POINTS:
        raise InputError("bad-forecast.recent", limit=FEWEST_POINTS)
    project, warnings = _of_one_series(_ready_to_refit(project), series)
    project, late = _with_tail_completed(project)
    warnings += late
    data = project.data_set(project.fit.targets[0].data)
    history = history_of(data.series, data.name, window_of(project))
    known = np.flatnonzero(~np.isnan(history.values))
    if len(known) < FEWEST_POINTS:
        raise InputError("too-short-to-forecast", name=data.name, limit=FEWEST_POINTS)
    origins, project = known[FEWEST_POINTS - 1 :][-settings.origins - 1 :], blinded(project)
    variants = memory_variants(project) if every_memory else {project.model.memory: project}
    made = parallel_map(
        lambda origin: _forecasts_from(history.until(origin), variants, watch.cancel), origins.tolist(), watch
    )
    quantiles = {method: np.array([each[method] for each in made]) for method in made[0]}
    failures = {memory: int(np.isnan(quantiles[memory][:, 0, 0]).sum()) for memory in variants}
    if all(np.isnan(quantiles[memory][-1]).any() for memory in variants):
        raise ComputationError("fit-failed")
    if count := sum(failures.values()):
        warnings.append(note("forecasts-failed", count=count, total=len(origins) * len(variants)))
    if names := [
        name for name, entry in project.parameters.items() if entry.fit and np.isinf(bounds_of(project, name)).any()
    ]:
        warnings.append(note("forecast-unbounded", names=names))
    recent = float(history.positions[-_recent(project, history) :][0]), window_of(project)[1]
    return Forecasts(data.name, history, origins, quantiles, (*warnings, *warnings_about(data, recent)))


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
    targets = {target.data: target for target in project.fit.targets}
    if not targets:
        raise InputError("no-targets")
    if (name := name or next(iter(targets))) not in targets:
        raise InputError("no-such-data", name=name, guess=closest(name, targets))
    project = with_fit(project, targets=(targets[name],))
    if project.data_set(name).series.kind == "cumulative":
        return with_differences(project), [note("forecast-of-differences", name=name)]
    return project, []


def _is_daily(project: Project, history: History) -> bool:
    series = history.series
    return series.period == "day" or (not series.dated and series.period == 1 and project.timeline.numbers_in == "day")


def _recent(project: Project, history: History) -> int:
    return project.outlook.recent or (_RECENT_DAYS if _is_daily(project, history) else _RECENT_PERIODS)


def _forecasts_from(history: History, variants: Mapping[Memory, Project], cancel: CancelFlag) -> dict[str, Floats]:
    """`history` ends at the origin, and the fit's window hides the rest of the project's data."""
    found: dict[str, Floats] = {}
    for memory, project in variants.items():
        horizon, count = project.outlook.horizon, _recent(project, history)
        recent = replace(history, positions=history.positions[-count:], values=history.values[-count:])
        try:
            positions = np.append(recent.positions, history.ahead(horizon))
            path = path_of(as_of(project, recent, can_restart(project)), positions, cancel)
            with np.errstate(all="ignore"):
                found[memory] = quantiles_around(history.values, path, horizon, _is_daily(project, history))
        except ComputationError:
            found[memory] = np.full((horizon, len(LEVELS)), np.nan)
        if not np.isfinite(found[memory]).all():
            found[memory][:] = np.nan
    if len(variants) > 1:
        usable = [each for each in found.values() if not np.isnan(each).any()]
        found[ENSEMBLE] = np.median(usable or list(found.values()), axis=0)
    return found | {BASELINE: baseline(history.values, horizon)}
