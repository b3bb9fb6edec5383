"""The figures shown beside the sliders."""

import math
from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from engine.analysis.credibility import MAX_INFECTED, impossible_history
from engine.analysis.dynamics import Dynamics
from engine.analysis.peak_and_end import Solve, peak_and_end_of
from engine.analysis.report import PeakAndEnd, Summary, withholding
from engine.analysis.reproduction import Reproduction, basic_reproduction, effective_reproduction
from engine.analysis.stability import growth_rate
from engine.arrays import Floats
from engine.cancel import CancelFlag
from engine.messages import Message, note
from engine.model.program import ON_TIME
from engine.project.document import Project
from engine.simulation.problem import Problem
from engine.solvers.plan import Plan

_MOST_TIMES = 241
_MOST_WORK = 5_000_000  # numbers computed for the curve of R


def summarise(project: Project, plan: Plan, end: float, cancel: CancelFlag) -> Summary:
    """`plan` has solved the project up to `end`."""
    solve, dynamics = Problem(project).solver(plan, end, cancel), Dynamics(project)
    course = peak_and_end_of(project, solve, end)
    too_many = len(dynamics.infected) > MAX_INFECTED
    found = note("analysis-too-large", limit=MAX_INFECTED) if too_many else basic_reproduction(dynamics)
    cancel.check()
    basic = found if isinstance(found, Reproduction) else None
    times = _times(dynamics, end)
    effective, delayed_r0 = _over_time(dynamics, solve, times) if basic else (None, None)
    summary = Summary(
        project=project,
        peak_and_end=course,
        final_size=_final_size(dynamics, course, solve(np.array([end]))[0]),
        doubling_time=None if too_many else _doubling_time(dynamics),
        r0=basic.r0 if basic else None,
        herd_immunity=basic.herd_immunity if basic else None,
        times=times,
        effective=effective,
        delayed_r0=delayed_r0,
        remarks=(found,) if isinstance(found, Message) else (*found.remarks, *_remarks(dynamics)),
    )
    if fault := impossible_history(project):
        return withholding(summary, fault)
    if dynamics.model.estimated and basic:
        return replace(summary, r0=None, herd_immunity=None, doubling_time=None, remarks=(note("no-r0.over-time"),))
    return summary


def _remarks(dynamics: Dynamics) -> Iterator[Message]:
    program = dynamics.program
    if any(program.instructions[probe].depends & ON_TIME for probe in program.probes):
        yield note("r0-at-start")


def _times(dynamics: Dynamics, end: float) -> Floats:
    infected = len(dynamics.infected) + 2
    affordable = _MOST_WORK // (infected * (len(dynamics.program.instructions) + infected**2 // 10))
    even = np.linspace(0.0, end, min(_MOST_TIMES, max(5, affordable)))
    jumps = dynamics.evaluate(dynamics.program.jumps, dynamics.initial, 0.0)
    jumps = jumps[(jumps > 0) & (jumps < end)][: len(even) // 4]
    return np.unique(np.concatenate([even, jumps - 1e-9 * end, jumps + 1e-9 * end]).clip(0.0, end))


def _over_time(dynamics: Dynamics, solve: Solve, times: Floats) -> tuple[Floats, Floats | None]:
    lags, size = dynamics.program.lags, len(dynamics.initial)
    lengths, which = np.unique(np.append(0.0, dynamics.lags.clip(max=times[-1])), return_inverse=True)
    values = solve((times - lengths[:, np.newaxis]).ravel())[:, :size].reshape(len(lengths), len(times), size)
    states = values[0].T
    if not lags:
        return effective_reproduction(dynamics, states, times, None), None
    lagged = values[which[1:], :, [lag.state for lag in lags]]
    moving = np.isin(np.arange(size), dynamics.infected)[:, np.newaxis]
    held = np.where(moving, states, dynamics.initial[:, np.newaxis])
    rows = [lag.state for lag in lags]
    held_lagged = np.where(moving[rows], lagged, held[rows])
    return effective_reproduction(dynamics, states, times, lagged), effective_reproduction(
        dynamics, held, times, held_lagged
    )


def _final_size(dynamics: Dynamics, course: PeakAndEnd, last: Floats) -> tuple[str | None, float] | None:
    model, structure = dynamics.model, dynamics.structure
    if name := course.curve if course.counted else next(iter(model.totals), None):
        return name, float(last[model.outputs.index(name)])
    susceptible = structure.susceptible(dynamics.infected)
    touching = [ends for ends in structure.ends if set(ends) & set(susceptible)]
    if touching and all(target in dynamics.infected for _, target in touching):
        return None, float((dynamics.initial - last[: len(dynamics.initial)])[susceptible].sum())
    return None


def _doubling_time(dynamics: Dynamics) -> float | None:
    """While cases are still few, among the initial population."""
    state, among = dynamics.initial.copy(), dynamics.infected or dynamics.structure.active
    state[dynamics.infected] = 0.0
    rate = growth_rate(dynamics.linearised(state, 0.0, among)) if 0 < len(among) <= MAX_INFECTED else None
    return math.log(2) / rate if rate else None
