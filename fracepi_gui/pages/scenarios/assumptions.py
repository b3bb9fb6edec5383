"""What a scenario on an estimate over time takes for granted, open to change."""

from PySide6.QtWidgets import QFormLayout

from engine.messages import InputError
from engine.project.document import Future, Project
from engine.project.over_time import estimated_names, with_future, years_available
from engine.project.surveying import named_with_role
from engine.situation.season import with_counted_share
from fracepi_gui.pages.common.view import View
from fracepi_gui.pages.common.workspace import Workspace
from fracepi_gui.widgets.fields import Choice, NumberField
from fracepi_gui.widgets.labels import Notice, Paragraph
from fracepi_gui.widgets.layout import add_row
from fracepi_gui.wording.text import error_text


class Assumptions(View):
    """Shown only for a model with an estimate over time. Changing an assumption fits the model again."""

    def __init__(self, workspace: Workspace) -> None:
        super().__init__(workspace)
        self.future = Choice()
        self.share = NumberField(positive=True)
        self.error = Notice()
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
        project = self.project
        names = estimated_names(project)
        share = named_with_role(project, "reported")
        if not (names and self.has_changed("assumptions", project.parameters, project.data)):
            return
        knots = project.parameters[names[0]].knots if names[0] in project.parameters else None
        earlier = {"earlier-years": self.tr("as in earlier years")} if years_available(project) else {}
        self.future.offer({"held": self.tr("stays as it is"), **earlier})
        self.future.show_value(knots.future if knots else "held")
        self._form.setRowVisible(self.share, share is not None)
        self.share.show_value(100 * project.parameters[share].value if share else None)

    def _set_future(self, future: Future) -> None:
        self._apply(with_future(self.project, future))

    def _set_share(self, percent: float) -> None:
        try:
            self._apply(with_counted_share(self.project, percent / 100))
        except InputError as error:
            self.error.show_text(error_text(error))

    def _apply(self, project: Project) -> None:
        self.error.show_text("")
        self.document.edit(project, self.tr("change an assumption"))
        self.workspace.fits.restart()
