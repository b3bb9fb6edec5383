"""Scenarios against exact solutions and SciPy."""

import math
from dataclasses import replace

import numpy as np
import pytest
from pymittagleffler import mittag_leffler
from scipy.integrate import solve_ivp

import engine
from engine.cancel import NEVER, UNWATCHED
from engine.project.building import rename
from engine.project.document import Change, Parameter, Scenario
from engine.project.edits import with_analysis, with_fit, with_memory, with_outlook
from engine.project.units import convert_time_unit
from engine.project.varying import as_formula
from engine.scenarios.applying import applied
from engine.scenarios.intervention_targets import transmission_of, vaccination_ends
from engine.scenarios.outcomes import outcomes_of, with_bands
from engine.scenarios.proposing import with_scenario
from engine.scenarios.report import Measure
from engine.scenarios.tornado import tornado_of
from engine.uncertainty.draws import draws_of
from tests.support import SIR, codes, free, library, project, refused, with_counts

OUTBREAK = project(SIR, {"beta": 0.5, "gamma": 0.2, "N": 1e4, "I0": 10}, until=200)
TOTAL, AVERTED = Measure("total", "y"), Measure("averted", "y")


def having(base, *changes):
    return replace(base, scenarios=(Scenario("other", changes),))


def solve(base, *changes):
    return engine.simulate(applied(base, Scenario("other", changes)))


@pytest.mark.parametrize("memory", ["none", "fractional", "delay", "both"])
def test_no_change_is_the_base_and_an_intervention_leaves_the_past_alone(memory):
    base = with_memory(library("sir_lags"), memory)
    scenarios = (Scenario("same"), Scenario("cut", (Change("cut", 0.3, first=200.0),)))
    first, same, cut = outcomes_of(with_analysis(replace(base, scenarios=scenarios), curve="I"), NEVER).each
    np.testing.assert_equal((same.curve, same.measures), (first.curve, first.measures))
    before, peak = first.curve[0] < 199, first.curve[1].max()
    assert cut.curve[1][before] == pytest.approx(first.curve[1][before], abs=1e-6 * peak)
    assert np.abs(cut.curve[1] - first.curve[1]).max() > 0.05 * peak


def test_a_cut_and_a_campaign_against_scipy():
    def slopes(t, y):
        infection, vaccinated = 0.5 * (0.7 if 10 <= t < 40 else 1) * y[0] * y[1] / 1e4, 0.01 * (t >= 20) * y[0]
        return [-infection - vaccinated, infection - 0.2 * y[1], infection]

    times = np.linspace(0, 200, 20001)
    _, ill, infected = solve_ivp(slopes, (0, 200), [9990, 10, 0], t_eval=times, rtol=1e-10, max_step=0.05).y
    changed = having(OUTBREAK, Change("cut", 0.3, first=10.0, last=40.0), Change("vaccinate", 0.01, first=20.0))
    found = outcomes_of(with_outlook(changed, capacity=300.0), NEVER).each[1].measures
    assert found[Measure("total", "infections")] == pytest.approx(infected[-1], rel=1e-5)
    assert found[Measure("height")] == pytest.approx(ill.max(), rel=1e-5)
    expected = {"peak": times[ill.argmax()], "end": times[ill >= 1][-1], "above": 0.01 * (ill > 300).sum()}
    assert {kind: found[Measure(kind)] for kind in expected} == pytest.approx(expected, abs=0.03)


def test_a_varying_parameter_is_drawn_as_the_scenario_changes_it():
    changes = Change("cut", 0.3, first=10.0, last=40.0), Change("set", 0.2, "beta", first=30.0, last=50.0)
    base = as_formula(OUTBREAK, "beta", "0.5 + t / 1000")
    t, beta = outcomes_of(having(base, *changes), NEVER).each[1].varying["beta"]
    own = 0.5 + t / 1000
    assert beta == pytest.approx(np.select([t < 10, t < 30, t < 40, t < 50], [own, 0.7 * own, 0.14, 0.2], own))


def test_a_fractional_model_remembers_through_an_intervention_and_a_cut_is_of_the_flow():
    values = {"a": Parameter(4, rate=True), "alpha": 0.5}
    base = project("dy/dt = a", values, memory="fractional", scaling="power")
    found, t = solve(base, Change("cut", 0.3, "a", first=4.0)), np.arange(11.0)
    exact = 2 * (np.sqrt(t) - 0.3 * np.sqrt(np.maximum(t - 4, 0))) / math.gamma(1.5)
    assert found["y"] == pytest.approx(exact, abs=2e-3)


def test_a_value_that_is_set_is_a_rate_like_the_one_that_it_replaces():
    values = {"c": Parameter(1, rate=True), "alpha": 0.7}
    base = project("dx/dt = -c * x\nx(0) = 1", values, memory="fractional", scaling="power")
    exact = mittag_leffler(-((0.3 * np.arange(11.0)) ** 0.7), 0.7, 1.0).real
    assert solve(base, Change("set", 0.3, "c", first=0.0))["x"] == pytest.approx(exact, abs=3e-4)


def test_cuts_multiply_what_is_set_whatever_their_order():
    base, changes = project("dy/dt = a", {"a": 1}), [Change("cut", 0.5, "a", 2.0), Change("set", 4, "a", 6.0, 8.0)]
    for order in (changes, changes[::-1]):
        assert solve(base, *order)["y"][-1] == pytest.approx(2 + 0.5 * 6 + 2 * 2)
    assert solve(base, Change("set", 0, "a", formula="2 * t"))["y"][-1] == pytest.approx(100)


@pytest.mark.parametrize(
    ("name", "names", "into"),
    [
        ("sir_r0", ("r0",), "R"),
        ("saird", ("b1", "b2"), "R"),
        ("dengue", ("bites",), "R"),
        ("seir_vaccination", ("beta",), "V"),
    ],
)
def test_transmission_and_the_immune_are_found_from_the_shape(name, names, into):
    assert (transmission_of(library(name)), vaccination_ends(library(name))) == (names, ("S", into))


@pytest.mark.parametrize(
    "change",
    [
        Change("cut", 1.2),
        Change("cut", 0.3, "N", 5.0),
        Change("cut", 0.3, first=9.0, last=5.0),
        Change("set", 0, "beta", formula="typo * t"),
        Change("vaccinate", 0.1, target="S"),
    ],
)
def test_a_faulty_scenario_is_named_and_the_base_is_still_solved(change):
    with refused("bad-change"):
        solve(OUTBREAK, change)
    outcomes = outcomes_of(having(OUTBREAK, change), NEVER)
    assert (len(outcomes.each), codes(outcomes)) == (1, ["about-one-fit"])


def test_scenarios_follow_a_new_name_and_a_new_unit():
    base = having(OUTBREAK, Change("set", 0.3, "beta", 14.0), Change("vaccinate", 0.01, first=21.0))
    weekly = convert_time_unit(rename(base, "beta", "b"), "week")[0]
    assert [(each.parameter, each.amount) for each in weekly.scenarios[0].changes] == [("b", 2.1), ("", 0.07)]
    totals = [outcomes_of(each, NEVER).each[1].measures[Measure("total", "infections")] for each in (base, weekly)]
    assert totals[1] == pytest.approx(totals[0], rel=1e-5)


def test_what_is_averted_is_a_difference_within_each_draw():
    counts = with_counts(project("total y: a", {"a": free(1, 0, 100)}), y=("y", "new", range(5), [13, 29, 14, 26, 18]))
    with refused("not-fitted"):
        draws_of(counts, 10, UNWATCHED)
    fitted = having(engine.fit(counts).project, Change("cut", 0.5, "a", first=8.0))
    base, cut = with_bands(outcomes_of(fitted, NEVER), draws_of(fitted, 60, UNWATCHED), UNWATCHED).each
    assert cut.measures[AVERTED] == pytest.approx(20)
    assert cut.intervals[AVERTED] == pytest.approx(np.array(base.intervals[TOTAL]) / 10)
    assert base.intervals[TOTAL][0] < 190 < 210 < base.intervals[TOTAL][1]


def test_the_tornado_ranks_by_effect_and_keeps_to_bounds():
    base = project("total y: a * b ^ 3", {"a": Parameter(2, max=2.1), "b": 1})
    found = tornado_of(outcomes_of(base, NEVER).project, "", TOTAL, 0.1, UNWATCHED)
    assert [bar.parameter for bar in found.bars] == ["b", "a"]
    assert [*found.bars[0].results, *found.bars[1].results] == pytest.approx([20 * 0.9**3, 20 * 1.1**3, 18, 21])


def test_what_has_already_happened_is_not_averted_when_a_fractional_total_forgets():
    base = project("total y: a", {"a": 1, "alpha": 0.5}, memory="fractional")
    outcomes = outcomes_of(having(base, Change("cut", 1, "a", 4.0)), NEVER)
    assert outcomes.each[1].measures[AVERTED] == pytest.approx((math.sqrt(10) - 2) / math.gamma(1.5), rel=0.02)
    assert "total-held" in codes(outcomes)


def test_a_counter_written_as_an_equation_follows_a_cut():
    text = "dS/dt = -b * S * I\ndI/dt = b * S * I - g * I\ndC/dt = b * S * I\nS(0) = 1\nI(0) = 0.1"
    assert transmission_of(project(text, {"b": 1, "g": 0.5})) == ("b",)


def test_a_new_scenario_starts_where_the_fitted_data_end():
    counts = with_fit(
        with_counts(project("total y: a", {"a": 1}, until=12), y=("y", "new", range(99), range(99))), last=10.0
    )
    added = with_scenario(counts, "cut", "cut")
    assert (added.scenarios[0].changes[0].first, added.run.until) == (10, 15)
