"""Structural edits as changes to model text. Lines that an edit does not concern stay exactly as they were written."""

import re
from collections import Counter
from collections.abc import Iterable
from dataclasses import replace

from engine.messages import InputError
from engine.model.checked import Model, read_model
from engine.model.parser import parse, parse_expression
from engine.model.printing import PRODUCT, SUM, flow_text, rank_of, text_of
from engine.model.syntax import (
    NOWHERE,
    RESERVED,
    Call,
    Chain,
    Definition,
    Expression,
    Flow,
    Name,
    Negation,
    Number,
    Statement,
    line_of,
    names_in,
)
from engine.model.tokens import NAME, canonical, lines_of
from engine.model.transfers import Transfer, transfers_of

_HEADS = {
    "equation": "d{}/dt = ",
    "total": "total {}: ",
    "formula": "{} = ",
    "initial": "{}(0) = ",
    "order": "order {} = ",
    "history": "history {} = ",
}
_ZERO = Number(0.0, NOWHERE)


def names_of(text: str) -> set[str]:
    """Every name that the statements define or use."""
    return {name.text for statement in parse(text) for name in _mentions(statement)}


def checked_name(name: str, taken: set[str]) -> str:
    """A new name in its canonical spelling, once it is known to be well formed and free."""
    name = canonical(name.strip())
    if not re.fullmatch(NAME, name):
        raise InputError("bad-name", name=name)
    if name in RESERVED:
        raise InputError("reserved-name", name=name)
    if name in taken:
        raise InputError("name-taken", name=name)
    return name


def rename(text: str, old: str, new: str) -> str:
    """The text with a name changed wherever it is defined or used. Comments stay as they are."""
    return _replaced(text, (name for statement in parse(text) for name in _mentions(statement)), old, new)


def substitute(text: str, name: str, expression: str) -> str:
    """The text with an expression wherever the name is read. Its own definition keeps the name."""
    read = (each for statement in parse(text) for each in names_in(statement.expression))
    return _replaced(text, read, name, f"({expression})")


def _replaced(text: str, names: Iterable[Name], old: str, new: str) -> str:
    lines = lines_of(text)
    for line, column, length in sorted((name.place for name in names if name.text == old), reverse=True):
        lines[line - 1] = lines[line - 1][: column - 1] + new + lines[line - 1][column - 1 + length :]
    return "\n".join(lines)


def define(text: str, role: str, name: str, expression: str | None) -> str:
    """Write, replace or (with None) remove one definition. A new one joins the others of its kind."""
    statements = parse(text)
    alike = [statement for statement in statements if isinstance(statement, Definition) and statement.role == role]
    written = [] if expression is None else [_HEADS[role].format(name) + expression]
    for statement in alike:
        if statement.name.text == name:
            return _with_lines(text, {line_of(statement): written})
    if alike:
        return _inserted(text, written, max(map(line_of, alike)))
    return _inserted(text, written, 0 if role == "formula" and statements else None)


def set_flow(text: str, index: int | None, flow: tuple[str | None, str | None, str] | None) -> str:
    """Replace the transfer at `index` by (source, target, rate). No index adds one; no flow removes it."""
    model = read_model(text)
    written = [flow_text(*flow)] if flow else []
    old = None if index is None else transfers_of(model)[index]
    if old and flow and (formula := own_formula(model, old)):
        text = define(text, "formula", formula, flow[2])
        written = [flow_text(flow[0], flow[1], formula)]
    elif old:
        text = _with_totals_following(text, model, old, flow[2] if flow else "0")
    model = read_model(text)
    ends = {*(flow[:2] if flow else ()), *(old[:2] if old else ())}
    if any(_is_written_out(model, end) for end in ends):
        return _with_placeholders(_equations_as_flows(text, model, index, written), model)
    if old and old.line:
        return _with_placeholders(_with_lines(text, {old.line: written}), model)
    placeholders = [line_of(statement) for statement in model.statements if _is_placeholder(statement)]
    anchors = [line_of(each) for each in model.flows] or placeholders[:1]
    return _with_placeholders(_inserted(text, written, max(anchors, default=None)), model)


def own_formula(model: Model, transfer: Transfer) -> str | None:
    """The formula that is this transfer's whole rate and no part of another's."""
    name = transfer.rate.text if isinstance(transfer.rate, Name) else ""
    users = [other for other in transfers_of(model) if _mentions_any(other.rate, {name})]
    in_formulas = any(_mentions_any(expression, {name}) for expression in model.formulas.values())
    return name if name in model.formulas and name in model.dynamic and len(users) == 1 and not in_formulas else None


def _factors(node: Expression, operator: str = "*") -> list[tuple[str, str]]:
    if isinstance(node, Chain) and rank_of(node) == PRODUCT and operator == "*":
        return [
            part
            for sign, operand in zip(("*", *node.operators), node.operands, strict=True)
            for part in _factors(operand, sign)
        ]
    return [(operator, text_of(node, PRODUCT + 1))]


def _with_totals_following(text: str, model: Model, old: Transfer, new: str) -> str:
    """A total that is a flow's rate times a share counts that flow, and must follow it. The closest flow decides."""
    rates = [(transfer, Counter(_factors(transfer.rate))) for transfer in transfers_of(model)]
    for name, total in model.totals.items():
        factors = Counter(_factors(total))
        shares = [(transfer, factors - own) for transfer, own in rates if own <= factors]
        least = min((share.total() for _, share in shares), default=0)
        closest = [(transfer, share) for transfer, share in shares if share.total() == least]
        if len(closest) == 1 and closest[0][0] is old:
            above, below = ([factor for sign, factor in closest[0][1].elements() if sign == wanted] for wanted in "*/")
            rate = text_of(parse_expression(new), PRODUCT if least else SUM)
            text = define(text, "total", name, " / ".join([" * ".join([*above, rate]), *below]))
    return text


def remove_compartment(text: str, name: str) -> str:
    """Elsewhere it is read as empty: it drops out of sums, and a flow or total that it alone drove goes with it."""
    model = read_model(text)
    if _is_written_out(model, name):
        text = _with_placeholders(_equations_as_flows(text, model, None, []), model)
    model = read_model(text)
    empty = {name}
    changes = dict[int, list[str]]()
    for formula, expression in (*model.formulas.items(), *model.totals.items()):
        if _mentions_any(expression, empty) and _without(expression, empty) is None:
            empty.add(formula)
    for statement in model.statements:
        subjects = statement.ends if isinstance(statement, Flow) else (statement.name,)
        if any(subject.text in empty for subject in subjects):
            changes[line_of(statement)] = []
        elif _mentions_any(statement.expression, empty):
            rest = _without(statement.expression, empty)
            changes[line_of(statement)] = [_statement_text(replace(statement, expression=rest))] if rest else []
    return _with_placeholders(_with_lines(text, changes), model, name)


def _mentions(statement: Statement) -> list[Name]:
    return [*(statement.ends if isinstance(statement, Flow) else (statement.name,)), *names_in(statement.expression)]


def _mentions_any(expression: Expression, names: set[str]) -> bool:
    return any(name.text in names for name in names_in(expression))


def _statement_text(statement: Statement) -> str:
    if isinstance(statement, Definition):
        return _HEADS[statement.role].format(statement.name.text) + text_of(statement.expression)
    source, target = (end.text if end else None for end in (statement.source, statement.target))
    return flow_text(source, target, text_of(statement.expression))


def _is_placeholder(statement: Statement) -> bool:
    """`dX/dt = 0` is how a compartment exists before it has a flow."""
    is_equation = isinstance(statement, Definition) and statement.role == "equation"
    return is_equation and isinstance(statement.expression, Number) and statement.expression.value == 0


def _is_written_out(model: Model, name: str | None) -> bool:
    return name in model.equations and any(name in transfer[:2] for transfer in transfers_of(model))


def _equations_as_flows(text: str, model: Model, index: int | None, written: list[str]) -> str:
    """A compartment cannot have both, so the equations become the flows that they amount to."""
    equations = [line_of(s) for s in model.statements if isinstance(s, Definition) and s.role == "equation"]
    changes: dict[int, list[str]] = {line: [] for line in equations}
    for place, transfer in enumerate(transfers_of(model)):
        if place == index:
            changes.setdefault(transfer.line or equations[0], []).extend(written)
        elif transfer.line is None:
            changes[equations[0]].append(flow_text(transfer.source, transfer.target, text_of(transfer.rate)))
    if index is None:
        changes[equations[0]] += written
    return _with_lines(text, changes)


def _with_placeholders(text: str, before: Model, removed: str = "") -> str:
    """Drop the placeholders of compartments that now have flows, and give one to each that has nothing left."""
    statements = parse(text)
    flowing = {end.text for statement in statements if isinstance(statement, Flow) for end in statement.ends}
    equations = {s.name.text: s for s in statements if isinstance(s, Definition) and s.role == "equation"}
    text = _with_lines(
        text, {line_of(s): [] for name, s in equations.items() if name in flowing and _is_placeholder(s)}
    )
    for name in before.compartments:
        if name not in (*flowing, *equations, removed):
            text = define(text, "equation", name, "0")
    return text


def _with_lines(text: str, changes: dict[int, list[str]]) -> str:
    """A comment outlives a change to its line, and the line's removal."""
    result = []
    for number, line in enumerate(lines_of(text), start=1):
        new = changes.get(number, [line])
        if number in changes and "#" in line:
            comment = line[line.index("#") :]
            new = [f"{new[0]}  {comment}", *new[1:]] if new else [comment]
        result += new
    return "\n".join(result)


def _inserted(text: str, new: list[str], after: int | None) -> str:
    """After that line; after 0 is just before the first statement, and after None is at the end."""
    lines = lines_of(text)
    if after is None:
        after = len(lines) - 1 if lines[-1] == "" else len(lines)
    elif after == 0:
        after = line_of(parse(text)[0]) - 1
    return "\n".join([*lines[:after], *new, *lines[after:]])


def _without(node: Expression, empty: set[str]) -> Expression | None:
    """The expression when these names are zero; None if it is zero then."""
    if not _mentions_any(node, empty):
        return node
    match node:
        case Negation(operand):
            rest = _without(operand, empty)
            return replace(node, operand=rest) if rest else None
        case Call("lag", _) | Name():
            return None
        case Call(_, arguments):
            return replace(node, arguments=tuple(_without(argument, empty) or _ZERO for argument in arguments))
        case Chain(operands, operators):
            parts = [_without(operand, empty) for operand in operands]
            if rank_of(node) == SUM:
                return _sum([(sign, part) for sign, part in zip(("+", *operators), parts, strict=True) if part])
            if (rank_of(node) == PRODUCT and None in parts) or (operators == ("^",) and parts[0] is None):
                return None
            return replace(node, operands=tuple(part or _ZERO for part in parts))
    return node


def _sum(terms: list[tuple[str, Expression]]) -> Expression | None:
    if not terms:
        return None
    (sign, first), *rest = terms
    first = first if sign == "+" else Negation(first, NOWHERE)
    return Chain((first, *(term for _, term in rest)), tuple(sign for sign, _ in rest), NOWHERE) if rest else first
