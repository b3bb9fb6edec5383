"""What the analysis finds, as plain data that the window can import without the solvers."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from typing import Literal

from engine.arrays import Floats
from engine.data.series import Series
from engine.messages import Message
from engine.project.document import Project

EquilibriumKind = Literal["disease-free", "endemic", "empty", "steady"]
Verdict = Literal["stable", "neutral", "unstable", "unchecked"]
Criterion = Literal["eigenvalues", "matignon", "roots"]


@dataclass(frozen=True)
class Equilibrium:
    """A state at which nothing changes, whether it is stable, and the criterion by which that was judged."""

    kind: EquilibriumKind
    values: Mapping[str, float | None]  # None for a compartment that only collects, and keeps filling
    verdict: Verdict
    criterion: Criterion


@dataclass(frozen=True)
class Equilibria:
    """The equilibria of a project's model."""

    project: Project
    found: tuple[Equilibrium, ...]
    obstacle: Message | None  # why none was looked for


@dataclass(frozen=True)
class PeakAndEnd:
    """The peak and the end of one curve within the run. Times are the model's."""

    curve: str
    counted: bool  # it is a running total, so its rise over each period is what is watched
    series: Series | None  # whose period that is; otherwise it is one time unit
    peak: tuple[float, float] | None  # time and height; None if the curve is highest at the end
    end: float | None  # when it first falls below the threshold after its peak; None if it never does
    ever_above: bool
    returns: bool = False  # it passes the threshold again after that
    is_flat: bool = False  # it never changes


@dataclass(frozen=True, eq=False)
class Summary:
    """The headline figures of a solved model: R0, herd immunity, doubling time, peak, end and final size."""

    project: Project
    peak_and_end: PeakAndEnd
    final_size: tuple[str | None, float] | None  # a total's name (None: the fall in the susceptible) and its last value
    doubling_time: float | None
    r0: float | None
    herd_immunity: float | None
    times: Floats
    effective: Floats | None  # R at those times
    delayed_r0: Floats | None  # the same with the uninfected held at their initial values; only with delays
    remarks: tuple[Message, ...]
    withheld: Message | None = None  # why R0, herd immunity and the peak are not given


def questions_about_r0(summary: Summary) -> list[Message]:
    """The warnings that the infected may be, or are, wrongly chosen. They go wherever R0 does."""
    return [remark for remark in summary.remarks if remark.code in ("infected-in-doubt", "r0-refused")]


def withholding(summary: Summary, reason: Message) -> Summary:
    """The summary without the figures that a fit which cannot be believed would lend its authority to."""
    peak_and_end = replace(summary.peak_and_end, peak=None)
    return replace(
        summary,
        r0=None,
        herd_immunity=None,
        doubling_time=None,
        peak_and_end=peak_and_end,
        remarks=(reason, *questions_about_r0(summary)),
        withheld=reason,
    )
