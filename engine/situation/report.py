"""The situation, as plain data that the window can import without the solvers."""

from dataclasses import dataclass
from typing import TYPE_CHECKING, NamedTuple

from engine.arrays import Floats
from engine.forecasting.record import Forecasts
from engine.messages import Message
from engine.project.document import DataSet, Project
from engine.surveillance.channel import Channel
from engine.surveillance.history import History
from engine.surveillance.trend import Trend

if TYPE_CHECKING:
    from engine.fitting.driver import FitResult
    from engine.surveillance.rt import Rt


class Periods(NamedTuple):
    """Estimated counts, with their quantiles as [period, level]."""

    positions: Floats
    quantiles: Floats


class Stretch(NamedTuple):
    """Several periods together, from the first day to the last."""

    first: float
    last: float
    quantiles: Floats


class Standing(NamedTuple):
    """Where the last period that has ended stands against the endemic channel."""

    zone: str  # above its limit, or in its upper or lower part
    run: int  # periods above the limit, in a row up to the last
    total: int  # in the whole year
    year: int  # of the last period that has ended
    unbroken: int  # as `run`, but going back into earlier years
    since: float  # the position of the first of those; with none, of the last period


@dataclass(frozen=True, eq=False)
class Season:
    """The model that was fitted to the last year of counts."""

    fit: "FitResult"
    positions: Floats
    values: Floats
    generation_days: float | None

    @property
    def project(self) -> Project:
        """With the season's model and its estimates."""
        return self.fit.project


@dataclass(frozen=True, eq=False)
class Situation:
    """All that is known of a series' present and its next periods."""

    project: Project  # that was analysed, with its disease
    data: DataSet
    population: float | None
    counts: History  # as reported; of a running total, its rises
    shares: Floats  # of each count that is in
    nowcast: Periods
    forecast: Periods  # the next four periods
    steps: History  # the counts, or for a long daily series its stretches of seven days
    steps_nowcast: Periods
    steps_forecast: Periods
    latest: Stretch  # the last four steps
    outlook: Stretch  # the next four; for people counted at a time, the last of them
    silent_days: float  # for which hardly a report has come
    trend: Trend
    rt: "Rt | None"
    channel: Channel | None
    standing: Standing | None
    record: Forecasts
    season: Season | None
    warnings: tuple[Message, ...]  # the weightiest first
    highest: Floats | None = None  # the quantiles of the highest of the next four steps
    chance_above_channel: float | None = None  # in any of them
