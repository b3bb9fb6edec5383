"""Gives a fit its AICc and its R0, and fits the rivals of a classical one."""

import math

from engine.cancel import CancelFlag, Watch
from engine.comparison.refitting import Fitted, fit_part
from engine.comparison.report import Entry
from engine.comparison.rivals import rivals_of
from engine.fitting.driver import FitResult
from engine.fitting.objective import Objective
from engine.messages import ComputationError, FracEpiError
from engine.results.key_figures import figures_of
from engine.results.trace import Trace
from engine.results.tracing import trace_of

# Differences in AICc.
SOME_SUPPORT = 2.0
STRONG_SUPPORT = 10.0


def entry_of(name: str, fitted: Fitted, cancel: CancelFlag) -> Entry:
    """A fit with its scores. Its weight waits for the others."""
    objective = Objective(fitted.result.project, cancel)
    aicc = _aicc(objective, fitted.result.loss)
    return Entry(name, fitted, len(objective.space.names), aicc, math.nan, r0=_r0_of(fitted.trace, cancel))


def rival_entries(plain: FitResult, watch: Watch, only: str | None = None) -> tuple[list[Entry], list[str]]:
    """The rivals of a classical fit, fitted and named by their keys; and the keys of those that could not be."""
    rivals = [rival for rival in rivals_of(plain.project) if only in (None, rival.key)]
    entries = []
    failed = []
    for place, rival in enumerate(rivals):
        try:
            fitted = fit_part(rival.project, rival.starts, watch, place, len(rivals))
        except FracEpiError:  # as when what it adds passes a limit of size
            failed.append(rival.key)
            continue
        objective = Objective(fitted.result.project, watch.cancel)
        aicc = _aicc(objective, fitted.result.loss)
        r0 = _rival_r0(plain, fitted, watch.cancel)
        entries.append(Entry(rival.key, fitted, len(objective.space.names), aicc, math.nan, rival.key, rival.own, r0))
    return entries, failed


def _rival_r0(plain: FitResult, rival: Fitted, cancel: CancelFlag) -> float | None:
    """The plain model's R0 at the rival's estimates, whose curve is then beside the point."""
    if rival.trace.poor:
        return None
    shared = plain.project.with_values({name: rival.result.parameters[name] for name in plain.project.parameters})
    try:
        return _r0_of(trace_of(shared, cancel), cancel, even_if_poor=True)
    except ComputationError:
        return None


def _r0_of(trace: Trace, cancel: CancelFlag, *, even_if_poor: bool = False) -> float | None:
    r0 = figures_of(trace, cancel, even_if_poor=even_if_poor)["r0"]
    return None if math.isnan(r0) else r0


def _aicc(objective: Objective, loss: float) -> float:
    """Akaike's criterion corrected for few points: −2 log L + 2 p n / (n − p − 1), with n points and p parameters.

    For a sum of squares S, −2 log L is n log(S / n) up to a constant, and the variance is one more parameter.
    """
    points = sum(len(observed.values) for observed in objective.observed)
    free = len(objective.space.names)
    if objective.is_likelihood:
        misfit = 2 * loss
    else:
        free += 1
        misfit = points * math.log(max(loss, objective.negligible_loss, 1e-300) / points)
    if points <= free + 1:
        return math.nan
    return misfit + 2 * free * points / (points - free - 1)
