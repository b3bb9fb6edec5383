"""Which of several models the data support, and whether memory helps."""

import math
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from engine.cancel import Watch
from engine.comparison.refitting import Fitted, fit_part
from engine.fitting.descent import Descent
from engine.fitting.diagnoses import doubts_about_noise
from engine.fitting.objective import Objective, Optimum
from engine.fitting.space import usual_range
from engine.messages import ComputationError, InputError, Message, note
from engine.project.document import KeptFit, Memory, Project
from engine.project.edits import unused_name, with_memory, with_model, with_parameter
from engine.project.kept_fits import has_other_data, restored
from engine.project.variant import parameters_in_use, program_of, variant_of

# Differences in AICc.
_SOME_SUPPORT = 2.0
_STRONG_SUPPORT = 10.0
_LOWEST_ORDER = 0.3


class Entry(NamedTuple):
    """One fitted model and its standing in a comparison."""

    name: str
    fitted: Fitted
    free: int  # how many parameters were fitted
    aicc: float  # NaN where there are too few points
    weight: float  # Akaike's: exp(−ΔAICc / 2), as a share of the sum over all entries


@dataclass(frozen=True)
class Ranking:
    """The compared models in the order given, and the sentence that says which the data support."""

    entries: tuple[Entry, ...]
    verdict: Message
    warnings: tuple[Message, ...]


def candidates_of(
    project: Project, variant_name: Callable[[Memory], str] | None, kept: Sequence[KeptFit]
) -> dict[str, Project]:
    """The projects to compare, by name: each kind of memory if `variant_name` is given, and the `kept` fits."""
    found = {}
    if variant_name:
        found = {variant_name(memory): variant for memory, variant in memory_variants(project).items()}
    for fit in kept:
        if has_other_data(project, fit):
            raise InputError("not-comparable.stale", name=fit.name)
        found[unused_name(fit.name, set(found))] = restored(project, fit)
    return found


def memory_variants(project: Project) -> dict[Memory, Project]:
    """The project under each kind of memory that its equations allow.

    Orders and lags are set free, as far as the classical model, so that each variant contains the simpler ones.
    """
    project = with_memory(project, "both")
    for name, classical in _classical_values(project, "none").items():
        entry = project.parameters[name]
        is_order = classical == 1  # a lag's classical value is 0
        if is_order:
            project = with_parameter(project, name, fit=True, max=1.0, min=min(entry.min or _LOWEST_ORDER, 0.9))
        else:
            project = with_parameter(project, name, fit=True, min=0.0, max=usual_range(project, name)[1], log=False)
    has_lags = program_of(project.model.equations, variant_of(project)).lags
    kinds: tuple[Memory, ...] = ("none", "fractional", "delay", "both") if has_lags else ("none", "fractional")
    return {memory: with_model(project, memory=memory) for memory in kinds}


def _classical_values(project: Project, simpler: Memory) -> dict[str, float]:
    """The orders and lags that `project` has beyond the simpler kind of memory, at the values that switch them off."""
    settings = project.model
    other = replace(project.model, memory=simpler)
    without = set(parameters_in_use(with_model(project, memory="none")))
    found: dict[str, float] = {}
    switches: tuple[tuple[Memory, bool, float], ...] = (
        ("fractional", settings.fractional and not other.fractional, 1.0),
        ("delay", settings.delayed and not other.delayed, 0.0),
    )
    for memory, is_extra, value in switches:
        names = parameters_in_use(with_model(project, memory=memory)) if is_extra else ()
        found |= {name: value for name in names if name not in without and name != settings.time_scale}
    return found


def compare(candidates: Mapping[str, Project], watch: Watch) -> Ranking:
    """Fits each candidate to the same data, and ranks them by AICc."""
    if len(candidates) < 2:
        raise InputError("nothing-to-compare")
    objectives = {name: Objective(project, watch.cancel) for name, project in candidates.items()}
    _check_comparable(objectives)
    done, failures = _fit_all(candidates, objectives, watch)
    if not done:
        raise ComputationError("fit-failed")
    names = [name for name in candidates if name in done]
    scores = np.array([_aicc(objectives[name], done[name].result.loss) for name in names])
    support = np.exp((scores.min() - scores) / 2)
    weights = support / support.sum()
    entries = tuple(
        Entry(name, done[name], len(objectives[name].space.names), score, weight)
        for name, score, weight in zip(names, scores.tolist(), weights.tolist(), strict=True)
    )
    doubts = [note("about-one-fit", name=name, text=text) for name in names for text in done[name].warnings]
    leader = Objective(min(entries, key=lambda entry: entry.aicc).fitted.result.project, watch.cancel)
    start = leader.space.start
    at_start = Optimum(0.0, start, None, leader.modelled(leader.attempt(start).values))
    noise = [doubt for doubt in doubts_about_noise(leader, at_start) if doubt.code != "errors-dependent"]
    return Ranking(entries, _verdict(entries, leader, bool(noise)), (*failures, *noise, *doubts))


def _fit_all(
    candidates: Mapping[str, Project], objectives: Mapping[str, Objective], watch: Watch
) -> tuple[dict[str, Fitted], list[Message]]:
    """The fits by name, and a warning for each that failed.

    The smaller are fitted first. Each also starts from the optimum of every earlier one of the same equations.
    """
    done: dict[str, Fitted] = {}
    failures: list[Message] = []
    order = sorted(candidates, key=lambda name: len(objectives[name].space.names))
    for place, name in enumerate(order):
        try:
            done[name] = fit_part(candidates[name], _starts(candidates[name], done), watch, place, len(order) + 1)
        except ComputationError as error:
            failures.append(note("about-one-fit", name=name, text=error.detail))
    for name in done:  # a larger model may have found a valley that a smaller one missed
        starts = _starts(candidates[name], done)
        objective = objectives[name]
        loss = done[name].result.loss
        reached = (Descent(objective).run(objective.space.nearest(start), tolerance=1e-6).loss for start in starts)
        if any(other < loss - 1e-4 * abs(loss) - objective.negligible_loss for other in reached):
            done[name] = fit_part(candidates[name], starts, watch, len(order), len(order) + 1)
    return done, failures


def _starts(project: Project, done: Mapping[str, Fitted]) -> list[dict[str, float]]:
    """The estimates of the finished fits of the same equations, with any memory that they lack switched off."""
    return [
        other.result.parameters | _classical_values(project, other.result.project.model.memory)
        for other in done.values()
        if other.result.project.model.equations == project.model.equations
    ]


def _differs_in_memory_alone(project: Project, classical: Project) -> bool:
    def assumed(each: Project) -> list[float | None]:
        entries = [each.parameters.get(name) for name in parameters_in_use(classical)]
        return [None if entry is None or entry.fit else entry.value for entry in entries]

    return project.model.equations == classical.model.equations and assumed(project) == assumed(classical)


def _check_comparable(objectives: Mapping[str, Objective]) -> None:
    """Refuses fits that differ in their loss, points or weights, whose AICc could not be compared."""

    def basis(objective: Objective) -> tuple[str, list[tuple[object, ...]]]:
        used = [(part.target.data, part.values.tolist(), part.weights.tolist()) for part in objective.observed]
        return objective.problem.project.fit.loss, sorted(used)

    first, *others = objectives
    loss, data = basis(objectives[first])
    for name in others:
        other_loss, other_data = basis(objectives[name])
        if other_loss != loss:
            raise InputError("not-comparable.loss", name=name, other=first)
        if other_data != data:
            raise InputError("not-comparable.data", name=name, other=first)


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


def _verdict(entries: Sequence[Entry], objective: Objective, noise_is_doubtful: bool) -> Message:
    """Says whether memory is supported, or which model is best, or why neither can be judged."""
    if any(math.isnan(entry.aicc) for entry in entries):
        return note("cannot-judge.few-points")
    if any(observed.kind == "cumulative" for observed in objective.observed):
        return note("cannot-judge.cumulative")
    if noise_is_doubtful:
        return note("cannot-judge.noise")
    ranked = sorted(entries, key=lambda entry: entry.aicc)
    classical = [entry for entry in ranked if entry.fitted.result.project.model.memory == "none"]
    best = ranked[0]
    projects = [entry.fitted.result.project for entry in entries]
    is_fair = len(classical) == 1 and all(
        _differs_in_memory_alone(project, classical[0].fitted.result.project) for project in projects
    )
    if not is_fair or len(entries) == 1:
        close = [entry.name for entry in ranked if entry.aicc - best.aicc <= _SOME_SUPPORT]
        return note("best-model.several", names=close) if len(close) > 1 else note("best-model", name=best.name)
    lead = classical[0].aicc - best.aicc
    if lead <= _SOME_SUPPORT:
        return note("memory-unsupported")
    if any(warning.code == "patterned-residuals" for warning in best.fitted.result.warnings):
        return note("memory-supported.patterned", name=best.name, lead=round(lead, 1))
    if lead > _STRONG_SUPPORT:
        return note("memory-supported.strongly", name=best.name, lead=round(lead, 1))
    return note("memory-supported", name=best.name, lead=round(lead, 1))
