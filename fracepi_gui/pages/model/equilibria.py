"""Equilibria and their stability."""

from PySide6.QtGui import QHideEvent, QShowEvent
from PySide6.QtWidgets import QVBoxLayout, QWidget

from engine.analysis.report import Equilibria, Equilibrium
from engine.cancel import Cancelled
from fracepi_gui.state.analysing import Analysing
from fracepi_gui.widgets.labels import Paragraph
from fracepi_gui.widgets.table import ReadingTable
from fracepi_gui.wording.text import error_text, message_text, show_number


class EquilibriaView(QWidget):
    def __init__(self, analysing: Analysing) -> None:
        super().__init__()
        self._analysing = analysing
        self.verdicts, self.table = Paragraph(), ReadingTable([])
        self._names = {
            "disease-free": self.tr("Disease-free"),
            "endemic": self.tr("Endemic"),
            "empty": self.tr("All zero"),
            "steady": self.tr("Steady level"),
        }
        layout = QVBoxLayout(self)
        layout.addWidget(
            Paragraph(self.tr("An equilibrium is a state that the model never leaves by itself."), quiet=True)
        )
        layout.addWidget(self.verdicts)
        layout.addWidget(self.table)
        layout.addStretch()
        analysing.equilibria_changed.connect(self._refresh)

    def showEvent(self, event: QShowEvent) -> None:
        self._analysing.want_equilibria(True)

    def hideEvent(self, event: QHideEvent) -> None:
        self._analysing.want_equilibria(False)

    def _refresh(self) -> None:
        result, error = self._analysing.equilibria, self._analysing.equilibria_error
        found = result.found if result else ()
        self.table.set_columns([(self.tr("Compartment"), ""), *((self._names[state.kind], "") for state in found)])
        self.table.show_rows(
            [[name, *(self._value(state, name) for state in found)] for name in (found[0].values if found else ())]
        )
        if result:
            self.verdicts.show_text(
                message_text(result.obstacle) if result.obstacle else "\n\n".join(self._sentences(result))
            )
        else:
            self.verdicts.show_text(error_text(error) if error and not isinstance(error, Cancelled) else "")

    def _value(self, state: Equilibrium, name: str) -> str:
        return self.tr("keeps filling") if (value := state.values[name]) is None else show_number(value, 5)

    def _sentences(self, result: Equilibria) -> list[str]:
        verdicts = {
            "stable": self.tr("stable. Small disturbances fade."),
            "neutral": self.tr("neutral. Small disturbances do not grow, but some leave a lasting change."),
            "unstable": self.tr("unstable. Some small disturbances grow."),
            "unchecked": self.tr("its stability could not be checked."),
        }
        criteria = {
            "eigenvalues": "",
            "matignon": self.tr("Checked for this fractional order, by Matignon's criterion."),
            "roots": self.tr("Checked for these lags and orders, by counting the growing solutions."),
        }
        sentences = []
        for state in result.found:
            how = "" if state.verdict == "unchecked" else criteria[state.criterion]
            sentences.append(f"{self._names[state.kind]}: {verdicts[state.verdict]} {how}".strip())
        kinds = {state.kind for state in result.found}
        if not kinds:
            sentences.append(self.tr("No equilibrium was found."))
        elif kinds == {"disease-free"}:
            sentences.append(
                self.tr(
                    "No endemic equilibrium was found. One needs R0 above 1 and a supply of new susceptible people."
                )
            )
        return sentences
