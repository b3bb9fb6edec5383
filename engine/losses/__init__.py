"""The losses that a fit can minimise, one a file.

They lie below the project, which names one of them, and they import SciPy only once a fit runs, so that the window
can list them at once.
"""

from collections.abc import Mapping
from importlib import import_module

from engine.losses.loss import Loss

# Each is the name of a file here that defines `LOSS`, and that loss's key. The window offers them in this order.
_REGISTERED = ("squares", "poisson", "negative_binomial")

LOSSES: Mapping[str, Loss] = {key: import_module(f"{__name__}.{key}").LOSS for key in _REGISTERED}
DEFAULT_LOSS = LOSSES["squares"]  # of a project that names none
LOSS_FOR_NEW_COUNTS = LOSSES["negative_binomial"]  # proposed when such counts are imported
