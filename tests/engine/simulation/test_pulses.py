"""Pulses that are far shorter than the output spacing."""

import math

import numpy as np
import pytest
from scipy.integrate import solve_ivp

import engine
from engine.model.forcing import forcing_of
from engine.simulation.problem import Problem
from tests.support import SIR, codes, free, project, shared, with_counts

GAUSSIAN = "exp(-((t - c) / w)^2) / (w * sqrt(pi))"
PLACE = {"c": 13.0837, "w": 0.002}
# Each has an area of 1.
SHAPES = [
    GAUSSIAN,
    "exp(-(t^2 - 2 * c * t + c^2) / w^2) / (w * sqrt(pi))",
    "2 * w^3 / (w^2 + (t - c)^2)^2 / pi",
    "2 * K / (1 + ((t - c) / w)^2)^2 / (pi * w)",
    "(1 - tanh((t - c) / w)^2) / (2 * w)",
    "(K / (1 + exp((c - t) / w)) - K / (1 + exp((c + 3 * w - t) / w))) / (3 * w)",
    "exp(-K * ((t - c) / w)^2) / (w * sqrt(pi))",
    "exp(-abs(t - c) / w) / (2 * w)",
    "if(abs(t - c) < w, 1 / (2 * w), 0)",
    "ramp(c, 0, c + w, 1 / w, c + 2 * w, 0)",
    "sin(pi * (t - c + 5) / 10)^2000000 * sqrt(pi * 1000000) / 40",
]


def counted(rate, values=PLACE, **settings):
    return project(f"dy/dt = {rate}\ndK/dt = 0\nK(0) = 1", values, **{"until": 40, **settings})


@pytest.mark.parametrize("shape", SHAPES)
def test_every_shape_is_counted_in_full(shape):
    solution = engine.simulate(counted(shape))
    assert solution["y"][-1] == pytest.approx(1, rel=1e-5)
    assert not solution.warnings


def test_the_reference_case():
    solution = engine.simulate(engine.load(shared("cases/conclusions/narrow_pulse.fracepi")))
    assert solution["everyone"][36] == pytest.approx(100010, abs=0.01)
    assert solution["R"][36] == pytest.approx(46653.45, rel=1e-5)


def test_a_small_pulse_is_found_on_a_seasonal_rate():
    solution = engine.simulate(counted(f"50 * seasonal(0.5, 3, 20) + {GAUSSIAN}"))
    assert solution["y"][-1] - 2000 == pytest.approx(1, abs=1e-3)


def test_a_pulse_in_a_formula_that_multiplies_a_state():
    equations = f"campaign = 0.7 * {GAUSSIAN}\nS -> V: campaign * S\nS(0) = 1000"
    assert engine.simulate(project(equations, PLACE, until=40))["S"][-1] == pytest.approx(1000 * math.exp(-0.7))


def test_a_stiff_model_feels_a_pulse():
    solution = engine.simulate(project(f"-> A: {GAUSSIAN}\nA -> B: 1e7 * A", PLACE | {"w": 0.01}, until=40))
    assert solution.solver == "sdirk"
    assert solution["B"][-1] == pytest.approx(1, rel=1e-5)


def test_a_delay_model_feels_a_pulse_in_its_equations_and_in_its_history():
    equations = f"dx/dt = {GAUSSIAN}\ndy/dt = lag(x, 20)\nhistory x = " + GAUSSIAN.replace("t - c", "t + c")
    solution = engine.simulate(project(equations, PLACE, until=40, memory="delay"))
    assert solution["y"][-1] == pytest.approx(1 + 20 - PLACE["c"], rel=1e-6)


@pytest.mark.parametrize(("shape", "shift"), [(GAUSSIAN, 0), (SHAPES[-2], 0.01)])
def test_a_fractional_model_feels_a_pulse(shape, shift):
    solution = engine.simulate(counted(shape, PLACE | {"w": 0.01, "alpha": 0.7}, memory="fractional"))
    assert solution["y"][-1] == pytest.approx((40 - PLACE["c"] - shift) ** -0.3 / math.gamma(0.7), rel=2e-4)


def test_a_fit_finds_the_size_and_the_time_of_a_pulse():
    def slopes(t, y):
        return 10 * math.exp(-(((t - 3.08) / 0.01) ** 2)) / (0.01 * math.sqrt(math.pi)) - 0.3 * y[0], y[0]

    times = np.arange(1.0, 21.0)
    data = solve_ivp(slopes, (0, 20), [0, 0], t_eval=times, max_step=0.01, rtol=1e-9, atol=1e-12).y
    values = {"size": free(1, 0.1, 100), "c": free(8, 1, 15), "w": 0.01}
    base = project(f"-> I: size * {GAUSSIAN}\nI ->: 0.3 * I\ntotal days: I", values)
    result = engine.fit(
        with_counts(base, a=("I", "prevalence", times, data[0]), b=("days", "cumulative", times, data[1]))
    )
    assert result.parameters == pytest.approx({"size": 10, "c": 3.08, "w": 0.01}, rel=1e-4)


@pytest.mark.parametrize("memory", ["none", "fractional"])
def test_a_fixed_step_that_can_miss_a_pulse_is_warned_of(memory):
    values = PLACE | {"alpha": 0.8}
    (warning,) = engine.simulate(counted(GAUSSIAN, values, step=0.5, memory=memory)).warnings
    assert warning.key == "pulse-missed.fixed-step"
    assert "13.08" in str(warning)
    assert "pulse-missed" not in codes(engine.simulate(counted(GAUSSIAN, values, step=0.001, memory=memory)))


@pytest.mark.parametrize("width", [1e-7, 1e-11, 1e-13, 1e-20])
def test_a_pulse_too_short_to_follow_is_warned_of(width):
    values = PLACE | {"w": width, "alpha": 0.8}
    assert "pulse-missed" in codes(engine.simulate(counted(GAUSSIAN, values, memory="fractional")))


@pytest.mark.parametrize(
    "rate", ["exp(cos(t / 3))", "exp(-t)", "if(3 < t < 3.001, exp(t), 0)", "1 / (1 + exp(20 - t))"]
)
def test_slow_changes_and_blocks_raise_no_alarm(rate):
    assert not engine.simulate(counted(rate, step=1)).warnings


@pytest.mark.parametrize("beta", ["0.3", "0.3 * seasonal(0.2, 9, 365) * steps(1, 30, 0.5)", "ramp(5, 0.3, 9, 0.1)"])
def test_the_usual_models_are_not_searched_at_all(beta):
    problem = Problem(project(f"{SIR}beta = {beta}", {"gamma": 0.1, "N": 1000, "I0": 1}))
    assert not forcing_of(problem.program, False).terms


@pytest.mark.parametrize(
    "rate",
    [
        "sin(3 * t) * cos(t) / (2 + sin(t))",
        "(t - 5)^3 - (t - 4)^-2 + 2^sin(t)",
        "if(cos(t) > 0.5, sqrt(t), -log(t)) + gammafn(t / 3)",
        "max(tanh(t - 5), abs(sin(t))) / (t - 5)",
    ],
)
def test_bounds_hold_every_value_between_their_times(rate):
    problem = Problem(counted(rate))
    forcing = forcing_of(problem.program, False)
    constants = forcing.constants(problem.values)
    random = np.random.default_rng(1)
    starts = random.uniform(0.1, 10, 500)
    ends = starts + 10 ** random.uniform(-3, 1, 500)
    low, high = forcing.bounds(constants, starts, ends)
    values = forcing.values(constants, np.linspace(starts, ends, 50))
    assert np.all((low - 1e-9 <= values.min(axis=1)) & (values.max(axis=1) <= high + 1e-9))
