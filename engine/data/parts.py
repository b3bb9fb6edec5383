"""Reading one series from several tables, of which some may lack the place or the year that is asked for."""

from collections.abc import Mapping
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from engine.cancel import Watch
from engine.data import words
from engine.data.assembly import Reading
from engine.data.joining import joined
from engine.data.ledger import Ledger, added_up
from engine.data.recipe import Recipe
from engine.data.resampling import with_points
from engine.data.series import Kind
from engine.data.table import Table
from engine.data.weighing import best_reading
from engine.data.years import find_years, without_years
from engine.messages import InputError, note

_NO_SUCH_PLACE = ("no-matching-rows", "no-such-label", "no-values")
_NOT_ASKED_FOR = ("as-of-too-early", "no-such-year")


class Part(NamedTuple):
    """One of the tables that a series is read from."""

    table: Table
    recipe: Recipe


def form_of(table: Table) -> tuple[object, ...]:
    """What the tables of different years share."""
    undated = (heading for index, heading in enumerate(table.headings) if index not in table.dated_columns)
    names = [words.words_of(without_years(heading)) for heading in undated]
    return table.wide, table.is_line_list, names[:1] if table.wide or table.is_line_list else names


def read_parts(parts: Mapping[str, Part], kind: Kind | None, watch: Watch) -> Reading:
    """The series of all the parts together."""
    if len(parts) == 1:
        (part,) = parts.values()
        return best_reading(*part, kind, watch)
    readings, refusals = _readings_of(parts, kind, watch)
    kinds = {reading.series.kind for reading in readings.values()}
    if len(kinds) > 1:  # a year that has just begun may only rise
        longest = max(readings.values(), key=lambda reading: len(reading.series.values))
        readings, refusals = _readings_of(parts, "new" if "new" in kinds else longest.series.kind, watch)
    _check_same_columns(readings)
    model = next(iter(readings.values()))
    absent = [name for name, error in refusals.items() if error.code in _NO_SUCH_PLACE]
    quiet = {name: zeros for name in absent if (zeros := _as_quiet(parts[name], model, watch))}
    readings |= quiet
    whole = joined(readings) if len(readings) > 1 else model
    lacking = [name for name in absent if name not in quiet]
    unread = sum(_size_of(parts[name].table, watch) for name in refusals if name not in quiet)
    return replace(
        whole,
        warnings=(*whole.warnings, *([note("parts-lacking", known=lacking)] if lacking else [])),
        ledger=added_up([whole.ledger, Ledger({"filtered": unread} if unread else {})]),
    )


def _readings_of(
    parts: Mapping[str, Part], kind: Kind | None, watch: Watch
) -> tuple[dict[str, Reading], dict[str, InputError]]:
    readings = {}
    refusals = {}
    for place, (name, part) in enumerate(parts.items()):
        try:
            _check_year(part)
            readings[name] = best_reading(*part, kind, watch.part(place / len(parts), (place + 1) / len(parts)))
        except InputError as error:
            if error.code not in (*_NO_SUCH_PLACE, *_NOT_ASKED_FOR):
                raise _in_part(error, name) from None
            refusals[name] = error
    if not readings:
        raise next(iter(refusals.values()))
    return readings, refusals


def _in_part(error: InputError, name: str) -> InputError:
    """A question keeps its code, by which it is answered. A faulty cell needs the name of its file."""
    is_of_a_cell = "line" in error.detail.arguments and "path" not in error.detail.arguments
    return InputError("in-part", name=name, reason=error.detail) if is_of_a_cell else error


def _check_year(part: Part) -> None:
    """Among tables that each name their year, the recipe's year picks one."""
    mention = find_years(part.table.titles, [part.table.grid.sheet])
    year = part.recipe.year
    if year and mention and year not in mention.years:
        raise InputError("no-such-year", year=year, known=list(map(str, mention.years)))


def _check_same_columns(readings: Mapping[str, Reading]) -> None:
    """Each part's column of counts was guessed by itself, and one may have cases where another has notifications."""
    columns = {name: without_years(reading.recipe.value or "") for name, reading in readings.items()}
    guessed = [name for name, each in readings.items() if any(it.key == "column-guessed" for it in each.warnings)]
    for name in guessed:
        for other in readings:
            if words.words_of(columns[other]) != words.words_of(columns[name]):
                raise InputError("cannot-join.subjects", first=name, second=other)


def _as_quiet(part: Part, model: Reading, watch: Watch) -> Reading | None:
    """TabNet and lists of cases have no row for a town in a year without cases."""
    if not (model.absent_is_zero and model.series.kind == "new" and part.recipe.row_labels):
        return None
    try:
        everyone = best_reading(part.table, replace(part.recipe, where=(), row=None), "new", watch)
    except InputError:
        return None
    positions = np.setdiff1d(everyone.series.positions, everyone.strays)
    own = model.reporting
    return replace(
        everyone,
        series=with_points(everyone.series, positions, np.zeros(len(positions))),
        recipe=replace(everyone.recipe, where=model.recipe.where, row=model.recipe.row),
        warnings=(),
        reporting=replace(everyone.reporting, place=own.place, population=own.population, arrivals=()),
        ledger=Ledger({"filtered": _size_of(part.table, watch)}),
        strays=(),
    )


def _size_of(table: Table, watch: Watch) -> int:
    (cells,) = table.columns((table.times_across or table.times_down or [0])[:1], watch)
    return len(cells.codes)
