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
from engine.model.program import CONSTANT, Instruction, Program, Register, Table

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
    """The IR of a program, and how many constants its `prepare` writes."""

    text: str
    constant_count: int


def generate(program: Program) -> Source:
    """Writes the IR of the three entry points."""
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
        *(line for index, table in enumerate(program.tables) for line in _table(index, table)),
        *_function("prepare", program, constants, {}),
        *_function("slopes", program, program.slopes, slots),
        *_function("formulas", program, formulas, slots),
    ]
    return Source("\n".join(lines), len(constants))


def _declarations() -> Iterator[str]:
    for name, callee in _CALLEES.items():
        yield f"declare double @{callee}({'double, double' if name in ('^', 'min', 'max') else 'double'}) nounwind"


def _bits(number: float) -> str:
    return "0x" + struct.pack(">d", number).hex()


def _table(index: int, table: Table) -> Iterator[str]:
    """A function that finds its piece by bisection. Before the first time and after the last, the value holds."""
    count = len(table.times)
    for name, numbers in (("times", table.times), ("values", table.values)):
        listed = ", ".join(f"double {_bits(number)}" for number in numbers)
        yield f"@{name}{index} = private constant [{count} x double] [{listed}]"
    yield f"define private double @table{index}(double %any) nounwind {{"
    yield f"%late = call double @llvm.maximum.f64(double %any, double {_bits(table.times[0])})"
    yield f"%t = call double @llvm.minimum.f64(double %late, double {_bits(table.times[-1])})"
    piece = "0"
    pieces = count - 1
    while pieces > 1:
        half = pieces // 2
        yield f"%try{pieces} = add i64 {piece}, {half}"
        yield from _load(f"%knot{pieces}", f"@times{index}", f"%try{pieces}")
        yield f"%past{pieces} = fcmp oge double %t, %knot{pieces}"
        yield f"%piece{pieces} = select i1 %past{pieces}, i64 %try{pieces}, i64 {piece}"
        piece = f"%piece{pieces}"
        pieces = pieces - half
    yield f"%next = add i64 {piece}, 1"
    for result, array, place in (
        ("t0", "times", piece),
        ("t1", "times", "%next"),
        ("v0", "values", piece),
        ("v1", "values", "%next"),
    ):
        yield from _load(f"%{result}", f"@{array}{index}", place)
    yield "%gone = fsub double %t, %t0\n%span = fsub double %t1, %t0\n%share = fdiv double %gone, %span"
    yield "%rise = fsub double %v1, %v0\n%part = fmul double %share, %rise\n%value = fadd double %v0, %part"
    yield "ret double %value\n}"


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


def _load(result: str, array: str, index: int | str) -> Iterator[str]:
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
    elif operation == "table":
        yield f"{result} = call double @table{int(instruction.datum)}(double {inputs[0]})"
    elif operation in ("if", "recalled"):
        yield from _choice(result, "one", inputs[0], "0.0", inputs[1], inputs[2])
    else:
        value = {"number": _bits(instruction.datum), "time": "%t", "side": "%side"}[operation]
        yield f"{result} = bitcast double {value} to double"


def _choice(result: str, predicate: str, left: str, right: str, yes: str, no: str) -> Iterator[str]:
    """A test on an undefined value is undefined too: it must not quietly pick a branch."""
    yield f"{result}.test = fcmp {predicate} double {left}, {right}"
    yield f"{result}.pick = select i1 {result}.test, double {yes}, double {no}"
    yield f"{result}.nan = fcmp uno double {left}, {right}"
    yield f"{result} = select i1 {result}.nan, double {_NAN}, double {result}.pick"
