"""What a weekly series, and the total of its neighbours, say at each week about the four weeks after it.

Everything is on the scale of log(1 + count), and uses nothing later than its own week.
"""

from typing import NamedTuple

import numpy as np

from engine.arrays import Floats

WEEKS_AHEAD = 4
YEAR = 365.25 / 7  # weeks
ABSENT = -9.0  # a signal that cannot be had, such as the neighbours' slope without neighbours

_FAST = (0.01, 0.01, 0.001)  # the variances of level, slope and reading
_SLOW = (0.005, 0.001, 0.004)
_MOST_YEARS = 10
_MOST_APART = 0.4  # a week's growth, by which the neighbours can differ. More is a fault in their reports.
_NEAR_NEW_YEAR = 5  # weeks


class Weeks(NamedTuple):
    """A weekly series as the members that learn from other series need it."""

    counts: Floats  # NaN where missing
    starts: Floats | None = None  # the position of each week's first day, if it is dated
    population: float | None = None
    neighbours: Floats | None = None  # the total of all the regions in the same weeks


class Signals(NamedTuple):
    """`level` is [week], and each of the others [week, weeks ahead]."""

    level: Floats
    by_name: dict[str, Floats]

    def table(self, names: tuple[str, ...], last: int) -> Floats:
        """[week, weeks ahead, signal], for the last weeks."""
        table = np.empty((min(last, len(self.level)), WEEKS_AHEAD, len(names)))
        for column, name in enumerate(names):
            table[:, :, column] = self.by_name[name][-last:]
        return table


def fading_mean(values: Floats, half_life: float) -> Floats:
    """The mean so far along the first axis, with weights that halve with age."""
    from engine.solvers.local_trend import fading_means  # the window opens without numba

    columns = np.ascontiguousarray(values.reshape(len(values), -1))
    means = np.empty_like(columns)
    fading_means(columns, half_life, means)
    return means.reshape(values.shape)


def signals_of(weeks: Weeks) -> Signals:
    """Every signal at every week."""
    own = _of_one_series(weeks.counts)
    level = own["level"]
    size = len(level)
    absent = np.full(size, ABSENT)
    found = own | {"ahead": np.arange(1.0, WEEKS_AHEAD + 1)[None]}
    found["incidence"] = level - np.log(weeks.population / 1e5) if weeks.population else absent
    found["attack"] = found["half_year"] - np.log(weeks.population / 1e5) if weeks.population else absent
    found["to_new_year"] = absent if weeks.starts is None else _to_new_year(weeks.starts)
    theirs = None if weeks.neighbours is None else _slopes_of(weeks.neighbours)
    for name in ("fast", "slow", "jump", "step"):
        found[f"their_{name}"] = absent if theirs is None else theirs[name]
    for name in ("fast", "slow", "jump"):
        apart = np.zeros(size) if theirs is None else theirs[name] - own[name]
        found[f"apart_{name}"] = apart.clip(-_MOST_APART, _MOST_APART)
    shaped = {name: each if each.ndim == 2 else each[:, np.newaxis] for name, each in found.items()}
    return Signals(level, shaped)


def _slopes_of(counts: Floats) -> dict[str, Floats]:
    level, fast, error = _filtered(counts, _FAST)
    _, slow, _ = _filtered(counts, _SLOW)
    logs = np.where(np.isnan(counts), level, np.log1p(counts))
    steps = np.append(0.0, logs[1:] - logs[:-1])
    return {"level": level, "fast": fast, "slow": slow, "jump": logs - level, "step": steps, "error": error}


def _of_one_series(counts: Floats) -> dict[str, Floats]:
    slopes = _slopes_of(counts)
    level, steps, error = (slopes[name] for name in ("level", "step", "error"))
    logs = level + slopes["jump"]
    return slopes | {
        "earlier_step": np.append(0.0, steps[:-1]),
        "brake": 0.2 * (level - fading_mean(level, YEAR)),
        "above_lately": level - fading_mean(level, 6.0),
        "below_peak": level - np.log(fading_mean(np.exp(4 * (level - 10)), 2 * YEAR)) / 4 - 10,
        "half_year": np.log1p(26 * fading_mean(np.expm1(logs), 13.0)),
        "unrest": fading_mean(np.abs(error), 3.0),
        "usual_unrest": fading_mean(np.abs(error), 26.0),
        "season": _seasonal_change(logs),
    }


def _filtered(counts: Floats, variances: tuple[float, float, float]) -> Floats:
    from engine.solvers.local_trend import filter_trend

    states = np.empty((len(counts), 3))
    filter_trend(np.ascontiguousarray(counts), *variances, states)
    return states.T


def _seasonal_change(logs: Floats) -> Floats:
    """The change over the same weeks in earlier years, added up and divided by their number plus one."""
    size = len(logs)
    changes = np.zeros((size, WEEKS_AHEAD))
    years = np.zeros((size, 1))
    if size < YEAR:
        return changes
    smooth = np.convolve(np.pad(logs, 1, "edge"), [0.25, 0.5, 0.25], "valid")
    later = np.column_stack([smooth[ahead : size - WEEKS_AHEAD + ahead] for ahead in range(1, WEEKS_AHEAD + 1)])
    by_start = later - smooth[: size - WEEKS_AHEAD, np.newaxis]
    for year in range(1, min(_MOST_YEARS, int(size / YEAR)) + 1):
        lag = round(year * YEAR)
        changes[lag:] += by_start[: size - lag]
        years[lag:] += 1
    return np.where(years > 1, 1.0, 0.5) * changes / (years + 1)


def _to_new_year(starts: Floats) -> Floats:
    """Weeks from the one that holds New Year's Day. Holidays change both contacts and reports."""
    weeks = np.round(((starts + 3 + 182.6) % 365.2425 - 182.6) / 7)
    return np.where(np.abs(weeks) <= _NEAR_NEW_YEAR, weeks, ABSENT)
