"""Outbreaks whose truth is known, solved without FracEpi's solvers, and the projects that are fitted to them."""

from collections.abc import Callable
from functools import cache
from math import exp, gamma

import numpy as np
from scipy.integrate import solve_ivp

from engine.arrays import Floats
from engine.data.series import Series
from engine.project.document import DataSet, FitSettings, ModelSettings, Parameter, Project, RunSettings, Target

PEOPLE = 10_000
FIRST_CASES = 20
BETA = 0.6  # per day
GAMMA = 0.25
DISPERSION = 10.0
_DAYS_OF_THE_ILL = 60
_WEEKS = 26
_STEPS_A_DAY = 25
_SIR = "S -> I: beta * S * I / N\nI -> R: gamma * I\nS(0) = N - I0\nI(0) = I0\n"
_COUNTED = "total cases: beta * S * I / N\norder cases = 1\n"

# The weekly outbreaks are slower, so that they last for half a year. Rates are per day.
WEEKLY_PEOPLE = 100_000
WEEKLY_BETA = 0.25
WEEKLY_GAMMA = 0.125

# What multiplies transmission, given the day and the shares who are susceptible and ill.
_FACTORS: dict[str, Callable[[float, float, float], float]] = {
    "plain": lambda day, susceptible, ill: 1.0,
    "lockdown": lambda day, susceptible, ill: 1 - 0.3 / (1 + exp((45 - day) / 4)),
    "caution": lambda day, susceptible, ill: exp(-10 * ill),
}
CLASSICAL_TRUTHS = (*_FACTORS, "districts", "stages")


@cache
def _caputo(order: float, beta: float, recovery: float, people: float, days: int) -> tuple[Floats, Floats]:
    """The ill, and the plain sum of infections, on each day from 0.

    By the predictor-corrector with its sums written out. Order 1 is Heun's method.
    """
    steps = _STEPS_A_DAY * days
    length = 1 / _STEPS_A_DAY
    states = np.empty((steps + 1, 2))
    slopes = np.empty((steps + 1, 2))
    k = np.arange(steps + 2.0)
    rectangles = np.diff(k**order)
    trapezoids = np.diff(k ** (order + 1), 2)

    def slope(state: Floats) -> Floats:
        infections = beta * state[0] * state[1] / people
        return np.array([-infections, infections - recovery * state[1]])

    states[0] = people - FIRST_CASES, FIRST_CASES
    for n in range(steps):
        slopes[n] = slope(states[n])
        guess = states[0] + length**order / gamma(order + 1) * rectangles[n::-1] @ slopes[: n + 1]
        first = (n ** (order + 1) - (n - order) * (n + 1) ** order) * slopes[0]
        past = first + trapezoids[:n][::-1] @ slopes[1 : n + 1]
        states[n + 1] = states[0] + length**order / gamma(order + 2) * (slope(guess) + past)
    rates = beta * states[:, 0] * states[:, 1] / people
    infections = np.append(0.0, np.cumsum(rates[1:] + rates[:-1]) * length / 2)
    return states[::_STEPS_A_DAY, 1], infections[::_STEPS_A_DAY]


@cache
def _weekly_means(truth: str) -> Floats:
    """New infections in each week. Every truth has an R0 of 2 and a generation of 8 days."""
    if truth == "fractional":
        return np.diff(_caputo(0.8, WEEKLY_BETA, WEEKLY_GAMMA, WEEKLY_PEOPLE, 7 * _WEEKS)[1][::7])
    seed = FIRST_CASES / WEEKLY_PEOPLE

    def one_group(day: float, state: Floats) -> list[float]:
        new = WEEKLY_BETA * _FACTORS[truth](day, *state[:2]) * state[0] * state[1]
        return [-new, new - WEEKLY_GAMMA * state[1], new]

    def districts(_: float, state: Floats) -> list[float]:
        """The second has less transmission, and is reached only from the first."""
        new = 2 * WEEKLY_BETA * state[:2] * (np.array([[1.0, 0.0], [0.02, 0.75]]) @ state[2:4])
        return [*-new, *(new - WEEKLY_GAMMA * state[2:4]), new.sum()]

    def stages(_: float, state: Floats) -> list[float]:
        """Three equal stages, of which the last infects."""
        new = 3 * WEEKLY_BETA * state[0] * state[3]
        onward = 3 * WEEKLY_GAMMA * state[1:4]
        return [-new, *-np.diff([new, *onward]), new]

    models = {"districts": (districts, [0.5, 0.5, seed, 0, 0]), "stages": (stages, [1, *[seed / 3] * 3, 0])}
    slopes, start = models.get(truth, (one_group, [1, seed, 0]))
    run = solve_ivp(slopes, (0, 7 * _WEEKS), start, t_eval=7 * np.arange(_WEEKS + 1), rtol=1e-9, atol=1e-12)
    return WEEKLY_PEOPLE * np.diff(run.y[-1])


def _observed(mean: Floats, *seeds: int) -> tuple[float, ...]:
    counts = np.random.default_rng(seeds).negative_binomial(DISPERSION, DISPERSION / (DISPERSION + mean))
    return tuple(map(float, counts))


def daily_ill(order: float, seed: int) -> Project:
    """The easy case: 60 daily counts of the ill, with N and I(0) known."""
    mean = _caputo(order, BETA, GAMMA, PEOPLE, _DAYS_OF_THE_ILL)[0][1:]
    days = tuple(map(float, range(1, _DAYS_OF_THE_ILL + 1)))
    series = Series("prevalence", False, 1.0, days, _observed(mean, seed, round(100 * order)))
    known = {"N": Parameter(PEOPLE), "I0": Parameter(FIRST_CASES)}
    return _project(_SIR, series, "I", known)


def weekly_cases(truth: str, seed: int) -> Project:
    """The usual case: 26 weekly counts of new cases, with N and I(0) unknown."""
    counts = _observed(_weekly_means(truth), seed, len(truth), ord(truth[0]))
    series = Series("new", False, 7.0, tuple(7.0 * week for week in range(_WEEKS)), counts)
    unknown = {
        "N": Parameter(2 * sum(counts), 1e4, 1e7, fit=True, log=True),
        "I0": Parameter(10.0, 0.01, 1e3, fit=True, log=True),
    }
    return _project(_SIR + _COUNTED, series, "cases", unknown)


def _project(equations: str, series: Series, output: str, sizes: dict[str, Parameter]) -> Project:
    parameters = {
        "beta": Parameter(1.0, 0.05, 2.0, fit=True),
        "gamma": Parameter(0.5, 0.02, 1.0, fit=True),
        "k": Parameter(3.0, 0.1, 1000.0, fit=True, log=True),
        "alpha": Parameter(0.9, 0.5, 1.0, fit=True),
        **sizes,
    }
    fit = FitSettings(targets=(Target("counts", output),), loss="negative_binomial", dispersion="k")
    run = RunSettings(series.positions[-1] + 7)
    return Project(ModelSettings(equations, order="alpha"), run, parameters, (DataSet("counts", series),), fit)
