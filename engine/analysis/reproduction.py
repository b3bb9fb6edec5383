"""Reproduction numbers by the next-generation matrix (van den Driessche and Watmough, Math. Biosci. 180, 2002).

F holds new infections and V every other movement of the infected, both per infected person. R is the spectral radius of
F V⁻¹. The rates are those that are solved, so power scaling gives β^α / γ^α for an SIR.
"""

from dataclasses import dataclass
from typing import Any

import numpy as np

from engine.analysis.disease_free import everyone_susceptible, unprotected_rest
from engine.analysis.dynamics import Dynamics
from engine.arrays import Floats
from engine.messages import Message, note
from engine.rounding import significant

_SEEDS = 10.0 ** -np.arange(7.0, 20.0)  # ever fewer infected, as shares of the largest compartment


@dataclass(frozen=True, eq=False)
class Reproduction:
    r0: float
    herd_immunity: float  # the share that must be immune; 0 if R0 is at most 1
    rest: Floats  # the state at which they were taken
    remarks: tuple[Message, ...]


def basic_reproduction(dynamics: Dynamics) -> Reproduction | Message:
    """Or why R0 has no meaning."""
    new = dynamics.structure.new_infections(dynamics.infected)
    if not new:
        return note("no-r0.no-new-infections" if dynamics.infected else "no-r0.no-infection")
    rest = unprotected_rest(dynamics)
    states = np.repeat(rest[:, np.newaxis], len(_SEEDS), axis=1)
    states[dynamics.infected] = _SEEDS * (np.abs(rest[: dynamics.count]).max() or 1.0)
    infections, moves = _matrices(dynamics, states, 0.0, None)
    if not (np.isfinite(infections[0]).all() and np.isfinite(moves[0]).all()) or infections[0].min() < 0:
        return note("no-r0.undefined")
    if (limit := _limit(infections, moves)) is None:
        return note("no-r0.not-linear")
    if np.linalg.eigvals(moves[limit]).real.min() <= 1e-9 * np.abs(moves[limit]).max():
        return note("no-r0.no-recovery")
    roots = np.linalg.eigvals(infections[limit] @ np.linalg.inv(moves[limit]))
    r0 = float(np.abs(roots).max())
    passages = _passages(roots)
    remarks = [note("r0-through-vector", count=passages, cycle=significant(r0**passages, 4))] * (passages > 1)
    if dynamics.rates(rest, 0.0)[
        [i for i, ends in enumerate(dynamics.structure.ends) if ends[1] in dynamics.infected]
    ].any():
        remarks.append(note("r0-with-imports"))
    start = everyone_susceptible(dynamics)[: dynamics.count]
    if moved := np.flatnonzero(np.abs(rest[: dynamics.count] - start) > 0.01 * np.abs(start).max()).tolist():
        remarks.append(note("r0-in-balance", state=[f"{dynamics.structure.names[i]} = {rest[i]:.6g}" for i in moved]))
    return Reproduction(r0, 1 - max(r0, 1.0) ** -passages, rest, tuple(remarks))


def mean_generation(dynamics: Dynamics) -> float | None:
    """From a person's infection to those that follow from it, in the model's time unit.

    If infections that come a time t later are discounted by exp(-s t), R falls at first by s times this mean.
    """
    if not dynamics.structure.new_infections(dynamics.infected):
        return None
    state = unprotected_rest(dynamics)[:, np.newaxis].copy()
    state[dynamics.infected] = _SEEDS[0] * (np.abs(state[: dynamics.count]).max() or 1.0)
    (infections,), (moves,) = _matrices(dynamics, state, 0.0, None)
    if not np.isfinite(infections + moves).all() or (slowest := np.linalg.eigvals(moves).real.min()) <= 1e-12:
        return None
    discount = 1e-5 * slowest
    plain, discounted = (
        np.linalg.eigvals(infections @ np.linalg.inv(moves + s * np.eye(len(moves)))) for s in (0, discount)
    )
    if np.abs(plain).max() == 0:
        return None
    return float(_passages(plain) * np.log(np.abs(plain).max() / np.abs(discounted).max()) / discount)


def _passages(roots: Any) -> int:
    """Infection that passes through k populations in turn has k roots of the largest size, evenly spaced."""
    angles = np.angle(roots[np.abs(roots) > np.abs(roots).max() * (1 - 1e-7)]) % (2 * np.pi)
    return max(1, len(np.unique(np.round(angles, 4) % round(2 * np.pi, 4))))


def _limit(infections: Floats, moves: Floats) -> int | None:
    """The first seed at which the matrices have stopped changing. Smaller ones may only add rounding error."""
    changes = np.zeros(len(_SEEDS) - 1)
    for matrices in (infections, moves):
        size = np.abs(matrices).max(axis=(1, 2))
        with np.errstate(all="ignore"):
            change = np.abs(np.diff(matrices, axis=0)).max(axis=(1, 2)) / size[1:]
        changes = np.maximum(changes, np.nan_to_num(change, nan=np.inf) if size[0] else 0.0)
    best = int(np.maximum(changes, 1e-9).argmin())
    return best + 1 if changes[best] < 1e-4 else None


def effective_reproduction(dynamics: Dynamics, states: Floats, times: Floats, lagged: Floats | None) -> Floats:
    """R at each time, from `states` as [state, time]. A delayed rate is counted per person infected now."""
    infected, states = dynamics.infected, states.copy()
    largest = np.abs(states[infected]).max(axis=0)
    floor = 1e-9 * np.where(largest > 1e-200, largest, 1e-3 * np.abs(states).max(axis=0))
    meaningless = (states[infected] < -floor).any(axis=0)
    states[infected] = np.maximum(states[infected], floor)
    if lagged is not None:
        rows = [lag.state in infected for lag in dynamics.program.lags]
        meaningless |= (lagged[rows] < -floor).any(axis=0)
        lagged = np.where(np.array(rows)[:, np.newaxis], np.maximum(lagged, floor), lagged)
    infections, moves = _matrices(dynamics, states, times, lagged)
    usable = ~meaningless & np.isfinite(infections).all(axis=(1, 2)) & np.isfinite(moves).all(axis=(1, 2))
    usable[usable] = np.linalg.slogdet(moves[usable])[0] > 0
    numbers = np.full(len(times), np.nan)
    numbers[usable] = np.abs(np.linalg.eigvals(np.linalg.solve(moves[usable], infections[usable]))).max(axis=1)
    return numbers


def _matrices(dynamics: Dynamics, states: Floats, time: Floats | float, lagged: Floats | None) -> tuple[Floats, Floats]:
    """F and V as [time, to, from]. Each rate is shared among the infected by what each would cause alone."""
    infected, structure = dynamics.infected, dynamics.structure
    present = np.ones((len(states), len(infected) + 2))  # cases: each alone, nobody, all
    present[infected, :-1] = np.eye(len(infected), len(infected) + 1)
    past = present[[lag.state for lag in dynamics.program.lags]]
    rates = dynamics.rates(
        present[:, :, np.newaxis] * states[:, np.newaxis],
        time,
        None if lagged is None else past[:, :, np.newaxis] * lagged[:, np.newaxis],
    )
    with np.errstate(all="ignore"):
        alone, together = rates[:, :-2] - rates[:, -2:-1], rates[:, -1:] - rates[:, -2:-1]
        total = alone.sum(axis=1, keepdims=True)
        each = np.where(total != 0, alone * (together / total), 0.0) / states[infected]
    each[~structure.incidence[infected].any(axis=0)] = 0.0  # an undefined rate among the uninfected does not matter
    is_new = np.zeros(len(rates), bool)
    is_new[structure.new_infections(infected)] = True
    incidence = structure.incidence[infected]
    return np.tensordot(incidence * is_new, each, 1).transpose(2, 0, 1), np.tensordot(
        -incidence * ~is_new, each, 1
    ).transpose(2, 0, 1)
