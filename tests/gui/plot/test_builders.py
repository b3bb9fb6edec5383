from dataclasses import replace
from datetime import date

import numpy as np
import pytest

import engine
import resources
from engine.cancel import NEVER
from engine.data.recipe import Recipe
from engine.data.series import Series
from engine.forecasting.record import Forecasts
from engine.project.document import (
    AnalysisSettings,
    Change,
    DataSet,
    ModelSettings,
    OutlookSettings,
    Parameter,
    Project,
    RunSettings,
    Scenario,
    View,
)
from engine.results.sheet import rows_of
from engine.results.tracing import curves_of, trace_of
from engine.scenarios.outcomes import outcomes_of
from engine.surveillance.history import History
from engine.surveillance.quantiles import LEVELS
from fracepi_gui.export.tables import figure_sheet
from fracepi_gui.plot.composition import compose, series_figure
from fracepi_gui.plot.forecast import forecast_figure
from fracepi_gui.plot.readout import read_out
from fracepi_gui.plot.scenarios import one_scenario_each, scenario_figure
from tests.gui.plot.samples import COUNTS, WEEKS, laid_out, weekly_figure, weekly_project


def composed(project):
    return compose(project, trace_of(project, NEVER))


def test_weekly_counts_are_bars_under_a_plain_title_and_all_are_carried():
    figure = composed(weekly_project())
    assert (figure.heading, figure.title) == ("Dengue · Town", "Cases per epidemiological week")
    assert [(mark.label, mark.style) for mark in figure.shown] == [
        ("reported", "pale bars"),
        ("not fitted", "unused bars"),
        ("model", "solid"),
    ]
    assert figure.population == 50_000
    assert figure.x_range[0] > WEEKS[39]
    assert figure.whole().x_range[0] < WEEKS[0]
    assert read_out(figure, WEEKS[45])[1][1:] == ["reported: 460", "model: 21"]


def test_running_totals_are_points():
    figure = composed(weekly_project("cumulative"))
    assert figure.title == "Cumulative cases"
    assert figure.shown[0].style == "points"


def test_a_fraction_of_a_case_is_not_read_out_as_a_number():
    assert read_out(composed(weekly_project().with_values({"rate": 1e-5})), WEEKS[45])[1][-1] == "model: under 1"


def test_weeks_that_start_on_mondays_are_not_called_epidemiological():
    figure = series_figure(Series("new", True, "week", tuple(WEEKS + 1), tuple(COUNTS)), "cases", "day")
    assert figure.title == "Cases per week"
    assert read_out(figure, WEEKS[0] + 2)[1] == ["2 Jan – 8 Jan 2023", "cases: 10"]


def test_there_is_no_incidence_of_a_rate_of_a_formula_or_of_another_place():
    project = weekly_project()
    (data,) = project.data
    rates = replace(data, series=replace(data.series, values=tuple(COUNTS / 7)))
    elsewhere = replace(data, name="other", recipe=Recipe(row="Another town"))
    formula = replace(project.model, equations="total cases: rate\nshare = cases / 1000")
    assert composed(replace(project, data=(rates,))).population is None
    assert composed(replace(project, data=(data, elsewhere))).population is None
    assert composed(replace(project, model=formula, view=View(shown=("output:share",)))).population is None


def test_a_scenario_shows_its_intervention_and_its_days_over_capacity():
    # 10 admissions a day pass 100 beds on day 10. Halved from day 4, they do on day 16.
    project = Project(
        ModelSettings("-> H: inflow", labels={"H": "In hospital"}),
        RunSettings(30.0),
        {"inflow": Parameter(10.0, meaning="admissions")},
        analysis=AnalysisSettings(curve="H"),
        scenarios=(Scenario("Act", (Change("cut", 0.5, "inflow", first=4.0),)),),
        outlook=OutlookSettings(capacity=100.0),
    )
    figure = scenario_figure(outcomes_of(project, NEVER), View())
    layout = laid_out(figure, 900, 400)
    assert figure.title == "In hospital"
    assert {(label.mark.label, label.mark.note) for label in layout.labels} == {
        ("base", "20 days over capacity"),
        ("Act", "14 days over capacity"),
        ("admissions −50%", ""),
        ("capacity", ""),
    }
    starts = [mark.x[~np.isnan(mark.upper)][0] for mark in figure.shown if mark.style == "excess"]
    assert starts == pytest.approx([10, 16], abs=0.1)
    assert [mark.x.tolist() for mark in figure.shown if mark.style == "moment"] == [[4.0]]
    assert list(one_scenario_each(figure)) == ["Act"]


def record_of(history, origins):
    """Every try forecasts 70, 140, 210 and 280."""
    quantiles = np.ones((len(origins), 4, len(LEVELS))) * 70.0 * np.arange(1, 5)[:, np.newaxis]
    return Forecasts("beds", history, np.array(origins, np.int64), {"growth": quantiles, "baseline": quantiles}, ())


def project_of(series):
    return Project(ModelSettings(""), RunSettings(1.0), data=(DataSet("beds", series),))


def median_of(figure):
    return next(mark for mark in figure.shown if mark.is_curve)


def test_forecasts_are_drawn_at_the_weeks_that_they_were_for():
    series = Series("new", True, "week", tuple(WEEKS), tuple(COUNTS))
    project, record = project_of(series), record_of(History(series, WEEKS, COUNTS), [50, 51, 52])
    past = median_of(forecast_figure(project, record, "growth", 2))
    assert (past.x.tolist(), past.y.tolist()) == (WEEKS[52:55].tolist(), [140] * 3)
    last = median_of(forecast_figure(project, record, "baseline"))
    assert (last.x.tolist(), last.y.tolist()) == (WEEKS[52:57].tolist(), [530, 70, 140, 210, 280])
    assert len(forecast_figure(project, record_of(record.history, []), "growth", 1).marks) == 1


def test_beds_that_were_forecast_as_sums_of_seven_days_are_drawn_as_beds():
    days = WEEKS[0] + np.arange(70.0)
    daily = Series("prevalence", True, "day", tuple(days), (12.0,) * 70)
    stretches = History(replace(daily, period="week"), days[::7], np.full(10, 84.0))
    figure = forecast_figure(project_of(daily), record_of(stretches, [7]), "growth", 1)
    assert figure.shown[0].y.tolist() == [12] * 10
    assert (median_of(figure).x.tolist(), median_of(figure).y.tolist()) == ([days[59]], [10])


@pytest.mark.parametrize("path", sorted(resources.EXAMPLES.glob("study_*")), ids=lambda path: path.stem)
def test_a_study_without_its_counts_shows_and_names_its_curves(path):
    project = engine.load(path)
    curves = curves_of(project, {}, NEVER)
    figure = compose(project, curves.main, kept=curves.kept)
    names = [mark.label for mark in figure.shown if mark.is_curve]
    assert {f"output:{each.model}" for each in project.awaited} <= {mark.key for mark in figure.shown}
    assert sorted(label.mark.label for label in laid_out(figure, 900, 400).labels) == sorted(names)
    assert min(map(len, [figure.title, *names])) > 2


def test_the_sheet_has_one_row_for_each_bar():
    late = replace(weekly_figure().marks[0], label="late", x=WEEKS[-1:], y=COUNTS[-1:], upper=np.array([750.0]))
    figure = replace(weekly_figure(), marks=(*weekly_figure().marks, late))
    rows = list(rows_of(figure_sheet(figure)))
    assert len(rows) == 60 + 3 + 3 + 1
    assert rows[0] == ("reported", date(2023, 1, 1), 10, None, None)
    assert rows[-2:] == [("95% band", date(2024, 2, 18), None, 650, 1000), ("late", date(2024, 2, 18), 150, None, None)]
