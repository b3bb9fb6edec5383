"""The default model of a series: the disease's natural history held, and transmission estimated over the last year."""

import math
from collections.abc import Callable
from dataclasses import replace
from pathlib import Path

import numpy as np

import resources
from engine.arrays import Floats
from engine.data.revision import Step
from engine.data.timeline import DAYS_IN, moment_at
from engine.losses import DEFAULT_LOSS, LOSS_FOR_NEW_COUNTS
from engine.messages import InputError, Message, note
from engine.project.data_edits import replacing, with_step
from engine.project.document import DataSet, Knots, Project, Role, Target, WaveSettings
from engine.project.edits import propose_target, with_fit, with_loss, with_parameter, with_run
from engine.project.library import with_template
from engine.project.over_time import with_knots
from engine.project.surveying import estimate_for, named_with_role, population_of, watched_data
from engine.rounding import significant
from engine.surveillance.disease import Disease

Loader = Callable[[Path], Project]

_SEASON_DAYS = 364
_AHEAD_DAYS = 91  # that the run goes on for, for scenarios
_FEWEST_POINTS = 5
_MOST_INFECTED = 0.7  # of the population in one season; a share that implies more is raised
_IMPORTED_A_DAY = 0.04  # counted cases from outside, without which a sparse series could not start again
_DAYS_IN_BED = 8.0
_DAYS_ACTIVE = 12.0
_SHARE_OF = {"cases": "reported", "deaths": "fatal", "admissions": "admitted", "beds": "admitted"}


def has_season_model(project: Project) -> bool:
    """Whether the project's model is the default one, or was edited from it."""
    return named_with_role(project, "transmission") is not None


def counted_share(disease: Disease, data: DataSet) -> float:
    """Of all infections, the share that such a series usually counts."""
    return float(getattr(disease, _SHARE_OF[data.reporting.outcome]))


def with_counted_share(project: Project, share: float) -> Project:
    """The project with another share of infections counted, in its disease and its model.

    Those infectious at the start change in step, so that the modelled counts stay as they were.
    """
    name = named_with_role(project, "reported")
    population = population_of(project)
    if not 0 < share <= 1:
        raise InputError("bad-disease.share")
    data = watched_data(project)
    if population and share < (least := _infections(project, data) / population / 0.95):
        raise InputError("share-too-low", percent=significant(min(100.0, 105 * least), 2))
    if name:
        factor = project.parameters[name].value / share
        for follower in filter(None, (named_with_role(project, role) for role in ("seed", "imported"))):
            project = project.with_values({follower: project.parameters[follower].value * factor})
        project = project.with_values({name: share})
    disease = project.disease and replace(project.disease, **{_SHARE_OF[data.reporting.outcome]: share})  # type: ignore[arg-type]
    return replace(project, disease=disease)


def for_season(project: Project, load: Loader) -> tuple[Project, list[Message]]:
    """The project made ready to be fitted to its last year of counts, and remarks on what was assumed.

    `load` opens the default model, unless the project has it.
    """
    assert project.disease is not None
    data = watched_data(project)
    if data.series.kind == "cumulative":
        data = with_step(with_step(data, Step("fill")), Step("to-new"))
        project = replacing(project, data)
    counts = estimate_for(project, data).counts
    if np.sum(~np.isnan(counts.values)) < _FEWEST_POINTS or not np.nansum(counts.values[-_length(project, data) :]):
        raise InputError("no-season.few")
    recent = counts.last(_length(project, data))
    first = moment_at(float(recent.positions[np.isnan(recent.values).argmin()]), data.series.dated)
    project = with_fit(with_run(project, start=None), first=first, last=None)

    is_present = data.series.kind == "prevalence"
    if not has_season_model(project) or is_present != (named_with_role(project, "stay") is not None):
        project = _with_default_model(project, data, load)
    end = float(counts.last_days[-1]) + (1 + _AHEAD_DAYS) / counts.days_in_unit
    project = with_run(project, until=float(math.ceil(project.timeline.times(end) - 1e-9)))
    return _sized(project, data)


def _length(project: Project, data: DataSet) -> int:
    return max(_FEWEST_POINTS, round(_SEASON_DAYS / estimate_for(project, data).counts.days))


def _with_default_model(project: Project, data: DataSet, load: Loader) -> Project:
    template = load(resources.SEASON_OF_BEDS if data.series.kind == "prevalence" else resources.SEASON_OF_COUNTS)
    numbers_in = None if data.series.dated else project.timeline.numbers_in
    project = replace(project, model=template.model, waves=WaveSettings())
    project, _ = with_template(with_run(project, numbers_in=numbers_in, every=1.0), template)
    output: str | None = "H"
    if data.series.kind != "prevalence":
        output = propose_target(with_fit(project, targets=()), replace(data, name=""))
    project = with_fit(project, targets=(Target(data.name, output or ""),))
    counts = estimate_for(project, data).counts
    if counts.unit != 1 and np.nanmean(counts.values) < 50:  # rates, which have no counting noise
        return with_loss(project, DEFAULT_LOSS.key)
    project = with_loss(project, LOSS_FOR_NEW_COUNTS.key)
    # The levels over time can follow part of the noise, so that without a limit it would seem to vanish.
    return with_parameter(project, project.fit.dispersion or "", value=20.0, min=0.5, max=300.0)


def _daily(project: Project, data: DataSet) -> Floats:
    """The season's counts, completed; those of new cases as so many a day."""
    estimate = estimate_for(project, data)
    values = (estimate.completed / estimate.weekdays)[estimate.counts.positions >= project.timeline.origin]
    values = values[~np.isnan(values)]
    return values if data.series.kind == "prevalence" else values / estimate.counts.days


def _stay_days(project: Project, data: DataSet) -> float:
    """No longer than the steepest fall allows: people cannot leave faster than their stay lets them."""
    present = _daily(project, data)
    days = estimate_for(project, data).counts.days
    reach = max(1, min(round(7 / days), len(present) // 4))
    falls = np.log((present[:-reach] + 10) / (present[reach:] + 10)) / (reach * days)
    usual = _DAYS_IN_BED if data.reporting.outcome == "beds" else _DAYS_ACTIVE
    return significant(np.clip(1 / max(falls.max(), 1e-3), 1.0, usual), 2)


def _infections(project: Project, data: DataSet) -> float:
    """That were counted over the season."""
    total = float(_daily(project, data).sum()) * estimate_for(project, data).counts.days
    return total / _stay_days(project, data) if data.series.kind == "prevalence" else total


def _sized(project: Project, data: DataSet) -> tuple[Project, list[Message]]:
    """Each parameter that has a role, from the counts, the disease and the population."""
    disease = project.disease
    population = population_of(project)
    remarks = []
    assert disease is not None
    counted = _infections(project, data)
    share = counted_share(disease, data)
    if population and counted > population and data.series.kind != "prevalence":
        remarks.append(note("population-passed", cases=float(round(counted)), population=population))
        population = None
    if population and (least := min(1.0, counted / population / _MOST_INFECTED)) > share:
        usual = significant(100 * share, 2)
        if (percent := significant(100 * least, 2)) > usual:
            remarks.append(note("share-raised", usual=usual, percent=percent))
        share = significant(least, 2)
    people = population or 10.0 ** math.ceil(math.log10(max(1e6, 1000 * counted / share)))

    daily = _daily(project, data)
    unit = DAYS_IN[project.model.time_unit]
    if data.series.kind == "prevalence":
        stay = _stay_days(project, data)
        project = _with_role(_with_role(project, "stay", value=stay / unit), "occupied", value=float(daily[0]))
        daily = daily / stay
    infectious = disease.infectious / share  # for each case counted in a day
    imported = min(_IMPORTED_A_DAY, 0.3 * float(daily.mean()))
    seed = min(max(float(daily[:3].mean()), imported) * infectious, people / 50)
    ratio = (disease.latent + disease.vector) / disease.infectious
    project = _with_role(project, "population", value=people, min=people / 100, max=people * 100, fit=False)
    project = _with_role(project, "reported", value=share, fit=False)
    project = _with_role(project, "exposed", value=significant(ratio, 3))
    project = _with_role(project, "imported", value=significant(imported * infectious, 3))
    highest = min(100 * seed, people / (4 + 4 * ratio))
    project = _with_role(
        project, "seed", value=min(seed, highest), min=significant(seed / 1000, 2), max=highest, fit=True
    )
    days = len(daily) * estimate_for(project, data).counts.days
    return with_knots(_with_flat_transmission(project, disease, days)), remarks


def _with_flat_transmission(project: Project, disease: Disease, days: float) -> Project:
    """At an Rt of 1. A quick disease gets closer knots, and smaller steps, since each step changes its growth more."""
    name = named_with_role(project, "transmission") or ""
    level = DAYS_IN[project.model.time_unit] / disease.infectious
    old = project.parameters[name].knots
    usual = Knots(
        every=float(max(2, min(14 if disease.generation > 10 else 7, days // 6))),
        change=round(float(np.clip(0.035 * disease.generation, 0.2, 0.4)), 2),
    )
    knots = Knots(old.every, old.change, old.future) if old else usual
    low, high = (significant(times * level, 2) for times in (0.02, 40))
    return with_parameter(project, name, value=significant(level, 4), min=low, max=high, knots=knots)


def _with_role(project: Project, role: Role, **changes: object) -> Project:
    name = named_with_role(project, role)
    return with_parameter(project, name, **changes) if name else project
