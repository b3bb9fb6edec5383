"""Figures of the situation: the counts with what is still to come, and the fitted season."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import lru_cache

import numpy as np
from PySide6.QtCore import QCoreApplication

from engine.arrays import Floats
from engine.data.resampling import days_in
from engine.situation.report import Season, Situation
from engine.situation.wording import headline
from engine.surveillance.delays import NEARLY_WHOLE
from engine.surveillance.history import History
from engine.surveillance.quantiles import at_level, band
from fracepi_gui.plot.fan import fan_marks, fan_note, with_headroom
from fracepi_gui.plot.figure import BLUE, GREEN, INK, SLATE, VERMILION, Figure, Mark, Style
from fracepi_gui.plot.observed import of_people, time_figure
from fracepi_gui.plot.titles import axis_period, label_as_drawn, quantity_title
from fracepi_gui.wording.text import message_text, show_date

translate = QCoreApplication.translate

_PAST_STEPS = 32  # in the usual view
_PAST_STEPS_IF_EMPTY = 60  # which reaches back to the last season


@lru_cache(maxsize=2)  # the channel of every earlier year takes a while
def _channel(situation: Situation) -> tuple[Floats, Floats, Floats] | None:
    """The positions, lower limits and upper limits of the endemic channel, with NaN in years that have none."""
    if situation.channel is None:
        return None
    positions = np.append(situation.steps.positions, situation.steps_forecast.positions)
    lower, _, upper = situation.channel.at(positions)
    return positions, lower, upper


def situation_figure(situation: Situation) -> Figure:
    """The reported counts, those still to be reported, the forecast and the endemic channel.

    A long daily series of new counts is drawn in stretches of seven days, as it is forecast.
    """
    counts = situation.counts
    steps = situation.steps
    nowcast = situation.steps_nowcast
    forecast = situation.steps_forecast
    x = np.append(nowcast.positions[-1], forecast.positions)
    ahead = np.vstack([nowcast.quantiles[-1], forecast.quantiles])
    is_empty = not np.nansum(steps.last(_PAST_STEPS).values)
    first = float(steps.last(_PAST_STEPS_IF_EMPTY if is_empty else _PAST_STEPS).positions[0])
    if counts.series.kind == "prevalence":
        # A stretch's forecast is the sum over its days, so the mean belongs at its middle.
        drawn = counts
        x = x + (days_in(steps.series) - days_in(counts.series)) / 2
        ahead = ahead * counts.days / steps.days
        marks = [Mark("reported", translate("plot", "reported"), counts.positions, counts.values, INK, "points")]
    else:
        drawn = steps
        marks = list(_bars(situation))
    marks += fan_marks(translate("plot", "forecast"), x, ahead)
    marks += _channel_marks(situation)
    marks += _own_nowcast(situation)
    figure = with_headroom(_figure(situation, drawn, marks, fan_note()), drawn.values[drawn.positions >= first], ahead)
    return figure.framed((first, float(x[-1])))


def season_figure(situation: Situation, season: Season) -> Figure:
    """The model that was fitted to the last year, over the counts. Those that are incomplete are faint."""
    counts = situation.counts
    is_late = situation.shares < NEARLY_WHOLE
    is_early = counts.positions < season.positions[0]
    marks = []
    for key, label, rows in (
        ("reported", translate("plot", "reported"), ~is_late & ~is_early),
        ("late", translate("plot", "incomplete"), is_late & ~is_early),
        ("earlier", translate("plot", "not fitted"), is_early),
    ):
        x = counts.positions[rows]
        y = counts.values[rows]
        if not len(x):
            continue
        if counts.series.kind == "prevalence":
            marks.append(Mark(key, label, x, y, INK, "points" if key == "reported" else "unused points"))
        else:
            style: Style = "pale bars" if key == "reported" else "unused bars"
            marks.append(Mark(key, label, x, y, SLATE, style, width=days_in(counts.series)))
    marks.append(Mark("fit", translate("plot", "fitted model"), season.positions, season.values, BLUE, "solid"))
    return _figure(situation, counts, marks).framed((float(season.positions[0]), float(counts.positions[-1])))


def _figure(situation: Situation, drawn: History, marks: Sequence[Mark], *remarks: str) -> Figure:
    """With the answer in its note, since an exported figure travels without its page."""
    project = situation.project
    data = situation.data
    notes = [message_text(sentence) for sentence in headline(situation)]
    if data.reporting.as_of and data.reporting.as_of_from != "file":
        notes.append(translate("plot", "Data of {day}.").format(day=show_date(data.reporting.as_of)))
    notes += remarks
    if data.source:
        notes.append(data.source)
    label = label_as_drawn(project, data.name, drawn.series)
    figure = time_figure(project, marks, quantity_title(label, drawn.series, project.timeline.numbers_in))
    return replace(of_people(figure, project, [data]), source=" ".join(notes), period=axis_period(drawn.series))


def _bars(situation: Situation) -> Iterator[Mark]:
    steps = situation.steps
    nowcast = situation.steps_nowcast
    width = days_in(steps.series)
    yield Mark("reported", translate("plot", "reported"), steps.positions, steps.values, SLATE, "bars", width=width)
    size = min(len(nowcast.positions), len(steps.values))
    x = nowcast.positions[-size:]
    quantiles = nowcast.quantiles[-size:]
    reported = np.nan_to_num(steps.values[-size:])
    expected = at_level(quantiles, 0.5)
    is_late = expected > reported
    if not is_late.any():
        return
    label = translate("plot", "still to be reported")
    yield Mark("late", label, x[is_late], reported[is_late], BLUE, "late bars", upper=expected[is_late], width=width)
    is_unsure = NEARLY_WHOLE * expected > reported
    lower, upper = band(quantiles[is_unsure], 0.95)
    name = translate("plot", "once all are reported (95% interval)")
    yield Mark("late", "", x[is_unsure], lower, BLUE, "whiskers", upper=upper, name=name)


def _channel_marks(situation: Situation) -> Iterator[Mark]:
    if limits := _channel(situation):
        x, lower, upper = limits
        yield Mark("channel", translate("plot", "endemic channel"), x, lower, GREEN, "band", upper=upper)
        yield Mark("channel", "", x, upper, GREEN, "guide")  # which still shows where bars hide the band


def _own_nowcast(situation: Situation) -> Iterator[Mark]:
    own = situation.data.reporting.own_nowcast
    if own and situation.counts.days == situation.steps.days:
        x = np.array([each.position for each in own])
        estimates = np.array([each.estimate for each in own])
        yield Mark("own", translate("plot", "the file's own estimate"), x, estimates, VERMILION, "dotted")
