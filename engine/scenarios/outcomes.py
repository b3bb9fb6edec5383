"""Scenarios solved beside their base."""

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace

import numpy as np

from engine.analysis.credibility import impossible_history
from engine.analysis.peak_and_end import WatchedCurve, peak_and_end_of, watched_curve
from engine.analysis.people import people_in
from engine.analysis.structure import infected_in, structure_of
from engine.arrays import Floats
from engine.cancel import CancelFlag, Watch
from engine.messages import FracEpiError, Message, note
from engine.model import rewriting
from engine.model.checked import read_model
from engine.model.printing import PRODUCT, text_of
from engine.parallel import parallel_map
from engine.project.building import names_taken
from engine.project.capacity import beds_as_line, capacity_of, capacity_warnings
from engine.project.document import Project, Scenario
from engine.project.edits import is_of_deaths, unused_name, with_analysis, with_model
from engine.results.trace import Curve
from engine.results.tracing import drawing_times, trace_of
from engine.scenarios.applying import applied, in_effect
from engine.scenarios.assumptions import assumptions_of
from engine.scenarios.bands import banded
from engine.scenarios.classical import classical_estimates, without_memory
from engine.scenarios.first_effect import exaggerations
from engine.scenarios.report import Measure, Outcome, Outcomes, counted_from
from engine.simulation.observations import as_new_counts
from engine.simulation.problem import Problem
from engine.simulation.solution import output_times
from engine.simulation.warnings import fixed_step_warnings, warnings_for
from engine.solvers.plan import Plan
from engine.uncertainty.draws import Draws, warnings_of

DRAWS = 200


def outcomes_of(project: Project, cancel: CancelFlag, infections: str = "infections") -> Outcomes:
    """The base and each scenario, solved and measured. One that cannot be solved is left out with a warning.

    `infections` names the total that is added to a model which counts none.
    """
    base = with_something_counted(project, infections)
    solvable, warnings = _tried(base, cancel)
    base = replace(base, scenarios=solvable)
    each = solved(base, solvable, cancel)
    withheld = None
    completed: Mapping[str, Curve] = {}
    if project.disease:
        trace = trace_of(project, cancel)
        withheld = impossible_history(project) or trace.poor
        completed = trace.completed
    if withheld:
        warnings.append(withheld)
    warnings += [*_doubts(each), *capacity_warnings(project)]
    outcomes = Outcomes(base, each, tuple(warnings), tuple(assumptions_of(base, each[0])), withheld, completed)
    return _with_classical(outcomes, project, cancel) if _has_memory(base) else outcomes


def _has_memory(base: Project) -> bool:
    """Whether it has scenarios, and an order below 1 in any of them."""
    if not (base.model.fractional and base.scenarios):
        return False
    problems = (Problem(applied(base, scenario)) for scenario in (Scenario(""), *base.scenarios))
    return any(min(problem.checked_orders(problem.values)) < 1.0 for problem in problems)


def _with_classical(outcomes: Outcomes, project: Project, cancel: CancelFlag) -> Outcomes:
    """With the same scenarios without memory, what those rest on, and a warning if memory exaggerates a change."""
    base = outcomes.project
    estimates = classical_estimates(project, cancel)
    classical = without_memory(base).with_values(estimates or {})
    try:
        each = solved(classical, base.scenarios, cancel)
    except FracEpiError as error:
        return replace(outcomes, warnings=(*outcomes.warnings, note("in-overlay.none", text=error.detail)))
    found = exaggerations(base, classical, outcomes.each[0].peak_and_end, _totals(base), cancel)
    which = note("assumes.classical-values" if estimates is None else "assumes.classical-refit")
    return replace(
        outcomes, classical=each, warnings=(*found, *outcomes.warnings), assumptions=(*outcomes.assumptions, which)
    )


def _tried(base: Project, cancel: CancelFlag) -> tuple[tuple[Scenario, ...], list[Message]]:
    """The scenarios that can be solved, and the warnings of the base and those that a scenario adds."""
    times = output_times(base.run)
    of_base = _warnings(Problem(base), times, cancel)
    known = {"total-falls", *map(_kind_of, of_base)}
    warnings = [warning for warning in of_base if warning.code != "total-falls"]
    falling: list[str | Message] = [note("base")] if _has_falling_total(of_base) else []
    solvable = []
    for scenario in base.scenarios:
        try:
            found = _warnings(Problem(applied(base, scenario)), times, cancel)
            solvable.append(scenario)
        except FracEpiError as error:
            found = [error.detail]
        if _has_falling_total(found):
            falling.append(scenario.name)
        new = [replace(warning, place=None) for warning in found if _kind_of(warning) not in known]
        warnings += [_about(scenario, warning) for warning in new]
    if falling:
        warnings.append(note("total-held", names=falling))
    return tuple(solvable), warnings


def _about(scenario: Scenario, warning: Message) -> Message:
    """A reversed flow keeps its own code, which programs look for."""
    key = "flow-reverses.scenario" if warning.code == "flow-reverses" else "about-one-fit"
    return note(key, name=scenario.name, text=warning)


def _kind_of(warning: Message) -> object:
    """A scenario that reverses another flow than the base does, or reverses it far more, has something new to say."""
    if warning.code != "flow-reverses":
        return warning.code
    return warning.key, *map(warning.arguments.get, ("name", "source", "target"))


def _has_falling_total(warnings: Sequence[Message]) -> bool:
    return any(warning.code == "total-falls" for warning in warnings)


def _doubts(each: Sequence[Outcome]) -> Iterator[Message]:
    base, *others = each
    if others and any(outcome.peak_and_end.end is None and outcome.peak_and_end.ever_above for outcome in each):
        yield note("outbreak-unfinished")
    if names := [outcome.name or note("base") for outcome in each if outcome.peak_and_end.returns]:
        yield note("outbreak-returns", names=names)
    if same := [outcome.name for outcome in others if np.array_equal(outcome.curve[1], base.curve[1])]:
        yield note("scenario-idle", names=same)


def with_bands(outcomes: Outcomes, draws: Draws, watch: Watch) -> Outcomes:
    """The outcomes with 95% bands and intervals. All share the draws, so what is averted is taken within each."""
    base = outcomes.project

    def at(values: Mapping[str, float]) -> Sequence[Outcome]:
        try:
            return solved(base.with_values(values), base.scenarios, watch.cancel)
        except FracEpiError:
            return ()

    done = list(filter(None, parallel_map(at, draws.values, watch)))
    warned = replace(outcomes, warnings=(*outcomes.warnings, *warnings_of(draws, len(done))))
    alternatives = {name: found for name, values in draws.alternatives.items() if (found := at(values))}
    return banded(warned, done, alternatives)


def solved(base: Project, scenarios: Sequence[Scenario], cancel: CancelFlag) -> list[Outcome]:
    """The outcomes of the base and of these scenarios.

    Those that share a method share its finest step, so that the solver's error is not counted as averted.
    """
    times = output_times(base.run)
    totals = _totals(base)
    problems = [Problem(each) for each in (base, *(applied(base, scenario) for scenario in scenarios))]
    plans = [problem.solve(times, cancel).plan for problem in problems]
    finest = [min(other for other in plans if other[:2] == plan[:2]) for plan in plans]
    cases = zip((Scenario(""), *scenarios), problems, finest, strict=True)
    each = [_outcome(base, scenario, problem, plan, times, totals, cancel) for scenario, problem, plan in cases]

    def averted(outcome: Outcome) -> dict[Measure, float]:
        keys = [Measure("total", name) for name in totals]
        return {Measure("averted", key.name): each[0].measures[key] - outcome.measures[key] for key in keys}

    return [replace(outcome, measures={**outcome.measures, **averted(outcome)}) for outcome in each]


def with_something_counted(project: Project, wish: str) -> Project:
    """The project with a total of infections, if it has none. Its watched curve is fixed, for all scenarios alike."""
    project = with_analysis(project, curve=watched_curve(project))
    if not all(map(is_of_deaths, _totals(project))):
        return project
    structure = structure_of(project.model.equations)
    infected = infected_in(project)
    if not (flows := structure.new_infections(infected)):
        return project
    people = people_in(structure, infected).compartments  # and not mosquitoes
    of_people = [flow for flow in flows if structure.ends[flow][1] in people] or flows
    rates = [text_of(structure.transfers[flow].rate, PRODUCT) for flow in of_people]
    name = unused_name(wish, {*names_taken(project), *project.parameters})
    return with_model(project, equations=rewriting.define(project.model.equations, "total", name, " + ".join(rates)))


def _totals(project: Project) -> list[str]:
    model = read_model(project.model.equations)
    counted = [
        target.model for target in project.fit.targets if project.data_set(target.data).series.kind != "prevalence"
    ]
    names = (*model.totals, *counted, *filter(is_of_deaths, model.compartments))
    return [name for name in dict.fromkeys(names) if name in model.outputs]


def _warnings(problem: Problem, times: Floats, cancel: CancelFlag) -> list[Message]:
    run = problem.solve(times, cancel)
    return [*warnings_for(problem, times, run, cancel), *fixed_step_warnings(problem, times, run, cancel)]


def _outcome(
    base: Project,
    scenario: Scenario,
    problem: Problem,
    plan: Plan,
    outputs: Floats,
    totals: Sequence[str],
    cancel: CancelFlag,
) -> Outcome:
    project = problem.project
    columns = problem.compiled.columns
    place = project.timeline.positions
    end = float(outputs[-1])
    since = counted_from(base)
    start = 0.0 if since is None else float(project.timeline.times(since))
    solve = problem.solver(plan, end, cancel)
    times = drawing_times(outputs)
    values = solve(times)
    watched = WatchedCurve(project, solve, end)
    shown = watched.within_run(times)
    heights = watched.heights(shown)
    course = peak_and_end_of(project, solve, end, start)
    if watched.counted:
        heights = as_new_counts(problem, watched.name, heights)
        if course.peak and course.peak[1] < 0:
            course = replace(course, peak=(course.peak[0], 0.0))
    curve = place(shown), heights
    measures = {
        Measure("peak"): float(place(course.peak[0])) if course.peak else math.nan,
        Measure("height"): course.peak[1] if course.peak else math.nan,
        Measure("end"): math.nan if course.end is None else float(place(course.end)),
    }
    varying = {
        name: (place(times), in_effect(base, scenario, name, place(times), values[:, columns[name]]))
        for name in problem.model.scheduled
    }
    capacity = _capacity_along(curve[0], base, scenario, project, varying)
    if capacity is not None:
        measures[Measure("above")] = _length_above_zero(*_from(since, curve[0], curve[1] - capacity))
    for total in totals:
        _, counted = _from(since, place(times), values[:, columns[total]])
        before = 0.0 if since is None else counted[0]
        measures[Measure("total", total)] = float(counted.max() - before)
    line = None if capacity is None else (curve[0], capacity)
    return Outcome(scenario.name, course, curve, measures, varying, capacity=line)


def _capacity_along(
    positions: Floats, base: Project, scenario: Scenario, changed: Project, varying: Mapping[str, Curve]
) -> Floats | None:
    """The capacity at each position. A scenario that changes the model's beds has its own, from its own dates."""
    beds = beds_as_line(base)
    if beds is None:
        level = capacity_of(base)
        return None if level is None else np.full(len(positions), level)
    if beds in varying:
        return np.interp(positions, *varying[beds])
    return in_effect(base, scenario, beds, positions, np.full(len(positions), changed.parameters[beds].value))


def _from(since: float | None, x: Floats, y: Floats) -> Curve:
    """The part of a curve from a position on."""
    if since is None or not len(x):
        return x, y
    later = x > since
    return np.append(since, x[later]), np.append(np.interp(since, x, y), y[later])


def _length_above_zero(x: Floats, y: Floats) -> float:
    """Along the straight lines between the points."""
    low = np.minimum(y[:-1], y[1:])
    high = np.maximum(y[:-1], y[1:])
    with np.errstate(all="ignore"):
        shares = np.where(high > low, np.clip(high / (high - low), 0.0, 1.0), low > 0)
    return float(shares @ np.diff(x))
