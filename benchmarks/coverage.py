"""Do 95% intervals hold the truth 95% of the time, and does the comparison find memory only where it is?

The outbreaks are solved here, not by FracEpi's solvers.
"""

from collections.abc import Iterator
from concurrent.futures import ProcessPoolExecutor
from functools import cache
from math import gamma, inf

import numpy as np

from benchmarks.timing import Finding
from engine.arrays import Floats
from engine.cancel import NEVER, UNWATCHED
from engine.comparison.ranking import compare, memory_variants
from engine.data.series import Series
from engine.project.document import DataSet, FitSettings, ModelSettings, Parameter, Project, RunSettings, Target
from engine.uncertainty.profiles import profiles_of

OUTBREAKS, DAYS, PEOPLE, FIRST_CASES = 200, 60, 10_000, 20
BETA, GAMMA, DISPERSION = 0.6, 0.25, 10.0
EQUATIONS = "S -> I: beta * S * I / N\nI -> R: gamma * I\nS(0) = N - I0\nI(0) = I0\n"


@cache
def people_ill(order: float) -> Floats:
    """By the predictor-corrector with its sums written out, at 50 steps a day. Order 1 is Heun's method."""
    steps, length = 50 * DAYS, 1 / 50
    states, slopes, k = np.empty((steps + 1, 2)), np.empty((steps + 1, 2)), np.arange(steps + 2.0)
    rectangles, trapezoids = np.diff(k**order), np.diff(k ** (order + 1), 2)

    def slope(state: Floats) -> Floats:
        infections = BETA * state[0] * state[1] / PEOPLE
        return np.array([-infections, infections - GAMMA * state[1]])

    states[0] = PEOPLE - FIRST_CASES, FIRST_CASES
    for n in range(steps):
        slopes[n] = slope(states[n])
        guess = states[0] + length**order / gamma(order + 1) * rectangles[n::-1] @ slopes[: n + 1]
        past = (n ** (order + 1) - (n - order) * (n + 1) ** order) * slopes[0] + trapezoids[:n][::-1] @ slopes[
            1 : n + 1
        ]
        states[n + 1] = states[0] + length**order / gamma(order + 2) * (slope(guess) + past)
    return states[50::50, 1]


def outbreak(order: float, seed: int) -> Project:
    mean = people_ill(order)
    counts = np.random.default_rng([seed, round(100 * order)]).negative_binomial(
        DISPERSION, DISPERSION / (DISPERSION + mean)
    )
    series = Series("prevalence", False, 1.0, tuple(map(float, range(1, DAYS + 1))), tuple(map(float, counts)))
    parameters = {
        "beta": Parameter(1.0, 0.05, 2.0, fit=True),
        "gamma": Parameter(0.5, 0.02, 1.0, fit=True),
        "k": Parameter(3.0, 0.1, 1000.0, fit=True, log=True),
        "alpha": Parameter(0.9, 0.5, 1.0, fit=True),
        "N": Parameter(PEOPLE),
        "I0": Parameter(FIRST_CASES),
    }
    settings = FitSettings(targets=(Target("ill", "I"),), loss="negative_binomial", dispersion="k")
    return Project(
        ModelSettings(EQUATIONS, order="alpha"), RunSettings(DAYS), parameters, (DataSet("ill", series),), settings
    )


def trial(order: float, seed: int) -> dict[str, bool]:
    """For each parameter of the true model, whether its interval holds the truth; and whether memory was claimed."""
    ranking = compare({str(name): each for name, each in memory_variants(outbreak(order, seed)).items()}, UNWATCHED)
    result = ranking.entries[order < 1].fitted.result
    truth = {"beta": BETA, "gamma": GAMMA, "k": DISPERSION, "alpha": order}
    profiles = profiles_of(result.project, result.fitted, lambda share: None, NEVER).by_name
    covered = {
        name: (low is None or low <= truth[name]) and (high is None or truth[name] <= high)
        for name, (_, _, (low, high)) in profiles.items()
    }
    return covered | {"memory": ranking.verdict.code == "memory-supported"}


def measure() -> Iterator[Finding]:
    for order, kind in ((1.0, "classical"), (0.8, "fractional")):
        with ProcessPoolExecutor() as pool:
            trials = list(pool.map(trial, [order] * OUTBREAKS, range(OUTBREAKS)))
        shares = {name: 100 * float(np.mean([each[name] for each in trials])) for name in trials[0]}
        claimed = shares.pop("memory")
        for name, share in shares.items():
            yield Finding(f"Intervals that hold the true {name}, {kind}", share, "%", at_least=90, at_most=98)
        yield Finding(f"Memory claimed for {kind} outbreaks", claimed, "%", at_most=10 if order == 1 else inf)
