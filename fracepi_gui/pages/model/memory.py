"""How much each past period weighs at the current order."""

from dataclasses import replace

import numpy as np

from engine.analysis.memory import shares_in_derivative, shares_in_state
from engine.project.document import Project
from fracepi_gui.pages.common.result_card import ResultCard
from fracepi_gui.pages.common.view import View
from fracepi_gui.pages.common.workspace import Workspace
from fracepi_gui.plot.model import memory_figure
from fracepi_gui.widgets.fields import Choice
from fracepi_gui.widgets.labels import Paragraph
from fracepi_gui.widgets.layout import column
from fracepi_gui.wording.text import show_number, unit_names

_MOST_PERIODS = 2000


class MemoryView(View):
    """Draws the weights with which a Caputo model remembers its past."""

    def __init__(self, workspace: Workspace) -> None:
        super().__init__(workspace)
        kinds = {
            "derivative": self.tr("Past changes, in today's rate of change"),
            "state": self.tr("Past flows, in today's numbers"),
        }
        self.kind = Choice(kinds)
        self.card = ResultCard(workspace)
        self.card.offer_curves()
        self.text = Paragraph()
        self.setLayout(column(self.kind, self.card, self.text, stretch=self.card))
        self.kind.chosen.connect(self.refresh)

    def refresh(self) -> None:
        project = self.project
        order = _order(project)
        unit = unit_names()[project.model.time_unit]
        periods = min(_MOST_PERIODS, max(2, round(project.run.until)))
        if not self.has_changed("figure", order, unit, periods, self.kind.value):
            return
        shares_of = shares_in_derivative if self.kind.value == "derivative" else shares_in_state
        percents = 100 * shares_of(order, np.arange(periods + 1.0))
        self.card.show_figure(replace(memory_figure(percents, unit), log=order < 1).framed((0.0, periods)))
        if order == 1:
            text = self.tr(
                "The order is 1, so there is no memory: the rate of change is the present one, and every past flow "
                "counts in full. Choose fractional memory to see it change."
            )
        else:
            text = self.tr(
                "At order {order}, after {length} {unit}: the latest period has {latest}% of the weight, and the "
                "older half of the past {older}%."
            )
        latest = show_number(float(percents[0]), 3)
        older = show_number(float(percents[periods // 2 :].sum()), 3)
        self.text.show_text(
            text.format(order=show_number(order), length=periods, unit=unit, latest=latest, older=older)
        )


def _order(project: Project) -> float:
    entry = project.parameters.get(project.model.order or "")
    return entry.value if project.model.fractional and entry and 0 < entry.value <= 1 else 1.0
