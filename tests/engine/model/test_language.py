import math
import unicodedata

import pytest

import engine
from engine.model.checked import read_model
from tests.support import project, refused


def value_of(expression, **values):
    return engine.simulate(project(f"dy/dt = 0\nresult = {expression}", values, until=2))["result"][-1]


@pytest.mark.parametrize(
    ("expression", "expected"),
    [
        ("1 + 2 * 3 - 4 / 8", 6.5),
        ("8 / 4 / 2 - 3 - 2", -4),
        ("-2^2", -4),
        ("2^3^2", 512),
        ("2**-1 * 3", 1.5),
        ("2 * -3 + +1", -5),
        ("1.5e2 + .5 + 5. + 1E-1", 155.6),
        ("(1 < 2) + (2 <= 2) + (3 > 4) + (3 >= 4) + (1 == 1) + (1 != 1)", 3),
        ("3 > 2 > 1", 1),
        ("if(t > 1, 10, 20) + if(0, 1 / 0, 1)", 11),
        ("(t >= 2) + 2 * (t > 2) + 4 * (t == 2)", 5),
        ("min(3, 1, 2) + max(0,5) + abs(-2)", 8),
        ("exp(1) + log(2) + sqrt(2) + sin(1) + cos(pi)", math.e + math.log(2) + math.sqrt(2) + math.sin(1) - 1),
        ("gammafn(0.5)^2 + log10(1000) + tanh(0)", math.pi + 3),
        ("6 − 2 × 3 ÷ 2 · 1 – 1", 2),
        ("t² + t⁻¹ + (1 ≤ 2)", 5.5),
        ("1\u00a0+\t2  # a comment -> with: signs (", 3),
        (" + ".join(["t"] * 3000), 6000),
    ],
    ids=lambda case: str(case)[:40],
)
def test_expressions(expression, expected):
    assert value_of(expression) == pytest.approx(expected)


@pytest.mark.parametrize(
    "name", ["lambda", "gamma", "E", "in", "β", "óbitos", "total", "order", "exp", "dt", "R₀", "_x"]
)
def test_any_name_is_ordinary(name):
    assert value_of(f"2 * {name}", **{name: 4}) == 8
    assert engine.simulate(project(f"{name} -> other: 1\n{name}(0) = 20"))[name][-1] == pytest.approx(10)
    assert engine.simulate(project(f"d{name}/dt = 1"))[name][-1] == pytest.approx(10)


def test_composed_and_decomposed_accents_are_one_name():
    assert value_of(unicodedata.normalize("NFD", "óbitos"), óbitos=3) == 3


def test_statements_come_in_any_order_and_flows_add_up():
    text = (
        "B(0) = half\r\nhalf = whole / 2\r\n-> A: 3\r\nA → B: 1\r\nA -> B: 0.5\r\nB ->: 0.25\r\ntotal n: 2\r\nn(0) = 1"
    )
    solution = engine.simulate(project(text, {"whole": 8}))
    assert [solution[name][-1] for name in ("A", "B", "n")] == pytest.approx([15, 16.5, 21])
    assert read_model(text).compartments == ("A", "B")
    assert list(read_model(text).parameters) == ["whole"]


@pytest.mark.parametrize(
    ("text", "code", "place", "words"),
    [
        ("S -> I: beta * (S + I", "unclosed-bracket", (1, 16), "never closed"),
        ("S -> I: beta * S)", "unopened-bracket", (1, 17), "closes nothing"),
        ("S -> I: [a]", "unexpected-character", (1, 9), "round brackets"),
        ("S -> I: a $ b", "unexpected-character", (1, 11), "$"),
        ('dy/dt = __import__("os")', "unexpected-character", (1, 20), '"'),
        ("dy/dt = __import__(os)", "unknown-function", (1, 9), "__import__"),
        ("dy/dt = sqr(y)", "unknown-function", (1, 9), "Did you mean sqrt?"),
        ("dy/dt = ln(y)", "unknown-function", (1, 9), "Did you mean log?"),
        ("dy/dt = exp(y, 2)", "wrong-arguments", (1, 9), "exp(x)"),
        ("dy/dt = 0,5 * y", "decimal-comma", (1, 9), "0.5"),
        ("dy/dt = max(y, 0,5)", "decimal-comma", (1, 16), "0.5"),
        ("dy/dt = exp(-0,5 * y)", "decimal-comma", (1, 14), "0.5"),
        ("dy/dt = 2 y", "missing-operator", (1, 11), "2 * y"),
        ("dy/dt = y +", "missing-value", (1, 11), "after +"),
        ("dy/dt = y * / 2", "missing-value", (1, 13), "before /"),
        ("dy/dt = y = 2", "unexpected-sign", (1, 11), "=="),
        ("dy/dt = y, 2", "unexpected-sign", (1, 10), ","),
        ("dy/dt = 1e999", "number-too-large", (1, 9), "1e999"),
        ("dy/dt = t > 2024-02-30", "no-such-date", (1, 13), "2024-02-30"),
        ("dy/dt = t > 15/03/2020", "no-such-date", (1, 13), "year-month-day"),
        ("dy/dt = steps(1, 2)", "wrong-arguments", (1, 9), "steps(before, when, after)"),
        ("dy/dt = steps(1, y, 2)", "not-constant", (1, 18), "y changes"),
        ("dy/dt = trend(x, 0.5)", "bad-lookup", (1, 9), "degree"),
        ("dy/dt = 1\ny(0) = steps(1, 2, 3)", "not-constant", (2, 8), "steps changes"),
        ("S -> I beta", "bad-flow", (1, 8), "colon"),
        ("-> : 1", "bad-flow", (1, 1), "S -> I"),
        ("S -> S: 1", "flow-to-itself", (1, 6), "S"),
        ("total cases = 1", "bad-total", (1, 13), "colon"),
        ("S -> I: 1\nhello", "bad-statement", (2, 6), "flow"),
        ("S -> I: 1\nS(1) = 2", "bad-initial", (2, 3), "S(0)"),
        ("S -> I: 1\ns(0) = 2", "not-a-state", (2, 1), "Did you mean S?"),
        ("S -> I: 1\na = 1\na = 2", "defined-twice", (3, 1), "line 2"),
        ("S -> I: 1\nS(0) = 1\nS(0) = 2", "defined-twice", (3, 1), "line 2"),
        ("S -> I: 1\ndI/dt = 2", "defined-twice", (2, 2), "both a flow and an equation"),
        ("S -> I: 1\nt = 2", "reserved-name", (2, 1), "taken"),
        ("S -> I: a\na = b\nb = a", "circular-formula", (2, 1), "a → b → a"),
        ("S -> I: lag(2 * S, 1)", "lag-needs-state", (1, 13), "lag(I, tau)"),
        ("S -> I: lag(S, t)", "not-constant", (1, 16), "lag"),
        ("S -> I: 1\nN = S + I\nS(0) = N", "not-constant", (3, 8), "N changes"),
        ("S -> I: 1\norder S = I", "not-constant", (2, 11), "order"),
    ],
)
def test_errors_name_their_place_and_the_way_out(text, code, place, words):
    with refused(code, words, kind=engine.InputError) as caught:
        read_model(text)
    assert caught.value.detail.place[:2] == place


@pytest.mark.parametrize(
    "text",
    [
        "dy/dt = " + "(" * 5000 + "1" + ")" * 5000,
        "dy/dt = " + "-" * 5000 + "1",
        "dy/dt = " + "2^" * 5000 + "1",
        "dy/dt = " + "1+" * 60_000 + "1",
        "#" * 10_000_000,
        "\n".join(f"dx{n}/dt = 1" for n in range(501)),
    ],
    ids=["brackets", "signs", "powers", "tokens", "characters", "states"],
)
def test_limits(text):
    with refused("model-too-large"):
        read_model(text)


def test_a_long_chain_of_formulas_and_the_deepest_nesting_work():
    chain = "\n".join(f"f{n + 1} = f{n} + 1" for n in range(3000))
    assert value_of(f"f3000\nf0 = y\n{chain}") == 3000
    assert value_of("abs(1 + " * 50 + "0" + ")" * 50) == 50


def test_a_model_without_compartments():
    with refused("empty-model", "S -> I"):
        read_model("# nothing yet")
