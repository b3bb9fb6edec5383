"""A model's path beyond the last count, from a refit that knows nothing later."""

from dataclasses import replace

import numpy as np

from engine.arrays import Floats
from engine.cancel import CancelFlag
from engine.data.timeline import moment_at
from engine.fitting.batched_least_squares import descend_together
from engine.fitting.objective import Objective
from engine.fitting.proposal import resized
from engine.fitting.search import sobol_points
from engine.fitting.space import bounds_of
from engine.project.document import Project
from engine.project.edits import with_fit, with_run
from engine.simulation.observations import Probe, Sampler, column_of
from engine.simulation.problem import Problem
from engine.surveillance.history import History

_CANDIDATES = 64
_STARTS = 4
_ROUGH_STEPS = 4000
_HALVINGS = 6  # of a point's weight, from the last of the recent points back to the first


def can_restart(project: Project) -> bool:
    """Whether the model may begin anew at any date: the fit sets how many are ill, and nothing is timed from time 0."""
    problem = Problem(project)
    program = problem.program
    read = (program.instructions[register] for register in program.needed_for(program.initial))
    names = [program.parameters[int(each.datum)] for each in read if each.operation == "parameter"]
    entries = [project.parameters[name] for name in names if name in project.parameters]
    return any(entry.fit and entry.role != "population" for entry in entries) and not problem.model.counts_from_zero


def on_recent_points(project: Project, recent: History, restart: bool) -> Project:
    """The project, set to be fitted to the recent points alone, with most weight on the latest.

    Earlier estimates, and bounds proposed from all the data, are dropped. With `restart`, time 0 is the first point.
    """
    dated = recent.series.dated
    moments = [moment_at(position, dated) for position in recent.positions.tolist()]
    start = moments[0] if restart else moment_at(project.timeline.origin, dated)
    (target,) = project.fit.targets
    given = dict(target.point_weights)
    ages = np.arange(len(moments))[::-1]
    fading = 0.5 ** (ages * _HALVINGS / len(moments))
    weights = tuple(
        (moment, given.get(moment, 1.0) * share) for moment, share in zip(moments, fading.tolist(), strict=True)
    )
    project = with_run(project, start=start)
    project = with_fit(project, first=moments[0], last=moments[-1], targets=(replace(target, point_weights=weights),))
    return blinded(resized(project))


def blinded(project: Project) -> Project:
    """Sets each free parameter to the middle of its bounds, so that no estimate from later data is a start."""
    return project.with_values(
        {name: _blind_start(project, name) for name, entry in project.parameters.items() if entry.fit}
    )


def _blind_start(project: Project, name: str) -> float:
    low, high = bounds_of(project.with_values({name: 1.0}), name)
    if not np.isfinite([low, high]).all():
        return float(np.clip(1.0, low, high))
    return float(np.sqrt(low * high) if project.parameters[name].log and low > 0 else (low + high) / 2)


def path_of(project: Project, positions: Floats, cancel: CancelFlag) -> Floats:
    """The first target's values at these positions, after a short search. `project` comes from `on_recent_points`."""
    objective = Objective(project, cancel).on_its_scale()
    start = objective.space.centre
    target = project.fit.targets[0]
    points = sobol_points(objective, _CANDIDATES, project.fit.seed)
    plan = objective.attempt(start, _ROUGH_STEPS).plan
    losses = np.array([objective.loss(*pair) for pair in zip(objective.predict(points, plan), points, strict=True)])
    points = points[losses.argsort(kind="stable")[:_STARTS]]
    for tolerance in (1e-3, 1e-4):  # then the best alone, at a step that suits it
        plan = objective.attempt(points[0], _ROUGH_STEPS).plan
        points, losses = descend_together(objective, points, np.tile(objective.data, (len(points), 1)), plan, tolerance)
        points = points[[losses.argmin()]]
    problem = Problem(project.with_values(objective.space.named(points[0])))
    probe = Probe.at(column_of(problem, target), project.data_set(target.data).series, positions, project.timeline)
    sampler = Sampler([probe], np.zeros(1))
    problem.checked_orders(problem.values)
    run = problem.attempt(problem.values, sampler.times, project.model.fractional, cancel, _ROUGH_STEPS)
    return sampler.read(problem.finished(run).values)[0]
