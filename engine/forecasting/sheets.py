"""Forecasts, their record and Rt as sheets."""

from collections.abc import Callable, Sequence
from typing import TYPE_CHECKING

import numpy as np

from engine.arrays import Floats
from engine.comparison.sheets import Naming
from engine.data.timeline import moment_at
from engine.forecasting.record import BASELINE, Forecasts, Score
from engine.forecasting.submission import HUB_COLUMNS
from engine.results.sheet import Cell, from_columns, from_rows
from engine.surveillance.history import History
from engine.surveillance.quantiles import LEVELS, at_level

if TYPE_CHECKING:
    from pandas import DataFrame

    from engine.surveillance.rt import Rt

_SHOWN = {"median": 0.5, "lower_50": 0.25, "upper_50": 0.75, "lower_95": 0.025, "upper_95": 0.975}
_MOST_HORIZONS = 4  # that a table on screen has room for


def _moments(positions: Floats, dated: bool) -> list[Cell]:
    return [moment_at(position, dated) for position in positions.tolist()]


def latest_forecast(forecasts: Forecasts, method: str) -> dict[str, list[Cell]]:
    """One method's latest forecast: the periods, and for each the median and the 50% and 95% bands."""
    history = forecasts.history
    latest = forecasts.quantiles[method][-1] / forecasts.summed
    periods = _moments(history.ahead(forecasts.horizon), history.series.dated)
    return {"period": periods, **{key: at_level(latest, level).tolist() for key, level in _SHOWN.items()}}


def forecast_sheet(forecasts: Forecasts, method: str, name: Naming = str) -> "DataFrame":
    """The same with a row for each period."""
    return from_columns(latest_forecast(forecasts, method).items()).rename(columns=name)


def record_sheet(forecasts: Forecasts, name: Naming = str, *, by_horizon: bool = False) -> "DataFrame":
    """Each method's scores. With `by_horizon`, the scores for each period ahead follow those over all of them."""
    if not by_horizon:
        overall = [(name(method), *forecasts.score(method)) for method in forecasts.quantiles]
        return from_rows(map(name, ("method", *Score._fields)), overall)
    rows = [
        (name(method), ahead or name("all"), *forecasts.score(method, ahead))
        for ahead in (None, *range(1, forecasts.horizon + 1))
        for method in forecasts.quantiles
    ]
    return from_rows(map(name, ("method", "ahead", *Score._fields)), rows)


def members_sheet(forecasts: Forecasts, name: Naming, ahead: Callable[[int], str]) -> "DataFrame":
    """Each method's weight and relative score, in all and so many periods `ahead`, with its miss and its coverage."""
    horizons = sorted(
        {1, *np.linspace(1, forecasts.horizon, min(_MOST_HORIZONS, forecasts.horizon)).round().astype(int).tolist()}
    )
    rows = []
    for method in forecasts.quantiles:
        score = forecasts.score(method)
        by_horizon = [round(forecasts.score(method, each).relative_wis, 2) for each in horizons]
        weight = forecasts.weights.get(method) if method != BASELINE else None
        others = score.mae, score.coverage_50, score.coverage_95
        rows.append((name(method), weight, round(score.relative_wis, 2), *by_horizon, *others))
    before = map(name, ("method", "share", "relative_wis"))
    return from_rows([*before, *map(ahead, horizons), *map(name, ("mae", "coverage_50", "coverage_95"))], rows)


def hub_sheet(forecasts: Forecasts, location: str) -> "DataFrame":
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
    return from_rows(("model_id", *HUB_COLUMNS), rows)


def _last_days(history: History, horizon: int) -> list[Cell]:
    starts = np.append(history.positions[-1], history.ahead(horizon))
    series = history.series
    return _moments(series.period_ends(starts) - 1 if series.dated and series.kind == "new" else starts, series.dated)


def rt_sheet(rt: "Rt", name: Naming = str) -> "DataFrame":
    """Rt with its 95% interval, a row for each window."""
    columns: dict[str, list[Cell] | Floats] = {
        "window_end": _moments(rt.positions, rt.dated),
        "rt": rt.mean,
        "lower_95": rt.lower,
        "upper_95": rt.upper,
    }
    return from_columns(columns.items()).rename(columns=name)
