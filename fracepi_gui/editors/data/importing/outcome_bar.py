"""What using the counts will do, said beside the button that does it."""

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QCheckBox, QHBoxLayout, QLabel, QVBoxLayout, QWidget

from engine.project.attaching import is_awaited
from engine.project.document import DataSet, Project
from engine.project.titles import place_in_words
from engine.situation.replacing import asks_for_population, is_of_another_place, values_left_to_check
from fracepi_gui.widgets.fields import NumberField, holding
from fracepi_gui.widgets.labels import Paragraph
from fracepi_gui.widgets.theme import set_role
from fracepi_gui.wording.text import message_text, tooltip


class OutcomeBar(QWidget):
    """Names the place that will be read, says what the project loses, and asks for the new place's population."""

    def __init__(self, project: Project) -> None:
        super().__init__()
        self._project = project
        self._asked_about: object = None
        self.place = Paragraph(bold=True)
        self.consequence = Paragraph(quiet=True)
        self.keep = QCheckBox(self.tr("Keep the project's other series"))
        self.population = holding(NumberField(self.tr("unknown"), positive=True), None)
        self.population.setFixedWidth(110)
        advice = self.tr("How many people live there. The model's population becomes this number.")
        self.population.setToolTip(tooltip(advice))
        self._population_label = QLabel(self.tr("Population"))
        self._population_label.setBuddy(self.population)
        words = QVBoxLayout()
        words.setSpacing(0)
        words.addWidget(self.place)
        words.addWidget(self.consequence)
        row = QHBoxLayout(self)
        row.setContentsMargins(0, 0, 8, 0)
        row.addWidget(self.keep)
        row.addWidget(self._population_label)
        row.addWidget(self.population)
        row.addSpacing(8)
        row.addLayout(words, 1)
        for paragraph in (self.place, self.consequence):
            paragraph.setAlignment(Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter)
        self.keep.setVisible(bool(project.data))
        self._ask_population(False)
        self.show_obstacle("")

    def show_obstacle(self, text: str) -> None:
        """Says why the counts cannot be used, in place of what would be read."""
        set_role(self.place, "alarm")
        self.place.show_text(text)
        self.consequence.show_text("")

    def show_counts(self, data: DataSet) -> None:
        """Describes what using these counts would do."""
        project = self._project
        place = place_in_words(data.reporting.place, message_text)
        set_role(self.place, "")
        if place:
            self.place.show_text(self.tr("Place: {place}").format(place=place))
        elif data.recipe and data.recipe.row_labels:
            self.place.show_text(self.tr("The rows chosen. The file does not name their place."))
        else:
            self.place.show_text(self.tr("The whole file. It does not name its place."))
        replaces = not self.keep.isChecked() and not is_awaited(project, data)
        self.consequence.show_text(self._losses() if replaces and is_of_another_place(project, data) else "")
        self._ask_population(replaces and asks_for_population(project, data))
        if data.reporting.place != self._asked_about:  # a number typed for one town must not pass to the next
            self._asked_about = data.reporting.place
            self.population.show_value(data.reporting.population)

    def given_population(self, data: DataSet) -> float | None:
        """The one in the field where it was asked for, else the file's own."""
        return data.reporting.population if self.population.isHidden() else self.population.value

    def _ask_population(self, is_asked: bool) -> None:
        self._population_label.setVisible(is_asked)
        self.population.setVisible(is_asked)

    def _losses(self) -> str:
        text = self.tr("The old title, population, disease, notes, kept fits and scenarios go with the old counts.")
        if names := values_left_to_check(self._project):
            text += " " + self.tr("Check these, which stay: {names}.").format(names=", ".join(names[:8]))
        return text
