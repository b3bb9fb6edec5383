"""Which of a model's populations are people, and which are vectors or animals.

It is read from the model's shape and never from its values, so that no slider can change it.
"""

from collections.abc import Callable, Sequence
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from engine.analysis.structure import Structure, reachable


class People(NamedTuple):
    """Those who can be immunised."""

    compartments: tuple[int, ...]
    infections: tuple[int, ...]  # the transfers by which they catch it. Being born infected is not one
    named: tuple[int, ...]  # a compartment for each of their populations
    others: tuple[int, ...]  # and one for each of the rest


class _Population(NamedTuple):
    compartments: frozenset[int]
    infections: tuple[int, ...]
    gains_immunity: bool
    recovers: bool
    is_unharmed: bool  # the infected leave only by the death that the uninfected die too
    is_renewed: bool
    exit_rates: tuple[float, ...]  # of its infected stages, at arbitrary values: the same in groups of one species


@lru_cache(maxsize=32)
def people_in(structure: Structure, infected: tuple[int, ...]) -> People:
    """The people among the populations that catch the infection."""
    new = structure.new_infections(infected)
    caught = [
        index for index in new if index in structure.drivers or _needs_the_healthy(structure, index, infected)
    ] or new
    # People may be a dead end, as for West Nile virus. Then none of their compartments counts as infected.
    caught += [
        index
        for index, drivers in structure.drivers.items()
        if drivers <= set(infected) and structure.population_of(structure.ends[index][1], infected).isdisjoint(infected)
    ]
    populations: list[_Population] = []
    for index in caught:
        if not any(index in population.infections for population in populations):
            members = frozenset(structure.population_of(structure.ends[index][1], infected))
            populations.append(_population(structure, infected, members, caught))
    chosen = _people_among(populations, _routes(structure, infected, populations))
    courses = {(populations[index].exit_rates, populations[index].recovers) for index in chosen}
    people = [each for each in populations if (each.exit_rates, each.recovers) in courses]

    def name(population: _Population) -> int:
        first = population.infections[0]
        return structure.origins[first] if structure.origins[first] >= 0 else structure.ends[first][1]

    return People(
        compartments=tuple(sorted(index for each in people for index in each.compartments)),
        infections=tuple(index for each in people for index in each.infections),
        named=tuple(name(each) for each in people),
        others=tuple(name(each) for each in populations if each not in people),
    )


def _needs_the_healthy(structure: Structure, transfer: int, infected: Sequence[int]) -> bool:
    """As `-> I: b S I` does, whatever S loses by it. An infected birth needs only its mother."""
    healthy = structure.reads[transfer].difference(infected)
    return structure.origins[transfer] < 0 and any(structure.needs(transfer, other) for other in healthy)


def _population(
    structure: Structure, infected: Sequence[int], members: frozenset[int], caught: Sequence[int]
) -> _Population:
    infections = tuple(index for index in caught if structure.ends[index][1] in members)
    stages = members.intersection(infected)
    susceptible = {structure.origins[index] for index in infections}
    deaths = {structure.constants[i] for i, (source, _) in enumerate(structure.ends) if source in susceptible}
    recovered = {
        target
        for index, (source, target) in structure.moves.items()
        if source in stages and target not in infected and not structure.is_birth(index)
        # What the uninfected undergo alike is death, though the dead be counted or replaced.
        if not (structure.constants[index] and structure.constants[index] in deaths)
    }
    rates = structure.rates_at(np.full(len(structure.names), 1e-3))
    exits = dict.fromkeys(stages, 0.0)
    dying = dict.fromkeys(members, 0.0)
    for index, (source, target) in enumerate(structure.ends):
        if source in stages and index not in structure.crowding:
            exits[source] += float(rates[index])
        if source in members and index not in structure.crowding and target < 0:
            dying[source] += float(rates[index])
    usual = [dying[member] for member in members - stages]
    first = {origin for origin in susceptible if origin not in recovered} or susceptible
    return _Population(
        members,
        infections,
        gains_immunity=bool(recovered - first),
        recovers=bool(recovered),
        is_unharmed=not recovered and all(np.isclose(dying[stage], usual, atol=0).any() for stage in stages),
        is_renewed=any(source < 0 and target in members - stages for source, target in structure.ends),
        exit_rates=tuple(sorted(float(f"{rate:.9g}") for rate in exits.values())),
    )


def _routes(structure: Structure, infected: Sequence[int], populations: Sequence[_Population]) -> set[tuple[int, int]]:
    """The pairs of populations of which the first infects the second, directly or through a reservoir."""
    hosts = frozenset().union(*(population.compartments for population in populations))
    shedding = [(a, b) for a, b in structure.onward() if a in infected and b in infected and b not in hosts]
    sources = [
        set().union(*(structure.drivers.get(i, structure.reads[i] - {structure.ends[i][1]}) for i in each.infections))
        for each in populations
    ]
    infecting = [reachable(each.compartments.intersection(infected), shedding) for each in populations]
    return {(a, b) for a, own in enumerate(infecting) for b, caught_from in enumerate(sources) if own & caught_from}


def _people_among(populations: Sequence[_Population], routes: set[tuple[int, int]]) -> list[int]:
    """Narrows the populations down by one sign after another. A sign that none of them shows is passed over."""
    left = list(range(len(populations)))

    def keep(sign: Callable[[int], bool]) -> None:
        left[:] = [index for index in left if sign(index)] or left

    reach = [reachable([index], routes) for index in left]
    # An animal reservoir infects people and is not infected by them.
    keep(lambda index: all(index in reach[other] for other in reach[index]))
    # A vector stays infected for life, gains no immunity, and does not infect its own kind.
    keep(lambda index: populations[index].recovers)
    keep(lambda index: not populations[index].is_unharmed)
    keep(lambda index: populations[index].gains_immunity or (index, index) in routes)
    if any(populations[index].gains_immunity or (index, index) in routes for index in left):
        return left
    # Two sides that infect each other in turn, as in Ross's model. Immunising either has the same effect.
    first = min(left, key=lambda index: populations[index].is_renewed)
    two_steps = [(a, d) for a, b in routes for c, d in routes if b == c]
    keep(lambda index: index in reachable([first], two_steps) or index not in reach[first])
    return left
