"""Fractional scenarios stand beside classical ones, and never give negative new counts."""

import math
from dataclasses import replace

import numpy as np
import pytest
from scipy.optimize import minimize_scalar

import engine
from engine.answers.scenarios import scenarios_answer
from engine.answers.warnings import mend_of, ranked, severity_of
from engine.cancel import NEVER
from engine.project.document import Change, Scenario
from engine.project.edits import with_memory
from engine.results.curve_sheet import comparison_sheet
from engine.results.tracing import trace_of
from engine.scenarios.outcomes import outcomes_of
from engine.scenarios.report import Measure
from engine.scenarios.sheets import curves_sheet, outcomes_sheet
from tests import oracles
from tests.support import codes, free, library, project, shared, with_counts

STEADY = project("total y: a", {"a": 1, "alpha": 0.5}, memory="fractional")


def having(base, *changes):
    return outcomes_of(replace(base, scenarios=(Scenario("other", changes),)), NEVER)


def exaggeration(outcomes):
    return next((each for each in outcomes.warnings if each.code == "memory-exaggerates-change"), None)


def test_the_first_effect_is_given_with_and_without_memory():
    found = exaggeration(having(STEADY.with_values({"alpha": 0.7}), Change("cut", 0.2, "a", 4.0)))
    assert found.arguments["percent"] == pytest.approx(-20 / (5**0.7 - 4**0.7), abs=0.6)
    assert found.arguments["classical"] == -20
    assert (severity_of(found), mend_of(found, STEADY).action) == ("spoils", "drop-memory")


@pytest.mark.parametrize(
    "changes",
    [
        [Change("set", 0.7, "a", 4.0)],
        [Change("cut", -0.3, "a", 4.0)],
        [Change("cut", 0.9, "a", 4.0)],
        [Change("cut", 0.3, "a", last=4.0)],
        [Change("cut", 0.001, "a", 2.0), Change("cut", 0.3, "a", 6.0)],
    ],
)
def test_any_change_at_any_of_its_dates_is_checked(changes):
    assert exaggeration(having(STEADY, *changes))
    assert not exaggeration(having(STEADY.with_values({"alpha": 0.98}), *changes))


def test_a_change_that_holds_from_the_start_is_not_exaggerated():
    assert not exaggeration(having(STEADY, Change("cut", 0.3, "a")))


def test_the_same_values_without_memory_stand_beside_a_model_that_is_not_fitted():
    outcomes = having(with_memory(library("sir"), "fractional"), Change("set", 0.25, "beta"))
    size = [1e5 - 10 - oracles.sir(beta, 0.14, 1e5, 10, [240])[0, -1] for beta in (0.35, 0.25)]
    columns = outcomes_sheet(outcomes, str, lambda measure: measure.kind).to_dict("list")
    assert columns["without_memory"][columns["result"].index("averted")] == pytest.approx(size[0] - size[1], rel=1e-4)
    assert "other: without_memory" in curves_sheet(outcomes, str)
    assert outcomes.assumptions[-1].key == "assumes.classical-values"
    assert str(scenarios_answer(outcomes).detail[0]).startswith("Without memory it averts about 17,000 cases")


def test_a_fit_is_fitted_again_and_values_that_were_moved_are_kept():
    counts = np.array([20.0, 9, 6, 6, 4])
    fitted = engine.fit(
        with_counts(
            replace(STEADY, parameters={**STEADY.parameters, "a": free(1, 0, 100)}), y=("y", "new", range(5), counts)
        )
    ).project
    rate = minimize_scalar(lambda a: ((counts - a) ** 2).sum()).x
    cut = Change("cut", 0.5, "a", 8.0)
    assert having(fitted, cut).classical[1].measures[Measure("averted", "y")] == pytest.approx(rate, rel=1e-4)
    moved = having(fitted.with_values({"a": 30}), cut)
    assert moved.classical[1].measures[Measure("averted", "y")] == pytest.approx(30)


@pytest.mark.parametrize("base", [with_memory(STEADY, "none"), STEADY.with_values({"alpha": 1})])
def test_a_model_without_memory_has_no_counterpart(base):
    outcomes = having(base, Change("cut", 0.5, "a", 4.0))
    assert not outcomes.classical and not exaggeration(outcomes)


def test_a_campaign_that_is_forgotten_is_reported_under_its_own_code():
    base = with_memory(library("seir_vaccination"), "fractional").with_values({"alpha": 0.7})
    outcomes = having(base, Change("vaccinate", 0.05, first=5.0, last=30.0))
    found = [each for each in ranked(outcomes.warnings, base) if each.code == "flow-reverses"]
    assert any(str(each).startswith("other: The flow from Susceptible (S) to Vaccinated (V)") for each in found)


def test_new_counts_are_never_negative():
    outcomes = having(STEADY, Change("cut", 1, "a", 4.0))
    times, rises = outcomes.each[1].curve
    early = (times >= 1) & (times <= 3)
    assert rises[early] == pytest.approx((np.sqrt(times + 1) - np.sqrt(times))[early] / math.gamma(1.5), abs=0.01)
    assert not rises[times >= 4].any() and "total-held" in codes(outcomes)
    sir = with_counts(with_memory(library("sir"), "fractional"), cases=("cases", "new", [10, 200], [5, 0]))
    assert np.diff(engine.simulate(sir)["cases"]).min() < 0 == trace_of(sir, NEVER).per_period["cases"][1].min()
    assert comparison_sheet({"": sir}, NEVER).iloc[200, 2] == 0


def test_a_cut_in_a_fractional_fit_of_a_classical_outbreak():
    outcomes = outcomes_of(engine.load(shared("cases/conclusions/fractional_cut.fracepi")), NEVER)
    found = exaggeration(outcomes).arguments
    assert found["percent"] <= -87 and -41 <= found["classical"] <= -34
