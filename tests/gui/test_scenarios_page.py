"""Scenarios, their bands and their tornado on the Scenarios page."""

import re

import pytest

from engine.project.document import Change
from engine.project.edits import with_memory, with_outlook
from engine.store.analyses import TORNADO
from tests.gui.cases import HALVED


@pytest.fixture
def planning(user, tmp_path):
    user.open(HALVED, tmp_path)
    user.go("scenarios")
    return user


def cell(user, row, column):
    rows = user.page.outcomes.table.rows
    return {cells[0]: cells for cells in rows}[row][column]


def test_a_scenario_is_added_typed_dragged_and_undone(planning):
    user, editor = planning, planning.page.editor
    assert re.fullmatch(r"80 \(7.* to 8.*\)", cell(user, "Cases, averted", 2))
    user.press(editor.adders["cut"])
    user.enter(editor.cards[0].amount, "25")
    user.enter(editor.cards[0].first, "4")
    line = editor.dividers.lines[1]
    line.setValue(10.2)
    line.sigPositionChangeFinished.emit(line)
    user.enter(user.page.settings.capacity, "17")
    user.settle()
    assert user.project.scenarios[1].changes == (Change("cut", 0.25, "a", 4.0, 10.0),)
    assert cell(user, "Cases, averted", 3).startswith("30 (")
    assert cell(user, "Time over capacity (days)", 2).startswith("11 (")
    assert {"band", "period"} < {mark.style for mark in user.card.canvas.figure.shown}
    assert "capacity" in user.marks
    user.enter(editor.name, "=half")
    assert "name of its own" in editor.problem.text()
    for _ in range(5):
        user.undo()
    assert user.project.scenarios == HALVED.scenarios


def test_values_that_are_no_fit_get_no_bands(planning):
    page = planning.page
    planning.turn_tab(page.controls, 1)
    planning.enter(planning.sliders.rows["a"].value, "50")
    planning.turn_tab(page.controls, 0)
    assert cell(planning, "Cases, averted", 2) == "200"
    assert "Fit the model first" in page.settings.remark.text()


def test_the_tornado(planning):
    view = planning.go("scenarios", "tornado")
    cells = view.sheet_of(planning.result(TORNADO)).iloc[0].tolist()
    assert cells == pytest.approx(["a", 18, 360, 22, 440])
    assert len(view.table.rows) == 1 and not view.state


def test_a_fractional_scenario_stands_beside_the_classical_one_until_memory_is_switched_off(user, tmp_path):
    fractional = with_memory(with_outlook(HALVED, bands=False), "fractional").with_values({"alpha": 0.5})
    user.open(fractional, tmp_path)
    page = user.go("scenarios")
    assert cell(user, "Cases, averted", 4) == "80"
    assert "base, without memory" in [mark.label for mark in user.card.canvas.figure.shown]
    assert "same values" in page.outcomes.notes.text()
    assert min(mark.y.min() for mark in user.card.canvas.figure.shown if mark.is_curve) == 0
    user.press(page.spoilers.button)
    assert not user.project.model.fractional and cell(user, "Cases, averted", 2) == "80"
