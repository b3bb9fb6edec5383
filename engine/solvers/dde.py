"""Solves classical and delayed systems by Runge–Kutta steps on a uniform grid, cut wherever a derivative jumps.

Without lags or jumps this is the textbook fixed-step method.
"""

import math

import numpy as np

from engine.arrays import Flag, Floats, Integers
from engine.kernels import entry_point
from engine.solvers.batch import run_batch
from engine.solvers.history import end_piece, evaluate, hermite, new_history, open_piece, report, shortest_lag
from engine.solvers.jit import template
from engine.solvers.mesh import break_times
from engine.solvers.newton import new_newton
from engine.solvers.rk4 import rk4_step
from engine.solvers.sdirk import STAGES, sdirk_step
from engine.solvers.system import CANCELLED, FINISHED, NO_ROOT, SLIVER, Outcome, System, copy, diagnose, is_sound

_PASSES_FOR_SHORT_LAGS = 3  # a lag inside the step reads the step's own result; each pass gains one order
_DOUBLINGS = 20  # a stiff system settles at once after a jump, so implicit steps grow from 2^-20 of their size


@template
def _integrate(system: System, step: float, implicit: bool, times: Floats, out: Floats, cancel: Flag) -> Outcome:
    """Solves one system, and writes its outputs at `times` to `out` by Hermite interpolation within each step."""
    size = len(system.initial)
    end = times[-1]
    sliver = SLIVER * min(step, times[-1])
    breaks = break_times(system.jumps, end, sliver, system.lags)
    history = new_history(system, math.ceil(end / step) + len(breaks) * (_DOUBLINGS + 4 if implicit else 1))
    newton = new_newton(size if implicit else 0)
    stages = np.zeros((STAGES + 3, size))  # for `diagnose`: the first slope, the other stages, the result, its slope
    f = stages[0]
    new_y = stages[STAGES + 1]
    new_f = stages[STAGES + 2]
    explicit_stages = stages[:4]
    implicit_stages = stages[1 : STAGES + 1]
    y = np.empty(size)
    between = np.empty(size)
    copy(system.initial, y)
    shortest = shortest_lag(system)
    has_jumps = len(system.jumps) > 0
    t = 0.0
    next_grid_point = 1
    next_break = 0
    row = 0
    while row < len(times):
        if cancel[0]:
            return CANCELLED, t, 0
        at_break = breaks[next_break] <= t + sliver
        while breaks[next_break] <= t + sliver:
            next_break += 1
        while next_grid_point * step <= t + sliver:
            next_grid_point += 1
        new_t = min(next_grid_point * step, breaks[next_break], end)
        if implicit:
            new_t = min(new_t, t + max(t - breaks[next_break - 1], step * 0.5**_DOUBLINGS))
        if new_t >= end - sliver:
            new_t = end
        h = new_t - t
        if at_break and (has_jumps or t == 0.0):
            evaluate(system, history, t, t + 0.5 * h, y, f)
            if not is_sound(f):
                return diagnose(stages, t)

        open_piece(system, history, t, new_t, y, f)
        for _ in range(_PASSES_FOR_SHORT_LAGS if shortest < h else 1):
            if implicit:
                failed = sdirk_step(system, history, newton, t, h, y, implicit_stages, new_y)
                if failed >= 0:
                    return NO_ROOT, new_t, failed
                copy(stages[STAGES], new_f)
            else:
                rk4_step(system, history, t, h, y, explicit_stages, new_y)
                evaluate(system, history, new_t, t + 0.5 * h, new_y, new_f)
            end_piece(system, history, new_y, new_f)
        if not (is_sound(new_y) and is_sound(new_f)):
            return diagnose(stages, new_t)

        while row < len(times) and times[row] <= new_t:
            share = (times[row] - t) / h
            for state in range(size):
                between[state] = hermite(share, h, y[state], f[state], new_y[state], new_f[state])
            report(system, history, times[row], between, out[row])
            row += 1
        t = new_t
        for state in range(size):
            y[state] = new_y[state]
            f[state] = new_f[state]
    return FINISHED, end, 0


@entry_point
def solve_batch(
    layout: Integers, batch: Floats, step: float, implicit: bool, times: Floats, out: Floats, ends: Floats, cancel: Flag
) -> None:
    """The kernel of the methods `rk4`, `dde` and `sdirk`. `engine.solvers.runner.Kernel` describes its arguments."""
    run_batch(_integrate, layout, batch, step, implicit, times, out, ends, cancel)
