"""Figures of what lies ahead: scenarios, forecasts, Rt and the tornado chart."""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace
from typing import TYPE_CHECKING

import numpy as np
from PySide6.QtCore import QCoreApplication

from engine.data.timeline import position_of
from engine.forecasting.record import Forecasts
from engine.messages import InputError
from engine.project.data_edits import with_differences
from engine.project.document import Change, Project, View
from engine.project.edits import with_fit
from engine.scenarios.report import Outcomes, Tornado
from engine.surveillance.quantiles import at_level, band
from fracepi_gui.plot.composition import compose, per_period_label, points_of
from fracepi_gui.plot.figure import INK, PALETTE, Figure, Mark, Range, chosen
from fracepi_gui.wording.headings import heading
from fracepi_gui.wording.text import message_text, show_number

if TYPE_CHECKING:
    from engine.surveillance.rt import Rt

translate = QCoreApplication.translate
_PAST_PERIODS = 8  # for each period ahead, that a forecast's figure shows
_MOST_BARS = 14


def span_of(change: Change, project: Project) -> Range:
    start, end = project.span
    return start if change.first is None else position_of(change.first), end if change.last is None else position_of(
        change.last
    )


def scenario_figure(outcomes: Outcomes, view: View) -> Figure:
    project, course = outcomes.project, outcomes.each[0].peak_and_end
    span = project.span
    marks, strip = list(_observed(project, course.curve)), list[Mark]()
    for index, outcome in enumerate(outcomes.each):
        key, colour = f"scenario:{outcome.name}", PALETTE[index % len(PALETTE)]
        marks.append(
            Mark(
                key,
                outcome.name or heading("base"),
                *outcome.curve,
                colour,
                "dashed" if index >= len(PALETTE) else "solid",
            )
        )
        if outcome.band:
            marks.append(Mark(key, "", *outcome.band[:2], colour, "band", upper=outcome.band.upper))
        changes = project.scenarios[index - 1].changes if index else ()
        periods = [np.array(span_of(change, project)) for change in changes if change.is_timed]
        marks += [Mark(key, "", ends, np.zeros(2), colour, "period") for ends in periods]
        strip += [Mark(key, "", *curve, colour, "solid") for curve in outcome.varying.values()]
    if (capacity := project.outlook.capacity) is not None:
        marks.append(
            Mark("capacity", translate("plot", "capacity"), np.array(span), np.full(2, capacity), INK, "dashed")
        )
    bare, choices = compose(project, None), view.choices
    label = per_period_label(course.curve, course.series, project) if course.counted else course.curve
    notes = [
        translate("plot", "Bands: 95% of the curves that the data allow.")
        * any(mark.style == "band" for mark in marks),
        translate("plot", "Tinted periods: interventions.") * any(mark.style == "period" for mark in marks),
        translate("plot", "Each count is drawn at the start of its period.") * course.counted,
        *map(message_text, outcomes.assumptions),
        bare.source,
    ]
    varying = ", ".join(dict.fromkeys(name for outcome in outcomes.each for name in outcome.varying))
    below = Figure(tuple(chosen(mark, choices) for mark in strip), bare.dated, bare.x_label, varying[:12])
    figure = replace(bare, marks=tuple(chosen(mark, choices) for mark in marks), y_label=label, log=view.log)
    return replace(
        figure.framed(span),
        source=" ".join(filter(None, notes)),
        below=_near_bounds(below.framed(span), project, outcomes),
    )


def _near_bounds(strip: Figure, project: Project, outcomes: Outcomes) -> Figure:
    """A parameter that runs far beyond its bounds would flatten everything within them."""
    entries = [project.parameters.get(name) for outcome in outcomes.each for name in outcome.varying]
    bounds = [bound for entry in entries for bound in ((entry.min, entry.max) if entry else (None,))]
    if not bounds or len(known := [bound for bound in bounds if bound is not None]) < len(bounds):
        return strip
    room = max(known) - min(known)
    return replace(
        strip, y_range=(max(strip.y_range[0], min(known) - room), min(strip.y_range[1], max(known) + 2 * room))
    )


def one_scenario_each(figure: Figure) -> dict[str, Figure]:
    """Each beside the base, on the same axes."""
    named = {mark.key: mark.label for mark in figure.marks if mark.label and mark.key.startswith("scenario:")}
    del named["scenario:"]

    def alone(whole: Figure, key: str) -> Figure:
        marks = tuple(replace(mark, visible=mark.key == key) if mark.key in named else mark for mark in whole.marks)
        return replace(whole, marks=marks, below=whole.below and alone(whole.below, key))

    return {name: alone(figure, key) for key, name in named.items()}


def _observed(project: Project, curve: str) -> Iterator[Mark]:
    """The series that the curve is compared with. A running total is drawn as its rise, as the curve is."""
    targets = tuple(target for target in project.fit.targets if target.model == curve)
    with suppress(InputError):
        counts = with_differences(with_fit(project, targets=targets))
        data = tuple(counts.data_set(target.data) for target in targets)
        yield from (mark for mark in points_of(replace(counts, data=data)) if np.any(mark.x >= project.timeline.origin))


def forecast_figure(project: Project, forecasts: Forecasts, method: str, past: int | None = None) -> Figure:
    """With `past`, the earlier forecasts of that many periods ahead are drawn in place of the latest one."""
    history, quantiles = forecasts.history, forecasts.quantiles[method]
    future = history.ahead(forecasts.horizon)
    if past:
        x, shown = np.append(history.positions, future)[forecasts.origins + past], quantiles[:, past - 1]
        first = history.positions[max(0, forecasts.origins[0] - 4)]
    else:  # from the last count, so that a single period ahead has a width
        x, shown = (
            np.append(history.positions[-1], future),
            np.vstack([np.full_like(quantiles[-1, 0], history.values[-1]), quantiles[-1]]),
        )
        first = history.positions[-_PAST_PERIODS * max(forecasts.horizon, 3) :][0]
    x, shown, series = x[~np.isnan(shown[:, 0])], shown[~np.isnan(shown[:, 0])], history.series
    known = np.isin(series.positions, history.positions[~np.isnan(history.values)])
    positions, values = np.array(series.positions), np.array(series.values)
    marks = [
        Mark(
            "data",
            translate("plot", "{name} (observed)").format(name=forecasts.name),
            positions[known],
            values[known],
            INK,
            "points",
        ),
        Mark("data", "", positions[~known], values[~known], INK, "unused points"),
        Mark(
            "median",
            translate("plot", "forecast ({method})").format(method=heading(method)),
            x,
            at_level(shown, 0.5),
            PALETTE[0],
            "solid",
        ),
    ]
    for share, label, colour in (
        (0.95, translate("plot", "95% band"), PALETTE[5]),
        (0.5, translate("plot", "50% band"), PALETTE[0]),
    ):
        lower, upper = band(shown, share)
        marks += [Mark(label, label, x, lower, colour, "band", upper=upper)] if len(x) else []
    figure = replace(compose(project, None), marks=tuple(marks), log=False, y_label=forecasts.name[:40], below=None)
    record = " ".join(
        [*map(message_text, forecasts.verdict(method)), figure.source]
    )  # which goes wherever it is printed
    return replace(figure, source=record.strip()).framed((float(first), float(future[-1])))


def rt_figure(project: Project, rt: "Rt") -> Figure:
    """From the model's start. The axis leaves out the wild first estimates, which would flatten the rest."""
    first = project.timeline.origin if project.timeline.origin < rt.positions[-1] else -np.inf
    span, gaps = (max(first, float(rt.positions[0])), float(rt.positions[-1])), np.diff(rt.positions)
    marks = [Mark("one", "", np.array(span), np.ones(2), INK, "guide")]
    for index, rows in enumerate(
        np.split(np.arange(len(rt.mean)), 1 + np.flatnonzero(gaps > 1.5 * gaps.min(initial=7)))
    ):
        x, label = rt.positions[rows], translate("plot", "95% interval") * (index == 0)
        marks.append(Mark("rt", heading("rt") * (index == 0), x, rt.mean[rows], PALETTE[0], "solid"))
        marks.append(Mark("band", label, x, rt.lower[rows], PALETTE[0], "band", upper=rt.upper[rows]))
    figure = replace(compose(project, None), marks=tuple(marks), log=False, y_label=heading("rt"), below=None).framed(
        span
    )
    top = min(figure.y_range[1], 1.5 * float(rt.mean[len(rt.mean) // 8 :].max()))
    return replace(figure, y_range=(0.0, max(top, 1.2)))


def tornado_figure(project: Project, tornado: Tornado, label: str, percent: float, dated: bool) -> Figure:
    bars, marks = tornado.bars[:_MOST_BARS][::-1], list[Mark]()
    sides = translate("plot", "lowered by up to {number}%"), translate("plot", "raised by up to {number}%")
    for side, text in enumerate(sides):
        for row, bar in enumerate(bars):
            x = np.array([tornado.centre, np.nan_to_num(bar.results[side], nan=tornado.centre)])
            name, low = text.format(number=show_number(percent)) * (row == 0), row - 0.34 * side
            marks.append(Mark(text, name, x, np.full(2, low), PALETTE[side], "bar", upper=np.full(2, low + 0.34)))
    ends = np.concatenate([[tornado.centre], *(mark.x for mark in marks)])
    heights = -0.6, len(bars) - 0.4
    marks.append(Mark("centre", "", np.full(2, tornado.centre), np.array(heights), INK, "guide"))
    figure = Figure(tuple(marks), dated, label, title=project.title, rows=tuple(bar.parameter[:24] for bar in bars))
    return replace(figure.framed((float(ends.min()), float(ends.max()))), y_range=heights)
