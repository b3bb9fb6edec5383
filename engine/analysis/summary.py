"""Works out a model's headline figures, quickly enough to follow a slider."""

import math
from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from engine.analysis.credibility import MAX_INFECTED, impossible_history
from engine.analysis.dynamics import Dynamics
from engine.analysis.peak_and_end import Solve, peak_and_end_of
from engine.analysis.report import PeakAndEnd, Summary, questions_about_r0, withholding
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
    """R0, herd immunity, doubling time, peak, end and final size of a project that `plan` has solved up to `end`."""
    solve = Problem(project).solver(plan, end, cancel)
    dynamics = Dynamics(project)
    peak_and_end = peak_and_end_of(project, solve, end)
    too_many = len(dynamics.infected) > MAX_INFECTED
    found = note("analysis-too-large", limit=MAX_INFECTED) if too_many else basic_reproduction(dynamics)
    cancel.check()
    times = _times(dynamics, end)
    basic = effective = delayed_r0 = None
    if isinstance(found, Reproduction):
        basic = found
        effective, delayed_r0 = _over_time(dynamics, solve, times)
    summary = Summary(
        project=project,
        peak_and_end=peak_and_end,
        final_size=_final_size(dynamics, peak_and_end, solve(np.array([end]))[0]),
        doubling_time=None if too_many else _doubling_time(dynamics),
        r0=basic.r0 if basic else None,
        herd_immunity=basic.herd_immunity if basic else None,
        times=times,
        effective=effective,
        delayed_r0=delayed_r0,
        remarks=(found,) if isinstance(found, Message) else (*found.remarks, *_remarks(dynamics)),
    )
    if isinstance(found, Message) and found.code == "r0-refused":  # the other figures rest on the same infected
        return replace(summary, doubling_time=None)
    if fault := impossible_history(project):
        return withholding(summary, fault)
    if dynamics.model.estimated and basic:
        remarks = (note("no-r0.over-time"), *questions_about_r0(summary))
        return replace(summary, r0=None, herd_immunity=None, doubling_time=None, remarks=remarks)
    return summary


def _remarks(dynamics: Dynamics) -> Iterator[Message]:
    program = dynamics.program
    if any(program.instructions[probe].depends & ON_TIME for probe in program.probes):
        yield note("r0-at-start")


def _times(dynamics: Dynamics, end: float) -> Floats:
    """The times at which R is computed: as many as are affordable, and both sides of each jump."""
    infected = len(dynamics.infected) + 2
    affordable = _MOST_WORK // (infected * (len(dynamics.program.instructions) + infected**2 // 10))
    even = np.linspace(0.0, end, min(_MOST_TIMES, max(5, affordable)))
    jumps = dynamics.evaluate(dynamics.program.jumps, dynamics.initial, 0.0)
    jumps = jumps[(jumps > 0) & (jumps < end)][: len(even) // 4]
    return np.unique(np.concatenate([even, jumps - 1e-9 * end, jumps + 1e-9 * end]).clip(0.0, end))


def _over_time(dynamics: Dynamics, solve: Solve, times: Floats) -> tuple[Floats, Floats | None]:
    """R at each time; and, with delays, the same with the uninfected held at their initial values."""
    lags = dynamics.program.lags
    size = len(dynamics.initial)
    lengths, which = np.unique(np.append(0.0, dynamics.lags.clip(max=times[-1])), return_inverse=True)
    values = solve((times - lengths[:, np.newaxis]).ravel())[:, :size].reshape(len(lengths), len(times), size)
    states = values[0].T
    if not lags:
        return effective_reproduction(dynamics, states, times, None), None
    rows = [lag.state for lag in lags]
    lagged = values[which[1:], :, rows]
    moving = np.isin(np.arange(size), dynamics.infected)[:, np.newaxis]
    held = np.where(moving, states, dynamics.initial[:, np.newaxis])
    held_lagged = np.where(moving[rows], lagged, held[rows])
    effective = effective_reproduction(dynamics, states, times, lagged)
    return effective, effective_reproduction(dynamics, held, times, held_lagged)


def _final_size(dynamics: Dynamics, peak_and_end: PeakAndEnd, last: Floats) -> tuple[str | None, float] | None:
    """A total's name and last value; or else the fall in the susceptible, if only infection changes them."""
    model = dynamics.model
    structure = dynamics.structure
    name = peak_and_end.curve if peak_and_end.counted else next(iter(model.totals), None)
    if name:
        return name, float(last[model.outputs.index(name)])
    susceptible = structure.susceptible(dynamics.infected)
    touching = [ends for ends in structure.ends if set(ends) & set(susceptible)]
    if touching and all(target in dynamics.infected for _, target in touching):
        return None, float((dynamics.initial - last[: len(dynamics.initial)])[susceptible].sum())
    return None


def _doubling_time(dynamics: Dynamics) -> float | None:
    """The time in which cases double while they are still few, among the initial population."""
    state = dynamics.initial.copy()
    among = dynamics.infected or dynamics.structure.active
    state[dynamics.infected] = 0.0
    rate = growth_rate(dynamics.linearised(state, 0.0, among)) if 0 < len(among) <= MAX_INFECTED else None
    return math.log(2) / rate if rate else None
