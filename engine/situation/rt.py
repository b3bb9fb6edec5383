"""Rt of any of a project's series, with a serial interval of the user's choosing."""

from dataclasses import replace

from engine.messages import note
from engine.project.data_edits import warnings_about
from engine.project.document import Project
from engine.project.surveying import estimate_for, serial_interval_of
from engine.surveillance.current_rt import current_rt
from engine.surveillance.rt import Rt, estimate_rt, serial_interval


def rt_of(project: Project, name: str, days: int) -> Rt:
    """Rt of a series over windows of `days`. Where the latest counts are incomplete, their nowcast stands in."""
    mean, deviation = serial_interval_of(project)
    interval = serial_interval(mean or 0.0, deviation or 0.0)
    data = project.data_set(name)
    rt = estimate_rt(data.series, name, interval, days, project.timeline.numbers_in)
    estimate = estimate_for(project, data)
    if estimate.steps.source != "none":
        return replace(current_rt(estimate, name, interval, days), warnings=(note("late-reports.rt"), *rt.warnings))
    late = (warning for warning in warnings_about(data) if warning.code == "last-period-incomplete")
    return replace(rt, warnings=(*late, *rt.warnings))
