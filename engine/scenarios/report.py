"""How scenarios turn out, as plain data that the window can import without the solvers."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Literal, NamedTuple

from engine.analysis.report import PeakAndEnd
from engine.data.timeline import position_of
from engine.messages import Message
from engine.project.document import Project
from engine.project.over_time import end_of_estimates
from engine.results.trace import Curve

if TYPE_CHECKING:
    from engine.uncertainty.bootstrap import Band, Interval


class Measure(NamedTuple):
    """One row of the scenarios' table.

    `peak` and `end` are positions; `above` is in days, or where there are no dates in the data's own unit.
    """

    kind: Literal["peak", "height", "end", "above", "total", "averted"]
    name: str = ""  # of a total


@dataclass(frozen=True, eq=False)
class Outcome:
    """How one scenario, or the base, turns out."""

    name: str  # empty for the base
    peak_and_end: PeakAndEnd
    curve: Curve
    measures: Mapping[Measure, float]  # NaN for what the run does not reach
    varying: Mapping[str, Curve] = field(default_factory=dict)  # its time-varying parameters
    band: "Band | None" = None
    intervals: "Mapping[Measure, Interval]" = field(default_factory=dict)
    capacity: Curve | None = None  # at the positions of `curve`; it differs from the base's where the beds are changed
    # The results that the data cannot inform, each with the parameters whose assumed values set it.
    rests_on: Mapping[Measure, Sequence[str]] = field(default_factory=dict)
    curve_rests_on: Sequence[str] = ()

    @property
    def longest_above(self) -> float | None:
        """The top of the interval of its time over capacity, if that is notably longer than the time itself."""
        above = Measure("above")
        if above not in self.intervals:
            return None
        length = self.measures[above]
        _, longest = self.intervals[above]
        return longest if longest >= max(length + 1, 1.1 * length) or longest > length == 0 else None


@dataclass(frozen=True, eq=False)
class Outcomes:
    """The base and every scenario that could be solved."""

    project: Project
    each: Sequence[Outcome]  # the base first
    warnings: tuple[Message, ...]
    assumptions: tuple[Message, ...] = ()  # on which the base rests
    withheld: Message | None = None  # why the peak is not given
    completed: Mapping[str, Curve] = field(default_factory=dict)  # by series: incomplete counts, as they were fitted
    classical: Sequence[Outcome] = ()  # beside `each`, for a fractional model: the same without memory

    def without_memory(self, outcome: Outcome) -> Outcome | None:
        """The classical counterpart of one of `each`."""
        return next((other for other in self.classical if other.name == outcome.name), None)

    @property
    def measures(self) -> list[Measure]:
        """Those worth showing: without a scenario, nothing is averted."""
        hidden = []
        if not self.project.scenarios:
            hidden.append("averted")
        if self.withheld:
            hidden += ["peak", "height"]
        return [measure for measure in self.each[0].measures if measure.kind not in hidden]


class Bar(NamedTuple):
    """What one parameter does to a result when it alone is changed."""

    parameter: str
    values: tuple[float, float]  # lowered and raised
    results: tuple[float, float]


class Tornado(NamedTuple):
    """A result at the project's values, and how far each parameter moves it."""

    centre: float
    bars: Sequence[Bar]  # the longest first


def counted_from(project: Project) -> float | None:
    """The position from which outcomes are measured. None if they cover the whole run.

    A model whose transmission was estimated over time only retells the counts up to their end, so what matters lies
    after it. A scenario that acts sooner moves that point back, or what it averts would go uncounted.
    """
    end = end_of_estimates(project)
    if end is None:
        return None
    origin, last = project.span
    changes = [change for scenario in project.scenarios for change in scenario.changes]
    start = min([end, *(origin if change.first is None else position_of(change.first) for change in changes)])
    return start if origin < start < last else None
