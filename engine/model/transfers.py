"""A model as movements of people, whether it was written in flows or in equations.

An equation is multiplied out into terms. A term that one compartment loses and another gains is a movement between
them; any other is an entry or an exit. The movements add up to the equations exactly.
"""

from collections import defaultdict
from functools import lru_cache
from typing import NamedTuple

from engine.model.checked import Model
from engine.model.printing import PRODUCT, SUM, rank_of, text_of
from engine.model.syntax import NOWHERE, Chain, Expression, Name, Negation, Number, line_of, names_in

_MOST_TERMS = 64  # a product that would multiply out to more stays whole
_DEEPEST = 30


class Transfer(NamedTuple):
    """A movement of people at a rate: between two compartments, into the model, or out of it."""

    source: str | None
    target: str | None
    rate: Expression
    line: int | None  # of its flow statement; None if it is part of an equation


class _Term(NamedTuple):
    """A signed product of the factors `above`, divided by those `below`."""

    sign: int
    above: tuple[Expression, ...]
    below: tuple[Expression, ...] = ()

    @property
    def key(self) -> tuple[tuple[str, ...], ...]:
        return tuple(tuple(sorted(text_of(factor) for factor in side)) for side in (self.above, self.below))


@lru_cache(maxsize=32)
def transfers_of(model: Model) -> tuple[Transfer, ...]:
    """The model's written flows, followed by those that its equations amount to."""
    written = [
        Transfer(
            flow.source.text if flow.source else None,
            flow.target.text if flow.target else None,
            flow.expression,
            line_of(flow),
        )
        for flow in model.flows
    ]
    return (*written, *_implied(model))


def _implied(model: Model) -> list[Transfer]:
    terms = [(name, term) for name, slope in model.equations.items() for term in _expand(model, slope, 0)]
    gains = defaultdict(list)
    for index, (_, term) in enumerate(terms):
        if term.sign > 0:
            gains[term.key].append(index)
    # Of equal gains, a loss goes to a compartment that people also leave, before one that only counts them.
    losing = {name for name, term in terms if term.sign < 0}
    for indices in gains.values():
        indices.sort(key=lambda index: terms[index][0] not in losing)
    found = {}
    paired = set()
    for index, (name, term) in enumerate(terms):
        if term.sign < 0:
            gain = next((other for other in gains[term.key] if other not in paired and terms[other][0] != name), None)
            found[index] = Transfer(name, None if gain is None else terms[gain][0], _product(term), None)
            paired.add(gain)
    for index, (name, term) in enumerate(terms):
        if term.sign > 0 and index not in paired:
            found[index] = Transfer(None, name, _product(term), None)
    return [found[index] for index in sorted(found)]


def _expand(model: Model, node: Expression, depth: int) -> list[_Term]:
    whole = [_Term(1, (node,))]
    if depth > _DEEPEST:
        return whole
    match node:
        case Number(0):
            return []
        case Number(1):
            return [_Term(1, ())]
        case Negation(operand):
            return _negated(_expand(model, operand, depth + 1))
        case Name(text) if text in model.formulas and text in model.dynamic:
            # Opened only if it hides a loss: a population N or a named force of infection reads better whole.
            terms = _expand(model, model.formulas[text], depth + 4)
            return terms if any(term.sign < 0 for term in terms) else whole
        case Chain(operands, operators) if rank_of(node) == SUM:
            terms = []
            for sign, operand in zip(("+", *operators), operands, strict=True):
                part = _expand(model, operand, depth + 1)
                terms += part if sign == "+" else _negated(part)
            is_share = any(term.sign < 0 for term in terms) and not any(n.text in model.dynamic for n in names_in(node))
            return whole if depth and is_share and any(not term.above for term in terms) else terms  # (1 - p) stays
        case Chain(operands, operators) if rank_of(node) == PRODUCT:
            terms = [_Term(1, ())]
            for operator, operand in zip(("*", *operators), operands, strict=True):
                factors = _expand(model, operand, depth + 1) if operator == "*" else [_Term(1, (), (operand,))]
                if len(terms) * len(factors) > _MOST_TERMS:
                    factors = [_Term(1, (operand,))]
                terms = [_Term(a.sign * b.sign, a.above + b.above, a.below + b.below) for a in terms for b in factors]
            return terms
    return whole


def _negated(terms: list[_Term]) -> list[_Term]:
    return [term._replace(sign=-term.sign) for term in terms]


def _product(term: _Term) -> Expression:
    above = term.above or (Number(1.0, NOWHERE),)
    operators = ("*",) * (len(above) - 1) + ("/",) * len(term.below)
    return Chain((*above, *term.below), operators, NOWHERE) if operators else above[0]
