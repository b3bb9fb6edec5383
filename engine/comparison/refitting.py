"""One fit among several."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from engine.cancel import Watch
from engine.fitting.driver import FitResult, run_fit
from engine.messages import Message
from engine.project.document import Project
from engine.results.trace import Trace
from engine.results.tracing import trace_of


class Fitted(NamedTuple):
    result: FitResult
    trace: Trace

    @property
    def warnings(self) -> list[Message]:
        """The fit's, and those about its curves beyond the data."""
        known = {warning.code for warning in self.result.warnings}
        return [*self.result.warnings, *(warning for warning in self.trace.warnings if warning.code not in known)]


def fit_part(project: Project, starts: Sequence[Mapping[str, float]], watch: Watch, part: int, parts: int) -> Fitted:
    """Unlike a single fit, one that is cancelled gives nothing: it would be ranked beside finished ones."""
    result = run_fit(
        project, lambda progress: watch.report((part + progress.fraction) / parts), watch.cancel, None, starts
    )
    watch.cancel.check()
    return Fitted(result, trace_of(result.project, watch.cancel))
