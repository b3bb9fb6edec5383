"""Giving a project the series that it was made for."""

from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

import numpy as np

from engine.cancel import Watch
from engine.data.importer import Importer
from engine.data.timeline import position_of
from engine.messages import InputError
from engine.project.data_edits import data_from
from engine.project.document import DataSet, Project
from engine.project.edits import with_target


def read_awaited_from(project: Project, path: Path, watch: Watch) -> list[DataSet]:
    """Any file will do that the recipes can read, whatever its name."""
    importer, found = Importer(), []
    for awaited in project.awaited:
        found.append(data_from(importer.read(replace(awaited.recipe, file=path), awaited.kind, watch), awaited.name))
        if not suits_window(project, found[-1]):
            raise InputError(
                "awaited-elsewhere", name=awaited.name, first=project.fit.first or "…", last=project.fit.last or "…"
            )
    return found


def suits_window(project: Project, data: DataSet) -> bool:
    positions, timeline = np.array(data.series.positions), project.timeline
    last = np.inf if project.fit.last is None else position_of(project.fit.last)
    return data.series.dated == timeline.dated and bool(np.any((positions >= timeline.origin) & (positions <= last)))


def with_awaited(project: Project, series: Sequence[DataSet]) -> Project:
    """In the order in which they were awaited. The model, its window and its run stay as they are."""
    names = {awaited.name for awaited in project.awaited}
    changed = replace(project, data=tuple(data for data in project.data if data.name not in names), awaited=())
    for awaited, data in zip(project.awaited, series, strict=True):
        changed = replace(changed, data=(*changed.data, replace(data, name=awaited.name, source=awaited.source)))
        changed = with_target(changed, awaited.name, awaited.model)
    return changed
