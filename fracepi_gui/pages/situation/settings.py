"""What the situation rests on: the disease, the population, the day of the data and the endemic channel's rule."""

from collections.abc import Callable
from dataclasses import replace
from datetime import date
from typing import Any

from PySide6.QtCore import QTimer
from PySide6.QtWidgets import QCheckBox, QFormLayout, QVBoxLayout, QWidget

from engine.data.reporting import Outcome
from engine.messages import InputError, note
from engine.project.data_edits import replacing
from engine.project.document import Project
from engine.project.surveying import (
    likely_disease,
    population_of,
    watched_data,
    with_day_of_data,
    with_disease,
    with_surveillance,
)
from engine.surveillance.channel import FEWEST_YEARS, MOST_YEARS
from engine.surveillance.disease import OTHER, disease_called
from fracepi_gui.pages.situation.disease_form import DiseaseForm, NumbersField
from fracepi_gui.state.document import Document
from fracepi_gui.widgets.fields import Choice, MomentField, NumberField
from fracepi_gui.widgets.fold import Fold
from fracepi_gui.widgets.labels import Notice, Paragraph
from fracepi_gui.widgets.layout import add_row
from fracepi_gui.widgets.theme import set_role
from fracepi_gui.wording.bundled import disease_names
from fracepi_gui.wording.labels import series_label
from fracepi_gui.wording.text import error_text, message_text, tooltip

_OUTCOMES: tuple[Outcome, ...] = ("cases", "deaths", "admissions", "beds")


class SituationSettings(QWidget):
    """Shows what the answer assumes, and edits it. The answer follows by itself."""

    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document = document
        self.series = Choice()
        self.outcome = Choice()
        self.disease = Choice()
        self.generation = NumberField(positive=True)
        self.population = NumberField(self.tr("not known"), positive=True)
        self.as_of = MomentField()
        self._source = Paragraph(quiet=True)
        self.as_of.dated = True
        self.complete = QCheckBox(self.tr("No late reports are expected"))
        self.complete.setToolTip(tooltip(self.tr("Tick this for final counts. Nothing is then corrected.")))
        self.history = DiseaseForm(self.tr("What is assumed of the disease"))
        self.years = Choice({count: str(count) for count in range(FEWEST_YEARS, MOST_YEARS + 1)})
        self.method = Choice({"quartiles": self.tr("quartiles"), "mean": self.tr("mean ± 1.96 SD")})
        self.left_out = NumbersField(self.tr("none"))
        self.error = Notice()
        self._lay_out()

        self.disease.chosen.connect(self._choose_disease)
        self.generation.edited.connect(lambda days: self._edit(lambda p: with_disease(p, disease_called(OTHER, days))))
        self.history.edited.connect(lambda disease: self._edit(lambda project: with_disease(project, disease)))
        self.series.chosen.connect(lambda name: self._set(series=name))
        self.population.edited.connect(lambda people: self._set(population=people))
        self.complete.clicked.connect(lambda on: self._set(complete=on))
        self.outcome.chosen.connect(self._set_outcome)
        self.as_of.edited.connect(self._set_day)
        self.years.chosen.connect(lambda years: self._set_rule(years=years))
        self.method.chosen.connect(lambda method: self._set_rule(method=method))
        self.left_out.edited.connect(lambda years: self._set_rule(left_out=tuple(map(int, years or ()))))

    def _lay_out(self) -> None:
        form = self._form = QFormLayout()
        self._channel = Fold(self.tr("Endemic channel"))
        layout = QVBoxLayout(self)
        add_row(form, self.tr("Series"), self.series)
        add_row(form, self.tr("Disease"), self.disease, self.tr("It gives the periods and the usual reporting delays."))
        generation = self.tr("The mean number of days from one infection to those that it causes.")
        add_row(form, self.tr("Generation (days)"), self.generation, generation)
        add_row(form, self.tr("What is counted"), self.outcome)
        add_row(
            form, self.tr("Population"), self.population, self.tr("How many people live where the counts are from.")
        )
        day = self.tr("The day on which the counts were taken from the system. Later reports are ignored.")
        add_row(form, self.tr("Day of the data"), self.as_of, day)
        form.addRow(self._source)
        rule = self._channel.form
        add_row(rule, self.tr("Years"), self.years, self.tr("How many earlier years the channel is made of."))
        add_row(rule, self.tr("Limits"), self.method, self.tr("The mean is that of windows of five weeks."))
        add_row(rule, self.tr("Leave out"), self.left_out, self.tr("Epidemic years, with spaces between them."))
        about = self.tr(
            "Five years and quartiles are the rule of Brazil's contingency plan for arboviruses, as manuals cite it. "
            "The plan has other criteria too, so no stage is declared here."
        )
        rule.addRow(Paragraph(about, quiet=True))
        layout.setContentsMargins(0, 0, 0, 0)
        layout.addLayout(form)
        for widget in (self.complete, self.error, self.history, self._channel):
            layout.addWidget(widget)
        layout.addStretch()

    def reveal(self, action: str) -> QWidget:
        """Gives the keyboard to the control for that step, unfolded if need be, and returns it."""
        controls: dict[str, QWidget] = {
            "set-population": self.population,
            "set-day": self.as_of,
            "adjust-delay": self.history.delays if self.history.isVisibleTo(self) else self.complete,
            "channel-rule": self.years,
        }
        control = controls.get(action, self.disease)
        for fold in (self.history, self._channel):
            if fold.isAncestorOf(control):
                fold.button.setChecked(True)
        control.setFocus()
        if control is self.disease:
            QTimer.singleShot(0, self, self.disease.showPopup)  # once it has its place on the screen
        return control

    def refresh(self) -> None:
        """Shows the project's settings. The project must have counts."""
        project = self._document.project
        data = watched_data(project)
        disease = likely_disease(project)
        rule = project.surveillance.channel
        reporting = data.reporting
        is_present = data.series.kind == "prevalence"
        self.series.offer({each.name: series_label(project, each.name) for each in project.data})
        self.series.show_value(data.name)
        outcomes = [each for each in _OUTCOMES if each == "cases" or (each == "beds") == is_present]
        self.outcome.offer({each: message_text(note(f"outcome.{each}")) for each in outcomes})
        self.outcome.show_value(reporting.outcome)
        self.disease.offer({None: self.tr("not chosen"), **disease_names(), OTHER: self.tr("another")})
        self.disease.show_value(disease and disease.key)
        set_role(self.disease, "" if disease else "asking")
        set_role(self.generation, "")
        self.generation.show_value(disease.generation if disease and disease.key == OTHER else None)
        self.population.show_value(population_of(project))
        self.as_of.show_value(reporting.as_of)
        self._source.show_text(self._sources().get(reporting.as_of_from or "", ""))
        self.complete.setChecked(project.surveillance.complete)
        self.complete.setVisible(not is_present)
        self.history.show_disease(disease)
        self.years.show_value(rule.years)
        self.method.show_value(rule.method)
        self.left_out.show_value(rule.left_out or None)
        self._channel.setVisible(data.series.dated and not is_present)
        self._form.setRowVisible(self.series, len(project.data) > 1)
        self._form.setRowVisible(self.generation, self.disease.value == OTHER)
        self._form.setRowVisible(self.as_of, data.series.dated)

    def _sources(self) -> dict[str, str]:
        return {
            "note": self.tr("As the file says."),
            "entries": self.tr("The latest date of report in the file."),
            "file": self.tr("The day on which the file was saved."),
        }

    def _choose_disease(self, key: str | None) -> None:
        if key != OTHER:
            self._edit(lambda project: with_disease(project, disease_called(key) if key else None))
            return
        self._form.setRowVisible(self.generation, True)
        set_role(self.generation, "asking")
        self.generation.setFocus()

    def _set(self, **changes: Any) -> None:
        self._edit(lambda project: with_surveillance(project, **changes))

    def _set_rule(self, **changes: Any) -> None:
        self._set(channel=replace(self._document.project.surveillance.channel, **changes))

    def _set_day(self, day: date) -> None:
        self._edit(lambda project: with_day_of_data(project, day))

    def _set_outcome(self, outcome: Outcome) -> None:
        data = watched_data(self._document.project)
        self._edit(
            lambda project: replacing(project, replace(data, reporting=replace(data.reporting, outcome=outcome)))
        )

    def _edit(self, change: Callable[[Project], Project]) -> None:
        try:
            self._document.edit(change(self._document.project), self.tr("change what the situation rests on"))
        except InputError as error:
            self.error.show_text(error_text(error))
            return
        self.error.show_text("")
        self.refresh()
