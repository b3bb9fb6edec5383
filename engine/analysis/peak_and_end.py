"""Finds when an outbreak peaks and when it ends."""

from collections.abc import Callable
from dataclasses import replace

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
    """The name of the curve whose peak and end are reported.

    It is the user's choice; else what the data measure; else the infectious; else a total or the first compartment.
    """
    model = read_model(project.model.equations)
    structure = structure_of(project.model.equations)
    infected = infected_in(project)
    driving = set().union(*structure.drivers.values())
    driving_infected = [index for index in infected if index in driving]
    infectious = [structure.names[index] for index in driving_infected or infected]
    infectious.sort(key=lambda name: not name.upper().startswith("I"))
    wishes = [project.analysis.curve, *(target.model for target in project.fit.targets), *infectious, *model.totals]
    return next((name for name in wishes if name in model.outputs), model.states[0])


class WatchedCurve:
    """The watched curve at any times. Of a running total, that is its rise over the period that follows."""

    def __init__(self, project: Project, solve: Solve, end: float) -> None:
        model = read_model(project.model.equations)
        self.name = watched_curve(project)
        matched = (project.data_set(target.data).series for target in project.fit.targets if target.model == self.name)
        self.series = next((series for series in matched if series.kind != "prevalence"), None)
        self.counted = self.series is not None or self.name in model.totals
        self._column = model.outputs.index(self.name)
        self._timeline = project.timeline
        self._solve = solve
        self._end = end

    def within_run(self, times: Floats) -> Floats:
        """Those of the times at which the height is known: a period that starts there must end within the run."""
        return times[self._period_ends(times) <= self._end * (1 + 1e-12)] if self.counted else times

    def heights(self, times: Floats) -> Floats:
        """The curve at these times, or its rise over the period that starts at each."""
        if not self.counted:
            return self._solve(times)[:, self._column]
        values = self._solve(np.concatenate([times, self._period_ends(times)]))[:, self._column]
        return values[len(times) :] - values[: len(times)]

    def _period_ends(self, times: Floats) -> Floats:
        timeline = self._timeline
        return timeline.times(self.series.period_ends(timeline.positions(times))) if self.series else times + 1.0


def peak_and_end_of(project: Project, solve: Solve, end: float, start: float = 0.0) -> PeakAndEnd:
    """When the watched curve peaks, and when it then falls below the project's threshold.

    The run is scanned from `start` to `end`, and then the stretches around the peak and the end are solved more finely.
    """
    watched = WatchedCurve(project, solve, end)
    threshold = project.analysis.threshold
    found = PeakAndEnd(watched.name, watched.counted, watched.series, peak=None, end=None, ever_above=True)
    times = watched.within_run(np.linspace(start, end, _SCAN))
    with np.errstate(invalid="ignore"):
        values = watched.heights(times)
        if len(times) < 3 or not np.isfinite(values).any():
            return found
        top = int(np.nanargmax(values))
        found = replace(found, is_flat=bool(values[top] - np.nanmin(values) <= 1e-9 * abs(values[top])))
        final = len(times) - 1
        above = np.flatnonzero(values >= threshold)
        last_above = top + int(np.argmin(np.append(values[top + 1 :] >= threshold, False)))  # without a break
        peak_times = np.linspace(times[max(top - 1, 0)], times[min(top + 1, final)], _ZOOM)
        end_times = np.linspace(times[last_above], times[min(last_above + 1, final)], _ZOOM)
        near_peak, near_end = np.split(watched.heights(np.concatenate([peak_times, end_times])), 2)
        best = int(np.nanargmax(near_peak))
        # A curve that levels off at its highest has not peaked either.
        if top == 0 or values[-1] < values[top] - 1e-6 * abs(values[top]):
            found = replace(found, peak=(float(peak_times[best]), float(near_peak[best])))
        if len(above) == 0 or last_above == final:
            return replace(found, ever_above=len(above) > 0)
        return replace(found, end=_crossing(end_times, near_end, threshold), returns=bool(above[-1] > last_above))


def _crossing(times: Floats, values: Floats, threshold: float) -> float:
    """The time at which the values first fall below the threshold, by linear interpolation."""
    below = int(np.argmax(~(values >= threshold)))  # an undefined value counts as below
    pair = [below, max(below - 1, 0)]
    return float(np.interp(threshold, np.nan_to_num(values[pair]), times[pair]))
