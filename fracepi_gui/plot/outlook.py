"""Figures of what lies ahead: scenarios, forecasts, Rt and the tornado chart."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import TYPE_CHECKING

import numpy as np
from PySide6.QtCore import QCoreApplication

from engine.answers.phrases import counts_people
from engine.arrays import Floats
from engine.data.calendar import period_starts
from engine.data.timeline import moment_at, position_of
from engine.forecasting.record import Forecasts
from engine.messages import InputError
from engine.model.checked import read_model
from engine.project.data_edits import with_differences
from engine.project.document import Change, Project, View
from engine.project.edits import with_fit
from engine.results.trace import Curve
from engine.scenarios.report import Measure, Outcome, Outcomes, Tornado, counted_from
from engine.surveillance.history import History
from fracepi_gui.plot.fan import fan_marks, fan_note, with_headroom
from fracepi_gui.plot.figure import (
    BLUE,
    GREY,
    INK,
    PALETTE,
    VERMILION,
    Figure,
    Mark,
    Range,
    Style,
    chosen,
    colour_at,
    upright,
)
from fracepi_gui.plot.observed import counts_mark, observed_marks, of_people, time_figure, title_of
from fracepi_gui.plot.strip import with_strip
from fracepi_gui.plot.titles import axis_period, in_a_sentence, label_as_drawn, per_period_label, quantity_title
from fracepi_gui.wording.headings import heading
from fracepi_gui.wording.labels import label_with_symbol, output_label
from fracepi_gui.wording.plurals import counted
from fracepi_gui.wording.text import message_text, per_unit_names, show_number

if TYPE_CHECKING:
    from engine.surveillance.rt import Rt

translate = QCoreApplication.translate

_PAST_PERIODS = 8  # for each period ahead, that a forecast's figure shows
_RECENT_SHARE = 0.25  # of a fitted season, that a scenario's figure opens on
_DAYS_OF_RT = 365  # in its usual view
_MOST_NOTES = 2
_STRETCH = 7.0  # days
_MIDDLE = 3.0  # days from the start of a stretch
_MOST_BARS = 14
_BAR_HEIGHT = 0.34  # in rows
_BASE_KEY = "scenario:"


def span_of(change: Change, project: Project) -> Range:
    """The positions between which a change holds."""
    start, end = project.span
    first = start if change.first is None else position_of(change.first)
    last = end if change.last is None else position_of(change.last)
    return first, last


def scenario_figure(outcomes: Outcomes, view: View) -> Figure:
    """Each scenario's curve beside the base, with its interventions and its time over capacity."""
    project, watched = outcomes.project, outcomes.each[0].peak_and_end
    observed = _with_only_the_counts_of(project, watched.curve)
    marks = list(observed_marks(observed))
    strip: list[Mark] = []
    for index, outcome in enumerate(outcomes.each):
        changes = project.scenarios[index - 1].changes if index else ()
        own = list(_scenario_marks(project, outcome, changes, index))
        marks += own
        for name, curve in outcome.varying.items():
            title = f"{output_label(project, name)} ({own[0].label})"
            strip.append(Mark(own[0].key, "", *curve, own[0].colour, "solid", name=title))
    marks += _capacity_lines(outcomes)
    if observed.data:
        title = title_of(observed, observed.data[0])
    elif watched.counted:
        title = per_period_label(_counted_by(project, watched.curve), watched.series, project)
    else:
        title = output_label(project, watched.curve)
    figure = time_figure(project, [chosen(mark, view.choices) for mark in marks], title)
    is_state = watched.curve in read_model(project.model.equations).states
    if (observed.data or is_state) and counts_people(project, float(outcomes.each[0].curve[1].max(initial=0.0))):
        figure = of_people(figure, project, observed.data)
    figure = replace(figure, log=view.log, source=_scenario_note(outcomes, figure)).framed(_scenario_span(project))
    figure = with_strip(figure, [chosen(mark, view.choices) for mark in strip], _near_bounds(outcomes))
    varying = dict.fromkeys(output_label(project, name) for outcome in outcomes.each for name in outcome.varying)
    return replace(figure, below=figure.below and replace(figure.below, y_label=", ".join(varying)))


def one_scenario_each(figure: Figure) -> dict[str, Figure]:
    """By its name, a figure of each scenario alone beside the base, on the same axes."""
    names: dict[str, str] = {}
    for mark in figure.marks:
        if mark.key.startswith(_BASE_KEY) and mark.key != _BASE_KEY:
            names.setdefault(mark.key, mark.label)

    def alone(whole: Figure, key: str) -> Figure:
        marks = tuple(replace(mark, visible=mark.key == key) if mark.key in names else mark for mark in whole.marks)
        return replace(whole, marks=marks, below=whole.below and alone(whole.below, key))

    return {name: alone(figure, key) for key, name in names.items()}


def _scenario_marks(project: Project, outcome: Outcome, changes: Sequence[Change], index: int) -> Iterator[Mark]:
    """The curve first, then its band, its excess over capacity and its interventions."""
    key, name = f"{_BASE_KEY}{outcome.name}", outcome.name or heading("base")
    colour = _scenario_colour(index)
    x, y = outcome.curve
    notes = [_change_label(change, project) for change in changes if _needs_a_note(change, name)][:_MOST_NOTES]
    if outcome.capacity:
        notes.append(_time_over_capacity(outcome, project))
    style: Style = "dashed" if index > len(PALETTE) else "solid"
    yield Mark(key, name, x, y, colour, style, note="\n".join(filter(None, notes)))
    if outcome.band:
        band_name = translate("plot", "95% band of {name}").format(name=name)
        yield Mark(
            key,
            "",
            outcome.band.positions,
            outcome.band.lower,
            colour,
            "band",
            upper=outcome.band.upper,
            name=band_name,
        )
    if outcome.capacity:
        yield _excess(key, outcome.curve, outcome.capacity[1], counted_from(project), colour)
    for change in changes:
        if change.is_timed:
            first, last = span_of(change, project)
            ends = (first,) if change.last is None else (first, last)
            yield upright(key, _change_label(change, project), ends, colour)


def _needs_a_note(change: Change, scenario: str) -> bool:
    """A change that holds for the whole run has no line. It goes under the scenario's name, unless that says it."""
    if change.is_timed or change.formula:
        return False
    return not (change.action == "set" and f"{change.amount:g}" in scenario.replace(",", "."))


def _scenario_colour(index: int) -> str:
    """The base is grey, so that colour always means an intervention."""
    return colour_at(index - 1) if index else GREY


def _capacity_lines(outcomes: Outcomes) -> Iterator[Mark]:
    """The base's line, and in its own colour that of any scenario that changes the beds."""
    base, *others = outcomes.each
    if base.capacity is None:
        return
    yield Mark("capacity", translate("plot", "capacity"), *base.capacity, INK, "limit")
    for index, outcome in enumerate(others, 1):
        if outcome.capacity and not np.array_equal(outcome.capacity[1], base.capacity[1]):
            name = translate("plot", "capacity ({scenario})").format(scenario=outcome.name)
            yield Mark(f"{_BASE_KEY}{outcome.name}", name, *outcome.capacity, _scenario_colour(index), "limit")


def _excess(key: str, curve: Curve, capacity: Floats, since: float | None, colour: str) -> Mark:
    """The area between a curve and the capacity, where the curve is above it and those days are counted."""
    x, y = curve
    over = y - capacity
    before = np.flatnonzero(over[:-1] * over[1:] < 0)
    crossings = x[before] + np.diff(x)[before] * over[before] / (over[before] - over[before + 1])
    levels = np.interp(crossings, x, capacity)
    top = np.insert(np.where(over >= 0, y, np.nan), before + 1, levels)
    bottom = np.insert(capacity, before + 1, levels)
    x = np.insert(x, before + 1, crossings)
    if since is not None:
        top[x < since] = np.nan
    return Mark(key, "", x, bottom, colour, "excess", upper=top)


def _change_label(change: Change, project: Project) -> str:
    """What is changed and by how much, as in "transmission −30%". The figure shows when."""
    percent = show_number(100 * abs(change.amount), 3)
    if change.action == "vaccinate":
        text = translate("plot", "vaccination, {percent}% {per}")
        return text.format(percent=percent, per=per_unit_names()[project.model.time_unit])
    name = output_label(project, change.parameter) if change.parameter else translate("plot", "transmission")
    if change.action == "cut":
        return f"{name} {'−' if change.amount >= 0 else '+'}{percent}%"
    return f"{name} = {show_number(change.amount)}"


def _time_over_capacity(outcome: Outcome, project: Project) -> str:
    """As the table gives it, so that the two cannot disagree."""
    length = outcome.measures.get(Measure("above"), math.nan)
    if math.isnan(length):
        return ""
    if length == 0:
        return translate("plot", "never over capacity")
    texts = {
        "day": (translate("plot", "{count} day over capacity"), translate("plot", "{count} days over capacity")),
        "week": (translate("plot", "{count} week over capacity"), translate("plot", "{count} weeks over capacity")),
        "month": (translate("plot", "{count} month over capacity"), translate("plot", "{count} months over capacity")),
    }
    unit = "day" if project.timeline.dated else project.timeline.numbers_in
    return counted(round(length) if length >= 1 else float(f"{length:.1g}"), *texts[unit])


def _counted_by(project: Project, total: str) -> str:
    """What a running total counts. Its own label may say "cumulative", which its rise is not."""
    return translate("plot", "rise in {name}").format(name=in_a_sentence(output_label(project, total)))


def _with_only_the_counts_of(project: Project, curve: str) -> Project:
    """With just the series that the curve is compared with. A running total becomes its rises, as the curve does."""
    targets = tuple(target for target in project.fit.targets if target.model == curve)
    try:
        counts = with_differences(with_fit(project, targets=targets))
    except InputError:
        return replace(project, data=())
    # The start is pinned, since otherwise it would follow the series that are left.
    start = moment_at(project.timeline.origin, project.timeline.dated)
    data = tuple(counts.data_set(target.data) for target in targets)
    return replace(counts, data=data, run=replace(counts.run, start=start))


def _scenario_span(project: Project) -> Range:
    """The whole run; but for a model that follows the past year, the recent past and what lies ahead."""
    start, end = project.span
    since = counted_from(project)
    if since is None:
        return start, end
    return since - _RECENT_SHARE * (since - start), end


def _scenario_note(outcomes: Outcomes, figure: Figure) -> str:
    notes = []
    if any(outcome.band for outcome in outcomes.each):
        notes.append(translate("plot", "Bands: 95% of the curves that the data allow."))
    if outcomes.each[0].peak_and_end.counted:
        notes.append(translate("plot", "Each count is drawn at the start of its period."))
    return " ".join([*notes, *map(message_text, outcomes.assumptions), figure.source]).strip()


def _near_bounds(outcomes: Outcomes) -> Range:
    """Limits for the strip: a parameter that runs far beyond its bounds would flatten everything within them."""
    bounds: list[float] = []
    for name in {name for outcome in outcomes.each for name in outcome.varying}:
        entry = outcomes.project.parameters.get(name)
        if entry is None or entry.min is None or entry.max is None:
            return -math.inf, math.inf
        bounds += [entry.min, entry.max]
    if not bounds:
        return -math.inf, math.inf
    room = max(bounds) - min(bounds)
    return min(bounds) - room, max(bounds) + 2 * room


def forecast_figure(project: Project, forecasts: Forecasts, method: str, past: int | None = None) -> Figure:
    """The counts with a method's last forecast; or with `past`, its earlier forecasts of so many periods ahead."""
    history, series = forecasts.history, forecasts.history.series
    data = [each for each in project.data if each.name == forecasts.name]
    x, quantiles, first = _past_forecasts(forecasts, method, past) if past else _last_forecast(forecasts, method)
    counts = _what_came(history)
    period = axis_period(replace(series, positions=tuple(history.positions[[0, -1]])))
    if series.kind == "prevalence" and _is_in_stretches(history):
        # A stretch holds the sum of its days, and is drawn as their mean at its middle.
        x, quantiles, period = x + _MIDDLE / history.days_in_unit, quantiles / _STRETCH, None
        counts = [replace(mark, x=mark.x + _MIDDLE / history.days_in_unit, y=mark.y / _STRETCH) for mark in counts]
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
    series, is_known = history.series, ~np.isnan(history.values)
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
    history, origins = forecasts.history, forecasts.origins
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


def tornado_figure(project: Project, tornado: Tornado, label: str, percent: float, dated: bool) -> Figure:
    """How far one result, named by `label`, moves when each parameter is lowered and raised."""
    bars = tornado.bars[:_MOST_BARS][::-1]
    sides = (
        (translate("plot", "lowered by up to {number}%"), BLUE, 0.0),
        (translate("plot", "raised by up to {number}%"), VERMILION, -_BAR_HEIGHT),
    )
    marks = []
    for side, (text, colour, offset) in enumerate(sides):
        name = text.format(number=show_number(percent))
        for row, bar in enumerate(bars):
            x = np.array([tornado.centre, np.nan_to_num(bar.results[side], nan=tornado.centre)])
            low = np.full(2, row + offset)
            marks.append(
                Mark(text, name if row == len(bars) - 1 else "", x, low, colour, "block", upper=low + _BAR_HEIGHT)
            )
    ends = np.concatenate([[tornado.centre], *(mark.x for mark in marks)])
    figure = Figure(
        marks=(*marks, upright("centre", "", (tornado.centre,), INK)),
        dated=dated,
        x_label=label,
        title=translate("plot", "What moves the result most"),
        rows=tuple(label_with_symbol(project, bar.parameter) for bar in bars),
        heading=project.title,
        has_one_value_at_each_x=False,
    )
    return figure.framed((float(ends.min()), float(ends.max())))
