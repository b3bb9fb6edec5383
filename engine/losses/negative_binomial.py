"""The negative binomial likelihood: counts of mean m whose variance is m + m²/k, where k is the dispersion."""

import numpy as np

from engine.arrays import Floats
from engine.catalogue.marker import QT_TRANSLATE_NOOP
from engine.losses.counts import LEAST_MEAN, Counts
from engine.losses.loss import NEGATIVE_LOG_LIKELIHOOD, Loss


class NegativeBinomial(Counts):
    """For a count y of mean m, the deviance is 2 (y log(y/m) − (y + k) log((y + k)/(m + k)))."""

    def deviance(self, mean: Floats, excess: Floats, dispersion: float | Floats) -> Floats:
        from scipy.special import xlogy

        data = self.data
        return 2 * (xlogy(data, data / mean) - (data + dispersion) * np.log1p(excess / (mean + dispersion)))

    def deviance_when_close(self, mean: Floats, excess: Floats, dispersion: float | Floats) -> Floats:
        variance = mean + mean**2 / dispersion
        skew = (1 + 2 * mean / dispersion) / (3 * mean * (1 + mean / dispersion))
        return excess**2 / variance * (1 - skew * excess)

    def saturated(self, dispersion: float | Floats) -> Floats:
        from scipy.special import betaln, xlogy

        data = self.data
        k = dispersion
        return betaln(k, data + 1) + np.log(k + data) + k * np.log1p(data / k) - xlogy(data, data / (k + data))

    def draw(self, modelled: Floats, dispersion: float, free: int, random: np.random.Generator) -> Floats:
        """A negative binomial count is a Poisson count whose mean is drawn from a gamma distribution."""
        mean = random.gamma(dispersion, np.maximum(modelled, LEAST_MEAN) / dispersion)
        return random.poisson(mean).astype(np.float64)


LOSS = Loss(
    key="negative_binomial",
    name=QT_TRANSLATE_NOOP("engine", "negative binomial"),
    noise=QT_TRANSLATE_NOOP("engine", "negative binomial noise"),
    advice=QT_TRANSLATE_NOOP(
        "engine", "For reported counts, which vary more when they are large; a lower dispersion means more noise."
    ),
    measure=NEGATIVE_LOG_LIKELIHOOD,
    observation_model=NegativeBinomial,
    is_likelihood=True,
    is_for_counts=True,
    has_dispersion=True,
)
