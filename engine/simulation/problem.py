"""A project made ready to solve: its compiled model, its parameter values, and errors in the project's own terms."""

import math
from collections.abc import Callable
from ctypes import CFUNCTYPE, c_double, c_void_p
from functools import lru_cache

import numpy as np

from engine.arrays import Floats
from engine.cancel import CancelFlag
from engine.messages import ComputationError, InputError
from engine.model.checked import read_model
from engine.model.lowering import Variant
from engine.model.native import NativeCode
from engine.project.document import Project
from engine.project.variant import program_of, values_for, variant_of
from engine.simulation.history_warnings import history_warnings
from engine.simulation.pulses import Pulse, shortest_pulse
from engine.solvers import system
from engine.solvers.history import NUMBERS_PER_PIECE
from engine.solvers.methods import method_for
from engine.solvers.plan import Plan
from engine.solvers.runner import Failure, Run, run_once
from engine.solvers.step_choice import CLASSICAL_TOLERANCE, FRACTIONAL_TOLERANCE, Goal, refine

MAX_FIXED_STEPS = 50_000_000
MAX_VALUES = 50_000_000  # in the output, and in the history kept for lags: 400 MB each
_MAX_AUTOMATIC_STEPS = 4_500_000  # for a small model, where they take about a second
_ROUGH_EXCESS = 20  # how many times its usual steps a rough solve may take, to follow a pulse

_NativeFunction = CFUNCTYPE(None, c_double, c_double, c_void_p, c_void_p, c_void_p, c_void_p)
_FAILURES = {system.UNDEFINED: "undefined", system.EXPLODED: "blow-up", system.NO_ROOT: "blow-up.abrupt"}


class Compiled:
    """One variant of a model as native code, with the layout that the kernels read and its limits of size.

    It holds the code alive: a job keeps its own reference, so the cache may drop it at any time.
    """

    def __init__(self, equations: str, variant: Variant) -> None:
        self.model = read_model(equations)
        program = program_of(equations, variant)
        code = NativeCode(program)
        self.program = program
        self._code = code
        self._prepare = _NativeFunction(code.addresses[system.PREPARE])
        self.layout = system.make_layout(
            code.addresses,
            states=len(program.states),
            formulas=len(program.formulas),
            jumps=len(program.jumps),
            constants=code.constant_count,
            lagged_states=[lag.state for lag in program.lags],
        )
        self.columns = {name: column for column, name in enumerate(program.outputs)}
        self.most_history = MAX_VALUES // max(1, NUMBERS_PER_PIECE * len(program.lags))
        effort = max(1.0, len(program.states) / 8, len(program.instructions) / 150)
        self.most_automatic_steps = min(int(_MAX_AUTOMATIC_STEPS / effort), self.most_history // 2)

    def constants(self, values: Floats) -> list[float]:
        """What the model computes from these parameter values: initial values, orders, lags, and then the rest."""
        out = (c_double * self._code.constant_count)()
        self._prepare(0.0, 0.0, values.ctypes.data, None, None, out)
        return out[:]


compiled = lru_cache(maxsize=32)(Compiled)


class Problem:
    """Solves a project's model, and words any failure in the project's own names and dates."""

    def __init__(self, project: Project) -> None:
        self.project = project
        self.compiled = compiled(project.model.equations, variant_of(project))
        self.model = self.compiled.model
        self.program = self.compiled.program
        self.values = values_for(project, self.program)

    def checked_orders(self, values: Floats) -> list[float]:
        """Each state's order, once the initial values, orders and lags are known to be usable."""
        constants = self.compiled.constants(values)
        states = self.program.states
        orders = constants[len(states) : 2 * len(states)]
        for name, initial, order in zip(states, constants, orders, strict=False):
            if not 0.0 < order <= 1.0:
                if own := self.model.orders.get(name):
                    raise InputError("bad-order.own", own.place, name=name, value=order)
                raise InputError("bad-order", name=self.project.model.order, value=order)
            if not abs(initial) < system.HUGE:
                raise InputError("bad-initial-value", self.model.initial[name].place, name=name, value=initial)
        for lag, length in zip(self.program.lags, constants[2 * len(states) :], strict=False):
            if not length >= 0.0:
                raise InputError("negative-lag", lag.place, name=states[lag.state], value=length)
        return orders

    def solve(self, times: Floats, cancel: CancelFlag) -> Run:
        """Solves at the project's values, or raises an error that says why that cannot be done."""
        # With every order at 1 the system is classical, and RK4 solves it far better. A fixed step asks for the method.
        caputo = min(self.checked_orders(self.values)) < 1.0
        fractional = caputo or (self.project.model.fractional and self.project.run.step is not None)
        return self.finished(self.attempt(self.values, times, fractional, cancel))

    def attempt(
        self, values: Floats, times: Floats, fractional: bool, cancel: CancelFlag, rough_steps: int | None = None
    ) -> Run:
        """Solves at these values, with the project's fixed step or a chosen one. The run may have failed.

        `rough_steps` asks for a tenth of the accuracy, in at most that many steps unless a pulse needs more.
        """
        end = float(times[-1])
        layout = self.compiled.layout
        step = self.project.run.step
        if len(times) * len(self.compiled.columns) > MAX_VALUES:
            raise InputError("too-many-outputs", limit=MAX_VALUES // len(self.compiled.columns))
        method = method_for(fractional=fractional, has_lags=bool(self.program.lags))
        if step is not None:
            limit = min(MAX_FIXED_STEPS, self.compiled.most_history)
            if end / step > limit:
                raise InputError("too-many-steps", step=step, limit=limit)
            return run_once(layout, values, Plan(method.key, float(step)), times, cancel)
        tolerance = tolerance_of(fractional) * (10 if rough_steps else 1)
        most_steps = min(self.compiled.most_automatic_steps, rough_steps or MAX_FIXED_STEPS)
        longest_step = math.inf
        pulse = shortest_pulse(self.program, values, end, fractional)
        if pulse and _steps_for(pulse, end) <= min(self.compiled.most_automatic_steps, _ROUGH_EXCESS * most_steps):
            longest_step = pulse.longest_step
            most_steps = max(most_steps, _steps_for(pulse, end))
        goal = Goal(method, end, self.project.run.every, len(self.program.states), tolerance, most_steps, longest_step)
        return refine(lambda plan: run_once(layout, values, plan, times, cancel), goal)

    def missed_pulse(self, end: float) -> Pulse | None:
        """The shortest pulse of the equations, if the fixed step or the finest automatic one is too long for it."""
        step = self.project.run.step
        fractional = self.project.model.fractional and (step is not None or min(self.checked_orders(self.values)) < 1)
        pulse = shortest_pulse(self.program, self.values, end, fractional)
        if pulse is None:
            return None
        if step is None:
            return pulse if _steps_for(pulse, end) > self.compiled.most_automatic_steps else None
        return pulse if step > pulse.longest_step else None

    def repeat(self, plan: Plan, times: Floats, cancel: CancelFlag) -> Run:
        """Solves at the project's values with a plan that was chosen before. The run may have failed."""
        return run_once(self.compiled.layout, self.values, plan, times, cancel)

    def solver(self, plan: Plan, end: float, cancel: CancelFlag) -> Callable[[Floats], Floats]:
        """A function that solves with this plan at any times up to `end`, in any order, and gives [time, output]."""

        def solve(times: Floats) -> Floats:
            distinct, rows = np.unique(np.append(times.clip(0.0, end), end), return_inverse=True)
            return self.finished(self.repeat(plan, distinct, cancel)).values[rows[:-1]]

        return solve

    def finished(self, run: Run) -> Run:
        """The run itself if it finished. Otherwise raises the error that explains its failure."""
        if run.failure:
            raise self._error(run.failure)
        return run

    def _error(self, failure: Failure) -> ComputationError:
        key = _FAILURES[failure.status]
        if self.project.run.step is not None and failure.time > 0.0:
            key += ".fixed-step"
        when = self.project.timeline.describe(failure.time)
        doubts = history_warnings(self.project, self.model) if self.program.lags and failure.time > 0.0 else ()
        if cause := next((doubt for doubt in doubts if doubt.code != "history-unused"), None):
            return ComputationError("blow-up.fixed-stay", when=when, time=failure.time, cause=cause)
        return ComputationError(key, name=self.program.states[failure.state], when=when, time=failure.time)


def _steps_for(pulse: Pulse, end: float) -> int:
    """The steps of the second run that sees a pulse, which is the first that can be checked."""
    return math.ceil(2 * end / pulse.longest_step)


def tolerance_of(fractional: bool) -> float:
    """How closely two runs must agree for a step to be accepted, as a share of each state's peak."""
    return FRACTIONAL_TOLERANCE if fractional else CLASSICAL_TOLERANCE
