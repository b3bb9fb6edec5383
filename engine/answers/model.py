"""Answers the Model page: what does this model do?"""

import math
from typing import TYPE_CHECKING

import numpy as np

from engine.analysis.report import Summary, withholding
from engine.answers.answer import Answer, KeyFigure
from engine.answers.phrases import (
    UNKNOWN,
    amount_named,
    counts_people,
    height_of,
    moment_of,
    number,
    output_name,
    per_period,
    rounded_amount,
    when_at,
)
from engine.messages import Message, note
from engine.project.document import Project
from engine.project.over_time import end_of_estimates, estimated_names
from engine.project.surveying import watched_data
from engine.results.trace import Trace
from engine.rounding import significant

if TYPE_CHECKING:
    from engine.fitting.driver import FitResult


def credible_summary(summary: Summary, trace: Trace, fit: "FitResult | None", as_saved: bool) -> Summary:
    """The summary without R0, herd immunity and the peak, if they would be taken for the findings of a poor fit.

    `fit` is the fit that gave the present values, if one did. `as_saved` says that they came from a file that kept
    no fit. Values that a modeller is trying out are no finding, so nothing is withheld from them.
    """
    poor = None
    if fit is not None:
        poor = next((warning for warning in fit.warnings if warning.code == "poor-fit"), None)
    elif as_saved and summary.project.disease:
        poor = trace.poor
    return withholding(summary, poor) if poor else summary


def model_answer(summary: Summary) -> Answer:
    """Whether an outbreak grows and where it peaks; then its doubling time, end and size."""
    if summary.withheld:
        reason = "course.poor" if summary.withheld.code == "poor-fit" else "course.impossible"
        return Answer(note("course.withheld"), note(reason), tone="alarm")
    if estimated_names(summary.project):
        return _over_time(summary)
    return Answer(None, _course(summary), tuple(_course_details(summary)))


def model_figures(summary: Summary) -> list[KeyFigure]:
    """R0, herd immunity, doubling time, peak, peak height, end and final size.

    A model that is estimated over time has no R0 and the like, and gets the figures that apply to it instead.
    """
    threshold = summary.project.analysis.threshold
    parts = {
        "r0": _r0(summary),
        "herd": _herd_immunity(summary),
        "doubling": _doubling(summary),
        "peak": _peak(summary),
        "height": _height(summary),
        "end": _end(summary),
        "size": _size(summary),
    }
    if estimated_names(summary.project) and not summary.withheld:
        so_far = {"r-now": _r_now(summary), **_counts_so_far(summary.project)}
        parts = {key: part for key, part in (so_far | parts).items() if part[0] != UNKNOWN}
    return [
        KeyFigure(note(f"figure.{key}"), value, remark, explanation=note(f"figure.{key}-about", threshold=threshold))
        for key, (value, remark) in parts.items()
    ]


def rounded_r0(r0: float) -> float:
    """To three digits, or to as many more as show on which side of 1 it lies."""
    return next((shown for digits in (3, 4, 5) if (shown := significant(r0, digits)) != 1), 1.0)


def _course(summary: Summary) -> Message:
    peak = summary.peak_and_end.peak
    name = output_name(summary.project, summary.peak_and_end.curve)
    if summary.r0 is None:
        if summary.peak_and_end.is_flat:
            return note("course.flat", name=name)
        if peak is None:
            return note("course.rises", name=name)
        return note("course.peaks", **_at_peak(summary)) if peak[0] > 0 else note("course.falls", name=name)
    r0 = rounded_r0(summary.r0)
    if r0 == 1:
        return note("course.balanced")
    if r0 < 1:
        return _course_below_one(summary, r0)
    if peak is None:
        return note("course.grows-on", r0=r0)
    return note("course.grows", r0=r0, **_at_peak(summary)) if peak[0] > 0 else note("course.can-grow", r0=r0)


def _course_below_one(summary: Summary, r0: float) -> Message:
    """Imported cases, or transmission that rises later, can keep up an infection that cannot spread at first."""
    course = summary.peak_and_end
    spreads_later = summary.effective is not None and bool(np.any(summary.effective > 1))
    has_imports = any(remark.code == "r0-with-imports" for remark in summary.remarks)
    if not (spreads_later or has_imports):
        return note("course.dies", r0=r0)
    name = output_name(summary.project, course.curve)
    if course.peak is None:
        return note("course.rises", name=name)
    if course.peak[0] == 0:
        return note("course.falls", name=name)
    return note("course.starts-low", r0=r0, **_at_peak(summary))


def _over_time(summary: Summary) -> Answer:
    detail: tuple[Message, ...] = (note("course.highest", **_at_peak(summary)),) if summary.peak_and_end.peak else ()
    rt = _last_effective(summary)
    if rt is None:
        return Answer(None, note("course.over-time-only"), detail)
    if any(data.series.kind != "prevalence" for data in summary.project.data):  # and so the situation has an Rt
        detail = (note("course.own-figure"), *detail)
    return Answer(None, note("course.over-time", rt=rt), detail)


def _last_effective(summary: Summary) -> float | None:
    """The effective R where the estimates end, rounded."""
    end = end_of_estimates(summary.project)
    if summary.effective is None or end is None:
        return None
    rt = float(np.interp(summary.project.timeline.times(end), summary.times, summary.effective))
    return round(rt, 2) if math.isfinite(rt) else None


def _course_details(summary: Summary) -> list[Message]:
    course = summary.peak_and_end
    project = summary.project
    found = []
    if summary.doubling_time:
        found.append(note("course.doubling", length=_doubling(summary)[0]))
    if course.end is not None and course.peak and course.peak[1] > project.analysis.threshold:
        when = when_at(project, _position(summary, course.end), is_end=True)
        found.append(note("course.returns" if course.returns else "course.ends", when=when))
    if summary.final_size:
        name, size = summary.final_size
        count = _rounded(summary, size)
        infected = note("amount.named", count=count, name=note("course.infected"))
        amount = amount_named(project, name, count) if name else infected
        found.append(note("course.size" if _is_over(summary) else "course.size-so-far", amount=amount))
    return found


def _at_peak(summary: Summary) -> dict[str, Message]:
    course = summary.peak_and_end
    assert course.peak is not None
    time, height = course.peak
    return {
        "when": when_at(summary.project, _position(summary, time)),
        "height": height_of(summary.project, course, _rounded(summary, height)),
    }


def _position(summary: Summary, time: float) -> float:
    return float(summary.project.timeline.positions(time))


def _rounded(summary: Summary, value: float) -> float | Message:
    sizes = [pair[1] for pair in (summary.peak_and_end.peak, summary.final_size) if pair]
    return rounded_amount(value, counts_people(summary.project, max(sizes, default=0.0)))


def _is_over(summary: Summary) -> bool:
    return summary.peak_and_end.end is not None and not summary.peak_and_end.returns


_ValueAndNote = tuple[Message, Message | None]


def _without_r0(summary: Summary) -> _ValueAndNote:
    if summary.withheld or any(remark.code == "r0-refused" for remark in summary.remarks):
        return UNKNOWN, note("figure.withheld")
    return UNKNOWN, note("figure.meaningless")


def _r_now(summary: Summary) -> _ValueAndNote:
    rt = _last_effective(summary)
    return UNKNOWN if rt is None else number(rt), note("figure.r-now-when")


def _counts_so_far(project: Project) -> dict[str, _ValueAndNote]:
    """The past peak and the sum of the counts, over the stretch that the model retells."""
    if not project.data:
        return {}
    series = watched_data(project).series
    positions = np.array(series.positions)[series.included]
    values = np.array(series.values)[series.included]
    if series.kind == "cumulative":
        positions = positions[1:]
        values = np.diff(values)
    retold = positions >= project.timeline.origin
    if not retold.any():
        return {}
    positions = positions[retold]
    values = values[retold]
    top = int(values.argmax())
    found: dict[str, _ValueAndNote] = {
        "past-peak": (number(float(values[top])), moment_of(project, float(positions[top])))
    }
    if series.kind != "prevalence":
        since = note("figure.since", day=moment_of(project, float(positions[0])))
        found["reported"] = number(float(values.sum())), since
    return found


def _r0(summary: Summary) -> _ValueAndNote:
    if summary.r0 is None:
        return _without_r0(summary)
    return number(rounded_r0(summary.r0)), note("figure.r0-grows" if summary.r0 > 1 else "figure.r0-shrinks")


def _herd_immunity(summary: Summary) -> _ValueAndNote:
    if any(remark.key == "herd-out-of-reach" for remark in summary.remarks):
        return UNKNOWN, note("figure.out-of-reach")
    if summary.herd_immunity is None:
        return _without_r0(summary)
    if summary.herd_immunity == 0:
        return UNKNOWN, note("figure.not-needed")
    return note("percent", percent=significant(100 * summary.herd_immunity, 3)), None


def _doubling(summary: Summary) -> _ValueAndNote:
    if summary.doubling_time:
        unit = summary.project.model.time_unit
        return note(f"length.{unit}", count=significant(summary.doubling_time, 3)), None
    if summary.r0 is None:
        return _without_r0(summary)
    return UNKNOWN, note("figure.not-growing")


def _without_peak(summary: Summary) -> _ValueAndNote:
    return UNKNOWN, note("figure.withheld" if summary.withheld else "figure.not-reached")


def _peak(summary: Summary) -> _ValueAndNote:
    peak = summary.peak_and_end.peak
    if peak is None:
        return _without_peak(summary)
    moment = moment_of(summary.project, _position(summary, peak[0]))
    end = end_of_estimates(summary.project)
    if end is not None and _position(summary, peak[0]) > end:
        return moment, note("figure.what-if")
    return moment, note("figure.at-start") if peak[0] == 0 else None


def _height(summary: Summary) -> _ValueAndNote:
    course = summary.peak_and_end
    if course.peak is None:
        return _without_peak(summary)
    name = note("figure.name", name=output_name(summary.project, course.curve))
    return number(_rounded(summary, course.peak[1])), per_period(summary.project, course, name)


def _end(summary: Summary) -> _ValueAndNote:
    course = summary.peak_and_end
    if not course.ever_above:
        return UNKNOWN, note("figure.never-above", threshold=summary.project.analysis.threshold)
    if course.end is None:
        return UNKNOWN, note("figure.not-reached")
    moment = moment_of(summary.project, _position(summary, course.end), is_end=True)
    return moment, note("figure.returns") if course.returns else None


def _size(summary: Summary) -> _ValueAndNote:
    if summary.final_size is None:
        return UNKNOWN, note("figure.meaningless")
    output, size = summary.final_size
    name = output_name(summary.project, output) if output else note("course.infected")
    return number(_rounded(summary, size)), note("figure.name" if _is_over(summary) else "figure.so-far", name=name)
