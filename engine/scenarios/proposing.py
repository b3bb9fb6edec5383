"""New scenarios and changes, with dates and sizes that already show something."""

import math
from dataclasses import replace

import numpy as np

from engine.data.timeline import DAYS_IN, Moment, moment_at, position_of
from engine.project.document import Change, ChangeAction, Project, Scenario
from engine.project.edits import unused_name, with_run
from engine.project.over_time import end_of_estimates, estimated_names
from engine.project.scenario_file import checked
from engine.project.variant import parameters_in_use
from engine.scenarios.intervention_targets import has_transmission, timed_names

_CUT = 0.3
_VACCINATED_A_DAY = 0.005
_PAST_ITS_PEAK = 0.4


def with_scenario(project: Project, name: str, action: ChangeAction) -> Project:
    """The project with a new scenario of one change. The first also lengthens a run that ends with the data."""
    scenario = Scenario(
        unused_name(name, {each.name for each in project.scenarios}), (proposed_change(project, action),)
    )
    if project.data and not project.scenarios and not estimated_names(project):
        end_of_data = max(data.series.positions[-1] for data in project.data)
        last = float(project.timeline.times(min(_last_fitted(project), end_of_data)))
        project = with_run(project, until=max(project.run.until, float(math.ceil(1.5 * last))))
    return replace(project, scenarios=checked((*project.scenarios, scenario)))


def proposed_change(project: Project, action: ChangeAction) -> Change:
    """A change of that kind, with a size and a date that suit the project."""
    if action == "vaccinate":
        return Change(action, round(_VACCINATED_A_DAY * DAYS_IN[project.model.time_unit], 3), first=_start(project))
    if action == "cut":
        name = "" if has_transmission(project) else next(iter(timed_names(project)), "")
        return Change(action, _CUT, name, _start(project))
    name = next(iter(parameters_in_use(project)), "")
    return Change(action, project.parameters[name].value if name else 0.0, name)


def _last_fitted(project: Project) -> float:
    return math.inf if project.fit.last is None else position_of(project.fit.last)


def _start(project: Project) -> Moment:
    """Where the fitted data end; for an outbreak that is over, where it took off; without data, early in the run."""
    timeline = project.timeline
    position = float(timeline.positions(project.run.until / 8))
    if (end := end_of_estimates(project)) is not None:  # the past cannot be acted on
        return moment_at(float(round(end)), timeline.dated)
    if project.fit.targets:
        series = project.data_set(project.fit.targets[0].data).series
        positions = np.array(series.positions)
        values = np.array(series.values)
        values = np.diff(values, prepend=values[0]) if series.kind == "cumulative" else values
        used = (
            (positions >= timeline.origin)
            & (positions <= min(_last_fitted(project), timeline.positions(project.run.until).item()))
            & series.included
        )
        if used.any():
            positions = positions[used]
            high = values[used] >= _PAST_ITS_PEAK * values[used].max()
            position = float(positions[-1] if high[-3:].any() else positions[high.argmax()])
    return moment_at(float(round(position)), timeline.dated)
