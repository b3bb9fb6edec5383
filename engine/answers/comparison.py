"""Answers the Comparison page: does memory help, or which of the rival models do the data favour?"""

from collections.abc import Sequence
from dataclasses import replace
from typing import TYPE_CHECKING

from engine.answers.answer import Answer
from engine.answers.phrases import when_at
from engine.answers.warnings import ABOUT_THE_WINNER, severity_of
from engine.messages import Message, note
from engine.rounding import significant

if TYPE_CHECKING:
    from engine.comparison.report import Entry, Ranking

_LEADS = {
    "memory-unsupported": "memory.no",
    "memory-unsupported.rival": "memory.no",
    "memory-indistinguishable": "memory.cannot-tell",
    **{
        f"memory-doubtful.{why}": "memory.not-shown" for why in ("bound", "impossible", "poor", "patterned", "untested")
    },
    "memory-supported": "memory.perhaps",
    "memory-supported.patterned": "memory.perhaps",  # only in results that were saved before there were rivals
    "memory-supported.strongly": "memory.yes",
    "cannot-judge.few-points": "memory.unknown",
    "cannot-judge.cumulative": "memory.unknown",
    "cannot-judge.noise": "memory.unknown",
    "cannot-judge.no-twin": "memory.unknown",
}
_NAMING_A_RIVAL = ("memory-unsupported.rival", "memory-indistinguishable")
_WHATEVER_THE_NOISE = ("memory.forecast", "memory.rival-closer")  # remarks that stand where AICc does not
_APART = 2.0  # times, by which two models' highest values beyond the data may differ
_NEGLIGIBLE = 0.1  # of the highest count
# What a spoiling warning's code means for the model that leads.
_FAULTS = {
    **dict.fromkeys(("total-falls", "negative-compartment", "curve-not-positive"), "impossible"),
    "poor-fit": "poor",
    "at-bound": "bound",
}


def comparison_answer(ranking: "Ranking") -> Answer:
    """The ranking's verdict in a line that keeps its code, with the whole verdict under it."""
    verdict = ranking.verdict
    if (winner := _winner(ranking)) and (faults := _faults_of(winner)):
        return _distrusted(verdict, winner.name, faults, ranking.remarks)
    if verdict.key not in _LEADS:
        return Answer(None, verdict, (note("memory.aicc"), *ranking.remarks))
    if winner and (apart := _disagreement(ranking, winner)):
        sentence = note("memory-supported.apart.brief", name=winner.name)
        return Answer(note("memory.perhaps"), sentence, (apart, *ranking.remarks, note("memory.try-it")))
    lead = note(_LEADS[verdict.key])
    sentence = replace(verdict, key=f"{verdict.key}.brief")
    if verdict.key == "cannot-judge.few-points":
        return Answer(lead, sentence, tone="alarm")
    if verdict.code == "cannot-judge":
        standing = [remark for remark in ranking.remarks if remark.key.startswith(_WHATEVER_THE_NOISE)]
        return Answer(lead, sentence, (verdict, *standing), "alarm")
    if verdict.key in _NAMING_A_RIVAL and (rival := ranking.best_rival):
        unsaid = [remark for remark in ranking.remarks if remark.key != "memory.rival-closer"]
        return Answer(lead, sentence, (*_about_the_step(rival), verdict, *unsaid))
    if verdict.key == "memory-unsupported":
        return Answer(lead, sentence, (note("memory.do-without"), *ranking.remarks))
    return Answer(lead, sentence, (verdict, *ranking.remarks))


def _about_the_step(rival: "Entry") -> list[Message]:
    if rival.rival not in ("step", "pace-step"):
        return []
    project = rival.project
    time, ratio = (project.values[name] for name in rival.own)
    when = when_at(project, float(project.timeline.positions(time)))
    key = "memory.step-falls" if ratio < 1 else "memory.step-rises"
    return [note(key, percent=significant(100 * abs(ratio - 1), 2), when=when)]


def comparison_warnings(ranking: "Ranking") -> list[Message]:
    """The ranking's warnings, in which a fault of the winner weighs as much as it would in the project's own model."""
    winner = _winner(ranking)
    if winner is None:
        return list(ranking.warnings)
    faults = _faults_of(winner)
    as_a_rival = {note("about-one-fit", name=winner.name, text=fault).render() for fault in faults}
    others = [warning for warning in ranking.warnings if warning.render() not in as_a_rival]
    return [*(note(ABOUT_THE_WINNER, name=winner.name, text=fault) for fault in faults), *others]


def _winner(ranking: "Ranking") -> "Entry | None":
    """The one model that the verdict favours, unless it only says that memory is not needed."""
    if ranking.verdict.code != "memory-supported" and ranking.verdict.key != "best-model":
        return None
    return next((entry for entry in ranking.entries if entry.name == ranking.verdict.arguments["name"]), None)


def _faults_of(entry: "Entry") -> list[Message]:
    return [warning for warning in entry.fitted.warnings if severity_of(warning) == "spoils"]


def _disagreement(ranking: "Ranking", winner: "Entry") -> Message | None:
    """How far the winner and the classical model part beyond the data, if the choice between them changes much."""
    ours = winner.fitted.trace
    traces = (entry.fitted.trace for entry in ranking.entries)
    classical = next((trace for trace in traces if trace.project.model.memory == "none"), None)
    if classical is None:
        return None
    for target in ours.project.fit.targets:
        series = ours.project.data_set(target.data).series
        curves = (ours.matched(target), classical.matched(target))
        with_memory, without = (float(y[x > series.positions[-1]].max(initial=0.0)) for x, y in curves)
        higher = max(with_memory, without)
        if higher > _APART * min(with_memory, without) and higher > _NEGLIGIBLE * max(series.values):
            return note("memory.apart", value=significant(with_memory, 2), other=significant(without, 2))
    return None


def _distrusted(verdict: Message, name: str, faults: list[Message], remarks: Sequence[Message]) -> Answer:
    codes = {fault.code for fault in faults}
    why = next((meaning for code, meaning in _FAULTS.items() if code in codes), "other")
    fault = note(f"memory.fault-{why}")
    sentence = note(f"{verdict.code}.spoiled.brief", name=name, fault=fault)
    if verdict.code == "best-model":
        return Answer(note("memory.winner-distrusted"), sentence, (note("memory.aicc"),), "alarm")
    return Answer(note("memory.distrusted"), sentence, (*remarks, note("memory.mend-first")), "alarm")
