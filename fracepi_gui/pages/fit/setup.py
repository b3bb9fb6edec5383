"""What a fit compares with what, over which dates, and with which noise."""

from functools import partial

from PySide6.QtWidgets import QFormLayout, QPushButton

from engine.data.timeline import Moment
from engine.losses import LOSSES
from engine.project import edits
from engine.project.document import Project
from fracepi_gui.pages.common.view import View
from fracepi_gui.pages.common.workspace import Workspace
from fracepi_gui.pages.fit.weights_dialog import WeightsDialog
from fracepi_gui.widgets.fields import Choice, MomentField
from fracepi_gui.widgets.labels import OneLine, Paragraph
from fracepi_gui.widgets.layout import add_row, column, row
from fracepi_gui.wording.labels import label_with_symbol, series_label
from fracepi_gui.wording.text import engine_text

_WIDEST_NAME = 120


class FitSetup(View):
    """The settings of the fit, other than which parameters are free."""

    def __init__(self, workspace: Workspace) -> None:
        super().__init__(workspace)
        self.targets: dict[str, Choice] = {}
        self.first = MomentField(self.tr("the start"))
        self.last = MomentField(self.tr("the last point"))
        self.loss = Choice({key: engine_text(loss.name) for key, loss in LOSSES.items()})
        self.loss.setAccessibleName(self.tr("Noise"))
        self.weights = QPushButton(self.tr("Weights…"))
        self.differences = QPushButton(self.tr("Fit the new counts instead"))
        self._about_loss = Paragraph(quiet=True)
        about_totals = self.tr(
            "The errors of a running total are not independent, so intervals and comparisons would be too confident."
        )
        self._about_totals = Paragraph(about_totals, quiet=True)
        self._target_form = QFormLayout()
        window = QFormLayout()
        meaning = self.tr("The first point used. The model starts here too, unless it has a start of its own.")
        add_row(window, self.tr("From"), self.first, meaning)
        add_row(window, self.tr("To"), self.last, self.tr("The last point used."))
        parts = (
            Paragraph(self.tr("Compare each series with"), bold=True),
            self._target_form,
            Paragraph(self.tr("Use the points (or drag the lines)"), bold=True),
            window,
            Paragraph(self.tr("Take the noise to be"), bold=True),
            row(self.loss, self.weights, stretch=self.loss),
            self._about_loss,
            self._about_totals,
            self.differences,
        )
        self.setLayout(column(*parts, spacing=5))

        self.first.edited.connect(partial(self._set_window, "first"))
        self.last.edited.connect(partial(self._set_window, "last"))
        self.loss.chosen.connect(self._set_loss)
        self.weights.clicked.connect(lambda: WeightsDialog(self.window(), self.document).open())
        self.differences.clicked.connect(workspace.step("use-new-counts"))

    def refresh(self) -> None:
        project = self.project
        if not self.has_changed("settings", project.data, project.fit, project.model, project.run):
            return
        if self.has_changed("series", project.data):
            self._make_target_rows(project)
        self._show_targets(project)
        self.loss.show_value(project.fit.loss)
        self._about_loss.show_text(engine_text(LOSSES[project.fit.loss].advice))
        self.weights.setEnabled(bool(project.fit.targets))
        has_totals = any(project.data_set(each.data).series.kind == "cumulative" for each in project.fit.targets)
        self._about_totals.setVisible(has_totals)
        self.differences.setVisible(has_totals)
        for field, moment in ((self.first, project.fit.first), (self.last, project.fit.last)):
            field.dated = project.timeline.dated
            field.show_value(moment)

    def _make_target_rows(self, project: Project) -> None:
        while self._target_form.rowCount():
            self._target_form.removeRow(0)
        self.targets = {data.name: Choice() for data in project.data}
        for name, choice in self.targets.items():
            label = OneLine()
            label.setMaximumWidth(_WIDEST_NAME)
            label.show_text(series_label(project, name))
            choice.setAccessibleName(label.whole_text)
            choice.chosen.connect(partial(self._set_target, name))
            self._target_form.addRow(label, choice)

    def _show_targets(self, project: Project) -> None:
        model = edits.model_of(project)
        outputs = [output for output in model.outputs if output in model.varying] if model else []
        matched = {target.data: target.model for target in project.fit.targets}
        for name, choice in self.targets.items():
            text = self.tr("the rise of {name}") if project.data_set(name).series.kind == "new" else "{name}"
            offered = filter(None, [*outputs, matched.get(name)])
            options = {output: text.format(name=label_with_symbol(project, output)) for output in offered}
            choice.offer({**options, None: self.tr("nothing")})
            choice.show_value(matched.get(name))

    def _set_window(self, end: str, moment: Moment | None) -> None:
        self.document.edit(edits.with_fit(self.project, **{end: moment}), self.tr("change the points used"))

    def _set_loss(self, loss: str) -> None:
        self.document.edit(edits.with_loss(self.project, loss), self.tr("change the noise"))

    def _set_target(self, data: str, output: str | None) -> None:
        self.document.edit(edits.with_target(self.project, data, output), self.tr("match a series"))
