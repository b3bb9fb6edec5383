"""What a user must be told about a run that finished."""

from collections.abc import Iterator

import numpy as np

from engine.arrays import Floats
from engine.cancel import NEVER, CancelFlag
from engine.messages import Message, note
from engine.model.counters import counters_of
from engine.model.evaluation import evaluate
from engine.model.lowering import Variant
from engine.project.variant import program_of, values_for
from engine.rounding import significant
from engine.simulation.problem import Problem, tolerance_of
from engine.simulation.reversals import reversal_warnings
from engine.simulation.schedule_warnings import schedule_warnings
from engine.solvers.runner import Run
from engine.solvers.step_choice import disagreement

_MOST_OF_A_KIND = 3
_COARSE = 0.01  # a fixed step is reported when halving it moves a state by this share of its peak


def warnings_for(problem: Problem, times: Floats, run: Run, cancel: CancelFlag = NEVER) -> tuple[Message, ...]:
    """Every warning about one run: poor accuracy, negative or undefined values, totals and flows that go back."""
    found = [
        *_accuracy(run),
        *_negative_compartments(problem, times, run),
        *_falling_totals(problem, times, run),
        *reversal_warnings(problem, times, run, cancel),
        *_undefined_formulas(problem, times, run),
        *schedule_warnings(problem, times),
    ]
    if run.plan.fractional:
        found += _mixed_orders(problem, times, run)
    if problem.project.model.delayed and not problem.model.lags:
        found.append(note("no-lags"))
    return tuple(found)


def fixed_step_warnings(problem: Problem, times: Floats, run: Run, cancel: CancelFlag) -> tuple[Message, ...]:
    """Warns of a fixed step that is too coarse, by solving again at half of it.

    That costs a second run, so `engine.simulate` leaves it to those who chose the step.
    """
    if problem.project.run.step is None or 2 * times[-1] / run.plan.step > problem.compiled.most_history:
        return ()
    finer = problem.repeat(run.plan._replace(step=run.plan.step / 2), times, cancel)
    error = 1.0 if finer.failure else disagreement(run.values, finer.values, len(problem.program.states))
    return (note("step-too-coarse", step=run.plan.step, percent=_percent(error)),) if error > _COARSE else ()


def _percent(share: float) -> float:
    return significant(100 * share, 2)


def _accuracy(run: Run) -> Iterator[Message]:
    goal = tolerance_of(run.plan.fractional)
    if run.error is not None and run.error > goal:
        yield note("tolerance-not-reached", percent=_percent(run.error), goal=_percent(goal))


def _negative_compartments(problem: Problem, times: Floats, run: Run) -> Iterator[Message]:
    names = problem.model.compartments
    values = run.values[:, : len(names)]
    if values.min(initial=0.0) >= 0.0:
        return
    below = values < -tolerance_of(run.plan.fractional) * np.abs(values).max(axis=0)
    for column in np.flatnonzero(below.any(axis=0))[:_MOST_OF_A_KIND]:
        first = below[:, column].argmax()
        if first == 0:
            key = "negative-compartment.start"
        elif problem.program.lags:
            key = "negative-compartment.delay"
        else:
            key = "negative-compartment"
        when = problem.project.timeline.describe(times[first])
        yield note(key, name=names[column], when=when, lowest=float(values[:, column].min()))


def _falling_totals(problem: Problem, times: Floats, run: Run) -> Iterator[Message]:
    project = problem.project
    columns = problem.compiled.columns
    counted = [
        target.model for target in project.fit.targets if project.data_set(target.data).series.kind != "prevalence"
    ]
    for name in dict.fromkeys([*problem.model.totals, *(name for name in counted if name in columns)]):
        values = run.values[:, columns[name]]
        with np.errstate(invalid="ignore"):
            highest = np.maximum.accumulate(values)
            low = int((highest - values).argmax())
            falls = highest[low] - values[low] > tolerance_of(run.plan.fractional) * np.abs(values).max()
        if falls:
            key = "total-falls.fractional" if _has_memory(problem, run, name) else "total-falls"
            when = project.timeline.describe(times[values[:low].argmax()])
            yield note(key, name=name, when=when, high=significant(highest[low], 5), low=significant(values[low], 5))


def _has_memory(problem: Problem, run: Run, name: str) -> bool:
    """Whether that output only counts, and does so with an order below 1."""
    if not run.plan.fractional or name not in counters_of(problem.model):
        return False
    return problem.checked_orders(problem.values)[problem.model.states.index(name)] < 1.0


def _undefined_formulas(problem: Problem, times: Floats, run: Run) -> Iterator[Message]:
    if not (names := list(problem.program.formulas)):
        return
    undefined = ~np.isfinite(run.values[:, -len(names) :])
    for column in np.flatnonzero(undefined.any(axis=0))[:_MOST_OF_A_KIND]:
        when = problem.project.timeline.describe(times[undefined[:, column].argmax()])
        yield note("formula-undefined", name=names[column], when=when)


def _mixed_orders(problem: Problem, times: Floats, run: Run) -> Iterator[Message]:
    """Warns of what unequal orders break. With one order, every method conserves exactly what the equations do."""
    model = problem.model
    settings = problem.project.model
    if not model.orders:
        return
    orders = dict(zip(model.states, problem.checked_orders(problem.values), strict=True))
    counters = counters_of(model)
    columns = problem.compiled.columns
    people = [name for name in model.compartments if name not in counters]
    population = run.values[:, [columns[name] for name in people]].sum(axis=1)
    their_orders = {orders[name] for name in people}
    if people and (others := [name for name in counters if orders[name] not in their_orders]):
        name = max(others, key=lambda name: run.values[-1, columns[name]])
        total = float(run.values[-1, columns[name]])
        everyone = float(population.max())
        if total > everyone:
            numbers = {"total": significant(total, 3), "population": significant(everyone, 3)}
            yield note("total-of-another-order.beyond", name=name, **numbers)
        else:
            yield note("total-of-another-order", name=name)
    if len(their_orders) < 2:
        return
    furthest = np.abs(population - population[0]).argmax()
    uneven = [flow.ends for flow in model.flows if len({orders[end.text] for end in flow.ends}) > 1]
    if _is_closed(problem) and abs(population[furthest] - population[0]) > 1e-9 * np.abs(population).max():
        when = problem.project.timeline.describe(times[furthest])
        yield note("population-not-conserved", start=float(population[0]), later=float(population[furthest]), when=when)
    elif uneven:
        yield note("population-not-conserved.flow", source=uneven[0][0].text, target=uneven[0][1].text)
    if settings.scaling == "power":
        yield note("power-with-mixed-orders", order=settings.order)


def _is_closed(problem: Problem) -> bool:
    """Whether the classical equations add up to nothing, tried at arbitrary states."""
    model = problem.model
    program = program_of(problem.project.model.equations, Variant(tables=problem.program.tables))
    states = np.random.default_rng(0).uniform(1.0, 2.0, (len(model.states), 4))
    times = np.linspace(0.1, 0.9, 4) * problem.project.run.until
    counters = counters_of(model)
    of_people = [slope for name, slope in zip(model.states, program.slopes, strict=True) if name not in counters]
    slopes = evaluate(program, of_people, values_for(problem.project, program), times, states)
    with np.errstate(invalid="ignore"):
        return bool(np.all(np.abs(slopes.sum(axis=0)) <= 1e-12 * np.abs(slopes).sum(axis=0)))
