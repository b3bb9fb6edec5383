"""Who is infected and who is susceptible, read from the shape of a model and not from its names or values."""

from collections.abc import Collection, Iterable
from functools import cached_property, lru_cache

import numpy as np

from engine.analysis.transfer_graph import TransferGraph
from engine.arrays import Floats
from engine.model.checked import read_model
from engine.model.lowering import Variant
from engine.model.probes import probed_program
from engine.model.program import Program, Table
from engine.project.document import Project


def shape_program(equations: str) -> Program:
    """The classical program with stand-ins for its tables, for questions that no value changes."""
    names = {use.table for use in read_model(equations).lookups}
    return probed_program(
        equations, Variant(tables=tuple(Table(name, tuple(range(10)), (0.5,) * 10) for name in names))
    )


def reachable(starts: Iterable[int], edges: Collection[tuple[int, int]]) -> set[int]:
    """The nodes that can be reached from `starts` along directed edges, the starts included."""
    following: dict[int, list[int]] = {}
    for source, target in edges:
        following.setdefault(source, []).append(target)
    found = set(starts)
    pending = list(set(starts))
    while pending:
        new = [node for node in following.get(pending.pop(), ()) if node not in found]
        found.update(new)
        pending += new
    return found


def _reversed(edges: Iterable[tuple[int, int]]) -> list[tuple[int, int]]:
    return [(target, source) for source, target in edges]


class Structure(TransferGraph):
    """The graph with its infection: `drivers` holds, by each transfer that takes a contact, those who cause it."""

    def __init__(self, equations: str) -> None:
        super().__init__(read_model(equations), shape_program(equations))
        self.drivers = self._contacts()
        self.drivers |= self._contacts_with_a_remainder()
        self.infected = self._guess_infected()
        self._new: dict[frozenset[int], list[int]] = {}

    def _contacts(self) -> dict[int, set[int]]:
        """By transfer, the other compartments whose presence speeds it up. Those that only make up N slow it down."""
        found = {}
        for origin in set(self.origins) - {-1}:
            leaving = [
                i
                for i, reads in enumerate(self.reads)
                if self.origins[i] == origin and self.ends[i][1] >= 0 and reads > {origin}
            ]
            if not leaving:
                continue
            for index, speed in zip(leaving, self._speeds(leaving, [origin]), strict=True):
                found[index] = self._drivers_of(index, speed)
        return {index: drivers for index, drivers in found.items() if drivers}

    def _speeds(self, transfers: list[int], full: list[int], elsewhere: float = 0.0) -> Floats:
        """[transfer, compartment]: the rates when some compartments are full, and each other in turn holds a few."""
        states = 1e-3 * np.eye(len(self.names)) + elsewhere
        states[full] = 1.0
        return np.abs(self.rates_at(states, transfers))

    def _drivers_of(self, transfer: int, speed: Floats) -> set[int]:
        origin = self.origins[transfer]
        full = [origin]
        # I / N is undefined while the population that N sums is empty. Fill it with those who dilute it most.
        while not np.isfinite(speed[origin]):
            (diluted,) = self._speeds([transfer], full, elsewhere=1e-12)
            if not diluted.min() < diluted[origin]:
                break
            full.append(int(diluted.argmin()))
            (speed,) = self._speeds([transfer], full)
        if not (np.isfinite(speed[origin]) and speed.any()):  # it takes more than two to meet
            return self._raising[transfer] - {origin}
        return set(np.flatnonzero(speed > speed[origin] * (1 + 1e-9)).tolist())

    def _contacts_with_a_remainder(self) -> dict[int, set[int]]:
        """Gains such as b y in dx/dt = b y (1 - x), where the susceptible are not a compartment of their own.

        Logistic births have the same form. They are told apart by where they lead: to those whom infection draws on.
        """
        found: dict[int, set[int]] = {}
        hosts = {self.origins[index] for index in self.drivers}
        for loss, gain in self.crowding.items():
            if self.ends[gain][0] < 0 and self.reads[loss] - self.reads[gain]:
                found[gain] = self._raising[gain] & self.reads[loss]
                hosts |= self._raising[gain] - self.reads[loss]  # M, in b y (M - x)
        infected = self._guess_infected()
        hosts -= set(infected)
        steps = [(self.origins[index], target) for index, (_, target) in enumerate(self.ends) if target >= 0]
        young = reachable(hosts, [step for step in _reversed(steps) if step[1] not in (-1, *infected)])
        moves = [ends for ends in self.ends if min(ends) >= 0]
        births = {gain for gain, (_, target) in enumerate(self.ends) if target in young and self.origins[gain] < 0}
        crowded = reachable({self.ends[gain][1] for gain in births.intersection(self.crowding.values())}, moves)
        births |= {gain for gain in found if self.ends[gain][1] in crowded or self._is_like(gain, births)}
        return {gain: drivers for gain, drivers in found.items() if drivers and gain not in births}

    def _is_like(self, gain: int, births: Iterable[int]) -> bool:
        """Whether a gain has every parameter of one of these births, as p b I has that of b S."""
        return any(self.constants[birth] and self.constants[birth] <= self.constants[gain] for birth in births)

    def onward(self) -> set[tuple[int, int]]:
        """The pairs of compartments of which the first fills the second without any contact."""
        pairs = set()
        for index, (_, target) in enumerate(self.ends):
            if target >= 0 and index not in self.drivers and index not in self.crowding:
                origin = self.origins[index]
                is_moved = origin >= 0 and (origin in self.reads[index] or not self.reads[index])
                pairs |= {(feeder, target) for feeder in ([origin] if is_moved else self._raising[index])}
        return pairs

    def _guess_infected(self) -> tuple[int, ...]:
        """Those on a way from being infected to infecting others."""
        onward = self.onward()
        found = self._on_the_way(onward)
        # Imported infection takes the susceptible onward without contact, and leaves nobody to be infected.
        contacts = {(self.origins[index], self.ends[index][1]) for index in self.drivers}
        steps = [(origin, target) for origin, (_, target) in zip(self.origins, self.ends, strict=True) if origin >= 0]
        after_contact = reachable({target for origin, target in contacts if origin not in found}, steps)
        after_contact |= {target for _, target in contacts}
        hosts = {origin for origin, _ in contacts} - after_contact
        return tuple(sorted(self._on_the_way({pair for pair in onward if pair[0] not in hosts})))

    def _on_the_way(self, onward: set[tuple[int, int]]) -> set[int]:
        infecting = reachable(set().union(*self.drivers.values()), _reversed(onward))
        entered = {self.ends[index][1] for index in self.drivers} & infecting
        return reachable(entered, onward) & infecting

    def new_infections(self, infected: Collection[int]) -> list[int]:
        """Transfers into the infected from the uninfected, or from nowhere through contact, birth or self-renewal."""
        key = frozenset(infected)
        if key not in self._new:
            births = [
                index
                for index, (source, target) in enumerate(self.ends)
                if source < 0 and target not in key and self._raising[index] - key and not self._is_passed_on(index)
            ]
            self._new[key] = [index for index in range(len(self.ends)) if self._is_new(index, key, births)]
        return list(self._new[key])

    def _is_passed_on(self, gain: int) -> bool:
        """Whether it moves individuals on, unlike the μ (S + V) of births, whose parameter is also that of deaths."""
        return gain in self.moves and not self.is_birth(gain)

    def _is_new(self, index: int, infected: Collection[int], births: Collection[int]) -> bool:
        source, target = self.ends[index]
        if target not in infected or index in self.crowding:
            return False
        if source >= 0:
            return source not in infected
        if index in self.drivers or target in self.reads[index] or index in self.crowding.values():
            return True
        if any(other not in infected for other in self._raising[index]):
            return True
        if not self._raising[index]:
            return False
        if self.transfers[index].line is None:
            return self._is_like(index, births)
        # Among those who catch it, a written gain is a birth. In water or soil it is shedding.
        return not self.population_of(target, infected) <= set(infected) or self._is_like(index, births)

    def susceptible(self, infected: Collection[int]) -> list[int]:
        """The compartments that new infections are drawn from."""
        new = self.new_infections(infected)
        by_contact = [index for index in new if index in self.drivers]
        return sorted({self.origins[index] for index in by_contact or new} - {-1, *infected})

    @cached_property
    def moves(self) -> dict[int, tuple[int, int]]:
        """By transfer that moves individuals, from where to where. Births and shedding move nobody."""
        ones = self.rates_at(np.ones(len(self._program.states)))
        found = {}
        for index, (source, target) in enumerate(self.ends):
            origin = self.origins[index]
            if origin < 0 or target < 0:
                continue
            if source >= 0 or index in self.drivers:
                found[index] = (origin if source < 0 else source, target)
                continue
            loss = self.parents[index]
            is_in_numbers = not (self.constants[index] or self.constants[loss])
            if self.constants[index] & self.constants[loss] or (is_in_numbers and ones[index] <= ones[loss]):
                found[index] = (origin, target)
        return found

    def links(self, infected: Collection[int]) -> list[tuple[int, int]]:
        """The ways that individuals take between compartments."""
        links = list(self.moves.values())
        both_ways = links + _reversed(links)
        for gain in self.parents.keys() - self.moves.keys():
            origin = self.origins[gain]
            target = self.ends[gain][1]
            # A stage whose rates are named apart, as in -k E and σ E. It leads to recovery, and a reservoir does not.
            if origin in infected and target in infected:
                group = reachable([target], both_ways)
                if not group <= set(infected) and not any(self.ends[index][1] in group for index in self.drivers):
                    links.append((origin, target))
        return links

    def population_of(self, compartment: int, infected: Collection[int]) -> set[int]:
        """The compartments that the same individuals pass through."""
        links = self.links(infected)
        return reachable([compartment], links + _reversed(links))


structure_of = lru_cache(maxsize=32)(Structure)


def infected_in(project: Project) -> tuple[int, ...]:
    """The numbers of the infected compartments: the user's choice, or else those that the structure suggests."""
    structure = structure_of(project.model.equations)
    chosen = project.analysis.infected
    if chosen is None:
        return structure.infected
    return tuple(index for index, name in enumerate(structure.names) if name in chosen)
