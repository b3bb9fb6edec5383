"""Project → project file, with its data inside."""

import os
from pathlib import Path

import tomli_w

from engine.files import MEGABYTE, write_atomically
from engine.messages import InputError
from engine.project.data_file import data_table
from engine.project.document import Project
from engine.project.fields import changed_fields
from engine.project.reading import FORMAT, MAX_BYTES


def save(project: Project, path: str | os.PathLike[str]) -> None:
    """Write a project file. If that fails, a file already at `path` is left whole."""
    path = Path(path)
    document = {
        "format": FORMAT,
        "title": project.title,
        "model": changed_fields(project.model),
        "parameters": {name: changed_fields(parameter) for name, parameter in project.parameters.items()},
        "run": changed_fields(project.run),
        "fit": {**changed_fields(project.fit), "targets": [changed_fields(target) for target in project.fit.targets]},
        "data": [data_table(data, path.absolute().parent) for data in project.data],
        "tables": [data_table(table, path.absolute().parent) for table in project.tables],
        "analysis": changed_fields(project.analysis),
    }
    document = {key: value for key, value in document.items() if value}
    content = tomli_w.dumps(document, multiline_strings=True).encode("utf-8", "replace")
    if len(content) > MAX_BYTES:
        raise InputError("project-too-large", limit=MAX_BYTES // MEGABYTE)
    write_atomically(path, content)
