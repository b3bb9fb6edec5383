"""A situation as the JSON of `fracepi analyse`."""

from collections.abc import Iterable
from typing import Any

import numpy as np

from engine.arrays import Floats
from engine.data.timeline import moment_at
from engine.project.fields import plain
from engine.situation.report import Periods, Situation
from engine.situation.wording import details, headline, incidence_of, record_of
from engine.surveillance.quantiles import LEVELS, at_level


def situation_json(situation: Situation) -> dict[str, Any]:
    """Every key that `analyse --json` prints, but for the warnings."""
    disease = situation.project.disease
    verdict = " ".join(map(str, record_of(situation)))
    return {
        "as_of": situation.data.reporting.as_of,
        "population": plain(situation.population),
        "disease": disease.key if disease else None,
        "summary": " ".join(map(str, (*headline(situation), *details(situation)))),
        "trend": situation.trend.direction,
        "trend_probability": situation.trend.probability,
        "nowcast": _nowcast(situation),
        "forecast": _forecast(situation),
        "record": situation.record.score(situation.record.headline)._asdict() | {"verdict": verdict},
        "weights": dict(situation.record.weights),
        "chance_above_limit": situation.chance_above_channel,
        "fit": _fit(situation),
        "rt": _rt(situation),
        "incidence": incidence_of(situation),
        **_channels(situation),
    }


def _nowcast(situation: Situation) -> dict[str, Any]:
    observed = situation.counts.values[-len(situation.nowcast.positions) :]
    own = None
    if rows := situation.data.reporting.own_nowcast:
        positions, median, lower, upper = np.array(rows).T
        own = {
            "dates": _dates(situation, positions),
            "median": _numbers(median),
            "lower": _numbers(lower),
            "upper": _numbers(upper),
        }
    return _periods(situation, situation.nowcast) | {"observed": _numbers(observed), "own": own}


def _forecast(situation: Situation) -> dict[str, Any]:
    outlook = situation.outlook
    first, last = _dates(situation, [outlook.first, outlook.last])
    total = {"from": first, "to": last, **_quantiles(outlook.quantiles)}
    return _periods(situation, situation.forecast) | {"total": total}


def _fit(situation: Situation) -> dict[str, Any]:
    season = situation.season
    if season is None:
        return {"dates": [], "values": [], "parameters": {}, "generation_days": None}
    return {
        "dates": _dates(situation, season.positions),
        "values": season.values.tolist(),
        "parameters": season.fit.parameters,
        "generation_days": season.generation_days,
    }


def _rt(situation: Situation) -> dict[str, Any]:
    rt = situation.rt
    if rt is None:
        return {"dates": [], "mean": [], "lower": [], "upper": []}
    return {
        "dates": _dates(situation, rt.positions),
        "mean": rt.mean.tolist(),
        "lower": rt.lower.tolist(),
        "upper": rt.upper.tolist(),
    }


def _channels(situation: Situation) -> dict[str, Any]:
    found: dict[str, Any] = {"channel": None, "monthly_channel": None}
    channel = situation.channel
    if channel is None:
        return found
    key, periods = ("monthly_channel", "months") if channel.is_monthly else ("channel", "weeks")
    standing = situation.standing
    found[key] = {
        periods: list(range(1, len(channel.median) + 1)),
        "lower": channel.lower.tolist(),
        "median": channel.median.tolist(),
        "upper": channel.upper.tolist(),
        "years": channel.years,
        "above_in_a_row": standing.run if standing else None,
        "above_in_the_year": standing.total if standing else None,
    }
    return found


def _periods(situation: Situation, estimated: Periods) -> dict[str, Any]:
    return {"dates": _dates(situation, estimated.positions), **_quantiles(estimated.quantiles)}


def _dates(situation: Situation, positions: Iterable[float]) -> list[Any]:
    return [plain(moment_at(float(position), situation.counts.series.dated)) for position in positions]


def _quantiles(quantiles: Floats) -> dict[str, Any]:
    by_level = {f"{level:g}": _numbers(at_level(quantiles, level)) for level in LEVELS}
    return {"median": by_level["0.5"], "quantiles": by_level}


def _numbers(values: Floats) -> Any:
    """Whole cases are written without a decimal point."""
    return [plain(value) for value in values.tolist()] if values.ndim else plain(float(values))
