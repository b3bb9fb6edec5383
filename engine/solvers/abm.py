"""Solves Caputo systems, with an order for each state and any lags, at a cost linear in the number of steps.

D^α y = f(t, y) is solved as y(t) = y(0) + ∫ (t − s)^(α−1) f(s, y(s)) ds / Γ(α), over s from 0 to t. The predictor holds
f constant over each step, and the corrector lets it run straight.

The explicit method is the Adams–Bashforth–Moulton predictor-corrector of Diethelm, Ford and Freed (Nonlinear Dynamics
29, 2002) with one corrector pass. The implicit one, the product-trapezoid rule, solves that corrector exactly. Both
weigh the newest terms and the initial one exactly, and the rest through `modes`.
"""

import math

import numpy as np

from engine.arrays import Flag, Floats, Integers
from engine.kernels import entry_point
from engine.solvers.batch import run_batch
from engine.solvers.history import History, end_piece_straight, evaluate, new_history, open_piece, report, shortest_lag
from engine.solvers.jit import allocating, inlined, routine, template
from engine.solvers.mesh import break_times
from engine.solvers.modes import Modes, forget_traces, new_modes, remember, remember_jump
from engine.solvers.newton import new_newton, solve_implicit
from engine.solvers.system import CANCELLED, FINISHED, NO_ROOT, SLIVER, Outcome, System, copy, diagnose, is_sound

_PASSES_FOR_SHORT_LAGS = 3
# Columns of the table of weights. All but SCALE = h^α are for a unit step.
_SCALE, _PREDICT_LAST, _CORRECT_LAST, _CORRECT_NEW = range(4)


@allocating
def _exact_weights(orders: Floats, step: float) -> Floats:
    """[state, column]: the weights of the newest slopes, which the modes do not cover."""
    weights = np.empty((len(orders), 4))
    for state, order in enumerate(orders):
        weights[state, _SCALE] = step**order
        weights[state, _PREDICT_LAST] = 1.0 / math.gamma(order + 1.0)
        weights[state, _CORRECT_NEW] = weights[state, _PREDICT_LAST] / (order + 1.0)
        weights[state, _CORRECT_LAST] = (2.0 ** (order + 1.0) - 2.0) * weights[state, _CORRECT_NEW]
    return weights


@inlined
def _before_start(order: float, age: float) -> float:
    """Γ(α + 2) times the part of the initial slope's corrector weight that would lie before time 0."""
    if age < 200.0:
        return age**order * (age * math.expm1((order + 1.0) * math.log1p(1.0 / age)) - order - 1.0)
    x = 1.0 / age  # the same as a series, where the difference above would cancel
    tail = 1.0 + (order - 3.0) * 0.2 * x
    series = 1.0 + (order - 1.0) * (1 / 3) * x * (1.0 + (order - 2.0) * 0.25 * x * tail)
    return 0.5 * order * (order + 1.0) * age ** (order - 1.0) * series


@routine
def _cross_jump(
    system: System, history: History, modes: Modes, weights: Floats, jump: Floats, y: Floats, rows: Floats
) -> None:
    """Integrate a jump of the slopes exactly, wherever it falls in the step.

    `jump` is its time, a margin around it and the share of the step after it. `rows` are the predictor, the known
    part of the corrector and two scratch rows.
    """
    time = jump[0]
    margin = jump[1]
    after = jump[2]
    evaluate(system, history, time, time - margin, y, rows[2])
    evaluate(system, history, time, time + margin, y, rows[3])
    for state in range(len(y)):
        height = rows[3, state] - rows[2, state]
        exact = after ** system.orders[state] * weights[state, _PREDICT_LAST]
        rows[0, state] += weights[state, _SCALE] * height * exact
        rows[1, state] += weights[state, _SCALE] * height * (exact - weights[state, _CORRECT_NEW])
        if height != 0.0:
            remember_jump(modes, state, height, after)


@template
def _integrate(system: System, step: float, implicit: bool, times: Floats, out: Floats, cancel: Flag) -> Outcome:
    """Solves one system on a uniform grid, and writes its outputs at `times` to `out`."""
    size = len(system.initial)
    orders = system.orders
    sliver = SLIVER * step
    steps = max(1, math.ceil(times[-1] / step - SLIVER))
    modes = new_modes(orders, steps)
    weights = _exact_weights(orders, step)
    history = new_history(system, steps)
    newton = new_newton(size if implicit else 0)
    no_lags = system.lags[:0]  # on a uniform grid, only the jumps themselves are integrated exactly
    jumps = break_times(system.jumps, times[-1] + step, 2.0 * sliver, no_lags)
    jump = np.empty(3)
    stages = np.zeros((5, size))  # in the order computed, for `diagnose`
    first_f = stages[0]
    predicted = stages[1]
    predicted_f = stages[2]
    new_y = stages[3]
    new_f = stages[4]
    rows = np.zeros((4, size))
    guess = rows[0]
    known = rows[1]
    between = rows[2]
    zero_slopes = np.zeros(size)
    y = np.empty(size)
    f = np.empty(size)
    older_f = np.zeros(size)
    copy(system.initial, y)
    evaluate(system, history, 0.0, sliver, y, first_f)
    if not is_sound(first_f):
        return diagnose(stages, 0.0)
    copy(first_f, f)
    passes = _PASSES_FOR_SHORT_LAGS if shortest_lag(system) < step else 1
    row = 0
    next_jump = 1

    for n in range(steps):
        t = n * step
        new_t = (n + 1) * step
        if cancel[0]:
            return CANCELLED, t, 0
        if n % 256 == 255:
            forget_traces(modes)
        surplus = 0.0
        for state in range(size):
            if state == 0 or orders[state] != orders[state - 1]:
                surplus = _before_start(orders[state], n + 1.0) * weights[state, _CORRECT_NEW]
            for_predictor, for_corrector = remember(modes, state, older_f[state])
            for_predictor += weights[state, _PREDICT_LAST] * f[state]
            for_corrector += weights[state, _CORRECT_LAST] * f[state] - surplus * first_f[state]
            guess[state] = system.initial[state] + weights[state, _SCALE] * for_predictor
            known[state] = system.initial[state] + weights[state, _SCALE] * for_corrector

        open_piece(system, history, t, new_t, y, zero_slopes)
        while jumps[next_jump] < new_t + sliver:
            jump[0] = jumps[next_jump]
            jump[1] = sliver
            jump[2] = max(0.0, (new_t - jumps[next_jump]) / step)
            _cross_jump(system, history, modes, weights, jump, y, rows)
            next_jump += 1

        if implicit:
            for state in range(size):
                newton.known[state] = known[state]
                new_y[state] = y[state]
                newton.weight[state] = weights[state, _SCALE] * weights[state, _CORRECT_NEW]
            for _ in range(passes):
                failed = solve_implicit(system, history, newton, new_t, new_t + sliver, new_y, new_f)
                if failed >= 0:
                    return NO_ROOT, new_t, failed
                end_piece_straight(system, history, new_y)
        else:
            copy(guess, predicted)
            end_piece_straight(system, history, predicted)
            evaluate(system, history, new_t, new_t + sliver, predicted, predicted_f)
            for state in range(size):
                new_y[state] = known[state] + weights[state, _SCALE] * weights[state, _CORRECT_NEW] * predicted_f[state]
            end_piece_straight(system, history, new_y)
            evaluate(system, history, new_t, new_t + sliver, new_y, new_f)
        if not (is_sound(new_y) and is_sound(new_f)):
            return diagnose(stages, new_t)

        while row < len(times) and (times[row] <= new_t + sliver or n == steps - 1):
            share = (times[row] - t) / step
            for state in range(size):
                between[state] = (1.0 - share) * y[state] + share * new_y[state]
            report(system, history, times[row], between, out[row])
            row += 1
        for state in range(size):
            y[state] = new_y[state]
            older_f[state] = f[state]
            f[state] = new_f[state]
    return FINISHED, times[-1], 0


@entry_point
def solve_batch(
    layout: Integers, batch: Floats, step: float, implicit: bool, times: Floats, out: Floats, ends: Floats, cancel: Flag
) -> None:
    """The kernel of the methods `abm` and `trapezoid`. `engine.solvers.runner.Kernel` describes its arguments."""
    run_batch(_integrate, layout, batch, step, implicit, times, out, ends, cancel)
