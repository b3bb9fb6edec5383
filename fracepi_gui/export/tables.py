"""Tables that have no home in the engine: a figure's curves, and a fit's estimates and measures."""

import math
from collections.abc import Iterator, Mapping, Sequence
from typing import TYPE_CHECKING

from engine.data.timeline import moment_at
from engine.project.document import Project
from engine.project.variant import parameters_in_use
from engine.results.sheet import Cell, from_columns, from_rows
from fracepi_gui.plot.figure import Figure, Mark
from fracepi_gui.wording.headings import heading
from fracepi_gui.wording.text import translate, unit_text

if TYPE_CHECKING:
    from pandas import DataFrame

Ends = tuple[float | None, float | None]


def figure_sheet(figure: Figure) -> "DataFrame":
    """The values on show in a figure and its strip: a row for each point or bar, with two ends for a band."""
    rows = [row for panel in (figure, figure.below) if panel for mark in panel.shown for row in _rows(panel, mark)]
    value = translate("tables", "Value")
    names = [
        translate("tables", "Curve"),
        figure.x_label or heading("when"),
        f"{value} ({figure.y_label})" if figure.y_label else value,
        heading("from"),
        heading("to"),
    ]
    return from_rows(names, rows)


def _rows(figure: Figure, mark: Mark) -> Iterator[tuple[Cell, ...]]:
    """On a calendar, a curve has rows only for whole days."""
    if mark.is_annotation:
        return
    name = figure.name_of(mark)
    for index, x in enumerate(mark.x.tolist()):
        y = float(mark.y[index])
        if math.isnan(y) or (figure.dated and abs(x - round(x)) > 1e-6):
            continue
        when = moment_at(x, figure.dated)
        if mark.upper is None:
            yield name, when, y, None, None
        elif mark.is_bars:  # which stand on others
            yield name, when, float(mark.upper[index]) - y, None, None
        else:
            yield name, when, None, y, float(mark.upper[index])


def estimates_sheet(project: Project, intervals: Mapping[str, Ends]) -> "DataFrame":
    """Each parameter in use, with its value, its 95% interval where it has one, and its bounds."""
    yes = translate("tables", "yes")
    no = translate("tables", "no")
    names = *parameters_in_use(project), project.fit.dispersion_in_use
    entries = {name: project.parameters[name] for name in names if name and name in project.parameters}
    rows = [
        (
            name,
            entry.value,
            *intervals.get(name, (None, None)),
            yes if entry.fit else no,
            entry.min,
            entry.max,
            unit_text(entry.unit),
        )
        for name, entry in entries.items()
    ]
    own = (
        translate("tables", "Fitted"),
        translate("tables", "Lower bound"),
        translate("tables", "Upper bound"),
        translate("tables", "Unit"),
    )
    return from_rows(
        [heading("parameter"), translate("tables", "Value"), heading("lower_95"), heading("upper_95"), *own], rows
    )


def measures_by_heading(metrics: Mapping[str, Mapping[str, float]]) -> dict[str, Sequence[Cell]]:
    """How close the curve is to each series. This follows a slider, so it makes no sheet."""
    keys = ("points", "mse", "mape", "icc")
    return {
        heading("series"): list(metrics),
        **{heading(key): [each.get(key) for each in metrics.values()] for key in keys},
    }


def measures_sheet(metrics: Mapping[str, Mapping[str, float]]) -> "DataFrame":
    """The same as a sheet."""
    return from_columns(measures_by_heading(metrics).items())
