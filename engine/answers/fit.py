"""Answers the Fit page: does the model match the data, and how sure are its values?"""

import math
from collections.abc import Sequence
from typing import TYPE_CHECKING

import numpy as np

from engine.answers.answer import Answer, Tone
from engine.answers.model import rounded_r0
from engine.answers.phrases import parameter_name, rounded_amount, series_name
from engine.answers.warnings import severity_of
from engine.messages import Message, note
from engine.project.over_time import estimated_names
from engine.results.trace import Trace
from engine.rounding import significant
from engine.situation.phrases import rounded_estimate

if TYPE_CHECKING:
    from engine.comparison.refitting import Fitted
    from engine.comparison.report import Robustness
    from engine.comparison.sweeps import Sweep
    from engine.fitting.driver import FitResult
    from engine.uncertainty.bootstrap import Bootstrap
    from engine.uncertainty.profiles import Profiles

_CLOSE = 0.15  # of the counts, missed
_FAIR = 0.3
_SAME_LOSS = 1e-4  # relative


def fit_answer(
    trace: Trace, fit: "FitResult | None", profiles: "Profiles | None", robustness: "Robustness | None" = None
) -> Answer:
    """How much of the counts the curve misses, and which value is least sure. `fit` is None before a fit."""
    if not trace.residuals:
        if trace.project.awaited:
            return Answer(None, note("read.awaited"))
        return Answer(note("match.no-data"), note("match.no-data-sentence"))
    name, share = _worst_miss(trace)
    detail = _about_the_miss(trace, name)
    if math.isnan(share):
        sentence = note("match.unmeasured")
    else:
        sentence = note("match.sentence" if fit else "match.unfitted-sentence", percent=_percent(share))
    if fit is None:
        return Answer(note("match.unfitted"), sentence, tuple(detail))
    lead, tone = _verdict(fit, share)
    return Answer(lead, sentence, (*detail, *_r0_range(robustness), *_certainty(fit, profiles)), tone)


def _r0_range(robustness: "Robustness | None") -> list[Message]:
    found = sorted({rounded_r0(r0) for r0 in robustness.r0.values()}) if robustness else []
    return [note("match.r0-range", low=found[0], high=found[-1])] if len(found) > 1 else []


def sweep_answer(sweep: "Sweep") -> Answer:
    """Which of the values tried fits best, and whether the data choose among them at all."""
    name = sweep.parameter
    tried = [(loss, value) for loss, value in zip(sweep.loss, sweep.values, strict=True) if not math.isnan(loss)]
    if not tried:
        return Answer(None, note("swept.failed", name=name))
    least, best = min(tried)
    if len(tried) == 1:
        return Answer(None, note("swept.one", name=name, value=float(best)))
    detail = []
    values = [value for _, value in tried]
    if max(tried)[0] - least <= _SAME_LOSS * abs(least):
        sentence = note("swept.flat", name=name)
    else:
        sentence = note("swept.best", count=len(tried), name=name, value=significant(best, 4))
        if best in (min(values), max(values)):
            detail.append(note("swept.at-end"))
    r0s = sorted({rounded_r0(r0) for r0 in sweep.figures["r0"] if not math.isnan(r0)})
    if len(r0s) > 1:
        detail.append(note("swept.r0", low=r0s[0], high=r0s[-1]))
    if failed := len(sweep.values) - len(tried):
        detail.append(note("swept.some-failed", count=failed))
    return Answer(None, sentence, tuple(detail))


def waves_answer(waves: "Sequence[Fitted]") -> Answer:
    """Whether the model follows each wave when it is fitted to that wave alone."""
    poor = [number for number, wave in enumerate(waves, 1) if _is_poor(wave.result)]
    shares = [_worst_miss(wave.trace)[1] for wave in waves]
    detail = []
    if not np.isnan(shares).any():
        detail.append(note("waves.misses", known=[note("percent", percent=_percent(share)) for share in shares]))
    if not poor:
        return Answer(None, note("waves.good", count=len(waves)), tuple(detail))
    sentence = note("waves.poor", count=len(poor), total=len(waves))
    return Answer(None, sentence, (note("waves.which", known=poor), *detail), "alarm")


def bands_answer(bootstrap: "Bootstrap") -> Answer:
    """The intervals of R0, the peak's height and the final size, as far as the model has them."""
    found = []
    known = {
        name: (value, *interval)
        for name, (value, interval) in bootstrap.figures.items()
        if not np.isnan([value, *interval]).any()
    }
    if "r0" in known:
        value, low, high = map(rounded_r0, known["r0"])
        found.append(note("bands.r0", value=value, low=low, high=high))
    for name, key in (("peak_height", "bands.height"), ("final_size", "bands.size")):
        if name in known:
            shown = [rounded_amount(each, are_people=max(known[name]) >= 10) for each in known[name]]
            found.append(note(key, value=shown[0], low=shown[1], high=shown[2]))
    sentence, *others = found or [note("bands.curves")]
    return Answer(None, sentence, (*others, note("bands.about")))


def _missed_share(trace: Trace, name: str) -> float:
    """The sum of the absolute misses over the sum of the counts. A running total is judged by its rises."""
    series = trace.project.data_set(name).series
    positions, misses = trace.residuals[name]
    observed = np.interp(positions, series.positions, series.values)
    if name in trace.completed:
        for position, value in zip(*trace.completed[name], strict=True):
            observed[np.abs(positions - position) < 1e-6] = value
    if series.kind == "cumulative" and len(misses) > 1:
        observed = np.diff(observed)
        misses = np.diff(misses)
    total = float(np.abs(observed).sum())
    return float(np.abs(misses).sum()) / total if total else math.nan


def _worst_miss(trace: Trace) -> tuple[str, float]:
    shares = {name: _missed_share(trace, name) for name in trace.residuals}
    worst = max(shares, key=lambda name: np.nan_to_num(shares[name], nan=-1.0))
    return worst, shares[worst]


def _percent(share: float) -> float | Message:
    return note("under-one") if share < 0.01 else rounded_estimate(100 * share)


def _about_the_miss(trace: Trace, name: str) -> list[Message]:
    found = []
    if len(trace.residuals) > 1:
        found.append(note("match.worst", name=series_name(trace.project, name)))
    if trace.project.data_set(name).series.kind == "cumulative":
        found.append(note("match.rises"))
    return found


def _is_poor(fit: "FitResult") -> bool:
    return any(warning.code == "poor-fit" for warning in fit.warnings)


def _verdict(fit: "FitResult", share: float) -> tuple[Message, Tone]:
    if fit.stopped:
        return note("match.stopped"), "alarm"
    if _is_poor(fit):
        return note("match.poor"), "alarm"
    if any(severity_of(warning) == "spoils" for warning in fit.warnings):
        return note("match.doubtful"), "alarm"
    if any(warning.code == "patterned-residuals" for warning in fit.warnings):
        return note("match.patterned"), "plain"
    if share <= _CLOSE:
        return note("match.good"), "calm"
    return note("match.fair" if share <= _FAIR else "match.noisy"), "plain"


def _certainty(fit: "FitResult", profiles: "Profiles | None") -> list[Message]:
    project = fit.project
    over_time = list(estimated_names(project))
    found = [note("match.over-time", names=[parameter_name(project, name) for name in over_time])] if over_time else []
    if profiles is None:
        constants = [name for name in fit.fitted if name in project.parameters and name not in over_time]
        if constants:
            found.append(note("match.no-intervals", count=len(constants)))
        return found
    # The dispersion describes the noise, and is nobody's finding.
    names = [name for name in profiles.by_name if name != project.fit.dispersion_in_use]
    closed = {}
    for name in names:
        low, high = profiles.by_name[name].interval
        if low is not None and high is not None:
            closed[name] = low, high
    if unpinned := [name for name in names if name not in closed]:
        return [*found, note("match.open", names=[parameter_name(project, name) for name in unpinned])]
    if closed:
        widest = max(closed, key=lambda name: np.ptp(closed[name]) / (abs(project.values[name]) or 1.0))
        value, low, high = _told_apart(project.values[widest], *closed[widest])
        if len(closed) == 1:
            found.append(note("match.only", name=parameter_name(project, widest), value=value, low=low, high=high))
        else:
            found.append(note("match.widest", name=parameter_name(project, widest), value=value, low=low, high=high))
    return found


def _told_apart(value: float, low: float, high: float) -> list[float]:
    """To three digits, or to as many more as keep the interval's ends apart."""
    digits = next((digits for digits in (3, 4, 5) if significant(low, digits) != significant(high, digits)), 6)
    return [significant(each, digits) for each in (value, low, high)]
