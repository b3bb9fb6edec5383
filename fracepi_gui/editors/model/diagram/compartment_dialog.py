"""Adding, renaming and filling a compartment."""

from PySide6.QtWidgets import QLineEdit, QWidget

from engine.model.printing import number_text, text_of
from engine.project import building
from engine.project.document import Project
from engine.project.edits import model_of
from fracepi_gui.state.document import Document
from fracepi_gui.widgets.edit_dialog import EditDialog
from fracepi_gui.widgets.layout import add_row
from fracepi_gui.wording.text import read_number


class CompartmentDialog(EditDialog):
    def __init__(self, parent: QWidget, document: Document, name: str | None) -> None:
        super().__init__(parent, document, self.tr("Edit a compartment") if name else self.tr("Add a compartment"))
        self._old = name
        initial = model.initial.get(name or "") if (model := model_of(document.project)) else None
        self.name = QLineEdit(name or "", placeholderText=self.tr("such as S, I or hospital"))
        self.initial = QLineEdit(text_of(initial) if initial else "0")
        self.name.selectAll()
        add_row(
            self.form, self.tr("Name"), self.name, self.tr("A compartment is a group of people in the same condition.")
        )
        add_row(
            self.form,
            self.tr("People at the start"),
            self.initial,
            self.tr("A number, or a formula such as N - I0. A new name gets a slider."),
        )

    def build(self, project: Project) -> Project:
        text = self.initial.text()
        initial = number_text(number) if "," in text and (number := read_number(text)) is not None else text
        if self._old is None:
            return building.add_compartment(project, self.name.text(), initial)
        return building.rename(building.set_initial(project, self._old, initial), self._old, self.name.text())
