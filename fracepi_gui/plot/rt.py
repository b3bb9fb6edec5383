"""The figure of Rt over time."""

from dataclasses import replace
from typing import TYPE_CHECKING

import numpy as np
from PySide6.QtCore import QCoreApplication

from engine.data.calendar import period_starts
from engine.project.document import Project
from fracepi_gui.plot.figure import (
    BLUE,
    INK,
    Figure,
    Mark,
)
from fracepi_gui.plot.observed import time_figure
from fracepi_gui.wording.headings import heading

if TYPE_CHECKING:
    from engine.surveillance.rt import Rt

translate = QCoreApplication.translate

_DAYS_OF_RT = 365  # in its usual view


def rt_figure(project: Project, rt: "Rt") -> Figure:
    """Rt with its interval. It opens on the last year, and cuts off wild estimates, such as the first ones."""
    figure = time_figure(project, [], translate("plot", "Rt: how many people each case infects"))
    x = rt.positions
    week_starts = period_starts(x, "week")
    if figure.period == "week" and np.all(x - week_starts == 6):  # as the week's count is, at the start of the week
        x = week_starts
    else:
        figure = replace(figure, period="day" if figure.dated else None)
    gaps = np.diff(x)
    breaks = 1 + np.flatnonzero(gaps > 1.5 * gaps.min(initial=7))
    mean, lower, upper = (np.insert(each, breaks, np.nan) for each in (rt.mean, rt.lower, rt.upper))
    broken = np.insert(x, breaks, x[breaks] - gaps[breaks - 1] / 2)
    interval = translate("plot", "95% interval")
    marks = (
        Mark("rt", heading("rt"), broken, mean, BLUE, "solid", aside=interval),
        Mark("rt", "", broken, lower, BLUE, "band", upper=upper, name=interval),
        Mark("one", "", x[[0, -1]], np.ones(2), INK, "limit", name=translate("plot", "neither rising nor falling")),
    )
    first = max(float(x[0]), float(x[-1]) - _DAYS_OF_RT) if figure.dated else float(x[0])
    usual = float(np.quantile(rt.mean[len(rt.mean) // 8 :], 0.97))
    ceiling = 1.5 * max(1.0, usual, float(rt.mean[-4:].max()))
    return replace(figure, marks=marks, limits=(0.0, ceiling)).framed((first, float(x[-1])))
