"""Answers the Comparison page: does memory help, or which of the rival models do the data favour?"""

from dataclasses import replace
from typing import TYPE_CHECKING

from engine.answers.answer import Answer
from engine.messages import note

if TYPE_CHECKING:
    from engine.comparison.ranking import Ranking

_LEADS = {
    "memory-unsupported": "memory.no",
    "memory-supported": "memory.perhaps",
    "memory-supported.patterned": "memory.perhaps",
    "memory-supported.strongly": "memory.yes",
    "cannot-judge.few-points": "memory.unknown",
    "cannot-judge.cumulative": "memory.unknown",
    "cannot-judge.noise": "memory.unknown",
}


def comparison_answer(ranking: "Ranking") -> Answer:
    """The ranking's verdict in a line that keeps its code, with the whole verdict under it."""
    verdict = ranking.verdict
    if verdict.key not in _LEADS:
        return Answer(None, verdict, (note("memory.aicc"),))
    lead = note(_LEADS[verdict.key])
    sentence = replace(verdict, key=f"{verdict.key}.brief")
    if verdict.key == "cannot-judge.few-points":
        return Answer(lead, sentence, tone="alarm")
    if verdict.code == "cannot-judge":
        return Answer(lead, sentence, (verdict,), "alarm")
    if verdict.code == "memory-supported":
        return Answer(lead, sentence, (verdict, note("memory.aicc")))
    return Answer(lead, sentence, (verdict,))
