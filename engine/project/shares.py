"""Flows that share out those who leave a compartment, as in `I -> H: p * gamma * I` and `I -> R: (1 - p) * gamma * I`.

Such flows have one base rate, here `gamma * I`, and factors that add up to 1. They are known by their form, so those
that were typed can be edited like those that a dialog wrote.
"""

import math
from collections.abc import Iterable, Sequence
from functools import lru_cache
from typing import NamedTuple

from engine.messages import InputError
from engine.model import rewriting
from engine.model.checked import Model, read_model
from engine.model.parser import parse_expression
from engine.model.printing import PRODUCT, SUM, rank_of, text_of
from engine.model.syntax import NOWHERE, Chain, Expression, Name, Number
from engine.model.transfers import transfers_of
from engine.project.document import Project

_Term = tuple[str, Expression]  # an operand of a product, with the sign before it


class Factor(NamedTuple):
    """A share `p`, or the rest, `1 - p`."""

    parameter: str
    is_rest: bool

    def __str__(self) -> str:
        return f"(1 - {self.parameter})" if self.is_rest else self.parameter


class Branch(NamedTuple):
    """One flow, as its shares times its base rate. A flow that is not shared out has no factors."""

    source: str | None
    target: str | None
    factors: tuple[Factor, ...]
    base: str

    @property
    def rate(self) -> str:
        """The flow's whole rate, as model text."""
        base = text_of(parse_expression(self.base), PRODUCT if self.factors else SUM)
        return " * ".join([*map(str, self.factors), base])

    @property
    def share(self) -> str | None:
        """The parameter that is its own share. None for the flow that gets the rest."""
        return next((factor.parameter for factor in reversed(self.factors) if not factor.is_rest), None)


def branches_of(model: Model) -> list[Branch]:
    """Every transfer of the model, in order."""
    transfers = transfers_of(model)
    rates = [model.formulas.get(rewriting.own_formula(model, each) or "", each.rate) for each in transfers]
    terms = [_terms(rate) for rate in rates]
    written: dict[str | None, set[Factor | None]] = {}
    for transfer, own in zip(transfers, terms, strict=True):
        written.setdefault(transfer.source, set()).update(_factor(model, term) for term in own)
    split = [
        _split(model, transfer.source, transfer.target, own, written[transfer.source])
        for transfer, own in zip(transfers, terms, strict=True)
    ]
    return [
        branch if _is_whole(siblings(split, branch)) else branch._replace(factors=(), base=text_of(rate))
        for branch, rate in zip(split, rates, strict=True)
    ]


def is_share(project: Project, name: str) -> bool:
    """Whether a parameter shares out a flow, or is the share of infections that are counted."""
    entry = project.parameters.get(name)
    return name in _share_names(project.model.equations) or (entry is not None and entry.role == "reported")


def check_share(project: Project, name: str, *values: float) -> None:
    """Refuses values outside 0 to 1 for a parameter that is a share. Most often a percentage was meant."""
    wrong = [value for value in values if not 0 <= value <= 1]
    if wrong and is_share(project, name):
        percent = wrong[0] if 1 < wrong[0] <= 100 else 20.0
        raise InputError("bad-share.of-one", name=name, percent=percent, share=percent / 100)


@lru_cache(maxsize=8)  # every slider asks at every step of a drag
def _share_names(equations: str) -> frozenset[str]:
    try:
        branches = branches_of(read_model(equations))
    except InputError:
        return frozenset()
    return frozenset(factor.parameter for branch in branches for factor in branch.factors)


def siblings(branches: Iterable[Branch], branch: Branch) -> list[Branch]:
    """The flows that share out the same people as this one, itself included."""
    if not branch.factors:
        return [branch]
    return [each for each in branches if each.factors and (each.source, each.base) == (branch.source, branch.base)]


def ways_out(model: Model, source: str) -> list[list[Branch]]:
    """The flows that leave a compartment, with those that share out the same people grouped."""
    branches = branches_of(model)
    groups = [siblings(branches, branch) for branch in branches if branch.source == source]
    return [group for index, group in enumerate(groups) if group not in groups[:index]]


def with_branch(text: str, old: Branch, new: Branch | None) -> str:
    """The model text with one flow replaced, or removed. It is found by its content, since edits renumber flows."""
    model = read_model(text)
    index = _index_of(model, old)
    return rewriting.set_flow(text, index, new and (new.source, new.target, new.rate))


def with_share(text: str, group: Sequence[Branch], target: str | None, parameter: str) -> str:
    """The model text in which that share of the group's people goes to `target`, and its flows get the rest."""
    for branch in group:
        text = with_branch(text, branch, branch._replace(factors=(Factor(parameter, True), *branch.factors)))
    added = group[0]._replace(target=target, factors=(Factor(parameter, False),))
    return rewriting.set_flow(text, None, (added.source, added.target, added.rate))


def with_base(text: str, branch: Branch, target: str | None, base: str) -> str:
    """The model text with a flow led to `target`, and a new base rate for it and all that share its people."""
    for sibling in siblings(branches_of(read_model(text)), branch):
        changed = sibling._replace(base=base)
        text = with_branch(text, sibling, changed._replace(target=target) if sibling == branch else changed)
    return text


def without_branch(text: str, branch: Branch) -> str:
    """The model text without a flow. If it was a share, the others get its people back."""
    others = [each for each in siblings(branches_of(read_model(text)), branch) if each != branch]
    text = with_branch(text, branch, None)
    if branch.share is None or any(Factor(branch.share, False) in each.factors for each in others):
        return text
    for other in others:
        factors = tuple(factor for factor in other.factors if factor.parameter != branch.share)
        text = with_branch(text, other, other._replace(factors=factors))
    return text


def _index_of(model: Model, branch: Branch) -> int:
    wanted = sorted((sign, text_of(node)) for sign, node in _terms(parse_expression(branch.rate)))
    for index, transfer in enumerate(transfers_of(model)):
        rate = model.formulas.get(rewriting.own_formula(model, transfer) or "", transfer.rate)
        written = sorted((sign, text_of(node)) for sign, node in _terms(rate))
        if (transfer.source, transfer.target, written) == (branch.source, branch.target, wanted):
            return index
    raise LookupError(branch)


def _terms(rate: Expression) -> list[_Term]:
    """The operands of a product, with the brackets around inner products opened. A leading 1 is left out."""
    if not (isinstance(rate, Chain) and rank_of(rate) == PRODUCT):
        return [] if isinstance(rate, Number) and rate.value == 1 else [("*", rate)]
    terms: list[_Term] = []
    for sign, operand in zip(("*", *rate.operators), rate.operands, strict=True):
        terms += _terms(operand) if sign == "*" else [(sign, operand)]
    return terms


def _factor(model: Model, term: _Term) -> Factor | None:
    match term:
        case ("*", Name(name)) if name in model.parameters or name in model.scheduled:
            return Factor(name, False)
        case ("*", Chain((Number(1.0), Name(name)), ("-",))) if name in model.parameters or name in model.scheduled:
            return Factor(name, True)
    return None


def _split(
    model: Model, source: str | None, target: str | None, terms: Sequence[_Term], written: set[Factor | None]
) -> Branch:
    """A factor is a share if the flows from the same compartment have both it and its rest."""
    factors = []
    rest: list[_Term] = []
    for term in terms:
        factor = _factor(model, term)
        if source and factor and Factor(factor.parameter, not factor.is_rest) in written:
            factors.append(factor)
        else:
            rest.append(term)
    if not rest or rest[0][0] == "/":
        rest.insert(0, ("*", Number(1.0, NOWHERE)))
    signs, operands = zip(*rest, strict=True)
    base = Chain(operands, signs[1:], NOWHERE) if len(rest) > 1 else operands[0]
    return Branch(source, target, tuple(factors), text_of(base))


def _is_whole(group: Sequence[Branch]) -> bool:
    """Whether the shares add up to 1 whatever their values. Unrelated irrational values stand for all."""
    names = sorted({factor.parameter for branch in group for factor in branch.factors})
    values = {name: 1 / (math.pi + index) for index, name in enumerate(names)}

    def value_of(factor: Factor) -> float:
        return 1 - values[factor.parameter] if factor.is_rest else values[factor.parameter]

    return math.isclose(sum(math.prod(map(value_of, branch.factors)) for branch in group), 1.0)
