"""The losses that a fit can minimise, one a file.

They lie below the project, which names one of them, and they import SciPy only once a fit runs, so that the window
can list them at once.
"""

from collections.abc import Mapping

from engine.losses import negative_binomial, poisson, squares
from engine.losses.loss import Loss

_REGISTERED = (squares.LOSS, poisson.LOSS, negative_binomial.LOSS)

LOSSES: Mapping[str, Loss] = {loss.key: loss for loss in _REGISTERED}
DEFAULT_LOSS = squares.LOSS  # of a project that names none
LOSS_FOR_NEW_COUNTS = negative_binomial.LOSS  # proposed when such counts are imported
