"""The past that lagged states are read from: one cubic Hermite piece a step."""

from typing import NamedTuple

import numpy as np

from engine.arrays import Floats, Integers
from engine.solvers.jit import allocating, call_native, inlined, routine
from engine.solvers.system import System, copy

NUMBERS_PER_PIECE = 4


class History(NamedTuple):
    knots: Floats  # piece k spans knots[k] to knots[k + 1]
    pieces: Floats  # [piece, lag]: value and slope at its start, then at its end
    cursors: Integers  # the piece that each lag read last
    newest: Integers  # one number: the piece of the step in hand, -1 before the first


@allocating
def new_history(system: System, steps: int) -> History:
    lags = len(system.lags)
    steps = steps if lags else 0
    newest = np.zeros(1, np.int64)
    newest[0] = -1
    return History(np.empty(steps + 1), np.empty((steps, lags, NUMBERS_PER_PIECE)), np.zeros(lags, np.int64), newest)


@inlined
def hermite(share: float, length: float, y0: float, f0: float, y1: float, f1: float) -> float:
    rest = 1.0 - share
    bend = (rest - share) * (y1 - y0) - rest * length * f0 + share * length * f1
    return rest * y0 + share * y1 - share * rest * bend


@inlined
def open_piece(system: System, history: History, start: float, end: float, y: Floats, slopes: Floats) -> None:
    """Begin a step with a straight line, as a first guess for lags that reach into the step itself."""
    if len(system.lags) == 0:
        return
    piece = history.newest[0] = history.newest[0] + 1
    history.knots[piece], history.knots[piece + 1] = start, end
    for lag in range(len(system.lags)):
        state = system.lagged_states[lag]
        history.pieces[piece, lag, 0] = y[state]
        history.pieces[piece, lag, 1] = history.pieces[piece, lag, 3] = slopes[state]
        history.pieces[piece, lag, 2] = y[state] + (end - start) * slopes[state]


@inlined
def end_piece(system: System, history: History, y: Floats, slopes: Floats) -> None:
    for lag in range(len(system.lags)):
        history.pieces[history.newest[0], lag, 2] = y[system.lagged_states[lag]]
        history.pieces[history.newest[0], lag, 3] = slopes[system.lagged_states[lag]]


@inlined
def end_piece_straight(system: System, history: History, y: Floats) -> None:
    """For fractional orders, where the right-hand side is not the slope of the curve."""
    piece = history.newest[0]
    for lag in range(len(system.lags)):
        value = history.pieces[piece, lag, 2] = y[system.lagged_states[lag]]
        slope = (value - history.pieces[piece, lag, 0]) / (history.knots[piece + 1] - history.knots[piece])
        history.pieces[piece, lag, 1] = history.pieces[piece, lag, 3] = slope


@routine
def shortest_lag(system: System) -> float:
    """Lags of 0 do not count: they read the present."""
    shortest = np.inf
    for lag in range(len(system.lags)):
        if 0.0 < system.lags[lag] < shortest:
            shortest = system.lags[lag]
    return shortest


@routine
def _recall(system: System, history: History, t: float, y: Floats) -> None:
    knots, pieces = history.knots, history.pieces
    for lag in range(len(system.lags)):
        then = t - system.lags[lag]
        if system.lags[lag] == 0.0:
            system.lagged[lag] = y[system.lagged_states[lag]]
        elif then <= 0.0:
            system.lagged[lag] = system.initial[system.lagged_states[lag]]
        else:
            piece = history.cursors[lag]
            while piece > 0 and then < knots[piece]:
                piece -= 1
            while piece < history.newest[0] and then > knots[piece + 1]:
                piece += 1
            history.cursors[lag] = piece
            length = knots[piece + 1] - knots[piece]
            y0, f0, y1, f1 = pieces[piece, lag, 0], pieces[piece, lag, 1], pieces[piece, lag, 2], pieces[piece, lag, 3]
            system.lagged[lag] = hermite((then - knots[piece]) / length, length, y0, f0, y1, f1)


@inlined
def evaluate(system: System, history: History, t: float, side: float, y: Floats, slopes: Floats) -> None:
    """The right-hand side at `t`, on the side of any jump where the time `side` lies."""
    if len(system.lags):
        _recall(system, history, t, y)
    call_native(system.slopes, t, side, y, system.lagged, system.constants, slopes)


@inlined
def report(system: System, history: History, t: float, y: Floats, row: Floats) -> None:
    """Write one row of output: the states, then the formulas."""
    copy(y, row)
    if len(row) > len(y):
        _recall(system, history, t, y)
        call_native(system.formulas, t, t, y, system.lagged, system.constants, row[len(y) :])
