"""Comparisons, sweeps, waves, bands, weights and kept fits on the real widgets, and on the command line."""

import json
from dataclasses import replace

import numpy as np
import pytest
from fracepi_gui.panels.fit.weights_dialog import WEIGHT
from PySide6.QtCore import QPointF, Qt

import engine
from fracepi_gui.cli import main
from fracepi_gui.shell.window import FIT_STEP
from tests.support import free, project, with_counts

DAYS = np.arange(20.0)
COUNTS = 5 + 2 * DAYS + np.tile([1, -1, -1, 1], 5)  # noise that leaves the least-squares line at 5 + 2t
LINE = with_counts(
    project("dy/dt = a\ny(0) = b", {"a": free(1, -10, 10), "b": free(1, -50, 50)}, until=19),
    y=("y", "prevalence", DAYS, COUNTS),
)


@pytest.fixture
def fitted(user, tmp_path):
    user.open(LINE, tmp_path)
    user.window.show_step(FIT_STEP)
    user.click(user.window.fit.button)
    user.settle()
    return user


def run(user, button, prepare=lambda dialog: None):
    user.click(button)
    user.settle()
    prepare(dialog := user.dialog)
    user.click(dialog.run)
    user.settle()
    assert dialog.error.text() == ""
    return dialog, {column.heading: list(column.cells) for column in dialog.columns}


def test_a_comparison_is_exported_and_kept_and_goes_stale(fitted, tmp_path):
    user, kept = fitted, fitted.window.further.kept
    dialog, table = run(user, user.window.further.compare)
    assert "do not support memory" in dialog.verdict.text()
    assert (table["Model"], table["Error"][0]) == (["classical", "fractional"], pytest.approx(20))
    user.file = tmp_path / "table.csv"
    user.click(dialog.export_csv)
    user.click(dialog.keep)
    user.settle()
    assert user.file.read_text("utf-8").startswith("Model,")
    dialog.reject()
    user.click(kept.restore)
    assert user.project.model.memory == "fractional"
    user.window.document.edit(replace(user.project, data=with_counts(LINE, y=("y", "prevalence", DAYS, DAYS)).data), "")
    assert "stale" in kept.names.item(0).text()


def test_a_sweep_and_a_mistake_in_its_values(fitted):
    def prepare(dialog):
        fitted.pick(dialog.parameter, "b")
        dialog.values.setText("5; 18")

    dialog, table = run(fitted, fitted.window.further.sweep, prepare)
    assert table["a"] == pytest.approx([2, 1])
    fitted.pick(dialog.plotted, "a")
    assert dialog.canvas.figure.marks[0].y == pytest.approx([2, 1])
    dialog.values.setText("five")
    fitted.click(dialog.run)
    fitted.settle()
    assert "not a list" in dialog.error.text() and not dialog.columns


def test_waves_start_from_their_first_observations(fitted):
    def prepare(dialog):
        fitted.click(dialog.add)
        fitted.enter(dialog.fields[0], "12")

    dialog, table = run(fitted, fitted.window.further.waves, prepare)
    later = COUNTS[12:] - COUNTS[12]
    assert (table["From"], table["a"][1]) == ([0, 12], pytest.approx(DAYS[:8] @ later / (DAYS[:8] @ DAYS[:8])))
    fitted.enter(dialog.fields[0], " ")
    assert (fitted.project.waves.splits, dialog.columns) == ((), ())


def test_bands_enclose_the_curve(fitted):
    dialog, table = run(fitted, fitted.window.further.bands)
    row = table["Result"].index("a")
    assert table["95% from"][row] < 2 < table["95% to"][row]
    (band,) = (mark for mark in dialog.canvas.figure.marks if mark.key == "band:y")
    assert np.all((band.y < 5 + 2 * band.x) & (5 + 2 * band.x < band.upper))


def test_residuals_and_starts_are_drawn(fitted):
    window = fitted.window
    window.details.setCurrentWidget(window.residuals)
    assert window.residuals.canvas.figure.marks[0].y == pytest.approx(COUNTS - 5 - 2 * DAYS, abs=1e-4)
    window.details.setCurrentWidget(window.starts)
    assert len(window.starts.canvas.figure.marks) == 12


def test_the_end_of_the_window_is_dragged(fitted):
    canvas, bot = fitted.window.plot.canvas, fitted.qtbot
    start, *way = (canvas.mapFromScene(canvas.getViewBox().mapViewToScene(QPointF(x, 20))) for x in (19, 17, 14, 12.2))
    bot.mouseMove(canvas.viewport(), start)
    bot.wait(30)
    bot.mousePress(canvas.viewport(), Qt.MouseButton.LeftButton, pos=start)
    for point in way:
        bot.wait(30)  # pyqtgraph drops moves that come too fast
        bot.mouseMove(canvas.viewport(), point)
    bot.mouseRelease(canvas.viewport(), Qt.MouseButton.LeftButton, pos=way[-1])
    assert fitted.project.fit.last == 12


def test_weights(fitted):
    fitted.click(fitted.window.fit.weights)
    dialog = fitted.dialog
    dialog.pages[0].points.item(3, WEIGHT).setText("0")
    fitted.click(dialog.ok)
    assert "above 0" in dialog.error.text()
    dialog.pages[0].points.item(3, WEIGHT).setText("2,5")
    fitted.confirm()
    assert fitted.project.fit.targets[0].point_weights == ((3, 2.5),)


def test_the_command_line(tmp_path, capsys):
    engine.save(LINE, path := tmp_path / "line.fracepi")

    def printed(verb, *options):
        assert main([verb, str(path), *options]) == 0
        capsys.readouterr()
        assert main([verb, str(path), *options, "--json"]) == 0
        return json.loads(capsys.readouterr().out)

    assert printed("compare")["verdict"]["code"] == "memory-unsupported"
    assert printed("sweep", "b", "5,18")["estimates"]["a"] == pytest.approx([2, 1])
    half = 2.100922 * np.sqrt(20 / 18 / 665)  # Student's t with 18 degrees of freedom
    assert printed("fit", "--intervals")["intervals"]["a"] == pytest.approx([2 - half, 2 + half], abs=2e-4)
    assert main(["compare", str(path), "--kept", "none"]) == 2
