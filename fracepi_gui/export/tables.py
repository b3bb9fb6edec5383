"""Tables that have no home in the engine: a figure's curves, and a fit's estimates and measures."""

import math
from collections.abc import Mapping

from engine.data.timeline import moment_at
from engine.project.document import Project
from engine.project.variant import parameters_in_use
from engine.results.sheet import Cell, Column, columns_of
from fracepi_gui.plot.figure import Figure
from fracepi_gui.wording.headings import heading
from fracepi_gui.wording.text import translate, unit_text

Ends = tuple[float | None, float | None]


def figure_sheet(figure: Figure) -> list[Column]:
    """One row a point of each mark on show. On a calendar, only the points that fall on whole days."""
    labels = {mark.key: mark.label for mark in figure.marks if mark.label}
    rows: list[tuple[Cell, ...]] = []
    for mark in (mark for mark in figure.shown if mark.style not in ("guide", "period")):
        uppers = [math.nan] * len(mark.x) if mark.upper is None else mark.upper.tolist()
        for x, y, upper in zip(mark.x.tolist(), mark.y.tolist(), uppers, strict=True):
            if not figure.dated or abs(x - round(x)) < 1e-6:
                values = (y, None, None) if mark.upper is None else (None, y, upper)
                rows.append((labels.get(mark.key, figure.y_label), moment_at(x, figure.dated), *values))
    names = translate("tables", "Curve"), heading("when"), translate("tables", "Value"), heading("from"), heading("to")
    return columns_of(names, rows)


def estimates_sheet(project: Project, intervals: Mapping[str, Ends]) -> list[Column]:
    yes, no = translate("tables", "yes"), translate("tables", "no")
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
    return columns_of(
        [heading("parameter"), translate("tables", "Value"), heading("lower_95"), heading("upper_95"), *own], rows
    )


def measures_sheet(metrics: Mapping[str, Mapping[str, float]]) -> list[Column]:
    keys = ("points", "mse", "mape", "icc")
    return columns_of(map(heading, ("series", *keys)), [(name, *map(each.get, keys)) for name, each in metrics.items()])
