"""Edits made from the diagram, as changes to the text."""

import pytest

import engine
import resources
from engine.model.checked import read_model
from engine.model.transfers import transfers_of
from engine.project import building, flows
from engine.project.edits import with_analysis, with_memory
from engine.project.flows import FlowPlan
from engine.project.library import entries_in
from tests.support import library, project, refused, with_counts

TEXT = """# my model
N = S + I + R
S -> I:   beta*S*I/N  # mass action
I -> R: gamma * I
total cases: share * gamma * I
S(0) = 990
I(0) = 10
"""
CASE = with_counts(project(TEXT, {"beta": 0.5, "gamma": 0.2, "share": 0.1}), ill=("I", "prevalence", [1], [1]))


def test_renaming_reaches_everything_and_touches_nothing_else():
    renamed = building.rename(with_analysis(CASE, infected=("I",), curve="I"), "I", "doentes")
    assert renamed.model.equations == TEXT.replace("I", "doentes")
    assert (renamed.fit.targets[0].model, renamed.analysis.infected, renamed.analysis.curve) == (
        "doentes",
        ("doentes",),
        "doentes",
    )
    assert building.rename(project("dexp/dt = exp(exp) # exp"), "exp", "x").model.equations == "dx/dt = exp(x) # exp"


@pytest.mark.parametrize(
    ("name", "code"),
    [("S", "name-taken"), ("beta", "name-taken"), ("t", "reserved-name"), ("a b", "bad-name"), ("", "bad-name")],
)
def test_names_that_cannot_be_used(name, code):
    with refused(code):
        building.rename(CASE, "I", name)
    with refused(code):
        building.add_compartment(CASE, name, "0")


def test_a_new_compartment_joins_the_population_and_loses_its_placeholder_with_its_first_flow():
    added = building.add_compartment(CASE, "V", "")
    assert "N = S + I + R + V" in added.model.equations
    linked = flows.set_flow(added, None, FlowPlan("S", "V", "rate", "nu", 0.01))
    assert linked.model.equations == TEXT.replace("+ R", "+ R + V").replace("total", "S -> V: nu * S\ntotal")
    assert (linked.parameters["nu"].value, linked.parameters["nu"].rate) == (0.01, True)
    assert read_model(flows.remove_flow(linked, 2).model.equations).compartments == ("S", "I", "R", "V")


def test_a_total_follows_the_flow_that_it_counts():
    changed = flows.set_flow(CASE, 1, FlowPlan("I", "R", "stay", "days", 4))
    assert "I -> R: I / days\ntotal cases: share * I / days" in changed.model.equations
    named = flows.set_flow(library("seir"), 1, FlowPlan("E", "I", "stay", "days", 4))
    assert "onset = E / days\nE -> I: onset" in named.model.equations


def test_deleting_a_compartment_takes_it_out_of_sums_and_keeps_comments():
    assert building.remove_compartment(CASE, "R").model.equations == TEXT.replace(" + R", "").replace(
        "I -> R: gamma * I\n", ""
    )
    emptied = building.remove_compartment(CASE, "I")
    assert emptied.model.equations == "# my model\nN = S + R\n# mass action\nS(0) = 990\ndS/dt = 0\ndR/dt = 0\n"
    assert emptied.fit.targets == ()


def test_printed_equations_become_the_flows_that_they_amount_to():
    text = "dS/dt = mu - beta*S*I - mu*S\ndI/dt = beta*I*S - (gamma + mu)*I\ndR/dt = gamma*I - mu*R"
    text += "\nS(0) = 0.9\nI(0) = 0.1"
    case = project(text, {"mu": 0.02, "beta": 0.9, "gamma": 0.2})
    ends = [transfer[:2] for transfer in transfers_of(read_model(text))]
    assert ends == [(None, "S"), ("S", "I"), ("S", None), ("I", "R"), ("I", None), ("R", None)]
    changed = flows.set_flow(case, None, FlowPlan("R", "S", "rate", "omega", 0.0))
    assert not read_model(changed.model.equations).equations
    assert engine.simulate(changed)["I"] == pytest.approx(engine.simulate(case)["I"], abs=1e-9)


@pytest.mark.parametrize("entry", entries_in(resources.MODELS), ids=lambda entry: entry.path.stem)
def test_every_library_model_survives_every_edit(entry):
    case, model = entry.template, read_model(entry.template.model.equations)
    expected = engine.simulate(case)["cases"]
    for index in range(len(transfers_of(model))):
        confirmed = flows.set_flow(case, index, flows.plan_of(case, index))
        assert engine.simulate(confirmed)["cases"] == pytest.approx(expected, rel=1e-9)
        assert (
            len(transfers_of(read_model(flows.remove_flow(case, index).model.equations)))
            == len(transfers_of(model)) - 1
        )
    for name in model.compartments if len(model.compartments) > 1 else ():
        rest = read_model(building.remove_compartment(case, name).model.equations)
        assert set(rest.compartments) == set(model.compartments) - {name}
        assert set(rest.parameters) <= set(model.parameters)


@pytest.mark.parametrize(
    ("plan", "code"),
    [
        (FlowPlan("S", "S", "rate", "k"), "flow-needs-ends"),
        (FlowPlan(None, "S", "death", "k"), "form-needs-source"),
        (FlowPlan("S", "I", "infection", "k"), "form-needs-infectious"),
        (FlowPlan("S", "I", "stay", "k", 0), "bad-setting"),
        (FlowPlan("S", "I", "formula", "1\nS(0) = 2"), "missing-value"),
        (FlowPlan("S", "I", "formula", "(k"), "unclosed-bracket"),
    ],
)
def test_flows_that_cannot_be_made(plan, code):
    with refused(code):
        flows.set_flow(CASE, None, plan)


def test_only_the_total_of_the_edited_flow_follows_it():
    case = project("I -> D: f*g*I\nI -> H: g*I\ntotal deaths: f*g*I\ntotal beds: (I*g)*rho/2")
    changed = flows.set_flow(case, 1, FlowPlan("I", "H", "rate", "h", 1.0))
    assert "total deaths: f*g*I\ntotal beds: rho * h * I / 2" in changed.model.equations


def test_a_mean_stay_is_scaled_as_the_rate_that_it_replaces():
    case = with_memory(library("sir"), "fractional")
    changed = flows.set_flow(case, 1, FlowPlan("I", "R", "stay", "days", 1 / 0.14))
    assert engine.simulate(changed)["I"] == pytest.approx(engine.simulate(case)["I"], rel=1e-9)
