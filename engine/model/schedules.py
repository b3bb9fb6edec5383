"""The functions of time, spelt out in plain instructions, so that the builder sees their jumps."""

import math
from collections.abc import Sequence
from itertools import pairwise

from numpy.polynomial import Polynomial

from engine.model.builder import Builder
from engine.model.program import Estimated, Register, Table


def _switch_at(code: Builder, time: Register, later: Register, earlier: Register) -> Register:
    return code.apply("if", code.apply(">=", code.time, time), later, earlier)


def _steps(code: Builder, arguments: Sequence[Register]) -> Register:
    value = arguments[0]
    for time, level in zip(arguments[1::2], arguments[2::2], strict=True):
        value = _switch_at(code, time, level, value)
    return value


def _ramp(code: Builder, arguments: Sequence[Register]) -> Register:
    times = arguments[::2]
    levels = arguments[1::2]
    value = levels[0]
    for start, end, first, last in zip(times, times[1:], levels, levels[1:], strict=False):
        share = code.apply("/", code.apply("-", code.time, start), code.apply("-", end, start))
        value = _switch_at(
            code, start, code.apply("+", first, code.apply("*", share, code.apply("-", last, first))), value
        )
    return _switch_at(code, times[-1], levels[-1], value)


def _seasonal(code: Builder, arguments: Sequence[Register]) -> Register:
    amplitude, peak, period = arguments
    angle = code.apply("*", code.apply("/", code.number(math.tau), period), code.apply("-", code.time, peak))
    return code.apply("+", code.one, code.apply("*", amplitude, code.apply("cos", angle)))


BUILDERS = {"steps": _steps, "ramp": _ramp, "seasonal": _seasonal}


def through_knots(code: Builder, knots: Estimated, levels: Sequence[Register]) -> Register:
    """A value that runs straight from each knot to the next, and is level before and after.

    Where the knots are logarithmic, it is the logarithm that runs straight.
    """
    if knots.logarithmic:
        levels = [code.apply("log", level) for level in levels]
    # As offset + slope × t, whose parts are constants: a ramp would divide at every knot, in every step.
    offset = levels[0]
    slope = code.zero
    for (start, end), (first, last) in zip(pairwise(knots.times), pairwise(levels), strict=True):
        rise = code.apply("/", code.apply("-", last, first), code.number(end - start))
        at_zero = code.apply("-", first, code.apply("*", rise, code.number(start)))
        offset = _switch_at(code, code.number(start), at_zero, offset)
        slope = _switch_at(code, code.number(start), rise, slope)
    after = code.number(knots.times[-1])
    offset = _switch_at(code, after, levels[-1], offset)
    slope = _switch_at(code, after, code.zero, slope)
    line = code.apply("+", offset, code.apply("*", slope, code.time))
    return code.apply("exp", line) if knots.logarithmic else line


def trend(code: Builder, table: Table, degree: int) -> Register:
    """The least-squares polynomial, in a time scaled to [-1, 1] over the table: raw powers of t would cancel."""
    polynomial = Polynomial.fit(table.times, table.values, degree, full=True)[0]
    offset, scale = map(float, polynomial.mapparms())
    x = code.apply("+", code.number(offset), code.apply("*", code.number(scale), code.time))
    value, *lower = (code.number(float(coefficient)) for coefficient in polynomial.coef[::-1])
    for coefficient in lower:  # Horner's rule
        value = code.apply("+", code.apply("*", value, x), coefficient)
    return value
