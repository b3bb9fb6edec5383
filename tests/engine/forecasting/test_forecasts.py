import csv
import json
from dataclasses import replace
from datetime import date

import numpy as np
import pytest
from scipy import stats

import engine
from engine.cancel import UNWATCHED
from engine.fitting.proposal import with_sizes
from engine.forecasting import members
from engine.forecasting.backtest import forecast
from engine.forecasting.members.baseline import baseline
from engine.forecasting.members.member import Member
from engine.forecasting.record import BASELINE
from engine.forecasting.scoring import interval_score
from engine.messages import note
from engine.project.edits import with_fit, with_loss, with_outlook
from engine.project.surveying import with_day_of_data, with_surveillance
from engine.surveillance.quantiles import LEVELS, at_level, band
from fracepi_gui.cli import main
from tests.support import codes, free, library, project, refused, shared, with_counts

DAYS = np.arange(24.0)
GROWTH = np.random.default_rng(3).poisson(200 * np.exp(0.08 * DAYS)).astype(float)


def growth(counts=GROWTH, kind="new"):
    values = {"r": free(0.1, -1, 1), "x0": free(10, 1, 1e6, log=True)}
    base = project("dx/dt = r * x\ntotal y: x\nx(0) = x0", values, until=30)
    return with_loss(with_counts(base, y=("y", kind, DAYS[: len(counts)], counts)), "poisson")


def test_the_interval_score_is_the_weighted_sum_of_its_paper():
    random = np.random.default_rng(0)
    quantiles, observed = np.sort(random.gamma(2, 50, (40, len(LEVELS)))), random.gamma(2, 50, 40)
    total = np.abs(observed - quantiles[:, 11]) / 2
    for alpha, low, high in zip(2 * LEVELS[:11], quantiles.T, quantiles.T[::-1], strict=False):
        total += alpha / 2 * (high - low + 2 / alpha * (np.maximum(low - observed, 0) + np.maximum(observed - high, 0)))
    assert interval_score(quantiles, observed) == pytest.approx(total / 11.5)


def test_the_baseline_of_a_random_walk_spreads_as_the_root_of_time():
    walk = 1e5 + np.cumsum(np.random.default_rng(1).normal(0, 10, 20_000))
    assert baseline(walk, 4)[3] == pytest.approx(stats.norm.ppf(LEVELS, walk[-1], 20), abs=1.5)


def test_a_member_that_is_registered_is_backtested_and_scored(monkeypatch):
    def grown(origin):
        path = origin.history.values[-1] * np.exp(0.08 * np.arange(1, origin.horizon + 1))
        return np.outer(path, np.ones(len(LEVELS)))

    monkeypatch.setattr(members, "MEMBERS", (Member("grown", note("member.growth"), grown), *members.MEMBERS))
    made = forecast(with_outlook(growth(GROWTH[:10]), horizon=1), UNWATCHED, every_memory=False)
    assert list(made.quantiles) == ["grown", "none", "ensemble", BASELINE]
    assert made.score("grown").mae == pytest.approx(np.abs(GROWTH[7:9] * np.exp(0.08) - GROWTH[8:10]).mean())


def test_later_data_and_whatever_was_made_from_them_leave_earlier_forecasts_alone():
    def forecasts(counts):
        sir = with_counts(library("sir"), y=("cases", "new", DAYS[: len(counts)], counts))
        fitted = engine.fit(with_sizes(with_loss(sir, "negative_binomial"), 1e6)).project
        return forecast(with_outlook(fitted, horizon=2), UNWATCHED).quantiles

    first, other = forecasts(GROWTH[:12]), forecasts([*GROWTH[:10], 5, 90_000, 3])
    for method in first:
        np.testing.assert_array_equal(first[method][:3], other[method][:3])
        assert not np.allclose(first[method][3], other[method][3])


def test_steady_growth_is_forecast_better_than_by_the_last_count():
    made = forecast(growth(), UNWATCHED, every_memory=False)
    truth, latest = 200 * np.exp(0.08 * np.arange(24, 28)), made.quantiles["none"][-1]
    lower, upper = band(latest, 0.95)
    assert at_level(latest, 0.5) == pytest.approx(truth, rel=0.07)
    assert np.all(np.diff(upper - lower) > 0) and np.all(upper - lower > 4 * np.sqrt(truth))
    assert made.score("none").relative_wis < 0.6 and made.score(BASELINE).relative_wis == 1
    assert made.verdict("none")[0].key == "record.better"


def test_a_forecast_starts_where_the_data_end_and_not_where_the_fit_does():
    made = forecast(with_fit(growth(), last=12.0), UNWATCHED, every_memory=False)
    assert made.history.ahead(1).tolist() == [24]


def test_a_forecast_that_loses_says_so():
    made = forecast(growth(), UNWATCHED, every_memory=False)
    worse = replace(made, quantiles={**made.quantiles, "none": 3 * made.quantiles["none"]})
    assert [each.key for each in worse.verdict("none")] == ["record.worse", "record.too-narrow"]


def test_totals_gaps_and_short_series():
    assert "forecast-of-differences" in codes(forecast(growth(np.cumsum(GROWTH[:11]), "cumulative"), UNWATCHED))
    made = forecast(growth([*GROWTH[:9], -4, *GROWTH[10:12]]), UNWATCHED, every_memory=False)
    assert made.origins.tolist() == [7, 8, 10, 11] and np.isfinite(made.quantiles["none"]).all()
    every_other_day = np.where(DAYS % 2, -1, GROWTH)
    assert np.isfinite(forecast(growth(every_other_day), UNWATCHED, every_memory=False).quantiles["none"]).all()
    assert forecast(growth(GROWTH[:8]), UNWATCHED).verdict("none")[0].key == "record.none"
    with refused("too-short-to-forecast"):
        forecast(growth(GROWTH[:7]), UNWATCHED)


def test_the_command_scores_what_it_exports(tmp_path, capsys):
    case, hub = tmp_path / "case.fracepi", tmp_path / "hub.csv"
    whole = engine.load(shared("cases/dengue_2024_counts.fracepi"))
    engine.save(with_day_of_data(with_surveillance(whole, complete=True), date(2024, 5, 18)), case)
    assert main(["backtest", str(case), "--horizon", "2", "--origins", "3", "--json", "--hubverse", str(hub)]) == 0
    printed, rows = json.loads(capsys.readouterr().out), list(csv.DictReader(hub.read_text("utf-8").splitlines()))
    series = engine.load(case).data[0].series
    counts = {moment.toordinal() + 6: value for moment, value in zip(series.moments, series.values, strict=True)}

    def loss(method):
        own = [row for row in rows if row["model_id"] == f"FracEpi-{method}" and row["target_end_date"] <= "2024-05-18"]
        excess = [counts[date.fromisoformat(row["target_end_date"]).toordinal()] - float(row["value"]) for row in own]
        return sum(each * (float(row["output_type_id"]) - (each < 0)) for each, row in zip(excess, own, strict=True))

    assert (printed["origins"], len(rows)) == (3, 8 * 4 * 2 * 23)
    assert printed["relative_wis"] == pytest.approx(loss("ensemble") / loss("baseline"))
