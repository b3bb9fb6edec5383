"""Adding and changing a model's flows without its text: ready rates, shares and delays."""

import math
from contextlib import suppress
from dataclasses import dataclass, replace
from itertools import product
from typing import Literal

from engine.data.timeline import DAYS_IN
from engine.messages import InputError
from engine.model import rewriting
from engine.model.checked import Model, read_model
from engine.model.parser import parse_expression
from engine.model.printing import text_of
from engine.model.syntax import names_in
from engine.model.tokens import canonical
from engine.project import lags, shares
from engine.project.building import POPULATION, names_taken, rename
from engine.project.document import Parameter, Project
from engine.project.edits import propose_target, unused_name, with_checked_equations, with_memory, with_target
from engine.project.shares import Branch
from engine.rounding import significant

Form = Literal["infection", "stay", "rate", "share", "birth", "death", "formula"]

USUAL_NAMES: dict[Form, str] = {
    "infection": "beta",
    "stay": "stay",
    "rate": "k",
    "share": "share",
    "birth": "birth_rate",
    "death": "death_rate",
}
_USUAL_DAILY_RATES: dict[Form, float] = {"infection": 0.5, "rate": 0.1, "birth": 3.6e-5, "death": 3.6e-5}
_USUAL_STAY_DAYS = 5.0
_USUAL_DELAY_DAYS = 2.0
_USUAL_SHARE = 0.1


@dataclass(frozen=True)
class Delay:
    """The parameter by which a flow follows the past."""

    name: str
    value: float
    meaning: str = ""


@dataclass(frozen=True)
class FlowPlan:
    """A flow as a dialog describes it."""

    source: str | None
    target: str | None
    form: Form
    text: str  # the name of the form's parameter, or the whole formula
    value: float | None = None  # of that parameter
    infectious: tuple[str, ...] = ()
    meaning: str = ""
    counted: bool = False  # also keep a running total of it
    delay: Delay | None = None
    way_out: int | None = None  # of `shares.ways_out`, that a new share is taken from; None for all of them


def usual_value(project: Project, form: Form) -> float:
    """A value to propose for the form's parameter, in the model's unit of time."""
    days = DAYS_IN[project.model.time_unit]
    if form == "share":
        return _USUAL_SHARE
    if form == "stay":
        return significant(_USUAL_STAY_DAYS / days, 2)
    return significant(_USUAL_DAILY_RATES[form] * days, 2)


def usual_delay(project: Project, plan: FlowPlan) -> float:
    """A delay to propose for the flow: short enough that its compartment cannot fall below zero."""
    usual = _USUAL_DELAY_DAYS / DAYS_IN[project.model.time_unit]
    return significant(min(usual, 0.75 * longest_safe_delay(plan)), 2)


def longest_safe_delay(plan: FlowPlan) -> float:
    """The delay up to which x' = -k x(t - delay) stays positive: 1 / (e k). Infinite for other kinds of flow.

    Győri I, Ladas G (1991). Oscillation Theory of Delay Differential Equations, chapter 2.
    """
    if plan.form not in ("stay", "rate", "death") or plan.value is None or plan.value <= 0:
        return math.inf
    stay = plan.value if plan.form == "stay" else 1 / plan.value
    return stay / math.e


def plan_of(project: Project, index: int) -> FlowPlan:
    """A transfer in the ready form that would write it, or else as a formula."""
    branch = shares.branches_of(read_model(project.model.equations))[index]
    if branch.share:
        return FlowPlan(branch.source, branch.target, "share", branch.share, project.values.get(branch.share))
    return base_plan(project, branch)


def base_plan(project: Project, branch: Branch) -> FlowPlan:
    """The plan of a flow's rate before any share is taken from it."""
    model = read_model(project.model.equations)
    rate, length = lags.without_lag(model, branch.source, branch.base)
    delay = Delay(length, project.values.get(length, 1.0)) if length else None
    names = [name.text for name in names_in(parse_expression(rate))]
    infectious = tuple(name for name in names if name in model.compartments and name != branch.source)
    forms: tuple[Form, ...] = ("infection", "stay", "birth", "rate" if branch.target else "death")
    for name, form in product([name for name in names[:2] if name in model.parameters], forms):
        plan = FlowPlan(branch.source, branch.target, form, name, project.values.get(name), infectious)
        with suppress(InputError):
            if rate_of(project, plan) == rate:
                return replace(plan, delay=delay)
    return FlowPlan(branch.source, branch.target, "formula", rate, delay=delay)


def rate_of(project: Project, plan: FlowPlan) -> str:
    """The plan's rate as model text, with its delay. A share has no rate of its own."""
    model = read_model(project.model.equations)
    rate = _undelayed_rate(model, plan)
    if plan.delay is None:
        return rate
    if not plan.delay.value > 0:
        raise InputError("bad-delay")
    return lags.with_lag(model, plan.source, rate, plan.delay.name)


def set_flow(project: Project, index: int | None, plan: FlowPlan) -> Project:
    """The project with the transfer at `index` replaced, or with one more."""
    if plan.source == plan.target:
        raise InputError("flow-needs-ends")
    model = read_model(project.model.equations)
    old = None if index is None else shares.branches_of(model)[index]
    if plan.form == "share":
        return _with_new_share(project, plan) if old is None else _with_share_changed(project, old, plan)
    return _with_rate(project, old, plan)


def with_delay(project: Project, index: int, delay: Delay) -> Project:
    """The project with that delay on a transfer, and on those that share out the same people."""
    branch = shares.branches_of(read_model(project.model.equations))[index]
    return _with_rate(project, branch, replace(base_plan(project, branch), delay=delay))


def remove_flow(project: Project, index: int) -> Project:
    """The project without a transfer. If it was a share, the flows that had the rest get everyone again."""
    text = project.model.equations
    branch = shares.branches_of(read_model(text))[index]
    return with_checked_equations(project, shares.without_branch(text, branch))


def _undelayed_rate(model: Model, plan: FlowPlan) -> str:
    if plan.form == "formula":
        return text_of(parse_expression(plan.text))
    name = rewriting.checked_name(plan.text, set(model.states))
    everyone = f"({' + '.join(model.compartments)})" if POPULATION in model.states else POPULATION
    if plan.form == "birth":
        return f"{name} * {everyone}"
    if plan.source is None:
        raise InputError("form-needs-source")
    if plan.form == "stay":
        return f"{plan.source} / {name}"
    if plan.form != "infection":
        return f"{name} * {plan.source}"
    if not plan.infectious:
        raise InputError("form-needs-infectious")
    infectious = plan.infectious[0] if len(plan.infectious) == 1 else f"({' + '.join(plan.infectious)})"
    return f"{name} * {plan.source} * {infectious} / {everyone}"


def _with_rate(project: Project, old: Branch | None, plan: FlowPlan) -> Project:
    text = project.model.equations
    model = read_model(text)
    rate = rate_of(project, plan)
    if old is None:
        text = rewriting.set_flow(text, None, (plan.source, plan.target, rate))
    elif old.factors:
        text = shares.with_base(text, old, plan.target, rate)
    else:
        text = shares.with_branch(text, old, Branch(plan.source, plan.target, (), rate))
    if plan.form in ("infection", "birth") and POPULATION not in model.names:
        text = rewriting.define(text, "formula", POPULATION, " + ".join(model.compartments))
    if plan.counted:
        text = rewriting.define(text, "total", unused_name("cases", rewriting.names_of(text)), rate)
    changed = _with_delay_parameter(_with_flow_parameter(project, plan), plan)
    changed = with_checked_equations(changed, text)
    if plan.counted:
        changed = _with_series_matched(changed)
    earlier = base_plan(project, old).delay if old else None
    return _with_memory_following(changed, earlier, plan.delay)


def _with_series_matched(project: Project) -> Project:
    for data in project.data:
        if all(target.data != data.name for target in project.fit.targets):
            project = with_target(project, data.name, propose_target(project, data))
    return project


def _with_memory_following(project: Project, earlier: Delay | None, delay: Delay | None) -> Project:
    """Setting a delay switches delays on, and removing the last one switches them off."""
    is_fractional = project.model.fractional
    if delay and (earlier is None or earlier.value != delay.value):
        return with_memory(project, "both" if is_fractional else "delay")
    if earlier and not read_model(project.model.equations).lags:
        return with_memory(project, "fractional" if is_fractional else "none")
    return project


def _with_new_share(project: Project, plan: FlowPlan) -> Project:
    if plan.source is None:
        raise InputError("form-needs-source")
    text = project.model.equations
    groups = shares.ways_out(read_model(text), plan.source)
    if plan.way_out is not None:
        groups = [groups[plan.way_out]]
    if all(branch.target == plan.target for group in groups for branch in group):
        raise InputError("bad-share.no-flow", name=plan.source)
    name = rewriting.checked_name(plan.text, names_taken(project))
    for group in groups:
        text = shares.with_share(text, group, plan.target, name)
    entry = Parameter(_checked_share(plan), min=0.0, max=1.0, meaning=plan.meaning)
    return with_checked_equations(replace(project, parameters={**project.parameters, name: entry}), text)


def _with_share_changed(project: Project, old: Branch, plan: FlowPlan) -> Project:
    assert old.share is not None
    if plan.target != old.target:
        text = shares.with_branch(project.model.equations, old, old._replace(target=plan.target))
        entry = replace(project.parameter(old.share), meaning=plan.meaning)
        project = with_checked_equations(replace(project, parameters={**project.parameters, old.share: entry}), text)
    return rename(project.with_values({old.share: _checked_share(plan)}), old.share, plan.text)


def _checked_share(plan: FlowPlan) -> float:
    if plan.value is None or not 0 <= plan.value <= 1:
        raise InputError("bad-share")
    return plan.value


def _with_flow_parameter(project: Project, plan: FlowPlan) -> Project:
    name = canonical(plan.text.strip())
    if plan.form == "formula" or plan.value is None or name in read_model(project.model.equations).formulas:
        return project
    if plan.form == "stay" and plan.value <= 0:
        raise InputError("bad-setting.positive", key=name, value=plan.value)
    unit = project.model.time_unit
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
    return _with_entry(project, name, entry)


def _with_delay_parameter(project: Project, plan: FlowPlan) -> Project:
    """Its slider stops short of the delays that empty a compartment, unless a longer one was asked for."""
    delay = plan.delay
    if delay is None:
        return project
    longest = max(delay.value, significant(min(4 * delay.value, 0.9 * longest_safe_delay(plan)), 2))
    entry = Parameter(delay.value, 0.0, longest, meaning=delay.meaning, unit=f"{project.model.time_unit}s")
    return _with_entry(project, delay.name, entry)


def _with_entry(project: Project, name: str, entry: Parameter) -> Project:
    """A parameter that the model already uses takes the value, and keeps its other settings."""
    if name in project.parameters and name in names_taken(project):
        return project.with_values({name: entry.value})
    return replace(project, parameters={**project.parameters, name: entry})
