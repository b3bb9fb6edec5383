"""The growth regression: the coming change is a weighted sum of the recent slopes, a brake and the season."""

import numpy as np

from engine.arrays import Floats
from engine.forecasting.errors import student_quantiles, with_doubt
from engine.forecasting.learned import shipped
from engine.forecasting.members.member import Member, Origin
from engine.forecasting.signals import WEEKS_AHEAD, fading_mean
from engine.messages import note

ALONE = ("fast", "slow", "jump", "brake", "season")
POOLED = (*ALONE, "apart_fast", "apart_jump")

_ROOT = 0.2  # errors are about equally large on this power of a count
_HALF_LIVES = (2.5, 104.0)  # weeks, of the past errors that set a band's width
_OF_THE_CHANGE = 0.2  # the share of the predicted change that is added to that width
_WIDTH = 0.85
_FIRST_ERROR = 0.3  # in the logarithm, until there are errors to go by
_SETTLING = 2  # weeks, before which the filters know no slope


def _retrace(origin: Origin, count: int) -> Floats:
    """Its bands are Student's t on a root of the count, as wide as its own errors have been so far."""
    learned = origin.learned or shipped()
    signals = origin.signals
    size = len(signals.level)
    names, weights = (ALONE, learned.alone) if origin.neighbours is None else (POOLED, learned.pooled)
    change = np.einsum("whs,hs->wh", signals.table(names, size), weights)
    logs = np.maximum(signals.level[:, np.newaxis] + change, 0.0)
    centres = np.exp(_ROOT * logs)

    observed = (1 + origin.weeks.counts) ** _ROOT
    errors = np.full((size, WEEKS_AHEAD), np.nan)  # by the week in which each became known
    for ahead in range(1, WEEKS_AHEAD + 1):
        errors[_SETTLING + ahead :, ahead - 1] = observed[_SETTLING + ahead :] - centres[_SETTLING:-ahead, ahead - 1]
    squares = np.mean([fading_mean(np.abs(errors), half_life)[-count:] ** 2 for half_life in _HALF_LIVES], axis=0)
    centres = centres[-count:]
    squares = np.where(np.isnan(squares), (_FIRST_ERROR * _ROOT * centres) ** 2, squares)
    predicted = centres - np.exp(_ROOT * signals.level[-count:, np.newaxis])
    counting = 0.5 * (_ROOT * centres) ** 2 / np.exp(logs[-count:])
    widths = _WIDTH * np.sqrt(np.maximum.accumulate(squares, axis=1) + (_OF_THE_CHANGE * predicted) ** 2 + counting)
    roots = np.maximum(centres[..., np.newaxis] + widths[..., np.newaxis] * student_quantiles(4), 1.0)
    return with_doubt(np.log(roots) / _ROOT, origin.doubt, origin.history.unit)[:, : origin.horizon]


MEMBERS = (
    Member(
        key="regression",
        name=note("member.regression"),
        forecast=lambda origin: _retrace(origin, 1)[0],
        applies=lambda origin: origin.is_weekly,
        retrace=_retrace,
    ),
)
