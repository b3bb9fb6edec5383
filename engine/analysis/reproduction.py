"""Reproduction numbers by the next-generation matrix (van den Driessche and Watmough, Math. Biosci. 180, 2002).

F holds new infections and V every other movement of the infected, both per infected person. R is the spectral radius of
F V⁻¹. The rates are those that are solved, so power scaling gives β^α / γ^α for an SIR.
"""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

import numpy as np

from engine.analysis.disease_free import DiseaseFree, settle, unprotected_equilibrium, without_infection
from engine.analysis.dynamics import Dynamics
from engine.analysis.fixed_stays import fixed_stays_of
from engine.analysis.herd_immunity import herd_immunity_of
from engine.analysis.next_generation import generation_roots, matrices
from engine.analysis.people import people_in
from engine.analysis.verification import contradiction, doubts, wrong_compartments
from engine.arrays import Floats
from engine.messages import Message, note
from engine.rounding import significant

_SEEDS = 10.0 ** -np.arange(7.0, 20.0)  # ever fewer infected, as shares of the largest compartment
_NEGLIGIBLE = 1e-5  # of the fastest rate: what the first seed's own crowding may take off a rate
_NUDGE = 1e-5
_FEW_IN_PEOPLE = 0.2  # of the passages: below this the infection lives on in animals, and theirs is the generation


@dataclass(frozen=True, eq=False)
class Reproduction:
    """R0 and the herd immunity threshold, with what a reader should know about them."""

    r0: float
    herd_immunity: float | None  # the share of people to immunise; 0 if R0 is at most 1, and None if none is enough
    remarks: tuple[Message, ...]


def basic_reproduction(dynamics: Dynamics) -> Reproduction | Message:
    """R0 at the disease-free equilibrium, or the message that says why it has no meaning or cannot be trusted."""
    if not dynamics.structure.new_infections(dynamics.infected):
        return note("no-r0.no-new-infections" if dynamics.infected else "no-r0.no-infection")
    if (stays := fixed_stays_of(dynamics)) and not stays.have_r0:
        return note("no-r0.fixed-stay")
    free = unprotected_equilibrium(dynamics)
    if fault := wrong_compartments(dynamics, free.state):
        return fault
    states = _seeded(dynamics, free.state, _SEEDS)
    infections, transitions = matrices(dynamics, states, 0.0, None)
    is_finite = np.isfinite(infections[0]).all() and np.isfinite(transitions[0]).all()
    if not is_finite or infections[0].min() < -_NEGLIGIBLE * np.abs(transitions[0]).max():
        return note("no-r0.undefined")
    if (limit := _limit(infections, transitions)) is None:
        return note("no-r0.not-linear")
    if np.linalg.eigvals(transitions[limit]).real.min() <= 1e-9 * np.abs(transitions[limit]).max():
        return note("no-r0.no-recovery")
    roots = generation_roots(infections[limit], transitions[limit])
    r0 = float(np.abs(roots).max())
    if fault := contradiction(dynamics, free.state, r0):
        return fault
    herd_immunity, about_herd = herd_immunity_of(dynamics, states[:, limit], transitions[limit], r0)
    remarks = [*doubts(dynamics, free.state), *_about_the_state(dynamics, free, _SEEDS[limit]), *about_herd]
    if (passages := _passages(roots)) > 1:
        remarks.insert(0, note("r0-through-vector", count=passages, cycle=significant(r0**passages, 4)))
    return Reproduction(r0, herd_immunity, tuple(remarks))


def _seeded(dynamics: Dynamics, state: Floats, seeds: Floats) -> Floats:
    """[state, seed]: a disease-free state with a few in each infected compartment."""
    states = np.repeat(state[:, np.newaxis], len(seeds), axis=1)
    states[dynamics.infected] = seeds * (np.abs(state[: dynamics.count]).max() or 1.0)
    return states


def _about_the_state(dynamics: Dynamics, free: DiseaseFree, seed: float) -> Iterator[Message]:
    """What R0 leaves out, and how its population differs from the initial one."""
    structure = dynamics.structure
    rates = dynamics.rates(free.state, 0.0)
    if rates[[index for index, (_, target) in enumerate(structure.ends) if target in dynamics.infected]].any():
        yield note("r0-with-imports")
    start = free.start[: dynamics.count]
    moved = np.flatnonzero(np.abs(free.state[: dynamics.count] - start) > 0.01 * np.abs(start).max())
    if len(moved):
        values = [note("name-and-value", name=structure.names[i], value=float(free.state[i])) for i in moved]
        yield note("r0-in-balance", state=values)
    if not free.is_balanced:
        yield note("r0-in-balance.never")
    elif rates[free.protecting].any():
        protected = settle(dynamics, free.state, 0.0, without_infection(dynamics))
        if protected is not None:
            (infections,), (transitions,) = matrices(
                dynamics, _seeded(dynamics, protected, np.array([seed])), 0.0, None
            )
            if np.isfinite(infections + transitions).all() and np.linalg.slogdet(transitions)[0] > 0:
                number = float(np.abs(generation_roots(infections, transitions)).max())
                yield note("r0-in-balance.protected", number=significant(round(number, 6), 3))


def mean_generation(dynamics: Dynamics) -> float | None:
    """The mean generation time, from a person's infection to those that follow from it, in the model's time unit.

    If infections that come a time t later are discounted by exp(-s t), R falls at first by s times the mean time of a
    passage. Only a share of the passages end in people: with a vector, a half.
    """
    if not dynamics.structure.new_infections(dynamics.infected):
        return None
    state = _seeded(dynamics, unprotected_equilibrium(dynamics).state, _SEEDS[:1])
    (infections,), (transitions,) = matrices(dynamics, state, 0.0, None)
    if not np.isfinite(infections + transitions).all():
        return None
    slowest = np.linalg.eigvals(transitions).real.min()
    if slowest <= 1e-12:
        return None
    roots = generation_roots(infections, transitions)
    if np.abs(roots).max() == 0:
        return None

    def fall(new: Floats, onward: Floats) -> float:
        return float(np.log(np.abs(roots).max() / np.abs(generation_roots(new, onward)).max())) / _NUDGE

    people = people_in(dynamics.structure, tuple(dynamics.infected)).compartments
    fewer = np.exp(-_NUDGE * np.isin(dynamics.infected, people))
    if stays := fixed_stays_of(dynamics):
        passage = stays.mean_passage(state[:, 0])
        share = fall(stays.matrices(state, 0.0, fewer)[0][0], transitions)
    else:
        passage = fall(infections, transitions + _NUDGE * slowest * np.eye(len(transitions))) / slowest
        share = fall(fewer[:, np.newaxis] * infections, transitions)
    return float(passage / share if share > _FEW_IN_PEOPLE else passage * _passages(roots))


def _passages(roots: Any) -> int:
    """Infection that passes through k populations in turn has k roots of the largest size, evenly spaced."""
    angles = np.angle(roots[np.abs(roots) > np.abs(roots).max() * (1 - 1e-7)]) % (2 * np.pi)
    return max(1, len(np.unique(np.round(angles, 4) % round(2 * np.pi, 4))))


def _limit(infections: Floats, transitions: Floats) -> int | None:
    """The first seed at which the matrices have stopped changing. Smaller ones may only add rounding error."""
    changes = np.zeros(len(_SEEDS) - 1)
    for each in (infections, transitions):
        size = np.abs(each).max(axis=(1, 2))
        with np.errstate(all="ignore"):
            change = np.abs(np.diff(each, axis=0)).max(axis=(1, 2)) / size[1:]
        changes = np.maximum(changes, np.nan_to_num(change, nan=np.inf) if size[0] else 0.0)
    best = int(np.maximum(changes, 1e-9).argmin())
    return best + 1 if changes[best] < 1e-4 else None


def effective_reproduction(dynamics: Dynamics, states: Floats, times: Floats, lagged: Floats | None) -> Floats:
    """The effective reproduction number at each time, or NaN, from `states` as [state, time].

    A delayed rate is counted per person infected now.
    """
    infected = dynamics.infected
    states = states.copy()
    largest = np.abs(states[infected]).max(axis=0)
    floor = 1e-9 * np.where(largest > 1e-200, largest, 1e-3 * np.abs(states).max(axis=0))
    meaningless = (states[infected] < -floor).any(axis=0)
    states[infected] = np.maximum(states[infected], floor)
    if lagged is not None:
        rows = [lag.state in infected for lag in dynamics.program.lags]
        meaningless |= (lagged[rows] < -floor).any(axis=0)
        lagged = np.where(np.array(rows)[:, np.newaxis], np.maximum(lagged, floor), lagged)
    infections, transitions = matrices(dynamics, states, times, lagged)
    usable = ~meaningless & np.isfinite(infections).all(axis=(1, 2)) & np.isfinite(transitions).all(axis=(1, 2))
    usable[usable] = np.linalg.slogdet(transitions[usable])[0] > 0
    numbers = np.full(len(times), np.nan)
    numbers[usable] = np.abs(np.linalg.eigvals(np.linalg.solve(transitions[usable], infections[usable]))).max(axis=1)
    return numbers
