"""Array types for annotations, and what NumPy does too slowly."""

import numpy as np
from numpy.typing import NDArray

Floats = NDArray[np.float64]
Integers = NDArray[np.int64]
Mask = NDArray[np.bool_]
Flag = NDArray[np.uint8]


def distinct_of(numbers: Integers) -> Integers:
    """The distinct numbers, in order.

    `np.unique` gives the same, but its hashing of a million values holds the interpreter, and so the window, for 0.2 s.
    """
    ordered = np.sort(numbers)
    return ordered[np.append(True, ordered[1:] != ordered[:-1])] if len(ordered) else ordered
