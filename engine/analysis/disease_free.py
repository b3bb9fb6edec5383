"""Finds the disease-free states of a model, at which R0 is taken."""

from collections import Counter
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from engine.analysis.dynamics import Dynamics
from engine.analysis.structure import reachable
from engine.arrays import Floats
from engine.model.syntax import Name

_MOST_STEPS = 120


def everyone_susceptible(dynamics: Dynamics) -> Floats:
    """The initial population with the infected and the immune put back among the susceptible."""
    structure = dynamics.structure
    state = dynamics.initial.copy()
    susceptible = _fully_susceptible(dynamics)
    if not structure.susceptible(dynamics.infected):  # they are what is left over, as in S = N - I - R
        state[list(reachable(dynamics.infected, structure.links(dynamics.infected)))] = 0.0
    links = [link for link in structure.links(dynamics.infected) if link[1] not in susceptible]
    later = {index: reachable([index], links) - {index} for index in susceptible}
    for other in set().union(*later.values()):
        members = [index for index in susceptible if other in later[index]]
        if not all(_is_the_population(dynamics, index) for index in members):
            sizes = dynamics.initial[members] if dynamics.initial[members].any() else np.ones(len(members))
            state[members] += state[other] * sizes / sizes.sum()
        state[other] = 0.0
    state[dynamics.infected] = 0.0
    return state


def _fully_susceptible(dynamics: Dynamics) -> list[int]:
    """Not the vaccinated or recovered: they come from another group, and enter the same compartment less readily."""
    structure = dynamics.structure
    infected = dynamics.infected
    every = structure.susceptible(infected)
    present = [index for index in every if dynamics.initial[index] > 0]
    for index in every:  # a population may start with none but its young, or its infected
        if index not in present and not structure.population_of(index, infected) & set(present):
            present.append(index)
    if len(present) <= 1:
        return present
    state = np.full(len(dynamics.initial), np.abs(dynamics.initial).max() / 100)
    rates = dynamics.rates(state, 0.0)
    risks = Counter[tuple[int, int]]()
    for transfer in structure.new_infections(infected):
        risks[structure.origins[transfer], structure.ends[transfer][1]] += rates[transfer]
    moves = list(structure.moves.values())
    protected = {
        weaker
        for (weaker, target), risk in risks.items()
        for other in present
        if risks[other, target] > risk and weaker in reachable([other], moves)
    }
    return [index for index in present if index not in protected] or present


def _is_the_population(dynamics: Dynamics, index: int) -> bool:
    """As in S(0) = S0 with a force of infection I / S0: the model itself treats that number as everybody."""
    program = dynamics.program
    is_named = isinstance(dynamics.model.initial.get(program.states[index]), Name)
    return is_named and program.initial[index] in program.needed_for(program.probes)


class DiseaseFree(NamedTuple):
    """The state at which R0 is taken."""

    state: Floats
    start: Floats  # the initial population, with everybody susceptible
    is_balanced: bool  # if not, the population grows or dwindles for ever, and the state is the start
    protecting: list[int]  # the transfers that were left out


def unprotected_equilibrium(dynamics: Dynamics) -> DiseaseFree:
    """The disease-free equilibrium at which R0 is taken.

    Births and deaths are in balance, and nobody has been moved out of harm's way, as by vaccination.
    """
    start = everyone_susceptible(dynamics)
    exposed = _fully_susceptible(dynamics)
    protecting = _protecting(dynamics, exposed)
    settled = settle(dynamics, start, 0.0, without_infection(dynamics, protecting))
    if settled is not None:
        lost = [index for index in exposed if settled[index] < 1e-6 * start[index]]
        if not lost or (len(lost) < len(exposed) and _is_crowded(dynamics, start, lost)):
            return DiseaseFree(settled, start, True, protecting)
    return DiseaseFree(start, start, False, protecting)


def without_infection(dynamics: Dynamics, undone: Sequence[int] = ()) -> Floats:
    """The incidence matrix without imported infection, and without the `undone` transfers."""
    structure = dynamics.structure
    incidence = structure.incidence.copy()
    incidence[:, [index for index, (_, target) in enumerate(structure.ends) if target in dynamics.infected]] = 0.0
    for index in undone:
        incidence[:, index] = 0.0
        if index in structure.parents:  # it is a part of an exit, and is given back
            incidence[structure.origins[index], index] = 1.0
    return incidence


def _protecting(dynamics: Dynamics, exposed: Sequence[int]) -> list[int]:
    """The transfers that take the fully susceptible to another uninfected compartment, other than by death."""
    structure = dynamics.structure
    active = structure.active

    def is_death(index: int, target: int) -> bool:
        """Nothing leaves that compartment, and the infected enter it by the same rate."""
        return target not in active and any(
            source in dynamics.infected and end == target and structure.constants[index] <= structure.constants[other]
            for other, (source, end) in structure.moves.items()
        )

    return [
        index
        for index, (source, target) in structure.moves.items()
        if source in exposed and target not in (*exposed, *dynamics.infected)
        if not (structure.is_birth(index) or is_death(index, target))
    ]


def _is_crowded(dynamics: Dynamics, start: Floats, lost: Sequence[int]) -> bool:
    """Whether those who die out would level off if they bred faster, as mosquitoes with logistic births do.

    Their balance then shrinks smoothly to nothing. Births in proportion to numbers have no balance at any rate.
    """
    structure = dynamics.structure
    members = sorted(set().union(*(structure.population_of(index, dynamics.infected) for index in lost)))
    states = np.repeat(start[:, np.newaxis], 2, axis=1)
    states[np.setdiff1d(members, dynamics.infected)] = start[members].max() * np.array([1.0, 2.0])
    single, double = (structure.incidence[members] @ dynamics.rates(states, 0.0)).T
    return not np.allclose(double, 2 * single, rtol=1e-9, atol=1e-12 * np.abs(single).max())


def settle(dynamics: Dynamics, start: Floats, time: float, incidence: Floats) -> Floats | None:
    """The equilibrium that the uninfected reach under an incidence matrix, or None if they reach none.

    Implicit Euler steps of growing length follow the true motion, keep every conserved sum, and end as Newton's method.
    """
    structure = dynamics.structure
    state = start.copy()
    free = [index for index in range(dynamics.count) if index not in dynamics.infected]
    watched = [free.index(index) for index in structure.active if index in free]
    incidence = incidence[free]
    length = 1.0
    tolerance = None
    for _ in range(_MOST_STEPS):
        rates = dynamics.rates(state, time)
        if not np.isfinite(rates).all():
            return None
        net = incidence @ rates
        turnover = np.abs(incidence) @ np.abs(rates)
        if tolerance is None:
            tolerance = 1e-12 * turnover.max(initial=0.0)
        if np.all(np.abs(net[watched]) <= tolerance + 1e-13 * turnover[watched]):
            return np.where(np.abs(state) < 1e-9 * np.abs(start).max(), 0.0, state)
        jacobian = incidence @ dynamics.rate_slopes(state, time, free)
        if not np.isfinite(jacobian).all():
            return None
        # Halfway to its capacity, logistic growth has no slope to set the length of a step by.
        speed = max(np.abs(jacobian).max(), np.abs(net).max() / (np.abs(state).max() or 1.0))
        growth = np.linalg.eigvals(jacobian).real.max()
        state[free] += np.linalg.solve(np.eye(len(free)) * max(speed / length, 2 * growth) - jacobian, net)
        length = min(4 * length, 1e8)
    return None
