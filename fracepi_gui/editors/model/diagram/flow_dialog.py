"""Adding or changing a flow: a ready rate or a share of another flow, with or without a delay."""

from dataclasses import replace

from PySide6.QtWidgets import QCheckBox, QLineEdit, QWidget

from engine.analysis.structure import structure_of
from engine.messages import InputError
from engine.model.checked import read_model
from engine.model.printing import flow_text
from engine.project import flows, shares
from engine.project.building import names_taken
from engine.project.document import Project
from engine.project.edits import unused_name
from engine.project.flows import Delay, FlowPlan, Form
from engine.project.shares import Branch
from engine.rounding import significant
from fracepi_gui.editors.model.diagram import flow_words
from fracepi_gui.state.document import Document
from fracepi_gui.widgets.edit_dialog import EditDialog
from fracepi_gui.widgets.fields import Choice, NumberField, holding
from fracepi_gui.widgets.labels import Paragraph
from fracepi_gui.widgets.layout import add_row
from fracepi_gui.widgets.tick_row import TickRow
from fracepi_gui.wording.labels import label_with_symbol
from fracepi_gui.wording.numbers import edit_formula, read_formula
from fracepi_gui.wording.text import per_unit_names, tooltip, unit_names


class FlowDialog(EditDialog):
    """Edits the transfer at `index`, or adds one between `ends`."""

    def __init__(
        self, parent: QWidget, document: Document, index: int | None, ends: tuple[str | None, str | None]
    ) -> None:
        super().__init__(parent, document, self.tr("Add a flow") if index is None else self.tr("Edit a flow"))
        self._index = index
        self._project = document.project
        self._model = read_model(document.project.model.equations)
        self._branch = None if index is None else shares.branches_of(self._model)[index]
        self._first_text = ""
        self._last_plan = FlowPlan(None, None, "formula", "")  # what "My own formula" starts from
        plan = self._proposal(*ends) if index is None else flows.plan_of(self._project, index)
        self._old_delay = plan.delay
        self._make_fields(plan)
        self._lay_out()
        self._fill(plan)

        self.kind.chosen.connect(self._follow_kind)
        self.source.chosen.connect(self._follow_ends)
        self.target.chosen.connect(self._follow_ends)
        self.text.textEdited.connect(self._follow_name)
        self.delayed.toggled.connect(self._follow_delay)
        for signal in (self.infectious.ticked, self.value.edited, self.delay.edited, self.way_out.chosen):
            signal.connect(self._describe)

    def _make_fields(self, plan: FlowPlan) -> None:
        places: dict[str | None, str] = {
            name: label_with_symbol(self._project, name) for name in self._model.compartments
        }
        places[None] = self.tr("outside")
        self.source = Choice(places)
        self.target = Choice(places)
        # Flows that share out one compartment's people must go on leaving it, and must go on adding up to all of them.
        self.source.setEnabled(not (self._branch and self._branch.factors))
        forms = flow_words.form_names()
        if self._branch:
            forms = {form: text for form, text in forms.items() if (form == "share") == (plan.form == "share")}
        self.kind = Choice(forms)
        self.way_out = Choice()
        self.infectious = TickRow()
        self.text = QLineEdit()
        self.value = holding(NumberField(), None)
        self.delayed = QCheckBox(self.tr("With a delay"))
        self.delayed.setChecked(plan.delay is not None)
        self.delay = holding(NumberField(positive=True), plan.delay and plan.delay.value)
        self.counted = QCheckBox(self.tr("Count these as cases"))
        self.counted.setToolTip(tooltip(self.tr("Keeps a running total of this flow, to compare with reported cases.")))
        self.explanation = Paragraph()
        self.written = Paragraph(quiet=True)

    def _lay_out(self) -> None:
        unit = unit_names()[self._project.model.time_unit]
        add_row(self.form, self.tr("From"), self.source)
        add_row(self.form, self.tr("To"), self.target)
        add_row(self.form, self.tr("People move"), self.kind)
        add_row(self.form, self.tr("Taken from"), self.way_out)
        add_row(self.form, self.tr("Infected by"), self.infectious)
        self._value_label = add_row(self.form, "", self.value)
        self._text_label = add_row(self.form, "", self.text)
        self.form.addRow(self.delayed)
        add_row(self.form, self.tr("Delay ({unit})").format(unit=unit), self.delay, self.tr("It gets a slider."))
        self.form.addRow(self.counted)
        self.form.addRow(self.explanation)
        self.form.addRow(self.written)

    def _ways_out(self, source: str | None) -> list[list[Branch]]:
        return shares.ways_out(self._model, source) if source else []

    def _usual_form(self, source: str | None, target: str | None) -> Form:
        if source is None:
            return "birth"
        if target is None:
            return "death"
        has_contact = bool(structure_of(self._project.model.equations).drivers)
        return "infection" if source == self._model.compartments[0] and not has_contact else "stay"

    def _usually_infectious(self, source: str | None, target: str | None) -> tuple[str, ...]:
        """Those who infect in other flows; else those called I; else those whom this flow has infected."""
        compartments = self._model.compartments
        drivers = structure_of(self._project.model.equations).drivers
        names = [compartments[index] for index in sorted(set().union(*drivers.values()))]
        names = names or [name for name in compartments if name.upper().startswith("I")] or [target or ""]
        return tuple(name for name in names if name and name != source)

    def _proposal(self, source: str | None, target: str | None, form: Form | None = None) -> FlowPlan:
        form = form or self._usual_form(source, target)
        infectious = self._usually_infectious(source, target)
        if form == "formula":
            rate = self._rate(replace(self._last_plan, delay=None))
            return FlowPlan(source, target, form, rate, infectious=infectious)
        name = flows.USUAL_NAMES[form]
        subject = {"stay": source, "rate": source, "share": target}.get(form)
        if subject:
            name += f"_{subject}"
        # Everyone shares one birth rate and one death rate; any other flow gets a parameter of its own.
        if form not in ("birth", "death"):
            name = unused_name(name, names_taken(self._project))
        value = flows.usual_value(self._project, form)
        if name in self._model.parameters:
            value = self._project.values.get(name, value)
        is_counted = form == "infection" and not self._model.totals
        return FlowPlan(source, target, form, name, value, infectious, counted=is_counted)

    def _fill(self, plan: FlowPlan) -> None:
        is_share = plan.form == "share"
        self.source.show_value(plan.source)
        self.target.show_value(plan.target)
        self.kind.show_value(plan.form)
        self._show_value(plan.value)
        self._first_text = edit_formula(plan.text)
        self.text.setText(self._first_text)
        self.counted.setChecked(plan.counted)
        self.infectious.show_names(self._model.compartments, plan.infectious)
        for name, box in self.infectious.boxes.items():
            box.setText(label_with_symbol(self._project, name).replace("&", "&&"))
        self._offer_ways_out(plan.source)
        self._text_label.setText(self.tr("Formula") if plan.form == "formula" else self.tr("Parameter"))
        self._value_label.setText(self._value_heading(plan.form))
        self.form.setRowVisible(self.way_out, is_share and self._index is None and self.way_out.count() > 1)
        self.form.setRowVisible(self.infectious, plan.form == "infection")
        self.form.setRowVisible(self.value, plan.form != "formula")
        self.form.setRowVisible(self.delayed, not is_share)
        self.form.setRowVisible(self.counted, self._index is None and not is_share)
        self._follow_delay()

    def _show_value(self, value: float | None) -> None:
        """A share is typed as a percentage."""
        if value is not None and self.kind.value == "share":
            value = significant(100 * value, 14)
        self.value.show_value(value)

    def _value_heading(self, form: Form) -> str:
        unit = self._project.model.time_unit
        if form == "share":
            return self.tr("Share (%)")
        return self.tr("Value ({unit})").format(unit=unit_names()[unit] if form == "stay" else per_unit_names()[unit])

    def _offer_ways_out(self, source: str | None) -> None:
        """Natural deaths are seldom meant, so where only one way leads on to a compartment, that is proposed."""
        groups = self._ways_out(source)
        options: dict[int | None, str] = {None: self.tr("everyone who leaves")}
        if len(groups) > 1:
            for index, group in enumerate(groups):
                options[index] = flow_words.route_text(self._project, source, [branch.target for branch in group])
        onward = [index for index, group in enumerate(groups) if any(branch.target for branch in group)]
        self.way_out.offer(options)
        self.way_out.show_value(onward[0] if len(groups) > 1 and len(onward) == 1 else None)

    def _follow_kind(self, form: Form) -> None:
        if not (self._branch and form == "share"):
            self._fill(self._proposal(self.source.value, self.target.value, form))

    def _follow_ends(self) -> None:
        if self._index is None:
            kept: Form | None = "share" if self.kind.value == "share" else None
            self._fill(self._proposal(self.source.value, self.target.value, kept))
        self._describe()

    def _follow_name(self, name: str) -> None:
        if name in self._model.parameters and name in self._project.parameters:
            self._show_value(self._project.parameters[name].value)
        self._describe()

    def _follow_delay(self) -> None:
        if self.delay.value is None and self.delayed.isChecked():
            self.delay.show_value(flows.usual_delay(self._project, self._undelayed_plan()))
        self.form.setRowVisible(self.delay, self.delayed.isChecked() and self.kind.value != "share")
        self._describe()

    def _undelayed_plan(self) -> FlowPlan:
        form = self.kind.value
        value = self.value.value
        if form == "share" and value is not None:
            value = significant(value / 100, 14)
        plan = FlowPlan(self.source.value, self.target.value, form, self.text.text(), value, self.infectious.value)
        return replace(
            plan,
            meaning=flow_words.parameter_meaning(self._project, plan),
            counted=self.counted.isChecked() and self._index is None,
            way_out=self.way_out.value,
        )

    def _plan(self) -> FlowPlan:
        plan = self._undelayed_plan()
        if plan.form == "share" or not self.delayed.isChecked():
            return plan
        if self._old_delay:
            return replace(plan, delay=Delay(self._old_delay.name, self.delay.value))
        return replace(plan, delay=flow_words.new_delay(self._project, plan, self.delay.value))

    def _with_formula_read(self, plan: FlowPlan) -> FlowPlan:
        return replace(plan, text=read_formula(plan.text, self._first_text)) if plan.form == "formula" else plan

    def _rate(self, plan: FlowPlan) -> str:
        try:
            return "" if plan.form == "share" else flows.rate_of(self._project, self._with_formula_read(plan))
        except InputError:
            return ""

    def _describe(self) -> None:
        plan = self._last_plan = self._plan()
        sentences = [self._about_shares(plan), flow_words.delay_explanation(self._project, plan)]
        if plan.delay and self._old_delay and not self._project.model.delayed:
            sentences.append(self.tr("Delays are switched off. Choose Delay as the memory to use it."))
        self.explanation.show_text(" ".join(filter(None, sentences)))
        self.written.show_text(self._as_written(plan))
        self.error.hide()
        self.column.activate()
        self.resize(self.width(), max(self.height(), self.column.totalHeightForWidth(self.width())))

    def _as_written(self, plan: FlowPlan) -> str:
        rate = self._rate(plan)
        if not rate:
            return ""
        branch = Branch(plan.source, plan.target, self._branch.factors if self._branch else (), rate)
        return flow_text(plan.source, plan.target, branch.rate)

    def _about_shares(self, plan: FlowPlan) -> str:
        if self._branch:
            group = shares.siblings(shares.branches_of(self._model), self._branch)
            others = [branch.target for branch in group if branch != self._branch]
        else:
            groups = self._ways_out(plan.source)
            chosen = groups if plan.way_out is None else [groups[plan.way_out]]
            others = [branch.target for group in chosen for branch in group]
        names = flow_words.places_text(self._project, others)
        if others and plan.form == "share":
            return self.tr("The rest go to “{names}”. People leave as quickly as before.").format(names=names)
        if others and self._branch:
            return self.tr("A share of these people goes to “{names}”, at the same pace.").format(names=names)
        return ""

    def build(self, project: Project) -> Project:
        return flows.set_flow(project, self._index, self._with_formula_read(self._plan()))
