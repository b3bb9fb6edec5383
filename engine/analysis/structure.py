"""Who is infected and who is susceptible, read from the shape of a model and not from its names or values."""

from collections.abc import Collection, Iterable
from functools import lru_cache

import numpy as np

from engine.arrays import Floats
from engine.model.checked import read_model
from engine.model.evaluation import evaluate
from engine.model.lowering import Variant, lower
from engine.model.program import Program, Table
from engine.model.syntax import names_in
from engine.model.transfers import transfers_of
from engine.project.document import Project


@lru_cache(maxsize=32)
def probed_program(equations: str, variant: Variant) -> Program:
    """The program with the rate of each transfer as a probe."""
    model = read_model(equations)
    return lower(model, variant, [transfer.rate for transfer in transfers_of(model)])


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


class Structure:
    """A model as a graph: its compartments, the transfers between them, and which compartments drive each.

    Compartments are numbered as in the model, and -1 is the world outside. `ends` holds each transfer's source and
    target, and `incidence` is [compartment, transfer]: -1 at the source and 1 at the target.
    """

    def __init__(self, equations: str) -> None:
        model = read_model(equations)
        self.names = model.compartments
        self.transfers = transfers_of(model)
        number = {None: -1} | {name: index for index, name in enumerate(self.names)}
        self.ends = [(number[transfer.source], number[transfer.target]) for transfer in self.transfers]
        self.incidence = np.zeros((len(self.names) + 1, len(self.ends)))
        for column, (source, target) in enumerate(self.ends):
            self.incidence[[source, target], column] = -1, 1
        self.incidence = self.incidence[:-1]  # the last row was the world outside
        self._program = shape_program(equations)
        self._values = np.random.default_rng(0).uniform(0.2, 0.8, len(self._program.parameters))
        self.reads = self._states_read()
        self.origins = [self._origin(index) for index in range(len(self.ends))]
        self.drivers = self._drivers()
        self.infected = self._guess_infected()

    def _states_read(self) -> list[frozenset[int]]:
        """For each transfer, the states that its rate reads, totals included."""
        reads: list[frozenset[int]] = []
        for operation, inputs, datum, _ in self._program.instructions:
            own = {int(datum)} if operation == "state" else set()
            reads.append(frozenset(own).union(*(reads[source] for source in inputs)))
        return [reads[probe] for probe in self._program.probes]

    def _origin(self, index: int) -> int:
        """Its source; or, where the rate does not read one, the compartment that has a loss of the same form."""
        source, target = self.ends[index]
        if source >= 0 and source not in self.reads[index]:  # as when a delay repeats the rate of infection
            alike = (ends[0] for ends, reads in zip(self.ends, self.reads, strict=True) if reads == self.reads[index])
            return next((other for other in alike if other in self.reads[index] and len(self.reads[index]) > 1), source)
        if source >= 0 or self.transfers[index].line is not None:
            return source
        losses = (
            ends[0]
            for ends, reads in zip(self.ends, self.reads, strict=True)
            if ends[1] < 0 and reads == self.reads[index]
        )
        return next((loser for loser in losses if loser != target), -1)

    def _drivers(self) -> dict[int, set[int]]:
        """By transfer, the other compartments whose presence speeds it up. Those that only make up N slow it down."""
        count = len(self.names)
        found = {}
        for origin in set(self.origins) - {-1}:
            leaving = [
                i
                for i, reads in enumerate(self.reads)
                if self.origins[i] == origin and self.ends[i][1] >= 0 and reads > {origin}
            ]
            if leaving:
                states = 1e-3 * np.eye(len(self._program.states), count)
                states[origin] = 1.0
                speeds = np.abs(self._rates(leaving, states))
                for index, speed in zip(leaving, speeds, strict=True):
                    found[index] = set(np.flatnonzero(speed > speed[origin] * (1 + 1e-9)).tolist())
        found |= {index: set(self.reads[index]) for index in self._saturating()}
        return {index: drivers for index, drivers in found.items() if drivers}

    def _saturating(self) -> list[int]:
        """Gains such as b y in dx/dt = b y (1 - x), where the susceptible are not a compartment of their own."""
        names = [{name.text for name in names_in(transfer.rate)} for transfer in self.transfers]

        def holds_back(loss: int, gain: int) -> bool:
            is_exit = self.ends[loss] == (self.ends[gain][1], -1)
            return is_exit and self.reads[gain] < self.reads[loss] and names[gain] < names[loss]

        every = range(len(self.ends))
        gains = [i for i in every if self.ends[i][0] < 0 and self.transfers[i].line is None and self.reads[i]]
        return [gain for gain in gains if any(holds_back(loss, gain) for loss in every)]

    def _rates(self, transfers: list[int], states: Floats) -> Floats:
        return evaluate(self._program, [self._program.probes[index] for index in transfers], self._values, 1.0, states)

    def _guess_infected(self) -> tuple[int, ...]:
        """Those on a way from being infected to infecting others."""
        onward = set()
        for index, (_, target) in enumerate(self.ends):
            if target >= 0 and index not in self.drivers:
                feeders = [self.origins[index]] if self.origins[index] >= 0 else self.reads[index]
                onward |= {(feeder, target) for feeder in feeders}
        infecting = reachable(set().union(*self.drivers.values()), [(b, a) for a, b in onward])
        entered = {self.ends[index][1] for index in self.drivers} & infecting
        return tuple(sorted(node for node in reachable(entered, onward) & infecting if node < len(self.names)))

    def new_infections(self, infected: Collection[int]) -> list[int]:
        """Transfers into the infected from the uninfected, or from nowhere through contact or self-renewal."""
        uninfected = set(range(len(self.names))) - set(infected)
        return [
            index
            for index, (source, target) in enumerate(self.ends)
            if target in infected
            and (
                source in uninfected
                or (source < 0 and (index in self.drivers or self.reads[index] & (uninfected | {target})))
            )
        ]

    def susceptible(self, infected: Collection[int]) -> list[int]:
        """The compartments that new infections are drawn from."""
        return sorted({self.origins[index] for index in self.new_infections(infected)} - {-1, *infected})

    def population_of(self, compartment: int, infected: Collection[int]) -> set[int]:
        """The compartments that the same individuals pass through."""
        pairs = zip(self.origins, self.ends, strict=True)
        links = [(origin if target in infected else source, target) for origin, (source, target) in pairs]
        inside = [link for link in links if min(link) >= 0]
        backwards = [(target, source) for source, target in inside]
        return reachable([compartment], inside + backwards)

    @property
    def active(self) -> list[int]:
        """All but the compartments that only collect, like the dead: nothing leaves them, and no rate reads them."""
        used = {source for source, _ in self.ends}.union(*self.reads)
        return [index for index in range(len(self.names)) if index in used]


structure_of = lru_cache(maxsize=32)(Structure)


def infected_in(project: Project) -> tuple[int, ...]:
    """The numbers of the infected compartments: the user's choice, or else those that the structure suggests."""
    structure = structure_of(project.model.equations)
    chosen = project.analysis.infected
    if chosen is None:
        return structure.infected
    return tuple(index for index, name in enumerate(structure.names) if name in chosen)
