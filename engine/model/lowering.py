"""Checked model + memory settings → program."""

import math
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from functools import reduce
from itertools import pairwise
from typing import NamedTuple

from engine.messages import InputError, Place, closest
from engine.model import limits, schedules
from engine.model.builder import Builder
from engine.model.checked import Model
from engine.model.functions import TIME_ARGUMENTS
from engine.model.program import Estimated, Lag, Program, Register, Table
from engine.model.syntax import (
    COMPARISONS,
    NOWHERE,
    PI,
    TIME,
    Call,
    Chain,
    Date,
    Expression,
    Lookup,
    Name,
    Negation,
    Number,
    names_in,
)


@dataclass(frozen=True)
class Variant:
    """How the equations are to be read. The default is the classical system."""

    fractional: bool = False
    delayed: bool = False
    order: str | None = None  # the parameter that gives the order of states without their own
    powered: frozenset[str] = frozenset()  # parameters, constant or time-varying, that enter as value ^ order
    time_scale: str | None = None  # the parameter tau in tau ^ (1 - order)
    tables: tuple[Table, ...] = ()
    estimated: tuple[Estimated, ...] = ()
    frozen: bool = False  # the past had today's rates, as a reproduction number assumes


def lower(model: Model, variant: Variant, probes: Sequence[Expression] = ()) -> Program:
    """The program that solves a model as that variant. `probes` are further expressions to compute."""
    return _Lowering(model, variant).program(probes)


class _Moment(NamedTuple):
    """The register of each name, at the present or one lag before it."""

    names: dict[str, Register]
    # A time-varying rate is built from unscaled parameters and then raised to the order, once.
    unscaled: dict[str, Register]
    lag: Register | None = None
    place: Place = NOWHERE  # where the text asks for that lag


class _Lowering:
    """Walks a model's expressions once, and keeps the register of each name."""

    def __init__(self, model: Model, variant: Variant) -> None:
        self.model = model
        self.variant = variant
        self.code = Builder()
        self.parameters: dict[str, int] = {}
        self.lags: dict[tuple[int, Register], tuple[Register, Lag]] = {}
        names = {TIME: self.code.time, PI: self.code.number(math.pi)}
        names |= {name: self.code.source("state", index) for index, name in enumerate(model.states)}
        self.now = _Moment(names, dict(names))
        self.past: dict[Register, _Moment] = {}
        self.moment = self.now
        self.depth = 0  # of lags within lags
        self.varying_rates = variant.powered.intersection(model.scheduled)
        self.estimates: set[Register] = set()
        self.scaling = True
        self.schedules: dict[Call, tuple[Register, ...]] = {}

    def program(self, probes: Sequence[Expression]) -> Program:
        model = self.model
        shown = {name: self._formula(name) for name in model.formulas}
        probed = tuple(map(self._expression, probes))
        orders = tuple(self._order(name) for name in model.states)
        slopes = tuple(map(self._scaled, self._slopes(), orders))
        given = {name: self._expression(expression) for name, expression in model.initial.items()}
        return Program(
            instructions=tuple(self.code.instructions),
            parameters=tuple(self.parameters),
            states=model.states,
            slopes=slopes,
            initial=tuple(given.get(name, self.code.zero) for name in model.states),
            orders=orders,
            formulas=shown,
            lags=tuple(lag for _, lag in self.lags.values()),
            jumps=tuple(self.code.jumps),
            tables=self.variant.tables,
            schedules=tuple((call.place, times) for call, times in self.schedules.items()),
            probes=probed,
            past_formulas=frozenset(
                register
                for moment in self.past.values()
                for name, register in moment.names.items()
                if name in model.dynamic
            ),
            estimates=frozenset(self.estimates),
        )

    def _formula(self, name: str) -> Register:
        """Defines a formula at the moment in hand, and returns its value as it is shown."""
        expression = self.model.formulas[name]
        unscaled = self.moment.unscaled
        rates = self.varying_rates
        if name in self.model.estimated:
            shown = unscaled[name] = self._estimate(name)
            self.estimates.add(shown)
        else:
            if rates and name not in self.model.dynamic:
                unscaled[name] = self._unscaled_expression(expression)
            shown = unscaled[name] if name in rates else self._expression(expression)
        self.moment.names[name] = self._powered(shown) if name in rates else self._with_history(name, shown)
        return shown

    def _unscaled_expression(self, expression: Expression) -> Register:
        self.scaling = False
        register = self._expression(expression)
        self.scaling = True
        return register

    def _slopes(self) -> list[Register]:
        code = self.code
        model = self.model
        slopes = {name: self._expression(rate) for name, rate in {**model.equations, **model.totals}.items()}
        for flow in model.flows:
            rate = self._expression(flow.expression)
            if flow.source:
                name = flow.source.text
                slopes[name] = code.apply("-", slopes[name], rate) if name in slopes else code.apply("negate", rate)
            if flow.target:
                name = flow.target.text
                slopes[name] = code.apply("+", slopes[name], rate) if name in slopes else rate
        return [slopes[name] for name in model.states]

    def _order(self, state: str) -> Register:
        if self.variant.fractional and state in self.model.orders:
            return self._expression(self.model.orders[state])
        return self._model_order()

    def _model_order(self) -> Register:
        return self._parameter(self.variant.order) if self.variant.order else self.code.one

    def _scaled(self, slope: Register, order: Register) -> Register:
        code = self.code
        if self.variant.time_scale is None or order == code.one:
            return slope
        factor = code.apply("^", self._parameter(self.variant.time_scale), code.apply("-", code.one, order))
        return code.apply("*", slope, factor)

    def _parameter(self, name: str) -> Register:
        return self.code.source("parameter", self.parameters.setdefault(name, len(self.parameters)))

    def _powered(self, value: Register) -> Register:
        return self.code.apply("^", value, self._model_order())

    def _name(self, name: str) -> Register:
        moment = self.moment
        if name in (defined := moment.names if self.scaling else moment.unscaled):
            return defined[name]
        if moment.lag is not None and name in self.model.states:
            return self._with_history(name, self._lagged_state(name, moment.lag, moment.place))
        value = self._parameter(name)
        return self._powered(value) if self.scaling and name in self.variant.powered else value

    def _expression(self, node: Expression) -> Register:
        match node:
            case Number(value):
                return self.code.number(value)
            case Name(text):
                return self._name(text)
            case Date(day):
                return self._parameter(day.isoformat())
            case Lookup():
                return self._lookup(node)
            case Negation(operand):
                return self.code.apply("negate", self._expression(operand))
            case Chain(operands, operators):
                return self._chain([self._expression(operand) for operand in operands], operators)
            case Call("lag", (Name(name), length)):
                return self._lag(name, length)
            case Call(_, arguments):
                return self._call(node, [self._expression(argument) for argument in arguments])

    def _chain(self, operands: list[Register], operators: tuple[str, ...]) -> Register:
        if operators[0] in COMPARISONS:  # 10 < t < 20 holds when both parts do
            parts = zip(operators, pairwise(operands), strict=True)
            return self._fold("*", [self.code.apply(operator, *pair) for operator, pair in parts])
        result = operands[0]
        for operator, operand in zip(operators, operands[1:], strict=True):
            result = self.code.apply(operator, result, operand)
        return result

    def _call(self, call: Call, arguments: list[Register]) -> Register:
        if call.function in ("min", "max"):
            return self._fold(call.function, arguments)
        if call.function in ("steps", "ramp"):
            self.schedules[call] = tuple(arguments[TIME_ARGUMENTS[call.function]])
        if call.function in schedules.BUILDERS:
            return schedules.BUILDERS[call.function](self.code, arguments)
        return self.code.apply(call.function, *arguments)

    def _estimate(self, name: str) -> Register:
        """Until it has knots, it keeps its own value."""
        knots = next((each for each in self.variant.estimated if each.name == name), None)
        if knots is None:
            return self._parameter(name)
        return schedules.through_knots(self.code, knots, list(map(self._parameter, knots.levels)))

    def _lookup(self, lookup: Lookup) -> Register:
        names = [table.name for table in self.variant.tables]
        if lookup.table not in names:
            raise InputError("no-such-table", lookup.place, name=lookup.table, guess=closest(lookup.table, names))
        index = names.index(lookup.table)
        table = self.variant.tables[index]
        needed = (lookup.degree or 1) + 1
        if len(table.times) < needed:
            raise InputError("table-too-short", lookup.place, name=table.name, count=len(table.times), needed=needed)
        if lookup.degree is None:
            return self.code.interpolate(index, table.times)
        return schedules.trend(self.code, table, lookup.degree)

    def _fold(self, operation: str, operands: list[Register]) -> Register:
        return reduce(lambda left, right: self.code.apply(operation, left, right), operands)

    def _lag(self, name: str, length: Expression) -> Register:
        if not self.variant.delayed:
            return self._name(name)
        earlier = self._expression(length)
        if self.moment.lag is not None:
            earlier = self.code.apply("+", self.moment.lag, earlier)
        if name in self.model.states and name not in self.model.histories:
            return self._lagged_state(name, earlier, length.place)
        with self._set_back(earlier, length.place):
            self._define([name])
            return self._name(name)

    def _lagged_state(self, state: str, length: Register, place: Place) -> Register:
        lag = Lag(self.model.states.index(state), length, place)
        unused = self.code.source("lagged", len(self.lags))
        register, _ = self.lags.setdefault((lag.state, lag.length), (unused, lag))
        return register

    @contextmanager
    def _set_back(self, lag: Register, place: Place) -> Iterator[None]:
        """Within it, `t` and every name that changes in time stand for their values that long ago."""
        outer = self.moment
        if len(self.past) >= limits.MAX_PAST_TIMES or self.depth >= limits.MAX_NESTED_LAGS:
            raise InputError("model-too-large.lags", place, limit=limits.MAX_PAST_TIMES, depth=limits.MAX_NESTED_LAGS)
        if lag not in self.past:
            now = self.now.names[TIME]
            names = {TIME: now if self.variant.frozen else self.code.apply("-", now, lag), PI: self.now.names[PI]}
            self.past[lag] = _Moment(names, dict(names), lag, place)
        self.moment = self.past[lag]
        self.code.time = self.moment.names[TIME]
        self.depth += 1
        yield
        self.depth -= 1
        self.moment = outer
        self.code.time = outer.names[TIME]

    def _define(self, names: Iterable[str]) -> None:
        """Writes the formulas behind these names for the past moment, where it does not have them yet."""
        for name in self.model.formulas_behind(names, through_lags=False):
            if name not in self.moment.names:
                self._formula(name)

    def _with_history(self, name: str, solved: Register) -> Register:
        history = self.model.histories.get(name)
        if history is None or self.moment.lag is None:
            return solved
        self._define(used.text for used in names_in(history))
        is_before_start = self.code.apply("<", self.code.time, self.code.zero)
        return self.code.recalled(is_before_start, self._expression(history), solved)
