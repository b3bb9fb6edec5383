"""What the base of a scenario takes for granted, and whether it starts where the forecast does."""

from collections.abc import Iterator

import numpy as np

from engine.data.timeline import moment_at, position_of
from engine.forecasting.outlook import in_own_periods, outlook_of, people_in_a_step
from engine.messages import InputError, Message, note
from engine.project.document import Project
from engine.project.over_time import end_of_estimates, estimated_names
from engine.project.surveying import estimate_for, named_with_role, population_of
from engine.rounding import significant
from engine.scenarios.report import Outcome, counted_from
from engine.surveillance.quantiles import band, quantiles_of

_FAR = 2.0  # times the last count, or its inverse


def assumptions_of(project: Project, base: Outcome) -> Iterator[Message]:
    """What a reader must know of the base: what is assumed after the data, and from when it is measured."""
    dated = project.timeline.dated
    if (end := end_of_estimates(project)) is not None:
        for name in estimated_names(project):
            knots = project.parameter(name).knots
            future = "earlier-years" if knots and knots.assumed else "held"
            yield note(f"assumes.{future}", name=_in_words(project, name), day=moment_at(end, dated))
        if share := named_with_role(project, "reported"):
            key = "assumes.share" if population_of(project) else "assumes.no-population"
            percent = significant(100 * project.parameters[share].value, 2)
            yield note(key, percent=percent, day=moment_at(project.timeline.origin, dated))
    if (start := counted_from(project)) is not None:
        yield note("assumes.ahead", day=moment_at(start, dated))
    if project.disease:
        yield from _against_forecast(project, base)


def _against_forecast(project: Project, base: Outcome) -> Iterator[Message]:
    """In the first period after the data."""
    data = next(
        (project.data_set(each.data) for each in project.fit.targets if each.model == base.peak_and_end.curve), None
    )
    if data is None or not len(base.curve[0]):
        return
    try:
        estimate = estimate_for(project, data)
    except InputError:
        return
    last = float(estimate.counts.positions[-1])
    following = float(estimate.counts.ahead(1)[0])
    if following > base.curve[0][-1]:
        return
    weekday = estimate.weekdays[-7] if len(estimate.weekdays) >= 7 else 1.0
    population = population_of(project)
    draws, _ = outlook_of(estimate.steps, data.reporting, people_in_a_step(estimate, population))
    ahead = in_own_periods(estimate, draws, population)[:, 0]
    low, high = (float(end) / weekday for end in band(quantiles_of(ahead), 0.95))
    before, value = np.interp([last, following], *base.curve).tolist()
    if low - 0.5 <= value <= high + 0.5:
        return
    level = float(np.median(estimate.recent[:, -1])) / estimate.weekdays[-1]
    if project.fit.last is not None and position_of(project.fit.last) < last:
        reason = "base-differs.window"
    else:
        reason = "base-differs" if 1 / _FAR < (before + 1) / (level + 1) < _FAR else "base-differs.poor"
    numbers = {key: significant(number, 3) for key, number in (("value", value), ("low", low), ("high", high))}
    yield note("base-outside-forecast", reason=note(reason), **numbers)


def _in_words(project: Project, name: str) -> Message | str:
    """A parameter by its meaning, as it reads within a sentence."""
    meaning = project.parameters[name].meaning if name in project.parameters else ""
    return note("parameter-meaning", meaning=meaning[0].lower() + meaning[1:], name=name) if meaning else name
