"""The user's own model, refitted to the latest counts. It gives one member for each kind of memory."""

from typing import get_args

import numpy as np

from engine.arrays import Floats
from engine.forecasting.errors import quantiles_around
from engine.forecasting.members.member import Member, Origin
from engine.messages import ComputationError, note
from engine.project.document import Memory, Project
from engine.surveillance.history import History
from engine.surveillance.quantiles import LEVELS

_RECENT_DAYS = 28
_RECENT_PERIODS = 12
_SHORT_HISTORY = 20  # periods
_LEAST_WEIGHT = 0.15


def recent_part(project: Project, history: History) -> History:
    """The end of the history, to which the model is refitted."""
    usual = _RECENT_DAYS if _is_daily(project, history) else _RECENT_PERIODS
    return history.last(project.outlook.recent or usual)


def _is_daily(project: Project, history: History) -> bool:
    series = history.series
    return series.period == "day" or (not series.dated and series.period == 1 and project.timeline.numbers_in == "day")


def _forecast(project: Project, origin: Origin) -> Floats:
    """The refit's window hides the project's data after the origin."""
    from engine.forecasting.paths import can_restart, on_recent_points, path_of

    history = origin.history
    recent = recent_part(project, history)
    positions = np.append(recent.positions, history.ahead(origin.horizon))
    failed = np.full((origin.horizon, len(LEVELS)), np.nan)
    try:
        path = path_of(on_recent_points(project, recent, can_restart(project)), positions, origin.cancel)
    except ComputationError:
        return failed
    with np.errstate(all="ignore"):
        quantiles = quantiles_around(history.values, path, origin.horizon, _is_daily(project, history))
    return quantiles if np.isfinite(quantiles).all() else failed


def _weight(origin: Origin) -> float:
    """Together they weigh half as much as the others while the history is short, and then ever less."""
    return max(_LEAST_WEIGHT, 0.5 * min(1.0, _SHORT_HISTORY / len(origin.history.values))) / len(origin.models)


def _member_for(memory: Memory) -> Member:
    return Member(
        key=memory,
        name=note(f"variant.{memory}"),
        forecast=lambda origin: _forecast(origin.models[memory], origin),
        applies=lambda origin: memory in origin.models,
        weight=_weight,
    )


MEMBERS = tuple(_member_for(memory) for memory in get_args(Memory))
