import math

import numpy as np
import pytest
from scipy import stats
from scipy.optimize import brentq

import engine
from engine.analysis.memory import shares_in_derivative, shares_in_state
from engine.analysis.structure import structure_of
from engine.analysis.summary import summarise
from engine.cancel import NEVER
from engine.project.document import Parameter
from engine.project.edits import with_analysis, with_memory, with_run
from engine.results.tracing import trace_of
from tests import oracles
from tests.support import SIR, library, project, shared

VALUES = {"beta": 0.5, "gamma": 0.2, "N": 1000, "I0": 10}
RATES = {"beta": 0.9, "gamma": 0.2, "sigma": 0.25, "mu": 0.01, "p": 0.3, "q": 0.4, "N": 1000}
START = "\nS(0) = N - 5\nI(0) = 5"


def summary(case):
    trace = trace_of(case, NEVER)
    return summarise(case, trace.plan, trace.end, NEVER)


CLOSED_FORMS = {
    "sir": lambda beta, gamma, **_: beta / gamma,
    "sir_r0": lambda r0, **_: r0,
    "sirs": lambda beta, gamma, **_: beta / gamma,
    "sird": lambda beta, gamma, **_: beta / gamma,
    "seir_births": lambda beta, sigma, gamma, mu, lethal, **_: sigma / (sigma + mu) * beta / (gamma + mu + lethal),
    "saird": lambda b1, b2, ill, stay_A, stay_I, **_: b1 * stay_A + ill * b2 * stay_I,
    "sir_lags": lambda beta, gamma, **_: beta / gamma,
    "seir_beds": lambda beta, gamma, **_: beta / gamma,
    "seir_vaccination": lambda beta, gamma, **_: beta / gamma,
    "dengue": lambda m, bites, p_h, p_v, gamma, sigma_v, mu_v, **_: math.sqrt(
        m * bites**2 * p_h * p_v * sigma_v / (gamma * mu_v * (sigma_v + mu_v))
    ),
}


@pytest.mark.parametrize("name", CLOSED_FORMS)
@pytest.mark.parametrize("seed", range(3))
def test_r0_matches_the_closed_form(name, seed):
    case, random = library(name), np.random.default_rng(seed)
    values = {key: entry.value * random.uniform(0.6, 1) for key, entry in case.parameters.items()}
    assert summary(case.with_values(values)).r0 == pytest.approx(CLOSED_FORMS[name](**values), rel=1e-9)


def test_r0_of_the_published_saird_and_seir():
    c1 = 1 / 5 - 0.08
    assert summary(with_memory(engine.load(shared("cases/saird.fracepi")), "none")).r0 == pytest.approx(
        5 * (0.25 + 0.02 * c1 * 11)
    )
    phi = 3.2232e-5
    assert summary(engine.load(shared("cases/seir_sao_paulo.fracepi"))).r0 == pytest.approx(
        0.2 / (0.2 + phi) * 0.5 / (0.102 + phi)
    )


@pytest.mark.parametrize(
    ("equations", "infected", "r0"),
    [
        ("dS/dt = -beta*S*I/N\ndI/dt = (beta*S/N - gamma)*I\ndR/dt = gamma*I", "I", 4.5),
        (
            "dS/dt = mu*(N - S) - beta*S*I/N\ndE/dt = beta*I*S/N - (sigma + mu)*E\ndI/dt = sigma*E - (gamma + mu)*I",
            "EI",
            0.9 * 0.25 / 0.26 / 0.21,
        ),
        (
            "f = beta*(I + q*A)/N\ndS/dt = -f*S\ndA/dt = p*f*S - gamma*A\ndI/dt = (1 - p)*f*S - gamma*I",
            "AI",
            4.5 * (0.7 + 0.12),
        ),
        ("-> S: 20\nS ->: mu*S\nS -> I: beta*S*I/N\nI ->: gamma*I", "I", 9),
        ("S -> I: S*(1 - exp(-beta*I/N))\nI -> R: gamma*I", "I", 4.5),
        ("S -> I: beta*S*I/N/(1 + 50*I)\nI -> R: min(gamma*I, 30)", "I", 4.5),
        ("S -> I: beta*S*(I + 2)/N\nI -> R: gamma*I", "I", 4.5),
        ("S -> I: beta*S*I/N\nI -> R: gamma*I\nS -> P: p*S*I/N\nP -> S: q*P", "I", 4.5),
        ("S -> I: beta*S*I/N\nI -> L: gamma*I\nL -> I: p*L\nL -> R: q*L", "IL", 4.5 * 0.7 / 0.4),
        ("S -> I: beta*S*W/N\nI -> R: gamma*I\n-> W: p*I\nW ->: q*W", "IW", 4.5 * 0.3 / 0.4),
        ("S -> I: beta*S*I/(S + I + R)\nI -> R: gamma*I\nR(0) = 400", "I", 4.5),
    ],
    ids=[
        "factored",
        "printed",
        "split",
        "recruitment",
        "exponential",
        "saturating",
        "imports",
        "caution",
        "relapse",
        "water",
        "immune",
    ],
)
def test_r0_of_models_typed_in_other_ways(equations, infected, r0):
    structure = structure_of(equations + START)
    assert "".join(structure.names[index] for index in structure.infected) == infected
    assert summary(project(equations + START, RATES)).r0 == pytest.approx(r0, rel=1e-6)


def test_two_groups_with_any_names():
    text = "a -> b: a*(2*b + 1*d)/100\nc -> d: c*(0.5*b + 3*d)/100\nb ->: b\nd ->: d\na(0) = 99\nb(0) = 1\nc(0) = 50"
    found = summary(project(text))
    r0 = np.linalg.eigvals([[2, 1], [0.25, 1.5]]).max()
    assert (found.r0, found.herd_immunity) == pytest.approx((r0, 1 - 1 / r0))


def test_two_hundred_states():
    stages = [f"I{n}" for n in range(198)]
    flows = [f"{a} -> {b}: 20 * {a}" for a, b in zip(stages, [*stages[1:], "R"], strict=True)]
    text = "\n".join([f"S -> I0: 0.3 * S * ({' + '.join(stages)}) / 1000", *flows, "S(0) = 999\nI0(0) = 1"])
    assert summary(project(text, until=20)).r0 == pytest.approx(0.3 * 198 / 20)


def test_the_guess_can_be_corrected():
    case = project("dI/dt = beta * I * (1 - I / N) - gamma * I\nI(0) = 1", VALUES)
    assert summary(case).r0 is None
    assert summary(with_analysis(case, infected=("I",))).r0 == pytest.approx(2.5)


@pytest.mark.parametrize(
    ("equations", "reason"),
    [
        ("S -> I: gamma * S", "no-infection"),
        ("S -> I: beta * S * I / N", "no-recovery"),
        ("S -> I: beta * S * I^0.9 / N\nI -> R: gamma * I", "not-linear"),
        ("S -> I: beta * S * I^2 / N\nI -> R: gamma * I", "not-linear"),
    ],
)
def test_where_r0_has_no_meaning_it_says_why(equations, reason):
    found = summary(project(equations + START, RATES))
    assert (found.r0, found.effective, [remark.key for remark in found.remarks]) == (None, None, [f"no-r0.{reason}"])


def test_the_effective_number_of_susceptible_that_are_left_over():
    text = "S = N - I - R\ndI/dt = beta*S*I/N - gamma*I\ndR/dt = gamma*I\nI(0) = I0"
    found = summary(project(text, VALUES, until=80))
    assert found.effective == pytest.approx(2.5 * oracles.sir(0.5, 0.2, 1000, 10, found.times)[0] / 1000, rel=1e-5)


@pytest.mark.parametrize("population", ["", "N = S + I + R\n"])
def test_the_effective_number_follows_the_susceptible(population):
    found = summary(project(population + SIR.replace("N - I0", "990"), VALUES, until=80))
    assert found.effective == pytest.approx(2.5 * oracles.sir(0.5, 0.2, 1000, 10, found.times)[0] / 1000, rel=1e-5)


def test_the_effective_number_follows_an_intervention():
    found = summary(project(SIR.replace("beta", "steps(0.5, 5, 0.1)"), VALUES | {"N": 1e12}))
    assert found.effective == pytest.approx(np.where(found.times < 5, 2.5, 0.5))
    assert (found.r0, found.remarks[0].code) == (pytest.approx(2.5), "r0-at-start")


def test_the_fractional_form():
    values = VALUES | {"beta": Parameter(0.5, rate=True), "gamma": Parameter(0.2, rate=True), "alpha": 0.8}
    found = summary(project(SIR, values, memory="fractional", scaling="power"))
    assert (found.r0, found.effective[0]) == pytest.approx((2.5**0.8, 0.99 * 2.5**0.8))
    assert found.doubling_time == pytest.approx(math.log(2) / (0.99 * 0.5**0.8 - 0.2**0.8) ** (1 / 0.8))


def test_the_delayed_form():
    text = "S -> I: beta * S * lag(I, 0.5) / N\nI -> R: gamma * lag(I, 1.25)\nS(0) = N - I0\nI(0) = I0"
    case = project(text, VALUES, until=15, every=1 / 16, memory="delay")
    found, solution = summary(case), engine.simulate(case)

    def ill(lag):
        return np.interp(found.times - lag, solution.time, solution["I"])

    assert found.delayed_r0 == pytest.approx(0.99 * 2.5 * ill(0.5) / ill(1.25), rel=1e-5)
    assert found.effective == pytest.approx(found.delayed_r0 * solution["S"] / 990, rel=1e-5)
    rate = brentq(lambda s: 0.495 * math.exp(-0.5 * s) - 0.2 * math.exp(-1.25 * s) - s, 0.01, 2)
    assert found.doubling_time == pytest.approx(math.log(2) / rate)


def test_sir_peak_phase_curve_final_size_and_end():
    case = with_analysis(project(SIR, {"beta": 0.5, "gamma": 0.2, "N": 1, "I0": 0.001}, until=200), threshold=1e-3)
    found, solution, rho = summary(case), engine.simulate(case), 0.4
    when, height = found.peak_and_end.peak
    assert height == pytest.approx(1 - rho + rho * math.log(rho / 0.999), rel=1e-6)
    assert solution["I"] + solution["S"] - rho * np.log(solution["S"]) == pytest.approx(
        1 - rho * math.log(0.999), abs=1e-6
    )
    susceptible, ill, _ = oracles.sir(0.5, 0.2, 1, 0.001, [when, found.peak_and_end.end])
    assert (susceptible[0], ill[1]) == pytest.approx((rho, 1e-3), rel=1e-4)
    escaped = brentq(lambda s: s - rho * math.log(s / 0.999) - 1, 1e-9, rho)
    assert found.final_size == (None, pytest.approx(0.999 - escaped, abs=1e-6))
    assert (found.herd_immunity, found.doubling_time) == pytest.approx((0.6, math.log(2) / (0.4995 - 0.2)))


def test_a_peak_beyond_the_horizon_is_not_reached():
    course = summary(project(SIR, VALUES, until=10)).peak_and_end
    assert (course.peak, course.end) == (None, None)


def test_an_outbreak_that_only_falls():
    found = summary(project(SIR, VALUES | {"beta": 0.1}, until=60))
    assert (found.peak_and_end.peak, found.herd_immunity, found.doubling_time) == ((0, 10), 0, None)


def test_a_total_peaks_where_it_rises_fastest():
    case = with_run(library("logistic").with_values({"p": 0, "r": 0.2, "K": 1000, "cases0": 1}), until=100.0)
    assert summary(case).peak_and_end.peak == pytest.approx(
        (math.log(999) / 0.2 - 0.5, 1000 * math.tanh(0.05)), rel=1e-4
    )


@pytest.mark.parametrize(("r0", "peak", "end"), [(1.13, 266, 1141), (3.1, 31, 180), (0.88, 0, 520)])
def test_sao_paulos_recomputed_days(r0, peak, end):
    course = summary(engine.load(shared("cases/sir_sao_paulo.fracepi")).with_values({"r0": r0})).peak_and_end
    assert (round(course.peak[0]), math.ceil(course.end)) == (peak, end)


def test_memory_weights_are_the_two_beta_distributions():
    edges = np.arange(31.0)
    assert shares_in_derivative(0.7, edges) == pytest.approx(-np.diff(stats.beta(1, 0.3).cdf(1 - edges / 30)))
    assert shares_in_state(0.7, edges) == pytest.approx(-np.diff(stats.beta(1, 0.7).cdf(1 - edges / 30)))
    assert shares_in_derivative(1, edges).tolist() == [1] + [0] * 29


@pytest.mark.parametrize(
    ("equations", "r0"),
    [
        ("dC/dt = beta*S*I/N\ndS/dt = -beta*S*I/N\ndI/dt = beta*S*I/N - gamma*I" + START, 4.5),
        ("S = N - I - R\ndI/dt = beta*S*I/N - gamma*I\ndR/dt = gamma*I\nI(0) = 1\nR(0) = 50", 4.5),
        ("dx/dt = p*y*(1 - x) - gamma*x\ndy/dt = q*x*(1 - y) - sigma*y\nx(0) = 0.01", math.sqrt(0.12 / 0.05)),
        ("S -> E: beta*S*I/N\nE -> I: beta*lag(S, 2)*lag(I, 2)/N\nI -> R: gamma*I" + START, 4.5),
        ("S -> I: beta*S*I/N\nI -> R: gamma*I\nR -> I: p*beta*R*I/N\nS(0) = 595\nR(0) = 400\nI(0) = 5", 4.5),
        (
            "S -> I: beta*S*I/N\nV -> I: p*beta*V*I/N\nS -> V: mu*S\nI ->: gamma*I\nS(0) = 495\nV(0) = 500\nI(0) = 5",
            4.5,
        ),
        ("S -> I: beta*S*I/N\nL -> I: p*beta*L*I/N\nI ->: gamma*I\nS(0) = 500\nL(0) = 500", 4.5 * 0.65),
    ],
    ids=["counter first", "no S", "Ross", "delayed SEIR", "reinfection", "vaccinated", "two risks"],
)
def test_r0_of_textbook_forms(equations, r0):
    assert summary(project(equations, RATES)).r0 == pytest.approx(r0, rel=1e-6)


def test_r0_says_when_it_is_not_that_of_the_initial_population():
    (remark,) = summary(project("-> S: 20\nS ->: mu*S\nS -> I: beta*S*I/N\nI ->: gamma*I" + START, RATES)).remarks
    assert "S = 2,000" in remark.message
