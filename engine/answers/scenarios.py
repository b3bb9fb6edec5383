"""Answers the Scenarios page: what if we act, and on what does that depend?"""

import math
from collections.abc import Callable, Sequence
from dataclasses import replace

from engine.answers.answer import Answer
from engine.answers.phrases import (
    amount_named,
    counts_people,
    height_of,
    moment_of,
    output_name,
    parameter_name,
    rounded_amount,
    when_at,
)
from engine.answers.warnings import severity_of
from engine.messages import Message, note
from engine.project.document import Project
from engine.project.over_time import estimated_names
from engine.rounding import significant
from engine.scenarios.report import Measure, Outcome, Outcomes, Tornado, counted_from
from engine.situation.phrases import rounded_estimate

_HEIGHT = Measure("height")
_ABOVE = Measure("above")
_NOTABLY = 1.1  # times a height, from which the top of its band is worth telling
_NOTHING = 1e-4  # of the base's value: a smaller difference is the solver's


def scenarios_answer(outcomes: Outcomes) -> Answer:
    """What the best scenario averts, with its interval and time over capacity. With none, what the base does."""
    if outcomes.withheld:
        return Answer(note("acting.withheld"), note("acting.withheld-sentence"), tone="alarm")
    answer = _comparison(outcomes)
    # The period comes last: the table gives it too, so it is the first to give way where room is short.
    detail = sorted((*answer.detail, *what_if_caution(outcomes.project)), key=lambda each: each.key == "acting.counted")
    if _is_exaggerated(outcomes, answer.sentence.arguments.get("name")):
        answer = replace(answer, lead=note("acting.exaggerated"), tone="alarm")
    return replace(answer, detail=tuple(detail))


def _is_exaggerated(outcomes: Outcomes, scenario: object) -> bool:
    found = (each.arguments["names"] for each in outcomes.warnings if each.code == "memory-exaggerates-change")
    return any(isinstance(names, Sequence) and scenario in names for names in found)


def _comparison(outcomes: Outcomes) -> Answer:
    base, *others = outcomes.each
    if not others:
        detail = (
            *_assumed(outcomes.project, base, _HEIGHT),
            *_base_range(outcomes),
            *_base_capacity(outcomes),
            *_counted(outcomes.project),
            note("acting.add-one"),
        )
        return Answer(None, _base_course(outcomes), detail)
    totals = [measure.name for measure in base.measures if measure.kind == "total"]
    if not totals:
        return _by_peak(outcomes)
    watched = base.peak_and_end.curve
    return _by_total(outcomes, watched if watched in totals else totals[0])


def tornado_answer(tornado: Tornado, project: Project, measure: Measure | None = None) -> Answer:
    """The parameter that moves the result most. Given the `measure`, it also says by how much."""
    moving = [bar for bar in tornado.bars if any(not math.isclose(each, tornado.centre) for each in bar.results)]
    if not moving:
        return Answer(None, note("tornado.none"), (note("tornado.about"),))
    first = moving[0]
    low, high = (significant(value, 3) for value in first.values)
    if measure is None or any(map(math.isnan, first.results)):
        detail = [note("tornado.values", low=low, high=high)]
    else:
        before, after = (_shown(project, measure, value) for value in first.results)
        detail = [note("tornado.range", low=low, high=high, before=before, after=after)]
    if following := [parameter_name(project, bar.parameter) for bar in moving[1:3]]:
        detail.append(note("tornado.next", names=following))
    sentence = note("tornado.most", name=parameter_name(project, first.parameter))
    return Answer(None, sentence, (*detail, note("tornado.about")))


def _shown(project: Project, measure: Measure, value: float) -> float | Message:
    if measure.kind in ("peak", "end"):
        return moment_of(project, value, is_end=measure.kind == "end")
    if measure.kind == "above":
        return _time_over(project, value)
    return rounded_amount(value, counts_people(project, abs(value)))


def _credible(outcomes: Outcomes) -> list[Outcome]:
    """The scenarios that may be called the best: those that no warning spoils, if there are any."""
    spoiled = {
        warning.arguments["name"]
        for warning in outcomes.warnings
        if isinstance(about_it := warning.arguments.get("text"), Message) and severity_of(about_it) == "spoils"
    }
    scenarios = list(outcomes.each[1:])
    return [outcome for outcome in scenarios if outcome.name not in spoiled] or scenarios


def _passed_over(outcomes: Outcomes, best: Outcome, gain: Callable[[Outcome], float]) -> list[Message]:
    """Names the spoiled scenarios that the table shows to do better than the one that is called the best."""
    names = [outcome.name for outcome in outcomes.each[1:] if gain(outcome) > gain(best)]
    return [note("acting.passed-over", names=names)] if names else []


def _by_total(outcomes: Outcomes, total: str) -> Answer:
    project = outcomes.project
    base = outcomes.each[0]
    others = _credible(outcomes)
    measure = Measure("averted", total)
    best = max(others, key=lambda outcome: outcome.measures[measure])
    averted = best.measures[measure]
    whole = base.measures[Measure("total", total)]
    passed_over = _passed_over(outcomes, best, lambda outcome: outcome.measures[measure])
    is_named = abs(averted) > _NOTHING * whole and (averted > 0 or len(others) == 1)
    beside = (*_classical_total(outcomes, best, total, is_named), *_assumed(project, best, measure))
    detail = (*beside, *passed_over, *_capacity(outcomes, best), *_counted(project))
    is_gain = averted > _NOTHING * whole
    if whole <= 0 or not is_named:
        return Answer(None, note("acting.nothing", name=output_name(project, total)), detail)
    key = "acting.averts" if len(others) == 1 else "acting.averts-most"
    sentence = note(
        key if is_gain else "acting.adds",
        name=best.name,
        amount=amount_named(project, total, _rounded(outcomes, abs(averted))),
        percent=_percent(abs(averted) / whole),
    )
    ends = best.intervals.get(measure, (math.nan, math.nan))
    if any(map(math.isnan, ends)):
        return Answer(None, sentence, detail)
    low, high = (_rounded(outcomes, end) for end in sorted(end if is_gain else -end for end in ends))
    return Answer(None, sentence, (note("acting.range", low=low, high=high), *detail))


def _classical_total(outcomes: Outcomes, outcome: Outcome, total: str, is_named: bool) -> list[Message]:
    """What that scenario averts without memory. `is_named` says that the answer's sentence has named it."""
    classical = outcomes.without_memory(outcome)
    if classical is None:
        return []
    averted = classical.measures[Measure("averted", total)]
    whole = outcomes.classical[0].measures[Measure("total", total)]
    if whole <= 0 or abs(averted) <= _NOTHING * whole:
        return [note("acting.classical-nothing")] if is_named else []
    amount = amount_named(outcomes.project, total, _rounded(outcomes, abs(averted)))
    percent = _percent(abs(averted) / whole)
    if is_named:
        key = "acting.classical-averts" if averted > 0 else "acting.classical-adds"
        return [note(key, amount=amount, percent=percent)]
    return [note("acting.classical-best", name=outcome.name, amount=amount, percent=percent)] if averted > 0 else []


def _classical_peak(outcomes: Outcomes, outcome: Outcome) -> list[Message]:
    classical = outcomes.without_memory(outcome)
    if classical is None:
        return []
    before = outcomes.classical[0].measures[_HEIGHT]
    if math.isnan(before + classical.measures[_HEIGHT]):
        return []
    height = _height(outcomes, classical)
    return [note("acting.classical-peak", name=outcome.name, before=_rounded(outcomes, before, 3), height=height)]


def _assumed(project: Project, outcome: Outcome, measure: Measure) -> list[Message]:
    """That the data cannot inform the number in the answer's sentence, if they cannot."""
    names = outcome.rests_on.get(measure)
    return [note("acting.not-informed", names=[parameter_name(project, name) for name in names])] if names else []


def _by_peak(outcomes: Outcomes) -> Answer:
    base = outcomes.each[0]
    others = _credible(outcomes)
    before = base.measures[_HEIGHT]
    lower = [outcome for outcome in others if outcome.measures[_HEIGHT] < (1 - _NOTHING) * before]
    if not lower:
        return Answer(
            None,
            note("acting.no-gain"),
            (*_classical_peak(outcomes, others[0]), *_base_capacity(outcomes), *_counted(outcomes.project)),
        )
    best = min(lower, key=lambda outcome: outcome.measures[_HEIGHT])
    sentence = note(
        "acting.lowers", name=best.name, before=_rounded(outcomes, before, 3), height=_height(outcomes, best)
    )
    passed_over = _passed_over(outcomes, best, lambda outcome: -outcome.measures[_HEIGHT])
    beside = (*_classical_peak(outcomes, best), *_assumed(outcomes.project, best, _HEIGHT))
    detail = (
        *beside,
        *_may_reach(outcomes, best),
        *passed_over,
        *_capacity(outcomes, best),
        *_counted(outcomes.project),
    )
    return Answer(None, sentence, detail)


def _base_course(outcomes: Outcomes) -> Message:
    project = outcomes.project
    base = outcomes.each[0]
    peak = base.measures[Measure("peak")]
    if math.isnan(peak):
        return note("acting.base-rises")
    if not _only_falls(outcomes):
        key = "acting.base-likely-peaks" if _highest(outcomes, base) else "acting.base-peaks"
        return note(key, when=when_at(project, peak), height=_height(outcomes, base))
    if highest := _highest(outcomes, base):
        return note("acting.base-likely-falls", height=_height(outcomes, base), high=_rounded(outcomes, highest))
    return note("acting.base-falls", height=_height(outcomes, base))


def _start(project: Project) -> float:
    start = counted_from(project)
    return project.timeline.origin if start is None else start


def _only_falls(outcomes: Outcomes) -> bool:
    return outcomes.each[0].measures[Measure("peak")] <= _start(outcomes.project) + 1e-6


def _highest(outcomes: Outcomes, outcome: Outcome) -> float | None:
    """The top of the peak's interval, or else of the band, if that is notably above the curve's own peak."""
    _, high = outcome.intervals.get(_HEIGHT, (math.nan, math.nan))
    if math.isnan(high) and outcome.band:
        positions, _, upper = outcome.band
        high = float(upper[positions >= _start(outcomes.project)].max(initial=0.0))
    return high if high > _NOTABLY * outcome.measures[_HEIGHT] else None


def _may_reach(outcomes: Outcomes, outcome: Outcome) -> list[Message]:
    highest = _highest(outcomes, outcome)
    return [note("acting.may-reach", high=_rounded(outcomes, highest))] if highest else []


def _base_range(outcomes: Outcomes) -> list[Message]:
    """How high the base may go, unless its sentence says so."""
    return [] if _only_falls(outcomes) else _may_reach(outcomes, outcomes.each[0])


def _height(outcomes: Outcomes, outcome: Outcome) -> Message:
    return height_of(outcomes.project, outcome.peak_and_end, _rounded(outcomes, outcome.measures[_HEIGHT], 3))


def _rounded(outcomes: Outcomes, value: float, digits: int = 2) -> float | Message:
    largest = float(outcomes.each[0].curve[1].max(initial=0.0))
    return rounded_amount(value, counts_people(outcomes.project, largest), digits)


def _percent(share: float) -> float | Message:
    if share < 0.01:
        return note("under-one")
    if 0.99 < share < 1:  # not rounded up to all of them
        return math.floor(1000 * share) / 10
    return rounded_estimate(100 * share)


def _time_over(project: Project, length: float) -> Message:
    unit = "day" if project.timeline.dated else project.timeline.numbers_in
    return note(f"length.{unit}", count=float(round(length)) if length >= 1 else significant(length, 1))


def _base_capacity(outcomes: Outcomes) -> list[Message]:
    base = outcomes.each[0]
    return [_against_capacity(outcomes.project, base)] if _ABOVE in base.measures else []


def _capacity(outcomes: Outcomes, best: Outcome) -> list[Message]:
    project = outcomes.project
    base = outcomes.each[0]
    if _ABOVE not in base.measures:
        return []
    before = base.measures[_ABOVE]
    after = best.measures[_ABOVE]
    without_action = _time_over(project, before)
    if longest := base.longest_above:
        against = note("acting.against-up-to", before=without_action, longest=_time_over(project, longest))
        return [_against_capacity(project, best), against]
    if best.longest_above:
        return [_against_capacity(project, best), note("acting.against", before=without_action)]
    if after > 0:
        return [note("acting.capacity", length=_time_over(project, after), before=without_action)]
    if before > 0:
        return [note("acting.within-capacity", before=without_action)]
    return [note("acting.never-over")]


def _against_capacity(project: Project, outcome: Outcome) -> Message:
    length = outcome.measures[_ABOVE]
    if longest := outcome.longest_above:
        key = "acting.likely-over" if length > 0 else "acting.likely-within"
        return note(key, length=_time_over(project, length), longest=_time_over(project, longest))
    if length > 0:
        return note("acting.base-over", length=_time_over(project, length))
    return note("acting.never-over")


def what_if_caution(project: Project) -> list[Message]:
    """Why the base differs from the situation's forecast, for a model that is estimated over time."""
    knots = [project.parameters[name].knots for name in estimated_names(project) if name in project.parameters]
    if not (knots and project.data):
        return []
    follows_earlier_years = any(each and each.assumed for each in knots)
    return [note("base-is-what-if.years" if follows_earlier_years else "base-is-what-if")]


def _counted(project: Project) -> list[Message]:
    start = counted_from(project)
    if start is None:
        return []
    when = note("when.between", first=moment_of(project, start), last=moment_of(project, project.span[1]))
    return [note("acting.counted", when=when)]
