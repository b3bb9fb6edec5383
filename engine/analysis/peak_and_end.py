"""Peak and end of the watched curve."""

from collections.abc import Callable

import numpy as np

from engine.analysis.report import PeakAndEnd
from engine.analysis.structure import infected_in, structure_of
from engine.arrays import Floats
from engine.model.checked import read_model
from engine.project.document import Project

Solve = Callable[[Floats], Floats]  # times in any order → [time, output]

_SCAN = 1500
_ZOOM = 201


def watched_curve(project: Project) -> str:
    """The user's choice; else what the data measure; else the infectious; else a total or the first compartment."""
    model, structure = read_model(project.model.equations), structure_of(project.model.equations)
    infected, driving = infected_in(project), set().union(*structure.drivers.values())
    infectious = [structure.names[index] for index in infected if index in driving] or [
        structure.names[i] for i in infected
    ]
    infectious.sort(key=lambda name: not name.upper().startswith("I"))
    wishes = [project.analysis.curve, *(target.model for target in project.fit.targets), *infectious, *model.totals]
    return next((name for name in wishes if name in model.outputs), model.states[0])


class Watched:
    """The watched curve at any times. Of a running total, that is its rise over the period that follows."""

    def __init__(self, project: Project, solve: Solve, end: float) -> None:
        model, self.name = read_model(project.model.equations), watched_curve(project)
        matched = (project.data_set(target.data).series for target in project.fit.targets if target.model == self.name)
        self.series = next((series for series in matched if series.kind != "prevalence"), None)
        self.counted, self._column = (
            self.series is not None or self.name in model.totals,
            model.outputs.index(self.name),
        )
        self._timeline, self._solve, self._end = project.timeline, solve, end

    def within_run(self, times: Floats) -> Floats:
        return times[self._period_ends(times) <= self._end * (1 + 1e-12)] if self.counted else times

    def heights(self, times: Floats) -> Floats:
        if not self.counted:
            return self._solve(times)[:, self._column]
        values = self._solve(np.concatenate([times, self._period_ends(times)]))[:, self._column]
        return values[len(times) :] - values[: len(times)]

    def _period_ends(self, times: Floats) -> Floats:
        timeline = self._timeline
        return timeline.times(self.series.period_ends(timeline.positions(times))) if self.series else times + 1.0


def peak_and_end_of(project: Project, solve: Solve, end: float, start: float = 0.0) -> PeakAndEnd:
    watched = Watched(project, solve, end)
    times, about = watched.within_run(np.linspace(start, end, _SCAN)), (watched.name, watched.counted, watched.series)
    with np.errstate(invalid="ignore"):
        values = watched.heights(times)
        if len(times) < 3 or not np.isfinite(values).any():
            return PeakAndEnd(*about, None, None, True)
        peak, ending, ever_above, returns = _peak_and_end(watched.heights, times, values, project.analysis.threshold)
    return PeakAndEnd(*about, peak, ending, ever_above, returns)


def _peak_and_end(
    heights: Callable[[Floats], Floats], times: Floats, values: Floats, threshold: float
) -> tuple[tuple[float, float] | None, float | None, bool, bool]:
    top, above = int(np.nanargmax(values)), np.flatnonzero(values >= threshold)
    final = len(times) - 1
    last = top + int(np.argmin(np.append(values[top + 1 :] >= threshold, False)))
    around = np.linspace(times[max(top - 1, 0)], times[min(top + 1, final)], _ZOOM)
    crossing = np.linspace(times[last], times[min(last + 1, final)], _ZOOM)
    near_top, near_end = np.split(heights(np.concatenate([around, crossing])), 2)
    # A curve that levels off at its highest has not peaked either.
    reached = values[-1] < values[top] - 1e-6 * abs(values[top]) or top == 0
    best = int(np.nanargmax(near_top))
    peak = (float(around[best]), float(near_top[best])) if reached else None
    if len(above) == 0 or last == final:
        return peak, None, len(above) > 0, False
    below = int(np.argmax(~(near_end >= threshold)))
    pair = [below, max(below - 1, 0)]
    return (
        peak,
        float(np.interp(threshold, np.nan_to_num(near_end[pair]), crossing[pair])),
        True,
        bool(above[-1] > last),
    )
