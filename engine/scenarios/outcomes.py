"""Scenarios solved beside their base."""

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace

import numpy as np

from engine.analysis.credibility import impossible_history
from engine.analysis.peak_and_end import Watched, peak_and_end_of, watched_curve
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
from engine.scenarios.report import Measure, Outcome, Outcomes
from engine.simulation.problem import Problem
from engine.simulation.solution import output_times
from engine.simulation.warnings import fixed_step_warnings, warnings_for
from engine.solvers.plan import Plan
from engine.uncertainty.bootstrap import band_of, interval_of
from engine.uncertainty.draws import Draws, warnings_of

DRAWS = 200


def outcomes_of(project: Project, cancel: CancelFlag, infections: str = "infections") -> Outcomes:
    """A scenario that cannot be solved is left out with a warning. `infections` names a total, if one is added."""
    base, times = with_something_counted(project, infections), output_times(project.run)
    kept: list[Scenario] = []
    warnings = _warnings(Problem(base), times, cancel)
    known, falling = {warning.code for warning in warnings}, list[str | Message]()
    if "total-falls" in known:
        falling.append(note("base"))
    for scenario in project.scenarios:
        try:
            found = _warnings(Problem(applied(base, scenario)), times, cancel)
            kept.append(scenario)
        except FracEpiError as error:
            found = [error.detail]
        falling += [scenario.name] * any(each.code == "total-falls" for each in found)
        new = [each for each in found if each.code not in (*known, "total-falls")]
        warnings += [note("about-one-fit", name=scenario.name, text=replace(each, place=None)) for each in new]
    each = solved(base, kept, cancel)
    warnings = [warning for warning in warnings if warning.code != "total-falls"]
    warnings += [note("total-held", names=falling)] * bool(falling)
    withheld = (impossible_history(project) or trace_of(project, cancel).poor) if project.disease else None
    warnings += [*filter(None, [withheld]), *_doubts(each), *capacity_warnings(project)]
    assumptions = tuple(assumptions_of(project, each[0]))
    return Outcomes(replace(base, scenarios=tuple(kept)), each, tuple(warnings), assumptions, withheld)


def _doubts(each: Sequence[Outcome]) -> Iterator[Message]:
    base, *others = each
    if others and any(outcome.peak_and_end.end is None and outcome.peak_and_end.ever_above for outcome in each):
        yield note("outbreak-unfinished")
    if names := [outcome.name or note("base") for outcome in each if outcome.peak_and_end.returns]:
        yield note("outbreak-returns", names=names)
    if same := [outcome.name for outcome in others if np.array_equal(outcome.curve[1], base.curve[1])]:
        yield note("scenario-idle", names=same)


def with_bands(outcomes: Outcomes, draws: Draws, watch: Watch) -> Outcomes:
    """Every scenario is solved with the same draws, so what is averted is a difference within each draw."""
    base = outcomes.project

    def at(values: Mapping[str, float]) -> Sequence[Outcome]:
        try:
            return solved(base.with_values(values), base.scenarios, watch.cancel)
        except FracEpiError:
            return ()

    done = list(filter(None, parallel_map(at, draws.values, watch)))
    warnings = (*outcomes.warnings, *warnings_of(draws, len(done)))
    each = [
        replace(
            outcome,
            band=band_of(outcome.curve[0], [other.curve[1] for other in others]),
            intervals={key: interval_of([other.measures[key] for other in others]) for key in outcome.measures},
        )
        for outcome, others in zip(outcomes.each, zip(*done, strict=True), strict=True)
    ]
    return replace(outcomes, each=each, warnings=warnings)


def solved(base: Project, scenarios: Sequence[Scenario], cancel: CancelFlag) -> list[Outcome]:
    """Those that share a method share its finest step, so that the solver's error is not counted as averted."""
    times, totals = output_times(base.run), _totals(base)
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
    """The watched curve is settled too, since a scenario may change what would be guessed."""
    project = with_analysis(project, curve=watched_curve(project))
    if not all(map(is_of_deaths, _totals(project))):
        return project
    structure, infected = structure_of(project.model.equations), infected_in(project)
    if not (flows := structure.new_infections(infected)):
        return project
    people = structure.population_of(structure.ends[flows[0]][1], infected)  # and not mosquitoes
    rates = [text_of(structure.transfers[flow].rate, PRODUCT) for flow in flows if structure.ends[flow][1] in people]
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
    return [*warnings_for(problem, times, run), *fixed_step_warnings(problem, times, run, cancel)]


def _outcome(
    base: Project,
    scenario: Scenario,
    problem: Problem,
    plan: Plan,
    outputs: Floats,
    totals: Sequence[str],
    cancel: CancelFlag,
) -> Outcome:
    project, end, columns = problem.project, float(outputs[-1]), problem.compiled.columns
    solve, times = problem.solver(plan, end, cancel), drawing_times(outputs)
    watched, course, values = Watched(project, solve, end), peak_and_end_of(project, solve, end), solve(times)
    shown, place = watched.within_run(times), project.timeline.positions
    curve = place(shown), watched.heights(shown)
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
        measures[Measure("above")] = _length_above(curve[0], curve[1] - capacity, 0.0)
    measures |= {Measure("total", total): float(values[:, columns[total]].max()) for total in totals}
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


def _length_above(x: Floats, y: Floats, level: float) -> float:
    """Along the straight lines between the points."""
    low, high = np.minimum(y[:-1], y[1:]), np.maximum(y[:-1], y[1:])
    with np.errstate(all="ignore"):
        shares = np.where(high > low, np.clip((high - level) / (high - low), 0.0, 1.0), low > level)
    return float(shares @ np.diff(x))
