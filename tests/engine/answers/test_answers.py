"""The answers' sentences and figures, on counts and models whose truth is known."""

import math
import re
import subprocess
import sys
from dataclasses import replace
from datetime import date
from types import SimpleNamespace

import numpy as np
import pytest
from scipy.integrate import solve_ivp
from scipy.optimize import brentq

import engine
import resources
from engine.answers.comparison import comparison_answer, comparison_warnings
from engine.answers.data import data_answer, delays_answer
from engine.answers.fit import bands_answer, fit_answer, sweep_answer, waves_answer
from engine.answers.forecast import forecast_answer
from engine.answers.mends import mend_for, mended
from engine.answers.model import credible_summary, model_answer, model_figures
from engine.answers.scenarios import scenarios_answer, tornado_answer
from engine.answers.situation import situation_answer, situation_caption, situation_figures
from engine.answers.warnings import mend_of, ranked, severity_of, without_other_columns
from engine.cancel import NEVER, UNWATCHED
from engine.catalogue import TEMPLATES
from engine.comparison.report import Entry, Ranking
from engine.data.reporting import Reporting
from engine.data.series import Series
from engine.data.timeline import position_of
from engine.forecasting.record import BASELINE, GROWTH, Forecasts
from engine.messages import note
from engine.project.document import (
    Change,
    DataSet,
    Knots,
    Parameter,
    Scenario,
    SurveillanceSettings,
    SweepSettings,
    WaveSettings,
)
from engine.project.edits import with_model, with_outlook
from engine.scenarios.outcomes import outcomes_of
from engine.scenarios.report import Measure
from engine.scenarios.tornado import tornado_of
from engine.situation.analysis import analyse
from engine.situation.sheets import sheet_in_steps
from engine.store import analyses
from engine.store.analysis import Runner
from engine.surveillance.disease import disease_called
from engine.surveillance.history import history_of
from engine.surveillance.quantiles import LEVELS
from tests.support import ROOT, SIR, free, project, with_counts

OUTBREAK = project(SIR, {"beta": 0.5, "gamma": 0.2, "N": 1e4, "I0": 10}, until=200)
WEEK_8 = date(2024, 2, 18)


def line(answer):
    text = " ".join(str(message) for message in (answer.lead, answer.sentence) if message)
    assert len(text) <= 95
    return text


def detail(answer):
    return " ".join(map(str, answer.detail))


def cards(figures):
    return [(str(figure.title), str(figure.value), figure.note and str(figure.note)) for figure in figures]


def result(analysis, of):
    return Runner(of).result(analysis, UNWATCHED)


def counts(values, period="week", kind="new", last=WEEK_8, as_of=date(2024, 2, 24), population=None, **reporting):
    """A project of final counts that end with the period starting on `last`. With no `last` they have no dates."""
    step = 7 if period == "week" else 1
    positions = step * np.arange(1.0 - len(values), 1.0) + (position_of(last) if last else len(values))
    if period == "month":
        months = np.datetime64(last, "M") + np.arange(1 - len(values), 1)
        positions = months.astype("datetime64[D]").astype(float)
    series = Series(kind, bool(last), period, tuple(positions.tolist()), tuple(np.round(values).astype(float).tolist()))
    data = DataSet("n", series, reporting=Reporting(as_of=as_of, as_of_from="user", **reporting))
    return replace(project(""), data=(data,), surveillance=SurveillanceSettings(population=population, complete=True))


def test_the_answers_need_no_heavy_library():
    modules = ", ".join(f"engine.answers.{path.stem}" for path in (ROOT / "engine" / "answers").glob("[a-z]*.py"))
    code = f"import sys, {modules}; assert not {{'scipy', 'numba', 'pandas'}} & set(sys.modules)"
    subprocess.run([sys.executable, "-c", code], check=True, cwd=ROOT)


def test_a_rise_after_quiet_years_is_above_the_channel_since_it_began():
    rise = 100 * 1.2 ** np.arange(1, 13)  # from week 49 of 2023
    quiet = counts([*[100] * 350, *rise], population=1e6, basis="onset")
    situation = analyse(quiet, UNWATCHED)
    answer = situation_answer(situation)
    assert (answer.tone, line(answer)[:21], line(answer)[-27:]) == (
        "alarm",
        "Rising. Expect about ",
        " cases in the next 4 weeks.",
    )
    assert detail(answer).endswith("Above the endemic channel for 12 weeks.")
    with_disease = replace(situation, project=replace(quiet, disease=disease_called("dengue")))
    assert cards(situation_figures(with_disease)) == [
        ("Cases in EW 08/2024", "892", "against 743, 1 week earlier"),
        ("Incidence in 4 weeks", "277", "per 100,000 · medium"),  # 516 + 619 + 743 + 892 in a million
        ("Rt", "–", "too few recent cases"),
        ("Endemic channel", "Above", "above the limit since EW 49/2023"),
    ]
    assert list(map(str, situation_caption(quiet))) == [
        "1,000,000 inhabitants",
        "cases by date of onset",
        "data up to EW 08/2024",
    ]


def test_the_weeks_of_old_counts_are_named_and_what_is_unknown_says_what_it_needs():
    situation = analyse(counts(900 * 0.85 ** np.arange(12), as_of=date(2024, 9, 1)), UNWATCHED)
    answer = situation_answer(situation)
    assert answer.tone == "calm" and line(answer).endswith(" cases in EW 09 to 12/2024.")
    assert [card[1:] for card in cards(situation_figures(situation))[1:]] == [
        ("–", "needs the population"),
        ("–", "needs the disease"),
        ("–", "needs 5 earlier years"),
    ]
    assert [message.key for message in delays_answer(situation)] == ["delays.none"]


def test_late_reports_are_estimated_with_the_diseases_shares():
    dengue = disease_called("dengue")
    shares = np.array([*[1.0] * 20, *dengue.delays.shares[::-1]])
    late = counts(1000 * shares, basis="onset")
    situation = analyse(replace(late, disease=dengue, surveillance=SurveillanceSettings()), UNWATCHED)
    latest, _, rt, _ = situation_figures(situation)
    assert str(latest.title) == "Cases in EW 08/2024, estimated"
    assert latest.value.arguments["value"] == pytest.approx(1000, rel=0.15)
    assert str(latest.note) == f"{round(1000 * shares[-1])} reported so far"
    assert rt.value.arguments["value"] == pytest.approx(1, abs=0.15) and rt.tone == "plain"
    listed = re.search(r"(\d+)% at the period's end, (\d+)% after 1 week, ", str(delays_answer(situation)[0]))
    assert [int(each) / 100 for each in listed.groups()] == pytest.approx(dengue.delays.shares[:2], abs=0.05)


@pytest.mark.parametrize(
    ("series", "ending", "latest", "read"),
    [
        (
            counts([50] * 70, "day", last=date(2024, 2, 24)),
            "cases in the next 4 weeks.",
            ("Cases in the 7 days to 2024-02-24", "350"),
            "3,500 cases from 2023-12-17 to 2024-02-24.",
        ),
        (
            counts([50] * 70, "day", "prevalence", last=date(2024, 2, 24), outcome="beds"),
            "occupied beds from 2024-03-17 to 2024-03-23.",
            ("Occupied beds on 2024-02-24", "50"),
            "Occupied beds, counted from 2023-12-17 to 2024-02-24.",
        ),
        (
            counts([50] * 14, "month", last=date(2024, 2, 1), as_of=date(2024, 3, 2), outcome="deaths"),
            "deaths in the next 4 months.",
            ("Deaths in February 2024", "50"),
            "700 deaths from January 2023 to February 2024.",
        ),
        (
            counts([50] * 12, 1.0, last=None, as_of=None),
            "cases from day 13 to day 16.",
            ("Cases on day 12", "50"),
            "600 cases from day 1 to day 12.",
        ),
    ],
)
def test_each_kind_of_series_is_spoken_of_in_its_own_periods(series, ending, latest, read):
    situation = analyse(series, UNWATCHED)
    assert line(situation_answer(situation)).endswith(ending)
    assert cards(situation_figures(situation))[0][:2] == latest
    assert line(data_answer(series)) == read


def test_a_handful_of_cases_gets_a_range_and_no_trend():
    answer = situation_answer(analyse(counts([0, 1, 0, 0, 0, 0, 1, 0, 0, 0]), UNWATCHED))
    assert line(answer).startswith("Too few for a trend. Expect 0 to ") and answer.tone == "plain"


def test_a_project_without_counts_says_so():
    assert [message.key for message in situation_caption(project(""))] == ["caption.no-counts"]
    assert data_answer(project("")).sentence.key == "read.nothing"


def record(centre, width, rivals_centre, rivals_width):
    """Ten tries at a series that is always 100."""
    series = counts([100] * 20).data[0].series
    made = {GROWTH: (centre, width), BASELINE: (rivals_centre, rivals_width)}
    quantiles = {name: np.tile(middle + span * (LEVELS - 0.5), (10, 4, 1)) for name, (middle, span) in made.items()}
    return forecast_answer(Forecasts("n", history_of(series, "n"), np.arange(5, 15), quantiles, ()), GROWTH)


def test_a_forecast_is_not_flattered_by_its_rivals_wide_ranges():
    answer = record(110, 60, 105, 900)
    assert line(answer) == "No closer than a simple guess. Typically off by 10% at 1 week ahead, and by 10% at 4 weeks."
    assert "off by 5% and 5%" in detail(answer) and answer.detail[-1].key == "miss.only-narrower"
    assert "75% smaller" in detail(record(110, 60, 140, 900))
    assert [record(110, 5, 140, 900).lead.key, record(150, 900, 105, 60).lead.key] == ["trust.too-narrow", "trust.lost"]


def sir(beta_at, until=200):
    def slopes(t, y):
        infections = beta_at(t) * y[0] * y[1] / 1e4
        return [-infections, infections - 0.2 * y[1]]

    times = np.linspace(0, until, 100 * until + 1)
    return times, *solve_ivp(slopes, (0, until), [9990, 10], t_eval=times, rtol=1e-10, max_step=0.1).y


def test_an_sir_outbreak_in_words():
    times, _, ill = sir(lambda t: 0.5)
    size = brentq(lambda z: 9990 * (1 - math.exp(-2.5 * (z + 10) / 1e4)) - z, 100, 1e4)
    day, height = round(times[ill.argmax()]), round(ill.max(), -1)
    summary = result(analyses.SUMMARY, OUTBREAK)
    expected = f"An outbreak grows (R0 = 2.5), and peaks on day {day} at {height:,.0f} infectious."
    assert line(model_answer(summary)) == expected
    values = [card[1] for card in cards(model_figures(summary))]
    assert values[:3] == ["2.5", "60%", f"{math.log(2) / (0.5 * 0.999 - 0.2):.2f} days"]
    assert values[-1] == f"{round(size, -1):,.0f}"


@pytest.mark.parametrize(
    ("model", "words"),
    [
        (OUTBREAK.with_values({"beta": 0.1}), "The infection dies out (R0 = 0.5)"),
        (replace(OUTBREAK, run=replace(OUTBREAK.run, until=5.0)), "has not peaked when the run ends"),
        (project("dx/dt = x * (1 - x / 100)\nx(0) = 1"), "rises until the run ends"),
        (OUTBREAK.with_values({"N": 1, "I0": 1e-3}), "at 0.234 infectious"),  # 1 - (1 + ln 2.5) / 2.5, and I0's part
    ],
)
def test_other_courses_in_words(model, words):
    assert words in line(model_answer(result(analyses.SUMMARY, model)))


def test_figures_are_withheld_from_a_poor_fit_but_not_from_values_being_tried():
    waves = 200 + 190 * np.sin(np.arange(60) / 3)
    model = with_counts(OUTBREAK, n=("I", "prevalence", range(60), waves))
    model = replace(model, parameters={**model.parameters, "beta": free(0.5, 0.1, 2)})
    runner = Runner(model)
    summary, trace = runner.result(analyses.SUMMARY, UNWATCHED), runner.result(analyses.CURVES, UNWATCHED).main
    fit = runner.result(analyses.FIT, UNWATCHED)
    assert credible_summary(summary, trace, None, True).r0 == pytest.approx(2.5)
    withheld = credible_summary(summary, trace, fit, False)
    assert model_answer(withheld).tone == "alarm" and cards(model_figures(withheld))[0][1:] == ("–", "withheld")
    of_a_disease = replace(summary, project=replace(model, disease=disease_called("influenza")))
    assert [credible_summary(of_a_disease, trace, None, saved).r0 is None for saved in (True, False)] == [True, False]
    assert str(fit_answer(trace, fit, None).lead) == "A poor fit."


def test_a_fit_says_how_far_off_it_is_and_how_sure():
    level = with_counts(project("dx/dt = 0\ny = a + b + x"), n=("y", "prevalence", range(1, 13), [90, 110] * 6))
    level = replace(level, parameters={"a": free(150, 1, 500), "b": free(0, 0, 2)}, sweep=SweepSettings("a", "80 100"))
    assert line(fit_answer(result(analyses.CURVES, level).main, None, None)).endswith("off by 50% of the counts.")
    assert line(sweep_answer(result(analyses.SWEEP, level))) == "Of 2 values, a = 100 fits best."
    level = replace(level, parameters={**level.parameters, "b": Parameter(0.0)}, waves=WaveSettings((7.0,)))
    fit = result(analyses.FIT, level)
    answer = fit_answer(result(analyses.CURVES, fit.project).main, fit, result(analyses.INTERVALS, level))
    assert line(answer) == "A close fit. The curve is off by 10% of the counts."
    expected = "The estimate of a is 100, with a 95% interval of 93.4 to 107."  # 100 ± t(11) × 10 / √11
    assert detail(answer) == expected
    assert line(waves_answer(result(analyses.WAVES, level))) == "The model follows each of the 2 waves."
    assert "R0" not in line(bands_answer(result(analyses.BANDS, fit.project)))


@pytest.mark.parametrize(
    "key",
    [
        key
        for key in TEMPLATES
        if key.startswith(("memory-", "cannot-judge", "best-model"))
        and "brief" not in key
        and key != "memory-exaggerates-change"
    ],
)
def test_a_comparison_keeps_its_verdicts_code(key):
    verdict = note(key, name="fractional", other="step", why="so", names=["a", "b"], lead=12.5)
    answer = comparison_answer(Ranking((), verdict, ()))
    assert answer.sentence.code == verdict.code
    assert line(answer).startswith("Memory helps.") == (key == "memory-supported.strongly")


def test_the_best_scenario_and_what_it_averts():
    cuts = (Scenario("mild", (Change("cut", 0.1, first=10.0),)), Scenario("firm", (Change("cut", 0.4, first=10.0),)))
    outcomes = outcomes_of(with_outlook(replace(OUTBREAK, scenarios=cuts), capacity=1500.0), NEVER)
    _, left, ill = sir(lambda t: 0.5)
    averted = sir(lambda t: 0.5 if t < 10 else 0.3)[1][-1] - left[-1]
    answer = scenarios_answer(outcomes)
    share = averted / (9990 - left[-1])
    assert line(answer) == f"“firm” averts the most: about {round(averted, -2):,.0f} infections ({share:.0%})."
    assert f"within capacity, against {round(np.sum(ill > 1500) / 100)} days over it" in detail(answer)
    assert line(scenarios_answer(outcomes_of(OUTBREAK, NEVER))).startswith("With no action, it peaks on day ")
    size = Measure("total", "infections")
    assert "(N)" in line(tornado_answer(tornado_of(outcomes.project, "", size, 0.1, UNWATCHED), NAMED, size))


NAMED = replace(OUTBREAK, parameters={**OUTBREAK.parameters, "N": Parameter(1e4, meaning="Population")})


def test_a_model_that_retells_the_past_is_measured_from_the_end_of_its_estimates():
    beta = Parameter(0.5, 0.01, 2.0, knots=Knots(positions=(0.0, 30.0), levels=(0.5, 0.5)))
    retelling = project("beta = estimated()\n" + SIR, {"beta": beta, "gamma": 0.2, "N": 1e4, "I0": 10}, until=200)
    outcomes = outcomes_of(with_outlook(retelling, capacity=1000.0), NEVER)
    times, left, ill = sir(lambda t: 0.5)
    assert times[ill.argmax()] < 30
    found = outcomes.each[0].measures
    assert (found[Measure("peak")], found[Measure("height")]) == pytest.approx((30, ill[3000]), rel=1e-4)
    assert found[Measure("total", "infections")] == pytest.approx(left[3000] - left[-1], rel=1e-4)
    assert found[Measure("above")] == pytest.approx(np.sum(ill[3000:] > 1000) / 100, abs=0.05)
    assert "Counted from day 30 to day 200." in detail(scenarios_answer(outcomes))

    sooner = replace(retelling, scenarios=(Scenario("early", (Change("cut", 0.4, first=10.0),)),))
    total = outcomes_of(sooner, NEVER).each[0].measures[Measure("total", "infections")]
    assert total == pytest.approx(left[1000] - left[-1], rel=1e-4)


def test_a_scenario_that_a_warning_spoils_is_not_called_the_best():
    # Its straight line of r0 turns negative, which stops transmission at once. Of the rest only 0.88 is below the base.
    study = engine.load(resources.EXAMPLES / "study_5_scenarios.fracepi")
    answer = scenarios_answer(outcomes_of(study, NEVER))
    assert answer.sentence.arguments["name"] == "r0 = 0.88"
    assert "passed over because of a warning" in detail(answer)


def test_a_winner_with_a_spoiling_warning_is_not_trusted():
    fault = note("negative-compartment", name="I", when=note("time", time=47.0), lowest=-3.0)
    winner = Entry("fractional", SimpleNamespace(warnings=[fault]), 3, 10.0, 1.0)
    verdict = note("memory-supported.strongly", name="fractional", lead=60.0)
    ranking = Ranking((winner,), verdict, (note("about-one-fit", name="fractional", text=fault),))
    answer = comparison_answer(ranking)
    assert str(answer.lead) == "Memory cannot be trusted here." and "impossible counts" in str(answer.sentence)
    assert answer.sentence.code == verdict.code
    (warning,) = ranked(comparison_warnings(ranking), OUTBREAK)
    assert severity_of(warning) == "spoils" and "47 days from the start" in str(warning)


def test_the_lead_of_a_record_agrees_with_its_typical_misses():
    assert [record(110, 60, 105, 900).tone, record(110, 60, 140, 900).tone] == ["plain", "calm"]
    assert record(101, 900, 105, 60).lead.key == "trust.too-wide"


def test_people_present_are_scored_and_tabled_in_their_own_unit():
    beds = counts(1000 + 10 * np.arange(140), "day", "prevalence", last=date(2024, 2, 24), outcome="beds")
    situation = analyse(beds, UNWATCHED)
    assert situation.record.score(BASELINE, 1).mae == pytest.approx(70, rel=0.1)  # ten more beds a day
    sheet = sheet_in_steps(situation)
    assert (sheet.iloc[3, 0], sheet.iloc[-1, 0]) == (date(2024, 2, 18), date(2024, 3, 17))
    assert sheet["reported"][3] == 2360  # the middle day of the last seven
    assert "Rt" not in str(next(each for each in situation.warnings if each.code == "disease-unknown"))


@pytest.mark.parametrize(("weeks", "is_offered"), [(50, False), (230, True)])
def test_the_channels_years_are_offered_only_where_fewer_would_do(weeks, is_offered):
    warnings = analyse(counts([100] * weeks), UNWATCHED).warnings
    assert (mend_of(next(each for each in warnings if each.code == "no-channel")) is not None) == is_offered


def test_a_scenarios_words_allow_for_its_intervals():
    outcomes = outcomes_of(with_outlook(OUTBREAK.with_values({"beta": 0.1}), capacity=1500.0), NEVER)
    base = outcomes.each[0]
    x, y = base.curve
    unsure = replace(base, band=(x, y, y + 10 * x), intervals={Measure("above"): (0.0, 50.0)})
    answer = scenarios_answer(replace(outcomes, each=[unsure]))
    assert line(answer).endswith("most likely falls from 10 infectious, but may reach 2,000.")
    assert "Most likely within capacity, but up to 50 days over it." in detail(answer)


def test_a_model_estimated_over_time_has_figures_that_apply_and_a_base_that_is_a_what_if():
    beta = Parameter(0.5, 0.01, 2.0, knots=Knots(positions=(0.0, 30.0), levels=(0.5, 0.5)))
    model = project("beta = estimated()\n" + SIR, {"beta": beta, "gamma": 0.2, "N": 1e4, "I0": 10}, until=200)
    model = with_counts(model, n=("I", "prevalence", [0, 10, 20, 30], [10, 180, 1800, 1700]))
    figures = cards(model_figures(result(analyses.SUMMARY, model)))
    assert float(figures[0][1]) == pytest.approx(2.5 * sir(lambda t: 0.5)[1][3000] / 1e4, abs=0.01)
    assert figures[1] == ("Highest count", "1,800", "day 20") and "–" not in [figure[1] for figure in figures]
    assert "trust the forecast under Situation" in detail(scenarios_answer(outcomes_of(model, NEVER)))
    assert mended(model, mend_for("longer-run")).run.until == 30 + 2 * 170


def test_a_flat_curve_is_not_said_to_rise():
    assert "stays level" in line(model_answer(result(analyses.SUMMARY, project("dx/dt = 0\nx(0) = 100000"))))


def test_the_list_of_a_files_other_columns_can_be_left_out():
    remarks = [note("column-guessed", column="a", known=["b"]), note("population-unknown")]
    assert without_other_columns(remarks) == remarks[1:]
    assert not without_other_columns([note("about-one-fit", name="classical", text=remarks[0])])


@pytest.mark.parametrize(("later", "lead"), [(150.0, "Memory helps."), (500.0, "Memory may help.")])
def test_memory_is_not_said_to_help_where_the_models_part_beyond_the_data(later, lead):
    model = with_counts(OUTBREAK, n=("I", "prevalence", [0, 1], [100, 100]))

    def entry(memory, last):
        curve = np.arange(3.0), np.array([100, 100, last])
        trace = SimpleNamespace(project=with_model(model, memory=memory), matched=lambda _: curve)
        return Entry(memory, SimpleNamespace(warnings=[], trace=trace), 3, 0.0, 0.5)

    verdict = note("memory-supported.strongly", name="fractional", lead=13.0)
    answer = comparison_answer(Ranking((entry("none", 100), entry("fractional", later)), verdict, ()))
    assert line(answer).startswith(lead)
