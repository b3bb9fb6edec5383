"""The Poisson likelihood: counts whose variance is their mean."""

import numpy as np

from engine.arrays import Floats
from engine.catalogue.marker import QT_TRANSLATE_NOOP
from engine.losses.counts import LEAST_MEAN, Counts
from engine.losses.loss import NEGATIVE_LOG_LIKELIHOOD, Loss


class Poisson(Counts):
    """For a count y of mean m, the deviance is 2 (y log(y/m) − (y − m))."""

    def deviance(self, mean: Floats, excess: Floats, dispersion: float | Floats) -> Floats:
        from scipy.special import xlogy

        return 2 * (xlogy(self.data, self.data / mean) - excess)

    def deviance_when_close(self, mean: Floats, excess: Floats, dispersion: float | Floats) -> Floats:
        skew = 1 / (3 * mean)
        return excess**2 / mean * (1 - skew * excess)

    def saturated(self, dispersion: float | Floats) -> Floats:
        from scipy.special import gammaln, xlogy

        return self.data - xlogy(self.data, self.data) + gammaln(self.data + 1)

    def draw(self, modelled: Floats, dispersion: float, free: int, random: np.random.Generator) -> Floats:
        return random.poisson(np.maximum(modelled, LEAST_MEAN)).astype(np.float64)


LOSS = Loss(
    key="poisson",
    name=QT_TRANSLATE_NOOP("engine", "Poisson"),
    noise=QT_TRANSLATE_NOOP("engine", "Poisson noise"),
    advice=QT_TRANSLATE_NOOP("engine", "For counts that vary by chance alone; reported cases usually vary more."),
    measure=NEGATIVE_LOG_LIKELIHOOD,
    observation_model=Poisson,
    is_likelihood=True,
    is_for_counts=True,
    overdispersion_warning="overdispersed",
)
