"""People who move against the arrows are reported, and nobody else."""

import math

import numpy as np
import pytest

import engine
import resources
from engine.answers.mends import mended
from engine.answers.warnings import mend_of, severity_of
from engine.project.document import Parameter
from engine.project.edits import with_memory
from tests import oracles
from tests.support import SIR, codes, free, library, project, with_counts

VACCINE = {"nu": Parameter(0.01, rate=True), "alpha": 0.7}
CAMPAIGN = "dose = if(t < 100, nu, 0) * S\nS(0) = 1000\n"
EQUATIONS = "dS/dt = -b * S * I\ndI/dt = b * S * I - g * I\ndC/dt = b * S * I\nS(0) = 1\nI(0) = 0.01\n"


def reversals(result):
    return [warning for warning in result.warnings if warning.code == "flow-reverses"]


@pytest.mark.parametrize("text", ["S -> V: dose", "dS/dt = -dose\ndV/dt = dose"])
@pytest.mark.parametrize("memory", ["fractional", "both"])
def test_the_vaccinated_who_are_forgotten_are_reported(text, memory):
    case = project(CAMPAIGN + text, VACCINE, until=465, memory=memory, scaling="power")
    (found,) = reversals(engine.simulate(case))
    assert (found.arguments["name"], severity_of(found)) == ("V", "spoils")
    assert found.arguments["high"] == pytest.approx(1000 * (1 - oracles.relaxation(0.7, 0.01**0.7, [100])[0]), rel=1e-3)
    assert not reversals(engine.simulate(mended(case, mend_of(found, case))))


@pytest.mark.parametrize(
    "ways_out", ["V -> S: 1e-9 * V", "V ->: 1e-9 * V", "-> S: 1e-9\nS ->: 1e-9 * S\nV ->: 1e-9 * V"]
)
def test_a_flow_that_runs_backwards_is_found_where_every_compartment_has_a_way_out(ways_out):
    text = f"S -> V: if(t < 4, 1, 0)\nS(0) = 100\n{ways_out}"
    (found,) = reversals(engine.simulate(project(text, {"alpha": 0.5}, memory="fractional")))
    taken_back = (2 - math.sqrt(10) + math.sqrt(6)) / math.gamma(1.5)
    assert (found.arguments["source"], found.arguments["target"]) == ("S", "V")
    assert found.arguments["amount"] == pytest.approx(taken_back, rel=0.01)


@pytest.mark.parametrize("memory", ["none", "delay"])
@pytest.mark.parametrize("loop", ["", "B -> A: 0.01 * lag(B, 1)"])
def test_a_negative_rate_is_reported_without_memory(memory, loop):
    (found,) = reversals(engine.simulate(project(f"A -> B: 6 - t\nA(0) = 100\n{loop}", memory=memory)))
    assert found.key.endswith("rate") and mend_of(found).action == "edit-model"


@pytest.mark.parametrize("path", sorted(resources.MODELS.glob("*.fracepi")), ids=lambda path: path.stem)
def test_the_library_is_quiet_without_memory(path):
    model = engine.load(path)
    random = np.random.default_rng(0)
    for _ in range(3):
        values = {name: entry.value * random.uniform(0.5, 1) for name, entry in model.parameters.items()}
        assert not reversals(engine.simulate(with_memory(model.with_values(values), "none")))


@pytest.mark.parametrize(
    ("text", "memory"),
    [
        ("dx/dt = -0.3 * x\nx(0) = 1", "fractional"),
        ("dx/dt = r * x\nx(0) = 1", "fractional"),
        ("dx/dt = cos(t)\nx(0) = 2", "none"),
        ("A -> B: 5 * A\nB -> C: 0 * B\nA(0) = 1e9", "fractional"),
        ("dA/dt = B - A\ndB/dt = A - B\nA(0) = 1", "fractional"),
    ],
)
def test_decay_exchange_and_rounding_raise_no_alarm(text, memory):
    assert not reversals(engine.simulate(project(text, {"r": -0.2, "alpha": 0.6}, until=50, memory=memory)))


def test_a_fit_reports_it_too():
    values = {"beta": free(0.9, 0.8, 1), "gamma": 0.3, "N": 1e3, "I0": 10, "alpha": 0.9}
    case = with_counts(project(SIR, values, memory="fractional"), ill=("I", "prevalence", [5, 10, 90], [90, 260, 5]))
    assert reversals(engine.fit(case))


def test_a_counter_typed_as_an_equation_gets_the_same_button_as_a_total():
    case = project(EQUATIONS, {"b": 0.9, "g": 0.3, "alpha": 0.9}, until=90, memory="fractional")
    case = with_counts(case, cases=("C", "new", [0, 1], [0.01, 0.02]))
    (falls,) = [each for each in engine.simulate(case).warnings if each.code == "total-falls"]
    plain = engine.simulate(mended(case, mend_of(falls, case)))
    assert np.diff(plain["C"]).min() > 0 and "population-not-conserved" not in codes(plain)


def test_a_plain_total_that_passes_the_population_says_so():
    case = with_memory(library("sir"), "fractional")
    falls = next(each for each in engine.simulate(case).warnings if each.code == "total-falls")
    plain = engine.simulate(mended(case, mend_of(falls, case)))
    beyond = next(each for each in plain.warnings if each.key == "total-of-another-order.beyond")
    assert beyond.arguments["total"] == pytest.approx(np.trapezoid(plain["infection"], plain.time), rel=0.01)
