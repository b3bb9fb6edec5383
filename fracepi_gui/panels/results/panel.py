"""How the curves on show agree with the data, and every warning about them."""

from collections.abc import Mapping

from PySide6.QtWidgets import QVBoxLayout, QWidget

from engine.model.checked import read_model
from engine.results.trace import Trace
from fracepi_gui.state.fitting import Fitting
from fracepi_gui.state.solving import Solving
from fracepi_gui.widgets.labels import Notice, Paragraph
from fracepi_gui.widgets.table import ReadingTable
from fracepi_gui.wording.text import bullets, edit_number, show_number, solver_names, variant_names


class ResultsPanel(QWidget):
    def __init__(self, solving: Solving, fitting: Fitting) -> None:
        super().__init__()
        self._solving, self._fitting = solving, fitting
        self.warnings, self._remark = Notice(warning=True), Paragraph(quiet=True)
        mse = self.tr("The mean of the squared differences between curve and data. Lower is better.")
        mape = self.tr("The mean difference as a percentage of each observation. Observations of zero are left out.")
        icc = self.tr("ICC(A,1): 1 when curve and data coincide, 0 when they have nothing in common.")
        self.metrics = ReadingTable(
            [
                (self.tr("Series"), ""),
                (self.tr("Squared error (MSE)"), mse),
                (self.tr("Relative error (MAPE)"), mape),
                (self.tr("Agreement (ICC)"), icc),
            ]
        )
        layout = QVBoxLayout(self)
        layout.setContentsMargins(6, 6, 6, 6)
        for widget in (self.warnings, self.metrics, self._remark):
            layout.addWidget(widget)
        layout.addStretch()
        solving.changed.connect(self._refresh)
        fitting.changed.connect(self._refresh)

    def _refresh(self) -> None:
        curves, result = self._solving.curves, self._fitting.result
        if curves is None or self._solving.error:
            self.warnings.show_text("")
            self.metrics.show_rows([])
            self._remark.show_text(self.tr("Results appear here once the model is solved."))
            return
        warnings = [*curves.main.warnings, *curves.warnings]
        if result and self._fitting.current:  # the curves' own warnings cover the whole run, so they replace the fit's
            known = {warning.code for warning in warnings}
            warnings = [warning for warning in result.warnings if warning.code not in known] + warnings
        self.warnings.show_text(bullets(warnings))
        self.metrics.show_rows(
            [
                self._row(
                    f"{name} · {variant_names()[trace.project.model.memory]}" if curves.others else name, measures
                )
                for trace in (curves.main, *curves.others)
                for name, measures in trace.metrics.items()
            ]
            + [
                self._row(f"{name} · {fit}", measures)
                for fit, trace in curves.kept.items()
                for name, measures in trace.metrics.items()
            ]
        )
        self._remark.show_text(" ".join(self._remarks(curves.main)))

    def _row(self, name: str, measures: Mapping[str, float]) -> list[str]:
        percent = self.tr("{number}%").format(number=show_number(100 * measures["mape"], 3))
        return [name, show_number(measures["mse"]), percent, show_number(measures["icc"])]

    def _remarks(self, trace: Trace) -> list[str]:
        solved = self.tr("Solved by {method} with a step of {step}.")
        remarks = [solved.format(method=solver_names()[trace.solver], step=edit_number(trace.plan.step, 3))]
        if constants := read_model(trace.project.model.equations).constants[:8]:
            values = "; ".join(f"{name} = {show_number(trace.outputs[name][1][0])}" for name in constants)
            remarks.insert(0, self.tr("Worked out from the parameters: {values}.").format(values=values))
        if zeros := sum(int(measures["zeros"]) for measures in trace.metrics.values()):
            remarks.append(self.tr("Zeros left out of the relative error: {count}.").format(count=zeros))
        if trace.project.view.overlay:
            remarks.append(self.tr("The overlays share these parameter values: fit each kind before judging it."))
        if not trace.project.data:
            remarks.append(self.tr("Open counts in the Data step to compare the curves with them."))
        return remarks
