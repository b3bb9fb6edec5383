"""Says whether the data support memory, which must beat the plain model and every classical rival."""

import math
from collections.abc import Mapping, Sequence

from engine.comparison.report import Entry, Finalists
from engine.comparison.scoring import SOME_SUPPORT, STRONG_SUPPORT
from engine.comparison.variants import classical_values, differs_in_memory_alone
from engine.messages import Message, note
from engine.project.document import Project

_IMPOSSIBLE = ("total-falls", "negative-compartment", "curve-not-positive")
_AT_A_BOUND = ("at-bound.lower", "at-bound.upper", "at-bound.limit")
_PATTERNED = ("patterned-residuals", "errors-dependent.residuals")
# These leave the ranking fair enough: the noise is off in its shape, and not in its size.
_MILD_NOISE = ("errors-dependent.residuals", "noise-uneven")


def plain_among(candidates: Mapping[str, Project]) -> str | None:
    """The name of the first classical model that is also there with memory."""
    for name, project in candidates.items():
        if project.model.memory == "none" and any(_adds_memory(other, project) for other in candidates.values()):
            return name
    return None


def _adds_memory(project: Project, classical: Project) -> bool:
    return project.model.memory != "none" and differs_in_memory_alone(project, classical)


def finalists_of(entries: Sequence[Entry]) -> Finalists | None:
    """The entries that decide whether memory helps. None if no model is there both with and without it."""
    asked = {entry.name: entry for entry in entries if not entry.rival}
    name = plain_among({name: entry.project for name, entry in asked.items()})
    if name is None:
        return None
    ranked = sorted(entries, key=lambda entry: entry.aicc)
    memory = next(entry for entry in ranked if _adds_memory(entry.project, asked[name].project))
    return Finalists(asked[name], memory, next((entry for entry in ranked if entry.rival), None))


def _is_about_memory_alone(entries: Sequence[Entry], plain: Entry) -> bool:
    return all(entry.rival or entry is plain or _adds_memory(entry.project, plain.project) for entry in entries)


def verdict_of(entries: Sequence[Entry], noise: Sequence[Message], *, all_rivals_fitted: bool) -> Message:
    """Whether memory is supported, or which model is best, or why neither can be judged.

    `noise` holds what the leader's residuals say against the noise that the fits assume.
    """
    project = entries[0].project
    if any(math.isnan(entry.aicc) for entry in entries):
        return note("cannot-judge.few-points")
    if any(project.data_set(target.data).series.kind == "cumulative" for target in project.fit.targets):
        return note("cannot-judge.cumulative")
    if any(doubt.key not in _MILD_NOISE for doubt in noise):
        return note("cannot-judge.noise")
    finalists = finalists_of(entries)
    if finalists and _is_about_memory_alone(entries, finalists.plain):
        return _about_memory(finalists, noise, all_rivals_fitted)
    best = min(entries, key=lambda entry: entry.aicc)
    close = [entry.name for entry in sorted(entries, key=lambda each: each.aicc) if _lead(best, entry) <= SOME_SUPPORT]
    return note("best-model.several", names=close) if len(close) > 1 else note("best-model", name=best.name)


def _about_memory(finalists: Finalists, noise: Sequence[Message], all_rivals_fitted: bool) -> Message:
    plain, memory, rival = finalists
    if any(warning.key == "history-unused.delays-off" for warning in plain.fitted.result.warnings):
        return note("cannot-judge.no-twin")
    if rival and min(_lead(rival, memory), _lead(rival, plain)) > SOME_SUPPORT:
        lead = _lead(rival, memory)
        return note("memory-unsupported.rival", name=memory.name, other=rival.name, lead=lead, why=_mechanism(rival))
    if _lead(memory, plain) <= SOME_SUPPORT:
        return note("memory-unsupported")
    closest = min((plain, rival or plain), key=lambda entry: entry.aicc)
    lead = _lead(memory, closest)
    if lead <= SOME_SUPPORT:
        return note("memory-indistinguishable", name=memory.name, other=closest.name, why=_mechanism(closest))
    fault = _fault_of(memory, noise) or (None if all_rivals_fitted else "untested")
    if fault:
        return note(f"memory-doubtful.{fault}", name=memory.name, lead=lead)
    key = "memory-supported.strongly" if lead > STRONG_SUPPORT else "memory-supported"
    return note(key, name=memory.name, lead=lead)


def _mechanism(rival: Entry) -> Message:
    return note(f"mechanism.{rival.rival}")


def _lead(leader: Entry, other: Entry) -> float:
    return round(other.aicc - leader.aicc, 1)


def _fault_of(memory: Entry, noise: Sequence[Message]) -> str | None:
    """Why a lead is no evidence of memory, as the end of the verdict's key."""
    warnings = [*memory.fitted.result.warnings, *noise]
    if bounded_memory(memory):
        return "bound"
    if any(warning.code in _IMPOSSIBLE for warning in warnings):
        return "impossible"
    if any(warning.code == "poor-fit" for warning in warnings):
        return "poor"
    if any(warning.key in _PATTERNED for warning in warnings):
        return "patterned"
    return None


def bounded_memory(entry: Entry) -> list[str]:
    """The orders and lags that the fit pushed as far from the classical model as their bounds allow."""
    classical = classical_values(entry.project, "none")
    on_bounds = (warning.arguments["name"] for warning in entry.fitted.result.warnings if warning.key in _AT_A_BOUND)
    return [str(name) for name in on_bounds if name in classical and entry.project.values[str(name)] != classical[name]]


def has_vanished(entry: Entry) -> bool:
    """Whether the fit switched its memory off, with every order at 1 and every lag at 0."""
    classical = classical_values(entry.project, "none")
    return bool(classical) and all(abs(entry.project.values[name] - off) < 1e-4 for name, off in classical.items())
