"""The residuals of a project's targets, as a function of a point in the search space."""

import math

import numpy as np

from engine.arrays import Floats
from engine.cancel import CancelFlag
from engine.fitting.space import Space
from engine.messages import InputError
from engine.project.document import Project
from engine.simulation.observations import Sampler, observed_by
from engine.simulation.problem import Problem
from engine.solvers.plan import Plan
from engine.solvers.runner import Run, run_many
from engine.solvers.system import FINISHED

_LARGEST_RESIDUAL = 1e40  # SciPy takes their sixth power


class Objective:
    def __init__(self, project: Project, cancel: CancelFlag) -> None:
        if project.fit.loss != "squares":
            raise InputError("loss-unavailable", loss=project.fit.loss)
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
        if not free:
            raise InputError("nothing-to-fit")
        self.space = Space(project, free)
        self._slots = [problem.program.parameters.index(name) for name in free]
        self._data = np.concatenate([observed.values for observed in self.observed])
        weights = np.concatenate([np.full(len(part.values), math.sqrt(part.target.weight)) for part in self.observed])
        # Residuals are divided by the size of the data, so that the search's tolerances suit counts and shares alike.
        self._size = float(np.linalg.norm(weights * self._data)) or 1.0
        self._weights = weights / self._size

    def predict(self, points: Floats, plan: Plan) -> Floats:
        """[point, observation], from one native call. A failed solve is a row of NaN."""
        layout = self.problem.compiled.layout
        values, ends = run_many(layout, self._parameters(points), plan, self.sampler.times, self.cancel)
        values[ends[:, 0] != FINISHED] = np.nan
        return self.modelled(values)

    def modelled(self, values: Floats) -> Floats:
        """What a solution says of every observation, the targets one after another."""
        return np.concatenate(self.sampler.read(values), axis=-1)

    def split(self, modelled: Floats) -> list[Floats]:
        return np.split(modelled, np.cumsum([len(observed.values) for observed in self.observed[:-1]], dtype=int))

    def residuals(self, modelled: Floats) -> Floats:
        """Infinite where the solve failed, which SciPy takes for a bad point."""
        residuals = (modelled - self._data) * self._weights
        return np.where(np.abs(residuals) < _LARGEST_RESIDUAL, residuals, np.inf)

    def loss(self, residuals: Floats) -> float:
        """The weighted sum of squares."""
        return float(residuals @ residuals) * self._size**2

    def loss_at(self, point: Floats, plan: Plan) -> float:
        return self.loss(self.residuals(self.predict(point[np.newaxis], plan)[0]))

    def jacobian(self, point: Floats, plan: Plan) -> Floats:
        nudged = point + np.diag(self.space.nudges(point))
        residuals = self.residuals(self.predict(np.vstack([point, nudged]), plan))
        slopes = (residuals[1:] - residuals[0]).T / (nudged.diagonal() - point)
        return np.where(np.isfinite(slopes), slopes, 0.0)

    def attempt(self, point: Floats, rough_steps: int | None = None) -> Run:
        """Solve with a step chosen for this point. The method stays fractional at order 1, to keep the loss smooth."""
        fractional = self.problem.project.model.fractional
        return self.problem.attempt(
            self._parameters(point[np.newaxis])[0], self.sampler.times, fractional, self.cancel, rough_steps
        )

    def _parameters(self, points: Floats) -> Floats:
        batch = np.tile(self.problem.values, (len(points), 1))
        batch[:, self._slots] = self.space.values(points)
        return batch
