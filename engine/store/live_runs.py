"""The analyses behind the live plot. They stand apart from `runs` so that the first curve need not wait for SciPy."""

from engine.analysis.report import Summary
from engine.analysis.summary import summarise
from engine.results.trace import Curves
from engine.results.tracing import curves_of
from engine.store.analysis import Request


def curves(request: Request) -> Curves:
    """The model solved at its values, with its overlays and the kept fits that are on show."""
    earlier: Curves | None = request.previous
    return curves_of(request.project, earlier.kept if earlier else {}, request.watch.cancel)


def summary(request: Request) -> Summary:
    """R0, herd immunity, peak and end."""
    solved: Curves = request.needed[0]
    trace = solved.main
    return summarise(request.project, trace.plan, trace.end, request.watch.cancel)
