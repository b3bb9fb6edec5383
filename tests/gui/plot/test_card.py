from dataclasses import replace

import numpy as np
import pytest
from PySide6.QtCore import QPointF, Qt
from PySide6.QtGui import QColor, QMouseEvent, QPalette
from PySide6.QtWidgets import QApplication, QPushButton

from fracepi_gui.plot.card import FigureCard
from fracepi_gui.plot.figure import BLUE, Figure, Mark, colour_at
from fracepi_gui.plot.strip import with_strip
from fracepi_gui.widgets.colours import DARK
from tests.gui.plot.samples import COUNTS, WEEKS, weekly_figure

LEFT = Qt.MouseButton.LeftButton


@pytest.fixture
def card(qtbot):
    made = FigureCard(legend=True, log=True)
    qtbot.addWidget(made)
    made.resize(900, 400)
    made.show()
    made.show_figure(weekly_figure())
    QApplication.processEvents()
    return made


def read_at(card, x):
    spot, none = card.canvas.getViewBox().mapViewToScene(QPointF(x, 5)), Qt.MouseButton.NoButton
    move = QMouseEvent(QMouseEvent.Type.MouseMove, spot, spot, none, none, Qt.KeyboardModifier.NoModifier)
    QApplication.sendEvent(card.canvas.viewport(), move)
    return card.canvas.readout.text().splitlines()


def test_the_read_out_gives_the_week_its_bar_and_its_band(card):
    assert read_at(card, WEEKS[58] + 2) == [
        "EW 07/2024 · 11 Feb",
        "reported: 590",
        "forecast: 800",
        "95% band: 650 – 1,000",
    ]


def test_incidence_divides_everything_but_the_strip_and_outlasts_a_new_figure(card, qtbot):
    figure = with_strip(weekly_figure(), [Mark("beta", "beta", WEEKS, np.full(60, 0.4), BLUE, "solid")])
    qtbot.mouseClick(card.incidence, LEFT)
    card.show_figure(figure)
    seen = card.figure_in_view()
    assert seen.marks[0].y == pytest.approx(2 * COUNTS)
    assert seen.marks[2].upper == pytest.approx(2000)
    assert seen.y_range == pytest.approx(2 * np.array(figure.y_range))
    assert seen.y_label == "per 100,000 people"
    assert seen.below.marks[0].y == pytest.approx(0.4)
    qtbot.mouseClick(card.counts, LEFT)
    assert card.figure_in_view().marks[0].y == pytest.approx(COUNTS)


def test_without_a_population_there_is_no_switch_and_counts_are_shown(card, qtbot):
    qtbot.mouseClick(card.incidence, LEFT)
    card.show_figure(weekly_figure(population=None))
    assert not card.incidence.isVisible()
    assert card.figure_in_view().marks[0].y == pytest.approx(COUNTS)


def test_see_everything_shows_every_week_and_leads_back(card, qtbot):
    usual = card.figure_in_view().x_range
    assert usual[0] > WEEKS[39]
    qtbot.mouseClick(card.see_everything, LEFT)
    card.show_figure(weekly_figure())
    (bars,) = (shape.boxes for shape in card.canvas.arrangement.shapes if shape.mark.is_bars)
    assert len(bars) == 60
    assert card.see_everything.text() == "Usual view"
    qtbot.mouseDClick(card.canvas.viewport(), LEFT)
    assert card.figure_in_view().x_range == usual
    assert card.see_everything.text() == "See everything"


def test_a_zoom_by_keyboard_outlasts_a_new_figure_and_the_heights_follow_it(card, qtbot):
    usual = card.figure_in_view().x_range
    qtbot.keyClick(card.canvas, Qt.Key.Key_Plus)
    card.show_figure(weekly_figure())
    zoomed = card.figure_in_view()
    assert np.ptp(zoomed.x_range) == pytest.approx(0.8 * np.ptp(usual))
    assert zoomed.y_range[0] == 0
    qtbot.keyClick(card.canvas, Qt.Key.Key_Up)
    assert card.figure_in_view().y_range[0] == pytest.approx(0.1 * zoomed.y_range[1])
    qtbot.keyClick(card.canvas, Qt.Key.Key_Home)
    assert card.figure_in_view().x_range == usual


def test_the_strip_keeps_under_the_same_times(card, qtbot):
    card.show_figure(with_strip(weekly_figure(), [Mark("beta", "beta", WEEKS, COUNTS / 1e4, BLUE, "solid")]))
    qtbot.mouseClick(card.see_everything, LEFT)
    QApplication.processEvents()
    above, below = card.canvas.arrangement.frame, card.strip.arrangement.frame
    assert below.across(WEEKS) == pytest.approx(above.across(WEEKS))


def test_a_log_scale_says_what_it_cannot_show(card):
    bars = replace(weekly_figure().marks[0], y=np.append([0.0, 0.0], COUNTS[2:]))
    card.show_figure(Figure((bars,), log=True).framed((WEEKS[0], WEEKS[-1])))
    assert card.hint.whole_text == "A log scale cannot show 2 values at or below zero."
    assert len(card.canvas.arrangement.shapes[0].boxes) == 58


def test_a_small_card_keeps_its_title_whole_and_offers_every_curve(card, qtbot):
    curves = [Mark(str(index), f"Compartment {index}", WEEKS, COUNTS, colour_at(index), "solid") for index in range(9)]
    card.add_export("Figure…", print)
    card.show_figure(replace(weekly_figure(), marks=tuple(curves), title="Cases per epidemiological week"))
    card.setStyleSheet("QPushButton { border: none; padding: 2px 5px }")  # as narrow as the theme makes a link
    QApplication.processEvents()
    card.resize(470, 300)
    qtbot.waitUntil(lambda: card.title.text() == "Cases per epidemiological week" and card.width() == 470)
    assert card.height() == 300
    card.legend.more.menu().aboutToShow.emit()
    entries = card.legend.more.menu().actions()
    assert len(entries) + len(card.legend.keys_in_row()) == 9
    with qtbot.waitSignal(card.toggled) as toggled:
        entries[-1].trigger()
    assert toggled.args == ["8", False]


def test_tab_goes_through_the_tools_and_the_legend_to_the_figure(card):
    own = QPushButton("Own")
    card.add_tool(own)
    card.add_export("Figure…", print)
    QApplication.processEvents()
    order, widget = [], own
    while widget is not card.canvas:
        widget = widget.nextInFocusChain()
        if widget.isVisible() and widget.focusPolicy() & Qt.FocusPolicy.TabFocus:
            order.append(widget)
    tools = [card.counts, card.incidence, card.log_scale, card.see_everything, card.export]
    assert order == [*tools, *card.legend.boxes.values(), card.canvas]


def test_the_canvas_follows_a_change_of_theme(card):
    light = QApplication.palette()
    dark = QPalette(light)
    dark.setColor(QPalette.ColorRole.Base, QColor(DARK.card))
    card.canvas.grab()
    QApplication.setPalette(dark)
    try:
        corner = card.canvas.grab().toImage().pixelColor(1, 1)
    finally:
        QApplication.setPalette(light)
    assert corner == QColor(DARK.card)
