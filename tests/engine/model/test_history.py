"""A delay model's given past, and lags of formulas."""

import math

import numpy as np
import pytest
from scipy.integrate import solve_ivp
from scipy.optimize import brentq

import engine
from engine.analysis.dynamics import Dynamics
from engine.analysis.fixed_stays import fixed_stays_of
from engine.analysis.reproduction import basic_reproduction, mean_generation
from engine.analysis.summary import summarise
from engine.cancel import NEVER
from engine.model.checked import read_model
from engine.model.lowering import Variant
from engine.model.mathml import typeset
from engine.project.building import remove_compartment, rename
from engine.project.document import Change, Scenario
from engine.project.edits import with_memory
from engine.project.units import convert_time_unit
from engine.results.tracing import trace_of
from engine.scenarios.applying import applied
from tests.support import codes, free, library, project, refused, with_counts

START = "S(0) = N - I0\nI(0) = I0\n"
FIXED = (
    "infection = beta * S * I / N\nS -> I: infection\nI -> R: lag(infection, D)\nhistory infection = I0 / D\n" + START
)
WRITTEN_OUT = (
    "S -> I: beta * S * I / N\nI -> R: beta * lag(S, D) * lag(I, D) / N\nhistory S = N\nhistory I = I0 / (beta * D)\n"
    + START
)
VALUES = {"beta": 0.4, "D": 5.3, "N": 1e5, "I0": 50}


def fixed(equations=FIXED, until=200, **values):
    return project(equations, VALUES | values, until=until, memory="delay")


def by_steps(slopes, history, start, lag, times):
    """The method of steps: one ordinary problem for each stretch of one lag. `slopes` takes t, y and y(t - lag)."""
    pieces = [history]
    for index in range(math.ceil(times[-1] / lag + 1e-9)):
        span = index * lag, (index + 1) * lag
        solved = solve_ivp(
            lambda t, y: slopes(t, y, pieces[-1](t - lag)),
            span,
            start,
            "DOP853",
            dense_output=True,
            rtol=1e-12,
            atol=1e-12,
        )
        pieces.append(solved.sol)
        start = solved.y[:, -1]
    return np.array([pieces[1 + int(time // lag)](time) for time in times]).T


@pytest.mark.parametrize(
    ("history", "past"),
    [
        ("0", lambda t: 0.0),
        ("level * cos(3 * t)", lambda t: 2 * math.cos(3 * t)),
        ("if(t < -0.4, level, 0)", lambda t: 2.0 * (t < -0.4)),
        ("early\nearly = steps(level, -0.4, 0)", lambda t: 2.0 * (t < -0.4)),
    ],
)
def test_fourth_order_is_kept_across_the_jump_at_time_0(history, past):
    equations = f"dy/dt = -lag(y, 1.03) * (1 + y / 4)\ny(0) = 1\nhistory y = {history}"
    errors = []
    for step in (0.2, 0.05):
        solution = engine.simulate(project(equations, {"level": 2}, until=6, step=step, memory="delay"))
        exact = by_steps(lambda t, y, old: -old * (1 + y / 4), lambda t: np.array([past(t)]), [1], 1.03, solution.time)
        errors.append(np.abs(solution["y"] - exact[0]).max())
    assert math.log(errors[0] / errors[1], 4) > 3.6


def test_a_stiff_model_reads_its_history():
    equations = "dy/dt = -lag(y, 1)\ndz/dt = 1e7 * (y - z)\ny(0) = 1\nhistory y = 3"
    solution = engine.simulate(project(equations, until=2, memory="delay"))
    assert solution.solver == "sdirk"
    assert solution["z"][1:] == pytest.approx([-2, -1.5], abs=1e-5)


def test_a_fractional_model_reads_its_history():
    solution = engine.simulate(
        project("dy/dt = lag(y, 1.1)\ny(0) = 1\nhistory y = 3", {"alpha": 0.7}, until=2, every=0.25, memory="both")
    )
    late = np.maximum(solution.time - 1.1, 0)
    exact = 1 + (3 * solution.time**0.7 - 2 * late**0.7) / math.gamma(1.7) + 3 * late**1.4 / math.gamma(2.4)
    assert solution["y"] == pytest.approx(exact, rel=2e-4)


@pytest.mark.parametrize("equations", [FIXED, WRITTEN_OUT])
def test_a_fixed_infectious_period_obeys_the_final_size_relation(equations):
    solution = engine.simulate(fixed(equations))
    # The first cases are infectious for half a period on average, and all others for a whole one.
    left = brentq(lambda s: math.log(99950 / s) - 0.4 * 5.3 * (99950 - s + 25) / 1e5, 1, 9e4)
    assert solution["S"][-1] == pytest.approx(left, rel=1e-6)
    assert solution["I"][-1] == pytest.approx(0, abs=0.01)
    assert not solution.warnings


def test_first_cases_that_all_begin_at_time_0_recover_together():
    equations = "S ->: beta * S * I / N\nI = lag(S, D) - S\nS(0) = N - I0\nhistory S = N"
    solution = engine.simulate(fixed(equations))
    left = brentq(lambda s: math.log(99950 / s) - 0.4 * 5.3 * (1 - s / 1e5), 1, 9e4)
    assert solution["I"][0] == 50
    assert solution["S"][-1] == pytest.approx(left, rel=1e-6)


def test_a_lagged_formula_has_the_rates_of_its_own_time():
    cut = Scenario("cut", (Change("cut", 0.6, "beta", 20.0),))
    solution = engine.simulate(applied(fixed(until=60, D=5), cut))

    def slopes(t, y, old):
        rate = lambda time, state: 0.4 * (0.4 if time >= 20 else 1) * state[0] * state[1] / 1e5  # noqa: E731
        return -rate(t, y), rate(t, y) - (10 if old is None else rate(t - 5, old))

    exact = by_steps(slopes, lambda t: None, [99950, 50], 5, solution.time)
    assert solution["I"] == pytest.approx(exact[1], abs=0.01)
    assert not solution.warnings
    assert "delayed-flow-differs" in codes(engine.simulate(applied(fixed(WRITTEN_OUT, until=60), cut)))


def test_lags_of_lags_add_up():
    equations = "dy/dt = 1\nonce = lag(y, 1)\ntwice = lag(once, 2)\nhistory y = 10 * t"
    solution = engine.simulate(project(equations, until=5, memory="delay"))
    assert solution["twice"] == pytest.approx([-30, -20, -10, 0, 1, 2])


def test_a_fit_finds_the_period_and_a_parameter_of_the_history():
    equations = "dy/dt = -lag(y, tau) / 2\ny(0) = 1\nhistory y = level"
    times = np.arange(0.5, 8, 0.5)
    data = by_steps(lambda t, y, old: -old / 2, lambda t: np.array([3.0]), [1], 1.3, times)[0]
    base = project(equations, {"tau": free(2, 0.5, 3), "level": free(1, 0.1, 9)}, memory="delay")
    found = engine.fit(with_counts(base, y=("y", "prevalence", times, data))).parameters
    assert found == pytest.approx({"tau": 1.3, "level": 3}, rel=1e-4)


def test_a_history_without_effect_is_pointed_out():
    equations = "dy/dt = -lag(y, 1)\ny(0) = 1\nhistory y = 3"
    without = engine.simulate(project(equations))
    assert without["y"] == pytest.approx(np.exp(-without.time), abs=1e-6)
    assert codes(without) == ["history-unused"]
    assert "history-unused" in codes(engine.simulate(project(equations + "\ndz/dt = 1\nhistory z = 1", memory="delay")))


def test_history_is_still_an_ordinary_name():
    model = read_model("history -> B: k * history\nhistory(0) = 1\nhistory history = 2")
    assert model.compartments == ("history", "B")
    assert list(model.histories) == ["history"]


@pytest.mark.parametrize(
    ("line", "code", "words"),
    [
        ("history k = 1", "bad-history", "k cannot"),
        ("history y = 2 * y", "bad-history", "not known before"),
        ("history y = 1\nhistory y = 2", "defined-twice", "line 2"),
        ("y(t < 0) = 1", "bad-initial", "history y ="),
        ("y(-1) = 1", "bad-initial", "history y ="),
        ("c = 2\nx = lag(c, 1)", "lag-needs-state", "formula of them"),
        ("x0 = y\n" + "".join(f"x{i + 1} = lag(x{i}, 1)\n" for i in range(20)), "model-too-large", "lags of lags"),
    ],
)
def test_a_past_that_makes_no_sense_is_refused(line, code, words):
    with refused(code, words):
        engine.simulate(project("dy/dt = -k * lag(y, 1)\n" + line, {"k": 1}, memory="delay"))


def test_edits_and_views_carry_the_history():
    base = fixed(until=70)
    assert "history onset = I0 / days" in rename(rename(base, "infection", "onset"), "D", "days").model.equations
    assert "history S" not in remove_compartment(fixed(WRITTEN_OUT), "S").model.equations
    weekly, messages = convert_time_unit(base, "week")
    assert engine.simulate(weekly)["I"] == pytest.approx(engine.simulate(base)["I"][::7], abs=0.05)
    assert [message.code for message in messages] == ["unit-converted"]
    assert "&lt;" in list(typeset(read_model(FIXED), Variant(delayed=True)))[-1][0]
    assert "&lt;" not in list(typeset(read_model(FIXED), Variant()))[-1][0]


LATENT = "infection = beta * S * I / N\nS -> E: infection\n" + START


@pytest.mark.parametrize(
    ("equations", "r0", "generation"),
    [
        (FIXED, 0.4 * 5.3, 5.3 / 2),
        (WRITTEN_OUT, 0.4 * 5.3, 5.3 / 2),
        (FIXED.replace("beta *", "beta * seasonal(0.5, 0, 30) *"), 0.6 * 5.3, 5.3 / 2),
        (LATENT + "E -> I: lag(infection, 2)\nI -> R: lag(infection, 2 + D)", 0.4 * 5.3, 2 + 5.3 / 2),
        (LATENT + "E -> I: lag(infection, 2)\nI -> R: I / D", 0.4 * 5.3, None),
        ("dS/dt = -beta*S*I/N\ndI/dt = beta*S*I/N - beta*lag(S, D)*lag(I, D)/N\n" + START, 0.4 * 5.3, 5.3 / 2),
        (FIXED.replace("I / N", "I / (S + I + R)"), 0.4 * 5.3, 5.3 / 2),
        (LATENT + "onset = E / 2\nE -> I: onset\nI -> R: lag(onset, D)", 0.4 * 5.3, 2 + 5.3 / 2),
        (FIXED.replace("R: ", "R: exp(-0.1 * D) * ") + "I ->: 0.1 * I", 4 * (1 - math.exp(-0.53)), None),
    ],
)
def test_r0_is_the_rate_of_infection_times_the_time_spent_infectious(equations, r0, generation):
    case = fixed(equations, until=30)
    trace = trace_of(case, NEVER)
    summary = summarise(case, trace.plan, trace.end, NEVER)
    assert summary.r0 == pytest.approx(r0, rel=1e-5)
    assert summary.herd_immunity == pytest.approx(1 - 1 / r0, rel=1e-4)
    assert generation is None or mean_generation(Dynamics(case)) == pytest.approx(generation, rel=1e-3)


def test_a_delayed_rate_of_recovery_is_no_fixed_stay():
    assert fixed_stays_of(Dynamics(library("sir_lags"))) is None


@pytest.mark.parametrize("memory", ["none", "both"])
def test_a_fixed_stay_has_no_r0_under_other_memory(memory):
    assert basic_reproduction(Dynamics(with_memory(fixed(), memory))).key == "no-r0.fixed-stay"


@pytest.mark.parametrize(("history", "released"), [("history infection = 0", 0), ("", 106)])
def test_first_cases_who_never_recover_are_pointed_out(history, released):
    warnings = engine.simulate(fixed(FIXED.replace("history infection = I0 / D", history), until=20)).warnings
    (found,) = [warning for warning in warnings if warning.code == "history-mismatch"]
    assert (found.arguments["start"], found.arguments["released"]) == (50, released)


def test_a_forgotten_history_is_named_when_the_solution_breaks_down():
    with refused("blow-up", "starts with 50 people", "history infection"):
        engine.simulate(fixed(FIXED.replace("history infection = I0 / D", "")))


def test_a_history_that_fills_two_stages_raises_no_alarm():
    stages = "E -> I: lag(infection, 2)\nI -> R: lag(infection, 2 + D)\nhistory infection = I0 / D\nE(0) = 2 * I0 / D"
    assert not engine.simulate(fixed(LATENT + stages)).warnings
