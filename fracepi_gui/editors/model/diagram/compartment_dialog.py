"""Adding, renaming and filling a compartment."""

from PySide6.QtWidgets import QLineEdit, QWidget

from engine.model.printing import text_of
from engine.model.tokens import canonical
from engine.project import building
from engine.project.document import Project
from engine.project.edits import model_of
from engine.project.labels import LONGEST_LABEL, tidy_label, with_output_label
from fracepi_gui.state.document import Document
from fracepi_gui.widgets.edit_dialog import EditDialog
from fracepi_gui.widgets.layout import add_row
from fracepi_gui.wording.labels import output_label
from fracepi_gui.wording.numbers import edit_formula, read_formula


class CompartmentDialog(EditDialog):
    """Takes any text as a compartment's name. The equations get a symbol made from it, unless the user gives one."""

    def __init__(self, parent: QWidget, document: Document, name: str | None) -> None:
        super().__init__(parent, document, self.tr("Edit a compartment") if name else self.tr("Add a compartment"))
        project = document.project
        model = model_of(project)
        initial = model.initial.get(name) if model and name else None
        self._old = name
        self._taken = building.names_taken(project) - {name}
        self.name = QLineEdit(output_label(project, name) if name else "", maxLength=LONGEST_LABEL)
        self.name.setPlaceholderText(self.tr("such as In hospital"))
        self.name.selectAll()
        self.symbol = QLineEdit()
        if name and name != self._derived_symbol():
            self.symbol.setText(name)
        self._first_initial = edit_formula(text_of(initial)) if initial else "0"
        self.initial = QLineEdit(self._first_initial)
        self._lay_out()
        self.name.textChanged.connect(self._propose_symbol)
        self._propose_symbol()

    def _lay_out(self) -> None:
        explanation = self.tr("A compartment is a group of people in the same condition. Figures show this name.")
        add_row(self.form, self.tr("Name"), self.name, explanation)
        explanation = self.tr("One word or letter, such as H. Left empty, it is made from the name.")
        add_row(self.form, self.tr("In the equations"), self.symbol, explanation)
        explanation = self.tr("A number, or a formula such as N - I0. A new name gets a slider.")
        add_row(self.form, self.tr("People at the start"), self.initial, explanation)

    def _derived_symbol(self) -> str:
        return building.name_for(self.name.text(), self._taken)

    def _propose_symbol(self) -> None:
        self.symbol.setPlaceholderText(self._derived_symbol())

    def build(self, project: Project) -> Project:
        symbol = canonical(self.symbol.text().strip()) or self._derived_symbol()
        initial = read_formula(self.initial.text(), self._first_initial)
        if self._old is None:
            project = building.add_compartment(project, symbol, initial)
        else:
            project = building.rename(building.set_initial(project, self._old, initial), self._old, symbol)
        label = tidy_label(self.name.text())
        if label == output_label(project, symbol):
            return project
        return with_output_label(project, symbol, "" if label == symbol else label)
