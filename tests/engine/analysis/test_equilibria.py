import math

import pytest

from engine.analysis.equilibria import find_equilibria
from engine.cancel import NEVER
from engine.project.edits import with_memory
from tests.support import library, project


def found(case):
    return {state.kind: state for state in find_equilibria(case, NEVER).found}


@pytest.mark.parametrize(("beta", "verdict"), [(0.35, "unstable"), (0.1, "neutral")])
def test_sir_has_no_endemic_state(beta, verdict):
    (state,) = found(library("sir").with_values({"beta": beta})).values()
    assert (state.kind, state.verdict) == ("disease-free", verdict)
    assert state.values == pytest.approx({"S": 1e5, "I": 0, "R": 0})


def test_sirs_on_either_side_of_the_threshold():
    states = found(library("sirs"))
    assert (states["disease-free"].verdict, states["endemic"].verdict) == ("unstable", "stable")
    assert states["endemic"].values == pytest.approx({"S": 4e4, "I": 6e4 / 29, "R": 6e4 * 28 / 29})
    assert {kind: state.verdict for kind, state in found(library("sirs").with_values({"beta": 0.1})).items()} == {
        "disease-free": "stable"
    }


def test_seir_with_births_and_deaths():
    beta, sigma, gamma, lethal, mu = 0.45, 0.2, 0.1, 0.002, 3.6e-5
    r0 = sigma / (sigma + mu) * beta / (gamma + mu + lethal)
    endemic = found(library("seir_births"))["endemic"]
    assert (endemic.values["S"], endemic.values["I"]) == pytest.approx((1e5 / r0, 1e5 * mu * (r0 - 1) / beta))
    assert endemic.verdict == "stable"


def test_vaccination_moves_the_disease_free_state_and_the_dead_keep_filling():
    text = "-> S: 10\nS ->: S / 100\nS -> V: S / 50\nV ->: V / 100\nS -> I: S * I / 1000\nI -> D: I / 5"
    text += "\nS(0) = 7\nI(0) = 1"
    states = found(project(text))
    assert states["disease-free"].values == pytest.approx({"S": 1000 / 3, "V": 2000 / 3, "I": 0, "D": 0})
    assert states["endemic"].values == {
        "S": pytest.approx(200),
        "V": pytest.approx(400),
        "I": pytest.approx(20),
        "D": None,
    }


def test_a_population_that_only_grows_has_none():
    assert found(project("-> S: 0.1 * S\nS -> I: S * I\nI -> R: I\nR -> S: R\nS(0) = 0.5")) == {}


def test_the_level_of_fractional_logistic_growth_with_removal():
    values = {"r": 0.276, "K": 12.068e6, "p": 0.001, "alpha": 0.277}
    states = found(with_memory(library("logistic"), "fractional").with_values(values))
    assert states["steady"].values["C"] == pytest.approx(12.068e6 * (1 - (0.001 / 0.276) ** 0.277))
    assert (states["empty"].verdict, states["steady"].verdict) == ("unstable", "stable")


@pytest.mark.parametrize(("alpha", "verdict"), [(1, "unstable"), (0.51, "unstable"), (0.49, "stable")])
@pytest.mark.parametrize(("own_order", "criterion"), [("", "matignon"), ("order y = alpha - 1e-6", "roots")])
def test_matignons_criterion_on_eigenvalues_at_45_degrees(alpha, verdict, own_order, criterion):
    state = found(project(f"dx/dt = x - y\ndy/dt = x + y\n{own_order}", {"alpha": alpha}, memory="fractional"))["empty"]
    assert state.verdict == verdict
    assert alpha == 1 or state.criterion == criterion


@pytest.mark.parametrize("alpha", [1, 0.7, 0.4])
@pytest.mark.parametrize(("share", "verdict"), [(0.2, "stable"), (0.99, "stable"), (1.01, "unstable"), (9, "unstable")])
def test_delayed_decay_is_stable_up_to_its_critical_lag(alpha, share, verdict):
    critical = (math.pi - alpha * math.pi / 2) / 0.8 ** (1 / alpha)
    case = project("dy/dt = -0.8 * lag(y, tau)", {"alpha": alpha, "tau": share * critical}, memory="both")
    state = found(case)["empty"]
    assert (state.verdict, state.criterion) == (verdict, "roots")


@pytest.mark.parametrize(("tau", "verdict"), [(1.5, "stable"), (1.6, "unstable")])
def test_hutchinsons_equation_loses_its_level_at_half_pi(tau, verdict):
    case = project("dy/dt = y * (1 - lag(y, tau) / 500)\ny(0) = 1", {"tau": tau}, memory="delay")
    assert (found(case)["steady"].values, found(case)["steady"].verdict) == ({"y": pytest.approx(500)}, verdict)


def test_a_long_lag_destabilises_a_state_that_r0_calls_safe():
    safe = library("sir_lags").with_values({"beta": 0.01, "gamma": 0.2, "tau1": 0})
    verdicts = [found(safe.with_values({"tau2": lag}))["disease-free"].verdict for lag in (1, 20)]
    assert verdicts == ["neutral", "unstable"]


def test_stability_that_is_too_costly_to_check_is_not_claimed():
    assert found(project("dy/dt = -1e4 * y + lag(y, 1e6)", memory="delay"))["empty"].verdict == "unchecked"
