"""A project's equations at its parameter values, to be evaluated and linearised at any state."""

from collections.abc import Sequence
from typing import Any, NamedTuple

import numpy as np

from engine.analysis.structure import infected_in, structure_of
from engine.arrays import Floats
from engine.model.checked import read_model
from engine.model.evaluation import evaluate
from engine.model.probes import probed_program
from engine.model.program import Register
from engine.project.document import Project
from engine.project.variant import values_for, variant_of

_IMAGINARY = 1e-40


class Linearised(NamedTuple):
    """A system near one state: D^orders x(t) = present x(t) + Σ matrix x(t - lag), over the pairs in `delayed`."""

    orders: Floats
    present: Floats
    delayed: Sequence[tuple[float, Floats]]

    def at(self, s: Any) -> Any:
        """The matrix that acts on a solution exp(st); `s` is a number, or an array shaped [..., 1, 1]."""
        return self.present + sum(matrix * np.exp(-s * lag) for lag, matrix in self.delayed)


class Dynamics:
    """A project's model with its structure, infected compartments and constants, for analysis without solving."""

    def __init__(self, project: Project) -> None:
        self.project = project
        self.model = read_model(project.model.equations)
        self.structure = structure_of(project.model.equations)
        self.infected = list(infected_in(project))
        program = probed_program(project.model.equations, variant_of(project))
        self.program = program
        self.values = values_for(project, program)
        self.count = len(self.model.compartments)  # the states after these are running totals
        wanted = (*program.initial, *program.orders, *(lag.length for lag in program.lags))
        constants = self.evaluate(wanted, np.zeros(len(program.states)), 0.0)
        self.initial, self.orders, self.lags = np.split(constants, [len(program.states), 2 * len(program.states)])

    def evaluate(self, wanted: Sequence[Register], states: Any, time: Floats | float, lagged: Any = None) -> Any:
        """The values of these registers of the program, at states given as [state, ...], real or complex."""
        return evaluate(self.program, wanted, self.values, time, states, lagged)

    def rates(self, states: Any, time: Floats | float, lagged: Any = None) -> Any:
        """The rate of each transfer between compartments, as [transfer, ...]."""
        return self.evaluate(self.program.probes, states, time, lagged)

    def rate_slopes(self, state: Floats, time: float, among: Sequence[int]) -> Floats:
        """The rates' derivatives by the compartments `among`, as [transfer, compartment].

        They are exact to rounding, by the complex step: f′(x) = Im f(x + ih) / h for a tiny h.
        """
        states = state[:, np.newaxis] + 1j * _IMAGINARY * np.eye(len(state))[:, among]
        return self.rates(states, time).imag / _IMAGINARY

    def linearised(self, state: Floats, time: float, among: Sequence[int]) -> Linearised:
        """The linearisation at a state, in the compartments `among`.

        It is that of the scaled system, as it is solved.
        """
        lagged = [lag.state for lag in self.program.lags]
        size = len(state)
        steps = np.eye(size + len(lagged))[:, [*among, *range(size, size + len(lagged))]]
        nudged = np.concatenate([state, state[lagged]])[:, np.newaxis] + 1j * _IMAGINARY * steps
        wanted = [self.program.slopes[index] for index in among]
        slopes = self.evaluate(wanted, nudged[:size], time, nudged[size:]).imag / _IMAGINARY
        present = slopes[:, : len(among)].copy()
        delayed = dict[float, Floats]()
        for index, length, column in zip(lagged, self.lags.tolist(), slopes[:, len(among) :].T, strict=True):
            if index in among and column.any():
                matrix = delayed.setdefault(length, np.zeros_like(present)) if length else present
                matrix[:, list(among).index(index)] += column
        return Linearised(self.orders[list(among)], present, list(delayed.items()))
