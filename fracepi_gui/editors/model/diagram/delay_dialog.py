"""Choosing which flow to delay, when delays are asked for in a model that has none."""

from dataclasses import replace

from PySide6.QtWidgets import QWidget

from engine.messages import InputError
from engine.model.checked import read_model
from engine.project import flows, lags, shares
from engine.project.document import Memory, Project
from engine.project.edits import with_memory
from engine.project.flows import FlowPlan
from fracepi_gui.editors.model.diagram.flow_words import delay_explanation, new_delay, route_text
from fracepi_gui.state.document import Document
from fracepi_gui.widgets.edit_dialog import EditDialog
from fracepi_gui.widgets.fields import Choice, NumberField, holding
from fracepi_gui.widgets.labels import Paragraph
from fracepi_gui.widgets.layout import add_row
from fracepi_gui.wording.text import unit_names


class DelayDialog(EditDialog):
    """Puts a delay on one flow and sets the memory, as one edit. Cancelling leaves the memory as it was."""

    def __init__(self, parent: QWidget, document: Document, memory: Memory) -> None:
        super().__init__(parent, document, self.tr("Delay a flow"))
        self._memory: Memory = memory
        self._project = document.project
        self._branches = shares.branches_of(read_model(self._project.model.equations))
        self.flow = Choice(self._flows_to_offer())
        self.length = holding(NumberField(positive=True), None)
        self.explanation = Paragraph(quiet=True)
        unit = unit_names()[self._project.model.time_unit]
        self.form.addRow(Paragraph(self.tr("Nothing in this model is delayed yet. Which flow should follow the past?")))
        add_row(self.form, self.tr("Flow"), self.flow)
        add_row(self.form, self.tr("Delay ({unit})").format(unit=unit), self.length, self.tr("It gets a slider."))
        self.form.addRow(self.explanation)
        self.flow.chosen.connect(self._propose_length)
        self.length.edited.connect(self._explain)
        self._propose_length()

    def _flows_to_offer(self) -> dict[int, str]:
        """Flows that share out the same people are offered as one."""
        model = read_model(self._project.model.equations)
        offered = {}
        for index, branch in enumerate(self._branches):
            group = shares.siblings(self._branches, branch)
            if branch == group[0] and lags.delayed_compartments(model, branch.source, branch.base):
                offered[index] = route_text(self._project, branch.source, [each.target for each in group])
        return offered

    def _plan(self) -> FlowPlan:
        return flows.base_plan(self._project, self._branches[self.flow.value])

    def _propose_length(self) -> None:
        if self.flow.value is not None:
            self.length.show_value(flows.usual_delay(self._project, self._plan()))
            self._explain()

    def _explain(self) -> None:
        if self.flow.value is not None:
            plan = self._plan()
            delayed = replace(plan, delay=new_delay(self._project, plan, self.length.value))
            self.explanation.show_text(delay_explanation(self._project, delayed))

    def build(self, project: Project) -> Project:
        if self.flow.value is None:
            raise InputError("nothing-to-delay.no-flow")
        delay = new_delay(project, self._plan(), self.length.value)
        return with_memory(flows.with_delay(project, self.flow.value, delay), self._memory)
