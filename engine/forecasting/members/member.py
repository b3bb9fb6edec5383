"""The one interface of every forecast member: history in, quantiles out."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import TYPE_CHECKING

import numpy as np

from engine.arrays import Floats
from engine.cancel import NEVER, CancelFlag
from engine.forecasting.learned import Learned
from engine.forecasting.signals import WEEKS_AHEAD, Signals, Weeks, signals_of
from engine.messages import Message
from engine.project.document import Memory, Project
from engine.surveillance.history import History

if TYPE_CHECKING:
    from engine.surveillance.nowcast import Nowcast

_FEWEST_WEEKS = 6
_MOST_WEEKS = 11 * 52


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
    neighbours: Floats | None = None  # the total of all regions in each period of the history
    learned: Learned | None = None  # in place of what is shipped, to try it on series that it has not seen

    @property
    def is_weekly(self) -> bool:
        """Whether it is of the kind from which members have learned: new counts by week, some weeks ahead."""
        history = self.history
        is_suited = history.days == 7 and history.series.kind == "new" and self.horizon <= WEEKS_AHEAD
        return is_suited and self.nowcast is not None and len(history.values) >= _FEWEST_WEEKS

    @cached_property
    def weeks(self) -> Weeks:
        """The history in whole cases, with each incomplete week at its nowcast."""
        history = self.history
        assert self.nowcast is not None
        counts = self.nowcast.completed[-_MOST_WEEKS:] / history.unit
        return Weeks(
            counts,
            history.positions[-_MOST_WEEKS:] if history.series.dated else None,
            self.population if history.unit == 1 else None,
            None if self.neighbours is None else self.neighbours[-_MOST_WEEKS:],
        )

    @cached_property
    def signals(self) -> Signals:
        """What its weeks say of those to come."""
        return signals_of(self.weeks)

    @cached_property
    def doubt(self) -> float:
        """The standard deviation of the logarithm of the last week's final count."""
        assert self.nowcast is not None
        return float(np.log1p(self.nowcast.recent[:, -1] / self.history.unit).std())


@dataclass(frozen=True)
class Member:
    """One way to forecast.

    `forecast` gives [period ahead, level] at the levels of `engine.surveillance.quantiles.LEVELS`, or all NaN if it
    fails at that origin. `applies` says whether the member has what it needs, and must say the same at every origin of
    one backtest. A member that is quick enough has `retrace`, which gives its forecasts from each of the history's
    last periods at once, as [origin, period ahead, level]; the ensemble learns its record from those.
    """

    key: str  # names it in `Forecasts.quantiles` and in files for the forecast hubs
    name: Message  # for a reader
    forecast: Callable[[Origin], Floats]
    applies: Callable[[Origin], bool] = lambda origin: True
    weight: Callable[[Origin], float] = lambda origin: 0.15  # in the ensemble, before its record is known
    retrace: Callable[[Origin, int], Floats] | None = None
