"""Finds the terms that only hold a gain back, as b y x does in dx/dt = b y (1 - x).

Multiplied out, such a product looks like a gain and an exit. Nobody leaves by that exit: it is part of the gain.
"""

from collections import Counter
from collections.abc import Collection, Sequence
from typing import NamedTuple

from engine.model.checked import Model
from engine.model.printing import PRODUCT, rank_of, text_of
from engine.model.syntax import Chain, Expression, names_in
from engine.model.transfers import Transfer


class _Factors(NamedTuple):
    """The factors of a term, as text: those that read a compartment, the others, and the divisors."""

    varying: Counter[str]
    constant: Counter[str]
    divisors: Counter[str]


def crowding_terms(model: Model, transfers: Sequence[Transfer], supplied: Collection[int]) -> dict[int, int]:
    """By each transfer that holds a gain back, that gain. The `supplied` gains are what another compartment loses."""
    factors = {index: _factors(model, each.rate) for index, each in enumerate(transfers) if each.line is None}
    gains: dict[str | None, list[int]] = {}
    for index in factors:
        gains.setdefault(transfers[index].target, []).append(index)
    found = {}
    for loss, own in factors.items():
        source, target, *_ = transfers[loss]
        held = [
            gain
            for gain in (gains.get(source, []) if source else [])
            if (target is None or factors[gain].constant)
            and (_is_share(factors[gain], own) or (gain not in supplied and _is_remainder(factors[gain], own)))
        ]
        if held:
            found[loss] = max(held, key=lambda gain: (factors[gain].constant & own.constant).total())
    return found


def _is_share(gain: _Factors, loss: _Factors) -> bool:
    """As b y and b y x / K."""
    is_within = gain.constant <= loss.constant and gain.divisors <= loss.divisors
    return is_within and bool(gain.varying) and gain.varying < loss.varying


def _is_remainder(gain: _Factors, loss: _Factors) -> bool:
    """As b y N and b y x: a compartment stands in place of the whole."""
    whole = (gain.constant + gain.varying) - (loss.constant + loss.varying)
    part = loss.varying - gain.varying
    shares_both = bool(gain.varying & loss.varying) and bool(gain.constant & loss.constant)
    is_alike = loss.constant <= gain.constant and gain.divisors == loss.divisors
    return shares_both and is_alike and whole.total() == 1 and part.total() == 1


def _factors(model: Model, rate: Expression) -> _Factors:
    found = _Factors(Counter(), Counter(), Counter())
    parts = [("*", rate)]
    if isinstance(rate, Chain) and rank_of(rate) == PRODUCT:
        parts = list(zip(("*", *rate.operators), rate.operands, strict=True))
    for operator, factor in parts:
        if operator == "/":
            found.divisors[text_of(factor)] += 1
        elif any(name.text in model.dynamic for name in names_in(factor)):
            found.varying[text_of(factor)] += 1
        else:
            found.constant[text_of(factor)] += 1
    return found
