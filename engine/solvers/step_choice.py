"""Choosing the method and its step: refine until two runs agree.

The explicit and the implicit method each climb a ladder of ever finer steps. The explicit one has a head start; after
it, whichever has the cheaper next rung goes on. Nothing is carried from one call to the next, so a project always gives
the same numbers; all the rungs below the last two add only a third to the cost.
"""

import math
from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from engine.arrays import Floats
from engine.solvers.plan import Plan
from engine.solvers.runner import Run

FRACTIONAL_TOLERANCE = 1e-4
CLASSICAL_TOLERANCE = 1e-6

_FEWEST_STEPS = 24
_MOST_FIRST_STEPS = 2048
_IMPLICIT_COST = 5  # explicit steps that one implicit step is worth
_HEAD_START = 40_000  # steps that the explicit method may take alone
_HEAD_START_AFTER_FAILURE = 4_000
_STEPS_TO_TRUST_A_FAILURE = 1_000
_NOISE_FLOOR = 1e-9  # a state this far below the largest may be nothing but rounding error


@dataclass(frozen=True)
class Goal:
    fractional: bool
    end: float
    spacing: float  # steps divide it, so that outputs fall on the grid
    states: int
    tolerance: float
    most_steps: int


def disagreement(first: Floats, second: Floats, states: int) -> float:
    """The largest difference between two runs, as a share of the state's peak."""
    peaks = np.abs(second[:, :states]).max(axis=0)
    gaps = np.abs(first[:, :states] - second[:, :states]).max(axis=0)
    return float((gaps / np.maximum(peaks, _NOISE_FLOOR * peaks.max() + 1e-300)).max())


class _Ladder:
    def __init__(self, goal: Goal, implicit: bool) -> None:
        self.goal, self.implicit = goal, implicit
        self.span = min(goal.end, max(goal.spacing, goal.end / min(_MOST_FIRST_STEPS, goal.most_steps // 8)))
        self.divisions = math.ceil(_FEWEST_STEPS * self.span / goal.end)
        self.last: Run | None = None
        self.rungs = 0
        self.hopeless = False

    @property
    def cost(self) -> float:
        return self.divisions * self.goal.end / self.span * (_IMPLICIT_COST if self.implicit else 1)

    @property
    def open(self) -> bool:
        return not self.hopeless and (self.rungs < 2 or self.cost <= self.goal.most_steps)

    def climb(self, solve: Callable[[Plan], Run]) -> Run:
        before, run = self.last, solve(Plan(self.goal.fractional, self.implicit, self.span / self.divisions))
        if before and not before.failure and not run.failure:
            run = run._replace(error=disagreement(before.values, run.values, self.goal.states))
        elif run.failure:
            # A failure that a finer step does not move belongs to the model, not to the step.
            time = run.failure.time
            unmoved = before is not None and before.failure and abs(before.failure.time - time) < 0.005 * time
            self.hopeless = time == 0.0 or bool(unmoved and time > _STEPS_TO_TRUST_A_FAILURE * run.plan.step)
        # Not plain halving: nested grids can sample a periodic term at the same phase and agree on a wrong curve.
        self.divisions = 2 * self.divisions + 1
        self.last = run
        self.rungs += 1
        return run


def refine(solve: Callable[[Plan], Run], goal: Goal) -> Run:
    """The first run within the tolerance; failing that the closest; failing that the failure that got furthest."""
    explicit, implicit = _Ladder(goal, False), _Ladder(goal, True)
    while explicit.open or implicit.open:
        failed = explicit.last is not None and explicit.last.failure is not None
        lead = _HEAD_START_AFTER_FAILURE if failed else _HEAD_START
        go_explicit = explicit.open and (not implicit.open or explicit.cost <= implicit.cost + lead)
        run = (explicit if go_explicit else implicit).climb(solve)
        if run.failure and run.failure.time == 0.0:
            return run
        if run.error is not None and run.error <= goal.tolerance:
            return run
    assert explicit.last is not None and implicit.last is not None
    return _least_bad(explicit.last, implicit.last)


def _least_bad(explicit: Run, implicit: Run) -> Run:
    if explicit.failure and implicit.failure:
        return implicit if implicit.failure.time > 1.05 * explicit.failure.time else explicit
    finished = [run for run in (explicit, implicit) if not run.failure]
    best = min(finished, key=lambda run: math.inf if run.error is None else run.error)
    # One method got through, but only with nonsense: it stepped over the blow-up that the other one found.
    if len(finished) == 1 and (best.error is None or best.error > 0.5):
        return explicit if explicit.failure else implicit
    return best if best.error is not None else best._replace(error=1.0)
