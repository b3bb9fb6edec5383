"""Making a parameter vary in time, with its curve in view."""

import numpy as np
from PySide6.QtWidgets import QFormLayout, QHBoxLayout, QLineEdit, QStackedWidget, QVBoxLayout, QWidget

from engine.data.timeline import DAYS_IN, Moment, moment_at
from engine.model.checked import read_model
from engine.model.printing import text_of
from engine.model.syntax import Lookup
from engine.project import varying
from engine.project.document import Knots, Project
from engine.project.edits import NEW_PARAMETER
from engine.project.over_time import as_estimated, estimated_names
from engine.project.shares import check_share
from fracepi_gui.editors.parameters.changes_form import ChangesForm
from fracepi_gui.editors.parameters.table_form import TableForm
from fracepi_gui.plot.canvas import Canvas
from fracepi_gui.plot.figure import INK, PALETTE, Figure, Mark
from fracepi_gui.plot.titles import time_label
from fracepi_gui.state.document import Document
from fracepi_gui.state.jobs import JobPool
from fracepi_gui.widgets.edit_dialog import EditDialog
from fracepi_gui.widgets.fields import Choice, MomentField, NumberField, holding
from fracepi_gui.widgets.labels import Paragraph
from fracepi_gui.widgets.layout import add_row, scrolling
from fracepi_gui.wording.numbers import edit_formula, read_formula
from fracepi_gui.wording.text import meaning_of, unit_names


class VaryDialog(EditDialog):
    """Writes a parameter's formula of time from a few fields, with one page for each kind of course."""

    def __init__(self, parent: QWidget, document: Document, pool: JobPool, name: str) -> None:
        super().__init__(parent, document, self.tr("Vary {name} in time").format(name=name))
        project = document.project
        self._name = name
        self._label = meaning_of(project, name) or name
        self._curve = np.zeros(0), np.zeros(0)
        self.kind = Choice(
            {
                "steps": self.tr("In steps"),
                "ramp": self.tr("Gradually, along a ramp"),
                "seasonal": self.tr("With the seasons"),
                "table": self.tr("By a table"),
                "estimated": self.tr("Estimated over time, by the fit"),
                "formula": self.tr("By a formula of t"),
                "constant": self.tr("Not at all"),
            }
        )
        self.canvas = Canvas()
        self._pages = QStackedWidget()
        self.kind.show_value(self._make_fields(project, pool))
        self._lay_out(project)
        self.kind.chosen.connect(self._preview)
        self.formula.textChanged.connect(self._preview)
        seasonal = (self.mean, self.swing, self.peak, self.cycle)
        for field in (self.first, self.steps, self.ramp, *seasonal, self.table, self.every, self.change):
            field.edited.connect(self._preview)
        self.finished.connect(self.table.stop)
        self._preview()

    def _make_fields(self, project: Project, pool: JobPool) -> str:
        """Filled from its present formula where there is one. Returns that formula's kind."""
        entry = project.parameters.get(self._name, NEW_PARAMETER)
        value = entry.value
        timeline = project.timeline
        formula = read_model(project.model.equations).formulas.get(self._name)

        def moment(share: float) -> Moment:
            return moment_at(float(round(float(timeline.positions(share * project.run.until)))), timeline.dated)

        kind, first, changes = varying.changes_of(project, self._name) or ("formula" if formula else "steps", value, [])
        steps = changes if changes and kind == "steps" else [(moment(0.3), value / 2)]
        ramp = changes if kind == "ramp" else [(moment(0.2), value), (moment(0.5), value / 2)]
        self.first = holding(NumberField(), first)
        self.steps = ChangesForm(steps, self.tr("From"), 1)
        self.ramp = ChangesForm(ramp, self.tr("At"), 2)
        self.mean = holding(NumberField(), value)
        self.swing = holding(NumberField(), 30.0)
        self.peak = holding(MomentField(), moment(0.2))
        self.peak.dated = timeline.dated
        self.cycle = holding(NumberField(positive=True), 365.25 / DAYS_IN[project.model.time_unit])
        self._first_formula = edit_formula(text_of(formula)) if formula else f"{value:.6g} * exp(-0.01 * t)"
        self.formula = QLineEdit(self._first_formula)
        lookup = formula if isinstance(formula, Lookup) else None
        table = next((table for table in project.tables if lookup and table.name == lookup.table), None)
        self.table = TableForm(pool, table, lookup.degree if lookup else None)
        knots = entry.knots or Knots()
        self.every = holding(NumberField(positive=True), knots.every)
        self.change = holding(NumberField(positive=True), 100 * knots.change)
        if self._name in estimated_names(project):
            return "estimated"
        return "table" if lookup else kind

    def _rows_by_page(self, project: Project) -> list[list[tuple[str, QWidget]]]:
        """In the order of the kinds. A row without a heading spans the page."""
        cycle = self.tr("Cycle ({unit})").format(unit=unit_names()[project.model.time_unit])
        estimated = self.tr(
            "Press Fit to find its course, with a 95% band. A smaller usual change from one level to the next gives a "
            "smoother course."
        )
        about_t = self.tr("t is the time since the start. Any new name becomes a parameter.")
        return [
            [(self.tr("At first it is"), self.first), ("", self.steps)],
            [
                ("", self.ramp),
                ("", Paragraph(self.tr("It is level before the first time and after the last."), quiet=True)),
            ],
            [
                (self.tr("Mean"), self.mean),
                (self.tr("Swing (%)"), self.swing),
                (self.tr("Highest at"), self.peak),
                (cycle, self.cycle),
            ],
            [("", self.table)],
            [
                (self.tr("A level every (days)"), self.every),
                (self.tr("Usual change (%)"), self.change),
                ("", Paragraph(estimated, quiet=True)),
            ],
            [("", self.formula), ("", Paragraph(about_t, quiet=True))],
            [("", Paragraph(self.tr("It has one value, set by its slider."), quiet=True))],
        ]

    def _lay_out(self, project: Project) -> None:
        for rows in self._rows_by_page(project):
            page = QWidget()
            form = QFormLayout(page)
            form.setContentsMargins(0, 0, 0, 0)
            for text, widget in rows:
                if text:
                    add_row(form, text, widget)
                else:
                    form.addRow(widget)
            self._pages.addWidget(scrolling(page))
        left = QVBoxLayout()
        both = QHBoxLayout()
        left.addWidget(self.kind)
        left.addWidget(self._pages)
        both.addLayout(left, 4)
        both.addWidget(self.canvas, 5)
        self.column.insertLayout(0, both, 1)
        self.resize(820, 360)

    def build(self, project: Project) -> Project:
        name = self._name
        match self.kind.value:
            case "steps":
                project = varying.as_steps(project, name, self.first.value, self.steps.value)
            case "ramp":
                project = varying.as_ramp(project, name, self.ramp.value)
            case "seasonal":
                project = varying.as_seasonal(
                    project, name, self.mean.value, self.swing.value / 100, self.peak.value, self.cycle.value
                )
            case "table":
                project = varying.as_table(project, name, self.table.table(), self.table.degree.value)
            case "estimated":
                project = as_estimated(project, name, self.every.value, self.change.value / 100)
            case "formula":
                project = varying.as_formula(project, name, read_formula(self.formula.text(), self._first_formula))
            case _:
                project = varying.as_constant(project, name)
        self._curve = varying.curve_of(project, name)
        check_share(project, name, *self._curve[1].tolist())
        return project

    def _preview(self) -> None:
        self._pages.setCurrentIndex(self.kind.currentIndex())
        if (project := self.built()) is None:
            self.canvas.show_figure(self.canvas.figure, stale=True)
            return
        x, y = self._curve
        marks = [Mark("curve", self._label, x, y, PALETTE[0], "solid")]
        if self.kind.value == "table":
            series = self.table.table().series
            marks.append(
                Mark("table", self.tr("table"), np.array(series.positions), np.array(series.values), INK, "points")
            )
        ends = np.concatenate([mark.x for mark in marks])
        figure = Figure(tuple(marks), project.timeline.dated, time_label(project.timeline), self._label)
        self.canvas.show_figure(figure.framed((float(ends.min()), float(ends.max()))))
