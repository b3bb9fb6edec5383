"""What a scenario on an estimate over time takes for granted, open to change."""

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QFormLayout, QWidget

from engine.messages import InputError
from engine.project.document import Future, Project
from engine.project.over_time import estimated_names, with_future, years_available
from engine.project.surveying import named_with_role
from engine.situation.season import with_counted_share
from fracepi_gui.state.document import Document
from fracepi_gui.widgets.fields import Choice, NumberField
from fracepi_gui.widgets.labels import Notice, Paragraph
from fracepi_gui.widgets.layout import add_row
from fracepi_gui.wording.text import error_text


class Assumptions(QWidget):
    changed = Signal()  # the model must be fitted again

    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document = document
        self.future, self.share, self.error = Choice(), NumberField(positive=True), Notice()
        form = self._form = QFormLayout(self)
        form.setContentsMargins(0, 0, 0, 0)
        form.addRow(Paragraph(self.tr("Assume"), bold=True))
        future = self.tr("What is estimated over time is known only up to the end of the data.")
        add_row(form, self.tr("After the data"), self.future, future)
        share = self.tr("The lower it is, the more people are already immune. The counts cannot tell it.")
        add_row(form, self.tr("Infections counted (%)"), self.share, share)
        form.addRow(self.error)
        self.future.chosen.connect(self._set_future)
        self.share.edited.connect(self._set_share)

    def refresh(self) -> None:
        project = self._document.project
        names, share = estimated_names(project), named_with_role(project, "reported")
        self.setVisible(bool(names and project.fit.targets))
        if not names:
            return
        knots = project.parameters[names[0]].knots if names[0] in project.parameters else None
        earlier = {"earlier-years": self.tr("as in earlier years")} if years_available(project) else {}
        self.future.offer({"held": self.tr("stays as it is"), **earlier})
        self.future.show_value(knots.future if knots else "held")
        self._form.setRowVisible(self.share, share is not None)
        self.share.show_value(100 * project.parameters[share].value if share else None)

    def _set_future(self, future: Future) -> None:
        self._apply(with_future(self._document.project, future))

    def _set_share(self, percent: float) -> None:
        try:
            self._apply(with_counted_share(self._document.project, percent / 100))
        except InputError as error:
            self.error.show_text(error_text(error))

    def _apply(self, project: Project) -> None:
        self.error.show_text("")
        self._document.edit(project, self.tr("change an assumption"))
        self.changed.emit()
