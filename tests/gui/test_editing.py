import numpy as np
import pytest
from PySide6.QtCore import QLocale, Qt

import engine
from engine.project.document import Parameter
from fracepi_gui.editors.parameters.table import COLUMNS, ParameterTable
from fracepi_gui.widgets.dialogs import Button
from fracepi_gui.wording.text import read_number
from tests import oracles
from tests.support import project

DECAY = project("dx/dt = -c * lag(x, tau)\nx(0) = 1", {"c": Parameter(0.5, 0, 2), "tau": 0.5}, until=4)


@pytest.fixture
def decay(user, tmp_path):
    user.open(DECAY, tmp_path)
    return user


def test_the_curve_follows_a_dragged_slider_and_one_undo_takes_it_back(decay):
    slider = decay.sliders.rows["c"].slider
    slider.setSliderDown(True)
    for notch in range(260, 751, 10):
        slider.setValue(notch)
    slider.setSliderDown(False)
    decay.settle()
    assert decay.marks["output:x"].y == pytest.approx(np.exp(-1.5 * decay.marks["output:x"].x), abs=1e-5)
    decay.window.commands.undo.trigger()
    assert (decay.project, slider.value(), decay.window.isWindowModified()) == (DECAY, 250, False)
    decay.window.commands.redo.trigger()
    assert decay.project.parameters["c"].value == 1.5


def test_typed_values(decay):
    field = decay.sliders.rows["c"].value
    decay.enter(field, "0,25")
    decay.enter(field, "lots")
    assert (decay.project.parameters["c"].value, field.text()) == (0.25, "0.25")


@pytest.mark.parametrize(
    ("locale", "text", "value"),
    [("en_US", "10,000", None), ("en_US", "1.234", 1.234), ("pt_BR", "10.000", None), ("pt_BR", "0.125", 0.125)],
)
def test_a_number_that_may_hold_thousands_is_never_read_as_decimals(locale, text, value):
    QLocale.setDefault(QLocale(locale))
    assert read_number(text) == value
    QLocale.setDefault(QLocale("en_US"))


def test_each_kind_of_memory_and_their_overlay(decay):
    panel = decay.sliders
    assert list(panel.rows) == ["c"]
    decay.pick(panel.memory, "Delay")
    decay.settle()
    assert decay.marks["output:x"].y[-1] == pytest.approx(oracles.delayed_decay(0.5, 0.5, 4), abs=1e-6)
    decay.click(panel.overlay)
    decay.settle()
    assert list(panel.rows) == ["c", "tau", "alpha"]
    assert decay.labels == ["delayed", "classical", "fractional", "fractional + delayed"]
    assert decay.marks["output:x:fractional"].y[-1] == pytest.approx(oracles.relaxation(0.9, 0.5, [4])[0], abs=1e-4)


def test_typing_equations(decay, tmp_path):
    page, editor = decay.page, decay.page.model.editor
    editor.setFocus()
    decay.qtbot.keyClick(editor, Qt.Key.Key_End, Qt.KeyboardModifier.ControlModifier)
    decay.qtbot.keyClicks(editor, " + (more")
    decay.settle()
    assert "Line 2, column 12" in page.model.error.text()
    assert decay.card.canvas._stale and "faded" in decay.warnings
    decay.with_file(decay.window.commands.export_table, tmp_path / "stale.csv")
    assert "does not hold" in decay.message() and not decay.file.exists()
    decay.qtbot.keyClicks(editor, ")")
    decay.settle()
    assert (decay.marks["output:x"].y[0], list(decay.sliders.rows)) == (2, ["c", "more"])
    decay.keys("Ctrl+Z")
    if decay.project != DECAY:  # a pause in the typing has made two steps of it
        decay.keys("Ctrl+Z")
    assert (editor.toPlainText(), decay.project) == (DECAY.model.equations, DECAY)


def test_a_blow_up_and_a_warning_are_shown(decay):
    decay.write_model("dx/dt = x^2\nx(0) = 1")
    assert "grows without limit" in decay.warnings
    decay.write_model("dx/dt = -1\nx(0) = 1")
    assert "falls below zero" in decay.warnings
    assert "without limit" not in decay.warnings


def test_bounds_are_edited_in_the_table(decay):
    table = decay.go("model", "parameters").findChild(ParameterTable).model
    assert table.setData(table.index(0, COLUMNS.index("max")), "5")
    assert not table.setData(table.index(0, COLUMNS.index("min")), "7")
    assert decay.project.parameters["c"] == Parameter(0.5, 0, 5)
    assert decay.sliders.rows["c"].slider.value() == 100


def test_saving_takes_a_value_that_is_still_being_typed(decay, tmp_path):
    field = decay.sliders.rows["c"].value
    field.setFocus()
    decay.qtbot.keyClicks(field, "5")
    typed = float(field.text())
    decay.with_file(decay.window.commands.save, "")
    assert engine.load(tmp_path / "case.fracepi").parameters["c"].value == typed != 0.5


def test_closing_asks_about_changes(decay, tmp_path):
    decay.enter(decay.sliders.rows["c"].value, "2")
    decay.answer = Button.Cancel
    decay.window.close()
    assert decay.window.isVisible()
    decay.answer = Button.Save
    decay.window.close()
    decay.wait(lambda: not decay.window.isVisible())
    assert engine.load(tmp_path / "case.fracepi").parameters["c"].value == 2


def test_undo_works_from_inside_a_field(decay):
    field = decay.sliders.rows["c"].value
    field.setFocus()
    decay.enter(field, "0.9")
    decay.qtbot.keyClick(field, Qt.Key.Key_Z, Qt.KeyboardModifier.ControlModifier)
    assert (decay.project, field.text()) == (DECAY, "0.5")
