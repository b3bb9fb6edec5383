"""Updating series from a newer file, by their saved recipes."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from datetime import date
from pathlib import Path

from engine.cancel import Watch
from engine.data.assembly import Reading
from engine.data.importer import Importer
from engine.data.reporting import Reporting, as_known_on, with_earlier_file
from engine.data.revision import Difference, Step, differences, extended, replayed
from engine.data.series import Series
from engine.data.timeline import moment_at
from engine.messages import InputError, Message, note
from engine.project.data_edits import as_of_day, replacing
from engine.project.document import DataSet, Project
from engine.project.edits import covering_data, with_fit, with_run
from engine.project.same_place import signs_of_another_place


@dataclass(frozen=True)
class Update:
    """One series as a newer file would leave it."""

    data: DataSet
    changes: tuple[Difference, ...]
    remarks: tuple[Message, ...]
    doubts: tuple[Message, ...] = ()  # why the file seems to be about another place or disease


def updates_from(series: Sequence[DataSet], path: Path, watch: Watch, as_of: date | None = None) -> list[Update]:
    """Reads each series again from a newer file. `as_of` is that file's day, if it is not to be found out."""
    importer = Importer()
    updates = []
    for data in series:
        assert data.recipe is not None
        recipe = replace(data.recipe, file=path, joined=(), as_of=as_of)
        reading = importer.read(recipe, (data.imported or data.series).kind, watch)
        reading = importer.with_neighbours(reading, watch) if recipe.pool else reading
        updates.append(_updated(data, reading))
    return updates


def with_updates(project: Project, updates: Sequence[Update], *, is_confirmed: bool = False) -> Project:
    """The project with the newer counts. If they reach further, so do the fit and the run.

    A file that seems to be about another place is refused, unless the user has confirmed it.
    """
    before = project
    for update in updates:
        if update.doubts and not is_confirmed:
            raise InputError("update-elsewhere", reason=update.doubts[0])
        project = replacing(project, update.data)
    gained = max(
        (data.series.positions[-1] - before.data_set(data.name).series.positions[-1] for data in project.data),
        default=0.0,
    )
    if gained > 0:
        end = project.timeline.times(project.span[1] + gained)
        project = with_run(with_fit(project, last=None), until=float(end))
    return covering_data(project)


def _updated(data: DataSet, reading: Reading) -> Update:
    """The newer file's values, with the user's steps done again. Points that it no longer reaches are kept."""
    old = data.imported or data.series
    new, about_the_day = reading.up_to_its_day
    _check_continues(data.name, old, new)
    new = replace(new, period=old.period, excluded=frozenset() if data.steps else old.excluded)
    imported = extended(old, new)
    series, outdated = replayed(imported, data.steps)
    steps = tuple(step for step in data.steps if step not in outdated)
    changes = differences(data.series, series)
    changed = replace(
        data,
        series=series,
        recipe=replace(reading.recipe, joined=_earlier_files(data, reading)),
        warnings=(*reading.warnings, *about_the_day),
        imported=imported if steps else None,
        steps=steps,
        reporting=_reporting(data, reading, imported),
    )
    remarks = _remarks(series, changes, outdated, kept=len(imported.positions) - len(new.positions))
    doubts = signs_of_another_place(data, new, reading.reporting)
    return Update(as_of_day(changed, changed.reporting), tuple(changes), tuple(remarks), tuple(doubts))


def _earlier_files(data: DataSet, reading: Reading) -> tuple[Path, ...]:
    """Those that the series was joined from, which the regions read again. A new year's file adds the last one."""
    recipe = data.recipe
    if recipe is None or not recipe.joined:
        return ()
    begins_anew = reading.series.positions[0] >= data.series.positions[-1]
    return tuple(file for file in (recipe.files if begins_anew else recipe.joined) if file != reading.recipe.file)


def _check_continues(name: str, old: Series, new: Series) -> None:
    if old.dated != new.dated or (old.period != new.period and len(new.positions) > 2):
        raise InputError("update-differs", name=name)
    if new.kind == "cumulative" and new.values[0] < 0.5 * old.values[-1] and new.positions[0] > old.positions[-1]:
        raise InputError("update-differs.restarts", name=name)


def _remarks(series: Series, changes: Sequence[Difference], outdated: Sequence[Step], kept: int) -> list[Message]:
    """On the user's corrections that the file overrides, on excluded points that changed, and on those it lacks."""
    overridden = [step.positions[0] for step in outdated]
    excluded = [change.position for change in changes if change.position in series.excluded]
    remarks = []
    for key, positions in (("update-overrides", overridden), ("update-excluded", excluded)):
        if positions:
            remarks.append(note(key, dates=[moment_at(position, series.dated) for position in positions]))
    if kept:
        remarks.append(note("update-keeps", count=kept))
    return remarks


def _reporting(data: DataSet, reading: Reading, series: Series) -> Reporting:
    """The newer file's, with what the older one's counts teach about the delays."""
    older = data.reporting
    before = data.imported or data.series
    if older.as_of and older.as_of_from == "user":
        before = as_known_on(before, older, older.as_of)
    newer = replace(reading.reporting, population=reading.reporting.population or older.population)
    return with_earlier_file(newer, series, older, before)
