"""Finds the shortest pulse in a model's equations, before it is solved.

Two runs that both step over a pulse agree on a wrong curve, and no sampling can rule one out. Interval arithmetic can:
the run is cut into stretches, and each is cut again while its bounds leave room for more than its ends show.
"""

from functools import lru_cache
from typing import NamedTuple

import numpy as np

from engine.arrays import Floats, Integers
from engine.model.evaluation import evaluate
from engine.model.forcing import Forcing, forcing_of
from engine.model.program import Program

_FIRST_STRETCHES = 251
_PARTS = 8  # into which a doubtful stretch is cut
_MOST_DOUBTFUL = 400  # in one round; those that could hide the most go first
_MOST_NUMBERS = 4_000_000  # in one evaluation
_FINEST = 1e-13  # of the run
_NEGLIGIBLE = 1e-7  # of a term's whole area
_REACHES = 2.0 ** -np.arange(4.0, 44.0, 0.5)  # shares of the run, each √2 times the next
_LEVEL = 0.75  # a peak has ended where it has made this share of the fall that it makes twice as far out


class Pulse(NamedTuple):
    """A rise and fall, or a dip, in a term of the equations."""

    time: float
    width: float  # about that at half its height

    @property
    def longest_step(self) -> float:
        """Steps up to this long fall on it more than once, wherever they start."""
        return 0.6 * self.width


def shortest_pulse(program: Program, parameters: Floats, end: float, fractional: bool) -> Pulse | None:
    """The shortest pulse up to `end` that a method of that kind could step over, if there is any."""
    forcing = forcing_of(program, fractional)
    if not forcing.terms:
        return None
    jumps = evaluate(program, program.jumps, parameters, 0.0, np.zeros(len(program.states)))
    inside = tuple(np.unique(jumps[(jumps >= 0) & (jumps <= end)]).tolist())
    return _shortest(forcing, forcing.constants(parameters), inside, end, fractional)


@lru_cache(maxsize=64)
def _shortest(
    forcing: Forcing, constants: tuple[float, ...], jumps: tuple[float, ...], end: float, fractional: bool
) -> Pulse | None:
    with np.errstate(all="ignore"):
        times, values = _samples(forcing, constants, np.array(jumps), end)
        if unseen := _between_samples(forcing, constants, times, values, jumps):
            return unseen
        terms, places = _turning_points(values, _MOST_NUMBERS // (2 * len(_REACHES) * forcing.size))
        if not len(terms):
            return None
        reaches = end * _REACHES
        around = times[places, np.newaxis] + np.multiply.outer([-1.0, 1.0], reaches)[:, np.newaxis]
        beside = forcing.values(constants, around.clip(0.0, end))[terms, :, np.arange(len(terms))]
        gaps = values[terms, places, np.newaxis, np.newaxis] - beside
        # [turning point, reach]: how far it stands out from both sides
        falls = np.maximum(gaps.min(axis=1), -gaps.max(axis=1)).clip(min=0.0)
        is_level = (falls[:, 2:] > _LEVEL * falls[:, :-2]) & (falls[:, 2:] < falls[:, :-2] / _LEVEL)
        widths = reaches[2:-1]
        heights = falls[:, 2:-1]
        ends_here = is_level[:, :-1] & ~is_level[:, 1:]
        ends_here &= heights * widths > _NEGLIGIBLE * _areas(times, values)[terms, np.newaxis]
    # Between two known jumps, RK4 takes a step of its own, and the fractional methods are exact for a block.
    first, last = (np.searchsorted(jumps, times[places, np.newaxis] + side * widths) for side in (-1.5, 1.5))
    is_known = last - first >= 2
    if fractional:
        is_known &= falls[:, 3:] < 0.1 * heights
    points, levels = np.nonzero(ends_here & ~is_known)
    if not len(points):
        return None
    shortest = levels.argmax()
    return Pulse(float(times[places[points[shortest]]]), float(widths[levels[shortest]]))


def _samples(forcing: Forcing, constants: tuple[float, ...], jumps: Floats, end: float) -> tuple[Floats, Floats]:
    """Rising times, and the terms there as [term, time], close enough that no peak or dip lies unseen between them."""
    margin = _FINEST * end
    times = np.concatenate([np.linspace(0.0, end, _FIRST_STRETCHES + 1), jumps - margin, jumps + margin])
    times = np.unique(times.clip(0.0, end))
    values = forcing.values(constants, times)
    grid = times[np.newaxis]  # each row is a stretch, cut into parts
    sampled = values[:, np.newaxis]
    most = min(_MOST_DOUBTFUL, 1 + _MOST_NUMBERS // (10 * _PARTS * forcing.size))
    while True:
        starts = grid[:, :-1]
        ends = grid[:, 1:]
        low, high = forcing.bounds(constants, starts, ends)
        above = high - np.maximum(sampled[..., :-1], sampled[..., 1:])
        below = np.minimum(sampled[..., :-1], sampled[..., 1:]) - low
        areas = _areas(times, values)[:, np.newaxis, np.newaxis]
        hidden = np.nan_to_num(np.fmax(above, below) * (ends - starts) / areas, nan=0.0).max(axis=0).ravel()
        doubtful = np.flatnonzero((hidden > _NEGLIGIBLE) & ((ends - starts).ravel() > 4 * margin))
        if not len(doubtful):
            return times, values
        doubtful = doubtful[np.argsort(-hidden[doubtful], kind="stable")[:most]]
        grid = np.linspace(starts.ravel()[doubtful], ends.ravel()[doubtful], _PARTS + 1, axis=1)
        sampled = forcing.values(constants, grid)
        times, order = np.unique(np.append(times, grid), return_index=True)
        values = np.hstack([values, sampled.reshape(len(values), -1)])[:, order]


def _between_samples(
    forcing: Forcing, constants: tuple[float, ...], times: Floats, values: Floats, jumps: tuple[float, ...]
) -> Pulse | None:
    """A pulse too short even for the closest samples: bounds that are finite, and yet outweigh all that was seen."""
    widths = np.diff(times)
    has_jump = np.diff(np.searchsorted(jumps, times)) > 0
    closest = np.flatnonzero((widths <= 4 * _FINEST * times[-1]) & ~has_jump)
    if not len(closest):
        return None
    sizes = np.abs(forcing.bounds(constants, times[closest], times[closest + 1])).max(axis=0)
    outweighs = np.isfinite(sizes) & (sizes * widths[closest] > _areas(times, values)[:, np.newaxis])
    return next((Pulse(float(times[each]), float(widths[each])) for each in closest[outweighs.any(axis=0)]), None)


def _areas(times: Floats, values: Floats) -> Floats:
    """The area under each term's absolute value. The lower end of each stretch counts, so that a pole adds little."""
    sizes = np.nan_to_num(np.abs(values), posinf=0.0)
    return np.minimum(sizes[:, :-1], sizes[:, 1:]) @ np.diff(times) + 1e-300


def _turning_points(values: Floats, most: int) -> tuple[Integers, Integers]:
    """The term and the sample of each peak and dip, those that stand out most first. A flat top counts once."""
    found = []
    for term, row in enumerate(values):
        moves = np.flatnonzero(np.isfinite(steps := np.diff(row)) & (steps != 0))
        rises = steps[moves] > 0
        turns = np.flatnonzero(rises[:-1] != rises[1:])
        places = (moves[turns] + 1 + moves[turns + 1]) // 2
        levels = row[np.concatenate([moves[:1], places, moves[-1:] + 1])]
        swings = np.abs(np.diff(levels))
        prominences = np.minimum(swings[:-1], swings[1:]) / swings.max(initial=1e-300)
        found.append(np.stack([np.full(len(places), term), places, -prominences]))
    terms, places, ranks = np.hstack(found)
    kept = np.argsort(ranks, kind="stable")[: min(_MOST_DOUBTFUL, most + 1)]
    return terms[kept].astype(np.int64), places[kept].astype(np.int64)
