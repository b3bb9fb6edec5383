"""Parameters that are estimated over time, and what a disease means for a model."""

from dataclasses import replace

import numpy as np
import pytest
from scipy.special import gamma

import engine
from engine.analysis.credibility import generation_days
from engine.analysis.summary import summarise
from engine.cancel import NEVER, UNWATCHED
from engine.fitting.proposal import with_sizes
from engine.project.edits import with_fit, with_loss, with_parameter
from engine.project.library import with_template
from engine.project.over_time import as_estimated, band_of, with_future
from engine.project.surveying import with_disease
from engine.project.units import convert_time_unit
from engine.results.tracing import trace_of
from engine.scenarios.outcomes import outcomes_of
from engine.scenarios.proposing import with_scenario
from engine.situation.season import with_counted_share
from engine.surveillance.disease import disease_called
from engine.uncertainty.draws import draws_of
from tests.support import codes, free, library, project, refused, with_counts
from tests.weeks import analyse, sunday, table

DAYS = np.arange(61.0)
DENGUE = disease_called("dengue")


def summary_of(fitted):
    trace = trace_of(fitted, NEVER)
    return summarise(fitted, trace.plan, trace.end, NEVER)


@pytest.mark.parametrize("memory", ["none", "fractional", "delay", "both"])
def test_a_course_is_recovered_under_every_kind_of_memory(memory):
    # D^α x = a(t) y(t - 2), with y = 1 and a = 1 + t/20, has the solution below.
    order = 0.7 if memory in ("fractional", "both") else 1.0
    exact = DAYS**order / gamma(1 + order) + DAYS ** (1 + order) / gamma(2 + order) / 20
    values = {"a": free(2, 0.1, 20), "alpha": 0.7}
    base = project("dx/dt = a * lag(y, 2)\ndy/dt = 0\ny(0) = 1", values, until=60, memory=memory)
    result = engine.fit(as_estimated(with_counts(base, x=("x", "prevalence", DAYS, exact)), "a", 10, 0.4))
    knots = result.project.parameters["a"].knots
    assert knots.levels == pytest.approx(1 + np.array(knots.positions) / 20, rel=0.02)


def test_a_parameter_that_changes_sign_can_be_estimated():
    base = project("dx/dt = r * x\nx(0) = 100", {"r": free(0.02, -1, 1)}, until=60)
    exact = 100 * np.exp(0.06 * DAYS - 0.001 * DAYS**2)
    fitted = engine.fit(as_estimated(with_counts(base, x=("x", "prevalence", DAYS, exact)), "r", 15, 1.0)).project
    assert fitted.parameters["r"].knots.levels == pytest.approx(0.06 - 0.002 * np.arange(0, 61, 15), abs=1e-3)


def test_the_band_holds_the_true_course_about_as_often_as_it_says():
    random, held = np.random.default_rng(1), []
    for _ in range(20):
        truth = 50 * np.exp(np.cumsum(random.normal(0, 0.3, 7)))
        fine = np.exp(np.interp(np.arange(0.05, 60, 0.1), DAYS[::10], np.log(truth)))
        counts = random.poisson(fine.reshape(60, 10).mean(axis=1))
        base = with_counts(project("total c: a", {"a": free(50, 1, 1000)}, until=60), c=("c", "new", DAYS[:-1], counts))
        fitted = engine.fit(as_estimated(with_loss(base, "poisson"), "a", 10, 0.3)).project
        _, lower, upper = band_of(fitted.parameters["a"])
        held += ((lower <= truth) & (truth <= upper)).tolist()
    assert 0.89 < np.mean(held) < 0.995
    drawn = [each["a[4]"] for each in draws_of(fitted, 400, UNWATCHED).values]
    assert np.percentile(drawn, [2.5, 97.5]) == pytest.approx([lower[3], upper[3]], rel=0.03)


def test_estimated_must_be_a_whole_formula():
    with refused("estimated-alone"):
        engine.simulate(project("dx/dt = -estimated() * x"))


@pytest.mark.parametrize("name", ["sir", "sir_r0", "sirs", "sird", "seir", "seir_beds", "seir_vaccination", "sir_lags"])
@pytest.mark.parametrize("unit", ["day", "week"])
def test_a_library_model_takes_its_periods_from_the_disease(name, unit):
    chosen, _ = with_template(replace(project("dx/dt = 0", time_unit=unit), disease=DENGUE), library(name))
    assert generation_days(chosen) == pytest.approx(17.5, rel=2e-3) and not chosen.parameters["gamma"].fit


def test_a_generation_through_a_vector_has_both_passages():
    # Latent and infectious in a person; then the mosquito's wait, which death cuts short, and the rest of its life.
    expected = 4.5 + 5 + 1 / (1 / 8 + 0.07) + 1 / 0.07
    assert generation_days(with_disease(library("dengue"), DENGUE)) == pytest.approx(expected, rel=2e-3)


def test_an_impossible_history_withholds_r0_herd_immunity_and_peak():
    sound = with_disease(library("sir"), DENGUE).with_values({"beta": 0.2})
    assert summary_of(sound).r0 == pytest.approx(3.5, rel=1e-3)
    found = summary_of(sound.with_values({"gamma": 0.01}))
    assert (found.r0, found.herd_immunity, found.peak_and_end.peak) == (None, None, None)
    assert "100 days" in found.withheld.message


def test_a_poor_fit_says_so_and_no_bound_is_to_be_moved_to_the_impossible():
    waves = 10 + 500 * np.sin(DAYS / 6) ** 4
    base = with_loss(with_counts(library("sir"), y=("cases", "new", DAYS, waves.round())), "negative_binomial")
    result = engine.fit(with_sizes(base, 1e6))
    assert {"poor-fit", "at-bound"} <= set(codes(result))
    assert not [
        each for each in result.warnings if each.key in ("at-bound.lower", "at-bound.upper") and "gamma" in str(each)
    ]


@pytest.fixture(scope="module")
def season(tmp_path_factory):
    """Three like years, and a fourth that stops before its peak."""
    folder, weeks = tmp_path_factory.mktemp("season"), np.arange(3 * 52 + 20)
    counts = 100 * np.exp(1.5 * (1 - np.cos(2 * np.pi * weeks / 52)))
    options = ("--kind", "new", "--disease", "dengue", "--population", 10**8, "--save", folder / "p.fracepi")
    analyse(table(folder / "a.csv", counts), *options)
    return engine.load(folder / "p.fracepi")


def test_a_scenario_states_its_assumptions_and_starts_inside_the_forecast(season):
    outcomes = outcomes_of(changed := with_scenario(season, "cut", "cut"), NEVER)
    assert changed.scenarios[0].changes[0].first == sunday(176)
    assert [each.key for each in outcomes.assumptions] == ["assumes.held", "assumes.share", "assumes.ahead"]
    assert summary_of(season).r0 is None


def test_a_base_that_misses_the_forecast_says_why(season):
    early = engine.fit(with_fit(season, last=sunday(150))).project
    assert "fit ends before the data" in outcomes_of(early, NEVER).assumptions[-1].message


def test_as_in_earlier_years_the_season_turns_and_held_it_does_not(season):
    def last_week(fitted):
        return outcomes_of(fitted, NEVER).each[0].curve[1][-1]

    earlier = engine.fit(with_future(season, "earlier-years")).project
    true = 100 * np.exp(1.5 * (1 - np.cos(2 * np.pi * 188 / 52)))
    assert last_week(earlier) == pytest.approx(true, rel=0.25) and last_week(season) > 3 * true


def test_the_reported_share_can_be_changed_but_not_to_the_impossible(season):
    changed = engine.fit(with_counted_share(season, 0.01)).project
    solutions = [engine.simulate(each) for each in (season, changed)]
    assert solutions[1]["cases"][364] == pytest.approx(solutions[0]["cases"][364], rel=0.01)
    assert solutions[1]["R"][364] == pytest.approx(10 * solutions[0]["R"][364], rel=0.02)
    with refused("share-too-low"):
        with_counted_share(season, 1e-5)


def test_levels_follow_a_change_of_time_unit(season):
    weekly = convert_time_unit(with_parameter(season, "alpha", fit=False), "week")[0]
    assert engine.simulate(weekly)["cases"][52] == pytest.approx(engine.simulate(season)["cases"][364], rel=1e-4)
