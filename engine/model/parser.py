"""Model text → statements, by recursive descent. The text is only ever read, never executed."""

import math
import re
from collections.abc import Callable
from datetime import date
from typing import TypeVar

from engine.messages import InputError, Place, closest
from engine.model import limits
from engine.model.functions import FUNCTIONS, MAX_DEGREE, OTHER_SPELLINGS
from engine.model.syntax import (
    COMPARISONS,
    KEYWORDS,
    Call,
    Chain,
    Date,
    Definition,
    Expression,
    Flow,
    Lookup,
    Name,
    Negation,
    Number,
    Role,
    Statement,
)
from engine.model.tokens import NAME, Token, lines_of, scan

_Parsed = TypeVar("_Parsed")
_SLASHED_DATE = re.compile(r"[0-3]?\d/[0-3]?\d/(19|20)\d\d")  # as a division it would quietly be a time near 0


def parse(text: str) -> list[Statement]:
    """The statements of a model's text, one for each line that has any. Only their form is checked."""
    if len(text) > limits.MAX_CHARACTERS:
        raise InputError("model-too-large.characters", limit=limits.MAX_CHARACTERS)
    statements = []
    count = 0
    for number, line in enumerate(lines_of(text), start=1):
        tokens = list(scan(line, number))
        count += len(tokens) - 1
        if count > limits.MAX_TOKENS:
            raise InputError("model-too-large.tokens", Place(number, 1), limit=limits.MAX_TOKENS)
        if len(tokens) > 1:
            statements.append(_LineParser(tokens).statement())
    return statements


def parse_expression(text: str) -> Expression:
    """Parses a rate or a value on its own, as typed in a field."""
    if len(text) > limits.MAX_CHARACTERS:
        raise InputError("model-too-large.characters", limit=limits.MAX_CHARACTERS)
    tokens = list(scan(text, 1))
    if len(tokens) == 1 or len(lines_of(text)) > 1:
        raise InputError("missing-value.empty")
    parser = _LineParser(tokens)
    return parser.finish(parser.expression())


def _lookup(call: Call) -> Lookup:
    match call.arguments:
        case (Name(table),):
            return Lookup(table, None, call.place)
        case (Name(table), Number(degree)) if degree in range(1, MAX_DEGREE + 1):
            return Lookup(table, int(degree), call.place)
    raise InputError("bad-lookup", call.place, limit=MAX_DEGREE)


class _LineParser:
    """Parses one line's tokens, with a method for each rule of the grammar."""

    def __init__(self, tokens: list[Token]) -> None:
        self.tokens = tokens
        self.position = 0
        self.depth = 0

    def statement(self) -> Statement:
        return self.finish(self._flow() if any(token.text == "->" for token in self.tokens) else self._definition())

    def finish(self, parsed: _Parsed) -> _Parsed:
        if self._next.kind != "end":
            raise self._leftover()
        return parsed

    def _flow(self) -> Flow:
        source = self._optional_name()
        arrow = self._expect("->", "bad-flow")
        target = self._optional_name()
        if source is None and target is None:
            raise InputError("bad-flow", arrow.place)
        self._expect(":", "bad-flow")
        return Flow(source, target, self.expression())

    def _definition(self) -> Definition:
        role, name = self._subject()
        if role == "total":
            self._expect(":", "bad-total")
        else:
            self._expect("=", "bad-statement")
        return Definition(role, name, self.expression())

    def _subject(self) -> tuple[Role, Name]:
        first = self._optional_name()
        if first is None:
            raise InputError("bad-statement", self._next.place)
        if first.text in KEYWORDS and (named := self._optional_name()):
            return KEYWORDS[first.text], named
        if self._accept("("):
            if self._next.text == "-" or [token.text for token in self.tokens[2:4]] in (["t", "<"], ["t", "<="]):
                raise InputError("bad-initial.past", self._next.place, name=first.text)
            if self._next.kind != "number" or float(self._next.text) != 0:
                raise InputError("bad-initial", self._next.place, name=first.text)
            self._take()
            self._expect(")", "bad-statement")
            return "initial", first
        if first.text.startswith("d") and re.fullmatch(NAME, first.text[1:]) and self._accept("/"):
            self._expect("dt", "bad-statement")
            line, column, length = first.place
            return "equation", Name(first.text[1:], Place(line, column + 1, length - 1))
        return "formula", first

    def expression(self) -> Expression:
        return self._chain(COMPARISONS, self._sum)

    def _sum(self) -> Expression:
        return self._chain(("+", "-"), self._product)

    def _product(self) -> Expression:
        return self._chain(("*", "/"), self._signed)

    def _chain(self, signs: tuple[str, ...], operand: Callable[[], Expression]) -> Expression:
        start = self._next
        first = self.position
        operands = [operand()]
        operators = []
        while self._next.text in signs:
            operators.append(self._take().text)
            operands.append(operand())
        if "/" in operators and _SLASHED_DATE.fullmatch("".join(t.text for t in self.tokens[first : self.position])):
            raise InputError("no-such-date.slashes", self._since(start))
        return Chain(tuple(operands), tuple(operators), self._since(start)) if operators else operands[0]

    def _signed(self) -> Expression:
        start = self._next
        if self.depth > limits.MAX_NESTING:
            raise InputError("model-too-large.nesting", start.place, limit=limits.MAX_NESTING)
        self.depth += 1
        if self._accept("-"):
            node: Expression = Negation(self._signed(), self._since(start))
        elif self._accept("+"):
            node = self._signed()
        else:
            node = self._atom()
            if self._accept("^"):
                node = Chain((node, self._signed()), ("^",), self._since(start))
        self.depth -= 1
        return node

    def _atom(self) -> Expression:
        token = self._take()
        if token.kind == "number":
            if math.isinf(value := float(token.text)):
                raise InputError("number-too-large", token.place, number=token.text)
            return Number(value, token.place)
        if token.kind == "date":
            try:
                return Date(date.fromisoformat(token.text), token.place)
            except ValueError:
                raise InputError("no-such-date", token.place, date=token.text) from None
        if token.kind == "name":
            return self._call(token) if self._next.text == "(" else Name(token.text, token.place)
        if token.text == "(":
            inner = self.expression()
            self._close(token)
            return inner
        if token.kind == "end":
            last = self.tokens[-2]
            raise InputError("missing-value.at-end", last.place, sign=last.text)
        raise InputError("missing-value", token.place, sign=token.text)

    def _call(self, name: Token) -> Call | Lookup:
        signature = FUNCTIONS.get(name.text)
        if signature is None:
            guess = OTHER_SPELLINGS.get(name.text.casefold()) or closest(name.text, FUNCTIONS)
            raise InputError("unknown-function", name.place, name=name.text, known=sorted(FUNCTIONS), guess=guess)
        bracket = self._take()
        arguments = [] if signature.fewest == 0 and self._next.text == ")" else [self.expression()]
        suspect = None
        while self._next.text == ",":
            suspect = suspect or self._decimal_comma()
            self._take()
            arguments.append(self.expression())
        self._close(bracket)
        # max(0,5) has one reading. In max(x, 0,5) the comma is likely a decimal mark.
        if suspect and len(arguments) > signature.fewest:
            raise suspect
        if not signature.accepts(len(arguments)):
            raise InputError("wrong-arguments", self._since(name), name=name.text, usage=signature.usage)
        call = Call(name.text, tuple(arguments), self._since(name))
        return _lookup(call) if name.text in ("table", "trend") else call

    def _close(self, bracket: Token) -> None:
        if not self._accept(")"):
            raise InputError("unclosed-bracket", bracket.place) if self._next.kind == "end" else self._leftover()

    def _leftover(self) -> InputError:
        """Say why the next token cannot follow a complete expression."""
        token = self._next
        before = self.tokens[self.position - 1]
        if token.text == ")":
            return InputError("unopened-bracket", token.place)
        if token.kind != "sign" or token.text == "(":
            return InputError("missing-operator", token.place, left=before.text, right=token.text)
        if token.text == "=":
            return InputError("unexpected-sign.equals", token.place)
        return self._decimal_comma() or InputError("unexpected-sign", token.place, sign=token.text)

    def _decimal_comma(self) -> InputError | None:
        before, comma, after = self.tokens[self.position - 1 : self.position + 2]
        written = f"{before.text}{comma.text}{after.text}"
        touching = after.place.column + after.place.length - before.place.column == len(written)
        if comma.text == "," and before.kind == after.kind == "number" and touching:
            place = before.place._replace(length=len(written))
            return InputError("decimal-comma", place, written=written, advice=written.replace(",", "."))
        return None

    @property
    def _next(self) -> Token:
        return self.tokens[self.position]

    def _take(self) -> Token:
        token = self._next
        if token.kind != "end":
            self.position += 1
        return token

    def _accept(self, text: str) -> Token | None:
        return self._take() if self._next.text == text else None

    def _expect(self, text: str, key: str) -> Token:
        if token := self._accept(text):
            return token
        raise InputError(key, self._next.place)

    def _optional_name(self) -> Name | None:
        if self._next.kind != "name":
            return None
        token = self._take()
        return Name(token.text, token.place)

    def _since(self, start: Token) -> Place:
        last = self.tokens[self.position - 1].place
        return start.place._replace(length=last.column + last.length - start.place.column)
