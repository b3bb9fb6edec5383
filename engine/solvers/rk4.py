"""The classical fourth-order Runge–Kutta step."""

from engine.arrays import Floats
from engine.solvers.history import History, evaluate
from engine.solvers.jit import inlined
from engine.solvers.system import System


@inlined
def rk4_step(system: System, history: History, t: float, h: float, y: Floats, k: Floats, out: Floats) -> None:
    """Takes one step: out = y + h (k1 + 2 k2 + 2 k3 + k4) / 6. The caller supplies k1 in `k[0]`."""
    middle = t + 0.5 * h
    for stage in range(1, 4):
        reach = h if stage == 3 else 0.5 * h
        for state in range(len(y)):
            out[state] = y[state] + reach * k[stage - 1, state]
        evaluate(system, history, t + reach, middle, out, k[stage])
    sixth = h / 6.0
    for state in range(len(y)):
        out[state] = y[state] + sixth * (k[0, state] + 2.0 * (k[1, state] + k[2, state]) + k[3, state])
