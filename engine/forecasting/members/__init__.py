"""The ways to forecast a series, one a file. Each takes what was known at an origin, and gives quantiles.

A member imports SciPy and the solvers only when it runs, so that the window can name them all at once.
"""

from collections.abc import Sequence
from importlib import import_module

import numpy as np

from engine.arrays import Floats
from engine.forecasting.members.member import Member, Origin

# Each is the name of a file here that defines `MEMBERS`. Tables list them in this order.
_REGISTERED = ("mechanistic", "trees", "regression", "growth", "baseline")

MEMBERS: Sequence[Member] = tuple(
    member for name in _REGISTERED for member in import_module(f"{__name__}.{name}").MEMBERS
)


def forecasts_from(origin: Origin) -> dict[str, Floats]:
    """The quantiles of every member that has what it needs at this origin, by key, as [period ahead, level]."""
    return {member.key: member.forecast(origin) for member in MEMBERS if member.applies(origin)}


def stacked(at_each_origin: Sequence[dict[str, Floats]]) -> dict[str, Floats]:
    """Joins the forecasts from one origin or more into one array for each key, as [origin, period ahead, level]."""
    return {key: np.array([forecasts[key] for forecasts in at_each_origin]) for key in at_each_origin[0]}
