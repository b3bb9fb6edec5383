"""A series of counts."""

import math
from dataclasses import dataclass
from typing import Literal

import numpy as np

from engine.arrays import Floats, Mask
from engine.data import words
from engine.data.timeline import DAYS_IN, Moment, TimeUnit, moment_at, months_at, positions_at_months
from engine.rounding import significant

Kind = Literal["new", "cumulative", "prevalence"]
Period = TimeUnit | float  # a number is a length on the data's clock


MAX_POINTS = 200_000


@dataclass(frozen=True)
class Series:
    """Counts at rising positions in time: new in each period, a running total, or people present at a time."""

    kind: Kind
    dated: bool
    period: Period
    positions: tuple[float, ...]  # rising
    values: tuple[float, ...]
    excluded: frozenset[float] = frozenset()  # positions that are shown, but not fitted

    @property
    def included(self) -> Mask:
        """Marks the points that are not excluded."""
        return ~np.isin(self.positions, list(self.excluded))

    @property
    def moments(self) -> list[Moment]:
        """The positions as dates, or as numbers if the series has no dates."""
        return [moment_at(position, self.dated) for position in self.positions]

    def period_ends(self, positions: Floats) -> Floats:
        """For periods that start at those positions, where the next ones start."""
        if self.period == "month":
            return positions_at_months(months_at(positions) + 1)
        return positions + (DAYS_IN[self.period] if isinstance(self.period, str) else self.period)


def find_period(positions: Floats, dated: bool) -> Period:
    """The length that one value covers. Longer spaces between rising `positions` are missing periods."""
    gaps = np.diff(positions)
    if not dated:
        return significant(gaps.min(), 9) if len(gaps) else 1.0
    if _are_monthly(positions):
        return "month"
    if len(gaps) > 4 and np.mean(gaps == 7) > 0.7:  # one mistyped date does not make a weekly series daily
        return "week"
    days = math.gcd(*map(int, gaps)) or 1
    if days == 1:
        return "day"
    return "week" if days == 7 else float(days)


def _are_monthly(positions: Floats) -> bool:
    """Whether each is in a month of its own, and not merely a whole number of weeks after the last."""
    gaps = np.diff(positions)
    if len(gaps) == 0 or gaps.min() < 28 or not np.any(gaps % 28):
        return False
    fewest_months = np.diff(np.floor(months_at(positions))).min()
    return bool(fewest_months == 1 or (fewest_months > 1 and np.any(gaps % 7)))


def guess_kind(values: Floats, heading: str = "", daily: bool = False) -> Kind:
    """Whether values are new counts, a running total or a prevalence. The heading settles what they leave open."""
    changes = np.diff(values)
    rise = changes[changes > 0].sum()
    fall = -changes[changes < 0].sum()
    if heading in words.CUMULATIVE:
        return "cumulative" if fall <= 0.5 * rise else "new"
    if heading in words.NEW or heading in words.PRESENT:
        return "prevalence" if heading in words.PRESENT and heading not in words.NEW else "new"
    hardly_falls = rise > 0 and (fall <= 0.01 * rise or (fall <= 0.1 * rise and np.mean(changes < 0) <= 0.05))
    if len(values) > 3 and hardly_falls and values[-1] >= 0.97 * values.max():
        return "cumulative"
    # A count of the ill carries yesterday's ill over, so it is far smoother than a count of the new.
    smooth = daily and len(values) > 20 and np.abs(np.diff(changes)).sum() < 0.03 * np.abs(values).sum()
    return "prevalence" if smooth and heading not in words.CASES and np.all(values % 1 == 0) else "new"
