"""Works out the situation from a project's counts: nowcast, forecast, trend, Rt, channel and the season's model."""

from collections.abc import Iterator
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from engine.analysis.credibility import generation_days
from engine.arrays import Floats
from engine.cancel import Watch
from engine.data.calendar import period_starts
from engine.data.timeline import moment_at, position_of
from engine.fitting.driver import run_fit
from engine.forecasting.ensemble import Ensemble
from engine.forecasting.hindcast import hindcast
from engine.forecasting.outlook import in_own_periods, outlook_of, people_in_a_step
from engine.forecasting.record import FEWEST_POINTS
from engine.messages import FracEpiError, InputError, Message, note
from engine.project.data_edits import warnings_about
from engine.project.document import DataSet, Project
from engine.project.reading import load
from engine.project.surveying import (
    estimate_for,
    likely_disease,
    population_of,
    rt_window_of,
    usual_delays,
    watched_data,
    with_surveillance,
)
from engine.simulation.observations import Probe, Sampler, column_of
from engine.simulation.problem import Problem
from engine.situation.report import Periods, Season, Situation, Standing, Stretch
from engine.situation.season import Loader, for_season
from engine.surveillance.channel import (
    FEWEST_YEARS,
    Channel,
    ChannelRule,
    channel_of,
    in_calendar_periods,
    periods_above,
)
from engine.surveillance.current_rt import current_rt
from engine.surveillance.estimate import Estimate
from engine.surveillance.history import History
from engine.surveillance.nowcast import AHEAD
from engine.surveillance.quantiles import quantiles_of
from engine.surveillance.rt import Rt, serial_interval
from engine.surveillance.trend import Trend, trend_of

_OLD_DAYS = 35
_OF_THE_FIT = ("poor-fit", "impossible-history", "at-bound.over-time")  # its other warnings are for a modeller


def analyse(project: Project, watch: Watch, load_model: Loader = load) -> Situation:
    """Everything that the counts say about the present.

    `load_model` opens the default model, so that the window can give it in its own language.
    """
    data = watched_data(project)
    guessed = project.disease is None
    if guessed:
        project = replace(project, disease=likely_disease(project))
    population = population_of(project)
    glance = glance_at(project)
    estimate = glance.estimate
    if population != data.reporting.population:  # so that it outlives a change of model
        project = with_surveillance(project, population=population)
    steps = estimate.steps
    adds_up = estimate.counts.series.kind == "new"
    people = people_in_a_step(estimate, population)
    record = hindcast(
        steps, glance.ensemble, data.name, data.reporting, usual_delays(project), people, watch.part(0.05, 0.4)
    )
    season, about_season = _season(project, load_model, watch.part(0.4, 1.0))
    unknown = note("disease-unknown" if adds_up else "disease-unknown.present")
    warnings = [unknown] if project.disease is None else []
    warnings += [*_about_reports(estimate, data), *about_season]
    warnings += [*_about_inputs(project, estimate, data, guessed), *glance.why_no_rt]
    if adds_up and glance.channel is None:
        completed = replace(estimate.counts, values=estimate.completed)
        fewer_would_do = channel_of(completed, ChannelRule(FEWEST_YEARS)) is not None
        warnings.append(
            note("no-channel" if fewer_would_do else "no-channel.short", count=project.surveillance.channel.years)
        )
    return Situation(
        project=project,
        data=data,
        population=population,
        counts=estimate.counts,
        shares=estimate.shares,
        nowcast=_last(estimate.counts, estimate.recent),
        forecast=_next(estimate.counts, in_own_periods(estimate, glance.ahead, population)),
        steps=steps.counts,
        steps_nowcast=_last(steps.counts, steps.recent),
        steps_forecast=_next(steps.counts, glance.ahead),
        latest=glance.latest,
        outlook=glance.outlook,
        silent_days=steps.stalled * steps.counts.days,
        trend=glance.trend,
        rt=glance.rt,
        channel=glance.channel,
        standing=glance.standing,
        record=record,
        season=season,
        warnings=tuple(warnings),
        highest=quantiles_of(glance.ahead.max(axis=1)) * (1 if adds_up else estimate.counts.days / steps.counts.days),
        chance_above_channel=_chance_above(glance.channel, steps.counts, glance.ahead),
    )


def _chance_above(channel: Channel | None, steps: History, ahead: Floats) -> float | None:
    """That any of the next periods passes the channel's upper limit."""
    if channel is None or channel.is_monthly != (steps.days > 20) or steps.days < 7:
        return None
    middles = steps.ahead(AHEAD) + (0 if channel.is_monthly else 3)
    upper = channel.at(period_starts(middles, "month" if channel.is_monthly else "week"))[2]
    return None if np.isnan(upper).any() else float((ahead > upper).any(axis=1).mean())


class Glance(NamedTuple):
    """The quick part of a situation: all but its past forecasts and its model."""

    estimate: Estimate
    ahead: Floats  # [draw, step], within the population
    ensemble: Ensemble
    trend: Trend
    latest: Stretch
    outlook: Stretch
    rt: Rt | None
    why_no_rt: list[Message]
    channel: Channel | None
    standing: Standing | None


def glance_at(project: Project) -> Glance:
    """What one series' situation and each row of the regions are both made of."""
    data = watched_data(project)
    if project.disease is None:
        project = replace(project, disease=likely_disease(project))
    estimate = estimate_for(project, data)
    people = people_in_a_step(estimate, population_of(project))
    ahead, ensemble = outlook_of(estimate.steps, data.reporting, people)
    channel = channel_of(replace(estimate.counts, values=estimate.completed), project.surveillance.channel)
    rt, why_no_rt = _rt(project, estimate, data)
    return Glance(
        estimate=estimate,
        ahead=ahead,
        ensemble=ensemble,
        trend=_trend(estimate),
        latest=_latest(estimate),
        outlook=_outlook(estimate, ahead),
        rt=rt,
        why_no_rt=why_no_rt,
        channel=channel,
        standing=_standing(channel, estimate) if channel else None,
    )


def _last(counts: History, draws: Floats) -> Periods:
    return Periods(counts.positions[-draws.shape[1] :], quantiles_of(draws))


def _next(counts: History, draws: Floats) -> Periods:
    return Periods(counts.ahead(AHEAD), quantiles_of(draws))


def _latest(estimate: Estimate) -> Stretch:
    """The last four steps that have ended."""
    steps = estimate.steps
    ended = max(1, steps.recent.shape[1] - estimate.under_way)
    draws = steps.recent[:, :ended][:, -AHEAD:]
    counts = steps.counts.last(steps.recent.shape[1]).until(ended - 1)
    return Stretch(
        float(counts.positions[-draws.shape[1]]), float(counts.last_days[-1]), quantiles_of(draws.sum(axis=1))
    )


def _outlook(estimate: Estimate, ahead: Floats) -> Stretch:
    steps = estimate.steps.counts
    future = replace(steps, positions=steps.ahead(AHEAD))
    if steps.series.kind == "new":
        return Stretch(float(future.positions[0]), float(future.last_days[-1]), quantiles_of(ahead.sum(axis=1)))
    at_a_time = quantiles_of(ahead[:, -1]) * estimate.counts.days / steps.days
    return Stretch(float(future.positions[-1]), float(future.last_days[-1]), at_a_time)


def _trend(estimate: Estimate) -> Trend:
    """Two weeks against two. Daily counts answer sooner, and a month is long enough by itself."""
    days = estimate.steps.counts.days
    if days < 4:
        periods = 3
    elif days == estimate.counts.days and days < 20:
        periods = 2
    else:
        periods = 1
    return trend_of(estimate.steps, periods, estimate.under_way)


def _standing(channel: Channel, estimate: Estimate) -> Standing | None:
    ended = replace(estimate.counts, values=estimate.completed).until(len(estimate.completed) - estimate.under_way - 1)
    positions, values = in_calendar_periods(ended)
    is_known = ~np.isnan(values)
    positions = positions[is_known]
    values = values[is_known]
    own = channel.for_period(positions[-1]) if len(values) else None
    if own is None:
        return None
    _, median, upper = own.at(positions[-1:])
    zone = "lower"
    if values[-1] > upper[0]:
        zone = "above"
    elif values[-1] > median[0]:
        zone = "upper"
    run, total = periods_above(own, positions, values)
    is_above = values > own.at(positions)[2]
    unbroken = int(np.cumprod(is_above[::-1]).sum())
    return Standing(zone, run, total, own.year, unbroken, since=float(positions[-max(unbroken, 1)]))


def _rt(project: Project, estimate: Estimate, data: DataSet) -> tuple[Rt | None, list[Message]]:
    if (disease := project.disease) is None or data.series.kind == "prevalence":
        return None, []
    window = rt_window_of(project)
    try:
        return current_rt(estimate, data.name, serial_interval(disease.serial_mean, disease.serial_sd), window), []
    except InputError as error:
        return None, [error.detail]


def _season(project: Project, load_model: Loader, watch: Watch) -> tuple[Season | None, list[Message]]:
    """A model that cannot be fitted costs none of the other answers."""
    if project.disease is None:
        return None, []
    try:
        ready, remarks = for_season(project, load_model)
        result = run_fit(ready, lambda progress: watch.report(progress.fraction), watch.cancel, 1)
        watch.cancel.check()
        positions, values = _fitted_counts(result.project, watch)
    except FracEpiError as error:
        return None, [error.detail if error.code == "no-season" else note("no-season", cause=error.detail)]
    season = Season(result, positions, values, generation_days(result.project))
    doubts = [each for each in result.warnings if each.key in _OF_THE_FIT]
    return season, [
        *(replace(each, key="poor-fit.season") if each.key == "poor-fit" else each for each in doubts),
        *remarks,
    ]


def _fitted_counts(fitted: Project, watch: Watch) -> tuple[Floats, Floats]:
    """For every period of the season, as the equations give them."""
    data = watched_data(fitted)
    problem = Problem(fitted)
    target = next((each for each in fitted.fit.targets if each.data == data.name), fitted.fit.targets[0])
    counts = estimate_for(fitted, fitted.data_set(target.data)).counts
    positions = counts.positions[counts.positions >= fitted.timeline.origin]
    sampler = Sampler([Probe.at(column_of(problem, target), counts.series, positions, fitted.timeline)], np.zeros(1))
    return positions, sampler.read(problem.solve(sampler.times, watch.cancel).values)[0]


def _about_reports(estimate: Estimate, data: DataSet) -> Iterator[Message]:
    steps = estimate.steps
    reporting = data.reporting
    if steps.irregular:
        yield note("irregular-reports")
    if steps.stalled and reporting.as_of:
        yield note(
            "reports-stalled", day=moment_at(position_of(reporting.as_of) - steps.stalled * steps.counts.days, True)
        )
    if steps.source != "none":
        yield note("late-reports" if steps.source == "usual" else f"late-reports.{steps.source}")
    if steps.source == "usual" and reporting.as_of_from == "file":
        yield note("as-of-guessed", day=reporting.as_of)
    last = float(estimate.counts.last_days[-1])
    if reporting.as_of and position_of(reporting.as_of) - last > max(_OLD_DAYS, 2 * estimate.counts.days):
        ends_with_a_year = (last + 20) % 365.25 < 35  # positions count days from a New Year
        if reporting.as_of_from == "entries" and ends_with_a_year:
            yield note("list-closed", last=moment_at(last, True), day=reporting.as_of)
        else:
            yield note("old-data", last=moment_at(last, True))
    if (count := int(np.sum(~np.isnan(estimate.counts.values)))) < FEWEST_POINTS:
        yield note("few-points", count=count)


def _about_inputs(project: Project, estimate: Estimate, data: DataSet, guessed: bool) -> Iterator[Message]:
    if project.disease and guessed:
        yield note("disease-guessed", name=project.disease.name)
    if population_of(project) is None:
        yield note("population-unknown")
    if data.series.kind == "cumulative":
        yield note("read-as-total", name=data.name)
    recent = float(estimate.steps.counts.last(52).positions[0]), np.inf
    is_corrected = estimate.steps.source != "none"
    for warning in warnings_about(data, recent):
        if not (warning.code == "last-period-incomplete" and is_corrected):
            yield warning
