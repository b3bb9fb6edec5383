"""The situation as columns."""

from dataclasses import replace

import numpy as np

from engine.comparison.sheets import Naming
from engine.data.timeline import moment_at
from engine.results.sheet import Column
from engine.situation.report import Periods, Situation
from engine.surveillance.quantiles import at_level

_SHOWN = {"median": 0.5, "lower_95": 0.025, "upper_95": 0.975}


def situation_sheet(situation: Situation, name: Naming = str, past: int = 4) -> list[Column]:
    """The `past` latest periods and the four ahead: what is reported, what is expected, and the channel's limit."""
    counts = situation.counts.last(past)
    nowcast = situation.nowcast
    forecast = situation.forecast
    positions = np.append(counts.positions, forecast.positions)
    reported = np.append(counts.values, np.full(len(forecast.positions), np.nan))
    columns = [
        Column(name("period"), [moment_at(position, counts.series.dated) for position in positions.tolist()]),
        Column(name("reported"), _cells(reported)),
    ]
    estimated = np.vstack([nowcast.quantiles, forecast.quantiles])[-len(positions) :]
    for key, level in _SHOWN.items():
        columns.append(Column(name(key), _cells(np.append(reported[: -len(estimated)], at_level(estimated, level)))))
    if situation.population:
        expected = np.array(columns[2].cells, np.float64)
        columns.append(Column(name("per_100000"), _cells((1e5 * expected / situation.population).round(2))))
    if situation.channel and counts.days > 1:
        columns.append(Column(name("channel_limit"), _cells(situation.channel.at(positions)[2])))
    return columns


def sheet_in_steps(situation: Situation, name: Naming = str) -> list[Column]:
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
    period, *others = situation_sheet(weekly, name)
    return [period._replace(heading=name("week_mean" if summed > 1 else "week")), *others]


def _cells(values: np.ndarray) -> list[float | None]:
    return [None if np.isnan(value) else value for value in values.tolist()]
