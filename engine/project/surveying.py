"""A project's disease and the day of its data: setting them, and what they mean for its series."""

from dataclasses import replace
from datetime import date
from math import inf

from engine.data.reporting import with_day
from engine.data.timeline import DAYS_IN
from engine.messages import InputError, Message
from engine.project.data_edits import as_of_day, replacing, warnings_about
from engine.project.document import DataSet, Parameter, Project, Role
from engine.rounding import significant
from engine.surveillance.delays import Delays
from engine.surveillance.disease import Disease, checked, guessed_disease
from engine.surveillance.estimate import Estimate, estimate_of

_SLOW_DAYS = 10
_LAG_SHARE = 0.2  # of a generation; a longer lag of recovery would drive the infectious below zero


def watched_data(project: Project) -> DataSet:
    """The series that the situation is about: the one chosen, else the first that is fitted, else the first."""
    if not project.data:
        raise InputError("no-counts")
    names = [data.name for data in project.data]
    wishes = [project.surveillance.series, *(target.data for target in project.fit.targets), *names]
    return project.data_set(next(name for name in wishes if name in names))


def likely_disease(project: Project) -> Disease | None:
    """The project's disease, else the one that its file speaks of, else the one that its title does."""
    data = watched_data(project)
    return project.disease or guessed_disease(data.reporting.caption or f"{data.name}\n{project.title}")


def population_of(project: Project) -> float | None:
    """The population as the user gave it, else as the file has it."""
    if project.surveillance.population or not project.data:
        return project.surveillance.population
    held = (entry.value for entry in project.parameters.values() if entry.role == "population" and not entry.fit)
    # A project from before there were diseases has it only in its model.
    is_older = not watched_data(project).reporting.caption and named_with_role(project, "transmission") is None
    return watched_data(project).reporting.population or (next(held, None) if is_older else None)


def serial_interval_of(project: Project) -> tuple[float | None, float | None]:
    """The serial interval's mean and standard deviation in days: each as the user gave it, else the disease's."""
    settings = project.outlook
    disease = project.disease
    if disease is None:
        return settings.serial_mean, settings.serial_sd
    return settings.serial_mean or disease.serial_mean, settings.serial_sd or disease.serial_sd


def rt_window_of(project: Project) -> int:
    """The days over which Rt is taken: a week, or two for a disease with a long serial interval."""
    return 14 if project.disease and project.disease.serial_mean > _SLOW_DAYS else 7


def usual_delays(project: Project) -> Delays | None:
    """The reporting delays to assume, or None if the user expects no late reports."""
    if project.surveillance.complete:
        return None
    return project.disease.delays if project.disease else Delays()


def estimate_for(project: Project, data: DataSet) -> Estimate:
    """The nowcast and forecast of a series, under the project's assumptions about late reports."""
    return estimate_of(data.series, data.name, data.reporting, usual_delays(project), project.timeline.numbers_in)


def with_surveillance(project: Project, **changes: object) -> Project:
    """Changes fields of the situation's settings."""
    return replace(project, surveillance=replace(project.surveillance, **changes))  # type: ignore[arg-type]


def with_day_of_data(project: Project, day: date) -> Project:
    """Every dated series as it stood on that day. What came later is kept aside, so the day can be moved on again."""
    if not project.timeline.dated:
        raise InputError("as-of-needs-dates")
    for data in project.data:
        project = replacing(project, as_of_day(data, with_day(data.reporting, day)))
    return project


def with_disease(project: Project, disease: Disease | None) -> Project:
    """Sets the disease. The parameters that stand for its natural history take its periods, and are held there."""
    if disease is None:
        return replace(project, disease=None)
    days = _days_by_role(checked(disease), {entry.role for entry in project.parameters.values()})
    unit = DAYS_IN[project.model.time_unit]
    entries = {
        name: _held_at(entry, days[entry.role] / unit) if entry.role in days else entry
        for name, entry in project.parameters.items()
    }
    return replace(project, disease=disease, parameters=entries)


def _days_by_role(disease: Disease, roles: set[str | None]) -> dict[str | None, float]:
    """A model without some stage has its time in the next, so that a generation lasts as long."""
    has_vector = "vector" in roles
    latent = disease.latent + (0.0 if has_vector else disease.vector)
    days: dict[str | None, float] = {
        "latent": latent,
        "infectious": disease.infectious + (0.0 if "latent" in roles else latent),
        "lag": _LAG_SHARE * disease.generation,
    }
    return days | ({"vector": disease.vector} if disease.vector else {})


def _held_at(entry: Parameter, length: float) -> Parameter:
    value = significant(1 / length if entry.unit.startswith("per ") else length, 4)
    low = 0.0 if entry.role == "lag" else significant(value / 2, 2)
    return replace(entry, value=value, min=low, max=significant(2 * value, 2), fit=False)


def named_with_role(project: Project, role: Role) -> str | None:
    """The name of the first parameter with that role, if any has it."""
    return next((name for name, entry in project.parameters.items() if entry.role == role), None)


def findings_about(project: Project, data: DataSet, window: tuple[float, float] = (-inf, inf)) -> list[Message]:
    """A series' warnings, less the advice to exclude an incomplete period where the nowcast allows for that."""
    is_corrected = project.disease is not None and not project.surveillance.complete and data.series.kind == "new"
    return [
        each for each in warnings_about(data, window) if not (is_corrected and each.code == "last-period-incomplete")
    ]
