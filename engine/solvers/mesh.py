"""The times at which a derivative of the solution jumps. A step across one would lose the method's order."""

import numpy as np

from engine.arrays import Floats
from engine.solvers.jit import allocating, routine

# Each pass through a lag smooths a jump by one derivative. Fourth order needs two passes; the third is a margin.
_GENERATIONS = 3
_MOST_BREAKS = 200_000


@routine
def _sort_distinct(times: Floats, count: int, gap: float) -> int:
    """Shell's sort, because numba takes seconds to compile its own. Returns how many times remain."""
    stride = count
    while stride > 1:
        stride = stride // 3 + 1 if stride > 2 else 1
        for index in range(stride, count):
            place = index
            while place >= stride and times[place - stride] > times[place]:
                times[place - stride], times[place] = times[place], times[place - stride]
                place -= stride
    kept = 1
    for index in range(1, count):
        if times[index] - times[kept - 1] > gap:
            times[kept] = times[index]
            kept += 1
    return kept


@allocating
def break_times(jumps: Floats, end: float, gap: float, lags: Floats) -> Floats:
    """Time 0, the model's own jumps and their echoes through the lags, in order; then infinity as a sentinel."""
    times = np.zeros(len(jumps) + 2)
    for index in range(len(jumps)):
        if 0.0 < jumps[index] < end:
            times[index + 1] = jumps[index]
    count = _sort_distinct(times, len(jumps) + 1, gap)
    for _ in range(_GENERATIONS):
        room = count * (len(lags) + 1)
        if len(lags) == 0 or room > _MOST_BREAKS:
            break
        earlier = times[:count]
        times = np.empty(room + 1)
        for index, time in enumerate(earlier):
            times[index] = time
            for lag in lags:
                if time + lag < end:
                    times[count] = time + lag
                    count += 1
        count = _sort_distinct(times, count, gap)
    times[count] = np.inf
    return times[: count + 1]
