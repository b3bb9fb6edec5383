"""The situation in full sentences with their dates, which can be quoted without a page around them."""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from engine.data.timeline import DAYS_IN
from engine.messages import Message, note
from engine.rounding import significant
from engine.situation.phrases import amount_of, day_name, length_of, rounded_estimate
from engine.situation.report import Situation, Stretch
from engine.surveillance.delays import NEARLY_WHOLE
from engine.surveillance.quantiles import at_level, band

_FEW = 10  # below which a range says more than a middle
_TOO_SILENT = 42  # days without reports


class Expected(NamedTuple):
    """A median and its 95% range, rounded for a sentence."""

    median: float
    low: float
    high: float


def expected_from(quantiles: np.ndarray, unit: float, reported: float | None = None) -> Expected:
    """A forecast to two digits. A nowcast gets three, and is never rounded below what is `reported`."""
    values = [float(at_level(quantiles, level)) for level in (0.5, 0.025, 0.975)]
    if reported is None:
        return Expected(*(rounded_estimate(value, unit) for value in values))
    least = min(reported, float(band(quantiles, 0.95)[0]))
    return Expected(*(max(least, rounded_estimate(value, unit, digits=3)) for value in values))


def is_silent(situation: Situation) -> bool:
    """Whether reports have stopped for so long that nothing can be forecast."""
    return situation.silent_days >= _TOO_SILENT


def expects_few(situation: Situation) -> bool:
    """Whether the forecast is so small that only its range is worth giving."""
    return bool(at_level(situation.outlook.quantiles, 0.5) < _FEW * situation.counts.unit)


def headline(situation: Situation) -> list[Message]:
    """Whether it is rising, and how many are coming."""
    if is_silent(situation):
        return [note("trend.unclear"), note("outlook.silent", count=round(situation.silent_days / 7))]
    trend = situation.trend
    direction = "too-few" if trend.probability is None else trend.direction
    return [note(f"trend.{direction}"), _outlook(situation)]


def details(situation: Situation) -> Iterator[Message]:
    """What stands behind the headline, and whether it is unusual."""
    yield from recent_change(situation)
    yield from _against_channel(situation)
    yield from _nowcast(situation)
    yield from _own_nowcast(situation)
    if situation.rt and (rt := latest_rt(situation)):
        last = day_name(situation.counts, float(situation.rt.positions[-1]))
        yield note("rt-now", value=round(rt.median, 2), low=round(rt.low, 2), high=round(rt.high, 2), last=last)
    if (incidence := incidence_of(situation)) is not None:
        yield note("incidence", value=significant(incidence, 3), **_days(situation, situation.latest))


def record_of(situation: Situation) -> list[Message]:
    """How the forecast has done before, and on which counts that was judged."""
    verdict = situation.record.verdict(situation.record.headline)
    if verdict[0].key == "record.none":
        return verdict
    return [*verdict, *situation.record.warnings]


def incidence_of(situation: Situation) -> float | None:
    """Per 100,000 people over the last four steps, with late reports allowed for."""
    if situation.population is None or situation.counts.series.kind != "new":
        return None
    return 1e5 * float(at_level(situation.latest.quantiles, 0.5)) / situation.population


def latest_rt(situation: Situation) -> Expected | None:
    """The last estimate of Rt, unrounded. None if there is none that reaches the end of the counts."""
    rt = situation.rt
    if rt is None:
        return None
    slack = 0 if rt.dated else 7
    if rt.positions[-1] < situation.latest.last - slack - 1e-6:
        return None
    return Expected(float(rt.mean[-1]), float(rt.lower[-1]), float(rt.upper[-1]))


def channel_periods(situation: Situation, count: int) -> Message:
    """So many of the endemic channel's weeks or months."""
    is_monthly = situation.channel is not None and situation.channel.is_monthly
    return length_of(count * DAYS_IN["month" if is_monthly else "week"])


def recent_change(situation: Situation) -> Iterator[Message]:
    """By how much the counts have changed, and how sure that is. Nothing where reports come in batches."""
    trend = situation.trend
    is_irregular = any(warning.code == "irregular-reports" for warning in situation.warnings)
    if trend.probability is None or trend.change is None or is_irregular:
        return
    yield note(
        f"change.{trend.direction}",
        change=rounded_estimate(abs(100 * trend.change)),
        stretch=_compared_stretch(situation),
        percent=int(np.clip(round(100 * trend.probability), 1, 99)),
    )


def _compared_stretch(situation: Situation) -> Message:
    days = situation.trend.periods * situation.steps.days
    if days == 14 and situation.counts.days == 7:
        return note("stretch.weeks")
    if situation.counts.series.period == "month":
        return note("stretch.month")
    if days >= 2:
        return note("stretch.days", count=round(days))
    return note("stretch.periods")


def _outlook(situation: Situation) -> Message:
    expected = expected_from(situation.outlook.quantiles, situation.counts.unit)
    rest = {"low": expected.low, "high": expected.high, **_days(situation, situation.outlook)}
    if situation.counts.series.kind == "prevalence":
        return note("outlook.present", amount=amount_of(situation.data, expected.median), **rest)
    if expects_few(situation):
        return note("outlook.few", amount=amount_of(situation.data, expected.high), **rest)
    return note("outlook", amount=amount_of(situation.data, expected.median), **rest)


def _against_channel(situation: Situation) -> Iterator[Message]:
    standing = situation.standing
    if standing is None:
        return
    total = channel_periods(situation, standing.total)
    if standing.zone == "above":
        length = channel_periods(situation, standing.unbroken)
        yield note("channel.above", length=length, total=total, year=standing.year)
        return
    yield note(f"channel.{standing.zone}")
    if standing.total:
        yield note("channel.earlier", total=total, year=standing.year)


def _nowcast(situation: Situation) -> Iterator[Message]:
    steps = situation.steps
    latest = situation.latest
    inside = (steps.positions >= latest.first) & (steps.positions <= latest.last)
    observed = float(np.nansum(steps.values[inside]))
    is_corrected = abs(at_level(latest.quantiles, 0.5) - observed) > 0.01 * observed
    if is_corrected and np.any(situation.shares < NEARLY_WHOLE):
        total, low, high = expected_from(latest.quantiles, situation.counts.unit, observed)
        yield note("nowcast", observed=observed, total=total, low=low, high=high, **_days(situation, latest))


def _own_nowcast(situation: Situation) -> Iterator[Message]:
    medians = at_level(situation.nowcast.quantiles, 0.5)
    ours = dict(zip(situation.nowcast.positions.tolist(), medians.tolist(), strict=True))
    for own in situation.data.reporting.own_nowcast[-1:]:
        if own.position in ours:
            first = day_name(situation.counts, own.position)
            value = ours[own.position]
            yield note("nowcast.own", first=first, total=own.estimate, low=own.lower, high=own.upper, value=value)


def _days(situation: Situation, stretch: Stretch) -> dict[str, object]:
    last = float(np.floor(stretch.last + 1e-6))
    return {"first": day_name(situation.counts, stretch.first), "last": day_name(situation.counts, last)}
