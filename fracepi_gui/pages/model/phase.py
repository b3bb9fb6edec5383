"""The phase plane: one curve against another."""

from collections.abc import Sequence

from PySide6.QtWidgets import QLabel

from engine.analysis.structure import infected_in, structure_of
from engine.model.checked import read_model
from engine.project.document import Project
from engine.store.analyses import CURVES
from fracepi_gui.pages.common.result_card import ResultCard
from fracepi_gui.pages.common.view import View
from fracepi_gui.pages.common.workspace import Workspace
from fracepi_gui.plot.figure import Figure
from fracepi_gui.plot.model import phase_figure
from fracepi_gui.widgets.fields import Choice
from fracepi_gui.widgets.labels import Paragraph
from fracepi_gui.widgets.layout import column, row
from fracepi_gui.wording.labels import label_with_symbol


class PhaseView(View):
    """Draws the path of the outbreak through two of its curves."""

    def __init__(self, workspace: Workspace) -> None:
        super().__init__(workspace)
        self.across = Choice()
        self.up = Choice()
        self.card = ResultCard(workspace)
        self.card.offer_curves()
        axes = row(stretch=self.card)
        for name, choice in ((self.tr("Across"), self.across), (self.tr("Up"), self.up)):
            choice.setAccessibleName(name)
            choice.chosen.connect(self.refresh)
            axes.addWidget(QLabel(name))
            axes.addWidget(choice, 1)
        about = self.tr("The path of the outbreak, from the dot onwards. A loop or a spiral means repeated waves.")
        self.setLayout(column(axes, self.card, Paragraph(about, quiet=True), stretch=self.card))

    def refresh(self) -> None:
        curves = self.store.latest(CURVES)
        stale = self.store.looks_stale(CURVES)
        if not self.has_changed("figure", curves, stale, self.across.value, self.up.value):
            return
        if curves is None:
            self.card.show_figure(Figure())
            return
        self._offer_curves(curves.main.project)
        self.card.show_figure(phase_figure(curves.main, self.across.value, self.up.value), stale=stale)

    def _offer_curves(self, project: Project) -> None:
        """The user's choice stays while the model has it."""
        model = read_model(project.model.equations)
        names = [name for name in model.outputs if name in model.varying]
        for choice, usual in zip((self.across, self.up), _usual_axes(project, names), strict=True):
            chosen = choice.value
            choice.offer({name: label_with_symbol(project, name) for name in names})
            choice.show_value(chosen if chosen in names else usual)


def _usual_axes(project: Project, names: Sequence[str]) -> tuple[str, str]:
    """The susceptible across, and the infectious up. A model with neither gets its first two curves."""
    infected = infected_in(project)
    susceptible = structure_of(project.model.equations).susceptible(infected)
    across = names[susceptible[0]] if susceptible else names[0]
    carriers = [names[index] for index in infected]
    infectious = [name for name in carriers if name.upper().startswith("I")]
    return across, next(iter([*infectious, *carriers, *names[1:]]), names[0])
