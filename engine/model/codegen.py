"""Program → LLVM IR. Only register numbers and the bits of numbers reach the IR, never the user's text.

Three functions share the signature (t, side, values*, lagged*, constants*, out*):

- `prepare` reads the parameters from `values` and writes the constants: the initial values, orders, lags and jump
  times, in that order, then every constant part of the other two functions, so that it is computed once a run.
- `slopes` reads the states from `values` and writes their right-hand sides.
- `formulas` reads the same and writes the formulas.
"""

import struct
from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

from engine.model.functions import C_FUNCTIONS
from engine.model.program import CONSTANT, Instruction, Program, Register

ENTRY_POINTS = ("prepare", "slopes", "formulas")
C_PREFIX = "fracepi_"
C_NAMES = {**C_FUNCTIONS, "^": "pow"}

_ARITHMETIC = {"+": "fadd", "-": "fsub", "*": "fmul", "/": "fdiv", "negate": "fneg"}
_PREDICATES = {"<": "olt", "<=": "ole", ">": "ogt", ">=": "oge", "==": "oeq", "!=": "one"}
_CALLEES = {
    **{name: C_PREFIX + c_name for name, c_name in C_NAMES.items()},
    "sqrt": "llvm.sqrt.f64",
    "abs": "llvm.fabs.f64",
    "min": "llvm.minimum.f64",
    "max": "llvm.maximum.f64",
}
_ARRAYS = {"parameter": "%values", "state": "%values", "lagged": "%lagged"}
_SIGNATURE = "double %t, double %side, ptr %values, ptr %lagged, ptr %constants, ptr %out"
_NAN = "0x7FF8000000000000"


class Source(NamedTuple):
    text: str
    constant_count: int


def generate(program: Program) -> Source:
    formulas = tuple(program.formulas.values())
    hoisted = [
        register
        for register in program.needed_for((*program.slopes, *formulas), stop_at_constants=True)
        if (instruction := program.instructions[register]).depends == CONSTANT and instruction.operation != "number"
    ]
    constants = (*program.initial, *program.orders, *(lag.length for lag in program.lags), *program.jumps, *hoisted)
    slots = {register: slot for slot, register in enumerate(constants)}
    lines = [
        *_declarations(),
        *_function("prepare", program, constants, {}),
        *_function("slopes", program, program.slopes, slots),
        *_function("formulas", program, formulas, slots),
    ]
    return Source("\n".join(lines), len(constants))


def _declarations() -> Iterator[str]:
    for name, callee in _CALLEES.items():
        yield f"declare double @{callee}({'double, double' if name in ('^', 'min', 'max') else 'double'}) nounwind"


def _function(name: str, program: Program, results: Sequence[Register], slots: Mapping[Register, int]) -> Iterator[str]:
    yield f"define void @{name}({_SIGNATURE}) nounwind {{"
    for register in program.needed_for(results, stop_at_constants=bool(slots)):
        if register in slots:
            yield from _load(f"%r{register}", "%constants", slots[register])
        else:
            yield from _instruction(f"%r{register}", program.instructions[register])
    for index, register in enumerate(results):
        yield f"%out{index} = getelementptr double, ptr %out, i64 {index}"
        yield f"store double %r{register}, ptr %out{index}"
    yield "ret void\n}"


def _load(result: str, array: str, index: int) -> Iterator[str]:
    yield f"{result}.at = getelementptr double, ptr {array}, i64 {index}"
    yield f"{result} = load double, ptr {result}.at"


def _instruction(result: str, instruction: Instruction) -> Iterator[str]:
    operation = instruction.operation
    inputs = [f"%r{register}" for register in instruction.inputs]
    if operation in _ARRAYS:
        yield from _load(result, _ARRAYS[operation], int(instruction.datum))
    elif operation in _ARITHMETIC:
        yield f"{result} = {_ARITHMETIC[operation]} double {', '.join(inputs)}"
    elif operation in _CALLEES:
        yield f"{result} = call double @{_CALLEES[operation]}({', '.join('double ' + name for name in inputs)})"
    elif operation in _PREDICATES:
        yield from _choice(result, _PREDICATES[operation], inputs[0], inputs[1], "1.0", "0.0")
    elif operation == "if":
        yield from _choice(result, "one", inputs[0], "0.0", inputs[1], inputs[2])
    else:
        bits = "0x" + struct.pack(">d", instruction.datum).hex()
        value = {"number": bits, "time": "%t", "side": "%side"}[operation]
        yield f"{result} = bitcast double {value} to double"


def _choice(result: str, predicate: str, left: str, right: str, yes: str, no: str) -> Iterator[str]:
    """A test on an undefined value is undefined too: it must not quietly pick a branch."""
    yield f"{result}.test = fcmp {predicate} double {left}, {right}"
    yield f"{result}.pick = select i1 {result}.test, double {yes}, double {no}"
    yield f"{result}.nan = fcmp uno double {left}, {right}"
    yield f"{result} = select i1 {result}.nan, double {_NAN}, double {result}.pick"
