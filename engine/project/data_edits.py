"""Changes to a project's series: adding, removing, correcting and converting."""

from dataclasses import replace

import numpy as np

from engine.arrays import Floats
from engine.data.assembly import Reading
from engine.data.quality import far_from_the_rest, findings_in
from engine.data.reporting import Reporting, as_known_on
from engine.data.resampling import with_points
from engine.data.revision import Step, applied, replayed
from engine.data.series import Kind, Series
from engine.data.timeline import moment_at
from engine.losses import DEFAULT_LOSS, LOSS_FOR_NEW_COUNTS
from engine.messages import Message, note
from engine.project.document import DataSet, Project, SurveillanceSettings, WaveSettings
from engine.project.edits import covering_data, propose_target, unused_name, with_fit, with_loss, with_run, with_target
from engine.surveillance.disease import guessed_disease


def data_from(reading: Reading, name: str) -> DataSet:
    """A project's series from a reading of a file.

    Points far outside the rest stay in view, but would wreck a fit, so they start excluded.
    """
    recipe = reading.recipe if reading.recipe.file else None
    series, remarks = reading.up_to_its_day
    # Once such dates are excluded, there is nothing to warn of.
    warnings = tuple(warning for warning in (*reading.warnings, *remarks) if warning.code != "outlying-dates")
    data = DataSet(name, series, recipe, warnings=warnings, reporting=reading.reporting)
    positions = np.array(series.positions)
    far = positions[far_from_the_rest(series) | np.isin(positions, reading.strays)]
    if len(far) and reading.reporting.arrivals:  # a late case that was entered before the day of the data is no slip
        far = far[far < np.median(_with_cases(series))]
    if len(far) == 0:
        return data
    return replace(
        with_step(data, Step("exclude", tuple(far.tolist()))), warnings=(*data.warnings, note("strays-excluded"))
    )


def _with_cases(series: Series) -> Floats:
    return np.array(series.positions)[np.array(series.values) != 0]


def warnings_about(data: DataSet, window: tuple[float, float] = (-np.inf, np.inf)) -> tuple[Message, ...]:
    """A series' warnings: those from reading its file, and those about its points that lie in the window."""
    positions = np.array(data.series.positions)
    inside = (positions >= window[0]) & (positions <= window[1])
    found = findings_in(with_points(data.series, positions[inside], np.array(data.series.values)[inside]))
    return (*data.warnings, *(each for each in found if inside[-1] or each.code != "last-period-incomplete"))


def with_data(project: Project, data: DataSet, *, alone: bool) -> Project:
    """Add a series, or put it in place of all the others. It is matched to the model and brought into view."""
    if alone or not project.data:
        first = moment_at(data.series.positions[int(data.series.included.argmax())], data.series.dated)
        project = with_fit(
            replace(project, data=(), awaited=(), waves=WaveSettings()), first=first, last=None, targets=()
        )
        project = with_run(project, start=None, until=project.run.every)
        project = replace(project, regions=replace(project.regions, file=None, column=""))
        project = replace(project, disease=guessed_disease(data.reporting.caption), surveillance=SurveillanceSettings())
    data = replace(data, name=unused_name(data.name, {other.name for other in project.data}))
    project = replace(project, data=(*project.data, data))
    return covering_data(with_target(project, data.name, propose_target(project, data)))


def with_proposed_loss(project: Project) -> Project:
    """Chooses the loss: the negative binomial where every fitted series is of new counts, otherwise squares."""
    series = [project.data_set(target.data).series for target in project.fit.targets]
    are_counts = all(each.kind == "new" and not np.any(np.array(each.values) % 1) for each in series)
    loss = LOSS_FOR_NEW_COUNTS if series and are_counts else DEFAULT_LOSS
    return with_loss(project, loss.key)


def with_differences(project: Project) -> Project:
    """Turns each fitted running total into new counts."""
    for data in [project.data_set(target.data) for target in project.fit.targets]:
        if data.series.kind == "cumulative":
            project = replacing(project, with_step(data, Step("to-new")))
    return covering_data(with_proposed_loss(project))


def without_data(project: Project, name: str) -> Project:
    """Removes a series, and its place in the fit."""
    project = with_target(project, name, None)
    return replace(project, data=tuple(data for data in project.data if data.name != name))


def replacing(project: Project, changed: DataSet) -> Project:
    """Puts a changed series in the place of the one with its name."""
    return replace(project, data=tuple(changed if data.name == changed.name else data for data in project.data))


def with_kind(project: Project, name: str, kind: Kind) -> Project:
    """Say what the values are, without changing them."""
    old = project.data_set(name)
    imported = old.imported and (old.imported if was_converted(old) else replace(old.imported, kind=kind))
    data = replace(old, series=replace(old.series, kind=kind), imported=imported)
    project = replacing(project, data)
    # People ill at one time are measured by another curve than counts are.
    crosses = (kind == "prevalence") != (old.series.kind == "prevalence")
    return with_target(project, name, propose_target(project, data)) if crosses else project


def was_converted(data: DataSet) -> bool:
    """Whether the user has changed the series' kind or period since it was read."""
    return any(step.action.startswith("to-") for step in data.steps)


def with_step(data: DataSet, step: Step) -> DataSet:
    """The series after one more correction, exclusion or conversion. One that changes nothing is not kept."""
    series = applied(data.series, step)
    if series == data.series:
        return data
    return replace(data, series=series, imported=data.imported or data.series, steps=(*data.steps, step))


def as_imported(data: DataSet) -> DataSet:
    """The series without the user's steps, as it stood on the day of the data."""
    return as_of_day(replace(data, series=data.imported or data.series, imported=None, steps=()), data.reporting)


def as_of_day(data: DataSet, reporting: Reporting) -> DataSet:
    """The series under that reporting. What came after a day that the user gave is kept aside in `imported`."""
    whole = data.imported or data.series
    day = reporting.as_of if reporting.as_of_from == "user" else None
    series, _ = replayed(as_known_on(whole, reporting, day) if day else whole, data.steps)
    return replace(data, series=series, imported=whole if data.steps or series != whole else None, reporting=reporting)
