"""A project's counts as marks, and the axes that every figure of them starts from."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace

import numpy as np
from PySide6.QtCore import QCoreApplication

from engine.arrays import Floats, Mask
from engine.data.resampling import days_in
from engine.data.series import Kind, Series
from engine.data.timeline import position_of
from engine.project.document import DataSet, Project
from engine.project.labels import capitalised
from engine.project.surveying import population_of, watched_data
from engine.results.trace import Curve
from fracepi_gui.plot.figure import INK, SLATE, Figure, Mark, Style, colour_at
from fracepi_gui.plot.titles import label_as_drawn, project_period, quantity_title, time_label
from fracepi_gui.wording.labels import series_label

translate = QCoreApplication.translate

_LONGEST_NOUN = 16  # letters, on the switch to incidence


def time_figure(project: Project, marks: Sequence[Mark], title: str) -> Figure:
    """Marks on the project's time axis, with its heading and the sources of its data. It is not framed yet."""
    return Figure(
        marks=tuple(marks),
        dated=project.timeline.dated,
        x_label=time_label(project.timeline),
        title=capitalised(title),
        source=" ".join(dict.fromkeys(data.source for data in project.data if data.source)),
        heading=project.title,
        period=project_period(project),
    )


def of_people(figure: Figure, project: Project, data: Sequence[DataSet]) -> Figure:
    """The figure as one of counts, which can be shown as incidence, unless these series hold rates or averages."""
    if not all(holds_counts(each.series) for each in data):
        return figure
    nouns = {label_as_drawn(project, each.name, replace(each.series, kind=_plain_kind(each))) for each in data}
    noun = capitalised(nouns.pop()) if len(nouns) == 1 else ""
    # The population is that of one place, and would give another place a wrong incidence.
    is_one_place = all(_place(each) == _place(watched_data(project)) for each in data)
    population = population_of(project) if is_one_place else None
    return replace(figure, is_count=True, noun=noun if len(noun) <= _LONGEST_NOUN else "", population=population)


def holds_counts(series: Series) -> bool:
    """Whether its values are whole numbers."""
    return not np.any(np.array(series.values) % 1)


def title_of(project: Project, data: DataSet) -> str:
    """What one of the project's series measures, with its period."""
    return quantity_title(series_label(project, data.name), data.series, project.timeline.numbers_in)


def counts_mark(key: str, label: str, series: Series, rows: Mask, *, colour: str = "", look: str = "") -> Mark:
    """Some rows of a series: new counts as bars, and anything else as points. `look` is "pale", "unused" or empty."""
    x = np.array(series.positions)[rows]
    y = np.array(series.values)[rows]
    if series.kind != "new":
        return Mark(key, label, x, y, colour or INK, "unused points" if look == "unused" else "points")
    styles: dict[str, Style] = {"": "bars", "pale": "pale bars", "unused": "unused bars"}
    return Mark(key, label, x, y, colour or SLATE, styles[look], width=days_in(series))


def observed_marks(project: Project, *, named: bool = False) -> Iterator[Mark]:
    """Every series, to draw curves over, with the counts that a fit leaves out faint.

    A lone series is just "reported", unless it is to be `named`.
    """
    targets = [target.data for target in project.fit.targets]
    is_alone = len(project.data) == 1
    for index, data in enumerate(project.data):
        reported = translate("plot", "reported")
        left_out = translate("plot", "not fitted")
        if named or not is_alone:
            name = capitalised(series_label(project, data.name))
            reported = f"{name} ({reported})"
            left_out = f"{name} ({left_out})"
        place = targets.index(data.name) if data.name in targets else len(targets) + index
        colour = "" if is_alone else colour_at(place)
        used = _in_the_fit(project, np.array(data.series.positions)) & data.series.included
        if used.any():
            yield counts_mark(f"data:{data.name}", reported, data.series, used, colour=colour, look="pale")
        if not used.all():
            yield counts_mark(f"unused:{data.name}", left_out, data.series, ~used, colour=colour, look="unused")


def _in_the_fit(project: Project, positions: Floats) -> Mask:
    first = project.fit.first
    last = project.fit.last
    start = project.timeline.origin if first is None else max(project.timeline.origin, position_of(first))
    return (positions >= start) & (positions <= (np.inf if last is None else position_of(last)))


def _plain_kind(data: DataSet) -> Kind:
    return "new" if data.series.kind == "cumulative" else data.series.kind


def _place(data: DataSet) -> Sequence[str]:
    return data.recipe.row_labels if data.recipe else ()


def late_marks(project: Project, completed_counts: Mapping[str, Curve], colour: str) -> Iterator[Mark]:
    """What the fit adds to the latest counts for the reports that are still to come."""
    for name, (x, completed) in completed_counts.items():
        series = project.data_set(name).series
        if not len(x):
            continue
        key = f"completed:{name}"
        if series.kind == "new":
            reported = np.interp(x, series.positions, series.values)
            label = translate("plot", "still to be reported")
            yield Mark(key, label, x, reported, colour, "late bars", upper=completed, width=days_in(series))
        else:
            yield Mark(key, translate("plot", "with late reports"), x, completed, colour, "points")
