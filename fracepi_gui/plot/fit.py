"""Figures by which to judge a fit: its residuals, its starts, its profiles, its bands and its waves."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import TYPE_CHECKING

import numpy as np
from PySide6.QtCore import QCoreApplication

from engine.data.timeline import position_of
from engine.project.document import Project
from engine.project.labels import capitalised
from engine.results.trace import Trace
from fracepi_gui.plot.composition import figure_of_fits
from fracepi_gui.plot.figure import BLUE, INK, Figure, Mark, colour_at, upright
from fracepi_gui.plot.observed import time_figure
from fracepi_gui.wording.labels import series_label

if TYPE_CHECKING:
    from engine.uncertainty.bootstrap import Bootstrap
    from engine.uncertainty.profiles import Profiles

translate = QCoreApplication.translate

_EXCESS_DRAWN = 0.01, 10_000.0  # percent; an error nearer to the best, or further from it, is drawn at these


def residuals_figure(trace: Trace) -> Figure:
    """Each count less the curve, around the line of zero."""
    project = trace.project
    if not trace.residuals:
        return Figure()
    is_alone = len(trace.residuals) == 1
    marks = []
    for index, (name, curve) in enumerate(trace.residuals.items()):
        label = "" if is_alone else capitalised(series_label(project, name))
        marks.append(Mark(name, label, *curve, INK if is_alone else colour_at(index), "points"))
    figure = time_figure(project, marks, translate("plot", "Each count less the curve"))
    zero = Mark("zero", "", np.array(figure.extent), np.zeros(2), INK, "guide")
    return replace(figure, marks=(*marks, zero)).framed(figure.extent)


def starts_figure(loss_histories: Sequence[Sequence[float]]) -> Figure:
    """One line for each start of a fit: how far its error was above the best, try by try."""
    histories = [np.array(history) for history in loss_histories if len(history)]
    if not histories:
        return Figure()
    best = min(history[-1] for history in histories)
    marks = []
    for history in histories:
        excess = np.clip(100 * (history - best) / (abs(best) or 1.0), *_EXCESS_DRAWN)
        marks.append(Mark("start", "", np.arange(1.0, len(history) + 1), excess, BLUE, "solid"))
    figure = Figure(
        marks=tuple(marks),
        x_label=translate("plot", "Tries"),
        y_label=translate("plot", "Error above the best (%)"),
        title=translate("plot", "How each start of the fit fared"),
        log=True,
        period=1.0,
        has_one_value_at_each_x=False,
    )
    return figure.framed(figure.extent)


def profile_figure(name: str, profiles: "Profiles") -> Figure:
    """How much worse the best fit is with one parameter held at each value. Those under the line are its interval."""
    values, heights, _ = profiles.by_name[name]
    worse = translate("plot", "How much worse the fit is")
    marks = (
        Mark("profile", "", values, heights, BLUE, "solid", name=worse),
        Mark("limit", translate("plot", "95% limit"), values[[0, -1]], np.full(2, profiles.threshold), INK, "limit"),
    )
    title = translate("plot", "Profile of {name}").format(name=name)
    figure = Figure(marks, x_label=name, y_label=worse, title=title, limits=(0.0, 2 * profiles.threshold))
    return figure.framed(figure.extent)


def bands_figure(trace: Trace, bootstrap: "Bootstrap") -> Figure:
    """The fitted curves inside the bands that hold 95% of their refits."""
    project = trace.project
    fit = translate("plot", "fit")
    places = [target.data for target in project.fit.targets]
    bands = []
    for name, (x, lower, upper) in bootstrap.bands.items():
        label = translate("plot", "95% band")
        if len(places) > 1:
            label = translate("plot", "95% band of {name}").format(name=series_label(project, name))
        bands.append(Mark(f"band:{name}", label, x, lower, colour_at(places.index(name)), "band", upper=upper))
    return figure_of_fits(project, {fit: trace}, bands)


def waves_figure(project: Project, traces_by_name: Mapping[str, Trace]) -> Figure:
    """Each wave's fit over the counts, with a line where each wave but the first begins."""
    splits = [upright("split", "", (position_of(moment),), INK) for moment in project.waves.splits]
    return figure_of_fits(project, traces_by_name, splits)
