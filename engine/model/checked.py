"""Statements → a model that is known to make sense, in a few passes over plain data."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from functools import lru_cache
from graphlib import CycleError, TopologicalSorter

from engine.messages import InputError, Place, closest
from engine.model import limits
from engine.model.parser import parse
from engine.model.syntax import (
    RESERVED,
    TIME,
    Call,
    Definition,
    Expression,
    Flow,
    Name,
    Role,
    Statement,
    calls_in,
    names_in,
)


@dataclass(frozen=True, eq=False)
class Model:
    statements: tuple[Statement, ...]
    compartments: tuple[str, ...]
    flows: tuple[Flow, ...]
    equations: Mapping[str, Expression]
    totals: Mapping[str, Expression]
    formulas: Mapping[str, Expression]  # each after those that it uses
    initial: Mapping[str, Expression]
    orders: Mapping[str, Expression]
    parameters: Mapping[str, Place]  # where each is first used
    varying: frozenset[str]  # the names whose value changes in time
    lags: tuple[Call, ...]

    @property
    def states(self) -> tuple[str, ...]:
        return (*self.compartments, *self.totals)

    @property
    def outputs(self) -> tuple[str, ...]:
        """What can be plotted and fitted."""
        return (*self.states, *self.formulas)


@lru_cache(maxsize=32)
def read_model(text: str) -> Model:
    statements = parse(text)
    _check_names_are_defined_once(statements)
    compartments = _compartments(statements)
    totals = _defined(statements, "total")
    states = (*compartments, *totals)
    _check_states(statements, states)
    formulas = _in_order_of_use(statements)
    model = Model(
        statements=tuple(statements),
        compartments=compartments,
        flows=tuple(statement for statement in statements if isinstance(statement, Flow)),
        equations=_defined(statements, "equation"),
        totals=totals,
        formulas=formulas,
        initial=_defined(statements, "initial"),
        orders=_defined(statements, "order"),
        parameters=_parameters(statements, {*states, *formulas, *RESERVED}),
        varying=_varying(states, formulas),
        lags=tuple(call for statement in statements for call in calls_in(statement.expression, "lag")),
    )
    _check_constants(model)
    return model


def _definitions(statements: Iterable[Statement], *roles: Role) -> list[Definition]:
    return [statement for statement in statements if isinstance(statement, Definition) and statement.role in roles]


def _defined(statements: Iterable[Statement], role: Role) -> dict[str, Expression]:
    return {definition.name.text: definition.expression for definition in _definitions(statements, role)}


def _check_names_are_defined_once(statements: list[Statement]) -> None:
    seen: dict[tuple[str, str], tuple[str, Name]] = {}
    for statement in statements:
        if isinstance(statement, Flow):
            role, names = "flow", statement.ends
            if len(names) == 2 and names[0].text == names[1].text:
                raise InputError("flow-to-itself", names[1].place, name=names[1].text)
        else:
            role, names = statement.role, (statement.name,)
        for name in names:
            if name.text in RESERVED:
                raise InputError("reserved-name", name.place, name=name.text)
            aspect = role if role in ("initial", "order") else "value"
            first_role, first = seen.setdefault((aspect, name.text), (role, name))
            if first is not name and not role == first_role == "flow":
                mixed = {role, first_role} == {"flow", "equation"}
                key = "defined-twice.flow-and-equation" if mixed else "defined-twice"
                raise InputError(key, name.place, name=name.text, first=first.place.line)


def _compartments(statements: list[Statement]) -> tuple[str, ...]:
    names: list[Name] = []
    for statement in statements:
        if isinstance(statement, Flow):
            names += statement.ends
        elif statement.role == "equation":
            names.append(statement.name)
    return tuple(dict.fromkeys(name.text for name in names))


def _check_states(statements: list[Statement], states: tuple[str, ...]) -> None:
    if len(states) > limits.MAX_STATES:
        raise InputError("model-too-large.states", count=len(states), limit=limits.MAX_STATES)
    for definition in _definitions(statements, "initial", "order"):
        if (name := definition.name).text not in states:
            raise InputError("not-a-state", name.place, name=name.text, guess=closest(name.text, states))
    if not states:
        raise InputError("empty-model")


def _in_order_of_use(statements: list[Statement]) -> dict[str, Expression]:
    formulas = {definition.name.text: definition for definition in _definitions(statements, "formula")}
    uses = {
        name: [used.text for used in names_in(definition.expression) if used.text in formulas]
        for name, definition in formulas.items()
    }
    try:
        return {name: formulas[name].expression for name in TopologicalSorter(uses).static_order()}
    except CycleError as error:
        circle = error.args[1][::-1]
        raise InputError("circular-formula", formulas[circle[0]].name.place, circle=" → ".join(circle)) from None


def _parameters(statements: list[Statement], defined: set[str]) -> dict[str, Place]:
    found: dict[str, Place] = {}
    for statement in statements:
        for name in names_in(statement.expression):
            if name.text not in defined:
                found.setdefault(name.text, name.place)
    return found


def _varying(states: tuple[str, ...], formulas: Mapping[str, Expression]) -> frozenset[str]:
    varying = {TIME, *states}
    for name, expression in formulas.items():
        if any(used.text in varying for used in names_in(expression)):
            varying.add(name)
    return frozenset(varying)


def _check_constants(model: Model) -> None:
    for call in model.lags:
        lagged = call.arguments[0]
        if not (isinstance(lagged, Name) and lagged.text in model.states):
            raise InputError("lag-needs-state", lagged.place)
    for key, expressions in (
        ("not-constant.initial", model.initial.values()),
        ("not-constant.order", model.orders.values()),
        ("not-constant.lag", [call.arguments[1] for call in model.lags]),
    ):
        for expression in expressions:
            for name in names_in(expression):
                if name.text in model.varying:
                    raise InputError(key, name.place, name=name.text)
