"""How sure the outcomes of scenarios are, and which of them the data cannot inform."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace

import numpy as np

from engine.messages import Message, note
from engine.scenarios.report import Measure, Outcome, Outcomes
from engine.uncertainty.alternatives import differs
from engine.uncertainty.bootstrap import NO_INTERVAL, band_of, interval_of

_LEAST_AVERTED = 1e-3  # of the total: changes of a smaller amount are the solver's


def banded(
    outcomes: Outcomes, drawn: Sequence[Sequence[Outcome]], alternatives: Mapping[str, Sequence[Outcome]]
) -> Outcomes:
    """The outcomes with bands and intervals, from the same scenarios at each draw and at each alternative."""
    each = []
    for index, outcome in enumerate(outcomes.each):
        others = {name: found[index] for name, found in alternatives.items()}
        judged = _with_what_is_assumed(outcome, others, outcomes.project.timeline.origin)
        each.append(_with_intervals(judged, [found[index] for found in drawn]))
    outcomes = replace(outcomes, each=each)
    return replace(outcomes, warnings=(*outcomes.warnings, *_not_informed(outcomes)))


def _with_what_is_assumed(outcome: Outcome, alternatives: Mapping[str, Outcome], origin: float) -> Outcome:
    """Marks the results that change between sets of values which fit equally well."""

    def scale(measure: Measure) -> float:
        value = outcome.measures[measure]
        if measure.kind == "averted":
            return max(abs(value), _LEAST_AVERTED * outcome.measures[Measure("total", measure.name)])
        return max(value - origin, 1.0) if measure.kind in ("peak", "end") else value

    rests_on = {}
    for measure, value in outcome.measures.items():
        names = [
            name for name, other in alternatives.items() if differs(value, other.measures[measure], scale(measure))
        ]
        if names:
            rests_on[measure] = names
    heights = outcome.curve[1]
    top = float(np.abs(heights).max(initial=0.0))
    of_curve = [name for name, other in alternatives.items() if differs(heights, other.curve[1], top)]
    return replace(outcome, rests_on=rests_on, curve_rests_on=of_curve)


def _with_intervals(outcome: Outcome, drawn: Sequence[Outcome]) -> Outcome:
    """What the data cannot inform gets none: it would show only the small part of the doubt that refits see."""
    intervals = {
        key: NO_INTERVAL if key in outcome.rests_on else interval_of(value, [other.measures[key] for other in drawn])
        for key, value in outcome.measures.items()
    }
    band = None if outcome.curve_rests_on else band_of(outcome.curve, [other.curve[1] for other in drawn])
    return replace(outcome, band=band, intervals=intervals)


def _not_informed(outcomes: Outcomes) -> Iterator[Message]:
    results: dict[str, Message | str] = {}
    names: list[str] = []
    for outcome in outcomes.each:
        for measure in (each for each in outcomes.measures if each in outcome.rests_on):
            key = f"informs.{measure.kind}"
            results[measure.name or key] = measure.name or note(key)
            names += outcome.rests_on[measure]
        if outcome.curve_rests_on:
            results["informs.curve"] = note("informs.curve")
            names += outcome.curve_rests_on
    if results:
        yield note("not-informed", results=list(results.values()), names=list(dict.fromkeys(names)))
