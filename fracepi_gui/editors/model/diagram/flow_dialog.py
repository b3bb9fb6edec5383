"""Adding or changing a flow, from ready rates."""

from PySide6.QtWidgets import QCheckBox, QLineEdit, QWidget

from engine.analysis.structure import structure_of
from engine.messages import InputError
from engine.model.checked import read_model
from engine.model.printing import flow_text
from engine.project import building
from engine.project.building import FlowPlan, Form
from engine.project.document import Project
from engine.project.edits import unused_name
from fracepi_gui.state.document import Document
from fracepi_gui.widgets.edit_dialog import EditDialog
from fracepi_gui.widgets.fields import Choice, NumberField, holding
from fracepi_gui.widgets.labels import Paragraph
from fracepi_gui.widgets.layout import add_row
from fracepi_gui.widgets.tick_row import TickRow
from fracepi_gui.wording.text import unit_names


class FlowDialog(EditDialog):
    def __init__(
        self, parent: QWidget, document: Document, index: int | None, ends: tuple[str | None, str | None]
    ) -> None:
        super().__init__(parent, document, self.tr("Add a flow") if index is None else self.tr("Edit a flow"))
        self._index, self._project = index, document.project
        self._last_plan = FlowPlan(None, None, "formula", "")  # what "My own formula" starts from
        self._model = model = read_model(document.project.model.equations)
        places = {name: name for name in model.compartments}
        self.source, self.target = (
            Choice({**places, None: self.tr("outside")}),
            Choice({**places, None: self.tr("outside")}),
        )
        self.kind = Choice(
            {
                "infection": self.tr("Infection, by contact"),
                "stay": self.tr("After a mean stay"),
                "rate": self.tr("At a rate for each person"),
                "birth": self.tr("Birth"),
                "death": self.tr("Death"),
                "formula": self.tr("My own formula"),
            }
        )
        self.infectious, self.text, self.value = TickRow(), QLineEdit(), holding(NumberField(), None)
        self.counted, self.written = QCheckBox(self.tr("Count these as cases")), Paragraph(quiet=True)
        self.counted.setToolTip(self.tr("Keeps a running total of this flow, to compare with reported cases."))
        self._lay_out()
        self._fill(building.plan_of(self._project, index) if index is not None else self._proposal(*ends))

        self.kind.chosen.connect(lambda form: self._fill(self._proposal(self.source.value, self.target.value, form)))
        for end in (self.source, self.target):
            end.chosen.connect(self._follow_ends)
        self.text.textEdited.connect(self._follow_name)
        self.infectious.ticked.connect(self._describe)

    def _lay_out(self) -> None:
        add_row(self.form, self.tr("From"), self.source)
        add_row(self.form, self.tr("To"), self.target)
        add_row(self.form, self.tr("People move"), self.kind)
        add_row(self.form, self.tr("Infected by"), self.infectious)
        self._text_label = add_row(self.form, "", self.text)
        self._value_label = add_row(self.form, "", self.value)
        self.form.addRow(self.counted)
        self.form.addRow(self.written)
        self.form.setRowVisible(self.counted, self._index is None)

    def _proposal(self, source: str | None, target: str | None, form: Form | None = None) -> FlowPlan:
        structure, model = structure_of(self._project.model.equations), self._model
        first_contact = not structure.drivers and source == model.compartments[0]
        usual: Form = (
            "birth" if source is None else "death" if target is None else "infection" if first_contact else "stay"
        )
        form = form or usual
        ill = [model.compartments[index] for index in sorted(set().union(*structure.drivers.values()))]
        ill = ill or [name for name in model.compartments if name.upper().startswith("I")] or [target or ""]
        infectious = tuple(name for name in ill if name and name != source)
        if form == "formula":
            return FlowPlan(source, target, form, self._rate() or "", infectious=infectious)
        wish = building.USUAL_NAMES[form] + (f"_{source}" if form in ("stay", "rate") and source else "")
        # Everyone shares one birth rate and one death rate; any other flow gets a parameter of its own.
        name = wish if form in ("birth", "death") else unused_name(wish, building.names_taken(self._project))
        entry = self._project.parameters.get(name) if name in model.parameters else None
        value = entry.value if entry else building.usual_value(self._project, form)
        return FlowPlan(source, target, form, name, value, infectious, counted=form == "infection" and not model.totals)

    def _fill(self, plan: FlowPlan) -> None:
        for field, value in (
            (self.source, plan.source),
            (self.target, plan.target),
            (self.kind, plan.form),
            (self.value, plan.value),
        ):
            field.show_value(value)
        self.text.setText(plan.text)
        self.counted.setChecked(plan.counted)
        self.infectious.show_names(self._model.compartments, plan.infectious)
        self.form.setRowVisible(self.infectious, plan.form == "infection")
        self.form.setRowVisible(self.value, plan.form != "formula")
        self._text_label.setText(self.tr("Formula") if plan.form == "formula" else self.tr("Parameter"))
        unit = self._project.model.time_unit
        per = {"day": self.tr("per day"), "week": self.tr("per week"), "month": self.tr("per month")}[unit]
        self._value_label.setText(
            self.tr("Value ({unit})").format(unit=unit_names()[unit] if plan.form == "stay" else per)
        )
        self._describe()

    def _follow_ends(self) -> None:
        if self._index is None:
            self._fill(self._proposal(self.source.value, self.target.value))
        self._describe()

    def _follow_name(self, name: str) -> None:
        if name in self._model.parameters and name in self._project.parameters:
            self.value.show_value(self._project.parameters[name].value)
        self._describe()

    def _plan(self) -> FlowPlan:
        meanings = {
            "infection": self.tr("Transmission rate"),
            "stay": self.tr("Mean stay in {name}"),
            "rate": self.tr("Rate of leaving {name}"),
            "birth": self.tr("Birth rate"),
            "death": self.tr("Death rate"),
        }
        source, form = self.source.value, self.kind.value
        meaning, counted = meanings.get(form, "").format(name=source), self.counted.isChecked() and self._index is None
        return FlowPlan(
            source, self.target.value, form, self.text.text(), self.value.value, self.infectious.value, meaning, counted
        )

    def _rate(self) -> str | None:
        try:
            return building.rate_of(self._project, self._last_plan)
        except InputError:
            return None

    def _describe(self) -> None:
        self._last_plan = self._plan()
        rate = self._rate()
        self.written.show_text(flow_text(self.source.value, self.target.value, rate) if rate else "")
        self.error.hide()

    def build(self, project: Project) -> Project:
        return building.set_flow(project, self._index, self._plan())
