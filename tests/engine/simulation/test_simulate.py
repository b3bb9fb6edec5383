from concurrent.futures import ThreadPoolExecutor
from datetime import date

import numpy as np
import pytest

import engine
from engine.cancel import NEVER
from engine.project.document import Parameter
from engine.results.tracing import trace_of
from tests import oracles
from tests.support import SIR, codes, project, refused

DECAY = "dx/dt = -c * x\nx(0) = 1\n"
VALUES = {"beta": 0.6, "gamma": 0.2, "N": 1000, "I0": 5, "alpha": 0.8}


@pytest.mark.parametrize(
    ("settings", "rate"),
    [({}, 0.3), ({"scaling": "power"}, 0.3**0.6), ({"scaling": "tau", "time_scale": "tau"}, 0.3 * 4**0.4)],
)
def test_scalings(settings, rate):
    values = {"c": Parameter(0.3, rate=True), "alpha": 0.6, "tau": 4}
    solution = engine.simulate(project(DECAY, values, memory="fractional", **settings))
    assert solution["x"] == pytest.approx(oracles.relaxation(0.6, rate, solution.time), abs=1e-4)


def test_tau_scaling_uses_each_states_own_order():
    equations = DECAY + "dy/dt = -c * y\ny(0) = 1\norder y = 0.3"
    case = project(equations, {"c": 0.3, "alpha": 0.6, "tau": 4}, memory="fractional", scaling="tau", time_scale="tau")
    assert engine.simulate(case)["y"] == pytest.approx(oracles.relaxation(0.3, 0.3 * 4**0.7, np.arange(11)), abs=1e-4)


def test_without_memory_orders_lags_and_scaling_do_nothing_and_need_no_values():
    case = project("dx/dt = -c * lag(x, tau)\nx(0) = 1\norder x = a", {"c": Parameter(0.3, rate=True)}, scaling="power")
    assert engine.simulate(case)["x"] == pytest.approx(np.exp(-0.3 * np.arange(11)), abs=1e-6)


def test_formulas_are_outputs_and_may_look_back():
    solution = engine.simulate(project("dx/dt = 2\nbefore = lag(x, 2.5) + t\nk = 3", memory="delay"))
    assert solution["before"] == pytest.approx(2 * np.maximum(solution.time - 2.5, 0) + solution.time)
    assert solution["k"].tolist() == [3] * 11


def test_output_times_are_clean_decimals():
    assert engine.simulate(project("dx/dt = 1", until=0.4, every=0.1)).time.tolist() == [0, 0.1, 0.2, 0.3, 0.4]


@pytest.mark.parametrize(("memory", "expected"), [("none", []), ("fractional", ["flow-reverses"])])
def test_an_ordinary_epidemic_has_no_warnings_but_that_of_its_memory(memory, expected):
    assert codes(engine.simulate(project(SIR, VALUES, until=300, memory=memory))) == expected


def test_a_falling_total_is_reported_and_so_is_the_price_of_its_remedy():
    equations = SIR + "total cases: gamma * I\n"
    case = project(equations.replace("gamma * I\n", "gamma * I * (t < 20)\n"), VALUES, until=100, memory="fractional")
    assert codes(engine.simulate(case)) == ["total-falls", "flow-reverses"]
    cured = project(case.model.equations + "order cases = 1", VALUES, until=100, memory="fractional")
    assert codes(engine.simulate(cured)) == ["flow-reverses", "total-of-another-order"]


def test_a_negative_compartment_is_reported_with_its_date_and_not_clamped():
    case = project("I -> R: lag(I, 5)\nI(0) = 1.5", until=4, memory="delay", start=date(2024, 1, 1))
    solution = engine.simulate(case)
    assert solution["I"] == pytest.approx(1.5 - 1.5 * solution.time)
    assert codes(solution) == ["negative-compartment"]
    assert "2024-01-03" in solution.warnings[0].message


@pytest.mark.parametrize(
    "equations",
    [SIR, SIR + "-> S: 3", "dS/dt = -beta * S * I / N\ndI/dt = beta * S * I / N\nS(0) = N\nI(0) = I0\n"],
    ids=["flows", "with births", "printed equations"],
)
def test_mixed_orders_lose_people(equations):
    case = project(equations + "\norder I = 0.5", VALUES, until=50, memory="fractional")
    assert "population-not-conserved" in codes(engine.simulate(case))


def test_unconnected_states_of_different_orders_are_no_population():
    case = project(DECAY + "dy/dt = 1\norder y = 0.5", {"c": 1, "alpha": 0.9}, memory="fractional")
    assert codes(engine.simulate(case)) == []


def test_an_undefined_formula_does_not_stop_the_run():
    solution = engine.simulate(project("dx/dt = 1\nshare = x / x"))
    assert codes(solution) == ["formula-undefined"]
    assert solution["share"][1:].tolist() == [1] * 10


@pytest.mark.parametrize(("step", "expected"), [(1.0, ["step-too-coarse"]), (0.01, [])])
def test_a_coarse_fixed_step_is_reported_with_the_plot(step, expected):
    assert codes(trace_of(project("dx/dt = 1.5 * x\nx(0) = 1", step=step), NEVER)) == expected


@pytest.mark.parametrize(
    ("case", "code", "words"),
    [
        (project(DECAY, {"cc": 1}), "no-value", "Line 1, column 10"),
        (project("dx/dt = gama", {"gamma": 1}), "no-value", "Did you mean gamma?"),
        (project(DECAY, {"c": 1, "alpha": 1.5}, memory="fractional"), "bad-order", "alpha is 1.5"),
        (project(DECAY + "order x = 0", {"c": 1}, memory="fractional"), "bad-order", "Line 3, column 11"),
        (project("dx/dt = lag(x, -2)", memory="delay"), "negative-lag", "Line 1, column 16"),
        (project("dx/dt = 1\nx(0) = 1 / 0"), "bad-initial-value", "Line 2"),
        (project(DECAY, {"c": 1}, memory="fractional"), "no-order", "alpha"),
        (project(DECAY, {"c": 1, "alpha": 0.5}, memory="fractional", scaling="tau"), "no-time-scale", "tau"),
        (project(DECAY + "alpha = 1", {"c": 1, "alpha": 0.5}, memory="fractional"), "not-a-parameter", "alpha"),
        (project(DECAY, {"c": 1}, until=1e12), "too-many-outputs", "2,000,000"),
        (project(DECAY, {"c": 1}, step=1e-12), "too-many-steps", "larger step"),
        (project(DECAY, {"c": float("nan")}), "bad-setting", "finite"),
    ],
)
def test_settings_that_cannot_be_solved(case, code, words):
    with refused(code, words, kind=engine.InputError):
        engine.simulate(case)


def test_many_threads_compile_and_solve_past_the_size_of_the_cache():
    def end(rate):
        return engine.simulate(project(f"dx/dt = -{rate} * x\nx(0) = 1"))["x"][-1]

    rates = np.linspace(0.01, 0.5, 120)
    with ThreadPoolExecutor(6) as pool:
        assert list(pool.map(end, rates)) == pytest.approx(np.exp(-10 * rates), abs=1e-6)
