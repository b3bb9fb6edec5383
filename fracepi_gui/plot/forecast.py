"""The figure of a forecast, or of past forecasts against what came."""

import math
from dataclasses import replace

import numpy as np
from PySide6.QtCore import QCoreApplication

from engine.arrays import Floats
from engine.forecasting.record import Forecasts
from engine.project.document import Project
from engine.surveillance.history import History
from fracepi_gui.plot.fan import fan_marks, fan_note, with_headroom
from fracepi_gui.plot.figure import (
    Figure,
    Mark,
)
from fracepi_gui.plot.observed import counts_mark, of_people, time_figure
from fracepi_gui.plot.titles import axis_period, label_as_drawn, quantity_title
from fracepi_gui.wording.headings import heading
from fracepi_gui.wording.plurals import counted
from fracepi_gui.wording.text import message_text

translate = QCoreApplication.translate

_PAST_PERIODS = 8  # for each period ahead, that a forecast's figure shows
_STRETCH = 7.0  # days
_MIDDLE = 3.0  # days from the start of a stretch


def forecast_figure(project: Project, forecasts: Forecasts, method: str, past: int | None = None) -> Figure:
    """The counts with a method's last forecast; or with `past`, its earlier forecasts of so many periods ahead."""
    history = forecasts.history
    series = forecasts.history.series
    data = [each for each in project.data if each.name == forecasts.name]
    x, quantiles, first = _past_forecasts(forecasts, method, past) if past else _last_forecast(forecasts, method)
    counts = _what_came(history)
    period = axis_period(replace(series, positions=tuple(history.positions[[0, -1]])))
    if forecasts.summed > 1:
        # A stretch holds the sum of its days, and is drawn as their mean at its middle.
        x = x + _MIDDLE / history.days_in_unit
        quantiles = quantiles / forecasts.summed
        period = None
        counts = [
            replace(mark, x=mark.x + _MIDDLE / history.days_in_unit, y=mark.y / forecasts.summed) for mark in counts
        ]
    what = quantity_title(label_as_drawn(project, forecasts.name, series), series, project.timeline.numbers_in)
    if past:
        label = _ahead_label(past, history)
        title = translate("plot", "Past forecasts and what came: {what}").format(what=what)
    else:
        label = translate("plot", "forecast")
        title = what
    fan = fan_marks(f"{label} ({heading(method)})", x, quantiles)
    figure = of_people(time_figure(project, [*counts, *fan], title), project, data)
    record = " ".join([*map(message_text, forecasts.verdict(method)), fan_note(), figure.source])
    figure = replace(figure, source=record.strip(), period=period)
    figure = with_headroom(figure, counts[0].y[counts[0].x >= first], quantiles)
    return figure.framed((first, figure.extent[1]))


def _what_came(history: History) -> list[Mark]:
    """The counts that forecasts are scored against, and faintly those that are excluded or not yet complete."""
    series = history.series
    is_known = ~np.isnan(history.values)
    scored = replace(series, positions=tuple(history.positions), values=tuple(history.values))
    marks = [counts_mark("data", translate("plot", "reported"), scored, is_known, look="pale")]
    is_left_out = ~np.isin(series.positions, history.positions[is_known])
    if is_left_out.any() and not _is_in_stretches(history):
        marks.append(counts_mark("unused", translate("plot", "not scored"), series, is_left_out, look="unused"))
    return marks


def _is_in_stretches(history: History) -> bool:
    """Whether its periods are seven days of a daily series added up. Its series then still holds the days."""
    gaps = np.diff(history.series.positions) * history.days_in_unit
    return math.isclose(history.days, _STRETCH) and math.isclose(gaps.min(initial=np.inf), 1.0)


def _past_forecasts(forecasts: Forecasts, method: str, ahead: int) -> tuple[Floats, Floats, float]:
    """Their positions, their quantiles, and where the figure opens."""
    history = forecasts.history
    origins = forecasts.origins
    if not len(origins):
        return np.zeros(0), np.zeros((0, 1)), float(history.positions[0])
    positions = np.append(history.positions, history.ahead(forecasts.horizon))
    quantiles = forecasts.quantiles[method][:, ahead - 1]
    is_made = ~np.isnan(quantiles[:, 0])
    return positions[origins + ahead][is_made], quantiles[is_made], float(positions[max(0, origins[0] - 4)])


def _last_forecast(forecasts: Forecasts, method: str) -> tuple[Floats, Floats, float]:
    """It starts from the count at its origin, so that a single period ahead has a width."""
    if not len(forecasts.origins):
        return np.zeros(0), np.zeros((0, 1)), float(forecasts.history.positions[0])
    known = forecasts.history.until(int(forecasts.origins[-1]))
    ahead = forecasts.quantiles[method][-1]
    x = np.append(known.positions[-1], known.ahead(forecasts.horizon))
    quantiles = np.vstack([np.full_like(ahead[0], known.values[-1]), ahead])
    is_made = ~np.isnan(quantiles[:, 0])
    first = known.last(_PAST_PERIODS * max(forecasts.horizon, 3)).positions[0]
    return x[is_made], quantiles[is_made], float(first)


def _ahead_label(periods: int, history: History) -> str:
    texts = {
        "day": (translate("plot", "made {count} day before"), translate("plot", "made {count} days before")),
        "week": (translate("plot", "made {count} week before"), translate("plot", "made {count} weeks before")),
        "month": (translate("plot", "made {count} month before"), translate("plot", "made {count} months before")),
    }
    period = history.series.period
    if isinstance(period, str):
        return counted(periods, *texts[period])
    return counted(periods * period, *texts["day" if history.series.dated else history.numbers_in])
