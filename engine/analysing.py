"""`engine.analyse`: the weekly answer for Python users."""

import datetime
import os
from collections.abc import Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd

from engine.cancel import UNWATCHED
from engine.data.formats.frame import frame_grid
from engine.data.formats.typed import text_of
from engine.data.recipe import Absent, Decimal, Recipe, TimeFormat
from engine.data.series import Kind
from engine.data.timeline import TimeUnit
from engine.messages import InputError, Message
from engine.project.fields import Fields
from engine.simulation.indexes import date_index
from engine.situation.report import Situation
from engine.situation.sheets import situation_sheet
from engine.store.analyses import SITUATION
from engine.store.question import Question, runner_for
from engine.surveillance.trend import Direction

File = str | os.PathLike[str]


@dataclass(frozen=True, eq=False)
class Assessment:
    """Where a series of counts stands, and where it is going."""

    trend: Direction
    as_of: datetime.date | None  # the day of the data
    population: float | None
    warnings: tuple[Message, ...]
    _situation: Situation = field(repr=False)

    def to_frame(self) -> pd.DataFrame:
        """Every period and the four ahead, by its first day: what is reported, and what is expected."""
        situation = self._situation
        counts = situation.counts
        frame = situation_sheet(situation, past=len(counts.values)).drop(columns="period").astype(float)
        positions = [*counts.positions, *situation.forecast.positions]
        return frame.set_axis(date_index(positions) if counts.series.dated else pd.Index(positions, name="time"))


def analyse(
    source: File | Sequence[File] | pd.Series | pd.DataFrame,
    *,
    sheet: str | None = None,
    date: str | None = None,
    value: str | None = None,
    where: Mapping[str, object] | None = None,
    row: str | None = None,
    count: bool = False,
    per: TimeUnit | None = None,
    year: int | None = None,
    kind: Kind | None = None,
    reported: str | None = None,
    as_of: datetime.date | str | None = None,
    probable: bool = False,
    time_format: TimeFormat | None = None,
    decimal: Decimal | None = None,
    absent: Absent | None = None,
    disease: str | None = None,
    generation_days: float | None = None,
    population: float | None = None,
    complete: bool = False,
) -> Assessment:
    """The trend, nowcast and forecast of a file of counts, several such files, a saved project, a Series or a frame.

    The options are those of `fracepi analyse`. What is not given is worked out.
    """
    options = {name: _built_in(given) for name, given in locals().items() if name != "source" and given is not None}
    runner, remarks = runner_for(_about(source, _question(Fields(options, "", None))), UNWATCHED)
    found = runner.result(SITUATION, UNWATCHED)
    warnings = (*found.warnings, *remarks)
    return Assessment(found.trend.direction, found.data.reporting.as_of, found.population, warnings, found)


def _built_in(given: object) -> object:
    """What comes out of a frame is often a NumPy number or a Timestamp."""
    if isinstance(given, datetime.datetime) and given is not pd.NaT:
        return given.date()
    return given.item() if isinstance(given, np.generic) else given


def _question(options: Fields) -> Question:
    """The options, checked as those of a project's file are."""
    recipe = Recipe(
        sheet=options.label("sheet"),
        date=options.label("date"),
        value=options.label("value"),
        where=_conditions(options.table.get("where", {})),
        row=options.label("row"),
        count=options.flag("count"),
        per=options.choice("per", TimeUnit),
        year=options.year("year"),
        reported=options.label("reported"),
        as_of=_day(options.table.get("as_of")),
        probable=options.flag("probable"),
        time_format=options.choice("time_format", TimeFormat),
        decimal=options.choice("decimal", Decimal),
        absent=options.choice("absent", Absent),
    )
    return Question(
        recipe,
        kind=options.choice("kind", Kind),
        disease=options.text("disease"),
        generation_days=options.positive("generation_days"),
        population=options.positive("population"),
        complete=options.flag("complete"),
    )


def _conditions(where: Any) -> tuple[tuple[str, str], ...]:
    """A column is paired with one value, or with several of which any will do."""
    if not isinstance(where, Mapping):
        raise InputError("bad-option.where")
    listed = {column: list(each) if pd.api.types.is_list_like(each) else [each] for column, each in where.items()}
    if not all(listed.values()):  # an empty list would keep every row
        raise InputError("bad-option.where")
    return tuple((str(column), text_of(each)) for column, values in listed.items() for each in values)


def _day(given: Any) -> datetime.date | None:
    if given is None or type(given) is datetime.date:
        return given
    with suppress(TypeError, ValueError):
        return datetime.date.fromisoformat(given)
    raise InputError("bad-option.day", value=str(given))


def _about(source: object, question: Question) -> Question:
    """The question, put to these counts."""
    recipe = question.recipe
    if isinstance(source, pd.Series):
        _refuse(recipe, "Series", "sheet", "decimal", "value", "row", "count", "reported", "probable")
        if isinstance(source.index, pd.DatetimeIndex | pd.PeriodIndex):
            _refuse(recipe, type(source.index).__name__, "year", "time_format")
        elif source.index.name is None and source.index.equals(pd.RangeIndex(len(source))):
            raise InputError("bad-source.index")
        is_named = isinstance(source.name, str) and source.name.strip() and source.name not in source.index.names
        name = source.name if is_named else "cases"
        return replace(question, recipe=replace(recipe, value=name), grid=frame_grid("Series", source.to_frame(name)))
    if isinstance(source, pd.DataFrame):
        _refuse(recipe, "DataFrame", "sheet", "decimal")
        return replace(question, grid=frame_grid("DataFrame", source))
    files: Sequence[Any] = source if isinstance(source, list | tuple) else [source]
    if not files or not all(isinstance(file, str | os.PathLike) and "\0" not in str(file) for file in files):
        raise InputError("bad-source")
    first, *others = map(Path, files)
    return replace(question, recipe=replace(recipe, file=first, joined=tuple(others)))


def _refuse(recipe: Recipe, source: str, *options: str) -> None:
    if names := [name for name in options if getattr(recipe, name) != getattr(Recipe, name)]:
        raise InputError("bad-option.unused", names=names, source=source)
