from dataclasses import replace
from datetime import date

import numpy as np
import pytest
from scipy.integrate import cumulative_trapezoid

import engine
from engine.data.series import Series
from engine.project import varying
from engine.project.document import DataSet, Parameter
from engine.project.edits import with_fit
from engine.project.units import convert_time_unit
from tests import oracles
from tests.support import codes, free, project, refused, with_counts

GROWTH = project("dy/dt = k", {"k": Parameter(1, 0, 5)})


def table(times, values):
    return DataSet("", Series("prevalence", False, 1.0, tuple(map(float, times)), tuple(map(float, values))))


def test_steps_at_dates_in_a_weekly_model():
    weekly = project("dy/dt = k", {"k": 1}, until=3, start=date(2020, 3, 1), time_unit="week")
    case = varying.as_steps(weekly, "k", 7, [(date(2020, 3, 4), 14), (date(2020, 3, 15), 0)])
    assert "k = steps(k_1, 2020-03-04, k_2, 2020-03-15, k_3)" in case.model.equations
    assert engine.simulate(case)["y"] == pytest.approx([0, 11, 25, 25], abs=1e-12)
    assert engine.simulate(case)["k"].tolist() == [7, 14, 0, 0]
    assert varying.changes_of(case, "k") == ("steps", 7, [(date(2020, 3, 4), 14), (date(2020, 3, 15), 0)])
    assert varying.as_constant(case, "k").model.equations == "dy/dt = k"


def test_a_ramp_is_integrated_exactly_though_its_corners_are_off_the_grid():
    case = varying.as_ramp(project("dy/dt = k", {"k": 1}, step=1.0), "k", [(2.5, 1), (4.3, 3), (7.7, 0)])
    assert engine.simulate(case)["y"][-1] == pytest.approx(2.5 + 1.8 * 2 + 3.4 * 1.5, abs=1e-12)


def test_a_seasonal_term():
    solution = engine.simulate(varying.as_seasonal(GROWTH, "k", 2, 0.5, 3.0, 8))
    wave = np.sin(2 * np.pi * (solution.time - 3) / 8)
    assert solution["y"] == pytest.approx(2 * solution.time + 4 / np.pi * (wave - wave[0]), abs=1e-5)


@pytest.mark.parametrize("count", [2, 3, 7, 100])
def test_an_interpolated_table(count):
    random = np.random.default_rng(count)
    times, values = np.sort(random.uniform(1, 9, count)), random.uniform(1, 4, count)
    solution = engine.simulate(varying.as_table(GROWTH, "k", table(times, values), None))
    knots = np.concatenate([[0], times, [10]])
    assert solution["k"] == pytest.approx(np.interp(solution.time, times, values))
    assert solution["y"][-1] == pytest.approx(
        cumulative_trapezoid(np.interp(knots, times, values), knots)[-1], abs=1e-10
    )
    assert codes(solution) == ["table-exceeded"]


def test_a_trend_within_its_table_has_no_warning():
    times, values = np.arange(11.0), np.random.default_rng(0).uniform(1, 4, 11)
    solution = engine.simulate(varying.as_table(GROWTH, "k", table(times, values), 3))
    assert solution["k"] == pytest.approx(np.polyval(np.polyfit(times, values, 3), times))
    assert codes(solution) == []


def test_sao_paulos_falling_line_is_carried_beyond_its_data_and_turns_negative():
    days = np.arange(-142.0, 1)
    base = project("dy/dt = r0", {"r0": Parameter(1, 0, 4)}, until=139)
    case = varying.as_table(
        replace(base, run=replace(base.run, start=0.0)), "r0", table(days, 2.5282 - 0.0128 * (days + 142)), 1
    )
    solution = engine.simulate(case)
    assert {"trend-extrapolated", "leaves-bounds"} <= set(codes(solution))
    (leaving,) = [warning.message for warning in solution.warnings if warning.code == "leaves-bounds"]
    assert "t = 55.7" in leaving  # the line crosses zero at 197.5, which is 55.5 after the start


def test_a_short_excursion_beyond_a_bound_is_seen():
    assert codes(engine.simulate(varying.as_formula(GROWTH, "k", "steps(1, 2.0001, 9, 2.0002, 1)"))) == [
        "leaves-bounds"
    ]


def test_times_out_of_order():
    assert codes(engine.simulate(varying.as_formula(GROWTH, "k", "steps(1, 5, 2, 3, 1)"))) == ["times-out-of-order"]
    with refused("bad-changes"):
        varying.as_steps(GROWTH, "k", 1, [(5.0, 2), (3.0, 1)])


def test_a_time_varying_rate_is_raised_to_the_order_once():
    values = {"c": Parameter(0.3, rate=True), "alpha": 0.6}
    base = project("dx/dt = -c * x\nx(0) = 1", values, memory="fractional", scaling="power")
    solution = engine.simulate(varying.as_steps(base, "c", 0.3, [(20.0, 1)]))
    assert solution["x"] == pytest.approx(oracles.relaxation(0.6, 0.3**0.6, solution.time), abs=1e-4)
    assert solution["c"][0] == 0.3


def test_levels_and_the_time_of_a_step_can_be_fitted():
    base = project("dy/dt = steps(a, when, b)", {"a": free(1, 0, 5), "b": free(1, 0, 5), "when": free(8, 1, 9)})
    times = np.arange(11.0)
    result = engine.fit(with_counts(base, y=("y", "cumulative", times, np.minimum(3 * times, 0.5 * times + 2.5 * 4.4))))
    assert result.parameters == pytest.approx({"a": 3, "b": 0.5, "when": 4.4}, rel=1e-5)


@pytest.mark.parametrize(
    ("case", "code"),
    [
        (project("dy/dt = t > 2020-01-01"), "no-calendar"),
        (project("dy/dt = table(rain)"), "no-such-table"),
        (varying.as_table(GROWTH, "k", table([1, 2], [1, 2]), 2), "table-too-short"),
    ],
)
def test_what_is_missing_is_named_at_its_place(case, code):
    with refused(code, "Line"):
        engine.simulate(case)


def test_a_step_on_numbered_days_stays_on_its_day():
    counted = with_fit(with_counts(GROWTH, y=("y", "cumulative", range(1, 11), range(10))), first=1.0)
    case = varying.as_steps(counted, "k", 1, [(6.0, 3)])
    for changed in (with_fit(case, first=4.0), convert_time_unit(case, "week")[0]):
        assert varying.changes_of(changed, "k")[2][0][0] == pytest.approx(6)
