"""The syntax tree: plain data that every later pass reads."""

from collections.abc import Iterator
from dataclasses import dataclass
from datetime import date
from typing import Literal

from engine.messages import Place

TIME = "t"
PI = "pi"
RESERVED = (TIME, PI)
COMPARISONS = ("<", "<=", ">", ">=", "==", "!=")
NOWHERE = Place(0, 0, 0)  # of a node that was built, not read


@dataclass(frozen=True, slots=True)
class Number:
    """A number as written. Its sign is a Negation around it."""

    value: float
    place: Place


@dataclass(frozen=True, slots=True)
class Name:
    """The name of a state, formula or parameter, or `t` or `pi`."""

    text: str
    place: Place


@dataclass(frozen=True, slots=True)
class Date:
    """Stands for the time at which that day begins."""

    day: date
    place: Place


@dataclass(frozen=True, slots=True)
class Lookup:
    """A table of the project at the current time: interpolated, or its fitted polynomial of some degree."""

    table: str
    degree: int | None
    place: Place


@dataclass(frozen=True, slots=True)
class Negation:
    """A minus sign before an expression."""

    operand: "Expression"
    place: Place


@dataclass(frozen=True, slots=True)
class Chain:
    """Operands joined by operators of one rank. Kept flat, so that a long sum is not a deep tree."""

    operands: tuple["Expression", ...]
    operators: tuple[str, ...]
    place: Place


@dataclass(frozen=True, slots=True)
class Call:
    """A function with its arguments."""

    function: str
    arguments: tuple["Expression", ...]
    place: Place


Expression = Number | Name | Date | Lookup | Negation | Chain | Call


@dataclass(frozen=True, slots=True)
class Flow:
    """People moving from `source` to `target` at a rate. A birth has no source, and an exit no target."""

    source: Name | None
    target: Name | None
    expression: Expression

    @property
    def ends(self) -> tuple[Name, ...]:
        """The one or two compartments that it touches."""
        return tuple(end for end in (self.source, self.target) if end)


Role = Literal["equation", "total", "formula", "initial", "order", "history"]
# Each is a keyword only where a name follows it, and an ordinary name elsewhere.
KEYWORDS: dict[str, Role] = {"total": "total", "order": "order", "history": "history"}


@dataclass(frozen=True, slots=True)
class Definition:
    """Any statement but a flow: it gives a name its equation, total, formula, initial value, order or history."""

    role: Role
    name: Name
    expression: Expression


Statement = Flow | Definition


def walk(expression: Expression) -> Iterator[Expression]:
    """Yields every node of an expression, in reading order."""
    pending = [expression]
    while pending:
        node = pending.pop()
        yield node
        if isinstance(node, Chain):
            pending += reversed(node.operands)
        elif isinstance(node, Call):
            pending += reversed(node.arguments)
        elif isinstance(node, Negation):
            pending.append(node.operand)


def names_in(expression: Expression) -> Iterator[Name]:
    """Yields every use of a name in an expression."""
    return (node for node in walk(expression) if isinstance(node, Name))


def lags_in(expression: Expression) -> Iterator[Call]:
    """Yields every use of `lag` in an expression."""
    return (node for node in walk(expression) if isinstance(node, Call) and node.function == "lag")


def line_of(statement: Statement) -> int:
    """The line on which a statement stands, counted from 1."""
    return (statement.ends[0] if isinstance(statement, Flow) else statement.name).place.line
