"""The syntax tree: plain data that every later pass reads."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Literal

from engine.messages import Place

TIME = "t"
PI = "pi"
RESERVED = (TIME, PI)
COMPARISONS = ("<", "<=", ">", ">=", "==", "!=")


@dataclass(frozen=True, slots=True)
class Number:
    value: float
    place: Place


@dataclass(frozen=True, slots=True)
class Name:
    text: str
    place: Place


@dataclass(frozen=True, slots=True)
class Negation:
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
    function: str
    arguments: tuple["Expression", ...]
    place: Place


Expression = Number | Name | Negation | Chain | Call


@dataclass(frozen=True, slots=True)
class Flow:
    source: Name | None
    target: Name | None
    expression: Expression

    @property
    def ends(self) -> tuple[Name, ...]:
        return tuple(end for end in (self.source, self.target) if end)


Role = Literal["equation", "total", "formula", "initial", "order"]


@dataclass(frozen=True, slots=True)
class Definition:
    role: Role
    name: Name
    expression: Expression


Statement = Flow | Definition


def walk(expression: Expression) -> Iterator[Expression]:
    """Every node, in reading order."""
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
    return (node for node in walk(expression) if isinstance(node, Name))


def calls_in(expression: Expression, function: str) -> Iterator[Call]:
    return (node for node in walk(expression) if isinstance(node, Call) and node.function == function)
