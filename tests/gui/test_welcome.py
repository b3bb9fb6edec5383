"""The first screen, the studies as examples, and the shortest way to a scenario's figure."""

import shutil

import numpy as np
import pytest
from PySide6.QtCore import Qt
from PySide6.QtGui import QGuiApplication, QImage

from engine.store.analyses import CURVES, SCENARIOS
from fracepi_gui.shell.files import read_project
from tests.gui.cases import LINE, rising_counts
from tests.support import shared

COTA = "data/wild/wcota_cases-brazil-states.csv"


def welcome(user):
    if user.window.sidebar.isVisible():
        user.press(user.window.sidebar.start)
    return user.window.welcome


def choose(user, items, row):
    user.qtbot.mouseClick(
        items.viewport(), Qt.MouseButton.LeftButton, pos=items.visualItemRect(items.item(row)).center()
    )
    user.qtbot.wait(20)
    user.settle()


def open_study(user, number, file=None):
    choose(user, welcome(user).examples, number - 1)
    if file:
        user.window.counts.open_any(file)
        user.settle()


@pytest.mark.parametrize("number", range(1, 6))
def test_a_study_simulates_at_once_and_takes_its_file_under_any_name(user, tmp_path, number):
    open_study(user, number)
    caption, before = user.window.header.caption, user.project
    assert user.window.pages.key == "model" and user.result(CURVES) and user.marks and not before.data
    assert "misleads" in user.page.study.notes.text() and user.page.study.table.rows and ".csv" in caption.whole_text
    source = "data/series/dengue_distrito_federal_weekly_2023_mosqlimate.csv" if number == 4 else COTA
    user.window.counts.open_any(shutil.copy(shared(source), tmp_path / "download (1).txt"))
    user.settle()
    assert [target.model for target in user.project.fit.targets] == [each.model for each in before.awaited]
    assert (user.project.run, user.project.fit.first) == (before.run, before.fit.first)
    assert user.go("fit", "checks").metrics.rows and ".csv" not in caption.whole_text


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
    assert "K_limit = 9,524,0" in user.go("fit", "checks").remark.text()
    user.go("model")
    wave = user.marks["kept:wave 2"]
    assert np.interp(18696, wave.x, wave.y) == pytest.approx(11.25e6, rel=1e-3)
    user.card.legend.boxes["kept:wave 2 without control"].click()  # which may be under "more"
    user.press(user.card.log_scale)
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
    assert user.project == read_project(moved).project


def test_r0_against_the_first_cases_takes_three_clicks(user):
    open_study(user, 3, shared(COTA))
    user.press(user.go("fit", "sweep").run)
    assert user.card.canvas.figure.marks[0].y == pytest.approx([7.16, 4.70, 3.82, 2.57], abs=0.01)


def test_from_a_tabnet_file_to_a_scenarios_figure(user, tmp_path):
    user.file = shared("data/wild/tabnet_dengue_mg_2023_semanas_em_colunas.csv")
    user.press(user.window.welcome.questions["situation"])
    user.press(user.dialog.use)
    user.press(user.page.show_settings)
    user.enter(user.page.settings.population, "20539989")
    user.settle()
    assert user.page.answer.text.startswith("Rising.") and user.project.parameters["N"].value == 20539989
    user.press(user.go("scenarios").editor.adders["cut"])
    user.export_figure(tmp_path / "figure.png")
    averted = user.result(SCENARIOS).each[1].measures[("averted", "cases")]
    assert 0 < averted < sum(user.project.data[0].series.values) and not QImage(str(user.file)).isNull()


@pytest.mark.parametrize("page", ["situation", "scenarios", "comparison"])
def test_a_question_leads_from_a_file_to_the_page_that_answers_it(user, tmp_path, page):
    user.file = rising_counts(tmp_path / "a.csv", 12)
    user.press(user.window.welcome.questions[page])
    user.click(user.dialog.use)
    user.wait(lambda: user.window.pages.key == page and user.page.body.isVisible())
    assert user.project.data[0].series.values[0] == 200


def test_cancelling_an_import_keeps_the_open_project(user, tmp_path):
    user.open(LINE, tmp_path)
    user.start_import(rising_counts(tmp_path / "a.csv", 12)).reject()
    welcome(user)
    user.start_import(tmp_path / "a.csv").reject()
    user.press(user.window.welcome.back)
    assert user.project == LINE and user.page.isVisible()


def test_cells_pasted_on_the_welcome_screen_begin_a_project(user):
    QGuiApplication.clipboard().setText("semana\tcasos\n2024-01-07\t3\n2024-01-14\t8\n")
    user.keys("Ctrl+V")
    user.settle()
    user.press(user.dialog.use)
    assert (user.project.data[0].series.values, user.project.model.equations) == ((3, 8), "")
    assert user.window.pages.key == "situation"


def test_ones_own_model_begins_empty_or_in_the_library(user):
    user.press(user.window.welcome.questions["empty"])
    assert (user.window.pages.key, user.project.model.equations, user.project.data) == ("model", "", ())
    user.press(welcome(user).questions["model"])
    user.press(user.dialog.use)
    assert float(user.page.figures.values["R0"]) == pytest.approx(2.5)
