"""The values under the cursor."""

import numpy as np

from engine.data.calendar import period_starts
from engine.data.timeline import date_at
from fracepi_gui.plot.figure import Figure, Mark
from fracepi_gui.wording.text import show_count, show_date, show_number, show_week

_MOST_LINES = 14
_SNAP = 0.015  # of the visible width
_SAME_PLACE = 1e-6


def read_out(figure: Figure, x: float) -> tuple[float, list[str]]:
    """The place that is read when the cursor is at `x`, and the lines that give that place and each value there."""
    x = _snapped(figure, x)
    lines = [_place_text(figure, x)]
    for mark in sorted(figure.shown, key=lambda mark: mark.style in ("band", "whiskers")):
        if not mark.is_annotation and (values := _values_at(mark, x)):
            lines.append(f"{figure.name_of(mark)}: {' – '.join(_value_text(figure, each) for each in values)}")
    lines = list(dict.fromkeys(lines))  # a curve that goes on in another style meets itself
    return x, lines if len(lines) <= _MOST_LINES else [*lines[:_MOST_LINES], "…"]


def _snapped(figure: Figure, x: float) -> float:
    """An observation if one is near; else the start of a period, a whole day or a round number."""
    width = figure.x_range[1] - figure.x_range[0]
    observed = np.concatenate([[], *(mark.x for mark in figure.shown if mark.is_observed)])
    nearest = float(observed[np.abs(observed - x).argmin()]) if len(observed) else None
    if figure.dated and date_at(x) is None:  # zoomed out beyond the calendar
        return x
    if figure.period == "month":
        return float(period_starts(np.array(x + 15), "month"))
    if figure.period == "week":
        return float(period_starts(np.array(round(x) + 3.0), "week"))
    if figure.period == "day":
        return float(round(x))
    if nearest is not None and abs(nearest - x) <= _SNAP * width:
        return nearest
    if nearest is not None and figure.period is not None:
        return nearest + figure.period * round((x - nearest) / figure.period)
    return float(round(x, 0 if figure.dated else max(0, 1 - int(np.floor(np.log10(width))))))


def _place_text(figure: Figure, x: float) -> str:
    day = date_at(x) if figure.dated else None
    if day is None:
        return f"{figure.x_label}: {show_number(x, 6)}" if figure.x_label else show_number(x, 6)
    if figure.period == "week":
        return f"{show_week(day)} · {show_date(day, 'd MMM')}"
    if figure.period == "month":
        return show_date(day, "MMM yyyy")
    is_stretch = isinstance(figure.period, float) and any(mark.is_bars for mark in figure.shown)
    if is_stretch and (last := date_at(x + float(figure.period or 1) - 1)):
        return f"{show_date(day, 'd MMM')} – {show_date(last)}"
    return show_date(day)


def _values_at(mark: Mark, x: float) -> list[float]:
    """One value, or the two ends of a band; none where the mark has none."""
    edges = [mark.y] if mark.upper is None else [mark.y, mark.upper]
    here = np.flatnonzero(np.abs(mark.x - x) <= _SAME_PLACE)
    if len(here):
        values = [float(edge[here[0]]) for edge in edges]
    elif not mark.is_observed and len(mark.x) and mark.x[0] <= x <= mark.x[-1]:
        values = [float(np.interp(x, mark.x, edge)) for edge in edges]
    else:
        return []
    has_no_width = len(values) == 2 and values[0] == values[1] != 0  # as where a fan starts
    if has_no_width or not np.isfinite(values).all():
        return []
    return [values[1] - values[0]] if mark.is_bars and len(values) == 2 else values


def _value_text(figure: Figure, value: float) -> str:
    return show_count(value) if figure.is_count else show_number(value, 3)
