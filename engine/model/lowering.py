"""Checked model + memory settings → program."""

import math
from dataclasses import dataclass
from functools import reduce
from itertools import pairwise

from engine.model.builder import Builder
from engine.model.checked import Model
from engine.model.program import Lag, Program, Register
from engine.model.syntax import COMPARISONS, PI, TIME, Call, Chain, Expression, Name, Negation, Number


@dataclass(frozen=True)
class Variant:
    """How the equations are to be read. The default is the classical system."""

    fractional: bool = False
    delayed: bool = False
    order: str | None = None  # the parameter that gives the order of states without their own
    powered: frozenset[str] = frozenset()  # parameters that enter as value ^ order
    time_scale: str | None = None  # the parameter tau in tau ^ (1 - order)


def lower(model: Model, variant: Variant) -> Program:
    return _Lowering(model, variant).program()


class _Lowering:
    def __init__(self, model: Model, variant: Variant) -> None:
        self.model = model
        self.variant = variant
        self.code = Builder()
        self.parameters: dict[str, int] = {}
        self.lags: dict[tuple[int, Register], tuple[Register, Lag]] = {}
        self.names = {TIME: self.code.time, PI: self.code.number(math.pi)}
        self.names |= {name: self.code.source("state", index) for index, name in enumerate(model.states)}

    def program(self) -> Program:
        model = self.model
        for name, expression in model.formulas.items():
            self.names[name] = self._expression(expression)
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
            formulas={name: self.names[name] for name in model.formulas},
            lags=tuple(lag for _, lag in self.lags.values()),
            jumps=tuple(self.code.jumps),
        )

    def _slopes(self) -> list[Register]:
        code, model = self.code, self.model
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

    def _name(self, name: str) -> Register:
        if name in self.names:
            return self.names[name]
        value = self._parameter(name)
        return self.code.apply("^", value, self._model_order()) if name in self.variant.powered else value

    def _expression(self, node: Expression) -> Register:
        match node:
            case Number(value):
                return self.code.number(value)
            case Name(text):
                return self._name(text)
            case Negation(operand):
                return self.code.apply("negate", self._expression(operand))
            case Chain(operands, operators):
                return self._chain([self._expression(operand) for operand in operands], operators)
            case Call("lag", (Name(state), length)):
                return self._lag(state, length)
            case Call(function, arguments):
                return self._call(function, [self._expression(argument) for argument in arguments])

    def _chain(self, operands: list[Register], operators: tuple[str, ...]) -> Register:
        if operators[0] in COMPARISONS:  # 10 < t < 20 holds when both parts do
            parts = zip(operators, pairwise(operands), strict=True)
            return self._fold("*", [self.code.apply(operator, *pair) for operator, pair in parts])
        result = operands[0]
        for operator, operand in zip(operators, operands[1:], strict=True):
            result = self.code.apply(operator, result, operand)
        return result

    def _call(self, function: str, arguments: list[Register]) -> Register:
        if function in ("min", "max"):
            return self._fold(function, arguments)
        return self.code.apply(function, *arguments)

    def _fold(self, operation: str, operands: list[Register]) -> Register:
        return reduce(lambda left, right: self.code.apply(operation, left, right), operands)

    def _lag(self, state: str, length: Expression) -> Register:
        if not self.variant.delayed:
            return self.names[state]
        lag = Lag(self.model.states.index(state), self._expression(length), length.place)
        return self.lags.setdefault((lag.state, lag.length), (self.code.source("lagged", len(self.lags)), lag))[0]
