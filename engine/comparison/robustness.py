"""An interval assumes that the model is right. This shows what R0 would be if a classical rival were."""

import math
from collections.abc import Iterator, Sequence

from engine.cancel import Watch
from engine.comparison.refitting import Fitted, fit_part
from engine.comparison.report import Entry, Robustness
from engine.comparison.scoring import SOME_SUPPORT, STRONG_SUPPORT, entry_of, rival_entries
from engine.fitting.driver import FitResult
from engine.messages import FracEpiError, Message, note
from engine.project.edits import with_model
from engine.results.tracing import trace_of
from engine.rounding import significant

_CLEARLY_BETTER = 6.0  # in AICc. The best of five rivals seldom gains this much by chance
_MOVES = 1.05  # times, between the lowest R0 and the highest


def robustness_of(fit: FitResult, watch: Watch) -> Robustness:
    """Fits the classical rivals of a fit's model, and gives the R0 of those that do about as well or better."""
    own = entry_of("", Fitted(fit, trace_of(fit.project, watch.cancel)), watch.cancel)
    if own.r0 is None or math.isnan(own.aicc):
        return Robustness({}, ())
    entries = [own]
    plain = fit
    if own.has_memory:
        try:
            classical = fit_part(with_model(fit.project, memory="none"), (), watch.part(0.0, 0.2), 0, 1)
        except FracEpiError:  # as when only its memory is fitted
            return Robustness({}, ())
        plain = classical.result
        entries.append(entry_of("none", classical, watch.cancel))
    entries += rival_entries(plain, watch.part(0.2, 1.0))[0]
    entries = [entry for entry in entries if not math.isnan(entry.aicc)]
    found = {entry.name: entry.r0 for entry in _as_good_as(own, entries) if entry.r0 is not None}
    return Robustness(found, tuple(_warnings(own, entries, found)))


def _as_good_as(own: Entry, entries: Sequence[Entry]) -> list[Entry]:
    """`own`, and the entries that fit about as well or better, less those that another clearly beats."""
    limit = min(own.aicc + SOME_SUPPORT, min(entry.aicc for entry in entries) + STRONG_SUPPORT)
    return [entry for entry in entries if entry is own or entry.aicc <= limit]


def _warnings(own: Entry, entries: Sequence[Entry], r0: dict[str, float]) -> Iterator[Message]:
    best = min(entries, key=lambda entry: entry.aicc)
    if own.aicc - best.aicc > _CLEARLY_BETTER:
        yield note("rival-fits-better", why=note(f"mechanism.{best.name}"), lead=round(own.aicc - best.aicc, 1))
    if max(r0.values()) > _MOVES * min(r0.values()):
        farthest = max(r0, key=lambda name: abs(r0[name] - r0[""]))
        low, high, value = (significant(each, 3) for each in (min(r0.values()), max(r0.values()), r0[farthest]))
        yield note("r0-moves", low=low, high=high, value=value, why=note(f"mechanism.{farthest}"))
