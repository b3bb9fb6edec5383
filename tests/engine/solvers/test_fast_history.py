"""The fading modes against the direct sums."""

import numpy as np
import pytest

import engine
from tests import oracles
from tests.support import project

MODEL = "S -> I: 0.5 * S * I\nI -> R: 0.2 * I\nS(0) = 0.99\nI(0) = 0.01\n"


def rhs(_, y):
    return np.array([-0.5 * y[0] * y[1], 0.5 * y[0] * y[1] - 0.2 * y[1], 0.2 * y[1]])


def solved(equations, alpha, steps):
    step = 60 / steps
    solution = engine.simulate(
        project(equations, {"alpha": alpha}, until=60, every=step, step=step, memory="fractional")
    )
    assert solution.solver == "abm"
    return np.column_stack([solution[name] for name in "SIR"])


@pytest.mark.parametrize("alpha", [0.05, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 0.99, 1 - 1e-9, 1.0])
def test_modes_agree_with_direct_sums(alpha):
    expected = oracles.direct_pece(rhs, [0.99, 0.01, 0], [alpha] * 3, 0.05, 1200)
    assert np.abs(solved(MODEL, alpha, 1200) - expected).max() < 1e-9


@pytest.mark.parametrize("steps", [1, 2, 3, 17, 199, 201])
def test_short_runs_agree_too(steps):
    expected = oracles.direct_pece(rhs, [0.99, 0.01, 0], [0.3] * 3, 60 / steps, steps)
    assert np.abs(solved(MODEL, 0.3, steps) - expected).max() < 1e-9


def test_each_state_has_its_own_order():
    expected = oracles.direct_pece(rhs, [0.99, 0.01, 0], [0.9, 0.45, 1], 0.1, 600)
    assert np.abs(solved(MODEL + "order I = alpha / 2\norder R = 1", 0.9, 600) - expected).max() < 1e-9


@pytest.mark.parametrize("alpha", [0.05, 0.5, 0.95])
def test_a_million_steps_lose_nothing_of_a_ramp_that_the_corrector_integrates_exactly(alpha):
    case = project(
        "dy/dt = gammafn(alpha + 1) * (1 + (alpha + 1) * t)", {"alpha": alpha}, step=1e-5, memory="fractional"
    )
    solution = engine.simulate(case)
    assert solution["y"] == pytest.approx(solution.time**alpha * (1 + solution.time), rel=1e-8)
