"""Answers the Forecast page: how far can this forecast be trusted?"""

from typing import get_args

import numpy as np

from engine.answers.answer import Answer, Tone
from engine.forecasting.record import BASELINE, ENSEMBLE, WITHOUT_MODEL, Forecasts
from engine.forecasting.scoring import interval_score
from engine.messages import Message, note
from engine.project.document import Memory
from engine.situation.phrases import length_of, period_days, rounded_estimate
from engine.situation.report import Situation
from engine.surveillance.quantiles import LEVELS, at_level

_TAIL = 5  # percent
_CLEARLY = 5  # percent of a score
_FEW = 10  # counts below which a miss in percent says little
_CLOSER = 0.05  # of the baseline's miss, that must be saved for the central value to count as closer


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
    our_misses, simple_misses = (
        [_typical_miss(forecasts, method, each, ahead) for ahead in (nearest, farthest)] for each in (method, BASELINE)
    )
    ours = _in_words(forecasts, our_misses)
    simple = _in_words(forecasts, simple_misses)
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
    is_closer = sum(our_misses) < (1 - _CLOSER) * sum(simple_misses)
    lead, tone = _lead(forecasts, method, verdict, is_closer)
    return Answer(lead, note("miss.one" if is_single else "miss", **ours, **lengths), tuple(detail), tone)


def chances_in(situation: Situation, capacity: float | None) -> list[Message]:
    """Of passing the channel's limit, and for people counted at a time the capacity, within the forecast."""
    length = length_of(len(situation.steps_forecast.positions) * period_days(situation.steps))
    found = []
    if situation.chance_above_channel is not None:
        found.append(note("chance.channel", length=length, chance=_chance(situation.chance_above_channel)))
    if capacity and situation.highest is not None and situation.counts.series.kind == "prevalence":
        chance = 1 - float(np.interp(capacity, situation.highest, LEVELS, left=0.0, right=1.0))
        found.append(note("chance.capacity", capacity=capacity, length=length, chance=_chance(chance)))
    return found


def _chance(share: float) -> Message:
    """The far tails of a forecast are not known well enough for more digits."""
    if not _TAIL < 100 * share < 100 - _TAIL:
        return note("chance.under", percent=_TAIL) if share < 0.5 else note("chance.over", percent=100 - _TAIL)
    return note("percent", percent=5 * round(20 * share))


def what_helped(forecasts: Forecasts) -> list[Message]:
    """Whether the user's model, and memory in it, have bettered the past forecasts of this series."""

    def gain(method: str, over: str) -> float:
        return 100 * (1 - forecasts.score(method).relative_wis / forecasts.score(over).relative_wis)

    methods = forecasts.quantiles
    if not forecasts.score(forecasts.headline).relative_wis > 0:
        return []
    found = []
    if WITHOUT_MODEL in methods:
        percent = gain(ENSEMBLE, WITHOUT_MODEL)
        key = "helped.model" if percent > 0 else "helped.model-hurt"
        found.append(note(key, percent=round(abs(percent))) if abs(percent) >= _CLEARLY else note("helped.model-not"))
    memories = [memory for memory in get_args(Memory) if memory in methods and forecasts.score(memory).origins]
    if "none" in memories and len(memories) > 1:
        best = max(memories, key=lambda memory: gain(memory, "none"))
        percent = gain(best, "none")
        is_outdone = gain(best, WITHOUT_MODEL if WITHOUT_MODEL in methods else BASELINE) < 0
        helped = note(
            "helped.memory-only" if is_outdone else "helped.memory",
            name=note(f"variant.{best}"),
            percent=round(percent),
        )
        found.append(helped if percent >= _CLEARLY else note("helped.memory-not"))
    return found


def _lead(forecasts: Forecasts, method: str, verdict: set[str], is_closer: bool) -> tuple[Message, Tone]:
    """`is_closer` says that the typical misses, which stand beside the lead, are smaller than the baseline's."""
    if "record.short" in verdict:
        return note("trust.short"), "plain"
    if "record.too-narrow" in verdict:
        return note("trust.too-narrow"), "alarm"
    if "record.worse" in verdict:
        if not is_closer:
            return note("trust.lost"), "alarm"
        return note("trust.too-wide" if _loses_by_width(forecasts, method) else "trust.erratic"), "alarm"
    if method == BASELINE:
        return note("trust.held"), "plain"
    if not is_closer:
        return note("trust.no-closer"), "plain"
    is_closer_in_all = forecasts.score(method).mae < (1 - _CLOSER) * forecasts.score(BASELINE).mae
    return note("trust.held"), "calm" if is_closer_in_all else "plain"


def _loses_by_width(forecasts: Forecasts, method: str) -> bool:
    """Whether most of what its score loses to the baseline's would be lost even if every central value came true."""
    scored = ~np.isnan(forecasts.observed + forecasts.quantiles[method].sum(axis=-1))
    ours, simple = (forecasts.quantiles[each][scored] for each in (method, BASELINE))
    observed = forecasts.observed[scored]
    lost = interval_score(ours, observed) - interval_score(simple, observed)
    by_width = interval_score(ours, at_level(ours, 0.5)) - interval_score(simple, at_level(simple, 0.5))
    return bool(by_width.mean() >= lost.mean() / 2)


def _has_few(forecasts: Forecasts) -> bool:
    return bool(np.nanmedian(forecasts.observed) / forecasts.summed < _FEW * forecasts.history.unit)


def _typical_miss(forecasts: Forecasts, tried: str, method: str, ahead: int) -> float:
    """The median miss of a method's central value, on the forecasts that `tried` made so many periods ahead.

    It is rounded as it is shown: in percent, or for few counts in the series' own unit.
    """
    unit = forecasts.history.unit
    observed = forecasts.observed[:, ahead - 1]
    scored = ~np.isnan(observed + forecasts.quantiles[tried][:, ahead - 1].sum(axis=-1))
    observed = observed[scored]
    misses = np.abs(at_level(forecasts.quantiles[method][scored, ahead - 1], 0.5) - observed)
    if _has_few(forecasts):
        return rounded_estimate(float(np.median(misses)) / forecasts.summed, unit)
    return rounded_estimate(100 * float(np.median(misses / np.maximum(observed, unit))))


def _in_words(forecasts: Forecasts, misses: list[float]) -> dict[str, Message]:
    if _has_few(forecasts):
        near, far = (note("miss.count", count=miss) for miss in misses)
    else:
        near, far = (note("percent", percent=miss) for miss in misses)
    return {"near": near, "far": far}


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
