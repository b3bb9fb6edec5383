"""The words that figures and tables show for a model's compartments, totals and formulas."""

from PySide6.QtWidgets import QFormLayout, QLineEdit, QWidget

from engine.model.checked import read_model
from engine.project.document import Project
from engine.project.edits import with_model
from engine.project.labels import LONGEST_LABEL, with_output_label
from fracepi_gui.state.document import Document
from fracepi_gui.widgets.edit_dialog import EditDialog
from fracepi_gui.widgets.labels import Paragraph
from fracepi_gui.widgets.layout import add_row, scrolling
from fracepi_gui.wording.labels import output_label

_MOST_ROWS = 200
_ROW_HEIGHT = 30


class LabelsDialog(EditDialog):
    """A field for each output. An empty one shows, faintly, what is said in its place."""

    def __init__(self, parent: QWidget, document: Document) -> None:
        super().__init__(parent, document, self.tr("Name the curves"))
        project = document.project
        unlabelled = with_model(project, labels={})
        self.fields: dict[str, QLineEdit] = {}
        rows = QWidget()
        form = QFormLayout(rows)
        form.setContentsMargins(0, 0, 4, 0)
        for name in read_model(project.model.equations).outputs[:_MOST_ROWS]:
            field = self.fields[name] = QLineEdit(project.model.labels.get(name, ""), maxLength=LONGEST_LABEL)
            field.setPlaceholderText(output_label(unlabelled, name))
            add_row(form, name, field)
        advice = self.tr("Figures, tables and sentences show these words. The equations keep their symbols.")
        self.form.addRow(Paragraph(advice, quiet=True))
        self.column.insertWidget(1, scrolling(rows), 1)
        self.resize(460, min(560, 130 + _ROW_HEIGHT * len(self.fields)))

    def build(self, project: Project) -> Project:
        for name, field in self.fields.items():
            project = with_output_label(project, name, field.text())
        return project
