"""Each solver's order, measured against exact solutions."""

from math import gamma

import numpy as np
import pytest

import engine
from engine.cancel import NEVER
from engine.simulation.problem import Problem
from engine.solvers.methods import METHODS, method_for
from engine.solvers.plan import Plan
from tests import oracles
from tests.support import project

DIETHELM = """
a = 40320 / gammafn(9 - alpha) * t^(8 - alpha)
b = 3 * gammafn(5 + alpha/2) / gammafn(5 - alpha/2) * t^(4 - alpha/2)
dy/dt = a - b + 9/4 * gammafn(alpha + 1) + (1.5 * t^(alpha/2) - t^4)^3 - abs(y)^1.5
"""
DELAYED = "dy/dt = -c * lag(y, tau)\ny(0) = 1"


def order_of(case, exact, steps, *, implicit=False, key=None):
    problem, times = Problem(case), np.linspace(0, case.run.until, 5)
    method = method_for(fractional=case.model.fractional, has_lags=bool(problem.program.lags))
    plans = [Plan(key or (method.stiff_fallback if implicit else method.key), step) for step in steps]
    errors = [np.abs(problem.repeat(plan, times, NEVER).values[:, 0] - exact(times)).max() for plan in plans]
    return np.polyfit(np.log(steps), np.log(errors), 1)[0]


@pytest.mark.parametrize("method", METHODS.values(), ids=METHODS)
def test_every_method_has_the_order_that_its_record_states(method):
    if method.fractional:
        alpha = 0.75
        case = project(DIETHELM, {"alpha": alpha}, until=1, memory="fractional")
        steps = 1 / (4000 * 2 ** np.arange(3.0))
        order = order_of(case, lambda t: t**8 - 3 * t ** (4 + alpha / 2) + 2.25 * t**alpha, steps, key=method.key)
    else:
        alpha = 1
        case = project("dy/dt = -y\ny(0) = 1", until=2)
        order = order_of(case, lambda t: np.exp(-t), [0.1, 0.05, 0.025], key=method.key)
    assert order == pytest.approx(method.order(alpha), abs=0.15)


@pytest.mark.parametrize("implicit", [False, True], ids=["rk4", "sdirk"])
def test_classical_methods_are_fourth_order(implicit):
    case = project("dy/dt = y * (1 - y)\ny(0) = 0.1", until=8)
    order = order_of(case, lambda t: 1 / (1 + 9 * np.exp(-t)), [0.4, 0.2, 0.1, 0.05], implicit=implicit)
    assert order == pytest.approx(4, abs=0.15)


@pytest.mark.parametrize("implicit", [False, True], ids=["rk4", "sdirk"])
@pytest.mark.parametrize("tau", [5 / 7, 0.31831])
def test_delay_solver_is_fourth_order_with_a_lag_off_the_grid(tau, implicit):
    case = project(DELAYED, {"c": 0.875, "tau": tau}, until=8, memory="delay")
    exact = np.vectorize(lambda t: oracles.delayed_decay(0.875, tau, t))
    assert order_of(case, exact, 0.25 / 2 ** np.arange(6.0), implicit=implicit) == pytest.approx(4, abs=0.3)


@pytest.mark.parametrize("implicit", [False, True], ids=["rk4", "sdirk"])
def test_a_lag_inside_the_step_costs_no_order(implicit):
    case = project(DELAYED, {"c": 0.875, "tau": 5 / 512}, until=2, memory="delay")
    exact = np.vectorize(lambda t: oracles.delayed_decay(0.875, 5 / 512, t))
    assert order_of(case, exact, [0.25, 0.125, 0.0625, 0.03125], implicit=implicit) > 3.8


def test_delay_solver_is_fourth_order_with_two_unrelated_lags():
    # x is the delayed decay, and y' = x(t - s) integrates it in closed form: x' = -c x(t - tau).
    c, tau, s = 0.9, 5 / 7, 1.2345
    case = project(
        "dy/dt = lag(x, s)\ndx/dt = -c * lag(x, tau)\nx(0) = 1", {"c": c, "tau": tau, "s": s}, until=8, memory="delay"
    )
    decay = oracles.delayed_decay
    exact = np.vectorize(lambda t: float(t) if t <= s else s + (decay(c, tau, tau) - decay(c, tau, t - s + tau)) / c)
    assert order_of(case, exact, 0.125 / 2 ** np.arange(4.0)) == pytest.approx(4, abs=0.35)


@pytest.mark.parametrize("alpha", [0.25, 0.5, 0.75, 0.9])
def test_abm_has_order_one_plus_alpha_on_the_diethelm_problem(alpha):
    case = project(DIETHELM, {"alpha": alpha}, until=1, memory="fractional")
    steps = 1 / (8000 * 2 ** np.arange(4.0))
    order = order_of(case, lambda t: t**8 - 3 * t ** (4 + alpha / 2) + 2.25 * t**alpha, steps)
    assert order == pytest.approx(1 + alpha, abs=0.08)


@pytest.mark.parametrize("alpha", [0.1, 0.5, 0.9])
def test_product_trapezoid_is_second_order_on_the_diethelm_problem(alpha):
    case = project(DIETHELM, {"alpha": alpha}, until=1, memory="fractional")
    steps = 1 / (400 * 2 ** np.arange(3.0))
    order = order_of(case, lambda t: t**8 - 3 * t ** (4 + alpha / 2) + 2.25 * t**alpha, steps, implicit=True)
    assert order == pytest.approx(2, abs=0.2)


@pytest.mark.parametrize(("alpha", "tau"), [(0.4, 0.777), (0.8, 0.777), (0.8, 0.05)])
def test_fractional_and_delayed_together_match_the_method_of_steps(alpha, tau):
    def exact(t):
        terms = range(1, min(int(t / tau) + 2, 60))
        return 1 + sum((-0.6) ** k * (t - (k - 1) * tau) ** (k * alpha) / gamma(k * alpha + 1) for k in terms)

    solution = engine.simulate(project(DELAYED, {"c": 0.6, "tau": tau, "alpha": alpha}, until=4, memory="both"))
    assert solution["y"] == pytest.approx([exact(t) for t in solution.time], abs=1e-4)


def test_rk4_stays_fourth_order_across_a_jump_off_the_grid():
    case = project("dy/dt = -if(t < 1.2345, 0.3, 1.1) * y\ny(0) = 1", until=4)
    exact = lambda t: np.exp(-0.3 * np.minimum(t, 1.2345) - 1.1 * np.maximum(t - 1.2345, 0))  # noqa: E731
    assert order_of(case, exact, [0.1, 0.05, 0.025, 0.0125]) == pytest.approx(4, abs=0.2)


@pytest.mark.parametrize("when", [1.2345, 1.5], ids=["off the grid", "on the grid"])
@pytest.mark.parametrize("implicit", [False, True])
def test_fractional_methods_keep_their_order_across_a_jump(when, implicit):
    alpha = 0.7
    case = project("dy/dt = (2 * t >= 2 * when) - y", {"alpha": alpha, "when": when}, until=4, memory="fractional")
    exact = lambda t: 1 - oracles.relaxation(alpha, 1, np.maximum(t - when, 0))  # noqa: E731
    assert order_of(case, exact, 0.02 / 2 ** np.arange(6.0), implicit=implicit) > 1 + alpha - 0.15


def test_a_jump_alone_is_integrated_exactly():
    solution = engine.simulate(project("dy/dt = t > 2.345", {"alpha": 0.4}, memory="fractional", step=0.5))
    assert solution["y"] == pytest.approx(np.maximum(solution.time - 2.345, 0) ** 0.4 / gamma(1.4), abs=1e-8)
