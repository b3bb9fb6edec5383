"""Interval arithmetic: bounds that hold a program's results over a whole stretch of time, and not only at samples.

The bounds may be too wide, and tighten as the stretch shrinks. They are NaN where nothing can be said.
"""

from collections.abc import Callable, Mapping, Sequence
from functools import reduce
from typing import Any, NamedTuple

import numpy as np

from engine.arrays import Floats
from engine.model.evaluation import OPERATIONS
from engine.model.program import Instruction, Program, Register, Table
from engine.model.syntax import COMPARISONS

_RISING = ("+", "min", "max", "exp", "tanh")
_LEAST_GAMMA = 1.4616321449683623  # where the gamma function has its minimum


class Bounds(NamedTuple):
    """The least and the greatest that a value can be, for each stretch of time."""

    low: Any
    high: Any


def enclose(
    program: Program, moving: Sequence[Register], fixed: Mapping[Register, float], starts: Floats, ends: Floats
) -> dict[Register, Bounds]:
    """Bounds on the `moving` registers between each start and end. `fixed` has the values of all others they read."""
    found = {register: Bounds(value, value) for register, value in fixed.items()}
    with np.errstate(all="ignore"):
        for register in moving:
            instruction = program.instructions[register]
            if instruction.inputs:
                found[register] = _apply(program, instruction, [found[source] for source in instruction.inputs])
            else:
                found[register] = Bounds(starts, ends)
    return found


def _apply(program: Program, instruction: Instruction, inputs: list[Bounds]) -> Bounds:
    operation = instruction.operation
    first = inputs[0]
    if operation in _RISING:
        return Bounds(*(OPERATIONS[operation](*ends) for ends in zip(*inputs, strict=True)))
    if operation in ("log", "log10", "sqrt"):
        return Bounds(*(OPERATIONS[operation](np.maximum(end, 0.0)) for end in first))
    if operation == "*" and instruction.inputs[0] == instruction.inputs[1]:
        return Bounds(*(end * end for end in _absolute(first)))
    if operation in COMPARISONS:
        return _compared(operation, _difference(*inputs))
    if operation == "table":
        return _from_table(program.tables[int(instruction.datum)], first)
    return _RULES[operation](*inputs)


def _hull(*values: Any) -> Bounds:
    """NaN is passed over: it is 0 × ∞ at one corner, and the others still bound the result."""
    return Bounds(reduce(np.fmin, values), reduce(np.fmax, values))


def _corners(operation: np.ufunc, left: Bounds, right: Bounds) -> Bounds:
    return _hull(*(operation(one, other) for one in left for other in right))


def _holds_zero(bounds: Bounds) -> Any:
    return (bounds.low <= 0) & (bounds.high >= 0)


def _absolute(bounds: Bounds) -> Bounds:
    low, high = _hull(np.abs(bounds.low), np.abs(bounds.high))
    return Bounds(np.where(_holds_zero(bounds), 0.0, low), high)


def _difference(left: Bounds, right: Bounds) -> Bounds:
    return Bounds(left.low - right.high, left.high - right.low)


def _quotient(above: Bounds, below: Bounds) -> Bounds:
    low, high = _corners(np.divide, above, below)
    has_pole = (below.low < 0) & (below.high > 0)
    return Bounds(np.where(has_pole, -np.inf, low), np.where(has_pole, np.inf, high))


def _power(base: Bounds, exponent: Bounds) -> Bounds:
    """It is monotonic on each side of a base of 0."""
    nearest = np.clip(0.0, base.low, base.high)
    return _hull(*_corners(np.power, base, exponent), *(np.power(nearest, end) for end in exponent))


def _cosine(angle: Bounds) -> Bounds:
    low, high = _hull(np.cos(angle.low), np.cos(angle.high))
    first, last = (end / (2 * np.pi) for end in angle)
    has_trough = np.ceil(first - 0.5) <= last - 0.5
    return Bounds(np.where(has_trough, -1.0, low), np.where(np.ceil(first) <= last, 1.0, high))


def _compared(operation: str, gap: Bounds) -> Bounds:
    return _hull(*(OPERATIONS[operation](value, 0.0) for value in (*gap, np.clip(0.0, gap.low, gap.high))))


def _chosen(condition: Bounds, yes: Bounds, no: Bounds) -> Bounds:
    may_hold = (condition.low != 0) | (condition.high != 0)
    may_fail = _holds_zero(condition)
    return _hull(*(np.where(may_hold, end, np.nan) for end in yes), *(np.where(may_fail, end, np.nan) for end in no))


def _gamma(bounds: Bounds) -> Bounds:
    return _hull(*map(OPERATIONS["gammafn"], (*bounds, np.clip(_LEAST_GAMMA, bounds.low, bounds.high))))


def _from_table(table: Table, time: Bounds) -> Bounds:
    """Right for a stretch that has none of the table's knots inside it."""
    return _hull(*(np.interp(end, table.times, table.values) for end in time))


_RULES: dict[str, Callable[..., Bounds]] = {
    "-": _difference,
    "*": lambda left, right: _corners(np.multiply, left, right),
    "/": _quotient,
    "^": _power,
    "negate": lambda bounds: Bounds(-bounds.high, -bounds.low),
    "abs": _absolute,
    "cos": _cosine,
    "sin": lambda angle: _cosine(Bounds(angle.low - np.pi / 2, angle.high - np.pi / 2)),
    "if": _chosen,
    "recalled": _chosen,
    "gammafn": _gamma,
}
