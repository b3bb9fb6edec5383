"""The weekly update, which keeps what was last said so that the next bulletin can be held to it."""

import math
from collections.abc import Sequence
from dataclasses import replace
from datetime import date
from pathlib import Path

import numpy as np

from engine.cancel import Watch
from engine.messages import FracEpiError
from engine.project.bulletin_file import Issued, IssuedPeriod
from engine.project.document import DataSet, Project
from engine.project.surveying import watched_data
from engine.project.updating import Update, updates_from
from engine.situation.analysis import analyse
from engine.situation.report import Situation
from engine.situation.wording import is_silent
from engine.surveillance.quantiles import at_level

_PAST_STEPS = 12  # that are kept. Few reports come later
_SAME_WEEK = 4  # days, within which a second file only corrects the first


def weekly_updates(
    project: Project, names: Sequence[str], path: Path, watch: Watch, as_of: date | None = None
) -> list[Update]:
    """The named series as a newer file leaves them. The watched one remembers the situation that it leaves behind."""
    updates = updates_from([project.data_set(name) for name in names], path, watch.part(0.0, 0.7), as_of)
    before = watched_data(project)
    for place, update in enumerate(updates):
        if update.data.name == before.name and _has_moved_on(before, update):
            try:
                issued = issued_of(analyse(project, watch.part(0.7, 1.0)))
            except FracEpiError:  # then nothing was said
                issued = None
            updates[place] = replace(update, data=replace(update.data, issued=issued))
    return updates


def _has_moved_on(before: DataSet, update: Update) -> bool:
    """A corrected file of the same week must not take the place of last week's answer."""
    is_longer = update.data.series.positions[-1] > before.series.positions[-1]
    if before.issued is None:
        return is_longer or bool(update.changes)
    old_day = before.reporting.as_of
    new_day = update.data.reporting.as_of
    # A day that was taken from the file's own date moves whenever the file is copied.
    is_later = old_day is not None and new_day is not None and (new_day - old_day).days >= _SAME_WEEK
    return is_longer or (is_later and bool(update.changes))


def issued_of(situation: Situation) -> Issued:
    """The latest steps and the forecast, as the situation gives them. People counted at a time are a step's mean."""
    steps = situation.steps.last(_PAST_STEPS)
    ahead = np.zeros(0) if is_silent(situation) else situation.steps_forecast.positions
    every = replace(steps, positions=np.append(steps.positions, ahead))
    reported = np.append(steps.values, np.full(len(ahead), np.nan)) / situation.record.summed
    estimates = {
        position: quantiles / situation.record.summed
        for periods in (situation.steps_nowcast, situation.steps_forecast)
        for position, quantiles in zip(periods.positions.tolist(), periods.quantiles, strict=True)
    }
    periods = []
    for first, last, count in zip(every.positions.tolist(), every.last_days.tolist(), reported.tolist(), strict=True):
        median = low = high = count
        if first in estimates:
            median, low, high = (float(at_level(estimates[first], level)) for level in (0.5, 0.025, 0.975))
        if not math.isnan(median):
            periods.append(IssuedPeriod(first, last, None if math.isnan(count) else count, median, low, high))
    trend = "unclear" if is_silent(situation) else situation.trend.direction
    return Issued(situation.counts.series.kind, situation.data.reporting.as_of, trend, tuple(periods))
