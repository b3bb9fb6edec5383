"""The `[[data]]` and `[[tables]]` entries of a project file, read and written."""

import os
from dataclasses import fields as fields_of
from dataclasses import replace
from datetime import date
from pathlib import Path
from typing import Any, get_args

import numpy as np

from engine.data.importer import Importer
from engine.data.recipe import Absent, Decimal, Layout, Recipe, Separator, TimeFormat
from engine.data.revision import Action, Step
from engine.data.series import Kind, Period, Series, find_period, guess_kind
from engine.data.timeline import TimeUnit, moment_at, position_of
from engine.messages import InputError
from engine.model.tokens import canonical
from engine.project.bulletin_file import issued_table, read_issued
from engine.project.document import Awaited, DataSet
from engine.project.fields import Fields, changed_fields, plain
from engine.project.surveillance_file import read_reporting, reporting_table

_SERIES_KEYS = "kind period times values excluded"
_RECIPE_KEYS = " ".join(field.name for field in fields_of(Recipe))


def read_data(top: Fields, key: str, folder: Path) -> tuple[DataSet, ...]:
    """Reads the series listed under `key`. One that carries no values is read from its file, relative to `folder`."""
    importer = Importer()
    found: dict[str, DataSet] = {}
    for fields in top.sections(key, f"name label source imported steps reporting issued {_SERIES_KEYS} {_RECIPE_KEYS}"):
        name = fields.require("name").text("name") or ""
        if name in found:
            raise InputError("data-twice", name=name)
        recipe = _recipe(fields, folder)
        if "values" in fields.table or "times" in fields.table:
            imported = _series(fields.section("imported", _SERIES_KEYS)) if "imported" in fields.table else None
            steps = tuple(map(_step, fields.sections("steps", "action times before after")))
            data = DataSet(
                name, _series(fields), recipe, imported=imported, steps=steps, reporting=read_reporting(fields)
            )
        elif recipe:
            reading = importer.read(recipe, fields.choice("kind", Kind))
            reading = importer.with_neighbours(reading) if recipe.pool else reading
            series = _with_settings(reading.series, fields)
            data = DataSet(name, series, reading.recipe, warnings=reading.warnings, reporting=reading.reporting)
        else:
            raise InputError("missing-setting", key=fields.path("file"))
        label, source = (fields.text(key) or "" for key in ("label", "source"))
        found[name] = replace(data, label=label, source=source, issued=read_issued(fields))
    return tuple(found.values())


def read_awaited(top: Fields) -> tuple[Awaited, ...]:
    """Reads the series that the project was made for, and does not carry."""
    found = []
    for fields in top.sections("awaited", f"name model kind source {_RECIPE_KEYS}"):
        recipe = _recipe(fields.require("name", "model", "kind", "file"), Path())
        assert recipe is not None
        name, model, source = (fields.text(key) or "" for key in ("name", "model", "source"))
        found.append(Awaited(name, canonical(model), fields.choice("kind", Kind), recipe, source))
    return tuple(found)


def awaited_table(awaited: Awaited) -> dict[str, Any]:
    """An awaited series as its table in the file."""
    return _written(changed_fields(awaited) | {"recipe": None} | _recipe_table(awaited.recipe, Path()))


def _recipe(fields: Fields, folder: Path) -> Recipe | None:
    if (file := fields.text("file")) is None:
        return None
    joined = fields.table.get("joined", [])
    if not isinstance(joined, list) or not all(isinstance(each, str) for each in joined):
        raise InputError("bad-setting.files", key=fields.path("joined"))
    return Recipe(
        file=_path_in(folder, file),
        joined=tuple(_path_in(folder, each) for each in joined),
        sheet=fields.label("sheet"),
        date=fields.label("date"),
        value=fields.label("value"),
        where=_where(fields),
        row=fields.label("row"),
        count=fields.flag("count"),
        per=fields.choice("per", TimeUnit),
        year=fields.year("year"),
        time_format=fields.choice("time_format", TimeFormat),
        decimal=fields.choice("decimal", Decimal),
        absent=fields.choice("absent", Absent),
        header=fields.whole("header"),
        dates_in=fields.choice("dates_in", Layout),
        separator=fields.choice("separator", Separator),
        encoding=fields.text("encoding"),
        reported=fields.label("reported"),
        pool=fields.label("pool"),
        probable=fields.flag("probable"),
        as_of=fields.day("as_of"),
    )


def _path_in(folder: Path, file: str) -> Path:
    if "\0" in file:
        raise InputError("cannot-read.missing", path=file)
    return Path(os.path.normpath(folder / file))


def _seen_from(folder: Path, file: Path) -> str:
    try:
        return Path(os.path.relpath(file, folder)).as_posix()
    except ValueError:  # another Windows drive
        return file.as_posix()


def _where(fields: Fields) -> tuple[tuple[str, str], ...]:
    """A table of columns and values, or "COLUMN=VALUE" as on the command line, alone or in a list."""
    given = fields.table.get("where", [])
    if isinstance(given, dict):
        return tuple((column, str(value)) for column, values in given.items() for value in _listed(values))
    if not all(isinstance(condition, str) and "=" in condition for condition in _listed(given)):
        raise InputError("bad-setting.where", key=fields.path("where"))
    return tuple((condition.partition("=")[0], condition.partition("=")[2]) for condition in _listed(given))


def _listed(given: Any) -> list[Any]:
    return given if isinstance(given, list) else [given]


def _positions(fields: Fields, key: str) -> tuple[float, ...]:
    return tuple(position_of(fields.as_moment(key, item)) for item in fields.items(key) or [])


def _series(fields: Fields) -> Series:
    fields.require("times", "values")
    clocks = {isinstance(fields.as_moment("times", item), date) for item in fields.items("times") or []}
    values = np.array([fields.as_number("values", item) for item in fields.items("values") or []])
    positions = _positions(fields, "times")
    if len(clocks) != 1 or len(values) != len(positions) or np.any(np.diff(positions) <= 0):
        raise InputError("bad-setting.series", key=fields.where)
    dated = clocks.pop()
    kind = fields.choice("kind", Kind) or guess_kind(values)
    return _with_settings(
        Series(kind, dated, find_period(np.array(positions), dated), positions, tuple(values.tolist())), fields
    )


def _with_settings(series: Series, fields: Fields) -> Series:
    named = series.dated and fields.table.get("period") in get_args(TimeUnit)
    period: Period | None = fields.table["period"] if named else fields.positive("period")
    return replace(series, period=period or series.period, excluded=frozenset(_positions(fields, "excluded")))


def _step(fields: Fields) -> Step:
    action = fields.require("action").choice("action", Action)
    if action == "correct" and len(_positions(fields.require("times", "before", "after"), "times")) != 1:
        raise InputError("bad-setting.series", key=fields.where)
    return Step(action, _positions(fields, "times"), fields.number("before"), fields.number("after"))


def data_table(data: DataSet, folder: Path) -> dict[str, Any]:
    """A series as its table in the file, with the path of its source relative to `folder`."""
    steps = [
        {
            "action": step.action,
            "times": _times(step.positions, data.series),
            "before": step.before,
            "after": step.after,
        }
        for step in data.steps
    ]
    table = {
        "name": data.name,
        "label": data.label or None,
        "source": data.source or None,
        **(_recipe_table(data.recipe, folder) if data.recipe else {}),
        **_series_table(data.series),
        "imported": data.imported and _series_table(data.imported),
        "steps": [_written(step) for step in steps],
        "reporting": reporting_table(data.reporting) or None,
        "issued": data.issued and issued_table(data.issued, data.series.dated),
    }
    return _written(table)


def _written(table: dict[str, Any]) -> dict[str, Any]:
    return {key: plain(value) for key, value in table.items() if value is not None and value != []}


def _times(positions: tuple[float, ...] | list[float], series: Series) -> list[Any]:
    return [plain(moment_at(position, series.dated)) for position in positions]


def _series_table(series: Series) -> dict[str, Any]:
    table = {"kind": series.kind, "period": series.period, "times": _times(series.positions, series)}
    return _written(
        table
        | {"values": [plain(value) for value in series.values], "excluded": _times(sorted(series.excluded), series)}
    )


def _recipe_table(recipe: Recipe, folder: Path) -> dict[str, Any]:
    if recipe.file is None:
        return {}
    where: dict[str, list[str]] = {}
    for column, value in recipe.where:
        where.setdefault(column, []).append(value)
    conditions = {column: values if len(values) > 1 else values[0] for column, values in where.items()}
    files = {"file": _seen_from(folder, recipe.file), "joined": [_seen_from(folder, each) for each in recipe.joined]}
    return {**changed_fields(recipe), **files, "where": conditions or None}
