from dataclasses import replace
from datetime import date, timedelta

import numpy as np
import pytest

import engine
from engine.cancel import NEVER, CancelFlag
from engine.data.series import Series
from engine.data.timeline import position_of
from engine.fitting.driver import run_fit
from engine.fitting.metrics import icc, mape
from engine.project.document import DataSet, FitSettings, Parameter, Target
from engine.project.edits import with_fit, with_model
from tests import oracles
from tests.support import SIR, codes, free, project, refused, with_counts

DAYS = np.arange(41.0)


def outbreak():
    susceptible, ill, _ = oracles.sir(0.6, 0.2, 1000, 4, np.arange(42.0))
    values = {"beta": free(2, 0.01, 5), "gamma": free(1, 0.01, 2), "I0": free(50, 0.1, 100, log=True), "N": 1000}
    base = project(SIR + "total cases: beta * S * I / N", values)
    return with_counts(base, ill=("I", "prevalence", DAYS, ill[:-1]), new=("cases", "new", DAYS, -np.diff(susceptible)))


def line(slope, values, times=(1, 2, 3)):
    return with_counts(project("dy/dt = a", {"a": slope}), y=("y", "cumulative", times, values))


def test_rates_and_initial_values_from_two_series_at_once():
    result = engine.fit(outbreak())
    assert result.parameters == pytest.approx({"beta": 0.6, "gamma": 0.2, "I0": 4, "N": 1000}, rel=1e-4)
    assert set(result.metrics) == {"ill", "new"}
    assert codes(result) == []


def test_an_order():
    base = project("dx/dt = -c * x\nx(0) = 1", {"c": free(1, 0.01, 3), "alpha": free(1, 0.1, 1)}, memory="fractional")
    result = engine.fit(with_counts(base, x=("x", "prevalence", DAYS, oracles.relaxation(0.63, 0.4, DAYS))))
    assert result.parameters == pytest.approx({"c": 0.4, "alpha": 0.63}, rel=2e-3)


def test_a_lag():
    base = project("dy/dt = -c * lag(y, tau)\ny(0) = 1", {"c": free(0.2, 0, 2), "tau": free(0, 0, 3)}, memory="delay")
    counts = [oracles.delayed_decay(0.9, 1.37, t) for t in DAYS[:15]]
    result = engine.fit(with_counts(base, y=("y", "prevalence", DAYS[:15], counts)))
    assert result.parameters == pytest.approx({"c": 0.9, "tau": 1.37}, rel=1e-4)


def test_weighted_loss_and_metrics_of_a_linear_model_have_closed_forms():
    base = project("dy/dt = a", {"a": free(0, -10, 10)})
    case = with_counts(base, u=("y", "cumulative", [1, 2], [1, 2]), v=("y", "cumulative", [1], [6]))
    result = engine.fit(with_fit(case, targets=(Target("u", "y"), Target("v", "y", weight=5))))
    assert result.parameters["a"] == pytest.approx(3.5)
    assert result.loss == pytest.approx(2.5**2 + 5**2 + 5 * 2.5**2)
    assert result.metrics["u"]["mse"] == pytest.approx((2.5**2 + 5**2) / 2)
    assert result.metrics["u"]["mape"] == pytest.approx(2.5)


@pytest.mark.parametrize(("unit", "per_day"), [("day", 1), ("week", 7)])
def test_new_monthly_counts_cover_their_own_month(unit, per_day):
    months = tuple(position_of(date(2024, month, 1)) for month in (1, 2, 3, 4))
    data = DataSet("n", Series("new", True, "month", months, (31, 29, 31, 999)))
    settings = FitSettings(last=date(2024, 4, 1) - timedelta(1), targets=(Target("n", "y"),))
    result = engine.fit(
        replace(project("total y: a", {"a": free(3, 0, 50)}, time_unit=unit), data=(data,), fit=settings)
    )
    assert result.parameters["a"] == pytest.approx(per_day)
    assert result.loss == pytest.approx(0, abs=1e-9)


def test_time_starts_where_the_fit_starts():
    case = line(free(1, 0, 9), [99, 0, 2, 4], times=[1, 2, 3, 4])
    assert engine.fit(with_fit(case, first=2.0)).parameters["a"] == pytest.approx(2)


def test_starts_escape_a_local_minimum():
    base = project("dy/dt = w * cos(w * t)", {"w": free(0.3, 0.1, 3)})
    result = engine.fit(with_counts(base, y=("y", "prevalence", DAYS, np.sin(2.2 * DAYS))))
    assert result.parameters["w"] == pytest.approx(2.2, rel=1e-5)


def test_starts_that_blow_up_are_only_bad_points():
    base = project("dy/dt = a * y^2\ny(0) = 1", {"a": free(0.9, 0, 1)})
    result = engine.fit(with_counts(base, y=("y", "prevalence", DAYS[:11], 1 / (1 - 0.08 * DAYS[:11]))))
    assert result.parameters["a"] == pytest.approx(0.08, rel=1e-5)


@pytest.mark.parametrize(("low", "high", "end", "word"), [(3, 5, 3, "lower"), (0, 1.5, 1.5, "upper")])
def test_an_estimate_on_a_bound(low, high, end, word):
    result = engine.fit(line(free(1, low, high), [2, 4, 6]))
    assert (result.parameters["a"], codes(result)) == (end, ["at-bound"])
    assert word in result.warnings[0].message


@pytest.mark.parametrize("slope", [free(1, 0, 1e9), free(1, None, None), free(1e3, None, None, log=True)])
def test_wide_or_missing_bounds(slope):
    result = engine.fit(line(slope, [2, 4, 6]))
    assert (result.parameters["a"], codes(result)) == (pytest.approx(2), [])


def test_parameters_without_effect_are_not_fitted():
    values = {name: free(0.5, 0.1, 1) for name in ("a", "alpha", "tau", "elsewhere")}
    base = project("dy/dt = a + 0 * lag(y, tau)\ndz/dt = elsewhere", values, order="alpha")
    result = engine.fit(with_counts(base, y=("y", "cumulative", [1, 2], [0.3, 0.6])))
    assert result.fitted == ("a",)
    assert result.parameters == pytest.approx({"a": 0.3, "alpha": 0.5, "tau": 0.5, "elsewhere": 0.5})


def test_any_number_of_workers_gives_the_same_answer():
    first, *others = (run_fit(outbreak(), lambda _: None, NEVER, workers) for workers in (1, 2, 5))
    assert [(other.parameters, other.loss) for other in others] == [(first.parameters, first.loss)] * 2


def test_cancel_keeps_the_best_so_far():
    cancel, seen = CancelFlag(), []

    def report(progress):
        seen.append(progress)
        if len(seen) == 6:
            cancel.set()

    result = run_fit(outbreak(), report, cancel, workers=1)
    losses = [progress.loss for progress in seen]
    assert losses == sorted(losses, reverse=True)
    assert (result.stopped, result.loss, codes(result)) == (True, losses[-1], ["fit-stopped"])
    assert seen[-1].parameters.items() <= result.parameters.items()


@pytest.mark.parametrize(
    ("case", "code"),
    [
        (project("dy/dt = a", {"a": free(1, 0, 2)}), "no-targets"),
        (line(Parameter(1), [2, 4, 6]), "nothing-to-fit"),
        (line(free(1, 2, 2), [2, 4, 6]), "bad-bounds"),
        (line(free(1, -1, 2, log=True), [2, 4, 6]), "bad-bounds"),
        (with_fit(line(free(1, 0, 2), [2, 4, 6]), first=9.0), "no-points"),
        (line(free(1, 0, 2), [2], times=[0]), "no-points"),
        (with_model(line(free(1, 0, 2), [2, 4, 6]), equations="dz/dt = a"), "no-such-output"),
        (with_model(line(free(1, 1, 2), [2, 4, 6]), equations="dy/dt = log(-a)"), "undefined"),
        (with_fit(line(free(1, 0, 2), [2, 4, 6]), loss="negative_binomial"), "no-dispersion"),
    ],
)
def test_fits_that_cannot_be_made(case, code):
    with refused(code):
        engine.fit(case)


def test_mape_leaves_out_zeros():
    assert mape(np.array([0.0, 10, -20]), np.array([5.0, 11, -26])) == pytest.approx(0.2)
    assert np.isnan(mape(np.zeros(2), np.ones(2)))


def test_icc_against_a_two_way_analysis_of_variance():
    ratings = np.random.default_rng(1).normal([10, 13], 2, (9, 2)) + np.arange(9)[:, None]
    rows = 2 * np.sum((ratings.mean(axis=1) - ratings.mean()) ** 2)
    columns = 9 * np.sum((ratings.mean(axis=0) - ratings.mean()) ** 2)
    error = (np.sum((ratings - ratings.mean()) ** 2) - rows - columns) / 8
    assert icc(*ratings.T) == pytest.approx((rows / 8 - error) / (rows / 8 + error + 2 / 9 * (columns - error)))


def test_icc_as_pingouin_gives_it():
    data = np.array([3, 8, 28, 76, 222, 293, 257, 237, 192, 126, 70, 28, 12, 5.0])
    model = np.array([7.5, 25, 74, 172, 267, 281, 232, 168, 114, 75, 49, 31, 20, 13])
    assert icc(data, model) == pytest.approx(0.9025405956, abs=1e-10)  # ICC(A,1) of intraclass_corr, version 0.7.0
