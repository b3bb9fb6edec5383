"""What the bulletin's first page says besides the situation's answer: what changed, and what to keep in mind."""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from engine.answers.answer import Answer
from engine.answers.situation import situation_answer
from engine.answers.warnings import ranked, severity_of
from engine.arrays import Floats, Mask
from engine.catalogue import TEMPLATES
from engine.messages import Message, note
from engine.project.bulletin_file import Issued, IssuedPeriod
from engine.situation.phrases import amount_of, rounded_estimate, what_is_counted, when_between
from engine.situation.report import Situation
from engine.situation.wording import expects_few, is_silent, recent_change
from engine.surveillance.quantiles import at_level

# These concern the season's model, which the first page does not use.
_OF_THE_MODEL = ("poor-fit.season", "impossible-history", "at-bound.over-time", "share-raised")
_MEASURED = ("late-reports.entries", "late-reports.files")
_REMARKS_THAT_BEAR = ("late-reports", "no-channel")
_SLACK = 1e-6


def front_answer(situation: Situation) -> Answer:
    """The situation's answer. Where there are too few cases for a trend, it says how few."""
    answer = situation_answer(situation)
    counts = situation.counts
    if is_silent(situation) or situation.trend.probability is not None or counts.series.kind != "new":
        return answer
    latest = situation.latest
    recent = float(np.nansum(counts.values[counts.positions >= latest.first - _SLACK]))
    with_cases = np.flatnonzero(counts.values > 0)
    if recent or not len(with_cases):
        when = when_between(counts, latest.first, float(counts.last_days[-1]))
        how_few = note("news.few", amount=amount_of(situation.data, _shown(situation, recent)), when=when)
    else:
        last = with_cases[-1]
        when = when_between(counts, float(counts.positions[last]), float(counts.last_days[last]))
        how_few = note("news.none", what=what_is_counted(situation.data), when=when)
    return replace(answer, detail=(*answer.detail, how_few))


def front_caveats(situation: Situation) -> tuple[list[Message], list[Message]]:
    """The warnings that spoil the answer, and the others that bear on it, in words for one who cannot mend them."""
    spoiling: list[Message] = []
    others: list[Message] = []
    for warning in ranked(situation.warnings, situation.project):
        if warning.key in _OF_THE_MODEL or warning.key == "disease-unknown.present":
            continue
        severity = severity_of(warning)
        if severity == "spoils":
            spoiling.append(_for_a_reader(warning))
        elif severity == "caution" or warning.code in _REMARKS_THAT_BEAR:
            others.append(_for_a_reader(warning))
    if not is_silent(situation) and not expects_few(situation):  # among zeros, nothing beats the last count
        record = situation.record.verdict(situation.record.headline)
        others += [_for_a_reader(each) for each in record if each.key in ("record.too-narrow", "record.worse")]
    return spoiling, others


def _for_a_reader(warning: Message) -> Message:
    key = "late-reports.measured" if warning.key in _MEASURED else warning.key
    reworded = (f"caveat.{each}" for each in (key, warning.code) if f"caveat.{each}" in TEMPLATES)
    return replace(warning, key=next(reworded, warning.key))


def since_last_file(situation: Situation) -> list[Message]:
    """How fast the counts are changing, what the latest update changed, and how the forecast before it did."""
    pace = [] if is_silent(situation) else list(recent_change(situation))
    issued = situation.data.issued
    if issued is None or not issued.periods:
        return [*pace, note("news.first")]
    if issued.kind != situation.counts.series.kind or not all(_lines_up(situation, each) for each in issued.periods):
        return [*pace, note("news.other-kind")]
    return [
        *_counts_since(situation, issued),
        _trend_since(situation, issued),
        *pace,
        *_forecast_since(situation, issued),
    ]


def _inside(situation: Situation, period: IssuedPeriod) -> Mask:
    counts = situation.counts
    return (counts.positions >= period.first - _SLACK) & (counts.positions <= period.last + _SLACK)


def _lines_up(situation: Situation, period: IssuedPeriod) -> bool:
    """Whether no period of today's counts straddles an end of this earlier one."""
    counts = situation.counts
    touching = (counts.last_days >= period.first - _SLACK) & (counts.positions <= period.last + _SLACK)
    within = _inside(situation, period) & (counts.last_days <= period.last + _SLACK)
    return bool(np.array_equal(touching, within))


def _over(situation: Situation, values: Floats, period: IssuedPeriod) -> float:
    """The sum of new counts, or the mean of people who are counted at a time."""
    inside = values[_inside(situation, period)]
    known = inside[~np.isnan(inside)]
    if situation.counts.series.kind == "new":
        return float(known.sum())
    return float(known.mean()) if len(known) else np.nan


def _shown(situation: Situation, value: float) -> float:
    """A count in full, and a rate to three digits."""
    return float(round(value)) if situation.counts.unit == 1 else rounded_estimate(value, situation.counts.unit, 3)


def _counts_since(situation: Situation, issued: Issued) -> Iterator[Message]:
    counts = situation.counts
    known = [period for period in issued.periods if period.reported is not None]
    if not known:
        return
    if counts.series.kind != "new":
        before = _over(
            situation, np.where(counts.positions >= known[-1].last - _SLACK, counts.values, np.nan), known[-1]
        )
        latest = counts.values[~np.isnan(counts.values)][-1]
        if not np.isnan(before):
            amount = amount_of(situation.data, _shown(situation, latest))
            yield note("news.level", before=_shown(situation, before), amount=amount)
        return
    late = _shown(situation, sum(_over(situation, counts.values, each) - (each.reported or 0.0) for each in known))
    is_new = counts.positions > known[-1].last + _SLACK
    if is_new.any():
        amount = amount_of(situation.data, _shown(situation, float(np.nansum(counts.values[is_new]))))
        when = when_between(counts, float(counts.positions[is_new][0]), float(counts.last_days[-1]))
        key = {1: "news.added-and-late", 0: "news.added", -1: "news.added-and-withdrawn"}[int(np.sign(late))]
        yield note(key, amount=amount, when=when, late=abs(late))
    else:
        key = {1: "news.late", 0: "news.nothing", -1: "news.withdrawn"}[int(np.sign(late))]
        yield note(key, amount=amount_of(situation.data, abs(late)))


def _trend_since(situation: Situation, issued: Issued) -> Message:
    direction = "unclear" if is_silent(situation) else situation.trend.direction
    key = "news.same-trend" if direction == issued.trend else "news.other-trend"
    return note(key, before=note(f"news.trend-{issued.trend}"), trend=note(f"news.trend-{direction}"))


def _forecast_since(situation: Situation, issued: Issued) -> Iterator[Message]:
    """Judges the latest period that has now ended, among those that were then unknown or only under way."""
    open_then = [period for period in issued.periods if period.reported is None or period.low < period.high]
    latest_known = max((period.first for period in issued.periods if period.reported is not None), default=-np.inf)
    ended = [each for each in open_then if each.first >= latest_known and each.last <= situation.latest.last + _SLACK]
    counts = situation.counts
    if not ended or np.isnan(counts.values[_inside(situation, ended[-1])]).all():
        if open_then:
            yield note("news.too-soon")
        return
    period = ended[-1]
    median, low, high = (rounded_estimate(value, counts.unit, 3) for value in (period.median, period.low, period.high))
    is_mean = counts.series.kind != "new" and period.last > period.first
    yield note(
        "news.expected-mean" if is_mean else "news.expected",
        amount=amount_of(situation.data, median),
        when=when_between(counts, period.first, period.last),
        low=low,
        high=high,
    )
    count = _shown(situation, _over(situation, counts.values, period))
    total = _shown(situation, _expected_now(situation, period))
    is_whole = total <= count
    total = count if is_whole else max(count, rounded_estimate(total, counts.unit, 3))
    side = "inside"
    if total > high:
        side = "above"
    elif total < low:
        side = "below"
    if is_whole:
        yield note(f"news.came-{side}", count=count)
    elif count > high:
        yield note("news.already-above", count=count)
    else:
        yield note(f"news.so-far-{side}", count=count, total=total)


def _expected_now(situation: Situation, period: IssuedPeriod) -> float:
    """With late reports allowed for: as the situation gives that very step, or else added up from its days."""
    steps = situation.steps_nowcast
    same = np.flatnonzero(np.abs(steps.positions - period.first) < _SLACK)
    if len(same) and situation.counts.series.kind == "new":
        return float(at_level(steps.quantiles[same[0]], 0.5))
    completed = situation.counts.values.copy()
    medians = at_level(situation.nowcast.quantiles, 0.5)
    completed[-len(medians) :] = np.where(np.isnan(completed[-len(medians) :]), np.nan, medians)
    return _over(situation, completed, period)
