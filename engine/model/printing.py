"""Syntax tree → model text, with only the brackets that it needs."""

from engine.model.syntax import COMPARISONS, Call, Chain, Date, Expression, Lookup, Name, Negation, Number

COMPARISON, SUM, PRODUCT, SIGN, POWER, ATOM = range(6)
_RANKS = {**dict.fromkeys(COMPARISONS, COMPARISON), "+": SUM, "-": SUM, "*": PRODUCT, "/": PRODUCT, "^": POWER}


def rank_of(node: Expression) -> int:
    """How tightly an expression binds, from COMPARISON up to ATOM."""
    if isinstance(node, Chain):
        return _RANKS[node.operators[0]]
    return SIGN if isinstance(node, Negation) else ATOM


def number_text(value: float) -> str:
    """A number as model text, with every digit that it needs."""
    return repr(float(value)).removesuffix(".0").replace("e+", "e")


def text_of(node: Expression, at_least: int = COMPARISON) -> str:
    """An expression as model text: in brackets, if it binds less tightly than `at_least`."""
    if rank_of(node) < at_least:
        return f"({text_of(node)})"
    match node:
        case Number(value):
            return number_text(value)
        case Name(text):
            return text
        case Date(day):
            return day.isoformat()
        case Lookup(table, degree):
            return f"table({table})" if degree is None else f"trend({table}, {degree})"
        case Negation(operand):
            return "-" + text_of(operand, SIGN)
        case Call(function, arguments):
            return f"{function}({', '.join(text_of(argument) for argument in arguments)})"
        case Chain((base, exponent), ("^",)):
            return f"{text_of(base, ATOM)}^{text_of(exponent, SIGN)}"
        case Chain(operands, operators):
            texts = [text_of(operand, rank_of(node) + 1) for operand in operands]
            return texts[0] + "".join(
                f" {operator} {text}" for operator, text in zip(operators, texts[1:], strict=True)
            )


def flow_text(source: str | None, target: str | None, rate: str) -> str:
    """The line for a flow. Without a source it is a birth, and without a target an exit."""
    return f"{source or ''} -> {target or ''}".strip() + f": {rate}"
