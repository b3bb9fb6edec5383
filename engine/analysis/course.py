"""Peak and end of the watched curve."""

from collections.abc import Callable

import numpy as np

from engine.analysis.report import Course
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


def course_of(project: Project, solve: Solve, end: float) -> Course:
    model, name, timeline = read_model(project.model.equations), watched_curve(project), project.timeline
    matched = (project.data_set(target.data).series for target in project.fit.targets if target.model == name)
    series = next((series for series in matched if series.kind != "prevalence"), None)
    counted, column = series is not None or name in model.totals, model.outputs.index(name)

    def period_ends(times: Floats) -> Floats:
        return timeline.times(series.period_ends(timeline.positions(times))) if series else times + 1.0

    def heights(times: Floats) -> Floats:
        if not counted:
            return solve(times)[:, column]
        values = solve(np.concatenate([times, period_ends(times)]))[:, column]
        return values[len(times) :] - values[: len(times)]

    times = np.linspace(0.0, end, _SCAN)
    if counted:
        times = times[period_ends(times) <= end * (1 + 1e-12)]
    with np.errstate(invalid="ignore"):
        values = heights(times) if len(times) else times
        if len(times) < 3 or not np.isfinite(values).any():
            return Course(name, counted, series, None, None, True)
        return Course(name, counted, series, *_peak_and_end(heights, times, values, project.analysis.threshold))


def _peak_and_end(
    heights: Callable[[Floats], Floats], times: Floats, values: Floats, threshold: float
) -> tuple[tuple[float, float] | None, float | None, bool]:
    top, above = int(np.nanargmax(values)), np.flatnonzero(values >= threshold)
    last, final = int(above[-1]) if len(above) else 0, len(times) - 1
    around = np.linspace(times[max(top - 1, 0)], times[min(top + 1, final)], _ZOOM)
    crossing = np.linspace(times[last], times[min(last + 1, final)], _ZOOM)
    near_top, near_end = np.split(heights(np.concatenate([around, crossing])), 2)
    # A curve that levels off at its highest has not peaked either.
    reached = values[-1] < values[top] - 1e-6 * abs(values[top]) or top == 0
    best = int(np.nanargmax(near_top))
    peak = (float(around[best]), float(near_top[best])) if reached else None
    if len(above) == 0 or last == final:
        return peak, None, len(above) > 0
    below = int(np.argmax(~(near_end >= threshold)))
    pair = [below, max(below - 1, 0)]
    return peak, float(np.interp(threshold, np.nan_to_num(near_end[pair]), crossing[pair])), True
