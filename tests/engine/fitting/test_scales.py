"""Parameters whose bounds say nothing of their size."""

from dataclasses import replace
from functools import cache

import numpy as np
import pytest
from scipy import stats
from scipy.integrate import solve_ivp
from scipy.optimize import brentq, minimize_scalar

import engine
from engine.cancel import NEVER, Watch
from engine.data.series import Series
from engine.uncertainty.draws import draws_of
from engine.uncertainty.profiles import profiles_of
from tests.support import codes, free, project, shared, with_counts

MASS_ACTION = "S -> I: beta * S * I\nI -> R: gamma * I\ntotal cases: beta * S * I\nS(0) = N\nI(0) = I0"
TRUTH = {"beta": 3.3e-8, "gamma": 0.2, "N": 1.2e7, "I0": 100.0}
WEEKS = np.arange(0.0, 141.0, 7.0)


def weekly(beta):
    def slopes(_, y):
        return -beta * y[0] * y[1], beta * y[0] * y[1] - 0.2 * y[1]

    return -np.diff(solve_ivp(slopes, (0, 140), [1.2e7, 100], "DOP853", t_eval=WEEKS, rtol=1e-11, atol=1e-8).y[0])


EXACT = weekly(TRUTH["beta"])
NOISY = EXACT + np.random.default_rng(0).normal(0, 3e4, len(EXACT))


def observed(counts=EXACT, equations=MASS_ACTION, **values):
    base = with_counts(project(equations, TRUTH | values), cases=("cases", "new", WEEKS[:-1], counts))
    series = Series("new", False, 7.0, tuple(WEEKS[:-1].tolist()), tuple(counts.tolist()))
    return replace(base, data=(replace(base.data[0], series=series),))


@cache
def reference():
    """The estimate of beta from the noisy counts, and its interval by the F test."""

    def squares(hundred_millionths):
        return float(np.square(weekly(1e-8 * hundred_millionths) - NOISY).sum())

    best = minimize_scalar(squares, bounds=(3, 3.6), options={"xatol": 1e-7})
    allowed = best.fun * (1 + stats.f.ppf(0.95, 1, 19) / 19)
    low, high = (brentq(lambda x: squares(x) - allowed, best.x, end, xtol=1e-6) for end in (3, 3.6))
    return 1e-8 * np.array([best.x, low, high])


@pytest.mark.parametrize("start", [2e-8, 1e-12, 0, 0.5, 1])
def test_the_reference_case_from_any_start(start):
    result = engine.fit(engine.load(shared("cases/conclusions/mass_action.fracepi")).with_values({"beta": start}))
    assert result.parameters["beta"] == pytest.approx(3.278756e-8, rel=1e-4, abs=0)
    assert "at-bound" not in codes(result)


@pytest.mark.parametrize(
    "values",
    [
        {"beta": free(0.5, None, None)},
        {"beta": free(1e-14, 0, None)},
        {"beta": free(0, -1, 1)},
        {"beta": free(0.5, 0, 1, log=True)},
        {"N": free(1, 0, 1e15)},
        {"N": free(1e15, 1, 1e15)},
        {"N": free(0, 0, None)},
        {"beta": free(0, 0, 1), "gamma": free(0, 0, 1), "I0": free(0, 0, 1e6)},
        {"beta": free(1e-12, 0, 1), "gamma": free(1, 0, 5), "I0": free(1, 0, 1e6), "N": free(10, 1, 1e10)},
    ],
)
def test_the_truth_is_found_whatever_the_bounds(values):
    result = engine.fit(observed(**values))
    assert result.parameters == pytest.approx(TRUTH, rel=1e-3, abs=0)
    assert not {"at-bound", "not-identifiable", "no-effect", "starts-disagree"} & set(codes(result))


def test_a_tiny_rate_that_is_estimated_over_time():
    result = engine.fit(observed(EXACT, MASS_ACTION + "\nbeta = estimated()", beta=free(0.5, 0, 1)))
    assert result.project.parameters["beta"].knots.levels[:5] == pytest.approx([3.3e-8] * 5, rel=0.01, abs=0)


@pytest.mark.parametrize("unit", [1, 1e-7])
def test_the_intervals_of_a_tiny_rate(unit):
    result = engine.fit(observed(NOISY, MASS_ACTION.replace("beta", f"beta / {unit}"), beta=free(0.5, 0, 1)))
    estimate, low, high = reference()
    assert result.parameters["beta"] / unit == pytest.approx(estimate, rel=1e-5, abs=0)
    assert "at-bound" not in codes(result)
    profile = profiles_of(result.project, ["beta"], lambda share: None, NEVER).by_name["beta"]
    assert np.array(profile.interval) / unit == pytest.approx([low, high], abs=0.01 * (high - low))
    draws = draws_of(result.project, 100, Watch(NEVER, lambda share: None))
    spread = np.std([values["beta"] for values in draws.values]) / unit
    assert spread == pytest.approx((high - low) / (2 * stats.t.ppf(0.975, 19)), rel=0.3, abs=0)
    assert "draws-on-bounds" not in codes(draws)


def test_a_tiny_rate_that_is_truly_0_is_on_its_bound_and_has_an_upper_end():
    equations = MASS_ACTION + "\nS -> I: other * S * R"
    late = np.where(WEEKS[:-1] > 80, 0.8, 1.0) * EXACT  # fewer late cases than even no second route gives
    result = engine.fit(observed(late, equations.replace("cases: ", "cases: other * S * R + "), other=free(0.5, 0, 1)))
    assert result.parameters["other"] == 0
    assert "at-bound" in codes(result)
    low, high = profiles_of(result.project, ["other"], lambda share: None, NEVER).by_name["other"].interval
    assert low is None
    held = result.project.with_values({"other": high})
    curve = np.diff(engine.simulate(replace(held, run=replace(held.run, until=140.0, every=7.0)))["cases"])
    assert np.square(curve - late).sum() / result.loss == pytest.approx(1 + stats.f.ppf(0.95, 1, 19) / 19, rel=0.01)
