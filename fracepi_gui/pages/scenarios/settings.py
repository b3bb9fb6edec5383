"""What the scenarios' figure and table show."""

from PySide6.QtWidgets import QCheckBox, QFormLayout

from engine.data.timeline import Moment, moment_at, position_of
from engine.project import edits
from engine.project.capacity import beds_as_line, capacity_of, with_capacity, with_watched_curve
from engine.store.analyses import SCENARIO_BANDS, SCENARIOS
from fracepi_gui.pages.common.view import View
from fracepi_gui.pages.common.workspace import Workspace
from fracepi_gui.pages.scenarios.outcomes import has_bands
from fracepi_gui.widgets.fields import Choice, MomentField, NumberField
from fracepi_gui.widgets.labels import Paragraph
from fracepi_gui.widgets.layout import add_row, column
from fracepi_gui.wording.labels import label_with_symbol
from fracepi_gui.wording.text import error_text, tooltip


class ScenarioSettings(View):
    """The curve that is watched, how far it runs, the capacity that it is held against, and its bands."""

    def __init__(self, workspace: Workspace) -> None:
        super().__init__(workspace)
        self.curve = Choice()
        self.until = MomentField()
        self.capacity = NumberField(self.tr("none"), positive=True)
        self.bands = QCheckBox(self.tr("Bands and 95% intervals"))
        meaning = self.tr("From 200 sets of values that the data allow. They assume that the model is right.")
        self.bands.setToolTip(tooltip(meaning))
        self.remark = Paragraph(quiet=True)
        form = QFormLayout()
        add_row(form, self.tr("Curve"), self.curve, self.tr("What is drawn, and whose peak and end are given."))
        add_row(form, self.tr("Project until"), self.until)
        meaning = self.tr("A level of that curve which services can cope with.")
        add_row(form, self.tr("Capacity"), self.capacity, meaning)
        self.setLayout(column(Paragraph(self.tr("Show"), bold=True), form, self.bands, self.remark, spacing=5))

        self.curve.chosen.connect(self._set_curve)
        self.until.edited.connect(self._set_until)
        self.capacity.edited.connect(self._set_capacity)
        self.bands.clicked.connect(self._set_bands)

    def refresh(self) -> None:
        project = self.project
        outcomes = self.store.latest(SCENARIOS)
        model = edits.model_of(project)
        if self.has_changed("curves", project.model):
            names = [name for name in model.outputs if name in model.dynamic] if model else []
            self.curve.offer({name: label_with_symbol(project, name) for name in names})
        self.curve.show_value(outcomes.each[0].peak_and_end.curve if outcomes else project.analysis.curve)
        self.until.dated = project.timeline.dated
        self.until.show_value(moment_at(project.span[1], project.timeline.dated))
        self.capacity.show_value(capacity_of(project))
        self.bands.setChecked(project.outlook.bands)
        self.bands.setVisible(bool(project.fit.targets))
        self.remark.show_text(" ".join(self._remarks()))

    def _remarks(self) -> list[str]:
        remarks = []
        if beds := beds_as_line(self.project):
            remarks.append(self.tr("The capacity is the model's parameter {name}.").format(name=beds))
        error = self.store.error(SCENARIO_BANDS)
        if error and has_bands(self.project) and not self.store.error(SCENARIOS):
            remarks.append(self.tr("No bands: {cause}").format(cause=error_text(error)))
        return remarks

    def _set_curve(self, name: str) -> None:
        self.document.edit(with_watched_curve(self.project, name), self.tr("choose the curve"))

    def _set_capacity(self, level: float | None) -> None:
        self.document.edit(with_capacity(self.project, level), self.tr("change the capacity"))

    def _set_bands(self, bands: bool) -> None:
        self.document.edit(edits.with_outlook(self.project, bands=bands), self.tr("switch the bands"))
        self.store.retry()

    def _set_until(self, moment: Moment) -> None:
        until = float(self.project.timeline.times(position_of(moment)))
        if until > 0:
            self.document.edit(edits.with_run(self.project, until=until), self.tr("change the end"))
        else:
            self.until.complain(self.tr("That is before the model starts."))
