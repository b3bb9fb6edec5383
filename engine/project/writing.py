"""Project → project file, with its data and its saved results inside."""

import os
import re
from contextlib import suppress
from dataclasses import replace
from datetime import date
from pathlib import Path
from typing import Any

import tomli_w

from engine.files import MEGABYTE, write_atomically
from engine.messages import InputError
from engine.project.bulletin_file import bulletin_table
from engine.project.data_file import awaited_table, data_table
from engine.project.document import KeptFit, Parameter, Project, Target
from engine.project.fields import changed_fields, plain
from engine.project.published_file import published_table
from engine.project.reading import CLOSING, FORMAT, MAX_BYTES, OPENING
from engine.project.regions_file import regions_table
from engine.project.saved_results import SavedResults, results_text
from engine.project.scenario_file import scenario_table
from engine.project.surveillance_file import disease_table, knots_table, surveillance_table
from engine.version import __version__

_SPARE_BYTES = 64_000  # for the list of results, and for paths that are longer from another folder


def save(project: Project, path: str | os.PathLike[str]) -> None:
    """Write a project file. If that fails, a file already at `path` is left whole."""
    path = Path(path)
    content = _content(project, path.absolute().parent)
    if len(content) > MAX_BYTES:
        raise InputError("project-too-large", limit=MAX_BYTES // MEGABYTE)
    if (found := _format_at(path)) > FORMAT:
        raise InputError("newer-format.kept", path=path, found=found)
    write_atomically(path, content)


def room_for_results(project: Project) -> int:
    """The bytes that results may take before the project's file passes its size limit, in whichever folder."""
    bare = replace(project, saved_results=SavedResults())
    return MAX_BYTES - len(_content(bare, Path(os.sep))) - _SPARE_BYTES


def _content(project: Project, folder: Path) -> bytes:
    starts_on_a_date = isinstance(project.run.start or project.fit.first, date)
    dated = starts_on_a_date or any(data.series.dated for data in project.data)
    document = {
        "format": FORMAT,
        "title": project.title,
        "notes": project.notes,
        "published": published_table(project.published),
        "disease": disease_table(project.disease),
        "surveillance": surveillance_table(project.surveillance),
        "bulletin": bulletin_table(project.bulletin, dated),
        **_settings(project, dated),
        "data": [data_table(data, folder) for data in project.data],
        "tables": [data_table(table, folder) for table in project.tables],
        "analysis": changed_fields(project.analysis),
        "waves": changed_fields(project.waves),
        "scenarios": list(map(scenario_table, project.scenarios)),
        "outlook": changed_fields(project.outlook),
        "sweep": changed_fields(project.sweep),
        "view": changed_fields(project.view),
        "awaited": list(map(awaited_table, project.awaited)),
        "fits": [changed_fields(kept) | _settings(kept, dated) for kept in project.fits],
        "regions": regions_table(project.regions, folder),
    }
    document = {key: value for key, value in document.items() if value}
    text = tomli_w.dumps(document, multiline_strings=True)
    results = results_text(project.saved_results)
    return f"{OPENING} {__version__}\n{text}{results}\n{CLOSING}\n".encode("utf-8", "replace")


def _format_at(path: Path) -> int:
    """The format of the project file that is already there, or 0."""
    with suppress(OSError, ValueError):
        if path.is_file():
            with path.open("rb") as stream:
                found = re.search(rb"^format *= *(\d{1,9})", stream.read(4096), re.MULTILINE)
            return int(found[1]) if found else 0
    return 0


def _settings(owner: Project | KeptFit, dated: bool) -> dict[str, Any]:
    return {
        "model": changed_fields(owner.model),
        "parameters": {name: _parameter(parameter, dated) for name, parameter in owner.parameters.items()},
        "run": changed_fields(owner.run),
        "fit": {**changed_fields(owner.fit), "targets": [_target(target) for target in owner.fit.targets]},
    }


def _parameter(parameter: Parameter, dated: bool) -> dict[str, Any]:
    table = changed_fields(parameter)
    if knots := table.pop("knots", None):
        table["over_time"] = knots_table(knots, dated)
    return table


def _target(target: Target) -> dict[str, Any]:
    table = changed_fields(target)
    if target.point_weights:
        table["point_weights"] = [
            {"time": plain(time), "weight": plain(weight)} for time, weight in target.point_weights
        ]
    return table
