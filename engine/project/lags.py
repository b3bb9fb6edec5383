"""Putting a delay into a flow's rate, and taking it out again.

The flow stays one flow, so whoever leaves one compartment enters the other, and nobody is lost.
"""

from dataclasses import replace

from engine.messages import InputError
from engine.model.checked import Model
from engine.model.parser import parse_expression
from engine.model.printing import text_of
from engine.model.syntax import NOWHERE, Call, Chain, Expression, Name, Negation, names_in, walk
from engine.project.conventions import FlowGraph

_MOST_NODES = 2000  # of a rate with its formulas written out


def delayed_compartments(model: Model, source: str | None, rate: str) -> set[str]:
    """Those that a delay acts on: the ones met, in a flow by contact; else the one that drives the flow."""
    read = FlowGraph(model).multipliers(parse_expression(rate))
    return read - {source} or read


def with_lag(model: Model, source: str | None, rate: str, length: str) -> str:
    """The rate as it follows the past: `beta * S * I / N` becomes `beta * S * lag(I, length) / N`."""
    graph = FlowGraph(model)
    delayed = delayed_compartments(model, source, rate)
    if not delayed:
        raise InputError("nothing-to-delay")
    visited = 0

    def lagged(node: Expression) -> Expression:
        nonlocal visited
        visited += 1
        if visited > _MOST_NODES:
            raise InputError("nothing-to-delay.large")
        match node:
            case Name(name) if name in delayed:
                return Call("lag", (node, Name(length, NOWHERE)), NOWHERE)
            case Name(name) if name in model.formulas and graph.multipliers(node) & delayed:
                return lagged(model.formulas[name])  # only a compartment can be lagged, so the formula is written out
            case Negation(operand):
                return replace(node, operand=lagged(operand))
            case Call(function, arguments) if function != "lag":
                return replace(node, arguments=tuple(map(lagged, arguments)))
            case Chain(operands, operators):
                signed = zip(("*", *operators), operands, strict=True)
                return replace(node, operands=tuple(each if sign == "/" else lagged(each) for sign, each in signed))
        return node

    written = text_of(lagged(parse_expression(rate)))
    if length not in {name.text for name in names_in(parse_expression(written))}:
        raise InputError("nothing-to-delay")
    return written


def without_lag(model: Model, source: str | None, rate: str) -> tuple[str, str | None]:
    """The rate and the delay's parameter that `with_lag` would write this rate from. Else the rate as it is."""
    expression = parse_expression(rate)
    lengths = [node.arguments[1] for node in walk(expression) if isinstance(node, Call) and node.function == "lag"]
    if not lengths or not isinstance(lengths[0], Name) or lengths[0].text not in model.parameters:
        return rate, None
    plain = text_of(_unlagged(expression))
    length = lengths[0].text
    if delayed_compartments(model, source, plain) and with_lag(model, source, plain, length) == text_of(expression):
        return plain, length
    return rate, None


def _unlagged(node: Expression) -> Expression:
    match node:
        case Call("lag", (state, _)):
            return state
        case Call(_, arguments):
            return replace(node, arguments=tuple(map(_unlagged, arguments)))
        case Negation(operand):
            return replace(node, operand=_unlagged(operand))
        case Chain(operands):
            return replace(node, operands=tuple(map(_unlagged, operands)))
    return node
