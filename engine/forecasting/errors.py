"""How far future counts may lie from a forecast's path. docs/forecasts.md gives the reasons for each constant."""

from functools import cache

import numpy as np

from engine.arrays import Floats
from engine.surveillance.quantiles import LEVELS

_DAMPING = 0.8  # the share of the path's growth that is believed, compounding with each period
_ROOT = 0.25  # errors are about equally large on this power of a count
_HALF_LIFE = 8.0  # periods, of the past changes that set a band's width
_CARRIED = 1.1  # times the error of the last count, since it misleads about the slope too
_DOUBT = 0.3  # the share of the predicted change that is added to that width


@cache
def student_quantiles(degrees: int) -> Floats:
    """Those of Student's t, at the hubs' levels."""
    from scipy import stats

    return stats.t.ppf(LEVELS, degrees)


def with_doubt(logs: Floats, doubt: float, unit: float) -> Floats:
    """Quantiles of counts from those of log(1 + count), given as [origin, period ahead, level].

    Those of the last origin are widened by the `doubt` about its own count, which a member takes for known.
    """
    if doubt > 0:
        middle = logs[-1][:, [len(LEVELS) // 2]]
        added = _CARRIED * doubt * student_quantiles(6)
        logs[-1] = np.maximum(middle + np.sign(added) * np.hypot(logs[-1] - middle, added), 0.0)
    return np.asarray(unit * np.round(np.expm1(np.minimum(logs, 40.0))), np.float64)


def quantiles_around(values: Floats, path: Floats, horizon: int, daily: bool) -> Floats:
    """Turns a model's path into the quantiles of future counts, as [period ahead, level].

    `path` covers the last of `values`, and `horizon` periods more. It is moved onto the latest values and its growth is
    damped. The bands are Student's t with 4 degrees of freedom, on the fourth root of the count.
    """
    unit = _unit_of(values)
    log_observed = np.log1p(values / unit)
    log_modelled = np.log1p(np.maximum(path, 0.0) / unit)
    fitted = len(path) - horizon
    ahead = np.arange(1, horizon + 1)

    bias = _recent_mean(log_observed[-fitted:] - log_modelled[:fitted], half_life=2.0 if daily else 0.75)
    level = log_modelled[fitted - 1] + bias
    growth = np.diff(log_modelled[fitted - 1 :]) * _DAMPING ** (ahead / 3 if daily else ahead)
    centre = np.exp(_ROOT * (level + np.cumsum(growth)))

    past = np.exp(_ROOT * log_observed)
    usual_changes = [_recent_mean(np.abs(changes_over(past, steps)), _HALF_LIFE) for steps in ahead.tolist()]
    counting_noise = 0.5 * _ROOT**2 * centre ** (2 - 1 / _ROOT)
    width = np.sqrt(np.fmax.accumulate(usual_changes) ** 2 + (_DOUBT * (centre - past[-1])) ** 2 + counting_noise)
    roots = np.maximum(centre[:, np.newaxis] + np.outer(width, student_quantiles(4)), 1.0)
    return unit * (roots ** (1 / _ROOT) - 1)


def _unit_of(values: Floats) -> float:
    """What one case amounts to: 1, unless the values are rates or shares, which have no counting noise."""
    if np.any(values[~np.isnan(values)] % 1):
        return float(np.nanmean(values)) / 1000 or 1.0
    return 1.0


def changes_over(values: Floats, steps: int) -> Floats:
    """Every change of a series over that many periods.

    Where gaps or a short series leave none, they are taken over the nearest number of periods that has some.
    """
    lengths = np.arange(1, len(values))
    for length in lengths[np.argsort(np.abs(lengths - steps - 0.25))]:
        changes = values[length:] - values[:-length]
        changes = changes[~np.isnan(changes)]
        if len(changes):
            break
    return changes


def _recent_mean(values: Floats, half_life: float) -> float:
    """The mean, with weights that halve with every `half_life` values back from the last."""
    values = values[~np.isnan(values)]
    weights = 0.5 ** (np.arange(len(values))[::-1] / half_life)
    return float(weights @ values / weights.sum()) if len(values) else np.nan
