"""Project + traces → figure: which curves are drawn, under which names and in which colours."""

from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import replace
from itertools import count, cycle

import numpy as np
from PySide6.QtCore import QCoreApplication

from engine.analysis.peak_and_end import watched_curve
from engine.analysis.report import Summary
from engine.data.series import Series
from engine.data.timeline import Timeline, TimeUnit, position_of
from engine.model.checked import read_model
from engine.project.document import Memory, Project
from engine.project.kept_fits import key_of
from engine.project.over_time import band_of, estimated_names
from engine.results.sheet import Column
from engine.results.trace import Curve, Trace
from fracepi_gui.plot.figure import INK, PALETTE, Figure, Mark, Style, chosen
from fracepi_gui.wording.text import edit_number, unit_names, variant_names

translate = QCoreApplication.translate

_VARIANT_STYLES: tuple[Style, ...] = ("dashed", "dotted", "dash-dotted")
_MOST_SHOWN = 12  # curves that are visible before the user chooses


def compose(
    project: Project,
    trace: Trace | None,
    *,
    others: Sequence[Trace] = (),
    preview: Trace | None = None,
    summary: Summary | None = None,
    kept: Mapping[str, Trace] | None = None,
) -> Figure:
    """Kept fits are listed only if `kept` is given, which holds the curves of those on show."""
    choices, log, timeline = project.view.choices, project.view.log, project.timeline
    # Curves left from an earlier project cannot share an axis that has changed between dates and numbers.
    if trace and trace.project.timeline.dated != timeline.dated:
        trace, others = None, ()
    curves = [chosen(mark, choices) for mark in _curves(trace)] if trace else []
    shown = [mark for mark in curves if mark.visible]
    y_label = shown[0].label if len(shown) == 1 else translate("plot", "Value")
    if trace and others:
        overlays = [chosen(mark, choices) for mark in _overlays(shown, others)]
        hidden = [mark for mark in curves if not mark.visible]
        curves = [*(_of_variant(mark, trace.project.model.memory) for mark in shown), *overlays, *hidden]
    for name, (x, y) in trace.completed.items() if trace else ():
        if len(x):
            label = translate("plot", "with late reports")
            curves.append(chosen(Mark(f"completed:{name}", label, x, y, PALETTE[1], "points"), choices))
    if kept is not None:
        curves += _kept(project, kept, len(shown))
    if preview:
        curves += _previews(preview)
    marks = (*(chosen(mark, choices) for mark in points_of(project)), *curves)
    figure = Figure(
        marks=marks,
        dated=timeline.dated,
        x_label=time_label(timeline),
        y_label=translate("plot", "{label} (log scale)").format(label=y_label) if log else y_label,
        title=project.title,
        source=" ".join(dict.fromkeys(data.source for data in project.data if data.source)),
        log=log,
    )
    ends = [float(timeline.positions(project.run.until)), *(float(mark.x[-1]) for mark in curves if len(mark.x))]
    span = min([timeline.origin, *(float(mark.x[0]) for mark in curves if len(mark.x))]), max(ends)
    strip = [chosen(mark, choices) for mark in _strip(trace, summary)] if trace else []
    named = [mark.label for mark in strip if mark.visible and mark.label]
    below = Figure(
        tuple(strip), timeline.dated, figure.x_label, named[0] if len(named) == 1 and len(named[0]) < 12 else ""
    )
    figure = figure.framed(span)
    heights = 10 ** np.array(figure.y_range) if log else np.array(figure.y_range)
    splits = (
        Mark("split", "", np.full(2, position_of(moment)), heights, INK, "guide")
        for moment in project.waves.splits
        if trace
    )
    return replace(figure, marks=(*figure.marks, *splits), below=below.framed(span))


def _kept(project: Project, traces: Mapping[str, Trace], taken: int) -> Iterator[Mark]:
    """`taken` colours are in use already."""
    for fit in project.fits:
        trace = traces.get(fit.name) if key_of(fit) in project.view.shown else None
        if trace is None or trace.project.timeline.dated != project.timeline.dated:
            yield Mark(key_of(fit), fit.name, np.zeros(0), np.zeros(0), INK, "dashed", False)
            continue
        curves = [trace.matched(target) for target in fit.fit.targets if target.model in trace.outputs]
        for place, curve in enumerate(curves or [trace.outputs[watched_curve(trace.project)]]):
            yield Mark(key_of(fit), fit.name * (place == 0), *curve, PALETTE[taken % len(PALETTE)], "dashed")
        taken += 1


def figure_of_fits(project: Project, traces: Mapping[str, Trace], extra: Sequence[Mark] = ()) -> Figure:
    """The data, and each fit's curves. Past the last point that it was fitted to, a curve is dotted."""
    marks = list(points_of(project))
    for index, (name, trace) in enumerate(traces.items()):
        settings = trace.project.fit
        last = np.inf if settings.last is None else position_of(settings.last)
        for place, target in enumerate(settings.targets):
            (x, y), label = trace.matched(target), name * (place == 0)
            colour = PALETTE[(index if len(traces) > 1 else place) % len(PALETTE)]
            marks.append(Mark(f"fit:{name}", label, x[x <= last], y[x <= last], colour, "solid"))
            marks.append(Mark(f"fit:{name}", "", x[x >= last], y[x >= last], colour, "dotted"))
    bare = replace(compose(project, None), log=False)
    y_label = project.data[0].name[:40] if len(project.data) == 1 else translate("plot", "Value")
    return replace(bare, marks=(*marks, *extra), y_label=y_label, below=None).framed(project.span)


def series_figure(series: Series, label: str, unit: TimeUnit, highlighted: Collection[float] = ()) -> Figure:
    """One series alone, with its excluded points faint."""
    x, y = np.array(series.positions), np.array(series.values)
    used, picked = series.included, np.isin(x, list(highlighted))
    marks = (
        Mark("series", label, x[used & ~picked], y[used & ~picked], INK, "points"),
        Mark("series", "", x[~used & ~picked], y[~used & ~picked], INK, "unused points"),
        Mark("series", "", x[picked], y[picked], PALETTE[1], "points"),
    )
    axis = time_label(Timeline(dated=series.dated, numbers_in=unit))
    return Figure(marks, series.dated, axis, label[:40]).framed((float(x[0]), float(x[-1])))


def sweep_figure(held: Column, shown: Column, title: str) -> Figure:
    order = np.argsort(np.array(held.cells, float))
    x, y = (np.array(column.cells, float)[order] for column in (held, shown))
    y = np.array([float(f"{value:.6g}") for value in y])  # or rounding error would be drawn as a shape
    marks = Mark("line", "", x, y, PALETTE[0], "solid"), Mark("line", "", x, y, PALETTE[0], "points")
    figure = Figure(marks, x_label=held.heading, y_label=shown.heading, title=title)
    return figure.framed((float(x[0]), float(x[-1])), from_zero=False)


def time_label(timeline: Timeline) -> str:
    return "" if timeline.dated else translate("plot", "Time ({unit})").format(unit=unit_names()[timeline.numbers_in])


def points_of(project: Project) -> Iterator[Mark]:
    first = project.timeline.origin if project.fit.first is None else position_of(project.fit.first)
    last = np.inf if project.fit.last is None else position_of(project.fit.last)
    targets = [target.data for target in project.fit.targets]
    for index, data in enumerate(project.data):
        x, y = np.array(data.series.positions), np.array(data.series.values)
        used = (x >= max(first, project.timeline.origin)) & (x <= last) & data.series.included
        place = targets.index(data.name) if data.name in targets else len(targets) + index
        colour = INK if len(project.data) == 1 else PALETTE[place % len(PALETTE)]
        label = translate("plot", "{name} (observed)").format(name=data.name)
        yield Mark(f"data:{data.name}", label, x[used], y[used], colour, "points")
        if not used.all():
            label = translate("plot", "{name} (not fitted)").format(name=data.name)
            yield Mark(f"unused:{data.name}", label, x[~used], y[~used], colour, "unused points")


def _matched(trace: Trace) -> dict[str, tuple[str, Curve]]:
    """The curves that the data are compared with: key → label and curve."""
    found = {}
    for target in trace.project.fit.targets:
        if target.data in trace.per_period:
            label = per_period_label(target.model, trace.project.data_set(target.data).series, trace.project)
            found[f"rise:{target.data}"] = label, trace.per_period[target.data]
        elif target.data in trace.metrics:
            found[f"output:{target.model}"] = target.model, trace.outputs[target.model]
    return found


def per_period_label(name: str, series: Series | None, project: Project) -> str:
    """Without a series, the period is the model's unit of time."""
    counted_in = project.timeline.numbers_in
    period = (
        project.model.time_unit
        if series is None
        else counted_in
        if series.period == 1 and not series.dated
        else series.period
    )
    if isinstance(period, str):
        return {
            "day": translate("plot", "{name} per day"),
            "week": translate("plot", "{name} per week"),
            "month": translate("plot", "{name} per month"),
        }[period].format(name=name)
    unit = unit_names()["day" if project.timeline.dated else counted_in]
    return translate("plot", "{name} per {length} {unit}").format(name=name, length=edit_number(period), unit=unit)


def _all_curves(trace: Trace) -> dict[str, tuple[str, Curve]]:
    return _matched(trace) | {f"output:{name}": (name, curve) for name, curve in trace.outputs.items()}


def _curves(trace: Trace) -> Iterator[Mark]:
    """With data, only the matched curves start visible: a whole population would flatten them."""
    model, matched = read_model(trace.project.model.equations), _matched(trace)
    awaited = {f"output:{each.model}" for each in trace.project.awaited if each.model in trace.outputs}
    usual = matched.keys() or awaited or {f"output:{name}" for name in model.states[:_MOST_SHOWN]}
    ordered = sorted(_all_curves(trace).items(), key=lambda item: item[0] not in usual)
    for index, (key, (label, (x, y))) in enumerate(ordered):
        if key in matched or label in model.dynamic:
            lap, colour = divmod(index, len(PALETTE))
            style = _VARIANT_STYLES[(lap - 1) % len(_VARIANT_STYLES)] if lap else "solid"
            yield Mark(key, label, x, y, PALETTE[colour], style, key in usual)


def _strip(trace: Trace, summary: Summary | None) -> Iterator[Mark]:
    """Time-varying parameters with their bounds, and reproduction numbers with the level of 1."""
    project, colours = trace.project, cycle(PALETTE[::-1][1:])
    span = project.timeline.positions([0.0, trace.end])
    for name in read_model(project.model.equations).scheduled[:_MOST_SHOWN]:
        entry, colour = project.parameters.get(name), next(colours)
        yield Mark(f"output:{name}", name, *trace.outputs[name], colour, "solid")
        if entry and name in estimated_names(project) and (limits := band_of(entry)):
            yield Mark(f"output:{name}", "", limits[0], limits[1], colour, "band", upper=limits[2])
        for bound in (entry.min, entry.max) if entry else ():
            if bound is not None:
                yield Mark(f"output:{name}", "", span, np.full(2, bound), colour, "guide")
    if summary and summary.effective is not None:
        x = summary.project.timeline.positions(summary.times)
        yield Mark("effective", translate("plot", "effective R"), x, summary.effective, INK, "solid", False)
        yield Mark("effective", "", span, np.ones(2), INK, "guide", False)
        if summary.delayed_r0 is not None:
            yield Mark("delayed r0", translate("plot", "R0 with delays"), x, summary.delayed_r0, INK, "dotted", False)


def _of_variant(mark: Mark, memory: Memory) -> Mark:
    return replace(mark, label=f"{mark.label} · {variant_names()[memory]}")


def _overlays(shown: Sequence[Mark], others: Sequence[Trace]) -> Iterator[Mark]:
    """The line tells the kind of memory. So does the colour, where it need not tell curves apart."""
    for other, style, shift in zip(others, _VARIANT_STYLES, count(1), strict=False):
        curves, memory = _all_curves(other), other.project.model.memory
        for mark in shown:
            x, y = curves[mark.key][1]
            colour = mark.colour if len(shown) > 1 else PALETTE[(PALETTE.index(mark.colour) + shift) % len(PALETTE)]
            yield _of_variant(Mark(f"{mark.key}:{memory}", mark.label, x, y, colour, style), memory)


def _previews(preview: Trace) -> Iterator[Mark]:
    for index, (_, (x, y)) in enumerate(_matched(preview).values()):
        yield Mark("preview", "" if index else translate("plot", "best fit so far"), x, y, PALETTE[4], "dashed")
