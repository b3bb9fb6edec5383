"""What the headline figures rest on, open to correction."""

from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import QFormLayout, QPushButton, QVBoxLayout, QWidget

from engine.analysis.peak_and_end import watched_curve
from engine.analysis.structure import infected_in
from engine.project.edits import model_of, with_analysis
from fracepi_gui.state.analysing import Analysing
from fracepi_gui.state.document import Document
from fracepi_gui.widgets.fields import Choice, NumberField
from fracepi_gui.widgets.labels import Notice, Paragraph
from fracepi_gui.widgets.layout import add_row
from fracepi_gui.widgets.tick_row import TickRow
from fracepi_gui.wording.text import error_text, message_text


class ChoicesView(QWidget):
    def __init__(self, document: Document, analysing: Analysing) -> None:
        super().__init__()
        self._document, self._analysing = document, analysing
        self.infected, self.guess = TickRow(), QPushButton(self.tr("Guess again"))
        self.curve, self.threshold = Choice(), NumberField(positive=True)
        self.remarks = Notice(warning=True)
        form = QFormLayout()
        add_row(form, self.tr("Curve"), self.curve, self.tr("For a running total, its rise in each period is used."))
        add_row(
            form,
            self.tr("Ends below"),
            self.threshold,
            self.tr("The outbreak has ended when the curve falls below this."),
        )
        layout = QVBoxLayout(self)
        layout.addWidget(Paragraph(self.tr("Who is infected"), bold=True))
        advice = self.tr(
            "R0 follows people through these compartments, from being infected to infecting others. They are guessed "
            "from the flows."
        )
        for widget in (Paragraph(advice, quiet=True), self.infected, self.guess, self.remarks):
            layout.addWidget(widget)
        layout.addWidget(
            Paragraph(
                self.tr("To see the reproduction number over time, tick “effective R” above the plot."), quiet=True
            )
        )
        layout.addSpacing(8)
        layout.addWidget(Paragraph(self.tr("Peak and end"), bold=True))
        layout.addLayout(form)
        layout.addStretch()

        self.infected.ticked.connect(lambda names: self._set(infected=names))
        self.guess.clicked.connect(lambda: self._set(infected=None))
        self.curve.chosen.connect(lambda name: self._set(curve=name))
        self.threshold.edited.connect(lambda value: self._set(threshold=value))
        document.changed.connect(self._refresh)
        analysing.changed.connect(self._refresh)

    def showEvent(self, event: QShowEvent) -> None:
        self._refresh()

    def _set(self, **changes: object) -> None:
        self._document.edit(with_analysis(self._document.project, **changes), self.tr("change the analysis"))

    def _refresh(self) -> None:
        if not self.isVisible():
            return
        project, summary, error = self._document.project, self._analysing.summary, self._analysing.error
        self.threshold.show_value(project.analysis.threshold)
        self.guess.setVisible(project.analysis.infected is not None)
        self.remarks.show_text(
            "\n".join(map(message_text, summary.remarks)) if summary else error_text(error) if error else ""
        )
        if model := model_of(project):
            self.infected.show_names(model.compartments, [model.compartments[index] for index in infected_in(project)])
            usual = watched_curve(with_analysis(project, curve=None))
            names = [name for name in model.outputs if name in model.varying]
            self.curve.offer({None: self.tr("automatic: {name}").format(name=usual), **{name: name for name in names}})
            self.curve.show_value(project.analysis.curve if project.analysis.curve in names else None)
