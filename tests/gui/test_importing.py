"""Bringing counts in, updating them and correcting them, on the real widgets."""

from datetime import date

import pytest
from PySide6.QtCore import QMimeData, QPointF, Qt, QUrl
from PySide6.QtGui import QDropEvent, QGuiApplication

from engine.store.analyses import CURVES, FIT
from fracepi_gui.editors.data.values_dialog import USED, VALUE

TABNET = """Casos por Município e Semana
Período:2023
"Município";"Semana 01";"Semana 02";"Semana 03";"Total"
"355030 São Paulo";30;{second};-;{total}
"354880 São Caetano";1;2;3;6
"Total";31;{all};3;{grand}
"""


def tabnet(path, second):
    path.write_text(TABNET.format(second=second, total=30 + second, all=second + 2, grand=36 + second), "cp1252")
    return path


def values(user):
    return user.project.data[0].series.values


def drop(user, *paths):
    content = QMimeData()
    content.setUrls([QUrl.fromLocalFile(str(path)) for path in paths])
    none = Qt.KeyboardModifier.NoModifier
    user.window.dropEvent(QDropEvent(QPointF(), Qt.DropAction.CopyAction, content, Qt.MouseButton.LeftButton, none))
    user.qtbot.wait(1)
    user.settle()
    return user.dialog


@pytest.fixture
def sao_paulo(user, tmp_path):
    user.go("data")
    dialog = drop(user, tabnet(tmp_path / "semana3.csv", 40))
    assert dialog.grid.cells.data(dialog.grid.cells.index(3, 0)) == "355030 São Paulo"
    assert dialog.canvas.figure.marks[0].y.tolist() == [31, 42, 3]
    picker = dialog.guesses.filters.conditions[0].value
    user.qtbot.keyClicks(picker, "sao pau")
    assert picker.matches == ["355030 São Paulo"]
    user.qtbot.keyClick(QGuiApplication.instance().activePopupWidget(), Qt.Key.Key_Return)
    user.settle()
    user.click(dialog.use)
    user.settle()
    return user


def test_a_dropped_tabnet_file_and_a_region_found_by_search(sao_paulo):
    assert (values(sao_paulo), sao_paulo.project.timeline.dated) == ((30, 40, 0), True)
    assert "São Paulo" in sao_paulo.project.title


def test_the_weekly_update_shows_what_changed_and_can_be_undone(sao_paulo, tmp_path):
    user, before = sao_paulo, sao_paulo.project
    user.with_file(user.window.commands.update_counts, tabnet(tmp_path / "semana4.csv", 55))
    assert user.dialog.table.rows == [["cases", "8 Jan 2023", "40", "55", "revised"]]
    user.press(user.dialog.use)
    assert values(user) == (30, 55, 0) and user.result(FIT)  # the user's own model is fitted again
    user.undo()
    assert (values(user), user.project.parameters) == ((30, 55, 0), before.parameters)
    user.undo()
    assert user.project == before


def test_values_are_corrected_excluded_and_converted(sao_paulo):
    user = sao_paulo
    user.click(user.go("data").cards[0].values)
    table = user.dialog.values
    assert not table.setData(table.index(1, VALUE), "lots")
    table.setData(table.index(1, VALUE), "4")
    table.setData(table.index(2, USED), Qt.CheckState.Unchecked.value, Qt.ItemDataRole.CheckStateRole)
    user.click(user.dialog.actions_by_name["to-cumulative"])
    user.confirm()
    user.go("model")
    assert [user.marks[key].y.tolist() for key in ("data:cases", "unused:cases")] == [[30, 34], [34]]
    assert user.result(CURVES).main.metrics["cases"]["points"] == 2


def test_questions_are_asked_and_answered_in_the_dialog(user, tmp_path):
    (tmp_path / "a.csv").write_text("data;casos\n01/02;1.234\n02/02;2.345\n")
    dialog = user.start_import(tmp_path / "a.csv")
    fields = dialog.guesses.fields
    for words, name, answer in (
        ("day first", "time_format", "day/month/year"),
        ("no year", "year", "2024"),
        ("thousands", "decimal", "1.234,5 (decimal comma)"),
    ):
        assert words in dialog.error.text()
        assert fields[name].isVisible() and not dialog.use.isEnabled()
        user.enter(fields[name], answer) if name == "year" else user.pick(fields[name], answer)
        user.settle()
    user.press(dialog.use)
    assert (user.project.data[0].series.moments, values(user)) == ([date(2024, 2, 1), date(2024, 2, 2)], (1234, 2345))


def test_pasted_cells(user):
    QGuiApplication.clipboard().setText("semana\tcasos\n2024-01-07\t3\n2024-01-14\t8\n")
    user.click(user.go("data").paste_button)
    user.settle()
    user.press(user.dialog.use)
    assert (values(user), user.project.data[0].recipe) == ((3, 8), None)
    assert not user.window.commands.update_counts.isEnabled()


def test_a_file_for_each_year_is_dropped_or_added_as_one_series(user, tmp_path):
    files = [tmp_path / name for name in "abc"]
    for year, file in zip((2022, 2021, 2023), files, strict=True):
        file.write_text(f"Dengue {year}\nSE;Casos\n" + "".join(f"{week};{year - 2000}\n" for week in range(1, 53)))
    dialog = drop(user, *files[:2])
    assert dialog.state.text().startswith("104 values") and "104 read" in dialog.ledger.text()
    user.with_file(dialog.joined.add, files[2])
    user.press(dialog.use)
    assert values(user) == (21,) * 52 + (22,) * 52 + (23,) * 52
    assert user.project.data[0].recipe.file == files[2]


def test_one_of_two_measures_is_chosen(user, tmp_path):
    text = "Dengue 2024\nMunicípio;SE 01;;SE 02;;SE 03;\n" + ";Notificados;Confirmados" * 3 + "\nAlfa;10;1;21;6;15;3\n"
    (tmp_path / "a.csv").write_text(text, "utf-8")
    dialog = drop(user, tmp_path / "a.csv")
    assert "adding up to 46" in dialog.state.text()
    user.pick(dialog.guesses.fields["value"], "Confirmados")
    user.settle()
    user.press(dialog.use)
    assert values(user) == (1, 6, 3)
