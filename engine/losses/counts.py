"""What the likelihoods of counts share: their residuals and their total, given a deviance."""

from abc import abstractmethod

import numpy as np

from engine.arrays import Floats
from engine.losses.loss import ObservationModel, bounded

LEAST_MEAN = 1e-9  # a count's mean is taken to be at least this, so that a curve at or below zero has a finite loss
_CLOSE = 1e-4  # of the mean


class Counts(ObservationModel):
    """The full negative log-likelihood of counts: half their deviance, plus the loss of a perfect curve."""

    @abstractmethod
    def deviance(self, mean: Floats, excess: Floats, dispersion: float | Floats) -> Floats:
        """Twice what each count's negative log-likelihood exceeds its least value by. `excess` is count − mean."""

    @abstractmethod
    def deviance_when_close(self, mean: Floats, excess: Floats, dispersion: float | Floats) -> Floats:
        """The deviance's Taylor series in `excess`, for where the terms of its formula cancel."""

    @abstractmethod
    def saturated(self, dispersion: float | Floats) -> Floats:
        """The negative log-likelihood of each count, when its mean is the count itself."""

    def residuals(self, modelled: Floats, dispersion: float | Floats) -> Floats:
        mean = np.maximum(modelled, LEAST_MEAN)
        with np.errstate(all="ignore"):
            excess = self.data - mean
            deviance = np.where(
                np.abs(excess) < _CLOSE * mean,
                self.deviance_when_close(mean, excess, dispersion),
                self.deviance(mean, excess, dispersion),
            )
            return bounded(-np.sign(excess) * np.sqrt(self.weights * np.maximum(deviance, 0)))

    def total(self, residuals: Floats, dispersion: float | Floats) -> Floats:
        return np.vecdot(residuals, residuals) / 2 + self.saturated(dispersion) @ self.weights
