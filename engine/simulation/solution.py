"""Solving a project over its run."""

import math
from collections.abc import Mapping
from dataclasses import dataclass
from typing import TYPE_CHECKING

import numpy as np

from engine.arrays import Floats
from engine.cancel import NEVER
from engine.data.timeline import Timeline
from engine.messages import InputError, Message
from engine.project.document import Project, RunSettings
from engine.simulation.problem import Problem
from engine.simulation.warnings import warnings_for
from engine.solvers.runner import Run

if TYPE_CHECKING:
    from pandas import DataFrame

MAX_OUTPUT_TIMES = 2_000_000


@dataclass(frozen=True, eq=False)
class Solution:
    """A solved model. `solution[name]` is a state or formula at each of the output times in `time`."""

    time: Floats
    series: Mapping[str, Floats]  # every state and formula
    solver: str
    step: float
    warnings: tuple[Message, ...]
    timeline: Timeline

    def __getitem__(self, name: str) -> Floats:
        return self.series[name]

    def to_frame(self) -> "DataFrame":
        """A column for each state and formula, by date if the project has a calendar, and else by time."""
        import pandas as pd

        from engine.simulation.indexes import time_index

        return pd.DataFrame(dict(self.series), time_index(self.time, self.timeline))


def simulate(project: Project) -> Solution:
    """Solve the project's model at its parameter values."""
    problem = Problem(project)
    times = output_times(project.run)
    return solution_of(problem, times, problem.solve(times, NEVER))


def solution_of(problem: Problem, times: Floats, run: Run) -> Solution:
    """A finished run under the model's own names, with its warnings."""
    series = dict(zip(problem.program.outputs, run.values.T, strict=True))
    return Solution(
        times, series, run.plan.method, run.plan.step, warnings_for(problem, times, run), problem.project.timeline
    )


def output_times(run: RunSettings) -> Floats:
    """The times at which a run is reported: the multiples of `every`, and the end where it falls between two."""
    if run.until / run.every > MAX_OUTPUT_TIMES:
        raise InputError("too-many-outputs", limit=MAX_OUTPUT_TIMES)
    counts = np.arange(max(1, math.ceil(run.until / run.every - 1e-9)) + 1, dtype=np.float64)
    per_unit = 1.0 / run.every
    times = counts / per_unit if per_unit.is_integer() else counts * run.every  # 3 / 10 is 0.3, and 3 × 0.1 is not
    times[-1] = run.until
    return times
