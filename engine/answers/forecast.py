"""Answers the Forecast page: how far can this forecast be trusted?"""

import numpy as np

from engine.answers.answer import Answer, Tone
from engine.forecasting.record import BASELINE, Forecasts
from engine.messages import Message, note
from engine.situation.phrases import length_of, period_days, rounded_estimate
from engine.surveillance.quantiles import at_level

_FEW = 10  # counts below which a miss in percent says little
_CLOSER = 0.05  # of the baseline's mean miss, that must be saved for the central value to count as closer


def forecast_answer(forecasts: Forecasts, method: str) -> Answer:
    """Whether its ranges held and by how much it missed. The score comes last, since wide rival ranges flatter it."""
    verdict = {message.key for message in forecasts.verdict(method)}
    if "record.none" in verdict:
        return Answer(note("trust.none"), note("miss.untried"))
    score = forecasts.score(method)
    scored = [ahead for ahead in range(1, forecasts.horizon + 1) if forecasts.score(method, ahead).origins]
    nearest = scored[0]
    farthest = scored[-1]
    days = period_days(forecasts.history)
    lengths = {"first": length_of(nearest * days), "last": length_of(farthest * days)}
    ours, simple = (
        {"near": _miss(forecasts, method, each, nearest), "far": _miss(forecasts, method, each, farthest)}
        for each in (method, BASELINE)
    )
    is_single = nearest == farthest
    detail = [
        note(
            "miss.coverage",
            count=score.origins,
            percent=round(100 * score.coverage_95),
            half=round(100 * score.coverage_50),
        )
    ]
    if method != BASELINE:
        detail.append(note("miss.baseline-one" if is_single else "miss.baseline", **simple))
        detail.append(_against_baseline(forecasts, method, verdict))
    lead, tone = _lead(verdict)
    return Answer(lead, note("miss.one" if is_single else "miss", **ours, **lengths), tuple(detail), tone)


def _lead(verdict: set[str]) -> tuple[Message, Tone]:
    if "record.short" in verdict:
        return note("trust.short"), "plain"
    if "record.too-narrow" in verdict:
        return note("trust.too-narrow"), "alarm"
    if "record.worse" in verdict:
        return note("trust.lost"), "alarm"
    return note("trust.held"), "calm"


def _miss(forecasts: Forecasts, tried: str, method: str, ahead: int) -> Message:
    """The median miss of a method's central value, on the forecasts that `tried` made so many periods ahead."""
    history = forecasts.history
    observed = forecasts.observed[:, ahead - 1]
    scored = ~np.isnan(observed + forecasts.quantiles[tried][:, ahead - 1].sum(axis=-1))
    observed = observed[scored]
    misses = np.abs(at_level(forecasts.quantiles[method][scored, ahead - 1], 0.5) - observed)
    if np.nanmedian(forecasts.observed) < _FEW * history.unit:
        return note("miss.count", count=rounded_estimate(float(np.median(misses)), history.unit))
    shares = misses / np.maximum(observed, history.unit)
    return note("percent", percent=rounded_estimate(100 * float(np.median(shares))))


def _against_baseline(forecasts: Forecasts, method: str, verdict: set[str]) -> Message:
    score = forecasts.score(method)
    percent = round(100 * abs(1 - score.relative_wis))
    if "record.worse" in verdict:
        return note("miss.worse", percent=percent)
    if "record.level" in verdict:
        return note("miss.level")
    simple = forecasts.score(BASELINE).mae
    if score.mae >= (1 - _CLOSER) * simple:
        return note("miss.only-narrower")
    return note("miss.better", percent=round(100 * (1 - score.mae / simple)))
