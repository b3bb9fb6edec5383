"""Giving a project the series that it was made for."""

from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

import numpy as np

from engine.cancel import Watch
from engine.data.importer import Importer
from engine.data.timeline import position_of
from engine.data.words import fold, is_total, words_of
from engine.messages import InputError
from engine.project.data_edits import data_from
from engine.project.document import Awaited, DataSet, Project
from engine.project.edits import with_target


def read_awaited_from(project: Project, path: Path, watch: Watch) -> list[DataSet]:
    """Reads every awaited series from a file. Any will do that the recipes can read, whatever its name."""
    importer = Importer()
    found = []
    for awaited in project.awaited:
        data = data_from(importer.read(awaited.recipe.for_file(path), awaited.kind, watch), awaited.name)
        if not suits_window(project, data):
            first = project.fit.first or "…"
            last = project.fit.last or "…"
            raise InputError("awaited-elsewhere", name=awaited.name, first=first, last=last)
        if data.reporting.place.name and not _suits_place(project, awaited, data):
            raise InputError("awaited-elsewhere.place", place=data.reporting.place.name, title=project.title)
        found.append(data)
    return found


def is_awaited(project: Project, data: DataSet) -> bool:
    """Whether these may be the counts of the one series that the project waits for: in kind, dates and place."""
    if [each.kind for each in project.awaited] != [data.series.kind]:
        return False
    return suits_window(project, data) and _suits_place(project, project.awaited[0], data)


def suits_window(project: Project, data: DataSet) -> bool:
    """Whether the series has a point between the project's start and the end of its fit."""
    positions = np.array(data.series.positions)
    timeline = project.timeline
    last = np.inf if project.fit.last is None else position_of(project.fit.last)
    return data.series.dated == timeline.dated and bool(np.any((positions >= timeline.origin) & (positions <= last)))


def _suits_place(project: Project, awaited: Awaited, data: DataSet) -> bool:
    """The rows that the project asks for suit it, and so does the place in its title, or a file that names none."""
    wanted = set(map(fold, awaited.recipe.row_labels))
    if wanted and data.recipe and wanted == set(map(fold, data.recipe.row_labels)):
        return True
    place = data.reporting.place
    if place.name:
        named = words_of(" ".join([project.title, awaited.source, *awaited.recipe.row_labels]))
        return f" {words_of(place.name)} " in f" {named} "
    return not (place.count or place.is_total) or any(map(is_total, wanted))


def with_awaited(project: Project, series: Sequence[DataSet]) -> Project:
    """The project with its awaited series, given in their order. The model, its window and its run do not change."""
    names = {awaited.name for awaited in project.awaited}
    changed = replace(project, data=tuple(data for data in project.data if data.name not in names), awaited=())
    for awaited, data in zip(project.awaited, series, strict=True):
        changed = replace(changed, data=(*changed.data, replace(data, name=awaited.name, source=awaited.source)))
        changed = with_target(changed, awaited.name, awaited.model)
    return changed
