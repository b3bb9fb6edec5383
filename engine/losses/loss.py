"""What every loss provides: a record that describes it, and the arithmetic that compares curves with data.

Every loss is a sum of squared residuals plus a term that the curve leaves alone. So least squares can minimise a
likelihood too: its residuals are then the deviance residuals.
"""

from abc import ABC, abstractmethod
from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from engine.arrays import Floats
from engine.catalogue.marker import QT_TRANSLATE_NOOP

NEGATIVE_LOG_LIKELIHOOD = QT_TRANSLATE_NOOP("engine", "negative log-likelihood")
_LARGEST_RESIDUAL = 1e40  # SciPy takes their sixth power


class ObservationModel(ABC):
    """The arithmetic of one loss on one set of weighted observations.

    Observations run along the last axis, so that many curves, data sets and dispersions can be judged at once. A loss
    that has no dispersion ignores that argument.
    """

    def __init__(self, data: Floats, weights: Floats) -> None:
        self.data = data
        self.weights = weights

    @abstractmethod
    def residuals(self, modelled: Floats, dispersion: float | Floats) -> Floats:
        """One for each observation: positive where the curve is above it, and zero where the curve meets it."""

    @abstractmethod
    def total(self, residuals: Floats, dispersion: float | Floats) -> Floats:
        """The loss: a multiple of the sum of the squared residuals, plus the loss of a perfect curve."""

    @abstractmethod
    def draw(self, modelled: Floats, dispersion: float, free: int, random: np.random.Generator) -> Floats:
        """New observations with this loss's noise, around a curve that was fitted with `free` parameters."""

    @property
    def one_sigma(self) -> float:
        """The residual of an ordinary error. It is 1 for deviance residuals, which are in standard deviations."""
        return 1.0


@dataclass(frozen=True)
class Loss:
    """What a loss is, for the code that fits with it and for the reader who chooses it.

    The four texts are in English, and are translated in the context "engine".
    """

    key: str  # its name in the project file, and the name of its module
    name: str  # ends "Take the noise to be …"
    noise: str  # stands in a sentence, as "Poisson noise"
    advice: str  # when to choose it
    measure: str  # what its value is called
    observation_model: Callable[[Floats, Floats], ObservationModel]  # from the data and their weights
    is_likelihood: bool  # if not, it is a sum of squares, and the variance is estimated from the residuals
    is_for_counts: bool  # then negative values are left out, and fractions are warned of
    has_dispersion: bool = False  # a positive parameter of the noise, which the project names as `fit.dispersion`
    overdispersion_warning: str = "overdispersed.fixed"  # the catalogue's key, for more scatter than it allows


def bounded(residuals: Floats) -> Floats:
    """Makes the residuals infinite where the solve failed, which SciPy takes for a bad point."""
    return np.where(np.abs(residuals) < _LARGEST_RESIDUAL, residuals, np.inf)
