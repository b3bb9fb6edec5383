"""Makes many runs in one native call, so that a fit holds the interpreter's lock for none of them."""

from collections.abc import Callable

from engine.arrays import Flag, Floats, Integers
from engine.solvers.jit import template
from engine.solvers.system import BAD_CONSTANTS, Outcome, System, is_solvable, prepare


@template
def run_batch(
    integrate: Callable[[System, float, bool, Floats, Floats, Flag], Outcome],
    layout: Integers,
    batch: Floats,
    step: float,
    implicit: bool,
    times: Floats,
    out: Floats,
    ends: Floats,
    cancel: Flag,
) -> None:
    """Solve once for each row of parameters in `batch`. `times` rise, from 0 or later to above 0."""
    for run in range(len(batch)):
        system = prepare(layout, batch[run])
        if is_solvable(system):
            ends[run, 0], ends[run, 1], ends[run, 2] = integrate(system, step, implicit, times, out[run], cancel)
        else:
            ends[run, 0] = BAD_CONSTANTS
            ends[run, 1] = 0.0
            ends[run, 2] = 0.0
