"""Runs any method's kernel at a given step. It is the only place where Python calls a solver."""

from functools import cache
from importlib import import_module
from typing import NamedTuple, Protocol

import numpy as np

from engine.arrays import Flag, Floats, Integers
from engine.cancel import CancelFlag
from engine.solvers.methods import METHODS
from engine.solvers.plan import Plan
from engine.solvers.system import FINISHED, FORMULA_COUNT, STATE_COUNT


class Kernel(Protocol):
    """The one interface of every solver: solves the model of `layout` once for each row of parameters in `batch`.

    It writes the outputs at `times` to `out`, and each run's outcome to `ends`, and stops once `cancel[0]` is set.
    `implicit` comes from the method's record, so that an explicit method and its stiff fallback can share a kernel.
    """

    def __call__(
        self,
        layout: Integers,
        batch: Floats,
        step: float,
        implicit: bool,
        times: Floats,
        out: Floats,
        ends: Floats,
        cancel: Flag,
    ) -> None: ...


class Failure(NamedTuple):
    """Why a run stopped, when, and in which state."""

    status: int  # one of those in `engine.solvers.system`
    time: float
    state: int


class Run(NamedTuple):
    """One solve, whether or not it finished."""

    plan: Plan
    values: Floats  # [time, output]; meaningless after a failure
    failure: Failure | None
    error: float | None = None  # how far from the run before, as a share of each state's peak


@cache
def _kernel_in(module: str) -> Kernel:
    return import_module(module).solve_batch


def run_many(layout: Integers, batch: Floats, plan: Plan, times: Floats, cancel: CancelFlag) -> tuple[Floats, Floats]:
    """Solves for each row of parameters in one native call.

    Returns the values as [run, time, output], and each run's status, last time and failing state.
    """
    method = METHODS[plan.method]
    out = np.empty((len(batch), len(times), layout[STATE_COUNT] + layout[FORMULA_COUNT]))
    ends = np.empty((len(batch), 3))
    _kernel_in(method.kernel)(layout, batch, plan.step, method.implicit, times, out, ends, cancel.byte)
    cancel.check()
    return out, ends


def run_once(layout: Integers, parameters: Floats, plan: Plan, times: Floats, cancel: CancelFlag) -> Run:
    """Solves for one set of parameters. A failure is returned in the run, and not raised."""
    out, ends = run_many(layout, parameters[np.newaxis], plan, times, cancel)
    status, time, state = ends[0].tolist()
    if status == FINISHED:
        return Run(plan, out[0], None)
    return Run(plan, out[0], Failure(int(status), time, int(state)))
