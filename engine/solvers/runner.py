"""Python's side of the kernels: run a method at a step."""

from typing import NamedTuple

import numpy as np

from engine.arrays import Floats, Integers
from engine.cancel import CancelFlag
from engine.solvers import abm, dde
from engine.solvers.plan import Plan
from engine.solvers.system import FINISHED, FORMULA_COUNT, LAGGED_STATES, STATE_COUNT


class Failure(NamedTuple):
    status: int
    time: float
    state: int


class Run(NamedTuple):
    plan: Plan
    values: Floats  # [time, output]; meaningless after a failure
    failure: Failure | None
    error: float | None = None  # how far from the run before, as a share of each state's peak


def lag_count(layout: Integers) -> int:
    return len(layout) - LAGGED_STATES


def run_many(layout: Integers, batch: Floats, plan: Plan, times: Floats, cancel: CancelFlag) -> tuple[Floats, Floats]:
    """Returns the values as [run, time, output], and each run's status, last time and failing state."""
    out = np.empty((len(batch), len(times), layout[STATE_COUNT] + layout[FORMULA_COUNT]))
    ends = np.empty((len(batch), 3))
    kernel = abm.solve_batch if plan.fractional else dde.solve_batch
    kernel(layout, batch, plan.step, plan.implicit, times, out, ends, cancel.byte)
    cancel.check()
    return out, ends


def run_once(layout: Integers, parameters: Floats, plan: Plan, times: Floats, cancel: CancelFlag) -> Run:
    out, ends = run_many(layout, parameters[np.newaxis], plan, times, cancel)
    status, time, state = ends[0].tolist()
    return Run(plan, out[0], None if status == FINISHED else Failure(int(status), time, int(state)))
