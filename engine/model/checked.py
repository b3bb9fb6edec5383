"""Statements → a model that is known to make sense, in a few passes over plain data."""

from collections.abc import Iterable, Iterator, Mapping, Set
from dataclasses import dataclass
from functools import cached_property, lru_cache
from graphlib import CycleError, TopologicalSorter

from engine.messages import InputError, Place, closest
from engine.model import limits
from engine.model.functions import TIME_ARGUMENTS
from engine.model.parser import parse
from engine.model.syntax import (
    RESERVED,
    TIME,
    Call,
    Date,
    Definition,
    Expression,
    Flow,
    Lookup,
    Name,
    Role,
    Statement,
    lags_in,
    names_in,
    walk,
)


@dataclass(frozen=True, eq=False)
class Model:
    """A model's statements sorted by their role, with every name known to be defined once and used rightly."""

    statements: tuple[Statement, ...]
    compartments: tuple[str, ...]
    flows: tuple[Flow, ...]
    equations: Mapping[str, Expression]
    totals: Mapping[str, Expression]
    formulas: Mapping[str, Expression]  # each after those that it uses
    initial: Mapping[str, Expression]
    orders: Mapping[str, Expression]
    histories: Mapping[str, Expression]  # what `lag` reads before time 0
    parameters: Mapping[str, Place]  # where each is first used
    varying: frozenset[str]  # the names whose value changes in time
    dynamic: frozenset[str]  # those of them that depend on a state
    lags: tuple[Call, ...]
    schedules: tuple[Call, ...]  # steps and ramps
    lookups: tuple[Lookup, ...]
    dates: tuple[Date, ...]

    @cached_property
    def scheduled(self) -> tuple[str, ...]:
        """The time-varying parameters: formulas that follow the clock and no state."""
        return tuple(name for name in self.formulas if name in self.varying and name not in self.dynamic)

    @cached_property
    def estimated(self) -> tuple[str, ...]:
        """The time-varying parameters whose course a fit finds."""
        return tuple(name for name, formula in self.formulas.items() if _is_estimate(formula))

    def formulas_behind(self, names: Iterable[str], *, through_lags: bool = True) -> list[str]:
        """The formulas among these names and those that they use, however indirectly, each after those that it uses."""
        needed = set(names)
        for name, expression in reversed(list(self.formulas.items())):
            if name in needed:
                lagged = {call.arguments[0] for call in lags_in(expression) if not through_lags}
                needed.update(used.text for used in names_in(expression) if used not in lagged)
        return [name for name in self.formulas if name in needed]

    @property
    def constants(self) -> list[str]:
        """The formulas whose value does not change in time."""
        return [name for name in self.formulas if name not in self.varying]

    @cached_property
    def may_vary(self) -> frozenset[str]:
        """The parameters, constant or not, on which no initial value, order, lag or time of a schedule rests."""
        fixed = {name.text for _, expression in _constant_parts(self) for name in names_in(expression)}
        for name, expression in reversed(list(self.formulas.items())):
            fixed.update(used.text for used in names_in(expression) if name in fixed)
        return frozenset({*self.parameters, *self.scheduled} - fixed)

    @property
    def counts_from_zero(self) -> bool:
        """Whether something in it is timed from time 0, and not by the calendar or a table."""
        used = (node for statement in self.statements for node in walk(statement.expression))
        return any(
            (isinstance(node, Name) and node.text == TIME)
            or (isinstance(node, Call) and node.function in TIME_ARGUMENTS and node.arguments and not self.dates)
            for node in used
        )

    @property
    def names(self) -> set[str]:
        """Every name that is taken."""
        return {*self.outputs, *self.parameters, *RESERVED}

    @property
    def states(self) -> tuple[str, ...]:
        """What the solver integrates: the compartments, then the running totals."""
        return (*self.compartments, *self.totals)

    @property
    def outputs(self) -> tuple[str, ...]:
        """What can be plotted and fitted."""
        return (*self.states, *self.formulas)


@lru_cache(maxsize=32)
def read_model(text: str) -> Model:
    """Parses and checks a model's text. A fault is an InputError with its place."""
    statements = parse(text)
    _check_names_are_defined_once(statements)
    compartments = _compartments(statements)
    totals = _defined(statements, "total")
    states = (*compartments, *totals)
    _check_states(statements, states)
    formulas = _in_order_of_use(statements)
    nodes = [node for statement in statements for node in walk(statement.expression)]
    model = Model(
        statements=tuple(statements),
        compartments=compartments,
        flows=tuple(statement for statement in statements if isinstance(statement, Flow)),
        equations=_defined(statements, "equation"),
        totals=totals,
        formulas=formulas,
        initial=_defined(statements, "initial"),
        orders=_defined(statements, "order"),
        histories=_defined(statements, "history"),
        parameters=_parameters(statements, {*states, *formulas, *RESERVED}),
        varying=_with_dependents({TIME, *states}, formulas, by_clock=True),
        dynamic=_with_dependents(set(states), formulas, by_clock=False),
        lags=tuple(node for node in nodes if isinstance(node, Call) and node.function == "lag"),
        schedules=tuple(node for node in nodes if isinstance(node, Call) and node.function in ("steps", "ramp")),
        dates=tuple(node for node in nodes if isinstance(node, Date)),
        lookups=tuple(node for node in nodes if isinstance(node, Lookup)),
    )
    _check_the_past(model)
    _check_constants(model)
    _check_estimates(model, nodes)
    return model


def _definitions(statements: Iterable[Statement], *roles: Role) -> list[Definition]:
    return [statement for statement in statements if isinstance(statement, Definition) and statement.role in roles]


def _defined(statements: Iterable[Statement], role: Role) -> dict[str, Expression]:
    return {definition.name.text: definition.expression for definition in _definitions(statements, role)}


def _check_names_are_defined_once(statements: list[Statement]) -> None:
    seen: dict[tuple[str, str], tuple[str, Name]] = {}
    for statement in statements:
        if isinstance(statement, Flow):
            role = "flow"
            names = statement.ends
            if len(names) == 2 and names[0].text == names[1].text:
                raise InputError("flow-to-itself", names[1].place, name=names[1].text)
        else:
            role = statement.role
            names = (statement.name,)
        for name in names:
            if name.text in RESERVED:
                raise InputError("reserved-name", name.place, name=name.text)
            aspect = role if role in ("initial", "order", "history") else "value"
            first_role, first = seen.setdefault((aspect, name.text), (role, name))
            if first is not name and {role, first_role} != {"flow"}:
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


def _moving_part(expression: Expression, names: Set[str], by_clock: bool = True) -> tuple[str, Place] | None:
    """The first use of one of `names` or, with `by_clock`, of a function that reads the time."""
    for node in walk(expression):
        if isinstance(node, Name) and node.text in names:
            return node.text, node.place
        if by_clock and isinstance(node, Lookup):
            return node.table, node.place
        if by_clock and isinstance(node, Call) and node.function in TIME_ARGUMENTS:
            return node.function, node.place
    return None


def _with_dependents(names: set[str], formulas: Mapping[str, Expression], by_clock: bool) -> frozenset[str]:
    """The names, and every formula that uses one of them, however indirectly."""
    for name, expression in formulas.items():
        if _moving_part(expression, names, by_clock):
            names.add(name)
    return frozenset(names)


def _is_estimate(node: Expression) -> bool:
    return isinstance(node, Call) and node.function == "estimated"


def _check_estimates(model: Model, nodes: list[Expression]) -> None:
    """The levels are kept under a parameter's name, so `estimated()` must be the whole of that name's formula."""
    alone = {model.formulas[name].place for name in model.estimated}
    for node in nodes:
        if _is_estimate(node) and node.place not in alone:
            raise InputError("estimated-alone", node.place)


def _check_the_past(model: Model) -> None:
    for call in model.lags:
        lagged = call.arguments[0]
        if not (isinstance(lagged, Name) and lagged.text in model.dynamic):
            raise InputError("lag-needs-state", lagged.place)
    for definition in _definitions(model.statements, "history"):
        name = definition.name
        if name.text not in model.dynamic:
            raise InputError("bad-history", name.place, name=name.text, guess=closest(name.text, sorted(model.dynamic)))
        if moving := _moving_part(definition.expression, model.dynamic, by_clock=False):
            raise InputError("bad-history.state", moving[1], name=moving[0])


def _check_constants(model: Model) -> None:
    for key, expression in _constant_parts(model):
        if moving := _moving_part(expression, model.varying):
            raise InputError(key, moving[1], name=moving[0])


def _constant_parts(model: Model) -> Iterator[tuple[str, Expression]]:
    """What must not change in time, each with the error for when it does."""
    yield from (("not-constant.initial", expression) for expression in model.initial.values())
    yield from (("not-constant.order", expression) for expression in model.orders.values())
    yield from (("not-constant.lag", call.arguments[1]) for call in model.lags)
    for call in model.schedules:
        yield from (("not-constant.time", time) for time in call.arguments[TIME_ARGUMENTS[call.function]])
