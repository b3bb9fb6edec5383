"""A series of counts."""

import math
from dataclasses import dataclass
from typing import Literal

import numpy as np

from engine.arrays import Floats
from engine.data.timeline import DAYS_IN, Moment, TimeUnit, moment_at, months_at, positions_at_months

Kind = Literal["new", "cumulative", "prevalence"]
Period = TimeUnit | float  # a number is a length on the data's clock


@dataclass(frozen=True)
class Series:
    kind: Kind
    dated: bool
    period: Period
    positions: tuple[float, ...]  # rising
    values: tuple[float, ...]

    @property
    def moments(self) -> list[Moment]:
        return [moment_at(position, self.dated) for position in self.positions]

    def period_ends(self, positions: Floats) -> Floats:
        if self.period == "month":
            return positions_at_months(months_at(positions) + 1)
        return positions + (DAYS_IN[self.period] if isinstance(self.period, str) else self.period)


def find_period(positions: Floats, dated: bool) -> Period:
    """The length that one value covers. Longer spaces between rising `positions` are missing periods."""
    gaps = np.diff(positions)
    if not dated:
        return float(f"{gaps.min():.9g}") if len(gaps) else 1.0
    if len(gaps) and gaps.min() >= 28 and np.diff(np.floor(months_at(positions))).min() == 1 and np.any(gaps % 28):
        return "month"
    days = math.gcd(*map(int, gaps)) or 1
    return "day" if days == 1 else "week" if days == 7 else float(days)


def guess_kind(values: Floats) -> Kind:
    """Numbers cannot tell new cases from people ill at one time, so the commoner of the two is proposed."""
    changes = np.diff(values)
    rise, fall = changes[changes > 0].sum(), -changes[changes < 0].sum()
    return "cumulative" if len(values) > 3 and rise > 0 and fall <= 0.02 * rise else "new"
