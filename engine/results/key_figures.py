"""The figures of a fitted model that are tabulated, swept and bootstrapped."""

import math

from engine.analysis.report import questions_about_r0, withholding
from engine.analysis.summary import summarise
from engine.cancel import CancelFlag
from engine.messages import Message
from engine.results.trace import Trace

FIGURES = ("r0", "peak_time", "peak_height", "final_size")


def figures_of(trace: Trace, cancel: CancelFlag, *, even_if_poor: bool = False) -> dict[str, float]:
    """R0, the peak's time and height, and the final size of a solved project, by name.

    A figure is NaN if the model lacks it, the run does not reach it, or the fit is too poor for it to be quoted.
    """
    summary = summarise(trace.project, trace.plan, trace.end, cancel)
    if trace.poor and not even_if_poor:
        summary = withholding(summary, trace.poor)
    r0 = math.nan if summary.r0 is None else summary.r0
    peak_time, peak_height = summary.peak_and_end.peak or (math.nan, math.nan)
    final_size = summary.final_size[1] if summary.final_size else math.nan
    return dict(zip(FIGURES, (r0, peak_time, peak_height, final_size), strict=True))


def warnings_about_figures(trace: Trace, cancel: CancelFlag) -> list[Message]:
    """What must stand beside a table of these figures: that R0 failed its check, or rests on a doubtful guess."""
    return questions_about_r0(summarise(trace.project, trace.plan, trace.end, cancel))
