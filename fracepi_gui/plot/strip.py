"""The strip under a figure, for what shares its time axis but is not counted in people."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np
from PySide6.QtCore import QCoreApplication

from engine.analysis.report import Summary
from engine.model.checked import read_model
from engine.project.over_time import band_of, estimated_names
from engine.results.trace import Trace
from fracepi_gui.plot.figure import BLUE, GREEN, INK, ORANGE, PURPLE, VERMILION, Figure, Mark, Range
from fracepi_gui.wording.labels import output_label

translate = QCoreApplication.translate

_COLOURS = PURPLE, GREEN, ORANGE, VERMILION, BLUE  # those that the figure above takes last
_MOST_PARAMETERS = 12


def with_strip(figure: Figure, marks: Sequence[Mark], limits: Range = (-np.inf, np.inf)) -> Figure:
    """A framed figure with these marks in a strip under it. Curves are cut off beyond the `limits`."""
    below = Figure(tuple(marks), figure.dated, figure.x_label, period=figure.period, limits=limits)
    return replace(figure, below=below.moved_to(figure.x_range))


def strip_marks(trace: Trace, summary: Summary | None) -> Iterator[Mark]:
    """Time-varying parameters with their bounds, and reproduction numbers with the level of 1."""
    project = trace.project
    span = project.timeline.positions([0.0, trace.end])
    for index, name in enumerate(read_model(project.model.equations).scheduled[:_MOST_PARAMETERS]):
        key = f"output:{name}"
        colour = _COLOURS[index % len(_COLOURS)]
        yield Mark(key, output_label(project, name), *trace.outputs[name], colour, "solid")
        entry = project.parameters.get(name)
        if entry is None:
            continue
        if name in estimated_names(project) and (band := band_of(entry)):
            x, lower, upper = band
            yield Mark(key, "", x, lower, colour, "band", upper=upper, name=translate("plot", "95% band"))
        for bound in (entry.min, entry.max):
            if bound is not None:
                yield Mark(key, "", span, np.full(2, bound), colour, "guide")
    if summary and summary.effective is not None:
        x = summary.project.timeline.positions(summary.times)
        yield Mark("effective", translate("plot", "effective R"), x, summary.effective, INK, "solid", False)
        yield Mark("effective", "", span, np.ones(2), INK, "guide", False)
        if summary.delayed_r0 is not None:
            yield Mark("delayed r0", translate("plot", "R0 with delays"), x, summary.delayed_r0, INK, "dotted", False)
