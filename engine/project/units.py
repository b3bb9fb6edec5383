"""Changing the unit of time."""

import re
from dataclasses import replace
from fractions import Fraction

from engine.data.timeline import DAYS_IN, TimeUnit
from engine.messages import Message, note
from engine.model.dimensions import Dimensions, dimensions_of
from engine.model.syntax import names_in
from engine.project.document import Change, Parameter, Project
from engine.project.edits import model_of, with_each_change, with_model, with_run
from engine.rounding import significant


def relabel_time_unit(project: Project, unit: TimeUnit) -> tuple[Project, list[Message]]:
    """Keep every number, and read it in the new unit."""
    powers = _powers(project)
    entries = {name: _in_unit(entry, project.model.time_unit, unit) for name, entry in project.parameters.items()}
    changed = with_model(replace(project, parameters=entries), time_unit=unit)
    return changed, [note("unit-kept", names=list(powers))] if powers else []


def convert_time_unit(project: Project, unit: TimeUnit) -> tuple[Project, list[Message]]:
    """Keep the curves and the data, by converting rates, durations and the run. The messages flag what was not."""
    old = project.model.time_unit
    run = project.run
    powers = _powers(project)
    if unit == old:
        return project, []
    ratio = DAYS_IN[old] / DAYS_IN[unit]  # new units in an old one
    entries = {
        name: _scaled(_in_unit(entry, old, unit), ratio ** float(powers.get(name, 0)))
        for name, entry in project.parameters.items()
    }
    numbers_in = run.numbers_in or old
    changed = with_run(
        with_model(replace(project, parameters=entries), time_unit=unit),
        until=_rounded(run.until * ratio),
        every=1.0 if run.every == 1 else _rounded(run.every * ratio),
        step=run.step and _rounded(run.step * ratio),
        numbers_in=None if numbers_in == unit or project.timeline.dated or not _has_clock(project) else numbers_in,
    )

    def converted(change: Change) -> Change:
        power = {"cut": 0, "vaccinate": -1, "set": powers.get(change.parameter, 0)}[change.action]
        return replace(change, amount=_rounded(change.amount * ratio ** float(power)))

    changed = with_each_change(changed, converted)
    messages = [note("unit-converted", names=list(powers))] if powers else []
    if names := [each.name for each in project.scenarios if any(change.formula for change in each.changes)]:
        messages.append(note("unit-doubtful.scenarios", names=names))
    if (dimensions := _dimensions(project)) is None:
        messages.append(note("unit-doubtful.broken"))
    elif dimensions.doubtful_lines:
        messages.append(note("unit-doubtful", lines=dimensions.doubtful_lines))
    if project.model.fractional and not _keeps_fractional_curves(project, powers):
        messages.append(note("unit-fractional"))
    return changed, messages


def _has_clock(project: Project) -> bool:
    return bool(project.data or project.tables or project.scenarios or project.timeline.origin)


def _dimensions(project: Project) -> Dimensions | None:
    model = model_of(project)
    rates = [name for name, entry in project.parameters.items() if entry.rate]
    return dimensions_of(model, rates) if model else None


def _powers(project: Project) -> dict[str, Fraction]:
    """Of the parameters that depend on the unit. For one that the equations do not use, its `rate` mark decides."""
    dimensions = _dimensions(project)
    known = dict(dimensions.powers) if dimensions else {}
    if project.model.time_scale:
        known.setdefault(project.model.time_scale, Fraction(1))
    powers = {name: known.get(name, Fraction(-1 if entry.rate else 0)) for name, entry in project.parameters.items()}
    return {name: power for name, power in powers.items() if power}


def _keeps_fractional_curves(project: Project, powers: dict[str, Fraction]) -> bool:
    model = model_of(project)
    if project.model.scaling != "power" or model is None:
        return project.model.scaling == "tau"
    return not model.orders and all(
        project.parameters[name].rate != (name in _names_in_lags(project))
        for name in powers
        if name in model.parameters
    )


def _names_in_lags(project: Project) -> set[str]:
    model = model_of(project)
    return {name.text for call in (model.lags if model else ()) for name in names_in(call.arguments[1])}


def _rounded(value: float) -> float:
    return significant(value, 14)  # so that converting there and back gives the numbers typed


def _scaled(entry: Parameter, factor: float) -> Parameter:
    if factor == 1:
        return entry
    low, high = (None if bound is None else _rounded(bound * factor) for bound in (entry.min, entry.max))
    knots = entry.knots
    if knots:
        spreads = tuple(spread * factor for spread in knots.spreads) if entry.is_signed else knots.spreads
        knots = replace(knots, levels=tuple(_rounded(level * factor) for level in knots.levels), spreads=spreads)
    return replace(entry, value=_rounded(entry.value * factor), min=low, max=high, knots=knots)


def _in_unit(entry: Parameter, old: TimeUnit, new: TimeUnit) -> Parameter:
    return replace(entry, unit=re.sub(rf"\b{old}(?=s?\b)", new, entry.unit))
