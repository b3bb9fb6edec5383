"""An implicit step of order 4 for stiff classical and delayed systems.

The five-stage, L-stable SDIRK method of Hairer and Wanner, Solving Ordinary Differential Equations II, section IV.6.
"""

import numpy as np

from engine.arrays import Floats
from engine.solvers.history import History
from engine.solvers.jit import routine
from engine.solvers.newton import Newton, solve_implicit
from engine.solvers.system import System, copy

STAGES = 5
_DIAGONAL = 1 / 4
_NODES = np.array([1 / 4, 3 / 4, 11 / 20, 1 / 2, 1])
_BELOW_DIAGONAL = np.array(
    [
        [0, 0, 0, 0],
        [1 / 2, 0, 0, 0],
        [17 / 50, -1 / 25, 0, 0],
        [371 / 1360, -137 / 2720, 15 / 544, 0],
        [25 / 24, -49 / 48, 125 / 16, -85 / 12],
    ]
)


@routine
def sdirk_step(
    system: System, history: History, newton: Newton, t: float, h: float, y: Floats, k: Floats, out: Floats
) -> int:
    """Takes one step, and returns -1 or the state that found no root.

    The last stage is the new state, in `out`, and the last row of `k` is its slope.
    """
    copy(y, out)
    for stage in range(STAGES):
        for state in range(len(y)):
            rise = 0.0
            for earlier in range(stage):
                rise += _BELOW_DIAGONAL[stage, earlier] * k[earlier, state]
            newton.known[state] = y[state] + h * rise
            newton.weight[state] = h * _DIAGONAL
        failed = solve_implicit(system, history, newton, t + _NODES[stage] * h, t + 0.5 * h, out, k[stage])
        if failed >= 0:
            return failed
    return -1
