"""Comparisons, sweeps, waves, the bootstrap and kept fits, against closed forms and independent solvers."""

from dataclasses import replace
from datetime import date

import numpy as np
import pytest
from scipy import stats

import engine
from engine.cancel import NEVER, UNWATCHED, CancelFlag, Cancelled, Watch
from engine.comparison.ranking import compare
from engine.comparison.sweeps import sweep, values_in
from engine.comparison.variants import candidates_of, memory_variants
from engine.comparison.waves import fit_waves, propose_splits
from engine.fitting.batched_least_squares import descend_together
from engine.fitting.objective import Objective
from engine.project.data_edits import with_differences
from engine.project.document import Target, WaveSettings
from engine.project.edits import with_equations, with_fit, with_loss, with_parameter
from engine.project.kept_fits import has_other_data, has_other_model, restored, with_kept_fit
from engine.uncertainty.bootstrap import bootstrap
from tests import oracles
from tests.support import ROOT, codes, free, project, refused, shared, with_counts

DAYS = np.arange(30.0)
NOISE = np.random.default_rng(1).normal(0, 1, 30)
LINE = 5 + 0.7 * DAYS + 2 * NOISE


def line(counts=LINE, kind="prevalence"):
    base = project("dy/dt = a\ny(0) = b", {"a": free(1, -10, 10), "b": free(1, -50, 50)}, until=29)
    return with_counts(base, y=("y", kind, DAYS[: len(counts)], counts))


def decay(order):
    base = project("dx/dt = -c * lag(x, tau)\nx(0) = 1", {"c": free(1, 0.01, 3), "tau": 0.5}, until=29)
    curve = oracles.relaxation(order, 0.2, DAYS) if order < 1 else np.exp(-0.2 * DAYS)
    return with_counts(base, x=("x", "prevalence", DAYS, curve + 0.01 * NOISE))


@pytest.mark.parametrize(("order", "verdict"), [(1, "memory-unsupported"), (0.7, "memory-supported")])
def test_memory_is_found_where_it_is_and_a_larger_model_is_never_worse(order, verdict):
    ranking = compare(memory_variants(decay(order)), UNWATCHED)
    loss = {entry.name: entry.fitted.result.loss * (1 - 1e-6) for entry in ranking.entries}
    assert ranking.verdict.code == verdict
    for larger, smaller in (("fractional", "none"), ("delay", "none"), ("both", "fractional"), ("both", "delay")):
        assert loss[larger] <= loss[smaller] / (1 - 1e-6)
    assert ranking.entries[1].fitted.result.parameters["alpha"] == pytest.approx(order, abs=0.03)


def test_aicc_and_its_weights_for_a_line_with_and_without_an_intercept():
    through_zero = with_parameter(line(), "b", value=0.0, fit=False)
    ranking = compare({"line": line(), "ray": through_zero}, UNWATCHED)
    squares = [np.linalg.lstsq(np.vander(DAYS, 2)[:, :columns], LINE)[1][0] for columns in (2, 1)]
    scores = np.array(
        [30 * np.log(s / 30) + 2 * k + 2 * k * (k + 1) / (29 - k) for s, k in zip(squares, (3, 2), strict=True)]
    )
    assert [entry.aicc for entry in ranking.entries] == pytest.approx(scores)
    assert ranking.entries[1].weight == pytest.approx(1 / (1 + np.exp((scores[1] - scores[0]) / 2)), rel=1e-4)
    assert ranking.verdict.message == "The data favour line."


def test_what_cannot_be_ranked():
    for other in (with_loss(line(), "poisson"), with_fit(line(), last=20.0), line(LINE + 1)):
        with refused("not-comparable"):
            compare({"a": line(), "b": other}, UNWATCHED)
    for case in (line(kind="cumulative"), line(LINE[:4])):
        assert compare(memory_variants(case), UNWATCHED).verdict.code == "cannot-judge"


def test_point_weights_give_weighted_least_squares():
    weights = 1 + DAYS % 4
    case = with_fit(line(), targets=(Target("y", "y", 2.0, tuple(zip(DAYS.tolist(), weights.tolist(), strict=True))),))
    (slope, intercept), (squares,), *_ = np.polyfit(DAYS, LINE, 1, w=np.sqrt(weights), full=True)
    result = engine.fit(case)
    assert (*result.parameters.values(), result.loss) == pytest.approx((slope, intercept, 2 * squares), rel=1e-5)


def test_differences_of_a_running_total_are_fitted_as_counts():
    case = with_differences(line([0, 3, 12, 16, 22, 30], "cumulative"))
    assert (case.fit.loss, engine.fit(case).parameters["a"]) == ("negative_binomial", pytest.approx(6, rel=1e-4))


def test_a_sweep_of_the_intercept():
    result = sweep(line(), "b", [0, 5, 10], UNWATCHED)
    assert result.estimates["a"] == pytest.approx([DAYS @ (LINE - b) / (DAYS @ DAYS) for b in (0, 5, 10)], rel=1e-5)


def test_r0_against_the_first_cases_as_recomputed_for_sao_paulo():
    result = sweep(engine.load(shared("cases/seir_sao_paulo.fracepi")), "I0", [1, 10, 25, 100], UNWATCHED)
    assert result.figures["r0"] == pytest.approx([7.16, 4.70, 3.82, 2.57], abs=0.01)
    assert codes(result) == ["about-one-value"]


@pytest.mark.parametrize(
    ("text", "values"),
    [("1,10,25", [1, 10, 25]), ("1, 2.5", [1, 2.5]), ("0,5; 1,5", [0.5, 1.5]), ("0.9:1:3", [0.9, 0.95, 1])],
)
def test_the_values_of_a_sweep(text, values):
    assert values_in(text) == values


@pytest.mark.parametrize("text", ["", "a", "1:2", "1:2:1e9", "1:2:2.5", "nan", "1,2,3 4,5,6"])
def test_values_that_are_refused(text):
    with refused("bad-sweep"):
        values_in(text)


def test_each_wave_starts_at_its_first_observation_with_no_memory_of_the_last():
    values = {"c": free(1, 0.01, 3), "alpha": free(0.9, 0.3, 1)}
    base = project("dx/dt = -c * x\nx(0) = 1", values, memory="fractional", until=29)
    counts = [*4 * oracles.relaxation(0.6, 0.3, DAYS[:15]), *9 * oracles.relaxation(0.8, 0.3, DAYS[:15])]
    case = replace(with_counts(base, x=("x", "prevalence", DAYS, counts)), waves=WaveSettings((15.0,), ("c",)))
    first, second = (wave.result for wave in fit_waves(case, UNWATCHED))
    assert first.parameters == pytest.approx({"c": 0.3, "alpha": 0.6}, rel=3e-3)
    assert (second.parameters, second.fitted) == (pytest.approx({"c": 0.3, "alpha": 0.8}, rel=3e-3), ("alpha",))
    with refused("wave-too-short", "Wave 2"):
        fit_waves(replace(case, waves=WaveSettings((28.0,))), UNWATCHED)


def test_splits_are_proposed_at_the_trough():
    humps = 100 * np.exp(-((DAYS - 7) ** 2) / 9) + 100 * np.exp(-((DAYS - 21) ** 2) / 9)
    assert propose_splits(line(humps, "new")) == [14]
    assert propose_splits(line(humps[:14] + NOISE[:14], "new")) == []


def test_the_bootstrap_of_a_line_gives_its_standard_errors():
    fitted = engine.fit(line()).project
    found, exact = bootstrap(fitted, UNWATCHED, 300), stats.linregress(DAYS, LINE)
    assert np.diff(found.parameters["a"])[0] == pytest.approx(2 * 1.96 * exact.stderr, rel=0.15)
    band = found.bands["y"]
    assert band.upper[0] - band.lower[0] == pytest.approx(2 * 1.96 * exact.intercept_stderr, rel=0.15)
    assert bootstrap(fitted, UNWATCHED, 8).parameters == bootstrap(fitted, UNWATCHED, 8).parameters


def test_the_bootstrap_of_poisson_counts():
    base = project("dy/dt = a", {"a": free(1, 0, 100)})
    fitted = engine.fit(with_loss(with_counts(base, y=("y", "new", DAYS[:5], [13, 29, 14, 26, 18])), "poisson")).project
    exact = stats.poisson.interval(0.95, 100)
    assert 5 * np.array(bootstrap(fitted, UNWATCHED, 300).parameters["a"]) == pytest.approx(exact, abs=4)


@pytest.mark.parametrize(
    "work",
    [
        lambda watch: compare(memory_variants(line()), watch),
        lambda watch: sweep(line(), "b", [0, 1], watch),
        lambda watch: bootstrap(engine.fit(line()).project, watch),
        lambda watch: fit_waves(replace(line(), waves=WaveSettings((15.0,))), watch),
    ],
    ids=["compare", "sweep", "bootstrap", "waves"],
)
def test_a_job_that_is_cancelled_part_way_gives_nothing(work):
    cancel = CancelFlag()
    with pytest.raises(Cancelled):
        work(Watch(cancel, lambda share: share > 0.05 and cancel.set()))


def test_a_kept_fit_is_saved_restored_and_goes_stale(tmp_path):
    result = engine.fit(line())
    engine.save(with_kept_fit(line(), "mine", result.project, result.loss), tmp_path / "a.fracepi")
    loaded = engine.load(tmp_path / "a.fracepi")
    (kept,) = loaded.fits
    assert (restored(loaded, kept).parameters, kept.version) == (result.project.parameters, engine.__version__)
    assert not has_other_data(loaded, kept) and not has_other_model(loaded, kept)
    assert has_other_model(with_equations(loaded, "dy/dt = 2 * a"), kept)
    with refused("not-comparable", "before the data changed"):
        candidates_of(replace(loaded, data=line(LINE + 1).data), None, [kept])


def test_the_saved_sample_has_its_waves_and_kept_fit():
    sample = engine.load(ROOT / "tests/samples/format_1.fracepi")
    assert sample.waves == WaveSettings((date(2024, 1, 14),), ("beta",))
    assert sample.fits[0].fit.targets[0].point_weights == ((date(2024, 1, 7), 0.5),)


def test_memory_is_not_judged_under_noise_that_the_counts_deny():
    dengue = engine.load(shared("cases/dengue_2024_counts.fracepi"))
    ranking = compare(memory_variants(with_loss(dengue, "poisson")), UNWATCHED)
    assert (ranking.verdict.code, ranking.warnings[0].code) == ("cannot-judge", "overdispersed")


def test_memory_gets_no_credit_for_another_assumption():
    wrong = with_parameter(line(), "b", value=40.0, fit=False)
    ranking = compare({"classical": wrong, "fractional": memory_variants(line())["fractional"]}, UNWATCHED)
    assert ranking.verdict.code == "best-model"


@pytest.mark.parametrize("text", ["1,10, 25", "1,000; 10,000"])
def test_a_list_whose_commas_can_be_read_in_two_ways_is_refused(text):
    with refused("bad-sweep"):
        values_in(text)


def test_a_later_wave_starts_at_its_observation_whatever_is_carried():
    waves = fit_waves(replace(line(), waves=WaveSettings((15.0,), ("b",))), UNWATCHED)
    assert waves[1].trace.outputs["y"][1][0] == pytest.approx(LINE[15])


def test_descents_in_step_reach_the_least_squares_lines():
    objective, data = Objective(line(), NEVER), LINE + np.random.default_rng(2).normal(0, 3, (5, 30))
    data[4] += 100  # whose intercept is held by its bound of 50
    start = objective.space.start
    points, _ = descend_together(objective, np.tile(start, (5, 1)), data, objective.attempt(start).plan, 1e-12)
    exact = [*np.polyfit(DAYS, data[:4].T, 1).T, [DAYS @ (data[4] - 50) / (DAYS @ DAYS), 50]]
    assert objective.space.values(points) == pytest.approx(np.array(exact), rel=1e-5)
