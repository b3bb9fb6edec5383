"""Figures of a model against its counts: which curves are drawn, under which names and in which colours."""

import re
from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import replace
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike
from PySide6.QtCore import QCoreApplication

from engine.analysis.peak_and_end import watched_curve
from engine.analysis.report import Summary
from engine.answers.phrases import counts_people
from engine.data.series import Series
from engine.data.timeline import Timeline, TimeUnit, position_of
from engine.model.checked import read_model
from engine.project.document import DataSet, Project, Target
from engine.project.kept_fits import key_of
from engine.project.labels import capitalised
from engine.results.trace import Curve, Trace
from fracepi_gui.plot.figure import (
    BLUE,
    GREY,
    INK,
    ORANGE,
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
from fracepi_gui.plot.observed import (
    counts_mark,
    holds_counts,
    late_marks,
    observed_marks,
    of_people,
    time_figure,
    title_of,
)
from fracepi_gui.plot.strip import strip_marks, with_strip
from fracepi_gui.plot.titles import axis_period, in_a_sentence, quantity_title, time_label
from fracepi_gui.wording.labels import output_label, series_label
from fracepi_gui.wording.text import variant_names

translate = QCoreApplication.translate

_BROKEN_LINES: tuple[Style, ...] = ("dashed", "dotted", "dash-dotted")
_SAYS_TOTAL = re.compile("cumul|total", re.IGNORECASE)  # in English and in Portuguese
_MOST_SHOWN = 12  # curves that are visible before the user chooses


class _Output(NamedTuple):
    """One of the curves that a trace offers."""

    name: str  # in the equations
    curve: Curve
    data: DataSet | None = None  # that it is compared with


def compose(
    project: Project,
    trace: Trace | None,
    *,
    others: Sequence[Trace] = (),
    preview: Trace | None = None,
    summary: Summary | None = None,
    kept: Mapping[str, Trace] | None = None,
) -> Figure:
    """The model's curves over the counts, as the project's view chooses them.

    `others` are the same values under other kinds of memory, and `preview` is a running fit's best curve. Kept fits
    are listed only if `kept` is given, which holds the curves of those on show.
    """
    choices = project.view.choices
    # Curves left from an earlier project cannot share an axis that has changed between dates and numbers.
    if trace and trace.project.timeline.dated != project.timeline.dated:
        trace = None
        others = ()
    outputs = _outputs(trace) if trace else {}
    usual = _usually_shown(trace, outputs) if trace else ()
    shown = [output for key, output in outputs.items() if choices.get(key, key in usual)]
    data = [each for each in project.data if choices.get(f"data:{each.name}", True)]
    quantities = [title_of(project, each) for each in data]
    if trace:
        quantities += [_quantity(trace.project, output) for output in shown]
    quantities = list(dict.fromkeys(quantities))
    is_mixed = len(quantities) > 1
    marks = list(observed_marks(project, named=is_mixed))
    if trace:
        curves = [chosen(mark, choices) for mark in _curves(trace, outputs, usual, named=is_mixed)]
        if others:
            marks += _with_overlays(curves, trace, others)
        else:
            marks += _named_as_kept(curves, project, kept or {})
        marks += late_marks(trace.project, trace.completed, VERMILION)
        marks += [upright("split", "", (position_of(moment),), INK) for moment in project.waves.splits]
    if kept is not None:
        drawn = {mark.label for mark in marks if mark.visible} if kept else set()
        marks += [mark for mark in _kept(project, kept, len(shown)) if mark.visible or mark.label not in drawn]
    if preview:
        marks += _previews(preview)
    marks = _without_lent_colours([chosen(mark, choices) for mark in marks])
    figure = time_figure(project, marks, _title(quantities, has_data=bool(data)))
    figure = replace(figure, log=project.view.log)
    if trace is None or _are_people(trace, shown):
        figure = of_people(figure, project, data)
    if is_mixed:
        figure = replace(figure, noun="")
    strip = [chosen(mark, choices) for mark in strip_marks(trace, summary)] if trace else []
    return with_strip(figure.framed(_usual_span(project, figure)), strip)


def figure_of_fits(project: Project, traces: Mapping[str, Trace], extra: Sequence[Mark] = ()) -> Figure:
    """The counts, and each fit's curves under its name. A curve is dotted past the last count of its fit."""
    marks = list(observed_marks(project))
    for index, (name, trace) in enumerate(traces.items()):
        settings = trace.project.fit
        last = np.inf if settings.last is None else position_of(settings.last)
        for place, target in enumerate(settings.targets):
            x, y = _matched(trace, target)
            colour = colour_at(index if len(traces) > 1 else place)
            full_name = f"{series_label(project, target.data)} ({name})" if len(settings.targets) > 1 else name
            label = name if place == 0 else ""
            marks.append(Mark(f"fit:{name}", label, x[x <= last], y[x <= last], colour, "solid", name=full_name))
            marks.append(Mark(f"fit:{name}", "", x[x >= last], y[x >= last], colour, "dotted", name=full_name))
    quantities = list(dict.fromkeys(title_of(project, data) for data in project.data))
    figure = time_figure(project, [*marks, *extra], _title(quantities, has_data=True))
    return of_people(figure, project, project.data).framed(_usual_span(project, figure))


def series_figure(series: Series, label: str, unit: TimeUnit, highlighted: Collection[float] = ()) -> Figure:
    """One series alone, with its excluded values faint and those at the `highlighted` positions in colour."""
    used = series.included
    picked = np.isin(series.positions, list(highlighted))
    marks = (
        counts_mark("series", "", series, used & ~picked),
        counts_mark("series", "", series, ~used & ~picked, look="unused"),
        counts_mark("series", "", series, picked, colour=VERMILION),
    )
    figure = Figure(
        marks=tuple(replace(mark, name=label) for mark in marks),
        dated=series.dated,
        x_label=time_label(Timeline(dated=series.dated, numbers_in=unit)),
        title=capitalised(quantity_title(label, series, unit)),
        period=axis_period(series),
        is_count=holds_counts(series),
    )
    return figure.framed((series.positions[0], series.positions[-1]))


def data_figure(project: Project, data: DataSet) -> Figure:
    """One of the project's series alone, with the project's heading and its switch to incidence."""
    figure = series_figure(data.series, series_label(project, data.name), project.timeline.numbers_in)
    return of_people(replace(figure, heading=project.title, source=data.source), project, [data])


def sweep_figure(held: tuple[str, ArrayLike], shown: tuple[str, ArrayLike], title: str) -> Figure:
    """One result of a sweep against the values at which a parameter was held, each after its name.

    `title` is the project's.
    """
    (parameter, values), (result, heights) = held, shown
    order = np.argsort(np.array(values, float))
    x, y = (np.array(each, float)[order] for each in (values, heights))
    y = np.array([float(f"{value:.6g}") for value in y])  # or rounding error would be drawn as a shape
    marks = tuple(Mark("line", "", x, y, BLUE, style, name=result) for style in ("solid", "points"))
    what = translate("plot", "{result} at each value of {parameter}").format(result=result, parameter=parameter)
    figure = Figure(marks, x_label=parameter, y_label=result, title=what, heading=title)
    return figure.framed((float(x[0]), float(x[-1])), from_zero=False)


def _usual_span(project: Project, figure: Figure) -> Range:
    """The run, with any kept fit that reaches beyond it. Without a model, all the counts."""
    if project.data and not project.model.equations.strip():
        return figure.extent
    curves = [mark.x for mark in figure.shown if not (mark.is_observed or mark.is_annotation)]
    positions = np.concatenate([project.span, *curves])
    return float(positions.min()), float(positions.max())


def _title(quantities: Sequence[str], *, has_data: bool) -> str:
    if len(quantities) == 1:
        return quantities[0]
    if len(quantities) == 2:
        first, second = quantities
        return translate("plot", "{first} and {second}").format(first=first, second=in_a_sentence(second))
    return translate("plot", "Reported counts and the model") if has_data else translate("plot", "The model over time")


def _outputs(trace: Trace) -> dict[str, _Output]:
    """By key: the curves that the data are compared with, and then every output that changes with the states."""
    project = trace.project
    found = {}
    for target in project.fit.targets:
        if target.data in trace.per_period or target.data in trace.metrics:
            key = f"rise:{target.data}" if target.data in trace.per_period else f"output:{target.model}"
            found[key] = _Output(target.model, _matched(trace, target), project.data_set(target.data))
    dynamic = read_model(project.model.equations).dynamic
    for name in (*(each.model for each in project.awaited), *trace.outputs):
        if name in dynamic:
            found.setdefault(f"output:{name}", _Output(name, _without_fall(trace, name)))
    return found


def _matched(trace: Trace, target: Target) -> Curve:
    return trace.per_period.get(target.data) or _without_fall(trace, target.model)


def _without_fall(trace: Trace, name: str) -> Curve:
    """An output, less any stretch in which memory has taken a running total below what it had already counted."""
    x, y = trace.outputs[name]
    if not any(each.key == "total-falls.fractional" and each.arguments["name"] == name for each in trace.warnings):
        return x, y
    return x, np.where(y < np.maximum.accumulate(y), np.nan, y)


def _usually_shown(trace: Trace, outputs: Mapping[str, _Output]) -> Collection[str]:
    """With data, or in a study that awaits them, only the matched curves: a whole population would flatten them."""
    matched = {key for key, output in outputs.items() if output.data}
    awaited = {f"output:{each.model}" for each in trace.project.awaited} & outputs.keys()
    states = read_model(trace.project.model.equations).states
    return matched or awaited or {f"output:{name}" for name in states[:_MOST_SHOWN]}


def _quantity(project: Project, output: _Output) -> str:
    """What a curve measures. A running total says so, lest it be read as the count of each period."""
    if output.data:
        return title_of(project, output.data)
    label = output_label(project, output.name)
    awaited = [each.model for each in project.awaited if each.kind == "cumulative"]
    is_total = output.name in (*read_model(project.model.equations).totals, *awaited)
    if is_total and not _SAYS_TOTAL.search(label):
        return translate("plot", "cumulative {name}").format(name=in_a_sentence(label))
    return label


def _are_people(trace: Trace, shown: Sequence[_Output]) -> bool:
    """A formula may be a rate, and the compartments may be shares."""
    states = read_model(trace.project.model.equations).states
    if not all(output.data or output.name in states for output in shown):
        return False
    return counts_people(trace.project, max(float(trace.outputs[name][1].max()) for name in states))


def _curves(trace: Trace, outputs: Mapping[str, _Output], usual: Collection[str], *, named: bool) -> Iterator[Mark]:
    """A curve that is compared with counts is just "model", unless it is to be `named`."""
    named = named or sum(output.data is not None for output in outputs.values()) > 1
    for index, key in enumerate(sorted(outputs, key=lambda key: key not in usual)):
        output = outputs[key]
        if output.data is None:
            label = capitalised(_quantity(trace.project, output))
        elif named:
            name = capitalised(series_label(trace.project, output.data.name))
            label = translate("plot", "{name} (model)").format(name=name)
        else:
            label = translate("plot", "model")
        lap = index // len(PALETTE)
        style = _BROKEN_LINES[(lap - 1) % len(_BROKEN_LINES)] if lap else "solid"
        yield Mark(key, label, *output.curve, colour_at(index), style, key in usual)


def _with_overlays(curves: Sequence[Mark], trace: Trace, others: Sequence[Trace]) -> Iterator[Mark]:
    """The line tells the kind of memory. So does the colour, where it need not tell curves apart."""
    shown = [mark for mark in curves if mark.visible]

    def of_variant(mark: Mark, variant: Trace) -> Mark:
        name = variant_names()[variant.project.model.memory]
        return replace(mark, label=name if len(shown) == 1 else f"{mark.label} · {name}")

    yield from (of_variant(mark, trace) for mark in shown)
    for shift, (other, style) in enumerate(zip(others, _BROKEN_LINES, strict=False), 1):
        outputs = _outputs(other)
        for mark in shown:
            colour = mark.colour if len(shown) > 1 else colour_at(PALETTE.index(mark.colour) + shift)
            key = f"{mark.key}:{other.project.model.memory}"
            yield of_variant(Mark(key, mark.label, *outputs[mark.key].curve, colour, style), other)
    yield from (mark for mark in curves if not mark.visible)


def _without_lent_colours(marks: Sequence[Mark]) -> list[Mark]:
    """A hidden curve whose colour is in use is grey in the legend, or it would be taken for the curve on show."""
    in_use = {mark.colour for mark in marks if mark.visible and mark.label}
    return [replace(mark, colour=GREY) if not mark.visible and mark.colour in in_use else mark for mark in marks]


def _named_as_kept(curves: Sequence[Mark], project: Project, kept: Mapping[str, Trace]) -> Sequence[Mark]:
    """Among kept fits, a lone curve goes by the name of the fit whose values it has, as in a study's own figure."""
    if not kept or sum(mark.visible for mark in curves) != 1:
        return curves
    same = (
        fit.name
        for fit in project.fits
        if (fit.model.equations, fit.model.memory) == (project.model.equations, project.model.memory)
        and {name: entry.value for name, entry in fit.parameters.items()}.items() <= project.values.items()
        and fit.name not in kept
    )
    label = next(same, translate("plot", "present values"))
    return [replace(mark, label=label) if mark.visible else mark for mark in curves]


def _kept(project: Project, traces: Mapping[str, Trace], colours_taken: int) -> Iterator[Mark]:
    """A fit that is not on show has an empty mark, by which the legend offers it."""
    for fit in project.fits:
        trace = traces.get(fit.name) if key_of(fit) in project.view.shown else None
        if trace is None or trace.project.timeline.dated != project.timeline.dated:
            yield Mark(key_of(fit), fit.name, np.zeros(0), np.zeros(0), INK, "dashed", False)
            continue
        curves = {target.model: _matched(trace, target) for target in fit.fit.targets if target.model in trace.outputs}
        if not curves:
            watched = watched_curve(trace.project)
            curves = {watched: _without_fall(trace, watched)}
        for place, (output, curve) in enumerate(curves.items()):
            name = f"{output_label(trace.project, output)} ({fit.name})" if len(curves) > 1 else fit.name
            label = fit.name if place == 0 else ""
            yield Mark(key_of(fit), label, *curve, colour_at(colours_taken), "dashed", name=name)
        colours_taken += 1


def _previews(preview: Trace) -> Iterator[Mark]:
    matched = (output.curve for output in _outputs(preview).values() if output.data)
    for index, curve in enumerate(matched):
        label = translate("plot", "best fit so far") if index == 0 else ""
        yield Mark("preview", label, *curve, ORANGE, "dashed")
