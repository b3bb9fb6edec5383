"""Forecasts, their record and Rt as columns."""

from collections.abc import Sequence
from typing import TYPE_CHECKING

import numpy as np

from engine.arrays import Floats
from engine.comparison.sheets import Naming
from engine.data.timeline import moment_at
from engine.forecasting.record import Forecasts, Score
from engine.results.sheet import Cell, Column, columns_of
from engine.surveillance.history import History
from engine.surveillance.quantiles import LEVELS, at_level

if TYPE_CHECKING:
    from engine.surveillance.rt import Rt

_SHOWN = {"median": 0.5, "lower_50": 0.25, "upper_50": 0.75, "lower_95": 0.025, "upper_95": 0.975}
_HUB = (
    "model_id",
    "reference_date",
    "target",
    "horizon",
    "target_end_date",
    "location",
    "output_type",
    "output_type_id",
    "value",
)


def _moments(positions: Floats, dated: bool) -> list[Cell]:
    return [moment_at(position, dated) for position in positions.tolist()]


def forecast_sheet(forecasts: Forecasts, method: str, name: Naming = str) -> list[Column]:
    """One method's latest forecast: a row for each period, with the median and the 50% and 95% bands."""
    history = forecasts.history
    latest = forecasts.quantiles[method][-1] / forecasts.summed
    return [
        Column(name("period"), _moments(history.ahead(forecasts.horizon), history.series.dated)),
        *(Column(name(key), at_level(latest, level).tolist()) for key, level in _SHOWN.items()),
    ]


def record_sheet(forecasts: Forecasts, name: Naming = str, *, by_horizon: bool = False) -> list[Column]:
    """Each method's scores. With `by_horizon`, the scores for each period ahead follow those over all of them."""
    if not by_horizon:
        overall = [(name(method), *forecasts.score(method)) for method in forecasts.quantiles]
        return columns_of(map(name, ("method", *Score._fields)), overall)
    rows = [
        (name(method), ahead or name("all"), *forecasts.score(method, ahead))
        for ahead in (None, *range(1, forecasts.horizon + 1))
        for method in forecasts.quantiles
    ]
    return columns_of(map(name, ("method", "ahead", *Score._fields)), rows)


def hub_sheet(forecasts: Forecasts, location: str) -> list[Column]:
    """Every forecast in the hubverse's long format. Both of its dates are the last day of a period."""
    rows: list[Sequence[Cell]] = []
    for method, quantiles in forecasts.quantiles.items():
        for origin, made in zip(forecasts.origins, quantiles / forecasts.summed, strict=True):
            if np.isnan(made).any():  # the method failed at this origin
                continue
            reference, *ends = _last_days(forecasts.history.until(origin), forecasts.horizon)
            rows += [
                (f"FracEpi-{method}", reference, forecasts.name, ahead + 1, ends[ahead], location, "quantile", *cells)
                for ahead in range(forecasts.horizon)
                for cells in zip(LEVELS.tolist(), made[ahead].tolist(), strict=True)
            ]
    return columns_of(_HUB, rows)


def _last_days(history: History, horizon: int) -> list[Cell]:
    starts = np.append(history.positions[-1], history.ahead(horizon))
    series = history.series
    return _moments(series.period_ends(starts) - 1 if series.dated and series.kind == "new" else starts, series.dated)


def rt_sheet(rt: "Rt", name: Naming = str) -> list[Column]:
    """Rt with its 95% interval, a row for each window."""
    ends = {"rt": rt.mean, "lower_95": rt.lower, "upper_95": rt.upper}
    return [
        Column(name("window_end"), _moments(rt.positions, rt.dated)),
        *(Column(name(key), values.tolist()) for key, values in ends.items()),
    ]
