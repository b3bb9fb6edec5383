"""Equilibria and their stability."""

from engine.analysis.report import Equilibria, Equilibrium
from engine.store.analyses import EQUILIBRIA
from fracepi_gui.pages.common.view import View
from fracepi_gui.pages.common.workspace import Workspace
from fracepi_gui.state.store import Wants
from fracepi_gui.widgets.labels import Paragraph
from fracepi_gui.widgets.layout import column
from fracepi_gui.widgets.table import ReadingTable
from fracepi_gui.wording.labels import label_with_symbol
from fracepi_gui.wording.text import error_text, message_text, show_number


class EquilibriaView(View):
    """Lists the states that the model never leaves. They are sought only while it is on show."""

    def __init__(self, workspace: Workspace) -> None:
        super().__init__(workspace)
        self.verdicts = Paragraph()
        self.table = ReadingTable()
        self._names = {
            "disease-free": self.tr("Disease-free"),
            "endemic": self.tr("Endemic"),
            "empty": self.tr("All zero"),
            "steady": self.tr("Steady level"),
        }
        title = Paragraph(self.tr("Equilibria"), bold=True)
        about = Paragraph(self.tr("An equilibrium is a state that the model never leaves by itself."), quiet=True)
        self.setLayout(column(title, about, self.verdicts, self.table))

    def wants(self) -> Wants:
        return {EQUILIBRIA: None}

    def refresh(self) -> None:
        result = self.store.latest(EQUILIBRIA)
        error = self.store.error(EQUILIBRIA)
        self.setEnabled(not self.store.looks_stale(EQUILIBRIA))
        if not self.has_changed("equilibria", result, error):
            return
        if result is None:
            self.table.show_rows([])
            self.verdicts.show_text(error_text(error) if error else self.tr("Looking for equilibria…"))
            return
        found = result.found
        names = found[0].values if found else ()
        self.table.set_columns([(self.tr("Compartment"), ""), *((self._names[state.kind], "") for state in found)])
        self.table.show_rows(
            [[label_with_symbol(result.project, name), *(self._value(each, name) for each in found)] for name in names]
        )
        self.verdicts.show_text(
            message_text(result.obstacle) if result.obstacle else "\n\n".join(self._sentences(result))
        )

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
