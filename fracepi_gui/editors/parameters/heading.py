"""The line above a slider: what the parameter means, its symbol, and the way to make it vary in time."""

import math

from PySide6.QtCore import QCoreApplication, Qt
from PySide6.QtWidgets import QHBoxLayout, QSizePolicy, QToolButton, QWidget

from engine.project.document import Project
from engine.project.edits import model_of
from engine.project.shares import is_share
from engine.project.surveying import population_of
from engine.situation.season import has_season_model
from fracepi_gui.editors.parameters.vary_dialog import VaryDialog
from fracepi_gui.state.document import Document
from fracepi_gui.state.jobs import JobPool
from fracepi_gui.widgets.labels import OneLine, Paragraph
from fracepi_gui.wording.text import meaning_of, tooltip, unit_text

_WIDEST_SYMBOL = 14  # letters; a longer one is shortened, to leave room for the meaning


def meaning_in_words(project: Project, name: str) -> str:
    """What a parameter means, as a reader is told. Empty if nobody has said."""
    if _is_stand_in_population(project, name):
        return QCoreApplication.translate("RowHeading", "Stand-in population: the real one is not known")
    return meaning_of(project, name)


def _is_stand_in_population(project: Project, name: str) -> bool:
    """The season's model takes a power of ten for a population that is not known."""
    entry = project.parameters.get(name)
    if entry is None or entry.role != "population" or not has_season_model(project):
        return False
    return entry.value > 0 and math.log10(entry.value).is_integer() and entry.value != population_of(project)


class RowHeading(QWidget):
    """Leads with the meaning, which wraps so that its unit is never cut off."""

    def __init__(self, document: Document, pool: JobPool, name: str) -> None:
        super().__init__()
        self.name = name
        self.meaning = Paragraph()
        self.symbol = OneLine(quiet=True)
        self.symbol.show_text(name)
        self.symbol.setFixedWidth(
            min(self.symbol.sizeHint().width(), self.fontMetrics().horizontalAdvance("n" * _WIDEST_SYMBOL))
        )
        self.vary = QToolButton(autoRaise=True)
        self.vary.setText(self.tr("vary…"))
        self.vary.setSizePolicy(QSizePolicy.Policy.Fixed, QSizePolicy.Policy.Fixed)
        advice = self.tr(
            "Let it change in time: in steps, along a ramp, with the seasons, by a table, or as a fit finds."
        )
        self.vary.setToolTip(tooltip(advice))
        self.vary.setFixedHeight(self.fontMetrics().height() + 5)
        self.vary.clicked.connect(lambda: VaryDialog(self.window(), document, pool, name).open())
        self.symbol.setFixedHeight(self.vary.height())
        layout = QHBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(4)
        layout.addWidget(self.meaning, 1)
        layout.addWidget(self.symbol, 0, Qt.AlignmentFlag.AlignTop)
        layout.addWidget(self.vary, 0, Qt.AlignmentFlag.AlignTop)

    def refresh(self, project: Project) -> None:
        """Shows the parameter as the project has it. One without a meaning is led by its symbol."""
        model = model_of(project)
        meaning = meaning_in_words(project, self.name)
        text = meaning or self.name
        if detail := self._detail(project):
            text = f"{text} ({detail})"
        self.meaning.setText(text)
        self.symbol.setVisible(bool(meaning))
        self.vary.setVisible(model is not None and self.name in model.may_vary)

    def _detail(self, project: Project) -> str:
        model = model_of(project)
        if model and self.name in model.estimated:
            return self.tr("estimated over time")
        if model and self.name in model.scheduled:
            return self.tr("varies in time")
        if is_share(project, self.name):
            return self.tr("1 is 100%").replace(" ", "\N{NO-BREAK SPACE}")
        entry = project.parameters.get(self.name)
        return unit_text(entry.unit).replace(" ", "\N{NO-BREAK SPACE}", 1) if entry else ""
