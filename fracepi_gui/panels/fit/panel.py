"""The Fit step: what is compared with what, over which dates, and how the fit is going."""

from functools import partial

from PySide6.QtWidgets import QFormLayout, QHBoxLayout, QProgressBar, QPushButton, QVBoxLayout, QWidget

from engine.data.timeline import Moment
from engine.losses import LOSSES
from engine.messages import InputError
from engine.project import edits
from engine.project.data_edits import with_differences
from fracepi_gui.panels.fit.estimates import Estimates
from fracepi_gui.panels.fit.weights_dialog import WeightsDialog
from fracepi_gui.state.document import Document
from fracepi_gui.state.fitting import Fitting
from fracepi_gui.state.profiling import Profiling
from fracepi_gui.widgets.fields import Choice, MomentField, commit_typing
from fracepi_gui.widgets.labels import Notice, OneLine, Paragraph
from fracepi_gui.widgets.layout import add_row
from fracepi_gui.wording.text import engine_text, error_text, show_number


class FitPanel(QWidget):
    def __init__(self, document: Document, fitting: Fitting, profiling: Profiling, further: QWidget) -> None:
        super().__init__()
        self._document, self._fitting = document, fitting
        self.loss = Choice({key: engine_text(loss.name) for key, loss in LOSSES.items()})
        self.loss.setAccessibleName(self.tr("Noise"))
        self._about_loss = Paragraph(quiet=True)
        self.weights, self.differences = (
            QPushButton(self.tr("Weights…")),
            QPushButton(self.tr("Fit the new counts instead")),
        )
        self._about_totals = Paragraph(
            self.tr(
                "The errors of a running total are not independent, so intervals and comparisons would be too "
                "confident."
            )
        )
        self.targets: dict[str, Choice] = {}
        self.first, self.last = MomentField(self.tr("the start")), MomentField(self.tr("the last point"))
        self.button, self.bar = QPushButton(), QProgressBar(maximum=100)
        self.state, self.problem = Paragraph(), Notice()
        self.results = Estimates(fitting, profiling)
        self.estimates = self.results.table
        self._no_data = Paragraph(self.tr("There are no counts yet. Open a file in the Data step."), quiet=True)
        self._target_form, window = QFormLayout(), QFormLayout()
        add_row(
            window,
            self.tr("From"),
            self.first,
            self.tr("The first point used. The model starts here too, unless it has a start of its own."),
        )
        add_row(window, self.tr("To"), self.last, self.tr("The last point used."))

        layout = QVBoxLayout(self)
        layout.addWidget(Paragraph(self.tr("Compare each series with"), bold=True))
        layout.addWidget(self._no_data)
        layout.addLayout(self._target_form)
        layout.addSpacing(6)
        layout.addWidget(Paragraph(self.tr("Use the points (or drag the orange lines)"), bold=True))
        layout.addLayout(window)
        layout.addSpacing(6)
        layout.addWidget(Paragraph(self.tr("Take the noise to be"), bold=True))
        layout.addLayout(noise := QHBoxLayout())
        noise.addWidget(self.loss, 1)
        noise.addWidget(self.weights)
        for part in (self._about_loss, self._about_totals, self.differences):
            layout.addWidget(part)
        layout.addSpacing(6)
        for widget in (self.button, self.bar, self.problem, self.state, self.results, further):
            layout.addWidget(widget)
        layout.addStretch()

        self.first.edited.connect(partial(self._set_window, "first"))
        self.last.edited.connect(partial(self._set_window, "last"))
        self.loss.chosen.connect(self._set_loss)
        self.weights.clicked.connect(lambda: WeightsDialog(self.window(), document).open())
        self.differences.clicked.connect(self._use_differences)
        self.button.clicked.connect(self.start_or_cancel)
        document.changed.connect(self._refresh)
        fitting.changed.connect(self._show_fit)

    def start_or_cancel(self) -> None:
        if self._fitting.running:
            self._fitting.cancel()
        elif commit_typing(self.window()):
            self._fitting.start()

    def _set_window(self, end: str, moment: Moment | None) -> None:
        self._document.edit(edits.with_fit(self._document.project, **{end: moment}), self.tr("change the points used"))

    def _set_loss(self, loss: str) -> None:
        self._document.edit(edits.with_loss(self._document.project, loss), self.tr("change the noise"))

    def _use_differences(self) -> None:
        try:
            self._document.edit(with_differences(self._document.project), self.tr("convert to new counts"))
        except InputError as error:
            self.problem.show_text(error_text(error))

    def _set_target(self, data: str, output: str | None) -> None:
        self._document.edit(edits.with_target(self._document.project, data, output), self.tr("match a series"))

    def _refresh(self) -> None:
        project = self._document.project
        if [data.name for data in project.data] != list(self.targets):
            self._make_target_rows()
        model, matched = edits.model_of(project), {target.data: target.model for target in project.fit.targets}
        for name, choice in self.targets.items():
            outputs = [output for output in model.outputs if output in model.varying] if model else []
            rise = self.tr("the rise of {name}") if project.data_set(name).series.kind == "new" else "{name}"
            options = {output: rise.format(name=output) for output in filter(None, [*outputs, matched.get(name)])}
            choice.offer({**options, None: self.tr("nothing")})
            choice.show_value(matched.get(name))
        self.loss.show_value(project.fit.loss)
        self._about_loss.show_text(engine_text(LOSSES[project.fit.loss].advice))
        self.weights.setEnabled(bool(matched))
        for widget in (self._about_totals, self.differences):
            widget.setVisible(any(project.data_set(name).series.kind == "cumulative" for name in matched))
        self._no_data.setVisible(not project.data)
        for field, moment in ((self.first, project.fit.first), (self.last, project.fit.last)):
            field.dated = project.timeline.dated
            field.setEnabled(bool(project.data))
            field.show_value(moment)
        self._show_fit()

    def _make_target_rows(self) -> None:
        while self._target_form.rowCount():
            self._target_form.removeRow(0)
        self.targets = {data.name: Choice() for data in self._document.project.data}
        for name, choice in self.targets.items():
            label = OneLine()
            label.setMaximumWidth(150)
            label.show_text(name)
            choice.setAccessibleName(name)
            choice.chosen.connect(partial(self._set_target, name))
            self._target_form.addRow(label, choice)

    def _show_fit(self) -> None:
        fitting = self._fitting
        self.button.setText(
            self.tr("Cancel and keep the best") if fitting.running else self.tr("Fit the ticked parameters")
        )
        self.bar.setVisible(fitting.running)
        self.bar.setValue(round(100 * fitting.progress.fraction) if fitting.progress else 0)
        self.problem.show_text(fitting.problem)
        self.state.show_text(self._describe())
        self.results.refresh()

    def _describe(self) -> str:
        fitting = self._fitting
        measure = engine_text(LOSSES[self._document.project.fit.loss].measure)
        if fitting.progress:
            text = self.tr("Best error so far ({measure}): {loss}")
            return text.format(measure=measure, loss=show_number(fitting.progress.loss))
        if fitting.running:
            return self.tr("Starting…")
        if fitting.result is None:
            return self.tr(
                "A fit tries many starting values between each parameter's bounds, and keeps the closest curve."
            )
        if not fitting.current:
            return self.tr("The project has changed since this fit.")
        text = (
            self.tr("Stopped early. Error ({measure}): {loss}")
            if fitting.result.stopped
            else self.tr("Done. Error ({measure}): {loss}")
        )
        return text.format(measure=measure, loss=show_number(fitting.result.loss))
