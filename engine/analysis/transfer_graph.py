"""Which compartment each transfer of a model draws on, whether it was typed in flows or in equations."""

from collections.abc import Iterable

import numpy as np

from engine.analysis.crowding import crowding_terms
from engine.arrays import Floats
from engine.model.checked import Model
from engine.model.evaluation import evaluate
from engine.model.program import Program
from engine.model.syntax import Expression, lags_in, names_in
from engine.model.transfers import transfers_of


class TransferGraph:
    """A model's compartments and the transfers between them. `program` has each transfer's rate as a probe.

    Compartments are numbered as in the model, and -1 is the world outside. `ends` holds each transfer's source and
    target, and `incidence` is [compartment, transfer]: -1 at the source and 1 at the target.

    In equations, p σ E may be gained where σ E is lost. `parents` gives that loss for such a gain, and `origins` the
    compartment that each transfer draws on. `crowding` gives the gain for each term that only holds one back.
    """

    def __init__(self, model: Model, program: Program) -> None:
        self.names = model.compartments
        self.transfers = transfers_of(model)
        number = {None: -1} | {name: index for index, name in enumerate(self.names)}
        self.ends = [(number[transfer.source], number[transfer.target]) for transfer in self.transfers]
        self.incidence = np.zeros((len(self.names) + 1, len(self.ends)))
        for column, (source, target) in enumerate(self.ends):
            self.incidence[[source, target], column] = -1, 1
        self.incidence = self.incidence[:-1]  # the last row was the world outside
        self._program = program
        self._values = np.random.default_rng(0).uniform(0.2, 0.8, len(self._program.parameters))
        self.reads = self._read("state")
        self.constants = self._read("parameter")
        self._raising = self._raising_states()
        self._samples = self.rates_at(np.random.default_rng(1).uniform(0.01, 0.1, (len(self._program.states), 3)))
        self._lagged = {index for index, each in enumerate(self.transfers) if model.lags and _has_lag(model, each.rate)}
        parents = self._parents()
        supplied = {index for index, (source, _) in enumerate(self.ends) if source >= 0}
        supplied |= {gain for gain in parents if len(self.reads[gain]) > 1}
        self.crowding = crowding_terms(model, self.transfers, supplied)
        unmoved = {*self.crowding, *self.crowding.values()}
        self.parents = {gain: loss for gain, loss in parents.items() if not unmoved & {gain, loss}}
        self.origins = [-1 if index in unmoved else self._origin(index) for index in range(len(self.ends))]

    def rates_at(self, states: Floats, transfers: Iterable[int] | None = None) -> Floats:
        """The transfers' rates at arbitrary values of the parameters, as [transfer, ...]."""
        probes = self._program.probes
        wanted = probes if transfers is None else [probes[index] for index in transfers]
        padded = np.zeros((len(self._program.states), *states.shape[1:]))
        padded[: len(states)] = states
        return evaluate(self._program, wanted, self._values, 1.0, padded)

    def _read(self, kind: str) -> list[frozenset[int]]:
        """For each transfer, the states (totals included) or the parameters that its rate reads."""
        reads: list[frozenset[int]] = []
        for operation, inputs, datum, _ in self._program.instructions:
            own = {int(datum)} if operation == kind else set()
            reads.append(frozenset(own).union(*(reads[source] for source in inputs)))
        return [reads[probe] for probe in self._program.probes]

    def _raising_states(self) -> list[set[int]]:
        """For each transfer, the compartments that speed it up when all hold a few. Those that crowd slow it down."""
        count = len(self.names)
        speeds = np.abs(self.rates_at(1e-4 * (1 + np.eye(count, count + 1))))
        return [set(np.flatnonzero(speed[:-1] > speed[-1] * (1 + 1e-9)).tolist()) for speed in speeds]

    def _parents(self) -> dict[int, int]:
        """By gain from outside, another compartment's exit of the same form."""
        exits: dict[frozenset[int], list[int]] = {}
        for index, (source, target) in enumerate(self.ends):
            if target < 0 and source in self.reads[index]:
                exits.setdefault(self.reads[index], []).append(index)
        found = {}
        for gain, (source, target) in enumerate(self.ends):
            is_written = self.transfers[gain].line is not None
            if source >= 0 or (is_written and len(self.reads[gain]) < 2):
                continue
            ranks = {}
            for loss in exits.get(self.reads[gain], []):
                loser = self.ends[loss][0]
                is_proportional = _are_proportional(self._samples[gain], self._samples[loss])
                if loser != target and (is_proportional or not is_written) and self.needs(gain, loser):
                    ranks[loss] = is_proportional, len(self.constants[gain] & self.constants[loss])
            if ranks:
                found[gain] = max(ranks, key=ranks.__getitem__)
            elif len(self.reads[gain]) > 1 and not is_written:
                wider = (loss for reads, losses in exits.items() if reads > self.reads[gain] for loss in losses)
                if (whole := next((loss for loss in wider if self._is_part_of(gain, loss)), None)) is not None:
                    found[gain] = whole
        return found

    def _is_part_of(self, gain: int, loss: int) -> bool:
        """As b S I is of λ S, where the force of infection λ is a formula that adds up several routes."""
        loser = self.ends[loss][0]
        if loser not in self.reads[gain] or loser == self.ends[gain][1]:
            return False
        states = np.zeros((len(self._program.states), 2))  # the loser alone, and with those whom the gain reads
        states[list(self.reads[gain]), 1] = 0.01
        states[loser] = 0.01
        alone, together = self.rates_at(states, [loss])[0]
        return not alone > 0 and together > 0 and self.needs(gain, loser)

    def needs(self, transfer: int, compartment: int) -> bool:
        """Whether the transfer stops when that compartment is empty, which births from everybody do not."""
        state = np.full(len(self._program.states), 0.01)
        state[compartment] = 0.0
        return not abs(self.rates_at(state, [transfer])[0]) > 0

    def _origin(self, index: int) -> int:
        """Its source; or, where the rate does not read one, the compartment that has a loss of the same form."""
        source = self.ends[index][0]
        if source >= 0 and (
            source not in self.reads[index] or self._repeats_its_inflow(index)
        ):  # as when a delay repeats the rate of infection
            alike = (ends[0] for ends, reads in zip(self.ends, self.reads, strict=True) if reads == self.reads[index])
            others = (other for other in alike if other != source and other in self.reads[index])
            return next(others, source) if len(self.reads[index]) > 1 else source
        return self.ends[self.parents[index]][0] if index in self.parents else source

    def _repeats_its_inflow(self, index: int) -> bool:
        """As `I -> R: lag(infection, D)` does, which reads I but is no contact between I and S."""
        if index not in self._lagged:
            return False
        source, target = self.ends[index]
        return any(
            end == source and start >= 0 and _are_proportional(self._samples[index], self._samples[other])
            for other, (start, end) in enumerate(self.ends)
            if not (start == target and other in self._lagged)
        )

    def is_birth(self, transfer: int) -> bool:
        """Whether a term of an equation is one of a sum over parents, which takes in the newborn's own compartment."""
        target = self.ends[transfer][1]
        return self.transfers[transfer].line is None and any(
            ends == (-1, target) and self.reads[other] == {target} and self.constants[other] == self.constants[transfer]
            for other, ends in enumerate(self.ends)
            if self.constants[other]
        )

    @property
    def active(self) -> list[int]:
        """All but the compartments that only collect, like the dead: nothing leaves them, and no rate reads them."""
        used = {source for source, _ in self.ends}.union(*self.reads)
        return [index for index in range(len(self.names)) if index in used]


def _are_proportional(first: Floats, second: Floats) -> bool:
    with np.errstate(all="ignore"):
        ratios = first / second
        return bool(np.isfinite(ratios).all() and np.ptp(ratios) <= 1e-9 * abs(ratios[0]))


def _has_lag(model: Model, rate: Expression) -> bool:
    formulas = model.formulas_behind(name.text for name in names_in(rate))
    return any(list(lags_in(each)) for each in (rate, *(model.formulas[name] for name in formulas)))
