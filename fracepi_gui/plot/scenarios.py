"""Figures of scenarios: each beside the base, with its interventions and its time over capacity."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np
from PySide6.QtCore import QCoreApplication

from engine.answers.phrases import counts_people
from engine.arrays import Floats
from engine.data.timeline import moment_at, position_of
from engine.messages import InputError, note
from engine.model.checked import read_model
from engine.project.data_edits import with_differences
from engine.project.document import Change, Project, View
from engine.project.edits import with_fit
from engine.results.trace import Curve
from engine.scenarios.report import Measure, Outcome, Outcomes, counted_from
from fracepi_gui.plot.figure import (
    GREY,
    INK,
    PALETTE,
    SLATE,
    Figure,
    Mark,
    Range,
    Style,
    chosen,
    colour_at,
    upright,
)
from fracepi_gui.plot.observed import late_marks, observed_marks, of_people, time_figure, title_of
from fracepi_gui.plot.strip import with_strip
from fracepi_gui.plot.titles import in_a_sentence, per_period_label
from fracepi_gui.wording.headings import heading
from fracepi_gui.wording.labels import output_label
from fracepi_gui.wording.outcome_table import classical_name
from fracepi_gui.wording.plurals import counted
from fracepi_gui.wording.text import message_text, per_unit_names, show_number

translate = QCoreApplication.translate

_RECENT_SHARE = 0.25  # of a fitted season, that a scenario's figure opens on
_MOST_NOTES = 2
_BAND_STRENGTH = 0.5  # several bands lie over one another
_HEADROOM = 1.4  # times the highest curve or capacity, beyond which a band is cut off
_BASE_KEY = "scenario:"


def span_of(change: Change, project: Project) -> Range:
    """The positions between which a change holds."""
    start, end = project.span
    first = start if change.first is None else position_of(change.first)
    last = end if change.last is None else position_of(change.last)
    return first, last


def scenario_figure(outcomes: Outcomes, view: View) -> Figure:
    """Each scenario's curve beside the base, with its interventions and its time over capacity."""
    project = outcomes.project
    watched = outcomes.each[0].peak_and_end
    observed = _with_only_the_counts_of(project, watched.curve)
    marks = list(observed_marks(observed))
    drawn = {data.name for data in observed.data if data == project.data_set(data.name)}
    marks += late_marks(project, {name: late for name, late in outcomes.completed.items() if name in drawn}, SLATE)
    strip: list[Mark] = []
    for index, outcome in enumerate(outcomes.each):
        changes = project.scenarios[index - 1].changes if index else ()
        own = list(_scenario_marks(project, outcome, changes, index))
        marks += own
        if classical := outcomes.without_memory(outcome):
            marks.append(Mark(own[0].key, classical_name(own[0].label), *classical.curve, own[0].colour, "dotted"))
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
    figure = replace(figure, log=view.log, source=_scenario_note(outcomes, figure))
    figure = _with_bands_cut_off(figure, _scenario_span(project))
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
    key = f"{_BASE_KEY}{outcome.name}"
    name = outcome.name or heading("base")
    colour = _scenario_colour(index)
    x, y = outcome.curve
    notes = [_change_label(change, project) for change in changes if _needs_a_note(change, name)][:_MOST_NOTES]
    if outcome.curve_rests_on:
        notes.append(translate("plot", "assumed, not from the data"))
    if outcome.capacity:
        notes.append(_time_over_capacity(outcome, project))
    style: Style = "dashed" if index > len(PALETTE) else "solid"
    yield Mark(key, name, x, y, colour, style, note="\n".join(filter(None, notes)))
    if outcome.band:
        positions, lower, upper = outcome.band
        band = Mark(key, "", positions, lower, colour, "band", upper=upper, strength=_BAND_STRENGTH)
        yield replace(band, name=translate("plot", "95% band of {name}").format(name=name))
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
    unit = "day" if project.timeline.dated else project.timeline.numbers_in
    likely = _length_over_capacity(length, unit)
    if outcome.longest_above is None:
        return likely
    longest = message_text(note(f"length.{unit}", count=float(_rounded_length(outcome.longest_above))))
    return translate("plot", "most likely {likely}\nbut up to {longest}").format(likely=likely, longest=longest)


def _rounded_length(length: float) -> float:
    return round(length) if length >= 1 else float(f"{length:.1g}")


def _length_over_capacity(length: float, unit: str) -> str:
    if length == 0:
        return translate("plot", "never over capacity")
    texts = {
        "day": (translate("plot", "{count} day over capacity"), translate("plot", "{count} days over capacity")),
        "week": (translate("plot", "{count} week over capacity"), translate("plot", "{count} weeks over capacity")),
        "month": (translate("plot", "{count} month over capacity"), translate("plot", "{count} months over capacity")),
    }
    return counted(_rounded_length(length), *texts[unit])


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


def _with_bands_cut_off(figure: Figure, span: Range) -> Figure:
    """Framed so that wide bands do not flatten the curves. A log scale has room for them."""
    if not figure.log:
        without_bands = replace(figure, marks=tuple(mark for mark in figure.marks if mark.style != "band"))
        figure = replace(figure, limits=(-math.inf, _HEADROOM * without_bands.framed(span).y_range[1]))
    return figure.framed(span)


def _scenario_note(outcomes: Outcomes, figure: Figure) -> str:
    notes = []
    if any(outcome.band for outcome in outcomes.each):
        notes.append(translate("plot", "Bands: 95% of the curves that the data allow."))
    if names := list(dict.fromkeys(name for outcome in outcomes.each for name in outcome.curve_rests_on)):
        notes.append(message_text(note("not-informed.curve", names=names)))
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
