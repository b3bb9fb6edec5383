"""Fits several models to the same points, with the classical rivals of memory, and ranks them."""

from collections.abc import Callable, Mapping, Sequence

import numpy as np

from engine.cancel import Watch
from engine.comparison.held_out import held_out_miss, without_last_part
from engine.comparison.refitting import Fitted, fit_part
from engine.comparison.remarks import remarks_on
from engine.comparison.report import Entry, Ranking
from engine.comparison.scoring import entry_of, rival_entries
from engine.comparison.variants import classical_values
from engine.comparison.verdict import finalists_of, plain_among, verdict_of
from engine.fitting.descent import Descent
from engine.fitting.noise import doubts_about_noise
from engine.fitting.objective import Objective, Optimum
from engine.messages import ComputationError, InputError, Message, note
from engine.project.document import Project
from engine.project.edits import unused_name, with_fit
from engine.results.key_figures import warnings_about_figures

# Shares of the work, after the models that were asked for and after the rivals.
_ASKED_DONE = 0.35
_RIVALS_DONE = 0.7


def compare(candidates: Mapping[str, Project], watch: Watch, rival_name: Callable[[str], str] = str) -> Ranking:
    """Fits each candidate to the same data, and ranks them by AICc.

    Where one model is among them with and without memory, its classical rivals join them, named by `rival_name`.
    """
    if len(candidates) < 2:
        raise InputError("nothing-to-compare")
    _check_comparable({name: Objective(project, watch.cancel) for name, project in candidates.items()})
    has_rivals = plain_among(candidates) is not None
    done, failures = _fit_all(candidates, watch.part(0.0, _ASKED_DONE) if has_rivals else watch)
    if not done:
        raise ComputationError("fit-failed")
    entries = [entry_of(name, done[name], watch.cancel) for name in candidates if name in done]
    doubts = [
        note("about-one-fit", name=entry.name, text=text)
        for entry in entries
        for text in (*entry.fitted.warnings, *warnings_about_figures(entry.fitted.trace, watch.cancel))
    ]
    points = 0
    if finalists := finalists_of(entries):
        rivals, failed = rival_entries(finalists.plain.fitted.result, watch.part(_ASKED_DONE, _RIVALS_DONE))
        failures += [note("rival-failed", name=rival_name(key)) for key in failed]
        entries += [rival._replace(name=unused_name(rival_name(rival.rival), set(candidates))) for rival in rivals]
        misses, points = _held_out_misses(candidates, entries, watch.part(_RIVALS_DONE, 1.0))
        entries = [entry._replace(held_out=misses.get(entry.name)) for entry in entries]
    entries = _with_weights(entries)
    noise = _doubts_about_noise(min(entries, key=lambda entry: entry.aicc), watch)
    verdict = verdict_of(entries, noise, all_rivals_fitted=not any(each.code == "rival-failed" for each in failures))
    shown = [doubt for doubt in noise if doubt.key != "errors-dependent"]  # of running totals, which the verdict names
    return Ranking(tuple(entries), verdict, (*failures, *shown, *doubts), tuple(remarks_on(entries, points)))


def _with_weights(entries: Sequence[Entry]) -> list[Entry]:
    scores = np.array([entry.aicc for entry in entries])
    support = np.exp((scores.min() - scores) / 2)
    weights = (support / support.sum()).tolist()
    return [entry._replace(weight=weight) for entry, weight in zip(entries, weights, strict=True)]


def _doubts_about_noise(leader: Entry, watch: Watch) -> list[Message]:
    objective = Objective(leader.project, watch.cancel)
    start = objective.space.start
    at_start = Optimum(0.0, start, None, objective.modelled(objective.attempt(start).values))
    return list(doubts_about_noise(objective, at_start))


def _held_out_misses(
    candidates: Mapping[str, Project], entries: Sequence[Entry], watch: Watch
) -> tuple[dict[str, float], int]:
    """How the finalists forecast the last part of the series, by name; and how many points that part has.

    They are fitted afresh from the user's values, since the estimates have seen that part.
    """
    finalists = finalists_of(entries)
    assert finalists is not None
    shortened = without_last_part(candidates[finalists.plain.name], max(entry.free for entry in entries))
    if shortened is None:
        return {}, 0
    last, points = shortened
    names = (finalists.plain.name, finalists.memory.name)
    done, _ = _fit_all({name: with_fit(candidates[name], last=last) for name in names}, watch.part(0.0, 0.7))
    if finalists.rival and finalists.plain.name in done:
        key = finalists.rival.rival
        refits, _ = rival_entries(done[finalists.plain.name].result, watch.part(0.7, 1.0), only=key)
        if refits:
            done[finalists.rival.name] = refits[0].fitted
    whole = finalists.plain.project.fit
    misses = {name: held_out_miss(fitted.result.project, whole, watch.cancel) for name, fitted in done.items()}
    return {name: miss for name, miss in misses.items() if miss is not None}, points


def _fit_all(candidates: Mapping[str, Project], watch: Watch) -> tuple[dict[str, Fitted], list[Message]]:
    """The fits by name, and a warning for each that failed.

    The smaller are fitted first. Each also starts from the optimum of every earlier one of the same equations.
    """
    objectives = {name: Objective(project, watch.cancel) for name, project in candidates.items()}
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
        other.result.parameters | classical_values(project, other.result.project.model.memory)
        for other in done.values()
        if other.result.project.model.equations == project.model.equations
    ]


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
