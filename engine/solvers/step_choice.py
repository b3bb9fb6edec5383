"""Chooses the method and its step, by refining until two runs agree.

A method and its stiff fallback each climb a ladder of ever finer steps. The first has a head start; after it, whichever
has the cheaper next rung goes on. Nothing is carried from one call to the next, so a project always gives the same
numbers; all the rungs below the last two add only a third to the cost.
"""

import math
from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from engine.arrays import Floats
from engine.solvers.methods import METHODS, Method
from engine.solvers.plan import Plan
from engine.solvers.runner import Failure, Run

FRACTIONAL_TOLERANCE = 1e-4
CLASSICAL_TOLERANCE = 1e-6

_FEWEST_STEPS = 24
_MOST_FIRST_STEPS = 2048
_IMPLICIT_COST = 5  # explicit steps that one implicit step is worth
_HEAD_START = 40_000  # steps that the first method may take alone
_HEAD_START_AFTER_FAILURE = 4_000
_STEPS_TO_TRUST_A_FAILURE = 1_000
_NOISE_FLOOR = 1e-9  # a state this far below the largest may be nothing but rounding error


@dataclass(frozen=True)
class Goal:
    """What a solve must reach, and how much it may cost."""

    method: Method  # the one to try first
    end: float
    spacing: float  # steps divide it, so that outputs fall on the grid
    states: int
    tolerance: float
    most_steps: int
    longest_step: float = math.inf  # a longer one could pass over a pulse, and two such runs would agree


def disagreement(first: Floats, second: Floats, states: int) -> float:
    """The largest difference between two runs, as a share of the state's peak."""
    peaks = np.abs(second[:, :states]).max(axis=0)
    gaps = np.abs(first[:, :states] - second[:, :states]).max(axis=0)
    return float((gaps / np.maximum(peaks, _NOISE_FLOOR * peaks.max() + 1e-300)).max())


class _Ladder:
    """One method's runs at ever finer steps."""

    def __init__(self, goal: Goal, method: Method) -> None:
        self.goal = goal
        self.method = method
        self.span = min(goal.end, max(goal.spacing, goal.end / min(_MOST_FIRST_STEPS, goal.most_steps // 8)))
        self.divisions = math.ceil(max(_FEWEST_STEPS * self.span / goal.end, self.span / goal.longest_step))
        self.last: Run | None = None
        self.rungs = 0
        self.hopeless = False

    @property
    def cost(self) -> float:
        """The work of the next rung, in explicit steps."""
        return self.divisions * self.goal.end / self.span * (_IMPLICIT_COST if self.method.implicit else 1)

    @property
    def is_open(self) -> bool:
        """Whether another rung is worth its cost."""
        return not self.hopeless and (self.rungs < 2 or self.cost <= self.goal.most_steps)

    def climb(self, solve: Callable[[Plan], Run]) -> Run:
        """Solves at the next step, and measures the run against the one before."""
        before = self.last
        run = solve(Plan(self.method.key, self.span / self.divisions))
        if run.failure:
            self.hopeless = _is_the_models_fault(run.failure, before.failure if before else None, run.plan.step)
        elif before and not before.failure:
            run = run._replace(error=disagreement(before.values, run.values, self.goal.states))
        # Not plain halving: nested grids can sample a periodic term at the same phase and agree on a wrong curve.
        self.divisions = 2 * self.divisions + 1
        self.last = run
        self.rungs += 1
        return run


def _is_the_models_fault(failure: Failure, before: Failure | None, step: float) -> bool:
    """A failure that a finer step does not move belongs to the model, not to the step."""
    if failure.time == 0.0:
        return True
    is_unmoved = before is not None and abs(before.time - failure.time) < 0.005 * failure.time
    return is_unmoved and failure.time > _STEPS_TO_TRUST_A_FAILURE * step


def refine(solve: Callable[[Plan], Run], goal: Goal) -> Run:
    """Chooses the method and the step, by solving ever more finely.

    Returns the first run within the tolerance; failing that the closest; failing that the failure that got furthest.
    """
    first = _Ladder(goal, goal.method)
    fallback = _Ladder(goal, METHODS[goal.method.stiff_fallback]) if goal.method.stiff_fallback else None
    while ladder := _next_to_climb(first, fallback):
        run = ladder.climb(solve)
        if run.failure and run.failure.time == 0.0:
            return run
        if run.error is not None and run.error <= goal.tolerance:
            return run
    assert first.last is not None
    return _least_bad(first.last, fallback.last if fallback and fallback.last else first.last)


def _next_to_climb(first: _Ladder, fallback: _Ladder | None) -> _Ladder | None:
    if fallback is None or not fallback.is_open:
        return first if first.is_open else None
    has_failed = first.last is not None and first.last.failure is not None
    head_start = _HEAD_START_AFTER_FAILURE if has_failed else _HEAD_START
    if first.is_open and first.cost <= fallback.cost + head_start:
        return first
    return fallback


def _least_bad(first: Run, fallback: Run) -> Run:
    """The better of two methods' last runs, neither of which met the tolerance."""
    if first.failure and fallback.failure:
        return fallback if fallback.failure.time > 1.05 * first.failure.time else first
    finished = [run for run in (first, fallback) if not run.failure]
    best = min(finished, key=lambda run: math.inf if run.error is None else run.error)
    # One method got through, but only with nonsense: it stepped over the blow-up that the other one found.
    if len(finished) == 1 and (best.error is None or best.error > 0.5):
        return first if first.failure else fallback
    return best if best.error is not None else best._replace(error=1.0)
