"""An estimate lies within its interval, and what the data cannot inform has none."""

import math
from dataclasses import replace

import numpy as np
import pytest

import engine
from engine.answers.scenarios import scenarios_answer
from engine.cancel import NEVER, UNWATCHED
from engine.project.document import Change, Scenario
from engine.project.edits import with_analysis, with_parameter, with_run
from engine.scenarios.outcomes import outcomes_of, with_bands
from engine.scenarios.report import Measure
from engine.uncertainty.bootstrap import band_of, bootstrap, interval_of
from engine.uncertainty.draws import draws_of
from tests.support import SIR, codes, free, library, project, with_counts

CUT = (Scenario("cut", (Change("cut", 0.3, first=40.0),)),)


def banded(fitted):
    return with_bands(outcomes_of(fitted, NEVER), draws_of(fitted, 12, UNWATCHED), UNWATCHED)


@pytest.fixture(scope="module")
def beds():
    model = with_run(library("seir_beds"), until=240)
    days = np.arange(10, 90, 3)
    occupied = np.random.default_rng(0).poisson(engine.simulate(model)["H"][days])
    return replace(engine.fit(with_counts(model, beds=("H", "prevalence", days, occupied))).project, scenarios=CUT)


def test_occupied_beds_say_nothing_of_deaths(beds):
    outcomes = banded(beds)
    for outcome in outcomes.each:
        assert {key.name: list(names) for key, names in outcome.rests_on.items()} == {"D": ["fatality"]}
        for key, value in outcome.measures.items():
            low, high = outcome.intervals[key]
            assert math.isnan(low) if key in outcome.rests_on or math.isnan(value) else low <= value <= high
    assert "not-informed" in codes(outcomes)
    assert {each["fatality"] for each in draws_of(beds, 5, UNWATCHED).values} == {0.15}


def test_a_curve_that_is_assumed_has_no_band(beds):
    outcomes = banded(with_analysis(with_parameter(beds, "reported", fit=True), curve="cases"))
    assert [(each.band, list(each.curve_rests_on)) for each in outcomes.each] == [(None, ["reported"])] * 2
    assert "acting.not-informed" in [each.key for each in scenarios_answer(outcomes).detail]


def test_values_that_trade_off_leave_their_product_informed():
    model = project("total y: a * b\ntotal z: a", {"a": free(1, 0, 100), "b": free(1, 0.5, 1)})
    fitted = engine.fit(with_counts(model, y=("y", "new", range(5), [13, 29, 14, 26, 18]))).project
    (base,) = banded(fitted).each
    assert set(base.rests_on) == {Measure("total", "z")}
    low, high = base.intervals[Measure("total", "y")]
    assert low < 190 < 210 < high


def test_growth_alone_does_not_inform_r0():
    values = {"beta": free(0.5, 0.1, 2), "gamma": free(0.2, 0.05, 1), "N": 1e12, "I0": 10}
    ill = np.random.default_rng(0).poisson(10 * np.exp(0.3 * np.arange(12)))
    fitted = engine.fit(with_counts(project(SIR, values, until=12), ill=("I", "prevalence", range(12), ill))).project
    found = bootstrap(fitted, UNWATCHED, 8)
    assert list(found.rests_on["r0"]) == ["beta", "gamma"] and "not-informed" in codes(found)
    assert np.isnan([*found.figures["r0"][1], *found.parameters["beta"]]).all()


def test_draws_that_all_lie_to_one_side_still_hold_the_estimate():
    assert interval_of(5.0, [1.0, 1.0]) == (1.0, 5.0)
    band = band_of((np.arange(2.0), np.array([5.0, 0.0])), [np.ones(2)] * 2)
    assert (band.lower.tolist(), band.upper.tolist()) == ([1, 0], [5, 1])
