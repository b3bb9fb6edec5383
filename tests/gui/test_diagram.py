from itertools import combinations
from xml.etree import ElementTree

import numpy as np
import pytest
from PySide6.QtCore import QPoint, QPointF, QSizeF, Qt
from PySide6.QtGui import QImage

import engine
import resources
from engine.project.library import entries_in
from fracepi_gui.plot.diagram.picture import Picture
from tests import oracles
from tests.support import project

LEFT = Qt.MouseButton.LeftButton


@pytest.fixture
def diagram(user):
    return user.go("model").model.diagram


def spot(diagram, name):
    board = diagram.board
    if name is None:
        return QPoint(3, 3)
    return board.transform().map(board.picture.layout.boxes[board.picture.names.index(name)].center()).toPoint()


def drag(user, diagram, source, target):
    user.qtbot.mousePress(diagram.board, LEFT, pos=spot(diagram, source))
    user.qtbot.mouseMove(diagram.board, spot(diagram, target))
    user.qtbot.mouseRelease(diagram.board, LEFT, pos=spot(diagram, target))
    return user.dialog


def retype(user, field, text):
    field.setFocus()
    field.selectAll()
    user.qtbot.keyClicks(field, text)


def test_seir_is_built_from_an_empty_model_through_the_diagram_alone(user, diagram):
    user.click(user.page.model.choose)
    user.settle()
    user.dialog.list.setCurrentRow(user.dialog.list.count() - 1)
    user.click(user.dialog.use)
    user.settle()
    empty = user.project
    assert empty.model.equations == ""

    for name, people in (("S", "9990"), ("E", "0"), ("I", "10"), ("R", "0")):
        user.click(diagram.add_compartment)
        retype(user, user.dialog.name, name)
        retype(user, user.dialog.initial, people)
        user.confirm()
    for source, target, form, value in (
        ("S", "E", "infection", "0.6"),
        ("E", "I", "stay", "4"),
        ("I", "R", "stay", "5"),
    ):
        dialog = drag(user, diagram, source, target)
        assert dialog.kind.value == form
        retype(user, dialog.value, value)
        user.confirm()

    def seir(_, y):
        infection = 0.6 * y[0] * y[2] / 1e4
        return [-infection, infection - y[1] / 4, y[1] / 4 - y[2] / 5, y[2] / 5]

    solution = engine.simulate(user.project)
    expected = oracles.ode(seir, [9990, 0, 10, 0], solution.time)
    assert np.array([solution[name] for name in "SEIR"]) == pytest.approx(expected, abs=0.01)
    assert solution["cases"] == pytest.approx(9990 - expected[0], abs=0.01)
    assert user.page.figures.values["R0"] == "3"
    assert list(user.sliders.rows) == ["beta", "stay_E", "stay_I", "k"]
    assert user.page.model.editor.toPlainText() == user.project.model.equations
    for _ in range(7):
        user.window.commands.undo.trigger()
    assert user.project == empty


def test_births_deaths_renaming_and_deleting(user, diagram):
    assert drag(user, diagram, None, "S").kind.value == "birth"
    user.confirm()
    assert drag(user, diagram, "R", None).kind.value == "death"
    user.confirm()
    assert "-> S: birth_rate * N\nR ->: death_rate * R" in user.project.model.equations

    user.qtbot.mouseDClick(diagram.board, LEFT, pos=spot(diagram, "R"))
    retype(user, user.dialog.symbol, "S")
    user.click(user.dialog.ok)
    assert "already in use" in user.dialog.error.text()
    retype(user, user.dialog.symbol, "immune")
    user.confirm()
    assert diagram.board.picture.names == ("S", "I", "immune")

    for key in (Qt.Key.Key_Left, Qt.Key.Key_Left, Qt.Key.Key_Delete):  # the first item, then back to the last flow
        user.qtbot.keyClick(diagram.board, key)
    user.settle()
    assert "death_rate" not in user.project.model.equations
    user.qtbot.mouseClick(diagram.board, LEFT, pos=spot(diagram, "immune"))
    user.click(diagram.delete)
    user.settle()
    assert diagram.board.picture.names == ("S", "I")


def test_the_views_follow_the_text_and_wait_while_it_is_broken(user, diagram):
    user.write_model("A -> B: A\nB -> C: B")
    assert diagram.board.picture.names == ("A", "B", "C")
    user.write_model("A -> B: (")
    assert diagram.board.picture.names == ("A", "B", "C")
    assert not (diagram.board.isEnabled() or diagram.add_flow.isEnabled())


def test_diagram_and_equations_export_as_png_and_svg(user, diagram, tmp_path):
    for index, view in enumerate((diagram, user.page.model.equations)):
        user.page.model.views.setCurrentWidget(view)
        user.settle()
        user.with_file(view.export.as_png, tmp_path / f"{index}.png")
        user.with_file(view.export.as_svg, tmp_path / f"{index}.svg")
        image = QImage(str(tmp_path / f"{index}.png")).convertToFormat(QImage.Format.Format_Grayscale8)
        assert image.width() > 500
        assert 0.005 < np.mean(np.frombuffer(image.constBits(), np.uint8) < 100) < 0.2
    assert {"S", "I", "R"} <= {text.strip() for text in ElementTree.parse(tmp_path / "0.svg").getroot().itertext()}
    assert len(ElementTree.parse(tmp_path / "1.svg").findall(".//{*}path")) > 40


CHAIN = "\n".join(f"X{n} -> X{n % 12 + 1}: k{n} * X{n}" for n in range(1, 13))
STAR = "\n".join(f"S -> X{n}: k * S" for n in range(11))
MODELS = [*(entry.template for entry in entries_in(resources.MODELS)), project(CHAIN), project(STAR)]


@pytest.mark.parametrize("case", MODELS, ids=lambda case: case.model.name or case.model.equations[:8])
def test_layouts_are_readable_in_the_panel(qapp, case):
    layout = Picture(case, QSizeF(470, 300), 125).layout
    assert not any(a.intersects(b) for a, b in combinations([*layout.boxes, *layout.labels], 2))
    assert not any(box.contains(QPointF(*point)) for box in layout.boxes for arrow in layout.arrows for point in arrow)
    assert min(470 / layout.size.width(), 300 / layout.size.height()) > 0.65
