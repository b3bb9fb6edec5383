from dataclasses import replace
from datetime import date

import numpy as np
import pytest

import engine
import resources
from engine.cancel import NEVER
from engine.data.series import Series
from engine.data.timeline import position_of
from engine.fitting.proposal import propose_values
from engine.model.checked import read_model
from engine.project import edits
from engine.project.data_edits import with_data
from engine.project.document import DataSet, Parameter
from engine.project.hints import hints_for
from engine.project.library import entries_in, with_template
from engine.project.units import convert_time_unit, relabel_time_unit
from engine.results.tracing import trace_of
from tests import oracles
from tests.support import SIR, codes, library, project, refused, with_counts

ENTRIES = entries_in(resources.MODELS)
every_model = pytest.mark.parametrize(
    "template", [entry.template for entry in ENTRIES], ids=[e.path.stem for e in ENTRIES]
)


def weekly(kind):
    susceptible = oracles.sir(0.25, 0.14, 2e5, 40, 7 * np.arange(26))[0]
    counts = 0.2 * (-np.diff(susceptible) if kind == "new" else 2e5 - susceptible[:-1])
    sundays = position_of(date(2024, 1, 7)) + 7 * np.arange(25.0)
    data = DataSet("casos", Series(kind, True, "week", tuple(sundays.tolist()), tuple(counts.round().tolist())))
    return with_data(project("", time_unit="week"), data, alone=True)


def test_the_library_is_complete():
    assert len({entry.name for entry in ENTRIES}) == 13


@every_model
def test_each_model_explains_itself(template):
    about, model = template.model, read_model(template.model.equations)
    assert all((about.name, about.description, about.use, about.reference))
    assert "cases" in model.totals
    assert all(template.parameters[name].meaning for name in model.parameters)
    assert all(entry.min <= entry.value <= entry.max for entry in template.parameters.values() if entry.fit)
    assert hints_for(edits.with_memory(template, "fractional")) == ()


@every_model
def test_each_model_solves_with_each_memory_that_applies(template):
    for memory in ("none", "fractional", "delay", "both")[: 4 if read_model(template.model.equations).lags else 2]:
        solution = engine.simulate(edits.with_memory(template, memory))
        assert solution["cases"][-1] > 1000
        assert set(codes(solution)) <= ({"total-falls", "flow-reverses"} if memory in ("fractional", "both") else set())


@every_model
@pytest.mark.parametrize(("kind", "population"), [("new", 2e5), ("cumulative", None)])
def test_picking_a_model_for_a_series_gives_a_curve_near_it(template, kind, population):
    before = weekly(kind)
    chosen, flags = with_template(before, template)
    proposed = propose_values(chosen, population, NEVER)
    assert (proposed.data, proposed.model.time_unit, flags) == (before.data, "week", [])
    assert [(target.data, target.model) for target in proposed.fit.targets] == [("casos", "cases")]
    assert trace_of(proposed, NEVER).metrics["casos"]["icc"] > 0.85
    if population and "N" in proposed.parameters:
        assert (proposed.parameters["N"].value, proposed.parameters["N"].fit) == (population, False)


def test_deaths_are_matched_to_the_dead():
    case = weekly("new")
    case = with_data(case, replace(case.data[0], name="óbitos"), alone=False)
    assert [target.model for target in with_template(case, library("sird"))[0].fit.targets] == ["cases", "D"]


def test_a_population_below_the_cases_is_refused():
    with refused("population-too-small"):
        propose_values(with_template(weekly("new"), library("sir"))[0], 500, NEVER)


@every_model
def test_another_time_unit_keeps_the_curves(template):
    daily = edits.with_run(template, until=140.0)
    converted, messages = convert_time_unit(daily, "week")
    assert engine.simulate(converted)["cases"] == pytest.approx(engine.simulate(daily)["cases"][::7], rel=1e-4)
    assert [message.code for message in messages] == ["unit-converted"]


def test_rates_and_durations_are_found_without_any_mark():
    text = "dy/dt = -k * lag(y, wait) * (t < end) - y / stay + a * t\ny(0) = first"
    case = project(
        text,
        {"k": 1, "wait": 14, "end": 21, "stay": Parameter(7, 3.5, 70, unit="days"), "a": 1, "first": 5},
    )
    entries = convert_time_unit(case, "week")[0].parameters
    assert [entries[name].value for name in ("k", "wait", "end", "first")] == [7, 2, 3, 5]
    assert entries["stay"] == Parameter(1, 0.5, 10, unit="weeks")
    assert entries["a"].value == 49


def test_numbers_tied_to_the_unit_are_flagged():
    case = project(
        "S -> I: beta * S * (t < 30)\nI -> R: 0.2 * I\nS(0) = 5", {"beta": 1, "alpha": 0.5}, memory="fractional"
    )
    messages = {message.code: message.arguments for message in convert_time_unit(case, "week")[1]}
    assert messages["unit-doubtful"] == {"lines": (1, 2)}
    assert "unit-fractional" in messages


@pytest.mark.parametrize("scaling", ["power", "tau"])
def test_scaled_fractional_curves_keep_too(scaling):
    values = {
        "beta": Parameter(0.5, rate=True),
        "gamma": Parameter(0.2, rate=True),
        "N": 900,
        "I0": 5,
        "alpha": 0.7,
        "tau": 2,
    }
    daily = project(SIR, values, until=70, memory="fractional", scaling=scaling, time_scale="tau")
    converted, messages = convert_time_unit(daily, "week")
    assert engine.simulate(converted)["I"] == pytest.approx(engine.simulate(daily)["I"][::7], abs=0.05)
    assert [message.code for message in messages] == ["unit-converted"]


def test_day_numbers_stay_days_in_a_weekly_model():
    case = with_counts(project("total y: a", {"a": 2}), y=("y", "new", [0, 1, 2], [2, 2, 2]))
    converted = convert_time_unit(case, "week")[0]
    assert (
        converted.data,
        sum(each["mse"] * each["points"] for each in trace_of(converted, NEVER).metrics.values()),
    ) == (case.data, pytest.approx(0, abs=1e-12))
    relabelled, (flag,) = relabel_time_unit(case, "week")
    assert (relabelled.parameters, flag.arguments) == (case.parameters, {"names": ["a"]})


@pytest.mark.parametrize(
    ("rate", "converted", "doubtful"),
    [
        ("S * I / N * b", {"b": 7}, False),
        ("0.5 * S * I / N", {}, True),
        ("p * I / 14", {}, True),
        ("p * b * S * I / N", {}, True),
        ("b * S * I / N * (1 + 0.3 * cos(2 * pi * t / p))", {"b": 7, "p": 1 / 7}, False),
    ],
)
def test_a_value_is_converted_only_where_that_is_certain(rate, converted, doubtful):
    case, messages = convert_time_unit(project(f"S -> I: {rate}\nS(0) = 9", {"N": 1, "p": 1, "b": 1}), "week")
    assert {name: entry.value for name, entry in case.parameters.items() if entry.value != 1} == pytest.approx(
        converted
    )
    assert ("unit-doubtful" in [message.code for message in messages]) == doubtful


def test_a_proposal_leaves_alone_what_the_series_cannot_show():
    proposed = propose_values(with_template(weekly("new"), library("sird"))[0], 2e5, NEVER)
    result = engine.fit(proposed)
    assert (result.parameters["fatality"], "fatality" in result.fitted) == (0.01, False)
    assert "no-effect" in codes(result)


@every_model
def test_fractional_cases_are_never_more_than_the_people_who_left_the_susceptible(template):
    solution = engine.simulate(edits.with_memory(template, "fractional"))
    if template.model.name not in ("SIRS", "SEIR with births and deaths") and "S" in solution.series:
        assert np.all(solution["cases"] <= solution["S"][0] - solution["S"] + 1e-6)
    assert solution["cases"].min() >= 0
