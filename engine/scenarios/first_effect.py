"""Compares the first effect of a change with and without fractional memory.

In a Caputo model, new counts are what is left of the present flow once the past has been partly undone. A cut acts on
the flow alone, so the counts fall by far more than the cut, and may fall below zero.
"""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from engine.analysis.report import PeakAndEnd
from engine.arrays import Floats, Mask
from engine.cancel import CancelFlag
from engine.data.timeline import DAYS_IN, position_of
from engine.messages import FracEpiError, Message, note
from engine.project.document import Project, Scenario
from engine.rounding import significant
from engine.scenarios.applying import applied
from engine.simulation.problem import Problem

_FAR_LARGER = 1.5  # times the effect without memory
_FAR_LESS_LEFT = 0.5  # times what is left without memory, for a cut so deep that no effect can be far larger
_LEAST_GAP = 0.05  # between the two effects, as shares of the curve


class _Effect(NamedTuple):
    """By what share a scenario first changes an output, with and without memory."""

    gap: float
    scenario: str
    output: str
    length: float  # in the model's time
    fractional: float
    classical: float


def exaggerations(
    base: Project, classical: Project, watched: PeakAndEnd, totals: Sequence[str], cancel: CancelFlag
) -> Iterator[Message]:
    """One warning that names every scenario whose first effect memory exaggerates, and gives the worst."""
    found = [
        effect
        for scenario in base.scenarios
        for effect in _effects(base, classical, scenario, watched, totals, cancel)
        if _is_exaggerated(effect)
    ]
    if not found:
        return
    worst = max(found, key=lambda effect: (effect.output == watched.curve, -effect.length, effect.gap))
    yield note(
        "memory-exaggerates-change",
        names=list(dict.fromkeys(effect.scenario for effect in found)),
        name=worst.scenario,
        output=worst.output,
        length=note(f"length.{base.model.time_unit}", count=significant(worst.length, 2)),
        percent=significant(100 * max(worst.fractional, -1.0), 2),
        classical=significant(100 * worst.classical, 2),
    )


def _is_exaggerated(effect: _Effect) -> bool:
    if not effect.gap >= _LEAST_GAP:
        return False
    is_far_larger = abs(effect.fractional) >= _FAR_LARGER * abs(effect.classical)
    return is_far_larger or 1 + effect.fractional <= _FAR_LESS_LEFT * (1 + effect.classical)


def _effects(
    base: Project,
    classical: Project,
    scenario: Scenario,
    watched: PeakAndEnd,
    totals: Sequence[str],
    cancel: CancelFlag,
) -> Iterator[_Effect]:
    """Of each date on which a change starts or is lifted, against the scenario carrying on as it was."""
    outputs = list(dict.fromkeys([watched.curve, *totals]))
    counted = np.array([name in totals or (name == watched.curve and watched.counted) for name in outputs])
    first, last = base.span
    moments = {end for change in scenario.changes for end in (change.first, change.last) if end is not None}
    for position in sorted(each for each in map(position_of, moments) if first < each < last):
        start = float(base.timeline.times(position))
        lengths = _first_lengths(base, watched, position)
        times = np.array([0.0, start, *(start + lengths)])
        pair = scenario, _as_before(scenario, position)
        try:
            ours, theirs = (_shares(each, pair, outputs, counted, times, cancel) for each in (base, classical))
        except FracEpiError:
            continue
        for (row, column), share in np.ndenumerate(ours):
            other = float(theirs[row, column])
            gap = float(abs(share) - abs(other))
            yield _Effect(gap, scenario.name, outputs[column], float(lengths[row]), float(share), other)


def _first_lengths(project: Project, watched: PeakAndEnd, position: float) -> Floats:
    """The first period of the counts, and the first week if that is longer: a latent period hides a day's effect."""
    period = 1.0
    if watched.series:
        end = watched.series.period_ends(np.array([position]))[0]
        period = float(project.timeline.times(end) - project.timeline.times(position))
    return np.unique([period, max(period, 7 / DAYS_IN[project.model.time_unit])])


def _as_before(scenario: Scenario, position: float) -> Scenario:
    """The scenario if nothing started or was lifted from that position on."""
    begun = (each for each in scenario.changes if each.first is None or position_of(each.first) < position)
    kept = (
        each if each.last is None or position_of(each.last) < position else replace(each, last=None) for each in begun
    )
    return replace(scenario, changes=tuple(kept))


def _shares(
    project: Project,
    pair: tuple[Scenario, Scenario],
    outputs: Sequence[str],
    counted: Mask,
    times: Floats,
    cancel: CancelFlag,
) -> Floats:
    """[length, output]: by what share the first scenario differs from the second. NaN where that has nothing left."""
    changed, unchanged = (Problem(applied(project, scenario)) for scenario in pair)
    run = changed.solve(times, cancel)
    same_step = unchanged.finished(unchanged.repeat(run.plan, times, cancel))
    after = run.values[:, [changed.compiled.columns[name] for name in outputs]]
    before = same_step.values[:, [unchanged.compiled.columns[name] for name in outputs]]
    level = before[2:] - np.where(counted, before[1], 0.0)
    return (after - before)[2:] / np.where(level > 1e-10 * np.abs(before).max(axis=0), level, np.nan)
