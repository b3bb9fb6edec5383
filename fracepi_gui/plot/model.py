"""Figures of how a model behaves: its phase plane, and the weight of its past."""

import numpy as np
from PySide6.QtCore import QCoreApplication

from engine.arrays import Floats
from engine.project.labels import capitalised
from engine.results.trace import Trace
from fracepi_gui.plot.figure import BLUE, INK, Figure, Mark
from fracepi_gui.plot.titles import in_a_sentence
from fracepi_gui.wording.labels import output_label

translate = QCoreApplication.translate


def phase_figure(trace: Trace, across: str, up: str) -> Figure:
    """The path of one output against another, from a dot at its start."""
    x = trace.outputs[across][1]
    y = trace.outputs[up][1]
    x_label, y_label = (capitalised(output_label(trace.project, name)) for name in (across, up))
    figure = Figure(
        marks=(
            Mark("path", "", x, y, BLUE, "solid"),
            Mark("start", translate("plot", "start"), x[:1], y[:1], INK, "points"),
        ),
        x_label=x_label,
        y_label=y_label,
        title=translate("plot", "{up} against {across}").format(up=y_label, across=in_a_sentence(x_label)),
        heading=trace.project.title,
        has_one_value_at_each_x=False,
    )
    return figure.framed(figure.extent)


def memory_figure(shares: Floats, unit_text: str) -> Figure:
    """The weight of each past period. `shares` are in percent, from the latest period back."""
    weight = translate("plot", "Weight (%)")
    figure = Figure(
        marks=(Mark("share", "", np.arange(1.0, len(shares) + 1), shares, BLUE, "points"),),
        x_label=translate("plot", "How long ago ({unit})").format(unit=unit_text),
        y_label=weight,
        title=translate("plot", "The weight of each past period"),
        log=True,
        period=1.0,
    )
    return figure.framed((0.0, float(len(shares))))
