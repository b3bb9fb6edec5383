from datetime import date

import numpy as np
import pytest
from PySide6.QtCore import QLocale, QPointF, Qt
from PySide6.QtGui import QMouseEvent
from PySide6.QtWidgets import QApplication

from engine.data.timeline import position_of
from fracepi_gui.plot.ticks import date_ticks, log_ticks, number_ticks


def test_the_legend_toggles_curves(user):
    boxes = user.window.plot.legend.boxes
    user.click(boxes["output:S"])
    user.click(boxes["data:cases"])
    assert list(user.marks) == ["cases per day", "S"]
    assert user.window.plot.canvas.figure_in_view().y_range[1] > 6999


def test_log_scale_moves_the_points_too_and_survives_a_zero(user):
    counts = np.array(user.project.data[0].series.values)
    user.click(user.window.plot.log_scale)
    canvas = user.window.plot.canvas
    assert counts.min() == 0
    assert canvas.dots[0].getData()[1] == pytest.approx(np.log10(counts[counts > 0]))
    assert canvas.figure_in_view().y_range[1] == pytest.approx(np.log10(counts.max()), abs=0.2)


def test_the_read_out_gives_the_observation_under_the_cursor(user):
    canvas = user.window.plot.canvas
    spot, none = canvas.getViewBox().mapViewToScene(QPointF(45.2, 300)), Qt.MouseButton.NoButton
    move = QMouseEvent(QMouseEvent.Type.MouseMove, spot, spot, none, none, Qt.KeyboardModifier.NoModifier)
    QApplication.sendEvent(canvas.viewport(), move)
    assert canvas.readout.text().startswith("45\ncases (observed): 553\ncases per day: ")


def test_a_zoom_outlasts_edits_until_it_is_reset(user):
    plot = user.window.plot
    whole = plot.canvas.figure_in_view().x_range
    user.qtbot.keyClick(plot.canvas, Qt.Key.Key_Plus)
    user.enter(user.window.parameters.rows["beta"].value, "0.5")
    user.settle()
    assert np.ptp(plot.canvas.figure_in_view().x_range) == pytest.approx(0.8 * np.ptp(whole))
    user.click(plot.reset_zoom)
    assert plot.canvas.figure_in_view().x_range == pytest.approx(whole)


def test_ticks_before_1970_and_on_other_axes():
    QLocale.setDefault(QLocale("en_US"))
    ticks = date_ticks(position_of(date(1918, 10, 20)), position_of(date(1919, 2, 10)), 6)
    assert [label for _, label in ticks] == ["Nov 1918", "Dec", "Jan 1919", "Feb"]
    assert ticks[0][0] == position_of(date(1918, 11, 1))
    assert [label for _, label in number_ticks(-0.01, 0.31, 4)] == ["0", "0.1", "0.2", "0.3"]
    assert [label for _, label in log_ticks(-0.2, 3.1, 5)] == ["1", "10", "100", "1,000"]
