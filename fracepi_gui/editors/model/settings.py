"""How the model is run: its clock, and the settings that most users leave alone."""

from typing import Any

from PySide6.QtWidgets import QFormLayout, QVBoxLayout, QWidget

from engine.data.timeline import TimeUnit
from engine.project import edits
from engine.project.document import Project
from engine.project.units import convert_time_unit, relabel_time_unit
from fracepi_gui.state.document import Document
from fracepi_gui.widgets import dialogs
from fracepi_gui.widgets.fields import Choice, MomentField, NumberField
from fracepi_gui.widgets.fold import Fold
from fracepi_gui.widgets.labels import Notice
from fracepi_gui.widgets.layout import add_row
from fracepi_gui.wording.text import message_text, unit_names


class RunForm(QWidget):
    """Edits the unit of time, the length and start of the run, the solver's step and the fractional scaling."""

    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document = document
        self.unit = Choice(unit_names())
        self.until = NumberField(positive=True)
        self.start = MomentField(self.tr("where the fit starts"))
        self.every = NumberField(positive=True)
        self.step = NumberField(self.tr("automatic"), positive=True)
        self.scaling = Choice(
            {
                "none": self.tr("None"),
                "power": self.tr("Rates ^ order"),
                "tau": self.tr("By a time scale"),
            }
        )
        self.outcome = Notice(warning=True)
        self.advanced = Fold()
        self._lay_out()

        self.unit.chosen.connect(self._set_unit)
        self.scaling.chosen.connect(lambda scaling: self._edit(edits.with_scaling(document.project, scaling)))
        for setting in ("until", "start", "every", "step"):
            getattr(self, setting).edited.connect(lambda value, setting=setting: self._set(setting, value))
        document.changed.connect(self._refresh)
        self._refresh()

    def _lay_out(self) -> None:
        form = QFormLayout()
        add_row(form, self.tr("Time is in"), self.unit, self.tr("The unit of t, of every rate and of every lag."))
        add_row(form, self.tr("Run for"), self.until, self.tr("How long the curves go on, in the time unit."))
        add_row(form, self.tr("Start at"), self.start, self.tr("When the model has its initial values."))
        add_row(
            self.advanced.form,
            self.tr("Export every"),
            self.every,
            self.tr("The time between two rows of an exported table."),
        )
        explanation = self.tr("The solver's time step. Left empty, it is refined until the curves stop changing.")
        add_row(self.advanced.form, self.tr("Solver step"), self.step, explanation)
        explanation = self.tr("A fractional order changes the units of the equations. Scaling puts them right.")
        add_row(self.advanced.form, self.tr("Fractional scaling"), self.scaling, explanation)
        layout = QVBoxLayout(self)
        layout.addWidget(self.outcome)
        layout.addLayout(form)
        layout.addWidget(self.advanced)
        layout.addStretch()

    def _set_unit(self, unit: TimeUnit) -> None:
        project = self._document.project
        title = self.tr("Change the unit of time")
        if unit == project.model.time_unit:
            return
        question = self.tr(
            "Convert the rates and durations, so that the curves stay as they are? "
            "Keep the numbers only if they were meant in {unit} all along."
        ).format(unit=unit_names()[unit])
        answer = dialogs.choose(self, title, question, [self.tr("Convert"), self.tr("Keep the numbers")])
        if answer is None:
            self._refresh()
            return
        change_unit = convert_time_unit if answer == 0 else relabel_time_unit
        changed, messages = change_unit(project, unit)
        self._edit(changed)
        self.outcome.show_text("\n".join(map(message_text, messages)))

    def _set(self, setting: str, value: Any) -> None:
        self._edit(edits.with_run(self._document.project, **{setting: value}))

    def _edit(self, project: Project) -> None:
        self._document.edit(project, self.tr("change the run"))

    def _refresh(self) -> None:
        project = self._document.project
        self.outcome.hide()
        self.unit.show_value(project.model.time_unit)
        self.scaling.show_value(project.model.scaling)
        numbers = project.data or project.tables or project.fit.first is not None or project.fit.last is not None
        self.start.dated = project.timeline.dated or not numbers
        for setting in ("until", "start", "every", "step"):
            getattr(self, setting).show_value(getattr(project.run, setting))
