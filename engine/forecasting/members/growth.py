"""The forecast that needs no model: the nowcast's own paths, carried on. `engine.surveillance.growth` draws them."""

import numpy as np

from engine.arrays import Floats
from engine.forecasting.errors import student_quantiles
from engine.forecasting.members.member import Member, Origin
from engine.forecasting.record import GROWTH
from engine.forecasting.signals import YEAR
from engine.messages import note
from engine.surveillance.constants import constants_for
from engine.surveillance.growth import retraced
from engine.surveillance.history import History
from engine.surveillance.quantiles import quantiles_of


def within_population(draws: Floats, counts: History, population: float | None) -> Floats:
    """Caps draws of future counts, given as [draw, period], at what the population allows.

    The new cases of all the periods together cannot be more than the people who were spared this year.
    """
    if population is None:
        return draws
    if counts.series.kind != "new":
        return np.minimum(draws, np.floor(population))
    spared = population - np.nansum(counts.values[-round(365 / counts.days) :])
    most = np.floor(spared if spared > 0 else population)  # more cases than people: some were ill twice, or visitors
    return np.diff(np.minimum(np.cumsum(draws, axis=1), most), prepend=0.0)


def _forecast(origin: Origin) -> Floats:
    assert origin.nowcast is not None
    draws = origin.nowcast.ahead[:, : origin.horizon]
    return quantiles_of(within_population(draws, origin.history, origin.population))


def _retrace(origin: Origin, count: int) -> Floats:
    """The earlier forecasts are approximate, and only for the weeks that have come since."""
    latest = _forecast(origin)[np.newaxis]
    if not origin.is_weekly or count == 1:
        return latest
    counts = origin.weeks.counts
    constants = constants_for(origin.history.days)
    means, spreads = retraced(counts, min(count, len(counts)) - 1, origin.horizon, YEAR, constants)
    logs = means[..., np.newaxis] + spreads[..., np.newaxis] * student_quantiles(round(constants.tails))
    return np.concatenate([origin.history.unit * np.round(np.expm1(logs.clip(0.0, 40.0))), latest])


def _applies(origin: Origin) -> bool:
    return origin.nowcast is not None and origin.horizon <= origin.nowcast.ahead.shape[1]


MEMBERS = (Member(GROWTH, note("member.growth"), _forecast, _applies, retrace=_retrace),)
