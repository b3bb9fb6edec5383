"""Making a parameter vary in time, by writing its formula into the model. Its levels become parameters."""

from collections.abc import Sequence
from dataclasses import replace
from datetime import date
from itertools import takewhile

import numpy as np

from engine.arrays import Floats
from engine.data.timeline import Moment, position_of
from engine.messages import InputError
from engine.model import rewriting
from engine.model.checked import read_model
from engine.model.evaluation import evaluate
from engine.model.lowering import lower
from engine.model.parser import parse_expression
from engine.model.printing import text_of
from engine.model.syntax import NOWHERE, Call, Date, Expression, Name, Number
from engine.project.building import names_taken
from engine.project.document import DataSet, Parameter, Project
from engine.project.edits import (
    NEW_PARAMETER,
    model_of,
    unused_name,
    with_checked_equations,
    with_model,
    with_parameter,
    with_run,
)
from engine.project.variant import values_for, variant_of

Change = tuple[Moment, float]  # on the data's clock, and the level


def changes_of(project: Project, name: str) -> tuple[str, float, list[Change]] | None:
    """If its formula is plain steps or a plain ramp: which of the two, the first level, and the changes."""
    model = model_of(project)
    call = model.formulas.get(name) if model else None
    if not (isinstance(call, Call) and call.function in ("steps", "ramp")):
        return None
    pairs = call.arguments[1:] if call.function == "steps" else call.arguments
    first = call.arguments[0] if call.function == "steps" else pairs[1]
    levels = [_plain_level(project, name, level) for level in (first, *pairs[1::2])]
    moments = [_plain_moment(project, name, time) for time in pairs[::2]]
    changes = [
        (when, level) for when, level in zip(moments, levels[1:], strict=True) if when is not None and level is not None
    ]
    return (call.function, levels[0], changes) if levels[0] is not None and len(changes) == len(moments) else None


def curve_of(project: Project, name: str) -> tuple[Floats, Floats]:
    """A time-varying parameter over the run, as positions and values, without solving the model."""
    times = np.linspace(0.0, project.run.until, 800)
    model = read_model(project.model.equations)
    if name in model.dynamic:
        raise InputError("not-of-time", name=name)
    program = lower(model, variant_of(with_model(project, memory="none")), [Name(name, NOWHERE)])
    values = evaluate(program, program.probes, values_for(project, program), times, np.zeros(len(program.states)))
    return project.timeline.positions(times), values[0]


def _plain_level(project: Project, name: str, node: Expression) -> float | None:
    if isinstance(node, Name) and node.text.startswith(f"{name}_") and node.text in project.parameters:
        return project.parameters[node.text].value
    return node.value if isinstance(node, Number) else None


def _plain_moment(project: Project, name: str, node: Expression) -> Moment | None:
    if not project.timeline.dated and (time := _plain_level(project, name, node)) is not None:
        return float(project.timeline.positions(time))
    return node.day if isinstance(node, Date) and project.timeline.dated else None


def as_constant(project: Project, name: str) -> Project:
    """Makes a parameter constant again. Tables that only its formula read go with it."""
    project = with_checked_equations(project, rewriting.define(project.model.equations, "formula", name, None))
    if name in project.parameters:
        project = with_parameter(project, name, knots=None)
    return _without_idle_tables(project)


def as_formula(project: Project, name: str, formula: str) -> Project:
    """Makes a parameter follow a formula."""
    text = rewriting.define(project.model.equations, "formula", name, text_of(parse_expression(formula)))
    return _without_idle_tables(with_checked_equations(project, text))


def as_steps(project: Project, name: str, first: float, changes: Sequence[Change]) -> Project:
    """Makes a parameter start at `first`, and jump to a new level at each change."""
    project, levels = _with_levels(project, name, [first, *(level for _, level in changes)])
    project, times = _with_times(project, name, changes, 1)
    pairs = ", ".join(f"{time}, {level}" for time, level in zip(times, levels[1:], strict=True))
    return as_formula(project, name, f"steps({levels[0]}, {pairs})")


def as_ramp(project: Project, name: str, changes: Sequence[Change]) -> Project:
    """Makes a parameter run straight from each change's level to the next."""
    project, levels = _with_levels(project, name, [level for _, level in changes])
    project, times = _with_times(project, name, changes, 2)
    pairs = ", ".join(f"{time}, {level}" for time, level in zip(times, levels, strict=True))
    return as_formula(project, name, f"ramp({pairs})")


def as_seasonal(project: Project, name: str, mean: float, amplitude: float, peak: Moment, period: float) -> Project:
    """Makes a parameter swing about its mean: mean × (1 + amplitude × cos(2π (t - peak) / period))."""
    project = as_constant(project, name)
    project, mean_name = _with_auxiliary(project, f"{name}_mean", _level(project, name, mean))
    project, swing = _with_auxiliary(project, f"{name}_swing", Parameter(amplitude, 0.0, 1.0))
    project, cycle = _with_auxiliary(project, f"{name}_cycle", Parameter(period, unit=f"{project.model.time_unit}s"))
    project, highest = _with_time(project, f"{name}_peak", peak)
    return as_formula(project, name, f"{mean_name} * seasonal({swing}, {highest}, {cycle})")


def as_table(project: Project, name: str, table: DataSet, degree: int | None) -> Project:
    """Makes a parameter follow a table: interpolated, or along its least-squares polynomial of that degree."""
    project = as_constant(project, name)
    label = unused_name(f"{name}_table", {other.name for other in project.tables})
    project = replace(project, tables=(*project.tables, replace(table, name=label)))
    _ = project.timeline  # refuses dates mixed with plain numbers
    return as_formula(project, name, f"table({label})" if degree is None else f"trend({label}, {degree})")


def _without_idle_tables(project: Project) -> Project:
    read = {lookup.table for lookup in model.lookups} if (model := model_of(project)) else set()
    return replace(project, tables=tuple(table for table in project.tables if table.name in read))


def _with_time(project: Project, wish: str, moment: Moment) -> tuple[Project, str]:
    """Without dates it is a parameter, counted from time 0; so time 0 must no longer follow the fit's window."""
    if isinstance(moment, date):
        return project, moment.isoformat()
    timeline = project.timeline
    entry = Parameter(round(float(timeline.times(moment)), 10), 0.0, project.run.until, unit=f"{timeline.unit}s")
    pinned = with_run(project, start=timeline.origin) if project.data else project
    return _with_auxiliary(pinned, wish, entry)


def _with_times(project: Project, name: str, changes: Sequence[Change], fewest: int) -> tuple[Project, list[str]]:
    positions = [position_of(moment) for moment, _ in changes]
    if len(changes) < fewest or positions != sorted(set(positions)):
        raise InputError("bad-changes", count=fewest)
    times = []
    for number, (moment, _) in enumerate(changes, start=1):
        project, time = _with_time(project, f"{name}_time{number}", moment)
        times.append(time)
    return project, times


def _level(project: Project, name: str, value: float) -> Parameter:
    return replace(project.parameters.get(name, NEW_PARAMETER), value=value, role=None)


def _with_levels(project: Project, name: str, values: Sequence[float]) -> tuple[Project, list[str]]:
    project = as_constant(project, name)
    names: list[str] = []
    for number, value in enumerate(values, start=1):
        project, level = _with_auxiliary(project, f"{name}_{number}", _level(project, name, value))
        names.append(level)
    return project, names


def _with_auxiliary(project: Project, wish: str, entry: Parameter) -> tuple[Project, str]:
    """Adds a parameter that a formula needs. One left from an earlier formula keeps its settings."""
    name = unused_name(wish, names_taken(project))
    entry = replace(project.parameters.get(name, entry), value=entry.value)
    owner = wish.rpartition("_")[0]  # its slider goes where the owner's was
    earlier = dict(takewhile(lambda item: item[0] != owner, project.parameters.items()))
    return replace(project, parameters={**earlier, name: entry, **project.parameters} | {name: entry}), name
