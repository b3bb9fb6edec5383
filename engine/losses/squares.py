"""Least squares: the noise is normal, with the same variance at every point of the same weight."""

import numpy as np

from engine.arrays import Floats
from engine.catalogue.marker import QT_TRANSLATE_NOOP
from engine.losses.loss import Loss, ObservationModel, bounded

_LEAST_SIGMA = 1e-6


class Squares(ObservationModel):
    """The weighted sum of squares Σ w (m − y)², of a curve m and observations y."""

    def __init__(self, data: Floats, weights: Floats) -> None:
        super().__init__(data, weights)
        # Residuals are divided by the size of the data, so that the search's tolerances suit counts and shares alike.
        self._size = float(np.linalg.norm(np.sqrt(weights) * data)) or 1.0
        self._factors = np.sqrt(weights) / self._size

    def residuals(self, modelled: Floats, dispersion: float | Floats) -> Floats:
        return bounded((modelled - self.data) * self._factors)

    def total(self, residuals: Floats, dispersion: float | Floats) -> Floats:
        return np.vecdot(residuals, residuals) * self._size**2

    def draw(self, modelled: Floats, dispersion: float, free: int, random: np.random.Generator) -> Floats:
        variance = self.weights @ (modelled - self.data) ** 2 / (len(modelled) - free)
        return random.normal(modelled, np.sqrt(variance / self.weights))

    @property
    def one_sigma(self) -> float:
        """Judged from the data's second differences, whose variance is six times that of independent errors."""
        second_differences = np.diff(self.data, 2) * self._factors[1:-1]
        if len(second_differences) == 0:
            return _LEAST_SIGMA
        return max(float(np.sqrt(np.mean(second_differences**2) / 6)), _LEAST_SIGMA)


LOSS = Loss(
    key="squares",
    name=QT_TRANSLATE_NOOP("engine", "the same at every point"),
    noise=QT_TRANSLATE_NOOP("engine", "the same noise at each (least squares)"),
    advice=QT_TRANSLATE_NOOP(
        "engine", "Least squares, for rates and totals; for new counts, the negative binomial is usually better."
    ),
    measure=QT_TRANSLATE_NOOP("engine", "sum of squares"),
    observation_model=Squares,
    is_likelihood=False,
    is_for_counts=False,
)
