"""The words on a figure's axes and above it, and the kind of time axis that suits its counts."""

from dataclasses import replace

import numpy as np
from PySide6.QtCore import QCoreApplication

from engine.data.calendar import period_starts
from engine.data.series import Period, Series
from engine.data.timeline import DAYS_IN, Timeline, TimeUnit
from engine.project.document import Project
from fracepi_gui.wording.labels import series_label
from fracepi_gui.wording.text import show_number, unit_names

translate = QCoreApplication.translate


def time_label(timeline: Timeline) -> str:
    """The title of a time axis. Dates need none."""
    return "" if timeline.dated else translate("plot", "Time ({unit})").format(unit=unit_names()[timeline.numbers_in])


def axis_period(series: Series) -> Period | None:
    """The period by which a series' axis is marked. Weeks that do not start on Sundays are only lengths of time."""
    if series.period not in ("week", "month"):
        return series.period
    positions = np.array([series.positions[0], series.positions[-1]])
    if np.array_equal(period_starts(positions, series.period), positions):
        return series.period
    return DAYS_IN["week"] if series.period == "week" else None


def project_period(project: Project) -> Period | None:
    """The period that all the project's series share; without any, that of the model's weeks or months."""
    if project.data:
        periods = {axis_period(data.series) for data in project.data}
        return periods.pop() if len(periods) == 1 else None
    timeline = project.timeline
    if not timeline.dated:
        return None
    return axis_period(Series("new", True, timeline.unit, (timeline.origin,), (0.0,)))


def per_period_label(name: str, series: Series | None, project: Project) -> str:
    """A count with its period, as in "cases per week". Without a series, the period is the model's unit of time."""
    if series is None:
        return _per_unit(name, project.model.time_unit)
    return _per_period(name, series, project.timeline.numbers_in)


def quantity_title(name: str, series: Series, numbers_in: TimeUnit) -> str:
    """What a series measures, as in "cases per epidemiological week". Only new counts have a period."""
    if series.kind != "new":
        return name
    if axis_period(series) == "week":
        return translate("plot", "{name} per epidemiological week").format(name=name)
    return _per_period(name, series, numbers_in)


def label_as_drawn(project: Project, name: str, drawn: Series) -> str:
    """The label of a project's series in the form that is drawn: the rises of cumulative cases are just cases."""
    data = tuple(replace(each, series=drawn) if each.name == name else each for each in project.data)
    return series_label(replace(project, data=data), name)


def in_a_sentence(label: str) -> str:
    """A label without its capital, unless it is a symbol or an abbreviation."""
    return label[0].lower() + label[1:] if label[1:3].isalpha() and label[1:3].islower() else label


def _per_period(name: str, series: Series, numbers_in: TimeUnit) -> str:
    if isinstance(series.period, str):
        return _per_unit(name, series.period)
    unit = "day" if series.dated else numbers_in
    if series.period == 1:
        return _per_unit(name, unit)
    text = translate("plot", "{name} in {length} {unit}")
    return text.format(name=name, length=show_number(series.period), unit=unit_names()[unit])


def _per_unit(name: str, unit: TimeUnit) -> str:
    texts = {
        "day": translate("plot", "{name} per day"),
        "week": translate("plot", "{name} per week"),
        "month": translate("plot", "{name} per month"),
    }
    return texts[unit].format(name=name)
