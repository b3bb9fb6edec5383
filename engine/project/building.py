"""Building a model without its text: compartments, and flows with ready rates."""

import re
from contextlib import suppress
from dataclasses import dataclass, replace
from itertools import product
from typing import Literal

from engine.data.timeline import DAYS_IN
from engine.messages import InputError
from engine.model import rewriting
from engine.model.checked import read_model
from engine.model.parser import parse_expression
from engine.model.printing import text_of
from engine.model.syntax import RESERVED, Chain, Name, names_in
from engine.model.tokens import NAME, canonical
from engine.model.transfers import transfers_of
from engine.project.document import Change, Parameter, Project
from engine.project.edits import (
    model_of,
    propose_target,
    unused_name,
    with_analysis,
    with_checked_equations,
    with_each_change,
    with_equations,
    with_fit,
    with_model,
    with_target,
)
from engine.rounding import significant

Form = Literal["infection", "stay", "rate", "birth", "death", "formula"]

POPULATION = "N"
USUAL_NAMES: dict[Form, str] = {
    "infection": "beta",
    "stay": "stay",
    "rate": "k",
    "birth": "birth_rate",
    "death": "death_rate",
}
_USUAL_VALUES: dict[Form, float] = {
    "infection": 0.5,
    "stay": 5.0,
    "rate": 0.1,
    "birth": 3.6e-5,
    "death": 3.6e-5,
}  # in days


@dataclass(frozen=True)
class FlowPlan:
    source: str | None
    target: str | None
    form: Form
    text: str  # the name of the form's parameter, or the whole formula
    value: float | None = None  # of that parameter
    infectious: tuple[str, ...] = ()
    meaning: str = ""
    counted: bool = False  # also keep a running total of it


def usual_value(project: Project, form: Form) -> float:
    days = DAYS_IN[project.model.time_unit]
    return significant(_USUAL_VALUES[form] * (1 / days if form == "stay" else days), 2)


def names_taken(project: Project) -> set[str]:
    settings = (project.model.order, project.model.time_scale, project.fit.dispersion)
    return {*rewriting.names_of(project.model.equations), *filter(None, settings), *RESERVED}


def add_compartment(project: Project, name: str, initial: str) -> Project:
    name = rewriting.checked_name(name, names_taken(project))
    text, model = rewriting.define(project.model.equations, "equation", name, "0"), model_of(project)
    if model and _is_everyone(project):
        text = rewriting.define(text, "formula", POPULATION, " + ".join((*model.compartments, name)))
    return set_initial(with_model(project, equations=text), name, initial)


def _is_everyone(project: Project) -> bool:
    """Whether N is the sum of all compartments, and so should take in a new one."""
    model = read_model(project.model.equations)
    total = model.formulas.get(POPULATION)
    is_sum = isinstance(total, Chain) and set(total.operators) == {"+"}
    terms = total.operands if isinstance(total, Chain) and is_sum else (total,)
    return all(isinstance(term, Name) for term in terms) and {t.text for t in terms if isinstance(t, Name)} == set(
        model.compartments
    )


def set_initial(project: Project, name: str, initial: str) -> Project:
    written = text_of(parse_expression(initial)) if initial.strip() else "0"
    current = read_model(project.model.equations).initial.get(name)
    if written == (text_of(current) if current else "0"):
        return with_checked_equations(project, project.model.equations)
    return with_checked_equations(
        project, rewriting.define(project.model.equations, "initial", name, None if written == "0" else written)
    )


def rename(project: Project, old: str, new: str) -> Project:
    """A compartment, total, formula or parameter, wherever the project speaks of it."""
    if new.strip() == old:
        return project
    new = rewriting.checked_name(new, names_taken(project))

    def renamed(name: str) -> str:
        return new if name == old else name

    entries = {renamed(name): entry for name, entry in project.parameters.items() if name != new}
    settings, analysis = project.model, project.analysis
    project = with_model(
        replace(project, parameters=entries),
        order=settings.order and renamed(settings.order),
        time_scale=settings.time_scale and renamed(settings.time_scale),
        labels={renamed(name): label for name, label in settings.labels.items() if name != new},
    )
    targets = tuple(replace(target, model=renamed(target.model)) for target in project.fit.targets)
    project = with_fit(project, targets=targets, dispersion=project.fit.dispersion and renamed(project.fit.dispersion))
    project = replace(project, waves=replace(project.waves, carried=tuple(map(renamed, project.waves.carried))))
    project = with_each_change(project, lambda change: _renamed_change(change, old, new))
    awaited = tuple(replace(each, model=renamed(each.model)) for each in project.awaited)
    project = replace(
        project, awaited=awaited, sweep=replace(project.sweep, parameter=renamed(project.sweep.parameter))
    )
    infected = analysis.infected and tuple(map(renamed, analysis.infected))
    project = with_analysis(project, infected=infected, curve=analysis.curve and renamed(analysis.curve))
    return with_checked_equations(project, rewriting.rename(settings.equations, old, new))


def _renamed_change(change: Change, old: str, new: str) -> Change:
    names = {key: new for key in ("parameter", "source", "target") if getattr(change, key) == old}
    formula = re.sub(NAME, lambda word: new if word[0] == old else word[0], change.formula)
    return replace(change, formula=formula, **names)  # type: ignore[arg-type]


def remove_compartment(project: Project, name: str) -> Project:
    project = with_equations(project, rewriting.remove_compartment(project.model.equations, name))
    outputs, infected = model.outputs if (model := model_of(project)) else (), project.analysis.infected
    project = with_model(project, labels={key: text for key, text in project.model.labels.items() if key in outputs})
    project = with_analysis(project, infected=infected and tuple(other for other in infected if other != name))
    return with_fit(project, targets=tuple(target for target in project.fit.targets if target.model in outputs))


def remove_flow(project: Project, index: int) -> Project:
    return with_checked_equations(project, rewriting.set_flow(project.model.equations, index, None))


def set_flow(project: Project, index: int | None, plan: FlowPlan) -> Project:
    """Replace the transfer at `index`, or add one."""
    if plan.source == plan.target:
        raise InputError("flow-needs-ends")
    text, model = project.model.equations, read_model(project.model.equations)
    rate = rate_of(project, plan)
    text = rewriting.set_flow(text, index, (plan.source, plan.target, rate))
    if plan.form in ("infection", "birth") and POPULATION not in model.names:
        text = rewriting.define(text, "formula", POPULATION, " + ".join(model.compartments))
    if plan.counted:
        text = rewriting.define(text, "total", unused_name("cases", rewriting.names_of(text)), rate)
    project = with_checked_equations(_with_flow_parameter(project, plan), text)
    for data in project.data if plan.counted else ():
        if all(target.data != data.name for target in project.fit.targets):
            project = with_target(project, data.name, propose_target(project, data))
    return project


def rate_of(project: Project, plan: FlowPlan) -> str:
    if plan.form == "formula":
        return text_of(parse_expression(plan.text))
    model = read_model(project.model.equations)
    name = rewriting.checked_name(plan.text, set(model.states))
    everyone = f"({' + '.join(model.compartments)})" if POPULATION in model.states else POPULATION
    if plan.form == "birth":
        return f"{name} * {everyone}"
    if plan.source is None:
        raise InputError("form-needs-source")
    if plan.form != "infection":
        return f"{plan.source} / {name}" if plan.form == "stay" else f"{name} * {plan.source}"
    if not plan.infectious:
        raise InputError("form-needs-infectious")
    infectious = plan.infectious[0] if len(plan.infectious) == 1 else f"({' + '.join(plan.infectious)})"
    return f"{name} * {plan.source} * {infectious} / {everyone}"


def plan_of(project: Project, index: int) -> FlowPlan:
    """A transfer in the ready form that would write it, or else as a formula."""
    model = read_model(project.model.equations)
    source, target, *_ = transfer = transfers_of(model)[index]
    rate = model.formulas.get(rewriting.own_formula(model, transfer) or "", transfer.rate)
    names = [name.text for name in names_in(rate)]
    ill = tuple(name for name in names if name in model.compartments and name != source)
    forms: tuple[Form, ...] = ("infection", "stay", "birth", "rate" if target else "death")
    for name, form in product([name for name in names[:2] if name in model.parameters], forms):
        entry = project.parameters.get(name)
        plan = FlowPlan(source, target, form, name, entry.value if entry else None, ill)
        with suppress(InputError):
            if rate_of(project, plan) == text_of(rate):
                return plan
    return FlowPlan(source, target, "formula", text_of(rate))


def _with_flow_parameter(project: Project, plan: FlowPlan) -> Project:
    name, unit = canonical(plan.text.strip()), project.model.time_unit
    if plan.form == "formula" or plan.value is None or name in read_model(project.model.equations).formulas:
        return project
    if plan.form == "stay" and plan.value <= 0:
        raise InputError("bad-setting.positive", key=name, value=plan.value)
    if name in project.parameters and name in names_taken(project):
        return project.with_values({name: plan.value})
    is_rate = plan.form != "stay"
    entry = Parameter(
        plan.value,
        min=0.0 if is_rate else plan.value / 10,
        max=6 * plan.value if plan.value > 0 else None,
        fit=plan.form == "infection",
        rate=True,  # a stay too: its reciprocal is a rate, so power scaling must reach it
        meaning=plan.meaning,
        unit=f"per {unit}" if is_rate else f"{unit}s",
    )
    return replace(project, parameters={**project.parameters, name: entry})
