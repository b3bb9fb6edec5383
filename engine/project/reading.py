"""Project file → project. The equations are not checked here, so that a half-written model can be saved and opened."""

import os
import tomllib
from dataclasses import replace
from datetime import date
from functools import cache
from pathlib import Path
from typing import Any, get_args

import numpy as np

from engine.data.recipe import Recipe
from engine.data.series import Kind, Period, Series, find_period, guess_kind
from engine.data.table import read_table
from engine.data.tidy import read_series
from engine.data.timeline import TimeUnit, position_of
from engine.files import MEGABYTE, read_bytes
from engine.messages import InputError
from engine.model.tokens import canonical
from engine.project.document import (
    AnalysisSettings,
    DataSet,
    FitSettings,
    Loss,
    Memory,
    ModelSettings,
    Parameter,
    Project,
    Role,
    RunSettings,
    Scaling,
    Target,
)
from engine.project.edits import covering_data
from engine.project.fields import Fields

FORMAT = 1
MAX_BYTES = 20 * MEGABYTE


def load(path: str | os.PathLike[str]) -> Project:
    """Open a project file. Series that it does not carry are read through their recipes."""
    path = Path(path)
    document = _toml(path)
    version = document.get("format")
    if type(version) is not int or version < 1:
        raise InputError("not-a-project.format", path=path)
    if version > FORMAT:
        raise InputError("newer-format", path=path, found=version, known=FORMAT)
    top = Fields(document, "", "format title model parameters run data fit tables analysis")
    run = top.section("run", "until every start step numbers_in")
    data = _data(top, "data", path.absolute().parent)
    if not data:
        run.require("until")
    project = Project(
        title=top.text("title") or "",
        model=_model(top),
        parameters=_parameters(top.section("parameters", None)),
        run=RunSettings(
            until=run.positive("until") or 1.0,
            every=run.positive("every") or 1.0,
            start=run.moment("start"),
            step=run.positive("step"),
            numbers_in=run.choice("numbers_in", TimeUnit),
        ),
        tables=_data(top, "tables", path.absolute().parent),
        analysis=_analysis(top),
        data=data,
        fit=_fit(top),
    )
    for target in project.fit.targets:
        project.data_set(target.data)
    _ = project.timeline  # refuses dates mixed with plain numbers
    return project if "until" in run.table else covering_data(project)


def _toml(path: Path) -> dict[str, Any]:
    try:
        return tomllib.loads(read_bytes(path, MAX_BYTES).decode("utf-8-sig"))
    except UnicodeDecodeError:
        raise InputError("not-a-project.encoding", path=path) from None
    except (ValueError, RecursionError) as error:
        raise InputError("not-a-project", path=path, reason=error) from None


def _name(fields: Fields, key: str) -> str | None:
    return canonical(fields.text(key) or "") or None


def _model(top: Fields) -> ModelSettings:
    known = "equations time_unit memory order scaling time_scale name description use reference"
    fields = top.section("model", known).require("equations")
    return ModelSettings(
        equations=fields.text("equations") or "",
        time_unit=fields.choice("time_unit", TimeUnit) or "day",
        memory=fields.choice("memory", Memory) or "none",
        order=_name(fields, "order"),
        scaling=fields.choice("scaling", Scaling) or "none",
        time_scale=_name(fields, "time_scale"),
        name=fields.text("name") or "",
        description=fields.text("description") or "",
        use=fields.text("use") or "",
        reference=fields.text("reference") or "",
    )


def _parameters(section: Fields) -> dict[str, Parameter]:
    parameters = {}
    for name, entry in section.table.items():
        table = entry if isinstance(entry, dict) else {"value": entry}
        fields = Fields(table, section.path(name), "value min max fit log rate meaning unit role").require("value")
        parameters[canonical(name)] = Parameter(
            value=fields.as_number("value", table["value"]),
            min=fields.number("min", unbounded=True),
            max=fields.number("max", unbounded=True),
            fit=fields.flag("fit"),
            log=fields.flag("log"),
            rate=fields.flag("rate"),
            meaning=fields.text("meaning") or "",
            unit=fields.text("unit") or "",
            role=fields.choice("role", Role),
        )
    return parameters


def _fit(top: Fields) -> FitSettings:
    fields = top.section("fit", "from to targets loss dispersion seed")
    targets = [target.require("data", "model") for target in fields.sections("targets", "data model weight")]
    return FitSettings(
        first=fields.moment("from"),
        last=fields.moment("to"),
        targets=tuple(
            Target(target.text("data") or "", _name(target, "model") or "", target.positive("weight") or 1.0)
            for target in targets
        ),
        loss=fields.choice("loss", Loss) or "squares",
        dispersion=_name(fields, "dispersion"),
        seed=fields.whole("seed") or 0,
    )


def _analysis(top: Fields) -> AnalysisSettings:
    fields = top.section("analysis", "infected curve threshold")
    infected = fields.items("infected")
    return AnalysisSettings(
        infected=None if infected is None else tuple(canonical(str(name)) for name in infected),
        curve=_name(fields, "curve"),
        threshold=fields.positive("threshold") or 1.0,
    )


def _data(top: Fields, key: str, folder: Path) -> tuple[DataSet, ...]:
    table_at = cache(read_table)
    found: dict[str, DataSet] = {}
    for fields in top.sections(key, "name kind source file date value where period times values"):
        name = fields.require("name").text("name") or ""
        if name in found:
            raise InputError("data-twice", name=name)
        recipe, kind = _recipe(fields, folder), fields.choice("kind", Kind)
        if "values" in fields.table or "times" in fields.table:
            data = DataSet(name, _carried_series(fields, kind), recipe)
        elif recipe:
            reading = read_series(table_at(recipe.file), recipe, kind)
            data = DataSet(name, reading.series, reading.recipe, warnings=reading.warnings)
        else:
            raise InputError("missing-setting", key=fields.path("file"))
        series = replace(data.series, period=_period(fields, data.series.dated) or data.series.period)
        found[name] = replace(data, series=series, source=fields.text("source") or "")
    return tuple(found.values())


def _recipe(fields: Fields, folder: Path) -> Recipe | None:
    if (file := fields.text("file")) is None:
        return None
    return Recipe(Path(os.path.normpath(folder / file)), fields.text("date"), fields.text("value"), _where(fields))


def _where(fields: Fields) -> tuple[tuple[str, str], ...]:
    """A table of columns and values, or "COLUMN=VALUE" as on the command line, alone or in a list."""
    given = fields.table.get("where", [])
    if isinstance(given, dict):
        return tuple((column, str(value)) for column, value in given.items())
    conditions = given if isinstance(given, list) else [given]
    if not all(isinstance(condition, str) and "=" in condition for condition in conditions):
        raise InputError("bad-setting.where", key=fields.path("where"))
    return tuple((condition.partition("=")[0], condition.partition("=")[2]) for condition in conditions)


def _period(fields: Fields, dated: bool) -> Period | None:
    if dated and fields.table.get("period") in get_args(TimeUnit):
        return fields.table["period"]
    return fields.positive("period")


def _carried_series(fields: Fields, kind: Kind | None) -> Series:
    fields.require("times", "values")
    moments = [fields.as_moment("times", item) for item in fields.items("times") or []]
    values = np.array([fields.as_number("values", item) for item in fields.items("values") or []])
    positions = np.array([position_of(moment) for moment in moments])
    clocks = {isinstance(moment, date) for moment in moments}
    if len(clocks) != 1 or len(values) != len(positions) or np.any(np.diff(positions) <= 0):
        raise InputError("bad-setting.series", key=fields.where)
    dated = clocks.pop()
    period = find_period(positions, dated)
    return Series(kind or guess_kind(values), dated, period, tuple(positions.tolist()), tuple(values.tolist()))
