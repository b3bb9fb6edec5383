"""R0 is that of the infection, however the model is typed; and herd immunity brings it to 1."""

import math

import numpy as np
import pytest
from scipy.optimize import brentq

import engine
from engine.analysis.credibility import generation_days
from engine.analysis.dynamics import Dynamics
from engine.analysis.report import withholding
from engine.analysis.reproduction import basic_reproduction
from engine.analysis.verification import contradiction
from engine.answers.model import model_figures
from engine.answers.warnings import mend_of, severity_of
from engine.cancel import NEVER
from engine.messages import note
from engine.project.document import Parameter
from engine.project.edits import with_analysis
from engine.results.key_figures import warnings_about_figures
from engine.results.tracing import trace_of
from tests.engine.analysis.families import KINDS, STYLES, generated
from tests.engine.analysis.test_reproduction import summary
from tests.support import library, project, shared

RATES = {"beta": 0.9, "gamma": 0.2, "sigma": 0.25, "mu": 0.01, "p": 0.3, "q": 0.4, "r": 0.05, "m": 0.1}
SIR = "S -> I: beta*S*I/N; I -> R: gamma*I"
SEIR = "S -> E: beta*S*I/N; E -> I: sigma*E; I -> R: gamma*I"
INFECTION = "- beta*S*I/N; dI/dt = beta*S*I/N - gamma*I"
MOSQUITOES = "-> U: m*N; U -> J: q*U*I/N; U ->: m*U; J ->: m*J; U(0) = N"
AWARENESS = SIR + "; S -> A: q*S*A/N; A -> S: r*A; A -> I: p*beta*A*I/N"


def model(text, infected=None, **values):
    lines = f"{text}; S(0) = 995; I(0) = 5".replace("; ", "\n")
    case = project(lines, RATES | {"N": 1000, "K": 2000} | values, memory="delay" if "lag" in text else "none")
    return with_analysis(case, infected=infected and tuple(infected))


def reproduction(case):
    return basic_reproduction(Dynamics(case))


def remark(found, key):
    (message,) = (each for each in found.remarks if each.key == key)
    return message


@pytest.mark.parametrize("style", STYLES)
@pytest.mark.parametrize("kind", KINDS)
def test_generated_models(kind, style):
    for seed in range(6):
        family = generated(kind, seed)
        text, values, infected = family.typed(style)
        dynamics = Dynamics(project(text, values))
        found = basic_reproduction(dynamics)
        assert {dynamics.structure.names[index] for index in dynamics.infected} == infected, text
        assert found.r0 == pytest.approx(family.r0(), rel=1e-5), text
        assert found.herd_immunity == pytest.approx(family.herd_immunity(), abs=1e-5), text
        assert all(severity_of(each) != "spoils" for each in found.remarks), text


@pytest.mark.parametrize(("bites", "r0"), [(1, 2.3960848380810265), (0.2, 0.47921696761620536)])
def test_dengue_with_an_aquatic_phase(bites, r0):
    case = engine.load(shared("cases/conclusions/dengue_aquatic.fracepi")).with_values({"bites": bites})
    found = reproduction(case)
    assert (found.r0, found.herd_immunity) == pytest.approx((r0, max(0, 1 - 1 / r0**2)))


@pytest.mark.parametrize(
    ("text", "r0"),
    [
        ("dS/dt = r*S*(1 - S/K) " + INFECTION, 9),
        ("dS/dt = r*(S + I)*(K - S - I)/K " + INFECTION, 9),
        ("dS/dt = r*S - r*S^2/K - r*S*I/K " + INFECTION, 9),
        ("dS/dt = r*(S + I)*exp(-(S + I)/K) - mu*S " + INFECTION, 9 * math.log(5)),
        ("dS/dt = S*(r*(1 - (S + I)/K) - beta*I/N); dI/dt = I*(beta*S/N - gamma)", 9),
        (SEIR + "; S -> I: mu*S; R -> S: q*R", 4.5),
        ("dS/dt = 10 - 0.03*S " + INFECTION + "; dV/dt = 0.02*S - 0.01*V", 4.5),
        ("-> S: mu*N; S ->: mu*S; S -> V: r*S; " + SIR, 4.5),
        ("-> S: 2*mu*N; S -> D: mu*S; I -> D: mu*I; " + SIR, 1.8 / 0.21),
        ("f = beta*S*I/N; S -> I: f; I -> R: lag(f, 2); R -> S: q*R", 1.8),
        (
            "dA/dt = p*M*(1 - A/K) - sigma*A; dM/dt = sigma*A - m*M; M(0) = 100; dJ/dt = q*I*(M - J)/N - m*J; "
            "S -> I: beta*S*J/N; I -> R: gamma*I",
            math.sqrt(4.5 * 4 * 5 * (1 - 0.1 / 0.3)),
        ),
    ],
    ids=[
        *("logistic", "capacity", "squared", "Ricker", "factored", "spillover", "vaccination in numbers"),
        *("vaccinated for good", "the dead counted", "fixed stay", "all mosquitoes"),
    ],
)
def test_r0_with_other_births_and_ways_out(text, r0):
    assert reproduction(model(text)).r0 == pytest.approx(r0, rel=1e-6)


@pytest.mark.parametrize("eggs", [0.05, 0.099, 0.101, 0.5])
def test_r0_falls_to_nothing_with_the_mosquitoes(eggs):
    mosquitoes = "dU/dt = r*(U + J)*(1 - (U + J)/K) - m*U - q*U*I/N; dJ/dt = q*U*I/N - m*J; U(0) = N"
    found = reproduction(model("S -> I: beta*S*J/N; I -> R: gamma*I; " + mosquitoes, r=eggs))
    assert found.r0 == pytest.approx(math.sqrt(36 * max(0, 1 - 0.1 / eggs)), abs=1e-6)


@pytest.mark.parametrize(
    ("text", "infected", "key", "names"),
    [
        (SEIR, "I", "r0-refused.missed", ["E"]),
        (SEIR, "E", "r0-refused.missed", ["I"]),
        ("dS/dt = r*S*(1 - (S + I)/K) " + INFECTION, "SI", "r0-refused.healthy", ["S"]),
    ],
)
def test_a_wrong_choice_of_the_infected_gives_no_number(text, infected, key, names):
    found = summary(model(text, infected))
    warning = remark(found, key)
    assert (found.r0, found.herd_immunity, warning.arguments["names"]) == (None, None, names)
    assert (severity_of(warning), mend_of(warning).action) == ("spoils", "choose-infected")


@pytest.mark.parametrize(("beta", "wrong"), [(0.9, 0.5), (0.1, 16)])
def test_an_r0_on_the_wrong_side_of_one_is_refused(beta, wrong):
    dynamics = Dynamics(model(SIR, beta=beta))
    state = np.array([1000.0, 0, 0])
    assert contradiction(dynamics, state, wrong).key == "r0-refused.threshold"
    assert contradiction(dynamics, state, beta / 0.2) is None


def test_a_lag_that_makes_cases_swing_ever_wider_gives_no_r0():
    text = "S -> I: m*S*I/N; I -> R: gamma*lag(I, tau)"
    limit = math.acos(0.5) / math.sqrt(0.2**2 - 0.1**2)
    assert reproduction(model(text, tau=0.95 * limit)).r0 == pytest.approx(0.5)
    assert reproduction(model(text, tau=1.05 * limit)).key == "no-r0.swings"


@pytest.mark.parametrize(
    "text",
    [AWARENESS, "dS/dt = r*S*(1 - S/N) - q*S*P/N " + INFECTION + "; dP/dt = p*q*S*P/N - mu*P; P(0) = 3"],
    ids=["awareness", "predator"],
)
def test_a_doubtful_guess_is_asked_about_until_it_is_answered(text):
    question = remark(reproduction(model(text)), "infected-in-doubt")
    assert (severity_of(question), mend_of(question).action) == ("spoils", "choose-infected")
    found = reproduction(model(text, "I"))
    assert (found.r0, [each.key for each in found.remarks]) == (pytest.approx(4.5), ["r0-leaves-out"])


def test_the_question_goes_with_tabulated_and_withheld_figures():
    case = model(AWARENESS)
    assert [each.code for each in warnings_about_figures(trace_of(case, NEVER), NEVER)] == ["infected-in-doubt"]
    assert remark(withholding(summary(case), note("poor-fit", name="cases", percent=50)), "infected-in-doubt")


@pytest.mark.parametrize(
    ("people", "infected"),
    [
        ("dS/dt = r*R - force*S; dI/dt = beta*S*J/N + p*S*I/N - gamma*I; dR/dt = gamma*I - r*R", None),
        ("-> I: force*S; I -> R: gamma*I; -> S: mu*N; S ->: mu*S", "IJ"),
    ],
    ids=["named in one equation and spelt out in another", "taking nobody from the susceptible"],
)
def test_a_force_of_infection_that_has_no_matching_loss(people, infected):
    text = f"{people}; force = (beta*J + p*I)/N; {MOSQUITOES}"
    found = reproduction(model(text, infected))
    assert found.herd_immunity == pytest.approx(1 - 1 / (18 + 1.5))


def test_a_contact_that_takes_from_nobody_is_asked_about():
    text = f"dS/dt = r*R + mu*(N - S); dI/dt = beta*S*J/N - gamma*I; dR/dt = gamma*I - (r + m)*R; {MOSQUITOES}"
    assert "infected-in-doubt" in [each.code for each in summary(model(text)).remarks]


def test_a_population_with_stages_is_not_silently_taken_for_an_infection():
    case = project("dA/dt = 2*M*(1 - A/100) - 0.2*A\ndM/dt = 0.2*A - 0.1*M\nM(0) = 5")
    assert remark(reproduction(case), "infected-in-doubt").arguments["names"] == ["A", "M"]


def test_zika_with_two_routes():
    found = summary(engine.load(shared("cases/conclusions/zika_two_routes.fracepi")))
    assert found.herd_immunity == pytest.approx(0.8360, abs=5e-5)


@pytest.mark.parametrize("direct", [0, 1e-9, 1e-3, 0.5])
@pytest.mark.parametrize("way_out", ["R", "S", ""])
def test_herd_immunity_and_generation_are_continuous_in_a_second_route(direct, way_out):
    case = model(f"S -> I: beta*S*J/N + d*S*I/N; I -> {way_out}: gamma*I; {MOSQUITOES}", d=direct)
    found = reproduction(case)
    assert found.herd_immunity == pytest.approx(1 - 1 / (18 + direct / 0.2))
    assert remark(found, "herd-among").arguments == {"names": ["S"], "others": ["U"]}
    if direct < 0.01:
        assert generation_days(case) == pytest.approx(5 + 10, rel=0.01)


@pytest.mark.parametrize(
    ("text", "share"),
    [
        ("S -> I: beta*S*I/(S + I); I -> S: gamma*I", 1 - 1 / 4.5),
        ("S -> I: beta*(S/(S + I + R))^2*I; I -> R: gamma*I", 1 - 4.5**-0.5),
        ("S -> I: beta*S*I/(N + S); I -> R: gamma*I", 1 - 1 / 3.5),
        ("S -> I: beta*S*J/N; I -> S: gamma*I; U -> J: q*U*I/N; J -> U: gamma*J; U(0) = N", 1 - 1 / 3),
        ("S -> I: beta*lag(S, 1)*lag(I, 1)/N; I -> R: gamma*I", 1 - 1 / 4.5),
        ("f = beta*S*W/N; S -> I: f; I -> R: lag(f, 2); -> W: q*I; W ->: m*W", 1 - 1 / 7.2),
        (SIR + "; -> I: p*mu*I; I ->: mu*I; -> S: mu*(N - p*I); S ->: mu*S", 1 - (0.21 - 0.003) / 0.9),
    ],
    ids=["no immune class", "uneven", "saturating", "two sexes", "delayed", "fixed stay and water", "vertical"],
)
def test_herd_immunity_in_closed_form(text, share):
    assert reproduction(model(text)).herd_immunity == pytest.approx(share, rel=1e-6)


def test_herd_immunity_of_the_library_and_of_a_fractional_model():
    dengue = summary(library("dengue"))
    assert dengue.herd_immunity == pytest.approx(1 - 1 / dengue.r0**2)
    values = {"beta": Parameter(0.5, rate=True), "gamma": Parameter(0.2, rate=True), "alpha": 0.8, "N": 1}
    case = project(SIR.replace("; ", "\n") + "\nS(0) = 1", values, memory="fractional", scaling="power")
    assert reproduction(case).herd_immunity == pytest.approx(1 - 2.5**-0.8)


def test_vaccination_in_the_model_is_told_apart():
    text = SIR + "; S -> V: r*S; V -> S: mu*V; V -> I: p*beta*V*I/N"
    found = reproduction(model(text))
    assert found.herd_immunity == pytest.approx(1 - 1 / 4.5)
    assert remark(found, "r0-in-balance.protected").arguments["number"] == pytest.approx(4.5 * 2.5 / 6, abs=0.006)


@pytest.mark.parametrize(
    ("text", "left"),
    [
        ("S -> I: beta*S*W/N; I -> R: gamma*I; dW/dt = p*I + 0.5*W*(1 - W/K) - q*W", 1.25),
        (SIR + "; S -> I: mu*S*C/N; B -> C: q*B*C/N; C -> B: m*C; B(0) = N", 4),
        (
            "S -> I: p*S*J/N; I -> R: gamma*I; B -> C: beta*B*J/N; C -> D: m*C; B(0) = N; "
            + MOSQUITOES.replace("U*I", "U*C"),
            6,
        ),
    ],
    ids=["water", "animals", "people as a dead end"],
)
def test_when_immunising_everybody_is_not_enough_it_says_so(text, left):
    found = summary(model(text))
    assert (found.herd_immunity, remark(found, "herd-out-of-reach").arguments["number"]) == (None, left)
    assert model_figures(found)[1].note.message == "out of reach"


def test_a_fixed_stay_has_a_doubling_time():
    found = summary(model("f = beta*S*I/N; S -> I: f; I -> R: lag(f, 2)"))
    rate = brentq(lambda s: 0.9 * 0.995 * (1 - math.exp(-2 * s)) - s, 0.01, 2)
    assert found.doubling_time == pytest.approx(math.log(2) / rate)
