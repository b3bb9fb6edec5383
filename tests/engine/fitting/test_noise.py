"""Residuals that contradict the assumed noise are warned of, and those that agree with it seldom are."""

import numpy as np
import pytest

from engine.cancel import NEVER
from engine.fitting.descent import Descent
from engine.fitting.noise import doubts_about_noise
from engine.fitting.objective import Objective
from engine.project.edits import with_loss
from tests.support import free, project, with_counts

DAYS = np.arange(45.0)
MEAN = 20 * np.exp(0.1 * DAYS)
GROWTH = project("dy/dt = r * y\ny(0) = b", {"r": free(0.1, 0, 1), "b": free(20, 1, 100)}, until=44)


def in_runs(random):
    errors = random.normal(size=len(DAYS))
    for day in range(1, len(DAYS)):
        errors[day] += 0.85 * errors[day - 1]
    return errors


NOISES = {
    "even": lambda random: MEAN + 5 * random.normal(size=len(DAYS)),
    "counts": lambda random: random.negative_binomial(20, 20 / (20 + MEAN)),
    "shares": lambda random: MEAN * np.exp(0.2 * random.normal(size=len(DAYS))),
    "runs": lambda random: MEAN + 5 * in_runs(random),
    "exact": lambda random: MEAN.round(1),
}


@pytest.mark.parametrize(
    ("noise", "loss", "expected"),
    [
        ("even", "squares", None),
        ("exact", "squares", None),
        ("counts", "negative_binomial", None),
        ("counts", "squares", "overdispersed.squares"),
        ("counts", "poisson", "overdispersed"),
        ("shares", "squares", "noise-uneven.squares"),
        ("runs", "squares", "errors-dependent.residuals"),
    ],
)
def test_noise_is_doubted_only_where_it_is_not_as_assumed(noise, loss, expected):
    found = []
    for seed in range(10):
        values = NOISES[noise](np.random.default_rng(seed))
        objective = Objective(with_loss(with_counts(GROWTH, y=("y", "prevalence", DAYS, values)), loss), NEVER)
        best = Descent(objective).run(objective.space.start)
        found.append(next((doubt.key for doubt in doubts_about_noise(objective, best)), None))
    assert found.count(expected) >= 9
