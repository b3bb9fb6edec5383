"""The ensemble's forecast of a nowcast series, as draws, so that totals and peaks can be read from it too."""

from functools import cache
from typing import NamedTuple

import numpy as np

from engine.arrays import Floats
from engine.data.reporting import Reporting
from engine.forecasting.ensemble import Ensemble, ensemble_from
from engine.forecasting.errors import student_quantiles
from engine.forecasting.members.growth import within_population
from engine.forecasting.members.member import Origin
from engine.forecasting.record import GROWTH
from engine.surveillance.estimate import Estimate
from engine.surveillance.nowcast import AHEAD, Nowcast

_ENOUGH_IN = 0.3  # of a week's reports, for the neighbours' total to be scaled up
_NEARLY_ALL = 0.9
_BREAK = 0.6  # in the logarithm: a fall of the total by so much more than the region's own is a lack of reports


class Outlook(NamedTuple):
    """The periods after a nowcast."""

    draws: Floats  # [draw, period], within the population
    ensemble: Ensemble


def outlook_of(made: Nowcast, reporting: Reporting, population: float | None) -> Outlook:
    """The nowcast's paths keep their order, and so how the periods hang together, but take the ensemble's values."""
    ensemble = ensemble_from(origin_of(made, reporting, population))
    draws = made.ahead
    if list(ensemble.members) != [GROWTH]:
        unit = made.counts.unit
        values = np.maximum((1 + ensemble.quantiles / unit) ** 0.25 @ _to_draws(len(draws)), 1.0)
        draws = np.empty_like(draws)
        np.put_along_axis(draws.T, np.argsort(made.ahead.T), unit * np.round(np.square(np.square(values)) - 1), axis=1)
    return Outlook(within_population(draws, made.counts, population), ensemble)


def people_in_a_step(estimate: Estimate, population: float | None) -> float | None:
    """People who are counted at a time are summed over the periods of a step."""
    if population is None or estimate.counts.series.kind == "new":
        return population
    return population * estimate.steps.counts.days / estimate.counts.days


def in_own_periods(estimate: Estimate, draws: Floats, population: float | None) -> Floats:
    """An outlook's draws by the series' own periods. Days keep their weekday pattern, and follow their week."""
    if estimate.counts is estimate.steps.counts:
        return draws
    unit = estimate.counts.unit
    scale = (unit + draws[:, :1]) / (unit + estimate.steps.ahead[:, :1])
    return within_population(unit * np.round(estimate.ahead * scale / unit), estimate.counts, population)


def origin_of(made: Nowcast, reporting: Reporting, population: float | None) -> Origin:
    """What the members may use of a nowcast series."""
    return Origin(made.counts, AHEAD, nowcast=made, population=population, neighbours=_neighbours(made, reporting))


def _neighbours(made: Nowcast, reporting: Reporting) -> Floats | None:
    """Their total in each of the series' weeks. Its late reports are taken to be like the series' own."""
    counts = made.counts
    if not reporting.neighbours or counts.days != 7:
        return None
    positions, values = np.array(reporting.neighbours).T
    weeks = np.floor((positions - counts.positions[0]) / 7).astype(np.int64)
    inside = (weeks >= 0) & (weeks < len(counts.values)) & (values >= 0)
    rows = np.bincount(weeks[inside], minlength=len(counts.values))
    sums = np.bincount(weeks[inside], values[inside], len(counts.values))
    least = _NEARLY_ALL if made.source == "collapse" else _ENOUGH_IN
    is_known = (rows == max(1, rows.max())) & (made.shares >= least)
    totals = np.where(is_known, sums / np.maximum(made.shares, least), np.nan)
    if np.diff(np.log1p(totals[-2:])).sum() < min(0.0, np.diff(np.log1p(made.completed[-2:])).sum()) - _BREAK:
        totals[-1] = np.nan
    return totals if np.isfinite(totals[-AHEAD - 1 :]).sum() > 1 else None


@cache
def _to_draws(count: int) -> Floats:
    """[level, draw]: from quantiles to that many evenly likely values, by lines on the scale of Student's t."""
    from scipy import stats
    from scipy.interpolate import make_interp_spline

    scores = student_quantiles(5)
    wanted = stats.t.ppf((np.arange(count) / count).clip(0.002, 0.998), 5)
    return make_interp_spline(scores, np.eye(len(scores)), k=1)(wanted).T
