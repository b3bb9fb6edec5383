"""Finds the disease-free states of a model, at which R0 is taken."""

from collections import Counter
from collections.abc import Sequence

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
        state[: dynamics.count] = 0.0
    for population in {frozenset(structure.population_of(index, dynamics.infected)) for index in susceptible}:
        members = [index for index in susceptible if index in population]
        others = list(population.difference(members))
        if not all(_is_the_population(dynamics, index) for index in members):
            state[members] *= 1 + state[others].sum() / state[members].sum()
        state[others] = 0.0
    state[dynamics.infected] = 0.0
    return state


def _fully_susceptible(dynamics: Dynamics) -> list[int]:
    """Not the vaccinated or recovered: they come from another group, and enter the same compartment less readily."""
    structure = dynamics.structure
    infected = dynamics.infected
    present = [index for index in structure.susceptible(infected) if dynamics.initial[index] > 0]
    if len(present) <= 1:
        return present
    state = np.full(len(dynamics.initial), np.abs(dynamics.initial).max() / 100)
    rates = dynamics.rates(state, 0.0)
    risks = Counter[tuple[int, int]]()
    for transfer in structure.new_infections(infected):
        risks[structure.origins[transfer], structure.ends[transfer][1]] += rates[transfer]
    moves = [ends for ends in structure.ends if min(ends) >= 0]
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
    is_named = isinstance(dynamics.model.initial[program.states[index]], Name)
    return is_named and program.initial[index] in program.needed_for(program.probes)


def unprotected_equilibrium(dynamics: Dynamics) -> Floats:
    """The disease-free equilibrium at which R0 is taken.

    Births and deaths are in balance, and nobody has been moved out of harm's way, as by vaccination.
    """
    structure = dynamics.structure
    state = everyone_susceptible(dynamics)
    exposed = {index for index in structure.susceptible(dynamics.infected) if state[index] > 0}
    kept = [
        not (source in exposed and target in structure.active and target not in exposed)
        for source, target in structure.ends
    ]
    settled = settle(dynamics, state, 0.0, kept)
    if settled is None or any(settled[index] < 1e-6 * state[index] for index in exposed):
        return state
    return settled


def settle(dynamics: Dynamics, start: Floats, time: float, kept: Sequence[bool]) -> Floats | None:
    """The equilibrium that the uninfected reach under the `kept` transfers, or None if they reach none.

    Implicit Euler steps of growing length follow the true motion, keep every conserved sum, and end as Newton's method.
    """
    structure = dynamics.structure
    state = start.copy()
    free = [index for index in range(dynamics.count) if index not in dynamics.infected]
    watched = [free.index(index) for index in structure.active if index in free]
    incidence = np.where(np.array(kept, bool), structure.incidence[free], 0.0)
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
        if not (np.isfinite(jacobian).all() and jacobian.any()):
            return None
        speed = np.abs(jacobian).max()
        growth = np.linalg.eigvals(jacobian).real.max()
        state[free] += np.linalg.solve(np.eye(len(free)) * max(speed / length, 2 * growth) - jacobian, net)
        length = min(4 * length, 1e8)
    return None
