"""Runs one of the several fits of a comparison, a sweep or a set of waves."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from engine.cancel import Watch
from engine.fitting.driver import FitResult, run_fit
from engine.messages import Message
from engine.project.document import Project
from engine.results.trace import Trace
from engine.results.tracing import trace_of


class Fitted(NamedTuple):
    """A fit's result with the curves at its estimates."""

    result: FitResult
    trace: Trace

    @property
    def warnings(self) -> list[Message]:
        """The fit's warnings, and those about its curves beyond the data."""
        known = {warning.code for warning in self.result.warnings}
        return [*self.result.warnings, *(warning for warning in self.trace.warnings if warning.code not in known)]


def fit_part(project: Project, starts: Sequence[Mapping[str, float]], watch: Watch, part: int, parts: int) -> Fitted:
    """Fits a project as number `part`, from 0, of `parts` that share one watch.

    Unlike a single fit, one that is cancelled gives nothing: it would be ranked beside finished ones.
    """
    result = run_fit(
        project, lambda progress: watch.report((part + progress.fraction) / parts), watch.cancel, starts=starts
    )
    watch.cancel.check()
    return Fitted(result, trace_of(result.project, watch.cancel))
