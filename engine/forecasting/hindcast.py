"""The record of the forecast that needs no model: the same forecast, made again from earlier dates."""

from dataclasses import replace

import numpy as np

from engine.arrays import Floats, Integers
from engine.cancel import Watch
from engine.data.reporting import Reporting
from engine.data.timeline import date_at, position_of
from engine.forecasting.ensemble import Ensemble, dropouts_of, ensemble_from
from engine.forecasting.members import stacked
from engine.forecasting.members.baseline import baseline_from
from engine.forecasting.members.member import Origin
from engine.forecasting.outlook import origin_of
from engine.forecasting.record import BASELINE, ENSEMBLE, FEWEST_POINTS, GROWTH, SETTLED, Forecasts
from engine.messages import Message, note
from engine.surveillance.delays import Delays
from engine.surveillance.history import History
from engine.surveillance.ladder import known_on
from engine.surveillance.nowcast import AHEAD, Nowcast, nowcast
from engine.surveillance.quantiles import LEVELS

_ORIGINS = 26
_FEWEST_VINTAGES = 4
_NEAR_DAYS = 3


def hindcast(
    made: Nowcast,
    latest: Ensemble,
    name: str,
    reporting: Reporting,
    usual: Delays | None,
    population: float | None,
    watch: Watch,
) -> Forecasts:
    """Repeats the `latest` forecast, that of `made`, from up to 26 earlier dates, beside the baseline.

    Each sees the counts as they stood then, where that is known; otherwise as they stand now.
    """
    counts = made.counts
    final = replace(counts, values=np.where(made.shares >= SETTLED, made.completed, np.nan))
    settled = np.flatnonzero(~np.isnan(final.values))
    origins = settled[FEWEST_POINTS - 1 : -1][-_ORIGINS:]
    vintages = _vintages(counts, reporting, origins) if usual else {}
    as_reported = len(vintages) >= _FEWEST_VINTAGES
    if as_reported:
        origins = np.array(list(vintages))
    arrivals = np.array(reporting.arrivals)
    at_each_origin: list[dict[str, Floats]] = []
    for place in origins.tolist():
        watch.reached(len(at_each_origin) / len(origins))
        if as_reported:
            values = known_on(counts.until(place), arrivals, np.array([vintages[place]]))[0].clip(0.0)
            then = replace(reporting, as_of=date_at(vintages[place]), as_of_from="user")
            earlier = nowcast(replace(counts.until(place), values=values), then, usual)
        else:
            earlier = nowcast(final.until(place), Reporting(), None)
        # What the neighbours had reported by then is not known.
        origin = origin_of(earlier, Reporting() if as_reported else reporting, population)
        at_each_origin.append(_forecasts_from(origin))
    if at_each_origin:
        quantiles = stacked(at_each_origin)
    else:
        quantiles = {key: np.empty((0, AHEAD, len(LEVELS))) for key in (GROWTH, BASELINE)}
    remarks = (_how_it_was_made(made, as_reported), *dropouts_of(latest))
    if origin_of(made, reporting, population).neighbours is not None and len(latest.members) > 1:
        remarks += (note("forecast-pooled"),)
    return Forecasts(name, final, origins.astype(np.int64), quantiles, remarks, latest.weights)


def _forecasts_from(origin: Origin) -> dict[str, Floats]:
    ensemble = ensemble_from(origin)
    whole = {ENSEMBLE: ensemble.quantiles} if len(ensemble.members) > 1 else {}
    return {**whole, **ensemble.members, BASELINE: baseline_from(origin)}


def _how_it_was_made(made: Nowcast, as_reported: bool) -> Message:
    if as_reported:
        return note("record.as-met")
    return note("record.as-they-stand" if made.source == "none" else "record.hindsight")


def _vintages(counts: History, reporting: Reporting, origins: Integers) -> dict[int, float]:
    """For each origin, a past day on which it was the last period and the counts of that day are known."""
    if not reporting.arrivals or reporting.as_of is None:
        return {}
    wait = min(position_of(reporting.as_of) - counts.last_days[-1], 0.0)
    days = {int(origin): float(counts.last_days[origin] + wait) for origin in origins}
    if not reporting.files:
        first = min(arrival.day for arrival in reporting.arrivals)
        return {origin: day for origin, day in days.items() if day > first}
    files = np.array(reporting.files)
    nearest = {origin: float(files[np.abs(files - day).argmin()]) for origin, day in days.items()}
    return {
        origin: day for origin, day in nearest.items() if abs(day - days[origin]) <= max(_NEAR_DAYS, counts.days / 2)
    }
