"""Collects instructions, sharing repeated ones and noticing the times at which a slope jumps."""

from typing import NamedTuple

from engine.model.program import CONSTANT, ON_STATE, ON_TIME, Instruction, Register
from engine.model.syntax import COMPARISONS

_SOURCES = {"time": ON_TIME, "side": ON_TIME, "state": ON_STATE, "lagged": ON_STATE}


class _Line(NamedTuple):
    """A straight line in time: slope × t + offset, both constant."""

    slope: Register
    offset: Register


class Builder:
    """Builds a program's instructions. Each method returns the register that holds its result."""

    def __init__(self) -> None:
        self.instructions: list[Instruction] = []
        self.jumps: dict[Register, None] = {}
        self._registers: dict[Instruction, Register] = {}
        self.zero = self.number(0.0)
        self.one = self.number(1.0)
        self.time = self._add("time")  # which is set back while the past is written
        self._lines = {self.time: _Line(self.one, self.zero)}

    def number(self, value: float) -> Register:
        """A constant."""
        return self._add("number", datum=value)

    def source(self, kind: str, index: int) -> Register:
        """The `parameter`, `state` or `lagged` state with that index."""
        return self._add(kind, datum=index)

    def interpolate(self, table: int, knots: tuple[float, ...]) -> Register:
        """The value of a table at the current time. The slope may kink at each of its knots."""
        offset = self._lines[self.time].offset
        for knot in map(self.number, knots):
            self.jumps[knot if offset == self.zero else self._add("-", knot, offset)] = None
        return self._add("table", self.time, datum=table)

    def recalled(self, is_before_start: Register, history: Register, solved: Register) -> Register:
        """A lagged value: the given history before time 0, and what was solved from then on."""
        return self._add("recalled", is_before_start, history, solved)

    def apply(self, operation: str, *inputs: Register) -> Register:
        """An operator or function of earlier results.

        A comparison that is linear in time is decided inside the solver's step, so that no step straddles its jump.
        """
        if operation in (*COMPARISONS, "min", "max") and (gap := self._line("-", inputs)):
            self._add_jump(gap)
            if operation in COMPARISONS:
                return self._add(operation, self._at_side(gap), self.zero)
        if operation in COMPARISONS:
            inputs = (self._window(inputs[0], inputs[1]), self._window(inputs[1], inputs[0]))
        if operation == "abs" and inputs[0] in self._lines:
            self._add_jump(self._lines[inputs[0]])
        if operation == "^" and self.instructions[inputs[1]] == Instruction("number", datum=2):
            operation = "*"
            inputs = (inputs[0], inputs[0])
        register = self._add(operation, *inputs)
        if line := self._line(operation, inputs):
            self._lines[register] = line
        return register

    def _at_side(self, line: _Line) -> Register:
        return self._add("+", self._add("*", line.slope, self._add("side")), line.offset)

    def _window(self, distance: Register, reach: Register) -> Register:
        """One side of a comparison. In `abs(t - 30) < 2`, both ends of the window are jumps."""
        operation, inputs, _, _ = self.instructions[distance]
        if operation != "abs" or inputs[0] not in self._lines or self.instructions[reach].depends != CONSTANT:
            return distance
        line = self._lines[inputs[0]]
        for sign in "+-":
            self._add_jump(_Line(line.slope, self._add(sign, line.offset, reach)))
        return self._add("abs", self._at_side(line))

    def _add(self, operation: str, *inputs: Register, datum: float = 0.0) -> Register:
        depends = _SOURCES.get(operation, CONSTANT)
        # A history is a starting condition: it does not make the equations follow the clock.
        for register in inputs[-1:] if operation == "recalled" else inputs:
            depends |= self.instructions[register].depends
        instruction = Instruction(operation, inputs, datum, depends)
        if instruction not in self._registers:
            self._registers[instruction] = len(self.instructions)
            self.instructions.append(instruction)
        return self._registers[instruction]

    def _add_jump(self, line: _Line) -> None:
        self.jumps[self._add("negate", self._add("/", line.offset, line.slope))] = None

    def _line(self, operation: str, inputs: tuple[Register, ...]) -> _Line | None:
        """The result as a straight line in time, if it is one and is not constant."""
        moving = [register for register in inputs if self.instructions[register].depends != CONSTANT]
        if not moving or any(register not in self._lines for register in moving):
            return None
        if operation in ("+", "-", "negate"):
            lines = [self._lines.get(register, _Line(self.zero, register)) for register in inputs]
            return _Line(*(self._add(operation, *parts) for parts in zip(*lines, strict=True)))
        if len(moving) == 1 and (operation == "*" or (operation == "/" and inputs[0] == moving[0])):
            factor = inputs[1] if inputs[0] == moving[0] else inputs[0]
            return _Line(*(self._add(operation, part, factor) for part in self._lines[moving[0]]))
        return None
