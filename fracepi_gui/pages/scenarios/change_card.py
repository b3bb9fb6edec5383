"""One change of a scenario: what, how much, and from when to when."""

from dataclasses import replace
from typing import Any

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QFormLayout, QFrame, QHBoxLayout, QLabel, QToolButton, QWidget

from engine.messages import InputError
from engine.project.document import Change, ChangeAction, Project
from engine.project.edits import model_of
from engine.project.shares import check_share
from engine.scenarios.intervention_targets import has_transmission, timed_names, transmission_of, vaccination_ends
from fracepi_gui.pages.common.names import names_in_use, parameter_choices
from fracepi_gui.widgets.fields import Choice, Field, MomentField, NumberField
from fracepi_gui.widgets.labels import OneLine
from fracepi_gui.widgets.layout import add_row
from fracepi_gui.widgets.theme import set_role
from fracepi_gui.wording.labels import label_with_symbol
from fracepi_gui.wording.numbers import read_formula
from fracepi_gui.wording.text import edit_number, message_text, per_unit_names, read_number, tooltip, unit_text


class ChangeCard(QFrame):
    """Edits one change of a scenario: a cut, a vaccination or another value."""

    edited = Signal(object)  # the change as it should be, or None to remove it

    def __init__(self, action: ChangeAction) -> None:
        super().__init__()
        set_role(self, "card")
        self.action = action
        self._change = Change(action, 0.0)
        self._values: dict[str, float] = {}
        self._project: Project | None = None
        self.what = Choice()
        self.target = Choice()
        self._unit = OneLine()
        self.amount = Field() if action == "set" else NumberField()
        self.first = MomentField(self.tr("the start"))
        self.last = MomentField(self.tr("never"))
        self.remove = QToolButton(autoRaise=True)
        self.remove.setText("×")
        self.remove.setToolTip(tooltip(self.tr("Remove this change")))
        self.remove.setAccessibleName(self.tr("Remove this change"))
        self._lay_out()
        self.fields: list[QWidget] = [self.what, self.amount, self.first, self.last, self.remove]  # in Tab's order
        if action == "vaccinate":
            self.fields.insert(1, self.target)

        self.what.chosen.connect(self._choose)
        self.target.chosen.connect(lambda name: self._edit(target=name))
        self.amount.edited.connect(self._set_amount)
        self.first.edited.connect(lambda moment: self._edit(first=moment))
        self.last.edited.connect(lambda moment: self._edit(last=moment))
        self.remove.clicked.connect(lambda: self.edited.emit(None))

    def _lay_out(self) -> None:
        verb, size, about = {
            "cut": (self.tr("Cut"), self.tr("By"), self.tr("A negative cut is a rise.")),
            "set": (
                self.tr("Set"),
                self.tr("To"),
                self.tr("A number; or, for the whole run, a formula of t such as 2 - 0.01 * t."),
            ),
            "vaccinate": (
                self.tr("Vaccinate"),
                self.tr("At"),
                self.tr(
                    "A steady rate among those not yet vaccinated. It is not a coverage: 100% for one unit of time "
                    "reaches 63%."
                ),
            ),
        }[self.action]
        form = QFormLayout(self)
        top = QHBoxLayout()
        middle = QHBoxLayout()
        dates = QHBoxLayout()
        form.setContentsMargins(6, 4, 4, 6)
        form.setVerticalSpacing(3)
        dates.setSpacing(6)
        top.addWidget(self.what, 1)
        top.addWidget(self.remove)
        form.addRow(verb, top)
        self.what.setAccessibleName(verb)
        if self.action == "vaccinate":
            add_row(
                form,
                self.tr("Into"),
                self.target,
                self.tr("The vaccinated are from then on treated like these people."),
            )
        middle.setSpacing(6)
        middle.addWidget(self.amount, 1)
        middle.addWidget(self._unit)
        self.amount.setToolTip(tooltip(about))
        self.amount.setAccessibleName(size)
        form.addRow(size, middle)
        for field, name in ((self.first, self.tr("Starts")), (self.last, self.tr("Lifted"))):
            field.setAccessibleName(name)
        for part in (self.first, QLabel(self.tr("Lifted")), self.last):
            dates.addWidget(part)
        form.addRow(self.tr("Starts"), dates)

    def show_change(self, change: Change, project: Project) -> None:
        """Shows the change, with the choices that the project's model offers."""
        self._change = change
        self._project = project
        self._values = {name: entry.value for name, entry in project.parameters.items()}
        model = model_of(project)
        chosen = change.parameter
        names: dict[str, str] = {}
        if model and self.action == "vaccinate":
            names = {name: label_with_symbol(project, name) for name in model.compartments}
            ends = vaccination_ends(project)
            chosen = change.source or ends[0]
            self.target.offer(names)
            self.target.show_value(change.target or ends[1])
        elif model:
            if self.action == "cut" and has_transmission(project):
                names[""] = self.tr("transmission ({names})").format(names=", ".join(transmission_of(project)))
            offered = [*timed_names(project), *(names_in_use(project) if self.action == "set" else ())]
            if "" in names and len(transmission := transmission_of(project)) == 1:  # it would stand there twice
                offered = [name for name in offered if name not in transmission or name == chosen]
            names |= parameter_choices(project, offered)
        self.what.offer(names)
        self.what.show_value(chosen)
        self.amount.show_value(
            change.formula or edit_number(change.amount) if self.action == "set" else 100 * change.amount
        )
        entry = project.parameters.get(change.parameter)
        units = {
            "cut": "%",
            "set": unit_text(entry.unit)[:20] if entry else "",
            "vaccinate": f"% {per_unit_names()[project.model.time_unit]}",
        }
        self._unit.show_text(units[self.action])
        for field, moment in ((self.first, change.first), (self.last, change.last)):
            field.dated = project.timeline.dated
            field.show_value(moment)

    def _edit(self, **changes: Any) -> None:
        self.edited.emit(replace(self._change, **changes))

    def _choose(self, name: str) -> None:
        if self.action == "set":
            self._edit(parameter=name, amount=self._values.get(name, 0.0), formula="")
        else:
            self._edit(**{"source" if self.action == "vaccinate" else "parameter": name})

    def _set_amount(self, typed: Any) -> None:
        if self.action != "set":
            self._edit(amount=typed / 100)
            return
        try:
            self._set_to(typed)
        except InputError as error:
            self.amount.complain(message_text(error.detail))

    def _set_to(self, typed: str) -> None:
        number = read_number(typed)
        if number is None:
            self._edit(formula=read_formula(typed, self._change.formula))
            return
        if self._project:
            check_share(self._project, self._change.parameter, number)
        self._edit(amount=number, formula="")
