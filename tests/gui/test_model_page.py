"""The editor's help, the library, time-varying parameters and the analysis, on the real widgets."""

import numpy as np
import pytest
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QListWidget

from engine.project.edits import with_loss, with_memory
from engine.store.analyses import CURVES
from fracepi_gui.editors.parameters.table import COLUMNS, ParameterTable
from fracepi_gui.pages.model.choices import ChoicesView
from fracepi_gui.pages.model.equilibria import EquilibriaView
from tests.support import library


@pytest.fixture
def model(user):
    return user.go("model").model


def underlined(editor):
    return [selection.cursor.selectedText() for selection in editor.extraSelections()]


def parameter_table(user):
    return user.go("model", "parameters").findChild(ParameterTable).model


def choose(user, name):
    user.click(user.page.model.choose)
    user.settle()
    user.dialog.list.setCurrentItem(user.dialog.findChild(QListWidget).findItems(name, Qt.MatchFlag.MatchExactly)[0])
    return user.dialog


def test_errors_are_underlined_where_they_are(user, model):
    user.write_model("𝑆 -> I: 0,5 * 𝑆")
    assert underlined(model.editor) == ["0,5"]
    assert "Line 1, column 9" in model.error.text()
    user.write_model("S -> I: lag(S, 1)")
    user.pick(user.sliders.memory, "Delay")
    user.write_model("S -> I: lag(S, 1 - 3)")
    assert (underlined(model.editor), "0 or more" in model.error.text()) == (["1 - 3"], True)


def test_a_typo_is_pointed_out_and_corrected_in_one_click(user, model):
    before = user.project
    user.write_model(before.model.equations.replace("gamma", "gama"))
    assert (underlined(model.editor), "Did you mean gamma?" in model.hint.text()) == (["gama"], True)
    assert "gama" in parameter_table(user).names
    user.click(model.act)
    assert user.project == before


def test_highlighting(user, model):
    user.write_model("S -> I: k * S  # S")
    coloured = {
        span.start: span.format.foreground().color().name()
        for span in model.editor.document().firstBlock().layout().formats()
    }
    assert coloured[0] == coloured[5] == coloured[12] != coloured[15]
    assert 8 not in coloured


def test_completion(user, model):
    editor = model.editor
    editor.setFocus()
    user.qtbot.keyClick(editor, Qt.Key.Key_End, Qt.KeyboardModifier.ControlModifier)
    user.qtbot.keyClicks(editor, "x = ga")
    assert editor.completion.offers == ["gamma", "gammafn(x)"]
    user.qtbot.keyClick(editor.completion.popup(), Qt.Key.Key_Tab)
    user.qtbot.keyClicks(editor, " + de")
    user.qtbot.keyClick(editor.completion.popup(), Qt.Key.Key_Return)
    assert user.project.model.equations.endswith("x = gamma + de\n")


def test_a_library_model_arrives_matched_to_the_data(user, model):
    user.edit(with_loss(user.project, "squares"))  # which, like the ICC, looks mostly at the peak
    before, dialog = user.project, choose(user, "SEIR")
    dialog.population.setFocus()
    user.qtbot.keyClicks(dialog.population, "733826")
    user.click(dialog.use)
    user.settle()
    assert (user.project.data, user.project.parameters["N"].value) == (before.data, 733826)
    assert user.result(CURVES).main.metrics["cases"]["icc"] > 0.8
    user.window.commands.undo.trigger()
    assert user.project == before


def test_ones_own_model_is_saved_without_the_counts_and_offered_again(user, model, tmp_path):
    equations = user.project.model.equations
    user.click(model.save)
    user.qtbot.keyClicks(user.dialog.name, "../<b>Flu</b>")
    user.confirm()
    (saved,) = (tmp_path / "own" / "models").iterdir()
    assert "Frost" not in saved.read_text("utf-8")
    (saved.parent / "damaged.fracepi").write_text("format = 1\n[model")
    user.write_model("A -> B: A")
    assert not choose(user, "damaged (mine)").use.isEnabled()
    user.dialog.reject()
    user.click(choose(user, "../<b>Flu</b> (mine)").use)
    user.settle()
    assert user.project.model.equations == equations


def test_changing_the_time_unit_keeps_the_curve_and_says_what_it_converted(user, model):
    loss = user.result(CURVES).main.metrics["cases"]["mse"]
    model.views.setCurrentIndex(3)
    user.pick(model.run.unit, "weeks")
    user.settle()
    assert user.project.parameters["gamma"].value == pytest.approx(1.4)
    assert user.result(CURVES).main.metrics["cases"]["mse"] == pytest.approx(loss, rel=1e-5)
    assert "beta, gamma, delay" in model.run.outcome.text()


def test_a_parameter_in_steps_is_drawn_under_the_curves_and_warned_about(user, model):
    user.click(user.sliders.rows["beta"].heading.vary)
    when, level = user.dialog.steps.rows[0]
    when.setText("31")
    when.commit()
    level.setText("2.5")
    level.commit()
    user.confirm()
    assert "beta = steps(beta_1, beta_time1, beta_2)" in user.project.model.equations
    curve = user.card.strip.figure.shown[0]
    assert user.card.strip.isVisible()
    assert curve.y == pytest.approx(np.where(curve.x < 31, 0.42, 2.5))
    assert "beta goes above its upper bound, 2" in user.warnings
    table = parameter_table(user)
    assert table.setData(table.index(table.names.index("beta"), COLUMNS.index("max")), "3")
    user.settle()
    assert "upper bound" not in user.warnings


def test_a_parameter_follows_the_trend_of_an_imported_table(user, model, tmp_path):
    user.file = tmp_path / "beta.csv"
    user.file.write_text("day,estimate\n1,0.5\n11,0.48\n21,0.46\n")
    user.click(user.sliders.rows["beta"].heading.vary)
    dialog = user.dialog
    user.pick(dialog.kind, "By a table")
    user.click(dialog.table.open)
    user.settle()
    user.pick(dialog.table.degree, "A fitted straight line")
    user.confirm()
    curve = user.card.strip.figure.shown[0]
    assert curve.y == pytest.approx(0.502 - 0.002 * curve.x)
    assert "carried beyond its table" in user.warnings


def test_the_figures_beside_the_sliders_are_live(user, model):
    figures = user.page.figures
    user.enter(user.sliders.rows["beta"].value, "0.8")
    user.settle()
    assert list(figures.values.values())[:3] == ["4", "75%", "1.16 days"]
    user.enter(user.sliders.rows["beta"].value, "0.22")
    user.settle()
    assert figures.values["Peak"] == "–"
    user.card.legend.boxes["effective"].click()  # which may be under "more"
    assert user.card.strip.figure.shown[0].y[0] == pytest.approx(1.1 * 6999 / 7000)


def test_r0_equilibria_the_phase_plane_and_memory(user, tmp_path):
    user.open(with_memory(library("sirs"), "fractional"), tmp_path)
    page = user.page
    choices = user.go("model", "analysis").findChild(ChoicesView)
    assert choices.infected.value == ("I",)
    user.press(choices.infected.boxes["I"])
    assert page.figures.values["R0"] == "–"
    user.press(choices.guess)
    assert page.figures.values["R0"] != "–"

    equilibria = page.findChild(EquilibriaView)
    assert "Endemic: stable" in equilibria.verdicts.text()
    assert equilibria.table.rows[0][1:] == ["100,000", f"{1e5 * 0.4**0.9:,.0f}"]
    phase = user.go("model", "phase")
    assert (phase.across.value, phase.up.value) == ("S", "I")
    assert phase.card.canvas.figure.marks[0].x[0] == pytest.approx(1e5, rel=1e-3)
    assert user.go("model", "memory").card.canvas.figure.marks[0].y[0] == pytest.approx(100 * 730**-0.1)


def test_a_dialog_stays_open_on_a_value_that_it_refused(user, model):
    before, dialog = user.project, choose(user, "SIR")
    user.qtbot.keyClicks(dialog.population, "600,000")
    dialog.population.editingFinished.emit()  # as when the focus moves to the button
    user.click(dialog.use)
    user.settle()
    assert (dialog.isVisible(), dialog.population.text(), user.project) == (True, "600,000", before)
