"""The members that learn from other series, their weights, and what is read from their ensemble."""

import csv
import json
from dataclasses import replace
from datetime import date, timedelta

import numpy as np
import pytest

import engine
from engine.answers.forecast import chances_in, what_helped
from engine.cancel import UNWATCHED
from engine.data.importer import Importer
from engine.data.recipe import Recipe
from engine.data.reporting import Reporting, Total
from engine.data.series import Series
from engine.forecasting.ensemble import combined, dropouts_of
from engine.forecasting.hindcast import hindcast
from engine.forecasting.members.member import Origin
from engine.forecasting.outlook import outlook_of
from engine.forecasting.record import BASELINE, Forecasts
from engine.forecasting.signals import Weeks, signals_of
from engine.messages import InputError
from engine.situation.analysis import analyse
from engine.situation.starting import project_from
from engine.solvers.forest import add_trees
from engine.solvers.local_trend import filter_trend
from engine.surveillance.history import history_of
from engine.surveillance.nowcast import nowcast
from engine.surveillance.quantiles import LEVELS, at_level, band, quantiles_of
from fracepi_gui.cli import main
from scripts.forecasts.learning import boosted, complete_trees
from tests.support import refused

FIRST = date(2018, 1, 7)
SUNDAYS = (FIRST - date(1970, 1, 1)).days + 7.0 * np.arange(400)
WAVES = np.random.default_rng(1).poisson(200 * np.exp(np.sin(np.arange(130) * 2 * np.pi / 52))).astype(float)


def weekly(values):
    return history_of(Series("new", True, "week", tuple(SUNDAYS[: len(values)]), tuple(map(float, values))), "cases")


def among(totals):
    return Reporting(neighbours=tuple(map(Total, SUNDAYS, totals)))


def outlook(values, reporting=None):
    return outlook_of(nowcast(weekly(values), Reporting(), None), reporting or Reporting(), None)


def written(path, towns, heading="cases"):
    rows = (
        f"{town},{FIRST + timedelta(weeks=week)},{count:.0f}\n"
        for town, counts in towns.items()
        for week, count in enumerate(counts)
    )
    path.write_text(f"city,date,{heading}\n" + "".join(rows))
    return path


def situation_of(path, kind="new"):
    def no_model(_):
        raise InputError("no-counts")

    return analyse(project_from(Importer().read_for_analysis(Recipe(path), kind), "cases"), UNWATCHED, no_model)


def test_the_trees_give_what_lightgbm_predicts():
    random = np.random.default_rng(0)
    rows = random.normal(size=(3000, 4))
    booster = boosted(rows, rows[:, 0] * rows[:, 1] + random.normal(size=3000), np.ones(3000), 0.8, rounds=12)
    sums = np.zeros(len(rows))
    add_trees(rows, *complete_trees(booster), sums)
    assert sums == pytest.approx(booster.predict(rows))


def test_the_filter_is_kalmans():
    counts = np.array([5, 9, np.nan, 30, 22, 41.0])
    states = np.empty((6, 3))
    filter_trend(counts, 0.01, 0.02, 0.003, states)
    step = np.array([[1, 0.85], [0, 0.85]])
    mean, covariance = np.zeros(2), np.diag([100, 0.02])
    for count, state in zip(counts, states, strict=True):
        mean, covariance = step @ mean, step @ covariance @ step.T + np.diag([0.01, 0.02])
        if not np.isnan(count):
            gain = covariance[0] / (covariance[0, 0] + 0.003 + 1 / (1 + count))
            mean, covariance = mean + gain * (np.log1p(count) - mean[0]), covariance - np.outer(gain, covariance[0])
        assert state[:2] == pytest.approx(mean)


def test_scrambling_later_counts_leaves_earlier_signals_and_forecasts_alone():
    def tried(values, totals):
        made = nowcast(weekly(values), Reporting(), None)
        latest = outlook_of(made, among(totals), 1e6).ensemble
        return hindcast(made, latest, "cases", among(totals), None, 1e6, UNWATCHED)

    scrambled = np.append(WAVES[:120], np.random.default_rng(2).integers(0, 9000, 10))
    first, other = tried(WAVES, 9 * WAVES), tried(scrambled, 9 * scrambled)
    is_earlier = first.origins < 120
    assert list(first.quantiles) == ["ensemble", "trees", "regression", "growth", BASELINE] and is_earlier.sum() > 9
    for method, quantiles in first.quantiles.items():
        np.testing.assert_array_equal(quantiles[is_earlier], other.quantiles[method][is_earlier])
        assert not np.allclose(quantiles[~is_earlier], other.quantiles[method][~is_earlier])
    signals = [signals_of(Weeks(each, SUNDAYS[:130], 1e6, 9 * each)).by_name for each in (WAVES, scrambled)]
    for name, values in signals[0].items():
        np.testing.assert_array_equal(values[:120], signals[1][name][:120])


def test_weights_follow_the_record_and_a_member_that_fails_or_errs_drops_out():
    def flat(value, origins=()):
        return np.full((*origins, 1, len(LEVELS)), float(value))

    history = weekly([100] * 12)
    origin = Origin(history, 1, nowcast(history, Reporting(), None))
    now = {"trees": flat(15), "regression": flat(255), "growth": flat(np.nan)}
    fresh = combined(origin, now, np.arange(0), {})
    assert fresh.weights == pytest.approx({"trees": 70 / 85, "regression": 15 / 85, "growth": 0})
    assert np.all(fresh.quantiles == round((2 * 70 / 85 + 4 * 15 / 85) ** 4 - 1))
    tried = combined(origin, now, np.arange(1, 11), {"trees": flat(300, [10]), "regression": flat(101, [10])})
    assert np.all(tried.quantiles == 255)
    assert [each.key for each in dropouts_of(tried)] == ["member-out.failed", "member-out.poor"]


def test_an_outbreak_that_doubles_is_not_forecast_as_a_usual_season():
    counts = np.random.default_rng(0).poisson(5 * 2.0 ** np.arange(10))
    lower, upper = band(quantiles_of(outlook(counts).draws), 0.95)
    truth = 5 * 2.0 ** np.arange(10, 14)
    assert np.all(lower < truth) and np.all(truth < upper)


def test_the_draws_have_the_ensembles_quantiles_and_hang_together():
    found = outlook(WAVES)
    assert quantiles_of(found.draws) == pytest.approx(found.ensemble.quantiles, abs=1)
    assert np.corrcoef(found.draws[:, 2:].T)[0, 1] > 0.5


def test_neighbours_that_rise_raise_the_forecast():
    own = np.random.default_rng(0).poisson(30, 40)
    weeks = np.maximum(np.arange(40) - 33, 0)
    rising, falling = (outlook(own, among(5000 * rate**weeks)).ensemble.quantiles for rate in (1.3, 0.8))
    assert at_level(rising, 0.5)[-1] > 1.2 * at_level(falling, 0.5)[-1]


def test_a_files_other_regions_are_kept_with_the_project_unless_declined(tmp_path):
    path = written(tmp_path / "a.csv", {"A": WAVES, "B": 2 * WAVES})
    one = Recipe(path, where=(("city", "A"),))
    engine.save(project_from(Importer().read_for_analysis(one), "cases"), tmp_path / "a.fracepi")
    (data,) = engine.load(tmp_path / "a.fracepi").data
    assert (data.recipe.pool, [each.value for each in data.reporting.neighbours]) == ("city", list(3 * WAVES[-104:]))
    assert Importer().read_for_analysis(replace(one, pool="")).reporting.neighbours == ()
    with refused("option-unused", "No region was chosen"):
        Importer().read_for_analysis(Recipe(path, pool="city"))


@pytest.mark.parametrize(("last_year", "words"), [(5, "under 5%"), (5000, "over 95%")])
def test_the_chance_of_passing_the_channel(tmp_path, last_year, words):
    counts = np.random.default_rng(0).poisson([200] * 261 + [last_year] * 20)
    (chance,) = chances_in(situation_of(written(tmp_path / "a.csv", {"A": counts})), None)
    assert words in chance.message


def test_the_chance_of_passing_a_capacity(tmp_path):
    found = situation_of(written(tmp_path / "a.csv", {"A": [500] * 30}, "beds"), "prevalence")
    assert ["over 95%" in chances_in(found, 300)[0].message, "under 5%" in chances_in(found, 2000)[0].message] == [
        True
    ] * 2


def test_it_is_said_whether_the_model_and_memory_have_helped():
    misses = {"none": 20, "fractional": 10, "ensemble": 8, "without-model": 8.1, BASELINE: 40}
    quantiles = {key: np.full((5, 1, len(LEVELS)), 100.0 + miss) for key, miss in misses.items()}
    model, memory = what_helped(Forecasts("cases", weekly([100] * 12), np.arange(5, 10), quantiles, ()))
    assert model.key == "helped.model-not" and "(fractional) it scored 50% better than without, but" in memory.message


def test_a_submission_has_one_round_with_flusights_columns_and_dates(tmp_path, capsys):
    path = written(tmp_path / "a.csv", {"06": WAVES[:20], "48": WAVES[20:40]}, "admissions")
    options = [
        "--where",
        "city=06",
        "--value",
        "admissions",
        "--disease",
        "influenza",
        "--complete",
        "--submission",
        str(tmp_path),
        "--json",
    ]
    assert main(["analyse", str(path), *options]) == 0
    forecast = json.loads(capsys.readouterr().out)["forecast"]
    # The last week of counts ends on Saturday 26 May.
    rows = list(csv.DictReader((tmp_path / "2018-06-02-FracEpi-ensemble.csv").read_text("utf-8").splitlines()))
    fixed = {"reference_date": "2018-06-02", "target": "wk inc flu hosp", "location": "06", "output_type": "quantile"}
    assert set(rows[0]) == {*fixed, "horizon", "target_end_date", "output_type_id", "value"} and len(rows) == 4 * 23
    for row in rows:
        horizon = int(row["horizon"])
        assert row.items() >= fixed.items() and row["target_end_date"] == f"2018-06-{2 + 7 * horizon:02}"
        assert int(row["value"]) == forecast["quantiles"][row["output_type_id"]][horizon]


def test_no_origins_in_a_project_are_refused(tmp_path):
    (tmp_path / "a.fracepi").write_text(
        'format = 1\n[model]\nequations = "x = 1"\n[run]\nuntil = 1\n[outlook]\norigins = 0\n'
    )
    with refused("bad-setting", "origins must be 1 or more"):
        engine.load(tmp_path / "a.fracepi")


def test_a_forecast_does_not_depend_on_what_memory_held_before(monkeypatch):
    def soiled(shape, dtype=float, order="C"):
        return np.full(shape, np.nan if np.dtype(dtype).kind == "f" else 1, dtype, order)

    clean = outlook(WAVES)
    monkeypatch.setattr(np, "empty", soiled)
    assert np.array_equal(outlook(WAVES).draws, clean.draws)
