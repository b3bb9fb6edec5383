"""What a project's settings, tables and values mean for its equations."""

import math
import re
from collections.abc import Iterator
from datetime import date
from functools import lru_cache

import numpy as np

from engine.arrays import Floats
from engine.data.timeline import position_of
from engine.messages import InputError, closest
from engine.model.checked import read_model
from engine.model.lowering import Variant, lower
from engine.model.program import Estimated, Program, Table
from engine.model.tokens import DATE
from engine.project.document import DataSet, Project, knot_name

MAX_TABLE_ROWS = 5000


def variant_of(project: Project) -> Variant:
    """How the project's equations are to be read: with which memory, scaling, tables and knots."""
    settings = project.model
    tables = tuple(_table(project, data) for data in project.tables)
    estimated = tuple(_estimated(project))
    if not settings.fractional:
        return Variant(delayed=settings.delayed, tables=tables, estimated=estimated)
    model = read_model(settings.equations)
    if settings.order is None and (settings.scaling == "power" or not model.orders):
        raise InputError("no-order")
    time_scale = settings.time_scale if settings.scaling == "tau" else None
    if settings.scaling == "tau" and time_scale is None:
        raise InputError("no-time-scale")
    for name in (settings.order, time_scale):
        if name in model.varying or name in model.formulas:
            raise InputError("not-a-parameter", name=name)
    rates = (name for name, parameter in project.parameters.items() if parameter.rate)
    powered = frozenset(rates) if settings.scaling == "power" else frozenset()
    return Variant(True, settings.delayed, settings.order, powered, time_scale, tables, estimated)


def _estimated(project: Project) -> Iterator[Estimated]:
    for name, entry in project.parameters.items():
        if (knots := entry.knots) and knots.positions and name in read_model(project.model.equations).estimated:
            levels = tuple(knot_name(name, index) for index in range(len(knots.levels)))
            yield Estimated(name, tuple(project.timeline.times(knots.positions).tolist()), levels, not entry.is_signed)


def _table(project: Project, data: DataSet) -> Table:
    if len(data.series.values) > MAX_TABLE_ROWS:
        raise InputError("table-too-long", name=data.name, limit=MAX_TABLE_ROWS)
    return Table(data.name, tuple(project.timeline.times(data.series.positions).tolist()), data.series.values)


def values_for(project: Project, program: Program) -> Floats:
    """The project's values in the order of the program's parameters. A date's value is its time."""
    return np.array([_value(project, name) for name in program.parameters], np.float64)


def _value(project: Project, name: str) -> float:
    if name not in project.parameters and re.fullmatch(DATE, name):
        return _time_of(project, name)
    if (value := project.values.get(name)) is None:
        model = read_model(project.model.equations)
        guess = closest(name, [*project.parameters, *model.outputs])
        raise InputError("no-value", model.parameters.get(name), name=name, guess=guess)
    if not math.isfinite(value):
        raise InputError("bad-setting.number", key=name, value=value)
    return value


def _time_of(project: Project, day: str) -> float:
    if not project.timeline.dated:
        raise InputError("no-calendar", read_model(project.model.equations).dates[0].place)
    return float(project.timeline.times(position_of(date.fromisoformat(day))))


@lru_cache(maxsize=32)
def program_of(equations: str, variant: Variant) -> Program:
    """The program for a model's text and variant. Recent ones are kept, since a slider changes neither."""
    return lower(read_model(equations), variant)


def parameters_in_use(project: Project) -> list[str]:
    """The parameters that the system being solved reads, in the project's order."""
    used = set(program_of(project.model.equations, variant_of(project)).parameters)
    return [name for name in project.parameters if name in used]
