"""Reproduction numbers by the next-generation matrix (van den Driessche and Watmough, Math. Biosci. 180, 2002).

F holds new infections and V every other movement of the infected, both per infected person. R is the spectral radius of
F V⁻¹. The rates are those that are solved, so power scaling gives β^α / γ^α for an SIR.
"""

from dataclasses import dataclass
from typing import Any

import numpy as np

from engine.analysis.disease_free import everyone_susceptible, unprotected_equilibrium
from engine.analysis.dynamics import Dynamics
from engine.arrays import Floats
from engine.messages import Message, note
from engine.rounding import significant

_SEEDS = 10.0 ** -np.arange(7.0, 20.0)  # ever fewer infected, as shares of the largest compartment


@dataclass(frozen=True, eq=False)
class Reproduction:
    """R0 and the herd immunity threshold, with what a reader should know about them."""

    r0: float
    herd_immunity: float  # the share that must be immune; 0 if R0 is at most 1
    equilibrium: Floats  # the state at which they were taken
    remarks: tuple[Message, ...]


def basic_reproduction(dynamics: Dynamics) -> Reproduction | Message:
    """R0 at the disease-free equilibrium, or the message that says why it has no meaning.

    Herd immunity is 1 − 1/R0ᵏ, where infection passes through k populations in turn: with a vector, k is 2.
    """
    new = dynamics.structure.new_infections(dynamics.infected)
    if not new:
        return note("no-r0.no-new-infections" if dynamics.infected else "no-r0.no-infection")
    equilibrium = unprotected_equilibrium(dynamics)
    states = np.repeat(equilibrium[:, np.newaxis], len(_SEEDS), axis=1)
    states[dynamics.infected] = _SEEDS * (np.abs(equilibrium[: dynamics.count]).max() or 1.0)
    infections, transitions = _matrices(dynamics, states, 0.0, None)
    if not (np.isfinite(infections[0]).all() and np.isfinite(transitions[0]).all()) or infections[0].min() < 0:
        return note("no-r0.undefined")
    if (limit := _limit(infections, transitions)) is None:
        return note("no-r0.not-linear")
    if np.linalg.eigvals(transitions[limit]).real.min() <= 1e-9 * np.abs(transitions[limit]).max():
        return note("no-r0.no-recovery")
    roots = np.linalg.eigvals(infections[limit] @ np.linalg.inv(transitions[limit]))
    r0 = float(np.abs(roots).max())
    passages = _passages(roots)
    remarks = []
    if passages > 1:
        remarks.append(note("r0-through-vector", count=passages, cycle=significant(r0**passages, 4)))
    entering = [index for index, (_, target) in enumerate(dynamics.structure.ends) if target in dynamics.infected]
    if dynamics.rates(equilibrium, 0.0)[entering].any():
        remarks.append(note("r0-with-imports"))
    start = everyone_susceptible(dynamics)[: dynamics.count]
    moved = np.flatnonzero(np.abs(equilibrium[: dynamics.count] - start) > 0.01 * np.abs(start).max())
    if len(moved):
        names = dynamics.structure.names
        state = [note("name-and-value", name=names[index], value=float(equilibrium[index])) for index in moved]
        remarks.append(note("r0-in-balance", state=state))
    herd_immunity = 1 - max(r0, 1.0) ** -passages
    return Reproduction(r0, herd_immunity, equilibrium, tuple(remarks))


def mean_generation(dynamics: Dynamics) -> float | None:
    """The mean generation time, from a person's infection to those that follow from it, in the model's time unit.

    If infections that come a time t later are discounted by exp(-s t), R falls at first by s times this mean.
    """
    if not dynamics.structure.new_infections(dynamics.infected):
        return None
    state = unprotected_equilibrium(dynamics)[:, np.newaxis].copy()
    state[dynamics.infected] = _SEEDS[0] * (np.abs(state[: dynamics.count]).max() or 1.0)
    (infections,), (transitions,) = _matrices(dynamics, state, 0.0, None)
    if not np.isfinite(infections + transitions).all():
        return None
    slowest = np.linalg.eigvals(transitions).real.min()
    if slowest <= 1e-12:
        return None
    discount = 1e-5 * slowest
    plain, discounted = (
        np.linalg.eigvals(infections @ np.linalg.inv(transitions + s * np.eye(len(transitions)))) for s in (0, discount)
    )
    if np.abs(plain).max() == 0:
        return None
    return float(_passages(plain) * np.log(np.abs(plain).max() / np.abs(discounted).max()) / discount)


def _passages(roots: Any) -> int:
    """Infection that passes through k populations in turn has k roots of the largest size, evenly spaced."""
    angles = np.angle(roots[np.abs(roots) > np.abs(roots).max() * (1 - 1e-7)]) % (2 * np.pi)
    return max(1, len(np.unique(np.round(angles, 4) % round(2 * np.pi, 4))))


def _limit(infections: Floats, transitions: Floats) -> int | None:
    """The first seed at which the matrices have stopped changing. Smaller ones may only add rounding error."""
    changes = np.zeros(len(_SEEDS) - 1)
    for matrices in (infections, transitions):
        size = np.abs(matrices).max(axis=(1, 2))
        with np.errstate(all="ignore"):
            change = np.abs(np.diff(matrices, axis=0)).max(axis=(1, 2)) / size[1:]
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
    infections, transitions = _matrices(dynamics, states, times, lagged)
    usable = ~meaningless & np.isfinite(infections).all(axis=(1, 2)) & np.isfinite(transitions).all(axis=(1, 2))
    usable[usable] = np.linalg.slogdet(transitions[usable])[0] > 0
    numbers = np.full(len(times), np.nan)
    numbers[usable] = np.abs(np.linalg.eigvals(np.linalg.solve(transitions[usable], infections[usable]))).max(axis=1)
    return numbers


def _matrices(dynamics: Dynamics, states: Floats, time: Floats | float, lagged: Floats | None) -> tuple[Floats, Floats]:
    """F and V as [time, to, from]. Each rate is shared among the infected by what each would cause alone."""
    infected = dynamics.infected
    structure = dynamics.structure
    present = np.ones((len(states), len(infected) + 2))  # cases: each alone, nobody, all
    present[infected, :-1] = np.eye(len(infected), len(infected) + 1)
    past = present[[lag.state for lag in dynamics.program.lags]]
    rates = dynamics.rates(
        present[:, :, np.newaxis] * states[:, np.newaxis],
        time,
        None if lagged is None else past[:, :, np.newaxis] * lagged[:, np.newaxis],
    )
    with np.errstate(all="ignore"):
        alone = rates[:, :-2] - rates[:, -2:-1]
        together = rates[:, -1:] - rates[:, -2:-1]
        total = alone.sum(axis=1, keepdims=True)
        each = np.where(total != 0, alone * (together / total), 0.0) / states[infected]
    each[~structure.incidence[infected].any(axis=0)] = 0.0  # an undefined rate among the uninfected does not matter
    is_new = np.zeros(len(rates), bool)
    is_new[structure.new_infections(infected)] = True
    incidence = structure.incidence[infected]
    infections = np.tensordot(np.where(is_new, incidence, 0.0), each, 1)
    transitions = np.tensordot(np.where(is_new, 0.0, -incidence), each, 1)
    return infections.transpose(2, 0, 1), transitions.transpose(2, 0, 1)
