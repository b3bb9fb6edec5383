"""Which model values the data are compared with."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from engine.arrays import Floats, Integers, Mask
from engine.data.series import Kind, Series
from engine.data.timeline import Timeline, moment_at, position_of
from engine.losses import LOSSES
from engine.messages import InputError, closest
from engine.project.document import DataSet, Project, Target
from engine.project.surveying import estimate_for
from engine.simulation.problem import Problem


@dataclass(frozen=True, eq=False)
class Probe:
    """Reads one output as a series measures it: its value at `starts`, or its rise from there to `ends`."""

    column: int
    starts: Floats
    ends: Floats | None

    @classmethod
    def at(cls, column: int, series: Series, positions: Floats, timeline: Timeline) -> "Probe":
        """The probe for a series' values at these positions. New counts are rises over their periods."""
        ends = timeline.times(series.period_ends(positions)) if series.kind == "new" else None
        return cls(column, timeline.times(positions), ends)

    @property
    def times(self) -> Floats:
        """Every time at which the model must be known."""
        return self.starts if self.ends is None else np.concatenate([self.starts, self.ends])


class Sampler:
    """Gathers the times that some probes need into one solve, and reads each probe from its result."""

    def __init__(self, probes: Sequence[Probe], also: Floats) -> None:
        self.times = np.unique(np.concatenate([also, *(probe.times for probe in probes)]))
        self._places = [
            (probe.column, self.rows(probe.starts), None if probe.ends is None else self.rows(probe.ends))
            for probe in probes
        ]

    def rows(self, times: Floats) -> Integers:
        """Where these times, which must be among the sampler's own, are in a solve's values."""
        return np.searchsorted(self.times, times)

    def read(self, values: Floats) -> list[Floats]:
        """What each probe reads from `values`, which is [..., time, output]."""
        with np.errstate(invalid="ignore"):
            return [
                values[..., starts, column] if ends is None else values[..., ends, column] - values[..., starts, column]
                for column, starts, ends in self._places
            ]


@dataclass(frozen=True, eq=False)
class Observed:
    """The points of one series that lie in the fit's window."""

    target: Target
    kind: Kind
    values: Floats
    weights: Floats
    probe: Probe
    negatives: int = 0  # points left out, since a likelihood of counts has no place for them
    adjusted: bool = False  # for late reports or weekdays


def as_new_counts(problem: Problem, output: str, rises: Floats) -> Floats:
    """An output's rises as they are shown. Where a total falls, which has its own warning, nobody is counted."""
    if problem.project.model.fractional or output in problem.model.totals:
        return np.maximum(rises, 0.0)
    return rises


def column_of(problem: Problem, target: Target) -> int:
    """The column of a solve's values that a target is compared with."""
    columns = problem.compiled.columns
    if target.model not in columns:
        guess = closest(target.model, columns)
        raise InputError("no-such-output", data=target.data, name=target.model, known=list(columns), guess=guess)
    return columns[target.model]


def window_of(project: Project) -> tuple[float, float]:
    """The first and last position that a fit uses. Nothing before time 0 can be compared with the model."""
    settings = project.fit
    origin = project.timeline.origin
    first = origin if settings.first is None else max(origin, position_of(settings.first))
    last = np.inf if settings.last is None else position_of(settings.last)
    return first, last


def in_window(project: Project, series: Series) -> Mask:
    """Which points of a series lie in the fit's window and are not excluded."""
    first, last = window_of(project)
    positions = np.array(series.positions)
    return (positions >= first) & (positions <= last) & series.included


def observed_by(problem: Problem, target: Target) -> Observed:
    """The values and weights that a fit uses for one target, and the probe that reads the model for them."""
    project = problem.project
    series = project.data_set(target.data).series
    positions = np.array(series.positions)
    inside = in_window(project, series)
    negatives = 0
    if LOSSES[project.fit.loss].is_for_counts:
        negative = inside & (np.array(series.values) < 0)
        negatives = int(negative.sum())
        inside &= ~negative
    if not inside.any():
        first_point, last_point = (moment_at(position, series.dated) for position in positions[[0, -1]].tolist())
        raise InputError("no-points", name=target.data, first=first_point, last=last_point)
    probe = Probe.at(column_of(problem, target), series, positions[inside], project.timeline)
    given = {position_of(moment): weight for moment, weight in target.point_weights}
    weights = target.weight * np.array([given.get(position, 1.0) for position in positions[inside].tolist()])
    values, worth = _as_fitted(project, project.data_set(target.data))
    adjusted = bool(np.any(worth[inside] != 1))
    return Observed(target, series.kind, values[inside], weights * worth[inside], probe, negatives, adjusted)


def _as_fitted(project: Project, data: DataSet) -> tuple[Floats, Floats]:
    """Each value and its worth. With a disease, new counts are completed by their nowcast and freed of weekdays."""
    values = np.array(data.series.values)
    worth = np.ones(len(data.series.values))
    if project.disease is None or data.series.kind != "new":
        return values, worth
    try:
        estimate = estimate_for(project, data)
    except InputError:  # uneven dates, which a fit can use and a nowcast cannot
        return values, worth
    _, own, places = np.intersect1d(data.series.positions, estimate.counts.positions, return_indices=True)
    usable = ~np.isnan(estimate.completed[places])
    own = own[usable]
    places = places[usable]
    values[own] = (estimate.completed / estimate.weekdays)[places]
    worth[own] = (estimate.worth * np.minimum(estimate.weekdays, 1.0))[places]
    return values, worth
