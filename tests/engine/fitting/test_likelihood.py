"""Losses for counts, intervals and diagnoses, against SciPy and closed forms."""

import numpy as np
import pytest
from scipy import optimize, stats

import engine
from engine.cancel import NEVER, CancelFlag, Cancelled
from engine.losses import LOSSES
from engine.project.edits import with_fit, with_loss, with_parameter
from engine.project.library import with_template
from engine.uncertainty.profiles import profiles_of
from tests import oracles
from tests.support import SIR, codes, free, library, project, refused, shared, with_counts

DAYS = np.arange(30.0)


def new_cases(beta, gamma):
    return -np.diff(oracles.sir(beta, gamma, 5000, 10, np.arange(31.0))[0])


def outbreak(counts):
    values = {"beta": free(1, 0.1, 3), "gamma": free(0.5, 0.01, 2), "I0": 10, "N": 5000}
    base = project(SIR + "total cases: beta * S * I / N", values)
    return with_counts(base, new=("cases", "new", DAYS[: len(counts)], counts))


def steady(counts, loss="poisson", rate=None):
    base = project("dy/dt = a", {"a": rate or free(1, 0, 100)})
    return with_loss(with_counts(base, y=("y", "new", DAYS[: len(counts)], counts)), loss)


def profiled(case):
    result = engine.fit(case)
    return result, profiles_of(result.project, result.fitted, lambda share: None, NEVER)


@pytest.mark.parametrize("k", [0.05, 3, 1e4, np.inf])
def test_the_loss_is_the_full_negative_log_likelihood(k):
    data, mean = np.array([0, 0, 1, 7, 7, 7, 50_000.0]), np.array([1e-3, 40, 0.2, 7, 7.0003, 7.002, 41_000])
    loss = LOSSES["poisson" if np.isinf(k) else "negative_binomial"].observation_model(data, np.ones(7))
    logs = stats.poisson.logpmf(data, mean) if np.isinf(k) else stats.nbinom.logpmf(data, k, k / (k + mean))
    assert loss.total(loss.residuals(mean, k), k) == pytest.approx(-logs.sum(), rel=1e-9)


def test_a_poisson_rate_is_the_mean_and_its_interval_is_the_likelihood_ratio_one():
    result, profiles = profiled(steady([3, 9, 4, 6, 8]))
    ends = [optimize.brentq(lambda a: 5 * (a - 6) - 30 * np.log(a / 6) - 1.920729, 6, far) for far in (1, 20)]
    assert result.parameters["a"] == pytest.approx(6)
    assert profiles.by_name["a"].interval == pytest.approx(ends, rel=1e-3)


def test_the_intervals_of_a_straight_line_are_students():
    counts = 5 + 0.7 * DAYS + np.random.default_rng(1).normal(0, 2, 30)
    base = project("dy/dt = a\ny(0) = b", {"a": free(1, -10, 10), "b": free(1, -50, 50)})
    _, profiles = profiled(with_counts(base, y=("y", "prevalence", DAYS, counts)))
    line, spread = stats.linregress(DAYS, counts), stats.t.ppf(0.975, 28) * np.array([-1, 1])
    assert profiles.by_name["a"].interval == pytest.approx(line.slope + spread * line.stderr, rel=1e-3)
    assert profiles.by_name["b"].interval == pytest.approx(line.intercept + spread * line.intercept_stderr, rel=1e-3)


def test_a_negative_binomial_outbreak_against_scipy():
    counts = np.random.default_rng(3).negative_binomial(8, 8 / (8 + new_cases(0.7, 0.3)))
    result, profiles = profiled(with_loss(outbreak(counts), "negative_binomial"))

    def least(values, held=None):
        def loss(logs):
            beta, gamma, k = np.insert(np.exp(logs), held, values[held]) if held is not None else np.exp(logs)
            return -stats.nbinom.logpmf(counts, k, k / (k + new_cases(beta, gamma))).sum()

        start = np.log(values if held is None else np.delete(values, held))
        return optimize.minimize(loss, start, method="Nelder-Mead", options={"xatol": 1e-4, "fatol": 1e-5})

    best = least([0.7, 0.3, 8])
    assert result.loss == pytest.approx(best.fun, abs=1e-3)
    assert [result.parameters[name] for name in result.fitted] == pytest.approx(np.exp(best.x), rel=2e-3)
    for held, side in ((0, 0), (2, 1)):
        values = np.exp(best.x)
        values[held] = profiles.by_name[result.fitted[held]].interval[side]
        assert least(values, held).fun - best.fun == pytest.approx(1.9207, abs=0.01)
    assert (codes(result), codes(profiles)) == ([], [])


def test_an_end_that_the_bound_comes_before_is_open():
    _, profiles = profiled(steady([3, 9, 4, 6, 8], rate=free(5, 0, 7)))
    assert (profiles.by_name["a"].interval[1], codes(profiles)) == (None, ["interval-open"])


def test_parameters_that_only_matter_together():
    base = project("dy/dt = a * b\ny(0) = c", {name: free(1, 0.1, 10) for name in "abc"})
    result, profiles = profiled(with_counts(base, y=("y", "cumulative", DAYS[:5], [2, 5.2, 7.9, 11.1, 14])))
    assert [warning.arguments["names"] for warning in result.warnings if warning.code == "not-identifiable"] == [
        ["a", "b"]
    ]
    assert {"interval-cut", "errors-dependent"} <= set(codes(profiles))


def test_the_published_logistic_model_cannot_be_identified_with_its_removal_rate_free():
    case = with_parameter(engine.load(shared("cases/logistic_wave1.fracepi")), "p", fit=True)
    named = [warning.arguments["names"] for warning in engine.fit(case).warnings if warning.code == "not-identifiable"]
    assert named == [["r", "K", "p"]]
    assert codes(engine.fit(engine.load(shared("cases/boarding_school.fracepi")))) == []


@pytest.mark.parametrize(
    ("case", "code"),
    [
        (steady([3, -2, 9]), "negative-left-out"),
        (steady([3.5, 2, 9]), "not-counts"),
        (
            with_loss(
                with_counts(
                    project("dy/dt = a * t", {"a": free(1, 0, 9)}), y=("y", "prevalence", [0, 1, 2], [1, 1, 4])
                ),
                "poisson",
            ),
            "curve-not-positive",
        ),
        (steady([6, 6, 6, 6], "negative_binomial"), "at-bound"),
        (steady(DAYS, "squares"), "patterned-residuals"),
        (outbreak(new_cases(0.7, 0.3)[:8].round()), "growth-only"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_diagnoses(case, code):
    assert code in codes(engine.fit(case))


def test_a_minimum_that_only_one_start_finds():
    base = project("dy/dt = 0\nwaves = 2 + sin(v * t) * cos(w * t)", {"v": free(1.1, 0.1, 30), "w": free(2.3, 0.1, 30)})
    times = DAYS + DAYS**2 / 7
    waves = with_counts(base, y=("waves", "prevalence", times, 2 + np.sin(1.1 * times) * np.cos(2.3 * times)))
    assert "starts-disagree" in codes(engine.fit(waves))


def test_poisson_intervals_on_scattered_counts_are_called_too_narrow():
    assert codes(profiled(steady([3, 90, 4, 60, 8]))[1]) == ["overdispersed"]


def test_a_dispersion_of_the_model_itself_is_refused():
    with refused("no-dispersion", "a parameter of its own"):
        engine.fit(with_fit(steady([1, 2]), loss="negative_binomial", dispersion="a"))


def test_another_model_keeps_the_loss_and_gets_a_dispersion():
    changed, _ = with_template(steady([1, 2], "negative_binomial"), library("sir"))
    assert changed.parameters[changed.fit.dispersion].fit


def test_intervals_can_be_cancelled():
    (cancel := CancelFlag()).set()
    with pytest.raises(Cancelled):
        profiles_of(steady([3, 9, 4]), ["a"], lambda share: None, cancel)
