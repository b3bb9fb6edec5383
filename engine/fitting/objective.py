"""The residuals of a project's targets, as a function of a point in the search space."""

import copy
import math
from typing import NamedTuple

import numpy as np

from engine.arrays import Floats
from engine.cancel import CancelFlag
from engine.fitting.smoothness import covariance_of, knot_names, step_matrix
from engine.fitting.space import Space
from engine.losses import LOSSES
from engine.losses.loss import ObservationModel
from engine.messages import InputError
from engine.project.document import Project
from engine.project.over_time import with_knots
from engine.simulation.observations import Sampler, observed_by
from engine.simulation.problem import Problem
from engine.solvers.plan import Plan
from engine.solvers.runner import Run, run_many
from engine.solvers.system import FINISHED

_COARSER = 5


class Optimum(NamedTuple):
    loss: float
    point: Floats
    plan: Plan | None = None
    modelled: Floats | None = None


class Objective:
    def __init__(self, project: Project, cancel: CancelFlag) -> None:
        project = with_knots(project)
        self.problem = problem = Problem(project)
        if not project.fit.targets:
            raise InputError("no-targets")
        self.cancel = cancel
        self.observed = [observed_by(problem, target) for target in project.fit.targets]
        self.sampler = Sampler([observed.probe for observed in self.observed], np.zeros(1))
        if len(self.sampler.times) < 2:
            raise InputError("no-points.after-start")
        effective = problem.program.parameters_behind(target.model for target in project.fit.targets)
        free = [name for name, parameter in project.parameters.items() if parameter.fit and name in effective]
        self.constant_coordinates = list(range(len(free)))
        knots = knot_names(project, [name for name in problem.model.estimated if name in project.parameters])
        self.knots = {name: levels for name, levels in knots.items() if levels[0] in effective}
        free += [level for levels in self.knots.values() for level in levels]
        dispersion = _dispersion_of(problem)
        self.curve_coordinates = list(range(len(free)))
        self._slots = [problem.program.parameters.index(name) for name in free]
        self._fixed_dispersion = project.parameters[dispersion].value if dispersion else math.inf
        self.dispersion_coordinate = None
        if dispersion and project.parameters[dispersion].fit:
            self.dispersion_coordinate = len(free)
            free.append(dispersion)
        if not free:
            raise InputError("nothing-to-fit")
        self.space = Space(project, free)
        self.data = data = np.concatenate([observed.values for observed in self.observed])
        weights = np.concatenate([observed.weights for observed in self.observed])
        self.loss_kind = LOSSES[project.fit.loss]
        self.is_likelihood = self.loss_kind.is_likelihood
        self._loss = self.loss_kind.observation_model(data, weights)
        self._steps = self._loss.one_sigma * step_matrix(project, self.space, self.knots)
        self.negligible_loss = 0.0 if self.is_likelihood else 1e-12 * float(weights @ data**2)  # the solver's own error

    def drawn(self, truth: Optimum, random: np.random.Generator) -> Floats:
        """Other data, around a fitted curve and with the noise that the loss assumes."""
        assert truth.modelled is not None
        return self._loss.draw(truth.modelled, self._dispersion(truth.point), len(truth.point), random)

    def loss_on(self, data: Floats) -> ObservationModel:
        twin = copy.copy(self._loss)
        twin.data = data
        return twin

    def dispersions(self, points: Floats) -> float | Floats:
        """A column, where they are fitted."""
        index = self.dispersion_coordinate
        return self._fixed_dispersion if index is None else self.space.values(points)[..., index : index + 1]

    def predict(self, points: Floats, plan: Plan) -> Floats:
        """[point, observation], from one native call. A failed solve is a row of NaN."""
        layout = self.problem.compiled.layout
        values, ends = run_many(layout, self._parameters(points), plan, self.sampler.times, self.cancel)
        values[ends[:, 0] != FINISHED] = np.nan
        return self.modelled(values)

    def predict_one(self, point: Floats, plan: Plan) -> Floats:
        return self.predict(point[np.newaxis], plan)[0]

    def modelled(self, values: Floats) -> Floats:
        """What a solution says of every observation, the targets one after another."""
        return np.concatenate(self.sampler.read(values), axis=-1)

    def split(self, modelled: Floats) -> list[Floats]:
        ends = np.cumsum([len(observed.values) for observed in self.observed[:-1]], dtype=int)
        return np.split(modelled, ends, axis=-1)

    def residuals(self, modelled: Floats, point: Floats) -> Floats:
        """Of the observations; then, for each parameter that is estimated over time, of its steps."""
        misses = self._loss.residuals(modelled, self._dispersion(point))
        return np.concatenate([misses, self._steps @ point]) if self.knots else misses

    def loss(self, modelled: Floats, point: Floats) -> float:
        return float(self._loss.total(self.residuals(modelled, point), self._dispersion(point)))

    def covariance(self, point: Floats, plan: Plan) -> Floats:
        """Of the curve's coordinates, near an optimum."""
        return covariance_of(self.jacobian(point, plan, self.curve_coordinates), self._loss.one_sigma**2)

    def loss_at(self, point: Floats, plan: Plan) -> float:
        return self.loss(self.predict_one(point, plan), point)

    def rise(self, residuals: Floats, point: Floats) -> float:
        """What these residuals add to the loss of a perfect curve."""
        dispersion = self._dispersion(point)
        return float(self._loss.total(residuals, dispersion) - self._loss.total(0 * residuals, dispersion))

    def about_as_good(self, loss: float, best: float) -> bool:
        return loss - best <= (0.5 if self.is_likelihood else 0.01 * best + 1e4 * self.negligible_loss)

    def jacobian(self, point: Floats, plan: Plan, coordinates: list[int]) -> Floats:
        nudged = point + np.diag(self.space.nudges(point))
        curves = self._for_slopes(np.vstack([point, nudged[coordinates]]), plan)
        residuals = self._loss.residuals(curves, self._dispersion(point))
        slopes = (residuals[1:] - residuals[0]).T / (nudged.diagonal() - point)[coordinates]
        return np.vstack([np.where(np.isfinite(slopes), slopes, 0.0), self._steps[:, coordinates]])

    def _for_slopes(self, points: Floats, plan: Plan) -> Floats:
        """Slopes only point the way, so with dozens of levels a longer step will do, where it gives the same curve."""
        if self.knots:
            coarse = plan._replace(step=_COARSER * plan.step)
            rough, fine = self.predict_one(points[0], coarse), self.predict_one(points[0], plan)
            if np.abs(rough - fine).max() <= 0.01 * np.abs(fine).max():
                return self.predict(points, coarse)
        return self.predict(points, plan)

    def attempt(self, point: Floats, rough_steps: int | None = None) -> Run:
        """Solve with a step chosen for this point. The method stays fractional at order 1, to keep the loss smooth."""
        fractional = self.problem.project.model.fractional
        return self.problem.attempt(
            self._parameters(point[np.newaxis])[0], self.sampler.times, fractional, self.cancel, rough_steps
        )

    def _parameters(self, points: Floats) -> Floats:
        batch = self.problem.values[np.newaxis].repeat(len(points), axis=0)
        batch[:, self._slots] = self.space.values(points)[:, : len(self._slots)]
        return batch

    def _dispersion(self, point: Floats) -> float:
        index = self.dispersion_coordinate
        return self._fixed_dispersion if index is None else float(self.space.values(point)[index])


def _dispersion_of(problem: Problem) -> str | None:
    project, name = problem.project, problem.project.fit.dispersion
    if not LOSSES[project.fit.loss].has_dispersion:
        return None
    if name is None or name not in project.parameters:
        raise InputError("no-dispersion")
    if name in problem.program.parameters:
        raise InputError("no-dispersion.in-model", name=name)
    if not project.parameters[name].fit and project.parameters[name].value <= 0:
        raise InputError("no-dispersion.not-positive", name=name)
    return name
