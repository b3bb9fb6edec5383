from PySide6.QtCore import Qt

import engine
import resources
from engine.project.capacity import capacity_of
from engine.project.edits import with_outlook
from engine.project.surveying import with_surveillance
from fracepi_gui.editors.parameters.panel import ParameterPanel
from tests.support import free, library, project


def panel_of(desk, opened, **options):
    desk.open(opened)
    return desk.place(ParameterPanel(desk.document, desk.pool, **options), 270)


def test_a_hidden_panel_does_nothing_and_catches_up_when_shown(desk):
    panel = panel_of(desk, library("sir"))
    panel.hide()
    desk.open(library("seir").with_values({"beta": 0.77}))
    assert ("sigma" in panel.rows, panel.rows["beta"].value.text()) == (False, "0.35")
    panel.show()
    assert ("sigma" in panel.rows, panel.rows["beta"].value.text()) == (True, "0.77")


def test_memory_and_the_fit_ticks_can_be_left_out(desk):
    bare = panel_of(desk, library("sir"), with_memory=False, with_fit_ticks=False)
    assert not any(widget.isVisible() for widget in (bare.memory, bare.overlay, bare.rows["beta"].fit))
    whole = panel_of(desk, library("sir"))
    assert whole.rows["beta"].fit.isVisible()
    assert whole.memory.mapTo(whole, whole.memory.rect().topLeft()).y() > 500


def test_a_slider_is_led_by_its_meaning_and_nothing_is_cut_off(desk):
    panel = panel_of(desk, library("dengue").with_values({"mu_v": 9.77712e-5, "N": 1e10}))
    heading = panel.rows["sigma_v"].heading
    assert heading.meaning.text().split() == ["Mosquitoes", "turn", "infectious", "(per", "day)"]
    assert heading.symbol.text() == "sigma_v"
    meanings = [row.heading.meaning for row in panel.rows.values()]
    desk.qtbot.waitUntil(lambda: all(each.height() >= each.heightForWidth(each.width()) for each in meanings))
    for row in panel.rows.values():
        assert "e" not in row.value.text()
        assert row.value.fontMetrics().horizontalAdvance(row.value.text()) < row.value.width() - 8


def test_a_stand_in_population_says_so(desk):
    season = engine.load(resources.SEASON_OF_COUNTS).with_values({"N": 1e7})
    panel = panel_of(desk, season)
    assert panel.rows["N"].heading.meaning.text().startswith("Stand-in")
    desk.open(with_surveillance(season, population=1e7))
    assert panel.rows["N"].heading.meaning.text() == "Population"


def test_the_beds_slider_moves_the_capacity_line(desk):
    panel = panel_of(desk, with_outlook(library("seir_beds"), capacity=150.0))
    desk.qtbot.keyClick(panel.rows["beds"].slider, Qt.Key.Key_PageUp)
    assert capacity_of(desk.project) == desk.project.values["beds"] > 200


def test_a_tiny_value_in_wide_bounds_slides_by_small_shares_and_reaches_both_bounds(desk):
    panel = panel_of(desk, project("I ->: k * I", {"k": free(3e-8, 0, 1)}))
    slider = panel.rows["k"].slider
    desk.qtbot.keyClick(slider, Qt.Key.Key_Right)
    assert 3e-8 < desk.project.values["k"] < 3.5e-8
    for key, bound in ((Qt.Key.Key_Home, 0), (Qt.Key.Key_End, 1)):
        desk.qtbot.keyClick(slider, key)
        assert desk.project.values["k"] == bound
