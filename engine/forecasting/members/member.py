"""The one interface of every forecast member: history in, quantiles out."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from typing import TYPE_CHECKING

from engine.arrays import Floats
from engine.cancel import NEVER, CancelFlag
from engine.project.document import Memory, Project
from engine.surveillance.history import History

if TYPE_CHECKING:
    from engine.surveillance.nowcast import Nowcast


@dataclass(frozen=True, eq=False)
class Origin:
    """What was known on the date that a forecast is made from, and how far the forecast must reach."""

    history: History  # it ends at the origin
    horizon: int  # periods
    nowcast: "Nowcast | None" = None  # of that history, where its last periods are as they were first reported
    population: float | None = None
    # The user's model under each kind of memory. Its data go on past the origin, so a member must not read them all.
    models: Mapping[Memory, Project] = field(default_factory=dict)
    cancel: CancelFlag = NEVER


@dataclass(frozen=True)
class Member:
    """One way to forecast.

    `forecast` gives [period ahead, level] at the levels of `engine.surveillance.quantiles.LEVELS`, or all NaN if it
    fails at that origin. `applies` says whether the member has what it needs, and must say the same at every origin of
    one backtest.
    """

    key: str  # names it in `Forecasts.quantiles` and in files for the forecast hubs
    name: str  # for a reader; in English, and translated in the context "engine"
    forecast: Callable[[Origin], Floats]
    applies: Callable[[Origin], bool] = lambda origin: True
