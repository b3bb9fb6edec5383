"""A figure of counts, redrawn as incidence."""

import math
from dataclasses import replace

from PySide6.QtCore import QCoreApplication

from fracepi_gui.plot.figure import Figure, Mark, Range

PEOPLE = 100_000


def as_incidence(figure: Figure) -> Figure:
    """With every height as count × 100,000 / population. Without a population, the figure as it is."""
    if not figure.population:
        return figure
    factor = PEOPLE / figure.population

    def scaled(mark: Mark) -> Mark:
        return replace(mark, y=factor * mark.y, upper=None if mark.upper is None else factor * mark.upper)

    def on_axis(heights: Range) -> Range:
        low, high = heights
        if figure.log:
            return low + math.log10(factor), high + math.log10(factor)
        return low * factor, high * factor

    per_people = QCoreApplication.translate("plot", "per 100,000 people")
    return replace(
        figure,
        marks=tuple(map(scaled, figure.marks)),
        y_label=f"{figure.y_label}, {per_people}" if figure.y_label else per_people,
        y_range=on_axis(figure.y_range),
        limits=on_axis(figure.limits),
        is_count=False,
        population=None,
    )
