"""Writes a scenario's interventions into the equations, so that one solve from time 0 keeps the whole history.

An intervention's dates and size become parameters, so moving it compiles nothing.
"""

from dataclasses import replace

import numpy as np

from engine.arrays import Floats
from engine.data.timeline import Moment, position_of
from engine.messages import InputError, closest
from engine.model import rewriting
from engine.model.checked import read_model
from engine.project.building import names_taken
from engine.project.document import Change, Parameter, Project, Scenario
from engine.project.edits import unused_name, with_model
from engine.project.varying import as_constant, as_formula
from engine.scenarios.intervention_targets import timed_names, transmission_of, vaccination_ends


def applied(base: Project, scenario: Scenario) -> Project:
    """The base with a scenario's changes written into it.

    Cuts multiply each other and whatever value is set. Of two values set at one time, the later listed holds.
    """
    project = base
    changes = scenario.changes
    for change in changes:
        _check(base, change)
    for change in (change for change in changes if change.action == "set" and not change.is_timed):
        project = _set_throughout(project, change)
    for change in (change for change in changes if change.action == "cut"):
        project = _cut(project, change, _cut_names(base, change))
    for change in (change for change in reversed(changes) if change.action == "set" and change.is_timed):
        project = _set_for_a_while(project, change)
    for change in (change for change in changes if change.action == "vaccinate"):
        project = _vaccinated(project, change, vaccination_ends(base))
    return project


def in_effect(base: Project, scenario: Scenario, name: str, positions: Floats, own: Floats) -> Floats:
    """A parameter as the flows get it under a scenario. `own` are the values that its definition gives."""
    level = own
    factor = np.ones_like(own)
    for change in scenario.changes:
        first = -np.inf if change.first is None else position_of(change.first)
        last = np.inf if change.last is None else position_of(change.last)
        lasts = (first <= positions) & (positions < last)
        if change.action == "cut" and name in _cut_names(base, change):
            factor[lasts] *= 1 - change.amount
        elif change.action == "set" and change.is_timed and change.parameter == name:
            level = np.where(lasts, change.amount, level)
    return level * factor


def _cut_names(base: Project, change: Change) -> tuple[str, ...]:
    return (change.parameter,) if change.parameter else transmission_of(base)


def _check(base: Project, change: Change) -> None:
    model = read_model(base.model.equations)
    name = change.parameter
    moments = [moment for moment in (change.first, change.last) if moment is not None]
    if any(isinstance(moment, float | int) == base.timeline.dated for moment in moments):
        raise InputError("bad-change.clock")
    if len(moments) == 2 and position_of(moments[0]) >= position_of(moments[1]):
        raise InputError("bad-change.order")
    if change.formula and (change.is_timed or change.action != "set"):
        raise InputError("bad-change.formula")
    if (change.action == "cut" and change.amount > 1) or (change.action == "vaccinate" and change.amount < 0):
        raise InputError("bad-change.amount")
    if change.action == "vaccinate" or (change.action == "cut" and not name):
        return
    known = [*model.parameters, *model.scheduled, *filter(None, (base.model.order, base.model.time_scale))]
    if name not in known:
        raise InputError("no-such-parameter", name=name, known=known, guess=closest(name, known))
    if (change.is_timed or change.formula or change.action == "cut") and name not in timed_names(base):
        raise InputError("bad-change.constant", name=name)


def _with_helper(project: Project, wish: str, entry: Parameter) -> tuple[Project, str]:
    name = unused_name(wish, {*names_taken(project), *project.parameters})
    return replace(project, parameters={**project.parameters, name: entry}), name


def _while_it_lasts(project: Project, change: Change, inside: Parameter, outside: str) -> tuple[Project, str]:
    """An expression that is `inside` between the change's dates."""

    def time(moment: Moment) -> Parameter:
        return Parameter(float(project.timeline.times(position_of(moment))))

    project, level = _with_helper(project, "change_level", inside)
    test = "t"
    if change.first is not None:
        project, name = _with_helper(project, "change_from", time(change.first))
        test = f"{name} <= {test}"
    if change.last is not None:
        project, name = _with_helper(project, "change_to", time(change.last))
        test = f"{test} < {name}"
    return project, f"if({test}, {level}, {outside})" if change.is_timed else level


def _substituted(project: Project, name: str, expression: str) -> Project:
    return with_model(project, equations=rewriting.substitute(project.model.equations, name, expression))


def _set_throughout(project: Project, change: Change) -> Project:
    name = change.parameter
    if change.formula:
        changed = as_formula(project, name, change.formula)
        if unknown := [each for each in changed.parameters if each not in project.parameters]:
            raise InputError("bad-change.unknown", names=unknown)
        return changed
    if name in read_model(project.model.equations).scheduled:
        project = as_constant(project, name)
    return project.with_values({name: change.amount})


def _cut(project: Project, change: Change, names: tuple[str, ...]) -> Project:
    """The share stands outside any power, so the flow itself falls by it."""
    if not names:
        raise InputError("bad-change.transmission")
    project, factor = _while_it_lasts(project, change, Parameter(1 - change.amount), "1")
    for name in names:
        project = _substituted(project, name, f"{name} * {factor}")
    return project


def _set_for_a_while(project: Project, change: Change) -> Project:
    name = change.parameter
    is_rate = name in project.parameters and project.parameters[name].rate
    project, expression = _while_it_lasts(project, change, Parameter(change.amount, rate=is_rate), name)
    return _substituted(project, name, expression)


def _vaccinated(project: Project, change: Change, guessed: tuple[str, str]) -> Project:
    source = change.source or guessed[0]
    target = change.target or guessed[1]
    if source == target or not {source, target} <= set(read_model(project.model.equations).compartments):
        raise InputError("bad-change.vaccination")
    project, rate = _while_it_lasts(project, change, Parameter(change.amount, rate=True), "0")
    flow = source, target, f"{rate} * {source}"
    return with_model(project, equations=rewriting.set_flow(project.model.equations, None, flow))
