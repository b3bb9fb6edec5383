"""Delays, shares and names, through the diagram's dialogs and the memory drop-down."""

import numpy as np
import pytest
from PySide6.QtCore import Qt

import engine
from engine.project.labels import output_label
from fracepi_gui.editors.model.panel import ModelPanel
from fracepi_gui.editors.parameters.panel import ParameterPanel
from fracepi_gui.export.exporter import Exporter
from tests.oracles import delayed_decay
from tests.support import library, project

DECAY = project("I -> R: k * I\nI(0) = 1", {"k": 0.3}, until=6)
TIMES = np.arange(7.0)


@pytest.fixture
def model(desk):
    desk.open(DECAY)
    return desk.place(ModelPanel(desk.document, desk.pool, Exporter(desk.window, desk.document, desk.pool)), 400)


@pytest.fixture
def sliders(desk, model):
    return desk.place(ParameterPanel(desk.document, desk.pool), 270)


def edit(desk, model, item):
    desk.settle()
    model.diagram.board.select(item)
    desk.click(model.diagram.edit)
    return desk.dialogs[-1]


def add_compartment(desk, model, name):
    desk.click(model.diagram.add_compartment)
    desk.type(desk.dialogs[-1].name, name)
    desk.confirm()


def test_a_flow_is_delayed_and_freed_in_its_dialog(desk, model, sliders):
    dialog = edit(desk, model, ("arrow", 0))
    desk.click(dialog.delayed)
    assert "below zero" not in dialog.explanation.text()
    desk.type(dialog.delay, "1.5")
    dialog.delay.commit()
    assert "above 1.2 can drive" in dialog.explanation.text()  # 1 / (0.3 e)
    desk.type(dialog.delay, "1")
    desk.confirm()
    assert engine.simulate(desk.project)["R"] == pytest.approx([1 - delayed_decay(0.3, 1, t) for t in TIMES], abs=1e-5)
    assert (sliders.memory.value, list(sliders.rows)) == ("delay", ["k", "delay"])
    dialog = edit(desk, model, ("arrow", 0))
    assert (dialog.kind.value, dialog.delayed.isChecked(), dialog.delay.value) == ("rate", True, 1)
    desk.click(dialog.delayed)
    desk.confirm()
    assert desk.project.model == DECAY.model


@pytest.mark.parametrize(("choice", "memory"), [("Delay", "delay"), ("Both", "both")])
def test_choosing_delay_on_a_plain_sir_offers_one(desk, sliders, choice, memory):
    desk.open(library("sir"))
    desk.pick(sliders.memory, choice)
    desk.dialogs[-1].reject()
    assert (desk.project, sliders.memory.value) == (library("sir"), "none")
    desk.pick(sliders.memory, choice)
    assert desk.dialogs[-1].flow.currentText() == "Susceptible → Infectious"
    desk.confirm()
    assert "infection = beta * S * lag(I, delay) / N" in desk.project.model.equations
    assert desk.project.model.memory == sliders.memory.value == memory
    desk.document.undo_stack.undo()
    assert desk.project == library("sir")


def test_a_model_that_has_a_lag_is_not_asked_for_another(desk, sliders):
    desk.open(project("I -> R: k * lag(I, tau)", {"k": 0.1, "tau": 1}))
    desk.pick(sliders.memory, "Delay")
    assert (desk.dialogs, desk.project.model.memory) == ([], "delay")


def test_a_share_goes_to_a_compartment_whose_name_has_spaces(desk, model, sliders):
    add_compartment(desk, model, "In intensive care")
    assert model.diagram.board.picture.labels[-1] == "In intensive care"
    model.diagram.board.connected.emit("I", "In_intensive_care")
    dialog = desk.dialogs[-1]
    desk.pick(dialog.kind, "As a share of those who leave")
    desk.type(dialog.value, "150")
    desk.click(dialog.ok)
    assert "between 0% and 100%" in dialog.error.text()
    desk.type(dialog.value, "7")
    desk.confirm()
    gone = 1 - np.exp(-0.3 * TIMES)
    assert engine.simulate(desk.project)["In_intensive_care"] == pytest.approx(0.07 * gone, abs=1e-5)

    desk.qtbot.keyClick(sliders.rows["share_In_intensive_care"].slider, Qt.Key.Key_PageUp)
    dialog = edit(desk, model, ("arrow", 1))
    assert (dialog.kind.value, dialog.value.text()) == ("share", "12")
    desk.type(dialog.value, "25")
    desk.confirm()
    assert engine.simulate(desk.project)["R"] == pytest.approx(0.75 * gone, abs=1e-5)
    desk.settle()
    model.diagram.board.select(("arrow", 1))
    desk.click(model.diagram.delete)
    assert engine.simulate(desk.project)["R"] == pytest.approx(gone, abs=1e-5)


def test_a_label_and_its_symbol_change_apart(desk, model):
    desk.open(library("seir_beds"))
    dialog = edit(desk, model, ("box", 3))
    assert (dialog.name.text(), dialog.symbol.text()) == ("In hospital", "H")
    desk.type(dialog.name, "On a ward")
    desk.confirm()
    assert desk.project.model.equations == library("seir_beds").model.equations
    desk.type(edit(desk, model, ("box", 3)).symbol, "W")
    desk.confirm()
    assert output_label(desk.project, "W") == model.diagram.board.picture.labels[3] == "On a ward"


def test_a_total_is_named(desk, model):
    desk.open(library("sir"))
    desk.click(model.labels)
    desk.type(desk.dialogs[-1].fields["cases"], "Probable cases")
    desk.confirm()
    assert output_label(desk.project, "cases") == "Probable cases"


def test_a_dragged_flow_opens_its_dialog_and_a_taken_name_is_refused(desk, model):
    board = model.diagram.board
    start, end = (board.transform().map(box.center()).toPoint() for box in board.picture.layout.boxes[::-1])
    desk.qtbot.mousePress(board, Qt.MouseButton.LeftButton, pos=start)
    desk.qtbot.mouseMove(board, end)
    desk.qtbot.mouseRelease(board, Qt.MouseButton.LeftButton, pos=end)
    desk.confirm()
    assert "R -> I: R / stay_R" in desk.project.model.equations
    dialog = edit(desk, model, ("box", 1))
    desk.type(dialog.name, "I")
    desk.click(dialog.ok)
    assert "already in use" in dialog.error.text()
    desk.type(dialog.name, "no longer ill")
    desk.confirm()
    assert "no_longer_ill -> I" in desk.project.model.equations
