"""The figures of a fitted model that are tabulated, swept and bootstrapped."""

import math

from engine.analysis.report import withholding
from engine.analysis.summary import summarise
from engine.cancel import CancelFlag
from engine.results.trace import Trace

FIGURES = ("r0", "peak_time", "peak_height", "final_size")


def figures_of(trace: Trace, cancel: CancelFlag, *, even_if_poor: bool = False) -> dict[str, float]:
    """NaN for one that the model lacks, or that the run does not reach, or that a poor fit must not be quoted for."""
    summary = summarise(trace.project, trace.plan, trace.end, cancel)
    if trace.poor and not even_if_poor:
        summary = withholding(summary, trace.poor)
    peak = summary.peak_and_end.peak or (math.nan, math.nan)
    r0 = math.nan if summary.r0 is None else summary.r0
    return dict(zip(FIGURES, (r0, *peak, summary.final_size[1] if summary.final_size else math.nan), strict=True))
