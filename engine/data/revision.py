"""What a user has done to an imported series, kept as steps so that it can be done again to a newer file."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Literal, NamedTuple

import numpy as np

from engine.data.resampling import as_cumulative, as_new, in_longer_periods, with_gaps_filled, with_points
from engine.data.series import Series

Action = Literal["correct", "exclude", "include", "to-new", "to-cumulative", "to-weeks", "fill"]


@dataclass(frozen=True)
class Step:
    """One correction, exclusion or conversion of a series."""

    action: Action
    positions: tuple[float, ...] = ()
    before: float | None = None  # a correction holds only while the value is still this one
    after: float | None = None


def applied(series: Series, step: Step) -> Series:
    """The series after one step."""
    match step.action:
        case "correct":
            wrong = (step.positions[0], step.before)
            points = zip(series.positions, series.values, strict=True)
            values = [step.after if (position, value) == wrong else value for position, value in points]
            return with_points(series, np.array(series.positions), np.array(values, np.float64))
        case "exclude":
            return replace(series, excluded=series.excluded | set(step.positions).intersection(series.positions))
        case "include":
            return replace(series, excluded=series.excluded.difference(step.positions))
        case "to-new":
            return as_new(series)
        case "fill":
            return with_gaps_filled(series)
        case "to-cumulative":
            return as_cumulative(series)
        case "to-weeks":
            weekly, partial = in_longer_periods(series, "week")
            return replace(weekly, excluded=weekly.excluded.union(partial))


def replayed(series: Series, steps: Sequence[Step]) -> tuple[Series, list[Step]]:
    """The series after all the steps, and the corrections that no longer apply because the value has changed."""
    outdated = []
    for step in steps:
        changed = applied(series, step)
        if step.action == "correct" and changed == series:
            outdated.append(step)
        series = changed
    return series, outdated


def extended(old: Series, new: Series) -> Series:
    """The newer series, with the older one's points from before it begins and after it ends."""
    pairs = zip(old.positions, old.values, strict=True)
    points = {position: value for position, value in pairs if not new.positions[0] <= position <= new.positions[-1]}
    points |= dict(zip(new.positions, new.values, strict=True))
    return with_points(new, *np.array(sorted(points.items())).T)


class Difference(NamedTuple):
    """A point at which two versions of a series disagree."""

    position: float
    before: float | None  # None: the point is new
    after: float | None  # None: it is gone


def differences(old: Series, new: Series) -> list[Difference]:
    """Every point that was added, removed or changed, in order of time."""
    before, after = (dict(zip(series.positions, series.values, strict=True)) for series in (old, new))
    changes = (
        Difference(position, before.get(position), after.get(position)) for position in sorted({*before, *after})
    )
    return [change for change in changes if change.before != change.after]
