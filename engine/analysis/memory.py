"""How much each past period weighs in a Caputo model.

The Caputo derivative at t is proportional to the mean slope at a time tW, with W ~ Beta(1, 1 - α). The state is its
initial value plus a multiple of the mean right-hand side at a time tU, with U ~ Beta(1, α).
"""

import numpy as np

from engine.arrays import Floats


def shares_in_state(order: float, edges: Floats) -> Floats:
    """How much of the present state comes from each span between `edges`, which run from now (0) back to the start."""
    return np.diff((edges / edges[-1]) ** order)


def shares_in_derivative(order: float, edges: Floats) -> Floats:
    """How much of the Caputo derivative comes from each span between `edges`. At order 1 the present has it all."""
    return np.diff(np.where(edges > 0, (edges / edges[-1]) ** (1 - order), 0.0))
