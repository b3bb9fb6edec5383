"""The Analysis step."""

from PySide6.QtWidgets import QTabWidget

from fracepi_gui.panels.analysis.choices import ChoicesView
from fracepi_gui.panels.analysis.equilibria import EquilibriaView
from fracepi_gui.panels.analysis.memory import MemoryView
from fracepi_gui.panels.analysis.phase import PhaseView
from fracepi_gui.state.analysing import Analysing
from fracepi_gui.state.document import Document
from fracepi_gui.state.solving import Solving
from fracepi_gui.widgets.layout import scrolling


class AnalysisPanel(QTabWidget):
    def __init__(self, document: Document, solving: Solving, analysing: Analysing) -> None:
        super().__init__(documentMode=True)
        self.choices, self.equilibria = ChoicesView(document, analysing), EquilibriaView(analysing)
        self.phase, self.memory = PhaseView(solving), MemoryView(document)
        self.addTab(scrolling(self.choices), self.tr("R0 and peak"))
        self.addTab(scrolling(self.equilibria), self.tr("Equilibria"))
        self.addTab(self.phase, self.tr("Phase plane"))
        self.addTab(self.memory, self.tr("Memory"))
        solving.changed.connect(lambda: self.equilibria.setEnabled(solving.error is None))
