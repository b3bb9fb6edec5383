"""A project's equations at its parameter values, to be evaluated and linearised at any state."""

from collections.abc import Sequence
from typing import Any, NamedTuple

import numpy as np

from engine.analysis.structure import infected_in, probed_program, structure_of
from engine.arrays import Floats
from engine.model.checked import read_model
from engine.model.evaluation import evaluate
from engine.model.program import Register
from engine.project.document import Project
from engine.project.variant import values_for, variant_of

_IMAGINARY = 1e-40


class Linearised(NamedTuple):
    """D^orders x(t) = present x(t) + Σ matrix x(t - lag)."""

    orders: Floats
    present: Floats
    delayed: Sequence[tuple[float, Floats]]

    def at(self, s: Any) -> Any:
        """The matrix that acts on a solution exp(st); `s` is a number, or an array shaped [..., 1, 1]."""
        return self.present + sum(matrix * np.exp(-s * lag) for lag, matrix in self.delayed)


class Dynamics:
    def __init__(self, project: Project) -> None:
        self.project = project
        self.model = read_model(project.model.equations)
        self.structure = structure_of(project.model.equations)
        self.infected = list(infected_in(project))
        self.program = program = probed_program(project.model.equations, variant_of(project))
        self.values = values_for(project, program)
        self.count = len(self.model.compartments)
        wanted = (*program.initial, *program.orders, *(lag.length for lag in program.lags))
        constants = self.evaluate(wanted, np.zeros(len(program.states)), 0.0)
        self.initial, self.orders, self.lags = np.split(constants, [len(program.states), 2 * len(program.states)])

    def evaluate(self, wanted: Sequence[Register], states: Any, time: Floats | float, lagged: Any = None) -> Any:
        return evaluate(self.program, wanted, self.values, time, states, lagged)

    def rates(self, states: Any, time: Floats | float, lagged: Any = None) -> Any:
        """[transfer, ...]"""
        return self.evaluate(self.program.probes, states, time, lagged)

    def rate_slopes(self, state: Floats, time: float, among: Sequence[int]) -> Floats:
        """[transfer, compartment], exact to rounding: the derivative is read from a tiny imaginary step."""
        states = state[:, np.newaxis] + 1j * _IMAGINARY * np.eye(len(state))[:, among]
        return self.rates(states, time).imag / _IMAGINARY

    def linearised(self, state: Floats, time: float, among: Sequence[int]) -> Linearised:
        """Of the scaled system, as it is solved."""
        lagged = [lag.state for lag in self.program.lags]
        size = len(state)
        steps = np.eye(size + len(lagged))[:, [*among, *range(size, size + len(lagged))]]
        nudged = np.concatenate([state, state[lagged]])[:, np.newaxis] + 1j * _IMAGINARY * steps
        wanted = [self.program.slopes[index] for index in among]
        slopes = self.evaluate(wanted, nudged[:size], time, nudged[size:]).imag / _IMAGINARY
        present, delayed = slopes[:, : len(among)].copy(), dict[float, Floats]()
        for index, length, column in zip(lagged, self.lags.tolist(), slopes[:, len(among) :].T, strict=True):
            if index in among and column.any():
                matrix = delayed.setdefault(length, np.zeros_like(present)) if length else present
                matrix[:, list(among).index(index)] += column
        return Linearised(self.orders[list(among)], present, list(delayed.items()))
