"""The residuals of a project's targets, as a function of a point in the search space."""

import copy
import math
from collections.abc import Mapping
from typing import NamedTuple

import numpy as np

from engine.arrays import Floats
from engine.cancel import CancelFlag
from engine.fitting.scales import felt_sizes, scouted
from engine.fitting.smoothness import covariance_of, knot_names, step_matrix
from engine.fitting.space import Space
from engine.losses import LOSSES
from engine.losses.loss import ObservationModel
from engine.messages import InputError
from engine.project.document import Project
from engine.project.edits import with_parameter
from engine.project.over_time import with_knots
from engine.project.varying import as_constant
from engine.simulation.observations import Sampler, observed_by
from engine.simulation.problem import Problem
from engine.simulation.pulses import shortest_pulse
from engine.solvers.methods import method_for
from engine.solvers.plan import Plan
from engine.solvers.runner import Run, run_many
from engine.solvers.system import FINISHED

_COARSER = 5
_FAR = 100.0
_CRUDE_STEPS = 200


class Optimum(NamedTuple):
    """A point of the search space with its loss, the plan that solved it, and the curve there."""

    loss: float
    point: Floats
    plan: Plan | None = None
    modelled: Floats | None = None  # this and the plan are None where the model could not be solved


class Objective:
    """What a fit minimises: a project's loss, as a function of its free parameters.

    A point's coordinates are the constant parameters, then the levels of those that are estimated over time, and last
    the dispersion if it is fitted. All but the dispersion are the curve's coordinates.
    """

    def __init__(self, project: Project, cancel: CancelFlag) -> None:
        project = with_knots(project)
        problem = Problem(project)
        self.problem = problem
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
        self.data = np.concatenate([observed.values for observed in self.observed])
        weights = np.concatenate([observed.weights for observed in self.observed])
        self.loss_kind = LOSSES[project.fit.loss]
        self.is_likelihood = self.loss_kind.is_likelihood
        self._observation_model = self.loss_kind.observation_model(self.data, weights)
        self._step_penalty = self._observation_model.one_sigma * step_matrix(project, self.space, self.knots)
        # What the solver's own error may add to a sum of squares.
        self.negligible_loss = 0.0 if self.is_likelihood else 1e-12 * float(weights @ self.data**2)
        if not self.knots and (sizes := felt_sizes(self.space, self.crude_curves, self.data)):
            self.space = Space(project, free, sizes)

    def around(self, values: Mapping[str, float]) -> "Objective":
        """The same objective, with its wide ranges on the scale of these values. One of 0 keeps its scale."""
        sizes = self.space.named(self.space.centre)
        twin = copy.copy(self)
        twin.space = Space(
            self.problem.project, self.space.names, {name: values[name] or sizes[name] for name in values}
        )
        return twin

    def on_its_scale(self) -> "Objective":
        """The same objective, on the scales that the data call for, whatever the start."""
        if self.knots:
            return self._with_sized_levels()
        values = self._scouted()
        return self.around(values) if values else self

    def _scouted(self) -> dict[str, float]:
        return scouted(self.space, self.crude_curves, self.split(self.data)) if self.space.is_wide.any() else {}

    def _with_sized_levels(self) -> "Objective":
        """Levels over time are searched only from their start. One that is decades off moves to the best constant."""
        project = self.problem.project
        flat = project
        for name in self.knots:
            flat = with_parameter(as_constant(flat, name), name, value=project.parameters[name].value, fit=True)
        values = Objective(flat, self.cancel)._scouted()
        far = {
            name: value
            for name, value in values.items()
            if value and not 1 / _FAR < project.values[name] / value < _FAR
        }
        for name in far.keys() & self.knots.keys():
            far |= dict.fromkeys(self.knots[name], far[name])
        return Objective(project.with_values(far), self.cancel) if far else self

    def crude_curves(self, values: Floats) -> Floats:
        """As `predict`, but from the curve's parameter values, and at a step that shows only the order of magnitude."""
        problem = self.problem
        end = float(self.sampler.times[-1])
        fractional = problem.project.model.fractional
        method = method_for(fractional=fractional, has_lags=bool(problem.program.lags))
        pulse = shortest_pulse(problem.program, problem.values, end, fractional)
        step = min(end / _CRUDE_STEPS, max(1.0, 0.1 * end / _CRUDE_STEPS))
        if pulse:
            step = max(min(step, pulse.longest_step), 0.01 * step)
        curves = self._solved(values, Plan(method.key, step))
        if method.stiff_fallback and np.isnan(curves).any(axis=1).all():
            return self._solved(values, Plan(method.stiff_fallback, step))
        return curves

    def drawn(self, truth: Optimum, random: np.random.Generator) -> Floats:
        """Draws other data, around a fitted curve and with the noise that the loss assumes."""
        assert truth.modelled is not None
        return self._observation_model.draw(truth.modelled, self._dispersion(truth.point), len(truth.point), random)

    def loss_on(self, data: Floats) -> ObservationModel:
        """The same loss with the same weights and scale, on other data."""
        twin = copy.copy(self._observation_model)
        twin.data = data
        return twin

    def dispersions(self, points: Floats) -> float | Floats:
        """The fixed dispersion; or, where it is fitted, each point's, as a column."""
        index = self.dispersion_coordinate
        return self._fixed_dispersion if index is None else self.space.values(points)[..., index : index + 1]

    def predict(self, points: Floats, plan: Plan) -> Floats:
        """The model's value for every observation at each point, as [point, observation], from one native call.

        A failed solve is a row of NaN.
        """
        return self._solved(self.space.values(points), plan)

    def _solved(self, values: Floats, plan: Plan) -> Floats:
        layout = self.problem.compiled.layout
        outputs, ends = run_many(layout, self._parameters(values), plan, self.sampler.times, self.cancel)
        outputs[ends[:, 0] != FINISHED] = np.nan
        return self.modelled(outputs)

    def predict_one(self, point: Floats, plan: Plan) -> Floats:
        """The model's value for every observation at one point."""
        return self.predict(point[np.newaxis], plan)[0]

    def modelled(self, values: Floats) -> Floats:
        """What a solution says of every observation, the targets one after another."""
        return np.concatenate(self.sampler.read(values), axis=-1)

    def split(self, modelled: Floats) -> list[Floats]:
        """Cuts the targets' values, laid one after another, into one array for each target."""
        ends = np.cumsum([len(observed.values) for observed in self.observed[:-1]], dtype=int)
        return np.split(modelled, ends, axis=-1)

    def residuals(self, modelled: Floats, point: Floats) -> Floats:
        """The residuals of the observations; then those of the steps of each parameter that is estimated over time."""
        of_observations = self._observation_model.residuals(modelled, self._dispersion(point))
        return np.concatenate([of_observations, self._step_penalty @ point]) if self.knots else of_observations

    def loss(self, modelled: Floats, point: Floats) -> float:
        """The loss of a curve that is already solved, at the point that gave it."""
        return float(self._observation_model.total(self.residuals(modelled, point), self._dispersion(point)))

    def covariance(self, point: Floats, plan: Plan) -> Floats:
        """The covariance of the curve's coordinates near an optimum, by Laplace's approximation."""
        return covariance_of(self.jacobian(point, plan, self.curve_coordinates), self._observation_model.one_sigma**2)

    def loss_at(self, point: Floats, plan: Plan) -> float:
        """Solves at a point, and gives the loss there."""
        return self.loss(self.predict_one(point, plan), point)

    def rise(self, residuals: Floats, point: Floats) -> float:
        """What these residuals add to the loss of a perfect curve."""
        dispersion = self._dispersion(point)
        return float(
            self._observation_model.total(residuals, dispersion)
            - self._observation_model.total(0 * residuals, dispersion)
        )

    def about_as_good(self, loss: float, best: float) -> bool:
        """Whether a loss is within 0.5 of the best log-likelihood, or within 1% of the best sum of squares."""
        if self.is_likelihood:
            return loss - best <= 0.5
        return loss - best <= 0.01 * best + 1e4 * self.negligible_loss

    def jacobian(self, point: Floats, plan: Plan, coordinates: list[int]) -> Floats:
        """The residuals' slopes by one-sided differences, as [residual, coordinate]. They are 0 where a solve fails."""
        nudged = point + np.diag(self.space.nudges(point))
        curves = self._for_slopes(np.vstack([point, nudged[coordinates]]), plan)
        residuals = self._observation_model.residuals(curves, self._dispersion(point))
        slopes = (residuals[1:] - residuals[0]).T / (nudged.diagonal() - point)[coordinates]
        return np.vstack([np.where(np.isfinite(slopes), slopes, 0.0), self._step_penalty[:, coordinates]])

    def _for_slopes(self, points: Floats, plan: Plan) -> Floats:
        """Slopes only point the way, so with dozens of levels a longer step will do, where it gives the same curve."""
        if self.knots:
            coarse = plan._replace(step=_COARSER * plan.step)
            rough = self.predict_one(points[0], coarse)
            fine = self.predict_one(points[0], plan)
            if np.abs(rough - fine).max() <= 0.01 * np.abs(fine).max():
                return self.predict(points, coarse)
        return self.predict(points, plan)

    def attempt(self, point: Floats, rough_steps: int | None = None) -> Run:
        """Solves with a step chosen for this point. The method stays fractional at order 1, to keep the loss smooth."""
        fractional = self.problem.project.model.fractional
        (parameters,) = self._parameters(self.space.values(point[np.newaxis]))
        return self.problem.attempt(parameters, self.sampler.times, fractional, self.cancel, rough_steps)

    def _parameters(self, values: Floats) -> Floats:
        batch = self.problem.values[np.newaxis].repeat(len(values), axis=0)
        batch[:, self._slots] = values[:, : len(self._slots)]
        return batch

    def _dispersion(self, point: Floats) -> float:
        index = self.dispersion_coordinate
        return self._fixed_dispersion if index is None else float(self.space.values(point)[index])


def _dispersion_of(problem: Problem) -> str | None:
    """The name of the dispersion, once it is known to be usable. None if the loss has none."""
    project = problem.project
    name = problem.project.fit.dispersion
    if not LOSSES[project.fit.loss].has_dispersion:
        return None
    if name is None or name not in project.parameters:
        raise InputError("no-dispersion")
    if name in problem.program.parameters:
        raise InputError("no-dispersion.in-model", name=name)
    if not project.parameters[name].fit and project.parameters[name].value <= 0:
        raise InputError("no-dispersion.not-positive", name=name)
    return name
