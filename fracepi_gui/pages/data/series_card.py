"""One series: its extent, its origin, and what can be done to it."""

from PySide6.QtWidgets import QFormLayout, QFrame, QPushButton

from engine.data.series import Kind
from engine.project.data_edits import with_kind, without_data
from engine.project.document import DataSet
from engine.project.labels import with_series_label
from fracepi_gui.editors.data.values_dialog import ValuesDialog
from fracepi_gui.pages.common.workspace import Workspace
from fracepi_gui.widgets.fields import Choice, Field
from fracepi_gui.widgets.labels import OneLine, Paragraph
from fracepi_gui.widgets.layout import add_row, row
from fracepi_gui.widgets.theme import set_role
from fracepi_gui.wording.labels import series_label
from fracepi_gui.wording.plurals import counted
from fracepi_gui.wording.text import kind_names, show_moment, tooltip


class SeriesCard(QFrame):
    """Describes a series as it was when the card was made. A change to the series brings a new card."""

    def __init__(self, workspace: Workspace, data: DataSet) -> None:
        super().__init__()
        set_role(self, "card")
        self.name = data.name
        self._document = workspace.document
        self.label = Field(self.tr("automatic"))
        self.label.show_value(series_label(self._document.project, data.name))
        self.kind = Choice(kind_names())
        self.kind.show_value(data.series.kind)
        self.values = QPushButton(self.tr("Values…"))
        self.values.setToolTip(tooltip(self.tr("See and correct the values, exclude points, or convert the series.")))
        self.newer = QPushButton(self.tr("Update…"))
        self.newer.setToolTip(tooltip(self.tr("Read a newer file in the same way, and see what it adds or revises.")))
        self.reread = QPushButton(self.tr("Choose another place or column…"))
        set_role(self.reread, "link")
        self.remove = QPushButton(self.tr("Remove"))
        set_role(self.remove, "link")

        form = QFormLayout(self)
        add_row(form, self.tr("Name"), self.label, self.tr("What figures and tables call this series."))
        add_row(form, self.tr("Each value is"), self.kind, self.tr("This decides what the values are compared with."))
        form.addRow(Paragraph(self._extent(data)))
        if data.recipe and data.recipe.file:
            origin = OneLine(quiet=True)
            origin.show_text(" · ".join([*data.recipe.row_labels, data.recipe.file.name]))
            form.addRow(origin)
            form.addRow(row(self.reread))
        if data.source:
            form.addRow(Paragraph(data.source, quiet=True))
        form.addRow(row(self.values, self.newer, self.remove, spacing=6))
        self.newer.setVisible(bool(data.recipe and data.recipe.file))

        self.label.edited.connect(self._set_label)
        self.kind.chosen.connect(self._set_kind)
        self.remove.clicked.connect(self._remove)
        self.values.clicked.connect(lambda: ValuesDialog(self.window(), self._document, data.name).open())
        self.reread.clicked.connect(workspace.step("reread-counts", data.name))
        self.newer.clicked.connect(workspace.step("update-counts", data.name))

    def _extent(self, data: DataSet) -> str:
        moments = data.series.moments
        one = self.tr("{count} point, on {first}")
        text = counted(len(moments), one, self.tr("{count} points, from {first} to {last}"))
        return text.format(first=show_moment(moments[0]), last=show_moment(moments[-1]))

    def _set_label(self, label: str | None) -> None:
        changed = with_series_label(self._document.project, self.name, label or "")
        self._document.edit(changed, self.tr("rename a series"))

    def _set_kind(self, kind: Kind) -> None:
        self._document.edit(with_kind(self._document.project, self.name, kind), self.tr("change the kind of data"))

    def _remove(self) -> None:
        self._document.edit(without_data(self._document.project, self.name), self.tr("remove data"))
