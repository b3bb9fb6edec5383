"""Everything that a plot shows of one project. Plain data, so that the window can import it without the solvers."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

from engine.arrays import Floats
from engine.messages import Message
from engine.project.document import Project, Target
from engine.solvers.plan import Plan

Curve = tuple[Floats, Floats]  # positions on the data's clock, and values


@dataclass(frozen=True, eq=False)
class Trace:
    """One project solved for drawing: its smooth curves, how they compare with its data, and its warnings."""

    project: Project
    outputs: Mapping[str, Curve]
    per_period: Mapping[str, Curve]  # by series of new counts: the rise of its target over each period
    metrics: Mapping[str, Mapping[str, float]]  # by series
    residuals: Mapping[str, Curve]  # by series: observed less modelled
    solver: str
    plan: Plan
    end: float  # the last time
    warnings: tuple[Message, ...]
    poor: Message | None = None  # if the curve is far from a series
    completed: Mapping[str, Curve] = field(default_factory=dict)  # by series: incomplete counts, as they are fitted

    def matched(self, target: Target) -> Curve:
        """The curve that a series is compared with."""
        return self.per_period.get(target.data) or self.outputs[target.model]


@dataclass(frozen=True, eq=False)
class Curves:
    """A project's own trace, and those that are drawn beside it."""

    main: Trace
    others: Sequence[Trace] = ()  # the same values under the other kinds of memory
    warnings: Sequence[Message] = ()  # about the others and the kept fits
    kept: Mapping[str, Trace] = field(default_factory=dict)  # of the kept fits that are on show
