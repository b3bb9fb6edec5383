"""What R0, the peak and the end rest on, open to correction."""

from functools import partial

from PySide6.QtWidgets import QFormLayout, QPushButton

from engine.analysis.peak_and_end import watched_curve
from engine.analysis.structure import infected_in
from engine.project.capacity import with_watched_curve
from engine.project.document import Project
from engine.project.edits import model_of, with_analysis
from fracepi_gui.pages.common.view import View
from fracepi_gui.pages.common.workspace import Workspace
from fracepi_gui.widgets.fields import Choice, NumberField
from fracepi_gui.widgets.labels import Paragraph
from fracepi_gui.widgets.layout import add_row, column
from fracepi_gui.widgets.tick_row import TickRow
from fracepi_gui.wording.labels import label_with_symbol, output_label


class ChoicesView(View):
    """Which compartments hold the infected, and which curve's peak and end are given."""

    def __init__(self, workspace: Workspace) -> None:
        super().__init__(workspace)
        self.infected = TickRow()
        self.guess = QPushButton(self.tr("Guess again"))
        self.confirm = QPushButton(self.tr("These are the infected"))
        self.curve = Choice()
        self.threshold = NumberField(positive=True)
        form = QFormLayout()
        add_row(form, self.tr("Curve"), self.curve, self.tr("For a running total, its rise in each period is used."))
        meaning = self.tr("The outbreak has ended when the curve falls below this.")
        add_row(form, self.tr("Ends below"), self.threshold, meaning)
        advice = self.tr(
            "R0 follows people through these compartments, from being infected to infecting others. They are guessed "
            "from the flows."
        )
        layout = column(
            Paragraph(self.tr("Who is infected"), bold=True),
            Paragraph(advice, quiet=True),
            self.infected,
            self.confirm,
            self.guess,
            Paragraph(self.tr("Peak and end"), bold=True),
            form,
        )
        self.setLayout(layout)
        self.setFocusProxy(self.confirm)

        self.infected.ticked.connect(lambda names: self._edit(with_analysis(self.project, infected=names)))
        self.guess.clicked.connect(lambda: self._edit(with_analysis(self.project, infected=None)))
        self.confirm.clicked.connect(lambda: self._edit(with_analysis(self.project, infected=self.infected.value)))
        self.curve.chosen.connect(lambda name: self._edit(with_watched_curve(self.project, name)))
        self.threshold.edited.connect(lambda value: self._edit(with_analysis(self.project, threshold=value)))

    def refresh(self) -> None:
        project = self.project
        if not self.has_changed("choices", project.model, project.analysis, project.fit):
            return
        self.threshold.show_value(project.analysis.threshold)
        is_guessed = project.analysis.infected is None
        self.guess.setVisible(not is_guessed)
        self.confirm.setVisible(is_guessed)
        self.setFocusProxy(self.confirm if is_guessed else self.guess)
        model = model_of(project)
        if model is None:
            return
        infected = [model.compartments[index] for index in infected_in(project)]
        self.infected.show_names(model.compartments, infected, partial(label_with_symbol, project))
        usual = output_label(project, watched_curve(with_analysis(project, curve=None)))
        curves = {name: label_with_symbol(project, name) for name in model.outputs if name in model.varying}
        self.curve.offer({None: self.tr("automatic: {name}").format(name=usual), **curves})
        self.curve.show_value(project.analysis.curve if project.analysis.curve in curves else None)

    def _edit(self, project: Project) -> None:
        self.document.edit(project, self.tr("change the analysis"))
