"""Keeps the past that lagged states are read from, as one cubic Hermite piece a step."""

from typing import NamedTuple

import numpy as np

from engine.arrays import Floats, Integers
from engine.solvers.jit import allocating, call_native, inlined, routine
from engine.solvers.system import System, copy

NUMBERS_PER_PIECE = 4
_START, _START_SLOPE, _END, _END_SLOPE = range(NUMBERS_PER_PIECE)


class History(NamedTuple):
    """The past of every lagged state in one run."""

    knots: Floats  # piece k spans knots[k] to knots[k + 1]
    pieces: Floats  # [piece, lag]: value and slope at its start, then at its end
    cursors: Integers  # the piece that each lag read last
    newest: Integers  # one number: the piece of the step in hand, -1 before the first


@allocating
def new_history(system: System, steps: int) -> History:
    """An empty history with room for that many steps. Without lags it takes no room."""
    lags = len(system.lags)
    steps = steps if lags else 0
    newest = np.zeros(1, np.int64)
    newest[0] = -1
    return History(np.empty(steps + 1), np.empty((steps, lags, NUMBERS_PER_PIECE)), np.zeros(lags, np.int64), newest)


@inlined
def hermite(share: float, length: float, y0: float, f0: float, y1: float, f1: float) -> float:
    """The cubic with values y0, y1 and slopes f0, f1 at the ends of a step, at a `share` of the step's `length`."""
    remaining = 1.0 - share
    bend = (remaining - share) * (y1 - y0) - remaining * length * f0 + share * length * f1
    return remaining * y0 + share * y1 - share * remaining * bend


@inlined
def open_piece(system: System, history: History, start: float, end: float, y: Floats, slopes: Floats) -> None:
    """Begins a step with a straight line, as a first guess for lags that reach into the step itself."""
    if len(system.lags) == 0:
        return
    history.newest[0] += 1
    piece = history.newest[0]
    history.knots[piece] = start
    history.knots[piece + 1] = end
    for lag in range(len(system.lags)):
        state = system.lagged_states[lag]
        history.pieces[piece, lag, _START] = y[state]
        history.pieces[piece, lag, _START_SLOPE] = history.pieces[piece, lag, _END_SLOPE] = slopes[state]
        history.pieces[piece, lag, _END] = y[state] + (end - start) * slopes[state]


@inlined
def end_piece(system: System, history: History, y: Floats, slopes: Floats) -> None:
    """Ends the newest piece at the step's result."""
    for lag in range(len(system.lags)):
        history.pieces[history.newest[0], lag, _END] = y[system.lagged_states[lag]]
        history.pieces[history.newest[0], lag, _END_SLOPE] = slopes[system.lagged_states[lag]]


@inlined
def end_piece_straight(system: System, history: History, y: Floats) -> None:
    """Ends the newest piece as a straight line. At a fractional order, the right-hand side is not the curve's slope."""
    piece = history.newest[0]
    for lag in range(len(system.lags)):
        value = y[system.lagged_states[lag]]
        history.pieces[piece, lag, _END] = value
        slope = (value - history.pieces[piece, lag, _START]) / (history.knots[piece + 1] - history.knots[piece])
        history.pieces[piece, lag, _START_SLOPE] = history.pieces[piece, lag, _END_SLOPE] = slope


@routine
def shortest_lag(system: System) -> float:
    """The shortest lag, or infinity. Lags of 0 do not count: they read the present."""
    shortest = np.inf
    for lag in range(len(system.lags)):
        if 0.0 < system.lags[lag] < shortest:
            shortest = system.lags[lag]
    return shortest


@routine
def _recall(system: System, history: History, t: float, y: Floats) -> None:
    """Fills `system.lagged` with each lagged state as it was one lag before `t`."""
    knots = history.knots
    pieces = history.pieces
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
            y0 = pieces[piece, lag, _START]
            f0 = pieces[piece, lag, _START_SLOPE]
            y1 = pieces[piece, lag, _END]
            f1 = pieces[piece, lag, _END_SLOPE]
            system.lagged[lag] = hermite((then - knots[piece]) / length, length, y0, f0, y1, f1)


@inlined
def evaluate(system: System, history: History, t: float, side: float, y: Floats, slopes: Floats) -> None:
    """The right-hand side at `t`, on the side of any jump where the time `side` lies."""
    if len(system.lags):
        _recall(system, history, t, y)
    call_native(system.slopes, t, side, y, system.lagged, system.constants, slopes)


@inlined
def report(system: System, history: History, t: float, y: Floats, row: Floats) -> None:
    """Writes one row of output: the states, then the formulas."""
    copy(y, row)
    if len(row) > len(y):
        _recall(system, history, t, y)
        call_native(system.formulas, t, t, y, system.lagged, system.constants, row[len(y) :])
