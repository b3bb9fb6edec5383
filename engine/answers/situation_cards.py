"""The four figures under the situation's answer."""

import math

import numpy as np

from engine.answers.answer import KeyFigure, Tone
from engine.answers.phrases import UNKNOWN, number
from engine.data.timeline import date_at
from engine.messages import Message, note
from engine.rounding import significant
from engine.situation.phrases import (
    day_name,
    length_of,
    month_name,
    period_days,
    week_starting,
    what_is_counted,
    when_between,
)
from engine.situation.report import Situation, Standing
from engine.situation.wording import expected_from, incidence_of, latest_rt
from engine.surveillance.history import History

# Per 100,000 people: the classes of Brazil's Ministry of Health for dengue, chikungunya and Zika.
_LOW_INCIDENCE = 100
_HIGH_INCIDENCE = 300
_LONGEST_CLASSED_DAYS = 31


def latest_card(situation: Situation) -> KeyFigure:
    """The last period that has ended: as reported, or as estimated if reports are still to come."""
    # The steps of people counted at a time are sums over days, which mean nothing to a reader.
    is_new = situation.counts.series.kind == "new"
    counts = situation.steps if is_new else situation.counts
    nowcast = situation.steps_nowcast if is_new else situation.nowcast
    index = _last_ended(counts, situation.latest.last)
    about = {"what": what_is_counted(situation.data), "when": _when(situation, counts, index)}
    reported = float(counts.values[index])
    quantiles = nowcast.quantiles[max(index - len(counts.values), -len(nowcast.quantiles))]
    median, low, high = expected_from(quantiles, counts.unit, float(np.nan_to_num(reported)))
    if quantiles[0] == quantiles[-1] and not math.isnan(reported):
        value = number(_as_reported(reported))
        return KeyFigure(note("latest", **about), value, _earlier(counts, index), explanation=note("latest.about"))
    so_far = note("latest.no-count") if math.isnan(reported) else note("latest.so-far", count=_as_reported(reported))
    explanation = note("latest.about-estimate", low=low, high=high)
    return KeyFigure(note("latest.estimated", **about), number(median), so_far, explanation=explanation)


def incidence_card(situation: Situation) -> KeyFigure:
    """Cases of the last four steps for each 100,000 people; of people counted at a time, the last count."""
    counts = situation.counts
    latest = situation.latest
    if counts.series.kind != "new":
        return _prevalence_card(situation)
    steps = np.count_nonzero((situation.steps.positions >= latest.first) & (situation.steps.positions <= latest.last))
    days = int(steps) * period_days(situation.steps)
    title = note("incidence-card", length=length_of(days))
    about = {"what": what_is_counted(situation.data), "when": when_between(counts, latest.first, latest.last)}
    incidence = incidence_of(situation)
    if incidence is None:
        return _unknown(title, note("incidence-card.no-population"), note("incidence-card.about", **about))
    shown = _rounded_rate(incidence)
    disease = situation.project.disease
    has_classes = disease is not None and disease.vector > 0 and situation.data.reporting.outcome == "cases"
    if not has_classes or days > _LONGEST_CLASSED_DAYS:
        return KeyFigure(
            title, number(shown), note("incidence-card.per"), "plain", note("incidence-card.about", **about)
        )
    level = _incidence_class(shown)
    tone: Tone = "alarm" if level == "high" else "plain"
    explanation = note("incidence-card.about-classes", **about)
    return KeyFigure(title, number(shown), note(f"incidence-card.{level}"), tone, explanation)


def rt_card(situation: Situation) -> KeyFigure:
    """The latest Rt. It takes a tone only if its whole interval lies on one side of 1."""
    title = note("rt-card")
    explanation = note("rt-card.about")
    rt = latest_rt(situation)
    if rt is None:
        return _unknown(title, _why_no_rt(situation), explanation)
    tone: Tone = "plain"
    if rt.low > 1:
        tone = "alarm"
    elif rt.high < 1:
        tone = "calm"
    # One decimal, unless that would hide on which side of 1 it lies, or close the interval.
    is_blurred = any(round(value, 1) == 1 for value in rt) or round(rt.low, 1) == round(rt.high, 1)
    value, low, high = (round(value, 2 if is_blurred else 1) for value in rt)
    return KeyFigure(title, number(value), note("rt-card.range", low=low, high=high), tone, explanation)


def channel_card(situation: Situation) -> KeyFigure:
    """Where the last period stands against the endemic channel. It names no official stage, which takes more."""
    title = note("channel-card")
    explanation = note("channel-card.about")
    standing = situation.standing
    if standing is None:
        return _unknown(title, _why_no_channel(situation), explanation)
    if standing.zone == "above":
        since = note("channel-card.over-limit", since=_since(situation, standing))
        return KeyFigure(title, note("channel-card.above"), since, "alarm", explanation)
    return KeyFigure(title, note("channel-card.inside"), note(f"channel-card.{standing.zone}"), "plain", explanation)


def _unknown(title: Message, need: Message, explanation: Message | None) -> KeyFigure:
    return KeyFigure(title, UNKNOWN, need, "plain", explanation)


def _last_ended(counts: History, last_day: float) -> int:
    return max(0, int(np.searchsorted(counts.positions, last_day + 1e-6)) - 1)


def _when(situation: Situation, counts: History, index: int) -> Message:
    first = float(counts.positions[index])
    last = float(counts.last_days[index])
    if counts.days > situation.counts.days:
        return note("when.until", length=note("length.day", count=counts.days), last=day_name(counts, last))
    return when_between(situation.counts, first, last)


def _earlier(counts: History, index: int) -> Message | None:
    back = 7 if counts.days == 1 and index >= 7 else 1
    if index < back or math.isnan(counts.values[index - back]):
        return None
    count = _as_reported(float(counts.values[index - back]))
    return note("latest.before", count=count, length=length_of(back * period_days(counts)))


def _as_reported(value: float) -> float:
    return float(round(value)) if value >= 100 else significant(value, 3)


def _prevalence_card(situation: Situation) -> KeyFigure:
    title = note("incidence-card.present")
    if situation.population is None:
        return _unknown(title, note("incidence-card.no-population"), None)
    known = situation.counts.values[~np.isnan(situation.counts.values)]
    rate = 1e5 * float(known[-1]) / situation.population
    return KeyFigure(title, number(_rounded_rate(rate)), what_is_counted(situation.data))


def _rounded_rate(rate: float) -> float:
    return significant(rate, 3 if rate >= 100 else 2)


def _incidence_class(incidence: float) -> str:
    if incidence <= _LOW_INCIDENCE:
        return "low"
    return "medium" if incidence < _HIGH_INCIDENCE else "high"


def _why_no_rt(situation: Situation) -> Message:
    if situation.counts.series.kind != "new":
        return note("rt-card.not-new")
    if situation.counts.days not in (1, 7):
        return note("rt-card.period")
    if situation.project.disease is None:
        return note("rt-card.no-disease")
    return note("rt-card.too-few")


def _why_no_channel(situation: Situation) -> Message:
    series = situation.counts.series
    if series.kind != "new":
        return note("channel-card.not-new")
    if not series.dated:
        return note("channel-card.undated")
    if not isinstance(series.period, str):
        return note("channel-card.period")
    return note("channel-card.too-short", count=situation.project.surveillance.channel.years)


def _since(situation: Situation, standing: Standing) -> Message:
    day = date_at(standing.since)
    if day and situation.counts.series.period == "month":
        return note("since.other", first=month_name(day))
    return note("since.week", week=week_starting(standing.since))
