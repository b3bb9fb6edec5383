"""Figures of the situation: the counts with what is still to come, and the fitted season."""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np
from PySide6.QtCore import QCoreApplication

from engine.arrays import Floats
from engine.messages import note
from engine.situation.report import Season, Situation
from engine.situation.wording import headline
from engine.surveillance.delays import NEARLY_WHOLE
from engine.surveillance.quantiles import at_level, band
from fracepi_gui.plot.composition import per_period_label, time_label
from fracepi_gui.plot.figure import INK, PALETTE, Figure, Mark
from fracepi_gui.wording.text import message_text, show_date

translate = QCoreApplication.translate

_PAST_STEPS = 32
_REPORTED = "#4C6B8A"
_HEADROOM = 2.5  # times the highest count, above which a band is cut off so as not to flatten the counts


def situation_figure(situation: Situation) -> Figure:
    """Each period is drawn at its middle. A long daily series is drawn in stretches of seven days."""
    steps, is_present = situation.steps.last(_PAST_STEPS), situation.counts.series.kind == "prevalence"
    scale = situation.counts.days / steps.days if is_present else 1.0
    half = steps.days / steps.days_in_unit / 2
    forecast, nowcast = situation.steps_forecast, situation.steps_nowcast
    x = np.append(nowcast.positions[-1], forecast.positions) + half
    ahead = scale * np.vstack([nowcast.quantiles[-1], forecast.quantiles])
    marks = [*_channel(situation, np.append(steps.positions, forecast.positions), half)]
    marks += _people_present(situation) if is_present else _counts(situation, half)
    for share, label in ((0.95, translate("plot", "95% band")), (0.5, translate("plot", "50% band"))):
        lower, upper = band(ahead, share)
        marks.append(Mark(label, label, x, lower, PALETTE[0 if share == 0.5 else 5], "band", upper=upper))
    marks.append(Mark("forecast", translate("plot", "forecast"), x, at_level(ahead, 0.5), PALETTE[0], "solid"))
    marks += _own_nowcast(situation)
    figure = _bare(situation, tuple(marks), _unit_label(situation)).framed(
        (float(steps.positions[0]), float(x[-1] + half))
    )
    highest = max(float(np.nanmax(steps.values)) * scale, float(at_level(ahead, 0.75).max()), 2 * situation.counts.unit)
    top = min(figure.y_range[1], _HEADROOM * highest)
    return replace(figure, y_range=(-0.02 * top, top))


def season_figure(situation: Situation, season: Season) -> Figure:
    counts = situation.counts.last(len(season.positions))
    is_late = situation.shares[-len(counts.values) :] < NEARLY_WHOLE
    x, y = counts.positions, counts.values
    marks = [Mark("reported", translate("plot", "reported"), x[~is_late], y[~is_late], INK, "points")]
    if is_late.any():
        marks.append(Mark("late", translate("plot", "incomplete"), x[is_late], y[is_late], INK, "unused points"))
    marks.append(Mark("fit", translate("plot", "fitted model"), season.positions, season.values, PALETTE[0], "solid"))
    label = per_period_label(_outcome(situation), counts.series, situation.project)
    is_present = counts.series.kind == "prevalence"
    return _bare(situation, tuple(marks), _outcome(situation) if is_present else label).framed(
        (float(x[0]), float(x[-1]))
    )


def _bare(situation: Situation, marks: tuple[Mark, ...], label: str) -> Figure:
    project, as_of = situation.project, situation.data.reporting.as_of
    notes = [*map(message_text, headline(situation)), situation.data.source]
    if as_of and situation.data.reporting.as_of_from != "file":
        notes.insert(2, translate("plot", "Data of {day}.").format(day=show_date(as_of)))
    timeline = project.timeline
    return Figure(marks, timeline.dated, time_label(timeline), label, project.title, " ".join(filter(None, notes)))


def _outcome(situation: Situation) -> str:
    return message_text(note(f"outcome.{situation.data.reporting.outcome}"))


def _unit_label(situation: Situation) -> str:
    if situation.counts.series.kind == "prevalence":
        return _outcome(situation)
    if situation.steps.days != situation.counts.days:
        return translate("plot", "{name} in 7 days").format(name=_outcome(situation))
    return per_period_label(_outcome(situation), situation.steps.series, situation.project)


def _bars(key: str, label: str, middles: Floats, lower: Floats, upper: Floats, reach: float, colour: str) -> Mark:
    """One outline for all of them, with no height between."""
    x = (middles[:, np.newaxis] + reach * np.array([-1, -1, 1, 1])).ravel()
    y = np.column_stack([lower] * 4).ravel()
    return Mark(key, label, x, y, colour, "bar", upper=np.column_stack([lower, upper, upper, lower]).ravel())


def _counts(situation: Situation, half: float) -> Iterator[Mark]:
    steps, nowcast = situation.steps.last(_PAST_STEPS), situation.steps_nowcast
    reported = np.nan_to_num(steps.values)
    yield _bars(
        "reported", translate("plot", "reported"), steps.positions + half, 0 * reported, reported, 0.8 * half, _REPORTED
    )
    size = min(len(nowcast.positions), len(reported))
    x, quantiles, reported = nowcast.positions[-size:] + half, nowcast.quantiles[-size:], reported[-size:]
    expected = at_level(quantiles, 0.5)
    if not np.any(expected > reported):
        return
    label = translate("plot", "still to be reported")
    yield _bars("late", label, x, reported, np.maximum(expected, reported), 0.8 * half, PALETTE[5])
    lower, upper = band(quantiles, 0.95)
    for index in np.flatnonzero(NEARLY_WHOLE * expected > reported):
        yield Mark("late", "", np.full(2, x[index]), np.array([lower[index], upper[index]]), PALETTE[0], "whisker")


def _people_present(situation: Situation) -> Iterator[Mark]:
    counts = situation.counts
    yield Mark("reported", translate("plot", "reported"), counts.positions, counts.values, INK, "points")


def _channel(situation: Situation, positions: Floats, half: float) -> Iterator[Mark]:
    if channel := situation.channel:
        limits = np.array([positions, *channel.at(positions)])
        positions, lower, _, upper = limits[:, ~np.isnan(limits[-1])]
        label = translate("plot", "endemic channel")
        yield Mark("channel", label, positions + half, lower, PALETTE[2], "band", upper=upper)
        yield Mark("channel", "", positions + half, upper, PALETTE[2], "guide")


def _own_nowcast(situation: Situation) -> Iterator[Mark]:
    if own := situation.data.reporting.own_nowcast:
        positions, estimates, *_ = np.array(own).T
        x = positions + situation.counts.days / 2
        if situation.counts.days == situation.steps.days:
            yield Mark("own", translate("plot", "the file's own estimate"), x, estimates, PALETTE[1], "dotted")
