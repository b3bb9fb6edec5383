"""Answers the Situation page: is it rising, how many are coming, and is that unusual?"""

from datetime import timedelta

import numpy as np

from engine.answers.answer import Answer, KeyFigure, Tone
from engine.answers.situation_cards import channel_card, incidence_card, latest_card, rt_card
from engine.data.timeline import date_at, position_of
from engine.messages import Message, note
from engine.project.document import DataSet, Project
from engine.project.surveying import population_of, watched_data
from engine.situation.phrases import (
    amount_of,
    month_name,
    period_days,
    unit_and_count,
    week_starting,
    what_is_counted,
    when_between,
)
from engine.situation.report import Situation
from engine.situation.wording import channel_periods, expected_from, expects_few, is_silent
from engine.surveillance.nowcast import AHEAD

_TONES: dict[str, Tone] = {"rising": "alarm", "falling": "calm"}


def situation_answer(situation: Situation) -> Answer:
    """The trend and the forecast, then the forecast's range and the standing against the endemic channel."""
    if is_silent(situation):
        return Answer(note("lead.unclear"), note("expect.silent", count=round(situation.silent_days / 7)))
    sentence, about_range = _outlook(situation)
    tone = _TONES.get(situation.trend.direction, "plain")
    return Answer(_lead(situation), sentence, (about_range, *_against_channel(situation)), tone)


def situation_figures(situation: Situation) -> list[KeyFigure]:
    """The latest count, incidence, Rt and the endemic channel. One that is unknown says what it needs."""
    return [latest_card(situation), incidence_card(situation), rt_card(situation), channel_card(situation)]


def situation_caption(project: Project) -> list[Message]:
    """The population, what is counted and where the data end, as short phrases for a line under the title."""
    parts = []
    if population := population_of(project):
        parts.append(note("caption.population", count=float(round(population))))
    if not project.data:
        return [*parts, note("caption.no-counts")]
    data = watched_data(project)
    return [*parts, _what_and_how(data), _end_of_data(project, data)]


def _lead(situation: Situation) -> Message:
    trend = situation.trend
    if trend.probability is None:
        return note("lead.too-few")
    if trend.direction == "unclear":
        return note("lead.unclear")
    return note(f"trend.{trend.direction}")


def _outlook(situation: Situation) -> tuple[Message, Message]:
    data = situation.data
    median, low, high = expected_from(situation.outlook.quantiles, situation.counts.unit)
    when = _when_ahead(situation)
    if high == 0:
        return note("expect.none", what=what_is_counted(data), when=when), note("expect.range-given")
    if expects_few(situation):
        return note("expect.few", low=low, amount=amount_of(data, high), when=when), note("expect.range-given")
    return note("expect", amount=amount_of(data, median), when=when), note("expect.range", low=low, high=high)


def _when_ahead(situation: Situation) -> Message:
    """The forecast's weeks are called "next" only if they begin at the day of the data. Otherwise they are named."""
    outlook = situation.outlook
    as_of = situation.data.reporting.as_of
    is_current = as_of is not None and abs(position_of(as_of) - outlook.first) <= situation.steps.days
    if is_current and situation.counts.series.dated and situation.counts.series.kind == "new":
        unit, count = unit_and_count(AHEAD * period_days(situation.steps))
        return note(f"next.{unit}", count=count)
    return when_between(situation.counts, outlook.first, outlook.last)


def _against_channel(situation: Situation) -> list[Message]:
    standing = situation.standing
    if standing is None:
        return []
    return [note(f"unusual.{standing.zone}", length=channel_periods(situation, standing.unbroken))]


def _what_and_how(data: DataSet) -> Message:
    what = note("caption.probable") if data.recipe and data.recipe.probable else what_is_counted(data)
    if data.series.kind == "cumulative":
        return note("caption.total", what=what)
    if data.series.kind == "new" and data.reporting.basis:
        return note(f"caption.by-{data.reporting.basis}", what=what)
    return what


def _end_of_data(project: Project, data: DataSet) -> Message:
    series = data.series
    last = series.positions[-1]
    day = date_at(last) if series.dated else None
    if day is None:
        unit = project.run.numbers_in or project.model.time_unit
        return note("caption.until", last=note(f"numbered.{unit}", number=last))
    if series.period == "week":
        return note("caption.until-week", week=week_starting(last))
    if series.period == "month":
        return note("caption.until", last=month_name(day))
    if series.kind == "new":
        day += timedelta(days=float(series.period_ends(np.array(last))) - last - 1)
    return note("caption.until", last=day)
