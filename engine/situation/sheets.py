"""The situation as sheets."""

from collections.abc import Sequence
from dataclasses import replace
from typing import TYPE_CHECKING

import numpy as np

from engine.comparison.sheets import Naming
from engine.data.timeline import moment_at
from engine.forecasting.submission import Submission, submission_of, usual_target
from engine.results.sheet import Cell, from_columns
from engine.situation.report import Periods, Situation
from engine.surveillance.quantiles import at_level

if TYPE_CHECKING:
    from pandas import DataFrame

_SHOWN = {"median": 0.5, "lower_95": 0.025, "upper_95": 0.975}


def situation_sheet(situation: Situation, name: Naming = str, past: int = 4) -> "DataFrame":
    """The `past` latest periods and the four ahead: what is reported, what is expected, and the channel's limit."""
    counts = situation.counts.last(past)
    nowcast = situation.nowcast
    forecast = situation.forecast
    positions = np.append(counts.positions, forecast.positions)
    reported = np.append(counts.values, np.full(len(forecast.positions), np.nan))
    columns: dict[str, Sequence[Cell]] = {
        "period": [moment_at(position, counts.series.dated) for position in positions.tolist()],
        "reported": _cells(reported),
    }
    estimated = np.vstack([nowcast.quantiles, forecast.quantiles])[-len(positions) :]
    for key, level in _SHOWN.items():
        columns[key] = _cells(np.append(reported[: -len(estimated)], at_level(estimated, level)))
    if situation.population:
        expected = np.array(columns["median"], np.float64)
        columns["per_100000"] = _cells((1e5 * expected / situation.population).round(2))
    if situation.channel and counts.days > 1:
        columns["channel_limit"] = _cells(situation.channel.at(positions)[2])
    return from_columns(columns.items()).rename(columns=name)


def sheet_in_steps(situation: Situation, name: Naming = str) -> "DataFrame":
    """The same in the periods of the chart, so that a daily series shows its whole forecast, week by week.

    People who are counted at a time are given as the week's mean.
    """
    steps = situation.steps
    if steps.days == situation.counts.days:
        return situation_sheet(situation, name)
    summed = situation.record.summed

    def shown(periods: Periods) -> Periods:
        return Periods(periods.positions, periods.quantiles / summed)

    weekly = replace(
        situation,
        counts=replace(steps, values=steps.values / summed),
        nowcast=shown(situation.steps_nowcast),
        forecast=shown(situation.steps_forecast),
        channel=None,  # whose weeks are the calendar's, which these need not be
    )
    sheet = situation_sheet(weekly).rename(columns={"period": "week_mean" if summed > 1 else "week"})
    return sheet.rename(columns=name)


def _cells(values: np.ndarray) -> list[float | None]:
    return [None if np.isnan(value) else value for value in values.tolist()]


def submission_for(situation: Situation, location: str | None = None, target: str | None = None) -> Submission:
    """The forecast for a hub. By default the place is called as it was chosen, and the target after the disease."""
    data = situation.data
    disease = situation.project.disease
    labels = data.recipe.row_labels if data.recipe else []
    location = location or next(reversed(labels), "") or data.reporting.place.name or situation.project.title
    target = target or usual_target(disease.key if disease else "", data.reporting.outcome)
    return submission_of(situation.steps, situation.steps_forecast.quantiles, location, target)
