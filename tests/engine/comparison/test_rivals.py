"""Memory against its classical rivals, on outbreaks that SciPy and the oracles solve."""

from dataclasses import replace

import numpy as np
import pytest
from scipy.integrate import solve_ivp

import engine
from engine.answers.comparison import comparison_answer
from engine.cancel import UNWATCHED
from engine.comparison.ranking import compare
from engine.comparison.rivals import rivals_of
from engine.comparison.robustness import robustness_of
from engine.comparison.variants import memory_variants
from engine.comparison.verdict import verdict_of
from engine.project.edits import with_parameter
from tests import oracles
from tests.support import codes, free, project, shared, with_counts

N = 10_000.0
WEEKS = np.arange(24.0)
STARTS = "S(0) = N - 10\nI(0) = 10\n"
SPELLINGS = {
    "flows": "S -> I: beta * S * I / N\nI -> R: gamma * I\ntotal cases: beta * S * I / N\n",
    "formula": "force = beta * I / N\nS -> I: force * S\nI -> R: gamma * I\ntotal cases: I * S * beta / N\n",
    "equations": "dS/dt = -S * I * beta / N\ndI/dt = (beta * S / N - gamma) * I\ndcases/dt = beta * S * I / N\n",
}
# Each rival's own values, and the factor on transmission that they mean.
MECHANISMS = {
    "step": ([6.0, 0.6], lambda t, s, i: 1.0 if t < 6 else 0.6),
    "prevalence": ([20.0], lambda t, s, i: 1 / (1 + 20 * i / (N - 10))),
    "uneven": ([3.0], lambda t, s, i: (s / (N - 10)) ** 2),
    "imports": ([1e-3], lambda t, s, i: 1 + 1e-3 * (N - 10) / i),
}


def total_cases(factor):
    def slopes(t, y):
        new = 1.8 * factor(t, *y) * y[0] * y[1] / N
        return [-new, new - y[1]]

    run = solve_ivp(slopes, (0, 24), [N - 10, 10], t_eval=np.arange(25), rtol=1e-10, atol=1e-9, max_step=0.1)
    return N - 10 - run.y[0]


def staged_cases():
    def slopes(t, y):
        new = 2 * 1.8 * y[0] * y[2] / N
        return [-new, new - 2 * y[1], 2 * (y[1] - y[2])]

    return N - 10 - solve_ivp(slopes, (0, 24), [N - 10, 5, 5], t_eval=np.arange(25), rtol=1e-10, atol=1e-9).y[0]


def outbreak(total, spelling="flows", noise=1.0):
    values = {"beta": free(1.8, 0.5, 5), "gamma": 1.0, "N": N}
    counts = np.diff(total) + noise * np.random.default_rng(3).normal(size=24)
    return with_counts(project(SPELLINGS[spelling] + STARTS, values, until=24), n=("cases", "new", WEEKS, counts))


@pytest.mark.parametrize("spelling", SPELLINGS)
def test_each_rival_is_the_model_that_it_says_however_the_plain_one_is_written(spelling):
    rivals = {rival.key: rival for rival in rivals_of(outbreak(staged_cases(), spelling))}
    assert list(rivals) == [*MECHANISMS, "stages"]
    for key, (values, factor) in MECHANISMS.items():
        solved = engine.simulate(rivals[key].project.with_values(dict(zip(rivals[key].own, values, strict=True))))
        assert solved["cases"] == pytest.approx(total_cases(factor), rel=1e-4)
    assert engine.simulate(rivals["stages"].project)["cases"] == pytest.approx(staged_cases(), rel=1e-4)


def test_a_fitted_formula_takes_the_factor_once():
    text = "new = beta * S * I / N\nS -> I: new\nI -> R: gamma * I\ntotal cases: new\n" + STARTS
    plain = project(text, {"beta": free(1.8, 0.5, 5), "gamma": 1.0, "N": N}, until=24)
    step = rivals_of(with_counts(plain, n=("new", "prevalence", WEEKS, WEEKS)))[0]
    solved = engine.simulate(step.project.with_values({"change_time": 6, "change_ratio": 0.6}))
    assert solved["cases"] == pytest.approx(total_cases(MECHANISMS["step"][1]), rel=1e-4)
    assert solved["new"][9] == pytest.approx(0.6 * 1.8 * solved["S"][9] * solved["I"][9] / N)


def test_a_lockdown_is_named_and_not_taken_for_memory():
    ranking = compare(memory_variants(outbreak(total_cases(MECHANISMS["step"][1]))), UNWATCHED)
    assert (ranking.verdict.key, ranking.best_rival.name) == ("memory-unsupported.rival", "step")
    assert ranking.best_rival.r0 == pytest.approx(1.8, rel=0.01)
    assert sum(entry.weight for entry in ranking.entries) == pytest.approx(1)
    text = " ".join(map(str, comparison_answer(ranking).messages))
    assert "transmission changed once. The fall is 40%, on day 6." in text
    assert "Fitted without the last 6 points, “step” forecast them better" in text


def test_the_held_out_points_do_not_reach_their_forecast():
    """A line through the first 15 points is known in closed form, whatever follows."""
    days = np.arange(20.0)
    counts = np.where(days < 15, 2 * days + 1 + np.cos(2.5 * days), 100.0)
    line = project("dy/dt = a\ny(0) = b", {"a": free(1, -10, 10), "b": free(1, -50, 50)}, until=19)
    ranking = compare(memory_variants(with_counts(line, y=("y", "prevalence", days, counts))), UNWATCHED)
    forecast = np.polyval(np.polyfit(days[:15], counts[:15], 1), days[15:])
    assert ranking.entries[0].held_out == pytest.approx(np.abs(100 - forecast).sum() / 500, rel=1e-5)


def relaxing(order, noise, lowest=0.3):
    days = np.arange(30.0)
    curve = oracles.relaxation(order, 0.2, days) + noise * np.random.default_rng(1).normal(size=30)
    base = project("dx/dt = -c * x\nx(0) = 1", {"c": free(1, 0.01, 3)}, until=29)
    variants = memory_variants(with_counts(base, x=("x", "prevalence", days, curve)))
    return compare({name: with_parameter(each, "alpha", min=lowest) for name, each in variants.items()}, UNWATCHED)


def test_memory_must_lead_the_plain_model_and_every_rival_by_two():
    entries = relaxing(0.7, 0.01).entries

    def verdict(*scores, all_rivals_fitted=True):
        scored = [entry._replace(aicc=score) for entry, score in zip(entries, scores, strict=True)]
        return verdict_of(scored, (), all_rivals_fitted=all_rivals_fitted).key

    assert [entry.name for entry in entries] == ["none", "fractional", "pace-step", "pace-fades"]
    assert verdict(1, 0, 5, 5) == "memory-unsupported"
    assert verdict(30, 3, 0, 20) == "memory-unsupported.rival"
    assert verdict(30, 0, 20, 1.5) == verdict(30, 1.5, 20, 0) == "memory-indistinguishable"
    assert verdict(30, 0, 20, 3) == verdict(3, 0, 20, 20) == "memory-supported"
    assert verdict(30, 0, 20, 11) == "memory-supported.strongly"
    assert verdict(30, 0, 20, 11, all_rivals_fitted=False) == "memory-doubtful.untested"


def test_an_order_on_its_bound_is_no_evidence_and_is_said():
    ranking = relaxing(0.6, 0.002, lowest=0.61)
    assert ranking.verdict.key == "memory-doubtful.bound"
    assert "alpha sits on its bound." in map(str, ranking.remarks)


def test_r0_is_given_under_the_rival_that_made_the_counts():
    fit = engine.fit(outbreak(staged_cases()))
    robustness = robustness_of(fit, UNWATCHED)
    assert robustness.r0["stages"] == pytest.approx(1.8, rel=0.01)
    assert robustness.r0[""] == pytest.approx(fit.parameters["beta"], rel=2e-3)
    assert codes(robustness) == ["rival-fits-better", "r0-moves"]


def test_the_right_model_with_little_noise_leaves_no_doubt_about_r0():
    robustness = robustness_of(engine.fit(outbreak(total_cases(lambda *_: 1.0))), UNWATCHED)
    assert list(robustness.r0.values()) == pytest.approx([1.8] * len(robustness.r0), rel=0.01)
    assert not robustness.warnings


def test_a_model_that_is_estimated_over_time_has_no_rivals():
    plain = outbreak(staged_cases())
    assert (
        rivals_of(replace(plain, model=replace(plain.model, equations=plain.model.equations + "beta = estimated()")))
        == []
    )


@pytest.mark.parametrize(("name", "is_claimed"), [("lockdown_not_memory", False), ("true_memory", True)])
def test_the_reference_cases(name, is_claimed):
    ranking = compare(memory_variants(engine.load(shared(f"cases/conclusions/{name}.fracepi"))), UNWATCHED)
    assert (ranking.verdict.code == "memory-supported") == is_claimed
