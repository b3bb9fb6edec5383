"""Parameters that are estimated over time: `beta = estimated()`, with a level at each of a row of knots."""

import math
from dataclasses import replace

import numpy as np

from engine.arrays import Floats
from engine.data.resampling import days_in
from engine.data.timeline import DAYS_IN, position_of
from engine.project.document import Future, Knots, Parameter, Project
from engine.project.edits import NEW_PARAMETER, model_of, with_parameter
from engine.project.varying import as_formula

MOST_KNOTS = 80
YEAR = 364.0  # days, so that weeks stay whole
_MOST_YEARS = 3
_LEAST_LEAD = 84.0  # days of an earlier year's counts, before the one that matches the end of the data


def as_estimated(project: Project, name: str, every: float, change: float) -> Project:
    """Makes a parameter one that is estimated over time.

    It has a knot `every` so many days; `change` is the usual step from one to the next, as a share.
    """
    entry = project.parameters.get(name, NEW_PARAMETER)
    knots = replace(entry.knots or Knots(), every=every, change=change)
    return with_knots(with_parameter(as_formula(project, name, "estimated()"), name, knots=knots, fit=True))


def estimated_names(project: Project) -> tuple[str, ...]:
    """The parameters that are estimated over time; none while the model's text is broken."""
    model = model_of(project)
    return model.estimated if model else ()


def end_of_estimates(project: Project) -> float | None:
    """The position from which those parameters are assumed; None if there is none, or it has no knots yet."""
    entries = (project.parameters.get(name, NEW_PARAMETER) for name in estimated_names(project))
    return max((end for each in entries if each.knots for end in each.knots.without_assumed().positions), default=None)


def years_available(project: Project) -> int:
    """How many earlier years the fitted series reach back to."""
    if not project.timeline.dated or not project.fit.targets:
        return 0
    series = [project.data_set(target.data).series for target in project.fit.targets]
    length = min(each.positions[-1] for each in series) - max(each.positions[0] for each in series)
    return min(_MOST_YEARS, int((length - _LEAST_LEAD) // YEAR)) if length > _LEAST_LEAD else 0


def with_future(project: Project, future: Future) -> Project:
    """Sets what every such parameter does after the data. The levels of earlier years come with the next fit."""
    for name in estimated_names(project):
        knots = project.parameter(name).knots or Knots()
        project = with_parameter(project, name, knots=replace(knots.without_assumed(), future=future))
    return project


def with_knots(project: Project) -> Project:
    """Lays each such parameter's knots over the points that are fitted. Levels that it had are carried over."""
    names = estimated_names(project)
    span = _fitted_span(project) if names else None
    if span is None:
        return project
    for name in names:
        entry = project.parameters.get(name, NEW_PARAMETER)
        old = entry.knots or Knots()
        positions = _positions(project, *span, old.every)
        if positions != old.without_assumed().positions:
            levels = np.full(len(positions), flat_level(entry))
            if old.positions:
                levels = np.interp(positions, old.without_assumed().positions, old.without_assumed().levels)
            laid = replace(old, positions=positions, levels=tuple(levels.tolist()), spreads=(), assumed=0)
            project = with_parameter(project, name, knots=laid)
    return project


def flat_level(entry: Parameter) -> float:
    """The level at which every knot starts. A logarithm needs it above zero."""
    if entry.is_signed or entry.value > 0:
        return entry.value
    return (entry.max or 1.0) / 100


def band_of(entry: Parameter) -> tuple[Floats, Floats, Floats] | None:
    """The knots that were fitted, and their 95% limits."""
    if entry.knots is None or not entry.knots.spreads:
        return None
    knots = entry.knots.without_assumed()
    levels = np.array(knots.levels)
    reach = 1.96 * np.array(knots.spreads)
    ends = (levels - reach, levels + reach) if entry.is_signed else (levels / np.exp(reach), levels * np.exp(reach))
    lower, upper = (np.clip(end, entry.min, entry.max) for end in ends)
    return np.array(knots.positions), lower, upper


def _fitted_span(project: Project) -> tuple[float, float] | None:
    first = project.timeline.origin
    last = np.inf if project.fit.last is None else position_of(project.fit.last)
    ends = []
    for series in (project.data_set(target.data).series for target in project.fit.targets):
        positions = np.array(series.positions)
        used = positions[(positions >= first) & (positions <= last) & series.included][-1:]
        ends += (series.period_ends(used) if series.kind == "new" else used).tolist()
    return (first, max(ends)) if ends and max(ends) > first else None


def _positions(project: Project, first: float, last: float, every: float) -> tuple[float, ...]:
    """Back from the end of the data, and never closer than the data's own periods."""
    timeline = project.timeline
    period = min(days_in(project.data_set(target.data).series) for target in project.fit.targets)
    step = max(every / (1.0 if timeline.dated else DAYS_IN[timeline.numbers_in]), period, (last - first) / MOST_KNOTS)
    step = float(math.ceil(step)) if timeline.dated else step
    count = max(1, round((last - first) / step))
    return (first, *(last - step * np.arange(count)[::-1]).tolist())
