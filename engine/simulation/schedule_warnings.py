"""Warnings about what a model does in time."""

from collections.abc import Iterator

import numpy as np

from engine.arrays import Floats
from engine.messages import Message, note
from engine.model.evaluation import evaluate
from engine.rounding import significant
from engine.simulation.history_warnings import history_warnings
from engine.simulation.problem import Problem

_SAMPLES = 500


def schedule_warnings(problem: Problem, times: Floats) -> Iterator[Message]:
    """Warns of a run beyond a table, a missed pulse, a doubtful past, times out of order, and bounds that are left."""
    yield from _beyond_tables(problem, float(times[-1]))
    yield from _missed_pulse(problem, float(times[-1]))
    if problem.model.lags or problem.model.histories:
        yield from history_warnings(problem.project, problem.model)
    program = problem.program
    zero_state = np.zeros(len(problem.program.states))
    for place, moments in program.schedules:
        if np.any(np.diff(evaluate(program, moments, problem.values, 0.0, zero_state)) < 0):
            yield note("times-out-of-order", place)
    if names := [name for name in problem.model.scheduled if name in problem.project.parameters]:
        # Also just after each jump, since a short excursion can fall between output times.
        jumps = evaluate(program, program.jumps, problem.values, 0.0, zero_state) + 1e-9 * times[-1]
        jumps = jumps[(jumps > 0) & (jumps < times[-1])]
        at = np.unique(np.concatenate([times, np.linspace(0, times[-1], _SAMPLES), jumps]))
        curves = evaluate(program, [program.formulas[name] for name in names], problem.values, at, zero_state)
        for name, values in zip(names, curves, strict=True):
            yield from _outside_bounds(problem, name, at, values)


def _missed_pulse(problem: Problem, end: float) -> Iterator[Message]:
    if pulse := problem.missed_pulse(end):
        when = problem.project.timeline.describe(significant(pulse.time, 4))
        width = significant(pulse.width, 1)
        if (step := problem.project.run.step) is None:
            yield note("pulse-missed", when=when, width=width)
        else:
            yield note("pulse-missed.fixed-step", when=when, width=width, step=step)


def _beyond_tables(problem: Problem, end: float) -> Iterator[Message]:
    tables = {table.name: table for table in problem.program.tables}
    describe = problem.project.timeline.describe
    for name, is_trend in dict.fromkeys((lookup.table, lookup.degree is not None) for lookup in problem.model.lookups):
        first = tables[name].times[0]
        last = tables[name].times[-1]
        if first > 1e-9 or last < end - 1e-9:
            key = "trend-extrapolated" if is_trend else "table-exceeded"
            yield note(key, name=name, first=describe(first), last=describe(last))


def _outside_bounds(problem: Problem, name: str, times: Floats, values: Floats) -> Iterator[Message]:
    entry = problem.project.parameters[name]
    # As in a fit, a parameter without a lower bound is expected to keep its sign.
    low = 0.0 if entry.min is None and entry.value > 0 else entry.min
    for side, bound, sign in (("lower", low, -1.0), ("upper", entry.max, 1.0)):
        if bound is None:
            continue
        outside = sign * (values - bound) > 1e-12 * abs(bound)
        if outside.any():
            when = problem.project.timeline.describe(times[outside.argmax()])
            extreme = sign * float((sign * values[outside]).max())
            yield note(f"leaves-bounds.{side}", name=name, bound=float(bound), when=when, extreme=extreme)
