"""How each parameter depends on the unit of time, worked out from the equations.

A name's *power* is -1 for a rate, 1 for a duration and 0 for a count or a share. States have power 0 and their slopes
-1, the terms of a sum share one power, and so on: linear conditions, which are solved as they come.
"""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from fractions import Fraction

from engine.model.checked import Model
from engine.model.functions import TIME_ARGUMENTS
from engine.model.printing import COMPARISON, PRODUCT, rank_of
from engine.model.syntax import PI, TIME, Call, Chain, Date, Expression, Flow, Lookup, Name, Negation, Number, line_of

_Power = dict[str, Fraction]  # a sum of multiples of the names' powers; the key "" holds the constant
_RATE: _Power = {"": Fraction(-1)}
_DURATION: _Power = {"": Fraction(1)}
_POWER_OF_ROLE = {"equation": _RATE, "total": _RATE}


@dataclass(frozen=True)
class Dimensions:
    powers: Mapping[str, Fraction]  # of parameters and formulas; 0 where the equations leave it open
    doubtful_lines: tuple[int, ...]  # a number or a table there is tied to the unit


def dimensions_of(model: Model, rates: Iterable[str]) -> Dimensions:
    """`rates` settle only what the equations leave open."""
    solver = _Solver(model)
    for statement in model.statements:
        solver.line = line_of(statement)
        if isinstance(statement, Flow):
            wanted = _RATE
        else:
            wanted = (
                solver.of_name(statement.name.text)
                if statement.role == "formula"
                else _POWER_OF_ROLE.get(statement.role, {})
            )
        solver.agree([wanted, solver.of(statement.expression)])
    doubtful = tuple(sorted(solver.doubtful))
    for name in rates:
        solver.agree([solver.of_name(name), _RATE])
    names = (*model.parameters, *model.formulas)
    return Dimensions({name: solver.reduced({name: Fraction(1)}).get("", Fraction()) for name in names}, doubtful)


def _combined(first: _Power, second: _Power, factor: Fraction | int) -> _Power:
    total = {name: first.get(name, 0) + factor * second.get(name, Fraction()) for name in {**first, **second}}
    return {name: weight for name, weight in total.items() if weight}


class _Solver:
    def __init__(self, model: Model) -> None:
        self.known: dict[str, _Power] = {TIME: _DURATION, PI: {}, **{name: {} for name in model.states}}
        self.doubtful: set[int] = set()
        self.line = 0

    def reduced(self, power: _Power) -> _Power:
        while name := next((name for name in power if name in self.known), None):
            power = _combined(power, _combined(self.known[name], {name: Fraction(1)}, -1), power[name])
        return power

    def agree(self, powers: Iterable[_Power | None]) -> _Power | None:
        """None is the power of a zero, which suits any."""
        given = [power for power in powers if power is not None]
        for other in given[1:]:
            self._require_zero(_combined(given[0], other, -1))
        return given[0] if given else None

    def _require_zero(self, power: _Power) -> None:
        gap = self.reduced(power)
        if name := next((name for name in gap if name), None):
            self.known[name] = _combined({name: Fraction(1)}, gap, -1 / gap[name])
        elif gap:
            self.doubtful.add(self.line)

    def of_name(self, name: str) -> _Power:
        return {name: Fraction(1)}

    def of(self, node: Expression) -> _Power | None:
        match node:
            case Number(value):
                return {} if value else None
            case Name(text):
                return self.of_name(text)
            case Date():
                return _DURATION
            case Lookup():
                return {}
            case Negation(operand):
                return self.of(operand)
            case Chain((base, Number(exponent)), ("^",)):
                return _combined({}, self.of(base) or {}, Fraction(exponent).limit_denominator(100))
            case Chain(operands, ("^",)):
                return self.agree([{}, *map(self.of, operands)])
            case Chain(operands, operators) if rank_of(node) == PRODUCT:
                factors, total = [self.of(operand) for operand in operands], _Power()
                for operator, factor in zip(("*", *operators), factors, strict=True):
                    total = _combined(total, factor or {}, 1 if operator == "*" else -1)
                return None if None in factors else total
            case Chain(operands, _):
                common = self.agree(map(self.of, operands))
                return {} if rank_of(node) == COMPARISON else common
            case Call(function, arguments):
                return self._of_call(function, [self.of(argument) for argument in arguments])

    def _of_call(self, function: str, arguments: list[_Power | None]) -> _Power | None:
        if times := {**TIME_ARGUMENTS, "lag": slice(1, 2)}.get(function):
            self.agree([_DURATION, *arguments[times]])
            del arguments[times]
        if function == "sqrt":
            return _combined({}, arguments[0] or {}, Fraction(1, 2))
        if function in ("min", "max", "abs", "steps", "ramp", "if"):
            return self.agree(arguments[function == "if" :])
        return self.agree([{}, *arguments])
