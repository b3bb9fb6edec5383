"""Updating series from a newer file, by their saved recipes."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from pathlib import Path

from engine.cancel import Watch
from engine.data.assembly import Reading
from engine.data.importer import Importer
from engine.data.revision import Difference, differences, extended, replayed
from engine.data.timeline import moment_at
from engine.messages import InputError, Message, note
from engine.project.data_edits import replacing
from engine.project.document import DataSet, Project
from engine.project.edits import covering_data


@dataclass(frozen=True)
class Update:
    data: DataSet
    changes: tuple[Difference, ...]
    remarks: tuple[Message, ...]


def updates_from(series: Sequence[DataSet], path: Path, watch: Watch) -> list[Update]:
    importer, updates = Importer(), []
    for data in series:
        assert data.recipe is not None
        reading = importer.read(replace(data.recipe, file=path), (data.imported or data.series).kind, watch)
        updates.append(_updated(data, reading))
    return updates


def with_updates(project: Project, updates: Sequence[Update]) -> Project:
    for update in updates:
        project = replacing(project, update.data)
    return covering_data(project)


def _updated(data: DataSet, reading: Reading) -> Update:
    """The newer file's values, with the user's steps done again. Points that it no longer reaches are kept."""
    old, new = data.imported or data.series, reading.series
    if old.dated != new.dated or (old.period != new.period and len(new.positions) > 2):
        raise InputError("update-differs", name=data.name)
    imported = extended(old, replace(new, period=old.period, excluded=frozenset() if data.steps else old.excluded))
    series, outdated = replayed(imported, data.steps)
    steps = tuple(step for step in data.steps if step not in outdated)
    changes = differences(data.series, series)
    remarks = []
    for key, positions in (
        ("update-overrides", [step.positions[0] for step in outdated]),
        ("update-excluded", [change.position for change in changes if change.position in series.excluded]),
    ):
        if positions:
            remarks.append(note(key, dates=[moment_at(position, series.dated) for position in positions]))
    if new.kind == "cumulative" and new.values[0] < 0.5 * old.values[-1] and new.positions[0] > old.positions[-1]:
        raise InputError("update-differs.restarts", name=data.name)
    if kept := len(imported.positions) - len(new.positions):
        remarks.append(note("update-keeps", count=kept))
    changed = replace(
        data,
        series=series,
        recipe=reading.recipe,
        warnings=reading.warnings,
        imported=imported if steps else None,
        steps=steps,
    )
    return Update(changed, tuple(changes), tuple(remarks))
