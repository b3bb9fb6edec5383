"""Where an axis has ticks and what they say. Dates are counted in days, so those before 1970 are nothing special."""

import math

import numpy as np

from engine.data.timeline import date_at, months_at, positions_at_months
from fracepi_gui.plot.figure import Figure
from fracepi_gui.wording.text import show_date, show_number

Ticks = list[tuple[float, str]]

_DAY_STEPS = (1, 2, 7, 14)
_MONTH_STEPS = (1, 2, 3, 6, 12, 24, 60, 120, 240, 600, 1200, 6000, 24000)
_A_SUNDAY = 3  # 4 January 1970: epidemiological weeks start on Sundays


def _multiples(low: float, high: float, step: float) -> list[float]:
    return [count * step for count in range(math.ceil(low / step), math.floor(high / step) + 1)]


def number_ticks(low: float, high: float, most: int) -> Ticks:
    if not 1e-300 < high - low < 1e300:
        return []
    rough = (high - low) / max(most, 1)
    power = 10.0 ** math.floor(math.log10(rough))
    step = next(factor * power for factor in (1, 2, 5, 10, 20) if factor * power >= rough)
    digits = min(15, 2 + max(0, math.ceil(math.log10(max(abs(low), abs(high)) / step))))
    return [(value, show_number(value, digits)) for value in _multiples(low, high, step)]


def log_ticks(low: float, high: float, most: int) -> Ticks:
    """`low`, `high` and the places are in decades."""
    low, high = max(low, -300.0), min(high, 300.0)
    if high - low < 1:
        return [(math.log10(value), label) for value, label in number_ticks(10**low, 10**high, most) if value > 0]
    factors = (1, 2, 5) if 3 * (high - low) <= most else (1,)
    decades = _multiples(math.floor(low), high, math.ceil((high - low) / max(most, 1)))
    places = [decade + math.log10(factor) for decade in decades for factor in factors]
    return [(place, show_number(10**place)) for place in places if low <= place <= high]


def date_ticks(low: float, high: float, most: int) -> Ticks:
    if date_at(low) is None or date_at(high) is None:
        return []
    rough = (high - low) / max(most, 1)
    if days := next((step for step in _DAY_STEPS if step >= rough), None):
        places = [place + _A_SUNDAY for place in _multiples(low - _A_SUNDAY, high - _A_SUNDAY, days)]
        layout = "d MMM"
    else:
        months = next((step for step in _MONTH_STEPS if 30.5 * step >= rough), _MONTH_STEPS[-1])
        counts = _multiples(float(months_at(low)) + 1970 * 12, float(months_at(high)) + 1970 * 12, months)
        places = positions_at_months(np.array(counts, np.float64) - 1970 * 12).tolist()
        layout = "MMM" if months < 12 else ""
    ticks, year = [], None
    for place in places:
        if day := date_at(place):
            ticks.append((place, show_date(day, layout if day.year == year else f"{layout} yyyy".strip())))
            year = day.year
    return ticks


def x_ticks(dated: bool, low: float, high: float, width: float) -> Ticks:
    """`width` is in lines of text, as is `height` below."""
    if dated:
        return date_ticks(low, high, int(width / 4.6))
    longest = max((len(label) for _, label in number_ticks(low, high, int(width / 4))), default=0)
    return number_ticks(low, high, int(width / max(4.0, 0.6 * longest + 1)))


def y_ticks(figure: Figure, low: float, high: float, height: float) -> Ticks:
    if figure.rows:
        return [(float(place), name) for place, name in enumerate(figure.rows) if low <= place <= high]
    return (log_ticks if figure.log else number_ticks)(low, high, max(3, int(height / 2.2)))
