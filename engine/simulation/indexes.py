"""The index of the frames that Python users are given. Importing this loads pandas."""

import numpy as np
import pandas as pd
from numpy.typing import ArrayLike

from engine.arrays import Floats
from engine.data.timeline import Timeline

_SECONDS_A_DAY = 86_400


def date_index(positions: ArrayLike) -> pd.DatetimeIndex:
    """Positions on a calendar, to the second, with their frequency if they have one."""
    seconds = np.rint(np.asarray(positions) * _SECONDS_A_DAY).astype("datetime64[s]")
    return pd.DatetimeIndex(seconds.astype("datetime64[us]"), freq="infer", name="date")


def time_index(times: Floats, timeline: Timeline) -> pd.Index:
    """The model's times, as dates if the project has a calendar."""
    return date_index(timeline.positions(times)) if timeline.dated else pd.Index(times, name="time", copy=True)
