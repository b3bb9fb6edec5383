"""The model without fractional memory, whose scenarios stand beside those of a fractional one.

The values of a fractional fit give another outbreak at order 1, which may be over before a change starts. So values
that are a fit are fitted again. Any others are the user's own, and are kept.
"""

from collections import deque
from collections.abc import Mapping

import numpy as np
from scipy.optimize import lsq_linear

from engine.cancel import CancelFlag
from engine.fitting.driver import run_fit
from engine.fitting.objective import Objective
from engine.messages import FracEpiError
from engine.project.document import Project
from engine.project.edits import with_memory

Values = Mapping[str, float]

# A refit outlives every edit of a scenario. Projects cannot be hashed, so the few latest are searched.
_refits = deque[tuple[object, Values | None]](maxlen=4)


def without_memory(project: Project) -> Project:
    """The project with every order at 1. Its delays stay."""
    return with_memory(project, "delay" if project.model.delayed else "none")


def classical_estimates(project: Project, cancel: CancelFlag) -> Values | None:
    """What a fit without memory gives. None unless the project's own values are a fit, and that one succeeds."""
    if not project.fit.targets:
        return None
    try:
        objective = Objective(project, cancel)
        problem = _problem_of(project, objective)
        for known, estimates in tuple(_refits):
            if known == problem:
                return estimates
        if not _is_at_its_best(objective):
            return None
        estimates = _refitted(project, cancel)
    except FracEpiError:
        return None
    _refits.append((problem, estimates))
    return estimates


def _problem_of(project: Project, objective: Objective) -> object:
    """All that the fit depends on."""
    behind = objective.problem.program.parameters_behind(target.model for target in project.fit.targets)
    entries = {
        name: entry
        for name, entry in project.parameters.items()
        if name in behind or entry.knots or name == project.fit.dispersion_in_use
    }
    counts = project.data, project.tables, project.disease, project.surveillance
    return project.model, entries, project.fit, counts, project.timeline, project.run.step


def _is_at_its_best(objective: Objective) -> bool:
    """Whether a step of Gauss and Newton's would gain next to nothing. That is quick enough to ask at every slide."""
    point = objective.space.start
    run = objective.attempt(point)
    if run.failure:
        return False
    curve = objective.modelled(run.values)
    loss = objective.loss(curve, point)
    moving = objective.curve_coordinates
    if not (moving and np.isfinite(loss)):
        return False
    residuals = objective.residuals(curve, point)
    slopes = objective.jacobian(point, run.plan, moving)
    step = lsq_linear(slopes, -residuals, [(side - point)[moving] for side in objective.space.bounds]).x
    gain = objective.rise(residuals, point) - objective.rise(residuals + slopes @ step, point)
    return objective.about_as_good(loss, loss - gain)


def _refitted(project: Project, cancel: CancelFlag) -> Values | None:
    try:
        result = run_fit(without_memory(project), lambda progress: None, cancel)
    except FracEpiError:
        return None
    cancel.check()
    return {name: value for name, value in result.parameters.items() if value != project.values.get(name)}
