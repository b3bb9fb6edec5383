"""How each parameter depends on the unit of time, worked out from the equations.

A name's *power* is -1 for a rate, 1 for a duration and 0 for a count or a share. States have power 0 and their slopes
-1, the terms of a sum share one power, and so on: linear conditions, which are solved as far as they are certain.
"""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from fractions import Fraction

from engine.model.checked import Model
from engine.model.functions import TIME_ARGUMENTS
from engine.model.printing import COMPARISON, PRODUCT, rank_of
from engine.model.syntax import (
    PI,
    TIME,
    Call,
    Chain,
    Date,
    Definition,
    Expression,
    Flow,
    Lookup,
    Name,
    Negation,
    Number,
    line_of,
)

_Power = dict[str, Fraction]  # a sum of multiples of the names' powers; the key "" holds the constant
_RATE: _Power = {"": Fraction(-1)}
_DURATION: _Power = {"": Fraction(1)}
_NUMBER = "#"  # stands in a power for a written number, which may itself be a rate or a duration


@dataclass(frozen=True)
class Dimensions:
    """The power of time in each name's unit, by which its value changes when the unit of time does."""

    powers: Mapping[str, Fraction]  # of parameters and formulas; 0 where the equations leave it open
    doubtful_lines: tuple[int, ...]  # what is tied to the unit there is a number or a table, or is unclear


def dimensions_of(model: Model, rates: Iterable[str]) -> Dimensions:
    """Works out which parameters are rates and which are durations.

    `rates` settle only what the equations leave open.
    """
    solver = _Solver(model)
    lines = {s.name.text: line_of(s) for s in model.statements if isinstance(s, Definition) and s.role == "formula"}
    for name, expression in model.formulas.items():
        solver.line = lines[name]
        if name not in model.estimated:  # which has whatever unit its use gives it
            solver.known[name] = solver.power_of(expression) or {}
    for statement in model.statements:
        solver.line = line_of(statement)
        if isinstance(statement, Definition) and statement.role == "history":
            solver.agree([solver.power_of(statement.name), solver.power_of(statement.expression)])
        elif isinstance(statement, Flow) or statement.role != "formula":
            is_slope = isinstance(statement, Flow) or statement.role in ("equation", "total")
            solver.agree([_RATE if is_slope else {}, solver.power_of(statement.expression)])
    solver.propagate(guess=False)
    for name in rates:
        solver.known.setdefault(name, _RATE)
    solver.propagate(guess=False)
    solver.propagate(guess=True)
    powers = {
        name: solver.reduced(solver.power_of_name(name)).get("", Fraction())
        for name in (*model.parameters, *model.formulas)
    }
    return Dimensions(powers, tuple(sorted({line for line, gap in solver.conditions if solver.reduced(gap).get("")})))


def _combined(first: _Power, second: _Power, factor: Fraction | int) -> _Power:
    total = {name: first.get(name, 0) + factor * second.get(name, Fraction()) for name in {**first, **second}}
    return {name: weight for name, weight in total.items() if weight}


class _Solver:
    """Gathers the linear conditions on the names' powers, and solves them one unknown at a time."""

    def __init__(self, model: Model) -> None:
        self.known: dict[str, _Power] = {TIME: _DURATION, PI: {}, **{name: {} for name in model.states}}
        self.conditions: list[tuple[int, _Power]] = []  # by line, what must come to zero
        self.line = 0

    def reduced(self, power: _Power) -> _Power:
        while name := next((name for name in power if name in self.known), None):
            power = _combined(power, _combined(self.known[name], {name: Fraction(1)}, -1), power[name])
        return power

    def agree(self, powers: Iterable[_Power | None]) -> _Power | None:
        """Demands that the powers be equal, and returns that power. None is the power of a zero, which suits any."""
        given = [power for power in powers if power is not None]
        for other in given[1:]:
            self.conditions.append((self.line, _combined(given[0], other, -1)))
        return given[0] if given else None

    def propagate(self, guess: bool) -> None:
        """Solve each condition that has one unknown. With `guess`, also where only one of several can be a rate."""
        progress = True
        while progress:
            progress = False
            waiting = []
            for line, condition in self.conditions:
                gap = self.reduced(condition)
                unknown = [name for name in gap if name]
                if guess and _NUMBER not in gap:
                    unknown = [name for name in unknown if gap.get("", 0) / gap[name] > 0]
                if len(unknown) == 1 and unknown != [_NUMBER]:
                    self.known |= {name: {} for name in gap if name}
                    self.known[unknown[0]] = _combined({}, {"": gap.get("", Fraction())}, -1 / gap[unknown[0]])
                    progress = True
                elif gap:
                    waiting.append((line, gap))
            self.conditions = waiting

    def power_of_name(self, name: str) -> _Power:
        return {name: Fraction(1)}

    def power_of(self, node: Expression) -> _Power | None:
        match node:
            case Number(0):
                return None
            case Number(value):
                return {} if value in (1, 2) else {_NUMBER: Fraction(1)}
            case Name(text):
                return self.power_of_name(text)
            case Date():
                return _DURATION
            case Lookup():
                return {}
            case Negation(operand):
                return self.power_of(operand)
            case Chain((base, Number(exponent)), ("^",)):
                return _combined({}, self.power_of(base) or {}, Fraction(exponent).limit_denominator(100))
            case Chain(operands, ("^",)):
                return self.agree([{}, *map(self.power_of, operands)])
            case Chain(operands, operators) if rank_of(node) == PRODUCT:
                factors = [self.power_of(operand) for operand in operands]
                total = _Power()
                for operator, factor in zip(("*", *operators), factors, strict=True):
                    total = _combined(total, factor or {}, 1 if operator == "*" else -1)
                return None if None in factors else total
            case Chain(operands, _):
                common = self.agree(map(self.power_of, operands))
                return {} if rank_of(node) == COMPARISON else common
            case Call(function, arguments):
                return self._power_of_call(function, [self.power_of(argument) for argument in arguments])

    def _power_of_call(self, function: str, arguments: list[_Power | None]) -> _Power | None:
        if times := {**TIME_ARGUMENTS, "lag": slice(1, 2)}.get(function):
            self.agree([_DURATION, *arguments[times]])
            del arguments[times]
        if function == "sqrt":
            return _combined({}, arguments[0] or {}, Fraction(1, 2))
        if function == "if":
            return self.agree(arguments[1:])
        if function in ("min", "max", "abs", "steps", "ramp", "lag"):
            return self.agree(arguments)
        return self.agree([{}, *arguments])
