"""What is read from a model for its user: typos, typeset equations."""

import re
from xml.etree import ElementTree

import pytest

from engine.model.checked import read_model
from engine.model.lowering import Variant
from engine.model.mathml import typeset
from engine.project.document import Parameter
from engine.project.edits import with_equations
from engine.project.hints import hints_for
from tests.support import project


def guesses(text, **settled):
    return {
        hint.arguments["name"]: hint.arguments["guess"]
        for hint in hints_for(with_equations(project("", settled), text))
    }


def test_likely_typos():
    assert guesses("I -> R: gama * I") == {"gama": "gamma"}
    assert guesses("S -> I: contact * s * I\nI(0) = Io", contato=2, I0=3) == {
        "s": "S",
        "Io": "I0",
        "contact": "contato",
    }
    assert guesses("I -> R: recovery * I\ntotal n: recovery * I + recvoery") == {"recvoery": "recovery"}


def test_families_of_names_and_settled_names_are_no_typos():
    assert guesses("S -> I: beta + beta2 + beta_h + beta_v + gammaA + tau1 + tau2 + eta + zeta + a + b + N + N0") == {}
    assert guesses("I -> R: gama * I * r", gama=0.2, r=2) == {}


def test_a_rate_that_power_scaling_would_miss():
    values = {"beta": Parameter(0.5, rate=True), "k": 0.2, "N": 9, "alpha": 0.5}
    case = project("S -> I: beta * S * I / N\nI -> R: k * I\nS(0) = N", values, memory="fractional", scaling="power")
    assert [(hint.code, hint.arguments["name"]) for hint in hints_for(case)] == [("unmarked-rate", "k")]


def spelt(element):
    parts = [spelt(child) for child in element]
    joiners = {"msup": "{}^{{{}}}", "msub": "{}_{}", "msubsup": "{}_{}^{{{}}}", "mfrac": "[{}]/[{}]"}
    return joiners[element.tag].format(*parts) if element.tag in joiners else (element.text or "") + "".join(parts)


DENGUE = "S -> I: beta * S * lag(I, tau1) / N\nI -> R: gamma * I\norder R = 1"


@pytest.mark.parametrize(
    ("variant", "first", "last"),
    [
        (Variant(), "[dS]/[dt]=−[βSI]/[N]", "[dR]/[dt]=γI"),
        (Variant(delayed=True), "[dS]/[dt]=−[βSI(t−τ_1)]/[N]", "[dR]/[dt]=γI"),
        (Variant(True, False, "alpha", frozenset({"beta", "gamma"})), "^{C}D^{α}S=−[β^{α}SI]/[N]", "[dR]/[dt]=γ^{α}I"),
        (Variant(True, False, "alpha", time_scale="tau"), "^{C}D^{α}S=τ^{1−α}(−[βSI]/[N])", "[dR]/[dt]=γI"),
    ],
)
def test_equations_are_typeset_as_they_are_solved(variant, first, last):
    lines = [
        spelt(ElementTree.fromstring(f"<mrow>{left}{right}</mrow>"))
        for left, right in typeset(read_model(DENGUE), variant)
    ]
    assert (lines[0], lines[-1]) == (first, last)


def test_typesetting_keeps_the_brackets_that_matter():
    (_, right), *_ = typeset(read_model("x ->: (a - b) * -x + (a * b)^2 - (a - b)"), Variant())
    assert re.sub(r"\s", "", spelt(ElementTree.fromstring(f"<mrow>{right}</mrow>"))) == "=−((a−b)(−x)+(ab)^{2}−(a−b))"
