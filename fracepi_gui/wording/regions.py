"""A region's numbers as a reader wants them, the same in the table and on the map."""

import math
from datetime import date

from PySide6.QtCore import QLocale

from engine.data.timeline import Moment
from engine.situation.region_report import RegionTrend
from fracepi_gui.wording.cells import show_percent
from fracepi_gui.wording.text import show_count, show_date, show_moment, show_number


def show_change(share: float) -> str:
    """A rise or a fall as a percentage, with its sign."""
    if round(100 * share) == 0:
        return show_percent(0.0)
    sign = "−" if share < 0 else "+"
    return sign + show_percent(abs(share))


def show_incidence(value: float) -> str:
    """Whole from 10 on. It is cut there and not rounded, so that 99.6 does not read as the limit of 100."""
    return show_count(math.floor(value)) if value >= 10 else show_number(min(value, 9.9), 2)


def show_rt(value: float) -> str:
    """To two decimals."""
    return QLocale().toString(value, "f", 2)


def called_chance(region: RegionTrend) -> float:
    """The chance of its trend. Where none is called, the result holds that of a rise, which would be misread."""
    return math.nan if region.direction == "unclear" else region.probability


def span_text(span: tuple[Moment, Moment], is_at_a_time: bool = False) -> str:
    """The days that a number covers. People who are ill at a time are counted on the last."""
    first, last = span
    if is_at_a_time:
        return show_moment(last)
    start = show_date(first, "d MMM") if isinstance(first, date) else show_moment(first)
    return f"{start} – {show_moment(last)}"
