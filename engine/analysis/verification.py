"""Holds R0 against the linearisation of the whole model, and says when the guess of the infected is in doubt."""

from collections.abc import Iterable, Iterator
from functools import lru_cache

import numpy as np

from engine.analysis.dynamics import Dynamics
from engine.analysis.fixed_stays import fixed_stays_of
from engine.analysis.stability import growth_rate, judge
from engine.analysis.structure import Structure, reachable
from engine.arrays import Floats
from engine.messages import Message, note

_AT_THRESHOLD = 1e-3  # so near to 1, R0 and the growth rate may differ in sign by rounding alone
_ZERO = 1e-9  # of the fastest rate


def wrong_compartments(dynamics: Dynamics, state: Floats) -> Message | None:
    """Why the infected compartments are not those of the infection, if they are not. `state` is disease-free."""
    structure = dynamics.structure
    infected = set(dynamics.infected)
    if structure.infected:
        rates = dynamics.rates(state, 0.0)
        healthy = {structure.origins[index] for index in structure.drivers if structure.ends[index][1] in infected}
        healthy |= {target for (_, target), rate in zip(structure.ends, rates, strict=True) if rate > 0}
        healthy |= {structure.ends[gain][1] for gain in structure.crowding.values() if gain not in structure.drivers}
        if wrong := healthy & infected - set(structure.infected):
            return note("r0-refused.healthy", names=_names(structure, wrong))
    jacobian = _jacobian(dynamics, state)
    absent = [index for index in range(dynamics.count) if state[index] == 0 or index in structure.infected]
    filling = [(absent[a], absent[b]) for b, a in np.argwhere(jacobian[np.ix_(absent, absent)] > 0).tolist()]
    on_the_way = reachable(infected, filling) & reachable(infected, [(b, a) for a, b in filling])
    if missed := on_the_way - infected:
        return note("r0-refused.missed", names=_names(structure, missed))
    return None


def contradiction(dynamics: Dynamics, state: Floats, r0: float) -> Message | None:
    """A message unless a few cases at the disease-free `state` grow exactly when R0 is above 1."""
    if abs(r0 - 1) < _AT_THRESHOLD:
        return None
    system = dynamics.linearised(state, 0.0, dynamics.infected)
    matrix = system.at(0.0)
    if not np.isfinite(matrix).all():
        return note("no-r0.undefined")
    if fixed_stays_of(dynamics):  # their linearisation has a root at 0 whatever R0 is
        return None if (growth_rate(system) is not None) == (r0 > 1) else note("r0-refused.threshold")
    if (np.linalg.eigvals(matrix).real.max() > 0) != (r0 > 1):
        return note("r0-refused.threshold")
    # Orders and lags leave the threshold where it is, unless a lag is on a way out.
    if r0 < 1 and any((delayed < 0).any() for _, delayed in system.delayed) and judge(system, 0)[0] == "unstable":
        return note("no-r0.swings")
    return None


def doubts(dynamics: Dynamics, state: Floats) -> Iterator[Message]:
    """Questions about who is infected. A choice of the user's is questioned only by a remark on what it leaves out."""
    structure = dynamics.structure
    is_guessed = dynamics.project.analysis.infected is None
    others = [index for index in structure.active if state[index] == 0 and index not in dynamics.infected]
    growing = _growing(_jacobian(dynamics, state)[np.ix_(others, others)]) if others else []
    left_out = _names(structure, (others[index] for index in growing))
    if is_guessed and (
        left_out or _is_ambiguous(structure) or _hides_a_contact(structure) or _starts_as_the_hosts(dynamics)
    ):
        yield note("infected-in-doubt", names=_names(structure, dynamics.infected))
    if left_out:
        yield note("r0-leaves-out", names=left_out)


def _names(structure: Structure, compartments: Iterable[int]) -> list[str]:
    return [structure.names[index] for index in sorted(compartments)]


def _jacobian(dynamics: Dynamics, state: Floats) -> Floats:
    """Of all compartments, without imported infection, which would make the uninfected look like its cause."""
    structure = dynamics.structure
    slopes = np.nan_to_num(dynamics.rate_slopes(state, 0.0, range(dynamics.count)), posinf=0.0, neginf=0.0)
    for index, drivers in structure.drivers.items():
        slopes[index, [other for other in structure.reads[index] - drivers if other < dynamics.count]] = 0.0
    return structure.incidence @ slopes


def _growing(jacobian: Floats) -> list[int]:
    """The compartments that keep the fastest disturbance growing, if it grows."""
    roots, right = np.linalg.eig(jacobian)
    if roots.real.max() <= _ZERO * np.abs(jacobian).max():
        return []
    own_roots, left = np.linalg.eig(jacobian.T)
    parts = np.abs(right[:, roots.real.argmax()] * left[:, own_roots.real.argmax()])
    return np.flatnonzero(parts >= 1e-6 * parts.max()).tolist()


def _starts_as_the_hosts(dynamics: Dynamics) -> bool:
    """Whether most of those who can catch the infection start in compartments that are taken for infected."""
    origins = {dynamics.structure.origins[index] for index in dynamics.structure.drivers} - {-1}
    taken = dynamics.initial[sorted(origins.intersection(dynamics.infected))].sum()
    return bool(taken > dynamics.initial[sorted(origins.difference(dynamics.infected))].sum())


@lru_cache(maxsize=32)
def _is_ambiguous(structure: Structure) -> bool:
    """Whether something that is taken for infection has just as much the form of something else."""
    infected = set(structure.infected)
    contacts = {index: drivers for index, drivers in structure.drivers.items() if structure.ends[index][1] in infected}
    causes = {pair for pair in structure.onward() if set(pair) <= infected}
    causes |= {(driver, structure.ends[index][1]) for index, drivers in contacts.items() for driver in drivers}
    backwards = [(b, a) for a, b in causes]
    for index, drivers in contacts.items():
        target = structure.ends[index][1]
        origin = structure.origins[index]
        cycle = reachable([target], causes) & reachable([target], backwards)
        if origin < 0:  # the logistic growth of a population with stages
            crowd = set().union(*(structure.reads[loss] for loss, gain in structure.crowding.items() if gain == index))
            if crowd <= infected and drivers <= structure.population_of(target, infected):
                return True
        is_caught_by_others = origin in infected - cycle  # awareness that spreads by contact, or a predator of the sick
        is_predator = origin >= 0 and cycle == {target} != infected and _only_feeds(structure, target)
        if is_caught_by_others or is_predator:
            return True
    return False


@lru_cache(maxsize=32)
def _hides_a_contact(structure: Structure) -> bool:
    """Whether the infected gain by a product of two of their compartments. One of them may be the susceptible."""
    infected = set(structure.infected)
    return any(
        sum(structure.needs(index, other) for other in structure.reads[index] & infected) > 1
        for index, (_, target) in enumerate(structure.ends)
        if target in infected and len(structure.reads[index] & infected) > 1
        if index not in structure.drivers and index not in structure.crowding
    )


def _only_feeds(structure: Structure, compartment: int) -> bool:
    """Whether nobody is seen to enter or leave it from another compartment, as with a predator."""
    return not any(compartment in ends and min(ends) >= 0 for ends in structure.ends)
