import math
from dataclasses import replace

import numpy as np
import pytest

import engine
import resources
from engine.model.checked import read_model
from engine.project import building, flows
from engine.project.edits import with_memory, with_run
from engine.project.flows import Delay, FlowPlan
from engine.project.labels import output_label
from tests.oracles import delayed_decay
from tests.support import library, project, refused

DECAY = project("I -> R: k * I\ntotal left: k * I\nI(0) = 1", {"k": 0.3}, until=6)
TIMES = np.arange(7.0)
GONE = 1 - np.exp(-0.3 * TIMES)


def with_share(base, target, value, name="p", source="I", **plan):
    if target not in read_model(base.model.equations).compartments:
        base = building.add_compartment(base, target, "0")
    return flows.set_flow(base, None, FlowPlan(source, target, "share", name, value, **plan))


def index_of(base, source, target):
    ends = [(flow.source.text, flow.target and flow.target.text) for flow in read_model(base.model.equations).flows]
    return ends.index((source, target))


def test_a_delayed_flow_follows_the_exact_solution_and_loses_nobody():
    delayed = flows.with_delay(DECAY, 0, Delay("wait", 1.0))
    solution = engine.simulate(delayed)
    assert delayed.model.memory == "delay"
    assert solution["I"] == pytest.approx([delayed_decay(0.3, 1.0, t) for t in TIMES], abs=1e-5)
    assert solution["I"] + solution["R"] == pytest.approx(1, abs=1e-12)
    assert solution["left"] == pytest.approx(solution["R"], abs=1e-12)


def test_a_delay_on_infection_acts_on_the_infectious():
    """Until the delay has passed they are I0, so S falls as exp(-beta I0 t / N)."""
    delayed = with_run(flows.with_delay(library("sir"), 0, Delay("wait", 6.0)), until=6.0)
    solution = engine.simulate(delayed)
    assert solution["cases"] == pytest.approx(99_990 * (1 - np.exp(-0.35 * 10 * TIMES / 1e5)), rel=1e-5)
    assert solution["S"] + solution["I"] + solution["R"] == pytest.approx(1e5)


@pytest.mark.parametrize("path", sorted(resources.MODELS.glob("*.fracepi")), ids=lambda path: path.stem)
def test_every_flow_of_the_library_can_be_delayed_and_freed_again(path):
    model = engine.load(path)
    for index in range(len(read_model(model.model.equations).flows)):
        plan = flows.plan_of(model, index)
        if plan.source and plan.form != "share" and not plan.delay:
            delayed = flows.with_delay(model, index, Delay("wait", 0.5))
            assert flows.plan_of(delayed, index) == replace(plan, delay=Delay("wait", 0.5))
            freed = flows.set_flow(delayed, index, plan)
            assert flows.plan_of(freed, index) == plan
            assert freed.model.memory == model.model.memory


def test_a_delay_reaches_through_a_formula_and_joins_fractional_memory():
    text = "force = b * I / N\nN = S + I\nS -> I: force * S\nS(0) = 9\nI(0) = 1"
    delayed = flows.with_delay(with_memory(project(text, {"b": 1}), "fractional"), 0, Delay("wait", 2.0))
    assert "S -> I: (b * lag(I, wait) / N) * S" in delayed.model.equations
    assert delayed.model.memory == "both"


def test_delays_that_would_do_nothing_are_refused():
    with refused("nothing-to-delay"):
        flows.with_delay(project("-> S: 5"), 0, Delay("wait", 1.0))
    with refused("bad-delay"):
        flows.with_delay(DECAY, 0, Delay("wait", 0.0))


def test_the_delay_that_is_proposed_keeps_the_compartment_positive():
    quick = DECAY.with_values({"k": 2.0})
    plan = flows.plan_of(quick, 0)
    assert flows.longest_safe_delay(plan) == pytest.approx(1 / (2 * math.e))
    assert engine.simulate(flows.with_delay(quick, 0, Delay("wait", flows.usual_delay(quick, plan))))["I"].min() > -1e-9


def test_shares_divide_those_who_leave_without_changing_their_stay():
    once = with_share(DECAY, "H", 0.2)
    assert (once.parameters["p"].min, once.parameters["p"].max) == (0, 1)
    solution = engine.simulate(with_share(once, "D", 0.1, "q"))
    for name, share in (("D", 0.1), ("H", 0.9 * 0.2), ("R", 0.9 * 0.8), ("left", 0.9 * 0.8)):
        assert solution[name] == pytest.approx(share * GONE, abs=1e-5)


def test_a_share_is_taken_from_one_way_out_or_from_all():
    two = project("I -> R: 0.2 * I\nI ->: 0.1 * I\nI(0) = 1", until=6)
    assert engine.simulate(with_share(two, "H", 0.25))["H"] == pytest.approx(0.25 * GONE, abs=1e-5)
    assert engine.simulate(with_share(two, "H", 0.25, way_out=0))["H"] == pytest.approx(GONE / 6, abs=1e-5)


def test_a_share_can_be_taken_from_a_model_written_as_equations():
    written = project("dI/dt = -k * I\ndR/dt = k * I\nI(0) = 1", {"k": 0.3}, until=6)
    assert engine.simulate(with_share(written, "H", 0.2))["R"] == pytest.approx(0.8 * GONE, abs=1e-5)


def test_a_share_and_its_rest_can_be_edited_again():
    shared = with_share(DECAY, "H", 0.2)
    share, rest = index_of(shared, "I", "H"), index_of(shared, "I", "R")
    assert flows.plan_of(shared, share) == FlowPlan("I", "H", "share", "p", 0.2)
    assert flows.plan_of(shared, rest) == FlowPlan("I", "R", "rate", "k", 0.3)
    changed = flows.set_flow(shared, share, FlowPlan("I", "H", "share", "severe", 0.5))
    changed = flows.set_flow(changed, rest, FlowPlan("I", "R", "stay", "days", 2.0, delay=Delay("wait", 0.5)))
    expected = [0.5 * (1 - delayed_decay(0.5, 0.5, t)) for t in TIMES]
    assert engine.simulate(changed)["H"] == pytest.approx(expected, abs=1e-5)


def test_removing_a_share_or_its_compartment_gives_the_people_back():
    shared = with_share(with_share(DECAY, "H", 0.2), "D", 0.1, "q")
    without_flow = flows.remove_flow(shared, index_of(shared, "I", "H"))
    assert engine.simulate(without_flow)["R"] == pytest.approx(0.9 * GONE, abs=1e-5)
    assert engine.simulate(building.remove_compartment(without_flow, "D"))["R"] == pytest.approx(GONE, abs=1e-5)


def test_factors_that_only_look_like_shares_are_left_alone():
    other = project("I -> R: (1 - p) * a * I\nI -> D: p * b * I", {"p": 0.1, "a": 1, "b": 2})
    assert [flows.plan_of(other, index).form for index in (0, 1)] == ["formula", "formula"]
    assert "(1 - p) * a * I" in flows.remove_flow(other, 1).model.equations


@pytest.mark.parametrize(("source", "value"), [("I", 1.2), ("I", -0.1), ("R", 0.1)])
def test_a_share_must_be_one_and_have_a_flow_to_come_from(source, value):
    with refused("bad-share"):
        with_share(DECAY, "H", value, source=source)


@pytest.mark.parametrize(
    ("label", "name"),
    [("Na UTI", "Na_UTI_2"), ("60+ anos", "X_60_anos"), ("Óbitos (casa)", "Óbitos_casa"), ("?!", "X"), ("H", "H")],
)
def test_any_text_gives_a_name_for_the_equations(label, name):
    assert building.name_for(label, {"Na_UTI"}) == name
    assert name in engine.simulate(building.add_compartment(DECAY, name, "3")).series


def test_a_model_typed_over_another_does_not_inherit_its_labels():
    sir = library("sir")
    assert output_label(building.with_typed_equations(sir, "dI/dt = r * I"), "I") == "I"
    assert building.with_typed_equations(sir, sir.model.equations + "x = 2 * I").model.labels == sir.model.labels
