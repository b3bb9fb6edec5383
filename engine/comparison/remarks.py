"""What a reader must know beside a verdict on memory: bounds, the forecast of the last points, and R0."""

from collections.abc import Iterator, Sequence

from engine.comparison.report import Entry, Finalists
from engine.comparison.scoring import SOME_SUPPORT
from engine.comparison.verdict import bounded_memory, finalists_of, has_vanished
from engine.messages import Message, note
from engine.model.checked import read_model
from engine.rounding import significant

_CLOSE_RIVAL = 4.0  # in AICc
_ALIKE = 1.2  # times, within which two forecasts' misses are not told apart


def remarks_on(entries: Sequence[Entry], held_out_points: int) -> Iterator[Message]:
    """Nothing, unless the comparison is about memory."""
    finalists = finalists_of(entries)
    if finalists is None:
        return
    if has_vanished(finalists.memory):
        yield note("memory.vanished")
    elif bounded := bounded_memory(finalists.memory):
        yield note("memory.on-bound", names=bounded)
    if read_model(finalists.plain.project.model.equations).estimated:
        yield note("memory.no-rivals")
    rival = finalists.rival
    if rival and rival.aicc < min(finalists.memory.aicc, finalists.plain.aicc) - SOME_SUPPORT:
        yield note("memory.rival-closer", why=note(f"mechanism.{rival.rival}"))
        if any(entry.rival and entry is not rival and entry.aicc < rival.aicc + _CLOSE_RIVAL for entry in entries):
            yield note("memory.cause-open")
    yield from _about_forecasts(finalists, held_out_points)
    best = min(entry.aicc for entry in entries)
    close = [entry.r0 for entry in entries if entry.r0 is not None and entry.aicc <= best + SOME_SUPPORT]
    r0 = sorted({significant(each, 2) for each in close})
    if len(r0) > 1:
        yield note("memory.r0", low=r0[0], high=r0[-1])


def _about_forecasts(finalists: Finalists, count: int) -> Iterator[Message]:
    """Sets memory against the classical model that fits best. Memory that has vanished is the plain model."""
    memory = finalists.plain if has_vanished(finalists.memory) else finalists.memory
    classical = min((finalists.plain, finalists.rival or finalists.plain), key=lambda entry: entry.aicc)
    if memory is classical or memory.held_out is None or classical.held_out is None:
        return
    (least, better), (most, worse) = sorted([(memory.held_out, memory.name), (classical.held_out, classical.name)])
    key = "memory.forecast" if most > _ALIKE * least else "memory.forecast-alike"
    percent, other_percent = (significant(100 * miss, 2) for miss in (least, most))
    yield note(key, count=count, name=better, other=worse, percent=percent, other_percent=other_percent)
