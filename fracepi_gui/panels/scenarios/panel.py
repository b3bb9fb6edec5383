"""The Scenarios step: the scenarios, and what their plot and table show."""

from PySide6.QtWidgets import QCheckBox, QFormLayout, QHBoxLayout, QPushButton, QVBoxLayout, QWidget

from engine.data.timeline import Moment, moment_at, position_of
from engine.project import edits
from fracepi_gui.panels.scenarios.assumptions import Assumptions
from fracepi_gui.panels.scenarios.editor import ScenarioEditor
from fracepi_gui.plot.dividers import Dividers
from fracepi_gui.state.document import Document
from fracepi_gui.state.projecting import Projecting
from fracepi_gui.widgets.fields import Choice, MomentField, NumberField
from fracepi_gui.widgets.labels import Paragraph
from fracepi_gui.widgets.layout import add_row
from fracepi_gui.wording.text import tooltip


class ScenarioPanel(QWidget):
    def __init__(self, document: Document, projecting: Projecting, dividers: Dividers) -> None:
        super().__init__()
        self._document, self._projecting = document, projecting
        self.editor = ScenarioEditor(document, dividers)
        self.assumptions = Assumptions(document)
        self.curve, self.until, self.capacity = Choice(), MomentField(), NumberField(self.tr("none"), positive=True)
        self.bands, self._remark = QCheckBox(self.tr("Bands and 95% intervals")), Paragraph(quiet=True)
        self.bands.setToolTip(
            tooltip(self.tr("From 200 sets of values that the data allow. They assume that the model is right."))
        )
        self.tornado, self.forecast = QPushButton(self.tr("What matters most…")), QPushButton(self.tr("Forecast…"))
        self.tornado.setToolTip(tooltip(self.tr("Which parameters move a result most.")))
        self.forecast.setToolTip(
            tooltip(self.tr("The next few periods, with a record of how such forecasts have done."))
        )
        layout, form, buttons = QVBoxLayout(self), QFormLayout(), QHBoxLayout()
        add_row(form, self.tr("Curve"), self.curve, self.tr("What is drawn, and whose peak and end are given."))
        add_row(form, self.tr("Project until"), self.until)
        add_row(
            form, self.tr("Capacity"), self.capacity, self.tr("A level of that curve which services can cope with.")
        )
        layout.addWidget(self.editor)
        layout.addWidget(self.assumptions)
        layout.addSpacing(6)
        layout.addWidget(Paragraph(self.tr("Show"), bold=True))
        layout.addLayout(form)
        layout.addWidget(self.bands)
        layout.addWidget(self._remark)
        layout.addLayout(buttons)
        buttons.addWidget(self.tornado)
        buttons.addWidget(self.forecast)
        layout.addStretch()
        self.curve.chosen.connect(
            lambda name: document.edit(edits.with_analysis(document.project, curve=name), self.tr("choose the curve"))
        )
        self.capacity.edited.connect(
            lambda level: document.edit(
                edits.with_outlook(document.project, capacity=level), self.tr("change the capacity")
            )
        )
        self.bands.clicked.connect(
            lambda on: document.edit(edits.with_outlook(document.project, bands=on), self.tr("switch the bands"))
        )
        self.until.edited.connect(self._set_until)
        document.changed.connect(self._refresh)
        projecting.changed.connect(self._follow_outcomes)

    def _set_until(self, moment: Moment) -> None:
        project = self._document.project
        if (until := float(project.timeline.times(position_of(moment)))) > 0:
            self._document.edit(edits.with_run(project, until=until), self.tr("change the end"))
        else:
            self.until.complain(self.tr("That is before the model starts."))

    def _follow_outcomes(self) -> None:
        self.editor.set_on_show(self._projecting.on_show)
        self._refresh()

    def _refresh(self) -> None:
        project, outcomes = self._document.project, self._projecting.outcomes
        if not self._projecting.on_show:
            return
        self.assumptions.refresh()
        model = edits.model_of(project)
        self.curve.offer({name: name for name in model.outputs if name in model.dynamic} if model else {})
        self.curve.show_value(outcomes.each[0].peak_and_end.curve if outcomes else project.analysis.curve)
        self.until.dated = project.timeline.dated
        self.until.show_value(moment_at(float(project.timeline.positions(project.run.until)), project.timeline.dated))
        self.capacity.show_value(project.outlook.capacity)
        self.bands.setChecked(project.outlook.bands)
        for control in (self.bands, self.forecast):
            control.setEnabled(bool(project.fit.targets))
        self.tornado.setEnabled(outcomes is not None and self._projecting.error is None)
        self._remark.show_text(self._projecting.why_no_bands)
