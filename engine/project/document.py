"""The project: an immutable value that the window edits by replacing it, and that jobs receive whole."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from datetime import date
from functools import cached_property
from typing import Literal

from engine.data.recipe import Recipe
from engine.data.reporting import Reporting
from engine.data.revision import Step
from engine.data.series import Kind, Series
from engine.data.timeline import Moment, Timeline, TimeUnit, position_of
from engine.losses import DEFAULT_LOSS, LOSSES
from engine.messages import InputError, Message, closest
from engine.project.bulletin_file import BulletinSettings, Issued
from engine.project.regions_file import RegionSettings
from engine.project.saved_results import SavedResults
from engine.surveillance.channel import ChannelRule
from engine.surveillance.disease import Disease

Memory = Literal["none", "fractional", "delay", "both"]
Scaling = Literal["none", "power", "tau"]
Role = Literal[
    "population", "seed", "reported", "offset", "first_count", "final_size",  # sized from the data
    "occupied", "stay", "imported", "exposed", "transmission",
    "latent", "infectious", "vector", "lag",  # taken from the disease
    "capacity",  # the beds, which are the capacity line of the scenarios
]  # fmt: skip
Future = Literal["held", "earlier-years"]
ChangeAction = Literal["cut", "set", "vaccinate"]


@dataclass(frozen=True)
class Knots:
    """A parameter that is estimated over time. Its logarithm runs straight from each knot to the next."""

    every: float = 14.0  # days between knots
    change: float = 0.4  # the usual step from one knot to the next, in the logarithm
    future: Future = "held"  # what it does after the data
    positions: tuple[float, ...] = ()
    levels: tuple[float, ...] = ()
    spreads: tuple[float, ...] = ()  # the standard error of each fitted level's logarithm
    assumed: int = 0  # the last knots, which lie after the data

    def without_assumed(self) -> "Knots":
        """Only the knots that lie within the data."""
        count = len(self.positions) - self.assumed
        return replace(self, positions=self.positions[:count], levels=self.levels[:count], assumed=0)


def knot_name(parameter: str, index: int) -> str:
    """The name by which a knot's level is fitted and set, as if it were a parameter."""
    return f"{parameter}[{index + 1}]"


def owner_of(name: str) -> str:
    """The parameter that a level belongs to. Any other name is its own."""
    return name.partition("[")[0]


@dataclass(frozen=True)
class Parameter:
    """A parameter's value and range, whether it is fitted, and what it means."""

    value: float
    min: float | None = None
    max: float | None = None
    fit: bool = False
    log: bool = False
    rate: bool = False
    meaning: str = ""
    unit: str = ""
    role: Role | None = None  # how a starting value is proposed from the data
    knots: Knots | None = None  # in use while its formula is `estimated()`

    @property
    def is_signed(self) -> bool:
        """Whether it may be negative, and so has no logarithm."""
        return self.value < 0 or (self.min or 0.0) < 0


@dataclass(frozen=True)
class ModelSettings:
    """A model's text, with its unit of time, its kind of memory, and what is told of it to the user."""

    equations: str
    time_unit: TimeUnit = "day"
    memory: Memory = "none"
    order: str | None = None
    scaling: Scaling = "none"
    time_scale: str | None = None
    name: str = ""
    description: str = ""
    use: str = ""  # when to choose it
    reference: str = ""
    labels: Mapping[str, str] = field(default_factory=dict, hash=False)  # what readers see for each output's name

    @property
    def fractional(self) -> bool:
        """Whether its derivatives are Caputo's, of a fractional order."""
        return self.memory in ("fractional", "both")

    @property
    def delayed(self) -> bool:
        """Whether its lags are in force."""
        return self.memory in ("delay", "both")


@dataclass(frozen=True)
class RunSettings:
    """From when and for how long the model is solved, and how often its values are given."""

    until: float
    every: float = 1.0
    start: Moment | None = None
    step: float | None = None
    numbers_in: TimeUnit | None = None  # what the data count in, where they have no dates; else the model's unit


@dataclass(frozen=True)
class DataSet:
    """A named series of a project, with where it came from and what the user has done to it."""

    name: str
    series: Series
    recipe: Recipe | None = None
    source: str = ""  # whom to credit
    warnings: tuple[Message, ...] = field(default=(), compare=False)  # from reading the file
    imported: Series | None = None  # as the file gave it, if `steps` have changed it since
    steps: tuple[Step, ...] = ()
    reporting: Reporting = Reporting()
    label: str = ""  # what readers see in place of its name; empty for one that says what it counts
    issued: Issued | None = None


@dataclass(frozen=True)
class Target:
    """A series that is fitted, and the output of the model that it is compared with."""

    data: str
    model: str
    weight: float = 1.0
    point_weights: tuple[tuple[Moment, float], ...] = ()  # where they are not 1


@dataclass(frozen=True)
class FitSettings:
    """What a fit compares, over which window of time, and by which loss."""

    first: Moment | None = None
    last: Moment | None = None
    targets: tuple[Target, ...] = ()
    loss: str = DEFAULT_LOSS.key  # a key of `LOSSES`
    dispersion: str | None = None
    seed: int = 0

    @property
    def dispersion_in_use(self) -> str | None:
        """The name of the dispersion parameter, if the loss has one."""
        return self.dispersion if LOSSES[self.loss].has_dispersion else None


@dataclass(frozen=True)
class AnalysisSettings:
    """What R0, the peak and the end are computed from. What is None is guessed."""

    infected: tuple[str, ...] | None = None
    curve: str | None = None  # whose peak and end are reported
    threshold: float = 1.0  # the outbreak has ended when that curve falls below this


@dataclass(frozen=True)
class WaveSettings:
    """How the data are split into waves that are fitted one by one."""

    splits: tuple[Moment, ...] = ()  # where each wave but the first begins
    carried: tuple[str, ...] = ()  # the parameters that keep the first wave's estimate


@dataclass(frozen=True)
class KeptFit:
    """A model with its values and settings, kept under a name so that it can be compared or restored."""

    name: str
    model: ModelSettings
    run: RunSettings
    parameters: Mapping[str, Parameter]
    fit: FitSettings
    loss: float | None  # None for values that were kept without a fit, such as published ones
    data_digest: str
    version: str  # of FracEpi


@dataclass(frozen=True)
class Awaited:
    """A series that the project was made for, and does not carry."""

    name: str
    model: str  # the output that it is compared with
    kind: Kind
    recipe: Recipe  # its file is only a name to tell the user
    source: str = ""


@dataclass(frozen=True)
class Published:
    """A table from the paper that a project reproduces. Its first row holds the headings."""

    caption: str
    rows: tuple[tuple[str | float, ...], ...]


@dataclass(frozen=True)
class SweepSettings:
    """The parameter that a sweep holds at each of several values, and those values as typed."""

    parameter: str = ""
    values: str = ""


@dataclass(frozen=True)
class View:
    """What the plot shows. Marks are named by their keys."""

    log: bool = False
    overlay: bool = False
    shown: tuple[str, ...] = ()
    hidden: tuple[str, ...] = ()

    @property
    def choices(self) -> dict[str, bool]:
        """For each mark that the user has switched on or off, whether it is on."""
        return dict.fromkeys(self.shown, True) | dict.fromkeys(self.hidden, False)

    def choosing(self, key: str, visible: bool) -> "View":
        """The view with one mark switched on or off."""
        choices = self.choices | {key: visible}
        shown = tuple(each for each in choices if choices[each])
        hidden = tuple(each for each in choices if not choices[each])
        return replace(self, shown=shown, hidden=hidden)


@dataclass(frozen=True)
class Change:
    """One intervention of a scenario.

    `amount` is the share that is cut, the value that is set, or the share vaccinated in each unit of time.
    """

    action: ChangeAction
    amount: float
    parameter: str = ""  # a cut that names none is a cut of transmission
    first: Moment | None = None  # None: from the start
    last: Moment | None = None  # when it is lifted; None: never
    formula: str = ""  # is set in place of `amount`, for the whole run
    source: str = ""  # the compartments that the vaccinated leave and enter; guessed if empty
    target: str = ""

    @property
    def is_timed(self) -> bool:
        """Whether it holds for only part of the run."""
        return self.first is not None or self.last is not None


@dataclass(frozen=True)
class Scenario:
    """A named set of interventions, to be compared with doing nothing."""

    name: str
    changes: tuple[Change, ...] = ()


@dataclass(frozen=True)
class OutlookSettings:
    """The user's choices for scenarios, for the model's forecast and for Rt."""

    capacity: float | None = None  # in the units of the watched curve
    bands: bool = True
    horizon: int = 4  # periods that are forecast
    recent: int | None = None  # the points that a forecast is fitted to; None: as many as suit the period
    origins: int = 30  # the past dates that are forecast from, in a backtest
    serial_mean: float | None = None  # days, for Rt
    serial_sd: float | None = None


@dataclass(frozen=True)
class SurveillanceSettings:
    """The user's choices for the situation: its series, population, late reports and endemic channel."""

    series: str = ""  # that the situation is about; empty for the first
    population: float | None = None  # None: the file's own, if it has one
    complete: bool = False  # no late reports are expected
    channel: ChannelRule = ChannelRule()


@dataclass(frozen=True)
class Project:
    """Everything that the user has chosen or brought: the model, the data, and the settings of each analysis."""

    model: ModelSettings
    run: RunSettings
    parameters: Mapping[str, Parameter] = field(default_factory=dict)
    data: tuple[DataSet, ...] = ()
    fit: FitSettings = FitSettings()
    title: str = ""
    tables: tuple[DataSet, ...] = ()  # values that time-varying parameters follow
    analysis: AnalysisSettings = AnalysisSettings()
    waves: WaveSettings = WaveSettings()
    fits: tuple[KeptFit, ...] = ()
    scenarios: tuple[Scenario, ...] = ()
    outlook: OutlookSettings = OutlookSettings()
    sweep: SweepSettings = SweepSettings()
    view: View = View()
    notes: str = ""
    published: Published | None = None
    awaited: tuple[Awaited, ...] = ()
    disease: Disease | None = None
    surveillance: SurveillanceSettings = SurveillanceSettings()
    bulletin: BulletinSettings = BulletinSettings()
    regions: RegionSettings = RegionSettings()
    saved_results: SavedResults = field(default=SavedResults(), compare=False, repr=False)

    def with_values(self, values: Mapping[str, float]) -> "Project":
        """A copy with other values for some parameters."""
        entries = dict(self.parameters)
        for name, value in values.items():
            if name in self._knots:
                owner, index = self._knots[name]
                knots = entries[owner].knots or Knots()
                levels = (*knots.levels[:index], float(value), *knots.levels[index + 1 :])
                entries[owner] = replace(entries[owner], knots=replace(knots, levels=levels))
            else:
                entries[name] = replace(entries.get(name) or self.parameter(name), value=float(value))
        return replace(self, parameters=entries)

    @cached_property
    def values(self) -> dict[str, float]:
        """The values of the parameters, and of the levels of those that are estimated over time, by name."""
        found = {name: entry.value for name, entry in self.parameters.items()}
        for name, entry in self.parameters.items():
            found |= {
                knot_name(name, index): level for index, level in enumerate(entry.knots.levels if entry.knots else ())
            }
        return found

    @cached_property
    def _knots(self) -> dict[str, tuple[str, int]]:
        counts = {name: len(entry.knots.levels) for name, entry in self.parameters.items() if entry.knots}
        return {knot_name(name, index): (name, index) for name, count in counts.items() for index in range(count)}

    def parameter(self, name: str) -> Parameter:
        """The parameter, or the level of a knot, with that name. An unknown name is refused, with a guess."""
        if name in self._knots:
            entry = self.parameters[self._knots[name][0]]
            return replace(entry, value=self.values[name], log=not entry.is_signed, knots=None)
        if name not in self.parameters:
            known = list(self.parameters)
            raise InputError("no-such-parameter", name=name, known=known, guess=closest(name, known))
        return self.parameters[name]

    def data_set(self, name: str) -> DataSet:
        """The series with that name. An unknown name is refused, with a guess."""
        for data in self.data:
            if data.name == name:
                return data
        known = [data.name for data in self.data]
        raise InputError("no-such-data", name=name, guess=closest(name, known))

    @property
    def span(self) -> tuple[float, float]:
        """The positions at which the run starts and ends."""
        return self.timeline.origin, float(self.timeline.positions(self.run.until))

    @cached_property
    def timeline(self) -> Timeline:
        """How the data's clock and the model's correspond.

        Time 0 is `run.start`, or else `fit.from`, or else the first date of the data, or else the number 0.
        """
        moments = [moment for moment in (self.run.start, self.fit.first, self.fit.last) if moment is not None]
        series = [data.series for data in (*self.data, *self.tables)]
        clocks = {isinstance(moment, date) for moment in moments} | {each.dated for each in series}
        if len(clocks) > 1:
            raise InputError("mixed-clocks")
        dated = True in clocks
        start = self.fit.first if self.run.start is None else self.run.start
        firsts = [data.series.positions[0] for data in self.data or self.tables]
        if start is not None:
            origin = position_of(start)
        elif dated and firsts:
            origin = min(firsts)
        else:
            origin = min([0.0, *firsts])
        dated = dated and (start is not None or bool(firsts))
        return Timeline(origin, dated, self.model.time_unit, self.run.numbers_in or self.model.time_unit)
