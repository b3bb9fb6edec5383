"""A model as a flat list of instructions: the system that is really solved, scaling and lags included."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from typing import NamedTuple

from engine.messages import Place

Register = int  # the position of an instruction, standing for its result

# What a result depends on, as bits.
CONSTANT = 0
ON_TIME = 1
ON_STATE = 2


class Instruction(NamedTuple):
    """An operator or function on earlier results, or one of the sources.

    The sources are `number`, `parameter`, `state` and `lagged` (which `datum` gives or picks), `time`, and `side`:
    a time strictly inside the solver's current step, which decides on which side of a jump the step lies.
    A date is a parameter named in ISO form. `table` interpolates the table that `datum` picks.
    `recalled` is an `if` that picks a given history before time 0.
    """

    operation: str
    inputs: tuple[Register, ...] = ()
    datum: float = 0.0
    depends: int = CONSTANT


class Table(NamedTuple):
    """Values at rising times of the model."""

    name: str
    times: tuple[float, ...]
    values: tuple[float, ...]


class Estimated(NamedTuple):
    """A parameter that is estimated over time: the times of its knots, and the names of its levels there."""

    name: str
    times: tuple[float, ...]
    levels: tuple[str, ...]
    logarithmic: bool


class Lag(NamedTuple):
    """The past value of the state with that index, and where the model's text asks for it."""

    state: int
    length: Register
    place: Place


@dataclass(frozen=True, eq=False)
class Program:
    """The instructions of a model, and the registers in which its slopes, orders and formulas come out."""

    instructions: tuple[Instruction, ...]
    parameters: tuple[str, ...]
    states: tuple[str, ...]
    slopes: tuple[Register, ...]
    initial: tuple[Register, ...]
    orders: tuple[Register, ...]
    formulas: Mapping[str, Register]
    lags: tuple[Lag, ...]
    jumps: tuple[Register, ...]  # times at which a slope may jump or kink
    tables: tuple[Table, ...]
    schedules: tuple[tuple[Place, tuple[Register, ...]], ...]  # the times of each `steps` and `ramp`
    probes: tuple[Register, ...]  # further expressions that were asked for
    past_formulas: frozenset[Register]  # the formulas of states, as `lag` reads them
    estimates: frozenset[Register]  # the parameters that are estimated over time

    @property
    def outputs(self) -> tuple[str, ...]:
        """The names of what a solution holds: the states, then the formulas."""
        return (*self.states, *self.formulas)

    def needed_for(self, results: Iterable[Register], *, stop_at_constants: bool = False) -> list[Register]:
        """The instructions behind `results`, in the order in which they run."""
        needed = set(results)
        for register in reversed(range(len(self.instructions))):
            instruction = self.instructions[register]
            if register in needed and not (stop_at_constants and instruction.depends == CONSTANT):
                needed.update(instruction.inputs)
        return sorted(needed)

    def parameters_behind(self, outputs: Iterable[str]) -> set[str]:
        """The parameters that can change any of `outputs`, directly or through other states."""
        pending = [register for name in outputs for register in self._definition(name)]
        seen = set()
        found = set()
        while pending:
            if (register := pending.pop()) in seen:
                continue
            seen.add(register)
            operation, inputs, datum, _ = self.instructions[register]
            pending += inputs
            if operation == "parameter":
                found.add(self.parameters[int(datum)])
            elif operation == "state":
                pending += self._definition(self.states[int(datum)])
            elif operation == "lagged":
                lag = self.lags[int(datum)]
                pending += (lag.length, *self._definition(self.states[lag.state]))
        return found

    def _definition(self, name: str) -> tuple[Register, ...]:
        if name in self.formulas:
            return (self.formulas[name],)
        state = self.states.index(name)
        return self.slopes[state], self.initial[state], self.orders[state]
