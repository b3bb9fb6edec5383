"""The two main ways through the window, once by the mouse and once by the keyboard alone."""

import csv

import numpy as np
import pytest
from PySide6.QtGui import QImage
from PySide6.QtWidgets import QApplication

import engine
from tests.gui.cases import STEADY

WEEKS = np.arange(1, 17)
CASES = np.round(100 * 2 ** (WEEKS / 4)).astype(int)


@pytest.fixture
def tabnet(user, tmp_path):
    """Two towns whose cases double every four weeks, as TabNet exports them. The file chooser will return it."""

    def line(name, cells):
        return ";".join([f'"{name}"', *map(str, cells)])

    lines = [
        "DENGUE - Notificações registradas no Sistema de Informação de Agravos de Notificação - São Paulo",
        "Casos Prováveis por Município de residência e Semana epidem. 1º Sintomas(s)",
        "Período:2023",
        line("Município de residência", [*(f'"Semana {week:02}"' for week in WEEKS), '"Total"']),
        line("355030 SAO PAULO", [*(3 * CASES), 3 * CASES.sum()]),
        line("354880 SAO CAETANO DO SUL", [*CASES, CASES.sum()]),
        line("Total", [*(4 * CASES), 4 * CASES.sum()]),
    ]
    user.file = tmp_path / "A123456.csv"
    user.file.write_text("\r\n".join([*lines, ""]), "cp1252")


def assert_on_situation(user, cases):
    assert user.window.pages.key == "situation" and user.page.isVisible()
    assert user.page.answer.text.startswith("Rising.") and not user.page.answer.state.isVisible()
    assert user.marks["reported"].y.tolist() == cases.tolist()
    assert len(user.page.figures.values) >= 3


def test_from_a_tabnet_file_to_the_situation_by_mouse(user, tabnet):
    user.press(user.window.welcome.questions["situation"])
    user.clicks = 0
    user.click(user.dialog.guesses.filters.conditions[0].value)
    names = QApplication.activePopupWidget()
    rows = (names.model().index(row, 0) for row in range(names.model().rowCount()))
    (town,) = (index for index in rows if "CAETANO" in index.data())
    user.click(names.viewport(), names.visualRect(town).center())
    user.settle()
    user.press(user.dialog.use)
    assert user.clicks <= 4
    assert_on_situation(user, CASES)
    assert "caetano" in user.window.header.title.whole_text.casefold()


def test_from_a_tabnet_file_to_the_situation_by_keyboard(user, tabnet):
    user.tab_to(user.window.welcome.questions["situation"])
    user.keys("Space")
    user.settle()
    user.tab_to(user.dialog.guesses.filters.conditions[0].value)
    user.type("caet")
    user.keys("Return")
    user.settle()
    user.keys("Return")
    user.settle()
    assert_on_situation(user, CASES)


def assert_exported(user, folder):
    """With 2a a day, the counts' mean of 20 makes a = 10. Half of that for the last 8 days averts 80."""
    assert user.project.model.equations == "total y: a * 2"
    assert user.project.values["a"] == pytest.approx(10, rel=1e-5)
    with (folder / "outcomes.csv").open(encoding="utf-8") as file:
        (averted,) = (row for row in csv.DictReader(file) if row["Result"].endswith("averted") and row["Estimate"])
    assert float(averted["95% from"]) < float(averted["Estimate"]) == pytest.approx(80, rel=1e-4)
    assert QImage(str(folder / "scenario.png")).width() == 2000


def test_from_an_edited_model_to_an_exported_scenario_by_mouse(user, tmp_path):
    """Only text is typed."""

    def fill(field, text):
        user.click(field)
        user.keys("Ctrl+A")
        user.type(text)

    def export(entry, name):
        user.file = tmp_path / name
        user.choose_from_menu(user.card.export, entry, by_mouse=True)

    user.open(STEADY, tmp_path)
    editor = user.page.model.editor.viewport()
    user.click(editor, editor.rect().center())
    user.type(" * 2")
    user.press(user.go("fit").estimates.button)
    scenarios = user.go("scenarios").editor
    user.press(scenarios.adders["cut"])
    fill(scenarios.cards[0].amount, "50")
    fill(scenarios.cards[0].first, "12")
    user.press(scenarios.name)
    export("Table of outcomes", "outcomes.csv")
    export("Figure", "scenario.png")
    user.press(user.dialog.save)
    assert_exported(user, tmp_path)


def test_from_an_edited_model_to_an_exported_scenario_by_keyboard(user, tmp_path):
    def press(*keys):
        user.keys(*keys)
        user.settle()

    engine.save(STEADY, tmp_path / "steady.fracepi")
    user.file = tmp_path / "steady.fracepi"
    press("Ctrl+O")
    user.tab_to(user.page.model.editor)
    press("Ctrl+End")
    user.type(" * 2")
    press("Ctrl+5")
    user.tab_to(user.page.estimates.button)
    press("Space")
    press("Ctrl+7")
    scenarios = user.page.editor
    user.tab_to(scenarios.adders["cut"])
    press("Space")
    for field, text in ((scenarios.cards[0].amount, "50"), (scenarios.cards[0].first, "12")):
        user.tab_to(field)
        user.type(text)
    user.tab_to(user.card.export)
    user.file = tmp_path / "outcomes.csv"
    user.choose_from_menu(user.card.export, "Table of outcomes", by_mouse=False)
    user.file = tmp_path / "scenario.png"
    press("Ctrl+Shift+E")
    press("Return")
    assert_exported(user, tmp_path)
    assert user.clicks == 0
