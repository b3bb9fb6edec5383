"""The values under the cursor."""

import numpy as np

from engine.data.timeline import moment_at
from fracepi_gui.plot.figure import Figure
from fracepi_gui.wording.text import show_moment, show_number

_MOST_LINES = 14
_SNAP = 0.015  # of the visible width


def read_out(figure: Figure, x: float, width: float) -> tuple[float, list[str]]:
    """The place that is read, on an observation or a whole day if one is near, and a line for each value there."""
    observed = np.concatenate([[np.inf], *(mark.x for mark in figure.shown if mark.is_points)])
    nearest = float(observed[np.abs(observed - x).argmin()])
    if abs(nearest - x) <= _SNAP * width:
        x = nearest
    else:
        x = float(round(x, 0 if figure.dated else max(0, 1 - int(np.floor(np.log10(width))))))
    labels = {mark.key: mark.label for mark in figure.marks if mark.label and not mark.is_area}
    lines = [show_moment(moment_at(x, figure.dated))]
    for mark in (mark for mark in figure.shown if mark.style not in ("guide", "whisker") and not mark.is_area):
        if mark.is_points:
            values = mark.y[mark.x == x].tolist()
        else:
            values = [float(np.interp(x, mark.x, mark.y))] if len(mark.x) and mark.x[0] <= x <= mark.x[-1] else []
        lines += [f"{labels.get(mark.key, figure.y_label)}: {show_number(value)}" for value in values]
    return x, lines if len(lines) <= _MOST_LINES else [*lines[:_MOST_LINES], "…"]
