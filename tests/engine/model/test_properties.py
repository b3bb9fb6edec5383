"""Seeded property tests of the model language."""

import math
import operator
from contextlib import suppress

import pytest
from hypothesis import assume, given
from hypothesis import strategies as st

import engine
from engine.model.checked import read_model
from engine.model.dimensions import dimensions_of
from engine.model.lowering import Variant, lower
from engine.model.mathml import typeset
from engine.model.parser import parse_expression
from engine.model.printing import text_of
from engine.model.syntax import Call, Chain, Name, Negation, Number
from engine.model.tokens import lines_of
from engine.model.transfers import transfers_of
from tests.support import project

PIECES = [
    *"SIt()+-*/^,:=<>#\n ²−×é0",
    "->",
    "dS/dt",
    "(0)",
    "total ",
    "order ",
    "lag(",
    "if(",
    "1e9",
    "2020-03-15",
    ".5",
]
SOUND = "N = S + I\nS -> I: b * S * lag(I, 2) / N\ntotal c: steps(1, 3, b)\ndR/dt = -(R - 1)^2\nS(0) = 9\norder I = a"
VALUES = {"a": 0.7, "b": -1.3, "x": 2.5, "t": 2.0, "pi": math.pi}


@st.composite
def damaged(draw):
    start = draw(st.integers(0, len(SOUND)))
    return SOUND[:start] + draw(st.sampled_from(["", *PIECES])) + SOUND[start + draw(st.integers(0, 4)) :]


@given(st.one_of(st.text(), st.lists(st.sampled_from(PIECES), max_size=30).map("".join), damaged(), damaged()))
def test_any_text_gives_a_model_or_an_error_inside_the_text(text):
    try:
        model = read_model(text)
    except engine.InputError as error:
        assert str(error)
        if place := error.detail.place:
            assert 1 <= place.column <= len(lines_of(text)[place.line - 1]) + 1
    else:
        assert len(lower(model, Variant(True, True, "alpha")).slopes) == len(model.states)
        assert len(list(typeset(model, Variant(True, True, "alpha")))) >= len(model.states)
        assert set(dimensions_of(model, []).powers) >= set(model.parameters)


def combine(inner):
    signs = st.sampled_from(["+", "-", "*", "/", "^", "**", "<", ">=", "==", "!="])
    functions = st.sampled_from(["exp", "log", "sqrt", "abs", "sin", "cos", "tanh", "gammafn", "-", ""])
    return st.one_of(
        st.builds("{} {} {}".format, inner, signs, inner),
        st.builds("{} {} {}".format, inner, st.sampled_from("+-*/"), inner),
        st.builds("{}({})".format, functions, inner),
        st.builds("{}({}, {})".format, st.sampled_from(["min", "max"]), inner, inner),
        st.builds("if({}, {}, {})".format, inner, inner, inner),
    )


EXPRESSIONS = st.recursive(st.sampled_from([*VALUES, "0", "1", "2", "0.25", "3e-2"]), combine, max_leaves=12)
OPERATORS = {"+": operator.add, "-": operator.sub, "*": operator.mul, "/": operator.truediv, "^": math.pow}
TESTS = {"<": operator.lt, ">=": operator.ge, "==": operator.eq, "!=": operator.ne}
FUNCTIONS = {"abs": abs, "min": min, "max": max, "gammafn": math.gamma, "if": lambda test, a, b: a if test else b}


def plainly(node):
    match node:
        case Number(value):
            return value
        case Name(text):
            return VALUES[text]
        case Negation(operand):
            return -plainly(operand)
        case Call(function, arguments):
            return (FUNCTIONS.get(function) or getattr(math, function))(*map(plainly, arguments))
        case Chain(operands, operators):
            values = [plainly(operand) for operand in operands]
            if operators[0] in TESTS:
                return float(all(TESTS[sign](*values[n : n + 2]) for n, sign in enumerate(operators)))
            for sign in operators:
                values[:2] = [OPERATORS[sign](*values[:2])]
            return values[0]


def plain_value(expression):
    value = math.nan
    with suppress(ArithmeticError, ValueError):
        value = plainly(expression)
    assume(abs(value) < 1e12)
    return value


@given(EXPRESSIONS)
def test_native_code_agrees_with_a_plain_evaluation_of_the_tree(text):
    expected = plain_value(parse_expression(text))
    solution = engine.simulate(project(f"dx/dt = 0\nx(0) = 2.5\nresult = {text}", {"a": 0.7, "b": -1.3}, until=2))
    assert solution["result"][-1] == pytest.approx(expected, rel=1e-9, abs=1e-9)


@given(EXPRESSIONS)
def test_printed_text_means_the_same(text):
    tree = parse_expression(text)
    assert plain_value(parse_expression(text_of(tree))) == plain_value(tree)


@given(EXPRESSIONS, EXPRESSIONS)
def test_the_flows_read_from_equations_add_up_to_them(shared, own):
    model = read_model(f"dx/dt = -({shared})\ndb/dt = ({shared}) + ({own})")
    for name, slope in model.equations.items():
        net = sum(
            plain_value(rate) * ((target == name) - (source == name)) for source, target, rate, _ in transfers_of(model)
        )
        assert net == pytest.approx(plain_value(slope), rel=1e-9, abs=1e-3)
