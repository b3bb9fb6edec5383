"""Answers the Data page: what was read, as of when, and how complete are its latest counts?"""

import numpy as np

from engine.answers.answer import Answer
from engine.data.timeline import position_of
from engine.messages import Message, note
from engine.project.document import DataSet, Project
from engine.project.surveying import watched_data
from engine.rounding import significant
from engine.situation.phrases import (
    amount_of,
    length_of,
    period_days,
    unit_and_count,
    what_is_counted,
    when_between,
)
from engine.situation.report import Situation
from engine.surveillance.delays import NEARLY_WHOLE
from engine.surveillance.history import History

_MOST_LISTED = 6
_SOURCES = ("entries", "files", "collapse", "begun")


def data_answer(project: Project) -> Answer:
    """How many were counted and over which dates; then the file, its periods and the day of the data."""
    if not project.data:
        return Answer(None, note("read.awaited" if project.awaited else "read.nothing"))
    data = watched_data(project)
    series = data.series
    unit = project.run.numbers_in or project.model.time_unit
    counts = History(series, np.array(series.positions), np.array(series.values), unit)
    detail = [_points(counts), *_provenance(data)]
    if series.excluded:
        detail.append(note("read.excluded", count=len(series.excluded)))
    if len(project.data) > 1:
        detail.append(note("read.others", count=len(project.data) - 1))
    return Answer(None, _contents(data, counts), tuple(detail))


def delays_answer(situation: Situation) -> list[Message]:
    """The share of each of the latest counts that was taken to be in, by its age, and where those shares come from."""
    late = next((warning for warning in situation.warnings if warning.code == "late-reports"), None)
    shares = late_shares(situation)
    if late is None or not shares:
        return [note("delays.none")]
    source = late.key.partition(".")[2]
    if source not in _SOURCES:
        source = "usual" if situation.project.disease else "general"
    listed = [_share_text(age, share) for age, share in shares[:_MOST_LISTED]]
    return [note("delays.shares", known=listed), note(f"delays.{source}")]


def late_shares(situation: Situation) -> list[tuple[float, float]]:
    """The days since a period ended and the share of its count that is in, from the latest period back to a whole one.

    A period that is under way has a negative age. Of a long daily series, one day a week is given.
    """
    counts = situation.counts
    as_of = situation.data.reporting.as_of
    is_guessed = any(warning.key == "late-reports.collapse" for warning in situation.warnings)
    if as_of and counts.series.dated and not is_guessed:
        ages = position_of(as_of) - counts.last_days
    else:  # the day of the data is unknown, or is not the one that the shares belong to
        ages = period_days(counts) * np.arange(len(counts.positions), dtype=np.float64)[::-1]
    stride = round(situation.steps.days / counts.days)
    found = []
    for index in range(len(ages) - 1, -1, -stride):
        found.append((float(ages[index]), float(situation.shares[index])))
        if situation.shares[index] >= NEARLY_WHOLE:
            break
    return found if situation.shares[-1] != 1 else []


def _share_text(age: float, share: float) -> Message:
    percent = round(100 * share)
    if age < 0:
        return note("delays.share-under-way", percent=percent)
    if age == 0:
        return note("delays.share-at-end", percent=percent)
    return note("delays.share", percent=percent, length=length_of(age))


def _contents(data: DataSet, counts: History) -> Message:
    first = float(counts.positions[0])
    last = float(counts.last_days[-1])
    if data.series.kind == "cumulative":
        when = when_between(counts, float(counts.positions[-1]), float(counts.positions[-1]))
        return note("read.total", amount=amount_of(data, _whole(float(counts.values[-1]))), when=when)
    when = when_between(counts, first, last)
    if data.series.kind == "prevalence":
        return note("read.present", what=what_is_counted(data), when=when)
    return note("read", amount=amount_of(data, _whole(float(counts.values.sum()))), when=when)


def _whole(total: float) -> float:
    return float(round(total)) if abs(total) >= 100 else significant(total, 3)


def _points(counts: History) -> Message:
    days = period_days(counts)
    unit, length = unit_and_count(days)
    if length == 1:
        return note(f"read.points-{unit}", count=len(counts.values))
    return note("read.points", count=len(counts.values), length=length_of(days))


def _provenance(data: DataSet) -> list[Message]:
    found = []
    if data.recipe and data.recipe.joined:
        found.append(note("read.files", known=sorted(file.name for file in data.recipe.files)))
    elif data.recipe and data.recipe.file:
        found.append(note("read.file", path=data.recipe.file.name))
    if as_of := data.reporting.as_of:
        found.append(note("read.day-guessed" if data.reporting.as_of_from == "file" else "read.day", day=as_of))
    return found
