"""How scenarios turn out, as plain data that the window can import without the solvers."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Literal, NamedTuple

from engine.analysis.report import PeakAndEnd
from engine.messages import Message
from engine.project.document import Project
from engine.results.trace import Curve

if TYPE_CHECKING:
    from engine.uncertainty.bootstrap import Band, Interval


class Measure(NamedTuple):
    """`peak` and `end` are positions; `above` is in days, or where there are no dates in the data's own unit."""

    kind: Literal["peak", "height", "end", "above", "total", "averted"]
    name: str = ""  # of a total


@dataclass(frozen=True, eq=False)
class Outcome:
    name: str  # empty for the base
    peak_and_end: PeakAndEnd
    curve: Curve
    measures: Mapping[Measure, float]  # NaN for what the run does not reach
    varying: Mapping[str, Curve] = field(default_factory=dict)  # its time-varying parameters
    band: "Band | None" = None
    intervals: "Mapping[Measure, Interval]" = field(default_factory=dict)
    capacity: Curve | None = None  # at the positions of `curve`; it differs from the base's where the beds are changed


@dataclass(frozen=True, eq=False)
class Outcomes:
    project: Project
    each: Sequence[Outcome]  # the base first
    warnings: tuple[Message, ...]
    assumptions: tuple[Message, ...] = ()  # on which the base rests
    withheld: Message | None = None  # why the peak is not given

    @property
    def measures(self) -> list[Measure]:
        """Those worth showing: without a scenario, nothing is averted."""
        hidden = [*(() if self.project.scenarios else ("averted",)), *(("peak", "height") if self.withheld else ())]
        return [measure for measure in self.each[0].measures if measure.kind not in hidden]


class Bar(NamedTuple):
    parameter: str
    values: tuple[float, float]  # lowered and raised
    results: tuple[float, float]


class Tornado(NamedTuple):
    centre: float
    bars: Sequence[Bar]  # the longest first
