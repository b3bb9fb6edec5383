"""The system as it is really solved, in MathML: Caputo derivatives, scaling and lags included."""

from collections.abc import Iterator, Sequence
from html import escape
from itertools import pairwise

from engine.model.checked import Model
from engine.model.lowering import Variant
from engine.model.printing import ATOM, COMPARISON, PRODUCT, SIGN, SUM, number_text, rank_of
from engine.model.symbols import symbol_of
from engine.model.syntax import NOWHERE, Call, Chain, Date, Expression, Lookup, Name, Negation, Number, walk

Line = tuple[str, str]  # left of the equals sign, and from it on; the left is empty where a sum is carried over

_SIGNS = {"-": "−", "<=": "≤", ">=": "≥", "==": "=", "!=": "≠"}
_NODES_PER_LINE = 22
_MINUS = '<mo form="prefix">−</mo>'
_LEADING_SIGNS = {"-": _MINUS, "+": ""}
_THIN = '<mspace width="0.17em"/>'


def typeset(model: Model, variant: Variant) -> Iterator[Line]:
    """The lines of the system: each state's equation, then the formulas, then the initial values and the past."""
    writer = _Writer(model, variant)
    for name in model.states:
        yield from writer.equation(name)
    for name, expression in model.formulas.items():
        writer.scaling = not (name in variant.powered and name in model.scheduled)
        yield writer.symbol(name), _sign("=") + writer.write(expression)
    writer.scaling = True
    for name, expression in model.initial.items():
        yield writer.symbol(name) + _brackets("<mn>0</mn>"), _sign("=") + writer.write(expression)
    if variant.delayed:
        before_start = _brackets("<mi>t</mi>" + _sign("<") + "<mn>0</mn>")
        for name, expression in model.histories.items():
            yield writer.symbol(name) + before_start, _sign("=") + writer.write(expression)


def _row(*parts: str) -> str:
    return f"<mrow>{''.join(parts)}</mrow>"


def _sign(sign: str) -> str:
    return f'<mo form="infix">{escape(_SIGNS.get(sign, sign))}</mo>'


def _brackets(inner: str) -> str:
    return _row("<mo>(</mo>", _row(inner), "<mo>)</mo>")


def _word(text: str) -> str:
    return f"<mi>{escape(text)}</mi>" if len(text) == 1 else f"<mtext>{escape(text)}</mtext>"


def _power(base: str, exponent: str) -> str:
    return f"<msup>{_row(base)}{_row(exponent)}</msup>"


def _applied(function: str, arguments: Sequence[str]) -> str:
    return _word(function) + _brackets("<mo>,</mo>".join(arguments))


class _Writer:
    """Writes expressions in MathML. While `scaling`, a rate is shown raised to the order."""

    def __init__(self, model: Model, variant: Variant) -> None:
        self.model = model
        self.variant = variant
        self.scaling = True

    def symbol(self, name: str, exponent: str = "") -> str:
        letter, index = symbol_of(name)
        if index and exponent:
            return f"<msubsup>{_word(letter)}<mtext>{escape(index)}</mtext>{_row(exponent)}</msubsup>"
        plain = f"<msub>{_word(letter)}<mtext>{escape(index)}</mtext></msub>" if index else _word(letter)
        return _power(plain, exponent) if exponent else plain

    def equation(self, state: str) -> Iterator[Line]:
        order = self._order(state)
        if order is None:
            above = _row("<mi>d</mi>", _THIN if len(state) > 1 else "", self.symbol(state))
            left = f"<mfrac>{above}{_row('<mi>d</mi><mi>t</mi>')}</mfrac>"
        else:
            left = (
                _power("<mspace/>", "<mtext>C</mtext>")
                + _power("<mi>D</mi>", self.write(order))
                + _THIN
                + self.symbol(state)
            )
        opening = _sign("=")
        rows = self._rows(self._terms(state))
        if order is not None and self.variant.time_scale:
            opening += self.symbol(self.variant.time_scale, "<mn>1</mn>" + _sign("-") + self.write(order, PRODUCT))
            if len(rows) == 1:
                rows = [_brackets(rows[0])]
            else:
                rows = ['<mo stretchy="false">[</mo>' + rows[0], *rows[1:-1], rows[-1] + '<mo stretchy="false">]</mo>']
        yield left, opening + rows[0]
        yield from (("", '<mspace width="1.2em"/>' + row) for row in rows[1:])

    def _order(self, state: str) -> Expression | None:
        if not self.variant.fractional:
            return None
        order = self.model.orders.get(state) or (Name(self.variant.order, NOWHERE) if self.variant.order else None)
        return None if isinstance(order, Number) and order.value == 1 else order

    def _terms(self, state: str) -> list[tuple[str, Expression]]:
        if slope := self.model.equations.get(state) or self.model.totals.get(state):
            if isinstance(slope, Chain) and rank_of(slope) == SUM:
                return list(zip(("+", *slope.operators), slope.operands, strict=True))
            return [("+", slope)]
        return [
            (sign, flow.expression)
            for flow in self.model.flows
            for sign, end in (("-", flow.source), ("+", flow.target))
            if end and end.text == state
        ]

    def _rows(self, terms: list[tuple[str, Expression]]) -> list[str]:
        rows = [""]
        size = 0
        for index, (sign, term) in enumerate(terms):
            nodes = len(list(walk(term)))
            size += nodes
            if index and size > _NODES_PER_LINE:
                rows.append("")
                size = nodes
            lead = _sign(sign) if index else _LEADING_SIGNS[sign]
            rows[-1] += lead + self._term(term, after_sign=bool(lead), alone=len(terms) == 1)
        return rows

    def _term(self, term: Expression, after_sign: bool, alone: bool = False) -> str:
        first = term.operands[0] if isinstance(term, Chain) else term
        if after_sign and isinstance(first, Negation):
            return _brackets(self.write(term))
        return self.write(term, COMPARISON if alone and not after_sign else PRODUCT)

    def _is_powered(self, node: Expression) -> bool:
        if not (self.scaling and isinstance(node, Name) and node.text in self.variant.powered):
            return False
        return node.text in self.model.parameters or node.text in self.model.scheduled

    def write(self, node: Expression, at_least: int = COMPARISON) -> str:
        if rank_of(node) < at_least or (at_least == ATOM and self._is_powered(node)):
            return _brackets(self.write(node))
        match node:
            case Number(value):
                digits, _, exponent = number_text(value).partition("e")
                scale = _sign("×") + _power("<mn>10</mn>", f"<mn>{int(exponent or 0)}</mn>".replace("-", "−"))
                return _brackets(f"<mn>{digits}</mn>{scale}") if exponent else f"<mn>{digits}</mn>"
            case Name(text):
                return self.symbol(text, self.symbol(self.variant.order or "") if self._is_powered(node) else "")
            case Date(day):
                return f"<mtext>{day.isoformat()}</mtext>"
            case Lookup(table, degree):
                return (
                    _applied("trend", [_word(table), f"<mn>{degree}</mn>"])
                    if degree
                    else _applied(table, ["<mi>t</mi>"])
                )
            case Negation(operand):
                return _MINUS + self._term(operand, after_sign=True)
            case Call(function, arguments):
                return self._call(function, arguments)
            case Chain((base, exponent), ("^",)):
                return _power(self.write(base, ATOM), self.write(exponent))
            case Chain(operands, operators) if rank_of(node) == PRODUCT:
                return self._product(list(zip(("*", *operators), operands, strict=True)))
            case Chain(operands, operators):
                rest = (
                    self._term(operand, True) if rank_of(node) == SUM else self.write(operand, SUM)
                    for operand in operands[1:]
                )
                return self.write(operands[0], rank_of(node) + 1) + "".join(
                    _sign(operator) + text for operator, text in zip(operators, rest, strict=True)
                )

    def _product(self, factors: list[tuple[str, Expression]]) -> str:
        above, below = ([factor for operator, factor in factors if operator == wanted] for wanted in "*/")
        if not below:
            return self._factors(above)
        lead = ""
        if isinstance(first := above[0], Negation):
            lead = _MINUS
            above[0] = first.operand
        parts = (self.write(side[0]) if len(side) == 1 else self._factors(side) for side in (above, below))
        return f"{lead}<mfrac>{''.join(map(_row, parts))}</mfrac>"

    def _factors(self, factors: list[Expression]) -> str:
        """A dot parts them where a space could be misread: around words, and before a number."""
        text = self.write(factors[0], SIGN)
        for before, factor in pairwise(factors):
            wordy = any(isinstance(each, Name) and len(symbol_of(each.text)[0]) > 1 for each in (before, factor))
            base = factor.operands[0] if isinstance(factor, Chain) and factor.operators == ("^",) else factor
            numeric = isinstance(base, Number)
            text += (_sign("·") if wordy or numeric else _THIN) + self.write(factor, SIGN + 1)
        return text

    def _call(self, function: str, arguments: Sequence[Expression]) -> str:
        written = [self.write(argument) for argument in arguments]
        if function == "lag":
            then = "<mi>t</mi>" + _sign("-") + self._term(arguments[1], after_sign=True)
            return written[0] + _brackets(then) if self.variant.delayed else written[0]
        if function == "sqrt":
            return f"<msqrt>{_row(written[0])}</msqrt>"
        if function == "abs":
            return _row("<mo>|</mo>", written[0], "<mo>|</mo>")
        return _applied("Γ" if function == "gammafn" else function, written)
