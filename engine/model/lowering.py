"""Checked model + memory settings → program."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import reduce
from itertools import pairwise

from engine.messages import InputError, closest
from engine.model import schedules
from engine.model.builder import Builder
from engine.model.checked import Model
from engine.model.functions import TIME_ARGUMENTS
from engine.model.program import Estimated, Lag, Program, Register, Table
from engine.model.syntax import COMPARISONS, PI, TIME, Call, Chain, Date, Expression, Lookup, Name, Negation, Number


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


def lower(model: Model, variant: Variant, probes: Sequence[Expression] = ()) -> Program:
    """The program that solves a model as that variant. `probes` are further expressions to compute."""
    return _Lowering(model, variant).program(probes)


class _Lowering:
    """Walks a model's expressions once, and keeps the register of each name."""

    def __init__(self, model: Model, variant: Variant) -> None:
        self.model = model
        self.variant = variant
        self.code = Builder()
        self.parameters: dict[str, int] = {}
        self.lags: dict[tuple[int, Register], tuple[Register, Lag]] = {}
        self.names = {TIME: self.code.time, PI: self.code.number(math.pi)}
        self.names |= {name: self.code.source("state", index) for index, name in enumerate(model.states)}
        # A time-varying rate is built from unscaled parameters and then raised to the order, once.
        self.unscaled = dict(self.names)
        self.scaling = True
        self.schedules: dict[Call, tuple[Register, ...]] = {}

    def program(self, probes: Sequence[Expression]) -> Program:
        model = self.model
        rates = self.variant.powered.intersection(self.model.scheduled)
        shown = {}
        for name, expression in model.formulas.items():
            if name in model.estimated:
                shown[name] = self.unscaled[name] = self._estimate(name)
            else:
                if rates and name not in model.dynamic:
                    self.unscaled[name] = self._unscaled_expression(expression)
                shown[name] = self.unscaled[name] if name in rates else self._expression(expression)
            self.names[name] = self._powered(shown[name]) if name in rates else shown[name]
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
        )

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
        if name in (defined := self.names if self.scaling else self.unscaled):
            return defined[name]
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
            case Call("lag", (Name(state), length)):
                return self._lag(state, length)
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

    def _lag(self, state: str, length: Expression) -> Register:
        if not self.variant.delayed:
            return self.names[state]
        lag = Lag(self.model.states.index(state), self._expression(length), length.place)
        unused = self.code.source("lagged", len(self.lags))
        register, _ = self.lags.setdefault((lag.state, lag.length), (unused, lag))
        return register
