"""The automatic step: accurate where it can be, and frank where it cannot."""

import threading

import numpy as np
import pytest
from scipy.linalg import expm

import engine
from engine.cancel import CancelFlag, Cancelled
from engine.simulation.problem import Problem
from tests import oracles
from tests.support import SIR, codes, project, refused

RELAXATION = "dx/dt = -c * x\nx(0) = 1"


@pytest.mark.parametrize("alpha", [0.05, 0.2, 0.5, 0.8, 0.99])
@pytest.mark.parametrize("rate", [0.3, 50, 1e4])
def test_relaxation_is_within_tolerance_however_stiff(alpha, rate):
    solution = engine.simulate(project(RELAXATION, {"c": rate, "alpha": alpha}, until=5, memory="fractional"))
    assert solution["x"] == pytest.approx(oracles.relaxation(alpha, rate, solution.time), abs=1e-4)
    assert "tolerance-not-reached" not in codes(solution)


def test_the_implicit_method_takes_over_only_when_needed():
    solvers = [
        engine.simulate(project(RELAXATION, {"c": c, "alpha": alpha}, until=5, memory=memory)).solver
        for c, alpha, memory in [(1, 0.8, "fractional"), (50, 0.2, "fractional"), (1, 1, "none"), (1e7, 1, "none")]
    ]
    assert solvers == ["abm", "trapezoid", "rk4", "sdirk"]


def test_robertsons_stiff_kinetics():
    def rhs(_, y):
        return [-0.04 * y[0] + 1e4 * y[1] * y[2], 0.04 * y[0] - 1e4 * y[1] * y[2] - 3e7 * y[1] ** 2, 3e7 * y[1] ** 2]

    equations = "A -> B: 0.04 * A\nB -> A: 1e4 * B * C\nB -> C: 3e7 * B^2\nA(0) = 1"
    solution = engine.simulate(project(equations, until=1000, every=10))
    for name, expected in zip("ABC", oracles.ode(rhs, [1, 0, 0], solution.time, "Radau"), strict=True):
        assert solution[name] == pytest.approx(expected, abs=2e-6 * expected.max())


def test_stiffness_that_starts_late():
    solution = engine.simulate(project("dy/dt = -if(t < 5.5, 0.1, 1e8) * (y - 2)\ny(0) = 1"))
    assert solution["y"] == pytest.approx(np.where(solution.time < 5.5, 2 - np.exp(-0.1 * solution.time), 2), abs=2e-6)


def test_a_stiff_delayed_system():
    equations = "dx/dt = -0.9 * lag(x, 0.7)\ndy/dt = 1e8 * (x - y)\nx(0) = 1"
    solution = engine.simulate(project(equations, memory="delay"))
    assert solution["y"][1:] == pytest.approx([oracles.delayed_decay(0.9, 0.7, t) for t in solution.time[1:]], abs=2e-6)


@pytest.mark.parametrize(("beta", "until"), [(0.3, 200), (5, 2000), (40, 100)])
def test_classical_sir_is_within_tolerance(beta, until):
    solution = engine.simulate(project(SIR, {"beta": beta, "gamma": 0.1, "N": 1e8, "I0": 1}, until=until))
    for name, expected in zip("SIR", oracles.sir(beta, 0.1, 1e8, 1, solution.time), strict=True):
        assert solution[name] == pytest.approx(expected, abs=1e-6 * expected.max())


def test_two_hundred_states():
    rates = np.linspace(1, 30, 199)
    equations = "\n".join(f"X{n} -> X{n + 1}: {rate} * X{n}" for n, rate in enumerate(rates)) + "\nX0(0) = 1"
    solution = engine.simulate(project(equations, until=30))
    expected = expm(30 * (np.diag(rates, -1) - np.diag([*rates, 0])))[:, 0]
    assert [solution[f"X{n}"][-1] for n in range(200)] == pytest.approx(expected, abs=1e-6)


@pytest.mark.parametrize("cycles", [1, 2, 3, 4, 6, 12])
def test_a_periodic_term_is_not_mistaken_for_a_constant(cycles):
    solution = engine.simulate(project("dy/dt = sin(2 * pi * n * t)^2", {"n": cycles}, until=100))
    assert solution["y"] == pytest.approx(solution.time / 2, abs=1e-4)


@pytest.mark.parametrize("memory", ["none", "fractional"])
def test_a_pulse_far_shorter_than_a_step_is_not_missed(memory):
    case = project("dy/dt = 1000 * (3.3 < t < 3.301)\norder y = 1", {"alpha": 0.5}, memory=memory, step=1.0)
    assert engine.simulate(case)["y"][-1] == pytest.approx(1, rel=1e-8)


@pytest.mark.parametrize("step", [None, 0.002])
@pytest.mark.parametrize(("memory", "alpha"), [("none", 1), ("fractional", 0.7)])
@pytest.mark.parametrize("until", [0.0005, 3.14159])
def test_an_end_time_off_the_grid(memory, alpha, step, until):
    solution = engine.simulate(project(RELAXATION, {"c": 1, "alpha": alpha}, until=until, step=step, memory=memory))
    assert solution.time.tolist() == [*range(int(until) + 1), until]
    coarse = step and step > until
    assert solution["x"] == pytest.approx(oracles.relaxation(alpha, 1, solution.time), abs=3e-3 if coarse else 1e-4)


def test_a_fixed_step_is_textbook_rk4():
    growth = 1 - 0.5 + 0.5**2 / 2 - 0.5**3 / 6 + 0.5**4 / 24
    solution = engine.simulate(project(RELAXATION, {"c": 1}, step=0.5))
    assert (solution.solver, solution.step) == ("rk4", 0.5)
    assert solution["x"] == pytest.approx(growth ** (2 * solution.time), rel=1e-13)


@pytest.mark.parametrize("memory", ["delay", "both"])
def test_lags_of_zero_and_longer_than_the_run(memory):
    case = project("dx/dt = -lag(x, tau)\nx(0) = 1", {"tau": 0, "alpha": 0.5}, until=3, memory=memory)
    alpha, times = (0.5 if memory == "both" else 1), np.arange(4.0)
    assert engine.simulate(case)["x"] == pytest.approx(oracles.relaxation(alpha, 1, times), abs=1e-4)
    constant = 1 - times**alpha / (np.sqrt(np.pi) / 2 if memory == "both" else 1)
    assert engine.simulate(case.with_values({"tau": 50}))["x"] == pytest.approx(constant, abs=1e-8)


def test_sixty_different_lags():
    lags = [0.3 + 0.0173 * n for n in range(60)]
    equations = "\n".join(f"dx{n}/dt = -0.5 * lag(x{n}, {lag})\nx{n}(0) = 1" for n, lag in enumerate(lags))
    solution = engine.simulate(project(equations, until=4, memory="delay"))
    expected = [oracles.delayed_decay(0.5, lag, 4) for lag in lags]
    assert [solution[f"x{n}"][-1] for n in range(60)] == pytest.approx(expected, abs=1e-6)


def test_a_blow_up_names_its_state_and_time():
    with refused("blow-up", "runaway", kind=engine.ComputationError) as caught:
        engine.simulate(project("dcalm/dt = 1\ndrunaway/dt = runaway^2\nrunaway(0) = 0.4"))
    assert caught.value.detail.arguments["time"] == pytest.approx(2.5, abs=0.02)


def test_a_fractional_blow_up():
    with refused("blow-up", "y grows"):
        engine.simulate(project("dy/dt = y^2\ny(0) = 1", {"alpha": 0.6}, memory="fractional"))


@pytest.mark.parametrize("memory", ["none", "fractional"])
def test_a_nan_names_the_state_where_it_began(memory):
    with refused("undefined", "in second is") as caught:
        engine.simulate(project("dfirst/dt = second\ndsecond/dt = sqrt(3 - t)", {"alpha": 0.8}, memory=memory))
    assert caught.value.detail.arguments["time"] == pytest.approx(3, abs=0.02)


@pytest.mark.parametrize("rate", ["0 / 0", "if(log(-1) > 0, 1, 2)", "max(0, sqrt(-1))"])
def test_an_undefined_value_is_never_hidden_by_a_choice(rate):
    with refused("undefined", "t = 0"):
        engine.simulate(project(f"dy/dt = {rate}"))


def test_a_fixed_step_that_explodes_says_so():
    with refused("blow-up", "automatic step"):
        engine.simulate(project(RELAXATION, {"c": 1000}, until=100, step=1.0))


def test_a_tolerance_out_of_reach_is_reported():
    lorenz = "dx/dt = 10 * (y - x)\ndy/dt = x * (28 - z) - y\ndz/dt = x * y - 8 / 3 * z\nx(0) = 1"
    assert "tolerance-not-reached" in codes(engine.simulate(project(lorenz, until=100)))


@pytest.mark.parametrize("memory", ["none", "fractional"])
def test_native_code_hears_a_cancel(memory):
    case = project(RELAXATION, {"c": 1, "alpha": 0.5}, until=50, step=1e-6, memory=memory)
    cancel = CancelFlag()
    threading.Timer(0.02, cancel.set).start()
    with pytest.raises(Cancelled):
        Problem(case).solve(np.array([0.0, 50.0]), cancel)
