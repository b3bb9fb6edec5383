"""The tornado chart: which parameters move a scenario's result most."""

import numpy as np
from PySide6.QtCore import QCoreApplication

from engine.project.document import Project
from engine.scenarios.report import Tornado
from fracepi_gui.plot.figure import (
    BLUE,
    INK,
    VERMILION,
    Figure,
    Mark,
    upright,
)
from fracepi_gui.wording.labels import label_with_symbol
from fracepi_gui.wording.text import show_number

translate = QCoreApplication.translate

_MOST_BARS = 14
_BAR_HEIGHT = 0.34  # in rows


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
