"""Project → project file, with its data inside."""

import os
from dataclasses import MISSING, fields
from pathlib import Path
from typing import Any

import tomli_w

from engine.data.recipe import Recipe
from engine.files import MEGABYTE, write_atomically
from engine.messages import InputError
from engine.project.document import DataSet, Project
from engine.project.reading import FORMAT, MAX_BYTES

_KEYS = {"first": "from", "last": "to"}


def save(project: Project, path: str | os.PathLike[str]) -> None:
    """Write a project file. If that fails, a file already at `path` is left whole."""
    path = Path(path)
    document = {
        "format": FORMAT,
        "title": project.title,
        "model": _table(project.model),
        "parameters": {name: _table(parameter) for name, parameter in project.parameters.items()},
        "run": _table(project.run),
        "fit": {**_table(project.fit), "targets": [_table(target) for target in project.fit.targets]},
        "data": [_data(data, path.absolute().parent) for data in project.data],
        "tables": [_data(table, path.absolute().parent) for table in project.tables],
        "analysis": _table(project.analysis),
    }
    document = {key: value for key, value in document.items() if value}
    content = tomli_w.dumps(document, multiline_strings=True).encode("utf-8", "replace")
    if len(content) > MAX_BYTES:
        raise InputError("project-too-large", limit=MAX_BYTES // MEGABYTE)
    write_atomically(path, content)


def _plain(value: Any) -> Any:
    return int(value) if isinstance(value, float) and value.is_integer() and abs(value) < 1e15 else value


def _table(settings: Any) -> dict[str, Any]:
    """The fields of a dataclass that are not at their defaults."""
    return {
        _KEYS.get(field.name, field.name): _plain(value)
        for field in fields(settings)
        if (value := getattr(settings, field.name)) != field.default or field.default is MISSING
    }


def _data(data: DataSet, folder: Path) -> dict[str, Any]:
    series = data.series
    return {
        "name": data.name,
        "kind": series.kind,
        **({"source": data.source} if data.source else {}),
        **(_recipe(data.recipe, folder) if data.recipe else {}),
        "period": _plain(series.period),
        "times": [_plain(moment) for moment in series.moments],
        "values": [_plain(value) for value in series.values],
    }


def _recipe(recipe: Recipe, folder: Path) -> dict[str, Any]:
    try:
        file = Path(os.path.relpath(recipe.file, folder))
    except ValueError:  # another Windows drive
        file = recipe.file
    table = {**_table(recipe), "file": file.as_posix()}
    return {**table, "where": dict(recipe.where)} if recipe.where else table
