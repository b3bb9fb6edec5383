"""The first screen, the studies as examples, and the shortest way to a scenario's figure."""

import shutil

import numpy as np
import pytest
from PySide6.QtCore import Qt
from PySide6.QtGui import QImage

import engine
from fracepi_gui.shell.window import FIT_STEP, SCENARIO_STEP
from tests.support import shared

COTA = "data/wild/wcota_cases-brazil-states.csv"


def welcome(user):
    user.window.welcome()
    return user.dialog


def choose(user, items, row):
    user.qtbot.mouseClick(
        items.viewport(), Qt.MouseButton.LeftButton, pos=items.visualItemRect(items.item(row)).center()
    )
    user.qtbot.wait(20)
    user.settle()


def open_study(user, number, file=None):
    choose(user, welcome(user).examples, number - 1)
    if file:
        user.window.files.open_any(file)
        user.settle()


@pytest.mark.parametrize("number", range(1, 6))
def test_a_study_simulates_at_once_and_takes_its_file_under_any_name(user, tmp_path, number):
    open_study(user, number)
    panel, before = user.window.data, user.project
    assert user.window.solving.current and user.marks and not before.data
    assert "misleads" in panel.notes.text() and ".csv" in panel.awaited.text()
    source = "data/series/dengue_distrito_federal_weekly_2023_mosqlimate.csv" if number == 4 else COTA
    user.window.files.open_any(shutil.copy(shared(source), tmp_path / "download (1).txt"))
    user.settle()
    assert [target.model for target in user.project.fit.targets] == [each.model for each in before.awaited]
    assert (user.project.run, user.project.fit.first) == (before.run, before.fit.first)
    assert user.window.results.metrics.rows and not panel.awaited.isVisible()


def test_another_file_is_offered_for_import_with_the_reason(user, tmp_path):
    (file := tmp_path / "cases-brazil-states.csv").write_text("dia,casos\n2024-01-01,3\n2024-01-02,5\n", "utf-8")
    open_study(user, 1, file)
    assert "not the file" in user.dialog.remark.text()
    user.click(user.dialog.use)
    user.settle()
    assert (user.project.data[0].series.values, user.project.awaited, user.project.notes) == ((3, 5), (), "")


def test_the_published_waves_are_drawn_together_and_travel_with_the_project(user, tmp_path):
    copy = shutil.copy(shared(COTA), tmp_path / "counts.csv")
    open_study(user, 2, copy)
    assert "K_limit = 9,524,0" in user.window.results._remark.text()
    assert np.interp(18696, user.marks["wave 2"].x, user.marks["wave 2"].y) == pytest.approx(11.25e6, rel=1e-3)
    user.click(user.window.plot.legend.boxes["kept:wave 2 without control"])
    user.click(user.window.plot.log_scale)
    user.with_file(user.window.commands.save, tmp_path / "mine.fracepi")
    user.export_figure(tmp_path / "here.png")
    copy.unlink()
    (tmp_path / "elsewhere").mkdir()
    moved = (tmp_path / "mine.fracepi").rename(tmp_path / "elsewhere" / "mine.fracepi")
    open_study(user, 5)
    user.with_file(user.window.commands.open, moved)
    user.export_figure(tmp_path / "there.png")
    assert QImage(str(tmp_path / "here.png")) == QImage(str(tmp_path / "there.png"))
    open_study(user, 5)
    choose(user, welcome(user).recent, 0)
    assert user.project == engine.load(moved)


def test_r0_against_the_first_cases_takes_two_clicks(user):
    open_study(user, 3, shared(COTA))
    user.window.show_step(FIT_STEP)
    user.click(user.window.further.sweep)
    user.click(user.dialog.run)
    user.settle()
    assert user.dialog.canvas.figure.marks[0].y == pytest.approx([7.16, 4.70, 3.82, 2.57], abs=0.01)


def test_from_a_tabnet_file_to_a_scenarios_figure(user, tmp_path):
    window, user.file = user.window, shared("data/wild/tabnet_dengue_mg_2023_semanas_em_colunas.csv")

    def click(button):
        user.click(button)
        user.qtbot.wait(20)
        user.settle()

    click(welcome(user).start)
    click(user.dialog.use)
    user.enter(user.dialog.settings.population, "20539989")
    user.settle()
    assert user.dialog.headline.text().startswith("Rising.") and user.project.parameters["N"].value == 20539989
    user.dialog.reject()
    window.show_step(SCENARIO_STEP)
    click(window.scenarios.editor.adders["cut"])
    user.export_figure(tmp_path / "figure.png")
    averted = window.projecting.outcomes.each[1].measures[("averted", "cases")]
    assert 0 < averted < sum(user.project.data[0].series.values) and not QImage(str(user.file)).isNull()
