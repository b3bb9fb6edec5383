"""What a parameter that is estimated over time did at the same season of earlier years."""

from collections.abc import Callable
from dataclasses import replace

import numpy as np

from engine.data.timeline import moment_at
from engine.messages import InputError
from engine.project.document import Project
from engine.project.edits import with_fit, with_parameter, with_run
from engine.project.over_time import YEAR, end_of_estimates, estimated_names, flat_level, years_available

_JOINING_DAYS = 28.0  # from the last estimate to the earlier years' level
_REACH_DAYS = 182.0


def with_earlier_years(fitted: Project, fit: Callable[[Project], Project]) -> Project:
    """Carries each estimated parameter that asks for it half a year on, at its mean level in earlier years.

    The same model is fitted to the same weeks of each earlier year and beyond, and those levels are averaged.
    """
    entries = {name: fitted.parameters[name] for name in estimated_names(fitted) if name in fitted.parameters}
    wanted = {
        name: entry
        for name, entry in entries.items()
        if entry.knots and entry.knots.positions and entry.knots.future == "earlier-years"
    }
    if not wanted:
        return fitted
    if not (years := years_available(fitted)):
        raise InputError("no-earlier-years")
    end = end_of_estimates(fitted) or fitted.timeline.origin
    earlier = [fit(_years_before(fitted, end, year)) for year in range(1, years + 1)]
    for name, entry in wanted.items():
        assert entry.knots is not None
        knots = entry.knots.without_assumed()
        ahead = end + np.arange(_JOINING_DAYS, _REACH_DAYS + 1, 14.0)
        paths = np.array(
            [
                np.interp(ahead - year * YEAR, old.positions, old.levels)
                for year, project in enumerate(earlier, 1)
                if (old := project.parameters[name].knots)
            ]
        )
        levels = paths.mean(axis=0) if entry.is_signed else np.exp(np.log(paths).mean(axis=0))
        knots = replace(
            knots,
            positions=(*knots.positions, *ahead.tolist()),
            levels=(*knots.levels, *levels.tolist()),
            assumed=len(ahead),
        )
        fitted = with_parameter(fitted, name, knots=knots)
    return fitted


def _years_before(project: Project, end: float, years: int) -> Project:
    """The project set to be fitted afresh, that many years earlier and far enough past `end`."""
    positions = np.array(project.data_set(project.fit.targets[0].data).series.positions)
    start = float(positions[np.searchsorted(positions, project.timeline.origin - years * YEAR)])
    last = end - years * YEAR + _REACH_DAYS + _JOINING_DAYS
    project = with_fit(with_run(project, start=None), first=moment_at(start, True), last=moment_at(last, True))
    for name in estimated_names(project):
        entry = project.parameters[name]
        assert entry.knots is not None
        bare = replace(entry.knots, future="held", positions=(), levels=(), spreads=(), assumed=0)
        project = with_parameter(project, name, knots=bare, value=flat_level(entry))
    return project
