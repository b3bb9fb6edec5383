"""Newton's method for y = known + weight × f(t, y), the equation of both implicit methods."""

import math
from typing import NamedTuple

import numpy as np

from engine.arrays import Floats, Integers
from engine.solvers.history import History, evaluate
from engine.solvers.jit import allocating, routine
from engine.solvers.system import System

_TOLERANCE = 1e-11
_ROUNDING_FLOOR = 1e-8  # an iteration that stalls below this has met rounding error, not a lack of a root
_MOST_ITERATIONS = 40
_SLOW = 0.2  # a worse contraction calls for a new Jacobian


class Newton(NamedTuple):
    """The equation to solve, and the work arrays that are kept from one solve to the next."""

    known: Floats
    weight: Floats
    matrix: Floats  # LU factors of I - weight × Jacobian
    pivots: Integers
    scratch: Floats
    factored_for: Floats  # one number: weight[0] when the matrix was made, or 0 to ask for a new one


@allocating
def new_newton(states: int) -> Newton:
    """Work arrays for a system of that many states."""
    matrix = np.empty((states, states))
    return Newton(np.empty(states), np.empty(states), matrix, np.zeros(states, np.int64), np.empty(states), np.zeros(1))


@routine
def _factor(matrix: Floats, pivots: Integers) -> bool:
    """LU with row pivoting; true if the determinant is positive. It is not when growth outruns the step."""
    size = len(pivots)
    positive = True
    for column in range(size):
        pivot = column
        for row in range(column + 1, size):
            if abs(matrix[row, column]) > abs(matrix[pivot, column]):
                pivot = row
        pivots[column] = pivot
        for index in range(size):
            matrix[column, index], matrix[pivot, index] = matrix[pivot, index], matrix[column, index]
        if pivot != column:
            positive = not positive
        if matrix[column, column] < 0.0:
            positive = not positive
        for row in range(column + 1, size):
            factor = matrix[row, column] / matrix[column, column]
            matrix[row, column] = factor
            if factor != 0.0:
                for index in range(column + 1, size):
                    matrix[row, index] -= factor * matrix[column, index]
    return positive


@routine
def _substitute(matrix: Floats, pivots: Integers, x: Floats) -> None:
    """Solves the factored system for the right-hand side `x`, in place."""
    size = len(pivots)
    for row in range(size):
        x[row], x[pivots[row]] = x[pivots[row]], x[row]
        for column in range(row):
            x[row] -= matrix[row, column] * x[column]
    for row in range(size - 1, -1, -1):
        for column in range(row + 1, size):
            x[row] -= matrix[row, column] * x[column]
        x[row] /= matrix[row, row]


@routine
def solve_implicit(
    system: System, history: History, newton: Newton, t: float, side: float, y: Floats, f: Floats
) -> int:
    """Improve the guess `y` in place and leave its slopes in `f`. Returns -1, or the state that found no root."""
    weight = newton.weight
    change = newton.scratch
    size = len(y)
    renew_jacobian = abs(newton.factored_for[0] - weight[0]) > 1e-6 * weight[0]
    previous = np.inf
    worst = 0
    for iteration in range(_MOST_ITERATIONS):
        evaluate(system, history, t, side, y, f)
        floor = 1e-300
        for state in range(size):
            if not math.isfinite(f[state]):
                return state
            floor = max(floor, 1e-6 * abs(y[state]))
        if renew_jacobian:
            for column in range(size):
                kept = y[column]
                nudge = 1e-7 * (abs(kept) + floor) if floor > 1e-200 else 1e-10
                y[column] += nudge
                evaluate(system, history, t, side, y, change)
                y[column] = kept
                for row in range(size):
                    identity = 1.0 if row == column else 0.0
                    newton.matrix[row, column] = identity - weight[row] * (change[row] - f[row]) / nudge
            if not _factor(newton.matrix, newton.pivots):
                return worst
            newton.factored_for[0] = weight[0]
        for state in range(size):
            change[state] = newton.known[state] + weight[state] * f[state] - y[state]
        _substitute(newton.matrix, newton.pivots, change)
        error = 0.0
        for state in range(size):
            y[state] += change[state]
            share = abs(change[state]) / (abs(y[state]) + floor)
            if not share <= error:
                error = share
                worst = state
        slow = not error <= _SLOW * previous
        # A small change proves nothing under an old Jacobian until it is seen to shrink.
        has_converged = error < _TOLERANCE and (renew_jacobian or (iteration > 0 and not slow))
        has_met_rounding = error < _ROUNDING_FLOOR and renew_jacobian and slow
        if has_converged or has_met_rounding:
            for state in range(size):
                f[state] = (y[state] - newton.known[state]) / weight[state]  # f(t, y) would magnify y's error
            return -1
        renew_jacobian = slow
        previous = error
    return worst
