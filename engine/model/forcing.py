"""The parts of a model's slopes that follow the clock, and whose form could hide a short pulse."""

import math
from collections.abc import Mapping, Sequence
from functools import lru_cache
from typing import Any

import numpy as np

from engine.arrays import Floats
from engine.model.enclosure import Bounds, enclose
from engine.model.evaluation import OPERATIONS, evaluate
from engine.model.program import ON_STATE, Instruction, Program, Register

_MOST_HARMONICS = 4  # a product of so few sines is about as wide as one of them
_CLOCKS = ("time", "side")


class Forcing:
    """A program's slopes as functions of time alone, with the states held still.

    `terms` are the registers in which a pulse may show, and are empty where the form of the equations rules one out.
    Kinks at known times are harmless to a method that ends its steps there, which the `fractional` ones do not.
    """

    def __init__(self, program: Program, fractional: bool) -> None:
        self._program = program
        instructions = program.instructions
        needed = program.needed_for(program.slopes)
        harmonics: dict[Register, float] = {}  # of whatever reads the clock; infinite if its form is not a gentle one
        smooth: set[Register] = set()  # what changes between jumps too
        for register in needed:
            operation, inputs, _, _ = instructions[register]
            if operation == "time" or smooth.intersection(inputs):
                smooth.add(register)
                harmonics[register] = _harmonics(program, register, harmonics, smooth, fractional)
            elif operation == "side" or any(source in harmonics for source in inputs):
                harmonics[register] = 0
        suspects = {register for register, count in harmonics.items() if count > _MOST_HARMONICS}
        terms = suspects.intersection(program.slopes)
        for register in suspects:
            instruction = instructions[register]
            if instruction.depends & ON_STATE:  # a pulse is judged on its own, since the states may magnify it
                terms.update(each for each in instruction.inputs if each in suspects and _stands_alone(program, each))
        self.terms = sorted(terms)
        self._moving = [register for register in program.needed_for(self.terms) if register in harmonics]
        read = {source for register in self._moving for source in instructions[register].inputs}
        self._fixed = sorted(read.difference(harmonics))

    def constants(self, parameters: Floats) -> tuple[float, ...]:
        """All that the terms read besides the time. Each state is held at its initial value, or at 1 if that is 0."""
        program = self._program
        initial = evaluate(program, program.initial, parameters, 0.0, np.zeros(len(program.states)))
        return tuple(evaluate(program, self._fixed, parameters, 0.0, np.where(initial == 0, 1.0, initial)).tolist())

    def values(self, constants: Sequence[float], times: Floats) -> Floats:
        """The terms at these times, as [term, ...]."""
        found: dict[Register, Any] = dict(zip(self._fixed, constants, strict=True))
        with np.errstate(all="ignore"):
            for register in self._moving:
                operation, inputs, datum, _ = self._program.instructions[register]
                arguments = [found[source] for source in inputs]
                if operation in _CLOCKS:
                    found[register] = times
                elif operation == "table":
                    table = self._program.tables[int(datum)]
                    found[register] = np.interp(arguments[0], table.times, table.values)
                else:
                    found[register] = OPERATIONS["if" if operation == "recalled" else operation](*arguments)
        return np.array([found[term] for term in self.terms])

    def bounds(self, constants: Sequence[float], starts: Floats, ends: Floats) -> Bounds:
        """Bounds on the terms between each start and end, as [term, ...]. No jump may lie in between."""
        found = enclose(self._program, self._moving, dict(zip(self._fixed, constants, strict=True)), starts, ends)
        return Bounds(*(np.array(side) for side in zip(*(found[term] for term in self.terms), strict=True)))

    @property
    def size(self) -> int:
        """How many numbers it takes to compute the terms at one time."""
        return len(self._moving)


forcing_of = lru_cache(maxsize=32)(Forcing)


def _stands_alone(program: Program, register: Register) -> bool:
    """Whether it is a function of time alone, or one that a state enters as more than a factor."""
    instruction = program.instructions[register]
    return not instruction.depends & ON_STATE or instruction.operation not in ("+", "-", "*", "negate")


def _harmonics(
    program: Program, register: Register, known: Mapping[Register, float], smooth: set[Register], fractional: bool
) -> float:
    """How many sines are multiplied in a result. Straight lines in time and their products count as none."""
    instruction = program.instructions[register]
    operation, inputs, _, _ = instruction
    counts = [known.get(source, 0) for source in inputs]
    if operation == "time" or register in program.estimates:
        return 0
    if operation in ("+", "-", "negate"):
        return max(counts)
    if operation == "*" or (operation == "/" and inputs[1] not in smooth):
        return sum(counts)
    if operation in ("sin", "cos") and _is_straight(program, inputs[0], smooth):
        return 1
    if operation == "^" and inputs[1] in program.orders:
        return counts[0]
    if operation in ("if", "recalled", "table") and not fractional:
        return max(counts) if operation == "table" or inputs[0] not in smooth else math.inf
    return math.inf


def _is_straight(program: Program, register: Register, smooth: set[Register]) -> bool:
    """Whether it is a constant times t, plus a constant."""
    behind = (program.instructions[each] for each in program.needed_for([register]) if each in smooth)
    return all(_keeps_straight(instruction, smooth) for instruction in behind)


def _keeps_straight(instruction: Instruction, smooth: set[Register]) -> bool:
    operation, inputs, _, _ = instruction
    if operation == "*":
        return not smooth.issuperset(inputs)
    return operation in ("time", "+", "-", "negate") or (operation == "/" and inputs[1] not in smooth)
