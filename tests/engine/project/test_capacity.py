import math
from dataclasses import replace

import pytest

import engine
from engine.cancel import CancelFlag
from engine.project import building
from engine.project.capacity import capacity_of, with_capacity, with_line_following, with_watched_curve
from engine.project.document import Change, Scenario
from engine.project.edits import with_analysis, with_outlook, with_parameter
from engine.project.library import with_template
from engine.project.writing import save
from engine.scenarios.outcomes import outcomes_of
from engine.scenarios.report import Measure
from tests.support import codes, library, project


def emptying(*scenarios):
    """H = 1000 exp(-t / 10), which is above a level c for 10 ln(1000 / c) days."""
    ward = project("H -> R: H / 10\nH(0) = 1000\nlacking = max(0, H - beds)", {"beds": 200}, until=40)
    return replace(with_analysis(ward, curve="H"), scenarios=scenarios)


def days_above(ward):
    return [outcome.measures.get(Measure("above")) for outcome in outcomes_of(ward, CancelFlag()).each]


def test_the_line_and_the_beds_are_one_number():
    beds = library("seir_beds")
    assert capacity_of(beds) == 200
    assert with_capacity(beds, 350).parameters["beds"].value == 350
    assert capacity_of(with_capacity(beds, 350).with_values({"beds": 90})) == 90
    assert capacity_of(building.rename(building.rename(beds, "beds", "B"), "H", "U")) == 200


def test_the_beds_are_drawn_only_against_the_curve_that_they_limit():
    infectious = with_watched_curve(library("seir_beds"), "I")
    assert capacity_of(infectious) is None
    typed = with_capacity(infectious, 5000)
    assert (capacity_of(typed), typed.parameters["beds"].value) == (5000, 200)
    assert capacity_of(with_watched_curve(typed, "H")) == 200
    assert capacity_of(with_template(typed, library("seir_beds"))[0]) == 200


def test_an_older_copy_is_recognised_in_either_language():
    older = with_parameter(library("seir_beds"), "beds", role=None, meaning="")
    assert capacity_of(older) == capacity_of(building.rename(older, "beds", "leitos")) == 200
    assert capacity_of(building.rename(older, "beds", "threshold")) is None


def test_a_scenario_that_changes_the_beds_has_its_own_capacity():
    ward = emptying(
        Scenario("more", (Change("set", 500, "beds"),)),
        Scenario("later", (Change("set", 900, "beds", first=5.0),)),
        Scenario("half", (Change("cut", 0.5, "beds"),)),
    )
    assert days_above(ward) == pytest.approx([10 * math.log(5), 10 * math.log(2), 5, 10 * math.log(10)], abs=0.15)


def test_a_file_in_which_they_differ_keeps_its_results_and_says_so(tmp_path):
    save(with_outlook(emptying(), capacity=500.0), tmp_path / "differs.fracepi")
    opened = engine.load(tmp_path / "differs.fracepi")
    assert days_above(opened) == pytest.approx([10 * math.log(2)], abs=0.01)
    assert engine.simulate(opened)["lacking"][0] == 800
    assert "capacity-differs" in codes(outcomes_of(opened, CancelFlag()))
    assert capacity_of(with_line_following(opened.with_values({"beds": 300}), "beds")) == 300


def test_a_file_in_which_they_agree_cannot_drift(tmp_path):
    save(with_outlook(emptying(), capacity=200.0), tmp_path / "agrees.fracepi")
    assert capacity_of(engine.load(tmp_path / "agrees.fracepi").with_values({"beds": 70})) == 70
