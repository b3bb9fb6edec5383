"""Thousands, shares and delays: what is typed is read as it was meant, or refused with the way out."""

import pytest
from PySide6.QtCore import QLocale, Qt

import engine
from engine.messages import InputError
from engine.project import flows
from engine.project.document import Change
from engine.project.hints import hints_for
from fracepi_gui.editors.model.diagram.compartment_dialog import CompartmentDialog
from fracepi_gui.editors.model.diagram.flow_dialog import FlowDialog
from fracepi_gui.editors.parameters.panel import ParameterPanel
from fracepi_gui.editors.parameters.table import COLUMNS, ParameterTable
from fracepi_gui.editors.parameters.vary_dialog import VaryDialog
from fracepi_gui.pages.scenarios.change_card import ChangeCard
from fracepi_gui.wording.numbers import read_formula
from tests.support import project

SHARED = project("I -> H: p * k * I\nI -> R: (1 - p) * k * I\nI(0) = 1.234", {"k": 0.2, "p": 0.1}, until=100)


@pytest.fixture
def portuguese(desk):
    QLocale.setDefault(QLocale("pt_BR"))
    desk.open(SHARED)
    yield
    QLocale.setDefault(QLocale("en_US"))


def test_thousands_are_refused_in_every_dialog_that_takes_a_formula(desk, portuguese):
    vary = VaryDialog(desk.window, desk.document, desk.pool, "k")
    vary.kind.show_value("formula")
    flow = FlowDialog(desk.window, desk.document, None, (None, "I"))
    flow.kind.show_value("formula")
    compartment = CompartmentDialog(desk.window, desk.document, "I")
    for dialog, field in ((vary, vary.formula), (flow, flow.text), (compartment, compartment.initial)):
        for text in ("100.000", "100.000 - k"):
            field.setText(text)
            assert dialog.built() is None
            assert "Write 100000" in dialog.error.text()
        field.setText("1.200.000")
        assert "1200000" in dialog.built().model.equations


def test_a_decimal_that_the_dialog_showed_is_kept(desk, portuguese):
    dialog = CompartmentDialog(desk.window, desk.document, "I")
    assert dialog.initial.text() == "1,234"
    assert "I(0) = 1.234" in dialog.built().model.equations
    assert read_formula("1.234 * k + 1", "1.234 * k") == "1.234 * k + 1"


def test_thousands_in_the_equations_are_pointed_out():
    (hint,) = hints_for(project("I -> R: 1.234 * I\nI(0) = 100.000", {}))
    assert (hint.key, hint.place.line) == ("decimal-comma.thousands", 2)


def test_in_english_the_comma_is_the_doubtful_mark(desk):
    assert read_formula("1.234") == "1.234"
    with pytest.raises(InputError, match="Write 100000"):
        read_formula("100,000")


def test_a_scenario_takes_neither_thousands_nor_an_impossible_share(desk, portuguese):
    card = desk.place(ChangeCard("set"), 300)
    card.show_change(Change("set", 0.1, parameter="p"), SHARED)
    changes = []
    card.edited.connect(changes.append)
    for text in ("100.000", "20", "0,2"):
        desk.type(card.amount, text)
        card.amount.commit()
    assert [(change.amount, change.formula) for change in changes] == [(0.2, "")]


def test_a_percentage_typed_for_a_share_is_refused(desk):
    desk.open(SHARED)
    rows = desk.place(ParameterPanel(desk.document, desk.pool), 270).rows
    assert "100%" in rows["p"].heading.meaning.text()
    for row in rows.values():
        desk.type(row.value, "20")
        desk.qtbot.keyClick(row.value, Qt.Key.Key_Return)
    assert (desk.project.values["p"], desk.project.values["k"], rows["p"].value.text()) == (0.1, 20, "0.1")
    table = desk.place(ParameterTable(desk.document), 480)
    assert not table.model.setData(table.model.index(table.model.names.index("p"), COLUMNS.index("value")), "35")
    assert "For 35%, type 0.35" in table.problem.text()


def test_the_table_shows_names_whole_and_selects_a_row(desk):
    name = "share_In_intensive_care"
    desk.open(project(f"I -> R: k * {name} * I", {"k": 0.2, name: 0.1}))
    table = desk.place(ParameterTable(desk.document), 480)
    assert table.view.columnWidth(0) > table.fontMetrics().horizontalAdvance(name)
    table.select(name)
    assert [index.data() for index in table.view.selectionModel().selectedRows()] == [name]


def test_nobody_is_negative_at_the_end_of_a_new_delays_slider():
    delayed = flows.with_delay(SHARED, 0, flows.Delay("delay", 1.4))
    longest = delayed.parameters["delay"].max
    assert 1.4 < longest < 1.84  # 1 / (0.2 e)
    assert engine.simulate(delayed.with_values({"delay": longest}))["I"].min() > -1e-6
